//! The pass over a statement that gives each declaration and each node its needs.

mod declaration;
mod term;
use super::analysis::Analysis;
use super::need::{Need, Needs};
use super::site::Subject;
use crate::diagnostic::Result;
use crate::ir::{Command, Conventions, Signature, Sort, Statement, TermId, Terms};
use crate::source::Origin;

pub struct Walk<'a, F> {
    analysis: &'a mut Analysis,
    terms: &'a Terms,
    signature: &'a Signature,
    conventions: Conventions,
    /// The variables of the `define-fun` in hand that are still to come.
    variables: &'a [TermId],
    note: F,
}

impl<'a, F: FnMut(Needs, Origin, Subject)> Walk<'a, F> {
    #[inline(always)]
    pub fn new(
        analysis: &'a mut Analysis,
        terms: &'a Terms,
        signature: &'a Signature,
        conventions: Conventions,
        note: F,
    ) -> Self {
        Walk { analysis, terms, signature, conventions, variables: &[], note }
    }

    #[inline(always)]
    pub fn statement(&mut self, statement: &Statement) -> Result<()> {
        if self.analysis.horn.is_some() {
            self.horn_clause(statement);
        }
        match statement.command {
            Command::Assert(_) => self.terms(),
            Command::DeclareFun(symbol) => {
                self.symbol(symbol);
                Ok(())
            }
            _ => self.other_statement(statement),
        }
    }

    #[inline(never)]
    fn other_statement(&mut self, statement: &Statement) -> Result<()> {
        self.declarations(statement);
        let Some(definition) = statement.definitions.first().filter(|_| statement.command == Command::Define)
        else {
            return self.terms();
        };
        self.variables = self.terms.list(definition.variables);
        self.terms()?;
        let result = self.shape(definition.body);
        let template = self.analysis.template.take().unwrap_or_default();
        self.analysis.definitions.define(definition.symbol, result, template);
        Ok(())
    }

    #[cold]
    fn horn_clause(&mut self, statement: &Statement) {
        let fault = self.analysis.horn.as_mut().and_then(|clauses| clauses.fault(statement, self.signature));
        if let Some((origin, subject)) = fault {
            (self.note)(Need::NotHorn.only(), origin, subject);
        }
    }

    #[inline]
    fn sort(&mut self, sort: Sort, origin: Origin) {
        let needs = self.analysis.sorts.of(sort, self.signature);
        (self.note)(needs, origin, Subject::Sort(sort));
    }
}
