//! The sort of a theory symbol's application.

use super::builtin::SortPattern;
use super::{
    Associativity, Builtin, Indices, MAX_WIDTH, Sort, SortConstructor, Sorts, TermId, Terms, uniform,
};
use crate::diagnostic::{Code, Diagnostic};

/// What an argument should have been.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Sort(Sort),
    /// The sort of the argument with this index.
    Like(usize),
    /// Any sort of a kind, in words.
    Kind(&'static str),
}

#[derive(Debug)]
pub enum RankError {
    Arity,
    Argument(usize, Expected),
    /// An index out of range, or a limit. It has no place yet.
    Other(Diagnostic),
}

impl From<Diagnostic> for RankError {
    fn from(diagnostic: Diagnostic) -> RankError {
        RankError::Other(diagnostic)
    }
}

const BIT_VECTOR: Expected = Expected::Kind("a bit-vector");

impl SortPattern {
    #[inline(always)]
    pub(super) const fn sort(self) -> Option<Sort> {
        static SORTS: [Sort; 7] =
            [Sort::BOOL, Sort::INT, Sort::REAL, Sort::STRING, Sort::REG_LAN, Sort::ROUNDING_MODE, Sort::RAT];
        if (self as usize) < SORTS.len() { Some(SORTS[self as usize]) } else { None }
    }
}

impl Builtin {
    /// The symbol of the same name that fits `arguments`, where a name stands for several.
    #[inline(always)]
    pub(crate) fn overload<T>(self, arguments: &[T], sort_of: impl Fn(&T) -> Sort, sorts: &Sorts) -> Builtin {
        match (self, arguments) {
            (Builtin::Sub, [_]) => Builtin::Neg,
            (Builtin::RealToFp, [_]) => Builtin::BitsToFp,
            (Builtin::RealToFp, [_, source]) => match sorts.constructor(sort_of(source)) {
                SortConstructor::Float(..) => Builtin::FpToFp,
                SortConstructor::BitVec(_) => Builtin::SbvToFp,
                _ => self,
            },
            _ => self,
        }
    }

    /// The canonical sort of its application to `arguments`.
    #[inline(always)]
    pub(crate) fn result(
        self,
        indices: Indices,
        arguments: &[TermId],
        terms: &Terms,
        sorts: &mut Sorts,
    ) -> Result<Sort, RankError> {
        self.result_of(indices, arguments, |&term| terms.sort(term), sorts)
    }

    /// Like [`Self::result`], for anything that has a `sort`.
    #[inline(always)]
    pub(crate) fn result_of<T>(
        self,
        indices: Indices,
        arguments: &[T],
        sort: impl Fn(&T) -> Sort + Copy,
        sorts: &mut Sorts,
    ) -> Result<Sort, RankError> {
        if let Some(sort) = uniform::result(self, arguments, sort) {
            return Ok(sort);
        }
        match (self, arguments) {
            (Builtin::Ite, [condition, then, other])
                if sort(condition) == Sort::BOOL && sort(then) == sort(other) =>
            {
                Ok(sort(then))
            }
            _ => self.result_by_patterns(indices, arguments, sort, sorts),
        }
    }

    #[inline(never)]
    fn result_by_patterns<T>(
        self,
        indices: Indices,
        arguments: &[T],
        sort_of: impl Fn(&T) -> Sort,
        sorts: &mut Sorts,
    ) -> Result<Sort, RankError> {
        let row = self.row();
        let patterns = row.arguments;
        if arguments.len() != patterns.len()
            && (arguments.len() < patterns.len() || self.associativity() == Associativity::Fixed)
        {
            return Err(RankError::Arity);
        }
        let mut shared: Option<(usize, Sort)> = None;
        for (index, argument) in arguments.iter().enumerate() {
            let (pattern, sort) = (patterns[index.min(patterns.len() - 1)], sort_of(argument));
            let expected = match (pattern.sort(), pattern, shared) {
                (Some(fixed), ..) if fixed == sort => continue,
                (Some(fixed), ..) => Expected::Sort(fixed),
                (_, SortPattern::Rule, _) => continue,
                (_, SortPattern::AnyBv, _) if sort.width().is_some() => continue,
                (_, SortPattern::AnyBv, _) => BIT_VECTOR,
                (.., Some((_, first))) if first == sort => continue,
                (.., Some((first, _))) => Expected::Like(first),
                (_, SortPattern::Num, _) if !sort.is_numeric() => Expected::Kind("a number"),
                (_, SortPattern::Bv, _) if sort.width().is_none() => BIT_VECTOR,
                (_, SortPattern::Fp, _) if !matches!(sorts.constructor(sort), SortConstructor::Float(..)) => {
                    Expected::Kind("a floating-point number")
                }
                _ => {
                    shared = Some((index, sort));
                    continue;
                }
            };
            return Err(RankError::Argument(index, expected));
        }
        match (row.result.sort(), shared) {
            (Some(fixed), _) => Ok(fixed),
            (_, Some((_, sort))) if row.result != SortPattern::Rule => Ok(sort),
            _ => Application { count: arguments.len(), sort: |index| sort_of(&arguments[index]) }
                .rule(self, indices, sorts),
        }
    }
}

