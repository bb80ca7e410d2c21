//! Bit-vectors of any width. The operations have the names of QF_BV without `bv`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

use super::integer::natural;
use super::{Budget, Integer, MAX_SHOWN_BITS, Outcome};

/// Among vectors of one width, `Ord` is the unsigned order: `bvult` is `<`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BitVector(Bits);

/// The width, and a value below two to that power.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Bits {
    /// Exactly the widths up to 64.
    Narrow(u32, u64),
    Wide(u32, Rc<BigUint>),
}

use Bits::{Narrow, Wide};

fn ones(width: u32) -> BigUint {
    (BigUint::from(1u8) << width) - 1u8
}

/// The low `width` bits of `value`.
#[inline(always)]
fn narrow(width: u32, value: u64) -> BitVector {
    BitVector(Narrow(width, value & (u64::MAX >> (64 - width))))
}

/// Pays for a vector of this width, and then takes the low bits of what `value` makes.
#[inline(never)]
fn make(width: u32, budget: &mut Budget, value: impl FnOnce() -> BigUint) -> Outcome<BitVector> {
    budget.charge_bits(width.into())?;
    let value = value();
    Ok(match width {
        ..=64 => narrow(width, value.iter_u64_digits().next().unwrap_or(0)),
        _ if value.bits() > width.into() => BitVector(Wide(width, Rc::new(value & ones(width)))),
        _ => BitVector(Wide(width, Rc::new(value))),
    })
}

/// The low 64 bits of what `digits` spell.
#[inline(always)]
fn word<const RADIX: u64>(digits: &[u8]) -> u64 {
    // The low four bits of a letter count from 1, and only letters have bit 6.
    let value = |digit: &u8| u64::from((digit & 15) + 9 * (digit >> 6));
    digits.iter().fold(0, |high, digit| high.wrapping_mul(RADIX).wrapping_add(value(digit)))
}

/// Up to 32 binary digits. One multiplication gathers the low bits of eight.
fn binary_word(digits: &[u8]) -> u32 {
    let (first, blocks) = digits.as_rchunks();
    let eight = |&block| {
        (u64::from_le_bytes(block) & 0x0101_0101_0101_0101).wrapping_mul(0x8040_2010_0804_0201) >> 56
    };
    blocks.iter().fold(word::<2>(first), |high, block| high << 8 | eight(block)) as u32
}

/// The value of digits of which `COUNT` make 32 bits. It is several times faster than `BigUint::parse_bytes`.
fn words<const COUNT: usize>(digits: &[u8], value: impl Fn(&[u8]) -> u32) -> BigUint {
    BigUint::new(digits.rchunks(COUNT).map(value).collect())
}

impl BitVector {
    /// The low `width` bits of `value`, or `value` with zeros before it.
    #[inline]
    pub fn new(width: u32, value: u64) -> BitVector {
        if width <= 64 { narrow(width, value) } else { BitVector(Wide(width, Rc::new(value.into()))) }
    }

    /// The value of a `Head::BitVector`: `#x...`, `#b...` or decimal digits.
    #[inline]
    pub fn parse(text: &[u8], width: u32, budget: &mut Budget) -> Outcome<BitVector> {
        match text {
            [b'#', b'x', digits @ ..] if width <= 64 => Ok(narrow(width, word::<16>(digits))),
            [b'#', _, digits @ ..] if width <= 64 => Ok(narrow(width, word::<2>(digits))),
            digits if width <= 64 => Ok(narrow(width, word::<10>(digits))),
            [b'#', b'x', digits @ ..] => {
                make(width, budget, || words::<8>(digits, |digits| word::<16>(digits) as u32))
            }
            [b'#', _, digits @ ..] => make(width, budget, || words::<32>(digits, binary_word)),
            digits => natural(digits, budget).and_then(|value| make(width, budget, || value)),
        }
    }

