//! `--check-model`: our verdicts as Dolmen's errors.

use std::fs::File;
use std::io::{self, PipeReader, Read, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use dl::{Code, EvalOptions, Input, Status, Verdicts};
use dl_tools::Captured;
use serde_json::Value;

use crate::answers::{Answer, Answers};
use crate::reports::Failure;
use crate::stages::{self, Stage};
use crate::warnings::CHECK_PROOF;

pub fn check(stage: &Stage, problem: Input, response: &Input) -> Result<(), Failure> {
    let path = if let Input::File(path) = response { path } else { Path::new("/dev/stdin") };
    let (answers, mut options) = (Arc::default(), EvalOptions::new(response.clone()));
    // What can be read only once is looked at on its way.
    let is_read_once = path.exists() && !path.is_file() && !path.is_dir();
    let relay = is_read_once.then(|| relay(response, &answers)).transpose()?;
    if let Some((_, input @ Input::File(pipe))) = &relay {
        let name = if *response == Input::Stdin { "<stdin>".into() } else { Input::name_of(path) };
        stage.reports.alias(pipe, &name);
        options.model = input.clone();
    }
    options.verdicts = Verdicts::Json;
    let verdicts = Captured::default();
    let outcome = stage.run(problem, verdicts.clone(), |job| job.eval(options));
    let verdicts: Vec<Value> = verdicts.records();
    let is_skipped = |verdict: &Value| verdict["verdict"] == "skipped";
    match outcome {
        Ok(()) => {}
        Err(failure) if failure.mnemonic == Code::NoModel.name() && verdicts.iter().any(is_skipped) => {}
        Err(failure) => {
            return Err(renamed(failure, verdicts.iter().find_map(|verdict| verdict["reason"].as_str())));
        }
    }
    let mut answers = answers.lock().unwrap_or_else(PoisonError::into_inner);
    if relay.is_none() {
        let read = File::open(path).and_then(|mut file| io::copy(&mut file, &mut *answers));
        read.map_err(|error| Failure::io("read the response again", &error))?;
    }
    verdicts.iter().enumerate().try_for_each(|(query, verdict)| {
        let report = |what: &str| format!("the answer to query {} {what}", query + 1);
        let what = match (answers.get(query), is_skipped(verdict)) {
            (Some(Answer::Unsat), _) => {
                return stage.reports.warn(
                    CHECK_PROOF,
                    Status::INVALID,
                    &report("is `unsat`, which is not checked"),
                );
            }
            (_, true) => "has no model",
            (Some(Answer::Unknown), false) => "is not `sat`, so what follows it is no model",
            (Some(Answer::Sat) | None, false) => return Ok(()),
        };
        Err(Failure::new(Code::NoModel.name(), Status::INVALID, report(what)))
    })
}

/// Dolmen has an error for each reason of the verdict.
fn renamed(mut failure: Failure, reason: Option<&str>) -> Failure {
    if [Code::Undecided.name(), Code::BadValue.name()].contains(&failure.mnemonic) {
        failure.mnemonic = match reason {
            Some("missing-symbol") => "undefined-constant",
            Some("undefined-case") => "partial-dstr",
            Some("large-domain") => "fo-model",
            Some("wrong-extension") => "bad-extension",
            _ => failure.mnemonic,
        };
    }
    failure
}

/// Passes the response on through a pipe, and shows it to `answers` first.
fn relay(response: &Input, answers: &Arc<Mutex<Answers>>) -> Result<(PipeReader, Input), Failure> {
    let mut source: Box<dyn Read + Send> = match response {
        Input::File(path) => {
            Box::new(File::open(path).map_err(|error| Failure::io("open the response", &error))?)
        }
        _ => Box::new(io::stdin()),
    };
    let ((reader, mut writer, input), answers) = (stages::pipe()?, answers.clone());
    let copy = move || {
        let mut buffer = [0; 16 * 1024];
        // A response that cannot be read to its end is one that is cut short, and is reported as that.
        while let Ok(length @ 1..) = source.read(&mut buffer) {
            answers.lock().unwrap_or_else(PoisonError::into_inner).scan(&buffer[..length]);
            if writer.write_all(&buffer[..length]).is_err() {
                break;
            }
        }
    };
    // It is not waited for: a solver may keep its output open.
    std::thread::Builder::new().spawn(copy).map_err(|error| Failure::io("start a thread", &error))?;
    Ok((reader, input))
}
