//! Rewrites of the typed form that some target needs. Each is a pass of its own, and knows no target.

mod copy;
pub(crate) mod goal;
mod made_up;
mod monomorphise;
pub(crate) mod rational;

pub(crate) use made_up::wished_name;
pub(crate) use monomorphise::Monomorphise;
