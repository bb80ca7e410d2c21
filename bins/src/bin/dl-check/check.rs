//! The verdict on one file: a strict pass, and a lenient one if that fails.

use std::io;
use std::path::Path;

use dl::{Code, Color, Diagnostic, Format, Input, Job, MinimalLogic, Mode, Options, Severity, Status};

use crate::record::{Note, Outcome, Verdict};

pub struct FileChecker {
    pub options: Options,
    /// Whether passing leniently is enough.
    pub is_lenient: bool,
    pub takes_fingerprints: bool,
    /// How diagnostics are shown, if they are.
    pub style: Option<(Format, Color)>,
}

struct Pass {
    status: Status,
    answer: Option<MinimalLogic>,
    diagnostics: Vec<Diagnostic>,
}

impl Pass {
    fn error(&self) -> Option<&Diagnostic> {
        self.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error)
    }
}

impl FileChecker {
    /// The outcome, and its diagnostics as text.
    pub fn check(&self, path: &Path) -> (Outcome, String) {
        let file = Input::name_of(path);
        let refuse = |code: Code, message: &str| self.refuse(&file, code, message);
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            return match path.read_dir() {
                Err(error) if path.is_dir() => refuse(Code::Io, &format!("cannot read the folder: {error}")),
                _ => refuse(Code::Io, "this is not a regular file, and may have to be read twice"),
            };
        }
        let strict = self.pass(path, Mode::Strict);
        let lenient = (strict.status != Status::SUCCESS).then(|| self.pass(path, Mode::Lenient));
        let last = lenient.as_ref().unwrap_or(&strict);
        // A typed stream is not checked again, and does not say here how strictly it was.
        if last.status == Status::SUCCESS && last.answer.as_ref().is_none_or(|answer| *answer.file != file) {
            return refuse(Code::Usage, "this is a stream, not source text");
        }
        let (verdict, cause, shown) = match &lenient {
            None => (Verdict::Strict, None, &strict),
            Some(lenient) if lenient.status != Status::SUCCESS => (Verdict::Failed, lenient.error(), lenient),
            Some(lenient) => {
                (Verdict::Lenient, strict.error(), if self.is_lenient { lenient } else { &strict })
            }
        };
        let mut outcome = if verdict == Verdict::Strict { Outcome::default() } else { self.identify(path) };
        outcome.verdict = verdict;
        outcome.status = shown.status.0;
        outcome.cause = cause.map(|error| Note::new(error, &file));
        outcome.diagnostics = shown.diagnostics.iter().map(|found| Note::new(found, &file)).collect();
        if let Some(answer) = &last.answer {
            outcome.logic = Some(answer.logic.to_string());
            outcome.declared.clone_from(&answer.declared);
            outcome.declared_is_minimal = answer.declared.is_some().then_some(answer.declared_is_minimal);
        }
        if self.takes_fingerprints && verdict != Verdict::Failed {
            let options = self.options_after_check(if verdict == Verdict::Strict {
                Mode::Strict
            } else {
                Mode::Lenient
            });
            let mut errors = Vec::new();
            let (fingerprints, status) =
                job(path, options, |found| errors.push(found.clone())).fingerprints();
            outcome.fingerprint = fingerprints.first().map(ToString::to_string);
            // It must not pass for a file that has no duplicate.
            if let Some(error) =
                errors.iter().find(|it| status != Status::SUCCESS && it.severity == Severity::Error)
            {
                return refuse(error.code, &error.message);
            }
        }
        (outcome, self.render(&shown.diagnostics))
    }

    /// The options for reading a file again that has passed in `mode`.
    pub fn options_after_check(&self, mode: Mode) -> Options {
        let mut options = self.options.clone();
        (options.mode, options.submission, options.keep_going) = (mode, Default::default(), false);
        options
    }

    /// A failure that is about the file as a whole.
    pub fn refuse(&self, file: &str, code: Code, message: &str) -> (Outcome, String) {
        let outcome = Outcome::failure(file, code.name(), code.status(), message);
        let text = self.style.map(|(format, _)| outcome.render(format)).unwrap_or_default();
        (outcome, text)
    }

    pub fn render(&self, diagnostics: &[Diagnostic]) -> String {
        let render =
            |(format, color)| diagnostics.iter().map(|found| found.render(format, color) + "\n").collect();
        self.style.map(render).unwrap_or_default()
    }

    fn pass(&self, path: &Path, mode: Mode) -> Pass {
        let (mut options, mut diagnostics) = (self.options.clone(), Vec::new());
        options.mode = mode;
        let (logics, status) = job(path, options, |found| diagnostics.push(found.clone())).minimal_logics();
        Pass { status, answer: logics.into_iter().next(), diagnostics }
    }

    /// An outcome with nothing but the language and the declared logic, which a pass that fails does not give.
    pub fn identify(&self, path: &Path) -> Outcome {
        let preamble = job(path, self.options.clone(), |_| {}).preamble();
        let language = preamble.as_ref().map(|preamble| preamble.language.to_string());
        Outcome { language, declared: preamble.and_then(|preamble| preamble.logic), ..Outcome::default() }
    }
}

pub fn job<'a>(path: &Path, options: Options, report: impl FnMut(&Diagnostic) + 'a) -> Job<'a> {
    Job::new(vec![Input::File(path.into())], options, Box::new(io::sink()), report)
}
