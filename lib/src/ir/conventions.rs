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

impl Conventions {
    #[inline]
    pub fn of(language: Language) -> Conventions {
        let (is_smtlib, is_tptp) = (language.is_smtlib(), language == Language::Tptp);
        Conventions {
            version: match language {
                Language::Smtlib26 => Some(Version::V26),
                Language::Smtlib27 => Some(Version::V27),
                _ => None,
            },
            has_logic: is_smtlib,
            is_infix: !is_smtlib,
            bool_instances: match (is_smtlib, is_tptp) {
                (true, _) => BoolInstances::Asserted,
                (_, true) => BoolInstances::Excluded,
                _ => BoolInstances::Optional,
            },
            has_rationals: !is_smtlib,
            has_tptp_names: is_tptp,
            is_clausal: matches!(language, Language::Dimacs | Language::Icnf),
            has_cubes: language == Language::Icnf,
        }
    }
}
