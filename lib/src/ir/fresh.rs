//! Fresh symbols and sorts, for what a pass adds to the signature.
//!
//! The typer shares the signature, so a fresh name must be none that the input could use later on. It ends in a
//! mark that no language can spell: SMT-LIB has no bar in a name, and the other languages have no line feed.

use bstr::ByteSlice;

use super::{Key, Rank, Signature, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind};
use crate::source::Position;

const MARK: &[u8] = b"|\n";

/// The name to print, if it is free: `name` without the mark of a fresh name.
pub fn base_name(name: &[u8]) -> &[u8] {
    name.strip_suffix(MARK).map_or(name, |rest| rest.split_once_str(MARK).map_or(rest, |(base, _)| base))
}

/// The name in the signature of the `number`th overload of `name`. The first declaration has `name` itself.
pub fn overload_name(name: &[u8], number: usize) -> Vec<u8> {
    [name, MARK, number.to_string().as_bytes(), MARK].concat()
}

/// Offers `declare` marked variants of `name` until it takes one. Their suffixes count from `first`.
fn search<T>(name: &[u8], first: usize, mut declare: impl FnMut(&[u8]) -> Result<T, T>) -> T {
    let (mut candidate, mut number) = (Vec::new(), None);
    loop {
        Signature::fresh_name(name, number, &mut candidate);
        if let Ok(declared) = declare(&candidate) {
            return declared;
        }
        candidate.clear();
        number = Some(number.map_or(first, |number| number + 1));
    }
}

impl Signature {
    /// Appends a marked variant of `name`, with `number` as a suffix.
    pub fn fresh_name(name: &[u8], number: Option<usize>, out: &mut Vec<u8>) {
        out.extend_from_slice(name);
        out.extend(number.into_iter().flat_map(|number| format!("_{number}").into_bytes()));
        out.extend_from_slice(MARK);
    }

    /// The symbols that the script has declared as `name`, in order. A lenient script may have several.
    pub fn overloads(&self, name: &[u8]) -> impl Iterator<Item = SymbolId> {
        let later = (1..).map(|number| self.lookup(Key::new(&overload_name(name, number))).symbol);
        [self.lookup(Key::new(name)).symbol].into_iter().chain(later).map_while(|symbol| symbol)
    }

    /// The name that the script has for a symbol, which an overload shares with others.
    #[inline]
    pub fn script_name(&self, symbol: SymbolId) -> &[u8] {
        let (name, base) = (self.name(symbol), base_name(self.name(symbol)));
        if base.len() < name.len() && self.overloads(base).any(|id| id == symbol) { base } else { name }
    }

    /// Declares a symbol that is printed as `name`, or with a suffix if that is taken.
    pub fn fresh_symbol(&mut self, name: &[u8], kind: SymbolKind, rank: Rank, at: Position) -> SymbolId {
        search(name, self.symbols().len(), |name| self.declare(name, kind, rank, at))
    }

    /// Declares `stem_1`, `stem_2` and so on. All stems share one count, which `pop` does not take back.
    pub fn numbered_symbol(&mut self, stem: &str, rank: Rank, at: Position) -> SymbolId {
        self.numbered += 1;
        self.fresh_symbol(format!("{stem}_{}", self.numbered).as_bytes(), SymbolKind::Declared, rank, at)
    }

    /// Like [`Self::fresh_symbol`], for a sort symbol.
    pub fn fresh_sort(
        &mut self,
        name: &[u8],
        arity: u32,
        kind: SortSymbolKind,
        at: Position,
    ) -> SortSymbolId {
        search(name, self.sort_symbols().len(), |name| self.declare_sort(name, arity, kind.clone(), at))
    }
}
