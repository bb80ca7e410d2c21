//! TPTP problems: FOF, TF0, TXF, TF1 and THF.
//!
//! Each statement is translated as it comes, into a draft that follows `push` and `pop`. At a query that is
//! wanted, the draft is the problem.

mod dialect;
mod facts;
mod generic;
mod guards;
mod lowering;
mod names;
mod number;
mod problem;
mod select;
mod support;
mod vocabulary;
mod writer;

use self::dialect::Dialect;
use self::problem::Problem;
use self::select::Select;
use super::{Queries, Target};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script};
use crate::output::Output;
use crate::syntax::Kind;
use crate::transform::{Item, Monomorphise, Next, Pass};

pub struct Printer {
    target: Target,
    queries: Queries,
    output: Output,
    has_begun: bool,
    problem: Problem,
    /// What `:status` says of the next query.
    is_satisfiable: Option<bool>,
    /// The comments above the one problem, once its query has come. It is written if the script is whole.
    header: Option<String>,
}

impl Pass for Printer {
    fn prerequisites(&self, _: &Script) -> Vec<Box<dyn Pass>> {
        let select = Box::new(Select::new(self.queries.clone()));
        if Dialect::of(self.target).is_polymorphic() {
            vec![select]
        } else {
            vec![select, Box::<Monomorphise>::default()]
        }
    }

    fn begin(&mut self, _: &mut Script) -> Result<()> {
        if std::mem::replace(&mut self.has_begun, true) && !matches!(self.queries, Queries::Split(_)) {
            let error = Diagnostic::new(
                Code::SeveralQueries,
                "a TPTP file holds one problem, and there is a second script",
            );
            return Err(error.hint("--split DIR writes a file for each query"));
        }
        self.problem = Problem::new(Dialect::of(self.target));
        Ok(())
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        match statement.command {
            // The signature goes on changing.
            Command::Request(Kind::Exit) => drop(self.problem.settle(script)?),
            ref command if command.is_query() => self.query(item, script)?,
            Command::SetInfo { key, value, .. } if statement.terms.text(key) == b":status" => {
                self.is_satisfiable = match value.map(|value| statement.terms.text(value.text)) {
                    Some(b"sat") => Some(true),
                    Some(b"unsat") => Some(false),
                    _ => None,
                };
            }
            _ => {
                self.problem.statement(item, script)?;
                // No `pop` can take this one back, so the rest of the script need not be read.
                if self.queries == Queries::Only && script.signature.depth() == 0 {
                    self.check()?;
                }
            }
        }
        Ok(())
    }

    fn end(&mut self, _: &mut Next, _: &mut Script) -> Result<()> {
        self.header.take().map_or(Ok(()), |header| self.problem.copy_to(&header, &self.output))
    }
}

impl Printer {
    pub fn new(target: Target, queries: Queries, output: Output) -> Printer {
        let (has_begun, problem, is_satisfiable, header) = Default::default();
        Printer { target, queries, output, has_begun, problem, is_satisfiable, header }
    }

    /// The query's own formulas come last, and do not stay asserted.
    fn query(&mut self, item: &Item, script: &mut Script) -> Result<()> {
        let before = self.problem.settle(script)?;
        self.problem.statement(item, script)?;
        self.check()?;
        let header = self.header(&item.statement.command, script)?;
        let Queries::Split(folder) = &self.queries else {
            self.header = Some(header);
            return Ok(());
        };
        let file = self.output.split().next_file(folder, &script.file, self.target.extension())?;
        self.problem.copy_to(&header, file.output())?;
        self.problem.restore(before).and_then(|()| file.commit())
    }

    fn check(&self) -> Result<()> {
        self.problem.facts.error.as_ref().map_or(Ok(()), |error| Err(error.clone()))
    }

    /// The comments above the problem. What they warn of is also reported.
    fn header(&mut self, query: &Command, script: &mut Script) -> Result<String> {
        let has_goal = matches!(query, Command::Goal(_));
        let stated = script.status.take().and_then(|status| status.is_satisfiable(has_goal));
        let status = self.is_satisfiable.take().or(stated).map(|answer| match (answer, has_goal) {
            (true, true) => "CounterSatisfiable",
            (false, true) => "Theorem",
            (true, false) => "Satisfiable",
            (false, false) => "Unsatisfiable",
        });
        let mut header = status.map_or_else(String::new, |status| format!("% Status   : {status}\n"));
        let warnings: Vec<Diagnostic> = self.problem.facts.warnings(&script.signature).collect();
        for warning in script.incompleteness.iter().chain(&warnings) {
            header.push_str("% Warning  : ");
            header.extend(
                warning.message.chars().map(|letter| if matches!(letter, ' '..='~') { letter } else { '?' }),
            );
            header.push('\n');
        }
        warnings.into_iter().try_for_each(|warning| script.findings.warn(Code::Incomplete, || warning))?;
        Ok(header)
    }
}
