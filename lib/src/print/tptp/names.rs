//! Legal and distinct TPTP names for any bytes.
//!
//! Sorts, functions and variables share one space, since some provers confuse `'X'` with `X`, or a sort with a
//! constant. Names are remembered by their hashes: a collision costs only a needless suffix.

use std::hash::BuildHasher;

use foldhash::HashSet;
use foldhash::quality::FixedState;

use crate::ir::{Key, Signature};
use crate::print::suffixes::Suffixes;
use crate::print::text::append_number;

/// Starts the names that are made by counting, and no others. So those need not be remembered.
pub const GENERATED: &[u8] = b"dl_";
/// With digits after it, a variable of a declaration or a type variable, and nothing else.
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

/// For how long a name is taken.
#[derive(Clone, Copy)]
enum Extent {
    Problem,
    Formula,
}

/// How many symbols and sorts the script had declared at some statement.
#[derive(Clone, Copy)]
pub struct Horizon {
    symbols: u32,
    sorts: u32,
}

impl Horizon {
    pub fn of(signature: &Signature) -> Horizon {
        Horizon { symbols: signature.symbols().len() as u32, sorts: signature.sort_symbols().len() as u32 }
    }

    fn has(self, name: &[u8], signature: &Signature) -> bool {
        signature.lookup(Key::new(name)).symbol.is_some_and(|id| id.0 < self.symbols)
            || signature.lookup_sort(name).is_some_and(|id| id.0 < self.sorts)
    }
}

#[derive(Default)]
pub struct Names {
    /// That of the statement in hand, if it is not the last one read.
    pub horizon: Option<Horizon>,
    suffixes: Suffixes,
    taken: HashSet<u64>,
    /// What is in `taken`, oldest first.
    history: Vec<u64>,
    /// The names bound in the formula in hand.
    locals: HashSet<u64>,
    /// How many formulas have asked for a name.
    formulas: u64,
    candidate: Vec<u8>,
}

#[inline(always)]
fn is_word_byte(byte: &u8) -> bool {
    static TABLE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    TABLE[*byte as usize]
}

fn is_lower_word(name: &[u8]) -> bool {
    name.first().is_some_and(u8::is_ascii_lowercase) && name.iter().all(is_word_byte)
}

/// Appends `preferred` as a word if it can be one, and tells whether it is. Otherwise it is made printable.
fn write_printable(name: &mut Vec<u8>, preferred: &[u8], space: Space) -> bool {
    name.extend_from_slice(preferred);
    if is_lower_word(preferred) {
        return true;
    }
    if space == Space::Symbols {
        name.iter_mut().for_each(|byte| *byte = if *byte == b'-' { b'_' } else { *byte });
        if is_lower_word(name) {
            return true;
        }
    }
    name.clear();
    for &byte in preferred {
        match byte {
            b' '..=b'~' => name.push(byte),
            _ => name.extend(format!("%{byte:02X}").bytes()),
        }
    }
    false
}

fn is_reserved(name: &[u8]) -> bool {
    match name {
        // Quotes make these ordinary by the grammar, but not to every prover.
        [] | [b'$' | b'"', ..] => true,
        [TYPE_VARIABLE, digits @ ..] => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
        _ => name.starts_with(GENERATED),
    }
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

    #[inline]
    pub fn end_formula(&mut self) {
        // Clearing takes time in proportion to the capacity.
        if self.locals.capacity() > 256 { self.locals = HashSet::default() } else { self.locals.clear() }
    }

    /// Writes a name like `preferred` that is taken from now on.
    pub fn global(&mut self, out: &mut Vec<u8>, preferred: &[u8], space: Space) {
        let (preferred, name) = (&preferred[..preferred.len().min(MAX_LENGTH)], &mut self.candidate);
        name.clear();
        let mut is_word = write_printable(name, preferred, space);
        if is_reserved(name) {
            name.insert(0, b'_');
            is_word = false;
        }
        self.formulas += u64::from(space == Space::Formulas);
        if space == Space::Formulas && self.formulas > REMEMBERED_FORMULAS {
            name.splice(0..0, GENERATED.iter().copied().chain(format!("{}_", self.formulas).bytes()));
            is_word = is_lower_word(name);
        } else {
            let hash = self.make_free(space, self.history.len(), Extent::Problem);
            self.history.push(hash);
        }
        if is_word {
            return out.extend_from_slice(&self.candidate);
        }
        out.push(b'\'');
        for &byte in &self.candidate {
            out.extend(matches!(byte, b'\'' | b'\\').then_some(b'\\'));
            out.push(byte);
        }
        out.push(b'\'');
    }

    /// Writes a name like `preferred` that nothing else has in this formula.
    pub fn local(&mut self, out: &mut Vec<u8>, preferred: &[u8], kind: Local, signature: &Signature) {
        let name = &mut self.candidate;
        name.clear();
        let bytes = preferred.iter().skip_while(|byte| !byte.is_ascii_alphanumeric()).take(MAX_LENGTH);
        name.extend(bytes.map(|byte| if is_word_byte(byte) { *byte } else { b'_' }));
        let set_case =
            if kind == Local::Variable { u8::make_ascii_uppercase } else { u8::make_ascii_lowercase };
        name.first_mut().map(set_case);
        if is_reserved(name) || !name[0].is_ascii_alphabetic() {
            name.insert(0, b'x');
            set_case(&mut name[0]);
        }
        // A symbol that is not declared yet has the better right to its name.
        if self.horizon.unwrap_or_else(|| Horizon::of(signature)).has(name, signature) {
            name.push(b'_');
        }
        self.make_free(Space::Symbols, self.locals.len(), Extent::Formula);
        out.extend_from_slice(&self.candidate);
    }

    /// Takes the candidate, with a suffix from `number` on if it needs one, and returns its hash.
    fn make_free(&mut self, space: Space, number: usize, extent: Extent) -> u64 {
        let Names { taken, locals, candidate, suffixes, .. } = self;
        let (own, other) = match extent {
            Extent::Problem => (taken, locals),
            Extent::Formula => (locals, taken),
        };
        let (length, mut hash) = (candidate.len(), 0);
        let mut take = |name: &[u8]| {
            hash = FixedState::default().hash_one((space, name));
            !other.contains(&hash) && own.insert(hash)
        };
        if !take(candidate) {
            suffixes.search(number as u64, |number| {
                candidate.truncate(length);
                candidate.push(b'_');
                append_number(candidate, number);
                take(candidate)
            });
        }
        hash
    }
}
