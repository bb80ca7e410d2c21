//! Zipperposition's words, numbers and comments.

use super::Zf;
use crate::diagnostic::{Diagnostic, Result};
use crate::source::scan;
use crate::syntax::infix::TokenKind::{self, *};
use crate::syntax::infix::{Lexicon, Scanner};

impl Lexicon for Zf {
    #[inline(always)]
    #[rustfmt::skip]
    fn is_reserved(word: TokenKind) -> bool {
        matches!(
            word,
            And | Assert | Data | Def | Else | End | Exists | False | Forall | Fun | Goal | If | In
                | Include | Int | Lemma | Let | Match | Pi | Prop | Rewrite | Then | True | Type | Val
                | Where | With
        )
    }

    #[inline(always)]
    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool> {
        if first == b'#' {
            scanner.cursor.skip_line().map_err(Diagnostic::unreadable)?;
        }
        Ok(first == b'#')
    }

    #[inline(always)]
    fn plain(text: &[u8]) -> Option<(TokenKind, usize)> {
        Some(match text.first_chunk::<3>()? {
            [b'a'..=b'z' | b'A'..=b'Z', ..] => {
                let length = scan::word(text);
                (Self::word(text.get(..length)?), length)
            }
            [b'0'..=b'9', ..] => (Integer, scan::digits(text)),
            [b'_', next, _] if next.is_ascii_alphanumeric() => return None,
            [b'(', ..] => (Open, 1),
            [b')', ..] => (Close, 1),
            [b'.', ..] => (Dot, 1),
            [b':', b'=', ..] => (ColonEqual, 2),
            [b':', ..] => (Colon, 1),
            [b'=', b'>', ..] => (FatArrow, 2),
            [b'=', ..] => (Equal, 1),
            [b'!', b'=', ..] => (BangEqual, 2),
            [b'-', b'>', ..] => (Arrow, 2),
            [b'-', ..] => (Minus, 1),
            [b'+', ..] => (Plus, 1),
            [b'*', ..] => (Star, 1),
            [b'&', b'&', ..] => (Ampersands, 2),
            [b'|', b'|', ..] => (BarBar, 2),
            [b'|', ..] => (Bar, 1),
            [b'~', ..] => (Tilde, 1),
            [b'<', b'=', b'>'] => (TwoWayFatArrow, 3),
            [b'<', b'=', ..] => (LessEqual, 2),
            [b'<', ..] => (Less, 1),
            [b'>', b'=', ..] => (GreaterEqual, 2),
            [b'>', ..] => (Greater, 1),
            [b'_', ..] => (Underscore, 1),
            [b',', ..] => (Comma, 1),
            [b';', ..] => (Semicolon, 1),
            [b'[', ..] => (OpenBracket, 1),
            [b']', ..] => (CloseBracket, 1),
            _ => return None,
        })
    }

    fn other(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>> {
        let start = scanner.offset();
        Ok(Some(match first {
            b'_' if scanner.byte(1)?.is_some_and(|byte| byte.is_ascii_alphanumeric()) => {
                scanner.cursor.offset += 1;
                return Err(scanner.error(
                    start,
                    start + 1,
                    "a name starts with a letter, or is between apostrophes",
                ));
            }
            b'"' => scanner.skip_quoted(b"\"", "string").map(|()| Quotation)?,
            b'\'' => scanner.skip_quoted(b"'", "name").map(|()| QuotedName)?,
            _ => return Ok(None),
        }))
    }
}
