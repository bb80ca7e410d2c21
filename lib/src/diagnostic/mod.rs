//! Errors and warnings as data, the policy on warnings, and their rendering.

mod code;
mod findings;
mod render;
mod snippet;
mod status;

use std::fmt::{self, Write};
use std::io;
use std::ops::Deref;
use std::sync::Arc;

use bstr::ByteSlice;

pub use code::Code;
pub(crate) use findings::Findings;
pub use findings::{Mode, WarningPolicy};
pub use render::{Color, Format};
pub(crate) use snippet::Snippet;
pub use status::Status;

use crate::source::{Span, name};

pub(crate) type Result<T, E = Diagnostic> = std::result::Result<T, E>;

/// Whether a diagnostic fails the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The run fails with the status of the diagnostic's code.
    Error,
    /// The run goes on.
    Warning,
}

/// Which fault it is, for the codes that stand for several and whose readers must tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Case {
    /// An `io-error`: the input cannot be opened.
    Unopened,
    /// A `command-order`: a command follows `exit`.
    AfterExit,
    /// A `command-order`: a `pop` lacks its `push`.
    PopWithoutPush,
    /// A `missing-command`: it is `exit`.
    MissingExit,
    /// A `logic-not-minimal`: none is declared.
    NoLogic,
    /// A `forbidden-arith`: in a linear logic, `div`, `mod`, `abs`, `divisible`, or a product or a quotient that is
    /// neither a coefficient nor one times a term. It is raised only after [`WarningPolicy::forbid`].
    BeyondCoefficients,
}

/// The setting that makes an error of what could be a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The mode is strict.
    Mode,
    /// The policy makes the warning fatal.
    Policy,
}

/// An error or a warning. It is one pointer wide, so that results stay small on the hot path.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Details>);

/// What a [`Diagnostic`] says.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Details {
    /// The stable name of its kind.
    pub code: Code,
    /// What more is known of its kind.
    pub case: Option<Case>,
    /// Whether it fails the run.
    pub severity: Severity,
    /// One line that stands on its own.
    pub message: String,
    /// The file that `span` is in.
    pub file: Option<Arc<str>>,
    /// What is at fault.
    pub span: Option<Span>,
    /// Other places in the file that bear on it, each with what it is.
    pub related: Vec<(Span, String)>,
    /// Explanations and advice.
    pub hints: Vec<String>,
    /// What makes it an error, and which of the hints says so.
    setting: Option<(Setting, usize)>,
    pub(crate) snippet: Option<Snippet>,
}

impl Diagnostic {
    /// An error with no place yet.
    #[cold]
    pub fn new(code: Code, message: impl Into<String>) -> Diagnostic {
        Diagnostic(Box::new(Details {
            code,
            case: None,
            severity: Severity::Error,
            message: message.into(),
            file: None,
            span: None,
            related: Vec::new(),
            hints: Vec::new(),
            setting: None,
            snippet: None,
        }))
    }

    #[cold]
    pub(crate) fn unreadable(error: io::Error) -> Diagnostic {
        match error.kind() {
            io::ErrorKind::FileTooLarge => Diagnostic::new(Code::LimitReached, error.to_string()),
            _ => Diagnostic::new(Code::Io, format!("cannot read the input: {error}")),
        }
    }

    /// The system's refusal to do `what`. A closed pipe has a code of its own.
    #[cold]
    pub fn cannot(what: &str, error: &io::Error) -> Diagnostic {
        let code = if error.kind() == io::ErrorKind::BrokenPipe { Code::ClosedPipe } else { Code::Io };
        Diagnostic::new(code, Escaped(format!("cannot {what}: {error}").as_bytes()).to_string())
    }

    #[cold]
    pub(crate) fn unwritable(what: &str, error: &io::Error) -> Diagnostic {
        Diagnostic::cannot(&format!("write {what}"), error)
    }

    pub(crate) fn at(mut self, span: Span) -> Diagnostic {
        self.0.span = Some(span);
        self
    }

    pub(crate) fn case(mut self, case: impl Into<Option<Case>>) -> Diagnostic {
        self.0.case = case.into();
        self
    }

