//! Ints, Reals and Reals_Ints, and TPTP's rationals, which are the reals that are rational.

use std::cmp::Ordering;

use super::{Domain, Operands, Result, Stop};
use crate::eval::domain::{Budget, Exhausted, Integer, Rational, Real};
use crate::eval::value::Value;
use crate::ir::{Builtin, Sort};

/// The value of a numeral or of a decimal.
#[inline]
pub fn number(text: &[u8], sort: Sort, budget: &mut Budget) -> Value {
    if sort == Sort::INT {
        Integer::parse(text, budget).map_or_else(Value::from, Value::Integer)
    } else {
        Rational::parse(text, budget).map_or_else(Value::from, |number| Value::Real(number.into()))
    }
}

pub(super) fn is_divisible(operands: Operands, divisor: &Value, budget: &mut Budget) -> Result {
    let divisor = Integer::of(divisor).map_err(|_| Exhausted)?;
    Ok(operands.get::<Integer>(0)?.is_divisible(divisor, budget)?.into())
}

#[inline]
pub(super) fn apply(builtin: Builtin, operands: Operands, budget: &mut Budget) -> Result {
    use Builtin::*;
    let is_real = matches!(operands.0.iter().find(|operand| !operand.is_unknown()), Some(Value::Real(_)));
    let (integer, real) = (|index| operands.get::<Integer>(index), || operands.get::<Real>(0));
    let mut compare = |holds: fn(Ordering) -> bool| match is_real {
        true => operands.chain(|left: &Real, right| left.compare(right, budget).map(holds)),
        false => operands.chain(|left: &Integer, right| Ok(holds(left.cmp(right)))),
    };
    Ok(match builtin {
        Le => compare(Ordering::is_le)?,
        Lt => compare(Ordering::is_lt)?,
        Ge => compare(Ordering::is_ge)?,
        Gt => compare(Ordering::is_gt)?,
        Add if is_real => operands.fold(|left: &Real, right| left.add(right, budget))?,
        Sub if is_real => operands.fold(|left: &Real, right| left.add(&right.neg(budget)?, budget))?,
        Mul if is_real => operands.fold(|left: &Real, right| left.mul(right, budget))?,
        Neg if is_real => real()?.neg(budget)?.into(),
        Add => operands.fold(|left: &Integer, right| left.add(right, budget))?,
        Sub => operands.fold(|left: &Integer, right| left.sub(right, budget))?,
        Mul => operands.fold(|left: &Integer, right| left.mul(right, budget))?,
        Neg => integer(0)?.neg(budget)?.into(),
        Abs => integer(0)?.abs(budget)?.into(),
        Div => divide(builtin, operands, |left: &Integer, right| left.div(right, budget))?,
        Mod => divide(builtin, operands, |left: &Integer, right| left.modulo(right, budget))?,
        RealDiv | RatDiv => divide(builtin, operands, |left: &Real, right| left.div(right, budget))?,
        Pow => match integer(0)?.pow(integer(1)?, budget)? {
            Some(power) => power.into(),
            None => return Err(by_zero(Div, Integer::ONE.into(), &[Integer::ZERO.into()])),
        },
        RatToReal => real()?.clone().into(),
        ToRat if is_real => real()?.as_rational().map(|_| operands.0[0].clone()).ok_or(Stop::Unspecified)?,
        ToRat | ToReal | ImplicitToReal => Real::from(integer(0)?.clone()).into(),
        IsRat => real()?.as_rational().is_some().into(),
        ToInt => real()?.floor(budget)?.into(),
        IsInt => real()?.is_int().into(),
        _ => unreachable!("it is not arithmetic"),
    })
}

#[cold]
fn by_zero(division: Builtin, dividend: Value, divisors: &[Value]) -> Stop {
    Stop::DivisionByZero(division, [&[dividend], divisors].concat().into())
}

fn divide<T: Domain>(
    builtin: Builtin,
    operands: Operands,
    mut operation: impl FnMut(&T, &T) -> std::result::Result<Option<T>, Exhausted>,
) -> Result {
    let mut result = operands.get::<T>(0)?.clone();
    for index in 1..operands.0.len() {
        let Some(next) = operation(&result, operands.get(index)?)? else {
            return Err(by_zero(builtin, result.into(), &operands.0[index..]));
        };
        result = next;
    }
    Ok(result.into())
}
