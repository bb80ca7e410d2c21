//! Logics, and the scheme by which SMT-LIB names them.

use std::fmt;
use std::str::FromStr;

use super::{Extension, Extensions};
use crate::syntax::Owner;

/// Where a theory symbol is declared. Some belong to a combination of theories.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theory {
    Core,
    HigherOrder,
    Arrays,
    /// Ints or Reals.
    Arithmetic,
    Ints,
    Reals,
    RealsInts,
    BitVectors,
    /// FixedSizeBitVectors together with Ints.
    BitVectorsInts,
    Floats,
    Strings,
    /// Any theory outside the standard. Only `ALL` has them all.
    Declared,
}

impl Theory {
    pub const ALL: [Theory; 12] = {
        use Theory::*;
        [
            Core,
            HigherOrder,
            Arrays,
            Arithmetic,
            Ints,
            Reals,
            RealsInts,
            BitVectors,
            BitVectorsInts,
            Floats,
            Strings,
            Declared,
        ]
    };

    pub fn name(self) -> &'static str {
        match self {
            Theory::Core => "the theory Core",
            Theory::HigherOrder => "the theory HO-Core",
            Theory::Arrays => "the theory ArraysEx",
            Theory::Arithmetic => "the theory Ints or Reals",
            Theory::Ints => "the theory Ints",
            Theory::Reals => "the theory Reals",
            Theory::RealsInts => "the theory Reals_Ints",
            Theory::BitVectors => "the theory FixedSizeBitVectors",
            Theory::BitVectorsInts => "the theory FixedSizeBitVectors together with Ints",
            Theory::Floats => "the theory FloatingPoint",
            Theory::Strings => "the theory Strings",
            Theory::Declared => "a theory outside the standard",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Numbers {
    pub ints: bool,
    pub reals: bool,
}

/// How far arithmetic goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Degree {
    #[default]
    None,
    Difference,
    Linear,
    NonLinear,
    Exponential,
}

/// An SMT-LIB logic: `ALL`, or any name that the naming scheme yields, such as `QF_UFDTSLIA`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Logic {
    pub(crate) higher_order: bool,
    pub(crate) quantifiers: bool,
    pub(crate) arrays: bool,
    pub(crate) free_symbols: bool,
    pub(crate) bit_vectors: bool,
    pub(crate) floats: bool,
    pub(crate) datatypes: bool,
    pub(crate) strings: bool,
    pub(crate) numbers: Numbers,
    pub(crate) degree: Degree,
    /// Those in the name. `ALL` has every extension and names none.
    pub(crate) extensions: Extensions,
    pub(crate) variant: Option<Variant>,
}

/// A solver's logic that has every theory, as `ALL` has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Variant {
    /// Every assertion is a Horn clause.
    Horn,
    /// cvc5's `ALL` is first-order, and this is its name for the standard's.
    HigherOrder,
}

const INTS: Numbers = Numbers { ints: true, reals: false };
const REALS: Numbers = Numbers { ints: false, reals: true };
const BOTH: Numbers = Numbers { ints: true, reals: true };

const ARITHMETICS: &[(&str, Numbers, Degree)] = &[
    ("", Numbers { ints: false, reals: false }, Degree::None),
    ("IDL", INTS, Degree::Difference),
    ("RDL", REALS, Degree::Difference),
    ("LIA", INTS, Degree::Linear),
    ("LRA", REALS, Degree::Linear),
    ("LIRA", BOTH, Degree::Linear),
    ("NIA", INTS, Degree::NonLinear),
    ("NRA", REALS, Degree::NonLinear),
    ("NIRA", BOTH, Degree::NonLinear),
    ("EIA", INTS, Degree::Exponential),
    ("EIRA", BOTH, Degree::Exponential),
];

impl Logic {
    /// Every theory, with no restriction.
    pub const ALL: Logic = Logic::with(0xff, BOTH, Degree::Exponential);

    /// Constrained Horn clauses, as z3 and the CHC competition name them.
    pub const HORN: Logic = Logic { variant: Some(Variant::Horn), ..Logic::ALL };

    pub(crate) const HO_ALL: Logic = Logic { variant: Some(Variant::HigherOrder), ..Logic::ALL };

