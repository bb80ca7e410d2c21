//! The operations that take floats to floats of the same format.

use num_bigint::BigInt;

use super::{Budget, Dyadic, Float, Format, Integer, Outcome, RoundingMode};

/// For a conversion to units that drops nothing.
const EXACT: RoundingMode = RoundingMode::Rtz;

impl Dyadic {
    fn times(&self, other: &Dyadic, budget: &mut Budget) -> Outcome<Dyadic> {
        Ok(Dyadic {
            negative: self.negative != other.negative,
            significand: self.significand.mul(&other.significand, budget)?,
            exponent: &self.exponent + &other.exponent,
        })
    }

    /// The sum, as far as rounding to `format` needs it.
    fn plus(self, other: Dyadic, format: Format, mode: RoundingMode) -> Dyadic {
        let zero_is_negative =
            if self.negative == other.negative { self.negative } else { mode == RoundingMode::Rtn };
        let sum = if self.significand.is_zero() {
            other
        } else if other.significand.is_zero() {
            self
        } else {
            let (large, mut small) =
                if self.ceiling() < other.ceiling() { (other, self) } else { (self, other) };
            // Below both the last bit of `large` and the bits that decide rounding, only the sign matters.
            let deciding = large.ceiling() - Integer::from(format.significand + 2);
            let negligible = deciding.min(large.exponent.clone()) - Integer::ONE;
            if small.ceiling() <= negligible {
                small = Dyadic { negative: small.negative, significand: Integer::ONE, exponent: negligible };
            }
            let unit = (&large.exponent).min(&small.exponent);
            Dyadic::new(&(large.signed_units(unit, EXACT) + small.signed_units(unit, EXACT)), unit.clone())
        };
        if sum.significand.is_zero() { Dyadic { negative: zero_is_negative, ..sum } } else { sum }
    }
}

impl Float {
    pub fn add(&self, other: &Float, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        let format = self.format();
        match (self.is_finite(), other.is_finite()) {
            (true, true) => {
                self.unpack(budget)?.plus(other.unpack(budget)?, format, mode).round(format, mode, budget)
            }
            (true, false) => Ok(other.clone()),
            (false, false) if self != other => Ok(Float::nan(format)),
            (false, _) => Ok(self.clone()),
        }
    }

    pub fn mul(&self, other: &Float, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        let format = self.format();
        if self.is_finite() && other.is_finite() {
            self.unpack(budget)?.times(&other.unpack(budget)?, budget)?.round(format, mode, budget)
        } else if self.is_nan() || other.is_nan() || self.is_zero() || other.is_zero() {
            Ok(Float::nan(format))
        } else {
            Ok(Float::infinity(format, self.negative != other.negative))
        }
    }

    pub fn div(&self, divisor: &Float, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        let (format, negative) = (self.format(), self.negative != divisor.negative);
        let is_indeterminate = self.class == divisor.class && (self.is_zero() || self.is_infinite());
        if self.is_nan() || divisor.is_nan() || is_indeterminate {
            Ok(Float::nan(format))
        } else if self.is_infinite() || divisor.is_zero() {
            Ok(Float::infinity(format, negative))
        } else if divisor.is_infinite() {
            Ok(Float::zero(format, negative))
        } else {
            self.unpack(budget)?.divide(&divisor.unpack(budget)?, format, budget)?.round(format, mode, budget)
        }
    }

    /// `self × factor + addend`, rounded once.
    pub fn fma(
        &self,
        factor: &Float,
        addend: &Float,
        mode: RoundingMode,
        budget: &mut Budget,
    ) -> Outcome<Float> {
        if !self.is_finite() || !factor.is_finite() {
            return self.mul(factor, mode, budget)?.add(addend, mode, budget);
        }
        if !addend.is_finite() {
            return Ok(addend.clone());
        }
        let product = self.unpack(budget)?.times(&factor.unpack(budget)?, budget)?;
        product.plus(addend.unpack(budget)?, self.format(), mode).round(self.format(), mode, budget)
    }

    pub fn sqrt(&self, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        let format = self.format();
        if self.negative && !self.is_zero() {
            return Ok(Float::nan(format));
        }
        if self.is_zero() || !self.is_finite() {
            return Ok(self.clone());
        }
        let Dyadic { significand, exponent, .. } = self.unpack(budget)?;
        let half = u64::from(format.significand) + 2 - significand.bits() / 2;
        let shift = 2 * half + u64::from(exponent.is_odd());
        // Newton's method divides once for each doubling of the precision.
        budget.charge_quadratic(shift + significand.bits(), 16 * u64::from(format.significand))?;
        let square = &significand << shift;
        let root = square.sqrt();
        let exponent = &(exponent - Integer::from(shift)) >> 1;
        Dyadic::sticky(false, &root, &root * &root == square, exponent).round(format, mode, budget)
    }

    /// `self - divisor × n`, for the integer `n` nearest to the quotient. It is always exact.
    pub fn rem(&self, divisor: &Float, budget: &mut Budget) -> Outcome<Float> {
        let format = self.format();
        if !self.is_finite() || divisor.is_nan() || divisor.is_zero() {
            return Ok(Float::nan(format));
        }
        if self.is_zero() || divisor.is_infinite() {
            return Ok(self.clone());
        }
        let (left, right) = (self.unpack(budget)?, divisor.unpack(budget)?);
        if left.ceiling() + Integer::ONE < right.ceiling() {
            return Ok(self.clone());
        }
        let unit = (&left.exponent).min(&right.exponent);
        let modulus = right.in_units(unit, EXACT);
        // Twice the modulus keeps the parity of the quotient, which breaks ties.
        let (double, distance) = (&modulus << 1, &left.exponent - unit);
        budget
            .charge_quadratic(double.bits().max(64).saturating_mul(4 * distance.bits() + 4), double.bits())?;
        let scale = Integer::from(BigInt::from(2).modpow(&distance.big(), &double.big()));
        let residue = left.significand.mul(&scale, budget)?.divide(&double, budget)?.1;
        let (parity, mut remainder) = residue.div_rem(&modulus);
        if (&remainder << 1) + parity > modulus {
            remainder = remainder - modulus;
        }
        let remainder = Dyadic::new(&remainder, unit.clone());
        Dyadic { negative: remainder.negative != self.negative, ..remainder }.round(format, EXACT, budget)
    }

    pub fn round_to_integral(&self, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        if !self.is_finite() {
            return Ok(self.clone());
        }
        let value = self.unpack(budget)?;
        if !value.exponent.is_negative() {
            return Ok(self.clone());
        }
        let significand = value.in_units(&Integer::ZERO, mode);
        Dyadic { negative: self.negative, significand, exponent: Integer::ZERO }.round(
            self.format(),
            mode,
            budget,
        )
    }
}
