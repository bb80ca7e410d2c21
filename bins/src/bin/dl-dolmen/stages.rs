//! The jobs that a command line stands for. Those that feed one another are joined by pipes, as in a shell.

use std::io::{self, PipeReader, PipeWriter, Write};
use std::os::fd::AsRawFd;
use std::thread;

use dl::{Diagnostic, Input, Job, LogicOptions, Options, PrintOptions, Status};
use dl_tools::Captured;
use serde_json::Value;

use crate::arguments::{Dolmen, Files, is_smtlib};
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

pub fn pipe() -> Result<(PipeReader, PipeWriter, Input), Failure> {
    let (reader, writer) = io::pipe().map_err(|error| Failure::io("make a pipe", &error))?;
    let input = Input::File(format!("/dev/fd/{}", reader.as_raw_fd()).into());
    Ok((reader, writer, input))
}

/// `first | second`. An error of the second is about what the first had got past, so it is the earlier one.
fn joined(
    first: impl FnOnce(PipeWriter) -> Outcome + Send,
    second: impl FnOnce(Input) -> Outcome,
) -> Outcome {
    let (reader, writer, input) = pipe()?;
    thread::scope(|scope| {
        let first = thread::Builder::new().spawn_scoped(scope, || first(writer));
        let first = first.map_err(|error| Failure::io("start a thread", &error))?;
        let second = second(input);
        drop(reader);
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
    let prelude = read_preludes(tool, files, &stage)?;
    let with_problem = |stage: &Stage, work: &dyn Fn(Input) -> Outcome| match prelude.is_empty() {
        true => work(files.problem.clone()),
        false => joined(
            |pipe| {
                stage.run(files.problem.clone(), Prefaced { pipe, prelude: prelude.clone() }, |job| {
                    job.parse()
                })
            },
            work,
        ),
    };
    if !tool.typing {
        return with_problem(&stage, &|input| check_untyped(tool, &stage, input));
    }
    let has_result = files.target.is_some() || tool.compute_logic;
    if tool.check_model {
        with_problem(&stage, &|input| model::check(&stage, input, &files.response))?;
        if !has_result {
            return Ok(());
        }
        stage = stage.hushed();
    }
    with_problem(&stage, &|input| {
        let mut logic = LogicOptions::default();
        logic.check = true;
        let Some(target) = files.target else {
            let finish = |job: Job| if has_result { job.logic(logic) } else { job.validate() };
            return stage.run(input, dl_tools::output(), finish);
        };
        let mut options = PrintOptions::default();
        options.target = target;
        // For a language that declares no logic, the printer chooses one itself.
        if !(target.is_smtlib() && is_smtlib(files.language)) {
            return stage.run(input, dl_tools::output(), |job| job.print(options));
        }
        let mut printer = stage.clone();
        (printer.options.logic, printer.options.submission) = Default::default();
        joined(
            |pipe| stage.run(input, pipe, |job| job.set_logic_checked()),
            |input| printer.run(input, dl_tools::output(), |job| job.print(options)),
        )
    })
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

/// The statements of the preludes, as records that name their files in the way that included ones do.
fn read_preludes(tool: &Dolmen, files: &Files, stage: &Stage) -> Result<Vec<u8>, Failure> {
    let (mut stage, mut statements) = (stage.clone(), Vec::new());
    stage.options.language = Some(files.language);
    for path in &tool.prelude {
        let stream = Captured::default();
        stage.run(Input::File(path.clone()), stream.clone(), |job| job.parse())?;
        for mut record in stream
            .records::<Value>()
            .into_iter()
            .filter(|record| record["stmt"] != "begin" && record["stmt"] != "end")
        {
            if record["file"].is_null() {
                record["file"] = Input::name_of(path).into();
            }
            statements.extend(format!("{record}\n").bytes());
        }
    }
    Ok(statements)
}

/// Puts the prelude after the first record of a stream.
struct Prefaced {
    pipe: PipeWriter,
    /// Empty once it is written.
    prelude: Vec<u8>,
}

impl Write for Prefaced {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(end) = bytes.iter().position(|&byte| byte == b'\n').filter(|_| !self.prelude.is_empty())
        else {
            return self.pipe.write(bytes);
        };
        self.pipe.write_all(&bytes[..=end])?;
        self.pipe.write_all(&std::mem::take(&mut self.prelude))?;
        Ok(end + 1)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.pipe.flush()
    }
}
