//! The axioms by which the theory ArraysEx is defined. None says that an index sort is large, or that an array
//! exists which `store` cannot make, so they hold of finite and of nested sorts too.

use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sort};
use crate::transform::Builder;

/// The sorts of the indices and of the elements.
fn start(builder: &mut Builder, array: Sort) -> (Sort, Sort) {
    builder.parameters = builder.signature.sorts.parameters_in(&[array]);
    let arguments = builder.signature.sorts.arguments(array);
    (arguments[0], arguments[1])
}

pub fn of_sort(builder: &mut Builder, array: Sort) -> Result<()> {
    let (index, element) = start(builder, array);
    let [a, b, i, j, e] = [(b"a", array), (b"b", array), (b"i", index), (b"j", index), (b"e", element)]
        .map(|(name, sort)| builder.variable(name, sort));
    let stored = builder.apply(Builtin::Store, &[a, i, e])?;
    let mut select = |array, index| builder.apply(Builtin::Select, &[array, index]);
    let [stored_i, stored_j, a_j, b_j] =
        [select(stored, i)?, select(stored, j)?, select(a, j)?, select(b, j)?];

    let is_read = builder.equal(stored_i, e)?;
    builder.assume("read_written", &[a, i, e], is_read)?;

    let (differ, is_kept) = (builder.apply(Builtin::Distinct, &[i, j])?, builder.equal(stored_j, a_j)?);
    let elsewhere = builder.implies(differ, is_kept)?;
    builder.assume("read_other", &[a, i, j, e], elsewhere)?;

    let agree = builder.equal(a_j, b_j)?;
    let (always_agree, are_equal) = (builder.bind(Head::Forall, &[j], agree)?, builder.equal(a, b)?);
    let extensionality = builder.implies(always_agree, are_equal)?;
    builder.assume("extensionality", &[a, b], extensionality)
}

/// For `(as const array)`.
pub fn constant(builder: &mut Builder, array: Sort) -> Result<()> {
    let (index, element) = start(builder, array);
    let (i, e) = (builder.variable(b"i", index), builder.variable(b"e", element));
    let constant = builder.node_at(Head::Builtin(Builtin::ConstArray, [0; 2]), array, &[e])?;
    let read = builder.apply(Builtin::Select, &[constant, i])?;
    let is_element = builder.equal(read, e)?;
    builder.assume("constant_array", &[e, i], is_element)
}
