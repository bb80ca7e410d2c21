//! Polynomials in one variable over the integers, and counting their real roots.

use std::cmp::Ordering;
use std::fmt;

use super::{Budget, Integer, Outcome, Rational};

/// The coefficients from the constant one up. The last is not zero.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Polynomial(Vec<Integer>);

/// The greatest common divisor, or zero if all are zero.
pub(super) fn content<'a>(
    coefficients: impl IntoIterator<Item = &'a Integer>,
    budget: &mut Budget,
) -> Outcome<Integer> {
    coefficients.into_iter().try_fold(Integer::ZERO, |common, coefficient| {
        if common == Integer::ONE { Ok(common) } else { common.gcd(coefficient, budget) }
    })
}

impl Polynomial {
    /// A positive multiple of the polynomial, with coprime coefficients.
    fn primitive(mut coefficients: Vec<Integer>, budget: &mut Budget) -> Outcome<Polynomial> {
        budget.charge(2 * coefficients.len() as u64)?;
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        let common = content(&coefficients, budget)?;
        for coefficient in &mut coefficients {
            *coefficient = coefficient.divide(&common, budget)?.0;
        }
        Ok(Polynomial(coefficients))
    }

    /// One with the same roots. It is `None` for a constant.
    pub fn new(coefficients: &[Rational], budget: &mut Budget) -> Outcome<Option<Polynomial>> {
        let mut scale = Rational::from(Integer::ONE);
        for coefficient in coefficients {
            let missing = coefficient.mul(&scale, budget)?.denominator().clone();
            scale = scale.mul(&missing.into(), budget)?;
        }
        let scaled =
            coefficients.iter().map(|coefficient| Ok(coefficient.mul(&scale, budget)?.numerator().clone()));
        let polynomial = Polynomial::primitive(scaled.collect::<Outcome<_>>()?, budget)?;
        Ok((polynomial.0.len() > 1).then(|| polynomial.with_positive_leading()))
    }

    fn negated(self) -> Polynomial {
        Polynomial(self.0.iter().map(|coefficient| -coefficient).collect())
    }

    fn with_positive_leading(self) -> Polynomial {
        if self.leading().is_negative() { self.negated() } else { self }
    }

    pub fn coefficients(&self) -> &[Integer] {
        &self.0
    }

    pub fn degree(&self) -> usize {
        self.0.len() - 1
    }

    pub fn leading(&self) -> &Integer {
        &self.0[self.degree()]
    }

    /// Its value at `numerator / denominator`, times `denominator` to its degree.
    pub fn value(&self, numerator: &Integer, denominator: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        budget.charge(self.0.len() as u64)?;
        let (mut value, mut scale) = (self.leading().clone(), Integer::ONE);
        for coefficient in self.0.iter().rev().skip(1) {
            scale = scale.mul(denominator, budget)?;
            value = value.mul(numerator, budget)? + coefficient.mul(&scale, budget)?;
        }
        Ok(value)
    }

    fn derivative(&self, budget: &mut Budget) -> Outcome<Polynomial> {
        let terms =
            self.0.iter().enumerate().skip(1).map(|(power, coefficient)| coefficient * Integer::from(power));
        Polynomial::primitive(terms.collect(), budget)
    }

    /// The remainder of a positive multiple of it.
    fn remainder(&self, divisor: &Polynomial, budget: &mut Budget) -> Outcome<Polynomial> {
        let divisor = divisor.clone().with_positive_leading();
        let mut rest = self.0.clone();
        while rest.len() > divisor.degree()
            && let Some(top) = rest.pop()
        {
            budget.charge(rest.len() as u64)?;
            for coefficient in &mut rest {
                *coefficient = Integer::mul(coefficient, divisor.leading(), budget)?;
            }
            divisor.subtract_below(&top, &mut rest, budget)?;
        }
        Polynomial::primitive(rest, budget)
    }

    /// Its quotient by a primitive factor.
    fn quotient(&self, factor: &Polynomial, budget: &mut Budget) -> Outcome<Polynomial> {
        let (mut rest, mut quotient) = (self.0.clone(), Vec::new());
        while rest.len() > factor.degree()
            && let Some(top) = rest.pop()
        {
            let multiple = top.divide(factor.leading(), budget)?.0;
            factor.subtract_below(&multiple, &mut rest, budget)?;
            quotient.push(multiple);
        }
        quotient.reverse();
        Ok(Polynomial(quotient))
    }

    /// A step of long division: takes a multiple of all its terms but the leading one from the top of `rest`.
    fn subtract_below(&self, multiple: &Integer, rest: &mut [Integer], budget: &mut Budget) -> Outcome<()> {
        budget.charge(self.0.len() as u64)?;
        for (target, coefficient) in rest.iter_mut().rev().zip(self.0.iter().rev().skip(1)) {
            *target = &*target - coefficient.mul(multiple, budget)?;
        }
        Ok(())
    }
}

/// As z3 writes it in `root-obj`.
impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("(+")?;
        for (power, coefficient) in self.0.iter().enumerate().rev().filter(|(_, term)| !term.is_zero()) {
            let variable = if power == 1 { "x".to_owned() } else { format!("(^ x {power})") };
            match power {
                0 => write!(out, " {coefficient}")?,
                _ if *coefficient == Integer::ONE => write!(out, " {variable}")?,
                _ => write!(out, " (* {coefficient} {variable})")?,
            }
        }
        out.write_str(")")
    }
}

/// The Sturm sequence of a polynomial that has only simple roots.
pub(super) struct Sturm(Vec<Polynomial>);

impl Sturm {
    /// The sequence for the roots of `polynomial`, each taken once.
    pub fn new(polynomial: &Polynomial, budget: &mut Budget) -> Outcome<Sturm> {
        let mut sequence = vec![polynomial.clone(), polynomial.derivative(budget)?];
        while let [.., before, last] = &sequence[..]
            && last.degree() > 0
        {
            let remainder = before.remainder(last, budget)?;
            if remainder.0.is_empty() {
                // The last holds the repeated roots. The quotient has none, so this recurs only once.
                return Sturm::new(&polynomial.quotient(last, budget)?.with_positive_leading(), budget);
            }
            sequence.push(remainder.negated());
        }
        Ok(Sturm(sequence))
    }

    pub fn polynomial(&self) -> &Polynomial {
        &self.0[0]
    }

    /// The number of roots up to and including `numerator / denominator`. The point `1 / 0` is above them all.
    pub fn roots_up_to(
        &self,
        numerator: &Integer,
        denominator: &Integer,
        budget: &mut Budget,
    ) -> Outcome<usize> {
        let mut changes = |numerator: &Integer, denominator: &Integer| {
            let signs = self.0.iter().map(|member| Ok(member.value(numerator, denominator, budget)?.sign()));
            let mut signs = signs.collect::<Outcome<Vec<Ordering>>>()?;
            signs.retain(|sign| sign.is_ne());
            signs.dedup();
            Ok(signs.len())
        };
        Ok(changes(&Integer::from(-1), &Integer::ZERO)? - changes(numerator, denominator)?)
    }
}
