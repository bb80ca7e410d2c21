//! Changing statements.
//!
//! A [`Pass`] takes statements and gives statements. To change terms, it hands them to the one [`Builder`], which
//! checks sorts and has the one bottom-up rewriter. The rules that remove a construct from terms have a file
//! each. None knows a source language or a target.

mod annotations;
pub(crate) mod arithmetic;
mod assumptions;
pub(crate) mod axioms;
pub(crate) mod booleans;
mod builder;
mod bv_to_int;
mod catalogue;
pub(crate) mod conditionals;
mod conversions;
mod cores;
mod declarers;
pub(crate) mod definitions;
pub(crate) mod distinct;
mod fold;
mod goal;
pub(crate) mod graph;
mod held;
mod images;
mod inline;
pub(crate) mod labels;
pub(crate) mod lets;
pub(crate) mod matching;
mod mirror;
mod monomorphise;
pub(crate) mod operators;
mod order;
mod orders;
mod pass;
mod prune;
mod rational;
mod rename;
mod rewrite;
mod share;
pub(crate) mod sharing;
mod shuffle;
mod standardise;
mod status;
mod uninterpret;

pub(crate) use assumptions::{NameAssumptions, is_literal};
pub(crate) use builder::Builder;
pub use catalogue::Rewrite;
pub(crate) use catalogue::Settings;
pub(crate) use cores::Cores;
pub(crate) use declarers::Declarers;
pub(crate) use fold::Fold;
pub(crate) use goal::MonomorphicGoals;
pub(crate) use images::{Images, OwnNames};
pub(crate) use labels::DefineLabels;
pub(crate) use monomorphise::Monomorphise;
pub(crate) use pass::{Item, Next, Pass, Passes, SkimmedItem, incomplete, unchecked};
pub(crate) use rational::RationalsAsReals;
pub(crate) use standardise::{Standardise, avoids_2_7};
pub(crate) use status::StateStatus;

#[cfg(test)]
mod tests;
