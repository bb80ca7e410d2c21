//! Sorts, with their aliases expanded.

use crate::ir::{self, Signature, SortConstructor};

/// A sort. Aliases are expanded, so the same sort may be reached many times within another.
#[derive(Clone, Copy)]
pub struct Sort<'a> {
    sort: ir::Sort,
    signature: &'a Signature,
}

/// What is at the top of a [`Sort`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SortKind<'a> {
    /// A theory's sort with no index: `Bool`, `Int`, `Array`, the binary `->` and so on.
    Theory(&'static str),
    /// A bit-vector sort, with its width.
    BitVec(u32),
    /// A floating-point sort, with the widths of its exponent and its significand.
    Float(u32, u32),
    /// A sort or datatype that the script declares.
    Declared(&'a [u8]),
    /// A sort parameter.
    Parameter(&'a [u8]),
}

impl<'a> Sort<'a> {
    pub(super) fn new(sort: ir::Sort, signature: &'a Signature) -> Sort<'a> {
        Sort { sort: signature.sorts.canonical(sort), signature }
    }

    /// What is at its top.
    pub fn kind(self) -> SortKind<'a> {
        match self.signature.sorts.constructor(self.sort) {
            SortConstructor::BitVec(width) => SortKind::BitVec(width),
            SortConstructor::Float(exponent, significand) => SortKind::Float(exponent, significand),
            SortConstructor::Symbol(id) => SortKind::Declared(&self.signature.sort_symbol(id).name),
            SortConstructor::Parameter(index) => {
                SortKind::Parameter(self.signature.sorts.parameter_name(index))
            }
            named => SortKind::Theory(named.name().unwrap_or_default()),
        }
    }

    /// The sorts that its top is applied to.
    pub fn arguments(self) -> impl ExactSizeIterator<Item = Sort<'a>> {
        self.signature.sorts.arguments(self.sort).iter().map(move |&sort| Sort { sort, ..self })
    }
}

/// For sorts of the same statement.
impl PartialEq for Sort<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.sort == other.sort
    }
}
