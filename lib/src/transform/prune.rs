//! Drops the declarations and definitions that nothing reaches.

use super::declarers::Declarers;
use super::held::{Release, Selection};
use super::{Item, Next, Pass};
use crate::diagnostic::Result;
use crate::eval::{Solution, analyse_recursion};
use crate::ir::{Command, Script, SortSymbolKind};

pub struct Prune {
    selection: Selection,
    release: Release,
    declarers: Declarers,
    /// The declarations of sorts and datatypes. A polymorphic formula speaks of them all, whatever it mentions.
    sorts: Vec<usize>,
    has_polymorphic_formula: bool,
}

impl Prune {
    pub fn new(script: &Script) -> Prune {
        let (selection, declarers, sorts) = Default::default();
        Prune { selection, release: Release::new(script), declarers, sorts, has_polymorphic_formula: false }
    }

    fn end_part(&mut self) {
        let are_used = std::mem::take(&mut self.has_polymorphic_formula);
        self.sorts.drain(..).filter(|_| are_used).for_each(|number| self.selection.reach(number));
    }
}

impl Pass for Prune {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let (statement, signature) = (item.statement, &script.signature);
        self.declarers.follow(&statement.command, signature);
        let is_optional = match statement.command {
            Command::DeclareSort(_) | Command::DeclareDatatypes(_) | Command::DeclareFun(_) => true,
            // `get-assignment` shows a label that nothing uses.
            Command::Define | Command::DefineRecursive if statement.terms.labels().next().is_some() => false,
            Command::Define => true,
            // One that has no solution makes every query unsatisfiable.
            Command::DefineRecursive => analyse_recursion(statement, signature) == Solution::Evident,
            _ => false,
        };
        if !is_optional {
            if statement.command == Command::Reset {
                self.end_part();
            }
            self.has_polymorphic_formula |= !statement.parameters.is_empty();
            self.declarers.needs(statement, signature, |number| self.selection.reach(number));
            return self.selection.hold(item, script);
        }
        self.declarers.needs(statement, signature, |number| self.selection.add_need(number));
        let number = self.selection.hold_optional(item, script)?;
        self.declarers.declare(statement, signature, number);
        let mut kinds = statement.sort_symbols().map(|id| &signature.sort_symbol(id).kind);
        if kinds.any(|kind| matches!(kind, SortSymbolKind::Declared | SortSymbolKind::Datatype { .. })) {
            self.sorts.push(number);
        }
        Ok(())
    }

    fn close(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        self.end_part();
        self.selection.replay(|bytes| self.release.send(bytes, next, script))?;
        self.release.end(next, script)
    }
}
