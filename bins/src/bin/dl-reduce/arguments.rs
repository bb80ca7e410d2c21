//! The command line.

use std::ffi::OsString;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use dl::{Diagnostic, Format, Input, Options};
use dl_tools::Reporter;
use dl_tools::limits::{Size, Time};

use crate::behaviour::{Comparison, Comparisons};

dl_tools::reading_arguments! {
    /// Shrink a file for as long as a command, such as a solver with a bug, does the same on it.
    #[argh(
        example = "# Keep a solver's status and all that it prints.\ndl-reduce --output small.smt2 crash.smt2 -- cvc5 --check-models",
        example = "# Keep only a part of its message.\ndl-reduce -o small.smt2 --match-err 'Fatal failure' crash.smt2 -- cvc5",
        example = "# Keep a wrong answer, which another solver contradicts.\ndl-reduce -o small.smt2 --cross-check z3 wrong.smt2 -- cvc5",
        note = "See dl-reduce(1) and dl(7)."
    )]
    pub struct Reduce {
        /// the file that always holds the best result so far
        #[argh(option, short = 'o', arg_name = "FILE", from_str_fn(dl_tools::path))]
        pub output: PathBuf,
        /// standard output need only contain this text
        #[argh(option, arg_name = "TEXT")]
        match_out: Option<String>,
        /// standard error need only contain this text
        #[argh(option, arg_name = "TEXT")]
        match_err: Option<String>,
        /// do not compare standard output or standard error, but for a text to match
        #[argh(switch)]
        ignore_output: bool,
        /// a second command, whose status and standard output must stay the same too
        #[argh(option, arg_name = "COMMAND", from_str_fn(words))]
        pub cross_check: Option<Words>,
        /// how many candidates to run at once (default: one for each core)
        #[argh(option, short = 'j', arg_name = "N")]
        jobs: Option<NonZeroUsize>,
        /// the time that one run may take, such as 90, 10m or 1h; 0 is no limit (default: three times that on the input, and two seconds)
        #[argh(option, arg_name = "TIME")]
        pub time: Option<Time>,
        /// the memory that each process of a run may take, such as 500M (default: no limit)
        #[argh(option, arg_name = "SIZE", default = "Size(0)")]
        pub memory: Size,
        /// add the sorts and functions of the theory that this file declares; may be repeated
        #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
        theory: Vec<PathBuf>,
        /// show only diagnostics: no progress and no sizes
        #[argh(switch)]
        quiet: bool,
        /// the form of diagnostics: pretty, short or json
        #[argh(option, arg_name = "FORM", default = "Default::default()")]
        report: Format,
        /// the file to reduce, and the command, which gets the path of each candidate in place of {} or else as its last argument
        #[argh(positional, arg_name = "FILE -- COMMAND")]
        #[allow(dead_code, reason = "`main` collects them; the field puts them in --help")]
        operands: Vec<String>,
    }
}

/// A program and its arguments.
pub struct Words(pub Vec<OsString>);

fn words(command: &str) -> Result<Words, String> {
    let words = shlex::split(command).ok_or("a quotation is not closed")?;
    if words.is_empty() {
        Err("expected a command".into())
    } else {
        Ok(Words(words.into_iter().map(OsString::from).collect()))
    }
}

impl Reduce {
    pub fn reporter(&self) -> Reporter {
        Reporter::new(self.report, self.color)
    }

    /// Whether to say what is no diagnostic.
    pub fn is_talkative(&self) -> bool {
        !self.quiet && self.report != Format::Json
    }

    pub fn jobs(&self) -> usize {
        self.jobs.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get)
    }

    pub fn options(&self) -> Result<Options, Diagnostic> {
        let mut options = Options::default();
        self.configure_parsing(&mut options);
        options.theories = self.theory.iter().cloned().map(Input::File).collect();
        options.warnings = dl_tools::warning_policy(&self.warn, self.max_warn)?;
        Ok(options)
    }

    pub fn comparisons(&self) -> Comparisons {
        [&self.match_out, &self.match_err].map(|text| match text {
            Some(text) => Comparison::Contains(text.clone()),
            None if self.ignore_output => Comparison::Ignored,
            None => Comparison::Equal,
        })
    }
}
