//! The fragments of arithmetic, which the logic declarations define by the shapes of terms.

use super::need::{Need, Needs};
use crate::ir::{Builtin, Sort};

/// As wide as what the other shapes hold, so that a shape is two words and stays in registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u64)]
pub enum Magnitude {
    Zero,
    NonZero,
    /// Of a decimal that is not zero and does not end in `.0`.
    Fractional,
}

/// What the fragments can tell of a term of sort Int or Real.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// `n`, `(- n)`, `d` or `(- d)`, and `(/ c n)`: the coefficients.
    Numeral(Magnitude),
    NegativeNumeral(Magnitude),
    Decimal(Magnitude),
    NegativeDecimal(Magnitude),
    Ratio(Magnitude),
    /// Any other quotient of these, as in `(/ 1.0 3.0)`, and a negated quotient.
    Quotient,
    NegativeQuotient,
    /// Any other term made of literals alone.
    Ground,
    /// A free constant or a variable. Reals that differ have different numbers, which RDL's sums need.
    Constant(u64),
    /// `(+ x ... x)`, with the number of x in the high half and how often it stands in the low.
    Multiple(u64),
    /// `(- x y)`
    Difference,
    /// `(- (+ x ... x) (+ y ... y))`
    ScaledDifference,
    /// Any other term whose top symbol is arithmetic's.
    Compound,
    /// A term whose top symbol is not.
    Foreign,
    /// In the body of a definition, a shape that depends on the arguments: see `definition`.
    Pending(u64),
}

use Shape::*;

/// The number of every integer constant.
pub const INTEGER: u32 = u32::MAX;
/// RDL has only flat sums. Nested ones count up to this, so that a chain of definitions makes few shapes.
const MAX_NESTED_SUM: u32 = 8;

impl Shape {
    #[inline(always)]
    pub fn constant(sort: Sort, number: u32) -> Shape {
        Constant(u64::from(if sort == Sort::INT { INTEGER } else { number }))
    }

    /// The shape of digits with no point.
    #[inline(always)]
    pub fn of_numeral(digits: &[u8]) -> Shape {
        Numeral(if digits.iter().all(|&digit| digit == b'0') { Magnitude::Zero } else { Magnitude::NonZero })
    }

    #[inline(always)]
    pub fn of_literal(digits: &[u8]) -> Shape {
        let is_zero = digits.iter().all(|digit| matches!(digit, b'0' | b'.'));
        let magnitude = if is_zero { Magnitude::Zero } else { Magnitude::NonZero };
        match digits.contains(&b'.') {
            true if is_zero || digits.ends_with(b".0") => Decimal(magnitude),
            true => Decimal(Magnitude::Fractional),
            false => Numeral(magnitude),
        }
    }

    fn is_integer_coefficient(self) -> bool {
        matches!(self, Numeral(_) | NegativeNumeral(_))
    }

    /// For a coefficient, whether it is zero.
    #[inline]
    pub fn coefficient(self) -> Option<Magnitude> {
        match self {
            Numeral(magnitude)
            | NegativeNumeral(magnitude)
            | Decimal(magnitude)
            | NegativeDecimal(magnitude)
            | Ratio(magnitude) => Some(magnitude),
            _ => None,
        }
    }

    #[inline]
    fn is_spelt_out(self) -> bool {
        matches!(self, Quotient | NegativeQuotient) || self.coefficient().is_some()
    }

    #[inline]
    fn is_ground(self) -> bool {
        self == Ground || self.is_spelt_out()
    }

    /// The number of the real constant that it is a sum of, and how often that stands in it.
    pub fn multiple(self) -> Option<(u32, u32)> {
        match self {
            Constant(id) if id as u32 != INTEGER => Some((id as u32, 1)),
            Multiple(both) => Some(((both >> 32) as u32, both as u32)),
            _ => None,
        }
    }

    /// The inverse of [`Self::multiple`].
    pub fn of_multiple(id: u32, count: u32) -> Shape {
        if count == 1 { Constant(id.into()) } else { Multiple(u64::from(id) << 32 | u64::from(count)) }
    }
}

#[inline(always)]
fn no_difference() -> Needs {
    Need::NotIdl | Need::NotUfIdl | Need::NotRdl
}

/// What an operator needs whatever its arguments are.
#[inline(always)]
pub fn always(builtin: Builtin) -> Needs {
    match builtin {
        Builtin::Add => Need::NotIdl.only(),
        Builtin::Neg => Need::NotUfIdl.only(),
        Builtin::RealDiv => Need::NotIdl | Need::NotUfIdl,
        Builtin::Mul => no_difference(),
        Builtin::Divisible => no_difference() | Need::BeyondCoefficients,
        Builtin::Div | Builtin::Mod | Builtin::Abs => {
            no_difference() | Need::AlmostLinear | Need::BeyondCoefficients
        }
        Builtin::Pow => no_difference() | Need::Power,
        Builtin::RealPow | Builtin::SqrtBelow | Builtin::SqrtAbove => no_difference() | Need::NonLinear,
        _ => Needs::NONE,
    }
}

