//! `dl-print`: a script as SMT-LIB, TPTP or DIMACS.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, bail, ensure};
use dl::{Destination, Job, Options, PrintOptions, Queries, Status, Target};
use dl_tools::{Shared, Tool, typing_arguments};

typing_arguments! {
    /// Write a script, given as source text or as a stream, in SMT-LIB, TPTP or DIMACS.
    #[argh(
        example = "# Translate a script to TPTP.\ndl-print --to tptp p.smt2",
        example = "# Make a file strictly valid, in place.\ndl-print --lenient --output p.smt2 p.smt2",
        example = "# Write each query to a file of its own.\ndl-print --split queries p.smt2",
        note = "See dl-print(1) and dl(7)."
    )]
    struct Print {
        /// the language to write: smt2, smt2.6, smt2.7, psmt2, tptp, fof, txf, tf1, thf or dimacs (default: by the extension of --output, else smt2)
        #[argh(option, arg_name = "LANG")]
        to: Option<Target>,
        /// write to this file, which appears whole or not at all; a name such as p.smt2.gz compresses it
        #[argh(option, short = 'o', arg_name = "FILE", from_str_fn(dl_tools::path))]
        output: Option<PathBuf>,
        /// lay out the commands of SMT-LIB that are longer than N columns
        #[argh(option, arg_name = "N")]
        width: Option<NonZeroUsize>,
        /// write only what is asserted at the Nth query, counting from 1
        #[argh(option, arg_name = "N")]
        query: Option<NonZeroU64>,
        /// write each query to a file of its own in this folder
        #[argh(option, arg_name = "DIR", from_str_fn(dl_tools::path))]
        split: Option<PathBuf>,
        /// name the files of --split after their source, as p-0001.smt2
        #[argh(switch)]
        source_names: bool,
        /// pad the numbers in those names to N digits (default: 4 with --source-names, else 1)
        #[argh(option, arg_name = "N")]
        digits: Option<u8>,
    }
}

impl Tool for Print {
    const NAME: &'static str = "dl-print";

    /// An error record is a syntax error in every target, so a solver cannot take bad usage for an empty problem.
    fn writes_stream(arguments: &[String]) -> bool {
        let diverts =
            |flag: &str| flag.starts_with("-o") || matches!(flag, "--output" | "--split" | "--quiet");
        !arguments.iter().any(|argument| argument.split('=').next().is_some_and(diverts))
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_typing(options);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        let file = self.output.as_ref().filter(|path| path.as_os_str() != "-");
        let mut options = PrintOptions::default();
        options.target = match (self.to, file) {
            (None, Some(path)) => Target::of_path(path)
                .context("the extension of --output names no language; say which with --to")?,
            (target, _) => target.unwrap_or_default(),
        };
        let is_smtlib = options.target.is_smtlib();
        ensure!(is_smtlib || self.width.is_none(), "--width lays out SMT-LIB, not {}", options.target.name());
        options.width = self.width.map(NonZeroUsize::get);
        options.queries = match (self.query, &self.split) {
            (None, None) => Queries::Only,
            (Some(query), None) => Queries::Nth(query.get()),
            (None, Some(folder)) if self.output.is_none() => Queries::Split(folder.clone()),
            _ => {
                bail!("--split writes every query to its folder, so it does not go with --query or --output")
            }
        };
        let names_files = self.source_names || self.digits.is_some();
        ensure!(self.split.is_some() || !names_files, "--source-names and --digits go only with --split");
        options.split_names.after_source = self.source_names;
        options.split_names.digits = self.digits.unwrap_or(if self.source_names { 4 } else { 1 });
        options.destination = match file {
            Some(path) => Destination::File(path.clone()),
            None if self.quiet => Destination::Nowhere,
            None => Destination::Output,
        };
        Ok(job.print(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Print>()
}
