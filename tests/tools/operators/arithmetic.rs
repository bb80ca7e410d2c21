//! Ints, Reals, Reals_Ints, and the rationals of TPTP.

use fastrand::Rng;

use super::cases::{Case, Cases, application, owned, product};

const SHARED: [(&str, &str); 7] =
    [("Add", "+"), ("Sub", "-"), ("Mul", "*"), ("Le", "<="), ("Lt", "<"), ("Ge", ">="), ("Gt", ">")];

/// Around zero, and around the ends of a machine word.
const CORNERS: [u128; 10] = [0, 1, 2, 3, 7, 1 << 32, (1 << 63) - 1, 1 << 63, (1 << 63) + 1, 1 << 64];

fn numeral(rng: &mut Rng, most_digits: usize) -> String {
    let rest: String = (0..rng.usize(..most_digits)).map(|_| rng.digit(10)).collect();
    format!("{}{rest}", rng.u8(1..10))
}

fn with_negatives(values: impl IntoIterator<Item = String>) -> Vec<String> {
    values.into_iter().flat_map(|value| [format!("(- {value})"), value]).collect()
}

fn integer_values(rng: &mut Rng) -> Vec<String> {
    with_negatives(
        CORNERS
            .map(|corner| corner.to_string())
            .into_iter()
            .chain([9, 18, 40, 90].map(|digits| numeral(rng, digits))),
    )
}

fn shared(cases: &mut Cases, values: &[String]) {
    cases.apply("Neg", "-", &product(&[values]));
    let tuples = [product(&[values; 2]), cases.sample(&[values; 3], 60)].concat();
    for (variant, name) in SHARED {
        cases.apply(variant, name, &tuples);
    }
}

fn division(cases: &mut Cases, variant: &'static str, name: &str, tuples: &[Vec<&str>], zero: &str) {
    let guarded = |tuple: &Vec<&str>| {
        let divisors: Vec<String> =
            tuple[1..].iter().map(|divisor| format!("(distinct {divisor} {zero})")).collect();
        Case::from(application(name, tuple)).only_if(format!("(and true {})", divisors.join(" ")))
    };
    cases.add(variant, tuples.iter().map(guarded)).might_be(zero);
}

pub fn integers(cases: &mut Cases) {
    let values = &integer_values(&mut cases.rng)[..];
    shared(cases, values);
    cases.apply("Abs", "abs", &product(&[values]));
    let (pairs, triples) = (product(&[values; 2]), cases.sample(&[values; 3], 60));
    division(cases, "Div", "div", &[&pairs[..], &triples].concat(), "0");
    division(cases, "Mod", "mod", &pairs, "0");
    // Long numerals are read in halves.
    let long = [numeral(&mut cases.rng, 9000), "9".repeat(4100), format!("1{}1", "0".repeat(2500))];
    division(cases, "Mod", "mod", &product(&[&long, &long]), "0");

    for divisor in &CORNERS[1..] {
        let case = |value| {
            Case::defined(
                format!("((_ divisible {divisor}) {value})"),
                format!("(= (mod {value} {divisor}) 0)"),
            )
        };
        cases.add("Divisible", values.iter().map(case));
    }
    for exponent in [0, 1, 2, 3, 31, 62, 63, 64] {
        let product = |base: &String| format!("(* 1 1{})", format!(" {base}").repeat(exponent));
        cases.add(
            "Pow",
            values.iter().map(|base| Case::defined(format!("(** {base} {exponent})"), product(base))),
        );
        let inverse = |base| {
            Case::defined(format!("(** {base} (- {exponent}))"), format!("(div 1 {})", product(base)))
                .only_if(format!("(distinct {} 0)", product(base)))
        };
        cases.add("Pow", values.iter().map(inverse)).might_be("0");
    }
}

pub fn reals(cases: &mut Cases) {
    let rng = &mut cases.rng;
    let mut values = owned(&["0.0", "1.0", "0.5", "2.50", "0.001", "(/ 1.0 3.0)", "9223372036854775808.0"]);
    values.push("(/ 9223372036854775807.0 9223372036854775806.0)".to_owned());
    for digits in [9, 25, 120] {
        let [a, b, common] = [(); 3].map(|()| numeral(rng, digits));
        values.extend([format!("{a}.{b}"), format!("(/ (* {a}.0 {common}.0) (* {b}.0 {common}.0))")]);
    }
    let (values, integers) = (&with_negatives(values)[..], &integer_values(rng)[..]);
    shared(cases, values);
    let tuples = [product(&[values; 2]), cases.sample(&[values; 3], 60)].concat();
    division(cases, "RealDiv", "/", &tuples, "0.0");
    cases.apply("ToInt", "to_int", &product(&[values]));
    cases.apply("IsInt", "is_int", &product(&[values]));
    cases.apply("ToReal", "to_real", &product(&[integers]));
    let implicit =
        |value| Case::defined(format!("(+ 0.5 (abs {value}))"), format!("(+ 0.5 (to_real (abs {value})))"));
    cases.add("ImplicitToReal", integers.iter().map(implicit));
    rationals(cases);
}

/// Solvers have no sort of rationals, so they are asked about the same reals.
fn rationals(cases: &mut Cases) {
    let formulas = [
        ("RatDiv", "$quotient(1/3, -2/5) = -5/6", "(= (/ (/ 1.0 3.0) (/ (- 2.0) 5.0)) (/ (- 5.0) 6.0))"),
        ("RatDiv", "$quotient(0/1, 2/5) = 5/2", "(= (/ 0.0 0.4) 2.5)"),
        ("RatToReal", "$to_real(-1/4) = -0.25", "(= (/ (- 1.0) 4.0) (- 0.25))"),
        ("RatToReal", "$to_real(1/3) = 0.333", "(= (/ 1.0 3.0) 0.333)"),
        ("ToRat", "$to_rat(3) = 6/2", "(= (to_real 3) (/ 6.0 2.0))"),
        ("ToRat", "$to_rat(0.5) = 1/3", "(= 0.5 (/ 1.0 3.0))"),
        ("IsRat", "$is_rat(0.125)", "(is_int (* 8.0 0.125))"),
        ("IsRat", "~ $is_rat(0.0)", "(not (is_int 0.0))"),
    ];
    for (variant, formula, definition) in formulas {
        cases.add(variant, [Case::defined(formula.to_owned(), definition.to_owned())]).is_tptp = true;
    }
}
