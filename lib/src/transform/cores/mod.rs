//! Unsatisfiable cores: labelling assertions for a solver, and keeping what its response names.

mod keep;
mod name;
mod response;

pub use keep::KeepCore;
pub use name::NameAssertions;
pub use response::Cores;

use crate::ir::{Head, Statement, SymbolId, TermId};

/// The labels of a whole assertion.
fn labels_of(statement: &Statement) -> impl Iterator<Item = SymbolId> {
    let terms = &statement.terms;
    let is_annotated = |&term: &TermId| terms[term].head == Head::Annotated;
    let inner = move |&term: &TermId| Some(terms.first(terms[term].arguments)).filter(is_annotated);
    let annotations = std::iter::successors(statement.assertion().filter(is_annotated), inner);
    annotations.flat_map(|term| terms.arguments(&terms[term])).filter_map(|&part| match terms[part].head {
        Head::Named(label) => Some(label),
        _ => None,
    })
}
