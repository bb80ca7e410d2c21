//! The order of logics, and the least ones that meet some needs.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use super::need::{Need, Needs};
use super::set::LogicSet;
use crate::diagnostic::Mode;
use crate::ir::{Degree, Extensions, Logic, Numbers};

/// Whether every part of the name of `smaller` is in `larger`, with arithmetic that goes no further.
pub fn is_within(smaller: Logic, larger: Logic) -> bool {
    (smaller == Logic::HORN) == (larger == Logic::HORN)
        && (smaller, larger) != (Logic::ALL, Logic::HO_ALL)
        && smaller.parts() & !larger.parts() == 0
        && smaller.numbers.ints <= larger.numbers.ints
        && smaller.numbers.reals <= larger.numbers.reals
        && smaller.degree <= larger.degree
        && smaller.extensions.iter().all(|extension| larger.has_extension(extension))
}

/// The order of preference, which extends [`is_within`]: the weakest arithmetic, then the fewest theories.
///
/// Difference logic counts as linear at first, since UFIDL is no extension of IDL and is no reason to add
/// UF. Ties go to the theory that the needs most plainly ask for: an integer constant to IDL and not to S.
/// FP and S also have the sorts of other theories, and are never taken for those alone.
#[inline(always)]
fn preference(logic: Logic, needs: Needs) -> impl Ord + Copy + use<> {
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
    let theories = theories.into_iter().fold(0u16, |bits, has| bits << 1 | u16::from(has));
    let borrows = (floats && !needs.has(Need::Floats)) || (strings && !needs.has(Need::Strings));
    (
        borrows,
        logic.degree.max(Degree::Linear),
        theories.count_ones(),
        logic.quantifiers,
        theories,
        logic.degree,
    )
}

/// What has been found for some needs.
struct Answers {
    needs: Needs,
    mode: Mode,
    set: LogicSet,
    preferred: OnceCell<Option<Logic>>,
    minimal: OnceCell<Vec<Logic>>,
}

impl Answers {
    /// Going through every logic takes far longer than typing a small file, and neighbours have the same needs.
    fn of(needs: Needs, mode: Mode, set: &LogicSet) -> Rc<Answers> {
        const KEPT: usize = 64;
        thread_local!(static RECENT: RefCell<Vec<Rc<Answers>>> = RefCell::default());
        RECENT.with_borrow_mut(|recent| {
            let answers = match recent
                .iter()
                .position(|known| (known.needs, known.mode, &known.set) == (needs, mode, set))
            {
                Some(index) => recent.remove(index),
                None => Rc::new(Answers {
                    needs,
                    mode,
                    set: set.clone(),
                    preferred: OnceCell::new(),
                    minimal: OnceCell::new(),
                }),
            };
            recent.insert(0, answers.clone());
            recent.truncate(KEPT);
            answers
        })
    }
}

/// The preferred logic among all those that meet `needs` and are `eligible`.
pub fn preferred(needs: Needs, mode: Mode, eligible: impl Fn(Logic) -> bool) -> Option<Logic> {
    LogicSet::EVERY.preferred(needs, mode, eligible)
}

/// The preferred logic that strictly meets `needs`, and under which both z3 and cvc5 read every command; or else ALL.
pub fn portable(needs: Needs) -> Logic {
    LogicSet::PORTABLE.preferred(needs, Mode::Strict, |_| true).unwrap_or(Logic::ALL)
}

impl LogicSet {
    /// The preferred member among those that meet `needs` and are `eligible`.
    pub(super) fn preferred(
        &self,
        needs: Needs,
        mode: Mode,
        eligible: impl Fn(Logic) -> bool,
    ) -> Option<Logic> {
        if self.prefers_horn(needs, mode) && eligible(Logic::HORN) {
            return Some(Logic::HORN);
        }
        let best =
            *Answers::of(needs, mode, self).preferred.get_or_init(|| self.search(needs, mode, |_| true));
        let best = if best.is_none_or(&eligible) { best } else { self.search(needs, mode, &eligible) };
        // Only cvc5 reads such a script, and it has no higher-order terms in `ALL`.
        let is_for_cvc5 = needs.has(Need::MeantAsHigherOrder)
            && needs.has(Need::HigherOrder)
            && !(needs & (Need::DeclaredTheory | Need::UncheckedCommand)).is_empty()
            && self.contains(Logic::HO_ALL);
        if is_for_cvc5 { Some(Logic::HO_ALL).filter(|&logic| eligible(logic)) } else { best }
    }

    /// `HORN` selects another engine of z3, so a script that is meant for it and fits it should keep it.
    fn prefers_horn(&self, needs: Needs, mode: Mode) -> bool {
        needs.has(Need::MeantAsHorn)
            && self.contains(Logic::HORN)
            && self.unmet(needs, Logic::HORN, mode).is_empty()
    }

    /// On a small file this is much of the run. Ranking a logic costs far less than asking what it allows, so only one
    /// that would be the best so far is asked, and only a family that could have such a member is ranked.
    fn search(&self, needs: Needs, mode: Mode, eligible: impl Fn(Logic) -> bool) -> Option<Logic> {
        let best = Cell::new(None);
        let is_better = |logic: Logic| best.get().is_none_or(|(_, least)| preference(logic, needs) < least);
        let has_parts = |&logic: &Logic| needs.lacking_parts(logic).is_empty();
        let degrees = Logic::ALL.members(Extensions::NONE).filter(has_parts).map(|logic| logic.degree);
        let (numbers, degree) = (Numbers::default(), degrees.min()?);
        let promising = |family: &Logic| has_parts(family) && is_better(Logic { numbers, degree, ..*family });
        for logic in self.logics_among(needs.extensions(), promising).filter(has_parts) {
            if is_better(logic) && eligible(logic) && self.unmet(needs, logic, mode).is_empty() {
                best.set(Some((logic, preference(logic, needs))));
            }
        }
        best.get().map(|(logic, _)| logic)
    }

    /// The members that meet `needs` and have no other within them that does, in the order of preference.
    pub(super) fn minimal(&self, needs: Needs, mode: Mode) -> Vec<Logic> {
        let search = || {
            let meets = |&logic: &Logic| self.unmet(needs, logic, mode).is_empty();
            let mut sorted: Vec<Logic> = self.logics(needs.extensions()).filter(meets).collect();
            sorted.sort_by_cached_key(|&logic| preference(logic, needs));
            sorted.into_iter().fold(Vec::new(), |mut least, logic| {
                if !least.iter().any(|&smaller| is_within(smaller, logic)) {
                    least.push(logic);
                }
                least
            })
        };
        Answers::of(needs, mode, self).minimal.get_or_init(search).clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_search_finds_the_first_of_all_the_logics_that_meet_the_needs() {
        let every: Vec<Need> = Need::all().collect();
        let mut state = 1u64;
        for round in 0..400 {
            let mut needs = Needs::NONE;
            for _ in 0..round % 6 {
                state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
                needs |= every[(state >> 33) as usize % every.len()];
            }
            let meeting =
                Logic::all(needs.extensions()).filter(|&it| needs.unmet(it, Mode::Strict).is_empty());
            let expected = meeting.min_by_key(|&logic| preference(logic, needs));
            assert_eq!(LogicSet::EVERY.search(needs, Mode::Strict, |_| true), expected, "{needs:?}");
        }
    }
}
