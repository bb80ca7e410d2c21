//! Any bytes as a JSON string that survives jq, which replaces what is not UTF-8.
//!
//! A byte `b` outside any UTF-8 character travels as the private-use character U+EF00 + `b`. Such a character
//! in the input travels as its three bytes, so nothing is ambiguous.

use std::io::Write;

use bstr::ByteSlice;

use crate::source::name::{self, ESCAPE_BASE, escaped_byte};
use crate::source::{block, scan};

/// Appends what stands between the quotes.
#[inline]
pub fn escape(out: &mut Vec<u8>, text: &[u8]) {
    let start = out.len();
    out.extend_from_slice(text);
    block::append_all(out, &[0; scan::BLOCK]);
    let plain = scan::printable(&out[start..], b'"');
    out.truncate(start + plain);
    if plain < text.len() {
        escape_slowly(out, &text[plain..]);
    }
}

fn escape_slowly(out: &mut Vec<u8>, text: &[u8]) {
    for (start, end, character) in text.char_indices() {
        let bytes = &text[start..end];
        let _ = match character {
            '"' | '\\' => write!(out, "\\{character}"),
            '\n' => out.write_all(b"\\n"),
            '\r' => out.write_all(b"\\r"),
            '\t' => out.write_all(b"\\t"),
            '\0'..' ' | '\x7f' => write!(out, "\\u{:04x}", u32::from(character)),
            _ if bytes.is_utf8() && escaped_byte(character).is_none() => out.write_all(bytes),
            _ => bytes.iter().try_for_each(|&byte| write!(out, "\\u{:04x}", ESCAPE_BASE + u32::from(byte))),
        };
    }
}

/// The bytes that a JSON string, given with its quotes, stands for.
pub fn unescape(json: &[u8]) -> Option<Vec<u8>> {
    serde_json::from_slice(json).ok().map(|text: String| name::bytes(&text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_pair_of_bytes_survives_beside_the_escape_characters() {
        for pair in (0..=u16::MAX).map(u16::to_be_bytes) {
            let text = [&pair, "\u{ef80}é\u{fffd}\u{ef7f}".as_bytes(), &pair].concat();
            let mut json = vec![b'"'];
            escape(&mut json, &text);
            json.push(b'"');
            assert_eq!(unescape(&json), Some(text));
        }
    }
}
