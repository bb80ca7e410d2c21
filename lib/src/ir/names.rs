//! The table from names to symbols, which every symbol of every term goes through.
//!
//! An entry has all that typing needs of a constant. Theory symbols are here too: any name takes one probe.

use super::{Builtin, Key, NameStack, Sort, SymbolId};

/// What a name stands for. It may be both, since a script may declare what its logic does not.
#[derive(Clone, Copy, Debug, Default)]
pub struct Meaning {
    pub symbol: Option<SymbolId>,
    pub builtin: Option<Builtin>,
    /// The canonical sort of `symbol`, if that takes neither arguments nor sorts.
    pub constant: Option<Sort>,
}

#[derive(Clone, Copy, Debug)]
struct Entry {
    /// Meaningful if `is_constant`.
    sort: Sort,
    is_constant: bool,
    builtin: Option<Builtin>,
}

#[derive(Clone, Debug)]
pub struct Names {
    /// The theories' symbols, then the script's in order.
    stack: NameStack<Entry>,
    builtins: u32,
}

impl Default for Names {
    fn default() -> Names {
        let mut stack = NameStack::with_capacity(2 * Builtin::ALL.len());
        for (name, builtin) in Builtin::simple() {
            let key = Key::new(name.as_bytes());
            // Of the symbols that share a name, the first stands for all.
            if stack.find(key).is_none() {
                stack.push(key, Entry { sort: Sort::BOOL, is_constant: false, builtin: Some(builtin) });
            }
        }
        Names { builtins: stack.len(), stack }
    }
}

impl Names {
    #[inline(always)]
    pub fn lookup(&self, key: Key) -> Meaning {
        self.stack.find(key).map_or(Meaning::default(), |(index, entry)| Meaning {
            symbol: index.checked_sub(self.builtins).map(SymbolId),
            builtin: entry.builtin,
            constant: entry.is_constant.then_some(entry.sort),
        })
    }

    /// The symbol's name is the start of the slice, of the given length. A block can be loaded from the slice.
    #[inline(always)]
    pub fn padded_name(&self, id: SymbolId) -> (&[u8], usize) {
        self.stack.padded_name(self.builtins + id.0)
    }

    /// Names the next symbol, and gives the theory symbol that it hides. Fails with a symbol of that name.
    #[inline(always)]
    pub fn push(&mut self, key: Key, constant: Option<Sort>) -> Result<Option<Builtin>, SymbolId> {
        let Meaning { symbol, builtin, .. } = self.lookup(key);
        if let Some(earlier) = symbol {
            return Err(earlier);
        }
        self.stack.push(
            key,
            Entry { sort: constant.unwrap_or(Sort::BOOL), is_constant: constant.is_some(), builtin },
        );
        Ok(builtin)
    }

    /// Keeps a constant from being typed by its name alone.
    pub fn forget_constant(&mut self, id: SymbolId) {
        self.stack.value_mut(self.builtins + id.0).is_constant = false;
    }

    /// Forgets the last symbol.
    pub fn pop(&mut self) {
        self.stack.pop();
    }
}
