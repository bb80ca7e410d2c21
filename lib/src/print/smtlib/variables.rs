//! The printed names of bound variables.
//!
//! A variable keeps its name even if that shadows another. Should the shadowed one then be used, the statement
//! is written again with no name shadowing another.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::names::Names;
use super::reserved::{Avoid, is_theory_symbol, is_unknown_symbol};
use super::spelling::{Counter, invent, spell, unquoted};
use crate::ir::{Key, Signature, SymbolId, SymbolKind, TermId};
use crate::print::text::append;
use crate::source::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shadowing {
    #[default]
    Keep,
    Rename,
}

/// What binds a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binder {
    /// A pattern, where a constructor's name is no variable and `_` may be a wildcard.
    Pattern {
        has_wildcards: bool,
    },
    Other,
}

struct Variable {
    spelling: Text,
    hash: u64,
    shadowed_symbol: Option<SymbolId>,
    shadowed_variable: Option<u32>,
    /// A wildcard, like a shadowed variable, cannot be used.
    is_usable: bool,
    is_entered: bool,
}

#[derive(Default)]
pub struct Variables {
    shadowing: Shadowing,
    /// Whether a use has been written that would be read as something else.
    pub has_captured: bool,
    pub has_renamed: bool,
    /// Whether a variable has been found to shadow a function of a theory outside the standard.
    shadows_theory: bool,
    stack: Vec<Variable>,
    text: Vec<u8>,
    /// The innermost variable of each name, by its place in `stack`.
    table: HashTable<u32>,
    /// For each binding node, its place in `stack`.
    positions: Vec<u32>,
    /// For each symbol, how many variables shadow it.
    shadowed_symbols: Vec<u32>,
    counter: Counter,
}

impl Variables {
    /// Starts a statement of `nodes` nodes.
    #[inline]
    pub fn start(&mut self, nodes: usize, shadowing: Shadowing) {
        (self.shadowing, self.has_captured, self.has_renamed) = (shadowing, false, false);
        self.counter.restart();
        if self.positions.len() < nodes {
            self.positions.resize(nodes, 0);
        }
    }

    #[inline]
    pub fn depth(&self) -> u32 {
        self.stack.len() as u32
    }

    fn is_bound(table: &HashTable<u32>, stack: &[Variable], text: &[u8], key: Key) -> bool {
        table.find(key.hash, |&place| unquoted(stack[place as usize].spelling.of(text)) == key.name).is_some()
    }

    /// Chooses a variable's spelling. It comes into scope with [`Self::enter`].
    #[inline]
    pub fn introduce(
        &mut self,
        binding: TermId,
        name: &[u8],
        binder: Binder,
        names: &Names,
        signature: &Signature,
    ) -> &[u8] {
        let (start, key) = (self.text.len(), Key::new(name));
        let (meaning, renames) = (signature.lookup(key), self.shadowing == Shadowing::Rename);
        let is_constructor = |symbol| matches!(signature.symbol(symbol).kind, SymbolKind::Constructor(_));
        let is_taken = meaning
            .symbol
            .is_some_and(|symbol| renames || (binder != Binder::Other && is_constructor(symbol)))
            || ((meaning.builtin.is_some() || names.avoid == Avoid::Solvers)
                && is_theory_symbol(key, signature, names.avoid))
            || names.is_invented(name)
            || (renames && self.shadows_theory && signature.theories.function(name).is_some())
            || (renames && Variables::is_bound(&self.table, &self.stack, &self.text, key));
        let is_wildcard = name == b"_" && !renames && binder == Binder::Pattern { has_wildcards: true };
        let (mut hash, mut shadowed_symbol) = (key.hash, meaning.symbol);
        if is_wildcard {
            self.text.push(b'_');
        } else if is_taken || !spell(&mut self.text, name) {
            (hash, shadowed_symbol) = (self.invent(name, names, signature), None);
        }
        let spelling = Text::between(start as u32, self.text.len() as u32);
        self.positions[binding.0 as usize] = self.depth();
        self.stack.push(Variable {
            spelling,
            hash,
            shadowed_symbol,
            shadowed_variable: None,
            is_usable: !is_wildcard,
            is_entered: false,
        });
        if renames {
            // Nothing is shadowed, so it does no harm to enter early, and the next sibling then avoids this name.
            self.enter(self.depth() - 1);
        }
        spelling.of(&self.text)
    }

