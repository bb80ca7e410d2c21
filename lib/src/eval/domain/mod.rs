//! The exact values of the theories, with their operations.
//! One that only abbreviates others, such as `bvnand`, is spelt out in `theory`.
//!
//! - An operation whose cost depends on its operands takes a [`Budget`], and charges it before it allocates.
//! - A result that the standard leaves unspecified is `None`.
//! - Operands have the sorts that typing demands: equal widths, equal formats, indices in range.
//! - Cloning is cheap. `Eq` and `Hash` are the `=` of SMT-LIB, unless a type says otherwise.
//! - `Display` is for messages. It writes SMT-LIB, but only describes a number that is too long to convert.

mod bit_vector;
mod budget;
mod field;
mod float;
mod integer;
mod rational;
mod real;
mod regex;
mod string;

pub use bit_vector::BitVector;
pub use budget::{Budget, Exhausted};
pub use field::FieldElement;
pub use float::{Float, Format, RoundingMode};
pub use integer::Integer;
pub use rational::Rational;
pub use real::Real;
pub use regex::Regex;
pub use string::StringValue;

/// The result of an operation that takes a budget.
type Outcome<T> = Result<T, Exhausted>;

/// Numbers of more bits than this are described rather than written out.
const MAX_SHOWN_BITS: u64 = 1 << 16;
