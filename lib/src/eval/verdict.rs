//! What is said of a model, and why.

use super::code::Location;

pub enum Verdict {
    Valid,
    Invalid(Finding),
    Unknown(Finding),
    /// The solver gave no model.
    Skipped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    // A model is invalid:
    FalseAssertion,
    FalseAssumption,
    TrueGoal,
    /// An answer to `get-value` or `get-assignment` is not what the model gives.
    WrongAnswer,
    /// A partial function is extended with a value that the standard rules out.
    WrongExtension,

    // It cannot be judged:
    MissingSymbol,
    UndefinedCase,
    LargeDomain,
    Limit,
    /// A recursive definition has no base case.
    EndlessRecursion,
    /// It has one, and is still not shown to have a solution.
    UncheckedRecursion,
    Unsupported,
}

pub struct Finding {
    pub reason: Reason,
    pub message: String,
    /// The formula, or the part of the response.
    pub place: Location,
    pub atoms: Vec<Atom>,
    /// The symbols under the atoms, each applied to the values of its arguments, with their own values.
    pub values: Vec<(String, String)>,
    /// The application that the model would have to give a value.
    pub missing: Option<String>,
    /// The option that may decide it.
    pub advice: Option<&'static str>,
}

pub struct Atom {
    pub place: Location,
    /// With values in the places of its arguments.
    pub term: String,
    pub truth: bool,
}

impl Verdict {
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
    pub fn new(reason: Reason, message: String, place: Location) -> Finding {
        Finding { reason, message, place, atoms: Vec::new(), values: Vec::new(), missing: None, advice: None }
    }
}
