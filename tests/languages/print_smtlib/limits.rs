//! Depth, sharing and size.

use crate::support::{sh, text};

const CAP: &str = "ulimit -s 1024; ";

#[test]
fn depth_takes_no_stack() {
    const DEPTH: usize = 200_000;
    let close = ")".repeat(DEPTH);
    let script = format!(
        "(set-logic ALL)\n(declare-const p Bool)\n(declare-const a {}Int{close})\n(assert {}p{close})\n(assert {}p{close})\n(exit)\n",
        "(Array Int ".repeat(DEPTH),
        "(not ".repeat(DEPTH),
        "(let ((p (not p))) ".repeat(DEPTH),
    );
    assert!(text(&format!("{CAP}dl-print --warn=-all"), &script) == script);
    let laid_out = text(&format!("{CAP}dl-print --warn=-all --width 80"), &script);
    assert!(laid_out.len() < 10 * script.len());
}

#[test]
fn renaming_many_variables_of_one_name_takes_linear_time() {
    const COUNT: usize = 50_000;
    let script = format!("(assert {}.p{})", "(forall ((.p Bool)) ".repeat(COUNT), ")".repeat(COUNT));
    let printed = text("timeout 60 dl-print --lenient --warn=-all", script);
    assert!(printed.contains(&format!("((_p_{0} Bool)) _p_{0})", COUNT - 1)));
}

#[test]
fn a_sort_of_exponential_size_is_written_with_its_alias() {
    let aliases: String =
        (0..80).map(|n| format!("(define-sort S{} () (Array S{n} S{n}))\n", n + 1)).collect();
    let script = format!(
        "(set-logic ALL)\n(declare-datatype Opt (par (T) ((none) (some (it T)))))\n(define-sort S0 () Int)\n{aliases}\
         (assert ((_ is none) (as none (Opt S80))))\n(exit)\n"
    );
    assert_eq!(text("dl-print", &script), script);
}

#[test]
fn an_instance_of_exponential_size_is_a_limit() {
    let script = format!(
        "(set-logic ALL)(declare-sort-parameter X)(declare-datatype Two (par (A B) ((two (one A) (other B)))))\
         (declare-fun p (X) Bool)(assert (let ((x 0)) {}(p x){}))",
        "(let ((x (two x x))) ".repeat(60),
        ")".repeat(60)
    );
    let outcome = sh("dl-print --to smt2.6 --warn=-all --report short", script);
    assert!(outcome.status == 2 && outcome.stderr.contains("error[limit-reached]"), "{}", outcome.stderr);
}

#[test]
fn a_pop_takes_back_text_that_has_gone_to_disk() {
    let many = "(assert (or p p p p p p p p p p p p p p p p))\n".repeat(20_000);
    let head = "(set-logic QF_UF)\n(declare-const p Bool)\n";
    let script = format!("{head}{many}(push 1){many}(check-sat)(pop 1)(assert p)(check-sat)");
    assert!(text("dl-print --query 2", script) == format!("{head}{many}(assert p)\n(check-sat)\n(exit)\n"));
}
