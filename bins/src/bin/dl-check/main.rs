//! `dl-check`: a verdict on each of many files, and a summary.

mod arguments;
mod check;
mod github;
mod list;
mod model;
mod pool;
mod record;
mod report;
mod results;
mod spool;
mod summary;

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::ensure;
use dl::{Code, Diagnostic, Status};
use dl_tools::{Parsed, Reporter, limits};

use self::arguments::Check;
use self::list::List;
use self::report::Report;
use self::results::Results;

const NAME: &str = "dl-check";

/// Turns a failure to do `what` into its diagnostic.
fn cannot(what: impl AsRef<str>) -> impl Fn(io::Error) -> Diagnostic {
    move |error| Diagnostic::cannot(what.as_ref(), &error)
}

fn check(tool: &Check, paths: &[PathBuf]) -> anyhow::Result<Status> {
    let list = List::collect(paths, tool.null, &tool.fingerprint()?)?;
    let note = summary::passed_over(list.run.passed_over).map_or(String::new(), |note| format!(": {note}"));
    ensure!(list.run.total > 0, "there is no file to check{note}");
    let (run, share) = (list.run.clone(), tool.shard.count(list.run.total));
    let mut entries = list.entries(tool.shard)?;
    let mut report = Report::new(tool, share);
    let mut results = tool.results.as_deref().map(Results::open).transpose()?;
    if let Some(results) = &mut results {
        let resumed = results.resume(&run.id, &mut entries, |record| report.add(record, ""))?;
        report.resumed(resumed);
    }
    pool::check(tool, &run, entries, |record, diagnostics| {
        results.as_mut().map_or(Ok(()), |results| results.append(record))?;
        report.add(record, diagnostics)
    })?;
    Ok(report.finish(0, run.passed_over)?)
}

fn summarize(tool: &Check, paths: &[PathBuf]) -> anyhow::Result<Status> {
    let merged = results::merge(paths)?;
    let (mut report, missing) = (Report::new(tool, merged.len()), merged.missing());
    let passed_over = merged.passed_over();
    merged.each(|record| report.add(record, ""))?;
    Ok(report.finish(missing, passed_over)?)
}

fn run(reporter: &mut Reporter) -> anyhow::Result<Status> {
    let (arguments, confined) = limits::arguments();
    let (tool, mut paths) = match dl_tools::parse::<Check>(NAME, &arguments)? {
        Parsed::Run(tool, paths) => (tool, paths),
        Parsed::Print(text) => return Ok(dl_tools::print(&text)?),
    };
    *reporter = Reporter::new(tool.report.format(), tool.color);
    tool.validate()?;
    if paths.is_empty() {
        ensure!(!io::stdin().is_terminal(), "name files or folders, or pipe in a list of them");
        paths.push("-".into());
    }
    match confined {
        Some(color) => pool::serve(&tool, color.resolve()),
        None if tool.summarize => summarize(&tool, &paths),
        None => check(&tool, &paths),
    }
}

fn main() -> ExitCode {
    let mut reporter = Reporter::default();
    let status = run(&mut reporter).unwrap_or_else(|error| {
        let error = dl_tools::diagnose(NAME, error);
        if error.code != Code::ClosedPipe {
            reporter.report(&error);
        }
        error.code.status()
    });
    ExitCode::from(status.0)
}
