//! The order of logics, and the least ones that meet some needs.

use super::need::Needs;
use crate::diagnostic::Mode;
use crate::ir::{Degree, Logic};

/// Whether every part of the name of `smaller` is in `larger`, with arithmetic that goes no further.
pub fn is_within(smaller: Logic, larger: Logic) -> bool {
    smaller.parts() & !larger.parts() == 0
        && smaller.numbers.ints <= larger.numbers.ints
        && smaller.numbers.reals <= larger.numbers.reals
        && smaller.degree <= larger.degree
}

/// The order of preference, which extends [`is_within`]: the weakest arithmetic, then the fewest theories.
///
/// Difference logic counts as linear at first, since UFIDL is no extension of IDL and is no reason to add
/// UF. Ties go to the theory that the needs most plainly ask for: an integer constant to IDL and not to S.
fn preference(logic: Logic) -> impl Ord {
    let Logic {
        higher_order, strings, floats, arrays, bit_vectors, datatypes, free_symbols, numbers, ..
    } = logic;
    let theories = [
        higher_order,
        strings,
        floats,
        arrays,
        bit_vectors,
        datatypes,
        numbers.reals,
        numbers.ints,
        free_symbols,
    ];
    let count = theories.iter().filter(|&&has| has).count();
    (logic.degree.max(Degree::Linear), count, logic.quantifiers, theories, logic.degree)
}

pub fn admitting(needs: Needs, mode: Mode) -> impl Iterator<Item = Logic> {
    Logic::all().filter(move |&logic| needs.unmet(logic, mode).is_empty())
}

pub fn preferred(logics: impl Iterator<Item = Logic>) -> Option<Logic> {
    logics.min_by_key(|&logic| preference(logic))
}

/// Those of `logics` that have no other within them, in the order of preference.
pub fn minimal(logics: impl Iterator<Item = Logic>) -> Vec<Logic> {
    let mut sorted: Vec<Logic> = logics.collect();
    sorted.sort_by_cached_key(|&logic| preference(logic));
    sorted.into_iter().fold(Vec::new(), |mut least, logic| {
        if !least.iter().any(|&smaller| is_within(smaller, logic)) {
            least.push(logic);
        }
        least
    })
}
