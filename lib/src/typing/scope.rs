//! Bound variables: one table with shadow chains, so that a lookup costs the same at any depth.

use crate::ir::{Key, NameStack, TermId};
use crate::source::Origin;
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
    /// Whether it can be found by its name.
    is_named: bool,
}

#[derive(Default)]
pub struct Scope {
    variables: Vec<Variable>,
    visible: Vec<VariableId>,
    table: NameStack<VariableId>,
}

impl Scope {
    #[inline(always)]
    pub fn clear(&mut self) {
        if !self.visible.is_empty() {
            self.leave_all();
        }
        self.variables.clear();
    }

    #[cold]
    fn leave_all(&mut self) {
        while self.leave().is_some() {}
    }

    /// Numbers the variable that the node `origin` binds. It is not in scope yet.
    #[inline]
    pub fn introduce(&mut self, origin: Origin) -> VariableId {
        self.variables.push(Variable { origin, is_used: false, binding: None, depth: 0, is_named: false });
        VariableId(self.variables.len() as u32 - 1)
    }

    /// Brings a variable into scope for [`Self::take`].
    #[inline]
    pub fn enter(&mut self, id: VariableId, binding: TermId) {
        let variable = &mut self.variables[id.0 as usize];
        (variable.binding, variable.depth) = (Some(binding), self.visible.len());
        self.visible.push(id);
    }

    /// Lets [`Self::take_named`] find the variable that has just come into scope. Returns what it shadows.
    #[inline(always)]
    pub fn name(&mut self, id: VariableId, key: Key) -> Option<Variable> {
        self.variables[id.0 as usize].is_named = true;
        self.table.push(key, id).map(|other| self.variables[other.0 as usize])
    }

    /// Takes the innermost variable out of scope.
    #[inline]
    pub fn leave(&mut self) -> Option<Variable> {
        let variable = &mut self.variables[self.visible.pop()?.0 as usize];
        variable.binding = None;
        if std::mem::take(&mut variable.is_named) {
            self.table.pop();
        }
        Some(*variable)
    }

    /// [`Self::take`], by name.
    #[inline(always)]
    pub fn take_named(&mut self, key: Key) -> Option<TermId> {
        self.take(self.find(key)?)
    }

    /// The innermost variable of that name.
    #[inline(always)]
    pub fn find(&self, key: Key) -> Option<VariableId> {
        if self.table.is_empty() { None } else { self.table.find(key).map(|(_, &id)| id) }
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
        self.table.values().map(|id| source.text(source.node(self.variables[id.0 as usize].origin)))
    }
}
