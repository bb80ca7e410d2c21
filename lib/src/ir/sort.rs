//! Sorts, shared so that equal spellings are equal handles.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;

use super::{SortSymbolId, Theory};
use crate::diagnostic::{Code, Diagnostic, Result};

/// The widest bit-vector, and the largest exponent or significand.
pub const MAX_WIDTH: u32 = BIT_VECTOR - 1;
/// The most nodes of a sort that is written out. Inference can double a sort with each `let`, and neither SMT-LIB
/// nor the stream can share a sort within a term.
pub const MAX_SORT_SIZE: u32 = 1 << 24;
/// Aliases can double a sort's depth with each definition, so expansion needs a bound.
const MAX_SORTS: usize = 1 << 22;
/// Marks a handle that is a bit-vector's width. Those sorts come and go with terms, and take no room.
const BIT_VECTOR: u32 = 1 << 31;

/// A sort as it was spelt. Two sorts are the same if their canonical forms, which have no alias, are equal.
///
/// A handle lasts until the scope in which it was first made is popped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sort(u32);

impl Sort {
    /// `Bool`
    pub const BOOL: Sort = Sort(0);
    /// `Int`
    pub const INT: Sort = Sort(1);
    /// `Real`
    pub const REAL: Sort = Sort(2);
    /// `String`
    pub const STRING: Sort = Sort(3);
    /// `RegLan`
    pub const REG_LAN: Sort = Sort(4);
    /// `RoundingMode`
    pub const ROUNDING_MODE: Sort = Sort(5);
    /// TPTP's rationals, which SMT-LIB does not have.
    pub const RAT: Sort = Sort(6);

    /// `width` must be from 1 to [`MAX_WIDTH`].
    #[inline(always)]
    pub(crate) const fn bit_vector(width: u32) -> Sort {
        Sort(BIT_VECTOR | width)
    }

    /// The width of a canonical sort that is a bit-vector's.
    #[inline(always)]
    pub(crate) fn width(self) -> Option<u32> {
        (self.0 & BIT_VECTOR != 0).then_some(self.0 & MAX_WIDTH)
    }

    #[inline(always)]
    pub(crate) fn is_numeric(self) -> bool {
        self == Sort::INT || self == Sort::REAL || self == Sort::RAT
    }

    /// One bit, which tells apart the sorts above, bit-vectors, and the rest.
    #[inline(always)]
    pub(super) const fn class(self) -> u16 {
        const REST: u32 = BASIC as u32;
        1 << match self.0 {
            basic @ ..REST => basic,
            other => REST + other / BIT_VECTOR,
        }
    }

    /// The sort that `name` is, if it is one of the commonest of the theories.
    #[inline(always)]
    pub(crate) fn frequent(name: &[u8]) -> Option<Sort> {
        match name {
            b"Bool" => Some(Sort::BOOL),
            b"Int" => Some(Sort::INT),
            b"Real" => Some(Sort::REAL),
            _ => None,
        }
    }

