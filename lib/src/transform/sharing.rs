//! Names the terms that occur more than once, so that writing the formulas out takes linear room.
//!
//! The name is a new function of the term's free variables, defined by an axiom. That adds no constraint, so
//! it is sound under any quantifier, in either polarity and in a goal.

use super::formulas::Formulas;
use super::rewrite::Rewriter;
use crate::ir::{Builtin, Head, TermId};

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

/// Kept between statements for its capacity.
#[derive(Default)]
pub struct Sharing {
    uses: Vec<u8>,
    pending: Vec<TermId>,
    /// By node before the pass, of what it has become.
    measures: Vec<Measure>,
}

impl Sharing {
    pub fn name_shared(
        &mut self,
        formulas: &mut Formulas,
        conditionals: Conditionals,
        rewriter: &mut Rewriter,
    ) {
        let is_doubling =
            |head| conditionals == Conditionals::Removed && matches!(head, Head::Builtin(Builtin::Ite, _));
        let may_share =
            formulas.may_share || formulas.terms.nodes().iter().any(|node| is_doubling(node.head));
        if !may_share || !self.count_uses(formulas, is_doubling) {
            return;
        }
        self.measures.resize(self.uses.len().max(self.measures.len()), Measure::default());
        rewriter.run(formulas, |formulas, visit| {
            let (node, index) = (formulas.terms[visit.old], visit.old.0 as usize);
            let mut measure = Measure { size: 1, has_variables: matches!(node.head, Head::Variable(_)) };
            if let Head::Number(digits) = node.head {
                measure.size += digits.len / DIGITS_IN_NODE;
            }
            for argument in formulas.terms.arguments(&node) {
                let part = self.measures[argument.0 as usize];
                measure.size = measure.size.saturating_add(part.size);
                measure.has_variables |= part.has_variables;
            }
            if is_doubling(node.head) {
                measure.size = measure
                    .size
                    .saturating_add(self.measures[formulas.arguments(visit.old)[0].0 as usize].size);
            }
            self.measures[index] = measure;
            if self.uses[index] < 2
                || measure.size <= if measure.has_variables { MAX_OPEN } else { MAX_CLOSED }
            {
                return visit.new;
            }
            let variables =
                if measure.has_variables { formulas.free_variables(visit.new) } else { Vec::new() };
            self.measures[index] =
                Measure { size: 1 + variables.len() as u32, has_variables: !variables.is_empty() };
            let name = formulas.helper("shared", node.sort, &variables);
            let equation = formulas.equal(name, visit.new);
            formulas.assume_for_all("definition", &variables, equation);
            name
        });
    }

    /// Whether any node has more than one use.
    fn count_uses(&mut self, formulas: &Formulas, is_doubling: impl Fn(Head) -> bool) -> bool {
        let (Sharing { uses, pending, .. }, mut is_shared) = (self, false);
        uses.clear();
        uses.resize(formulas.terms.nodes().len(), 0);
        pending.extend(formulas.roots.iter().map(|root| root.term));
        while let Some(term) = pending.pop() {
            let count = &mut uses[term.0 as usize];
            *count = count.saturating_add(1);
            if *count > 1 {
                is_shared = true;
                continue;
            }
            let arguments = formulas.arguments(term);
            pending.extend_from_slice(arguments);
            if is_doubling(formulas.terms[term].head) {
                pending.push(arguments[0]);
            }
        }
        is_shared
    }
}
