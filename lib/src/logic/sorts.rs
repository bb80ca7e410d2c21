//! What a sort needs.

use super::need::{Need, Needs};
use crate::ir::{Sort, SortConstructor, Sorts};

/// The needs of each sort in the table, computed in its order so that no sort is walked twice.
#[derive(Default)]
pub struct SortNeeds {
    known: Vec<Needs>,
}

impl SortNeeds {
    pub fn truncate(&mut self, count: usize) {
        self.known.truncate(count);
    }

    #[inline(always)]
    pub fn of(&mut self, sort: Sort, sorts: &Sorts) -> Needs {
        let Some(index) = sort.index() else { return Need::BitVectorSort.only() };
        self.known.get(index).copied().unwrap_or_else(|| self.extend_to(index, sorts))
    }

    #[cold]
    fn extend_to(&mut self, index: usize, sorts: &Sorts) -> Needs {
        while let Some(next) = sorts.nth(self.known.len()).filter(|_| self.known.len() <= index) {
            // An alias needs what it stands for, and its arguments even if it drops them.
            let canonical = Some(sorts.canonical(next)).filter(|&canonical| canonical != next);
            let own = if canonical.is_none() { own(next, sorts) } else { Needs::NONE };
            let parts = sorts.arguments(next).iter().copied().chain(canonical);
            let earlier =
                |part: Sort| part.index().map_or(Need::BitVectorSort.only(), |index| self.known[index]);
            self.known.push(parts.map(earlier).fold(own, |needs, part| needs | part));
        }
        self.known[index]
    }
}

/// Free sorts and datatypes have their needs where they are declared.
fn own(sort: Sort, sorts: &Sorts) -> Needs {
    match sorts.constructor(sort) {
        SortConstructor::Int => Need::IntSort.only(),
        SortConstructor::Real | SortConstructor::Rat => Need::RealSort.only(),
        SortConstructor::String | SortConstructor::RegLan => Need::Strings.only(),
        SortConstructor::RoundingMode | SortConstructor::Float(..) => Need::Floats.only(),
        SortConstructor::Map => Need::HigherOrder.only(),
        SortConstructor::Array if sorts.has_parameters(sort) => Need::Arrays.only(),
        SortConstructor::Array => {
            let is_int_real =
                |sort| sorts.pair(SortConstructor::Array, sort) == Some((Sort::INT, Sort::REAL));
            Need::Arrays
                | match sorts.pair(SortConstructor::Array, sort) {
                    Some((Sort::INT, Sort::INT)) => Need::IntIntArray,
                    Some((Sort::INT, element)) if element == Sort::REAL || is_int_real(element) => {
                        Need::IntRealArray
                    }
                    Some((index, element)) if index.width().is_some() && element.width().is_some() => {
                        Need::BitVectorArray
                    }
                    _ => Need::OtherArray,
                }
        }
        _ => Needs::NONE,
    }
}
