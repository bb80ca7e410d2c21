//! Integers of any size.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;
use num_traits::{Euclid, Pow, Signed, ToPrimitive, Zero};

use super::{Budget, Exhausted, MAX_SHOWN_BITS, Outcome};

/// The methods that take a budget are the theory's operations. The operators (`+`, `<<`, ...) charge nothing,
/// and are for callers that have paid in advance.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Integer(Size);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Size {
    Small(i64),
    /// Never a value that fits `Small`.
    Big(Rc<BigInt>),
}

use Size::{Big, Small};

/// How many decimal digits always fit a `u64`.
const WORD_DIGITS: usize = u64::MAX.ilog10() as usize;

#[inline(always)]
fn word(digits: &[u8]) -> u64 {
    // Eight digits at once: pairs, then fours, then all.
    let eight = |block: &[u8; 8]| {
        let digits = u64::from_le_bytes(*block) & 0x0f0f_0f0f_0f0f_0f0f;
        let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
        let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
        fours.wrapping_mul(10_000).wrapping_add(fours >> 32) & 0xffff_ffff
    };
    let (blocks, rest) = digits.as_chunks();
    let start = blocks.iter().fold(0, |value, block| value * 100_000_000 + eight(block));
    rest.iter().fold(start, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// The value of decimal digits. Halving the text leaves the work to the fast multiplication.
pub(super) fn natural(digits: &[u8], budget: &mut Budget) -> Outcome<BigUint> {
    const DIRECT_DIGITS: usize = 2000;
    let bits = digits.len() as u64 * 10 / 3;
    budget.charge_product(bits, bits)?;
    if digits.len() <= DIRECT_DIGITS {
        // A word of digits at a time, which is several times faster than `BigUint::parse_bytes`.
        let (first, words) = digits.as_rchunks::<WORD_DIGITS>();
        let shift = 10u64.pow(WORD_DIGITS as u32);
        return Ok(words.iter().fold(word(first).into(), |value: BigUint, next| value * shift + word(next)));
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    Ok(natural(high, budget)? * Pow::pow(BigUint::from(10u8), low.len()) + natural(low, budget)?)
}

impl Integer {
    pub const ZERO: Integer = Integer(Small(0));
    pub const ONE: Integer = Integer(Small(1));

    /// The value of decimal digits: a `Head::Number` of sort Int, or the divisor of `divisible`.
    #[inline]
    pub fn parse(digits: &[u8], budget: &mut Budget) -> Outcome<Integer> {
        if digits.len() <= i64::MAX.ilog10() as usize {
            return Ok(word(digits).cast_signed().into());
        }
        natural(digits, budget).map(Integer::from)
    }

    #[inline(always)]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(value) => value.to_u64(),
            Big(value) => value.to_u64(),
        }
    }

    pub(super) fn big(&self) -> Cow<'_, BigInt> {
        match &self.0 {
            Small(value) => Cow::Owned(BigInt::from(*value)),
            Big(value) => Cow::Borrowed(value),
        }
    }

    /// The length of its magnitude.
    #[inline]
    pub fn bits(&self) -> u64 {
        match &self.0 {
            Small(value) => (u64::BITS - value.unsigned_abs().leading_zeros()).into(),
            Big(value) => value.bits(),
        }
    }

    /// The exponent of the greatest power of two that divides it, or 0 for zero.
    pub(super) fn trailing_zeros(&self) -> u64 {
        match &self.0 {
            Small(0) => 0,
            Small(value) => value.trailing_zeros().into(),
            Big(value) => value.trailing_zeros().unwrap_or(0),
        }
    }

    /// How it compares with zero.
    #[inline]
    pub fn sign(&self) -> Ordering {
        match &self.0 {
            Small(value) => value.cmp(&0),
            Big(value) if value.is_negative() => Ordering::Less,
            Big(_) => Ordering::Greater,
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.sign().is_lt()
    }

    pub(super) fn is_odd(&self) -> bool {
        !self.is_zero() && self.trailing_zeros() == 0
    }

    pub(super) fn magnitude(&self) -> Integer {
        if self.is_negative() { -self } else { self.clone() }
    }

    #[inline]
    pub fn neg(&self, budget: &mut Budget) -> Outcome<Integer> {
        budget.charge_bits(self.bits()).map(|()| -self)
    }

    pub fn abs(&self, budget: &mut Budget) -> Outcome<Integer> {
        budget.charge_bits(self.bits()).map(|()| self.magnitude())
    }

    #[inline]
    pub fn add(&self, other: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        budget.charge_bits(self.bits().max(other.bits())).map(|()| self + other)
    }

    #[inline]
    pub fn sub(&self, other: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        budget.charge_bits(self.bits().max(other.bits())).map(|()| self - other)
    }

    #[inline]
    pub fn mul(&self, other: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        if !matches!((&self.0, &other.0), (Small(_), Small(_))) {
            budget.charge_product(self.bits(), other.bits())?;
        }
        Ok(self * other)
    }

    /// Euclidean `div`.
    pub fn div(&self, divisor: &Integer, budget: &mut Budget) -> Outcome<Option<Integer>> {
        if divisor.is_zero() { Ok(None) } else { Ok(Some(self.divide(divisor, budget)?.0)) }
    }

    /// Euclidean `mod`.
    pub fn modulo(&self, divisor: &Integer, budget: &mut Budget) -> Outcome<Option<Integer>> {
        if divisor.is_zero() { Ok(None) } else { Ok(Some(self.divide(divisor, budget)?.1)) }
    }

    /// `((_ divisible divisor) self)`
    pub fn is_divisible(&self, divisor: &Integer, budget: &mut Budget) -> Outcome<bool> {
        Ok(self.modulo(divisor, budget)?.as_ref().unwrap_or(self).is_zero())
    }

    /// The Euclidean quotient and remainder. The divisor is not zero.
    pub(super) fn divide(&self, divisor: &Integer, budget: &mut Budget) -> Outcome<(Integer, Integer)> {
        if !matches!((&self.0, &divisor.0), (Small(_), Small(_))) {
            budget.charge_quadratic(self.bits().saturating_sub(divisor.bits()), divisor.bits())?;
        }
        Ok(self.div_rem(divisor))
    }

    /// Like `divide`, when it has been paid for.
    pub(super) fn div_rem(&self, divisor: &Integer) -> (Integer, Integer) {
        if let (&Small(left), &Small(right)) = (&self.0, &divisor.0)
            && let Some(quotient) = left.checked_div_euclid(right)
        {
            return (quotient.into(), left.rem_euclid(right).into());
        }
        let (quotient, remainder) = self.big().div_rem_euclid(&divisor.big());
        (quotient.into(), remainder.into())
    }

    /// `**`. Zero to a negative power is `None`: the standard makes it `(div 1 0)`.
    pub fn pow(&self, exponent: &Integer, budget: &mut Budget) -> Outcome<Option<Integer>> {
        Ok(Some(match self.0 {
            _ if exponent.is_zero() => Integer::ONE,
            Small(0) if exponent.is_negative() => return Ok(None),
            Small(-1) if !exponent.is_odd() => Integer::ONE,
            Small(-1..=1) => self.clone(),
            _ if exponent.is_negative() => Integer::ZERO,
            _ => self.power(exponent.to_u64().ok_or(Exhausted)?, budget)?,
        }))
    }

    pub(super) fn power(&self, exponent: u64, budget: &mut Budget) -> Outcome<Integer> {
        if let (Small(base), Ok(exponent)) = (&self.0, u32::try_from(exponent))
            && let Some(power) = base.checked_pow(exponent)
        {
            return Ok(power.into());
        }
        let bits = self.bits().checked_mul(exponent).ok_or(Exhausted)?;
        budget.charge_product(bits / 2, bits / 2)?;
        Ok(Pow::pow(&*self.big(), exponent).into())
    }

    /// The floor of the square root of a natural number, when it has been paid for.
    pub(super) fn sqrt(&self) -> Integer {
        match &self.0 {
            Small(value) => value.isqrt().into(),
            Big(value) => value.sqrt().into(),
        }
    }

    /// The greatest common divisor, which is not negative.
    pub(super) fn gcd(&self, other: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        if let (Small(left), Small(right)) = (&self.0, &other.0) {
            return Ok(left.unsigned_abs().gcd(&right.unsigned_abs()).into());
        }
        let (left, right) = (self.big().abs(), other.big().abs());
        let (mut large, mut small) = if left < right { (right, left) } else { (left, right) };
        while !small.is_zero() {
            budget.charge(16 + large.bits() / 128)?;
            (large, small) = match lehmer(&large, &small) {
                Some([a, b, c, d]) => (&large * a + &small * b, &large * c + &small * d),
                None => {
                    budget.charge_quadratic(large.bits() - small.bits(), small.bits())?;
                    let remainder = large % &small;
                    (small, remainder)
                }
            };
        }
        Ok(large.into())
    }

    /// The decimal digits of its magnitude.
    pub(super) fn digits(&self, budget: &mut Budget) -> Outcome<String> {
        budget.charge_quadratic(self.bits(), self.bits())?;
        Ok(self.big().magnitude().to_string())
    }

    /// Writes its magnitude and then `suffix`.
    pub(super) fn show_magnitude(&self, suffix: &str, out: &mut fmt::Formatter) -> fmt::Result {
        match self.bits() {
            ..=MAX_SHOWN_BITS => write!(out, "{}{suffix}", self.big().magnitude()),
            bits => write!(out, "<a number of {bits} bits>"),
        }
    }
}

/// The matrix of as many steps of Euclid's algorithm as the leading bits decide, if they decide any
/// (Lehmer's method).
fn lehmer(large: &BigInt, small: &BigInt) -> Option<[i64; 4]> {
    let shift = large.bits().saturating_sub(61);
    let (mut x, mut y) = ((large >> shift).to_i64()?, (small >> shift).to_i64()?);
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

impl From<i64> for Integer {
    #[inline(always)]
    fn from(value: i64) -> Integer {
        Integer(Small(value))
    }
}

macro_rules! from_primitive {
    ($($primitive:ty)*) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(value: $primitive) -> Integer {
                value.to_i64().map_or_else(|| BigInt::from(value).into(), Integer::from)
            }
        }
    )*};
}

