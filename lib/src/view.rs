//! The first release's view of typed statements. It is a layer over [`crate::typed`], which supersedes it.
#![allow(missing_docs, reason = "it is hidden from the documentation")]

use crate::ir::{self, Command};
use crate::source::Position;
use crate::typed;

#[derive(Clone, Copy)]
pub struct Statement<'a>(pub(crate) typed::Statement<'a>);
#[derive(Clone, Copy)]
pub struct Symbol<'a>(typed::Symbol<'a>);
#[derive(Clone, Copy, PartialEq)]
pub struct Sort<'a>(typed::Sort<'a>);
#[derive(Clone, Copy)]
pub struct Term<'a>(typed::Term<'a>);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SortKind<'a> {
    Theory(&'static str),
    BitVec(u32),
    Float(u32, u32),
    Declared(&'a [u8]),
    Parameter(&'a [u8]),
}

#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Head<'a> {
    Theory(&'static str, &'a [u32]),
    Divisible(&'a [u8]),
    Symbol(Symbol<'a>),
    Tester(Symbol<'a>),
    Variable(Term<'a>),
    Number(&'a [u8]),
    BitVector(&'a [u8]),
    String(&'a [u8]),
    Binder(&'static str),
    Binding(&'a [u8]),
    Match,
    Case(Option<Symbol<'a>>),
    Annotated,
    Named(Symbol<'a>),
    Pattern,
    Attribute(&'a [u8]),
    DeclaredTheory(&'a [u8]),
}

impl<'a> Statement<'a> {
    pub fn kind(self) -> &'static str {
        self.0.statement.kind(self.0.signature).name()
    }

    pub fn at(self) -> Position {
        self.0.at()
    }

    pub fn levels(self) -> Option<u64> {
        if let Command::Push(levels) | Command::Pop(levels) = self.0.statement.command {
            Some(levels)
        } else {
            None
        }
    }

    pub fn sorts(self) -> Vec<&'a [u8]> {
        self.0.statement.sort_symbols().map(|id| &*self.0.signature.sort_symbol(id).name).collect()
    }

    pub fn symbols(self) -> Vec<Symbol<'a>> {
        let signature = self.0.signature;
        self.0.statement.symbols(signature).map(|id| Symbol(typed::Symbol { id, signature })).collect()
    }

    pub fn terms(self) -> Vec<Term<'a>> {
        let roots = self.0.statement.roots().into_iter().map(|id| Term(self.0.term(id)));
        roots.filter(|root| !matches!(root.head(), Head::Binding(_))).collect()
    }

    pub fn variables(self) -> Vec<Vec<Term<'a>>> {
        let ir::Statement { definitions, terms, .. } = self.0.statement;
        definitions
            .iter()
            .map(|it| terms.list(it.variables).iter().map(|&id| Term(self.0.term(id))).collect())
            .collect()
    }

    pub fn nodes(self) -> impl ExactSizeIterator<Item = Term<'a>> {
        self.0.nodes().map(Term)
    }
}

impl<'a> Symbol<'a> {
    pub fn index(self) -> usize {
        self.0.index()
    }

    pub fn name(self) -> &'a [u8] {
        self.0.name()
    }

    pub fn is_constructor(self) -> bool {
        matches!(self.0.kind(), typed::SymbolKind::Constructor(..))
    }

    pub fn arguments(self) -> impl ExactSizeIterator<Item = Sort<'a>> {
        self.0.arguments().into_iter().map(Sort)
    }

    pub fn result(self) -> Sort<'a> {
        Sort(self.0.result())
    }
}

impl<'a> Sort<'a> {
    pub fn kind(self) -> SortKind<'a> {
        match self.0.kind() {
            typed::SortKind::BitVec(width) => SortKind::BitVec(width),
            typed::SortKind::FloatingPoint(exponent, significand) => SortKind::Float(exponent, significand),
            typed::SortKind::Symbol(symbol) => SortKind::Declared(symbol.name()),
            typed::SortKind::Theory(identifier) => SortKind::Declared(identifier),
            typed::SortKind::Parameter(name) => SortKind::Parameter(name),
            _ => SortKind::Theory(self.0.signature.sorts.constructor(self.0.sort).name().unwrap_or_default()),
        }
    }

    pub fn arguments(self) -> impl ExactSizeIterator<Item = Sort<'a>> {
        self.0.arguments().into_iter().map(Sort)
    }
}

impl<'a> Term<'a> {
    pub fn index(self) -> usize {
        self.0.index()
    }

    pub fn head(self) -> Head<'a> {
        use typed::Head as New;
        match self.0.head() {
            New::Operator(operator, indices) => Head::Theory(operator.name(), indices),
            New::Divisible(digits) => Head::Divisible(digits),
            New::Theory(identifier) => Head::DeclaredTheory(identifier),
            New::Symbol(symbol, _) => Head::Symbol(Symbol(symbol)),
            New::Tester(symbol) => Head::Tester(Symbol(symbol)),
            New::Variable(binding) => Head::Variable(Term(binding)),
            New::Number(text) => Head::Number(text),
            New::BitVector(text) => Head::BitVector(text),
            New::String(text) => Head::String(text),
            New::Let => Head::Binder("let"),
            New::Forall => Head::Binder("forall"),
            New::Exists => Head::Binder("exists"),
            New::Lambda => Head::Binder("lambda"),
            New::Binding(name) => Head::Binding(name),
            New::Match => Head::Match,
            New::Case(constructor) => Head::Case(constructor.map(Symbol)),
            New::Annotated => Head::Annotated,
            New::Named(label) => Head::Named(Symbol(label)),
            New::Pattern => Head::Pattern,
            New::Attribute(text) => Head::Attribute(text),
        }
    }

    pub fn sort(self) -> Sort<'a> {
        Sort(self.0.sort())
    }

    pub fn arguments(self) -> impl DoubleEndedIterator<Item = Term<'a>> + ExactSizeIterator {
        self.0.arguments().map(Term)
    }
}
