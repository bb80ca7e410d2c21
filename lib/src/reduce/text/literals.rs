//! Shrinking numerals, strings and the widths of bit-vectors.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use num_traits::One;

use super::lexer::Syntax;
use super::names::occurrences;
use super::tree::{NodeId, Tree};
use super::{Splice, Spliced};
use crate::diagnostic::Result;
use crate::reduce::search::Search;

/// The literal with `#` for a value that fits the width, unless that would be long.
pub fn bit_vector(value: &BigUint, width: u32) -> Option<String> {
    let width = width as usize;
    match width {
        ..=256 if width.is_multiple_of(4) => Some(format!("#x{value:00$x}", width / 4)),
        ..=64 => Some(format!("#b{value:0width$b}")),
        _ => None,
    }
}

fn number(digits: &[u8]) -> Option<BigUint> {
    /// Reading takes quadratic time.
    const MAX_DIGITS: usize = 10_000;
    let is_numeral = digits.len() <= MAX_DIGITS && digits.iter().all(u8::is_ascii_digit);
    is_numeral.then(|| BigUint::parse_bytes(digits, 10))?
}

/// The width of a sort of bit-vectors, or the width and the value of a literal.
fn width_of(tree: &Tree, id: NodeId) -> Option<(u32, Option<BigUint>)> {
    let (width, digits, radix) = match (tree.word(id), tree.children(id)) {
        ([b'#', b'b', digits @ ..], _) => (digits.len(), digits, 2),
        ([b'#', b'x', digits @ ..], _) => (4 * digits.len(), digits, 16),
        (_, &[_, name, width]) if tree.head(id) == b"_" => {
            let width = lexical_core::parse(tree.word(width)).ok()?;
            return match tree.word(name) {
                b"BitVec" => Some((width, None)),
                name => Some((width, Some(number(name.strip_prefix(b"bv")?)?))),
            };
        }
        _ => return None,
    };
    Some((width.try_into().ok()?, Some(BigUint::parse_bytes(digits, radix)?)))
}

/// Gives all the sorts and literals of one width a smaller one.
pub(super) fn shrink_widths(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    let mut widths = BTreeMap::<u32, Vec<(NodeId, Option<BigUint>)>>::new();
    for id in tree.nodes().filter(|_| tree.syntax == Syntax::Sexpressions) {
        width_of(tree, id)
            .into_iter()
            .for_each(|(width, value)| widths.entry(width).or_default().push((id, value)));
    }
    for (&old, nodes) in widths.iter().rev().filter(|&(&width, _)| width > 0) {
        let resize = |width: u32| {
            let respell = |(id, value): &(NodeId, Option<BigUint>)| {
                let low = |value: &BigUint| match value.bits() > width.into() {
                    true => value % (BigUint::one() << width),
                    false => value.clone(),
                };
                let new = match value.as_ref().map(low) {
                    Some(value) => {
                        bit_vector(&value, width).unwrap_or_else(|| format!("(_ bv{value} {width})"))
                    }
                    None => format!("(_ BitVec {width})"),
                };
                Splice(tree.range(*id), new.into())
            };
            nodes.iter().map(respell).collect()
        };
        // The width itself is the last, since its literals may have a shorter spelling.
        search.any(
            text,
            [1, 2, 4, 8, old / 2, old].into_iter().filter(|width| (1..=old).contains(width)).map(resize),
        )?;
    }
    Ok(())
}

/// The characters of a string, of which an escape is one.
fn characters(mut rest: &[u8]) -> Vec<&[u8]> {
    std::iter::from_fn(|| {
        let length = match rest {
            [b'\\', b'u', b'{', ..] => {
                rest.iter().take(9).position(|&byte| byte == b'}').map_or(1, |last| last + 1)
            }
            [b'"' | b'\\', b'"', ..] => 2,
            _ => 1,
        };
        rest.split_off(..length)
    })
    .collect()
}

/// Shrinks each numeral and string, in all its places at once.
pub(super) fn shrink(search: &mut Search, text: &mut Spliced, tree: &Tree) -> Result<()> {
    for (word, nodes) in occurrences(tree).into_iter().filter(|_| tree.syntax != Syntax::Dimacs) {
        let respell = |new: &[u8]| nodes.iter().map(|&id| Splice(tree.range(id), new.to_vec())).collect();
        let (whole, fraction) = word.split_at(memchr::memchr(b'.', word).unwrap_or(word.len()));
        if let [b'"', inner @ .., b'"'] = word {
            search.halve(text, characters(inner), |_, left, range| {
                Some(respell(
                    &[b"\"", &*left[..range.start].concat(), &left[range.end..].concat(), b"\""].concat(),
                ))
            })?;
        } else if !whole.is_empty() && whole.iter().chain(fraction.iter().skip(1)).all(u8::is_ascii_digit) {
            let point: &[u8] = if fraction.is_empty() { b"" } else { b".0" };
            let try_digits = |search: &mut Search, text: &mut Spliced, digits: &[u8]| {
                search.any(text, [respell(&[digits, point].concat())]).map(|found| found.is_some())
            };
            if try_digits(search, text, b"0")? || try_digits(search, text, b"1")? {
                continue;
            }
            // Large steps by the number of digits, and then a binary search among the small values.
            let mut digits = whole;
            while digits.len() > 1 && try_digits(search, text, &digits[..digits.len().div_ceil(2)])? {
                digits = &digits[..digits.len().div_ceil(2)];
            }
            try_digits(search, text, digits)?;
            let (mut low, mut high) = (1, lexical_core::parse::<u16>(digits).unwrap_or(0));
            while low + 1 < high {
                let middle = low.midpoint(high);
                *if try_digits(search, text, middle.to_string().as_bytes())? {
                    &mut high
                } else {
                    &mut low
                } = middle;
            }
        }
    }
    Ok(())
}