/// Arguments that fit the table's part of the rank.
struct Application<F> {
    count: usize,
    sort: F,
}

impl<F: Fn(usize) -> Sort> Application<F> {
    fn sort(&self, index: usize) -> Sort {
        (self.sort)(index)
    }

    fn width(&self, index: usize) -> u64 {
        self.sort(index).width().unwrap_or(0).into()
    }

    fn expect(&self, index: usize, sort: Sort) -> Result<(), RankError> {
        if self.sort(index) == sort { Ok(()) } else { Err(RankError::Argument(index, Expected::Sort(sort))) }
    }

    fn rule(&self, builtin: Builtin, indices: Indices, sorts: &mut Sorts) -> Result<Sort, RankError> {
        let [i, j] = indices.map(u64::from);
        Ok(match builtin {
            Builtin::Apply => (1..self.count).try_fold(self.sort(0), |map, index| {
                let no_map = if index == 1 {
                    RankError::Argument(0, Expected::Kind("a map"))
                } else {
                    RankError::Arity
                };
                let (domain, range) = sorts.pair(SortConstructor::Map, map).ok_or(no_map)?;
                self.expect(index, domain).map(|()| range)
            })?,
            Builtin::Select | Builtin::Store => {
                let no_array = RankError::Argument(0, Expected::Kind("an array"));
                let (index, element) = sorts.pair(SortConstructor::Array, self.sort(0)).ok_or(no_array)?;
                self.expect(1, index)?;
                if builtin == Builtin::Select {
                    element
                } else {
                    self.expect(2, element).map(|()| self.sort(0))?
                }
            }
            Builtin::ConstArray => {
                let message = "`const` needs the sort of its array, as in `((as const (Array Int Int)) 0)`";
                return Err(Diagnostic::new(Code::AmbiguousSymbol, message).into());
            }
            Builtin::Extract if j > i || i >= self.width(0) => {
                let message = format!(
                    "cannot extract bits {i} down to {j} from a bit-vector of width {}",
                    self.width(0)
                );
                return Err(Diagnostic::new(Code::BadIndex, message).into());
            }
            Builtin::Extract => Sort::of_width(i - j + 1)?,
            Builtin::ZeroExtend | Builtin::SignExtend => Sort::of_width(self.width(0) + i)?,
            Builtin::Repeat => Sort::of_width(self.width(0) * i)?,
            Builtin::Concat => Sort::of_width(self.width(0) + self.width(1))?,
            Builtin::BvComp => Sort::bit_vector(1),
            Builtin::IntToBv | Builtin::FpToUbv | Builtin::FpToSbv => Sort::of_width(i)?,
            Builtin::Fp => {
                self.expect(0, Sort::bit_vector(1))?;
                sorts.float(self.width(1), self.width(2) + 1)?
            }
            Builtin::BitsToFp => {
                let float = sorts.float(i, j)?;
                self.expect(0, Sort::of_width(i + j)?).map(|()| float)?
            }
            // The special values, and the other conversions to a format.
            _ => sorts.float(i, j)?,
        })
    }
}

fn too_wide(what: &str) -> Diagnostic {
    Diagnostic::new(Code::LimitReached, format!("{what} has more than {MAX_WIDTH} bits"))
}

impl Sort {
    /// The bit-vector sort, if there is one of that width.
    #[inline]
    pub(crate) fn of_width(width: u64) -> Result<Sort, Diagnostic> {
        match u32::try_from(width) {
            Ok(0) => Err(Diagnostic::new(Code::BadIndex, "a bit-vector has at least one bit")),
            Ok(width @ ..=MAX_WIDTH) => Ok(Sort::bit_vector(width)),
            _ => Err(too_wide("this bit-vector")),
        }
    }
}

impl Sorts {
    /// The floating-point sort, if there is one of that format.
    pub fn float(&mut self, exponent: u64, significand: u64) -> Result<Sort, Diagnostic> {
        if exponent < 2 || significand < 2 {
            let message = format!(
                "a floating-point format has at least 2 bits of exponent and 2 of significand, not {exponent} and {significand}"
            );
            return Err(Diagnostic::new(Code::BadIndex, message));
        }
        if exponent + significand > MAX_WIDTH.into() {
            return Err(too_wide("this floating-point format"));
        }
        self.apply(SortConstructor::Float(exponent as u32, significand as u32), &[])
    }
}
