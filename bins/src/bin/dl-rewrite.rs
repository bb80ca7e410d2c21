//! `dl-rewrite`: the typed stream after some passes.

use std::process::ExitCode;

use anyhow::ensure;
use dl::{Job, Options, Rewrite, RewriteOptions, Status};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Change a script, given as source text or as a stream, and write the typed stream. Each pass keeps the answer of every query.
    #[argh(
        example = "# Write a script without `match` and `ite`.\ndl-rewrite --pass remove-conditionals p.smt2 | dl-print",
        note = "See dl-rewrite(1) and dl(7)."
    )]
    struct Arguments {
        /// the passes to run, in order and separated by commas; may be repeated
        #[argh(option, arg_name = "LIST")]
        pass: Vec<String>,
    }
}

impl Arguments {
    fn passes(&self) -> impl Iterator<Item = Result<Rewrite, dl::Diagnostic>> {
        self.pass.iter().flat_map(|list| list.split(',')).map(|name| name.trim().parse())
    }
}

impl Tool for Arguments {
    const NAME: &'static str = "dl-rewrite";

    fn writes_stream(arguments: &[String]) -> bool {
        !arguments.iter().any(|argument| argument == "--quiet")
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_typing(options);
        options.rewrites = self.passes().flatten().collect();
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        let passes = self.passes().collect::<Result<Vec<Rewrite>, _>>()?;
        ensure!(!passes.is_empty(), "no pass is given; name some with --pass");
        let mut options = RewriteOptions::default();
        options.quiet = self.quiet;
        Ok(job.rewrite(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Arguments>()
}
