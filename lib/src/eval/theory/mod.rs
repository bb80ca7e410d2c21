//! The meanings of the theory symbols, with a file for each theory.

mod arithmetic;
mod bag;
mod bit_vector;
mod declared;
mod field;
mod float;
mod pseudo_boolean;
mod relation;
mod sequence;
mod string;
mod tuple;

pub use self::arithmetic::number;
pub use self::bag::{are_equal as are_equal_bags, is_member, of_distinct as bag};
pub use self::bit_vector::bits;
pub use self::declared::{Declared, Host, apply as apply_declared};
pub use self::field::element as field_element;
pub use self::float::floats;
pub use self::string::power;
use super::domain::{
    BitVector, Budget, Exhausted, FieldElement, Float, Integer, Real, Regex, RoundingMode, StringValue,
};
use super::value::{UnknownReason, Value};
use crate::ir::{Builtin, Head, Indices, SortConstructor, Term, Terms};

pub enum Outcome {
    Value(Value),
    /// The standard leaves the result open.
    Unspecified,
    /// It comes to this division of the first value by the others in turn, of which the next is zero.
    DivisionByZero(Builtin, Box<[Value]>),
    /// The symbol takes values of any sort, so it is the machine's to apply.
    Structural,
}

/// Why an application has no value.
enum Stop {
    Exhausted,
    /// An operand is not known.
    Operand,
    /// It depends on this value, which is not known.
    Unknown(Value),
    Unevaluated,
    Unspecified,
    DivisionByZero(Builtin, Box<[Value]>),
}

impl From<Exhausted> for Stop {
    fn from(_: Exhausted) -> Stop {
        Stop::Exhausted
    }
}

type Result<T = Value> = std::result::Result<T, Stop>;

/// What a value holds.
trait Domain: Clone + Into<Value> {
    fn of(value: &Value) -> Result<&Self>;
}

macro_rules! domains {
    ($($variant:ident $domain:ty,)*) => {$(
        impl Domain for $domain {
            #[inline(always)]
            fn of(value: &Value) -> Result<&Self> {
                if let Value::$variant(inner) = value { Ok(inner) } else { Err(Stop::Operand) }
            }
        }

        impl From<$domain> for Value {
            #[inline(always)]
            fn from(inner: $domain) -> Value {
                Value::$variant(inner)
            }
        }
    )*};
}

domains! {
    Bool bool,
    Integer Integer,
    Real Real,
    BitVector BitVector,
    Float Float,
    RoundingMode RoundingMode,
    String StringValue,
    Regex Regex,
    Field FieldElement,
}

#[derive(Clone, Copy)]
struct Operands<'a>(&'a [Value]);

impl<'a> Operands<'a> {
    #[inline(always)]
    fn get<T: Domain>(self, index: usize) -> Result<&'a T> {
        T::of(&self.0[index])
    }

    /// A symbol that associates to the left.
    #[inline(always)]
    fn fold<T: Domain>(
        self,
        mut operation: impl FnMut(&T, &T) -> std::result::Result<T, Exhausted>,
    ) -> Result {
        let mut result = operation(self.get(0)?, self.get(1)?)?;
        for operand in &self.0[2..] {
            result = operation(&result, T::of(operand)?)?;
        }
        Ok(result.into())
    }

    /// A chainable symbol. One false link decides it, whatever is unknown elsewhere.
    #[inline(always)]
    fn chain<T: Domain>(
        self,
        mut holds: impl FnMut(&T, &T) -> std::result::Result<bool, Exhausted>,
    ) -> Result {
        let (mut previous, mut is_known) = (None, true);
        for operand in self.0 {
            let Ok(operand) = T::of(operand) else {
                is_known = false;
                continue;
            };
            // The relations are transitive, so a link may pass over an unknown operand.
            if let Some(previous) = previous.replace(operand)
                && !holds(previous, operand)?
            {
                return Ok(false.into());
            }
        }
        if is_known { Ok(true.into()) } else { Err(Stop::Operand) }
    }
}

/// The value of a term that is a literal.
#[inline(always)]
pub fn literal(terms: &Terms, term: &Term, budget: &mut Budget) -> Option<Value> {
    Some(match term.head {
        Head::Number(text) => number(terms.text(text), term.sort, budget),
        Head::BitVector(text) => bits(terms.text(text), term.sort, budget),
        Head::String(text) => {
            StringValue::parse(terms.text(text), budget).map_or_else(Value::from, Value::String)
        }
        _ => return None,
    })
}

