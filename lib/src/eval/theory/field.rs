//! cvc5's finite fields.

use super::declared::Application;
use super::{Domain, Result, Stop};
use crate::eval::domain::{Budget, Exhausted, FieldElement, Integer};
use crate::eval::value::Value;

/// The value of `ff3` or `ff-1` in the field whose order has these digits.
pub fn element(name: &[u8], order: &[u8], budget: &mut Budget) -> std::result::Result<Value, Exhausted> {
    let value = match &name[b"ff".len()..] {
        [b'-', digits @ ..] => Integer::parse(digits, budget)?.neg(budget)?,
        digits => Integer::parse(digits, budget)?,
    };
    FieldElement::new(&value, &Integer::parse(order, budget)?, budget).map(Value::from)
}

pub(super) fn apply(Application { name, operands, .. }: &Application, budget: &mut Budget) -> Result {
    match *name {
        b"ff.neg" => Ok(operands.get::<FieldElement>(0)?.neg(budget)?.into()),
        b"ff.add" => operands.fold(|left: &FieldElement, right| left.add(right, budget)),
        b"ff.mul" => operands.fold(|left: &FieldElement, right| left.mul(right, budget)),
        b"ff.bitsum" => {
            let mut bits = operands.0.iter().rev().map(FieldElement::of);
            let highest = bits.next().ok_or(Stop::Operand)??.clone();
            bits.try_fold(highest, |sum, bit| Ok(sum.add(&sum, budget)?.add(bit?, budget)?)).map(Value::from)
        }
        _ => Err(Stop::Unevaluated),
    }
}
