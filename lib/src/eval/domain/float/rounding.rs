//! Exact binary fractions, and how they round to a format.

use std::fmt;

use super::{Budget, Float, Format, Integer, Outcome};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RoundingMode {
    Rne,
    Rna,
    Rtp,
    Rtn,
    Rtz,
}

impl RoundingMode {
    pub const ALL: [RoundingMode; 5] = [Self::Rne, Self::Rna, Self::Rtp, Self::Rtn, Self::Rtz];

    /// Whether it never increases the magnitude of a number with this sign.
    fn truncates(self, negative: bool) -> bool {
        self == Self::Rtz || self == if negative { Self::Rtp } else { Self::Rtn }
    }
}

impl fmt::Display for RoundingMode {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(["RNE", "RNA", "RTP", "RTN", "RTZ"][*self as usize])
    }
}

/// `±significand × 2^exponent`
#[derive(Clone, Debug)]
pub(super) struct Dyadic {
    pub negative: bool,
    pub significand: Integer,
    pub exponent: Integer,
}

impl Dyadic {
    pub fn new(value: &Integer, exponent: Integer) -> Dyadic {
        Dyadic { negative: value.is_negative(), significand: value.magnitude(), exponent }
    }

    /// Stands for a number that is `floor` units of `2^exponent`, or less than a unit more. One further bit
    /// tells which, and that is all that rounding needs if `floor` is longer than the format's significand.
    pub fn sticky(negative: bool, floor: &Integer, is_exact: bool, exponent: Integer) -> Dyadic {
        let significand = (floor << 1) + Integer::from(i64::from(!is_exact));
        Dyadic { negative, significand, exponent: exponent - Integer::ONE }
    }

    /// The quotient, as far as rounding to `format` needs it. The divisor is not zero.
    pub fn divide(&self, divisor: &Dyadic, format: Format, budget: &mut Budget) -> Outcome<Dyadic> {
        let wanted = u64::from(format.significand) + 2 + divisor.significand.bits();
        let shift = wanted.saturating_sub(self.significand.bits());
        budget.charge_bits(shift)?;
        let (quotient, remainder) = (&self.significand << shift).divide(&divisor.significand, budget)?;
        let exponent = &self.exponent - &divisor.exponent - Integer::from(shift);
        Ok(Dyadic::sticky(self.negative != divisor.negative, &quotient, remainder.is_zero(), exponent))
    }

    /// The exponent of the least power of two above its magnitude.
    pub fn ceiling(&self) -> Integer {
        &self.exponent + Integer::from(self.significand.bits())
    }

    /// Its magnitude in units of `2^unit`, rounded. The caller knows that the result is not enormous.
    pub fn in_units(&self, unit: &Integer, mode: RoundingMode) -> Integer {
        let significand = &self.significand;
        let dropped = unit - &self.exponent;
        let distance = dropped.magnitude().to_u64().unwrap_or(u64::MAX);
        if significand.is_zero() || dropped.sign().is_le() {
            return significand << distance;
        }
        let distance = distance.min(significand.bits() + 1);
        let (floor, zeros) = (significand >> distance, significand.trailing_zeros());
        let (reaches_half, is_tie) = ((significand >> (distance - 1)).is_odd(), zeros == distance - 1);
        let goes_up = match mode {
            RoundingMode::Rne => reaches_half && (!is_tie || floor.is_odd()),
            RoundingMode::Rna => reaches_half,
            _ => zeros < distance && !mode.truncates(self.negative),
        };
        if goes_up { floor + Integer::ONE } else { floor }
    }

    /// Its value in units of `2^unit`, rounded.
    pub fn signed_units(&self, unit: &Integer, mode: RoundingMode) -> Integer {
        let magnitude = self.in_units(unit, mode);
        if self.negative { -&magnitude } else { magnitude }
    }

    pub fn round(&self, format: Format, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        if self.significand.is_zero() {
            return Ok(Float::zero(format, self.negative));
        }
        format.charge(budget)?;
        let least = format.least_exponent();
        let unit = (self.ceiling() - Integer::from(format.significand)).max(least.clone());
        // The hidden bit, and a carry out of the significand, add to the exponent field as they should.
        let encoding = (&(&unit - least) << format.fraction_bits()) + self.in_units(&unit, mode);
        let greatest = format.infinity() - Integer::from(i64::from(mode.truncates(self.negative)));
        Float::encoded(format, self.negative, &encoding.min(greatest), budget)
    }
}
