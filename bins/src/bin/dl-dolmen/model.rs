//! `--check-model`: our verdicts as Dolmen's errors.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use dl::{Code, EvalOptions, Input, Status, Verdicts};

use crate::reports::Failure;
use crate::stages::{self, Captured, Stage};
use crate::warnings::CHECK_PROOF;

/// A response with no model is short. A longer one is not taken for `unsat`.
const HEAD: usize = 1 << 20;

pub fn check(stage: &Stage, problem: Input, response: &Input) -> Result<(), Failure> {
    let path = if let Input::File(path) = response { path } else { Path::new("/dev/stdin") };
    let (head, mut options) = (Arc::default(), EvalOptions::new(response.clone()));
    // What can be read only once is copied on its way.
    let relay = (path.exists() && !path.is_file()).then(|| relay(response, &head)).transpose()?;
    if let Some((_, input @ Input::File(pipe))) = &relay {
        stage
            .reports
            .alias(pipe, &if *response == Input::Stdin { "<stdin>".into() } else { path.to_string_lossy() });
        options.model = input.clone();
    }
    options.verdicts = Verdicts::Json;
    let verdicts = Captured::default();
    let Err(mut failure) = stage.run(problem, verdicts.clone(), |job| job.eval(options)) else {
        return Ok(());
    };
    if failure.mnemonic == Code::NoModel.name() {
        let mut head = head.lock().unwrap_or_else(PoisonError::into_inner);
        let is_read = relay.is_some()
            || File::open(path).and_then(|file| file.take(HEAD as u64).read_to_end(&mut head)).is_ok();
        if is_read && head.len() < HEAD && says_only_unsat(&head) {
            return stage.reports.warn(
                CHECK_PROOF,
                Status::INVALID,
                "the answer is `unsat`, which is not checked",
            );
        }
    }
    if [Code::Undecided.name(), Code::BadValue.name()].contains(&failure.mnemonic) {
        failure.mnemonic = match verdicts.records().iter().find_map(|verdict| verdict["reason"].as_str()) {
            Some("missing-symbol") => "undefined-constant",
            Some("undefined-case") => "partial-dstr",
            Some("large-domain") => "fo-model",
            Some("wrong-extension") => "bad-extension",
            _ => failure.mnemonic,
        };
    }
    Err(failure)
}

fn says_only_unsat(response: &[u8]) -> bool {
    let has = |answer: &[u8]| response.split(u8::is_ascii_whitespace).any(|word| word == answer);
    has(b"unsat") && !has(b"sat") && !has(b"unknown")
}

/// Passes the response on through a pipe, and keeps its start in `head`.
fn relay(response: &Input, head: &Arc<Mutex<Vec<u8>>>) -> Result<(io::PipeReader, Input), Failure> {
    let mut source: Box<dyn Read + Send> = match response {
        Input::File(path) => {
            Box::new(File::open(path).map_err(|error| Failure::io("open the response", &error))?)
        }
        _ => Box::new(io::stdin()),
    };
    let ((reader, mut writer, input), head) = (stages::pipe()?, head.clone());
    let copy = move || {
        let mut buffer = [0; 16 * 1024];
        // A response that cannot be read to its end is one that is cut short, and is reported as that.
        while let Ok(length @ 1..) = source.read(&mut buffer) {
            let mut head = head.lock().unwrap_or_else(PoisonError::into_inner);
            let room = HEAD - head.len();
            head.extend(&buffer[..length.min(room)]);
            drop(head);
            if writer.write_all(&buffer[..length]).is_err() {
                break;
            }
        }
    };
    // It is not waited for: a solver may keep its output open.
    std::thread::Builder::new().spawn(copy).map_err(|error| Failure::io("start a thread", &error))?;
    Ok((reader, input))
}
