//! Zipperposition's words, numbers and comments.

use super::Zf;
use crate::diagnostic::{Diagnostic, Result};
use crate::syntax::infix::{Lexicon, Scanner, TokenKind};

impl Lexicon for Zf {
    #[rustfmt::skip]
    const WORDS: &[&str] = &[
        "and", "assert", "data", "def", "else", "end", "exists", "false", "forall", "fun", "goal", "if", "in",
        "include", "int", "lemma", "let", "match", "pi", "prop", "rewrite", "then", "true", "type", "val",
        "where", "with",
    ];
    #[rustfmt::skip]
    const MARKS: &[&str] = &[
        "(", ")", ".", ":=", ":", "=>", "=", "!=", "->", "-", "+", "*", "&&", "||", "|", "~", "<=>", "<=",
        "<", ">=", ">", "_", ",", ";", "[", "]",
    ];

    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool> {
        if first == b'#' {
            scanner.cursor.skip_line().map_err(Diagnostic::unreadable)?;
        }
        Ok(first == b'#')
    }

    fn scan(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>> {
        let start = scanner.offset();
        Ok(Some(match first {
            b'a'..=b'z' | b'A'..=b'Z' => {
                scanner.skip_while(|byte| byte.is_ascii_alphanumeric() || byte == b'_')?;
                TokenKind::Name
            }
            b'_' if scanner.byte(1)?.is_some_and(|byte| byte.is_ascii_alphanumeric()) => {
                scanner.eat("_")?;
                return Err(scanner.error(
                    start,
                    start + 1,
                    "a name starts with a letter, or is between apostrophes",
                ));
            }
            b'0'..=b'9' => scanner.skip_while(|byte| byte.is_ascii_digit()).map(|()| TokenKind::Integer)?,
            b'"' => scanner.skip_quoted("\"", "string").map(|()| TokenKind::String)?,
            b'\'' => scanner.skip_quoted("'", "name").map(|()| TokenKind::QuotedName)?,
            _ => return Ok(None),
        }))
    }
}
