//! `dl-reduce`: a small file on which a command does what it does on a large one.

#[cfg(unix)]
mod arguments;
#[cfg(unix)]
mod behaviour;
#[cfg(unix)]
mod interrupt;
#[cfg(unix)]
mod pool;
#[cfg(unix)]
mod process;
#[cfg(unix)]
mod session;

use std::process::ExitCode;

use dl_tools::Reporter;

const NAME: &str = "dl-reduce";

#[cfg(unix)]
fn run(reporter: &mut Reporter) -> anyhow::Result<dl::Status> {
    use dl_tools::Parsed;

    let raw: Vec<_> = std::env::args_os().skip(1).collect();
    process::become_command(&raw);
    let (own, command) = raw.split_at(raw.iter().position(|argument| argument == "--").unwrap_or(raw.len()));
    let (tool, files) = match dl_tools::parse::<arguments::Reduce>(NAME, own)? {
        Parsed::Run(tool, files) => (tool, files),
        Parsed::Print(text) => return Ok(dl_tools::print(&text)?),
    };
    *reporter = tool.reporter();
    session::reduce(&tool, &files, command.get(1..).unwrap_or_default(), reporter)
        .map(|()| dl::Status::SUCCESS)
}

#[cfg(not(unix))]
fn run(_: &mut Reporter) -> anyhow::Result<dl::Status> {
    anyhow::bail!("{NAME} needs the process groups of Unix")
}

fn main() -> ExitCode {
    let mut reporter = Reporter::default();
    let status = run(&mut reporter).unwrap_or_else(|error| {
        let error = dl_tools::diagnose(NAME, error);
        if error.code != dl::Code::ClosedPipe {
            reporter.report(&error);
        }
        error.code.status()
    });
    ExitCode::from(status.0)
}
