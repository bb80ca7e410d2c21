//! Sorts, sort symbols and function symbols.

use crate::ir::{self, Signature, SortConstructor, SortSymbolId, SymbolId};

/// A sort. Aliases are expanded, so the same sort may be reached many times within another.
#[derive(Clone, Copy)]
pub struct Sort<'a> {
    pub(crate) sort: ir::Sort,
    pub(crate) signature: &'a Signature,
}

/// What is at the top of a [`Sort`].
#[derive(Clone, Copy)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the standard documents its sorts")]
pub enum SortKind<'a> {
    Bool,
    Int,
    Real,
    /// TPTP's rationals.
    Rat,
    String,
    RegLan,
    RoundingMode,
    BitVec(u32),
    /// The widths of the exponent and of the significand.
    FloatingPoint(u32, u32),
    Array,
    /// The binary `->` of HO-Core.
    Map,
    /// A sort of a declared theory, by its identifier, such as `Seq` or `(_ FiniteField 7)`.
    Theory(&'a [u8]),
    /// A sort or a datatype that the script declares.
    Symbol(SortSymbol<'a>),
    /// Parameters of the same name are the same sort.
    Parameter(&'a [u8]),
}

impl<'a> Sort<'a> {
    pub(crate) fn new(sort: ir::Sort, signature: &'a Signature) -> Sort<'a> {
        Sort { sort: signature.sorts.canonical(sort), signature }
    }

    pub(super) fn all(sorts: &[ir::Sort], signature: &'a Signature) -> Vec<Sort<'a>> {
        sorts.iter().map(|&sort| Sort::new(sort, signature)).collect()
    }

    /// Its handle, for a [`Builder`](crate::problem::Builder).
    pub fn id(self) -> ir::Sort {
        self.sort
    }

    /// What is at its top.
    pub fn kind(self) -> SortKind<'a> {
        let Sort { sort, signature } = self;
        match signature.sorts.constructor(sort) {
            SortConstructor::Bool => SortKind::Bool,
            SortConstructor::Int => SortKind::Int,
            SortConstructor::Real => SortKind::Real,
            SortConstructor::Rat => SortKind::Rat,
            SortConstructor::String => SortKind::String,
            SortConstructor::RegLan => SortKind::RegLan,
            SortConstructor::RoundingMode => SortKind::RoundingMode,
            SortConstructor::BitVec(width) => SortKind::BitVec(width),
            SortConstructor::Float(exponent, significand)
            | SortConstructor::FloatSynonym(exponent, significand) => {
                SortKind::FloatingPoint(exponent, significand)
            }
            SortConstructor::Array => SortKind::Array,
            SortConstructor::Map => SortKind::Map,
            SortConstructor::Declared(_) => SortKind::Theory(signature.sort_identifier(sort).name),
            SortConstructor::Symbol(id) | SortConstructor::Alias(id) => {
                SortKind::Symbol(SortSymbol { id, signature })
            }
            SortConstructor::Parameter(index) => SortKind::Parameter(signature.sorts.parameter_name(index)),
        }
    }

    /// The sorts that its top is applied to.
    pub fn arguments(self) -> Vec<Sort<'a>> {
        Sort::all(self.signature.sorts.arguments(self.sort), self.signature)
    }
}

/// For sorts of the same statement or problem.
impl PartialEq for Sort<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.sort == other.sort
    }
}

/// A sort symbol of the script.
#[derive(Clone, Copy)]
pub struct SortSymbol<'a> {
    pub(crate) id: SortSymbolId,
    pub(crate) signature: &'a Signature,
}

/// How a [`SortSymbol`] came to be.
#[derive(Clone)]
#[non_exhaustive]
pub enum SortSymbolKind<'a> {
    /// By `declare-sort`.
    Declared,
    /// By `declare-sort-parameter`.
    Parameter,
    /// By `define-sort`, with its parameters and the sort that it stands for.
    Alias(Vec<Sort<'a>>, Sort<'a>),
    /// A datatype, with its constructors. Their parameters are the datatype's.
    Datatype(Vec<Symbol<'a>>),
}

