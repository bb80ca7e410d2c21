//! A TPTP file holds one problem, so this pass leaves out the queries that are not wanted.

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Script, Statement};
use crate::print::Queries;
use crate::source::{Position, SourceMap};
use crate::syntax::Kind;
use crate::transform::{Item, Next, Pass, unchecked};

/// How many queries the error for having several names.
const MAX_LISTED: usize = 10;

#[derive(Default)]
pub struct Select {
    queries: Queries,
    count: u64,
    /// Where the first few queries are.
    positions: Vec<Position>,
    /// The `:status` of the next query.
    status: Option<Statement>,
    /// Whether the one problem has had its query.
    is_complete: bool,
    has_exited: bool,
}

impl Select {
    pub fn new(queries: Queries) -> Select {
        Select { queries, ..Select::default() }
    }

    fn query(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.count += 1;
        self.positions.extend((self.positions.len() < MAX_LISTED).then_some(item.source_map.at));
        let status = self.status.take();
        if self.is_complete {
            return Ok(());
        }
        if matches!(self.queries, Queries::Nth(wanted) if wanted != self.count) {
            return keep_labels(item, next, script);
        }
        self.is_complete = !matches!(self.queries, Queries::Split(_));
        status.iter().chain([item.statement]).try_for_each(|it| next.emit(it, item.source_map, script))
    }

    /// A script with no query is the problem of its assertions.
    fn finish(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        if self.count > 0 || self.queries != Queries::Only {
            return Ok(());
        }
        self.query(&Item::new(&Command::CheckSat.into(), &SourceMap::default()), next, script)
    }

    fn several_queries(&self) -> Diagnostic {
        let list: Vec<String> =
            self.positions.iter().zip(1..).map(|(at, number)| format!("{number} at {at}")).collect();
        let others = if self.count > MAX_LISTED as u64 { ", ..." } else { "" };
        let message = format!(
            "a TPTP problem has one query, and this script has {}: {}{others}",
            self.count,
            list.join(", ")
        );
        let error = Diagnostic::new(Code::SeveralQueries, message).at(self.positions[1].into());
        error.hint("--query N translates one of them, and --split DIR writes a file for each")
    }
}

/// Passes over a statement that is no part of the problem. A later one may still use its labels, and
/// `get-value` declares those without asserting anything.
fn keep_labels(item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
    let statement = item.statement;
    if statement.terms.labels().next().is_none() {
        return Ok(());
    }
    let mut inquiry = statement.clone();
    inquiry.command = Command::GetValue(inquiry.terms.store_list(&statement.roots()));
    next.emit(&inquiry, item.source_map, script)
}

impl Pass for Select {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        match statement.command {
            _ if self.has_exited => Ok(()),
            // The signature goes on changing, so this cannot wait for the end.
            Command::Request(Kind::Exit) => {
                self.has_exited = true;
                self.finish(next, script).and_then(|()| next.forward(item, script))
            }
            Command::Solver(_) | Command::Unchecked(_) if !self.is_complete => {
                Err(unchecked(statement, item.source_map, "write TPTP"))
            }
            ref command if command.is_query() => self.query(item, next, script),
            _ if self.is_complete => Ok(()),
            Command::SetInfo { key, .. } if statement.terms.text(key) == b":status" => {
                self.status = Some(statement.clone());
                Ok(())
            }
            Command::GetValue(_) => keep_labels(item, next, script),
            _ => next.forward(item, script),
        }
    }

    fn end(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.queries.check_count(self.count)?;
        if self.queries == Queries::Only && self.count > 1 {
            return Err(self.several_queries().in_file(&script.file));
        }
        self.finish(next, script)
    }
}
