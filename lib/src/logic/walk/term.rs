//! The shape and the needs of each node of a term.

use super::Walk;
use crate::diagnostic::Result;
use crate::ir::{Head, List, Sort, SymbolId, Term, TermId};
use crate::logic::arithmetic::{INTEGER, Shape};
use crate::logic::definition::{Expansion, Operator, Template};
use crate::logic::need::{Need, Needs};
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
            Head::Builtin(builtin, _) => return self.builtin(builtin, term),
            Head::Symbol(symbol, instance) => return self.applied_symbol(symbol, instance, term),
            Head::Variable(binding) => (self.shape(binding), Needs::NONE),
            Head::Number(digits) if term.sort == Sort::INT => {
                (Shape::of_numeral(self.terms.text(digits)), Need::IntNumeral.only())
            }
            Head::Number(digits) => match Shape::of_literal(self.terms.text(digits)) {
                shape @ Shape::Numeral(_) => (shape, Need::RealNumeral | Need::Reals),
                shape => (shape, Need::Reals.only()),
            },
            Head::BitVector(text) if self.terms.text(text)[0] == b'#' => {
                foreign(Need::BitVectorLiteral.only())
            }
            Head::BitVector(_) => foreign(Need::BitVectors.only()),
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

    #[inline(always)]
    fn applied_symbol(&mut self, symbol: SymbolId, instance: List, term: &Term) -> Result<(Shape, Needs)> {
        if !instance.is_empty() {
            self.instance(instance, term);
        }
        let shape = match self.analysis.definitions.expansion(symbol) {
            Expansion::None if term.arguments.is_empty() => constant(term.sort, symbol.0),
            Expansion::None => Shape::Foreign,
            Expansion::Fixed(shape) => shape,
            Expansion::Open => return self.operator(Operator::Defined(symbol), term),
        };
        Ok((shape, Needs::NONE))
    }

    #[inline(never)]
    fn instance(&mut self, instance: List, term: &Term) {
        self.terms.sorts(instance).iter().chain([&term.sort]).for_each(|&sort| self.sort(sort, term.origin));
    }

    #[inline(never)]
    fn binding(&mut self, id: TermId, name: Text, spelt: Sort, term: &Term) -> (Shape, Needs) {
        const VARIABLE: u32 = 1 << 31;
        if term.arguments.is_empty() {
            self.sort(spelt, term.origin);
        }
        let shape = match (self.terms.arguments(term), self.variables) {
            (&[value], _) => self.shape(value),
            (_, [next, rest @ ..]) if *next == id => {
                self.variables = rest;
                self.template.get_or_insert_default().variable()
            }
            _ => constant(term.sort, VARIABLE | id.0),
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

#[inline(always)]
fn constant(sort: Sort, number: u32) -> Shape {
    Shape::Constant(u64::from(if sort == Sort::INT { INTEGER } else { number }))
}
