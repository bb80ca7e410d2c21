//! Theories outside the standard. Each is a declaration in the standard's own form (section 3.7).
//!
//! A term of such a theory has the head [`Builtin::Declared`](super::Builtin::Declared) and holds its own
//! identifier, so the stream and the printers need no table. Its logic is `ALL`, unless the theory has letters.

mod declaration;
mod rank;
mod rule;

use std::sync::{Arc, OnceLock};

pub use self::declaration::{Declaration, Function, SortSymbol as TheorySort, Spelling};
pub use self::rank::{Fit, parts as identifier_parts};
use crate::source::Buffer;

/// The identifier of z3's conversion of a function or a set to an array.
pub const AS_ARRAY: &[u8] = b"(_ as-array f)";

macro_rules! extensions {
    ($($variant:ident $letters:literal $file:literal,)*) => {
        /// A theory that is built into the tools. Only `--lenient` accepts it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension {
            $($variant,)*
        }

        impl Extension {
            pub const ALL: &[Extension] = &[$(Extension::$variant,)*];
            const TABLE: &[(&str, &str)] = &[$(($letters, include_str!(concat!("declarations/", $file))),)*];
        }
    };
}

// Those with letters come first, in the order that they have in a logic's name.
extensions! {
    FiniteFields "FF" "finite_fields.smt2",
    Transcendentals "T" "transcendentals.smt2",
    Sets "FS" "sets.smt2",
    Core "" "core.smt2",
    Arithmetic "" "arithmetic.smt2",
    Arrays "" "arrays.smt2",
    BitVectors "" "bit_vectors.smt2",
    Floats "" "floats.smt2",
    Strings "" "strings.smt2",
    Datatypes "" "datatypes.smt2",
    Sequences "" "sequences.smt2",
    Tuples "" "tuples.smt2",
    Relations "" "relations.smt2",
    Bags "" "bags.smt2",
}

impl Extension {
    /// Those that cvc5 names in a logic.
    pub const LETTERED: &[Extension] = Extension::ALL.split_at(Extension::Core as usize).0;

    /// What it adds to a logic's name, if anything.
    pub fn letters(self) -> &'static str {
        Extension::TABLE[self as usize].0
    }

    /// It is read when a name is first looked up that nothing else has.
    pub fn declaration(self) -> &'static Declaration {
        static READ: [OnceLock<Declaration>; Extension::ALL.len()] =
            [const { OnceLock::new() }; Extension::ALL.len()];
        READ[self as usize].get_or_init(|| {
            let text = Buffer::new(Box::new(Extension::TABLE[self as usize].1.as_bytes()));
            Declaration::read(text, Some(self)).expect("a test reads each declaration")
        })
    }
}

/// A set of extensions that have letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extensions(u8);

impl Extensions {
    pub const NONE: Extensions = Extensions(0);

    pub fn has(self, extension: Extension) -> bool {
        u32::from(self.0) >> extension as u32 & 1 != 0
    }

    /// Those for which `keep` holds. It is asked in the order of their letters in a name.
    pub fn select(mut keep: impl FnMut(Extension) -> bool) -> Extensions {
        Extensions(Extension::LETTERED.iter().filter(|it| keep(**it)).map(|&it| 1 << it as u8).sum())
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::LETTERED.iter().copied().filter(move |&extension| self.has(extension))
    }
}

/// The user's theories, which come before the extensions.
#[derive(Clone, Debug, Default)]
pub struct Theories(pub Arc<[Declaration]>);

impl Theories {
    pub fn all(&self) -> impl Iterator<Item = &Declaration> {
        self.0.iter().chain(Extension::ALL.iter().map(|extension| extension.declaration()))
    }

    /// The ranks of a function, in the first theory that has its name. None if no theory has.
    pub fn function(&self, identifier: &[u8]) -> Option<&[Function]> {
        let (name, indices) = rank::parts(identifier);
        self.all().map(|theory| theory.ranks(name, !indices.is_empty())).find(|ranks| !ranks.is_empty())
    }

    /// The sort symbol with this identifier, in the first theory that has one.
    pub fn sort(&self, identifier: &[u8]) -> Option<&TheorySort> {
        let (name, indices) = rank::parts(identifier);
        indices.iter().all(|index| index.numeral().is_some()).then_some(())?;
        self.all().find_map(|theory| theory.sort(name, indices.len()))
    }

    /// Whether the function is a built-in theory's, and not one that the user has declared under the same name.
    pub fn is_extension(&self, identifier: &[u8]) -> bool {
        self.function(identifier).is_some_and(|ranks| ranks[0].source.is_some())
    }

    /// Whether a use of the function needs `as`.
    pub fn is_ambiguous(&self, identifier: &[u8]) -> bool {
        self.function(identifier).is_some_and(|ranks| ranks.iter().any(|rank| rank.is_ambiguous))
    }
}

#[cfg(test)]
#[test]
fn no_two_extensions_share_a_function() {
    for function in Extension::ALL.iter().flat_map(|extension| &extension.declaration().functions) {
        let has_it =
            |it: &&Extension| !it.declaration().ranks(&function.name, function.is_indexed).is_empty();
        let count = Extension::ALL.iter().filter(has_it).count();
        assert!(count <= 1, "{}", function.name.escape_ascii());
    }
}
