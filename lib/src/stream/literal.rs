//! The fixed parts of records, laid out so that each is written or recognised as one block.

use wide::u8x16;

use crate::ir::Builtin;
use crate::source::block;
use crate::syntax::{Field, Kind, Shape};

/// A text of at most `N` bytes.
#[derive(Clone, Copy)]
pub struct Literal<const N: usize> {
    pub padded: [u8; N],
    pub length: usize,
}

impl<const N: usize> Literal<N> {
    pub const fn of(parts: &[&str]) -> Self {
        let (mut literal, mut index) = (Literal { padded: [0; N], length: 0 }, 0);
        while index < parts.len() {
            let (part, free) = (parts[index].as_bytes(), literal.padded.split_at_mut(literal.length).1);
            free.split_at_mut(part.len()).0.copy_from_slice(part);
            literal.length += part.len();
            index += 1;
        }
        literal
    }

    #[inline(always)]
    pub fn write(&self, out: &mut Vec<u8>) {
        block::append_cut(out, &self.padded, self.length);
    }
}

impl Literal<16> {
    #[inline(always)]
    pub fn starts(&self, bytes: &[u8]) -> bool {
        let same = |&block| u8x16::from_array(block).simd_eq(u8x16::from_array(self.padded)).to_bitmask();
        bytes.first_chunk().is_some_and(|block| same(block).trailing_ones() as usize >= self.length)
    }
}

/// A table with the literal of each item of a list.
macro_rules! table {
    ($all:expr, |$item:ident| $parts:expr) => {{
        let (mut table, mut index) = ([Literal::of(&[]); $all.len()], 0);
        while index < table.len() {
            let $item = $all[index];
            table[index] = Literal::of(&$parts);
            index += 1;
        }
        table
    }};
}

/// A record up to its line number.
#[inline(always)]
pub fn start(kind: Kind) -> &'static Literal<48> {
    static TABLE: [Literal<48>; Kind::ALL.len()] =
        table!(Kind::ALL, |kind| ["{\"stmt\":\"", kind.name(), "\",\"at\":["]);
    &TABLE[kind as usize]
}

/// A field's key, and the bracket that opens its value if that is an array.
#[inline(always)]
pub fn opening(field: Field) -> &'static Literal<16> {
    static TABLE: [Literal<16>; Field::ALL.len()] = table!(Field::ALL, |field| {
        ["\"", field.key(), if matches!(field.shape(), Shape::Tree | Shape::Forest) { "\":[" } else { "\":" }]
    });
    &TABLE[field as usize]
}

#[inline(always)]
pub fn name(builtin: Builtin) -> &'static Literal<24> {
    static TABLE: [Literal<24>; Builtin::ALL.len()] = table!(Builtin::ALL, |builtin| [builtin.name()]);
    &TABLE[builtin as usize]
}
