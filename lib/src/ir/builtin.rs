//! The table of theory symbols. Typing, logic detection, evaluation and printing all start from it.

use super::Theory;

/// The numerals of an indexed symbol, as far as it has any. For one that [is spelt](Builtin::is_spelt), they say
/// where its identifier is among the text of the terms.
pub type Indices = [u32; 2];

/// What a place in a rank takes or gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum SortPattern {
    Bool,
    Int,
    Real,
    Str,
    Re,
    Rm,
    Rat,
    /// The one sort, of any kind, that all such places in the rank have.
    Same,
    /// Likewise, Int, Real or Rat.
    Num,
    /// Likewise, a bit-vector sort.
    Bv,
    /// Likewise, a floating-point sort.
    Fp,
    /// A bit-vector sort, whatever the other places have.
    AnyBv,
    /// `rank.rs` has the rule.
    Rule,
}

/// How a symbol of two arguments extends to more. Applications keep all their arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Fixed,
    Left,
    Right,
    Chainable,
    Pairwise,
}

/// Which scripts may use a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Since {
    V26,
    V27,
    /// Solvers have it, and no version of the standard does.
    Solvers,
    /// Only other languages have it.
    Never,
}

pub(super) struct Row {
    name: &'static str,
    indices: usize,
    theory: Theory,
    since: Since,
    pub(super) arguments: &'static [SortPattern],
    pub(super) associativity: Associativity,
    pub(super) result: SortPattern,
}

macro_rules! or_default {
    ($default:expr;) => {
        $default
    };
    ($default:expr; $given:expr) => {
        $given
    };
}

