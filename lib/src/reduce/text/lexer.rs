//! Tokens of any bytes at all. The parsers' own lexers stop at the first error, which is what may have to be kept.

use std::ops::Range;

use memchr::{memchr, memmem};

use crate::source::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Sexpressions,
    Tptp,
    AltErgo,
    Zf,
    Dimacs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Open,
    Close,
    Word,
    /// With the end of its line, if that ends it.
    Comment,
    Comma,
    /// An infix operator.
    Operator,
}

/// Each comes before those that are its prefixes.
const OPERATORS: [&str; 22] = [
    "<=>", "<~>", "<->", "=>", "<=", ">=", "!=", "<>", "~|", "~&", ":=", "->", "&&", "||", "|", "&", "=",
    "@", ":", "<", ">", "*",
];

/// The length up to and with the first `end` after the opening, or else of all.
fn through(rest: &[u8], opening: usize, end: &[u8]) -> usize {
    memmem::find(&rest[opening..], end).map_or(rest.len(), |index| opening + index + end.len())
}

fn line(rest: &[u8]) -> usize {
    memchr(b'\n', rest).map_or(rest.len(), |index| index + 1)
}

#[inline(always)]
fn span(rest: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    rest.iter().position(|&byte| !belongs(byte)).unwrap_or(rest.len())
}

#[inline(always)]
fn sexpression(rest: &[u8]) -> (Token, usize) {
    match rest[0] {
        b'(' => (Token::Open, 1),
        b')' => (Token::Close, 1),
        b';' => (Token::Comment, line(rest)),
        b'|' => (Token::Word, through(rest, 1, b"|")),
        b'"' => {
            let mut length = 0;
            while rest.get(length) == Some(&b'"') {
                length = through(rest, length + 1, b"\"");
            }
            (Token::Word, length)
        }
        _ => (
            Token::Word,
            span(rest, |it| !matches!(it, b'(' | b')' | b';' | b'|' | b'"') && !it.is_ascii_whitespace()),
        ),
    }
}

fn infix(rest: &[u8], syntax: Syntax) -> (Token, usize) {
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..);
    match (rest, syntax) {
        ([b'%', ..], Syntax::Tptp) | ([b'#', ..], Syntax::Zf) => (Token::Comment, line(rest)),
        ([b'/', b'*', ..], Syntax::Tptp) => (Token::Comment, through(rest, 2, b"*/")),
        ([b'(', b'*', ..], Syntax::AltErgo) => (Token::Comment, through(rest, 2, b"*)")),
        ([b'(' | b'[' | b'{', ..], _) => (Token::Open, 1),
        ([b')' | b']' | b'}', ..], _) => (Token::Close, 1),
        ([b',' | b';', ..], _) => (Token::Comma, 1),
        ([b'"', ..], _) | ([b'\'', ..], Syntax::Tptp | Syntax::Zf) => {
            let mut length = 1;
            while length < rest.len() && rest[length] != rest[0] {
                length += 1 + usize::from(rest[length] == b'\\');
            }
            (Token::Word, rest.len().min(length + 1))
        }
        ([b'0'..=b'9', ..], _) => {
            let whole = span(rest, is_letter);
            let has_point = matches!(rest[whole..], [b'.', b'0'..=b'9', ..]);
            (Token::Word, whole + if has_point { 1 + span(&rest[whole + 1..], is_letter) } else { 0 })
        }
        _ if is_letter(rest[0]) => {
            let word = &rest[..span(rest, is_letter)];
            let is_operator = syntax == Syntax::AltErgo && matches!(word, b"and" | b"or");
            (if is_operator { Token::Operator } else { Token::Word }, word.len())
        }
        _ => match OPERATORS.iter().find(|it| it.as_bytes()[0] == rest[0] && rest.starts_with(it.as_bytes()))
        {
            Some(operator) => (Token::Operator, operator.len()),
            None => (Token::Word, 1),
        },
    }
}

impl Syntax {
    pub fn of(language: Language) -> Syntax {
        match language {
            Language::Tptp => Syntax::Tptp,
            Language::AltErgo => Syntax::AltErgo,
            Language::Zf => Syntax::Zf,
            Language::Dimacs | Language::Icnf => Syntax::Dimacs,
            _ => Syntax::Sexpressions,
        }
    }

    /// In DIMACS, the header is one word.
    pub fn tokens(self, text: &[u8]) -> impl Iterator<Item = (Token, Range<usize>)> {
        let mut end = 0;
        std::iter::from_fn(move || {
            let start = end + span(&text[end..], |byte| byte.is_ascii_whitespace());
            let rest = Some(&text[start..]).filter(|rest| !rest.is_empty())?;
            let (token, length) = match (self, rest[0]) {
                (Syntax::Sexpressions, _) => sexpression(rest),
                (Syntax::Dimacs, b'c') => (Token::Comment, line(rest)),
                (Syntax::Dimacs, b'p') => (Token::Word, rest[..line(rest)].trim_ascii_end().len()),
                (Syntax::Dimacs, _) => (Token::Word, span(rest, |byte| !byte.is_ascii_whitespace())),
                _ => infix(rest, self),
            };
            end = start + length;
            Some((token, start..end))
        })
    }
}