    const fn with(parts: u8, numbers: Numbers, degree: Degree) -> Logic {
        Logic {
            higher_order: parts & 1 != 0,
            quantifiers: parts & 2 != 0,
            arrays: parts & 4 != 0,
            free_symbols: parts & 8 != 0,
            bit_vectors: parts & 16 != 0,
            floats: parts & 32 != 0,
            datatypes: parts & 64 != 0,
            strings: parts & 128 != 0,
            numbers,
            degree,
            extensions: Extensions::NONE,
            variant: None,
        }
    }

    pub(crate) fn has_every_theory(self) -> bool {
        self == Logic::ALL || self.variant.is_some()
    }

    /// Whose it is, if it is not the standard's.
    pub(crate) fn owner(self) -> Option<Owner> {
        match self.variant {
            Some(Variant::Horn) => Some(Owner::Z3),
            Some(Variant::HigherOrder) => Some(Owner::Cvc5),
            None => self.extensions.iter().next().map(|_| Owner::Cvc5),
        }
    }

    fn extended(self, extensions: Extensions) -> Logic {
        if extensions == Extensions::NONE || self == Logic::ALL { self } else { Logic { extensions, ..self } }
    }

    pub(crate) fn has_extension(self, extension: Extension) -> bool {
        self.has_every_theory() || self.extensions.has(extension)
    }

    /// The standard's parts of the name other than arithmetic, as the bits that [`Logic::with`] takes.
    pub(crate) fn parts(self) -> u8 {
        let Logic {
            higher_order,
            quantifiers,
            arrays,
            free_symbols,
            bit_vectors,
            floats,
            datatypes,
            strings,
            ..
        } = self;
        let flags =
            [higher_order, quantifiers, arrays, free_symbols, bit_vectors, floats, datatypes, strings];
        flags.into_iter().rev().fold(0, |parts, flag| parts << 1 | u8::from(flag))
    }

    /// Every logic whose name has just these extensions, and `ALL`.
    ///
    /// The standard's parts restrict one another, as arrays do in QF_ABV, so finding the least logic takes a search.
    /// An extension is either used or not, so it never makes the search longer.
    pub(crate) fn all(extensions: Extensions) -> impl Iterator<Item = Logic> {
        Logic::families().flat_map(move |family| family.members(extensions))
    }

    /// Each combination of the parts other than arithmetic, with the most arithmetic. Those with few parts come early.
    pub(crate) fn families() -> impl Iterator<Item = Logic> {
        (0..=u8::MAX).map(|parts| Logic::with(parts, BOTH, Degree::Exponential))
    }

    /// The logics that differ from this one in their arithmetic alone, with these extensions.
    pub(crate) fn members(self, extensions: Extensions) -> impl Iterator<Item = Logic> {
        let members = ARITHMETICS.iter().map(move |&(_, numbers, degree)| Logic { numbers, degree, ..self });
        members.map(move |logic| logic.extended(extensions)).filter(|logic| logic.has_name())
    }

    /// `QF_` and `HO_` are prefixes, and need something to stand before.
    fn has_name(self) -> bool {
        self.arrays || self.has_more_than_arrays()
    }

    pub(crate) fn has_more_than_arrays(self) -> bool {
        self.free_symbols || self.has_other_theories() || self.degree != Degree::None
    }

    /// Whether the name has any of `BV`, `FP`, `DT` and `S`, or an extension.
    pub(crate) fn has_other_theories(self) -> bool {
        self.bit_vectors
            || self.floats
            || self.datatypes
            || self.strings
            || self.extensions != Extensions::NONE
    }

    pub(crate) fn has(self, theory: Theory) -> bool {
        let Numbers { ints, reals } = self.numbers;
        match theory {
            Theory::Core => true,
            Theory::HigherOrder => self.higher_order,
            Theory::Arrays => self.arrays,
            Theory::Arithmetic => ints || reals,
            Theory::Ints => ints,
            Theory::Reals => reals,
            Theory::RealsInts => ints && reals,
            Theory::BitVectors => self.bit_vectors,
            Theory::BitVectorsInts => self.bit_vectors && ints,
            Theory::Floats => self.floats,
            Theory::Strings => self.strings,
            Theory::Declared => self.has_every_theory(),
        }
    }

