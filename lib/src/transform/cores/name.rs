//! Labels each assertion, so that a solver can name it in a core.

use super::labels_of;
use crate::diagnostic::Result;
use crate::ir::{Command, Formula, Head, Rank, Script, Sort, Statement, SymbolKind};
use crate::source::Origin;
use crate::stream::write_number;
use crate::transform::{Item, Next, Pass};

#[derive(Default)]
pub struct NameAssertions {
    /// How many assertions there have been.
    count: u64,
    name: Vec<u8>,
    labelled: Statement,
}

impl Pass for NameAssertions {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let statement = item.statement;
        let Command::Assert(Formula { name, term }) = statement.command else {
            return next.forward(item, script);
        };
        self.count += 1;
        // A polymorphic assertion stands for many, and its instances would lose the label.
        if !statement.parameters.is_empty() || labels_of(statement).next().is_some() {
            return next.forward(item, script);
        }
        self.name.clear();
        self.name.extend_from_slice(name.map_or(b"assertion_", |name| statement.terms.text(name)));
        if name.is_none() {
            write_number(&mut self.name, self.count);
        }
        let rank = Rank { parameters: &[], arguments: &[], result: Sort::BOOL };
        let label = script.signature.fresh_symbol(&self.name, SymbolKind::Label, rank, item.source_map.at);
        self.labelled.copy_from(statement);
        let terms = &mut self.labelled.terms;
        let named = terms.add(Head::Named(label), Sort::BOOL, &[], Origin::STATEMENT);
        let term = terms.add(Head::Annotated, Sort::BOOL, &[term, named], Origin::STATEMENT);
        self.labelled.command = Command::Assert(Formula { name, term });
        next.emit(&self.labelled, item.source_map, script)
    }
}
