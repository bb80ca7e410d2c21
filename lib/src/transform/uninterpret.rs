//! Takes away the meaning of arrays, of datatypes or of defined symbols, and leaves declarations in their place.
//!
//! [`Axiomatise`](super::axioms::Axiomatise) must have said as much of the first two as axioms can.

use super::graph::Graph;
use super::images::{Dropped, OwnNames};
use super::mirror::Mirror;
use super::{Builder, Item, Next, Pass, definitions};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Formula, Script, Sharing, Statement};

pub struct Uninterpret {
    dropped: Dropped,
    mirror: Mirror,
}

impl Uninterpret {
    pub fn new(dropped: Dropped) -> Uninterpret {
        Uninterpret { dropped, mirror: Mirror::without(dropped) }
    }
}

/// The equation of each definition of a statement.
fn equations(statement: &Statement, script: &mut Script) -> Result<Vec<Statement>> {
    if let Some(place) = statement.excludes_axioms(&script.signature) {
        return Err(Diagnostic::new(Code::Inexpressible, format!("no axiom can stand for a term {place}")));
    }
    let mut graph = Graph::over(statement);
    for definition in &statement.definitions {
        let (builder, bindings) = (
            &mut Builder::new(&mut graph, &mut script.signature),
            statement.terms.list(definition.variables),
        );
        definitions::define(builder, definition.symbol, bindings, definition.body)?;
    }
    let equation = |term| {
        let command = Command::Assert(Formula { name: None, term });
        let assertion = Statement { command, parameters: graph.parameters.clone(), ..Statement::default() };
        assertion.with_roots(&graph.terms, &[term], Sharing::None)
    };
    Ok(graph.roots.iter().map(|root| equation(root.term)).collect())
}

impl Pass for Uninterpret {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, source_map) = (item.statement, item.source_map);
        self.mirror.follow(&statement.command, &script.signature, &mut OwnNames)?;
        if let Some(id) = self.mirror.take_new_sort() {
            self.mirror.lend(script, |script| {
                next.emit(&Command::DeclareSort(id).into(), &source_map.start(), script)
            })?;
        }
        let axioms = match (&statement.command, self.dropped) {
            (Command::DeclareDatatypes(_), Dropped::Datatypes) => Vec::new(),
            (Command::Define | Command::DefineRecursive, Dropped::Definitions) => {
                equations(statement, script)?
            }
            _ => return self.mirror.hand_on(statement, source_map, next, script),
        };
        let sorts = statement.sort_symbols().map(Command::DeclareSort);
        let commands: Vec<Command> =
            sorts.chain(statement.symbols(&script.signature).map(Command::DeclareFun)).collect();
        for command in commands {
            self.mirror.hand_on(&command.into(), &source_map.start(), next, script)?;
        }
        axioms.iter().try_for_each(|axiom| self.mirror.hand_on(axiom, source_map, next, script))
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.mirror.lend(script, |script| next.end(script))
    }
}
