//! Evaluating typed terms in a solver's model, to say whether it is one.
//!
//! A [`ModelChecker`] follows a script. It makes `code` of each term, which the `machine` evaluates to a `value`,
//! with a file under `theory` for each theory's symbols and the exact arithmetic in `domain`.

mod backlog;
mod blame;
mod checker;
mod code;
mod domain;
mod evaluator;
mod evidence;
mod ground;
mod machine;
mod map;
mod model;
mod packing;
mod recursion;
mod release;
mod show;
mod theory;
mod valuation;
mod value;
mod verdict;

pub(crate) use checker::ModelChecker;
pub(crate) use evaluator::Comparison;
pub(crate) use ground::{Constant, Ground, Spelling};
pub(crate) use machine::Settings;
pub(crate) use model::{Model, Renaming};
pub(crate) use recursion::{Solution, analyse as analyse_recursion};
pub use verdict::{Atom, Finding, Location, Reason, Verdict};