impl<'a> SortSymbol<'a> {
    /// Its number among the sort symbols in scope, like [`Symbol::index`].
    pub fn index(self) -> usize {
        self.id.0 as usize
    }

    /// Its name, like [`Symbol::name`].
    pub fn name(self) -> &'a [u8] {
        ir::base_name(&self.signature.sort_symbol(self.id).name)
    }

    /// How many sorts it takes.
    pub fn arity(self) -> usize {
        self.signature.sort_symbol(self.id).arity as usize
    }

    /// How it came to be.
    pub fn kind(self) -> SortSymbolKind<'a> {
        let signature = self.signature;
        match &signature.sort_symbol(self.id).kind {
            ir::SortSymbolKind::Declared => SortSymbolKind::Declared,
            ir::SortSymbolKind::Parameter => SortSymbolKind::Parameter,
            ir::SortSymbolKind::Alias { parameters, body } => {
                SortSymbolKind::Alias(Sort::all(parameters, signature), Sort::new(*body, signature))
            }
            ir::SortSymbolKind::Datatype { constructors } => {
                SortSymbolKind::Datatype(constructors.iter().map(|&id| Symbol { id, signature }).collect())
            }
        }
    }
}

/// A function symbol of the script.
#[derive(Clone, Copy)]
pub struct Symbol<'a> {
    pub(crate) id: SymbolId,
    pub(crate) signature: &'a Signature,
}

/// How a [`Symbol`] came to be.
#[derive(Clone)]
#[non_exhaustive]
pub enum SymbolKind<'a> {
    /// By a declaration.
    Declared,
    /// By `define-fun`.
    Defined,
    /// By a recursive definition.
    Recursive,
    /// By `:named`.
    Label,
    /// A constructor, with its datatype and its selectors.
    Constructor(SortSymbol<'a>, Vec<Symbol<'a>>),
    /// A selector, with its constructor.
    Selector(Symbol<'a>),
}

impl<'a> Symbol<'a> {
    /// Its number among the symbols in scope, from 0. The number of a popped symbol is used again, except in a
    /// [`Problem`](crate::problem::Problem).
    pub fn index(self) -> usize {
        self.id.0 as usize
    }

    /// Its handle, for a [`Builder`](crate::problem::Builder).
    pub fn id(self) -> SymbolId {
        self.id
    }

    /// Its name. A fresh symbol may have the name of another, so tell symbols apart by [`Self::index`].
    pub fn name(self) -> &'a [u8] {
        ir::base_name(self.signature.name(self.id))
    }

    /// How it came to be.
    pub fn kind(self) -> SymbolKind<'a> {
        let (signature, symbol) = (self.signature, |id| Symbol { id, ..self });
        match signature.symbol(self.id).kind {
            ir::SymbolKind::Declared => SymbolKind::Declared,
            ir::SymbolKind::Defined => SymbolKind::Defined,
            ir::SymbolKind::Recursive => SymbolKind::Recursive,
            ir::SymbolKind::Label => SymbolKind::Label,
            ir::SymbolKind::Constructor(id) => SymbolKind::Constructor(
                SortSymbol { id, signature },
                signature.selectors(self.id).map(symbol).collect(),
            ),
            ir::SymbolKind::Selector(constructor) => SymbolKind::Selector(symbol(constructor)),
        }
    }

    /// Its sort parameters, if it is polymorphic.
    pub fn parameters(self) -> Vec<Sort<'a>> {
        Sort::all(self.signature.rank(self.id).parameters, self.signature)
    }

    /// The sorts of its arguments.
    pub fn arguments(self) -> Vec<Sort<'a>> {
        Sort::all(self.signature.rank(self.id).arguments, self.signature)
    }

    /// The sort of its result.
    pub fn result(self) -> Sort<'a> {
        Sort::new(self.signature.symbol(self.id).result, self.signature)
    }
}
