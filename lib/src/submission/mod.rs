//! What a benchmark library asks of a script besides its being well sorted: headers, and the order of commands.
//!
//! These checks see a statement before typing does, so that a command out of place is reported as that.

mod flow;
mod headers;

use self::flow::Flow;
pub(crate) use self::headers::Header;
use self::headers::Headers;
use crate::diagnostic::{Findings, Result};
use crate::source::{Language, Position};
use crate::syntax::Statement;

/// How much the checks of a [`Submission`] ask for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rigor {
    /// All that the standard asks of a benchmark.
    #[default]
    Standard,
    /// What Dolmen asks: headers may repeat and come in any order, a missing licence only warns, options may be
    /// set at any time, and a script need not have a query.
    Dolmen,
}

/// The checks to make of an SMT-LIB script that is submitted to a library.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Submission {
    /// Whether the headers must be present and well formed.
    pub headers: bool,
    /// The licences allowed. If there is none, any is.
    pub licenses: Vec<String>,
    /// The `:smt-lib-version` allowed. By default any is.
    pub version: Option<String>,
    /// Whether commands must come in an order that the standard's modes allow.
    pub flow: bool,
    /// How much both checks ask for.
    pub rigor: Rigor,
}

/// The checks at work on one script.
pub(crate) struct Checks {
    headers: Option<Headers>,
    flow: Option<Flow>,
}

impl Checks {
    /// None if there is nothing to check.
    pub fn new(submission: &Submission, language: Language) -> Option<Checks> {
        let headers = submission.headers.then(|| Headers::new(submission.clone()));
        let flow = submission.flow.then(|| Flow::new(submission.rigor));
        (language.is_smtlib() && (submission.headers || submission.flow)).then_some(Checks { headers, flow })
    }

    pub fn statement(&mut self, statement: &Statement, findings: &mut Findings) -> Result<()> {
        let order = self.flow.as_mut().map_or(Ok(()), |flow| flow.statement(statement, findings));
        let headers = self.headers.as_mut().map_or(Ok(()), |headers| headers.statement(statement));
        order.and(headers)
    }

    /// `last` is where the last statement starts.
    pub fn end(&mut self, last: Position, findings: &mut Findings) -> Result<()> {
        self.headers.as_ref().map_or(Ok(()), |headers| headers.end(findings))?;
        self.flow.as_mut().map_or(Ok(()), |flow| flow.end(last, findings))
    }
}
