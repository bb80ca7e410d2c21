//! The stages put together: each tool is a [`Job`] that runs those that its input has not been through.

mod ahead;
mod checker;
mod eval;
mod fix_logic;
mod format;
mod input;
mod logic;
mod minimal;
mod parse;
mod print;
mod read;
mod rewrite;
mod scripts;
mod set_logic;
mod statistics;
mod text;
mod typed;

use std::io::Write;
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) use checker::Checker;
pub use eval::*;
pub use format::{FormatOptions, Formatted, Info};
pub use input::{Input, NamedInput};
pub use logic::{Answers, LogicOptions};
pub use minimal::{LogicReason, MinimalLogic};
pub use parse::Preamble;
pub use print::*;
pub use read::Reader;
pub(crate) use read::upstream_failure;
pub use rewrite::RewriteOptions;
pub use statistics::{Fingerprint, Statistics};

use crate::diagnostic::{Code, Diagnostic, Mode, Status, WarningPolicy};
use crate::ir::{Declaration, Logic, Theories};
use crate::logic::LogicSet;
use crate::output::Output;
use crate::source::Language;
use crate::submission::Submission;
use crate::transform::{Rewrite, Settings};

/// How input is read and typed.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The language of source text. By default the extension tells, or else the first bytes.
    pub language: Option<Language>,
    /// Where included files are looked for.
    pub include_dirs: Vec<PathBuf>,
    /// Inputs whose statements come before those of each script, as if it included them. They are in its language.
    pub preludes: Vec<Input>,
    /// Strict or lenient. A typed stream that is lenient stays so.
    pub mode: Mode,
    /// The logic to use in place of the one that a script sets.
    pub logic: Option<Logic>,
    /// The logics among which [`Job::logic`] and [`Job::set_logic`] choose. By default, all that have a name.
    pub among: Option<LogicSet>,
    /// Declarations of theories outside the standard, whose sorts and functions scripts may then use.
    pub theories: Vec<Input>,
    /// What each script goes through, in order, once it is typed. A model is checked against the script as it is.
    pub rewrites: Vec<Rewrite>,
    /// The seed of [`Rewrite::Shuffle`].
    pub seed: u64,
    /// The most nodes that inlining may give one statement. The default is [`Rewrite::MAX_SIZE`].
    pub max_size: Option<u64>,
    /// Whether to go on after an error, to report the others.
    pub keep_going: bool,
    /// Whether a large file may be parsed on a second thread. The results are the same.
    pub reads_ahead: bool,
    /// The checks of headers and of the order of commands.
    pub submission: Submission,
    /// Which warnings to report.
    pub warnings: WarningPolicy,
}

impl Options {
    /// Reads [`Self::theories`] now, for a caller that uses the options many times and wants their fault only once.
    pub fn check_theories(&self) -> Result<(), Diagnostic> {
        self.read_theories().map(drop)
    }

    pub(crate) fn read_theories(&self) -> Result<Theories, Diagnostic> {
        let read = |input: &Input| {
            let text = input.open(&Output::new(Box::new(std::io::sink())));
            let declaration = text.and_then(|(text, _)| Declaration::read(text, None));
            declaration.map_err(|error| error.in_file(&input.name()))
        };
        self.theories.iter().map(read).collect::<Result<_, _>>().map(Theories)
    }
}

/// One run of a tool over its inputs. Each method runs the stages that an input has not been through.
pub struct Job<'a> {
    inputs: std::vec::IntoIter<Input>,
    options: Options,
    /// What the rewrites take.
    settings: Settings,
    output: Output,
    report: Box<dyn FnMut(&Diagnostic) + 'a>,
    /// The names of the inputs that have no path. A file that has such a name is not what the input held.
    pathless: Vec<Arc<str>>,
    /// The first failure, which gives the run its status.
    failure: Option<Failure>,
}

/// A failure that has been reported, here or by an earlier stage.
#[derive(Clone, Copy, Debug)]
struct Failure {
    status: Status,
    code: Option<Code>,
}

/// The run cannot go on. [`Job::failure`] says why.
struct Stop;

impl<'a> Job<'a> {
    /// A job that writes its result to `output` and hands each diagnostic to `report`.
    pub fn new(
        inputs: Vec<Input>,
        options: Options,
        output: Box<dyn Write>,
        report: impl FnMut(&Diagnostic) + 'a,
    ) -> Job<'a> {
        let pathless = inputs.iter().chain(&options.preludes).filter(|input| input.path().is_none());
        Job {
            pathless: pathless.map(Input::name).collect(),
            inputs: inputs.into_iter(),
            settings: Settings::new(options.seed, options.max_size),
            options,
            output: Output::new(output),
            report: Box::new(report),
            failure: None,
        }
    }

    /// Reports an error, and keeps its status if it is the first.
    fn fail(&mut self, error: &Diagnostic) {
        // A full disk fails every write, and a closed pipe is no news to anyone.
        let is_repeat =
            self.output.has_failed() && self.failure.is_some_and(|failure| failure.code == Some(error.code));
        if error.code != Code::ClosedPipe && !is_repeat {
            (self.report)(error);
        }
        self.failure.get_or_insert(Failure { status: error.code.status(), code: Some(error.code) });
    }

    fn stop(&mut self, error: &Diagnostic) -> Stop {
        self.fail(error);
        Stop
    }

    /// Whether the run goes on after `error`, which is about one statement or one file.
    fn goes_on_after(&self, error: &Diagnostic) -> bool {
        self.options.keep_going && !self.output.has_failed() && error.code != Code::BrokenStream
    }

    fn finish(mut self) -> Status {
        if let Err(error) = self.output.flush() {
            self.fail(&error);
        }
        self.failure.map_or(Status::SUCCESS, |failure| failure.status)
    }
}

/// The record with which a stage that could not even start tells the later ones.
pub fn error_record(error: &Diagnostic) -> Vec<u8> {
    let mut record = Vec::new();
    crate::stream::write_error(&mut record, error.code.status(), Some(error.code));
    record
}
