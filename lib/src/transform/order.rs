//! The orders that mean nothing. `shuffle` changes only these, and a fingerprint ignores them.

use std::ops::Range;

use crate::ir::{Builtin, Command, Head, Term};

impl Term {
    /// The places of the arguments that may stand in any order. It is empty for most nodes.
    #[inline]
    pub fn commuting(&self) -> Range<usize> {
        use Builtin::*;
        let Head::Builtin(builtin, _) = self.head else { return 0..0 };
        match builtin {
            And | Or | Xor | Equal | Distinct | Add | Mul | BvAnd | BvOr | BvXor | BvNand | BvNor
            | BvXnor | BvComp | BvAdd | BvMul | BvUaddo | BvSaddo | BvUmulo | BvSmulo | FpEq | ReUnion
            | ReInter => 0..self.arguments.len(),
            // The rounding mode comes first. `fp.min` and `fp.max` may tell the two zeros by their places.
            FpAdd | FpMul | FpFma => 1..3,
            _ => 0..0,
        }
    }
}

impl Command {
    /// Whether it may change places with its neighbours of which this holds too, as long as each name is declared
    /// before it is used. These are the declarations, the definitions and the assertions.
    #[inline]
    pub fn commutes(&self) -> bool {
        matches!(
            self,
            Command::DeclareSort(_)
                | Command::DeclareDatatypes(_)
                | Command::DeclareFun(_)
                | Command::Define
                | Command::DefineRecursive
                | Command::Assert(_)
        )
    }
}
