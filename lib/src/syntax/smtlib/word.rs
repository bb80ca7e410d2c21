//! The reserved words of each version.

use super::token::TokenKind;
use crate::source::Language;
use crate::source::scan::is_symbol_byte;
use crate::syntax::Kind;

/// For each first byte, a bit for each length, modulo 64, at which a token may be something else than a symbol.
static LENGTHS: [u64; 256] = {
    let other_words = [
        "_",
        "!",
        "as",
        "let",
        "lambda",
        "exists",
        "forall",
        "match",
        "par",
        "BINARY",
        "DECIMAL",
        "HEXADECIMAL",
        "NUMERAL",
        "STRING",
    ];
    let mut lengths = [u64::MAX; 256];
    let mut index = 0;
    while index < lengths.len() {
        if is_symbol_byte(index as u8) && !(index as u8).is_ascii_digit() {
            lengths[index] = 0;
        }
        index += 1;
    }
    index = 0;
    let commands = Kind::Goal as usize;
    while index < commands + other_words.len() {
        let word = if index < commands { Kind::ALL[index].name() } else { other_words[index - commands] };
        lengths[word.as_bytes()[0] as usize] |= 1 << word.len();
        index += 1;
    }
    lengths
};

/// Clears most symbols by their first byte and their length alone.
#[inline(always)]
pub fn is_surely_symbol(first: u8, length: usize) -> bool {
    LENGTHS[first as usize] >> (length % 64) & 1 == 0
}

/// The reserved word that the simple symbol `text` is in `version`, if any.
#[inline(always)]
pub fn reserved(text: &[u8], version: Language) -> Option<TokenKind> {
    if is_surely_symbol(*text.first()?, text.len()) { None } else { spelt(text, version) }
}

fn spelt(text: &[u8], version: Language) -> Option<TokenKind> {
    Some(match text {
        b"_" => TokenKind::Underscore,
        b"!" => TokenKind::Bang,
        b"as" => TokenKind::As,
        b"let" => TokenKind::Let,
        b"exists" => TokenKind::Exists,
        b"forall" => TokenKind::Forall,
        b"match" => TokenKind::Match,
        // A response may answer a script of 2.6, and z3 puts no bars round the other words.
        _ if version == Language::Response => return None,
        b"lambda" | b"define-const" | b"declare-sort-parameter" if version == Language::Smtlib26 => {
            return None;
        }
        b"lambda" => TokenKind::Lambda,
        b"par" => TokenKind::Par,
        b"BINARY" | b"DECIMAL" | b"HEXADECIMAL" | b"NUMERAL" | b"STRING" => TokenKind::Category,
        _ => command(text).map(|_| TokenKind::Command)?,
    })
}

/// The commands of SMT-LIB 2.7.
pub fn commands() -> impl Iterator<Item = Kind> {
    Kind::ALL.iter().copied().take_while(|&kind| kind != Kind::Goal)
}

#[inline]
pub fn command(name: &[u8]) -> Option<Kind> {
    Kind::named(name).filter(|&kind| (kind as usize) < Kind::Goal as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_filter_lets_every_command_through() {
        for kind in commands() {
            assert_eq!(reserved(kind.name().as_bytes(), Language::Smtlib27), Some(TokenKind::Command));
        }
    }
}
