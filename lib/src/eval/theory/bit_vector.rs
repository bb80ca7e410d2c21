//! FixedSizeBitVectors, with the symbols of the logic QF_BV and the conversions to and from integers.

use super::declared::Application;
use super::{Operands, Result, Stop};
use crate::eval::domain::{BitVector, Budget};
use crate::eval::value::Value;
use crate::ir::{Builtin, Indices, Sort};

/// The value of a literal.
#[inline]
pub fn bits(text: &[u8], sort: Sort, budget: &mut Budget) -> Value {
    BitVector::parse(text, sort.width().unwrap_or(1), budget).map_or_else(Value::from, Value::BitVector)
}

#[inline]
pub(super) fn apply(builtin: Builtin, [i, j]: Indices, operands: Operands, budget: &mut Budget) -> Result {
    use Builtin::*;
    if builtin == IntToBv {
        return Ok(BitVector::from_integer(operands.get(0)?, i, budget)?.into());
    }
    let (s, t) = (operands.get::<BitVector>(0)?, || operands.get::<BitVector>(1));
    Ok(match builtin {
        Extract => s.extract(i, j, budget)?.into(),
        ZeroExtend => s.zero_extend(i, budget)?.into(),
        SignExtend => s.sign_extend(i, budget)?.into(),
        Repeat => s.repeat(i, budget)?.into(),
        RotateLeft => s.rotate_left(i, budget)?.into(),
        RotateRight => s.rotate_left(s.width() - i % s.width(), budget)?.into(),
        Concat => s.concat(t()?, budget)?.into(),
        BvNot => s.not(budget)?.into(),
        BvAnd => operands.fold(|s: &BitVector, t| s.and(t, budget))?,
        BvOr => operands.fold(|s: &BitVector, t| s.or(t, budget))?,
        BvXor => operands.fold(|s: &BitVector, t| s.xor(t, budget))?,
        BvNand => s.and(t()?, budget)?.not(budget)?.into(),
        BvNor => s.or(t()?, budget)?.not(budget)?.into(),
        BvXnor => s.xor(t()?, budget)?.not(budget)?.into(),
        BvComp => s.comp(t()?, budget)?.into(),
        BvNeg => s.neg(budget)?.into(),
        BvAdd => operands.fold(|s: &BitVector, t| s.add(t, budget))?,
        BvSub => s.sub(t()?, budget)?.into(),
        BvMul => operands.fold(|s: &BitVector, t| s.mul(t, budget))?,
        BvUdiv => s.udiv(t()?, budget)?.into(),
        BvUrem => s.urem(t()?, budget)?.into(),
        BvSdiv => s.sdiv(t()?, budget)?.into(),
        BvSrem => s.srem(t()?, budget)?.into(),
        BvSmod => s.smod(t()?, budget)?.into(),
        BvShl => s.shl(t()?, budget)?.into(),
        BvLshr => s.lshr(t()?, budget)?.into(),
        BvAshr => s.ashr(t()?, budget)?.into(),
        BvUlt => (s < t()?).into(),
        BvUle => (s <= t()?).into(),
        BvUgt => (s > t()?).into(),
        BvUge => (s >= t()?).into(),
        BvSlt => s.signed_cmp(t()?).is_lt().into(),
        BvSle => s.signed_cmp(t()?).is_le().into(),
        BvSgt => s.signed_cmp(t()?).is_gt().into(),
        BvSge => s.signed_cmp(t()?).is_ge().into(),
        BvNego => s.nego(budget)?.into(),
        BvUaddo => s.uaddo(t()?, budget)?.into(),
        BvSaddo => s.saddo(t()?, budget)?.into(),
        BvUsubo => s.usubo(t()?, budget)?.into(),
        BvSsubo => s.ssubo(t()?, budget)?.into(),
        BvUmulo => s.umulo(t()?, budget)?.into(),
        BvSmulo => s.smulo(t()?, budget)?.into(),
        BvSdivo => s.sdivo(t()?, budget)?.into(),
        UbvToInt => s.to_unsigned(budget)?.into(),
        SbvToInt => s.to_signed(budget)?.into(),
        _ => unreachable!("it is not of the theory of bit-vectors"),
    })
}

/// The functions of z3 and Bitwuzla that typing does not replace.
pub(super) fn apply_declared(
    &Application { name, operands, .. }: &Application,
    budget: &mut Budget,
) -> Result {
    let division = match name {
        b"bvredxor" => {
            return Ok(BitVector::new(1, operands.get::<BitVector>(0)?.parity(budget)?.into()).into());
        }
        b"bvudiv_i" => Builtin::BvUdiv,
        b"bvurem_i" => Builtin::BvUrem,
        b"bvsdiv_i" => Builtin::BvSdiv,
        b"bvsrem_i" => Builtin::BvSrem,
        b"bvsmod_i" => Builtin::BvSmod,
        _ => return Err(Stop::Unevaluated),
    };
    if operands.get::<BitVector>(1)?.is_zero() {
        Err(Stop::Unspecified)
    } else {
        apply(division, [0; 2], operands, budget)
    }
}