    /// `int_to_bv`
    pub fn from_integer(value: &Integer, width: u32, budget: &mut Budget) -> Outcome<BitVector> {
        if let (Some(value), ..=64) = (value.to_i64(), width) {
            return Ok(narrow(width, value.cast_unsigned()));
        }
        budget.charge_bits(value.bits())?;
        make(width, budget, || (&*value.big() & BigInt::from(ones(width))).into_parts().1)
    }

    /// `ubv_to_int`
    pub fn to_unsigned(&self, budget: &mut Budget) -> Outcome<Integer> {
        match &self.0 {
            Narrow(_, value) => Ok((*value).into()),
            Wide(_, value) => budget.charge_bits(value.bits()).map(|()| BigUint::clone(value).into()),
        }
    }

    /// `sbv_to_int`
    pub fn to_signed(&self, budget: &mut Budget) -> Outcome<Integer> {
        match self.0 {
            Narrow(width, value) => Ok(signed(width, value).into()),
            _ if self.is_negative() => Ok(-&self.neg(budget)?.to_unsigned(budget)?),
            _ => self.to_unsigned(budget),
        }
    }

    #[inline(always)]
    /// Whether an odd number of its bits are set.
    pub fn parity(&self, budget: &mut Budget) -> Outcome<bool> {
        Ok(self.to_unsigned(budget)?.big().magnitude().count_ones() % 2 == 1)
    }

    pub fn width(&self) -> u32 {
        let (Narrow(width, _) | Wide(width, _)) = self.0;
        width
    }

