//! What is found out about one file: a line of `--json` and of a results file.

use std::fmt;

use dl::{Diagnostic, Format, Position, Severity, Status};
use dl_tools::{escaped, shown_name};
use serde::{Deserialize, Serialize};

use crate::github::OLD_COMMAND;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Strict,
    Lenient,
    #[default]
    Failed,
}

#[derive(Serialize, Deserialize)]
pub struct Record {
    pub file: String,
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The file is number `index` of the `total` in the run called `run`.
    pub index: u64,
    pub total: u64,
    pub run: String,
    /// How many files of the run's folders were not checked.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub passed_over: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

impl Record {
    pub fn line(&self) -> Vec<u8> {
        let line = serde_json::to_string(self).expect("a record has no map, and no writer that can fail");
        (line.replace(OLD_COMMAND, "##\\u005b") + "\n").into_bytes()
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Outcome {
    pub verdict: Verdict,
    pub status: u8,
    /// Known only of a file that does not pass strictly.
    pub language: Option<String>,
    pub declared: Option<String>,
    pub logic: Option<String>,
    pub declared_is_minimal: Option<bool>,
    /// Why the verdict is not the next better one.
    pub cause: Option<Note>,
    pub diagnostics: Vec<Note>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<Model>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fingerprint: Option<String>,
}

/// What `--models` has found.
#[derive(Serialize, Deserialize)]
pub struct Model {
    pub verdict: ModelVerdict,
    pub response: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ModelVerdict {
    Valid,
    Invalid,
    Unknown,
    Skipped,
    Error,
    Missing,
}

impl ModelVerdict {
    /// What the summary says of the files that have it.
    pub fn description(self) -> &'static str {
        match self {
            ModelVerdict::Valid => "have a valid model",
            ModelVerdict::Invalid => "have an invalid model",
            ModelVerdict::Unknown => "have a model that cannot be judged",
            ModelVerdict::Skipped => "have a response with no model",
            ModelVerdict::Error => "have a response that cannot be read",
            ModelVerdict::Missing => "have no response",
        }
    }
}

impl Outcome {
    /// A failure that is about the file as a whole.
    pub fn failure(file: &str, code: &str, status: Status, message: &str) -> Outcome {
        let note = Note {
            severity: Level::Error,
            code: code.into(),
            message: escaped(message),
            file: file.into(),
            at: None,
            end: None,
            hints: Vec::new(),
        };
        Outcome { status: status.0, cause: Some(note.clone()), diagnostics: vec![note], ..Outcome::default() }
    }

    /// The diagnostics of a [failure](Self::failure) as text.
    pub fn render(&self, format: Format) -> String {
        let render = |note: &Note| match format {
            Format::Json => format!("{}\n", serde_json::json!(note)),
            Format::Short => {
                format!("{}: {}[{}]: {}\n", note.place(), note.severity, note.code, note.message)
            }
            _ => format!("{}[{}]: {}\n --> {}\n", note.severity, note.code, note.message, note.place()),
        };
        self.diagnostics.iter().map(render).collect()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Level::Error { "error" } else { "warning" })
    }
}

/// A diagnostic that can be read back.
#[derive(Clone, Serialize, Deserialize)]
pub struct Note {
    pub severity: Level,
    pub code: String,
    pub message: String,
    pub file: String,
    pub at: Option<[u64; 2]>,
    pub end: Option<[u64; 2]>,
    pub hints: Vec<String>,
}

impl Note {
    pub fn new(diagnostic: &Diagnostic, file: &str) -> Note {
        let pair = |position: Position| [position.line, position.column];
        let related = diagnostic.related.iter().map(|(span, what)| format!("{what} at {}", span.start));
        Note {
            severity: if diagnostic.severity == Severity::Error { Level::Error } else { Level::Warning },
            code: diagnostic.code.name().into(),
            message: diagnostic.message.clone(),
            file: diagnostic.file.as_deref().unwrap_or(file).into(),
            at: diagnostic.span.map(|span| pair(span.start)),
            end: diagnostic.span.map(|span| pair(span.end)),
            hints: related.chain(diagnostic.hints.iter().cloned()).collect(),
        }
    }

    /// `FILE:LINE:COLUMN`, or as much of it as is known.
    pub fn place(&self) -> String {
        let file = shown_name(&self.file);
        self.at.map_or(file.clone(), |[line, column]| format!("{file}:{line}:{column}"))
    }
}
