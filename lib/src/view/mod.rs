//! Typed statements, for programs that use `dl` as their front end.
//!
//! [`Job::read`](crate::Job::read) lends each statement as a [`Statement`]. Every language arrives in this
//! one form, with SMT-LIB's names for the theories' symbols. Names are bytes, since not all input is UTF-8.
//!
//! Terms can be a million levels deep, so walk them with a stack of your own, or go through
//! [`Statement::nodes`].

mod sort;
mod term;

pub use self::sort::{Sort, SortKind};
pub use self::term::{Head, Term};
use crate::ir::{self, Command, Signature, SortSymbolId, SymbolId, TermId};
use crate::source::Position;

/// A typed statement. It has had its effect on the symbols in scope.
#[derive(Clone, Copy)]
pub struct Statement<'a> {
    pub(crate) statement: &'a ir::Statement,
    pub(crate) signature: &'a Signature,
    pub(crate) at: Position,
}

impl<'a> Statement<'a> {
    /// Its kind, as `stmt` has it in the typed stream: `assert`, `declare-fun`, `goal` and so on.
    pub fn kind(self) -> &'static str {
        self.statement.kind(self.signature).name()
    }

    /// Where it starts.
    pub fn at(self) -> Position {
        self.at
    }

    /// The number of levels of a `push` or a `pop`.
    pub fn levels(self) -> Option<u64> {
        if let Command::Push(levels) | Command::Pop(levels) = self.statement.command {
            Some(levels)
        } else {
            None
        }
    }

    /// The names of the sorts that it declares or defines.
    pub fn sorts(self) -> Vec<&'a [u8]> {
        self.sort_symbols().map(|id| &*self.signature.sort_symbol(id).name).collect()
    }

    /// The symbols that it declares or defines. A datatype's are each constructor, then its selectors.
    pub fn symbols(self) -> Vec<Symbol<'a>> {
        let declared = if let Command::DeclareFun(id) = self.statement.command { Some(id) } else { None };
        let defined = self.statement.definitions.iter().map(|definition| definition.symbol);
        let members = self.sort_symbols().flat_map(|id| self.signature.members(id));
        declared
            .into_iter()
            .chain(defined)
            .chain(members)
            .map(|id| Symbol { id, signature: self.signature })
            .collect()
    }

    /// Its formula, its assumptions, the terms that it asks about, or the body of each of its definitions.
    pub fn terms(self) -> Vec<Term<'a>> {
        match &self.statement.command {
            Command::Assert(formula) | Command::Goal(formula) => vec![self.term(formula.term)],
            Command::CheckSatAssuming(list) | Command::GetValue(list) => self.list(*list),
            _ => self.statement.definitions.iter().map(|definition| self.term(definition.body)).collect(),
        }
    }

    /// The [`Head::Binding`]s of each of its definitions.
    pub fn variables(self) -> Vec<Vec<Term<'a>>> {
        self.statement.definitions.iter().map(|definition| self.list(definition.variables)).collect()
    }

    /// All its nodes in the order of [`Term::index`], each after those that it refers to.
    pub fn nodes(self) -> impl ExactSizeIterator<Item = Term<'a>> {
        (0..self.statement.terms.nodes().len() as u32).map(move |index| self.term(TermId(index)))
    }

    fn sort_symbols(self) -> impl Iterator<Item = SortSymbolId> {
        let ids = match &self.statement.command {
            Command::DeclareSort(id) => id.0..id.0 + 1,
            Command::DeclareDatatypes(ids) => ids.clone(),
            _ => 0..0,
        };
        ids.map(SortSymbolId)
    }

    fn term(self, id: TermId) -> Term<'a> {
        Term { id, terms: &self.statement.terms, signature: self.signature }
    }

    fn list(self, list: ir::List) -> Vec<Term<'a>> {
        self.statement.terms.list(list).iter().map(|&id| self.term(id)).collect()
    }
}

/// A function symbol of the script.
#[derive(Clone, Copy)]
pub struct Symbol<'a> {
    id: SymbolId,
    signature: &'a Signature,
}

impl<'a> Symbol<'a> {
    /// Its number among the symbols in scope, from 0. The number of a popped symbol is used again.
    pub fn index(self) -> usize {
        self.id.0 as usize
    }

    /// Its name, which no other symbol in scope has.
    pub fn name(self) -> &'a [u8] {
        self.signature.name(self.id)
    }

    /// Whether it is the constructor of a datatype.
    pub fn is_constructor(self) -> bool {
        matches!(self.signature.symbol(self.id).kind, ir::SymbolKind::Constructor(_))
    }

    /// The sorts of its arguments.
    pub fn arguments(self) -> impl ExactSizeIterator<Item = Sort<'a>> {
        self.signature.rank(self.id).arguments.iter().map(move |&sort| Sort::new(sort, self.signature))
    }

    /// The sort of its result.
    pub fn result(self) -> Sort<'a> {
        Sort::new(self.signature.symbol(self.id).result, self.signature)
    }
}
