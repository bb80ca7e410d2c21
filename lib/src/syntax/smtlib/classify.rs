//! Which token a run of symbol characters is.

use super::token::TokenKind;
use super::word;
use crate::source::{Language, scan};
use crate::syntax::NodeKind;

/// What the run of symbol characters that `padded` starts with is, with the `#` or `:` before it if it has one.
#[inline(always)]
pub fn classify(padded: &[u8], length: usize, version: Language) -> Option<TokenKind> {
    let kind = match padded[0] {
        first if word::is_surely_symbol(first, length) => NodeKind::Symbol,
        first @ b'0'..=b'9' if scan::digits(padded) == length && (first != b'0' || length == 1) => {
            NodeKind::Numeral
        }
        b'_' if length == 1 => return Some(TokenKind::Underscore),
        _ => return classify_rare(&padded[..length], version),
    };
    Some(TokenKind::Atom(kind))
}

#[cold]
fn classify_rare(text: &[u8], version: Language) -> Option<TokenKind> {
    Some(match text {
        [b'0', b'0'..=b'9', ..] | [b':'] | [b'0'..=b'9', .., b'.'] => return None,
        [b'0'..=b'9' | b'#', ..] => TokenKind::Atom(NodeKind::of_number(text)?),
        [b':', ..] => TokenKind::Atom(NodeKind::Keyword),
        _ => word::reserved(text, version).unwrap_or(TokenKind::Atom(NodeKind::Symbol)),
    })
}

/// The length of the `(_ symbol numeral+)` that `padded` starts with, if that has single spaces.
#[inline(always)]
pub fn indexed_length(padded: &[u8], version: Language, symbol: impl scan::SymbolScan) -> Option<usize> {
    let name = padded.strip_prefix(b"(_ ")?;
    let length = symbol.length(name);
    if length == 0 || classify(name, length, version) != Some(TokenKind::Atom(NodeKind::Symbol)) {
        return None;
    }
    let mut rest = &name[length..];
    loop {
        let index = rest.strip_prefix(b" ")?;
        let length = scan::digits(index);
        if length == 0 || (length > 1 && index[0] == b'0') {
            return None;
        }
        rest = &index[length..];
        if rest[0] == b')' {
            return Some(padded.len() - rest.len() + 1);
        }
    }
}
