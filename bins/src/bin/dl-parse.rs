//! `dl-parse`: source text to the parsed stream.

use std::process::ExitCode;

use dl::{Job, Options, Status};
use dl_tools::{Shared, Tool, parsing_arguments};

parsing_arguments! {
    /// Read source text and write its statements as a stream of JSON lines.
    #[argh(
        example = "# Find the least logic, a stage at a time.\ndl-parse p.smt2 | dl-type | dl-logic",
        example = "# List the names that a script declares.\ndl-parse p.smt2 | jq -r '.name // empty'",
        example = "# Read a TPTP problem with its axioms.\ndl-parse --include-dir ~/TPTP SET001-1.p",
        note = "See dl-parse(1) and dl(7)."
    )]
    struct Parse {}
}

impl Tool for Parse {
    const NAME: &'static str = "dl-parse";

    fn writes_stream(_: &[String]) -> bool {
        true
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_parsing(options);
        // The later stages of its pipeline want the other cores.
        options.reads_ahead = false;
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        Ok(job.parse())
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Parse>()
}
