//! Removes `let`: each variable becomes its value, which is shared and not copied.

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Head, Sharing, Term, Terms};

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Let)
}

pub fn remove_lets(builder: &mut Builder) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.sharing = Sharing::Possible;
    builder.rewrite(|builder, visit| {
        let inner = match builder.terms[visit.new].head {
            Head::Variable(binding) => builder.arguments(binding).first(),
            Head::Let => builder.arguments(visit.new).last(),
            _ => None,
        };
        Ok(inner.copied().unwrap_or(visit.new))
    })
}
