//! Alt-Ergo's words, numbers and comments.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::syntax::infix::{Lexicon, Scanner, TokenKind};

impl Lexicon for AltErgo {
    #[rustfmt::skip]
    const WORDS: &[&str] = &[
        "ac", "and", "axiom", "bitv", "bool", "case_split", "check", "check_sat", "check_valid", "cut",
        "distinct", "else", "end", "exists", "extends", "false", "forall", "function", "goal", "if", "in",
        "int", "let", "logic", "match", "not", "of", "or", "predicate", "prop", "real", "rewriting", "then",
        "theory", "true", "type", "unit", "void", "with", "xor",
    ];
    #[rustfmt::skip]
    const MARKS: &[&str] = &[
        "(", ")", ",", ":", ".", "=", "->", "-", "+", "<->", "<-", "<=", "<>", "<", ">=", ">", "**.", "**",
        "*", "/", "%", "[", "]", "{", "}", "|->", "|", ";", "'", "@", "#", "^", "?",
    ];

    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool> {
        let start = scanner.offset();
        if first != b'(' || !scanner.eat("(*")? {
            return Ok(false);
        }
        let mut depth = 1u32;
        while depth > 0 {
            if scanner.eat("*)")? {
                depth -= 1;
            } else if scanner.eat("(*")? {
                depth += 1;
            } else if !scanner.skip_character()? {
                return Err(scanner.error(start, start + 2, "this comment is never closed"));
            }
        }
        Ok(true)
    }

    fn scan(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>> {
        Ok(Some(match first {
            b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
                scanner
                    .skip_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'?' | b'\''))?;
                TokenKind::Name
            }
            b'0' if scanner.byte(1)? == Some(b'x') => hexadecimal(scanner)?,
            b'0'..=b'9' => decimal(scanner)?,
            b'.' if scanner.byte(1)?.is_some_and(|byte| byte.is_ascii_digit()) => decimal(scanner)?,
            b'"' => scanner.skip_quoted("\"", "string").map(|()| TokenKind::String)?,
            _ => return Ok(None),
        }))
    }
}

fn decimal(scanner: &mut Scanner) -> Result<TokenKind> {
    scanner.skip_while(|byte| byte.is_ascii_digit())?;
    let has_point = scanner.eat(".")?;
    scanner.skip_while(|byte| byte.is_ascii_digit())?;
    Ok(if skip_exponent(scanner, b'e')? || has_point { TokenKind::Real } else { TokenKind::Integer })
}

fn hexadecimal(scanner: &mut Scanner) -> Result<TokenKind> {
    let start = scanner.offset();
    scanner.eat("0x")?;
    scanner.skip_while(|byte| byte.is_ascii_hexdigit())?;
    let has_point = scanner.offset() > start + 2 && scanner.eat(".")?;
    scanner.skip_while(|byte| byte.is_ascii_hexdigit())?;
    if has_point && skip_exponent(scanner, b'p')? {
        return Ok(TokenKind::Real);
    }
    let message = "a hexadecimal number has digits, a point and an exponent, as in `0x1.8p3`";
    Err(scanner.error(start, scanner.offset(), message))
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
    scanner.skip_while(|byte| byte.is_ascii_digit()).map(|()| true)
}
