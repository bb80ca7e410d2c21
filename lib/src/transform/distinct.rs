//! Removes a `distinct` of more than two terms in linear space. The large shared terms must have been named.
//!
//! Terms are distinct if some function takes each to the next and only the last is the last: were two equal,
//! so would their successors be. They are not if some value is one of them and also an earlier one.

use super::Builder;
use super::graph::Role;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sharing, Sort, Term, TermId, Terms};

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Builtin(Builtin::Distinct, _)) && node.arguments.len() > 2
}

pub fn remove_wide_distinct(builder: &mut Builder) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.sharing = Sharing::Possible;
    let assumed = builder.roots.iter().filter(|root| root.role == Role::Axiom).map(|root| root.term);
    let assumed: foldhash::HashSet<TermId> = assumed.collect();
    builder.rewrite(|builder, visit| {
        if !concerns(&builder.terms[visit.new], &builder.terms) {
            return Ok(visit.new);
        }
        let (terms, variables) =
            (builder.arguments(visit.new).to_vec(), builder.terms.free_variables(visit.new));
        let chain = chain(builder, &terms, &variables)?;
        if assumed.contains(&visit.old) {
            return Ok(chain);
        }
        let name = builder.fresh("distinct", Sort::BOOL, &variables);
        let repetition = repetition(builder, &terms, &variables)?;
        let cases = [builder.implies(name, chain)?, builder.apply(Builtin::Or, &[name, repetition])?];
        let definition = builder.apply(Builtin::And, &cases)?;
        builder.assume("definition", &variables, definition).map(|()| name)
    })
}

/// Can be made true just if `terms` are distinct.
fn chain(builder: &mut Builder, terms: &[TermId], variables: &[TermId]) -> Result<TermId> {
    let sort = builder.terms.sort(terms[0]);
    let next = builder.fresh("next", sort, &[variables, &terms[..1]].concat());
    let (last, mut parts) = (builder.fresh("last", sort, variables), Vec::new());
    for pair in terms.windows(2) {
        let successor = builder.with_arguments(next, &[variables, &pair[..1]].concat())?;
        parts.extend([
            builder.equal(successor, pair[1])?,
            builder.apply(Builtin::Distinct, &[pair[0], last])?,
        ]);
    }
    parts.push(builder.equal(terms[terms.len() - 1], last)?);
    builder.apply(Builtin::And, &parts)
}

/// Can be made true just if two of `terms` are equal.
fn repetition(builder: &mut Builder, terms: &[TermId], variables: &[TermId]) -> Result<TermId> {
    let value = builder.fresh("repeated", builder.terms.sort(terms[0]), variables);
    let mut is_seen = builder.equal(value, terms[0])?;
    let (mut steps, mut repeats) = (Vec::new(), Vec::new());
    for &term in &terms[1..] {
        let is_this = builder.equal(value, term)?;
        repeats.push(builder.apply(Builtin::And, &[is_seen, is_this])?);
        let so_far = builder.apply(Builtin::Or, &[is_seen, is_this])?;
        is_seen = builder.fresh("seen", Sort::BOOL, variables);
        steps.push(builder.implies(is_seen, so_far)?);
    }
    steps.push(builder.apply(Builtin::Or, &repeats)?);
    builder.apply(Builtin::And, &steps)
}
