//! The nodes of names, numbers and distinct objects.

use std::borrow::Cow;

use super::lexer::{Token, TokenKind};
use super::{Operator, Parser};
use crate::source::{Extent, Text};
use crate::syntax::NodeKind;
use crate::syntax::forest::Label;

impl Token {
    #[inline(always)]
    pub fn is_atomic_word(self) -> bool {
        matches!(self.kind, TokenKind::LowerWord | TokenKind::SingleQuoted | TokenKind::BackQuoted)
    }

    #[inline(always)]
    pub fn verbatim(self, kind: NodeKind) -> Label<Operator> {
        Label::Verbatim(kind, Text::between(self.extent.start, self.extent.end))
    }
}

fn is_lower_word(name: &[u8]) -> bool {
    name.first().is_some_and(u8::is_ascii_lowercase)
        && name.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

impl Parser {
    /// A token's text without its quotes and escapes.
    pub(super) fn content(&self, token: Token) -> Cow<'_, [u8]> {
        match (token.kind, self.text(token)) {
            (TokenKind::BackQuoted, [_, word @ ..]) => word.into(),
            (TokenKind::SingleQuoted | TokenKind::DistinctObject, [_, inner @ .., _]) => {
                let mut is_escape = false;
                let is_kept = |byte: &u8| {
                    is_escape = !is_escape && *byte == b'\\';
                    !is_escape
                };
                if inner.contains(&b'\\') {
                    inner.iter().copied().filter(is_kept).collect()
                } else {
                    inner.into()
                }
            }
            (_, text) => text.into(),
        }
    }

    /// Adds a name or a distinct object over the last `arity` trees.
    #[inline(always)]
    pub(super) fn add_name(&mut self, token: Token, arity: u32, extent: Extent) {
        let label = self.label(token);
        self.forest.push(label, arity, extent);
    }

    #[inline(always)]
    pub(super) fn label(&mut self, name: Token) -> Label<Operator> {
        match name.kind {
            TokenKind::LowerWord | TokenKind::UpperWord | TokenKind::DollarWord => {
                name.verbatim(NodeKind::Symbol)
            }
            _ => self.quoted_name(name),
        }
    }

    fn quoted_name(&mut self, token: Token) -> Label<Operator> {
        let content = self.content(token).into_owned();
        let kind = match token.kind {
            TokenKind::DistinctObject => NodeKind::String,
            _ if is_lower_word(&content) => NodeKind::Symbol,
            _ => NodeKind::Quoted,
        };
        self.forest.store(kind, &content)
    }

    /// Adds the number that has just been taken.
    pub(super) fn add_number(&mut self, token: Token) {
        let plain = NodeKind::of_number(self.text(token));
        self.forest.push(token.verbatim(plain.unwrap_or(NodeKind::String)), 0, token.extent);
        if plain.is_none() {
            self.add_operator(Operator::Number, 1, token.extent.start);
        }
    }
}
