//! Rationals of any size.

use std::cmp::Ordering;
use std::fmt;

use num_integer::Integer as _;

use super::{Budget, Integer, Outcome};

/// In lowest terms, with a positive denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rational {
    numerator: Integer,
    denominator: Integer,
}

impl Rational {
    pub const ZERO: Rational = Rational { numerator: Integer::ZERO, denominator: Integer::ONE };

    /// The value of a `Head::Number`: digits, with or without a point.
    #[inline]
    pub fn parse(text: &[u8], budget: &mut Budget) -> Outcome<Rational> {
        let Some(point) = text.iter().position(|&byte| byte == b'.') else {
            return Integer::parse(text, budget).map(Rational::from);
        };
        let (whole, fraction) = (Integer::parse(&text[..point], budget)?, &text[point + 1..]);
        let Some(last) = fraction.iter().rposition(|&digit| digit != b'0') else { return Ok(whole.into()) };
        let scale = Integer::from(10).power(last as u64 + 1, budget)?;
        let fraction = Integer::parse(&fraction[..=last], budget)?;
        Rational::reduced(&(Integer::mul(&whole, &scale, budget)? + fraction), &scale, budget)
    }

    /// The denominator is not zero.
    pub(super) fn reduced(
        numerator: &Integer,
        denominator: &Integer,
        budget: &mut Budget,
    ) -> Outcome<Rational> {
        let common = numerator.gcd(denominator, budget)?;
        let common = if denominator.is_negative() { -&common } else { common };
        Ok(Rational {
            numerator: numerator.divide(&common, budget)?.0,
            denominator: denominator.divide(&common, budget)?.0,
        })
    }

    /// `numerator / 2^shift`, when it has been paid for.
    pub(super) fn dyadic(numerator: &Integer, shift: u64) -> Rational {
        let common = if numerator.is_zero() { shift } else { numerator.trailing_zeros().min(shift) };
        Rational { numerator: numerator >> common, denominator: &Integer::ONE << (shift - common) }
    }

    /// The denominator is positive.
    fn of_products(numerator: i128, denominator: i128) -> Rational {
        if let (Ok(numerator), Ok(denominator)) = (i64::try_from(numerator), i64::try_from(denominator)) {
            let common = if denominator == 1 { 1 } else { numerator.gcd(&denominator) };
            return Rational {
                numerator: (numerator / common).into(),
                denominator: (denominator / common).into(),
            };
        }
        let common = numerator.gcd(&denominator);
        Rational { numerator: (numerator / common).into(), denominator: (denominator / common).into() }
    }

    /// Both fractions, if all four parts are word-sized. Sums of their products cannot overflow.
    #[inline(always)]
    fn small(&self, other: &Rational) -> Option<[i128; 4]> {
        let part = |part: &Integer| part.to_i64().map(i128::from);
        Some([
            part(&self.numerator)?,
            part(&self.denominator)?,
            part(&other.numerator)?,
            part(&other.denominator)?,
        ])
    }

    pub fn numerator(&self) -> &Integer {
        &self.numerator
    }

    pub fn denominator(&self) -> &Integer {
        &self.denominator
    }

    /// The length of its two parts together.
    pub fn bits(&self) -> u64 {
        self.numerator.bits() + self.denominator.bits()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    #[inline]
    pub fn is_int(&self) -> bool {
        self.denominator.to_i64() == Some(1)
    }

    /// `to_int`
    pub fn floor(&self, budget: &mut Budget) -> Outcome<Integer> {
        Ok(self.numerator.divide(&self.denominator, budget)?.0)
    }

    #[inline]
    pub fn neg(&self, budget: &mut Budget) -> Outcome<Rational> {
        Ok(Rational { numerator: self.numerator.neg(budget)?, denominator: self.denominator.clone() })
    }

    #[inline]
    pub fn add(&self, other: &Rational, budget: &mut Budget) -> Outcome<Rational> {
        if self.is_int() && other.is_int() {
            return self.numerator.add(&other.numerator, budget).map(Rational::from);
        }
        if let Some([a, b, c, d]) = self.small(other) {
            return Ok(Rational::of_products(a * d + c * b, b * d));
        }
        let (left, right) = self.cross(other, budget)?;
        Rational::reduced(&(left + right), &self.denominator.mul(&other.denominator, budget)?, budget)
    }

    #[inline]
    pub fn mul(&self, other: &Rational, budget: &mut Budget) -> Outcome<Rational> {
        if self.is_int() && other.is_int() {
            return self.numerator.mul(&other.numerator, budget).map(Rational::from);
        }
        if let Some([a, b, c, d]) = self.small(other) {
            return Ok(Rational::of_products(a * c, b * d));
        }
        let left = Rational::reduced(&self.numerator, &other.denominator, budget)?;
        let right = Rational::reduced(&other.numerator, &self.denominator, budget)?;
        Ok(Rational {
            numerator: left.numerator.mul(&right.numerator, budget)?,
            denominator: left.denominator.mul(&right.denominator, budget)?,
        })
    }

    pub fn div(&self, divisor: &Rational, budget: &mut Budget) -> Outcome<Option<Rational>> {
        let numerator = match divisor.numerator.sign() {
            Ordering::Equal => return Ok(None),
            Ordering::Less => divisor.denominator.neg(budget)?,
            Ordering::Greater => divisor.denominator.clone(),
        };
        self.mul(&Rational { numerator, denominator: divisor.numerator.abs(budget)? }, budget).map(Some)
    }

    /// The numerators over the product of the denominators.
    fn cross(&self, other: &Rational, budget: &mut Budget) -> Outcome<(Integer, Integer)> {
        Ok((self.numerator.mul(&other.denominator, budget)?, other.numerator.mul(&self.denominator, budget)?))
    }

    /// The order of `<`. It takes a budget because it multiplies.
    #[inline]
    pub fn compare(&self, other: &Rational, budget: &mut Budget) -> Outcome<Ordering> {
        match self.small(other) {
            Some([a, b, c, d]) => Ok((a * d).cmp(&(c * b))),
            None => self.cross(other, budget).map(|(left, right)| left.cmp(&right)),
        }
    }
}

/// `to_real`
impl From<Integer> for Rational {
    #[inline]
    fn from(numerator: Integer) -> Rational {
        Rational { numerator, denominator: Integer::ONE }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (open, close) = if self.numerator.is_negative() { ("(- ", ")") } else { ("", "") };
        out.write_str(open)?;
        if self.is_int() {
            self.numerator.show_magnitude(".0", out)?;
        } else {
            out.write_str("(/ ")?;
            self.numerator.show_magnitude(".0", out)?;
            out.write_str(" ")?;
            self.denominator.show_magnitude(".0", out)?;
            out.write_str(")")?;
        }
        out.write_str(close)
    }
}
