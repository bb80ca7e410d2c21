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