    /// Its rank among the sorts in the table, where a sort comes after its arguments and its canonical form.
    #[inline(always)]
    pub(crate) fn index(self) -> Option<usize> {
        (self.0 & BIT_VECTOR == 0).then_some(self.0 as usize)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SortConstructor {
    Bool,
    Int,
    Real,
    String,
    RegLan,
    RoundingMode,
    Rat,
    BitVec(u32),
    /// The widths of the exponent and of the significand with its hidden bit.
    Float(u32, u32),
    /// `Float32` and its like. Never canonical.
    FloatSynonym(u32, u32),
    Array,
    /// The binary `->` of HO-Core.
    Map,
    /// A sort symbol of a declared theory, with its indices, by the number of that identifier.
    Declared(u32),
    /// A sort or a datatype that the script declares.
    Symbol(SortSymbolId),
    /// A defined sort. Never canonical.
    Alias(SortSymbolId),
    /// A sort parameter. Parameters of the same name are the same sort.
    Parameter(u32),
}

/// The theories' sort symbols that take no index.
const NAMED: &[(&str, SortConstructor)] = &[
    ("Bool", SortConstructor::Bool),
    ("Int", SortConstructor::Int),
    ("Real", SortConstructor::Real),
    ("String", SortConstructor::String),
    ("RegLan", SortConstructor::RegLan),
    ("RoundingMode", SortConstructor::RoundingMode),
    ("$rat", SortConstructor::Rat),
    ("Array", SortConstructor::Array),
    ("->", SortConstructor::Map),
    ("Float16", SortConstructor::FloatSynonym(5, 11)),
    ("Float32", SortConstructor::FloatSynonym(8, 24)),
    ("Float64", SortConstructor::FloatSynonym(11, 53)),
    ("Float128", SortConstructor::FloatSynonym(15, 113)),
];
/// How many of [`NAMED`] are the constants of [`Sort`].
const BASIC: usize = 7;

impl SortConstructor {
    #[inline]
    pub fn named(name: &[u8]) -> Option<SortConstructor> {
        NAMED.iter().find(|(known, _)| known.as_bytes() == name).map(|&(_, constructor)| constructor)
    }

    /// The arity of the standard's sort symbol that has this name and so many indices.
    pub(super) fn standard_arity(name: &[u8], indices: usize) -> Option<usize> {
        match (name, indices, SortConstructor::named(name)) {
            (b"BitVec", 1, _) | (b"FloatingPoint", 2, _) => Some(0),
            (_, 0, Some(SortConstructor::Array | SortConstructor::Map)) => Some(2),
            (_, 0, Some(constructor)) if constructor != SortConstructor::Rat => Some(0),
            _ => None,
        }
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        NAMED.iter().filter(|(_, known)| *known != SortConstructor::Rat).map(|&(name, _)| name)
    }

    /// Its name, if it is a theory's and has no index.
    pub fn name(self) -> Option<&'static str> {
        NAMED.iter().find(|&&(_, known)| known == self).map(|&(name, _)| name)
    }

    /// The theory that it belongs to first.
    pub fn theory(self) -> Option<Theory> {
        Some(match self {
            SortConstructor::Bool => Theory::Core,
            SortConstructor::Int => Theory::Ints,
            SortConstructor::Real => Theory::Reals,
            SortConstructor::String | SortConstructor::RegLan => Theory::Strings,
            SortConstructor::RoundingMode
            | SortConstructor::Float(..)
            | SortConstructor::FloatSynonym(..) => Theory::Floats,
            SortConstructor::BitVec(_) => Theory::BitVectors,
            SortConstructor::Array => Theory::Arrays,
            SortConstructor::Map => Theory::HigherOrder,
            SortConstructor::Declared(_) => Theory::Declared,
            SortConstructor::Rat
            | SortConstructor::Symbol(_)
            | SortConstructor::Alias(_)
            | SortConstructor::Parameter(_) => {
                return None;
            }
        })
    }
}

#[derive(Clone, Debug)]
struct Entry {
    constructor: SortConstructor,
    arguments: Box<[Sort]>,
    canonical: Sort,
    has_parameters: bool,
    /// The last to be declared of the sort symbols in it, but for aliases.
    newest_symbol: Option<SortSymbolId>,
    /// The number of nodes when written out, saturating.
    size: u32,
    /// The largest `size` of this sort and those before it.
    largest_size: u32,
}

#[derive(Clone, Debug)]
pub struct Sorts {
    entries: Vec<Entry>,
    table: HashTable<Sort>,
    parameters: Names,
    declared: Names,
}

/// The names in sort constructors, by number. Each goes with the first sort that has it.
#[derive(Clone, Debug, Default)]
struct Names {
    /// With the number of sorts before it.
    list: Vec<(Box<[u8]>, usize)>,
    numbers: foldhash::HashMap<Box<[u8]>, u32>,
}

impl Names {
    fn number(&mut self, name: &[u8], sorts: usize) -> u32 {
        self.numbers.get(name).copied().unwrap_or_else(|| {
            self.numbers.insert(name.into(), self.list.len() as u32);
            self.list.push((name.into(), sorts));
            self.list.len() as u32 - 1
        })
    }

    fn truncate(&mut self, sorts: usize) {
        while let Some((name, _)) = self.list.pop_if(|(_, before)| *before >= sorts) {
            self.numbers.remove(&name);
        }
    }
}

fn hash(constructor: SortConstructor, arguments: &[Sort]) -> u64 {
    FixedState::default().hash_one((constructor, arguments))
}

impl Default for Sorts {
    fn default() -> Sorts {
        let (entries, table, parameters, declared) = Default::default();
        let mut sorts = Sorts { entries, table, parameters, declared };
        for &(_, constructor) in &NAMED[..BASIC] {
            sorts.insert(constructor, &[], None);
        }
        sorts
    }
}

impl Sorts {
    /// The sort that `constructor`, which is no alias, makes of `arguments`.
    pub fn apply(&mut self, constructor: SortConstructor, arguments: &[Sort]) -> Result<Sort> {
        if let Some(sort) = self.find(constructor, arguments) {
            return Ok(sort);
        }
        let canonical = if let SortConstructor::FloatSynonym(exponent, significand) = constructor {
            Some(self.apply(SortConstructor::Float(exponent, significand), &[])?)
        } else if arguments.iter().any(|&argument| self.canonical(argument) != argument) {
            let expanded: Vec<Sort> = arguments.iter().map(|&argument| self.canonical(argument)).collect();
            Some(self.apply(constructor, &expanded)?)
        } else {
            None
        };
        self.add(constructor, arguments, canonical)
    }

    pub fn parameter(&mut self, name: &[u8]) -> Result<Sort> {
        let number = self.parameters.number(name, self.len());
        self.apply(SortConstructor::Parameter(number), &[])
    }

    /// A sort of a declared theory.
    pub fn declared(&mut self, identifier: &[u8], arguments: &[Sort]) -> Result<Sort> {
        let number = self.declared.number(identifier, self.len());
        self.apply(SortConstructor::Declared(number), arguments)
    }

