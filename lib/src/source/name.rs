//! A file's name as text that loses none of its bytes, in the spelling that the stream has for symbols.
//!
//! A byte `b` outside any UTF-8 character is the private-use character U+EF00 + `b`. Such a character in the
//! name is spelt as its three bytes, so nothing is ambiguous.

use std::path::{Path, PathBuf};

use bstr::{ByteSlice, ByteVec};

pub const ESCAPE_BASE: u32 = 0xef00;

/// The byte that `character` stands for, if it is not itself.
pub fn escaped_byte(character: char) -> Option<u8> {
    u8::try_from(u32::from(character).checked_sub(ESCAPE_BASE)?).ok().filter(|byte| !byte.is_ascii())
}

pub fn of(path: &Path) -> String {
    of_bytes(path.as_os_str().as_encoded_bytes())
}

pub fn of_bytes(bytes: &[u8]) -> String {
    let mut name = String::new();
    for (start, end, character) in bytes.char_indices() {
        match &bytes[start..end] {
            piece if piece.is_utf8() && escaped_byte(character).is_none() => name.push(character),
            piece => {
                name.extend(piece.iter().flat_map(|&byte| char::from_u32(ESCAPE_BASE + u32::from(byte))))
            }
        }
    }
    name
}

pub fn bytes(name: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(name.len());
    for character in name.chars() {
        match escaped_byte(character) {
            Some(byte) => bytes.push(byte),
            None => bytes.push_char(character),
        }
    }
    bytes
}

pub fn path(name: &str) -> PathBuf {
    bytes(name).into_path_buf().unwrap_or_else(|_| name.into())
}
