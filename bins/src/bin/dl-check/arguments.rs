//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use anyhow::ensure;
use dl::{Diagnostic, Format, Input, Language, LogicSet, Options};
use dl_tools::limits::{Limits, Size, Time};

dl_tools::checking_arguments! {
    reading_arguments,
    /// Check many files on all cores, and summarize which pass strictly, which only leniently, and why the others fail.
    #[argh(
        example = "# Check a library; after an interruption, the same command resumes.\ndl-check --results results.jsonl benchmarks/",
        example = "# Check a submission in a GitHub workflow.\ndl-check --submission --report github non-incremental/",
        example = "# Judge the responses in out/ to the problems in lib/.\ndl-check --models out lib",
        example = "# Report on the shards of a run as on one.\ndl-check --summarize part-*.jsonl",
        note = "See dl-check(1) and dl(7)."
    )]
    pub struct Check {
        /// write a JSON record for each file in place of the summary
        #[argh(switch)]
        pub json: bool,
        /// look for the least logic in this set: library, z3, cvc5, yices, or names with commas between them
        #[argh(option, arg_name = "SET")]
        among: Option<LogicSet>,
        /// apply the rules of the SMT-LIB library; it implies --headers, --flow and --keep-going
        #[argh(switch)]
        submission: bool,
        /// judge the response DIR/PATH.rsmt2 to each problem PATH, and count the verdicts
        #[argh(option, arg_name = "DIR", from_str_fn(dl_tools::path))]
        pub models: Option<PathBuf>,
        /// list the files that have the same fingerprint
        #[argh(switch)]
        pub duplicates: bool,
        /// show every group in the summary, not only the largest
        #[argh(switch)]
        pub all: bool,
        /// keep the records in this file, and resume from those that it has
        #[argh(option, arg_name = "FILE", from_str_fn(dl_tools::path))]
        pub results: Option<PathBuf>,
        /// check only the Ith of N shares of the files, counting from 1
        #[argh(option, arg_name = "I/N", default = "Shard::WHOLE")]
        pub shard: Shard,
        /// check nothing: merge the results files given, and report on them as on one run
        #[argh(switch)]
        pub summarize: bool,
        /// how many files to check at once (default: one for each core)
        #[argh(option, short = 'j', arg_name = "N")]
        pub jobs: Option<NonZeroUsize>,
        /// the time that one file may take, such as 90, 10m or 1h; 0 is no limit (default: 10m)
        #[argh(option, arg_name = "TIME", default = "Time(Duration::from_secs(600))")]
        time: Time,
        /// the memory that one file may take, such as 500M; 0 is no limit (default: 8G)
        #[argh(option, arg_name = "SIZE", default = "Size(8_000_000_000)")]
        memory: Size,
        /// names on standard input end in a null byte, not in a newline
        #[argh(switch)]
        pub null: bool,
        /// a file that passes only leniently does not fail the run
        #[argh(switch)]
        pub lenient: bool,
        /// show no diagnostics of single files, and no progress
        #[argh(switch)]
        pub quiet: bool,
        /// the form of diagnostics: pretty, short, json or github
        #[argh(option, arg_name = "FORM", default = "Form::Plain(Format::Pretty)")]
        pub report: Form,
        /// files and folders; none, or `-`, is a list of them on standard input
        #[argh(positional, arg_name = "PATH")]
        #[allow(dead_code, reason = "`dl_tools::parse` collects them; the field puts them in --help")]
        paths: Vec<String>,
    }
}

impl Check {
    pub fn validate(&self) -> anyhow::Result<()> {
        let is_run = self.results.is_some() || self.shard != Shard::WHOLE;
        ensure!(
            !(self.summarize && is_run),
            "--summarize checks nothing, so it does not go with --results or --shard"
        );
        if let Some(folder) = self.models.as_ref().filter(|_| !self.summarize) {
            ensure!(folder.is_dir(), "--models: `{}` is not a folder", dl_tools::shown(folder));
        }
        for file in self.theory.iter().filter(|file| file.exists()) {
            ensure!(
                file.is_file(),
                "--theory: `{}` is read for each problem, so it must be a regular file",
                dl_tools::shown(file)
            );
        }
        Ok(self.options()?.check_theories()?)
    }

    pub fn limits(&self) -> Limits {
        Limits { time: self.time, memory: self.memory }
    }

    /// The options of the strict pass.
    pub fn options(&self) -> Result<Options, Diagnostic> {
        let mut options = Options::default();
        self.configure_checking(&mut options);
        if self.submission {
            let rules = &mut options.submission;
            (rules.library, rules.headers, rules.flow, options.keep_going) = (true, true, true, true);
        }
        options.among.clone_from(&self.among);
        options.warnings = dl_tools::warning_policy(&self.warn, self.max_warn)?;
        Ok(options)
    }

    /// The options that a verdict depends on, apart from the limits.
    pub fn fingerprint(&self) -> serde_json::Result<Vec<u8>> {
        let folders: Vec<String> = self.include_dir.iter().map(|folder| Input::name_of(folder)).collect();
        let mut fingerprint = serde_json::to_vec(&(
            (self.lenient, self.headers, self.flow, &self.header_license, &self.header_version),
            (self.logic.map(|logic| logic.to_string()), self.from.map(Language::name), folders, &self.warn),
        ))?;
        // Without these options, it is what the first release stored.
        fingerprint.extend(self.among.iter().flat_map(|set| set.to_string().into_bytes()));
        fingerprint
            .extend(self.theory.iter().flat_map(|file| format!("\0{}", Input::name_of(file)).into_bytes()));
        if self.submission || self.duplicates || self.models.is_some() {
            let models = self.models.as_deref().map(Input::name_of);
            fingerprint.extend(serde_json::to_vec(&(self.submission, self.duplicates, models))?);
        }
        Ok(fingerprint)
    }
}

/// The value of `--report`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Plain(Format),
    /// Annotations for a GitHub workflow.
    Github,
}

impl Form {
    /// The format of what is no annotation.
    pub fn format(self) -> Format {
        match self {
            Form::Plain(format) => format,
            Form::Github => Format::Short,
        }
    }
}

impl FromStr for Form {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Form, Self::Err> {
        match name {
            "github" => Ok(Form::Github),
            _ => name.parse().map(Form::Plain).or(Err("expected pretty, short, json or github")),
        }
    }
}

/// Every `step`th file from the `first` on. Neighbours tend to be alike in size, so this evens the shares out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shard {
    first: u64,
    step: u64,
}

impl Shard {
    const WHOLE: Shard = Shard { first: 1, step: 1 };

    /// Whether it has the file at `index`, from 1.
    pub fn has(self, index: u64) -> bool {
        (index - 1) % self.step == self.first - 1
    }

    /// How many it has of `total` files.
    pub fn count(self, total: u64) -> u64 {
        total.saturating_sub(self.first - 1).div_ceil(self.step)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, Self::Err> {
        text.split_once('/')
            .and_then(|(first, step)| Some(Shard { first: first.parse().ok()?, step: step.parse().ok()? }))
            .filter(|shard| (1..=shard.step).contains(&shard.first))
            .ok_or("expected I/N, with I from 1 to N")
    }
}
