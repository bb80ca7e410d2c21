//! Which variables are types, or may yet turn out to be.

use crate::typing::inference::DraftId;
use crate::typing::stance::Prenex;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Term,
    /// Its binding has the type that it stands for.
    Type,
    /// It is bound with no type, and its first use will tell. With what it would be as a type.
    Undecided(Option<Prenex>),
}

/// By the draft of each variable's binding.
#[derive(Default)]
pub struct Roles(Vec<Role>);

impl Roles {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn of(&self, binding: DraftId) -> Role {
        self.0.get(binding.0 as usize).copied().unwrap_or_default()
    }

    pub fn set(&mut self, binding: DraftId, role: Role) {
        let index = binding.0 as usize;
        self.0.resize(self.0.len().max(index + 1), Role::Term);
        self.0[index] = role;
    }

    /// Makes the variable a term, and gives what it was.
    pub fn take(&mut self, binding: DraftId) -> Role {
        self.0.get_mut(binding.0 as usize).map(std::mem::take).unwrap_or_default()
    }
}