/// Applies a symbol to the values of all its arguments. `literals` are those of the code that it is in.
#[inline(always)]
pub fn apply(
    builtin: Builtin,
    indices: Indices,
    arguments: &[Value],
    literals: &[Value],
    budget: &mut Budget,
) -> Outcome {
    use Builtin::*;
    let operands = Operands(arguments);
    let result = match builtin {
        True => Ok(true.into()),
        False => Ok(false.into()),
        Not => operands.get(0).map(|operand: &bool| (!operand).into()),
        Xor => operands.fold(|left: &bool, right| Ok(left ^ right)),
        Implies | And | Or | Ite => unreachable!("they do not need all their arguments"),
        Equal | Distinct
            if let [left, right] = arguments
                && let Some(equal) = left.equals_at_once(right) =>
        {
            Ok((equal == (builtin == Equal)).into())
        }
        Equal | Distinct | Apply | Select | Store | ConstArray => return Outcome::Structural,
        RealPow | SqrtBelow | SqrtAbove => {
            Ok(UnknownReason::Other("Alt-Ergo's real powers and approximate roots are not evaluated").into())
        }
        Declared => unreachable!("code has another operator for it"),
        Divisible => arithmetic::is_divisible(operands, &literals[indices[0] as usize], budget),
        Sub | Neg | Add | Mul | Le | Lt | Ge | Gt | Div | Mod | Abs | Pow | RealDiv | RatDiv | RatToReal
        | ToRat | IsRat | ToReal | ImplicitToReal | ToInt | IsInt => {
            arithmetic::apply(builtin, operands, budget)
        }
        Extract | ZeroExtend | SignExtend | Repeat | RotateLeft | RotateRight | Concat | BvNot | BvAnd
        | BvOr | BvXor | BvNand | BvNor | BvXnor | BvComp | BvNeg | BvAdd | BvSub | BvMul | BvUdiv
        | BvUrem | BvSdiv | BvSrem | BvSmod | BvShl | BvLshr | BvAshr | BvUlt | BvUle | BvUgt | BvUge
        | BvSlt | BvSle | BvSgt | BvSge | BvNego | BvUaddo | BvSaddo | BvUsubo | BvSsubo | BvUmulo
        | BvSmulo | BvSdivo | UbvToInt | SbvToInt | IntToBv => {
            bit_vector::apply(builtin, indices, operands, budget)
        }
        Rne | Rna | Rtp | Rtn | Rtz | Fp | PlusInfinity | MinusInfinity | PlusZero | MinusZero | NaN
        | FpAbs | FpNeg | FpAdd | FpSub | FpMul | FpDiv | FpFma | FpSqrt | FpRem | FpRoundToIntegral
        | FpMin | FpMax | FpLeq | FpLt | FpGeq | FpGt | FpEq | FpIsNormal | FpIsSubnormal | FpIsZero
        | FpIsInfinite | FpIsNaN | FpIsNegative | FpIsPositive | RealToFp | BitsToFp | FpToFp | SbvToFp
        | UbvToFp | FpToUbv | FpToSbv | FpToReal => float::apply(builtin, indices, operands, budget),
        StrConcat | StrLen | StrLt | StrLe | StrAt | StrSubstr | StrPrefixOf | StrSuffixOf | StrContains
        | StrIndexOf | StrReplace | StrReplaceAll | StrReplaceRe | StrReplaceReAll | StrIsDigit
        | StrToCode | StrFromCode | StrToInt | StrFromInt | StrToRe | StrInRe | ReNone | ReAll
        | ReAllChar | ReConcat | ReUnion | ReInter | ReDiff | ReStar | RePlus | ReOpt | ReComp | ReRange
        | RePower | ReLoop => string::apply(builtin, indices, operands, budget),
    };
    match result {
        Ok(value) | Err(Stop::Unknown(value)) => Outcome::Value(value),
        Err(Stop::Unspecified) => Outcome::Unspecified,
        Err(Stop::DivisionByZero(division, operands)) => Outcome::DivisionByZero(division, operands),
        Err(Stop::Exhausted) => Outcome::Value(Exhausted.into()),
        Err(Stop::Operand | Stop::Unevaluated) => Outcome::Value(despite_unknown(builtin, arguments, budget)),
    }
}

/// The value of an application with an unknown operand, which may be decided all the same.
#[cold]
fn despite_unknown(builtin: Builtin, arguments: &[Value], budget: &mut Budget) -> Value {
    use Builtin::*;
    let absorbs = |operand: &&Value| match (builtin, operand) {
        (Mul, Value::Integer(number)) => number.is_zero(),
        (Mul, Value::Real(number)) => number.is_zero(),
        (BvMul | BvAnd, Value::BitVector(bits)) => bits.is_zero(),
        (BvOr, Value::BitVector(bits)) => bits.not(budget).is_ok_and(|inverse| inverse.is_zero()),
        _ => false,
    };
    if let Some(absorbing) = arguments.iter().find(absorbs) {
        return absorbing.clone();
    }
    match (builtin, arguments) {
        (_, [Value::Unknown(left), Value::Unknown(right)]) if left.is(right) => match builtin {
            Le | Ge | BvUle | BvUge | BvSle | BvSge | StrLe => true.into(),
            Xor | Lt | Gt | BvUlt | BvUgt | BvSlt | BvSgt | StrLt | FpLt | FpGt => false.into(),
            _ => left.consequence(),
        },
        _ => arguments.iter().find(|argument| argument.is_unknown()).unwrap_or(&arguments[0]).consequence(),
    }
}

/// The default value of a theory's sort that has no arguments.
pub fn default(sort: SortConstructor) -> Option<Value> {
    Some(match sort {
        SortConstructor::Bool => false.into(),
        SortConstructor::Int => Integer::from(0).into(),
        SortConstructor::Real | SortConstructor::Rat => Real::from(Integer::from(0)).into(),
        SortConstructor::String => StringValue::default().into(),
        SortConstructor::RegLan => Regex::none().into(),
        SortConstructor::RoundingMode => RoundingMode::Rne.into(),
        SortConstructor::BitVec(width) => BitVector::new(width, 0).into(),
        SortConstructor::Float(exponent, significand) => {
            Float::zero([exponent, significand].into(), false).into()
        }
        SortConstructor::FloatSynonym(..)
        | SortConstructor::Array
        | SortConstructor::Map
        | SortConstructor::Declared(_)
        | SortConstructor::Symbol(_)
        | SortConstructor::Alias(_)
        | SortConstructor::Parameter(_) => return None,
    })
}
