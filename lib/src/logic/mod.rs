//! Logics as restrictions. One analysis says what a statement needs; `check` holds that against the
//! declared logic, and `minimal` finds the least logics that allow it. So the two cannot disagree.

mod analysis;
mod application;
mod arithmetic;
mod check;
mod definition;
mod horn;
mod minimal;
mod need;
mod operands;
mod set;
mod site;
mod sorts;
mod tally;
mod usage;
mod walk;

pub(crate) use analysis::{Analysed, Analysis};
pub(crate) use arithmetic::Shape;
pub(crate) use check::Restrictions;
pub(crate) use minimal::portable;
pub(crate) use need::{Need, Needs};
pub use set::LogicSet;
pub(crate) use tally::Tally;
pub use usage::LogicPart;
pub(crate) use usage::{Answer, Usage};
