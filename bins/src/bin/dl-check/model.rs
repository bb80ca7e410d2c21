//! `--models`: the verdict on the response to one problem.

use std::path::{Component, Path, PathBuf};

use dl::{CheckedQuery, Code, Diagnostic, EvalOptions, Input, Mode, Severity, SolverAnswer, Status, Verdict};
use dl_tools::shown;

use crate::check::{FileChecker, job};
use crate::record::{Model, ModelVerdict, Note, Outcome};

const EXTENSION: &str = "rsmt2";

/// Where the response to `problem` may be: its path under `folder`, with an extension added or in place of its own.
fn candidates(folder: &Path, problem: &Path) -> [PathBuf; 2] {
    let names = problem.components().filter(|component| matches!(component, Component::Normal(_)));
    let path = folder.join(names.collect::<PathBuf>());
    let plain = if dl::DraftFile::is_plain(problem) { path.clone() } else { path.with_extension("") };
    [path.with_added_extension(EXTENSION), plain.with_extension(EXTENSION)]
}

/// The gravest verdict of a run.
fn overall(queries: &[CheckedQuery], status: Status) -> ModelVerdict {
    let has = |is_it: fn(&Verdict) -> bool| queries.iter().any(|query| is_it(&query.verdict));
    match status {
        _ if has(|it| matches!(it, Verdict::Invalid(_))) => ModelVerdict::Invalid,
        Status::SUCCESS => ModelVerdict::Valid,
        Status::UNKNOWN if has(|it| matches!(it, Verdict::Unknown(_))) => ModelVerdict::Unknown,
        Status::UNKNOWN => ModelVerdict::Skipped,
        Status::LIMIT => ModelVerdict::Unknown,
        _ => ModelVerdict::Error,
    }
}

impl FileChecker {
    /// An outcome with nothing but the model's verdict, status and diagnostics, and those as text.
    pub fn judge(&self, folder: &Path, path: &Path, mode: Mode) -> (Outcome, String) {
        let (file, candidates) = (Input::name_of(path), candidates(folder, path));
        let Some(response) = candidates.iter().find(|candidate| candidate.is_file()) else {
            let [added, replaced] = candidates.map(|candidate| shown(&candidate));
            let message = format!("there is no response `{added}` or `{replaced}`");
            let (mut outcome, text) = self.refuse(&file, Code::MissingResponse, &message);
            outcome.model = Some(Model { verdict: ModelVerdict::Missing, response: None });
            return (outcome, text);
        };
        let (options, mut diagnostics) = (self.options_after_check(mode), Vec::new());
        let (queries, status) = job(path, options, |found| diagnostics.push(found.clone()))
            .verdicts(EvalOptions::new(Input::File(response.clone())));
        let verdict = overall(&queries, status);
        let owes_none =
            |query: &CheckedQuery| matches!(query.answer, Some(SolverAnswer::Unsat | SolverAnswer::Unknown));
        let name = Input::name_of(response);
        let model = Some(Model { verdict, response: Some(name.clone()) });
        if verdict == ModelVerdict::Skipped {
            let (outcome, text) = match queries.iter().all(owes_none) {
                true => Default::default(),
                false => self.refuse(
                    &name,
                    Code::NoModel,
                    "the response has no model, and is not `unsat` or `unknown`",
                ),
            };
            return (Outcome { model, ..outcome }, text);
        }
        // The problem's own warnings have been shown.
        diagnostics.retain(|found: &Diagnostic| {
            found.severity == Severity::Error
                || found.file.as_deref() == Some(&name)
                || matches!(found.code.status(), Status::INVALID | Status::UNKNOWN)
        });
        let outcome = Outcome {
            status: status.0,
            diagnostics: diagnostics.iter().map(|found| Note::new(found, &name)).collect(),
            model,
            ..Outcome::default()
        };
        (outcome, self.render(&diagnostics))
    }
}
