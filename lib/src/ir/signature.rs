//! The symbols in scope, and the assertion levels that scope them (section 4.1.4 of SMT-LIB).

use foldhash::HashMap;

use super::names::{Meaning, Names};
use super::{Key, Sort, SortConstructor, Sorts, Theories};
use crate::diagnostic::Result;
use crate::source::Position;
use crate::syntax::is_simple;

/// Symbols are numbered from 0 in the order of declaration. A popped symbol's number is used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(pub(crate) u32);

/// Numbered like [`SymbolId`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SortSymbolId(pub u32);

/// The first assertion level, or those that one `push` has added and that are not all popped.
#[derive(Clone, Copy, Debug)]
pub struct Level(pub(super) usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolKind {
    Declared,
    Defined,
    Recursive,
    /// Declared by `:named`.
    Label,
    /// Its selectors are the symbols that follow it.
    Constructor(SortSymbolId),
    Selector(SymbolId),
}

/// The sorts of a symbol, as they were spelt.
#[derive(Clone, Copy, Debug)]
pub struct Rank<'a> {
    pub parameters: &'a [Sort],
    pub arguments: &'a [Sort],
    pub result: Sort,
}

#[derive(Clone, Debug)]
pub struct Symbol {
    pub kind: SymbolKind,
    /// The canonical form of the result sort.
    pub result: Sort,
    pub arity: u32,
    pub parameter_count: u32,
    /// Whether the name is a simple symbol, and no theory's.
    pub is_plain: bool,
    /// Whether the sorts of the arguments leave a parameter open.
    pub is_ambiguous: bool,
    /// See [`Signature::retire`].
    pub is_retired: bool,
    /// Whether a later declaration has had the same name in the input.
    pub is_overloaded: bool,
    /// Where its parameters, arguments and result start in `Signature::ranks`.
    rank: u32,
    pub at: Position,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SortSymbolKind {
    Declared,
    /// From `declare-sort-parameter`.
    Parameter,
    Alias {
        parameters: Vec<Sort>,
        body: Sort,
    },
    /// Its constructors have its parameters.
    Datatype {
        constructors: Vec<SymbolId>,
    },
}

#[derive(Clone, Debug)]
pub struct SortSymbol {
    pub name: Box<[u8]>,
    pub arity: u32,
    pub kind: SortSymbolKind,
    pub is_retired: bool,
    pub at: Position,
}

/// The size of a signature at some time, to go back to.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    symbols: usize,
    sort_symbols: usize,
    sorts: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    pub sorts: Sorts,
    pub theories: Theories,
    /// The option `:global-declarations`.
    pub global_declarations: bool,
    symbols: Vec<Symbol>,
    names: Names,
    ranks: Vec<Sort>,
    sort_symbols: Vec<SortSymbol>,
    sort_table: HashMap<Box<[u8]>, SortSymbolId>,
    /// For each `push`, the number of levels that it left and the signature before them.
    levels: Vec<(u64, Mark)>,
    depth: u64,
    intact_levels: usize,
    /// How many symbols [`Self::numbered_symbol`] has declared.
    pub(super) numbered: u64,
}

impl Signature {
    /// How many symbols, sort symbols and sorts it has.
    #[inline]
    pub fn size(&self) -> [usize; 3] {
        [self.symbols().len(), self.sort_symbols().len(), self.sorts.len()]
    }

    #[inline(always)]
    pub fn lookup(&self, key: Key) -> Meaning {
        self.names.lookup(key)
    }

    /// Adds a symbol, or gives the one that has the name already: symbols in scope have distinct names.
    pub fn declare(
        &mut self,
        name: &[u8],
        kind: SymbolKind,
        rank: Rank,
        at: Position,
    ) -> Result<SymbolId, SymbolId> {
        self.declare_key(Key::new(name), kind, rank, at)
    }

