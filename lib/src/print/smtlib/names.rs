//! The printed names of symbols and sorts: as they are, quoted, or new.

use foldhash::{HashMap, HashSet};

use super::reserved::{Avoid, is_theory_sort, is_theory_symbol, is_unknown_symbol};
use super::spelling::{Counter, invent, spell, unquoted};
use crate::ir::{
    Command, Conventions, Key, Level, Scoped, Signature, SortSymbolId, SortSymbolKind, SymbolId, SymbolKind,
};
use crate::print::text::append_name;

/// How a name is printed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Bare,
    Quoted,
    Invented,
}

/// The spellings of the symbols of one kind, by their numbers.
#[derive(Default)]
struct Namespace {
    forms: Vec<Form>,
    inventions: HashMap<u32, Box<[u8]>>,
    /// The names in scope that are not in the input.
    invented: HashSet<Box<[u8]>>,
    counter: Counter,
    spelling: Vec<u8>,
}

impl Namespace {
    #[inline]
    fn has_invented(&self, name: &[u8]) -> bool {
        !self.invented.is_empty() && self.invented.contains(name)
    }

    #[inline]
    fn add(&mut self, name: &[u8], is_reserved: bool, is_unknown: impl Fn(&[u8]) -> bool) {
        self.spelling.clear();
        if !is_reserved && !self.has_invented(name) && spell(&mut self.spelling, name) {
            let is_bare = self.spelling.len() == name.len();
            return self.forms.push(if is_bare { Form::Bare } else { Form::Quoted });
        }
        let is_free = |name: &[u8]| is_unknown(name) && !self.invented.contains(name);
        invent(&mut self.spelling, name, &mut self.counter, is_free);
        self.invented.insert(unquoted(&self.spelling).into());
        self.inventions.insert(self.forms.len() as u32, self.spelling[..].into());
        self.forms.push(Form::Invented);
    }

    /// `name` is the one that the symbol has in the input.
    fn write(&self, out: &mut Vec<u8>, id: u32, name: &[u8]) {
        match self.forms[id as usize] {
            Form::Bare => out.extend_from_slice(name),
            Form::Quoted => {
                out.push(b'|');
                out.extend_from_slice(name);
                out.push(b'|');
            }
            Form::Invented => out.extend_from_slice(&self.inventions[&id]),
        }
    }

    fn truncate(&mut self, count: usize) {
        for id in (count..self.forms.len()).filter(|&id| self.forms[id] == Form::Invented) {
            if let Some(spelling) = self.inventions.remove(&(id as u32)) {
                self.invented.remove(unquoted(&spelling));
            }
        }
        self.forms.truncate(count);
    }
}

fn is_generic(id: SymbolId, signature: &Signature) -> bool {
    let symbol = signature.symbol(id);
    symbol.kind == SymbolKind::Declared && symbol.parameter_count > 0
}

#[derive(Default)]
pub struct Names {
    pub avoid: Avoid,
    /// Whether a polymorphic function has been declared, whose instances get names of their own.
    has_generic: bool,
    symbols: Namespace,
    sorts: Namespace,
    /// The spellings of the sort parameters that the input does not declare, and the output does.
    implicit: HashMap<Box<[u8]>, Box<[u8]>>,
    /// Their names, by the level in which they are declared.
    implicit_levels: Scoped<Level, Vec<Box<[u8]>>>,
    /// The parameters of the datatype or alias in hand, by name.
    locals: HashMap<Box<[u8]>, Box<[u8]>>,
    /// The spellings of the implicit parameters that the statement in hand is the first to use.
    pub undeclared: Vec<Box<[u8]>>,
}

impl Names {
    pub fn new(conventions: Conventions) -> Names {
        Names {
            avoid: if conventions.has_logic { Avoid::Standard } else { Avoid::Solvers },
            ..Names::default()
        }
    }

