//! The inner loops of the readers, sixteen bytes at a time.

use wide::u8x16;

/// How many bytes a scan reads at once. A scanned slice needs as many after the byte that stops it.
pub const BLOCK: usize = 16;

#[inline(always)]
fn run(bytes: &[u8], stops: impl Fn(u8x16) -> u8x16) -> usize {
    let mut length = 0;
    while let Some(block) = bytes[length..].first_chunk::<BLOCK>() {
        let mask = stops(u8x16::from_array(*block)).to_bitmask();
        if mask != 0 {
            return length + mask.trailing_zeros() as usize;
        }
        length += BLOCK;
    }
    length
}

#[inline(always)]
fn is(block: u8x16, byte: u8) -> u8x16 {
    block.simd_eq(u8x16::splat(byte))
}

#[inline(always)]
fn within(block: u8x16, first: u8, last: u8) -> u8x16 {
    let shifted = block - u8x16::splat(first);
    shifted.min(u8x16::splat(last - first)).simd_eq(shifted)
}

/// Whether `byte` may stand in a simple symbol of SMT-LIB.
pub const fn is_symbol_byte(byte: u8) -> bool {
    matches!(byte, b'!' | b'$'..=b'&' | b'*' | b'+' | b'-'..=b'9' | b'<'..=b'Z' | b'^' | b'_' | b'a'..=b'z' | b'~')
}

/// The length of the run of [`is_symbol_byte`] that `bytes` starts with.
#[inline(always)]
pub fn symbol(bytes: &[u8]) -> usize {
    run(bytes, |block| {
        let letters = within(block, b'<', b'Z') | within(block, b'a', b'z') | within(block, b'^', b'_');
        let signs = within(block, b'$', b'&') | is(block, b'!') | is(block, b'~');
        let digits = within(block, b'*', b'9') ^ is(block, b',');
        !(letters | signs | digits)
    })
}

/// The length of the leading run of printable ASCII without a backslash or `closer`.
#[inline(always)]
pub fn printable(bytes: &[u8], closer: u8) -> usize {
    run(bytes, |block| !within(block, b' ', b'~') | is(block, b'\\') | is(block, closer))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scans_agree_with_their_definitions_on_every_byte_at_every_offset() {
        for byte in 0..=u8::MAX {
            for offset in 0..40 {
                let mut bytes = [vec![b'a'; offset], vec![byte]].concat();
                bytes.extend([0; BLOCK + 1]);
                assert_eq!(symbol(&bytes), offset + usize::from(is_symbol_byte(byte)));
                let plain = matches!(byte, b' '..=b'~') && !matches!(byte, b'\\' | b'"');
                assert_eq!(printable(&bytes, b'"'), offset + usize::from(plain));
            }
        }
    }
}
