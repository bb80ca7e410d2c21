//! Bound variables: one table with shadow chains, so that a lookup costs the same at any depth.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use crate::ir::{Key, TermId};
use crate::source::{Origin, Text};
use crate::syntax::Statement;

/// The variables of a statement are numbered in the order in which their bindings are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariableId(pub u32);

#[derive(Clone, Copy, Debug)]
pub struct Variable {
    pub origin: Origin,
    pub is_used: bool,
    /// Its binding in the typed term, while it is in scope.
    binding: Option<TermId>,
    /// How many variables were in scope before it.
    pub depth: usize,
    /// None unless it can be found by its name.
    name: Option<(Text, u64)>,
    shadowed: Option<VariableId>,
}

#[derive(Default)]
pub struct Scope {
    variables: Vec<Variable>,
    visible: Vec<VariableId>,
    table: HashTable<VariableId>,
}

impl Scope {
    #[inline]
    pub fn clear(&mut self) {
        // Only an error leaves entries, and clearing a table that once was large takes long.
        if !self.table.is_empty() {
            self.table = HashTable::new();
        }
        self.variables.clear();
        self.visible.clear();
    }

    /// Numbers the variable that the node `origin` binds. It is not in scope yet.
    #[inline]
    pub fn introduce(&mut self, origin: Origin) -> VariableId {
        self.variables.push(Variable {
            origin,
            is_used: false,
            binding: None,
            depth: 0,
            name: None,
            shadowed: None,
        });
        VariableId(self.variables.len() as u32 - 1)
    }

    /// Brings a variable into scope for [`Self::take`].
    #[inline]
    pub fn enter(&mut self, id: VariableId, binding: TermId) {
        let variable = &mut self.variables[id.0 as usize];
        (variable.binding, variable.depth) = (Some(binding), self.visible.len());
        self.visible.push(id);
    }

    /// Lets [`Self::find`] find a variable in scope by its node's text, which `key` has. Returns what it shadows.
    #[inline]
    pub fn name(&mut self, id: VariableId, key: Key, source: &Statement) -> Option<Variable> {
        let variables = &self.variables;
        let is_it = |other: &VariableId| variables[other.0 as usize].is_named(key, source);
        let hash = |other: &VariableId| variables[other.0 as usize].name.map_or(0, |(_, hash)| hash);
        let shadowed = match self.table.entry(key.hash, is_it, hash) {
            Entry::Occupied(mut entry) => Some(std::mem::replace(entry.get_mut(), id)),
            Entry::Vacant(entry) => {
                entry.insert(id);
                None
            }
        };
        let variable = &mut self.variables[id.0 as usize];
        (variable.name, variable.shadowed) = (Some((source.node(variable.origin).text, key.hash)), shadowed);
        shadowed.map(|other| self.variables[other.0 as usize])
    }

    /// Takes the innermost variable out of scope.
    #[inline]
    pub fn leave(&mut self) -> Option<Variable> {
        let id = self.visible.pop()?;
        let variable = &mut self.variables[id.0 as usize];
        variable.binding = None;
        if let Some(Ok(mut entry)) =
            variable.name.map(|(_, hash)| self.table.find_entry(hash, |&other| other == id))
        {
            match variable.shadowed {
                Some(shadowed) => *entry.get_mut() = shadowed,
                None => drop(entry.remove()),
            }
        }
        Some(*variable)
    }

    #[inline(always)]
    pub fn find(&self, key: Key, source: &Statement) -> Option<VariableId> {
        if self.table.is_empty() {
            return None;
        }
        self.table.iter_hash(key.hash).copied().find(|id| self.variables[id.0 as usize].is_named(key, source))
    }

    /// The binding of a variable, if it is in scope. This counts as a use.
    #[inline(always)]
    pub fn take(&mut self, id: VariableId) -> Option<TermId> {
        let variable = self.variables.get_mut(id.0 as usize)?;
        variable.is_used = true;
        variable.binding
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.visible.len()
    }

    pub fn names<'a>(&'a self, source: &'a Statement) -> impl Iterator<Item = &'a [u8]> {
        self.table.iter().map(|id| source.text(source.node(self.variables[id.0 as usize].origin)))
    }
}

impl Variable {
    #[inline(always)]
    fn is_named(&self, key: Key, source: &Statement) -> bool {
        self.name.is_some_and(|(text, hash)| hash == key.hash && source.slice(text) == key.name)
    }
}
