//! Instances of polymorphic sorts: substitution and matching, in time linear in the shared form.

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::{Sort, SortConstructor, SortSymbolId, Sorts};
use crate::diagnostic::Result;

/// A long list of parameters is mostly in the order in which they were made.
fn position(parameters: &[Sort], wanted: Sort) -> Option<usize> {
    parameters
        .binary_search(&wanted)
        .ok()
        .or_else(|| parameters.iter().position(|&parameter| parameter == wanted))
}

/// Replaces sort parameters by canonical sorts. It remembers its work from one sort to the next.
pub struct Substitution {
    images: HashMap<Sort, Sort>,
}

impl Substitution {
    pub fn new(parameters: &[Sort], values: &[Sort]) -> Substitution {
        Substitution { images: parameters.iter().copied().zip(values.iter().copied()).collect() }
    }

    /// A sort with no parameters stays as it is spelt. The image of any other is canonical.
    pub fn apply(&mut self, sort: Sort, sorts: &mut Sorts) -> Result<Sort> {
        if !sorts.has_parameters(sort) {
            return Ok(sort);
        }
        let (root, images) = (sorts.canonical(sort), &mut self.images);
        let (mut pending, mut arguments) = (vec![root], Vec::new());
        while let Some(&sort) = pending.last() {
            let waiting = pending.len();
            if !images.contains_key(&sort) {
                let is_open =
                    |argument: &&Sort| sorts.has_parameters(**argument) && !images.contains_key(argument);
                pending.extend(sorts.arguments(sort).iter().filter(is_open));
                if pending.len() > waiting {
                    continue;
                }
                arguments.clear();
                arguments.extend(
                    sorts.arguments(sort).iter().map(|argument| images.get(argument).unwrap_or(argument)),
                );
                images.insert(sort, sorts.apply(sorts.constructor(sort), &arguments)?);
            }
            pending.pop();
        }
        Ok(images[&root])
    }
}

impl Sorts {
    /// The canonical form of `sort` with each of `parameters` replaced by its one of the canonical `values`.
    pub fn substitute(&mut self, sort: Sort, parameters: &[Sort], values: &[Sort]) -> Result<Sort> {
        let root = self.canonical(sort);
        if self.has_parameters(root) {
            Substitution::new(parameters, values).apply(root, self)
        } else {
            Ok(root)
        }
    }

    /// Extends `values`, one for each of `parameters`, so that `pattern` becomes the canonical sort `actual`.
    pub fn matches(
        &self,
        pattern: Sort,
        actual: Sort,
        parameters: &[Sort],
        values: &mut [Option<Sort>],
    ) -> bool {
        let (mut pending, mut seen) = (Vec::new(), HashSet::default());
        let mut next = Some((self.canonical(pattern), actual));
        while let Some((pattern, actual)) = next {
            let fits = if !self.has_parameters(pattern) {
                pattern == actual
            } else if let SortConstructor::Parameter(_) = self.constructor(pattern)
                && let Some(index) = position(parameters, pattern)
            {
                *values[index].get_or_insert(actual) == actual
            } else {
                let pairs =
                    self.arguments(pattern).iter().copied().zip(self.arguments(actual).iter().copied());
                pending.extend(pairs.filter(|&pair| seen.insert(pair)));
                self.constructor(pattern) == self.constructor(actual)
            };
            if !fits {
                return false;
            }
            next = pending.pop();
        }
        true
    }

    /// Each distinct sort within the canonical forms of `roots`, those included, for which `enter` holds.
    pub fn parts(&self, roots: &[Sort], enter: impl Fn(Sort) -> bool) -> Vec<Sort> {
        let (mut found, mut seen) = (Vec::new(), HashSet::default());
        let mut pending: Vec<Sort> = roots.iter().rev().map(|&root| self.canonical(root)).collect();
        while let Some(sort) = pending.pop() {
            if enter(sort) && seen.insert(sort) {
                found.push(sort);
                pending.extend(self.arguments(sort).iter().rev());
            }
        }
        found
    }

    /// Whether one of the sort symbols in `group` occurs in `sort` below its top symbol.
    pub fn nests(&self, sort: Sort, group: &Range<u32>) -> bool {
        let may_have = |part| self.newest_symbol(part) >= Some(SortSymbolId(group.start));
        let is_member =
            |part| matches!(self.constructor(part), SortConstructor::Symbol(id) if group.contains(&id.0));
        self.parts(self.arguments(self.canonical(sort)), may_have).into_iter().any(is_member)
    }

    /// The parameters in the canonical forms of `roots`, from left to right.
    pub fn parameters_in(&self, roots: &[Sort]) -> Vec<Sort> {
        let mut parts = self.parts(roots, |sort| self.has_parameters(sort));
        parts.retain(|&sort| matches!(self.constructor(sort), SortConstructor::Parameter(_)));
        parts
    }

    /// The alias `symbol`, which stands for `body` over `parameters`, applied to `arguments`.
    pub(super) fn alias(
        &mut self,
        symbol: SortSymbolId,
        parameters: &[Sort],
        body: Sort,
        arguments: &[Sort],
    ) -> Result<Sort> {
        if let Some(sort) = self.find(SortConstructor::Alias(symbol), arguments) {
            return Ok(sort);
        }
        let values: Vec<Sort> = arguments.iter().map(|&argument| self.canonical(argument)).collect();
        let canonical = self.substitute(body, parameters, &values)?;
        self.add(SortConstructor::Alias(symbol), arguments, Some(canonical))
    }
}
