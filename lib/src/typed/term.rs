//! Terms and their parts.

use super::{Operator, Sort, Symbol};
use crate::ir::{self, Signature, TermId, Terms};

/// A node of a statement: a term, or a part of one such as a binding.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub(crate) id: TermId,
    pub(crate) terms: &'a Terms,
    pub(crate) signature: &'a Signature,
}

/// What a [`Term`] is. Each variant says what the term's arguments are, unless they are plainly that.
#[derive(Clone)]
#[non_exhaustive]
pub enum Head<'a> {
    /// A symbol of the standard's theories, with its indices. Applications keep all their arguments.
    Operator(Operator, &'a [u32]),
    /// `(_ divisible n)`, with the digits of `n`.
    Divisible(&'a [u8]),
    /// A function of a declared theory, by its identifier, such as `str.rev` or `(_ iand 8)`.
    Theory(&'a [u8]),
    /// A symbol of the script, with a sort for each of its parameters.
    Symbol(Symbol<'a>, Vec<Sort<'a>>),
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
    /// Bindings that have a value, then the body. They bind in parallel.
    Let,
    /// Bindings, then the body.
    Forall,
    /// Bindings, then the body.
    Exists,
    /// Bindings, then the body.
    Lambda,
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
    /// Any other attribute, or a term of `get-value` that has an abstract value in it, in SMT-LIB's syntax.
    Attribute(&'a [u8]),
}

impl<'a> Term<'a> {
    /// Its number within the statement, from 0.
    pub fn index(self) -> usize {
        self.id.0 as usize
    }

    /// Its handle, for a [`Builder`](crate::problem::Builder).
    pub fn id(self) -> TermId {
        self.id
    }

    /// What it is.
    pub fn head(self) -> Head<'a> {
        let (terms, symbol) = (self.terms, |id| Symbol { id, signature: self.signature });
        match terms[self.id].head {
            ir::Head::Builtin(Operator::Divisible, indices) => Head::Divisible(terms.divisor(indices)),
            ir::Head::Builtin(Operator::Declared, indices) => Head::Theory(terms.identifier(indices)),
            ir::Head::Builtin(operator, ref indices) => {
                Head::Operator(operator, &indices[..operator.index_count()])
            }
            ir::Head::Symbol(id, sorts) => {
                Head::Symbol(symbol(id), Sort::all(terms.sorts(sorts), self.signature))
            }
            ir::Head::Tester(id) => Head::Tester(symbol(id)),
            ir::Head::Variable(id) => Head::Variable(Term { id, ..self }),
            ir::Head::Number(text) => Head::Number(terms.text(text)),
            ir::Head::BitVector(text) => Head::BitVector(terms.text(text)),
            ir::Head::String(text) => Head::String(terms.text(text)),
            ir::Head::Let => Head::Let,
            ir::Head::Forall => Head::Forall,
            ir::Head::Exists => Head::Exists,
            ir::Head::Lambda => Head::Lambda,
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
