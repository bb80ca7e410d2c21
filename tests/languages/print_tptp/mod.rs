//! `dl-print` to TPTP, on generated scripts and on extreme ones.

#[cfg(feature = "external")]
mod external;

use std::fmt::Write;

use crate::support::{generate, nested, output, text};

const TARGETS: [&str; 4] = ["tptp", "txf", "tf1", "thf"];
const HEAD: &str = "(set-logic ALL)(declare-const a Int)(declare-const p Bool)(declare-fun g (Bool) Bool)
    (declare-datatype N ((z) (s (pred N))))(declare-const n N)";

fn print(target: &str) -> String {
    format!("dl-print --warn=-all --to {target}")
}

/// `inner` within `depth` copies of `outer`, in which `_` marks the hole.
fn nest(outer: &str, inner: &str, depth: usize) -> String {
    let (before, after) = outer.split_once('_').unwrap();
    nested(before, inner, after, depth)
}

#[test]
fn every_dialect_is_read_back() {
    for seed in 0..40 {
        for target in TARGETS {
            let problem = output(&print(target), generate::script_for_tptp(seed));
            assert!(problem.is_ascii(), "seed {seed}");
            output("dl-type --from tptp --quiet --warn=-all", problem);
        }
    }
}

#[test]
fn output_is_linear_in_the_input() {
    let numerals = |count: usize| (0..count).fold(String::new(), |all, numeral| format!("{all} {numeral}"));
    let shapes: [&dyn Fn(usize) -> String; 9] = [
        &|size| format!("(< 0 {})", nest("(let ((a (+ a a))) _)", "a", size)),
        &|size| {
            format!("(forall ((a Int)) (< 0 {}))", nest("(let ((a (ite (< a 0) a (* a a)))) _)", "a", size))
        },
        &|size| nest("(ite _ p (not p))", "p", size),
        &|size| nest("(g _)", "p", size),
        &|size| nest("(= p _ p)", "p", size),
        &|size| format!("(< 0 {})", nest("(abs (div a _))", "a", size)),
        &|size| format!("(= n {})", nest("(match _ ((z n) ((s m) (ite (= m n) m (s m)))))", "n", size)),
        &|size| format!("(distinct {})", numerals(size)),
        &|size| format!("(forall ((a Int)) (let ((b (+ a a))) (or p (distinct b {}))))", numerals(size)),
    ];
    for shape in shapes {
        for target in TARGETS {
            let [small, large] = [100, 1000]
                .map(|size| output(&print(target), format!("{HEAD}(assert {})", shape(size))).len());
            assert!(large < 13 * small, "{target}: {small}, then {large} bytes for {}", shape(2));
        }
    }
}

#[test]
fn depth_needs_no_stack() {
    for outer in
        ["(not _)", "(g _)", "(ite p _ p)", "(forall ((x Int)) _)", "(let ((p (not p))) _)", "(! _ :key)"]
    {
        let script = format!("{HEAD}(assert {})", nest(outer, "p", 50_000));
        for target in ["tptp", "txf"] {
            assert!(text(&format!("ulimit -s 256; {}", print(target)), &script).ends_with(").\n"));
        }
    }
}

#[test]
fn a_long_chain_of_definitions_is_followed_to_its_start() {
    let mut script = format!("{HEAD}(define-fun d0 () Int a)");
    (1..=20_000).for_each(|link| write!(script, "(define-fun d{link} () Int (+ d{} 1))", link - 1).unwrap());
    let problem = text(&format!("ulimit -s 256; {}", print("tptp")), script + "(assert (< d20000 0))");
    assert!(problem.ends_with("tff(d0, axiom, (d0 = a)).\n"));
}

#[test]
fn a_pop_reaches_into_what_has_gone_to_disk() {
    let block =
        |sign: &str| (0..20_000).map(|bound| format!("(assert ({sign} a {bound}))")).collect::<String>();
    let (kept, popped, later) = (block("<"), block("<="), block(">"));
    let incremental = format!("{HEAD}{kept}(push 1){popped}(check-sat)(pop 1){later}(check-sat)");
    let expected = output(&print("tptp"), format!("{HEAD}{kept}{later}"));
    assert!(output("dl-print --to tptp --query 2", incremental) == expected);
}
