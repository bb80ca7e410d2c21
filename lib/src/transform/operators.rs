//! Expands chainable, pairwise and associative operators to binary ones (section 3.7.1).
//!
//! `and`, `or` and `@` keep their arguments, and a wide `distinct` is left to [`distinct`](super::distinct).

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Associativity, Builtin, Head, Sharing, Sort, Term, TermId, Terms};

/// The most arguments of `distinct` for which every pair is written.
const MAX_PAIRWISE: usize = 32;

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    match node.head {
        Head::Builtin(Builtin::And | Builtin::Or | Builtin::Apply, _) => false,
        Head::Builtin(builtin, _) => {
            node.arguments.len() > 2 && builtin.associativity() != Associativity::Fixed
        }
        _ => false,
    }
}

pub fn expand_operators(builder: &mut Builder) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.rewrite(|builder, visit| match builder.builtin_of(visit.new) {
        Some(builtin) if concerns(&builder.terms[visit.new], &builder.terms) => {
            expand(builder, builtin, visit.new)
        }
        _ => Ok(visit.new),
    })
}

fn expand(builder: &mut Builder, builtin: Builtin, term: TermId) -> Result<TermId> {
    let arguments = builder.arguments(term).to_vec();
    let (count, is_boolean) = (arguments.len(), builder.terms.sort(arguments[0]) == Sort::BOOL);
    let mut binary = |left, right| builder.apply(builtin, &[left, right]);
    let pairs: Result<Vec<TermId>> = match builtin.associativity() {
        Associativity::Left => return arguments[1..].iter().copied().try_fold(arguments[0], binary),
        Associativity::Right => {
            return arguments[..count - 1]
                .iter()
                .try_rfold(arguments[count - 1], |right, &left| binary(left, right));
        }
        Associativity::Chainable => arguments.windows(2).map(|pair| binary(pair[0], pair[1])).collect(),
        Associativity::Pairwise if is_boolean => return builder.apply(Builtin::False, &[]),
        Associativity::Pairwise if count <= MAX_PAIRWISE => {
            let indices = (0..count).flat_map(|i| (i + 1..count).map(move |j| (i, j)));
            indices.map(|(i, j)| binary(arguments[i], arguments[j])).collect()
        }
        Associativity::Pairwise | Associativity::Fixed => return Ok(term),
    };
    builder.sharing = Sharing::Possible;
    builder.apply(Builtin::And, &pairs?)
}
