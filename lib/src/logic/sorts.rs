//! What a sort needs.

use super::need::{Need, Needs};
use crate::ir::{Scoped, Signature, Sort, SortConstructor};

/// The needs of each sort in the table, computed in its order so that no sort is walked twice.
#[derive(Default)]
pub struct SortNeeds {
    pub known: Scoped<Sort, Needs>,
}

impl SortNeeds {
    #[inline(always)]
    pub fn of(&mut self, sort: Sort, signature: &Signature) -> Needs {
        if sort.width().is_some() {
            return Need::BitVectorSort.only();
        }
        self.known.get(sort).copied().unwrap_or_else(|| self.extend_to(sort, signature))
    }

    fn needs(&self, sort: Sort) -> Needs {
        self.known.get(sort).copied().unwrap_or(Need::BitVectorSort.only())
    }

    #[cold]
    fn extend_to(&mut self, sort: Sort, signature: &Signature) -> Needs {
        let sorts = &signature.sorts;
        while let Some(next) = sorts.nth(self.known.len()).filter(|_| self.known.get(sort).is_none()) {
            // An alias needs what it stands for, and its arguments even if it drops them.
            let canonical = Some(sorts.canonical(next)).filter(|&canonical| canonical != next);
            let own = if canonical.is_none() { own(next, signature) } else { Needs::NONE };
            let parts = sorts.arguments(next).iter().copied().chain(canonical);
            self.known.push(parts.fold(own, |needs, part| needs | self.needs(part)));
        }
        self.needs(sort)
    }
}

/// Free sorts and datatypes have their needs where they are declared.
fn own(sort: Sort, signature: &Signature) -> Needs {
    let sorts = &signature.sorts;
    match sorts.constructor(sort) {
        SortConstructor::Int => Need::IntSort.only(),
        SortConstructor::Real | SortConstructor::Rat => Need::RealSort.only(),
        SortConstructor::String | SortConstructor::RegLan => Need::Strings.only(),
        SortConstructor::RoundingMode | SortConstructor::Float(..) | SortConstructor::FloatSynonym(..) => {
            Need::Floats.only()
        }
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
        SortConstructor::BitVec(_) => Need::BitVectorSort.only(),
        SortConstructor::Declared(_) => {
            let theory = signature.theories.sort(signature.sort_identifier(sort).name);
            Need::of_declared(theory.and_then(|sort| sort.source))
        }
        SortConstructor::Bool
        | SortConstructor::Symbol(_)
        | SortConstructor::Alias(_)
        | SortConstructor::Parameter(_) => Needs::NONE,
    }
}
