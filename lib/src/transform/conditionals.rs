//! Removes `ite`. A formula becomes two implications, and a term is named as a function of its free variables.
//!
//! Conditions are written twice, so [`sharing`](super::sharing) comes first. There must be no `let`.

use foldhash::HashMap;

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sharing, Sort, Term, TermId, Terms};

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Builtin(Builtin::Ite, _))
}

fn parts(builder: &Builder, term: TermId) -> Option<[TermId; 3]> {
    builder.arguments(term).try_into().ok().filter(|_| builder.builtin_of(term) == Some(Builtin::Ite))
}

pub fn remove_conditionals(builder: &mut Builder) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.sharing = Sharing::Possible;
    let has_variables =
        builder.has(|node, _| matches!(node.head, Head::Binding(..)) && node.arguments.is_empty());
    let mut names: HashMap<TermId, TermId> = HashMap::default();
    // A conditional term stays until its parent is visited, since an equation can do without a name for it.
    let mut name = |builder: &mut Builder, term: TermId| {
        let Some(parts) = parts(builder, term) else { return Ok(term) };
        if let Some(&name) = names.get(&term) {
            return Ok(name);
        }
        let variables = if has_variables { builder.terms.free_variables(term) } else { Vec::new() };
        let name = builder.fresh("ite", builder.terms.sort(term), &variables);
        let definition = equate(builder, name, parts)?;
        names.insert(term, name);
        builder.assume("definition", &variables, definition).map(|()| name)
    };
    builder.rewrite(|builder, visit| {
        let node = builder.terms[visit.new];
        if node.sort == Sort::BOOL
            && let Some(parts) = parts(builder, visit.new)
        {
            return cases(builder, parts);
        }
        if !builder.arguments(visit.new).iter().any(|&argument| parts(builder, argument).is_some()) {
            return Ok(visit.new);
        }
        if let (Head::Builtin(Builtin::Equal, _), &[left, right]) = (node.head, builder.arguments(visit.new))
        {
            for (plain, other) in [(left, right), (right, left)] {
                if let Some(parts) = parts(builder, other).filter(|_| is_flat(builder, plain)) {
                    return equate(builder, plain, parts);
                }
            }
        }
        let mut arguments = builder.arguments(visit.new).to_vec();
        for argument in &mut arguments {
            *argument = name(builder, *argument)?;
        }
        builder.with_arguments(visit.new, &arguments)
    })?;
    // The body of a definition has no parent.
    (0..builder.roots.len()).try_for_each(|index| {
        name(builder, builder.roots[index].term).map(|term| builder.roots[index].term = term)
    })
}

/// Whether writing it twice copies no term that has parts, and no `ite`.
fn is_flat(builder: &Builder, term: TermId) -> bool {
    parts(builder, term).is_none()
        && builder.arguments(term).iter().all(|&argument| builder.arguments(argument).is_empty())
}

fn equate(builder: &mut Builder, term: TermId, [condition, then, otherwise]: [TermId; 3]) -> Result<TermId> {
    let parts = [condition, builder.equal(term, then)?, builder.equal(term, otherwise)?];
    cases(builder, parts)
}

fn cases(builder: &mut Builder, [condition, then, otherwise]: [TermId; 3]) -> Result<TermId> {
    let negation = builder.apply(Builtin::Not, &[condition])?;
    let implications = [builder.implies(condition, then)?, builder.implies(negation, otherwise)?];
    builder.apply(Builtin::And, &implications)
}
