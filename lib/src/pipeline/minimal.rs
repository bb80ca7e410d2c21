//! The minimal logic of a script as a value, and its renderings.

use std::fmt::Write;
use std::sync::Arc;

use serde_json::{Value, json};

use crate::diagnostic::shown_file;
use crate::ir::Logic;
use crate::logic::{Answer, LogicPart, LogicSet, Usage};
use crate::source::Span;

/// The least logic that admits a script.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MinimalLogic {
    /// The name of the script's file.
    pub file: Arc<str>,
    /// The preferred one of the minimal logics.
    pub logic: Logic,
    /// The name in the script's first `set-logic`, which may be that of no logic.
    pub declared: Option<String>,
    /// Whether a logic is declared, and each part of the script between `reset`s declares a minimal one.
    pub declared_is_minimal: bool,
    /// False if no logic admits the script as it is written, of which `no-common-logic` has warned.
    pub is_exact: bool,
    /// Why the name has each of its parts.
    pub reasons: Vec<LogicReason>,
    /// The other logics that admit the script and have no smaller one that does.
    pub alternatives: Vec<Logic>,
}

/// Why the name of a [`MinimalLogic`] has a part.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LogicReason {
    /// The part.
    pub part: LogicPart,
    /// The first place that needs it. There is none if it is there only because no logic to choose from lacks it.
    pub span: Option<Span>,
    /// The reason in words.
    pub message: String,
}

pub(super) fn reasons(usage: &Usage, answer: &Answer) -> Vec<LogicReason> {
    let unneeded = if answer.set == LogicSet::EVERY {
        "nothing needs it, but a logic has at least one theory"
    } else {
        "nothing needs it, but no smaller logic of the set admits the script"
    };
    let reasons = usage.reasons(answer).into_iter().map(|(part, site)| LogicReason {
        part,
        span: site.map(|site| site.span),
        message: site.map_or(unneeded.into(), |site| format!("{} {}", site.subject, site.need.predicate())),
    });
    reasons.collect()
}

impl MinimalLogic {
    fn alternative_names(&self) -> Vec<String> {
        self.alternatives.iter().map(Logic::to_string).collect()
    }

    /// The lines that `--explain` adds.
    pub(super) fn explanation(&self) -> String {
        let width = self.reasons.iter().map(|reason| reason.part.name().len()).max().unwrap_or(0);
        let mut text = String::new();
        for LogicReason { part, span, message } in &self.reasons {
            let place = span.map(|span| format!("{}:{}: ", shown_file(&self.file), span.start));
            let _ = writeln!(text, "  {:width$}  {}{message}", part.name(), place.unwrap_or_default());
        }
        if !self.alternatives.is_empty() {
            let _ = writeln!(text, "  also minimal: {}", self.alternative_names().join(" "));
        }
        text
    }

    pub(super) fn record(&self) -> Value {
        let reason = |LogicReason { part, span, message }: &LogicReason| {
            let at = span.map(|span| [span.start.line, span.start.column]);
            json!({"part": part.name(), "at": at, "reason": message})
        };
        json!({
            "file": *self.file,
            "logic": self.logic.to_string(),
            "declared": self.declared,
            "declared_is_minimal": self.declared_is_minimal,
            "exact": self.is_exact,
            "reasons": self.reasons.iter().map(reason).collect::<Vec<Value>>(),
            "also_minimal": self.alternative_names(),
        })
    }
}
