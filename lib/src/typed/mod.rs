//! Typed statements, for programs that use `dl` as their front end.
//!
//! Every language arrives in this one form, with its overloads resolved and nothing left out. Names are bytes,
//! since not all input is UTF-8. Terms can be a million levels deep, so walk them with a stack of your own, or go
//! through [`Statement::nodes`].

mod command;
mod symbol;
mod term;

pub use self::command::{Command, Definition, Value};
pub use self::symbol::{Sort, SortKind, SortSymbol, SortSymbolKind, Symbol, SymbolKind};
pub use self::term::{Head, Term};
use crate::ir::{self, Signature};
pub use crate::ir::{Builtin as Operator, Sort as SortId, SymbolId, TermId};
use crate::source::{Position, SourceMap};

/// A typed statement. It has had its effect on the symbols in scope.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub(crate) statement: &'a ir::Statement,
    pub(crate) signature: &'a Signature,
    pub(crate) source_map: &'a SourceMap,
}

impl<'a> Statement<'a> {
    /// Where it starts.
    pub fn at(self) -> Position {
        self.source_map.at
    }

    /// The file that it is from, if that is an included one.
    pub fn included_file(self) -> Option<&'a str> {
        self.source_map.file.as_deref()
    }

    /// Its sort parameters. A formula holds for all their instances.
    pub fn parameters(self) -> Vec<Sort<'a>> {
        Sort::all(&self.statement.parameters, self.signature)
    }

    /// All its nodes in the order of [`Term::index`], each after those that it refers to.
    pub fn nodes(self) -> impl ExactSizeIterator<Item = Term<'a>> {
        self.statement.terms.ids(0).map(move |id| self.term(id))
    }

    pub(crate) fn term(self, id: ir::TermId) -> Term<'a> {
        Term { id, terms: &self.statement.terms, signature: self.signature }
    }
}
