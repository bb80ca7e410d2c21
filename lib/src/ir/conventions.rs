//! What a script's language implies beyond its statements. Stages after typing ask this, and not the language.

use crate::source::Language;

/// A version of the SMT-LIB standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Version {
    V26,
    V27,
}

/// Whether a polymorphic formula also holds with `Bool` for a sort parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoolInstances {
    Asserted,
    /// The language leaves it open, so a translation may go either way.
    Optional,
    /// Asserting them could make a satisfiable problem unsatisfiable.
    Excluded,
}

#[derive(Clone, Copy, Debug)]
pub struct Conventions {
    /// The version of the standard that the script keeps to, if it is standard SMT-LIB.
    pub version: Option<Version>,
    /// Whether the script sets its own logic, and has chosen its names with the theories' names in mind.
    pub has_logic: bool,
    /// Whether nested applications of an associative operator only reflect an infix syntax.
    pub is_infix: bool,
    pub bool_instances: BoolInstances,
    pub has_rationals: bool,
    /// Whether names are TPTP's: `$i` is the sort of individuals, and solvers respell quoted names.
    pub has_tptp_names: bool,
    /// Whether every symbol is a numbered variable of clauses.
    pub is_clausal: bool,
    /// Whether its queries are cubes, as in iCNF, which a solver may answer all at once.
    pub has_cubes: bool,
}

const OTHER: Conventions = Conventions {
    version: None,
    has_logic: false,
    is_infix: true,
    bool_instances: BoolInstances::Optional,
    has_rationals: true,
    has_tptp_names: false,
    is_clausal: false,
    has_cubes: false,
};

const SMTLIB: Conventions = Conventions {
    has_logic: true,
    is_infix: false,
    bool_instances: BoolInstances::Asserted,
    has_rationals: false,
    ..OTHER
};

impl Conventions {
    /// It is asked for each statement, so each arm is a constant.
    #[inline]
    pub fn of(language: Language) -> Conventions {
        *match language {
            Language::Smtlib26 => &Conventions { version: Some(Version::V26), ..SMTLIB },
            Language::Smtlib27 => &Conventions { version: Some(Version::V27), ..SMTLIB },
            Language::Smtlib | Language::Psmt2 => &SMTLIB,
            Language::Tptp => {
                &Conventions { bool_instances: BoolInstances::Excluded, has_tptp_names: true, ..OTHER }
            }
            Language::Dimacs => &Conventions { is_clausal: true, ..OTHER },
            Language::Icnf => &Conventions { is_clausal: true, has_cubes: true, ..OTHER },
            Language::AltErgo | Language::Zf | Language::Response => &OTHER,
        }
    }
}
