//! `--check-model`: our verdicts as Dolmen's errors.
//!
//! Our verdict is `skipped` for any answer without a model, and we judge a model after any answer. Dolmen lets only
//! `unsat` pass without a model, and only `sat` with one.

use std::io;

use dl::{CheckedQuery, Code, EvalOptions, Input, Reason, SolverAnswer, Status, Verdict};

use crate::reports::Failure;
use crate::stages::Stage;
use crate::warnings::CHECK_PROOF;

pub fn check(stage: &Stage, problem: Input, response: Input) -> Result<(), Failure> {
    let mut queries = Vec::new();
    let outcome = stage.run(problem, io::sink(), |job| {
        let status;
        (queries, status) = job.verdicts(EvalOptions::new(response));
        status
    });
    let is_skipped = |query: &CheckedQuery| query.verdict == Verdict::Skipped;
    match outcome {
        Ok(()) => {}
        Err(failure) if failure.mnemonic == Code::NoModel.name() && queries.iter().any(is_skipped) => {}
        Err(failure) => return Err(renamed(failure, &queries)),
    }
    queries.iter().try_for_each(|query| {
        let report = |what: &str| format!("the answer to query {} {what}", query.number);
        let what = match query.answer {
            Some(SolverAnswer::Unsat) => {
                let message = report("is `unsat`, which is not checked");
                return stage.reports.warn(CHECK_PROOF, Status::INVALID, &message);
            }
            _ if is_skipped(query) => "has no model",
            Some(SolverAnswer::Sat) | None => return Ok(()),
            Some(_) => "is not `sat`, so what follows it is no model",
        };
        Err(Failure::new(Code::NoModel.name(), Status::INVALID, report(what)))
    })
}

/// Dolmen has an error for each reason of the verdict.
fn renamed(mut failure: Failure, queries: &[CheckedQuery]) -> Failure {
    let reason = queries.iter().find_map(|query| match &query.verdict {
        Verdict::Invalid(finding) | Verdict::Unknown(finding) => Some(finding.reason),
        Verdict::Valid | Verdict::Skipped => None,
    });
    if [Code::Undecided.name(), Code::BadValue.name()].contains(&failure.mnemonic) {
        failure.mnemonic = match reason {
            Some(Reason::MissingSymbol) => "undefined-constant",
            Some(Reason::UndefinedCase) => "partial-dstr",
            Some(Reason::LargeDomain) => "fo-model",
            Some(Reason::WrongExtension) => "bad-extension",
            _ => failure.mnemonic,
        };
    }
    failure
}