    #[inline(always)]
    pub fn declare_key(
        &mut self,
        key: Key,
        kind: SymbolKind,
        rank: Rank,
        at: Position,
    ) -> Result<SymbolId, SymbolId> {
        let id = SymbolId(self.symbols.len() as u32);
        let Rank { parameters, arguments, result } = rank;
        let is_constant = parameters.is_empty() && arguments.is_empty();
        let builtin = self.names.push(key, is_constant.then(|| self.sorts.canonical(result)))?;
        let is_plain = builtin.is_none() && is_simple(key.name);
        self.symbols.push(Symbol {
            kind,
            result: self.sorts.canonical(result),
            arity: arguments.len() as u32,
            parameter_count: parameters.len() as u32,
            is_plain,
            is_ambiguous: !parameters.is_empty()
                && self.sorts.parameters_in(arguments).len() < parameters.len(),
            is_retired: false,
            is_overloaded: false,
            rank: self.ranks.len() as u32,
            at,
        });
        if !is_constant {
            self.ranks.extend(parameters.iter().chain(arguments));
        }
        self.ranks.push(result);
        Ok(id)
    }

    /// Takes note that the name of `id` no longer tells which symbol is meant.
    pub fn overload(&mut self, id: SymbolId) {
        self.symbols[id.0 as usize].is_overloaded = true;
        self.names.forget_constant(id);
    }

    #[inline(always)]
    pub fn symbol(&self, id: SymbolId) -> &Symbol {
        &self.symbols[id.0 as usize]
    }

    #[inline(always)]
    pub fn name(&self, id: SymbolId) -> &[u8] {
        let (padded, length) = self.padded_name(id);
        &padded[..length]
    }

    /// What `block::append` takes.
    #[inline(always)]
    pub fn padded_name(&self, id: SymbolId) -> (&[u8], usize) {
        self.names.padded_name(id)
    }

