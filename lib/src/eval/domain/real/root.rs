//! The irrational roots that models name, from which all other algebraic numbers are made.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::fmt;

use super::polynomial::{Polynomial, Sturm};
use super::{Budget, Integer, Outcome};

/// A real root of a polynomial, times the leading coefficient. That makes it an algebraic integer.
#[derive(Debug)]
pub(super) struct Root {
    polynomial: Polynomial,
    /// How many roots are less.
    index: usize,
    /// The monic polynomial that it is a root of, without the leading term.
    pub monic: Vec<Integer>,
    /// All complex roots of the monic polynomial are below two to this power.
    pub bound: u64,
    /// It holds no other root, and has none at its ends. It narrows as more digits are wanted.
    cell: RefCell<Cell>,
}

/// The interval from `floor / 2^precision` to `(floor + 1) / 2^precision`.
#[derive(Debug)]
struct Cell {
    floor: Integer,
    precision: u64,
}

/// A root times the leading coefficient, which is an integer if the root is rational.
pub(super) enum Isolated {
    Integer(Integer),
    Irrational(Root),
}

impl Root {
    /// Finds the root that has `index` roots below it. There is one.
    pub fn isolate(sturm: &Sturm, index: usize, budget: &mut Budget) -> Outcome<Isolated> {
        let polynomial = sturm.polynomial();
        let (mut monic, mut scale, mut bound) = (Vec::new(), Integer::ONE, 0);
        for (coefficient, depth) in polynomial.coefficients().iter().rev().skip(1).zip(1..) {
            let coefficient = coefficient.mul(&scale, budget)?;
            // Fujiwara's bound.
            bound = bound.max(1 + coefficient.bits().div_ceil(depth));
            monic.push(coefficient);
            scale = scale.mul(polynomial.leading(), budget)?;
        }
        monic.reverse();

        // The root is above `low` and not above `high`, both over `2^precision`.
        let (mut high, mut precision) = (&Integer::ONE << bound, 0);
        let mut low = -&high;
        let (mut up_to_low, mut up_to_high) = (0, sturm.roots_up_to(&Integer::ONE, &Integer::ZERO, budget)?);
        loop {
            if &low + Integer::ONE == high {
                let scale = polynomial.leading() << precision;
                let high_is_root = polynomial.value(&high, &scale, budget)?.is_zero();
                if high_is_root && up_to_high == index + 1 {
                    return Ok(Isolated::Integer(&high >> precision));
                }
                if up_to_high - up_to_low == 1 && !polynomial.value(&low, &scale, budget)?.is_zero() {
                    let cell = RefCell::new(Cell { floor: low, precision });
                    return Ok(Isolated::Irrational(Root {
                        polynomial: polynomial.clone(),
                        index,
                        monic,
                        bound,
                        cell,
                    }));
                }
                (low, high, precision) = (&low << 1, &high << 1, precision + 1);
            }
            let middle = &(&low + &high) >> 1;
            match sturm.roots_up_to(&middle, &(polynomial.leading() << precision), budget)? {
                count if count > index => (high, up_to_high) = (middle, count),
                count => (low, up_to_low) = (middle, count),
            }
        }
    }

    pub fn degree(&self) -> usize {
        self.monic.len()
    }

    /// What the root of the polynomial was multiplied by.
    pub fn scale(&self) -> &Integer {
        self.polynomial.leading()
    }

    /// The floor of its value times `2^precision`.
    ///
    /// The secant guesses `gain` more bits, which doubles while the guesses are right (Abbott's quadratic
    /// interval refinement).
    pub fn floor(&self, precision: u64, budget: &mut Budget) -> Outcome<Integer> {
        let mut cell = self.cell.borrow_mut();
        let mut gain = cell.precision.max(1);
        while cell.precision < precision {
            gain = gain.min(precision - cell.precision);
            budget.charge_bits(cell.precision + gain)?;
            let (start, scale) = (&cell.floor << gain, self.scale() << (cell.precision + gain));
            let value = |offset: &Integer, budget: &mut Budget| {
                self.polynomial.value(&(&start + offset), &scale, budget)
            };
            let first = value(&Integer::ZERO, budget)?;
            let guess = if gain == 1 {
                Some(Integer::from(i64::from(value(&Integer::ONE, budget)?.sign() == first.sign())))
            } else {
                let fall = &first - value(&(&Integer::ONE << gain), budget)?;
                let guess = (&first.magnitude() << gain).divide(&fall.magnitude(), budget)?.0;
                let holds_root =
                    value(&guess, budget)?.sign() != value(&(&guess + Integer::ONE), budget)?.sign();
                holds_root.then_some(guess)
            };
            if let Some(offset) = guess {
                *cell = Cell { floor: start + offset, precision: cell.precision + gain };
                gain *= 2;
            } else {
                gain /= 2;
            }
        }
        budget.charge_bits(precision)?;
        Ok(&cell.floor >> (cell.precision - precision))
    }
}

/// An arbitrary order, in which a root equals itself however often it is named.
impl Ord for Root {
    fn cmp(&self, other: &Root) -> Ordering {
        if std::ptr::eq(self, other) {
            return Ordering::Equal;
        }
        (self.index, &self.polynomial).cmp(&(other.index, &other.polynomial))
    }
}

impl PartialOrd for Root {
    fn partial_cmp(&self, other: &Root) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Root {
    fn eq(&self, other: &Root) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Root {}

/// The root of the polynomial, without the scale.
impl fmt::Display for Root {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "(root-obj {} {})", self.polynomial, self.index + 1)
    }
}
