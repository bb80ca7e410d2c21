//! Terms and their parts.

use super::{Sort, Symbol};
use crate::ir::{self, Builtin, Signature, TermId, Terms};

/// A node of a statement: a term, or a part of one such as a binding.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub(super) id: TermId,
    pub(super) terms: &'a Terms,
    pub(super) signature: &'a Signature,
}

/// What a [`Term`] is. Each variant says what the term's arguments are, unless they are plainly that.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Head<'a> {
    /// A theory's symbol by its SMT-LIB name, with its indices. Applications keep all their arguments, and an
    /// integer that stands for a real has its `to_real`.
    Theory(&'static str, &'a [u32]),
    /// `(_ divisible n)`, with the digits of `n`.
    Divisible(&'a [u8]),
    /// A symbol of the script.
    Symbol(Symbol<'a>),
    /// `(_ is constructor)`
    Tester(Symbol<'a>),
    /// A use of the variable that this binding introduces.
    Variable(Term<'a>),
    /// A numeral or a decimal. The term's sort tells an integer from a real.
    Number(&'a [u8]),
    /// `#x...`, `#b...`, or the value in decimal digits.
    BitVector(&'a [u8]),
    /// The characters of a string constant, with its `\u` escapes still in them.
    String(&'a [u8]),
    /// `let`, `forall`, `exists` or `lambda`: bindings, then the body.
    Binder(&'static str),
    /// A variable's name. Under `let`, its one argument is the value.
    Binding(&'a [u8]),
    /// The term to match, then its cases.
    Match,
    /// A binding for each field of the constructor, or one for the whole term; then the body.
    Case(Option<Symbol<'a>>),
    /// A term, then its attributes.
    Annotated,
    /// `:named`, with the label that it declares.
    Named(Symbol<'a>),
    /// `:pattern`, with its terms.
    Pattern,
    /// Any other attribute, in SMT-LIB's syntax.
    Attribute(&'a [u8]),
}

impl<'a> Term<'a> {
    /// Its number within the statement, from 0.
    pub fn index(self) -> usize {
        self.id.0 as usize
    }

    /// What it is.
    pub fn head(self) -> Head<'a> {
        let (terms, symbol) = (self.terms, |id| Symbol { id, signature: self.signature });
        match terms[self.id].head {
            ir::Head::Builtin(Builtin::Divisible, indices) => Head::Divisible(terms.divisor(indices)),
            ir::Head::Builtin(builtin, ref indices) => {
                Head::Theory(builtin.name(), &indices[..builtin.index_count()])
            }
            ir::Head::Symbol(id, _) => Head::Symbol(symbol(id)),
            ir::Head::Tester(id) => Head::Tester(symbol(id)),
            ir::Head::Variable(id) => Head::Variable(Term { id, ..self }),
            ir::Head::Number(text) => Head::Number(terms.text(text)),
            ir::Head::BitVector(text) => Head::BitVector(terms.text(text)),
            ir::Head::String(text) => Head::String(terms.text(text)),
            ir::Head::Let => Head::Binder("let"),
            ir::Head::Forall => Head::Binder("forall"),
            ir::Head::Exists => Head::Binder("exists"),
            ir::Head::Lambda => Head::Binder("lambda"),
            ir::Head::Binding(name, _) => Head::Binding(terms.text(name)),
            ir::Head::Match => Head::Match,
            ir::Head::Case(constructor) => Head::Case(constructor.map(symbol)),
            ir::Head::Annotated => Head::Annotated,
            ir::Head::Named(label) => Head::Named(symbol(label)),
            ir::Head::Pattern => Head::Pattern,
            ir::Head::Attribute(text) => Head::Attribute(terms.text(text)),
        }
    }

    /// Its sort. A binding has its variable's.
    pub fn sort(self) -> Sort<'a> {
        Sort::new(self.terms.sort(self.id), self.signature)
    }

    /// The nodes right under it.
    pub fn arguments(self) -> impl DoubleEndedIterator<Item = Term<'a>> + ExactSizeIterator {
        self.terms.arguments(&self.terms[self.id]).iter().map(move |&id| Term { id, ..self })
    }
}
