//! Real algebraic numbers, as quotients of algebraic integers.
//!
//! Arithmetic is on polynomials in the roots, so its cost does not grow with the number of operations as it does
//! with resultants, and nothing has to be factored.

use std::cmp::Ordering;
use std::fmt;

use super::combination::Combination;
use super::polynomial::content;
use super::root::Root;
use super::{Budget, Exhausted, Integer, Outcome, Rational};

/// The denominator is positive.
#[derive(Clone, Debug)]
pub(super) struct Fraction {
    numerator: Combination,
    denominator: Combination,
}

impl From<&Rational> for Fraction {
    fn from(value: &Rational) -> Fraction {
        Fraction {
            numerator: Combination::constant(value.numerator()),
            denominator: Combination::constant(value.denominator()),
        }
    }
}

impl From<Root> for Fraction {
    fn from(root: Root) -> Fraction {
        Fraction { denominator: Combination::constant(root.scale()), numerator: Combination::root(root) }
    }
}

impl Fraction {
    fn new(numerator: Combination, denominator: Combination, budget: &mut Budget) -> Outcome<Fraction> {
        let common = content(denominator.coefficients().chain(numerator.coefficients()), budget)?;
        Ok(Fraction {
            numerator: numerator.over(&common, budget)?,
            denominator: denominator.over(&common, budget)?,
        })
    }

    pub fn bits(&self) -> u64 {
        self.numerator
            .coefficients()
            .chain(self.denominator.coefficients())
            .map(|part| 64 + part.bits())
            .sum()
    }

    pub fn neg(&self, budget: &mut Budget) -> Outcome<Fraction> {
        budget.charge_bits(8 * self.bits())?;
        Ok(Fraction {
            numerator: self.numerator.clone().negated(budget)?,
            denominator: self.denominator.clone(),
        })
    }

    /// The numerators over the product of the denominators.
    fn cross(&self, other: &Fraction, budget: &mut Budget) -> Outcome<(Combination, Combination)> {
        Ok((
            self.numerator.times(&other.denominator, budget)?,
            other.numerator.times(&self.denominator, budget)?,
        ))
    }

    pub fn add(&self, other: &Fraction, budget: &mut Budget) -> Outcome<Fraction> {
        let (left, right) = self.cross(other, budget)?;
        Fraction::new(left.plus(right, budget)?, self.denominator.times(&other.denominator, budget)?, budget)
    }

    pub fn mul(&self, other: &Fraction, budget: &mut Budget) -> Outcome<Fraction> {
        let numerator = self.numerator.times(&other.numerator, budget)?;
        Fraction::new(numerator, self.denominator.times(&other.denominator, budget)?, budget)
    }

    /// The divisor is not zero.
    pub fn div(&self, divisor: &Fraction, budget: &mut Budget) -> Outcome<Fraction> {
        let (numerator, denominator) = self.cross(divisor, budget)?;
        if divisor.numerator.sign(budget)?.is_lt() {
            return Fraction::new(numerator.negated(budget)?, denominator.negated(budget)?, budget);
        }
        Fraction::new(numerator, denominator, budget)
    }

    pub fn compare(&self, other: &Fraction, budget: &mut Budget) -> Outcome<Ordering> {
        let (left, right) = self.cross(other, budget)?;
        left.plus(right.negated(budget)?, budget)?.sign(budget)
    }

    /// An integer that differs by less than two from its value times `2^bits`.
    fn approximate(&self, bits: u64, budget: &mut Budget) -> Outcome<Integer> {
        let mut precision = bits + 64;
        loop {
            let (top, bottom) =
                (self.numerator.enclose(precision, budget)?, self.denominator.enclose(precision, budget)?);
            if bottom.center > &bottom.radius << 1 {
                let error = top.radius.mul(&bottom.center, budget)?
                    + top.center.magnitude().mul(&bottom.radius, budget)?;
                if &error << (bits + 1) < bottom.center.mul(&bottom.center, budget)? {
                    return Ok((&top.center << bits).divide(&bottom.center, budget)?.0);
                }
            }
            precision = precision.checked_mul(2).ok_or(Exhausted)?;
        }
    }

    /// Its value, if that is rational.
    ///
    /// Taking norms shows that the value's denominator is within the bound of this one's. So the only candidate
    /// is the last convergent, within that bound, of an approximation with twice as many digits.
    pub fn to_rational(&self, budget: &mut Budget) -> Outcome<Option<Rational>> {
        let bound = self.denominator.bound();
        let bits = 2 * bound + 4;
        let (mut large, mut small) = (self.approximate(bits, budget)?, &Integer::ONE << bits);
        let (mut before, mut last) = ([Integer::ZERO, Integer::ONE], [Integer::ONE, Integer::ZERO]);
        while !small.is_zero() {
            budget.charge(4 + bits / 64)?;
            let (quotient, remainder) = large.divide(&small, budget)?;
            let next = [0, 1].map(|part| &quotient * &last[part] + &before[part]);
            if next[1].bits() > bound {
                break;
            }
            (before, last, large, small) = (last, next, small, remainder);
        }
        let candidate = Rational::reduced(&last[0], &last[1], budget)?;
        Ok(self.compare(&Fraction::from(&candidate), budget)?.is_eq().then_some(candidate))
    }

    /// The value of a monotone step function, whose steps are at rationals, at an irrational number.
    pub fn settle<T: PartialEq>(
        &self,
        budget: &mut Budget,
        function: impl Fn(&Rational, &mut Budget) -> Outcome<T>,
    ) -> Outcome<T> {
        let mut bits = 64u64;
        loop {
            let center = self.approximate(bits, budget)?;
            let [low, high] = [-2, 2].map(|error| Rational::dyadic(&(&center + Integer::from(error)), bits));
            let value = function(&low, budget)?;
            if value == function(&high, budget)? {
                return Ok(value);
            }
            bits = bits.checked_mul(2).ok_or(Exhausted)?;
        }
    }
}

/// A root is written as z3 writes it. Any other irrational has its first decimals and a question mark.
impl fmt::Display for Fraction {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const DECIMALS: usize = 12;
        const SHOWING_UNITS: u64 = 1 << 22;
        if let Some(root) = self.numerator.as_root()
            && self.denominator == Combination::constant(root.scale())
        {
            return root.fmt(out);
        }
        let scale = Rational::from(Integer::from(10i64.pow(DECIMALS as u32)));
        let decimals = |budget: &mut Budget| -> Outcome<(bool, String)> {
            let floor = self.settle(budget, |bound, budget| bound.mul(&scale, budget)?.floor(budget))?;
            let truncated = if floor.is_negative() { &floor + Integer::ONE } else { floor.clone() };
            Ok((floor.is_negative(), format!("{:0>1$}", truncated.digits(budget)?, DECIMALS + 1)))
        };
        let Ok((negative, digits)) = decimals(&mut Budget::new(SHOWING_UNITS)) else {
            return out.write_str("<an irrational number>");
        };
        let (whole, fraction) = digits.split_at(digits.len() - DECIMALS);
        if negative { write!(out, "(- {whole}.{fraction}?)") } else { write!(out, "{whole}.{fraction}?") }
    }
}
