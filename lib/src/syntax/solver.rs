//! The commands that solvers add to SMT-LIB. `Kind::slots` has the arguments of each.

use super::Kind;

/// Whose an extension is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Z3,
    Cvc5,
    Z3AndCvc5,
    Bitwuzla,
}

impl Owner {
    pub const ALL: [Owner; 4] = [Owner::Z3, Owner::Cvc5, Owner::Z3AndCvc5, Owner::Bitwuzla];

    pub fn name(self) -> &'static str {
        match self {
            Owner::Z3 => "z3",
            Owner::Cvc5 => "cvc5",
            Owner::Z3AndCvc5 => "z3 and cvc5",
            Owner::Bitwuzla => "Bitwuzla",
        }
    }
}

/// What a solver's command does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It declares a symbol, and does nothing else.
    Declares,
    /// It bears on the answers or the models of later queries.
    Constrains,
    /// It answers `sat`, `unsat` or `unknown`.
    Queries,
    /// It prints something else, and changes nothing.
    Inquires,
}

impl Kind {
    /// Whose command it is and what it does, if it is a solver's.
    pub fn of_solver(self) -> Option<(Owner, Effect)> {
        use Kind::*;
        Some(match self {
            DeclareRel | DeclareVar => (Owner::Z3, Effect::Declares),
            DeclarePool => (Owner::Cvc5, Effect::Declares),
            Rule | AssertNot | AssertSoft | Maximize | Minimize => (Owner::Z3, Effect::Constrains),
            BlockModel | BlockModelValues => (Owner::Cvc5, Effect::Constrains),
            HornQuery | CheckSatUsing | GetConsequences => (Owner::Z3, Effect::Queries),
            GetTimeoutCore | GetTimeoutCoreAssuming => (Owner::Cvc5, Effect::Queries),
            Apply | Display | Eval | GetObjectives | Labels => (Owner::Z3, Effect::Inquires),
            GetAbduct | GetAbductNext | GetDifficulty | GetInterpolantNext | GetLearnedLiterals | GetQe
            | GetQeDisjunct | GetUnsatCoreLemmas => (Owner::Cvc5, Effect::Inquires),
            GetInterpolant | Simplify => (Owner::Z3AndCvc5, Effect::Inquires),
            _ => return None,
        })
    }
}

/// Whose a command is that is kept unchecked, if that is known.
pub fn unchecked_owner(name: &[u8]) -> Option<Owner> {
    Some(match name {
        b"declare-map" | b"declare-tactic" | b"display-tactic" | b"get-proof-graph" | b"get-user-tactics"
        | b"help" | b"help-tactic" | b"mbi" | b"mbp" | b"model-add" | b"model-del" | b"prefer"
        | b"set-initial-value" | b"set-simplifier" => Owner::Z3,
        b"declare-oracle-fun" | b"find-synth" | b"find-synth-next" | b"get-model-domain-elements" => {
            Owner::Cvc5
        }
        b"include" => Owner::Z3AndCvc5,
        _ => return None,
    })
}

/// The part of cvc5 that a command belongs to, if no mode reads that part.
pub fn unsupported_feature(name: &[u8]) -> Option<&'static str> {
    Some(match name {
        b"declare-heap" | b"sep" | b"pto" | b"wand" | b"sep.nil" | b"sep.emp" => "separation logic",
        b"declare-codatatype" | b"declare-codatatypes" => "codatatypes",
        b"synth-fun" | b"synth-inv" | b"constraint" | b"inv-constraint" | b"check-synth"
        | b"check-synth-next" => "synthesis",
        _ => return None,
    })
}
