//! Ints, Reals and Reals_Ints, and TPTP's rationals, which are the reals that are rational.

use std::cmp::Ordering;

use super::declared::Application;
use super::{Domain, Operands, Result, Stop};
use crate::eval::domain::{BitVector, Budget, Exhausted, Integer, Rational, Real};
use crate::eval::value::{UnknownReason, Value};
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

/// The functions of z3 and cvc5.
pub(super) fn apply_declared(application: &Application, budget: &mut Budget) -> Result {
    let Application { name, ref indices, operands, sort } = *application;
    let integer = |index| operands.get::<Integer>(index);
    let power = |base: &Integer, exponent: &Integer, budget: &mut Budget| {
        base.pow(exponent, budget)?.ok_or(Stop::Unspecified)
    };
    Ok(match name {
        // Solvers, and the versions of z3, differ on these.
        b"^" if sort == Sort::INT
            && (integer(1)?.is_negative() || (integer(0)?.is_zero() && integer(1)?.is_zero())) =>
        {
            return Err(Stop::Unspecified);
        }
        b"^" if sort == Sort::INT => power(integer(0)?, integer(1)?, budget)?.into(),
        b"^" => real_power(&as_real(&operands.0[0])?, &as_real(&operands.0[1])?, budget)?.into(),
        b"rem" => {
            let remainder = integer(0)?.modulo(integer(1)?, budget)?.ok_or(Stop::Unspecified)?;
            if integer(1)?.is_negative() { remainder.neg(budget)? } else { remainder }.into()
        }
        b"iand" => conjunction(&indices[0], [integer(0)?, integer(1)?], budget)?.into(),
        b"piand" => conjunction(integer(0)?, [integer(1)?, integer(2)?], budget)?.into(),
        b"int.pow2" => power(&2.into(), integer(0)?, budget)?.into(),
        b"int.log2" if integer(0)?.sign().is_le() => Integer::ZERO.into(),
        b"int.log2" => Integer::from(integer(0)?.bits() as i64 - 1).into(),
        _ => return Err(Stop::Unevaluated),
    })
}

pub(super) fn as_real(number: &Value) -> Result<Real> {
    Integer::of(number).map(|integer| integer.clone().into()).or_else(|_| Real::of(number).cloned())
}

pub(super) fn real_power(base: &Real, exponent: &Real, budget: &mut Budget) -> Result<Real> {
    if !exponent.is_int() {
        let reason = UnknownReason::Other("`^` is not evaluated for an exponent that is no integer");
        return Err(Stop::Unknown(reason.into()));
    }
    let exponent = exponent.floor(budget)?;
    if base.is_zero() && exponent.sign().is_le() {
        return Err(Stop::Unspecified);
    }
    let power = base.pow(exponent.abs(budget)?.to_u64().ok_or(Exhausted)?, budget)?;
    if exponent.is_negative() {
        Real::from(Integer::ONE).div(&power, budget)?.ok_or(Stop::Unspecified)
    } else {
        Ok(power)
    }
}

/// The bitwise conjunction of two numbers modulo 2 to the `width`.
fn conjunction(width: &Integer, numbers: [&Integer; 2], budget: &mut Budget) -> Result<Integer> {
    if width.sign().is_le() {
        return Ok(Integer::ZERO);
    }
    let width = width.to_u64().and_then(|width| u32::try_from(width).ok()).ok_or(Exhausted)?;
    let [left, right] = numbers.map(|number| BitVector::from_integer(number, width, budget));
    Ok(left?.and(&right?, budget)?.to_unsigned(budget)?)
}