    #[inline(always)]
    pub fn rank(&self, id: SymbolId) -> Rank<'_> {
        let symbol = self.symbol(id);
        let (parameters, rest) = self.ranks[symbol.rank as usize..].split_at(symbol.parameter_count as usize);
        Rank { parameters, arguments: &rest[..symbol.arity as usize], result: rest[symbol.arity as usize] }
    }

    /// The symbols that a datatype declares: each constructor, then its selectors.
    pub fn members(&self, datatype: SortSymbolId) -> impl Iterator<Item = SymbolId> {
        let with_selectors = |&constructor| [constructor].into_iter().chain(self.selectors(constructor));
        self.constructors(datatype).iter().flat_map(with_selectors)
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = SymbolId> + ExactSizeIterator + use<> {
        (0..self.symbols.len() as u32).map(SymbolId)
    }

    pub fn selectors(&self, constructor: SymbolId) -> impl Iterator<Item = SymbolId> + use<> {
        (1..=self.symbol(constructor).arity).map(move |offset| SymbolId(constructor.0 + offset))
    }

    #[inline(always)]
    pub fn lookup_sort(&self, name: &[u8]) -> Option<SortSymbolId> {
        self.sort_table.get(name).copied()
    }

    /// Like [`Self::declare`], for a sort symbol.
    pub fn declare_sort(
        &mut self,
        name: &[u8],
        arity: u32,
        kind: SortSymbolKind,
        at: Position,
    ) -> Result<SortSymbolId, SortSymbolId> {
        if let Some(earlier) = self.lookup_sort(name) {
            return Err(earlier);
        }
        let id = SortSymbolId(self.sort_symbols.len() as u32);
        self.sort_table.insert(name.into(), id);
        self.sort_symbols.push(SortSymbol { name: name.into(), arity, kind, is_retired: false, at });
        Ok(id)
    }

    /// Notes that a pass has dropped the symbol's declaration, so that what takes its place may have its name.
    pub fn retire(&mut self, id: SymbolId) {
        self.symbols[id.0 as usize].is_retired = true;
    }

    /// Like [`Self::retire`], for a sort symbol.
    pub fn retire_sort(&mut self, id: SortSymbolId) {
        self.sort_symbols[id.0 as usize].is_retired = true;
    }

    pub fn add_constructor(&mut self, datatype: SortSymbolId, constructor: SymbolId) {
        if let SortSymbolKind::Datatype { constructors } = &mut self.sort_symbols[datatype.0 as usize].kind {
            constructors.push(constructor);
        }
    }

    pub fn sort_symbol(&self, id: SortSymbolId) -> &SortSymbol {
        &self.sort_symbols[id.0 as usize]
    }

    pub fn sort_symbols(&self) -> &[SortSymbol] {
        &self.sort_symbols
    }

    /// The constructors of a sort symbol: none unless it is a datatype.
    pub fn constructors(&self, id: SortSymbolId) -> &[SymbolId] {
        match &self.sort_symbol(id).kind {
            SortSymbolKind::Datatype { constructors } => constructors,
            _ => &[],
        }
    }

    /// The datatype that the canonical `sort` is an instance of.
    pub fn datatype(&self, sort: Sort) -> Option<SortSymbolId> {
        match self.sorts.constructor(sort) {
            SortConstructor::Symbol(id)
                if matches!(self.sort_symbol(id).kind, SortSymbolKind::Datatype { .. }) =>
            {
                Some(id)
            }
            _ => None,
        }
    }

    /// The sort that a sort symbol makes of as many `arguments` as its arity.
    pub fn apply_sort(&mut self, id: SortSymbolId, arguments: &[Sort]) -> Result<Sort> {
        let symbol = &self.sort_symbols[id.0 as usize];
        match &symbol.kind {
            SortSymbolKind::Parameter => self.sorts.parameter(&symbol.name),
            SortSymbolKind::Alias { parameters, body } => self.sorts.alias(id, parameters, *body, arguments),
            _ => self.sorts.apply(SortConstructor::Symbol(id), arguments),
        }
    }

    /// The canonical form of `sort`, which is in the rank of `symbol`, with `values` for the symbol's parameters.
    pub fn instantiate(&mut self, symbol: SymbolId, sort: Sort, values: &[Sort]) -> Result<Sort> {
        let first = self.symbol(symbol).rank as usize;
        self.sorts.substitute(sort, &self.ranks[first..first + values.len()], values)
    }

    pub fn mark(&self) -> Mark {
        Mark { symbols: self.symbols.len(), sort_symbols: self.sort_symbols.len(), sorts: self.sorts.len() }
    }

    /// Forgets all that has been declared since `mark`.
    pub fn restore(&mut self, mark: Mark) {
        for symbol in self.symbols.drain(mark.symbols..).rev() {
            self.names.pop();
            self.ranks.truncate(symbol.rank as usize);
        }
        for symbol in self.sort_symbols.drain(mark.sort_symbols..) {
            self.sort_table.remove(&symbol.name);
        }
        self.sorts.truncate(mark.sorts);
    }

    /// The number of levels pushed and not popped.
    pub fn depth(&self) -> u64 {
        self.depth
    }

    /// The level that takes new assertions.
    #[inline]
    pub fn level(&self) -> Level {
        Level(self.levels.len())
    }

    /// How many [`Level`]s have kept their assertions at the last `pop` or `reset`.
    pub fn intact_levels(&self) -> usize {
        self.intact_levels
    }

    /// The depth must stay within `u64`.
    pub fn push(&mut self, count: u64) {
        if count > 0 {
            self.depth += count;
            self.levels.push((count, self.mark()));
        }
    }

    /// `count` must be at most the depth.
    pub fn pop(&mut self, mut count: u64) {
        self.depth -= count;
        self.intact_levels = self.levels.len() + 1;
        while let Some((levels, mark)) = self.levels.last_mut().filter(|_| count > 0) {
            let (popped, mark) = (count.min(*levels), *mark);
            *levels -= popped;
            count -= popped;
            self.intact_levels = self.levels.len();
            self.levels.pop_if(|(levels, _)| *levels == 0);
            if !self.global_declarations {
                self.restore(mark);
            }
        }
    }

    pub fn reset_assertions(&mut self) {
        self.pop(self.depth);
        self.intact_levels = 0;
        if !self.global_declarations {
            self.restore(Mark::default());
        }
    }

    pub fn reset(&mut self) {
        self.global_declarations = false;
        self.reset_assertions();
    }
}