    /// The symbols and then the sort symbols that get new names: each new name, and the name in the input.
    pub fn inventions<'a>(&'a self, signature: &'a Signature) -> [HashMap<&'a [u8], &'a [u8]>; 2] {
        // The signature may be an earlier one than the last that has been followed.
        let pairs = |space: &'a Namespace, count: usize| {
            let known = space.inventions.iter().filter(move |&(&id, _)| (id as usize) < count);
            known.map(|(&id, name)| (unquoted(name), id))
        };
        let (symbols, sorts) = (signature.symbols().len(), signature.sort_symbols());
        [
            pairs(&self.symbols, symbols).map(|(name, id)| (name, signature.name(SymbolId(id)))).collect(),
            pairs(&self.sorts, sorts.len()).map(|(name, id)| (name, &*sorts[id as usize].name)).collect(),
        ]
    }

    #[inline]
    pub fn has_inventions(&self) -> bool {
        self.has_renamed() || !self.sorts.invented.is_empty() || self.has_generic
    }

    /// The function that a symbol is an instance of, going by its name.
    pub fn generic(name: &[u8], signature: &Signature) -> Option<SymbolId> {
        let stem = &name[..memchr::memchr(b'[', name.strip_suffix(b"]")?)?];
        signature.lookup(Key::new(stem)).symbol.filter(|&id| is_generic(id, signature))
    }

    /// Follows the signature, which `command` has just changed.
    #[inline]
    pub fn update(&mut self, command: &Command, signature: &Signature) {
        if command.forgets() {
            self.forget(signature);
        }
        if self.symbols.forms.len() < signature.symbols().len()
            || self.sorts.forms.len() < signature.sort_symbols().len()
        {
            self.catch_up(signature);
        }
    }

    fn catch_up(&mut self, signature: &Signature) {
        for id in (self.symbols.forms.len() as u32..signature.symbols().len() as u32).map(SymbolId) {
            let (name, symbol, avoid) = (signature.name(id), signature.symbol(id), self.avoid);
            self.has_generic |= is_generic(id, signature);
            // `(as const S)` would be a constant array.
            let is_reserved = (symbol.is_ambiguous && name == b"const")
                || ((!symbol.is_plain || avoid == Avoid::Solvers)
                    && is_theory_symbol(Key::new(name), signature, avoid));
            self.symbols.add(name, is_reserved, |name| is_unknown_symbol(name, signature, avoid));
        }
        for symbol in &signature.sort_symbols()[self.sorts.forms.len()..] {
            let avoid = self.avoid;
            self.sorts.add(&symbol.name, is_theory_sort(&symbol.name, avoid), |name| {
                signature.lookup_sort(name).is_none() && !is_theory_sort(name, avoid)
            });
        }
    }

    fn forget(&mut self, signature: &Signature) {
        self.symbols.truncate(signature.symbols().len());
        self.sorts.truncate(signature.sort_symbols().len());
        if signature.global_declarations {
            return;
        }
        for name in self.implicit_levels.forget(signature).flatten() {
            if let Some(spelling) = self.implicit.remove(&name) {
                self.sorts.invented.remove(unquoted(&spelling));
            }
        }
    }

    #[inline(always)]
    pub fn write_symbol(&self, out: &mut Vec<u8>, id: SymbolId, signature: &Signature) {
        if self.symbols.forms[id.0 as usize] == Form::Bare {
            append_name(out, id, signature);
        } else {
            self.symbols.write(out, id.0, signature.name(id));
        }
    }

    pub fn write_sort_symbol(&self, out: &mut Vec<u8>, id: SortSymbolId, signature: &Signature) {
        self.sorts.write(out, id.0, &signature.sort_symbol(id).name);
    }

    /// Whether a symbol in scope is printed with this name instead of its own.
    #[inline]
    pub fn is_invented(&self, name: &[u8]) -> bool {
        self.symbols.has_invented(name)
    }

    pub fn has_renamed(&self) -> bool {
        !self.symbols.invented.is_empty()
    }

    /// Starts a datatype or an alias, whose parameters have these names.
    pub fn bind_parameters<'a>(&mut self, names: impl Iterator<Item = &'a [u8]>, signature: &Signature) {
        self.unbind_parameters();
        let mut taken = HashSet::default();
        for name in names {
            let spelling = self.parameter_spelling(name, &taken, signature);
            taken.insert(unquoted(&spelling).into());
            self.locals.insert(name.into(), spelling);
        }
    }

    pub fn unbind_parameters(&mut self) {
        // Clearing would take time in proportion to the most that there have ever been.
        self.locals = HashMap::default();
    }

    fn parameter_spelling(
        &mut self,
        name: &[u8],
        taken: &HashSet<Box<[u8]>>,
        signature: &Signature,
    ) -> Box<[u8]> {
        let (Namespace { invented, counter, .. }, avoid) = (&mut self.sorts, self.avoid);
        let is_free = |name: &[u8]| {
            signature
                .lookup_sort(name)
                .is_none_or(|id| signature.sort_symbol(id).kind == SortSymbolKind::Parameter)
                && !(is_theory_sort(name, avoid) || invented.contains(name) || taken.contains(name))
        };
        let mut spelling = Vec::new();
        if !(is_free(name) && spell(&mut spelling, name)) {
            invent(&mut spelling, name, counter, |name| {
                is_free(name) && signature.lookup_sort(name).is_none()
            });
        }
        spelling.into()
    }

    /// The spelling of a parameter that the datatype or alias in hand binds.
    pub fn local_parameter(&self, name: &[u8]) -> Option<&[u8]> {
        self.locals.get(name).map(|spelling| &**spelling)
    }

    /// Writes any other parameter, which `declare-sort-parameter` must declare.
    pub fn write_global_parameter(&mut self, out: &mut Vec<u8>, name: &[u8], signature: &Signature) {
        let declared = signature.lookup_sort(name);
        if let Some(id) = declared.filter(|&id| signature.sort_symbol(id).kind == SortSymbolKind::Parameter) {
            return self.write_sort_symbol(out, id, signature);
        }
        if !self.implicit.contains_key(name) {
            let spelling = self.parameter_spelling(name, &HashSet::default(), signature);
            self.sorts.invented.insert(unquoted(&spelling).into());
            self.undeclared.push(spelling.clone());
            self.implicit.insert(name.into(), spelling);
            self.implicit_levels.entry(signature.level()).push(name.into());
        }
        out.extend_from_slice(&self.implicit[name]);
    }
}
