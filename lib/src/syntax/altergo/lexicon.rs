//! Alt-Ergo's words, numbers and comments.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::source::scan;
use crate::syntax::infix::TokenKind::{self, *};
use crate::syntax::infix::{Lexicon, Scanner, is_name_byte};

impl Lexicon for AltErgo {
    #[inline(always)]
    #[rustfmt::skip]
    fn is_reserved(word: TokenKind) -> bool {
        matches!(
            word,
            Ac | And | Axiom | Bitv | Bool | CaseSplit | Check | CheckSat | CheckValid | Cut | Distinct
                | Else | End | Exists | Extends | False | Forall | Function | Goal | If | In | Int | Let
                | Logic | Match | Not | Of | Or | Predicate | Prop | Real | Rewriting | Then | Theory | True
                | Type | Unit | Void | With | Xor
        )
    }

    #[inline(always)]
    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool> {
        let is_comment = first == b'(' && scanner.byte(1)? == Some(b'*');
        if is_comment {
            skip_nested_comments(scanner)?;
        }
        Ok(is_comment)
    }

    #[inline(always)]
    fn plain(text: &[u8]) -> Option<(TokenKind, usize)> {
        Some(match text.first_chunk::<3>()? {
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => match scan::word(text) {
                length if matches!(text.get(length), Some(b'?' | b'\'')) => name_with_signs(text),
                length => (Self::word(text.get(..length)?), length),
            },
            [b'0'..=b'9', ..] => match scan::digits(text) {
                length if matches!(text.get(length), Some(b'.' | b'e' | b'E' | b'x')) => return None,
                length => (Integer, length),
            },
            [b'(', b'*', _] | [b'.', b'0'..=b'9', _] => return None,
            [b'(', ..] => (Open, 1),
            [b')', ..] => (Close, 1),
            [b',', ..] => (Comma, 1),
            [b':', ..] => (Colon, 1),
            [b'.', ..] => (Dot, 1),
            [b'=', ..] => (Equal, 1),
            [b'-', b'>', ..] => (Arrow, 2),
            [b'-', ..] => (Minus, 1),
            [b'+', ..] => (Plus, 1),
            [b'<', b'-', b'>'] => (TwoWayArrow, 3),
            [b'<', b'-', ..] => (LeftArrow, 2),
            [b'<', b'=', ..] => (LessEqual, 2),
            [b'<', b'>', ..] => (LessGreater, 2),
            [b'<', ..] => (Less, 1),
            [b'>', b'=', ..] => (GreaterEqual, 2),
            [b'>', ..] => (Greater, 1),
            [b'*', b'*', b'.'] => (StarStarDot, 3),
            [b'*', b'*', ..] => (StarStar, 2),
            [b'*', ..] => (Star, 1),
            [b'/', ..] => (Slash, 1),
            [b'%', ..] => (Percent, 1),
            [b'[', ..] => (OpenBracket, 1),
            [b']', ..] => (CloseBracket, 1),
            [b'{', ..] => (OpenBrace, 1),
            [b'}', ..] => (CloseBrace, 1),
            [b'|', b'-', b'>'] => (BarArrow, 3),
            [b'|', ..] => (Bar, 1),
            [b';', ..] => (Semicolon, 1),
            [b'\'', ..] => (Apostrophe, 1),
            [b'@', ..] => (At, 1),
            [b'#', ..] => (Hash, 1),
            [b'^', ..] => (Caret, 1),
            [b'?', ..] => (Question, 1),
            _ => return None,
        })
    }

    fn other(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>> {
        Ok(Some(match first {
            b'0' if scanner.byte(1)? == Some(b'x') => hexadecimal(scanner)?,
            b'0'..=b'9' => decimal(scanner)?,
            b'.' if scanner.byte(1)?.is_some_and(|byte| byte.is_ascii_digit()) => decimal(scanner)?,
            b'"' => scanner.skip_quoted(b"\"", "string").map(|()| Quotation)?,
            _ => return Ok(None),
        }))
    }
}

/// A name with a `?` or an apostrophe in it, and its length.
#[inline(always)]
fn name_with_signs(text: &[u8]) -> (TokenKind, usize) {
    let (mut kind, mut length) = (Name, 0);
    for &byte in text.iter().take_while(|&&byte| is_name_byte(byte)) {
        (kind, length) = (if byte == b'\'' { PrimedName } else { kind }, length + 1);
    }
    (kind, length)
}

#[inline(never)]
fn skip_nested_comments(scanner: &mut Scanner) -> Result<()> {
    let (start, mut depth) = (scanner.offset(), 1u32);
    scanner.cursor.offset += 2;
    while depth > 0 {
        if scanner.eat(b"*)")? {
            depth -= 1;
        } else if scanner.eat(b"(*")? {
            depth += 1;
        } else if !scanner.skip_character()? {
            return Err(scanner.error(start, start + 2, "this comment is never closed"));
        }
    }
    Ok(())
}

fn decimal(scanner: &mut Scanner) -> Result<TokenKind> {
    scanner.skip_run(scan::digits)?;
    let has_point = scanner.eat(b".")?;
    if has_point {
        scanner.skip_run(scan::digits)?;
    }
    Ok(if skip_exponent(scanner, b'e')? || has_point { Fraction } else { Integer })
}

fn hexadecimal(scanner: &mut Scanner) -> Result<TokenKind> {
    let start = scanner.offset();
    scanner.eat(b"0x")?;
    scanner.skip_run(hexadecimal_digits)?;
    let has_point = scanner.offset() > start + 2 && scanner.eat(b".")?;
    scanner.skip_run(hexadecimal_digits)?;
    if has_point && skip_exponent(scanner, b'p')? {
        return Ok(Fraction);
    }
    let message = "a hexadecimal number has digits, a point and an exponent, as in `0x1.8p3`";
    Err(scanner.error(start, scanner.offset(), message))
}

fn hexadecimal_digits(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|byte| byte.is_ascii_hexdigit()).count()
}

fn skip_exponent(scanner: &mut Scanner, letter: u8) -> Result<bool> {
    if scanner.byte(0)?.is_none_or(|byte| byte.to_ascii_lowercase() != letter) {
        return Ok(false);
    }
    let lead = if matches!(scanner.byte(1)?, Some(b'+' | b'-')) { 2 } else { 1 };
    if !scanner.byte(lead)?.is_some_and(|byte| byte.is_ascii_digit()) {
        return Ok(false);
    }
    scanner.cursor.offset += lead;
    scanner.skip_run(scan::digits).map(|()| true)
}
