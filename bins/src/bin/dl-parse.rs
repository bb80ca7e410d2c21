//! `dl-parse`: source text to the parsed stream.

use std::process::ExitCode;

use dl::{Job, Options, Status};
use dl_tools::{Shared, Tool, parsing_arguments};

parsing_arguments! {
    /// Read source text and write its statements as a stream of JSON lines.
    #[argh(example = "{command_name} p.smt2 | dl-type | dl-logic", note = "See dl-parse(1) and dl(7).")]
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
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        Ok(job.parse())
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Parse>()
}
