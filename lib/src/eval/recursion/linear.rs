//! Linear forms over the integers, and proofs that one is positive.

use std::collections::{BTreeMap, VecDeque};

use crate::eval::domain::Budget;
use crate::ir::TermId;

/// How many goals one proof may try.
const MAX_GOALS: usize = 48;

/// It stands for the size of a value, which [`Facts::size`](super::facts::Facts::size) defines.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Atom {
    /// A variable of the definition, by its position.
    Parameter(usize),
    /// With the set of parameters on which it depends.
    Term(TermId, u64),
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Linear {
    /// No coefficient is zero.
    pub coefficients: BTreeMap<Atom, i128>,
    pub constant: i128,
}

impl From<i128> for Linear {
    fn from(constant: i128) -> Linear {
        Linear { constant, ..Linear::default() }
    }
}

impl From<Atom> for Linear {
    fn from(atom: Atom) -> Linear {
        Linear { coefficients: [(atom, 1)].into(), constant: 0 }
    }
}

/// An operation that overflows has no result.
impl Linear {
    /// `self + factor * other`
    pub fn add(mut self, factor: i128, other: &Linear) -> Option<Linear> {
        for (&atom, coefficient) in &other.coefficients {
            let sum =
                coefficient.checked_mul(factor)?.checked_add(self.coefficients.remove(&atom).unwrap_or(0))?;
            self.coefficients.extend((sum != 0).then_some((atom, sum)));
        }
        self.constant = other.constant.checked_mul(factor)?.checked_add(self.constant)?;
        Some(self)
    }

    pub fn times(&self, factor: i128) -> Option<Linear> {
        Linear::default().add(factor, self)
    }

    /// `self - other - gap`
    pub fn excess(&self, other: &Linear, gap: i128) -> Option<Linear> {
        self.clone().add(-1, other)?.add(-1, &gap.into())
    }

    /// How many more of its atoms raise it than lower it.
    pub fn slope(&self) -> i128 {
        self.coefficients.values().map(|coefficient| coefficient.signum()).sum()
    }

    pub fn as_constant(&self) -> Option<i128> {
        self.coefficients.is_empty().then_some(self.constant)
    }
}

/// Its `facts` are forms that are not negative. Once its budget is spent, it proves nothing.
pub struct Prover(pub Budget);

impl Prover {
    /// Whether `greater >= lesser + gap`.
    pub fn exceeds(&mut self, greater: &Linear, lesser: &Linear, gap: i128, facts: &[Linear]) -> bool {
        // Between integers this is a strict inequality, which loses less when it is scaled.
        greater.excess(lesser, gap - 1).is_some_and(|goal| self.reduce(goal, facts, |rest| rest > 0))
    }

    pub fn is_bounded_below(&mut self, form: &Linear, facts: &[Linear]) -> bool {
        self.reduce(form.clone(), facts, |_| true)
    }

    /// Whether taking multiples of facts from a multiple of `goal` can leave a constant that `suffices`.
    fn reduce(&mut self, goal: Linear, facts: &[Linear], suffices: fn(i128) -> bool) -> bool {
        let mut goals = VecDeque::from([goal]);
        for _ in 0..MAX_GOALS {
            let Some(goal) = goals.pop_front() else { break };
            if self.0.charge(((1 + goal.coefficients.len()) * (1 + facts.len())) as u64).is_err() {
                break;
            }
            let cancelling = |(atom, wanted): (&Atom, &i128)| -> Vec<(&Linear, i128, i128)> {
                let found =
                    facts.iter().filter_map(|fact| Some((fact, *fact.coefficients.get(atom)?, *wanted)));
                found.filter(|(_, given, wanted)| given.signum() == wanted.signum()).collect()
            };
            match goal.coefficients.iter().map(cancelling).min_by_key(Vec::len) {
                Some(steps) => goals.extend(steps.into_iter().filter_map(|(fact, given, wanted)| {
                    goal.times(given.checked_abs()?)?.add(-wanted.checked_abs()?, fact)
                })),
                None if suffices(goal.constant) => return true,
                None => {}
            }
        }
        false
    }
}
