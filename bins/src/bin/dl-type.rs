//! `dl-type`: source text or the parsed stream to the typed stream.

use std::process::ExitCode;

use dl::{Job, Options, Status};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Check source text or a parsed stream against the standard and its logic, and write the typed stream.
    #[argh(
        example = "# Report every fault of a script.\ndl-type --quiet --keep-going p.smt2",
        example = "# Check a benchmark's headers and the order of its commands.\ndl-type --quiet --headers --flow p.smt2",
        example = "# Take what solvers take, and write it as the standard has it.\ndl-type --lenient p.smt2 | dl-print",
        note = "See dl-type(1) and dl(7)."
    )]
    struct Type {}
}

impl Tool for Type {
    const NAME: &'static str = "dl-type";

    fn writes_stream(arguments: &[String]) -> bool {
        !arguments.iter().any(|argument| argument == "--quiet")
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_typing(options);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        Ok(if self.quiet { job.validate() } else { job.type_stream() })
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Type>()
}
