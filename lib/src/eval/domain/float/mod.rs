//! IEEE 754 binary floating point of any format. The operations have the theory's names without `fp.`.
//!
//! An operation unpacks its operands, finds the exact result or one that rounds alike, and rounds once.
//! Its cost follows the width of the format, never the size of an exponent.

mod arithmetic;
mod conversion;
mod rounding;

use std::cmp::Ordering;
use std::fmt;

use rounding::Dyadic;
pub use rounding::RoundingMode;

use super::{BitVector, Budget, Exhausted, Integer, Outcome};

/// The indices of `(_ FloatingPoint exponent significand)`. The significand counts the hidden bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Format {
    pub exponent: u32,
    pub significand: u32,
}

impl From<[u32; 2]> for Format {
    fn from([exponent, significand]: [u32; 2]) -> Format {
        Format { exponent, significand }
    }
}

impl Format {
    fn width(self) -> u32 {
        self.exponent + self.significand
    }

    fn fraction_bits(self) -> u64 {
        u64::from(self.significand) - 1
    }

    /// Pays for the linear work of packing or unpacking a number.
    fn charge(self, budget: &mut Budget) -> Outcome<()> {
        budget.charge(4).and_then(|()| budget.charge_bits(8 * u64::from(self.width())))
    }

    /// The exponent of the least subnormal number.
    fn least_exponent(self) -> Integer {
        Integer::from(2)
            - (&Integer::ONE << u64::from(self.exponent - 1))
            - Integer::from(self.fraction_bits())
    }

    /// The encoding of infinity. Without their signs, encodings are in the order of their magnitudes.
    fn infinity(self) -> Integer {
        &((&Integer::ONE << u64::from(self.exponent)) - Integer::ONE) << self.fraction_bits()
    }
}

/// `Eq` is `=`: there is one NaN, and there are two zeros. `Ord` is arbitrary; `compare` is the order of `fp.lt`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Float {
    exponent_bits: u32,
    class: Class,
    /// False for NaN.
    negative: bool,
    /// The encoding without its sign, if the number is finite. Otherwise zeros.
    magnitude: BitVector,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Class {
    Zero,
    Subnormal,
    Normal,
    Infinite,
    NaN,
}

impl Float {
    fn special(format: Format, class: Class, negative: bool) -> Float {
        Float {
            exponent_bits: format.exponent,
            class,
            negative,
            magnitude: BitVector::new(format.width() - 1, 0),
        }
    }

    pub fn nan(format: Format) -> Float {
        Float::special(format, Class::NaN, false)
    }

    pub fn infinity(format: Format, negative: bool) -> Float {
        Float::special(format, Class::Infinite, negative)
    }

    pub fn zero(format: Format, negative: bool) -> Float {
        Float::special(format, Class::Zero, negative)
    }

    /// The number whose encoding after the sign is `magnitude`.
    fn encoded(format: Format, negative: bool, magnitude: &Integer, budget: &mut Budget) -> Outcome<Float> {
        let class = match magnitude.cmp(&format.infinity()) {
            Ordering::Greater => return Ok(Float::nan(format)),
            Ordering::Equal => return Ok(Float::infinity(format, negative)),
            Ordering::Less if magnitude.is_zero() => Class::Zero,
            Ordering::Less if magnitude.bits() <= format.fraction_bits() => Class::Subnormal,
            Ordering::Less => Class::Normal,
        };
        let magnitude = BitVector::from_integer(magnitude, format.width() - 1, budget)?;
        Ok(Float { exponent_bits: format.exponent, class, negative, magnitude })
    }

    /// The value of a finite number.
    fn unpack(&self, budget: &mut Budget) -> Outcome<Dyadic> {
        let format = self.format();
        format.charge(budget)?;
        let encoding = self.magnitude.to_unsigned(budget)?;
        // Taking one off a normal number's exponent field leaves its hidden bit in the significand.
        let scale = ((&encoding >> format.fraction_bits()) - Integer::ONE).max(Integer::ZERO);
        let significand = encoding - (&scale << format.fraction_bits());
        let zeros = significand.trailing_zeros();
        let exponent = format.least_exponent() + scale + Integer::from(zeros);
        Ok(Dyadic { negative: self.negative, significand: &significand >> zeros, exponent })
    }

    pub fn format(&self) -> Format {
        Format { exponent: self.exponent_bits, significand: self.magnitude.width() + 1 - self.exponent_bits }
    }

    /// The exponent and the significand of a finite number, as its encoding has them.
    pub fn fields(&self, budget: &mut Budget) -> Outcome<(BitVector, BitVector)> {
        let (top, fraction) = (self.magnitude.width() - 1, self.format().significand - 1);
        Ok((self.magnitude.extract(top, fraction, budget)?, self.magnitude.extract(fraction - 1, 0, budget)?))
    }

    pub fn is_normal(&self) -> bool {
        self.class == Class::Normal
    }

    pub fn is_subnormal(&self) -> bool {
        self.class == Class::Subnormal
    }

    pub fn is_zero(&self) -> bool {
        self.class == Class::Zero
    }

    pub fn is_infinite(&self) -> bool {
        self.class == Class::Infinite
    }

    pub fn is_nan(&self) -> bool {
        self.class == Class::NaN
    }

    fn is_finite(&self) -> bool {
        self.class < Class::Infinite
    }

    pub fn is_negative(&self) -> bool {
        self.negative
    }

    pub fn is_positive(&self) -> bool {
        !self.negative && !self.is_nan()
    }

    pub fn abs(&self) -> Float {
        Float { negative: false, ..self.clone() }
    }

    pub fn neg(&self) -> Float {
        Float { negative: self.is_positive(), ..self.clone() }
    }

    /// The order of `fp.lt` and `fp.eq`: the zeros are equal, and NaN has no place in it.
    pub fn compare(&self, other: &Float) -> Option<Ordering> {
        if self.is_nan() || other.is_nan() {
            return None;
        }
        let magnitudes = (self.class, &self.magnitude).cmp(&(other.class, &other.magnitude));
        Some(match (self.negative, other.negative) {
            _ if self.is_zero() && other.is_zero() => Ordering::Equal,
            (false, false) => magnitudes,
            (true, true) => magnitudes.reverse(),
            (left, right) => right.cmp(&left),
        })
    }

    /// `fp.min` if `Less` is wanted, and `fp.max` if `Greater` is. It is `None` for zeros of opposite signs, where
    /// either zero may be the result.
    pub fn extreme(&self, other: &Float, wanted: Ordering) -> Option<Float> {
        match self.compare(other) {
            Some(Ordering::Equal) if self.negative != other.negative => None,
            order if order == Some(wanted) || other.is_nan() => Some(self.clone()),
            _ => Some(other.clone()),
        }
    }
}

impl fmt::Display for Float {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const SHOWING_UNITS: u64 = 1 << 16;
        let Format { exponent, significand } = self.format();
        let sign = if self.negative { '-' } else { '+' };
        match self.class {
            Class::NaN => write!(out, "(_ NaN {exponent} {significand})"),
            Class::Infinite => write!(out, "(_ {sign}oo {exponent} {significand})"),
            Class::Zero => write!(out, "(_ {sign}zero {exponent} {significand})"),
            _ => match self.fields(&mut Budget::new(SHOWING_UNITS)) {
                Ok((high, low)) => write!(out, "(fp #b{} {high} {low})", u8::from(self.negative)),
                _ => write!(out, "<a floating-point number of {} bits>", self.format().width()),
            },
        }
    }
}
