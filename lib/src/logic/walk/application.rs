//! The shape and the needs of the application of a theory's symbol or of a definition.

use super::Walk;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sort, Term, TermId, Theory};
use crate::logic::analysis::Analysis;
use crate::logic::arithmetic::{self, Shape};
use crate::logic::definition::Operator;
use crate::logic::need::{Need, Needs};
use crate::logic::site::Subject;
use crate::source::Origin;

impl<F: FnMut(Needs, Origin, Subject)> Walk<'_, F> {
    #[inline(always)]
    pub(super) fn builtin(&mut self, builtin: Builtin, term: &Term) -> Result<(Shape, Needs)> {
        let terms = self.terms;
        let arguments = || terms.arguments(term);
        let needs = match builtin.theory() {
            Theory::Core | Theory::Arithmetic => return self.on_numbers(builtin, term),
            Theory::BitVectors => Need::BitVectors.only(),
            Theory::BitVectorsInts => Need::BitVectors | Need::Ints | Need::IntSort,
            Theory::Declared => self.declared(term),
            Theory::HigherOrder => Need::HigherOrder.only(),
            Theory::Floats if builtin == Builtin::FpToReal => Need::Floats | Need::RealSort,
            Theory::Floats => Need::Floats.only(),
            Theory::Arrays => {
                // The sort may be written nowhere, if it is a field of an instance of a datatype.
                let sort =
                    if builtin == Builtin::ConstArray { term.sort } else { terms.sort(arguments()[0]) };
                self.sort(sort, term.origin);
                Needs::unless(builtin != Builtin::ConstArray, Need::ConstantArray) | Need::Arrays
            }
            Theory::Strings
                if term.sort == Sort::INT
                    || arguments().iter().any(|&argument| terms.sort(argument) == Sort::INT) =>
            {
                Need::Strings | Need::IntSort
            }
            Theory::Strings => Need::Strings.only(),
            Theory::Ints => return self.of_one_theory(builtin, term, Need::Ints | Need::IntSort),
            Theory::Reals => return self.of_one_theory(builtin, term, Need::Reals.only()),
            Theory::RealsInts => return self.of_one_theory(builtin, term, Need::RealsInts | Need::IntSort),
        };
        Ok((Shape::Foreign, needs))
    }

    #[cold]
    fn declared(&mut self, term: &Term) -> Needs {
        // Its sort may be written nowhere, and may be another theory's, as that of `set.card` is.
        self.sort(term.sort, term.origin);
        let Head::Builtin(_, indices) = term.head else { return Need::DeclaredTheory.only() };
        let theory = self.signature.theories.function(self.terms.identifier(indices));
        Need::of_declared(theory.and_then(|ranks| ranks[0].source))
    }

    /// A symbol that takes integers and reals alike, or else one of Core that needs nothing.
    #[inline(always)]
    fn on_numbers(&mut self, builtin: Builtin, term: &Term) -> Result<(Shape, Needs)> {
        let compares = matches!(builtin, Builtin::Equal | Builtin::Distinct);
        if builtin.theory() == Theory::Core && !compares {
            return Ok((Shape::Foreign, Needs::NONE));
        }
        let arguments = self.terms.arguments(term);
        let sort = self.terms.sort(arguments[0]);
        let (shape, mut needs) = match *arguments {
            _ if !sort.is_numeric() => (Shape::Foreign, Needs::NONE),
            [left, right] if self.template.is_none() => {
                arithmetic::apply(builtin, &[self.shape(left), self.shape(right)])
            }
            _ => self.operator(Operator::Builtin(builtin), term)?,
        };
        if builtin == Builtin::Mul && !needs.is_empty() && self.scales_constant(arguments) {
            needs = Needs::NONE;
        }
        let own = if sort == Sort::INT { Need::IntOperator } else { Need::Reals };
        Ok((shape, if compares { needs } else { needs | own | arithmetic::always(builtin) }))
    }

    /// Whether these factors are a coefficient and a constant, be that a defined one with any body: a definition
    /// amounts to a declaration and an equation (section 4.2.3).
    #[inline(never)]
    fn scales_constant(&self, factors: &[TermId]) -> bool {
        /// How many `let` variables and annotations are looked through, so that the time stays linear.
        const MAX_STEPS: usize = 32;
        let (terms, &[left, right]) = (self.terms, factors) else { return false };
        let inner = |&term: &TermId| match terms[term].head {
            Head::Variable(binding) => terms.arguments(&terms[binding]).first().copied(),
            Head::Annotated | Head::Builtin(Builtin::ImplicitToReal, _) => {
                Some(terms.first(terms[term].arguments))
            }
            _ => None,
        };
        let is_constant =
            |term: TermId| matches!(terms[term].head, Head::Symbol(..)) && terms[term].arguments.is_empty();
        [(left, right), (right, left)].into_iter().any(|(coefficient, factor)| {
            self.shape(coefficient).coefficient().is_some()
                && std::iter::successors(Some(factor), inner).take(MAX_STEPS).any(is_constant)
        })
    }

    /// A symbol of Ints, Reals or Reals_Ints alone, which is what `own` asks for.
    #[inline(never)]
    fn of_one_theory(&mut self, builtin: Builtin, term: &Term, own: Needs) -> Result<(Shape, Needs)> {
        let first = self.terms.first(term.arguments);
        let conversion = match builtin {
            Builtin::ImplicitToReal => Need::ImplicitToReal.only(),
            Builtin::ToRat | Builtin::RatToReal if self.terms.sort(first) == Sort::INT => {
                own | Need::ImplicitToReal
            }
            Builtin::ToRat | Builtin::RatToReal => own,
            _ => {
                let builtin = if builtin == Builtin::RatDiv { Builtin::RealDiv } else { builtin };
                let (shape, needs) = self.operator(Operator::Builtin(builtin), term)?;
                return Ok((shape, needs | own | arithmetic::always(builtin)));
            }
        };
        Ok((self.shape(first), conversion))
    }

    /// Applies an operator whose outcome depends on the shapes of its arguments.
    #[inline(never)]
    pub(super) fn operator(&mut self, operator: Operator, term: &Term) -> Result<(Shape, Needs)> {
        let Analysis { shapes, arguments, definitions, .. } = &mut *self.analysis;
        let terms = self.terms;
        let shape = |&argument: &TermId| {
            if terms.sort(argument).is_numeric() { shapes[argument.0 as usize] } else { Shape::Foreign }
        };
        arguments.clear();
        arguments.extend(terms.arguments(term).iter().map(shape));
        if let Some(template) = &mut self.template
            && arguments.iter().any(|shape| matches!(shape, Shape::Pending(_)))
        {
            return Ok((template.step(operator, arguments), Needs::NONE));
        }
        match operator {
            Operator::Builtin(builtin) => Ok(arithmetic::apply(builtin, arguments)),
            Operator::Defined(_) => definitions.apply(operator, arguments),
        }
    }
}
