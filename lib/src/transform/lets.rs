//! Removes `let`: each variable becomes its value, which is shared and not copied.

use super::formulas::Formulas;
use super::rewrite::Rewriter;
use crate::ir::Head;

pub fn remove_lets(formulas: &mut Formulas, rewriter: &mut Rewriter) {
    if !formulas.terms.nodes().iter().any(|node| node.head == Head::Let) {
        return;
    }
    formulas.may_share = true;
    rewriter.run(formulas, |formulas, visit| {
        let inner = match formulas.terms[visit.new].head {
            Head::Variable(binding) => formulas.arguments(binding).first(),
            Head::Let => formulas.arguments(visit.new).last(),
            _ => None,
        };
        inner.copied().unwrap_or(visit.new)
    });
}
