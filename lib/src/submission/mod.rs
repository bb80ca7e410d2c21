//! What a benchmark library asks of a script besides its being well sorted: headers, the order of commands, and
//! the SMT-LIB library's own rules.
//!
//! These checks see a statement before typing does, so that a command out of place is reported as that.

mod encoding;
mod flow;
mod headers;
mod library;
mod path;

use std::path::Path;

use self::flow::Flow;
pub(crate) use self::headers::Header;
use self::headers::Headers;
pub(crate) use self::library::LOGIC_RANK;
use self::library::Library;
use crate::diagnostic::{Diagnostic, Findings, Result};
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
    /// Whether the rules of the SMT-LIB library apply too, as `dl-check(1)` lists them. They count on both checks
    /// above. Those on the path and the encoding apply only to a regular file.
    pub library: bool,
    /// How much the checks of headers and of order ask for.
    pub rigor: Rigor,
}

/// The checks at work on one script.
pub(crate) struct Checks {
    headers: Option<Headers>,
    flow: Option<Flow>,
    library: Option<Library>,
}

impl Checks {
    /// None if there is nothing to check.
    pub fn new(submission: &Submission, language: Language, file: Option<&Path>) -> Option<Checks> {
        let headers = (submission.headers && language.is_smtlib()).then(|| Headers::new(submission.clone()));
        let flow = (submission.flow && language.is_smtlib()).then(|| Flow::new(submission.rigor));
        let library = submission.library.then(|| Library::new(file, language));
        (headers.is_some() || flow.is_some() || library.is_some()).then_some(Checks {
            headers,
            flow,
            library,
        })
    }

    /// An error beside the one that the last call has returned.
    pub fn further_fault(&mut self) -> Option<Diagnostic> {
        self.library.as_mut()?.faults.pop_front()
    }

    pub fn statement(&mut self, statement: &Statement, findings: &mut Findings) -> Result<()> {
        self.library.iter_mut().for_each(|library| library.statement(statement));
        let order = self.flow.as_mut().map_or(Ok(()), |flow| flow.statement(statement, findings));
        let headers = self.headers.as_mut().map_or(Ok(()), |headers| headers.statement(statement));
        order.and(headers)
    }

    /// `last` is where the last statement starts.
    pub fn end(&mut self, last: Position, findings: &mut Findings) -> Result<()> {
        let headers = self.headers.as_ref().map_or(Ok(()), |headers| headers.end(findings));
        let mut end_flow = || self.flow.as_mut().map_or(Ok(()), |flow| flow.end(last, findings));
        let Some(library) = &mut self.library else { return headers.and_then(|()| end_flow()) };
        library.faults.extend(end_flow().err());
        library.end();
        headers
    }
}