/// The shape of an application whose arguments are numbers, and what those arguments make it need.
#[inline(always)]
pub fn apply(builtin: Builtin, arguments: &[Shape]) -> (Shape, Needs) {
    let other = || if arguments.iter().all(|argument| argument.is_ground()) { Ground } else { Compound };
    let adds_numerals = || {
        Needs::unless(
            arguments.iter().filter(|shape| !matches!(shape, Numeral(_))).count() <= 1,
            Need::NotUfIdl,
        )
    };
    let divides_by_constants = || {
        arguments[1..]
            .iter()
            .all(|divisor| divisor.is_ground() && divisor.coefficient() != Some(Magnitude::Zero))
    };
    match (builtin, arguments) {
        (Builtin::Le | Builtin::Lt | Builtin::Ge | Builtin::Gt | Builtin::Equal | Builtin::Distinct, _) => {
            (Foreign, atom(arguments))
        }
        (Builtin::Neg, &[Numeral(magnitude)]) => (NegativeNumeral(magnitude), Needs::NONE),
        (Builtin::Neg, &[Decimal(magnitude)]) => (NegativeDecimal(magnitude), no_difference()),
        (Builtin::Neg, [Ratio(_) | Quotient]) => (NegativeQuotient, no_difference()),
        (Builtin::Neg, _) => (other(), no_difference()),
        (Builtin::Sub, [Constant(_), Constant(_)]) => (Difference, Need::NotUfIdl.only()),
        (Builtin::Sub, &[Multiple(left), Multiple(right)]) if left as u32 == right as u32 => {
            (ScaledDifference, Need::NotIdl | Need::NotUfIdl)
        }
        (Builtin::Sub, _) => (other(), Need::NotIdl | Need::NotRdl | adds_numerals()),
        (Builtin::Add, _) => match sum_of_one_constant(arguments) {
            Some(multiple) => (multiple, adds_numerals()),
            None => (other(), adds_numerals() | Need::NotRdl),
        },
        (Builtin::Mul, [coefficient, factor] | [factor, coefficient])
            if coefficient.coefficient().is_some() && matches!(factor, Constant(_) | Foreign) =>
        {
            (Compound, Needs::unless(*factor != Foreign, Need::LinearOverTerms))
        }
        (Builtin::Mul, _) => (other(), product(arguments)),
        (
            Builtin::RealDiv,
            [Numeral(magnitude) | NegativeNumeral(magnitude), Numeral(Magnitude::NonZero)],
        ) => (Ratio(*magnitude), Needs::NONE),
        (Builtin::RealDiv | Builtin::Div | Builtin::Mod, _) if divides_by_constants() => {
            let is_spelt_out =
                matches!(arguments, [left, right] if left.is_spelt_out() && right.is_spelt_out());
            let shape = if builtin == Builtin::RealDiv && is_spelt_out { Quotient } else { other() };
            (shape, quotient(arguments))
        }
        (Builtin::RealDiv | Builtin::Div | Builtin::Mod, _) => (Compound, Need::NonLinear | Need::NotRdl),
        _ => (other(), Needs::NONE),
    }
}

/// What a product needs that is no coefficient times a constant or a foreign term.
fn product(factors: &[Shape]) -> Needs {
    let others = |is_number: fn(Shape) -> bool| factors.iter().filter(|&&factor| !is_number(factor)).count();
    if others(Shape::is_ground) > 1 {
        return Need::NonLinear.only();
    }
    let has_coefficient = factors.len() == 2 && others(|factor| factor.coefficient().is_some()) <= 1;
    Needs::unless(has_coefficient, Need::BeyondCoefficients)
        | Needs::unless(others(Shape::is_spelt_out) <= 1, Need::ComputedCoefficient)
        | Need::AlmostLinear
}

/// What a division by constants needs that is no coefficient. `(/ 1.0 3.0)` is taken for a slip of one.
fn quotient(operands: &[Shape]) -> Needs {
    Needs::unless(
        matches!(operands, [Decimal(Magnitude::Zero | Magnitude::NonZero), _]),
        Need::BeyondCoefficients,
    ) | Needs::unless(operands[1..].iter().all(|divisor| divisor.is_spelt_out()), Need::ComputedCoefficient)
        | Need::AlmostLinear
        | Need::NotRdl
}

#[inline(always)]
fn sum_of_one_constant(terms: &[Shape]) -> Option<Shape> {
    let (id, _) = terms[0].multiple()?;
    let add = |total: u32, term: &Shape| {
        term.multiple().filter(|&(other, _)| other == id).and_then(|(_, count)| total.checked_add(count))
    };
    let count = terms.iter().try_fold(0, add)?;
    (count as usize == terms.len() || count <= MAX_NESTED_SUM).then(|| Shape::of_multiple(id, count))
}

/// UFIDL restricts terms and not atoms, so it allows them all.
#[inline(always)]
fn atom(sides: &[Shape]) -> Needs {
    match sides {
        [Difference, bound] if bound.is_integer_coefficient() => Needs::NONE,
        [ScaledDifference, bound] if bound.is_integer_coefficient() => Need::NotIdl.only(),
        [Difference, Ratio(_)] => Need::NotIdl.only(),
        _ => Needs::unless(sides.iter().all(|side| matches!(side, Constant(_))), Need::NotIdl | Need::NotRdl),
    }
}
