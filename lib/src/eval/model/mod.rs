//! A model: its definitions by name, each typed when it is first needed.

mod algebraic;
mod audit;
mod fast_path;
mod reading;
mod renaming;
mod store;
mod typing;
mod universe;

use std::hash::BuildHasher;
use std::sync::Arc;

use foldhash::HashMap;
use foldhash::fast::FixedState;
use hashbrown::HashTable;

pub(super) use self::reading::trees;
pub use self::renaming::Renaming;
use self::store::{Parts, Store, Stored};
use self::universe::Universes;
use super::code::{Definition, EntryId, Location};
use super::value::Function;
use crate::ir::{Builtin, Key, Script, Signature, Sort, SymbolId, SymbolKind};
use crate::syntax::{Field, NodeKind, Statement};
use crate::typing::smtlib::{ModelTyper, have_same_shape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Definition,
    /// A definition that may use itself.
    Recursive,
    /// The declaration of an abstract value.
    Element,
    /// What answers to `get-value` have given. It has a value and no text.
    Answered,
}

struct Entry {
    stored: Stored,
    /// Of its name, so that a probe seldom has to fetch one.
    hash: u32,
    role: Role,
    /// Whether it has been used while the problem had no symbol of its name.
    is_helper: bool,
    typing: Option<Box<Typing>>,
}

/// What an entry has that depends on the signature.
#[derive(Default)]
struct Typing {
    /// Curried.
    sort: Option<Sort>,
    definition: Option<Definition>,
}

#[derive(Default)]
pub struct Model {
    file: Arc<str>,
    /// What converting the numbers of one definition may take.
    max_steps: u64,
    store: Store,
    entries: Vec<Entry>,
    /// The first entry of each name.
    names: HashTable<EntryId>,
    /// The next entry of the same name. Only a symbol that has several ranks may have one.
    homonyms: HashMap<EntryId, EntryId>,
    /// The entries that have a [`Typing`].
    typed: Vec<EntryId>,
    /// By entry, whether [`Self::load_constants`] has handed it over.
    are_loaded: Vec<bool>,
    /// What [`Self::instance`] has found, by the name's first entry and the curried rank.
    instances: HashMap<(EntryId, Sort), Option<EntryId>>,
    universes: Universes,
    typer: Box<ModelTyper>,
    /// Statements that are kept for their capacity.
    spare: Vec<Statement>,
}

fn hash(name: &[u8]) -> u32 {
    FixedState::default().hash_one(name) as u32
}

/// The table takes bits from both ends of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// The names under which a model defines the open cases of a theory's function: its own, and z3's.
fn names_of_open_cases(function: Function) -> [Option<&'static str>; 2] {
    match function {
        Function::Builtin(Builtin::Div, _) => [Some("div"), Some("div0")],
        Function::Builtin(Builtin::Mod, _) => [Some("mod"), Some("mod0")],
        Function::Builtin(Builtin::RealDiv, _) => [Some("/"), Some("/0")],
        Function::Builtin(builtin, _) => [Some(builtin.name()), None],
        Function::Declared(function) if function.name() == b"seq.nth" => [None, Some("seq.nth_u")],
        _ => [None; 2],
    }
}

