//! psmt2 needs no `as`: a sort that the arguments leave open is an unknown, which the context then settles.
//!
//! This runs only where typing would otherwise fail, so SMT-LIB itself pays nothing for it.

use foldhash::HashMap;

use super::Checker;
use crate::diagnostic::{Code, Result};
use crate::ir::{Sort, SortConstructor, Sorts, TermId};
use crate::source::Language;

/// No symbol has a bar in it, so a parameter whose name starts with one is an unknown.
const MARK: u8 = b'|';

#[derive(Default)]
pub struct Unknowns {
    count: usize,
    solved: HashMap<Sort, Sort>,
    /// The nodes before `scanned` that still have an unknown.
    open: Vec<TermId>,
    scanned: usize,
}

fn is_unknown(sort: Sort, sorts: &Sorts) -> bool {
    matches!(sorts.constructor(sort), SortConstructor::Parameter(index) if sorts.parameter_name(index).first() == Some(&MARK))
}

impl Unknowns {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    fn resolve(&self, mut sort: Sort, sorts: &mut Sorts) -> Result<Sort> {
        while sorts.has_parameters(sort) {
            let solution = |unknown: Sort| Some((unknown, *self.solved.get(&unknown)?));
            let (unknowns, values): (Vec<Sort>, Vec<Sort>) =
                sorts.parameters_in(&[sort]).into_iter().filter_map(solution).unzip();
            if unknowns.is_empty() {
                break;
            }
            sort = sorts.substitute(sort, &unknowns, &values)?;
        }
        Ok(sort)
    }

    fn unify(&mut self, left: Sort, right: Sort, sorts: &mut Sorts) -> Result<bool> {
        let (mut pending, mut seen) = (vec![(left, right)], foldhash::HashSet::default());
        while let Some((left, right)) = pending.pop() {
            let (left, right) = (self.resolve(left, sorts)?, self.resolve(right, sorts)?);
            if left == right || !seen.insert((left, right)) {
                continue;
            }
            let (left, right) = if is_unknown(left, sorts) { (left, right) } else { (right, left) };
            if is_unknown(left, sorts) && !sorts.parameters_in(&[right]).contains(&left) {
                self.solved.insert(left, right);
            } else if sorts.constructor(left) == sorts.constructor(right) {
                pending.extend(
                    sorts.arguments(left).iter().copied().zip(sorts.arguments(right).iter().copied()),
                );
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl Checker<'_> {
    pub(super) fn has_inference(&self) -> bool {
        self.script.language == Language::Psmt2 && !self.is_explicit()
    }

    pub(super) fn fresh_unknowns(&mut self, count: usize) -> Result<Vec<Sort>> {
        let (first, sorts) = (self.state.unknowns.count, &mut self.script.signature.sorts);
        self.state.unknowns.count += count;
        (first..first + count)
            .map(|number| sorts.parameter(format!("{0}?{number}{0}", char::from(MARK)).as_bytes()))
            .collect()
    }

    /// Whether solving some unknowns gives `term` the sort `expected`.
    pub(super) fn unify(&mut self, term: TermId, expected: Sort) -> Result<bool> {
        let (actual, sorts) = (self.sort_of(term), &mut self.script.signature.sorts);
        if self.state.unknowns.is_empty()
            || !self.state.unknowns.unify(actual, sorts.canonical(expected), sorts)?
        {
            return Ok(false);
        }
        self.settle().map(|()| true)
    }

    /// Puts what is known into the nodes so far.
    pub(super) fn settle(&mut self) -> Result<()> {
        let (unknowns, terms, sorts) =
            (&mut self.state.unknowns, &mut self.statement.terms, &mut self.script.signature.sorts);
        let new = std::mem::replace(&mut unknowns.scanned, terms.nodes().len())..terms.nodes().len();
        for node in
            std::mem::take(&mut unknowns.open).into_iter().chain(new.map(|index| TermId(index as u32)))
        {
            let mut is_open = false;
            terms.map_sorts(node, |sort| {
                let sort = unknowns.resolve(sort, sorts)?;
                is_open |= sorts.has_parameters(sort)
                    && sorts.parameters_in(&[sort]).into_iter().any(|part| is_unknown(part, sorts));
                Ok(sort)
            })?;
            unknowns.open.extend(is_open.then_some(node));
        }
        Ok(())
    }

    /// Checks that the context has settled every unknown.
    #[inline(always)]
    pub(super) fn check_settled(&mut self) -> Result<()> {
        if self.state.unknowns.is_empty() { Ok(()) } else { self.settle_all() }
    }

    #[cold]
    fn settle_all(&mut self) -> Result<()> {
        self.settle()?;
        let Some(&node) = self.state.unknowns.open.first() else { return Ok(()) };
        let error = self.error(
            Code::AmbiguousSymbol,
            self.statement.terms[node].origin,
            "nothing settles the sort of this term",
        );
        Err(error.hint("say which it is with `(as symbol sort)`"))
    }
}
