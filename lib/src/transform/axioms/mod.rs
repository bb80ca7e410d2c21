//! Axioms for the theories that a target lacks. Each set is for one sort, which may have parameters.

pub mod arrays;
mod assert;
pub mod datatypes;

pub use assert::Axiomatise;

use super::Builder;
use super::graph::TRUTH;
use crate::diagnostic::Result;
use crate::ir::Builtin::{Distinct, Div, Equal, Gt, Lt, Mul, Neg, Or, Pow, Sub};
use crate::ir::Sort;

/// There are just two truth values.
pub fn truth_values(builder: &mut Builder) -> Result<()> {
    let [truth, falsity] = super::booleans::truth_values(builder);
    let differ = builder.apply(Distinct, &[truth, falsity])?;
    builder.assume("distinctness", &[], differ)?;
    let variable = builder.variable(b"b", TRUTH);
    let cases = [builder.equal(variable, truth)?, builder.equal(variable, falsity)?];
    let either = builder.apply(Or, &cases)?;
    builder.assume("exhaustiveness", &[variable], either)
}

/// `**`, as the theory Ints defines it.
pub fn power(builder: &mut Builder) -> Result<()> {
    let [base, exponent] = [b"m", b"n"].map(|name| builder.variable(name, Sort::INT));
    let [zero, one] = [0, 1].map(|value| builder.integer(value));
    let (less, negated) = (builder.apply(Sub, &[exponent, one])?, builder.apply(Neg, &[exponent])?);
    let mut raise = |exponent| builder.apply(Pow, &[base, exponent]);
    let (power, lower, opposite) = (raise(exponent)?, raise(less)?, raise(negated)?);
    let (product, quotient) = (builder.apply(Mul, &[base, lower])?, builder.apply(Div, &[one, opposite])?);
    [(Equal, one), (Gt, product), (Lt, quotient)].into_iter().try_for_each(|(sign, value)| {
        let (has_sign, has_value) = (builder.apply(sign, &[exponent, zero])?, builder.equal(power, value)?);
        let case = builder.implies(has_sign, has_value)?;
        builder.assume("power", &[base, exponent], case)
    })
}
