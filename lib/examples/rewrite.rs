//! Builds a problem, rewrites it and prints it.
//!
//!     cargo run --example rewrite

use dl::problem::{Builder, Problem};
use dl::typed::{Head, Operator, SortId, TermId};
use dl::{Diagnostic, Rewrite, Target};

/// Says that some integer is below its own absolute value.
fn build() -> Result<Problem, Diagnostic> {
    let mut problem = Problem::new();
    let x = problem.declare_fun("x", &[], SortId::INT)?;
    problem.assert(|terms| {
        let x = terms.call(x, &[])?;
        let size = terms.apply(Operator::Abs, &[x])?;
        terms.apply(Operator::Lt, &[x, size])
    })?;
    problem.check_sat();
    Ok(problem)
}

/// Turns `(abs t)` into `(ite (< t 0) (- t) t)`. The builder would refuse an ill-sorted term.
fn expand_abs(terms: &mut Builder, term: TermId) -> Result<TermId, Diagnostic> {
    let view = terms.term(term);
    let (Head::Operator(Operator::Abs, _), Some(operand)) = (view.head(), view.arguments().next()) else {
        return Ok(term);
    };
    let (operand, zero) = (operand.id(), terms.number("0")?);
    let is_negative = terms.apply(Operator::Lt, &[operand, zero])?;
    let negated = terms.apply(Operator::Neg, &[operand])?;
    terms.apply(Operator::Ite, &[is_negative, negated, operand])
}

fn main() -> Result<(), Diagnostic> {
    let mut problem = build()?;
    problem.rewrite_terms(expand_abs)?;
    let (problem, _warnings) = problem.rewritten(&[Rewrite::RemoveConditionals])?;
    problem.print(Target::Smtlib, &mut std::io::stdout())?;
    Ok(())
}
