//! Depth, size, memory and streaming.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::support::{nested, root, sh, shell, text};

/// With a small stack, a smaller depth shows any recursion.
const DEPTH: usize = 6000;

#[test]
fn no_pass_recurses_on_depth() {
    let chains = [
        nested("(not ", "p", ")", DEPTH),
        nested("(and true ", "(f p)", ")", DEPTH),
        nested("(let ((p (f p))) ", "p", ")", DEPTH),
        nested("(forall ((q Bool)) (or q ", "p", "))", DEPTH),
        format!("(= n {})", nested("(+ 1 ", "0", ")", DEPTH)),
    ];
    let calls: String = (0..DEPTH).map(|n| format!("(define-fun d{} () Bool (not d{n}))", n + 1)).collect();
    let script = format!(
        "(set-logic ALL)(declare-const p Bool)(declare-const n Int)(define-fun f ((b Bool)) Bool (not b))
        (declare-const d0 Bool){calls}(assert d{DEPTH})(assert (and {0} {0}))(check-sat)",
        chains.join(" ")
    );
    for passes in
        ["inline-lets", "inline-definitions", "share", "fold", "prune,shuffle,rename,name-assertions"]
    {
        let stream = text(&format!("ulimit -s 256; ulimit -t 60; dl-rewrite --pass {passes}"), &script);
        assert!(stream.ends_with("{\"stmt\":\"end\"}\n"), "{passes}");
    }
}

#[test]
fn inlining_stops_before_the_memory_is_spent() {
    let doubling = |form: &str| -> String {
        (0..80).map(|n| form.replace('#', &n.to_string()).replace('@', &(n + 1).to_string())).collect()
    };
    for (pass, script) in [
        ("lets", format!("(assert {}(> a80 0){})", doubling("(let ((a@ (+ a# a#)))"), ")".repeat(80))),
        ("definitions", doubling("(define-fun a@ () Int (+ a# a#))") + "(assert (> a80 0))"),
        ("definitions", doubling("(define-fun f@ ((x Int)) Int (f# (f# x)))") + "(assert (> (f80 a0) 0))"),
        ("definitions", format!("(assert (> {} 0))", nested("(f0 ", "a0", ")", 80))),
    ] {
        let script =
            format!("(set-logic ALL)(declare-const a0 Int)(define-fun f0 ((x Int)) Int (+ x x)){script}");
        let outcome = sh(&format!("ulimit -d 16000; ulimit -t 10; dl-rewrite --pass inline-{pass}"), &script);
        assert!(
            outcome.status == 2 && outcome.stderr.contains("inlining would take more than"),
            "{outcome:?}"
        );
    }
}

#[test]
fn popped_scopes_take_no_memory() {
    let scope = format!(
        "(push 1)(declare-const x Int)(define-fun c () Int (+ x 1))(assert (let ((y (+ c 2 3))) (< y {})))(pop 1)",
        "9".repeat(2000)
    );
    let script = format!("(set-logic QF_LIA){}", scope.repeat(6000));
    let passes = "inline-lets,inline-definitions,share,fold,rename,name-assertions,shuffle,prune";
    let stream = text(&format!("ulimit -d 8000; dl-rewrite --pass {passes}"), &script);
    assert!(stream.len() > 12_000_000);
}

#[test]
fn a_query_is_handed_on_before_the_input_ends() {
    let command = "ulimit -t 20; timeout 60 dl-rewrite --from smt2 --pass inline-lets,inline-definitions,share,fold,rename,name-assertions,shuffle";
    let mut child = shell(&root(), command).stdin(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    input
        .write_all(b"(set-logic QF_UF)\n(declare-const p Bool)\n(assert (and p true))\n(check-sat)\n")
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.any(|line| line.unwrap().contains("check-sat")));
    drop(input);
    assert!(child.wait().unwrap().success());
}
