//! What a symbol can be called, and new names for those that cannot keep theirs.

use crate::ir::base_name;
use crate::print::suffixes::Suffixes;
use crate::source::Language;
use crate::syntax::smtlib::spelling::write_symbol;

/// Whether the byte may stand in a string, a quoted symbol or a comment (section 3.1).
pub fn is_printable(byte: u8) -> bool {
    !byte.is_ascii_control() || matches!(byte, b'\t' | b'\n' | b'\r')
}

pub fn is_quotable(byte: u8) -> bool {
    is_printable(byte) && !matches!(byte, b'|' | b'\\')
}

/// Appends `name`, between bars if need be. Returns false, and appends nothing, if no symbol can be so called.
#[inline]
pub fn spell(out: &mut Vec<u8>, name: &[u8]) -> bool {
    match name {
        [b'.' | b'@', ..] => return false,
        // Solvers take this for a number.
        [b'-', b'0'..=b'9', ..] if name.iter().all(|&byte| is_quotable(byte)) => {
            out.extend([b"|", name, b"|"].concat());
            return true;
        }
        _ => {}
    }
    let start = out.len();
    write_symbol(out, name, Language::Smtlib27);
    // The standard lets these be quoted, but z3 then still reads the reserved word.
    let is_binder =
        || matches!(name, b"_" | b"!" | b"as" | b"let" | b"lambda" | b"exists" | b"forall" | b"match");
    let is_legal = out[start] != b'|' || (name.iter().all(|&byte| is_quotable(byte)) && !is_binder());
    if !is_legal {
        out.truncate(start);
    }
    is_legal
}

/// The name in a spelling.
#[inline]
pub fn unquoted(spelling: &[u8]) -> &[u8] {
    if let [b'|', name @ .., b'|'] = spelling { name } else { spelling }
}

/// Numbers the names that [`invent`] makes.
#[derive(Default)]
pub struct Counter {
    /// The highest so far.
    last: u64,
    suffixes: Suffixes,
}

impl Counter {
    #[inline]
    pub fn restart(&mut self) {
        self.last = 0;
    }
}

/// Appends a new name like `name`, of which `is_free` holds.
pub fn invent(out: &mut Vec<u8>, name: &[u8], counter: &mut Counter, is_free: impl Fn(&[u8]) -> bool) {
    let mut stem: Vec<u8> =
        base_name(name).iter().map(|&byte| if is_quotable(byte) { byte } else { b'_' }).collect();
    if let [first @ (b'.' | b'@'), ..] = &mut stem[..] {
        *first = b'_';
    }
    if stem != name && is_free(&stem) && spell(out, &stem) {
        return;
    }
    stem.extend(stem.last().is_none_or(|&last| last != b'_').then_some(b'_'));
    let mut take = |number: u64| {
        let candidate = [&stem, number.to_string().as_bytes()].concat();
        is_free(&candidate) && spell(out, &candidate)
    };
    if !take(1) {
        counter.last = counter.suffixes.search(counter.last.max(1) + 1, take);
    }
}
