//! Removes `match`: the cases become `ite` over testers, and the variables of patterns become selectors.

use foldhash::HashMap;

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sharing, SymbolId, Term, TermId, Terms};

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Match)
}

pub fn remove_matches(builder: &mut Builder) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.sharing = Sharing::Possible;
    let patterns = pattern_variables(builder);
    builder.rewrite(|builder, visit| match builder.terms[visit.new].head {
        Head::Variable(binding) => match patterns.get(&binding) {
            None => Ok(visit.new),
            Some(&(matched, None)) => Ok(visit.image(matched)),
            Some(&(matched, Some(selector))) => {
                let values = builder.signature.sorts.arguments(builder.terms.sort(matched)).to_vec();
                builder.call(selector, &values, &[visit.image(matched)])
            }
        },
        Head::Match => conditional(builder, visit.new),
        _ => Ok(visit.new),
    })
}

/// For each binding of a pattern, the term that is matched and the selector that gives its value.
fn pattern_variables(builder: &Builder) -> HashMap<TermId, (TermId, Option<SymbolId>)> {
    let (terms, mut patterns) = (&builder.terms, HashMap::default());
    // Where an earlier rule has rebuilt a `match`, the one in use is the last.
    for node in terms.nodes().iter().filter(|node| concerns(node, terms)) {
        let [matched, ref cases @ ..] = *terms.arguments(node) else { continue };
        for &case in cases {
            let (Head::Case(constructor), [bindings @ .., _]) = (terms[case].head, builder.arguments(case))
            else {
                continue;
            };
            let mut selectors =
                constructor.into_iter().flat_map(|constructor| builder.signature.selectors(constructor));
            patterns.extend(bindings.iter().map(|&binding| (binding, (matched, selectors.next()))));
        }
    }
    patterns
}

/// The cases are exhaustive, so the last needs no test.
fn conditional(builder: &mut Builder, term: TermId) -> Result<TermId> {
    let (parts, mut rest) = (builder.arguments(term).to_vec(), None);
    for &case in parts[1..].iter().rev() {
        let Some(&body) = builder.arguments(case).last() else { continue };
        rest = Some(match (builder.terms[case].head, rest) {
            (Head::Case(Some(constructor)), Some(rest)) => {
                let test = builder.node(Head::Tester(constructor), &[parts[0]])?;
                builder.apply(Builtin::Ite, &[test, body, rest])?
            }
            _ => body,
        });
    }
    Ok(rest.unwrap_or(term))
}