impl Model {
    pub fn new(file: Arc<str>, max_steps: u64) -> Model {
        Model { file, max_steps, ..Model::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn file(&self) -> &Arc<str> {
        &self.file
    }

    fn ids(&self) -> impl Iterator<Item = EntryId> + use<> {
        (0..self.entries.len() as u32).map(EntryId)
    }

    fn entry(&self, id: EntryId) -> &Entry {
        &self.entries[id.0 as usize]
    }

    fn entry_mut(&mut self, id: EntryId) -> &mut Entry {
        &mut self.entries[id.0 as usize]
    }

    fn known_sort(&self, id: EntryId) -> Option<Sort> {
        self.entry(id).typing.as_ref()?.sort
    }

    fn typing(&mut self, id: EntryId) -> &mut Typing {
        self.entries[id.0 as usize].typing.get_or_insert_with(|| {
            self.typed.push(id);
            Box::default()
        })
    }

    fn name(&self, id: EntryId) -> &[u8] {
        self.store.name(self.entry(id).stored)
    }

    pub(super) fn place(&self, id: EntryId) -> Location {
        Location { file: Some(self.file.clone()), span: self.store.position(self.entry(id).stored).into() }
    }

    /// Adds a definition of the statement that was last stored.
    fn insert(&mut self, parts: Parts, role: Role) {
        let stored = self.store.define(parts);
        let hash = hash(self.store.name(stored));
        self.entries.push(Entry { stored, hash, role, is_helper: false, typing: None });
    }

    /// Ends the reading. Only now is the table of names made, so that it never has to grow.
    pub fn close(mut self) -> Model {
        self.names = HashTable::with_capacity(self.entries.len());
        for id in self.ids() {
            let hash = self.entry(id).hash;
            if let Some(first) = self.first_hashed(hash, || self.name(id)) {
                let second = self.homonyms.insert(first, id);
                self.homonyms.extend(second.map(|second| (id, second)));
            } else {
                self.names.insert_unique(widen(hash), id, |id| widen(self.entries[id.0 as usize].hash));
            }
        }
        self
    }

    /// The entry of a symbol that answers to `get-value` give values, which is added if it is new.
    pub(super) fn answered(&mut self, name: &[u8]) -> &mut Option<Definition> {
        let id = self.first_named(name).unwrap_or_else(|| {
            let (id, mut statement) = (EntryId(self.entries.len() as u32), Statement::default());
            statement.push_rewritten(NodeKind::of_symbol(name), 0, name);
            statement.set_field(Field::Name, 0);
            statement.seal(&[]);
            statement.source_map.set_packed(Default::default(), &[]);
            self.store.add(&statement);
            self.insert(Parts::of(&statement), Role::Answered);
            self.names.insert_unique(widen(hash(name)), id, |id| widen(self.entries[id.0 as usize].hash));
            id
        });
        &mut self.typing(id).definition
    }

    /// The text of all but the plain constants, without their places. Answers to `get-value` have none.
    pub(super) fn outline(&self, signature: &Signature) -> Option<Vec<u8>> {
        let mut outline = Vec::new();
        for id in self.ids().filter(|&id| !self.is_constant(id, signature)) {
            let Entry { role, stored, is_helper, .. } = *self.entry(id);
            if role == Role::Answered {
                return None;
            }
            // No evaluation reads a copy of the problem's own definition.
            let symbol = signature.lookup(Key::new(self.name(id))).symbol;
            if is_helper || symbol.is_none_or(|id| signature.symbol(id).kind != SymbolKind::Defined) {
                outline.push(role as u8);
                self.store.spell(stored, &mut outline);
            }
        }
        Some(outline)
    }

    fn first_named(&self, name: &[u8]) -> Option<EntryId> {
        self.first_hashed(hash(name), || name)
    }

    #[inline]
    fn first_hashed<'a>(&self, hash: u32, name: impl Fn() -> &'a [u8]) -> Option<EntryId> {
        self.names.find(widen(hash), |&id| self.entry(id).hash == hash && self.name(id) == name()).copied()
    }

    fn homonyms(&self, first: EntryId) -> impl Iterator<Item = EntryId> {
        std::iter::successors(Some(first), |&id| self.homonyms.get(&id).copied())
    }

    /// The definition of the symbol `name`, which has one rank.
    pub(super) fn find(&self, name: &[u8]) -> Option<EntryId> {
        self.first_named(name).filter(|&id| self.entry(id).role != Role::Element)
    }

    /// The definition of a symbol that is not polymorphic. Among those of an overloaded name, its rank tells which.
    #[inline]
    pub(super) fn find_symbol(&mut self, symbol: SymbolId, script: &mut Script) -> Option<EntryId> {
        let signature = &script.signature;
        let first = match self.find(signature.name(symbol)) {
            Some(only) if !signature.symbol(symbol).is_overloaded && !self.has_homonyms(only) => {
                return Some(only);
            }
            own => own.or_else(|| self.find(signature.script_name(symbol)))?,
        };
        // A later statement may still overload the name, so a similar rank will not do while another is exact.
        let wanted = typing::curried_rank(&mut script.signature, symbol).ok()?;
        let mut entries: Vec<EntryId> = self.homonyms(first).collect();
        entries.retain(|&id| self.symbol(id, script) == Some(symbol));
        entries.into_iter().min_by_key(|&id| self.sort(id, script).ok() != Some(wanted))
    }

    /// Whether the first entry of a name is not the only one.
    #[inline]
    fn has_homonyms(&self, first: EntryId) -> bool {
        !self.homonyms.is_empty() && self.homonyms.contains_key(&first)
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
            Function::Symbol(symbol) => [script.signature.name(symbol), script.signature.script_name(symbol)]
                .map(|name| self.find(name)),
            _ => names_of_open_cases(function).map(|name| {
                let name = name?.as_bytes();
                let is_free = || script.signature.lookup(Key::new(name)).symbol.is_none();
                let first = self.find(name).filter(|&id| self.entry(id).is_helper || is_free())?;
                self.entry_mut(first).is_helper = true;
                Some(first)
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
            self.entry_mut(id).typing = None;
        }
        self.are_loaded.clear();
        (self.instances, self.universes) = Default::default();
    }
}