macro_rules! builtins {
    ($($theory:ident {$(
        $(#[$doc:meta])* $variant:ident $name:literal $([$indices:literal])?
        ($($argument:ident)*) $($associativity:ident)? -> $result:ident $(, $since:ident)?;
    )*})*) => {
        /// A theory symbol with its overloading resolved. `Add` and its like have their arguments' sort.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Builtin {
            $($(#[doc = concat!("`", $name, "`")] #[doc = ""] $(#[$doc])* $variant,)*)*
        }

        impl Builtin {
            /// Every operator.
            pub const ALL: &[Builtin] = &[$($(Builtin::$variant,)*)*];
        }

        pub(super) static TABLE: [Row; Builtin::ALL.len()] = [$($(Row {
            name: $name,
            indices: or_default!(0; $($indices)?),
            theory: Theory::$theory,
            since: or_default!(Since::V26; $(Since::$since)?),
            arguments: &[$(SortPattern::$argument),*],
            associativity: or_default!(Associativity::Fixed; $(Associativity::$associativity)?),
            result: SortPattern::$result,
        },)*)*];
    };
}

builtins! {
    Core {
        True "true" () -> Bool;
        False "false" () -> Bool;
        Not "not" (Bool) -> Bool;
        Implies "=>" (Bool Bool) Right -> Bool;
        And "and" (Bool Bool) Left -> Bool;
        Or "or" (Bool Bool) Left -> Bool;
        Xor "xor" (Bool Bool) Left -> Bool;
        Equal "=" (Same Same) Chainable -> Bool;
        Distinct "distinct" (Same Same) Pairwise -> Bool;
        Ite "ite" (Bool Same Same) -> Same;
    }
    HigherOrder {
        Apply "@" (Rule Rule) Left -> Rule, V27;
    }
    Arrays {
        Select "select" (Rule Rule) -> Rule;
        Store "store" (Rule Rule Rule) -> Rule;
        /// `((as const (Array I E)) e)`. Only the term's own sort tells the index sort.
        ConstArray "const" (Rule) -> Rule, Solvers;
    }
    Arithmetic {
        Sub "-" (Num Num) Left -> Num;
        Neg "-" (Num) -> Num;
        Add "+" (Num Num) Left -> Num;
        Mul "*" (Num Num) Left -> Num;
        Le "<=" (Num Num) Chainable -> Bool;
        Lt "<" (Num Num) Chainable -> Bool;
        Ge ">=" (Num Num) Chainable -> Bool;
        Gt ">" (Num Num) Chainable -> Bool;
    }
    Ints {
        /// Euclidean, as is `Mod`.
        Div "div" (Int Int) Left -> Int;
        Mod "mod" (Int Int) -> Int;
        Abs "abs" (Int) -> Int;
        Pow "**" (Int Int) -> Int, V27;
        /// The divisor may be of any size.
        Divisible "divisible" [1] (Int) -> Bool;
    }
    Reals {
        RealDiv "/" (Real Real) Left -> Real;
        RatDiv "$quotient" (Rat Rat) -> Rat, Never;
        RatToReal "$to_real" (Rat) -> Real, Never;
        /// Of an integer or a real. It is unspecified for an irrational. A rational literal is made with it.
        ToRat "$to_rat" (Num) -> Rat, Never;
        IsRat "$is_rat" (Real) -> Bool, Never;
        /// Alt-Ergo's, as are the next two. No target has them, and they are not evaluated.
        RealPow "$real_power" (Real Real) -> Real, Never;
        SqrtBelow "$sqrt_real_default" (Real) -> Real, Never;
        SqrtAbove "$sqrt_real_excess" (Real) -> Real, Never;
    }
    RealsInts {
        ToReal "to_real" (Int) -> Real;
        /// A `to_real` that the source left out.
        ImplicitToReal "to_real" (Int) -> Real;
        ToInt "to_int" (Real) -> Int;
        IsInt "is_int" (Real) -> Bool;
    }
    BitVectors {
        Extract "extract" [2] (Bv) -> Rule;
        ZeroExtend "zero_extend" [1] (Bv) -> Rule;
        SignExtend "sign_extend" [1] (Bv) -> Rule;
        Repeat "repeat" [1] (Bv) -> Rule;
        RotateLeft "rotate_left" [1] (Bv) -> Bv;
        RotateRight "rotate_right" [1] (Bv) -> Bv;
        Concat "concat" (AnyBv AnyBv) -> Rule;
        BvNot "bvnot" (Bv) -> Bv;
        BvAnd "bvand" (Bv Bv) Left -> Bv;
        BvOr "bvor" (Bv Bv) Left -> Bv;
        BvXor "bvxor" (Bv Bv) Left -> Bv;
        BvNand "bvnand" (Bv Bv) -> Bv;
        BvNor "bvnor" (Bv Bv) -> Bv;
        BvXnor "bvxnor" (Bv Bv) -> Bv;
        BvComp "bvcomp" (Bv Bv) -> Rule;
        BvNeg "bvneg" (Bv) -> Bv;
        BvAdd "bvadd" (Bv Bv) Left -> Bv;
        BvSub "bvsub" (Bv Bv) -> Bv;
        BvMul "bvmul" (Bv Bv) Left -> Bv;
        BvUdiv "bvudiv" (Bv Bv) -> Bv;
        BvUrem "bvurem" (Bv Bv) -> Bv;
        BvSdiv "bvsdiv" (Bv Bv) -> Bv;
        BvSrem "bvsrem" (Bv Bv) -> Bv;
        BvSmod "bvsmod" (Bv Bv) -> Bv;
        BvShl "bvshl" (Bv Bv) -> Bv;
        BvLshr "bvlshr" (Bv Bv) -> Bv;
        BvAshr "bvashr" (Bv Bv) -> Bv;
        BvUlt "bvult" (Bv Bv) -> Bool;
        BvUle "bvule" (Bv Bv) -> Bool;
        BvUgt "bvugt" (Bv Bv) -> Bool;
        BvUge "bvuge" (Bv Bv) -> Bool;
        BvSlt "bvslt" (Bv Bv) -> Bool;
        BvSle "bvsle" (Bv Bv) -> Bool;
        BvSgt "bvsgt" (Bv Bv) -> Bool;
        BvSge "bvsge" (Bv Bv) -> Bool;
        BvNego "bvnego" (Bv) -> Bool;
        BvUaddo "bvuaddo" (Bv Bv) -> Bool;
        BvSaddo "bvsaddo" (Bv Bv) -> Bool;
        BvUsubo "bvusubo" (Bv Bv) -> Bool;
        BvSsubo "bvssubo" (Bv Bv) -> Bool;
        BvUmulo "bvumulo" (Bv Bv) -> Bool;
        BvSmulo "bvsmulo" (Bv Bv) -> Bool;
        BvSdivo "bvsdivo" (Bv Bv) -> Bool;
    }
    BitVectorsInts {
        UbvToInt "ubv_to_int" (Bv) -> Int, V27;
        SbvToInt "sbv_to_int" (Bv) -> Int, V27;
        IntToBv "int_to_bv" [1] (Int) -> Rule, V27;
    }
    Floats {
        Rne "RNE" () -> Rm;
        Rna "RNA" () -> Rm;
        Rtp "RTP" () -> Rm;
        Rtn "RTN" () -> Rm;
        Rtz "RTZ" () -> Rm;
        Fp "fp" (AnyBv AnyBv AnyBv) -> Rule;
        PlusInfinity "+oo" [2] () -> Rule;
        MinusInfinity "-oo" [2] () -> Rule;
        PlusZero "+zero" [2] () -> Rule;
        MinusZero "-zero" [2] () -> Rule;
        NaN "NaN" [2] () -> Rule;
        FpAbs "fp.abs" (Fp) -> Fp;
        FpNeg "fp.neg" (Fp) -> Fp;
        FpAdd "fp.add" (Rm Fp Fp) -> Fp;
        FpSub "fp.sub" (Rm Fp Fp) -> Fp;
        FpMul "fp.mul" (Rm Fp Fp) -> Fp;
        FpDiv "fp.div" (Rm Fp Fp) -> Fp;
        FpFma "fp.fma" (Rm Fp Fp Fp) -> Fp;
        FpSqrt "fp.sqrt" (Rm Fp) -> Fp;
        FpRem "fp.rem" (Fp Fp) -> Fp;
        FpRoundToIntegral "fp.roundToIntegral" (Rm Fp) -> Fp;
        FpMin "fp.min" (Fp Fp) -> Fp;
        FpMax "fp.max" (Fp Fp) -> Fp;
        FpLeq "fp.leq" (Fp Fp) Chainable -> Bool;
        FpLt "fp.lt" (Fp Fp) Chainable -> Bool;
        FpGeq "fp.geq" (Fp Fp) Chainable -> Bool;
        FpGt "fp.gt" (Fp Fp) Chainable -> Bool;
        FpEq "fp.eq" (Fp Fp) Chainable -> Bool;
        FpIsNormal "fp.isNormal" (Fp) -> Bool;
        FpIsSubnormal "fp.isSubnormal" (Fp) -> Bool;
        FpIsZero "fp.isZero" (Fp) -> Bool;
        FpIsInfinite "fp.isInfinite" (Fp) -> Bool;
        FpIsNaN "fp.isNaN" (Fp) -> Bool;
        FpIsNegative "fp.isNegative" (Fp) -> Bool;
        FpIsPositive "fp.isPositive" (Fp) -> Bool;
        RealToFp "to_fp" [2] (Rm Real) -> Rule;
        BitsToFp "to_fp" [2] (Bv) -> Rule;
        FpToFp "to_fp" [2] (Rm Fp) -> Rule;
        SbvToFp "to_fp" [2] (Rm Bv) -> Rule;
        UbvToFp "to_fp_unsigned" [2] (Rm Bv) -> Rule;
        FpToUbv "fp.to_ubv" [1] (Rm Fp) -> Rule;
        FpToSbv "fp.to_sbv" [1] (Rm Fp) -> Rule;
        FpToReal "fp.to_real" (Fp) -> Real;
    }
    Strings {
        StrConcat "str.++" (Str Str) Left -> Str;
        StrLen "str.len" (Str) -> Int;
        StrLt "str.<" (Str Str) Chainable -> Bool;
        StrLe "str.<=" (Str Str) Chainable -> Bool;
        StrAt "str.at" (Str Int) -> Str;
        StrSubstr "str.substr" (Str Int Int) -> Str;
        StrPrefixOf "str.prefixof" (Str Str) -> Bool;
        StrSuffixOf "str.suffixof" (Str Str) -> Bool;
        StrContains "str.contains" (Str Str) -> Bool;
        StrIndexOf "str.indexof" (Str Str Int) -> Int;
        StrReplace "str.replace" (Str Str Str) -> Str;
        StrReplaceAll "str.replace_all" (Str Str Str) -> Str;
        StrReplaceRe "str.replace_re" (Str Re Str) -> Str;
        StrReplaceReAll "str.replace_re_all" (Str Re Str) -> Str;
        StrIsDigit "str.is_digit" (Str) -> Bool;
        StrToCode "str.to_code" (Str) -> Int;
        StrFromCode "str.from_code" (Int) -> Str;
        StrToInt "str.to_int" (Str) -> Int;
        StrFromInt "str.from_int" (Int) -> Str;
        StrToRe "str.to_re" (Str) -> Re;
        StrInRe "str.in_re" (Str Re) -> Bool;
        ReNone "re.none" () -> Re;
        ReAll "re.all" () -> Re;
        ReAllChar "re.allchar" () -> Re;
        ReConcat "re.++" (Re Re) Left -> Re;
        ReUnion "re.union" (Re Re) Left -> Re;
        ReInter "re.inter" (Re Re) Left -> Re;
        ReDiff "re.diff" (Re Re) Left -> Re;
        ReStar "re.*" (Re) -> Re;
        RePlus "re.+" (Re) -> Re;
        ReOpt "re.opt" (Re) -> Re;
        ReComp "re.comp" (Re) -> Re;
        ReRange "re.range" (Str Str) -> Re;
        RePower "re.^" [1] (Re) -> Re;
        ReLoop "re.loop" [2] (Re) -> Re;
    }
    Declared {
        /// Any function of a theory outside the standard. The term has its identifier.
        Declared "$declared" [1] () -> Rule, Never;
    }
}

const SYNONYMS: &[(&str, Builtin)] = &[
    ("roundNearestTiesToEven", Builtin::Rne),
    ("roundNearestTiesToAway", Builtin::Rna),
    ("roundTowardPositive", Builtin::Rtp),
    ("roundTowardNegative", Builtin::Rtn),
    ("roundTowardZero", Builtin::Rtz),
];

impl Builtin {
    #[inline(always)]
    pub(super) const fn row(self) -> &'static Row {
        &TABLE[self as usize]
    }

    /// Its name in SMT-LIB and in the stream, without indices.
    #[inline(always)]
    pub const fn name(self) -> &'static str {
        self.row().name
    }

    #[inline(always)]
    pub(crate) fn index_count(self) -> usize {
        self.row().indices
    }

    #[inline(always)]
    pub(crate) fn theory(self) -> Theory {
        self.row().theory
    }

    #[inline(always)]
    pub(crate) fn since(self) -> Since {
        self.row().since
    }

    /// The number of its arguments, or the least number unless its associativity is fixed.
    #[inline(always)]
    pub(crate) fn arity(self) -> usize {
        self.row().arguments.len()
    }

    #[inline(always)]
    pub(crate) fn associativity(self) -> Associativity {
        self.row().associativity
    }

    /// Whether a term holds its whole identifier as text, which leaves no limit on the size of an index.
    #[inline(always)]
    pub(crate) fn is_spelt(self) -> bool {
        matches!(self, Builtin::Divisible | Builtin::Declared)
    }

    /// The symbols that take no index, by name. Of those that share a name, the first stands for all.
    pub(crate) fn simple() -> impl Iterator<Item = (&'static str, Builtin)> {
        let rows = Builtin::ALL.iter().filter(|builtin| builtin.index_count() == 0);
        rows.map(|&builtin| (builtin.name(), builtin)).chain(SYNONYMS.iter().copied())
    }

    /// The first indexed symbol called `name`.
    #[inline]
    pub(crate) fn indexed(name: &[u8]) -> Option<Builtin> {
        // Starting at the most frequent saves going through the theories before it.
        let (rare, frequent) = Builtin::ALL.split_at(Builtin::Extract as usize);
        let is_it = |builtin: &Builtin| {
            builtin.index_count() > 0 && builtin.since() != Since::Never && builtin.name().as_bytes() == name
        };
        frequent.iter().chain(rare).copied().find(is_it)
    }
}
