//! The command line.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use anyhow::ensure;
use argh::{ArgsInfo, FromArgs};
use dl::{Diagnostic, Format, Language, Logic, Options};
use dl_tools::ColorChoice;
use dl_tools::limits::{Limits, Size, Time};

/// Check many files on all cores, and summarize which pass strictly, which only leniently, and why the others fail.
#[derive(FromArgs, ArgsInfo)]
#[argh(example = "{command_name} --results results.jsonl benchmarks/", note = "See dl-check(1) and dl(7).")]
pub struct Check {
    /// write a JSON record for each file in place of the summary
    #[argh(switch)]
    pub json: bool,
    /// keep the records in this file, and resume from those that it has
    #[argh(option, arg_name = "FILE")]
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
    /// use this logic in place of the one that a script sets
    #[argh(option, arg_name = "NAME")]
    logic: Option<Logic>,
    /// check that a benchmark's headers are present and well formed
    #[argh(switch)]
    headers: bool,
    /// a licence that --headers allows, which it implies; may be repeated
    #[argh(option, arg_name = "TEXT")]
    header_license: Vec<String>,
    /// the :smt-lib-version that --headers allows, which it implies
    #[argh(option, arg_name = "VERSION")]
    header_version: Option<String>,
    /// check that commands come in an order that the standard allows
    #[argh(switch)]
    flow: bool,
    /// report every faulty statement of a file instead of stopping at the first
    #[argh(switch)]
    keep_going: bool,
    /// the language of every file (default: by extension, then by content)
    #[argh(option, arg_name = "LANG")]
    from: Option<Language>,
    /// a folder in which to look for included files; may be repeated
    #[argh(option, arg_name = "DIR")]
    include_dir: Vec<PathBuf>,
    /// colour in diagnostics: auto, always or never
    #[argh(option, arg_name = "WHEN", default = "Default::default()")]
    pub color: ColorChoice,
    /// the form of diagnostics: pretty, short, json or github
    #[argh(option, arg_name = "FORM", default = "Form::Plain(Format::Pretty)")]
    pub report: Form,
    /// turn warnings on (+code), off (-code) or into errors (@code), separated by commas; `all` names every warning
    #[argh(option, arg_name = "LIST")]
    warn: Vec<String>,
    /// show at most N warnings for a file (default: 10 of each code)
    #[argh(option, arg_name = "N")]
    max_warn: Option<u64>,
    /// print the version
    #[argh(switch)]
    #[allow(dead_code, reason = "`dl_tools::parse` answers it; the field puts it in --help")]
    version: bool,
    /// files and folders; none, or `-`, is a list of them on standard input
    #[argh(positional, arg_name = "PATH")]
    #[allow(dead_code, reason = "`dl_tools::parse` collects them; the field puts them in --help")]
    paths: Vec<String>,
}

impl Check {
    pub fn validate(&self) -> anyhow::Result<()> {
        let is_run = self.results.is_some() || self.shard != Shard::WHOLE;
        ensure!(
            !(self.summarize && is_run),
            "--summarize checks nothing, so it does not go with --results or --shard"
        );
        Ok(self.options().map(drop)?)
    }

    pub fn limits(&self) -> Limits {
        Limits { time: self.time, memory: self.memory }
    }

    /// The options of the strict pass.
    pub fn options(&self) -> Result<Options, Diagnostic> {
        let mut options = Options::default();
        options.language = self.from;
        options.include_dirs.clone_from(&self.include_dir);
        options.logic = self.logic;
        options.keep_going = self.keep_going;
        self.warn.iter().try_for_each(|list| options.warnings.apply(list))?;
        options.warnings.max_shown = self.max_warn;
        let submission = &mut options.submission;
        submission.headers = self.headers || !self.header_license.is_empty() || self.header_version.is_some();
        submission.licenses.clone_from(&self.header_license);
        submission.version.clone_from(&self.header_version);
        submission.flow = self.flow;
        Ok(options)
    }

    /// The options that a verdict depends on, apart from the limits.
    pub fn fingerprint(&self) -> serde_json::Result<Vec<u8>> {
        let folders: Vec<_> = self.include_dir.iter().map(|folder| folder.to_string_lossy()).collect();
        serde_json::to_vec(&(
            (self.lenient, self.headers, self.flow, &self.header_license, &self.header_version),
            (self.logic.map(|logic| logic.to_string()), self.from.map(Language::name), folders, &self.warn),
        ))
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