from_primitive!(i32 u32 u64 usize i128);

impl From<BigInt> for Integer {
    fn from(value: BigInt) -> Integer {
        Integer(value.to_i64().map_or_else(|| Big(Rc::new(value)), Small))
    }
}

impl From<BigUint> for Integer {
    fn from(value: BigUint) -> Integer {
        BigInt::from(value).into()
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $checked:ident $operator:tt;)*) => {$(
        impl<Other: std::borrow::Borrow<Integer>> std::ops::$name<Other> for &Integer {
            type Output = Integer;

            #[inline]
            fn $method(self, other: Other) -> Integer {
                #[inline(never)]
                fn big(left: &Integer, right: &Integer) -> Integer {
                    (&*left.big() $operator &*right.big()).into()
                }
                let other = other.borrow();
                match (&self.0, &other.0) {
                    (Small(left), Small(right)) => left.$checked(*right).map_or_else(|| big(self, other), Integer::from),
                    _ => big(self, other),
                }
            }
        }

        impl<Other: std::borrow::Borrow<Integer>> std::ops::$name<Other> for Integer {
            type Output = Integer;

            #[inline]
            fn $method(self, other: Other) -> Integer {
                &self $operator other
            }
        }
    )*};
}

operators! {
    Add add checked_add +;
    Sub sub checked_sub -;
    Mul mul checked_mul *;
}

impl std::ops::Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        Integer::ZERO - self
    }
}

impl std::ops::Shl<u64> for &Integer {
    type Output = Integer;

    fn shl(self, count: u64) -> Integer {
        match self.0 {
            Small(value) if count < 64 => (i128::from(value) << count).into(),
            _ => (&*self.big() << count).into(),
        }
    }
}

/// It rounds down.
impl std::ops::Shr<u64> for &Integer {
    type Output = Integer;

    fn shr(self, count: u64) -> Integer {
        match &self.0 {
            Small(value) => (value >> count.min(63)).into(),
            Big(value) => (&**value >> count).into(),
        }
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Integer) -> Ordering {
        match (&self.0, &other.0) {
            (Small(left), Small(right)) => left.cmp(right),
            (Big(left), Big(right)) => left.cmp(right),
            (Big(_), Small(_)) => self.sign(),
            (Small(_), Big(_)) => other.sign().reverse(),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Integer) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (open, close) = if self.is_negative() { ("(- ", ")") } else { ("", "") };
        out.write_str(open)?;
        self.show_magnitude("", out)?;
        out.write_str(close)
    }
}
