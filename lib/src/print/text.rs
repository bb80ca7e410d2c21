//! Appending short pieces of text, which is most of a printer's work.

use crate::ir::{Signature, SymbolId};
use crate::source::{Text, block};

/// Appends a piece of `arena`.
#[inline(always)]
pub fn append(out: &mut Vec<u8>, piece: Text, arena: &[u8]) {
    block::append(out, &arena[piece.start as usize..], piece.len as usize);
}

#[inline]
pub fn append_number(out: &mut Vec<u8>, number: u64) {
    let mut digits = [0; <u64 as lexical_core::FormattedSize>::FORMATTED_SIZE_DECIMAL];
    let length = lexical_core::write(number, &mut digits).len();
    block::append_cut(out, &digits, length);
}

/// Appends the name that a symbol has in the input. Typing has just brought it into the cache.
#[inline(always)]
pub fn append_name(out: &mut Vec<u8>, symbol: SymbolId, signature: &Signature) {
    let (padded, length) = signature.padded_name(symbol);
    block::append(out, padded, length);
}

/// A constant of a few bytes.
pub struct ShortText {
    bytes: [u8; 16],
    length: usize,
}

impl ShortText {
    pub const fn new(text: &str) -> ShortText {
        let mut bytes = [0; 16];
        bytes.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        ShortText { bytes, length: text.len() }
    }

    #[inline(always)]
    pub fn append_to(&self, out: &mut Vec<u8>) {
        block::append_cut(out, &self.bytes, self.length);
    }
}
