//! What the tools share: their options, their standard streams, and the one way out of the process.

mod arguments;
mod help;
pub mod limits;
mod memory;
mod options;
mod stdio;

use std::ffi::OsString;
use std::io::{IsTerminal, Write};
use std::process::ExitCode;

use argh::{ArgsInfo, FromArgs};
use dl::{Code, Diagnostic, Input, Job, Options, Status};

pub use self::arguments::{Parsed, parse, path, path_of};
use self::memory::LastWords;
pub use self::options::{ColorChoice, Shared, warning_policy};
pub use self::stdio::{Reporter, escaped, output, print, shown, shown_name};

/// A filter, given as its parsed command line.
pub trait Tool: FromArgs + ArgsInfo {
    /// The name of the executable.
    const NAME: &'static str;

    /// Whether a run with these arguments writes a stream, in which a failure must travel.
    fn writes_stream(arguments: &[String]) -> bool;

    /// The options that all tools have.
    fn shared(&self) -> Shared<'_>;

    /// Sets the options of reading and typing.
    fn configure(&self, options: &mut Options);

    /// Runs the job. An error is one of usage, unless it is a [`Diagnostic`].
    fn run(&self, job: Job) -> anyhow::Result<Status>;
}

/// The whole of a tool's `main`.
pub fn main<T: Tool>() -> ExitCode {
    let mut reporter = Reporter::default();
    let raw: Vec<_> = std::env::args_os().skip(1).collect();
    let status = run::<T>(&raw, &mut reporter).unwrap_or_else(|error| {
        let error = diagnose(T::NAME, error);
        reporter.report(&error);
        // If even this cannot be written, the next stage finds its input empty and says so.
        let _ = std::io::stdout().write_all(&last_record::<T>(&raw, &error));
        error.code.status()
    });
    ExitCode::from(status.0)
}

/// What tells the next stage of `error`, if there is one to tell.
fn last_record<T: Tool>(raw: &[OsString], error: &Diagnostic) -> Vec<u8> {
    let arguments: Vec<String> = raw.iter().map(|argument| argument.to_string_lossy().into_owned()).collect();
    let is_read = T::writes_stream(&arguments) && !std::io::stdout().is_terminal();
    if is_read { dl::error_record(error) } else { Vec::new() }
}

/// The diagnostic that `error` is, or else an error in the usage of `tool`.
pub fn diagnose(tool: &str, error: anyhow::Error) -> Diagnostic {
    error.downcast().unwrap_or_else(|error| {
        Diagnostic::new(Code::Usage, format!("{error:#}")).hint(format!("see `{tool} --help`"))
    })
}

fn run<T: Tool>(raw: &[OsString], reporter: &mut Reporter) -> anyhow::Result<Status> {
    let (tool, files) = match parse::<T>(T::NAME, raw)? {
        Parsed::Run(tool, files) => (tool, files),
        Parsed::Print(text) => return Ok(stdio::print(&text)?),
    };
    let shared = tool.shared();
    *reporter = Reporter::new(shared.report, shared.color);
    let exhausted = Diagnostic::new(Code::LimitReached, "the memory is exhausted");
    let (stderr, stdout) = (reporter.render(&exhausted), last_record::<T>(raw, &exhausted));
    LastWords { stderr, stdout, status: Status::LIMIT.0 }.leave();
    let mut options = Options::default();
    options.warnings = warning_policy(shared.warn, shared.max_warn)?;
    options.reads_ahead = true;
    tool.configure(&mut options);
    let input =
        |file: std::path::PathBuf| if file.as_os_str() == "-" { Input::Stdin } else { Input::File(file) };
    let inputs = if files.is_empty() { vec![Input::Stdin] } else { files.into_iter().map(input).collect() };
    tool.run(Job::new(inputs, options, stdio::output(), |diagnostic| reporter.report(diagnostic)))
}
