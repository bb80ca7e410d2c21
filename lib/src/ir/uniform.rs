//! Ranks whose places are all alike, which most theory symbols have and which are quick to check.

use super::builtin::{Row, SortPattern, TABLE};
use super::{Associativity, Builtin, Sort};

#[derive(Clone, Copy)]
struct Uniform {
    /// The union of the [`Sort::class`] of the sorts that fit. It is empty for any other rank.
    classes: u16,
    /// Unless it is that of the arguments.
    result: Option<Sort>,
    is_variadic: bool,
    arity: u32,
}

impl Uniform {
    const fn of(row: &Row) -> Uniform {
        let (pattern, is_alike) = match *row.arguments {
            [pattern] => (pattern, true),
            [pattern, other] => (pattern, pattern as u8 == other as u8),
            _ => (SortPattern::Rule, false),
        };
        let classes = match (pattern, pattern.sort()) {
            _ if !is_alike || (row.result.sort().is_none() && row.result as u8 != pattern as u8) => 0,
            (_, Some(sort)) => sort.class(),
            (SortPattern::Same, _) => u16::MAX,
            (SortPattern::Num, _) => Sort::INT.class() | Sort::REAL.class() | Sort::RAT.class(),
            (SortPattern::Bv, _) => Sort::bit_vector(1).class(),
            _ => 0,
        };
        let is_variadic = !matches!(row.associativity, Associativity::Fixed);
        Uniform { classes, result: row.result.sort(), is_variadic, arity: row.arguments.len() as u32 }
    }
}

static UNIFORM: [Uniform; Builtin::ALL.len()] = {
    let mut table = [Uniform::of(&TABLE[0]); Builtin::ALL.len()];
    let mut index = 0;
    while index < table.len() {
        table[index] = Uniform::of(&TABLE[index]);
        index += 1;
    }
    table
};

/// The sort of an application whose arguments fit such a rank. None does not mean that it is ill-sorted.
#[inline(always)]
pub(super) fn result<T>(builtin: Builtin, arguments: &[T], sort_of: impl Fn(&T) -> Sort) -> Option<Sort> {
    let (rank, (first, others)) = (UNIFORM[builtin as usize], arguments.split_first()?);
    let (sort, arity) = (sort_of(first), rank.arity as usize);
    let fits = rank.classes & sort.class() != 0
        && (arguments.len() == arity || (rank.is_variadic && arguments.len() > arity))
        && others.iter().all(|other| sort_of(other) == sort);
    fits.then(|| rank.result.unwrap_or(sort))
}
