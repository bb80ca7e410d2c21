//! Names as messages show them.

use std::fmt;

use super::smtlib::spelling::write_symbol;
use crate::diagnostic::Quoted;
use crate::source::Language;

/// The name of a symbol or a sort in backticks, with the bars or quotes that its language needs. Without them
/// `|(g 1)|` would read as a term.
#[derive(Clone, Copy)]
pub struct Spelt<'a>(pub &'a [u8], pub Language);

impl Spelt<'_> {
    /// Without the backticks, for a name within a longer text.
    pub fn text(self) -> Vec<u8> {
        let (Spelt(name, language), mut text) = (self, Vec::new());
        let is_word = name.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
        match (language, name.first()) {
            // TPTP's own words and its distinct objects are named as they are written.
            (Language::Tptp, Some(b'$' | b'"' | b'\''))
            | (Language::AltErgo | Language::Dimacs | Language::Icnf, _) => text.extend(name),
            (Language::Tptp, Some(b'a'..=b'z')) | (Language::Zf, Some(b'a'..=b'z' | b'A'..=b'Z'))
                if is_word =>
            {
                text.extend(name)
            }
            (Language::Tptp | Language::Zf, _) => {
                text.push(b'\'');
                for &byte in name {
                    text.extend(matches!(byte, b'\'' | b'\\').then_some(b'\\').into_iter().chain([byte]));
                }
                text.push(b'\'');
            }
            _ => write_symbol(&mut text, name, language),
        }
        text
    }
}

impl fmt::Display for Spelt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Quoted(&self.text()).fmt(f)
    }
}
