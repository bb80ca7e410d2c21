//! Warnings as they come, and the one error that ends a run.

use std::io::{self, Write};
use std::sync::atomic::{AtomicU64, Ordering};

use dl::{Case, Code, Color, Diagnostic, Format, Setting, Severity, Status};
use dl_tools::ColorChoice;
use serde_json::json;

use crate::arguments::Dolmen;
use crate::mnemonic;
use crate::warnings::{Level, Warnings};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// A letter and a mnemonic.
    Minimal,
    Full(Format),
}

enum Text {
    Diagnostic(Diagnostic),
    /// For what none of our codes stands for.
    Plain(String),
    /// There is nothing to say, or it has been said.
    Silent,
}

/// Why a run fails.
pub struct Failure {
    pub mnemonic: &'static str,
    pub status: Status,
    text: Text,
}

impl Failure {
    pub fn new(mnemonic: &'static str, status: Status, message: impl Into<String>) -> Failure {
        Failure { mnemonic, status, text: Text::Plain(message.into()) }
    }

    pub fn io(what: &str, error: &io::Error) -> Failure {
        Diagnostic::cannot(what, error).into()
    }

    pub fn silent(status: Status) -> Failure {
        Failure { mnemonic: "", status, text: Text::Silent }
    }

    pub fn is_silent(&self) -> bool {
        matches!(self.text, Text::Silent)
    }
}

impl From<Diagnostic> for Failure {
    fn from(error: Diagnostic) -> Failure {
        Failure {
            mnemonic: mnemonic::of(&error),
            status: mnemonic::status(error.code),
            text: Text::Diagnostic(error),
        }
    }
}

/// The stages of a run share it, each from its own thread.
pub struct Reports<'a> {
    style: Style,
    color: Color,
    warnings: &'a Warnings,
    max_shown: u64,
    raised: AtomicU64,
}

impl<'a> Reports<'a> {
    pub fn new(tool: &Dolmen, color: ColorChoice, warnings: &'a Warnings) -> Reports<'a> {
        Reports {
            style: tool.style(),
            color: color.resolve(),
            warnings,
            max_shown: tool.max_warn,
            raised: 0.into(),
        }
    }

    /// Runs a job, which `work` makes with the reporter given. As in Dolmen, nothing counts after the first error.
    pub fn watch(&self, work: impl FnOnce(&mut dyn FnMut(&Diagnostic)) -> Status) -> Result<(), Failure> {
        let mut first = None;
        let status = work(&mut |found| match (&first, found.severity) {
            (Some(_), _) => {}
            (None, _) if found.case == Some(Case::NoLogic) => {}
            (None, _) if found.code == Code::NotMinimal => match self.warnings.level(mnemonic::of(found)) {
                Some(Level::Fatal) => first = Some(found.clone()),
                Some(Level::Enabled) => {
                    let warning = found.clone().with_severity(Severity::Warning);
                    self.show_warning(mnemonic::of(found), &Text::Diagnostic(warning))
                }
                _ => {}
            },
            (None, Severity::Error) => first = Some(found.clone()),
            (None, Severity::Warning) => {
                self.show_warning(mnemonic::of(found), &Text::Diagnostic(found.clone()))
            }
        });
        match first {
            Some(error) => Err(error.into()),
            None if matches!(status, Status::SUCCESS | Status::NOT_MINIMAL) => Ok(()),
            None if status == Status::UNKNOWN => Err(Failure::silent(Status::INVALID)),
            None => Err(Failure::silent(status)),
        }
    }

    /// Raises a warning that has no code. If it is fatal, the run fails with `status`.
    pub fn warn(&self, mnemonic: &'static str, status: Status, message: &str) -> Result<(), Failure> {
        match self.warnings.level(mnemonic) {
            Some(Level::Disabled) => {}
            Some(Level::Enabled) => self.show_warning(mnemonic, &Text::Plain(message.into())),
            _ => return Err(Failure::new(mnemonic, status, message)),
        }
        Ok(())
    }

    /// Writes the count of the warnings not shown, and then the failure.
    pub fn conclude(&self, result: Result<(), Failure>) -> Status {
        let omitted = self.raised.load(Ordering::Relaxed).saturating_sub(self.max_shown);
        if omitted > 0 {
            let name = if self.style == Style::Minimal {
                &omitted.to_string()
            } else {
                Code::TooManyWarnings.name()
            };
            self.show('W', name, &Text::Plain(format!("{omitted} more not shown")));
        }
        let Err(Failure { mnemonic, status, text }) = result else { return Status::SUCCESS };
        self.show(if self.warnings.level(mnemonic).is_some() { 'F' } else { 'E' }, mnemonic, &text);
        status
    }

    fn show_warning(&self, mnemonic: &str, text: &Text) {
        if self.raised.fetch_add(1, Ordering::Relaxed) < self.max_shown {
            self.show('W', mnemonic, text);
        }
    }

    fn show(&self, letter: char, mnemonic: &str, text: &Text) {
        let severity = if letter == 'W' { "warning" } else { "error" };
        let report = match (self.style, text) {
            (_, Text::Silent) => return,
            (Style::Minimal, _) => format!("{letter}:{mnemonic}"),
            (Style::Full(Format::Json), Text::Plain(message)) => {
                json!({"severity": severity, "code": mnemonic, "message": message}).to_string()
            }
            (Style::Full(_), Text::Plain(message)) => format!("{severity}[{mnemonic}]: {message}"),
            (Style::Full(format), Text::Diagnostic(diagnostic)) => self.render(diagnostic, format),
        };
        // There is nowhere to report its failure.
        let _ = io::stderr().write_all((report + "\n").as_bytes());
    }

    /// The hints that name an option of the other tools are reworded, since this one does not have it.
    fn render(&self, diagnostic: &Diagnostic, format: Format) -> String {
        let is_warning = self.warnings.level(mnemonic::of(diagnostic)).is_some();
        let is_verdict = diagnostic.code.status() == Status::UNKNOWN;
        let mut diagnostic = diagnostic.clone().reword(|setting| {
            let hint = match setting {
                Setting::Mode if is_warning => "--strict=false accepts this with a warning",
                _ if is_warning => "--strict or --warn makes this warning an error",
                _ if is_verdict => "the model is not known to be right",
                _ => "dl-type --lenient accepts this with a warning",
            };
            hint.into()
        });
        if diagnostic.code == Code::Undecided {
            diagnostic = diagnostic.hint("the options for judging a model are those of dl-eval");
        }
        diagnostic.render(format, self.color)
    }
}
