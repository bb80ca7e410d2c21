//! The theory symbols that came with SMT-LIB 2.7, in the terms of 2.6.

use num_bigint::BigUint;

use super::Builder;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sort, TermId};

/// An expansion has a numeral for each bit, so its size is quadratic in the width.
const MAX_WIDTH: u32 = 1024;
const MAX_EXPONENT: usize = 1024;

/// A term that equals a power or a conversion between integers and bit-vectors, if there is one of bounded size.
/// Otherwise it is `term`.
pub fn expand(builder: &mut Builder, term: TermId) -> Result<TermId> {
    let (builtin, argument) = (builder.builtin_of(term), builder.arguments(term)[0]);
    if builtin == Some(Builtin::Pow) {
        let exponent =
            builder.digits(builder.arguments(term)[1]).and_then(|digits| lexical_core::parse(digits).ok());
        let Some(exponent) = exponent.filter(|&n: &usize| n <= MAX_EXPONENT) else { return Ok(term) };
        return builder.let_in(b"_x", argument, |builder, base| {
            let factors: Vec<TermId> = (0..exponent).map(|_| builder.mention(base)).collect();
            if exponent == 0 { Ok(builder.integer(1)) } else { builder.join(Builtin::Mul, &factors) }
        });
    }
    let width = builder.terms.sort(term).width().or(builder.terms.sort(argument).width());
    let Some(width) = width.filter(|&width| width <= MAX_WIDTH) else { return Ok(term) };
    builder.let_in(b"_x", argument, |builder, shared| match builtin {
        Some(Builtin::IntToBv) => bits_of(builder, shared, width),
        _ => value_of(builder, shared, width, builtin == Some(Builtin::SbvToInt)),
    })
}

fn weight(builder: &mut Builder, bit: u32) -> TermId {
    builder.integer(BigUint::from(1u8) << bit)
}

fn bit(builder: &mut Builder, literal: &[u8]) -> Result<TermId> {
    let literal = builder.terms.store_text(literal);
    builder.node_at(Head::BitVector(literal), Sort::bit_vector(1), &[])
}

/// The sum of the weights of the bits that are set.
fn value_of(builder: &mut Builder, vector: TermId, width: u32, is_signed: bool) -> Result<TermId> {
    let summand = |index| {
        let whole = builder.mention(vector);
        let sides =
            [builder.node(Head::Builtin(Builtin::Extract, [index; 2]), &[whole])?, bit(builder, b"#b1")?];
        let mut parts = [builder.apply(Builtin::Equal, &sides)?, weight(builder, index), builder.integer(0)];
        if is_signed && index == width - 1 {
            parts[1] = builder.apply(Builtin::Neg, &[parts[1]])?;
        }
        builder.apply(Builtin::Ite, &parts)
    };
    let summands: Vec<TermId> = (0..width).map(summand).collect::<Result<_>>()?;
    builder.join(Builtin::Add, &summands)
}

/// Bit k is set if the remainder by 2^(k+1), which is never negative, reaches 2^k.
fn bits_of(builder: &mut Builder, integer: TermId, width: u32) -> Result<TermId> {
    let nth = |builder: &mut Builder, index| {
        let operands = [builder.mention(integer), weight(builder, index + 1)];
        let sides = [builder.apply(Builtin::Mod, &operands)?, weight(builder, index)];
        let parts = [builder.apply(Builtin::Ge, &sides)?, bit(builder, b"#b1")?, bit(builder, b"#b0")?];
        builder.apply(Builtin::Ite, &parts)
    };
    let lowest = nth(builder, 0)?;
    (1..width).try_fold(lowest, |lower, index| {
        let higher = nth(builder, index)?;
        builder.apply(Builtin::Concat, &[higher, lower])
    })
}
