//! The names that theories and solvers have taken.

use crate::ir::{Key, Signature, Since, SortConstructor};

/// Whether a name must also avoid what solvers predefine. A script in SMT-LIB has made that choice itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Avoid {
    #[default]
    Standard,
    Solvers,
}

/// Functions and keywords of z3 and cvc5 that problems in other languages are apt to declare.
fn is_solver_symbol(name: &[u8]) -> bool {
    matches!(
        name,
        b"arccos"
            | b"arccot"
            | b"arccsc"
            | b"arcsec"
            | b"arcsin"
            | b"arctan"
            | b"bag"
            | b"bv2nat"
            | b"char"
            | b"const"
            | b"cos"
            | b"cot"
            | b"csc"
            | b"eqrange"
            | b"exp"
            | b"include"
            | b"is"
            | b"pto"
            | b"sec"
            | b"sep"
            | b"simplify"
            | b"sin"
            | b"sqrt"
            | b"tan"
            | b"tuple"
            | b"update"
            | b"wand"
            | b"^"
    )
}

fn is_solver_sort(name: &[u8]) -> bool {
    matches!(
        name,
        b"Bag"
            | b"BitVec"
            | b"FloatingPoint"
            | b"List"
            | b"Proof"
            | b"RegEx"
            | b"Relation"
            | b"Seq"
            | b"Set"
            | b"Table"
            | b"Tuple"
            | b"Unicode"
            | b"bool"
            | b"bv"
    )
}

/// Whether any theory has the name. The logic is not known yet, and solvers are often told `ALL`.
#[inline]
pub fn is_theory_symbol(key: Key, signature: &Signature, avoid: Avoid) -> bool {
    signature.lookup(key).builtin.is_some_and(|builtin| matches!(builtin.since(), Since::V26 | Since::V27))
        || (avoid == Avoid::Solvers && is_solver_symbol(key.name))
}

/// Whether neither the script nor a theory has a symbol of that name.
pub fn is_unknown_symbol(name: &[u8], signature: &Signature, avoid: Avoid) -> bool {
    let key = Key::new(name);
    signature.lookup(key).symbol.is_none() && !is_theory_symbol(key, signature, avoid)
}

pub fn is_theory_sort(name: &[u8], avoid: Avoid) -> bool {
    SortConstructor::named(name).is_some_and(|known| known != SortConstructor::Rat)
        || (avoid == Avoid::Solvers && is_solver_sort(name))
}