    /// Names the file, unless one is named already.
    pub(crate) fn in_file(mut self, file: &Arc<str>) -> Diagnostic {
        self.0.file.get_or_insert_with(|| file.clone());
        self
    }

    pub(crate) fn related(mut self, span: Span, what: impl Into<String>) -> Diagnostic {
        self.0.related.push((span, what.into()));
        self
    }

    /// Adds an explanation or a piece of advice.
    pub fn hint(mut self, hint: impl Into<String>) -> Diagnostic {
        self.0.hints.push(hint.into());
        self
    }

    fn due_to(mut self, setting: Setting) -> Diagnostic {
        self.0.setting = Some((setting, self.hints.len()));
        self.hint(match setting {
            Setting::Mode => "--lenient accepts this with a warning",
            Setting::Policy => "--warn makes this warning an error",
        })
    }

    /// For a tool with other options: if a setting makes it an error, `hint` gives the hint that says so.
    pub fn reword(mut self, hint: impl FnOnce(Setting) -> String) -> Diagnostic {
        if let Some((setting, index)) = self.0.setting.take() {
            self.0.hints[index] = hint(setting);
        }
        self
    }

    /// Calls its file by another name. `Input::reader` supersedes it.
    #[doc(hidden)]
    pub fn with_file(mut self, file: &str) -> Diagnostic {
        self.0.file = Some(file.into());
        self
    }

    fn with_code(mut self, code: Code) -> Diagnostic {
        self.0.code = code;
        self
    }

    /// Gives it the place that `span` computes, unless it has one.
    pub(crate) fn or_at(self, span: impl FnOnce() -> Span) -> Diagnostic {
        if self.span.is_some() { self } else { self.at(span()) }
    }

    /// Makes it an error or a warning.
    pub fn with_severity(mut self, severity: Severity) -> Diagnostic {
        self.0.severity = severity;
        self
    }

    pub(crate) fn with_snippet(mut self, snippet: Option<Snippet>) -> Diagnostic {
        self.0.snippet = snippet;
        self
    }
}

impl Deref for Diagnostic {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(Format::Short, Color::Never))
    }
}

impl std::error::Error for Diagnostic {}

/// Users' bytes with control characters and bytes that are not UTF-8 escaped.
pub struct Escaped<'a>(pub &'a [u8]);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (start, end, character) in self.0.char_indices() {
            let bytes = &self.0[start..end];
            if !bytes.is_utf8() {
                write!(f, "{}", bytes.escape_ascii())?;
            } else if character.is_control()
                || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
            {
                write!(f, "{}", character.escape_default())?;
            } else {
                f.write_char(character)?;
            }
        }
        Ok(())
    }
}

/// The name of a file as text shows it.
pub(crate) fn shown_file(file: &str) -> String {
    Escaped(&name::bytes(file)).to_string()
}

/// Users' bytes in a message: in backticks, escaped, and cropped.
pub(crate) struct Quoted<'a>(pub &'a [u8]);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const MAX_CHARACTERS: usize = 100;
        match self.0.char_indices().nth(MAX_CHARACTERS) {
            Some((end, ..)) => write!(f, "`{}...`", Escaped(&self.0[..end])),
            None => write!(f, "`{}`", Escaped(self.0)),
        }
    }
}

/// "1 argument", "2 arguments".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The candidate that `name` is most likely a slip for.
pub(crate) fn nearest<'a>(name: &[u8], candidates: impl Iterator<Item = &'a [u8]>) -> Option<&'a [u8]> {
    const MAX_LENGTH: usize = 200;
    let tolerance = (name.len() + 1) / 3;
    let wanted = name.get(..name.len().min(MAX_LENGTH))?.to_ascii_lowercase();
    candidates
        .filter(|known| {
            known.len() <= MAX_LENGTH && known.len().abs_diff(name.len()) <= tolerance && *known != name
        })
        .map(|known| {
            (strsim::osa_distance(&wanted.to_str_lossy(), &known.to_ascii_lowercase().to_str_lossy()), known)
        })
        .filter(|&(distance, _)| distance <= tolerance)
        .min()
        .map(|(_, known)| known)
}
