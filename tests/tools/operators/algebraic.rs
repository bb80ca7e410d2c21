//! Real algebraic numbers, which only a model can name. z3 computes with them.

use fastrand::Rng;

use super::model_checker::Query;

/// They depend on each other, and some of the polynomials have rational or repeated roots.
const ROOTS: [&str; 10] = [
    "(root-obj (+ (^ x 2) (- 2)) 2)",
    "(root-obj (+ (^ x 2) (- 2)) 1)",
    "(root-obj (+ (^ x 2) (- 3)) 2)",
    "(root-obj (+ (^ x 2) (- 6)) 2)",
    "(root-obj (+ (* 9 (^ x 2)) (- 8)) 1)",
    "(root-obj (+ (^ x 3) (- 2)) 1)",
    "(root-obj (+ (^ x 4) (* (- 10) (^ x 2)) 1) 4)",
    "(root-obj (+ (* 2 (^ x 3)) (* (- 3) (^ x 2)) (* (- 4) x) 6) 2)",
    "(root-obj (+ (* 2 (^ x 3)) (* (- 3) (^ x 2)) (* (- 4) x) 6) 3)",
    "(root-obj (+ (^ x 4) (* (- 4) (^ x 2)) 4) 2)",
];

const DECLARATIONS: &str = "(declare-const a Real)(declare-const b Real)(declare-const r Real)";

fn term(rng: &mut Rng, depth: usize) -> String {
    let leaf = |rng: &mut Rng| ["a", "b", "a", "b", "2.0", "(- 0.75)"][rng.usize(..6)].to_owned();
    match if depth == 0 { 4 } else { rng.usize(..4) } {
        operator @ ..3 => {
            format!("({} {} {})", ["+", "-", "*"][operator], term(rng, depth - 1), term(rng, depth - 1))
        }
        3 => format!("(/ {} (+ 5.0 {}))", term(rng, depth - 1), leaf(rng)),
        _ => leaf(rng),
    }
}

fn query(formula: String, [a, b, r]: [&str; 3], holds: bool) -> Query {
    let model = format!("(define-fun a () Real {a}) (define-fun b () Real {b}) (define-fun r () Real {r})");
    Query {
        topic: "algebraic numbers".to_owned(),
        formula,
        model,
        verdict: if holds { "valid" } else { "invalid" },
    }
}

#[cfg(feature = "external")]
mod external {
    use super::*;
    use crate::operators::cases::Cases;
    use crate::operators::model_checker::check;
    use crate::operators::solver::Solver;

    #[test]
    fn arithmetic_agrees_with_z3() {
        let mut rng = Cases::of(|_| ()).rng;
        let pairs = ROOTS.iter().flat_map(|&a| ROOTS.map(|b| [(a, b, 1), (a, b, 2)])).flatten();
        let cases: Vec<_> =
            pairs.map(|(a, b, depth)| (a, b, term(&mut rng, depth), term(&mut rng, 1))).collect();
        let ask = |question: fn(&str, &str) -> String| {
            let terms = cases
                .iter()
                .map(|(a, b, left, right)| format!("(let ((a {a}) (b {b})) {})", question(left, right)));
            Solver::Z3.values(&terms.collect::<Vec<_>>().iter().map(String::as_str).collect::<Vec<_>>())
        };
        let (values, orders) =
            (ask(|left, _| left.to_owned()), ask(|left, right| format!("(< {left} {right})")));
        let mut queries = Vec::new();
        for (((a, b, left, right), value), is_less) in cases.iter().zip(&values).zip(&orders) {
            let (model, is_irrational) = ([*a, *b, value], value.contains("root-obj"));
            queries.push(query(format!("(= {left} r)"), model, true));
            queries.push(query(format!("(= (+ {left} 0.{}1) r)", "0".repeat(60)), model, false));
            queries.push(query(format!("(< {left} {right})"), model, is_less.parse().unwrap()));
            queries.push(query(
                format!("(let ((n (to_real (to_int {left})))) (and (<= n r) (< r (+ n 1.0))))"),
                model,
                true,
            ));
            queries.push(query(format!("(is_int {left})"), model, !is_irrational && !value.contains('/')));
        }
        check(DECLARATIONS, &queries);
    }

    #[test]
    fn a_root_rounds_as_the_square_root_does() {
        let mut queries = Vec::new();
        for square in [2, 3, 5, 1000] {
            let root = format!("(root-obj (+ (^ x 2) (- {square})) 2)");
            for (format, mode) in ["5 11", "11 53", "15 400"]
                .iter()
                .flat_map(|format| ["RNE", "RNA", "RTP", "RTN", "RTZ"].map(|mode| (format, mode)))
            {
                let formula = format!(
                    "(= ((_ to_fp {format}) {mode} a) (fp.sqrt {mode} ((_ to_fp {format}) RNE {square}.0)))"
                );
                queries.push(query(formula, [&root, "0.0", "0.0"], true));
            }
        }
        check(DECLARATIONS, &queries);
    }

    #[test]
    fn the_spellings_of_a_root_agree() {
        let spellings = [
            "(root-of-with-ordering (coeffs (- 2) 0 1) 1)",
            "(root-of-with-interval (coeffs (- 2) 0 1) 1.0 2.0)",
            "(root-of-with-interval (coeffs 6 (- 4) (- 3) 2) (/ 4.0 3.0) 1.49)",
            "(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)",
        ];
        let queries = spellings.map(|b| {
            [(0, true), (1, false)].map(|(a, holds)| query("(= a b)".to_owned(), [ROOTS[a], b, "0.0"], holds))
        });
        check(DECLARATIONS, queries.as_flattened());
    }
}
