//! Evaluates ground terms for every operator with `dl-eval`, beside z3 and cvc5.
#![cfg_attr(not(feature = "external"), allow(dead_code, reason = "only the coverage test needs no solver"))]

mod algebraic;
mod arithmetic;
mod bit_vectors;
mod cases;
mod dialects;
mod floats;
mod limits;
mod logical;
mod model_checker;
mod printed_values;
mod solver;
mod strings;

use dl::typed::Operator;

use cases::Cases;

macro_rules! theories {
    ($($test:ident: $generate:path,)*) => {
        const THEORIES: &[fn(&mut Cases)] = &[$($generate),*];

        #[cfg(feature = "external")]
        mod external {
            use super::*;

            $(
                #[test]
                fn $test() {
                    model_checker::compare_with_solvers(&Cases::of($generate));
                }
            )*
        }
    };
}

theories! {
    core_maps_and_arrays: logical::all,
    integers: arithmetic::integers,
    reals: arithmetic::reals,
    narrow_bit_vectors_exhaustively: bit_vectors::narrow,
    wide_bit_vectors: bit_vectors::wide,
    small_floats_exhaustively: floats::small,
    large_floats: floats::large,
    string_functions: strings::functions,
    regular_expressions: strings::expressions,
    scalars_of_solvers: dialects::scalars,
    bit_vectors_of_solvers: dialects::bit_vectors,
    sequences: dialects::sequences,
    sets_and_bags: dialects::sets_and_bags,
    relations_and_tables: dialects::relations_and_tables,
}

/// `Declared` stands for any function of a declared theory, and the others have no value to compare.
const WITHOUT_CASES: [&str; 4] = ["Declared", "RealPow", "SqrtBelow", "SqrtAbove"];

#[test]
fn every_operator_has_a_case() {
    let groups: Vec<_> = THEORIES.iter().flat_map(|&generate| Cases::of(generate).groups).collect();
    assert!(Operator::ALL.len() > 150, "the table is incomplete");
    let has_case = |(variant, name): &(String, &str)| {
        let mut cases = groups.iter().filter(|group| group.variant == variant).flat_map(|group| &group.cases);
        // The source does not spell an implicit conversion.
        cases.any(|case| {
            variant == "ImplicitToReal" || case.term.split([' ', '(', ')']).any(|word| word == *name)
        })
    };
    let missing: Vec<_> = Operator::ALL
        .iter()
        .map(|operator| (format!("{operator:?}"), operator.name()))
        .filter(|row| !WITHOUT_CASES.contains(&row.0.as_str()) && !has_case(row))
        .collect();
    assert!(missing.is_empty(), "no case evaluates {missing:?}");
}
