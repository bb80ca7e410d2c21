//! `dl-eval`: a verdict on the model of each query.

mod held;
mod pipe;
mod query;
mod reader;
mod report;
mod responses;
mod writer;

use self::reader::ResponseError;
pub use self::report::{CheckedQuery, SolverAnswer};
use self::writer::VerdictWriter;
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
    pub fn eval(self, options: EvalOptions) -> Status {
        self.evaluate(options, None).1
    }

    /// Like [`Job::eval`], but it gives the verdicts with the status of the run, and writes nothing.
    pub fn verdicts(self, options: EvalOptions) -> (Vec<CheckedQuery>, Status) {
        self.evaluate(options, Some(Vec::new()))
    }

    fn evaluate(
        mut self,
        options: EvalOptions,
        values: Option<Vec<CheckedQuery>>,
    ) -> (Vec<CheckedQuery>, Status) {
        self.pathless.extend(options.model.path().is_none().then(|| options.model.name()));
        let is_stdin_shared = options.model == Input::Stdin && self.inputs.as_slice().contains(&Input::Stdin);
        let are_files = self.inputs.as_slice().iter().all(|input| pipe::is_whole(input).unwrap_or(false));
        let writer = match is_stdin_shared {
            true => {
                Err(Diagnostic::new(Code::Usage, "the problem and the model cannot both be standard input"))
            }
            false => VerdictWriter::new(options, self.output.clone(), self.inputs.len(), are_files),
        };
        match writer {
            Ok(mut writer) => {
                writer.queries.held.values = values;
                let status = self.check_models(&mut writer);
                (writer.queries.held.values.unwrap_or_default(), status)
            }
            Err(error) => {
                self.fail(&error);
                (Vec::new(), self.finish())
            }
        }
    }

    fn check_models(mut self, writer: &mut VerdictWriter) -> Status {
        self.options.rewrites.clear();
        self.run_typed(writer, Recheck::OnRequest);
        writer.read_rest(self.failure.is_some());
        match writer.failure.take() {
            Some(ResponseError::Passed(status, code)) => self.failure = Some(Failure { status, code }),
            Some(ResponseError::Error(error)) => {
                self.failure = None;
                self.fail(&error);
            }
            None => {}
        }
        if let Err(error) = writer.queries.held.finish() {
            self.fail(&error);
        }
        if self.failure.is_none()
            && let Err(error) = writer.conclude(&mut self)
        {
            self.fail(&error);
        }
        match self.finish() {
            Status::SUCCESS if writer.queries.has_invalid => Status::INVALID,
            Status::SUCCESS if writer.queries.has_unknown => Status::UNKNOWN,
            status => status,
        }
    }
}
