//! `dl-fmt`: SMT-LIB text with the same tokens and comments, laid out.

use std::num::NonZeroUsize;
use std::process::ExitCode;

use anyhow::{bail, ensure};
use dl::{FormatOptions, Formatted, Info, Job, Options, Status};
use dl_tools::{Shared, Tool, parsing_arguments};

parsing_arguments! {
    /// Lay out SMT-LIB scripts and responses, keeping every token and comment.
    #[argh(example = "# Lay out files where they are.\ndl-fmt --in-place *.smt2",
        example = "# List the files that are not laid out, and fail if there is one.\ndl-fmt --check *.smt2",
        example = "# Set a header, and change no other byte.\ndl-fmt --in-place --keep-layout --info status=unsat p.smt2",
        note = "See dl-fmt(1) and dl(7).")]
    struct Format {
        /// write the names of the files that would change, and exit with status 8 if there is one
        #[argh(switch)]
        check: bool,
        /// replace each file that changes, whole or not at all
        #[argh(switch, short = 'i')]
        in_place: bool,
        /// the width of a line (default: 80)
        #[argh(option, arg_name = "N")]
        width: Option<NonZeroUsize>,
        /// set or add a header, such as status=sat; may be repeated
        #[argh(option, arg_name = "KEY=VALUE")]
        info: Vec<Info>,
        /// change nothing but what --info sets
        #[argh(switch)]
        keep_layout: bool,
    }
}

impl Tool for Format {
    const NAME: &'static str = "dl-fmt";

    fn writes_stream(_: &[String]) -> bool {
        false
    }

    fn shared(&self) -> Shared<'_> {
        self.shared_options()
    }

    fn configure(&self, options: &mut Options) {
        self.configure_parsing(options);
    }

    fn run(&self, job: Job) -> anyhow::Result<Status> {
        ensure!(!(self.keep_layout && self.width.is_some()), "--keep-layout does not go with --width");
        let mut options = FormatOptions::default();
        options.width = self.width.map(NonZeroUsize::get).or(options.width).filter(|_| !self.keep_layout);
        options.infos.clone_from(&self.info);
        options.result = match (self.check, self.in_place) {
            (false, false) => Formatted::Written,
            (true, false) => Formatted::Compared,
            (false, true) => Formatted::InPlace,
            (true, true) => bail!("--check changes nothing, so it does not go with --in-place"),
        };
        Ok(job.format(options))
    }
}

fn main() -> ExitCode {
    dl_tools::main::<Format>()
}
