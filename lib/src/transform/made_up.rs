//! Names for what a pass adds to the signature.
//!
//! The typer shares the signature, so such a name must be none that the input could use later on. It ends
//! in a mark that no language can spell: SMT-LIB has no bar in a name, and the others no line feed.

use std::io::Write;

use crate::diagnostic::Result;
use crate::ir::{Constructor, Signature, Sort, SortSymbolKind};
use crate::source::Position;

const MARK: &[u8] = b"|\n";
/// A bound on the work for a sort of exponential size.
const MAX_LENGTH: usize = 200;

/// The name to print, if it is free: `name` without the mark of a made-up one.
pub fn wished_name(name: &[u8]) -> &[u8] {
    name.strip_suffix(MARK).unwrap_or(name)
}

/// Offers `declare` marked variants of `name` until it takes one. `number` is where a suffix starts.
pub(super) fn declare<T>(name: &[u8], number: usize, mut declare: impl FnMut(&[u8]) -> Option<T>) -> T {
    let (mut candidate, mut number) = ([name, MARK].concat(), number);
    loop {
        if let Some(declared) = declare(&candidate) {
            return declared;
        }
        candidate = [name, format!("_{number}").as_bytes(), MARK].concat();
        number += 1;
    }
}

/// A new free sort.
pub(super) fn sort(signature: &mut Signature, name: &[u8], at: Position) -> Result<Sort> {
    let number = signature.sort_symbols().len();
    let symbol =
        declare(name, number, |name| signature.declare_sort(name, 0, SortSymbolKind::Declared, at).ok());
    signature.apply_sort(symbol, &[])
}

/// `name[Int,List[Color]]`, or just `name` if there are no `sorts`. It is cut short if it gets long.
pub fn instance_name(name: &[u8], sorts: &[Sort], signature: &Signature) -> Vec<u8> {
    let mut out = wished_name(name).to_vec();
    let limit = out.len() + MAX_LENGTH;
    let mut open = vec![(sorts, 0)];
    while let Some((sorts, next)) = open.last_mut() {
        let Some(&sort) = sorts.get(*next) else {
            out.extend((*next > 0).then_some(b']'));
            open.pop();
            continue;
        };
        if out.len() > limit {
            out.extend_from_slice(b"...");
            break;
        }
        out.push(if *next == 0 { b'[' } else { b',' });
        *next += 1;
        write_constructor(&mut out, signature.sorts.constructor(sort), signature);
        open.push((signature.sorts.arguments(sort), 0));
    }
    out
}

pub fn write_constructor(out: &mut Vec<u8>, constructor: Constructor, signature: &Signature) {
    let _ = match constructor {
        Constructor::BitVec(width) => write!(out, "BitVec{width}"),
        Constructor::Float(exponent, significand) => write!(out, "FloatingPoint{exponent}_{significand}"),
        Constructor::Symbol(id) | Constructor::Alias(id) => {
            out.write_all(wished_name(&signature.sort_symbol(id).name))
        }
        Constructor::Parameter(index) => out.write_all(signature.sorts.parameter_name(index)),
        named => out.write_all(named.name().unwrap_or_default().as_bytes()),
    };
}
