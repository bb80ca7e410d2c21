//! Verdicts as values, and as lines, as JSON records and as diagnostics.

use std::sync::Arc;

use serde_json::{Value, json};

use super::Verdicts;
use crate::diagnostic::{Code, Diagnostic};
use crate::eval::{Finding, Location, Reason, Verdict};
use crate::source::Position;

/// What a solver has said to a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SolverAnswer {
    /// `sat`, or a model with no answer before it.
    Sat,
    /// `unsat`.
    Unsat,
    /// `unknown` or `timeout`.
    Unknown,
    /// An error that stands for the answer.
    Error,
}

/// A query of a script, with the solver's answer and the verdict on its model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CheckedQuery {
    /// Its number within the script, from 1.
    pub number: u64,
    /// The name of the file that it is in.
    pub file: Arc<str>,
    /// Where it starts.
    pub at: Position,
    /// There is none for the later cubes of an iCNF file that has one answer for them all.
    pub answer: Option<SolverAnswer>,
    /// What is said of the model.
    pub verdict: Verdict,
}

fn pair(position: Position) -> [u64; 2] {
    [position.line, position.column]
}

impl CheckedQuery {
    fn file_of<'a>(&'a self, place: &'a Location) -> &'a Arc<str> {
        place.file.as_ref().unwrap_or(&self.file)
    }

    fn place(&self, place: &Location) -> Value {
        json!({"file": **self.file_of(place), "at": pair(place.span.start), "end": pair(place.span.end)})
    }

    pub(super) fn line(&self, form: Verdicts) -> String {
        match form {
            Verdicts::Words => format!("{}\n", self.verdict.name()),
            Verdicts::Json => format!("{}\n", self.record()),
            Verdicts::Quiet => String::new(),
        }
    }

    fn record(&self) -> Value {
        let verdict = &self.verdict;
        let mut record =
            json!({"verdict": verdict.name(), "query": self.number, "file": *self.file, "at": pair(self.at)});
        let (Verdict::Invalid(finding) | Verdict::Unknown(finding)) = verdict else { return record };
        record["reason"] = finding.reason.name().into();
        record["message"] = finding.message.as_str().into();
        record["place"] = self.place(&finding.place);
        if let Verdict::Invalid(_) = verdict {
            let atoms = finding.atoms.iter();
            record["atoms"] = atoms
                .map(|atom| json!({"place": self.place(&atom.place), "term": atom.term, "value": atom.truth}))
                .collect();
            record["values"] =
                finding.values.iter().map(|(term, value)| json!({"term": term, "value": value})).collect();
        } else {
            record["missing"] = finding.missing.as_deref().into();
        }
        if finding.reason == Reason::UncheckedRecursion {
            record[Code::UncheckedRecursion.name()] = self.place(&finding.place);
        }
        record
    }

    pub(super) fn diagnostic(&self, finding: &Finding) -> Diagnostic {
        let code = match finding.reason {
            Reason::FalseAssertion | Reason::FalseAssumption | Reason::TrueGoal => Code::BadModel,
            Reason::WrongAnswer | Reason::WrongExtension => Code::BadValue,
            Reason::UncheckedRecursion => Code::UncheckedRecursion,
            _ => Code::Undecided,
        };
        let file = self.file_of(&finding.place);
        let mut diagnostic = Diagnostic::new(code, &finding.message).at(finding.place.span).in_file(file);
        for atom in &finding.atoms {
            let what = format!("`{}` is {}", atom.term, atom.truth);
            let is_here = self.file_of(&atom.place) == file;
            diagnostic =
                if is_here { diagnostic.related(atom.place.span, what) } else { diagnostic.hint(what) };
        }
        let values: Vec<String> =
            finding.values.iter().map(|(term, value)| format!("`{term}` is `{value}`")).collect();
        let values = (!values.is_empty()).then(|| format!("here {}", values.join(", ")));
        values.into_iter().chain(finding.advice.map(String::from)).fold(diagnostic, Diagnostic::hint)
    }
}
