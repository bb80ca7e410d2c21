//! `dl-stats`: counts for each query, and a fingerprint.

use std::process::ExitCode;

use dl::{Job, Options, Statistics, Status};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Count what each query of a script has, and give the script a fingerprint that ignores names and order.
    #[argh(example = "# Show what a benchmark is like.\ndl-stats p.smt2",
        example = "# Find the fingerprints that several files have.\ndl-stats --json *.smt2 | jq -r .fingerprint | sort | uniq -d",
        note = "See dl-stats(1) and dl(7).")]
    struct Stats {
        /// write one JSON record for each script, with every query
        #[argh(switch)]
        json: bool,
    }
}

impl Tool for Stats {
    const NAME: &'static str = "dl-stats";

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
        Ok(job.statistics(match self {
            Stats { quiet: true, .. } => Statistics::Quiet,
            Stats { json: true, .. } => Statistics::Json,
            _ => Statistics::Table,
        }))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Stats>()
}
