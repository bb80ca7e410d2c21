//! The verdict on one query, which the replies to the requests after it may still change.

use super::held::Held;
use super::report::CheckedQuery;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::eval::{Comparison, Finding, Model, ModelChecker, Reason, Renaming, Verdict};
use crate::ir::{self, Script, Signature};
use crate::print::Names;
use crate::source::{Origin, SourceMap};
use crate::syntax::Statement;

/// How much of a model the model checker has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Given {
    Nothing,
    /// `()`, which may also have been an empty assignment.
    Empty,
    /// Definitions with no parentheses around them, which may also have been a term or an abduct.
    Bare,
    Definitions,
}

/// A query that the script may still ask about.
pub struct OpenQuery {
    pub query: CheckedQuery,
    pub statement: ir::Statement,
    pub source_map: SourceMap,
    /// Whether its `:status` is `unsat`.
    pub is_said_unsat: bool,
    pub may_have_model: bool,
    pub given: Given,
    pub is_announced: bool,
    /// Why nothing that the solver gives for it can be judged.
    pub doubt: Option<Finding>,
    /// What is wrong with a [`Given::Bare`] model, if it turns out to be one.
    pub fault: Option<Diagnostic>,
    /// The answers to `get-value` that have had no model to be compared with.
    pub values: Vec<Statement>,
    /// The signature for those, since a `pop` has had its effect by the time that it shows them to be all.
    pub signature: Option<Signature>,
}

impl OpenQuery {
    /// Whether the model fails only the assumptions of an iCNF line, so that it may be one for a later line.
    pub fn misses_cube(&self, script: &Script) -> bool {
        script.conventions().has_cubes
            && matches!(&self.query.verdict, Verdict::Invalid(finding) if finding.reason == Reason::FalseAssumption)
    }
}

/// Reaches verdicts and announces them.
pub struct QueryChecker {
    pub checker: ModelChecker,
    /// Those under which `dl-print` would have shown the script to a solver.
    pub names: Names,
    pub held: Held,
    pub has_model: bool,
    pub has_invalid: bool,
    pub has_unknown: bool,
}

impl QueryChecker {
    /// Whether a solver may have other names for the script's symbols and sorts.
    #[inline]
    pub fn may_rename(&self, script: &Script) -> bool {
        self.names.has_inventions() || script.conventions().has_tptp_names
    }

    fn renaming<'a>(names: &'a Names, script: &'a Script) -> Renaming<'a> {
        Renaming::new(names.inventions(&script.signature), script.conventions(), &script.signature)
    }

    fn rename_values(&self, values: &mut [Statement], script: &Script) {
        if self.may_rename(script) {
            let mut renaming = Self::renaming(&self.names, script);
            values.iter().for_each(|answer| renaming.observe(answer));
            values.iter_mut().for_each(|answer| *answer = renaming.apply(answer));
        }
    }

    pub fn take_model(&mut self, model: Model, is_bare: bool, script: &Script) -> Given {
        let given = match model.is_empty() {
            true => Given::Empty,
            false if is_bare => Given::Bare,
            false => Given::Definitions,
        };
        self.checker.set_model(model, &script.signature);
        given
    }

    /// Judges the model that has been taken last.
    pub fn judge_model(&mut self, open: &mut OpenQuery, script: &mut Script) -> Result<()> {
        if let Some(doubt) = &open.doubt {
            open.query.verdict = Verdict::Unknown(doubt.clone());
            return Ok(());
        }
        if self.may_rename(script) {
            let mut renaming = Self::renaming(&self.names, script);
            // The instances for a polymorphic goal have sorts that the script lacks.
            if open.statement.parameters.is_empty() {
                renaming.generic = Names::generic;
            }
            self.checker.rename(&mut renaming, &script.signature);
        }
        open.query.verdict = self.checker.query(&open.statement, &open.source_map, script)?;
        self.check_values(open, script)
    }