    pub(super) fn find(&self, constructor: SortConstructor, arguments: &[Sort]) -> Option<Sort> {
        if let SortConstructor::BitVec(width) = constructor {
            return Some(Sort::bit_vector(width));
        }
        let is_it = |&sort: &Sort| self.constructor(sort) == constructor && self.arguments(sort) == arguments;
        self.table.find(hash(constructor, arguments), is_it).copied()
    }

    pub(super) fn add(
        &mut self,
        constructor: SortConstructor,
        arguments: &[Sort],
        canonical: Option<Sort>,
    ) -> Result<Sort> {
        if self.entries.len() >= MAX_SORTS {
            return Err(Diagnostic::new(
                Code::LimitReached,
                format!("more than {MAX_SORTS} distinct sorts are in use"),
            ));
        }
        Ok(self.insert(constructor, arguments, canonical))
    }

    fn insert(&mut self, constructor: SortConstructor, arguments: &[Sort], canonical: Option<Sort>) -> Sort {
        let sort = Sort(self.entries.len() as u32);
        let is_parameter = matches!(constructor, SortConstructor::Parameter(_));
        let symbol = if let SortConstructor::Symbol(id) = constructor { Some(id) } else { None };
        let size = arguments.iter().fold(1u32, |size, &argument| size.saturating_add(self.size(argument)));
        self.entries.push(Entry {
            constructor,
            arguments: arguments.into(),
            canonical: canonical.unwrap_or(sort),
            has_parameters: is_parameter || arguments.iter().any(|&argument| self.has_parameters(argument)),
            newest_symbol: arguments
                .iter()
                .map(|&argument| self.newest_symbol(argument))
                .fold(symbol, Ord::max),
            size,
            largest_size: size.max(self.largest_size()),
        });
        let entries = &self.entries;
        let rehash =
            |sort: &Sort| hash(entries[sort.0 as usize].constructor, &entries[sort.0 as usize].arguments);
        self.table.insert_unique(hash(constructor, arguments), sort, rehash);
        sort
    }

    #[inline(always)]
    fn entry(&self, sort: Sort) -> Option<&Entry> {
        sort.index().map(|index| &self.entries[index])
    }

    /// The sort with every alias expanded.
    #[inline(always)]
    pub fn canonical(&self, sort: Sort) -> Sort {
        self.entry(sort).map_or(sort, |entry| entry.canonical)
    }

    #[inline]
    pub fn constructor(&self, sort: Sort) -> SortConstructor {
        self.entry(sort).map_or(SortConstructor::BitVec(sort.0 & MAX_WIDTH), |entry| entry.constructor)
    }

    #[inline]
    pub fn arguments(&self, sort: Sort) -> &[Sort] {
        self.entry(sort).map_or(&[], |entry| &entry.arguments)
    }

    /// The two arguments of `sort`, if `constructor` makes it.
    #[inline]
    pub fn pair(&self, constructor: SortConstructor, sort: Sort) -> Option<(Sort, Sort)> {
        match *self.arguments(sort) {
            [first, second] if self.constructor(sort) == constructor => Some((first, second)),
            _ => None,
        }
    }

    #[inline]
    pub fn has_parameters(&self, sort: Sort) -> bool {
        self.entry(sort).is_some_and(|entry| entry.has_parameters)
    }

    pub(super) fn newest_symbol(&self, sort: Sort) -> Option<SortSymbolId> {
        self.entry(sort)?.newest_symbol
    }

    /// The number of nodes that writing it out takes, which may be exponential in the input's size.
    pub fn size(&self, sort: Sort) -> u32 {
        self.entry(sort).map_or(1, |entry| entry.size)
    }

    /// The largest [`Self::size`] of any sort.
    #[inline]
    pub fn largest_size(&self) -> u32 {
        self.entries.last().map_or(1, |entry| entry.largest_size)
    }

    pub fn parameter_name(&self, index: u32) -> &[u8] {
        &self.parameters.list[index as usize].0
    }

    pub fn declared_identifier(&self, index: u32) -> &[u8] {
        &self.declared.list[index as usize].0
    }

    /// The canonical sorts in the table that have no parameter.
    pub fn instances(&self) -> impl Iterator<Item = Sort> {
        (0..self.len() as u32)
            .map(Sort)
            .filter(|&sort| self.canonical(sort) == sort && !self.has_parameters(sort))
    }

    /// The sort of the given [`Sort::index`].
    pub fn nth(&self, index: usize) -> Option<Sort> {
        (index < self.entries.len()).then_some(Sort(index as u32))
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn truncate(&mut self, len: usize) {
        while self.entries.len() > len.max(BASIC) {
            let sort = Sort(self.entries.len() as u32 - 1);
            let Some(Entry { constructor, arguments, .. }) = self.entries.pop() else { break };
            if let Ok(entry) = self.table.find_entry(hash(constructor, &arguments), |&known| known == sort) {
                entry.remove();
            }
        }
        self.parameters.truncate(self.len());
        self.declared.truncate(self.len());
    }
}
