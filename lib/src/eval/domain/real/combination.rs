//! Algebraic integers, as polynomials in the roots that a model names.
#![allow(clippy::mutable_key_type, reason = "narrowing a root's interval does not change its order")]

use std::cmp::Ordering;
use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::root::Root;
use super::{Budget, Exhausted, Integer, Outcome};

/// Roots with positive exponents, the greatest root first. So lowering an exponent makes a monomial less.
type Monomial = Vec<(Rc<Root>, usize)>;

/// No coefficient is zero, and each exponent is below the degree of its root. Roots may depend on each other, as
/// √2, √3 and √6 do, so different combinations can have one value.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Combination(BTreeMap<Monomial, Integer>);

/// A number that is within `radius` of `center`, both over two to some precision.
pub(super) struct Ball {
    pub center: Integer,
    pub radius: Integer,
}

impl Ball {
    fn times(&self, other: &Ball, precision: u64, budget: &mut Budget) -> Outcome<Ball> {
        let center = &self.center.mul(&other.center, budget)? >> precision;
        let error = self.center.magnitude().mul(&other.radius, budget)?
            + (other.center.magnitude() + &other.radius).mul(&self.radius, budget)?;
        Ok(Ball { center, radius: (&error >> precision) + Integer::from(2) })
    }

    fn of_power(root: &Root, exponent: usize, precision: u64, budget: &mut Budget) -> Outcome<Ball> {
        let base = Ball { center: root.floor(precision, budget)?, radius: Integer::ONE };
        let first = Ball { center: base.center.clone(), radius: Integer::ONE };
        (0..exponent.ilog2()).rev().try_fold(first, |half, bit| {
            let square = half.times(&half, precision, budget)?;
            if exponent >> bit & 1 == 1 { square.times(&base, precision, budget) } else { Ok(square) }
        })
    }
}

fn product(left: &Monomial, right: &Monomial) -> Monomial {
    let mut factors = [&left[..], right].concat();
    factors.sort_by(|left, right| right.0.cmp(&left.0));
    factors.dedup_by(|next, kept| {
        let is_same = next.0 == kept.0;
        kept.1 += if is_same { next.1 } else { 0 };
        is_same
    });
    factors
}

impl Combination {
    pub fn constant(value: &Integer) -> Combination {
        Combination((!value.is_zero()).then(|| (Vec::new(), value.clone())).into_iter().collect())
    }

    pub fn root(root: Root) -> Combination {
        Combination([(vec![(Rc::new(root), 1)], Integer::ONE)].into())
    }

    /// Its root, if it is nothing but that.
    pub fn as_root(&self) -> Option<&Root> {
        let (monomial, coefficient) = self.0.first_key_value()?;
        let [(root, 1)] = &monomial[..] else { return None };
        (self.0.len() == 1 && *coefficient == Integer::ONE).then_some(root)
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &Integer> {
        self.0.values()
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: Integer, budget: &mut Budget) -> Outcome<()> {
        budget.charge(16 + 4 * monomial.len() as u64 + coefficient.bits() / 64)?;
        match self.0.entry(monomial) {
            _ if coefficient.is_zero() => {}
            Entry::Vacant(entry) => _ = entry.insert(coefficient),
            Entry::Occupied(mut entry) => match entry.get() + coefficient {
                sum if sum.is_zero() => _ = entry.remove(),
                sum => _ = entry.insert(sum),
            },
        }
        Ok(())
    }

    pub fn plus(mut self, other: Combination, budget: &mut Budget) -> Outcome<Combination> {
        other
            .0
            .into_iter()
            .try_for_each(|(monomial, coefficient)| self.add_term(monomial, coefficient, budget))?;
        Ok(self)
    }

    /// Its quotient by a divisor of all its coefficients.
    pub fn over(mut self, divisor: &Integer, budget: &mut Budget) -> Outcome<Combination> {
        for coefficient in self.0.values_mut() {
            *coefficient = coefficient.divide(divisor, budget)?.0;
        }
        Ok(self)
    }

    pub fn negated(self, budget: &mut Budget) -> Outcome<Combination> {
        self.over(&Integer::from(-1), budget)
    }

    pub fn times(&self, other: &Combination, budget: &mut Budget) -> Outcome<Combination> {
        let (mut pending, mut reduced) = (Combination::default(), Combination::default());
        for (left, first) in &self.0 {
            for (right, second) in &other.0 {
                pending.add_term(product(left, right), first.mul(second, budget)?, budget)?;
            }
        }
        while let Some((monomial, coefficient)) = pending.0.pop_last() {
            let Some(place) = monomial.iter().position(|(root, exponent)| *exponent >= root.degree()) else {
                reduced.0.insert(monomial, coefficient);
                continue;
            };
            let (root, exponent) = &monomial[place];
            for (power, lower) in root.monic.iter().enumerate() {
                let mut lowered = monomial.clone();
                lowered[place].1 = exponent - root.degree() + power;
                lowered.retain(|(_, exponent)| *exponent > 0);
                pending.add_term(lowered, -&lower.mul(&coefficient, budget)?, budget)?;
            }
        }
        Ok(reduced)
    }

    pub fn enclose(&self, precision: u64, budget: &mut Budget) -> Outcome<Ball> {
        let mut sum = Ball { center: Integer::ZERO, radius: Integer::ZERO };
        for (monomial, coefficient) in &self.0 {
            budget.charge(8 + precision / 64)?;
            let mut term = Ball { center: coefficient << precision, radius: Integer::ZERO };
            for (root, exponent) in monomial {
                term = term.times(&Ball::of_power(root, *exponent, precision, budget)?, precision, budget)?;
            }
            sum = Ball { center: sum.center + term.center, radius: sum.radius + term.radius };
        }
        Ok(sum)
    }

    /// It and all its conjugates are below two to this power.
    pub fn bound(&self) -> u64 {
        let term = |(monomial, coefficient): (&Monomial, &Integer)| {
            coefficient.bits()
                + monomial.iter().map(|(root, exponent)| root.bound * *exponent as u64).sum::<u64>()
        };
        self.0.iter().map(term).max().unwrap_or(0) + Integer::from(self.0.len()).bits()
    }

    /// How it compares with zero.
    ///
    /// The product of an algebraic integer and its conjugates is an integer. So unless it is zero, it is at least
    /// the inverse of the bound on the product of the others, and enough digits always decide.
    pub fn sign(&self, budget: &mut Budget) -> Outcome<Ordering> {
        let roots: BTreeSet<&Root> = self.0.keys().flatten().map(|(root, _)| &**root).collect();
        let degree = roots.iter().fold(1u64, |degree, root| degree.saturating_mul(root.degree() as u64));
        let separation_bits = self.bound().saturating_mul(degree - 1);
        let mut precision = 64u64;
        loop {
            let Ball { center, radius } = self.enclose(precision, budget)?;
            if center.magnitude() > radius {
                return Ok(center.sign());
            }
            if separation_bits.saturating_add(radius.bits() + 1) <= precision {
                return Ok(Ordering::Equal);
            }
            precision = precision.checked_mul(2).ok_or(Exhausted)?;
        }
    }
}
