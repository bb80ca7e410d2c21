//! `dl-eval`: a verdict on the model of each query.

mod held;
mod pipe;
mod query;
mod reader;
mod report;
mod responses;
mod sink;

use self::reader::Trouble;
use self::sink::EvalSink;
use super::typed::Recheck;
use super::{Failure, Input, Job};
use crate::diagnostic::{Code, Diagnostic, Status};

/// What is written for each query.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdicts {
    /// `valid`, `invalid`, `unknown` or `skipped`.
    #[default]
    Words,
    /// A JSON record, with the reason.
    Json,
    /// Nothing.
    Quiet,
}

/// The options of [`Job::eval`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EvalOptions {
    /// The solver's response, or its parsed stream.
    pub model: Input,
    /// Whether what a model leaves open gets default values.
    pub complete: bool,
    /// The work that one formula may take.
    pub max_steps: u64,
    /// What to write.
    pub verdicts: Verdicts,
}

impl EvalOptions {
    /// The default of `max_steps`, which takes a second or so.
    pub const MAX_STEPS: u64 = 50_000_000;

    /// The default options for judging the response `model`.
    pub fn new(model: Input) -> EvalOptions {
        EvalOptions { model, complete: false, max_steps: Self::MAX_STEPS, verdicts: Verdicts::default() }
    }
}

impl Job<'_> {
    /// Writes a verdict for each query of each script. The response answers the scripts in their order.
    pub fn eval(mut self, options: EvalOptions) -> Status {
        let is_stdin_shared = options.model == Input::Stdin && self.inputs.as_slice().contains(&Input::Stdin);
        let are_files =
            self.inputs.as_slice().iter().all(|input| pipe::is_regular_file(input).unwrap_or(false));
        let sink = match is_stdin_shared {
            true => {
                Err(Diagnostic::new(Code::Usage, "the problem and the model cannot both be standard input"))
            }
            false => EvalSink::new(options, self.output.clone(), self.inputs.len(), are_files),
        };
        match sink {
            Ok(sink) => self.judge(sink),
            Err(error) => {
                self.fail(&error);
                self.finish()
            }
        }
    }

    fn judge(mut self, mut sink: EvalSink) -> Status {
        self.run_typed(&mut sink, Recheck::OnRequest);
        sink.read_rest(self.failure.is_some());
        match sink.trouble.take() {
            Some(Trouble::Passed(status, code)) => self.failure = Some(Failure { status, code }),
            Some(Trouble::Error(error)) => {
                self.failure = None;
                self.fail(&error);
            }
            None => {}
        }
        if let Err(error) = sink.referee.held.finish() {
            self.fail(&error);
        }
        if self.failure.is_none()
            && let Err(error) = sink.conclude(&mut self)
        {
            self.fail(&error);
        }
        match self.finish() {
            Status::SUCCESS if sink.referee.has_invalid => Status::INVALID,
            Status::SUCCESS if sink.referee.has_unknown => Status::UNKNOWN,
            status => status,
        }
    }
}
