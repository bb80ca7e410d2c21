//! The shape and the needs of each node of a term.

use super::Walk;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Indices, List, Sort, Term, TermId};
use crate::logic::application::{array_sort, bit_vector, number};
use crate::logic::arithmetic::Shape;
use crate::logic::definition::Template;
use crate::logic::need::{Need, Needs};
use crate::logic::operands::Subterms;
use crate::logic::site::Subject;
use crate::source::{Origin, Text};

impl<F: FnMut(Needs, Origin, Subject)> Walk<'_, F> {
    #[inline(always)]
    pub(super) fn terms(&mut self) -> Result<()> {
        let nodes = self.terms.nodes();
        if self.analysis.shapes.len() < nodes.len() {
            self.analysis.shapes.resize(nodes.len(), Shape::Foreign);
        }
        for (id, term) in nodes.iter().enumerate() {
            let id = TermId(id as u32);
            let (shape, needs) = self.node(id, term)?;
            self.analysis.shapes[id.0 as usize] = shape;
            (self.note)(needs, term.origin, Subject::Term(id));
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn shape(&self, term: TermId) -> Shape {
        self.analysis.shapes[term.0 as usize]
    }

    #[inline(always)]
    fn node(&mut self, id: TermId, term: &Term) -> Result<(Shape, Needs)> {
        let foreign = |needs: Needs| (Shape::Foreign, needs);
        Ok(match term.head {
            Head::Builtin(Builtin::Declared, indices) => foreign(self.declared(indices, term)),
            Head::Builtin(builtin, _) => {
                let arguments = Subterms::of(term, self.terms);
                if let Some(array) = array_sort(builtin, term.sort, arguments) {
                    self.sort(array, term.origin);
                }
                return self.analysis.applied_builtin(builtin, term.sort, arguments);
            }
            Head::Symbol(symbol, instance) => {
                if !instance.is_empty() {
                    self.instance(instance, term);
                }
                return self.analysis.applied_symbol(symbol, term.sort, Subterms::of(term, self.terms));
            }
            Head::Variable(binding) => (self.shape(binding), Needs::NONE),
            Head::Number(digits) => number(self.terms.text(digits), term.sort),
            Head::BitVector(text) => bit_vector(self.terms.text(text)[0] == b'#'),
            Head::String(_) => foreign(Need::Strings.only()),
            Head::Binding(name, spelt) => self.binding(id, name, spelt, term),
            Head::Let => (
                self.terms.arguments(term).last().map_or(Shape::Foreign, |&body| self.shape(body)),
                Needs::NONE,
            ),
            Head::Annotated => (self.annotated(term), Needs::NONE),
            Head::Named(label) => foreign(self.name(self.signature.name(label))),
            Head::Forall | Head::Exists => foreign(Need::Quantifier.only()),
            Head::Lambda => foreign(Need::HigherOrder.only()),
            Head::Tester(_) | Head::Match | Head::Case(_) | Head::Pattern | Head::Attribute(_) => {
                foreign(Needs::NONE)
            }
        })
    }

    #[cold]
    fn declared(&mut self, indices: Indices, term: &Term) -> Needs {
        // Its sort may be written nowhere, and may be another theory's, as that of `set.card` is.
        self.sort(term.sort, term.origin);
        let theory = self.signature.theories.function(self.terms.identifier(indices));
        Need::of_declared(theory.and_then(|ranks| ranks[0].source))
    }

    #[inline(never)]
    fn instance(&mut self, instance: List, term: &Term) {
        self.terms.sorts(instance).iter().chain([&term.sort]).for_each(|&sort| self.sort(sort, term.origin));
    }

    #[inline(never)]
    fn binding(&mut self, id: TermId, name: Text, spelt: Sort, term: &Term) -> (Shape, Needs) {
        if term.arguments.is_empty() {
            self.sort(spelt, term.origin);
        }
        let shape = match (self.terms.arguments(term), self.variables) {
            (&[value], _) => self.shape(value),
            (_, [next, rest @ ..]) if *next == id => {
                self.variables = rest;
                self.analysis.template.get_or_insert_default().variable()
            }
            _ => self.analysis.fresh_variable(term.sort),
        };
        (shape, self.name(self.terms.text(name)))
    }

    #[inline(never)]
    fn annotated(&mut self, term: &Term) -> Shape {
        let arguments = self.terms.arguments(term);
        let shape = self.shape(arguments[0]);
        for &attribute in &arguments[1..] {
            if let Head::Named(label) = self.terms[attribute].head {
                self.analysis.definitions.define(label, shape, Template::default());
            }
        }
        shape
    }
}
