//! What a statement may need of a logic, and what each logic allows.

use std::ops::{BitAnd, BitOr, BitOrAssign, Sub};

use crate::diagnostic::{Code, Mode};
use crate::ir::{Degree, Extension, Extensions, Logic, Theory};
use crate::syntax::Owner;

macro_rules! needs {
    ($($(#[$doc:meta])* $variant:ident,)*) => {
        /// Each is independent of the logic that the script declares.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Need {
            $($(#[$doc])* $variant,)*
            /// Declares a name that the theory has, and so needs a logic without it.
            Redeclares(Theory),
            /// One that has letters. Any other is a `DeclaredTheory`.
            Extension(Extension),
        }

        const SIMPLE: &[Need] = &[$(Need::$variant,)*];

        impl Need {
            /// The set of this need alone.
            #[inline(always)]
            pub fn only(self) -> Needs {
                enum Index {
                    $($variant,)*
                }
                Needs(1 << match self {
                    $(Need::$variant => Index::$variant as usize,)*
                    Need::Redeclares(theory) => SIMPLE.len() + theory as usize,
                    Need::Extension(extension) => SIMPLE.len() + Theory::ALL.len() + extension as usize,
                })
            }
        }
    };
}

needs! {
    Quantifier,
    FreeSort,
    FreeFunction,
    Datatypes,
    HigherOrder,
    Arrays,
    BitVectors,
    /// The sort, which FloatingPoint has too.
    BitVectorSort,
    /// With `#`, which FloatingPoint has too.
    BitVectorLiteral,
    Floats,
    Strings,
    DeclaredTheory,
    /// The sort, which Strings has too. Without this need, every integer in a script is made of numerals.
    IntSort,
    /// The sort, which FloatingPoint has too.
    RealSort,
    Ints,
    Reals,
    RealsInts,
    Power,
    /// This and the next two read as well in Reals, where numerals are reals, if all integers are numerals.
    IntNumeral,
    /// An operator that Ints and Reals share, on integers.
    IntOperator,
    ImplicitToReal,
    /// A numeral that was read as a real, which it is only without Ints.
    RealNumeral,
    IntIntArray,
    /// `(Array Int Real)` or `(Array Int (Array Int Real))`.
    IntRealArray,
    BitVectorArray,
    OtherArray,
    NonLinear,
    /// Arithmetic that no coefficient times one term amounts to, such as `mod`. It comes with the next need, but
    /// for `divisible`. Only a policy that forbids `Case::BeyondCoefficients` refuses it.
    BeyondCoefficients,
    /// Linear to a solver, and by neither definition of the standard.
    AlmostLinear,
    /// A coefficient times a term whose top symbol is not arithmetic's: linear as AUFLIA defines it.
    LinearOverTerms,
    NotIdl,
    NotUfIdl,
    NotRdl,
    /// Every logic allows this and the next two, and some solvers do not.
    Recursion,
    ConstantArray,
    /// A factor or a divisor such as `(+ 1 2)`, whose value takes more than a sign and a quotient to write.
    ComputedCoefficient,
    /// The script sets the logic `HORN` or has z3's rules. Every logic allows it, and `HORN` is then preferred.
    MeantAsHorn,
    /// The script sets a logic that starts with `HO_`. Every logic allows it, and `HO_ALL` then stands for `ALL`.
    MeantAsHigherOrder,
    /// It is looked for only once a script is meant as Horn clauses.
    NotHorn,
    /// Only `ALL` is sure to admit whatever the command does.
    UncheckedCommand,
}

const _: () = assert!(SIMPLE.len() + Theory::ALL.len() + Extension::LETTERED.len() <= u64::BITS as usize);

impl Need {
    /// That of a sort or function of a theory outside the standard. A user's theory is no extension.
    pub fn of_declared(source: Option<(Extension, Owner)>) -> Needs {
        match source {
            // Letters are cvc5's, and stand for what it has.
            None | Some((_, Owner::Z3)) => Need::DeclaredTheory.only(),
            Some((it @ Extension::Transcendentals, _)) => Need::Extension(it) | Need::Reals | Need::NonLinear,
            // cvc5 reasons about the sizes of sets in linear arithmetic.
            Some((it @ Extension::Sets, _)) => {
                Need::Extension(it) | Need::NotIdl | Need::NotUfIdl | Need::NotRdl
            }
            Some((it, _)) if Extension::LETTERED.contains(&it) => Need::Extension(it).only(),
            Some(_) => Need::DeclaredTheory.only(),
        }
    }

    /// Every need, the most telling first.
    pub fn all() -> impl Iterator<Item = Need> {
        let extensions = Extension::LETTERED.iter().copied().map(Need::Extension);
        Theory::ALL.into_iter().map(Need::Redeclares).chain(extensions).chain(SIMPLE.iter().copied())
    }

    /// The code of the error when a logic does not allow it.
    pub fn code(self) -> Code {
        use Need::*;
        match self {
            Quantifier => Code::ForbiddenQuantifier,
            FreeSort | FreeFunction | Datatypes => Code::IllegalDeclaration,
            IntIntArray | IntRealArray | BitVectorArray | OtherArray => Code::ForbiddenArraySort,
            NonLinear | BeyondCoefficients | NotIdl | NotUfIdl | NotRdl => Code::ForbiddenArithmetic,
            AlmostLinear | LinearOverTerms => Code::AlmostLinear,
            Redeclares(_) => Code::ReservedName,
            NotHorn => Code::NotHorn,
            _ => Code::ForbiddenTheory,
        }
    }

    /// Completes a sentence whose subject is what has this need.
    pub fn predicate(self) -> String {
        use Need::*;
        let theory = match self {
            HigherOrder => Theory::HigherOrder,
            Arrays => Theory::Arrays,
            BitVectors | BitVectorSort | BitVectorLiteral => Theory::BitVectors,
            Floats => Theory::Floats,
            Strings => Theory::Strings,
            DeclaredTheory => Theory::Declared,
            Ints | IntSort | IntOperator => Theory::Ints,
            Reals | RealSort => Theory::Reals,
            IntNumeral => Theory::Arithmetic,
            RealsInts | ImplicitToReal => Theory::RealsInts,
            Redeclares(theory) => return format!("takes a name of {}", theory.name()),
            Extension(it) => return format!("needs the theory {} of cvc5", it.letters()),
            MeantAsHorn => return "is meant as Horn clauses".into(),
            MeantAsHigherOrder => return "is meant as higher-order".into(),
            NotHorn => return "does not have the shape of a Horn clause".into(),
            UncheckedCommand => return "is not checked".into(),
            Quantifier => return "is a quantifier".into(),
            FreeSort => return "is a free sort".into(),
            FreeFunction => return "is a free function".into(),
            Datatypes => return "is a datatype".into(),
            Power => return "is exponentiation".into(),
            RealNumeral => return "is a numeral read as a real".into(),
            IntIntArray => return "has arrays from Int to Int".into(),
            IntRealArray => return "has arrays from Int to Real".into(),
            BitVectorArray => return "has arrays of bit-vectors".into(),
            OtherArray => return "has arrays that QF_ABV, AUFLIA and AUFLIRA exclude".into(),
            NonLinear => return "is non-linear".into(),
            BeyondCoefficients => return "is neither a coefficient nor one times a term".into(),
            Recursion => return "is defined recursively".into(),
            ConstantArray => return "is a constant array".into(),
            ComputedCoefficient => return "has a coefficient that must be computed".into(),
            AlmostLinear => return "is not linear as the standard defines it".into(),
            LinearOverTerms => return "has a coefficient on a term that is not a constant".into(),
            NotIdl | NotUfIdl | NotRdl => return "goes beyond difference logic".into(),
        };
        format!("needs {}", theory.name())
    }

    /// The rule that a term with this need breaks, where that is not plain.
    pub fn rule(self) -> Option<&'static str> {
        Some(match self {
            Need::NonLinear | Need::BeyondCoefficients | Need::AlmostLinear | Need::LinearOverTerms => {
                "a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`"
            }
            Need::NotIdl => {
                "an atom of IDL is `(op x y)` or `(op (- x y) n)`, for constants x and y and a numeral n or its negation"
            }
            Need::NotHorn => {
                "every declared function is a predicate, and a clause is `(forall (...) (=> tail head))`, where the tail \
                 is a conjunction of predicates and constraints, and the head is a predicate or `false`"
            }
            Need::NotUfIdl => "UFIDL has only `+` and binary `-`, with a numeral on one side",
            Need::NotRdl => {
                "an atom of RDL is `(op x y)` or `(op (- x y) c)`, for constants x and y, where c is `n`, `(- n)` or `(/ c n)`"
            }
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Needs(u64);

impl Needs {
    pub const NONE: Needs = Needs(0);
    pub const EVERY: Needs = Needs(u64::MAX);

    #[inline(always)]
    pub fn unless(holds: bool, needs: impl Into<Needs>) -> Needs {
        if holds { Needs::NONE } else { needs.into() }
    }

    #[inline(always)]
    pub fn has(self, need: Need) -> bool {
        self.0 & need.only().0 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Need> {
        Need::all().filter(move |&need| self.has(need))
    }

    pub fn extensions(self) -> Extensions {
        Extensions::select(|extension| self.has(Need::Extension(extension)))
    }

    /// Without those that a larger logic can lose: what is left, some logic always allows.
    pub fn monotone(self) -> Needs {
        Theory::ALL
            .into_iter()
            .fold(self - Need::RealNumeral.only(), |needs, theory| needs - Need::Redeclares(theory).only())
    }

    /// Those of these needs that `logic` does not meet, when it is read as `mode` reads it.
    pub fn unmet(self, logic: Logic, mode: Mode) -> Needs {
        self - Needs::allowed(logic, mode, !self.has(Need::IntSort))
    }

    /// Those of these needs that each ask for one part of a name, which `logic` lacks. They are among the
    /// [unmet](Self::unmet) ones, and far quicker to find.
    #[inline(always)]
    pub fn lacking_parts(self, logic: Logic) -> Needs {
        self & (Needs::unless(logic.quantifiers, Need::Quantifier)
            | Needs::unless(logic.free_symbols, Need::FreeFunction)
            | Needs::unless(logic.datatypes, Need::Datatypes)
            | Needs::unless(logic.higher_order, Need::HigherOrder)
            | Needs::unless(logic.arrays, Need::Arrays)
            | Needs::unless(logic.bit_vectors, Need::BitVectors)
            | Needs::unless(logic.floats, Need::Floats)
            | Needs::unless(logic.strings, Need::Strings)
            | Needs::unless(logic.numbers.ints, Need::Ints)
            | Needs::unless(logic.numbers.reals, Need::Reals)
            | Needs::unless(logic.numbers.ints || logic.numbers.reals, Need::IntOperator)
            | Needs::unless(logic.numbers.ints || logic.strings, Need::IntSort)
            | Needs::unless(logic.numbers.reals || logic.floats, Need::RealSort)
            | Needs::unless(logic.degree == Degree::Exponential, Need::Power)
            | Needs::unless(!matches!(logic.degree, Degree::Difference | Degree::Linear), Need::NonLinear))
    }

    /// What `logic` allows. The official logics are as their declarations say, and the rest follow the
    /// naming scheme, with ALIA linear as AUFLIA is. Every logic allows a need that has no rule.
    pub fn allowed(logic: Logic, mode: Mode, integers_are_numerals: bool) -> Needs {
        let (ints, reals, is_lenient) = (logic.numbers.ints, logic.numbers.reals, mode == Mode::Lenient);
        let reread = logic.has_real_numerals() && integers_are_numerals;
        let is_first_order = !logic.higher_order;
        let has_only =
            |arithmetic| is_first_order && !logic.has_other_theories() && logic.arithmetic() == arithmetic;
        let is_alia = logic.arrays && has_only("LIA");
        let is_auflia = is_alia && logic.free_symbols;
        let is_auflira = logic.arrays && logic.free_symbols && has_only("LIRA");
        let is_ufidl = !logic.arrays && logic.free_symbols && has_only("IDL");
        let is_qf_abv = is_first_order
            && !logic.quantifiers
            && logic.bit_vectors
            && !Logic { bit_vectors: false, ..logic }.has_other_theories()
            && logic.degree == Degree::None;
        let (is_difference, is_linear) = (logic.degree == Degree::Difference, logic.degree == Degree::Linear);
        let is_unrestricted = !is_difference && !is_linear;
        let rules = [
            (Need::FreeSort, logic.free_symbols || (logic.arrays && !logic.has_more_than_arrays())),
            (Need::BitVectorSort, logic.bit_vectors || logic.floats),
            (Need::BitVectorLiteral, logic.bit_vectors || logic.floats),
            (Need::DeclaredTheory, logic.has(Theory::Declared)),
            (Need::UncheckedCommand, logic.has(Theory::Declared)),
            (Need::NotHorn, logic != Logic::HORN),
            (Need::RealsInts, ints && reals),
            (Need::IntNumeral, ints || reread || (logic.strings && !reals)),
            (Need::IntOperator, ints || reread),
            (Need::ImplicitToReal, (ints && reals) || reread),
            (Need::RealNumeral, reals && (!ints || is_lenient)),
            (Need::IntIntArray, !is_qf_abv && !is_auflira),
            (Need::IntRealArray, !is_qf_abv && !is_auflia),
            (Need::BitVectorArray, !is_auflia && !is_auflira),
            (Need::OtherArray, !is_qf_abv && !is_auflia && !is_auflira),
            (Need::AlmostLinear, is_unrestricted || (is_linear && is_lenient)),
            (Need::LinearOverTerms, is_unrestricted || is_alia || (is_linear && is_lenient)),
            (Need::NotIdl, !(is_difference && ints) || is_ufidl),
            (Need::NotUfIdl, !is_ufidl),
            (Need::NotRdl, !(is_difference && reals)),
        ];
        let names = Theory::ALL.map(|theory| (Need::Redeclares(theory), is_lenient || !logic.has(theory)));
        let extensions = Extension::LETTERED.iter().map(|&it| (Need::Extension(it), logic.has_extension(it)));
        let refuse = |allowed: Needs, (need, holds): (Need, bool)| allowed - Needs::unless(holds, need);
        rules
            .into_iter()
            .chain(names)
            .chain(extensions)
            .fold(Needs::EVERY - Needs::EVERY.lacking_parts(logic), refuse)
    }
}

impl From<Need> for Needs {
    #[inline(always)]
    fn from(need: Need) -> Needs {
        need.only()
    }
}

impl<T: Into<Needs>> BitOr<T> for Needs {
    type Output = Needs;

    #[inline(always)]
    fn bitor(self, other: T) -> Needs {
        Needs(self.0 | other.into().0)
    }
}

impl BitOr for Need {
    type Output = Needs;

    #[inline(always)]
    fn bitor(self, other: Need) -> Needs {
        self.only() | other
    }
}

impl<T: Into<Needs>> BitOrAssign<T> for Needs {
    #[inline(always)]
    fn bitor_assign(&mut self, other: T) {
        *self = *self | other;
    }
}

impl BitAnd for Needs {
    type Output = Needs;

    fn bitand(self, other: Needs) -> Needs {
        Needs(self.0 & other.0)
    }
}

impl Sub for Needs {
    type Output = Needs;

    #[inline(always)]
    fn sub(self, other: Needs) -> Needs {
        Needs(self.0 & !other.0)
    }
}
