//! The nodes of parsed terms and sorts.

use crate::source::Text;
use crate::source::scan::is_symbol_byte;

/// A node of a tree that is stored flat, each node before its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    pub kind: NodeKind,
    /// The number of children. A symbol that has some is applied to them.
    pub arity: u32,
    pub text: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// With a tag of its own, telling the kinds apart takes no arithmetic.
#[repr(u8)]
pub enum NodeKind {
    /// A symbol of which [`is_simple`] holds, so that the stream needs no escape or mark for it.
    Symbol,
    /// Any symbol. In a typed stream it is never a theory's.
    Quoted,
    /// An indexed identifier or an S-expression, spelt with its parentheses and single spaces.
    Group,
    Numeral,
    Decimal,
    /// With its `#x`.
    Hexadecimal,
    /// With its `#b`.
    Binary,
    /// cvc5's `#f3m7`, an element of a finite field, or its rational `1/3`.
    SolverLiteral,
    /// The characters between the quotes, with `""` read as one. In a typed sort, a parameter's name.
    String,
    /// With its colon.
    Keyword,
    /// A variable as it is bound, or a selector: its name, and its sort or value as the only child.
    Binding,
    /// In a typed stream, a bound variable. `text.start` counts the bindings that precede its own.
    Variable,
    Form(Form),
}

impl NodeKind {
    #[inline(always)]
    pub fn is_symbol(self) -> bool {
        matches!(self, NodeKind::Symbol | NodeKind::Quoted)
    }

    pub fn of_symbol(name: &[u8]) -> NodeKind {
        if is_simple(name) { NodeKind::Symbol } else { NodeKind::Quoted }
    }

    /// The kind of the number that `text` spells, leading zeros allowed.
    #[inline]
    pub fn of_number(text: &[u8]) -> Option<NodeKind> {
        match text {
            [b'#', b'x', digits @ ..] if !digits.is_empty() => {
                every(digits, |digit| digit.is_ascii_digit() | matches!(digit | 0x20, b'a'..=b'f'))
                    .then_some(NodeKind::Hexadecimal)
            }
            [b'#', b'b', digits @ ..] if !digits.is_empty() => {
                every(digits, |digit| digit | 1 == b'1').then_some(NodeKind::Binary)
            }
            [b'0'..=b'9', ..] => match text.iter().position(|byte| !byte.is_ascii_digit()) {
                None => Some(NodeKind::Numeral),
                Some(point) => (text[point] == b'.' && text[point + 1..].iter().all(u8::is_ascii_digit))
                    .then_some(NodeKind::Decimal),
            },
            _ => None,
        }
    }

    /// The kind of a literal that only solvers write. z3's `1.` is a decimal.
    #[cold]
    pub fn of_solver_literal(text: &[u8]) -> Option<NodeKind> {
        let is_numeral = |digits: &[u8]| {
            NodeKind::of_number(digits) == Some(NodeKind::Numeral) && !matches!(digits, [b'0', _, ..])
        };
        let (pair, separator) = match text {
            [whole @ .., b'.'] => return is_numeral(whole).then_some(NodeKind::Decimal),
            [b'#', b'f', pair @ ..] => (pair, b'm'),
            pair => (pair, b'/'),
        };
        let middle = memchr::memchr(separator, pair)?;
        (is_numeral(&pair[..middle]) && is_numeral(&pair[middle + 1..])).then_some(NodeKind::SolverLiteral)
    }
}

/// Unlike `all`, it has no early exit, so it is vectorised and no branch depends on a digit.
#[inline(always)]
fn every(digits: &[u8], holds: impl Fn(u8) -> bool) -> bool {
    digits.iter().fold(true, |all, &digit| all & holds(digit))
}

/// Whether `name` has the letters of a simple symbol of SMT-LIB. It may still be a reserved word.
#[inline]
pub fn is_simple(name: &[u8]) -> bool {
    name.first().is_some_and(|first| !first.is_ascii_digit()) && name.iter().all(|&byte| is_symbol_byte(byte))
}

macro_rules! forms {
    ($($(#[$doc:meta])* $variant:ident $name:literal,)*) => {
        /// A construct that is not the application of a symbol. Each is described by its children.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Form {
            $($(#[$doc])* $variant,)*
        }

        impl Form {
            pub fn name(self) -> &'static str {
                static NAMES: &[&str] = &[$($name,)*];
                NAMES[self as usize]
            }

            #[inline]
            pub fn named(name: &[u8]) -> Option<Form> {
                $(if name == $name.as_bytes() {
                    return Some(Form::$variant);
                })*
                None
            }
        }
    };
}

forms! {
    /// Bindings of values, then the body.
    Let "let",
    /// Bindings of sorts, then the body.
    Forall "forall",
    Exists "exists",
    Lambda "lambda",
    /// The term, then its cases.
    Match "match",
    /// A pattern and a body.
    Case "case",
    Wildcard "_",
    /// The term, then its attributes: keywords with at most one child, and patterns.
    Annotation "!",
    /// The terms of a `:pattern`.
    Pattern "pattern",
    /// An identifier, its result sort, then its arguments.
    As "as",
    /// In a typed stream: a symbol's sort arguments, then its application.
    With "with",
    /// In a typed stream: an integer that stands where a real is expected.
    ImplicitToReal "to_real",
    /// z3's `(_ map (f (sort ...) sort))` and its like: the identifier without the rank, the sorts of the rank as
    /// `Params`, then the arguments.
    Ranked "ranked",
    /// What only a solver reads as its one child: a sort or a pattern in needless parentheses, a constructor that is
    /// declared without any, or the body of a `let` or a `!` that has nothing else.
    Loose "loose",
    /// Sort parameters.
    Params "params",
    /// The parameters if it has any, then its constructors, each applied to the bindings of its selectors.
    Datatype "datatype",
    /// A name, then a datatype's arity, or a function's parameters if any, its variables and its sort.
    Head "head",
}
