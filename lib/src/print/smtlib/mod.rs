//! SMT-LIB 2.6 and 2.7.
//!
//! The passes leave only what the standard has, or a solver's `dialect` that it cannot say.
//! The `writer` makes each statement a line, the `printer`
//! holds the lines in a `part` until the logic is known, and `finish` releases them.

mod application;
mod command;
mod dialect;
mod finish;
mod names;
mod part;
mod printer;
mod reserved;
mod sort;
mod spelling;
mod term;
mod variables;
mod verbatim;
mod writer;

pub use self::names::Names;
pub use self::printer::Printer;
pub use self::verbatim::{Line, Verbatim};
use super::Target;
use crate::ir::{BoolInstances, Script, Version};

impl Target {
    /// There is none if a script keeps its own version.
    fn version(self) -> Option<Version> {
        match self {
            Target::Smtlib26 | Target::Psmt2 => Some(Version::V26),
            Target::Smtlib27 => Some(Version::V27),
            _ => None,
        }
    }

    /// Whether polymorphic symbols and formulas give way to their instances.
    fn instantiates(self, script: &Script) -> bool {
        let conventions = script.conventions();
        self == Target::Smtlib26
            || conventions.bool_instances == BoolInstances::Excluded
            || (self == Target::Smtlib && conventions.version.is_none())
    }
}
