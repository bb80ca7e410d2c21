//! The jobs that a command line stands for.

use std::io::{self, PipeWriter, Write};
use std::path::Path;
use std::thread;

use dl::{Diagnostic, Input, Job, LogicOptions, Options, PrintOptions, Status};

use crate::arguments::{Dolmen, Files};
use crate::model;
use crate::reports::{Failure, Reports};
use crate::warnings::Warnings;

type Outcome = Result<(), Failure>;

/// The settings that jobs share.
#[derive(Clone)]
pub struct Stage<'a> {
    options: Options,
    pub reports: &'a Reports<'a>,
}

impl Stage<'_> {
    pub fn run(
        &self,
        input: Input,
        output: impl Write + 'static,
        work: impl FnOnce(Job) -> Status,
    ) -> Outcome {
        self.reports
            .watch(|report| work(Job::new(vec![input], self.options.clone(), Box::new(output), report)))
    }

    /// For a second look at a script that has been checked.
    fn hushed(&self) -> Self {
        let mut stage = self.clone();
        stage.options.submission = Default::default();
        stage.options.warnings.apply("-all").expect("it names every warning");
        stage
    }
}

/// `first | second`. An error of the second is about what the first had got past, so it is the earlier one.
fn joined(
    first: impl FnOnce(PipeWriter) -> Outcome + Send,
    second: impl FnOnce(Input) -> Outcome,
) -> Outcome {
    let (reader, writer) = io::pipe().map_err(|error| Failure::io("make a pipe", &error))?;
    thread::scope(|scope| {
        let first = thread::Builder::new().spawn_scoped(scope, || first(writer));
        let first = first.map_err(|error| Failure::io("start a thread", &error))?;
        // The second job closes the pipe when it ends, so that the first cannot wait for it.
        let second = second(Input::reader("<pipe>", reader));
        let first = first.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        match second {
            Err(failure) if failure.is_silent() && failure.status != Status::CLOSED_PIPE => {
                first.and(Err(failure))
            }
            second => second.and(first),
        }
    })
}

pub fn run(tool: &Dolmen, files: &Files, warnings: &Warnings, reports: &Reports) -> Outcome {
    let mut stage = Stage { options: tool.options(warnings), reports };
    let has_result = files.target.is_some() || tool.compute_logic;
    let is_read_twice = tool.check_model && has_result;
    stage.options.preludes = tool.prelude.iter().map(|path| prelude(path, is_read_twice)).collect();
    let input = files.problem.clone();
    if !tool.typing {
        return check_untyped(tool, &stage, input);
    }
    if tool.check_model {
        model::check(&stage, input.clone(), files.response.clone())?;
        if !has_result {
            return Ok(());
        }
        stage = stage.hushed();
    }
    let mut logic = LogicOptions::default();
    logic.check = true;
    let Some(target) = files.target else {
        let finish = |job: Job| if has_result { job.logic(logic) } else { job.validate() };
        return stage.run(input, dl_tools::output(), finish);
    };
    let mut options = PrintOptions::default();
    options.target = target;
    // For a language that declares no logic, the printer chooses one itself.
    if !(target.is_smtlib() && files.language.is_smtlib()) {
        return stage.run(input, dl_tools::output(), |job| job.print(options));
    }
    let mut printer = stage.clone();
    (printer.options.logic, printer.options.submission, printer.options.preludes) = Default::default();
    joined(
        |pipe| stage.run(input, pipe, |job| job.set_logic_checked()),
        |input| printer.run(input, dl_tools::output(), |job| job.print(options)),
    )
}

/// A prelude that comes through a pipe is kept in memory if two jobs need it.
fn prelude(path: &Path, is_read_twice: bool) -> Input {
    match (is_read_twice && !path.is_file()).then(|| std::fs::read(path)) {
        Some(Ok(text)) => Input::bytes(&Input::name_of(path), text),
        _ => Input::File(path.into()),
    }
}

/// Headers and the order of commands are checked along with typing, so typing is done and what it finds is dropped.
fn check_untyped(tool: &Dolmen, stage: &Stage, input: Input) -> Outcome {
    if !(tool.check_flow || tool.check_headers) {
        return stage.run(input, io::sink(), |job| job.parse());
    }
    let mut options = stage.options.clone();
    options.keep_going = true;
    stage.reports.watch(|report| {
        let report = |found: &Diagnostic| {
            if found.code.status() != Status::TYPING {
                report(found);
            }
        };
        let status = Job::new(vec![input], options, Box::new(io::sink()), report).validate();
        if status == Status::TYPING { Status::SUCCESS } else { status }
    })
}
