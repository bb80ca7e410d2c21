//! The table from names to symbols, which every symbol of every term goes through.
//!
//! Its cost is cache misses, so the hash table holds only indices, and one small entry has the start of
//! the name with all that typing needs of a constant. Theory symbols are here too: any name takes one probe.

use std::hash::{BuildHasher, Hasher};

use foldhash::fast::FixedState;
use hashbrown::{HashTable, hash_table};

use super::{Builtin, Sort, SymbolId};
use crate::source::Text;

const PREFIX: usize = 16;

/// A name with its hash, which serves every table that the name is looked up in.
#[derive(Clone, Copy)]
pub struct Key<'a> {
    pub name: &'a [u8],
    pub hash: u64,
    /// The first bytes, padded with zeros.
    prefix: [u64; 2],
}

impl<'a> Key<'a> {
    #[inline]
    pub fn new(name: &'a [u8]) -> Key<'a> {
        Key::at_start(name, name.len())
    }

    /// The name that the first `length` bytes of `text` are. It is faster if `text` goes on after them.
    #[inline(always)]
    pub fn at_start(text: &'a [u8], length: usize) -> Key<'a> {
        let name = &text[..length];
        let prefix = match text.first_chunk::<PREFIX>() {
            Some(&block) => u128::from_le_bytes(block) & MASKS[length.min(PREFIX)],
            None => name.iter().rev().fold(0, |prefix, &byte| prefix << 8 | u128::from(byte)),
        };
        let prefix = [prefix as u64, (prefix >> 64) as u64];
        Key { name, hash: hash(prefix, length, || name), prefix }
    }
}

#[inline(always)]
fn hash<'a>(prefix: [u64; 2], length: usize, name: impl FnOnce() -> &'a [u8]) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    if length <= PREFIX {
        prefix.into_iter().for_each(|word| hasher.write_u64(word))
    } else {
        hasher.write(name())
    }
    hasher.finish()
}

static MASKS: [u128; PREFIX + 1] = {
    let mut masks = [0; PREFIX + 1];
    let mut length = 1;
    while length <= PREFIX {
        masks[length] = masks[length - 1] << 8 | 0xff;
        length += 1;
    }
    masks
};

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
    prefix: [u64; 2],
    name: Text,
    /// Meaningful if `is_constant`.
    sort: Sort,
    is_constant: bool,
    builtin: Option<Builtin>,
}

impl Entry {
    #[inline(always)]
    fn is(&self, key: Key, text: &[u8]) -> bool {
        let differences = (self.prefix[0] ^ key.prefix[0])
            | (self.prefix[1] ^ key.prefix[1])
            | (u64::from(self.name.len) ^ key.name.len() as u64);
        differences == 0 && (key.name.len() <= PREFIX || self.name.of(text) == key.name)
    }

    #[inline(always)]
    fn hash(&self, text: &[u8]) -> u64 {
        hash(self.prefix, self.name.len as usize, || self.name.of(text))
    }
}

#[derive(Clone, Debug)]
pub struct Names {
    table: HashTable<u32>,
    /// The theories' symbols, then the script's in order.
    entries: Vec<Entry>,
    builtins: u32,
    text: Vec<u8>,
}

impl Default for Names {
    fn default() -> Names {
        let table = HashTable::with_capacity(2 * Builtin::ALL.len());
        let mut names = Names { table, entries: Vec::new(), builtins: 0, text: Vec::new() };
        for (name, builtin) in Builtin::simple() {
            // Of the symbols that share a name, the first stands for all.
            if names.push(name.as_bytes(), None).is_ok() {
                names.entries.last_mut().into_iter().for_each(|entry| entry.builtin = Some(builtin));
            }
        }
        names.builtins = names.entries.len() as u32;
        names
    }
}

impl Names {
    #[inline(always)]
    pub fn lookup(&self, key: Key) -> Meaning {
        // `find` would not be inlined, and would take the key through memory.
        for &index in self.table.iter_hash(key.hash) {
            let entry = &self.entries[index as usize];
            if entry.is(key, &self.text) {
                let symbol = index.checked_sub(self.builtins).map(SymbolId);
                return Meaning {
                    symbol,
                    builtin: entry.builtin,
                    constant: entry.is_constant.then_some(entry.sort),
                };
            }
        }
        Meaning::default()
    }

    #[inline(always)]
    pub fn name(&self, id: SymbolId) -> &[u8] {
        self.entries[(self.builtins + id.0) as usize].name.of(&self.text)
    }

    /// Names the next symbol, and gives the theory symbol that it hides. Fails with a symbol of that name.
    #[inline]
    pub fn push(&mut self, name: &[u8], constant: Option<Sort>) -> Result<Option<Builtin>, SymbolId> {
        let (key, index, Names { table, entries, text, builtins }) =
            (Key::new(name), self.entries.len() as u32, self);
        let builtin = match table.entry(
            key.hash,
            |&other| entries[other as usize].is(key, text),
            |&other| entries[other as usize].hash(text),
        ) {
            hash_table::Entry::Occupied(slot) if *slot.get() >= *builtins => {
                return Err(SymbolId(slot.get() - *builtins));
            }
            hash_table::Entry::Occupied(slot) => {
                entries[std::mem::replace(slot.into_mut(), index) as usize].builtin
            }
            hash_table::Entry::Vacant(slot) => {
                slot.insert(index);
                None
            }
        };
        let (sort, is_constant) = (constant.unwrap_or(Sort::BOOL), constant.is_some());
        entries.push(Entry { prefix: key.prefix, name: Text::store(text, name), sort, is_constant, builtin });
        Ok(builtin)
    }

    /// Forgets the last symbol.
    pub fn pop(&mut self) {
        let Some(entry) = self.entries.pop() else { return };
        let (index, key) = (self.entries.len() as u32, Key::new(entry.name.of(&self.text)));
        let hidden =
            entry.builtin.and_then(|_| self.entries.iter().position(|other| other.is(key, &self.text)));
        if let Ok(slot) = self.table.find_entry(key.hash, |&other| other == index) {
            match hidden {
                Some(hidden) => *slot.into_mut() = hidden as u32,
                None => drop(slot.remove()),
            }
        }
        self.text.truncate(entry.name.start as usize);
    }
}