    /// Appends a new name to `text`, and returns its hash.
    fn invent(&mut self, name: &[u8], names: &Names, signature: &Signature) -> u64 {
        let mut spelling = Vec::new();
        invent(&mut spelling, name, &mut self.counter, |name| {
            is_unknown_symbol(name, signature, names.avoid)
                && !names.is_invented(name)
                && !Variables::is_bound(&self.table, &self.stack, &self.text, Key::new(name))
        });
        self.has_renamed = true;
        self.text.extend_from_slice(&spelling);
        Key::new(unquoted(&spelling)).hash
    }

    /// Brings the variables from `depth` on into scope together.
    #[inline]
    pub fn enter(&mut self, depth: u32) {
        for place in depth..self.depth() {
            let (stack, text) = (&self.stack, &self.text);
            let Variable { spelling, hash, shadowed_symbol, is_usable, is_entered, .. } =
                stack[place as usize];
            if is_entered || !is_usable {
                continue;
            }
            let is_namesake = |&other: &u32| stack[other as usize].spelling.of(text) == spelling.of(text);
            match self.table.entry(hash, is_namesake, |&other| stack[other as usize].hash) {
                Entry::Vacant(entry) => drop(entry.insert(place)),
                Entry::Occupied(mut entry) => {
                    let other = std::mem::replace(entry.get_mut(), place);
                    self.has_captured |= other >= depth;
                    self.stack[other as usize].is_usable = false;
                    self.stack[place as usize].shadowed_variable = Some(other);
                }
            }
            self.stack[place as usize].is_entered = true;
            if let Some(SymbolId(symbol)) = shadowed_symbol {
                self.shadowed_symbols.resize(self.shadowed_symbols.len().max(symbol as usize + 1), 0);
                self.shadowed_symbols[symbol as usize] += 1;
            }
        }
    }

    /// Ends the variables from `depth` on.
    #[inline]
    pub fn leave(&mut self, depth: u32) {
        while self.depth() > depth {
            let Some(variable) = self.stack.pop() else { break };
            self.text.truncate(variable.spelling.start as usize);
            let place = self.depth();
            let Ok(mut entry) = self.table.find_entry(variable.hash, |&other| other == place) else {
                continue;
            };
            match variable.shadowed_variable {
                Some(other) => (*entry.get_mut(), self.stack[other as usize].is_usable) = (other, true),
                None => drop(entry.remove()),
            }
            if let Some(SymbolId(symbol)) = variable.shadowed_symbol {
                self.shadowed_symbols[symbol as usize] -= 1;
            }
        }
    }

    /// Writes a use of the variable.
    #[inline(always)]
    pub fn mention(&mut self, out: &mut Vec<u8>, binding: TermId) {
        let variable = &self.stack[self.positions[binding.0 as usize] as usize];
        self.has_captured |= !variable.is_usable;
        append(out, variable.spelling, &self.text);
    }

    /// Takes note of a use of a function of a theory outside the standard.
    pub fn mention_theory(&mut self, name: &[u8]) {
        if Variables::is_bound(&self.table, &self.stack, &self.text, Key::new(name)) {
            (self.has_captured, self.shadows_theory) = (true, true);
        }
    }

    /// Writes the uses of `binding` as those of `other`.
    pub fn identify(&mut self, binding: TermId, other: TermId) {
        self.positions[binding.0 as usize] = self.positions[other.0 as usize];
    }

    #[inline(always)]
    pub fn mention_symbol(&mut self, symbol: SymbolId) {
        self.has_captured |= self.shadowed_symbols.get(symbol.0 as usize).is_some_and(|&count| count > 0);
    }
}
