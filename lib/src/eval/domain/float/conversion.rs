//! Conversions between floats and the other sorts.

use super::{BitVector, Budget, Dyadic, Exhausted, Float, Format, Integer, Outcome, RoundingMode};
use crate::eval::domain::Rational;

impl Float {
    /// `fp`
    pub fn from_fields(
        sign: &BitVector,
        exponent: &BitVector,
        fraction: &BitVector,
        budget: &mut Budget,
    ) -> Outcome<Float> {
        let format = Format { exponent: exponent.width(), significand: fraction.width() + 1 };
        Float::from_bits(&sign.concat(exponent, budget)?.concat(fraction, budget)?, format, budget)
    }

    /// `to_fp` of an encoding.
    pub fn from_bits(bits: &BitVector, format: Format, budget: &mut Budget) -> Outcome<Float> {
        format.charge(budget)?;
        let magnitude = bits.extract(format.width() - 2, 0, budget)?.to_unsigned(budget)?;
        Float::encoded(format, bits.is_negative(), &magnitude, budget)
    }

    /// `to_fp` of a signed bit-vector and `to_fp_unsigned`, given the vector's value.
    pub fn from_integer(
        value: &Integer,
        format: Format,
        mode: RoundingMode,
        budget: &mut Budget,
    ) -> Outcome<Float> {
        budget.charge_bits(value.bits())?;
        Dyadic::new(value, Integer::ZERO).round(format, mode, budget)
    }

    /// `to_fp` of a rational. `Real::to_float` takes any real.
    pub fn from_rational(
        value: &Rational,
        format: Format,
        mode: RoundingMode,
        budget: &mut Budget,
    ) -> Outcome<Float> {
        budget.charge_bits(value.bits())?;
        let [numerator, denominator] =
            [value.numerator(), value.denominator()].map(|part| Dyadic::new(part, Integer::ZERO));
        numerator.divide(&denominator, format, budget)?.round(format, mode, budget)
    }

    /// `to_fp` of a float.
    pub fn to_format(&self, format: Format, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        if !self.is_finite() {
            return Ok(Float::special(format, self.class, self.negative));
        }
        self.unpack(budget)?.round(format, mode, budget)
    }

    /// `fp.to_real`, which is `None` unless it is finite.
    pub fn to_rational(&self, budget: &mut Budget) -> Outcome<Option<Rational>> {
        if self.is_zero() || !self.is_finite() {
            return Ok(self.is_zero().then_some(Rational::ZERO));
        }
        let value = self.unpack(budget)?;
        let distance = value.exponent.magnitude().to_u64().ok_or(Exhausted)?;
        budget.charge_bits(distance)?;
        let (unit, shift) =
            if value.exponent.is_negative() { (&value.exponent, distance) } else { (&Integer::ZERO, 0) };
        Ok(Some(Rational::dyadic(&value.signed_units(unit, RoundingMode::Rtz), shift)))
    }

    /// `None` unless it rounds to an integer in range.
    pub fn to_ubv(&self, width: u32, mode: RoundingMode, budget: &mut Budget) -> Outcome<Option<BitVector>> {
        self.to_vector(width, mode, budget, |value| (value >> u64::from(width)).is_zero())
    }

    /// `None` unless it rounds to an integer in range.
    pub fn to_sbv(&self, width: u32, mode: RoundingMode, budget: &mut Budget) -> Outcome<Option<BitVector>> {
        self.to_vector(width, mode, budget, |value| {
            matches!((value >> u64::from(width - 1)).to_i64(), Some(0 | -1))
        })
    }

    fn to_vector(
        &self,
        width: u32,
        mode: RoundingMode,
        budget: &mut Budget,
        fits: impl Fn(&Integer) -> bool,
    ) -> Outcome<Option<BitVector>> {
        if !self.is_finite() {
            return Ok(None);
        }
        let value = self.unpack(budget)?;
        if value.ceiling() > Integer::from(width) {
            return Ok(None);
        }
        budget.charge_bits(width.into())?;
        let integer = value.signed_units(&Integer::ZERO, mode);
        fits(&integer).then(|| BitVector::from_integer(&integer, width, budget)).transpose()
    }
}
