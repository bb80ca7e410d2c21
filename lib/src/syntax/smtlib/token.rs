//! The tokens of SMT-LIB.

use super::word::Word;
use crate::source::{Extent, Text};
use crate::syntax::NodeKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Open,
    Close,
    /// A symbol, a literal or a keyword.
    Atom(NodeKind),
    Reserved(Word),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    /// Whether it stands between bars or double quotes.
    pub is_delimited: bool,
    pub extent: Extent,
}

impl Token {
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
        let margin = u32::from(self.is_delimited);
        Text::between(self.extent.start + margin, self.extent.end - margin)
    }
}
