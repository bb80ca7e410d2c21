//! The values of sort Real: rationals, and the real algebraic numbers.

mod combination;
mod fraction;
mod polynomial;
mod root;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::rc::Rc;

use fraction::Fraction;
use polynomial::{Polynomial, Sturm};
use root::{Isolated, Root};

use super::{Budget, Exhausted, Float, Format, Integer, Outcome, Rational, RoundingMode};

/// It has no `Eq`, because irrationals have no canonical form: `=` is `compare`, which takes work.
#[derive(Clone, Debug)]
pub struct Real(Kind);

#[derive(Clone, Debug)]
enum Kind {
    Rational(Rational),
    /// Its value is never rational.
    Irrational(Rc<Fraction>),
}

impl From<Rational> for Real {
    #[inline]
    fn from(value: Rational) -> Real {
        Real(Kind::Rational(value))
    }
}

/// `to_real`
impl From<Integer> for Real {
    #[inline]
    fn from(value: Integer) -> Real {
        Rational::from(value).into()
    }
}

/// In these, the coefficients run from the constant one up, and the result is `None` if there is no such root.
impl Real {
    /// z3's `root-obj`. The least root has index 1, and a repeated root counts once.
    pub fn root_obj(coefficients: &[Rational], index: usize, budget: &mut Budget) -> Outcome<Option<Real>> {
        match (Polynomial::new(coefficients, budget)?, index.checked_sub(1)) {
            (Some(polynomial), Some(index)) => Real::root(&Sturm::new(&polynomial, budget)?, index, budget),
            _ => Ok(None),
        }
    }

    /// `root-of-with-ordering`. The least root has index 0, and the format allows no repeated root.
    pub fn root_with_ordering(
        coefficients: &[Rational],
        index: usize,
        budget: &mut Budget,
    ) -> Outcome<Option<Real>> {
        let Some(polynomial) = Polynomial::new(coefficients, budget)? else { return Ok(None) };
        let sturm = Sturm::new(&polynomial, budget)?;
        if *sturm.polynomial() == polynomial { Real::root(&sturm, index, budget) } else { Ok(None) }
    }

    /// `root-of-with-interval` and cvc5's `real_algebraic_number`: the only root from `low` to `high` inclusive.
    pub fn root_with_interval(
        coefficients: &[Rational],
        low: &Rational,
        high: &Rational,
        budget: &mut Budget,
    ) -> Outcome<Option<Real>> {
        let Some(polynomial) = Polynomial::new(coefficients, budget)? else { return Ok(None) };
        let sturm = Sturm::new(&polynomial, budget)?;
        let low_is_root = polynomial.value(low.numerator(), low.denominator(), budget)?.is_zero();
        let below = sturm.roots_up_to(low.numerator(), low.denominator(), budget)? - usize::from(low_is_root);
        let is_unique = sturm.roots_up_to(high.numerator(), high.denominator(), budget)? == below + 1;
        if is_unique { Real::root(&sturm, below, budget) } else { Ok(None) }
    }

    fn root(sturm: &Sturm, index: usize, budget: &mut Budget) -> Outcome<Option<Real>> {
        if index >= sturm.roots_up_to(&Integer::ONE, &Integer::ZERO, budget)? {
            return Ok(None);
        }
        Ok(Some(match Root::isolate(sturm, index, budget)? {
            Isolated::Integer(scaled) => {
                Rational::reduced(&scaled, sturm.polynomial().leading(), budget)?.into()
            }
            Isolated::Irrational(root) => Real(Kind::Irrational(Rc::new(root.into()))),
        }))
    }
}

impl Real {
    /// Its value, unless that is irrational.
    #[inline(always)]
    pub fn as_rational(&self) -> Option<&Rational> {
        match &self.0 {
            Kind::Rational(value) => Some(value),
            Kind::Irrational(_) => None,
        }
    }

