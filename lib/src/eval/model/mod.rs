//! A model: its definitions by name, each typed when it is first needed.

mod algebraic;
mod audit;
mod reading;
mod store;
mod typing;
mod universe;

use std::sync::Arc;

use foldhash::HashMap;
use hashbrown::HashTable;

use self::store::{Parts, Store, Stored};
use self::universe::Universes;
use super::code::{Definition, EntryId, Place};
use super::value::Function;
use crate::ir::{Builtin, Key, Script, Sort};
use crate::syntax::Statement;
use crate::typing::smtlib::{ModelTyper, have_same_shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Definition,
    /// A definition that may use itself.
    Recursive,
    /// The declaration of an abstract value.
    Element,
}

struct Entry {
    stored: Stored,
    parts: Parts,
    role: Role,
    /// The next entry of the same name. Only a symbol that has several ranks may have one.
    homonym: Option<EntryId>,
    /// Whether another definition has used it while the problem had no symbol of its name.
    is_helper: bool,
    /// Curried.
    sort: Option<Sort>,
    definition: Option<Definition>,
}

pub struct Model {
    file: Arc<str>,
    /// What converting the numbers of one definition may take.
    max_steps: u64,
    store: Store,
    entries: Vec<Entry>,
    /// The first entry of each name.
    names: HashTable<EntryId>,
    /// The entries that hold something that depends on the signature.
    typed: Vec<EntryId>,
    /// What [`Self::instance`] has found, by the name's first entry and the curried rank.
    instances: HashMap<(EntryId, Sort), Option<EntryId>>,
    universes: Universes,
    typer: Box<ModelTyper>,
    /// Statements that are kept for their capacity.
    spare: Vec<Statement>,
}

/// z3's names for the open cases of the divisions.
fn other_name(builtin: Builtin) -> Option<&'static str> {
    match builtin {
        Builtin::Div => Some("div0"),
        Builtin::Mod => Some("mod0"),
        Builtin::RealDiv => Some("/0"),
        _ => None,
    }
}

impl Model {
    pub fn new(file: Arc<str>, max_steps: u64) -> Model {
        Model {
            file,
            max_steps,
            store: Store::default(),
            entries: Vec::new(),
            names: HashTable::new(),
            typed: Vec::new(),
            instances: HashMap::default(),
            universes: Universes::default(),
            typer: Box::default(),
            spare: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn file(&self) -> &Arc<str> {
        &self.file
    }

    fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    fn entry_mut(&mut self, id: EntryId) -> &mut Entry {
        &mut self.entries[id.0 as usize]
    }

    fn name(&self, id: EntryId) -> &[u8] {
        self.store.name(&self.entry(id).stored, &self.entry(id).parts)
    }

    pub(super) fn place(&self, id: EntryId) -> Place {
        Place { file: Some(self.file.clone()), span: self.entry(id).stored.at.into() }
    }

    fn insert(&mut self, stored: Stored, parts: Parts, role: Role) {
        let id = EntryId(self.entries.len() as u32);
        self.entries.push(Entry {
            stored,
            parts,
            role,
            homonym: None,
            is_helper: false,
            sort: None,
            definition: None,
        });
        if let Some(first) = self.first_named(self.name(id)) {
            self.entry_mut(id).homonym = self.entry_mut(first).homonym.replace(id);
            return;
        }
        let (store, entries) = (&self.store, &self.entries);
        let hash = |id: &EntryId| {
            let entry = &entries[id.0 as usize];
            Key::new(store.name(&entry.stored, &entry.parts)).hash
        };
        self.names.insert_unique(hash(&id), id, hash);
    }

    fn first_named(&self, name: &[u8]) -> Option<EntryId> {
        self.names.find(Key::new(name).hash, |&id| self.name(id) == name).copied()
    }

    fn homonyms(&self, first: EntryId) -> impl Iterator<Item = EntryId> {
        std::iter::successors(Some(first), |&id| self.entry(id).homonym)
    }

    /// The definition of the symbol `name`, which has one rank.
    pub(super) fn find(&self, name: &[u8]) -> Option<EntryId> {
        self.first_named(name).filter(|&id| self.entry(id).role != Role::Element)
    }

    /// The definition of a polymorphic symbol, or of the open cases of a partial one, at a rank.
    pub(super) fn instance(
        &mut self,
        function: Function,
        arguments: &[Sort],
        result: Sort,
        script: &mut Script,
    ) -> Option<EntryId> {
        let candidates = match function {
            Function::Symbol(symbol) => [self.find(script.signature.name(symbol)), None],
            Function::Builtin(builtin, _) => [Some(builtin.name()), other_name(builtin)].map(|name| {
                let is_free = |name: &&[u8]| script.signature.lookup(Key::new(name)).symbol.is_none();
                self.find(name.map(str::as_bytes).filter(is_free)?)
            }),
        };
        candidates.into_iter().flatten().find_map(|first| {
            let wanted = typing::curry(&mut script.signature.sorts, arguments, result).ok()?;
            if let Some(&found) = self.instances.get(&(first, wanted)) {
                return found;
            }
            let found = self.homonyms(first).collect::<Vec<_>>().into_iter().find(|&id| {
                self.sort(id, script).is_ok_and(|sort| have_same_shape(&script.signature.sorts, sort, wanted))
            });
            self.instances.insert((first, wanted), found);
            found
        })
    }

    /// Forgets all that depends on the signature, from which symbols and sorts have gone.
    pub fn forget_types(&mut self) {
        for id in std::mem::take(&mut self.typed) {
            (self.entry_mut(id).sort, self.entry_mut(id).definition) = (None, None);
        }
        (self.instances, self.universes) = Default::default();
    }
}
