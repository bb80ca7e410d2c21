//! The typed form that every language arrives at and every later stage reads.
//!
//! A [`Statement`] owns its terms and is reused for the next one. What outlives it is in the [`Signature`].

mod builtin;
mod check;
mod compare;
mod conventions;
mod copy;
mod fresh;
mod instance;
mod logic;
mod name_stack;
mod names;
mod rank;
mod scoped;
mod script;
mod signature;
mod sort;
mod sort_spelling;
mod statement;
mod term;
mod theory;
mod uniform;

pub use builtin::Builtin;
pub(crate) use builtin::{Associativity, Indices, Since};
pub(crate) use conventions::{BoolInstances, Conventions, Version};
pub(crate) use copy::{Copier, Sharing};
pub(crate) use fresh::{base_name, overload_name};
pub(crate) use instance::Substitution;
pub use logic::Logic;
pub(crate) use logic::{Degree, Numbers, Theory};
pub(crate) use name_stack::{Key, NameStack};
pub(crate) use names::Meaning;
pub(crate) use rank::{Expected, RankError};
pub(crate) use scoped::{Marks, Scoped};
pub(crate) use script::Script;
pub(crate) use signature::{Level, Mark, Rank, Signature, SortSymbolId, SortSymbolKind, SymbolKind};
pub(crate) use sort::{MAX_SORT_SIZE, MAX_WIDTH, SortConstructor, Sorts};
pub(crate) use statement::{Atom, Command, Definition, Formula, SolverCommand, Statement};
pub(crate) use term::{Head, List, Literal, Term, Terms};
pub(crate) use theory::{
    AS_ARRAY, Declaration, Extension, Extensions, Fit, Function as TheoryFunction, Spelling, Theories,
    TheorySort, identifier_parts,
};
pub use {signature::SymbolId, sort::Sort, term::TermId};
