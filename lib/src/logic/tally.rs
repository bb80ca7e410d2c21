//! The needs of an assertion that is skimmed, by the rules that the walk has for each node.

use super::analysis::Analysis;
use super::application::{array_sort, bit_vector, number};
use super::arithmetic::Shape;
use super::need::{Need, Needs};
use super::operands::{MAX_STEPS, Operands};
use crate::ir::{Builtin, Signature, Sort, SymbolId};
use crate::typing::smtlib::{Observer, Skimmed};

impl Operands for &[Skimmed<Shape>] {
    #[inline(always)]
    fn count(self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn sort(self, index: usize) -> Sort {
        self[index].sort
    }

    #[inline(always)]
    fn shape(self, index: usize, _: &[Shape]) -> Shape {
        self[index].summary
    }

    fn is_constant(self, index: usize) -> bool {
        self[index].steps_to_constant < MAX_STEPS
    }
}

/// Adds up the needs, and gives up soon after they go beyond those that are `granted`.
pub struct Tally<'a> {
    analysis: &'a mut Analysis,
    granted: Needs,
    needs: Needs,
}

impl<'a> Tally<'a> {
    /// None if the analysis must see the terms.
    #[inline(always)]
    pub fn new(analysis: &'a mut Analysis, granted: Needs) -> Option<Tally<'a>> {
        analysis.start_statement();
        analysis.horn.is_none().then_some(Tally { analysis, granted, needs: Needs::NONE })
    }

    /// None if they are more than were granted.
    #[inline(always)]
    pub fn needs(&self) -> Option<Needs> {
        Some(self.needs).filter(|&needs| (needs - self.granted).is_empty())
    }

    #[inline(always)]
    fn add(&mut self, (shape, needs): (Shape, Needs)) -> Shape {
        self.needs |= needs;
        shape
    }
}

impl Observer for Tally<'_> {
    type Summary = Shape;

    const OPAQUE: Shape = Shape::Foreign;

    #[inline(always)]
    fn number(&mut self, digits: &[u8], sort: Sort) -> Shape {
        self.add(number(digits, sort))
    }

    #[inline(always)]
    fn bit_vector(&mut self, has_hash: bool) -> Shape {
        self.add(bit_vector(has_hash))
    }

    #[inline(always)]
    fn symbol(&mut self, id: SymbolId, sort: Sort, arguments: &[Skimmed<Shape>]) -> Option<Shape> {
        self.analysis.applied_symbol(id, sort, arguments).ok().map(|outcome| self.add(outcome))
    }

    #[inline(always)]
    fn builtin(
        &mut self,
        builtin: Builtin,
        sort: Sort,
        arguments: &[Skimmed<Shape>],
        signature: &Signature,
    ) -> Option<Shape> {
        if let Some(array) = array_sort(builtin, sort, arguments) {
            self.needs |= self.analysis.sorts.of(array, signature);
        }
        let outcome = self.analysis.applied_builtin(builtin, sort, arguments).ok()?;
        let shape = self.add(outcome);
        self.needs().map(|_| shape)
    }

    fn quantified(&mut self, sort: Sort, signature: &Signature) -> Shape {
        self.needs |= self.analysis.sorts.of(sort, signature) | Need::Quantifier;
        self.analysis.fresh_variable(sort)
    }
}