    /// Compares the answers to `get-value` and `get-assignment` with the model, if there is one yet.
    pub fn check_values(&mut self, open: &mut OpenQuery, script: &mut Script) -> Result<()> {
        if open.doubt.is_some() {
            return self.judge_model(open, script);
        }
        if open.given != Given::Nothing {
            self.rename_values(&mut open.values, script);
            return self.compare(open, script);
        }
        let size = |signature: &Signature| (signature.symbols().len(), signature.sort_symbols().len());
        if open.signature.as_ref().map(size) != Some(size(&script.signature)) {
            open.signature = Some(script.signature.clone());
        }
        Ok(())
    }

    fn compare(&mut self, open: &mut OpenQuery, script: &mut Script) -> Result<()> {
        for answer in std::mem::take(&mut open.values) {
            if matches!(open.query.verdict, Verdict::Invalid(_)) {
                break;
            }
            for comparison in self.checker.compare(&answer, script).inspect_err(|_| self.held.discard())? {
                match comparison {
                    Comparison::Agrees => {}
                    Comparison::Open(warning) => script.findings.warn(Code::IgnoredResponse, || {
                        let message = format!("a value is not checked: {}", warning.message);
                        let file = warning.file.clone().unwrap_or_else(|| script.file.clone());
                        Diagnostic::new(Code::IgnoredResponse, message)
                            .at(warning.span.unwrap_or_default())
                            .in_file(&file)
                    })?,
                    Comparison::Differs(finding) => {
                        open.query.verdict = Verdict::Invalid(finding);
                        if open.is_announced {
                            self.held.overturn(open.query.clone());
                            self.explain(open, script)?;
                            self.held.release()?;
                        }
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// Judges the answers to `get-value` as a partial model, if the query has had no other.
    pub fn judge_values(
        &mut self,
        open: &mut OpenQuery,
        empty: impl Fn() -> Model,
        script: &mut Script,
    ) -> Result<()> {
        let Some(signature) = open.signature.take().filter(|_| open.given == Given::Nothing) else {
            return Ok(());
        };
        let current = std::mem::replace(&mut script.signature, signature);
        self.rename_values(&mut open.values, script);
        let result = self.checker.set_values(empty(), &open.values, script).and_then(|has_values| {
            if !has_values {
                return Ok(());
            }
            open.query.verdict = self.checker.query(&open.statement, &open.source_map, script)?;
            self.compare(open, script)
        });
        script.signature = current;
        self.checker.set_model(empty(), &script.signature);
        result
    }

    /// Holds the verdict's line for writing, and reports its reason.
    pub fn announce(&mut self, open: &mut OpenQuery, is_withheld: bool, script: &mut Script) -> Result<()> {
        open.fault.take().map_or(Ok(()), Err)?;
        if std::mem::replace(&mut open.is_announced, true) {
            return Ok(());
        }
        self.hold(open, is_withheld)?;
        self.has_model |= !matches!(open.query.verdict, Verdict::Skipped);
        self.explain(open, script)
    }

    pub fn hold(&mut self, open: &OpenQuery, is_withheld: bool) -> Result<()> {
        self.held.release()?;
        if is_withheld {
            self.held.withhold();
        }
        self.held.set(open.query.clone());
        Ok(())
    }

    fn explain(&mut self, open: &OpenQuery, script: &mut Script) -> Result<()> {
        match &open.query.verdict {
            Verdict::Invalid(finding) => {
                self.has_invalid = true;
                script.findings.pending.push(open.query.diagnostic(finding));
                Ok(())
            }
            Verdict::Unknown(finding) => {
                self.has_unknown = true;
                let warning = open.query.diagnostic(finding);
                script.findings.warn(warning.code, || warning)
            }
            Verdict::Valid if open.is_said_unsat => script.findings.warn(Code::RefutedStatus, || {
                Diagnostic::new(
                    Code::RefutedStatus,
                    "this query has a valid model, but its `:status` is `unsat`",
                )
                .at(open.source_map.span(Origin::STATEMENT))
                .in_file(&open.query.file)
            }),
            Verdict::Valid | Verdict::Skipped => Ok(()),
        }
    }
}
