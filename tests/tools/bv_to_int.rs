//! `bv-to-int` against the evaluator, and on extreme scripts.

use std::fmt::Write;

use crate::support::{folder_with, nested, output, sh_in, text};

const ENCODE: &str = "dl-rewrite --warn=-all --pass bv-to-int | dl-print";
const BINARY: &str =
    "bvand bvor bvxor bvnand bvnor bvxnor bvadd bvsub bvmul bvudiv bvurem bvsdiv bvsrem bvsmod
    bvshl bvlshr bvashr";
const TESTS: &str =
    "= distinct bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge bvuaddo bvsaddo bvusubo bvssubo
    bvumulo bvsmulo bvsdivo";

/// Terms of the sort `Int` over `X` and `Y`, which between them have every operator.
fn terms(width: usize, indices: &[usize]) -> Vec<String> {
    let binary = BINARY.split_whitespace().chain(["concat", "bvcomp"]).map(|name| format!("({name} X Y)"));
    let mut vectors: Vec<String> = binary.chain(["(bvnot X)".into(), "(bvneg X)".into()]).collect();
    vectors
        .extend(["bvand", "bvor", "bvxor", "bvadd", "bvmul"].map(|name| format!("({name} X Y (bvneg X))")));
    for &i in indices {
        let indexed = ["zero_extend", "sign_extend", "rotate_left", "rotate_right"];
        vectors.extend(indexed.map(|name| format!("((_ {name} {i}) X)")));
        vectors.push(format!("((_ repeat {}) X)", i % 8 + 1));
        vectors.push(format!("((_ int_to_bv {}) (sbv_to_int X))", i + 1));
        let lows = indices.iter().filter(|&&low| low <= i && i < width);
        vectors.extend(lows.map(|low| format!("((_ extract {i} {low}) X)")));
    }
    let tests = TESTS.split_whitespace().map(|name| format!("({name} X Y)")).chain(["(bvnego X)".into()]);
    let tests = tests.map(|test| format!("(ite {test} 1 0)"));
    vectors.iter().map(|vector| format!("(ubv_to_int {vector})")).chain(tests).collect()
}

/// Each term is encoded as a function, with variables and with either operand a literal. On each pair of
/// `values`, the evaluator must give that function the value that it gives the term.
fn check(width: usize, values: &[String], indices: &[usize]) {
    let (mut definitions, mut claims) = ("(set-logic ALL)".to_owned(), String::new());
    let sort = format!("(_ BitVec {width})");
    for (n, term) in terms(width, indices).iter().enumerate() {
        let on = |x: &str, y: &str| term.replace('X', x).replace('Y', y);
        writeln!(definitions, "(define-fun f{n} ((x {sort}) (y {sort})) Int {})", on("x", "y")).unwrap();
        for (i, x) in values.iter().enumerate() {
            writeln!(definitions, "(define-fun left{n}_{i} ((y {sort})) Int {})", on(x, "y")).unwrap();
            writeln!(definitions, "(define-fun right{n}_{i} ((x {sort})) Int {})", on("x", x)).unwrap();
            for (j, y) in values.iter().enumerate().take(if term.contains('Y') { values.len() } else { 1 }) {
                let [a, b] = [x, y].map(|value| format!("(ubv_to_int {value})"));
                let encoded = format!("(f{n} {a} {b}) (left{n}_{i} {b}) (right{n}_{j} {a})");
                writeln!(claims, "(assert (= {} {encoded}))", on(x, y)).unwrap();
            }
        }
    }
    let encoded = text(&format!("{ENCODE} | grep '^(define-fun'"), definitions);
    assert!(!encoded.contains("BitVec"));
    let folder = folder_with(&[("model", "sat\n()\n")]);
    let script = format!("(set-logic ALL)\n{encoded}{claims}(check-sat)");
    let outcome = sh_in(folder.path(), "dl-eval --model model", script.as_bytes());
    assert_eq!(outcome.text(), "valid\n", "width {width}: {}", outcome.stderr);
}

