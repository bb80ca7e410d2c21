//! `dl-dolmen`: Dolmen's command line, statuses and minimal reports.

mod arguments;
mod catalogue;
mod mnemonic;
mod model;
mod reports;
mod spelling;
mod stages;
mod supervisor;
mod warnings;

use std::process::ExitCode;

use dl::{Code, Status};
use dl_tools::{Parsed, limits};

use self::arguments::{Dolmen, Files};
use self::reports::{Failure, Reports};
use self::warnings::Warnings;

const NAME: &str = "dl-dolmen";

/// Dolmen's status for a command line that it does not take.
const BAD_USAGE: Status = Status(124);

fn run() -> anyhow::Result<Status> {
    let (arguments, confined) = limits::arguments();
    let (tool, paths) = match dl_tools::parse::<Dolmen>(NAME, &spelling::respell(&arguments)?)? {
        Parsed::Run(tool, paths) => (tool, paths),
        Parsed::Print(text) => return Ok(dl_tools::print(&text)?),
    };
    let warnings = Warnings::new(tool.strict, &tool.warn)?;
    match (tool.list, &tool.doc) {
        (true, Some(_)) => anyhow::bail!("--list does not go with --doc"),
        (true, None) => return Ok(dl_tools::print(&catalogue::list(&warnings))?),
        (false, Some(name)) => return Ok(dl_tools::print(&catalogue::doc(name, &warnings)?)?),
        (false, None) => {}
    }
    let files = Files::new(&tool, paths)?;
    let reports = Reports::new(&tool, confined.unwrap_or(tool.color), &warnings);
    let result = match confined {
        None => supervisor::supervise(&tool, &files),
        Some(_) => tool
            .limits()
            .enforce()
            .map_err(|error| Failure::io("set the limits", &error))
            .and_then(|watch| watch.timed(|| stages::run(&tool, &files, &warnings, &reports))),
    };
    Ok(reports.conclude(result))
}

fn main() -> ExitCode {
    let status = run().unwrap_or_else(|error| {
        let error = dl_tools::diagnose(NAME, error);
        dl_tools::Reporter::default().report(&error);
        if error.code == Code::Usage { BAD_USAGE } else { error.code.status() }
    });
    ExitCode::from(status.0)
}
