//! Legal and distinct TPTP names for any bytes.
//!
//! Sorts, functions and variables share one space, since some provers confuse `'X'` with `X`, or a sort with a
//! constant. Names are remembered by their hashes: a collision costs only a needless suffix.

use std::hash::BuildHasher;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::ir::{Key, Signature};

/// Starts the names that are made by counting, and no others. So those need not be remembered.
pub const GENERATED: &[u8] = b"dl_";
/// With digits after it, a type variable and nothing else.
pub const TYPE_VARIABLE: u8 = b'T';
/// A name is written at each use, so a long one is cut to keep the output linear in the input.
const MAX_LENGTH: usize = 1000;
/// Later formulas are told apart by a number, so that memory does not grow with the problem.
const REMEMBERED_FORMULAS: u64 = 100_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Space {
    Symbols,
    Formulas,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Local {
    Variable,
    /// Bound by `$let`.
    Constant,
}

#[derive(Default)]
pub struct Names {
    taken: HashSet<u64>,
    /// What is in `taken`, oldest first.
    history: Vec<u64>,
    /// The names bound in the formula in hand.
    locals: HashSet<u64>,
    /// How many formulas have asked for a name.
    formulas: u64,
    candidate: Vec<u8>,
}

fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

fn is_lower_word(name: &[u8]) -> bool {
    name.first().is_some_and(u8::is_ascii_lowercase) && name.iter().all(is_word_byte)
}

fn is_reserved(name: &[u8]) -> bool {
    match name {
        // Quotes make these ordinary by the grammar, but not to every prover.
        [] | [b'$' | b'"', ..] => true,
        [TYPE_VARIABLE, digits @ ..] => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
        _ => name.starts_with(GENERATED),
    }
}

pub fn write_number(out: &mut Vec<u8>, number: u64) {
    let mut digits = [0; <u64 as lexical_core::FormattedSize>::FORMATTED_SIZE_DECIMAL];
    out.extend_from_slice(lexical_core::write(number, &mut digits));
}

impl Names {
    pub fn len(&self) -> usize {
        self.history.len()
    }

    /// Frees the names that were taken after the first `len`.
    pub fn truncate(&mut self, len: usize) {
        for hash in self.history.drain(len..) {
            self.taken.remove(&hash);
        }
    }

    pub fn end_formula(&mut self) {
        // Clearing takes time in proportion to the capacity.
        if self.locals.capacity() > 256 { self.locals = HashSet::default() } else { self.locals.clear() }
    }

    /// Writes a name like `wish` that is taken from now on.
    pub fn global(&mut self, out: &mut Vec<u8>, wish: &[u8], space: Space) {
        let (wish, name) = (&wish[..wish.len().min(MAX_LENGTH)], &mut self.candidate);
        name.clear();
        name.extend(
            wish.iter().map(|&byte| if byte == b'-' && space == Space::Symbols { b'_' } else { byte }),
        );
        if !is_lower_word(name) {
            name.clear();
            for &byte in wish {
                match byte {
                    b' '..=b'~' => name.push(byte),
                    _ => name.extend(format!("%{byte:02X}").bytes()),
                }
            }
        }
        if is_reserved(name) {
            name.insert(0, b'_');
        }
        self.formulas += u64::from(space == Space::Formulas);
        if space == Space::Formulas && self.formulas > REMEMBERED_FORMULAS {
            name.splice(0..0, GENERATED.iter().copied().chain(format!("{}_", self.formulas).bytes()));
        } else {
            let hash = self.make_free(space, self.history.len());
            self.taken.insert(hash);
            self.history.push(hash);
        }
        if is_lower_word(&self.candidate) {
            return out.extend_from_slice(&self.candidate);
        }
        out.push(b'\'');
        for &byte in &self.candidate {
            out.extend(matches!(byte, b'\'' | b'\\').then_some(b'\\'));
            out.push(byte);
        }
        out.push(b'\'');
    }

    /// Writes a name like `wish` that nothing else has in this formula.
    pub fn local(&mut self, out: &mut Vec<u8>, wish: &[u8], kind: Local, signature: &Signature) {
        let name = &mut self.candidate;
        name.clear();
        let bytes = wish.iter().skip_while(|byte| !byte.is_ascii_alphanumeric()).take(MAX_LENGTH);
        name.extend(bytes.map(|byte| if is_word_byte(byte) { *byte } else { b'_' }));
        let set_case =
            if kind == Local::Variable { u8::make_ascii_uppercase } else { u8::make_ascii_lowercase };
        name.first_mut().map(set_case);
        if is_reserved(name) || !name[0].is_ascii_alphabetic() {
            name.insert(0, b'x');
            set_case(&mut name[0]);
        }
        // A symbol that is not declared yet has the better right to its name.
        if signature.lookup(Key::new(name)).symbol.is_some() || signature.lookup_sort(name).is_some() {
            name.push(b'_');
        }
        let hash = self.make_free(Space::Symbols, self.locals.len());
        self.locals.insert(hash);
        out.extend_from_slice(&self.candidate);
    }

    /// Gives the candidate a suffix from `number` on if it needs one, and returns its hash.
    fn make_free(&mut self, space: Space, mut number: usize) -> u64 {
        let length = self.candidate.len();
        loop {
            let hash = FixedState::default().hash_one((space, &self.candidate));
            if !self.taken.contains(&hash) && !self.locals.contains(&hash) {
                return hash;
            }
            self.candidate.truncate(length);
            self.candidate.push(b'_');
            write_number(&mut self.candidate, number as u64);
            number += 1;
        }
    }
}
