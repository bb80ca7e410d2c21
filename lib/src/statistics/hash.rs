//! Hashes of 128 bits that are the same on every machine. They do not resist an adversary.

use std::fmt;

use twox_hash::XxHash3_128;

/// A hash of a problem that ignores its names, its layout and the orders that mean nothing.
///
/// It shows as 32 hexadecimal digits. `dl-stats(1)` says what it ignores and what it can confuse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Fingerprint(pub(super) u128);

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:032x}", self.0)
    }
}

/// The hash of a text. Texts of different sorts differ in `kind`.
#[inline]
pub fn of_text(kind: &str, text: &[u8]) -> u128 {
    let kind = kind.bytes().fold(0, |all: u128, byte| all.rotate_left(8) ^ u128::from(byte));
    pair(mix(kind), XxHash3_128::oneshot(text))
}

/// A permutation: two rounds of a Feistel network.
#[inline(always)]
pub fn mix(value: u128) -> u128 {
    let scramble = |half: u64, key: u64| {
        let product = u128::from(half ^ key) * 0x9e37_79b9_7f4a_7c15;
        product as u64 ^ (product >> 64) as u64
    };
    let high = (value >> 64) as u64 ^ scramble(value as u64, 0x243f_6a88_85a3_08d3);
    let low = value as u64 ^ scramble(high, 0x1319_8a2e_0370_7344);
    u128::from(high) << 64 | u128::from(low)
}

/// The hash of two values in order.
#[inline(always)]
pub fn pair(first: u128, second: u128) -> u128 {
    mix(first.rotate_left(64).wrapping_add(second))
}
