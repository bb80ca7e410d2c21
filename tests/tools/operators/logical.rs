//! Core, HO-Core and ArraysEx.

use super::cases::{Case, Cases, owned, product};

pub fn all(cases: &mut Cases) {
    let (truths, numbers) = (&owned(&["false", "true"])[..], &owned(&["0", "1", "(- 1)"])[..]);
    cases.add("True", owned(&["true"]));
    cases.add("False", owned(&["false"]));
    cases.apply("Not", "not", &product(&[truths]));
    for arity in 2..=4 {
        for (variant, name) in [("Implies", "=>"), ("And", "and"), ("Or", "or"), ("Xor", "xor")] {
            cases.apply(variant, name, &product(&vec![truths; arity]));
        }
        for (variant, name) in [("Equal", "="), ("Distinct", "distinct")] {
            cases.apply(variant, name, &product(&vec![truths; arity]));
            cases.apply(variant, name, &product(&vec![numbers; arity]));
        }
    }
    cases.apply("Ite", "ite", &product(&[truths, numbers, numbers]));

    // Applying an abstraction is substitution.
    let reduce = |pair: &Vec<&str>| {
        let (x, y) = (pair[0], pair[1]);
        Case::defined(format!("(@ (lambda ((x Int) (y Int)) (- x y y)) {x} {y})"), format!("(- {x} {y} {y})"))
    };
    cases.add("Apply", product(&[numbers, numbers]).iter().map(reduce));

    let constants: Vec<String> =
        numbers.iter().map(|value| format!("((as const (Array Int Int)) {value})")).collect();
    cases.apply("ConstArray", "select", &product(&[&constants, numbers]));
    let store = |tuple: &Vec<&str>| {
        format!("(store (store {} {} {}) {} {})", tuple[0], tuple[1], tuple[2], tuple[3], tuple[4])
    };
    let arrays: Vec<String> =
        product(&[&constants, numbers, numbers, numbers, numbers]).iter().map(store).collect();
    cases.apply("Select", "select", &product(&[&arrays, numbers]));

    // Solvers do not evaluate equality of arrays, so they are given extensionality over the two indices.
    let store = |tuple: &Vec<&str>| {
        format!("(store ((as const (Array Bool Int)) {}) {} {})", tuple[0], tuple[1], tuple[2])
    };
    let arrays: Vec<String> = product(&[numbers, truths, numbers]).iter().map(store).collect();
    let extensional = |pair: &Vec<&str>| {
        let (a, b) = (pair[0], pair[1]);
        let at = |index| format!("(= (select {a} {index}) (select {b} {index}))");
        Case::defined(format!("(= {a} {b})"), format!("(and {} {})", at(false), at(true)))
    };
    cases.add("Store", product(&[&arrays, &arrays]).iter().map(extensional));
}