    /// Its unsigned value, if that fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Narrow(_, value) => Some(*value),
            Wide(_, value) => value.to_u64(),
        }
    }

    fn big(&self) -> Cow<'_, BigUint> {
        match &self.0 {
            Narrow(_, value) => Cow::Owned((*value).into()),
            Wide(_, value) => Cow::Borrowed(value),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.to_u64() == Some(0)
    }

    /// Whether its first bit is set.
    #[inline]
    pub(super) fn is_negative(&self) -> bool {
        match &self.0 {
            Narrow(width, value) => value >> (width - 1) == 1,
            Wide(width, value) => value.bits() == u64::from(*width),
        }
    }

    /// The order of `bvslt`.
    #[inline]
    pub fn signed_cmp(&self, other: &BitVector) -> Ordering {
        other.is_negative().cmp(&self.is_negative()).then_with(|| self.cmp(other))
    }

    /// An operation that keeps the width. Bits of the result beyond it are dropped.
    #[inline(always)]
    fn combine(
        &self,
        other: &BitVector,
        budget: &mut Budget,
        word: impl FnOnce(u64, u64) -> u64,
        wide: impl FnOnce(&BigUint, &BigUint) -> BigUint,
    ) -> Outcome<BitVector> {
        match (&self.0, &other.0) {
            (&Narrow(width, left), &Narrow(_, right)) => Ok(narrow(width, word(left, right))),
            _ => make(self.width(), budget, || wide(&self.big(), &other.big())),
        }
    }

    #[inline]
    pub fn not(&self, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(self, budget, |value, _| !value, |value, _| ones(self.width()) ^ value)
    }

    #[inline]
    pub fn and(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(other, budget, |left, right| left & right, |left, right| left & right)
    }

    #[inline]
    pub fn or(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(other, budget, |left, right| left | right, |left, right| left | right)
    }

    #[inline]
    pub fn xor(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(other, budget, |left, right| left ^ right, |left, right| left ^ right)
    }

    pub fn comp(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        budget.charge_bits(self.width().into()).map(|()| narrow(1, (self == other).into()))
    }

    #[inline]
    pub fn neg(&self, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(
            self,
            budget,
            |value, _| value.wrapping_neg(),
            |value, _| (ones(self.width()) ^ value) + 1u8,
        )
    }

    #[inline]
    pub fn add(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(other, budget, u64::wrapping_add, |left, right| left + right)
    }

    #[inline]
    pub fn sub(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(other, budget, u64::wrapping_sub, |left, right| {
            if left >= right { left - right } else { (ones(self.width()) ^ right) + left + 1u8 }
        })
    }

    #[inline]
    pub fn mul(&self, other: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        if let (Wide(_, left), Wide(_, right)) = (&self.0, &other.0) {
            budget.charge_product(left.bits(), right.bits())?;
        }
        self.combine(other, budget, u64::wrapping_mul, |left, right| left * right)
    }

    fn charge_division(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<()> {
        let (Wide(_, left), Wide(_, right)) = (&self.0, &divisor.0) else { return Ok(()) };
        budget.charge_quadratic(left.bits().saturating_sub(right.bits()), right.bits())
    }

    pub fn udiv(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        if divisor.is_zero() {
            return divisor.not(budget);
        }
        self.charge_division(divisor, budget)?;
        self.combine(divisor, budget, |left, right| left / right, |left, right| left / right)
    }

    pub fn urem(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        if divisor.is_zero() {
            return Ok(self.clone());
        }
        self.charge_division(divisor, budget)?;
        self.combine(divisor, budget, |left, right| left % right, |left, right| left % right)
    }

    fn neg_if(&self, condition: bool, budget: &mut Budget) -> Outcome<BitVector> {
        if condition { self.neg(budget) } else { Ok(self.clone()) }
    }

    fn abs(&self, budget: &mut Budget) -> Outcome<BitVector> {
        self.neg_if(self.is_negative(), budget)
    }

    pub fn sdiv(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        let quotient = self.abs(budget)?.udiv(&divisor.abs(budget)?, budget)?;
        quotient.neg_if(self.is_negative() != divisor.is_negative(), budget)
    }

    pub fn srem(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.abs(budget)?.urem(&divisor.abs(budget)?, budget)?.neg_if(self.is_negative(), budget)
    }

    pub fn smod(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        let remainder = self.srem(divisor, budget)?;
        if remainder.is_zero() || self.is_negative() == divisor.is_negative() {
            return Ok(remainder);
        }
        remainder.add(divisor, budget)
    }

    /// Its value as the distance of a shift, which need not exceed the width.
    #[inline]
    fn distance(&self) -> u32 {
        self.to_u64().unwrap_or(u64::MAX).min(self.width().into()) as u32
    }

    #[inline]
    fn shift_left(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(self, budget, |value, _| value.unbounded_shl(count), |value, _| value << count)
    }

    #[inline]
    fn shift_right(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        self.combine(self, budget, |value, _| value.unbounded_shr(count), |value, _| value >> count)
    }

    #[inline]
    pub fn shl(&self, distance: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.shift_left(distance.distance(), budget)
    }

    #[inline]
    pub fn lshr(&self, distance: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        self.shift_right(distance.distance(), budget)
    }

    pub fn ashr(&self, distance: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        if self.is_negative() {
            self.not(budget)?.lshr(distance, budget)?.not(budget)
        } else {
            self.lshr(distance, budget)
        }
    }

    pub fn rotate_left(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        let count = count % self.width();
        self.shift_left(count, budget)?.or(&self.shift_right(self.width() - count, budget)?, budget)
    }

    #[inline]
    pub fn concat(&self, low: &BitVector, budget: &mut Budget) -> Outcome<BitVector> {
        let width = self.width() + low.width();
        match (&self.0, &low.0) {
            (&Narrow(_, high), &Narrow(shift, low)) if width <= 64 => Ok(narrow(width, high << shift | low)),
            _ => make(width, budget, || &*self.big() << low.width() | &*low.big()),
        }
    }

    #[inline]
    pub fn extract(&self, high: u32, low: u32, budget: &mut Budget) -> Outcome<BitVector> {
        let width = high - low + 1;
        let value = match &self.0 {
            Narrow(_, value) => return Ok(narrow(width, value >> low)),
            Wide(_, value) => value,
        };
        let mut digits = value.iter_u64_digits().skip(low as usize / 64);
        if width <= 64 {
            let mut next = || u128::from(digits.next().unwrap_or(0));
            return Ok(narrow(width, ((next() | next() << 64) >> (low % 64)) as u64));
        }
        let halves =
            digits.take(width as usize / 64 + 2).flat_map(|digit| [digit as u32, (digit >> 32) as u32]);
        make(width, budget, || BigUint::new(halves.collect()) >> (low % 64))
    }

    #[inline]
    pub fn zero_extend(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        match (&self.0, self.width() + count) {
            (&Narrow(_, value), width @ ..=64) => Ok(narrow(width, value)),
            (_, width) => make(width, budget, || self.big().into_owned()),
        }
    }

    #[inline]
    pub fn sign_extend(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        if self.is_negative() {
            self.not(budget)?.zero_extend(count, budget)?.not(budget)
        } else {
            self.zero_extend(count, budget)
        }
    }

    pub fn repeat(&self, count: u32, budget: &mut Budget) -> Outcome<BitVector> {
        budget.charge_bits(u64::from(self.width() * count))?;
        (0..count.ilog2()).rev().try_fold(self.clone(), |half, bit| {
            let doubled = half.concat(&half, budget)?;
            if count >> bit & 1 == 1 { doubled.concat(self, budget) } else { Ok(doubled) }
        })
    }

    pub fn nego(&self, budget: &mut Budget) -> Outcome<bool> {
        Ok(self.is_negative() && self.neg(budget)?.is_negative())
    }

    pub fn uaddo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        Ok(self.add(other, budget)? < *self)
    }

    pub fn saddo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        let sign = self.is_negative();
        Ok(other.is_negative() == sign && self.add(other, budget)?.is_negative() != sign)
    }

    pub fn usubo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        budget.charge_bits(self.width().into()).map(|()| self < other)
    }

    pub fn ssubo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        let sign = self.is_negative();
        Ok(other.is_negative() != sign && self.sub(other, budget)?.is_negative() != sign)
    }

    pub fn umulo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        if let (&Narrow(width, left), &Narrow(_, right)) = (&self.0, &other.0) {
            return Ok((u128::from(left) * u128::from(right)) >> width != 0);
        }
        Ok(self.to_unsigned(budget)?.mul(&other.to_unsigned(budget)?, budget)?.bits() > self.width().into())
    }

    pub fn smulo(&self, other: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        if let (&Narrow(width, left), &Narrow(_, right)) = (&self.0, &other.0) {
            let product = i128::from(signed(width, left)) * i128::from(signed(width, right));
            return Ok(!matches!(product >> (width - 1), 0 | -1));
        }
        let product = self.to_signed(budget)?.mul(&other.to_signed(budget)?, budget)?;
        Ok(product != self.mul(other, budget)?.to_signed(budget)?)
    }

    pub fn sdivo(&self, divisor: &BitVector, budget: &mut Budget) -> Outcome<bool> {
        Ok(self.nego(budget)? && divisor.not(budget)?.is_zero())
    }
}

#[inline(always)]
fn signed(width: u32, value: u64) -> i64 {
    (value << (64 - width)).cast_signed() >> (64 - width)
}

impl fmt::Display for BitVector {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const MAX_PADDED_WIDTH: usize = 1024;
        let (width, value) = (self.width() as usize, self.big());
        match width {
            ..=MAX_PADDED_WIDTH if width % 4 == 0 => write!(out, "#x{:01$x}", *value, width / 4),
            ..=MAX_PADDED_WIDTH => write!(out, "#b{:0width$b}", *value),
            _ if value.bits() <= MAX_SHOWN_BITS => write!(out, "(_ bv{value} {width})"),
            _ => write!(out, "<a bit-vector of {width} bits>"),
        }
    }
}
