//! The inner loops of the readers, many bytes at a time.
//!
//! The functions here use what every processor of the target has. A [`Kernel`] gets the best that this one has.

#[cfg(target_arch = "x86_64")]
mod avx2;

use wide::u8x16;

/// The most bytes that a scan reads at once. A scanned slice needs as many from the byte that stops it on.
pub const BLOCK: usize = 32;

/// Given a block, it gives a bit for each byte that cannot stand in a simple symbol.
pub trait SymbolScan: Fn(&[u8; BLOCK]) -> u32 + Copy {
    /// Does what [`symbol`] does.
    #[inline(always)]
    fn length(self, bytes: &[u8]) -> usize {
        run(bytes, self)
    }
}

impl<F: Fn(&[u8; BLOCK]) -> u32 + Copy> SymbolScan for F {}

/// A loop that spends its time scanning symbols, and is compiled once for each way to do that.
pub trait Kernel {
    type Output;

    /// An implementation must be `#[inline(always)]`.
    fn run(self, symbol: impl SymbolScan) -> Self::Output;
}

#[inline(always)]
pub fn dispatch<K: Kernel>(kernel: K) -> K::Output {
    #[inline(never)]
    fn portable<K: Kernel>(kernel: K) -> K::Output {
        kernel.run(symbol_ends)
    }
    #[cfg(target_arch = "x86_64")]
    let kernel = match avx2::try_run(kernel) {
        Ok(output) => return output,
        Err(kernel) => kernel,
    };
    portable(kernel)
}

/// The offset of the first byte that `stops` marks, given a bit for each byte of a block.
#[inline(always)]
fn run<const WIDTH: usize>(bytes: &[u8], stops: impl Fn(&[u8; WIDTH]) -> u32) -> usize {
    let (mut length, mut mask) = (0, if let Some(block) = bytes.first_chunk() { stops(block) } else { 1 });
    while mask == 0 {
        std::hint::cold_path();
        length += WIDTH;
        mask = if let Some(block) = bytes[length..].first_chunk() { stops(block) } else { 1 };
    }
    length + mask.trailing_zeros() as usize
}

#[inline(always)]
fn run_portably(bytes: &[u8], stops: impl Fn(u8x16) -> u8x16) -> usize {
    run(
        bytes,
        #[inline(always)]
        |block| stops(u8x16::from_array(*block)).to_bitmask(),
    )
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

static SYMBOL_BYTES: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < 256 {
        table[byte] = matches!(
            byte as u8,
            b'!' | b'$'..=b'&' | b'*' | b'+' | b'-'..=b'9' | b'<'..=b'Z' | b'^' | b'_' | b'a'..=b'z' | b'~'
        );
        byte += 1;
    }
    table
};

/// Whether `byte` may stand in a simple symbol of SMT-LIB.
#[inline(always)]
pub const fn is_symbol_byte(byte: u8) -> bool {
    SYMBOL_BYTES[byte as usize]
}

/// The length of the run of [`is_symbol_byte`] that `bytes` starts with.
#[inline(always)]
pub fn symbol(bytes: &[u8]) -> usize {
    run_portably(bytes, ends_symbol)
}

/// The [`SymbolScan`] that every processor has.
#[inline(always)]
pub fn symbol_ends(block: &[u8; BLOCK]) -> u32 {
    by_halves(block, ends_symbol)
}

#[inline(always)]
fn ends_symbol(block: u8x16) -> u8x16 {
    let letters = within(block, b'<', b'Z') | within(block, b'a', b'z') | within(block, b'^', b'_');
    let signs = within(block, b'$', b'&') | is(block, b'!') | is(block, b'~');
    let digits = within(block, b'*', b'9') ^ is(block, b',');
    !(letters | signs | digits)
}

/// Whether `byte` may stand outside quotes in an atom of some dialect of SMT-LIB.
#[inline(always)]
pub fn is_bare_byte(byte: u8) -> bool {
    byte > b' ' && !matches!(byte, b'(' | b')' | b'"' | b';' | b'|' | 0x7f)
}

/// The length of the run of [`is_bare_byte`] that `bytes` starts with.
#[inline(always)]
pub fn bare(bytes: &[u8]) -> usize {
    run_portably(bytes, |block| {
        let signs = within(block, b'(', b')') | is(block, b'"') | is(block, b';') | is(block, b'|');
        within(block, 0, b' ') | signs | is(block, 0x7f)
    })
}

/// The length of the leading run of decimal digits.
#[inline(always)]
pub fn digits(bytes: &[u8]) -> usize {
    run_portably(bytes, |block| !within(block, b'0', b'9'))
}

/// The length of the leading run of ASCII letters, digits and underscores.
#[inline(always)]
pub fn word(bytes: &[u8]) -> usize {
    run_portably(bytes, |block| {
        !(within(block | u8x16::splat(0x20), b'a', b'z') | within(block, b'0', b'9') | is(block, b'_'))
    })
}

/// The length of the leading run of printable ASCII without a backslash or `closer`.
#[inline(always)]
pub fn printable(bytes: &[u8], closer: u8) -> usize {
    run_portably(bytes, |block| !within(block, b' ', b'~') | is(block, b'\\') | is(block, closer))
}

/// A bit for each byte of a block that is from `first` to `last`.
#[inline(always)]
pub fn marks(block: &[u8; BLOCK], first: u8, last: u8) -> u32 {
    by_halves(block, |half| within(half, first, last))
}

#[inline(always)]
fn by_halves(block: &[u8; BLOCK], mark: impl Fn(u8x16) -> u8x16) -> u32 {
    let [low, high] = bytemuck::cast::<_, [u8x16; 2]>(*block);
    mark(low).to_bitmask() | mark(high).to_bitmask() << 16
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Symbol<'a>(&'a [u8]);

    impl Kernel for Symbol<'_> {
        type Output = usize;

        fn run(self, symbol: impl SymbolScan) -> usize {
            symbol.length(self.0)
        }
    }

    #[test]
    fn every_scan_agrees_with_its_definition_on_every_byte_at_every_offset() {
        for byte in 0..=u8::MAX {
            for offset in 0..3 * BLOCK {
                let bytes = [vec![b'1'; offset], vec![byte], vec![0; BLOCK]].concat();
                let length = |holds: bool| offset + usize::from(holds);
                assert_eq!(symbol(&bytes), length(is_symbol_byte(byte)));
                assert_eq!(dispatch(Symbol(&bytes)), length(is_symbol_byte(byte)));
                assert_eq!(bare(&bytes), length(is_bare_byte(byte)));
                assert_eq!(digits(&bytes), length(byte.is_ascii_digit()));
                assert_eq!(word(&bytes), length(byte.is_ascii_alphanumeric() || byte == b'_'));
                let plain = matches!(byte, b' '..=b'~') && !matches!(byte, b'\\' | b'"');
                assert_eq!(printable(&bytes, b'"'), length(plain));
                let marked = marks(bytes.first_chunk().unwrap(), b'2', b'9');
                assert_eq!(
                    marked,
                    if offset < BLOCK && matches!(byte, b'2'..=b'9') { 1 << offset } else { 0 }
                );
            }
        }
    }
}