    /// Whether a numeral is a real, as it is in the theory Reals alone.
    pub(crate) fn has_real_numerals(self) -> bool {
        self.numbers == REALS
    }

    /// The end of the name, such as `LIA`.
    pub(crate) fn arithmetic(self) -> &'static str {
        let is_mine = |(_, numbers, degree): &&(&str, Numbers, Degree)| {
            (*numbers, *degree) == (self.numbers, self.degree)
        };
        ARITHMETICS.iter().find(is_mine).map_or("", |(name, ..)| name)
    }

    /// The logic called `name`.
    pub fn named(name: &[u8]) -> Option<Logic> {
        match name {
            b"ALL" => return Some(Logic::ALL),
            b"HO_ALL" => return Some(Logic::HO_ALL),
            b"HORN" => return Some(Logic::HORN),
            _ => {}
        }
        let mut rest = name;
        let mut take = |part: &str| rest.strip_prefix(part.as_bytes()).map(|tail| rest = tail).is_some();
        let (higher_order, quantifiers) = (take("HO_"), !take("QF_"));
        let only_arrays = take("AX");
        let (arrays, free_symbols, bit_vectors) = (only_arrays || take("A"), take("UF"), take("BV"));
        let has_fields = take(Extension::FiniteFields.letters());
        // Benchmarks and solvers have FP and DT in either order.
        let (datatypes, floats) = (take("DT"), take("FP"));
        let (datatypes, strings) = (datatypes || take("DT"), take("S"));
        let &(_, numbers, degree) = ARITHMETICS.iter().rfind(|(name, ..)| take(name))?;
        let extensions =
            Extensions::select(
                |it| if it == Extension::FiniteFields { has_fields } else { take(it.letters()) },
            );
        let logic = Logic {
            higher_order,
            quantifiers,
            arrays,
            free_symbols,
            bit_vectors,
            floats,
            datatypes,
            strings,
            numbers,
            degree,
            extensions: Extensions::NONE,
            variant: None,
        }
        .extended(extensions);
        (rest.is_empty() && only_arrays != logic.has_more_than_arrays()).then_some(logic)
    }
}

impl FromStr for Logic {
    type Err = String;

    fn from_str(name: &str) -> Result<Logic, String> {
        Logic::named(name.as_bytes())
            .ok_or_else(|| "expected the name of a logic, such as QF_UFLIA or ALL".into())
    }
}

impl fmt::Display for Logic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.has_every_theory() {
            return f.write_str(match self.variant {
                Some(Variant::Horn) => "HORN",
                Some(Variant::HigherOrder) => "HO_ALL",
                None => "ALL",
            });
        }
        let letters = |extension: Extension| (self.extensions.has(extension), extension.letters());
        let parts = [
            (self.higher_order, "HO_"),
            (!self.quantifiers, "QF_"),
            (self.arrays, if self.has_more_than_arrays() { "A" } else { "AX" }),
            (self.free_symbols, "UF"),
            (self.bit_vectors, "BV"),
            letters(Extension::FiniteFields),
            (self.floats, "FP"),
            (self.datatypes, "DT"),
            (self.strings, "S"),
            (true, self.arithmetic()),
            letters(Extension::Transcendentals),
            letters(Extension::Sets),
        ];
        parts.into_iter().filter(|(present, _)| *present).try_for_each(|(_, part)| f.write_str(part))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_logic_is_read_back_from_its_name() {
        for logic in Logic::all(Extensions::NONE).chain(Logic::all(Extensions::select(|_| true))) {
            assert_eq!(Logic::named(logic.to_string().as_bytes()), Some(logic));
        }
    }

    #[test]
    fn fragments_of_names_are_no_logics() {
        for name in ["", "QF_", "HO_", "A", "QF_A", "QF_AXLIA", "LIAUF", "QF_ERA", "HO_HORN", "DTDT", "qf_uf"]
        {
            assert_eq!(Logic::named(name.as_bytes()), None, "{name}");
        }
    }
}