    fn fraction(&self) -> Cow<'_, Fraction> {
        match &self.0 {
            Kind::Rational(value) => Cow::Owned(value.into()),
            Kind::Irrational(value) => Cow::Borrowed(value),
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_zero)
    }

    pub fn is_int(&self) -> bool {
        self.as_rational().is_some_and(Rational::is_int)
    }

    /// An operation of the field, where an operand is irrational.
    #[inline(never)]
    fn combine(
        &self,
        other: &Real,
        operation: fn(&Fraction, &Fraction, &mut Budget) -> Outcome<Fraction>,
        budget: &mut Budget,
    ) -> Outcome<Real> {
        let result = operation(&self.fraction(), &other.fraction(), budget)?;
        // A rational other than zero leaves an irrational irrational.
        let is_irrational =
            [self, other].iter().any(|operand| operand.as_rational().is_some_and(|value| !value.is_zero()));
        let rational = if is_irrational { None } else { result.to_rational(budget)? };
        Ok(Real(rational.map_or_else(|| Kind::Irrational(Rc::new(result)), Kind::Rational)))
    }

    #[inline]
    pub fn neg(&self, budget: &mut Budget) -> Outcome<Real> {
        match &self.0 {
            Kind::Rational(value) => value.neg(budget).map(Real::from),
            Kind::Irrational(value) => Ok(Real(Kind::Irrational(Rc::new(value.neg(budget)?)))),
        }
    }

    #[inline]
    pub fn add(&self, other: &Real, budget: &mut Budget) -> Outcome<Real> {
        match (self.as_rational(), other.as_rational()) {
            (Some(left), Some(right)) => left.add(right, budget).map(Real::from),
            _ => self.combine(other, Fraction::add, budget),
        }
    }

    #[inline]
    pub fn mul(&self, other: &Real, budget: &mut Budget) -> Outcome<Real> {
        match (self.as_rational(), other.as_rational()) {
            (Some(left), Some(right)) => left.mul(right, budget).map(Real::from),
            _ => self.combine(other, Fraction::mul, budget),
        }
    }

    pub fn div(&self, divisor: &Real, budget: &mut Budget) -> Outcome<Option<Real>> {
        match (self.as_rational(), divisor.as_rational()) {
            (Some(left), Some(right)) => Ok(left.div(right, budget)?.map(Real::from)),
            _ if divisor.is_zero() => Ok(None),
            _ => self.combine(divisor, Fraction::div, budget).map(Some),
        }
    }

    #[inline]
    pub fn pow(&self, exponent: u64, budget: &mut Budget) -> Outcome<Real> {
        (0..u64::BITS - exponent.leading_zeros()).rev().try_fold(Real::from(Integer::ONE), |power, bit| {
            let square = power.mul(&power, budget)?;
            if exponent >> bit & 1 == 1 { square.mul(self, budget) } else { Ok(square) }
        })
    }

    pub fn compare(&self, other: &Real, budget: &mut Budget) -> Outcome<Ordering> {
        match (self.as_rational(), other.as_rational()) {
            (Some(left), Some(right)) => left.compare(right, budget),
            _ => self.fraction().compare(&other.fraction(), budget),
        }
    }

    /// `to_int`
    pub fn floor(&self, budget: &mut Budget) -> Outcome<Integer> {
        match &self.0 {
            Kind::Rational(value) => value.floor(budget),
            Kind::Irrational(value) => value.settle(budget, Rational::floor),
        }
    }

    /// `to_fp`
    pub fn to_float(&self, format: Format, mode: RoundingMode, budget: &mut Budget) -> Outcome<Float> {
        let round = |value: &Rational, budget: &mut Budget| Float::from_rational(value, format, mode, budget);
        match &self.0 {
            Kind::Rational(value) => round(value, budget),
            Kind::Irrational(value) => value.settle(budget, round),
        }
    }
}

impl fmt::Display for Real {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Kind::Rational(value) => value.fmt(out),
            Kind::Irrational(value) => value.fmt(out),
        }
    }
}
