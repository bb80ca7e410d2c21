//! FloatingPoint.

use std::cmp::Ordering;

use super::arithmetic::{as_real, real_power};
use super::declared::Application;
use super::{Operands, Result, Stop};
use crate::eval::domain::{BitVector, Budget, Exhausted, Float, Format, Integer, Real, RoundingMode};
use crate::eval::value::Value;
use crate::ir::{Builtin, Indices};

/// Each number of a format of fewer than 64 bits, once.
pub fn floats(
    exponent: u32,
    significand: u32,
    budget: &mut Budget,
) -> std::result::Result<Vec<Value>, Exhausted> {
    let (format, width) = (Format::from([exponent, significand]), exponent + significand);
    let mut numbers = vec![Float::nan(format).into()];
    for bits in 0..1 << width {
        let number = Float::from_bits(&BitVector::new(width, bits), format, budget)?;
        numbers.extend((!number.is_nan()).then(|| number.into()));
    }
    Ok(numbers)
}

pub(super) fn apply(builtin: Builtin, indices: Indices, operands: Operands, budget: &mut Budget) -> Result {
    use Builtin::*;
    let (format, width) = (Format::from(indices), indices[0]);
    let (float, bits) = (|index| operands.get::<Float>(index), |index| operands.get::<BitVector>(index));
    let mode = || operands.get::<RoundingMode>(0).copied();
    let compare =
        |holds: fn(Ordering) -> bool| operands.chain(|x: &Float, y| Ok(x.compare(y).is_some_and(holds)));
    Ok(match builtin {
        Rne => RoundingMode::Rne.into(),
        Rna => RoundingMode::Rna.into(),
        Rtp => RoundingMode::Rtp.into(),
        Rtn => RoundingMode::Rtn.into(),
        Rtz => RoundingMode::Rtz.into(),
        Fp => Float::from_fields(bits(0)?, bits(1)?, bits(2)?, budget)?.into(),
        PlusInfinity | MinusInfinity => Float::infinity(format, builtin == MinusInfinity).into(),
        PlusZero | MinusZero => Float::zero(format, builtin == MinusZero).into(),
        NaN => Float::nan(format).into(),
        FpAbs => float(0)?.abs().into(),
        FpNeg => float(0)?.neg().into(),
        FpAdd => float(1)?.add(float(2)?, mode()?, budget)?.into(),
        FpSub => float(1)?.add(&float(2)?.neg(), mode()?, budget)?.into(),
        FpMul => float(1)?.mul(float(2)?, mode()?, budget)?.into(),
        FpDiv => float(1)?.div(float(2)?, mode()?, budget)?.into(),
        FpFma => float(1)?.fma(float(2)?, float(3)?, mode()?, budget)?.into(),
        FpSqrt => float(1)?.sqrt(mode()?, budget)?.into(),
        FpRem => float(0)?.rem(float(1)?, budget)?.into(),
        FpRoundToIntegral => float(1)?.round_to_integral(mode()?, budget)?.into(),
        FpMin => float(0)?.extreme(float(1)?, Ordering::Less).ok_or(Stop::Unspecified)?.into(),
        FpMax => float(0)?.extreme(float(1)?, Ordering::Greater).ok_or(Stop::Unspecified)?.into(),
        FpLeq => compare(Ordering::is_le)?,
        FpLt => compare(Ordering::is_lt)?,
        FpGeq => compare(Ordering::is_ge)?,
        FpGt => compare(Ordering::is_gt)?,
        FpEq => compare(Ordering::is_eq)?,
        FpIsNormal => float(0)?.is_normal().into(),
        FpIsSubnormal => float(0)?.is_subnormal().into(),
        FpIsZero => float(0)?.is_zero().into(),
        FpIsInfinite => float(0)?.is_infinite().into(),
        FpIsNaN => float(0)?.is_nan().into(),
        FpIsNegative => float(0)?.is_negative().into(),
        FpIsPositive => float(0)?.is_positive().into(),
        RealToFp => operands.get::<Real>(1)?.to_float(format, mode()?, budget)?.into(),
        BitsToFp => Float::from_bits(bits(0)?, format, budget)?.into(),
        FpToFp => float(1)?.to_format(format, mode()?, budget)?.into(),
        SbvToFp => Float::from_integer(&bits(1)?.to_signed(budget)?, format, mode()?, budget)?.into(),
        UbvToFp => Float::from_integer(&bits(1)?.to_unsigned(budget)?, format, mode()?, budget)?.into(),
        FpToUbv => float(1)?.to_ubv(width, mode()?, budget)?.ok_or(Stop::Unspecified)?.into(),
        FpToSbv => float(1)?.to_sbv(width, mode()?, budget)?.ok_or(Stop::Unspecified)?.into(),
        FpToReal => Real::from(float(0)?.to_rational(budget)?.ok_or(Stop::Unspecified)?).into(),
        _ => unreachable!("it is not of the theory of floating-point numbers"),
    })
}

/// The functions of z3.
pub(super) fn apply_declared(application: &Application, budget: &mut Budget) -> Result {
    let operands = application.operands;
    match (application.name, operands.0, &application.positions()[..]) {
        (b"fp.to_ieee_bv", ..) => {
            let number =
                Some(operands.get::<Float>(0)?).filter(|it| !it.is_nan()).ok_or(Stop::Unspecified)?;
            let (sign, (mut exponent, significand)) =
                (BitVector::new(1, number.is_negative().into()), number.fields(budget)?);
            if number.is_infinite() {
                exponent = BitVector::new(exponent.width(), 0).not(budget)?;
            }
            Ok(sign.concat(&exponent, budget)?.concat(&significand, budget)?.into())
        }
        (
            b"to_fp",
            [_, real @ Value::Real(_), exponent] | [_, exponent, real],
            &[exponent_bits, significand_bits],
        ) => {
            let scale = real_power(&Integer::from(2).into(), &as_real(exponent)?, budget);
            let (mode, real) = (*operands.get::<RoundingMode>(0)?, as_real(real)?);
            let format = Format::from([exponent_bits as u32, significand_bits as u32]);
            Ok(real.mul(&scale?, budget)?.to_float(format, mode, budget)?.into())
        }
        _ => Err(Stop::Unevaluated),
    }
}
