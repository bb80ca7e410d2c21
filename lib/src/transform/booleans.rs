//! Separates formulas from terms. A Boolean argument, variable or element gets the two-valued sort [`TRUTH`].
//!
//! A function that is declared to give `Bool` stays a predicate. Bindings, and the arguments of sorts, still
//! say `Bool` and mean the new sort. There must be no `let` or `match`.

use super::Builder;
use super::graph::{Function, TRUTH};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Signature, Sort, Term, TermId, Terms};

/// Whether it is Boolean, yet has to be a term.
#[inline(always)]
fn is_term(node: &Term, terms: &Terms, signature: &Signature) -> bool {
    node.sort == Sort::BOOL
        && match node.head {
            // One with a value is what a `let` has left behind.
            Head::Variable(binding) => terms.arguments(&terms[binding]).is_empty(),
            Head::Builtin(builtin, _) => builtin == Builtin::Select,
            Head::Symbol(id, _) => Function::is_declared(id) && signature.symbol(id).result != Sort::BOOL,
            _ => false,
        }
}

/// Whether it has a Boolean argument that has to be a term.
#[inline(always)]
fn takes_formula(node: &Term, terms: &Terms) -> bool {
    matches!(
        node.head,
        Head::Symbol(..) | Head::Builtin(Builtin::Select | Builtin::Store | Builtin::ConstArray, _)
    ) && terms.arguments(node).iter().any(|&argument| terms.sort(argument) == Sort::BOOL)
}

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, terms: &Terms, signature: &Signature) -> bool {
    is_term(node, terms, signature) || takes_formula(node, terms)
}

/// `true` and `false` as terms.
pub(super) fn truth_values(builder: &mut Builder) -> [TermId; 2] {
    [Builtin::True, Builtin::False].map(|value| builder.add(Head::Builtin(value, [0; 2]), TRUTH, &[]))
}

pub fn separate_booleans(builder: &mut Builder) -> Result<()> {
    if !builder.has(|node, terms| concerns(node, terms, builder.signature)) {
        return Ok(());
    }
    let [truth, falsity] = truth_values(builder);
    // The term `t`, if the formula is `t = true`.
    let tested = |builder: &Builder, formula| match *builder.arguments(formula) {
        [term, value] if value == truth && builder.builtin_of(formula) == Some(Builtin::Equal) => Some(term),
        _ => None,
    };
    let as_term = |builder: &mut Builder, argument: TermId| match builder.builtin_of(argument) {
        _ if builder.terms.sort(argument) != Sort::BOOL => Ok(argument),
        Some(Builtin::True) => Ok(truth),
        Some(Builtin::False) => Ok(falsity),
        _ => tested(builder, argument)
            .map_or_else(|| builder.apply(Builtin::Ite, &[argument, truth, falsity]), Ok),
    };
    builder.rewrite(|builder, visit| {
        let node = builder.terms[visit.new];
        if let (Head::Builtin(Builtin::Equal, _), &[left, right]) = (node.head, builder.arguments(visit.new))
            && let (Some(left), Some(right)) = (tested(builder, left), tested(builder, right))
        {
            return builder.equal(left, right);
        }
        let is_term = is_term(&node, &builder.terms, builder.signature);
        if !is_term && !takes_formula(&node, &builder.terms) {
            return Ok(visit.new);
        }
        let mut arguments = builder.arguments(visit.new).to_vec();
        for argument in &mut arguments {
            *argument = as_term(builder, *argument)?;
        }
        // The ranks still say `Bool`, so this is the one rule that gives sorts itself.
        let term = builder.add(node.head, if is_term { TRUTH } else { node.sort }, &arguments);
        if is_term { builder.equal(term, truth) } else { Ok(term) }
    })
}
