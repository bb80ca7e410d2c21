//! Depth, length and waiting.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use super::problems::{clauses, dimacs};
use crate::support::{binaries, nested, text};

#[test]
fn nothing_recurses_on_depth() {
    const DEPTH: usize = 100_000;
    let nest = |before: &str, core: &str, after: &str| nested(before, core, after, DEPTH);
    for (problem, logic) in [
        (format!("fof(a, axiom, {}).", nest("~ (", "p", ")")), "QF_UF"),
        (format!("cnf(a, axiom, p({}), {}).", nest("f(", "a", ")"), nest("[", "x", "]")), "QF_UF"),
        (format!("fof(a, conjecture, {}).", nest("! [X] : (p(X) => ", "q", ")")), "UF"),
        (format!("tff(a, axiom, {}).", nest("$let(c: $o, c := $true, ", "c", ")")), "QF_UF"),
        (format!("tff(l, type, l: $tType > $tType). tff(a, type, a: {}).", nest("l(", "$i", ")")), "QF_UF"),
        (
            format!(
                "thf(f, type, f: {}). thf(a, axiom, {}).",
                nest("$o > (", "$o", ")"),
                nest("(", "f", " @ $true)")
            ),
            "QF_UF",
        ),
    ] {
        let command = "ulimit -s 1024; dl-parse --from tptp | dl-type | dl-logic";
        assert_eq!(text(command, problem).trim_end(), logic);
    }
}

#[test]
fn memory_does_not_grow_with_the_number_of_clauses() {
    let clauses = clauses(0, 1000, 400_000);
    let formula = |(index, [a, b, _]): (usize, &[i32; 3])| {
        format!("cnf(c{index}, axiom, p{}(X{index}) | ~ q{}).\n", a.abs(), b.abs())
    };
    let tptp: String = clauses.iter().enumerate().map(formula).collect();
    for (language, problem, logic) in [("dimacs", dimacs(1000, &clauses), "QF_UF\n"), ("tptp", tptp, "UF\n")]
    {
        let command = format!("ulimit -d 8192; dl-parse --from {language} | dl-type | dl-logic");
        assert_eq!(text(&command, problem), logic);
    }
}

#[test]
fn a_statement_flows_before_the_input_ends() {
    for (language, start) in [("tptp", "fof(a, axiom, p)."), ("dimacs", "p cnf 1 1\n1 0\n")] {
        let mut command = Command::new("timeout");
        command.arg("20").arg(binaries().join("dl-type")).args(["--from", language]);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        child.stdin.as_mut().unwrap().write_all(start.as_bytes()).unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert!(lines.any(|line| line.unwrap().contains("\"assert\"")), "{language} is held back");
        assert!(child.wait().unwrap().success());
    }
}
