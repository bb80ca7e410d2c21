//! What the rules may ask of the arguments of an application.

use super::arithmetic::Shape;
use crate::ir::{Builtin, Head, Sort, Term, TermId, Terms};

/// How many `let` variables and annotations are looked through for a constant, so that the time stays linear.
pub const MAX_STEPS: u32 = 32;

pub trait Operands: Copy {
    fn count(self) -> usize;

    fn sort(self, index: usize) -> Sort;

    /// `shapes` are those of the nodes that have been walked.
    fn shape(self, index: usize, shapes: &[Shape]) -> Shape;

    /// Whether it is a declared or defined constant, or stands for one after fewer than [`MAX_STEPS`].
    fn is_constant(self, index: usize) -> bool;
}

/// The arguments of a node.
#[derive(Clone, Copy)]
pub struct Subterms<'a> {
    terms: &'a Terms,
    ids: &'a [TermId],
}

impl<'a> Subterms<'a> {
    #[inline(always)]
    pub fn of(term: &Term, terms: &'a Terms) -> Subterms<'a> {
        Subterms { terms, ids: terms.arguments(term) }
    }
}

impl Operands for Subterms<'_> {
    #[inline(always)]
    fn count(self) -> usize {
        self.ids.len()
    }

    #[inline(always)]
    fn sort(self, index: usize) -> Sort {
        self.terms.sort(self.ids[index])
    }

    #[inline(always)]
    fn shape(self, index: usize, shapes: &[Shape]) -> Shape {
        shapes[self.ids[index].0 as usize]
    }

    fn is_constant(self, index: usize) -> bool {
        let terms = self.terms;
        let inner = |&term: &TermId| match terms[term].head {
            Head::Variable(binding) => terms.arguments(&terms[binding]).first().copied(),
            Head::Annotated | Head::Builtin(Builtin::ImplicitToReal, _) => {
                Some(terms.first(terms[term].arguments))
            }
            _ => None,
        };
        let is_constant =
            |term: TermId| matches!(terms[term].head, Head::Symbol(..)) && terms[term].arguments.is_empty();
        std::iter::successors(Some(self.ids[index]), inner).take(MAX_STEPS as usize).any(is_constant)
    }
}
