//! What each of TPTP's languages has.

use crate::print::Target;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Tf0,
    Txf,
    Tf1,
    /// Monomorphic, and without the `$ite` and `$let` that few provers read in it.
    Thf,
    /// Its sorts are [predicates](super::guards), and it has no numbers.
    Fof,
}

impl Dialect {
    pub fn of(target: Target) -> Dialect {
        match target {
            Target::Txf => Dialect::Txf,
            Target::Tf1 => Dialect::Tf1,
            Target::Thf => Dialect::Thf,
            Target::Fof => Dialect::Fof,
            _ => Dialect::Tf0,
        }
    }

    /// What an annotated formula starts with.
    pub fn opening(self) -> &'static [u8; 4] {
        match self {
            Dialect::Tf0 | Dialect::Txf | Dialect::Tf1 => b"tff(",
            Dialect::Thf => b"thf(",
            Dialect::Fof => b"fof(",
        }
    }

    pub fn is_typed(self) -> bool {
        self != Dialect::Fof
    }

    pub fn has_ite_and_let(self) -> bool {
        self == Dialect::Txf
    }

    pub fn has_boolean_terms(self) -> bool {
        matches!(self, Dialect::Txf | Dialect::Thf)
    }

    pub fn is_polymorphic(self) -> bool {
        self == Dialect::Tf1
    }

    pub fn is_higher_order(self) -> bool {
        self == Dialect::Thf
    }
}
