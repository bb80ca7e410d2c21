//! Uses `dl` as a solver's front end: reads a problem in any language, prints it, and judges a model of it.
//!
//!     cargo run --example front_end examples/schedule.smt2 examples/schedule.rsmt2

use std::io::stdout;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use dl::view::Statement;
use dl::{EvalOptions, Input, Job, Options, PrintOptions, Status, Target};

fn job(problem: &Path) -> Job<'static> {
    let inputs = vec![Input::File(problem.into())];
    Job::new(inputs, Options::default(), Box::new(stdout()), |found| eprintln!("{found}"))
}

/// A statement is only lent, so a solver builds its own terms here.
fn describe(statement: Statement) {
    for symbol in statement.symbols() {
        println!("% {} takes {} arguments", String::from_utf8_lossy(symbol.name()), symbol.arguments().len());
    }
    if statement.kind() == "assert" {
        println!("% line {} asserts a term of {} nodes", statement.at().line, statement.nodes().len());
    }
}

fn main() -> ExitCode {
    let mut paths = std::env::args_os().skip(1).map(PathBuf::from);
    let Some(problem) = paths.next() else {
        eprintln!("usage: front_end PROBLEM [MODEL]");
        return ExitCode::FAILURE;
    };

    let mut status = job(&problem).read(describe);
    if status == Status::SUCCESS {
        let mut options = PrintOptions::default();
        options.target = Target::Tf0;
        status = job(&problem).print(options);
    }
    if let (Status::SUCCESS, Some(model)) = (status, paths.next()) {
        status = job(&problem).eval(EvalOptions::new(Input::File(model)));
    }
    ExitCode::from(status.0)
}
