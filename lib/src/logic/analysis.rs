//! What a typed statement needs of a logic, and where.

use super::arithmetic::Shape;
use super::definition::Definitions;
use super::horn::Clauses;
use super::need::{Need, Needs};
use super::site::{Site, Subject};
use super::sorts::SortNeeds;
use super::walk::Walk;
use crate::diagnostic::Result;
use crate::ir::{Conventions, Script, Signature, Statement};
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
    /// By node. Only those of numbers mean anything.
    pub(super) shapes: Vec<Shape>,
    pub(super) arguments: Vec<Shape>,
    /// It is there once the script is meant as Horn clauses.
    pub(super) horn: Option<Clauses>,
}

impl Analysis {
    /// Every statement of a script must come through here, in order.
    #[inline(never)]
    pub fn needs(&mut self, statement: &Statement, script: &Script) -> Result<Needs> {
        if statement.command.forgets() {
            self.sorts.known.forget(&script.signature);
            self.definitions.forget(&script.signature);
        }
        self.definitions.end_statement();
        let mut total = Needs::NONE;
        self.walk(statement, &script.signature, script.conventions(), |needs, _, _| total |= needs)?;
        Ok(total)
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
        // The same walk has just succeeded.
        let _ = self.walk(statement, signature, conventions, |needs, origin, subject| {
            for (_, site) in first.iter_mut().filter(|(need, _)| needs.has(*need)) {
                if site.is_none_or(|(earlier, _)| source_map.place(origin) < source_map.place(earlier)) {
                    *site = Some((origin, subject));
                }
            }
        });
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

    #[inline(always)]
    fn walk(
        &mut self,
        statement: &Statement,
        signature: &Signature,
        conventions: Conventions,
        note: impl FnMut(Needs, Origin, Subject),
    ) -> Result<()> {
        let mut walk = Walk {
            analysis: self,
            terms: &statement.terms,
            signature,
            conventions,
            template: None,
            variables: &[],
            note,
        };
        walk.statement(statement)
    }
}
