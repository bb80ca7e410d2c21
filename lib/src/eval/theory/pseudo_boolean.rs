//! z3's bounds on a weighted count of true formulas.

use super::declared::Application;
use super::{Result, Stop};
use crate::eval::domain::{Budget, Integer};
use crate::eval::value::Value;

pub(super) fn apply(
    Application { name, indices, operands, .. }: &Application,
    budget: &mut Budget,
) -> Result {
    let (bound, weights) = indices.split_first().ok_or(Stop::Unevaluated)?;
    // The sum lies between these, whatever the unknown formulas are.
    let (mut least, mut most, one) = (Integer::ZERO, Integer::ZERO, Integer::ONE);
    for (formula, weight) in operands.0.iter().zip(weights.iter().chain(std::iter::repeat(&one))) {
        if matches!(formula, Value::Bool(true)) {
            least = least.add(weight, budget)?;
        }
        if !matches!(formula, Value::Bool(false)) {
            most = most.add(weight, budget)?;
        }
    }
    let (holds, fails) = match *name {
        b"at-most" | b"pble" => (most <= *bound, least > *bound),
        b"at-least" | b"pbge" => (least >= *bound, most < *bound),
        b"pbeq" => (least == *bound && most == *bound, least > *bound || most < *bound),
        _ => return Err(Stop::Unevaluated),
    };
    if holds || fails { Ok(holds.into()) } else { Err(Stop::Operand) }
}
