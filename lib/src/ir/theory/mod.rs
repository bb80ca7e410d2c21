//! Theories outside the standard. Each is a declaration in the standard's own form (section 3.7).
//!
//! A term of such a theory has the head [`Builtin::Declared`](super::Builtin::Declared) and holds its own
//! identifier, so the stream and the printers need no table. Its logic is `ALL`, unless the theory has letters.

mod declaration;
mod rank;

use std::sync::{Arc, OnceLock};

pub use self::declaration::Declaration;
use self::declaration::Function;
use crate::source::Buffer;

macro_rules! extensions {
    ($($variant:ident $owner:literal $letters:literal $file:literal,)*) => {
        /// A theory that is built into the tools. Only `--lenient` accepts it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Extension {
            $($variant,)*
        }

        impl Extension {
            pub const ALL: &[Extension] = &[$(Extension::$variant,)*];
            const TABLE: &[(&str, &str, &str)] = &[$(($owner, $letters, include_str!($file)),)*];
        }
    };
}

extensions! {
    Cvc5Sets "cvc5" "FS" "cvc5_sets.smt2",
    Cvc5Strings "cvc5" "" "cvc5_strings.smt2",
}

impl Extension {
    /// The solver that has it.
    pub fn owner(self) -> &'static str {
        Extension::TABLE[self as usize].0
    }

    /// What it adds to the end of a logic's name, if anything.
    pub fn letters(self) -> &'static str {
        Extension::TABLE[self as usize].1
    }

    /// It is read when a name is first looked up that nothing else has.
    pub fn declaration(self) -> &'static Declaration {
        static READ: [OnceLock<Declaration>; Extension::ALL.len()] =
            [const { OnceLock::new() }; Extension::ALL.len()];
        READ[self as usize].get_or_init(|| {
            let text = Buffer::new(Box::new(Extension::TABLE[self as usize].2.as_bytes()));
            Declaration::read(text).expect("a test reads each declaration")
        })
    }
}

/// A set of extensions that have letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extensions(u32);

impl Extensions {
    pub const NONE: Extensions = Extensions(0);

    pub fn has(self, extension: Extension) -> bool {
        self.0 >> extension as u32 & 1 != 0
    }

    /// Those for which `keep` holds. It is asked in the order of their letters in a name.
    pub fn select(mut keep: impl FnMut(Extension) -> bool) -> Extensions {
        let kept = Extension::ALL.iter().filter(|it| !it.letters().is_empty() && keep(**it));
        Extensions(kept.map(|&extension| 1 << extension as u32).sum())
    }

    pub fn iter(self) -> impl Iterator<Item = Extension> {
        Extension::ALL.iter().copied().filter(move |&extension| self.has(extension))
    }
}

/// The user's theories, which come before the extensions.
#[derive(Clone, Debug, Default)]
pub struct Theories(pub Arc<[Declaration]>);

impl Theories {
    pub fn all(&self) -> impl Iterator<Item = (Option<Extension>, &Declaration)> {
        let extensions = Extension::ALL.iter().map(|&extension| (Some(extension), extension.declaration()));
        self.0.iter().map(|declaration| (None, declaration)).chain(extensions)
    }

    /// The first theory that has a function with this identifier, and the ranks that it gives it.
    pub fn function(&self, identifier: &[u8]) -> Option<(Option<Extension>, Vec<&Function>)> {
        let (name, indices) = rank::parts(identifier);
        self.all().find_map(|(extension, theory)| {
            let ranks: Vec<&Function> =
                theory.functions.iter().filter(|it| it.is(name, indices.len())).collect();
            (!ranks.is_empty()).then_some((extension, ranks))
        })
    }

    /// The numbers of the extension that has this function, and of its first rank there.
    pub fn extension_function(&self, identifier: &[u8]) -> Option<[u32; 2]> {
        let (extension, ranks) = self.function(identifier)?;
        let number =
            extension?.declaration().functions.iter().position(|rank| std::ptr::eq(rank, ranks[0]))?;
        Some([extension? as u32, number as u32])
    }

    /// The first theory that has a sort symbol with this identifier, and the symbol's arity.
    pub fn sort(&self, identifier: &[u8]) -> Option<(Option<Extension>, usize)> {
        let (name, indices) = rank::parts(identifier);
        self.all().find_map(|(extension, theory)| Some((extension, theory.arity(name, indices.len())?)))
    }

    /// Whether a use of the function needs `as`.
    pub fn is_ambiguous(&self, identifier: &[u8]) -> bool {
        self.function(identifier).is_some_and(|(_, ranks)| ranks.iter().any(|rank| rank.is_ambiguous))
    }
}

#[cfg(test)]
#[test]
fn each_extension_is_well_formed() {
    Extension::ALL.iter().for_each(|extension| assert!(!extension.declaration().functions.is_empty()));
}
