//! Shrinking a file for as long as a [`Judge`] finds that it still shows a bug.
//!
//! The judge's runs are the whole cost. So a candidate is offered only if it is smaller than the last one that was
//! kept, is as well formed as that one, and has not been offered before.
//!
//! ```
//! use dl::reduce::{Judge, Original};
//! use dl::{Diagnostic, Input, Options};
//!
//! /// Stands for a solver that crashes on `mod`.
//! struct HasMod(Option<(u64, bool)>);
//!
//! impl Judge for HasMod {
//!     fn start(&mut self, run: u64, candidate: Vec<u8>) -> Result<(), Diagnostic> {
//!         self.0 = Some((run, String::from_utf8_lossy(&candidate).contains("(mod ")));
//!         Ok(())
//!     }
//!
//!     fn wait(&mut self) -> Result<(u64, bool), Diagnostic> {
//!         Ok(self.0.take().expect("a run has started"))
//!     }
//! }
//!
//! let script = "(set-logic QF_NIA) (declare-const x Int) (assert (> x 0)) (assert (< (mod (+ x 3) x) 7))";
//! let original = Original::read(Input::bytes("p.smt2", script), Options::default())?;
//! assert_eq!(original.reduce(&mut HasMod(None))?, b"(assert (< (mod 0 0) 0))\n");
//! # Ok::<(), Diagnostic>(())
//! ```

mod search;
mod standard;
mod text;
mod typed;

use std::fmt;
use std::io::Cursor;
use std::path::{Path, PathBuf};

use self::search::Search;
use self::standard::Standard;
use self::text::Syntax;
use crate::diagnostic::{Code, Diagnostic, Findings, Mode, Result, WarningPolicy};
use crate::pipeline::{Input, Options};
use crate::source::{self, Container, Language};

/// Tells which candidates still show the bug. An error from any method ends the reduction.
///
/// If its verdicts depend only on the candidates, the result does not depend on [`Judge::jobs`].
pub trait Judge {
    /// How many runs may be under way at once.
    fn jobs(&self) -> usize {
        1
    }

    /// Starts to judge a candidate. Runs are numbered from 0.
    fn start(&mut self, run: u64, candidate: Vec<u8>) -> Result<()>;

    /// Waits for any run to end, and gives its number and whether its candidate shows the bug.
    ///
    /// A reduction may end without waiting for all the runs that it has started.
    fn wait(&mut self) -> Result<(u64, bool)>;

    /// Hears how the reduction goes.
    fn notice(&mut self, _event: Event) -> Result<()> {
        Ok(())
    }
}

/// What a [`Judge`] is told.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// This step is about to make a candidate.
    Step(Step),
    /// This is the best result so far.
    Best(&'a [u8]),
    /// Something that the user should know.
    Warning(&'a Diagnostic),
}

/// A kind of change. It displays as a few words for a line of progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step {
    /// Printing the typed script, without its comments and layout.
    Printing,
    /// Dropping commands, queries and scopes.
    Commands,
    /// Inlining definitions and equations, and dropping the arguments of functions and datatypes.
    Definitions,
    /// Replacing terms and dropping their arguments.
    Terms,
    /// Shrinking numerals, strings and bit widths.
    Literals,
    /// Dropping options and the logic.
    Settings,
    /// Shortening names.
    Names,
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Step::Printing => "printing",
            Step::Commands => "dropping commands",
            Step::Definitions => "removing definitions",
            Step::Terms => "replacing terms",
            Step::Literals => "shrinking literals",
            Step::Settings => "dropping settings",
            Step::Names => "shortening names",
        })
    }
}

/// How a round goes through the steps. Each gives way to the next when it has little or nothing more to give.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pace {
    /// A kind of change that keeps failing is tried less and less often.
    Hasty,
    Thorough,
    /// Each `let` stays where it is, in case the bug needs it, and the small steps follow.
    Literal,
}

/// The file to reduce, which need not be well formed.
pub struct Original {
    text: Vec<u8>,
    name: String,
    syntax: Syntax,
    options: Options,
    warnings: WarningPolicy,
}

