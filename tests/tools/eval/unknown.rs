//! Which unknown values are the same, and why a value is unknown.

use super::{check, run};

const OPTION: &str =
    "(declare-datatype Option (par (E) ((none) (some (age Int) (value E)))))(declare-sort-parameter X)";

#[test]
fn open_cases_at_two_sort_instances_are_unrelated() {
    let declarations = format!(
        "{OPTION}(declare-fun mass (X) Int)(declare-fun row (X) (Array Int Int))
        (define-fun i () (Option Int) (as none (Option Int)))(define-fun r () (Option Real) (as none (Option Real)))"
    );
    let cases = [
        ("(= (age i) (age i))", "valid"),
        ("(= (age i) (age r))", "unknown"),
        ("(< (age i) (age r))", "unknown"),
        ("(distinct (mass i) (mass i))", "invalid"),
        ("(distinct (mass i) (mass r))", "unknown"),
        ("(= (ite (= (mass 0) 0) (mass i) (mass r)) (mass i))", "unknown"),
        ("(= (store (row i) 0 0) (store (row r) 0 0))", "unknown"),
    ];
    check("", &declarations, "", &cases);
    let cases = [("(= (age i) 3)", "valid"), ("(= (age i) (age r))", "unknown")];
    check("", &declarations, "(define-fun age ((x (Option Int))) Int 3)", &cases);
}

#[test]
fn calls_on_unknown_values_that_look_alike_are_not_confused() {
    let declarations = format!(
        "{OPTION}(declare-const gone Int)(define-fun id ((n Int)) Int n)
        (define-fun wrap ((n Int)) (Option Int) (some 0 (id n)))"
    );
    let cases =
        [("(= (wrap (+ gone 1)) (wrap (+ gone 2)))", "unknown"), ("(= (wrap gone) (wrap gone))", "valid")];
    check("", &declarations, "", &cases);
}

#[track_caller]
fn check_reason(declarations: &str, formula: &str, reason: &str, cause: &str) {
    let script = format!("(set-logic ALL){OPTION}{declarations}(assert {formula})(check-sat)");
    let model = "sat ((define-fun a () (Array Int Bool) (lambda ((i Int)) (= i gone))))";
    let outcome = run("dl-eval --lenient --json --max-steps 100000 --model m.rsmt2 p.smt2", &script, model);
    let text = outcome.text();
    assert_eq!(outcome.status, 10, "{}", outcome.stderr);
    assert!(text.contains(&format!("\"reason\":\"{reason}\"")) && text.contains(cause), "{formula}: {text}");
}

#[test]
fn the_reason_is_the_real_one() {
    let doubles: String =
        (0..60).map(|i| format!("(define-fun f{} ((n Int)) Int (+ (f{i} n) (f{i} n)))", i + 1)).collect();
    let declarations = format!(
        "(declare-const gone Int)(declare-const a (Array Int Bool))(define-fun f0 ((n Int)) Int (+ n gone)){doubles}
        (define-fun is-alone ((x X)) Bool (forall ((y X)) (= x y)))"
    );
    let cases = [
        ("(is-alone true)", "unsupported", "the instance of a sort parameter"),
        ("(= a ((as const (Array Int Bool)) false))", "missing-symbol", "`gone`"),
        ("(and (or (= (f60 1) (f60 gone)) true) (> (f60 2) 0))", "missing-symbol", "`gone`"),
        ("(forall ((x (_ BitVec 7)) (y (_ BitVec 7)) (z (_ BitVec 7))) (= x x))", "limit", "100000 steps"),
    ];
    cases
        .into_iter()
        .for_each(|(formula, reason, cause)| check_reason(&declarations, formula, reason, cause));
}