#[test]
fn every_operator_is_exact_on_all_values_of_small_widths() {
    for width in 1..=4 {
        let values: Vec<String> = (0..1 << width).map(|value| format!("#b{value:0width$b}")).collect();
        check(width, &values, &Vec::from_iter(0..=width + 2));
    }
}

/// The widths are on both sides of that from which powers of two are no longer numerals.
#[test]
fn every_operator_is_exact_on_some_values_of_large_widths() {
    let mut rng = fastrand::Rng::with_seed(1);
    for width in [7, 128, 131] {
        let mut random = || (0..width).map(|_| rng.digit(2)).collect::<String>();
        let bits = ["1".repeat(width), format!("1{}", "0".repeat(width - 1)), random(), random()];
        let small = [0, 5, width - 1].map(|value| format!("(_ bv{value} {width})"));
        let values: Vec<String> = bits.iter().map(|bits| format!("#b{bits}")).chain(small).collect();
        check(width, &values, &[0, 2, width - 1, width]);
    }
}

fn script(width: usize, outer: &str, depth: usize) -> String {
    let (before, after) = outer.split_once('$').unwrap();
    let head =
        format!("(set-logic ALL)(define-sort W () (_ BitVec {width}))(declare-const x W)(declare-const y W)");
    format!("{head}(assert (= y {}))(exit)", nested(before, "x", after, depth))
}

#[test]
fn output_is_linear_in_the_input_whatever_the_width() {
    for name in BINARY.split_whitespace() {
        let size =
            |width, depth| output(ENCODE, script(width, &format!("({name} $ (bvneg y))"), depth)).len();
        for width in [64, 1 << 30] {
            let (small, large) = (size(width, 1), size(width, 301));
            assert!(
                small < 50_000 && large - small < 300 * 1000,
                "{name} at {width}: {small}, then {large} bytes"
            );
        }
    }
}

#[test]
fn depth_needs_no_stack() {
    let encode = format!("ulimit -s 256; {ENCODE}");
    for outer in ["(bvor $ y)", "(let ((x (bvnot x))) $)", "(ite (exists ((x W)) (= y $)) x y)"] {
        assert!(text(&encode, script(8, outer, 20_000)).ends_with("(exit)\n"));
    }
    let sort = nested("(Array (_ BitVec 1) ", "Bool", ")", 5_000);
    assert!(text(&encode, format!("(set-logic ALL)(declare-const a {sort})(exit)")).ends_with("(exit)\n"));
}

#[cfg(feature = "external")]
mod external {
    use super::ENCODE;
    use crate::support::{cardinality, sh, text};

    fn z3(script: &str) -> Option<bool> {
        let answer = sh("grep -v set-logic | z3 -t:200 -T:2 -in", script).text();
        assert!(!answer.contains("error"), "{answer}{script}");
        ["unsat\n", "sat\n"].iter().position(|&known| known == answer).map(|index| index == 1)
    }

    #[test]
    fn satisfiability_is_kept_under_quantifiers_arrays_and_datatypes() {
        let families = [
            "(define-sort B () (_ BitVec 2)) (declare-datatype C ((none) (some (value A))))",
            "(define-sort B () (Array A Bool)) (declare-datatype C ((pair (first A) (second Bool))))",
            "(declare-sort S 1) (define-sort B () (S A)) (define-sort C () (Array Bool A))",
        ];
        let mut agreed = [0; 2];
        for seed in 0..std::env::var("DL_SEEDS").map_or(45, |count| count.parse().unwrap()) {
            let sorts =
                format!("\n(define-sort A () (_ BitVec 1)) {}", families[seed as usize % families.len()]);
            let script = cardinality::script(&sorts, seed);
            if let (Some(expected), Some(answer)) = (z3(&script), z3(&text(ENCODE, &script))) {
                assert_eq!(answer, expected, "{script}");
                agreed[usize::from(expected)] += 1;
            }
        }
        println!("agreed on unsat and on sat: {agreed:?}");
        assert!(agreed.iter().all(|&count| count > 5), "too few answers to tell: {agreed:?}");
    }
}
