//! `dl-rewrite`: the typed stream after some passes.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;
use dl::{Input, Job, Options, Rewrite, RewriteOptions, Status};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Change a script, given as source text or as a stream, and write the typed stream. Each pass keeps the answer of every query.
    #[argh(
        example = "# Simplify a script.\ndl-rewrite --pass inline-lets,fold,prune p.smt2 | dl-print",
        example = "# Scramble a benchmark, and record its names.\ndl-rewrite --pass shuffle,rename --seed 7 --names map p.smt2 | dl-print",
        example = "# Keep the assertions that a solver's core names.\ndl-rewrite --pass keep-core --core response p.smt2 | dl-print",
        note = "See dl-rewrite(1) and dl(7)."
    )]
    struct Arguments {
        /// the passes to run, in order and separated by commas; may be repeated
        #[argh(option, arg_name = "LIST")]
        pass: Vec<String>,
        /// the seed of shuffle (default: 0)
        #[argh(option, arg_name = "N", default = "0")]
        seed: u64,
        /// record the names that rename gives in this file, a JSON object a line
        #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
        names: Option<PathBuf>,
        /// the solver's response that keep-core follows; `-` is standard input
        #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
        core: Option<PathBuf>,
        /// stop with status 2 if inlining would give a statement more than N nodes (default: 4000000)
        #[argh(option, arg_name = "N")]
        max_size: Option<u64>,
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
        (options.seed, options.max_size) = (self.seed, self.max_size);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        let passes = self.passes().collect::<Result<Vec<Rewrite>, _>>()?;
        ensure!(!passes.is_empty(), "no pass is given; name some with --pass");
        let count = |wanted| passes.iter().filter(|&&pass| pass == wanted).count();
        ensure!(
            self.core.is_some() || count(Rewrite::KeepCore) == 0,
            "keep-core needs a solver's response; name it with --core"
        );
        ensure!(self.core.is_none() || count(Rewrite::KeepCore) > 0, "--core is for the pass keep-core");
        ensure!(self.names.is_none() || count(Rewrite::Rename) == 1, "--names is for one pass rename");
        ensure!(
            self.names.as_ref().is_none_or(|path| path.as_os_str() != "-"),
            "--names needs a file, since the stream goes to standard output"
        );
        let mut options = RewriteOptions::default();
        options.core = self
            .core
            .clone()
            .map(|path| if path.as_os_str() == "-" { Input::Stdin } else { Input::File(path) });
        (options.names, options.quiet) = (self.names.clone(), self.quiet);
        Ok(job.rewrite(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Arguments>()
}
