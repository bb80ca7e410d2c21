//! What is said of a model, and why.

pub use super::code::Location;

/// What is said of the model of a query.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It satisfies the query.
    Valid,
    /// It is wrong.
    Invalid(Finding),
    /// It cannot be judged.
    Unknown(Finding),
    /// The solver gave no model.
    Skipped,
}

/// Why a model is invalid, up to `WrongExtension`, or else why it cannot be judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// An assertion is false.
    FalseAssertion,
    /// An assumption of the query is false.
    FalseAssumption,
    /// The goal is true, so the model does not refute it.
    TrueGoal,
    /// An answer to `get-value` or `get-assignment` is not what the model gives.
    WrongAnswer,
    /// A partial function is extended with a value that the standard rules out.
    WrongExtension,
    /// The model has no value for a symbol.
    MissingSymbol,
    /// It has none for a case that the standard leaves open, such as a division by zero.
    UndefinedCase,
    /// A quantifier or a comparison ranges over too many values.
    LargeDomain,
    /// The work has reached a limit.
    Limit,
    /// A recursive definition has no base case.
    EndlessRecursion,
    /// It has one, and is still not shown to have a solution.
    UncheckedRecursion,
    /// An operator or a value has no evaluator.
    Unsupported,
}

/// The grounds of a verdict other than `valid`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// Its kind.
    pub reason: Reason,
    /// One line that stands on its own.
    pub message: String,
    /// The formula, or the part of the response.
    pub place: Location,
    /// The parts of the formula that decide its value.
    pub atoms: Vec<Atom>,
    /// The symbols under the atoms, each applied to the values of its arguments, with their own values.
    pub values: Vec<(String, String)>,
    /// The application that the model would have to give a value.
    pub missing: Option<String>,
    /// The option that may decide it.
    pub advice: Option<&'static str>,
}

/// A formula with no connective at its top.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Atom {
    /// Where it stands.
    pub place: Location,
    /// Its text, with values in the places of its arguments.
    pub term: String,
    /// Its value in the model.
    pub truth: bool,
}

impl Verdict {
    /// The word that `dl-eval` writes.
    pub fn name(&self) -> &'static str {
        match self {
            Verdict::Valid => "valid",
            Verdict::Invalid(_) => "invalid",
            Verdict::Unknown(_) => "unknown",
            Verdict::Skipped => "skipped",
        }
    }
}

impl Reason {
    /// Its name in the records of `dl-eval --json`.
    pub fn name(self) -> &'static str {
        match self {
            Reason::FalseAssertion => "false-assertion",
            Reason::FalseAssumption => "false-assumption",
            Reason::TrueGoal => "true-goal",
            Reason::WrongAnswer => "wrong-answer",
            Reason::WrongExtension => "wrong-extension",
            Reason::MissingSymbol => "missing-symbol",
            Reason::UndefinedCase => "undefined-case",
            Reason::LargeDomain => "large-domain",
            Reason::Limit => "limit",
            Reason::UncheckedRecursion => "unchecked-recursion",
            Reason::EndlessRecursion => "endless-recursion",
            Reason::Unsupported => "unsupported",
        }
    }
}

impl Finding {
    pub(crate) fn new(reason: Reason, message: String, place: Location) -> Finding {
        Finding { reason, message, place, atoms: Vec::new(), values: Vec::new(), missing: None, advice: None }
    }
}
