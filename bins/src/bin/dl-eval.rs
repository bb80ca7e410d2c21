//! `dl-eval`: whether a solver's models satisfy a script.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;
use dl::{EvalOptions, Input, Job, Options, Status, Verdicts};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Check a solver's models against a script, given as source text or as a stream.
    #[argh(example = "# Check z3's model.\nz3 -model p.smt2 | dl-eval --model - p.smt2",
        example = "# Give the reason for each verdict.\ndl-eval --json --model p.rsmt2 p.smt2", note = "See dl-eval(1) and dl(7).")]
    struct Evaluate {
        /// the solver's response, or its parsed stream; `-` is standard input
        #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
        model: PathBuf,
        /// give default values to what a model leaves open, which may turn a right model invalid
        #[argh(switch)]
        complete: bool,
        /// give each verdict and its reason as a JSON record
        #[argh(switch)]
        json: bool,
        /// the work that one formula may take (default: 50000000)
        #[argh(option, arg_name = "N", default = "EvalOptions::MAX_STEPS")]
        max_steps: u64,
    }
}

impl Tool for Evaluate {
    const NAME: &'static str = "dl-eval";

    fn writes_stream(_: &[String]) -> bool {
        false
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_typing(options);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        ensure!(self.max_steps > 0, "--max-steps is at least 1");
        let is_stdin = self.model.as_os_str() == "-";
        let mut options =
            EvalOptions::new(if is_stdin { Input::Stdin } else { Input::File(self.model.clone()) });
        options.complete = self.complete;
        options.max_steps = self.max_steps;
        options.verdicts = match self {
            Evaluate { quiet: true, .. } => Verdicts::Quiet,
            Evaluate { json: true, .. } => Verdicts::Json,
            _ => Verdicts::Words,
        };
        Ok(job.eval(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Evaluate>()
}
