//! How SMT-LIB writes names and values, and how an indexed identifier comes apart.

use super::word;
use crate::source::Language;
use crate::syntax::{NodeKind, is_simple};

/// Appends a symbol, between bars if `version` needs them.
pub fn write_symbol(out: &mut Vec<u8>, name: &[u8], version: Language) {
    if is_simple(name) && word::reserved(name, version).is_none() {
        out.extend_from_slice(name);
    } else {
        out.push(b'|');
        out.extend_from_slice(name);
        out.push(b'|');
    }
}

/// Appends a node that has no children.
pub fn write_atom(out: &mut Vec<u8>, kind: NodeKind, text: &[u8], version: Language) {
    match kind {
        NodeKind::Symbol | NodeKind::Quoted | NodeKind::Binding => write_symbol(out, text, version),
        NodeKind::String => {
            out.push(b'"');
            out.extend(bstr::ByteSlice::replace(text, "\"", "\"\""));
            out.push(b'"');
        }
        _ => out.extend_from_slice(text),
    }
}

/// An index of an indexed identifier, or its name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Index<'a> {
    /// Without bars.
    pub text: &'a [u8],
    pub is_quoted: bool,
}

impl<'a> Index<'a> {
    /// The digits, if it is a numeral.
    #[inline]
    pub fn numeral(self) -> Option<&'a [u8]> {
        let is_numeral = !self.is_quoted && !self.text.is_empty() && self.text.iter().all(u8::is_ascii_digit);
        is_numeral.then_some(self.text)
    }
}

/// `(_ name index+)`, taken apart. No theory has a symbol with more than two indices.
#[derive(Clone, Copy, Debug)]
pub struct Indexed<'a> {
    pub name: &'a [u8],
    /// How many indices there are.
    pub count: usize,
    /// The first two.
    pub indices: [Index<'a>; 2],
}

impl<'a> Indexed<'a> {
    /// Reads the text of a [`NodeKind::Group`].
    #[inline]
    pub fn parse(group: &'a [u8]) -> Option<Indexed<'a>> {
        let mut rest = group.strip_prefix(b"(_")?.strip_suffix(b")")?;
        let mut indexed =
            Indexed { name: next_index(&mut rest)?.text, count: 0, indices: Default::default() };
        while !rest.is_empty() {
            let index = next_index(&mut rest)?;
            if let Some(slot) = indexed.indices.get_mut(indexed.count) {
                *slot = index;
            }
            indexed.count += 1;
        }
        Some(indexed)
    }
}

#[inline(always)]
fn next_index<'a>(rest: &mut &'a [u8]) -> Option<Index<'a>> {
    let (is_quoted, tail) = match *rest {
        [b' ', b'|', tail @ ..] => (true, tail),
        [b' ', tail @ ..] => (false, tail),
        _ => return None,
    };
    let closer = if is_quoted { b'|' } else { b' ' };
    let length = tail.iter().position(|&byte| byte == closer).unwrap_or(tail.len());
    *rest = tail.get(length + usize::from(is_quoted)..)?;
    Some(Index { text: &tail[..length], is_quoted })
}
