//! Removes `abs`, `divisible`, `**` with a numeral for its exponent, and integer division by zero.
//!
//! In SMT-LIB `(div x 0)` and `(mod x 0)` are two unrelated functions of `x`. Provers tie their own operators
//! to each other even at zero, which would lose models. So those are used only on a divisor that is not zero.
//! The operators must be binary.

use super::Builder;
use super::graph::Auxiliary;
use crate::diagnostic::Result;
use crate::ir::Builtin::{Abs, Div, Divisible, Ite, Lt, Mod, Mul, Neg, Pow};
use crate::ir::{Head, Sharing, Sort, Term, TermId, Terms};

/// Whether the rule has work to do at this node.
#[inline(always)]
pub fn concerns(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Builtin(Abs | Divisible | Div | Mod | Pow, _))
}

/// Whether it is an operator that others can stand for, which leaves out division.
pub fn is_derived(node: &Term, _: &Terms) -> bool {
    matches!(node.head, Head::Builtin(Abs | Divisible | Pow, _))
}

pub fn reduce_arithmetic(builder: &mut Builder) -> Result<()> {
    reduce(builder, concerns)
}

/// Leaves division as it is, for a target with the standard's meaning of it.
pub fn remove_derived(builder: &mut Builder) -> Result<()> {
    reduce(builder, is_derived)
}

#[inline]
fn reduce(builder: &mut Builder, concerns: impl Fn(&Term, &Terms) -> bool + Copy) -> Result<()> {
    if !builder.has(concerns) {
        return Ok(());
    }
    builder.sharing = Sharing::Possible;
    builder.rewrite(|builder, visit| match (builder.terms[visit.new].head, builder.arguments(visit.new)) {
        _ if !concerns(&builder.terms[visit.new], &builder.terms) => Ok(visit.new),
        (Head::Builtin(Abs, _), &[value]) => {
            let (zero, negated) = (builder.integer(0), builder.apply(Neg, &[value])?);
            let is_negative = builder.apply(Lt, &[value, zero])?;
            builder.apply(Ite, &[is_negative, negated, value])
        }
        (Head::Builtin(Divisible, indices), &[value]) => {
            let digits = builder.terms.divisor(indices).to_vec();
            let (divisor, zero) = (builder.number(&digits, Sort::INT), builder.integer(0));
            let remainder = builder.apply(Mod, &[value, divisor])?;
            builder.equal(remainder, zero)
        }
        (Head::Builtin(Div, _), &[left, right]) => {
            guard(builder, visit.new, Auxiliary::DivByZero, [left, right])
        }
        (Head::Builtin(Mod, _), &[left, right]) => {
            guard(builder, visit.new, Auxiliary::ModByZero, [left, right])
        }
        (Head::Builtin(Pow, _), &[base, exponent]) => {
            let count = builder.digits(exponent).and_then(|digits| lexical_core::parse(digits).ok());
            count.map_or(Ok(visit.new), |count| power(builder, base, count))
        }
        _ => Ok(visit.new),
    })
}

fn guard(builder: &mut Builder, term: TermId, at_zero: Auxiliary, operands: [TermId; 2]) -> Result<TermId> {
    let [dividend, divisor] = operands;
    let is_zero =
        builder.digits(builder.magnitude(divisor)).map(|digits| digits.iter().all(|&it| it == b'0'));
    if is_zero == Some(false) {
        return Ok(term);
    }
    let unspecified = builder.auxiliary(at_zero, &[dividend]);
    if is_zero == Some(true) {
        return Ok(unspecified);
    }
    let zero = builder.integer(0);
    let test = builder.equal(divisor, zero)?;
    builder.apply(Ite, &[test, unspecified, term])
}

/// By squaring, so that the size is that of the numeral.
fn power(builder: &mut Builder, base: TermId, exponent: u16) -> Result<TermId> {
    let Some(highest) = exponent.checked_ilog2() else { return Ok(builder.integer(1)) };
    (0..highest).rev().try_fold(base, |result, bit| {
        let square = builder.apply(Mul, &[result, result])?;
        if exponent >> bit & 1 == 1 { builder.apply(Mul, &[square, base]) } else { Ok(square) }
    })
}
