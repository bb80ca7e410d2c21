//! Axioms for the theories that a target lacks. Each set is for one sort, which may have parameters.

pub mod arrays;
pub mod datatypes;

use super::formulas::{Formulas, truth_sort};
use crate::ir::{Builtin, Sort};

/// There are just two truth values.
pub fn truth_values() -> Formulas {
    let mut formulas = Formulas::default();
    let values = [Builtin::True, Builtin::False].map(|value| formulas.builtin(value, truth_sort(), &[]));
    let differ = formulas.formula(Builtin::Distinct, &values);
    formulas.assume("distinctness", differ);
    let variable = formulas.variable(b"b", truth_sort());
    let cases = values.map(|value| formulas.equal(variable, value));
    let either = formulas.formula(Builtin::Or, &cases);
    formulas.assume_for_all("exhaustiveness", &[variable], either);
    formulas
}

/// `**`, as the theory Ints defines it.
pub fn power() -> Formulas {
    use Builtin::*;
    let mut formulas = Formulas::default();
    let [base, exponent] = [b"m", b"n"].map(|name| formulas.variable(name, Sort::INT));
    let [zero, one] = [b"0", b"1"].map(|digits| formulas.integer(digits));
    let mut integer = |builtin, arguments: &[_]| formulas.builtin(builtin, Sort::INT, arguments);
    let exponents = [exponent, integer(Sub, &[exponent, one]), integer(Neg, &[exponent])];
    let [power, lower, opposite] = exponents.map(|exponent| integer(Pow, &[base, exponent]));
    for (sign, value) in
        [(Equal, one), (Gt, integer(Mul, &[base, lower])), (Lt, integer(Div, &[one, opposite]))]
    {
        let (has_sign, has_value) = (formulas.formula(sign, &[exponent, zero]), formulas.equal(power, value));
        let case = formulas.implies(has_sign, has_value);
        formulas.assume_for_all("power", &[base, exponent], case);
    }
    formulas
}
