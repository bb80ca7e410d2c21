//! The axioms by which the theory ArraysEx is defined. None says that an index sort is large, or that an array
//! exists which `store` cannot make, so they hold of finite and of nested sorts too.

use crate::ir::{Builtin, Sort, Sorts, Terms};
use crate::transform::formulas::Formulas;

fn start(array: Sort, sorts: &Sorts) -> (Formulas, Sort, Sort) {
    let arguments = sorts.arguments(array);
    (Formulas::new(Terms::default(), &sorts.parameters_in(&[array])), arguments[0], arguments[1])
}

pub fn of_sort(array: Sort, sorts: &Sorts) -> Formulas {
    let (mut formulas, index, element) = start(array, sorts);
    let [a, b, i, j, e] = [(b"a", array), (b"b", array), (b"i", index), (b"j", index), (b"e", element)]
        .map(|(name, sort)| formulas.variable(name, sort));
    let stored = formulas.builtin(Builtin::Store, array, &[a, i, e]);
    let [stored_i, stored_j, a_j, b_j] = [[stored, i], [stored, j], [a, j], [b, j]]
        .map(|arguments| formulas.builtin(Builtin::Select, element, &arguments));

    let is_read = formulas.equal(stored_i, e);
    formulas.assume_for_all("read_written", &[a, i, e], is_read);

    let (differ, is_kept) = (formulas.formula(Builtin::Distinct, &[i, j]), formulas.equal(stored_j, a_j));
    let elsewhere = formulas.implies(differ, is_kept);
    formulas.assume_for_all("read_other", &[a, i, j, e], elsewhere);

    let agree = formulas.equal(a_j, b_j);
    let (always_agree, are_equal) = (formulas.for_all(&[j], agree), formulas.equal(a, b));
    let extensionality = formulas.implies(always_agree, are_equal);
    formulas.assume_for_all("extensionality", &[a, b], extensionality);
    formulas
}

/// For `(as const array)`.
pub fn constant(array: Sort, sorts: &Sorts) -> Formulas {
    let (mut formulas, index, element) = start(array, sorts);
    let (i, e) = (formulas.variable(b"i", index), formulas.variable(b"e", element));
    let constant = formulas.builtin(Builtin::ConstArray, array, &[e]);
    let read = formulas.builtin(Builtin::Select, element, &[constant, i]);
    let is_element = formulas.equal(read, e);
    formulas.assume_for_all("constant_array", &[e, i], is_element);
    formulas
}
