//! The tokens of SMT-LIB.

use crate::source::{Extent, Text};
use crate::syntax::NodeKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Open,
    Close,
    /// A symbol, a literal or a keyword.
    Atom(NodeKind),
    End,

    // The reserved words
    Underscore,
    Bang,
    As,
    Let,
    Lambda,
    Exists,
    Forall,
    Match,
    Par,
    /// `BINARY`, `DECIMAL`, `HEXADECIMAL`, `NUMERAL` or `STRING`, which only theory declarations use.
    Category,
    /// The name of a command.
    Command,
}

impl TokenKind {
    pub fn is_reserved(self) -> bool {
        !matches!(self, TokenKind::Open | TokenKind::Close | TokenKind::Atom(_) | TokenKind::End)
    }
}

/// Two scalars, so that it travels in registers: copying it through memory took a third of the parser's time.
#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// The start, the end, and in the top bit whether it is delimited. Offsets have 31 bits.
    place: u64,
}

impl Token {
    #[inline(always)]
    pub fn new(kind: TokenKind, extent: Extent, is_delimited: bool) -> Token {
        Token {
            kind,
            place: u64::from(extent.start) | u64::from(extent.end) << 32 | u64::from(is_delimited) << 63,
        }
    }

    #[inline(always)]
    pub fn extent(self) -> Extent {
        Extent { start: self.place as u32, end: (self.place << 1 >> 33) as u32 }
    }

    /// Whether it stands between bars or double quotes.
    #[inline(always)]
    pub fn is_delimited(self) -> bool {
        self.place >> 63 != 0
    }

    #[inline(always)]
    pub fn is_symbol(self) -> bool {
        matches!(self.kind, TokenKind::Atom(kind) if kind.is_symbol())
    }

    /// The kind of node that this token makes, given that it is a symbol.
    pub fn symbol_kind(self) -> NodeKind {
        if self.kind == TokenKind::Atom(NodeKind::Symbol) { NodeKind::Symbol } else { NodeKind::Quoted }
    }

    /// Its characters, without the delimiters.
    #[inline(always)]
    pub fn text(self) -> Text {
        let (Extent { start, end }, margin) = (self.extent(), u32::from(self.is_delimited()));
        Text::between(start + margin, end - margin)
    }
}
