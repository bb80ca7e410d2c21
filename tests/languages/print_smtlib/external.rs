//! Solvers give the output the input's answers.

use crate::support::{generate, sh, text};

fn answer(solver: &str, script: &[u8]) -> Option<bool> {
    let reply = sh(solver, script).text();
    assert!(!reply.contains("(error"), "`{solver}`: {reply}\non:\n{}", String::from_utf8_lossy(script));
    reply.lines().find(|line| matches!(*line, "sat" | "unsat")).map(|line| line == "sat")
}

#[test]
fn z3_on_the_input_and_cvc5_on_the_output_never_disagree() {
    let mut decided = [0; 2];
    for seed in 0..60 {
        // cvc5 has a sort `Table`, and fails on a name that spans two lines of its standard input.
        let script = String::from_utf8(generate::script(seed))
            .unwrap()
            .replace("Table", "Chart")
            .replace("two\nlines", "one line")
            .into_bytes();
        let printed = text("dl-print --warn=-all --to smt2.6", &script);
        let before = answer("z3 -T:2 -in", &script);
        let after = answer("timeout 2 cvc5 -q --strings-exp --fp-exp --lang smt2", printed.as_bytes());
        if let (Some(before), Some(after)) = (before, after) {
            assert_eq!(before, after, "seed {seed}");
            decided[usize::from(before)] += 1;
        }
    }
    assert!(decided[0] >= 3 && decided[1] >= 3, "too few were decided: {decided:?}");
}
