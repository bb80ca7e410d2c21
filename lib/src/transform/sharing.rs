//! Names the terms that occur more than once, so that writing the formulas out takes linear space.
//!
//! The name is a new function of the term's free variables, defined by an axiom. That adds no constraint, so
//! it is sound under any quantifier, in either polarity and in a goal.

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sharing, TermId};

/// The most nodes in a term that is copied rather than named.
const MAX_CLOSED: u32 = 6;
/// The same for a term with variables. Its name costs a prover a quantified axiom.
const MAX_OPEN: u32 = 40;
/// A long numeral counts as a node for each run of so many digits.
const DIGITS_IN_NODE: u32 = 16;

/// What is to become of `ite`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conditionals {
    Kept,
    /// By [`conditionals`](super::conditionals), which writes each condition twice.
    Removed,
}

#[derive(Clone, Copy, Default)]
struct Measure {
    size: u32,
    has_variables: bool,
}

pub fn name_shared(builder: &mut Builder, conditionals: Conditionals) -> Result<()> {
    let is_doubling =
        |head| conditionals == Conditionals::Removed && matches!(head, Head::Builtin(Builtin::Ite, _));
    if builder.sharing == Sharing::None && !builder.has(|node, _| is_doubling(node.head)) {
        return Ok(());
    }
    let uses = count_uses(builder, is_doubling);
    if uses.iter().all(|&count| count < 2) {
        return Ok(());
    }
    // By node before the rule, of what it has become.
    let mut measures = vec![Measure::default(); uses.len()];
    builder.rewrite(|builder, visit| {
        let (node, index) = (builder.terms[visit.old], visit.old.0 as usize);
        let mut measure = Measure { size: 1, has_variables: matches!(node.head, Head::Variable(_)) };
        if let Head::Number(digits) = node.head {
            measure.size += digits.len / DIGITS_IN_NODE;
        }
        let arguments = builder.arguments(visit.old);
        for argument in arguments.iter().chain(arguments.first().filter(|_| is_doubling(node.head))) {
            let part = measures[argument.0 as usize];
            measure.size = measure.size.saturating_add(part.size);
            measure.has_variables |= part.has_variables;
        }
        measures[index] = measure;
        if uses[index] < 2 || measure.size <= if measure.has_variables { MAX_OPEN } else { MAX_CLOSED } {
            return Ok(visit.new);
        }
        let variables =
            if measure.has_variables { builder.terms.free_variables(visit.new) } else { Vec::new() };
        measures[index] = Measure { size: 1 + variables.len() as u32, has_variables: !variables.is_empty() };
        let name = builder.fresh("shared", node.sort, &variables);
        let equation = builder.equal(name, visit.new)?;
        builder.assume("definition", &variables, equation).map(|()| name)
    })
}

/// By node.
fn count_uses(builder: &Builder, is_doubling: impl Fn(Head) -> bool) -> Vec<u8> {
    let mut uses = vec![0_u8; builder.terms.nodes().len()];
    let mut pending: Vec<TermId> = builder.roots.iter().map(|root| root.term).collect();
    while let Some(term) = pending.pop() {
        let count = &mut uses[term.0 as usize];
        *count = count.saturating_add(1);
        if *count == 1 {
            let arguments = builder.arguments(term);
            pending.extend_from_slice(arguments);
            pending.extend(arguments.first().filter(|_| is_doubling(builder.terms[term].head)));
        }
    }
    uses
}
