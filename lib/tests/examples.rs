//! The programs in `examples`, which `cargo test` builds beside the tests.

use std::io::Write;
use std::process::{Command, Stdio};

fn run(example: &str, input: &str) -> (Option<i32>, String) {
    let path = std::env::current_exe().unwrap().with_file_name("../examples").join(example);
    let spawned =
        Command::new(path).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn();
    let mut child = spawned.expect("`cargo build --examples` builds it");
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (output.status.code(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn the_toy_solver_answers_each_query() {
    let script = "(set-logic QF_UF)(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)
        (assert (xor p q r))(check-sat)(assert (= p q r))(check-sat)(assert (=> p q false))(check-sat)";
    assert_eq!(run("front_end", script), (Some(0), "sat\nsat\nunsat\n".into()));
    assert_eq!(run("front_end", "p cnf 1 2\n1 0\n-1 0\n"), (Some(0), "unsat\n".into()));
    assert_eq!(run("front_end", "(set-logic QF_LIA)(assert (< 0 1))(check-sat)"), (Some(1), String::new()));
}

#[test]
fn the_rewritten_problem_has_neither_abs_nor_ite() {
    let expected = "(set-logic QF_LIA)
(declare-const x Int)
(declare-const ite_1 Int)
(assert (let ((_s1 (< x 0))) (and (=> _s1 (= ite_1 (- x))) (=> (not _s1) (= ite_1 x)))))
(assert (< x ite_1))
(check-sat)
";
    assert_eq!(run("rewrite", ""), (Some(0), expected.into()));
}
