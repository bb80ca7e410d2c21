//! What a typed statement needs of a logic, and where.

use super::arithmetic::Shape;
use super::definition::{Definitions, Template};
use super::horn::Clauses;
use super::need::{Need, Needs};
use super::site::{Site, Subject};
use super::sorts::SortNeeds;
use super::walk::Walk;
use crate::diagnostic::Result;
use crate::ir::{Conventions, Script, Signature, Sort, Statement};
use crate::source::{Origin, SourceMap};

/// A typed statement with what it needs, and the analysis that can tell where.
pub struct Analysed<'a> {
    pub statement: &'a Statement,
    pub source_map: &'a SourceMap,
    pub needs: Needs,
    pub analysis: &'a mut Analysis,
}

#[derive(Default)]
pub struct Analysis {
    pub(super) sorts: SortNeeds,
    pub(super) definitions: Definitions,
    /// The steps of the `define-fun` in hand, once it has a variable.
    pub(super) template: Option<Template>,
    /// By node. Only those of numbers mean anything.
    pub(super) shapes: Vec<Shape>,
    pub(super) arguments: Vec<Shape>,
    /// It is there once the script is meant as Horn clauses.
    pub(super) horn: Option<Clauses>,
    variables: u32,
}

impl Analysis {
    /// Every statement of a script must come through here, in order.
    #[inline(never)]
    pub fn needs(&mut self, statement: &Statement, script: &Script) -> Result<Needs> {
        if statement.command.forgets() {
            self.sorts.known.forget(&script.signature);
            self.definitions.forget(&script.signature);
        }
        self.start_statement();
        let mut total = Needs::NONE;
        Walk::new(self, &statement.terms, &script.signature, script.conventions(), |needs, _, _| {
            total |= needs
        })
        .statement(statement)?;
        Ok(total)
    }

    #[inline(always)]
    pub(super) fn start_statement(&mut self) {
        self.definitions.end_statement();
        // A definition that has met a limit leaves its steps behind.
        if self.template.is_some() {
            self.template = None;
        }
    }

    /// Finds `wanted` in the statement that [`Self::needs`] saw last. This is the slow path.
    pub fn sites(
        &mut self,
        wanted: Needs,
        statement: &Statement,
        signature: &Signature,
        conventions: Conventions,
        source_map: &SourceMap,
    ) -> Vec<Site> {
        let mut first: Vec<(Need, Option<(Origin, Subject)>)> =
            wanted.iter().map(|need| (need, None)).collect();
        let note = |needs: Needs, origin, subject| {
            for (_, site) in first.iter_mut().filter(|(need, _)| needs.has(*need)) {
                if site.is_none_or(|(earlier, _)| source_map.place(origin) < source_map.place(earlier)) {
                    *site = Some((origin, subject));
                }
            }
        };
        // The same walk has just succeeded.
        let _ = Walk::new(self, &statement.terms, signature, conventions, note).statement(statement);
        let site = |(need, site): (Need, Option<(Origin, Subject)>)| {
            let (origin, subject) = site?;
            Some(Site {
                need,
                span: source_map.span(origin),
                subject: subject.describe(&statement.terms, signature),
            })
        };
        first.into_iter().filter_map(site).collect()
    }

    /// The shape of a bound variable. Its number is not that of one in a definition, which it may meet.
    pub(super) fn fresh_variable(&mut self, sort: Sort) -> Shape {
        const VARIABLE: u32 = 1 << 31;
        self.variables = (self.variables + 1) % (VARIABLE / 2);
        Shape::constant(sort, VARIABLE | self.variables)
    }
}