impl Original {
    /// Reads and decompresses `input`. It is always typed leniently.
    pub fn read(input: Input, mut options: Options) -> Result<Original> {
        let name = input.name();
        let text = input.contents().map_err(|error| error.in_file(&name))?;
        let sniffed = || source::sniff(&mut source::decode(Box::new(Cursor::new(text.clone()))).ok()?.0).ok();
        let language = options.language.or(input.language()).or_else(sniffed).unwrap_or_default();
        options.include_dirs.splice(..0, input.path().and_then(Path::parent).map(PathBuf::from));
        (options.language, options.mode) = (Some(language), Mode::Lenient);
        let warnings = std::mem::take(&mut options.warnings);
        // A fault in a theory's file is the user's to mend, and no reason to reduce the text.
        Standard::read(b"", "", &Options { language: Some(Language::Smtlib), ..options.clone() })?;
        Ok(Original { text, name: name.to_string(), syntax: Syntax::of(language), options, warnings })
    }

    /// Its bytes.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// A name for the files of candidates: its own, without the folder and the extension of a compression.
    pub fn file_name(&self) -> PathBuf {
        let path = Input::path_of(&self.name);
        let name = if Container::of_path(&path).is_some() { path.file_stem() } else { path.file_name() };
        name.filter(|_| !self.name.starts_with('<')).map(PathBuf::from).unwrap_or_else(|| {
            Path::new("input").with_extension(match self.options.language.unwrap_or_default() {
                Language::Smtlib26 | Language::Smtlib27 => "smt2",
                Language::Tptp => "p",
                Language::Dimacs => "cnf",
                other => other.name(),
            })
        })
    }

    /// How many tokens a text in its language has. A result is better if it has fewer, or else fewer bytes.
    pub fn tokens(&self, text: &[u8]) -> usize {
        self.syntax.tokens(text).count()
    }

    /// The smallest text found that shows the bug. The original is taken to show it, and is not judged.
    pub fn reduce(&self, judge: &mut dyn Judge) -> Result<Vec<u8>> {
        let mut search = Search::new(judge, self);
        let mut findings = Findings::new(Mode::Lenient, self.warnings.clone());
        let mut warn = |search: &mut Search, warning: Diagnostic| {
            findings.warn(warning.code, || warning.in_file(&self.name.as_str().into()))?;
            findings.pending.drain(..).try_for_each(|warning| search.notice(Event::Warning(&warning)))
        };
        let (mut pace, mut is_first) = (Pace::Hasty, true);
        loop {
            let fault = search.rewind();
            let (improvements, tokens) = (search.improvements(), search.tokens());
            let is_smtlib = self.options.language.is_some_and(Language::is_smtlib);
            if !(fault.is_none() && is_smtlib && typed::reduce(&mut search, pace)?) {
                if is_first && (is_smtlib || fault.is_some()) {
                    warn(&mut search, as_text(fault))?;
                }
                text::reduce(&mut search)?;
            }
            if pace == Pace::Literal {
                text::polish(&mut search)?;
            }
            is_first = false;
            pace = match (pace, search.improvements() > improvements) {
                (Pace::Hasty, _) if search.tokens() < tokens / 4 * 3 => Pace::Hasty,
                (Pace::Hasty, _) | (_, true) => Pace::Thorough,
                (Pace::Thorough, false) => Pace::Literal,
                (Pace::Literal, false) => break,
            };
        }
        text::shorten_names(&mut search)?;
        if self.tokens(search.best()) == 0 {
            let warning = Diagnostic::new(Code::EmptyResult, "the command does the same on an empty file");
            warn(&mut search, warning.hint("check that the command shows the bug on the input"))?;
        }
        Ok(search.best().to_vec())
    }
}

/// The warning that the typed form is of no use, because of `fault` or else because printing it loses the bug.
fn as_text(fault: Option<Diagnostic>) -> Diagnostic {
    let Some(fault) = fault else {
        let message = "the command behaves differently once the script is printed, so its text is reduced";
        return Diagnostic::new(Code::ReducedAsText, message);
    };
    let message = format!("the file is not well formed, so its text is reduced: {}", fault.message);
    let warning = Diagnostic::new(Code::ReducedAsText, message).with_snippet(fault.snippet.clone());
    let warning = fault.file.iter().fold(warning, Diagnostic::in_file);
    fault.span.into_iter().fold(warning, Diagnostic::at)
}
