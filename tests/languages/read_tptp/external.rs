//! Translations keep the answers of solvers.

use super::problems::{clauses, dimacs, first_order};
use crate::support::{sh, sh_in, text};

const E: &str = "eprover --auto -s --cpu-limit=10";
const CVC5: &str = "cvc5 -q -i --finite-model-find --lang smt2";
const Z3: &str = "sed 's/^(set-logic .*/(set-logic ALL)/' | z3 -in";

fn is_refuted(command: &str, problem: &str) -> bool {
    let outcome = sh(command, problem);
    let verdict = |word| match word {
        "unsat" | "Theorem" | "Unsatisfiable" | "ContradictoryAxioms" => Some(true),
        "sat" | "Satisfiable" | "CounterSatisfiable" => Some(false),
        _ => None,
    };
    let found = outcome.text().split_whitespace().find_map(verdict);
    found.unwrap_or_else(|| panic!("`{command}` gives no verdict on\n{problem:.2000}\n{}", outcome.stderr))
}

#[test]
fn round_trips_through_tptp_keep_the_answer() {
    let mut counts = [0; 2];
    for seed in 0..25 {
        let problem = first_order(seed);
        let expected = is_refuted("cvc5 -q --finite-model-find --lang tptp", &problem);
        counts[usize::from(expected)] += 1;
        let script = text("dl-print --from tptp --to smt2", &problem);
        let tptp = text("dl-print --to tptp", &script);
        let back = text("dl-print --from tptp --to smt2", &tptp);
        let answers = [is_refuted(CVC5, &script), is_refuted(E, &tptp), is_refuted(CVC5, &back)];
        assert_eq!(answers, [expected; 3], "{problem}");
    }
    assert!(counts.iter().all(|&count| count >= 5), "{counts:?}");
}

#[test]
fn clauses_keep_the_answer_of_cadical() {
    for seed in 0..12 {
        let problem = dimacs(12, &clauses(seed, 12, 58));
        let expected = sh("cadical -q", &problem).status == 20;
        assert_eq!(is_refuted(&format!("dl-print --from dimacs --to smt2 | {CVC5}"), &problem), expected);
        assert_eq!(is_refuted(&format!("dl-print --from dimacs --to tptp | {E}"), &problem), expected);
    }
}

/// Quarters are exact in `f64`, which gives the expected values.
#[test]
fn quotients_and_roundings_have_their_defined_values() {
    type Spelling = fn(f64) -> String;
    let sorts: [(f64, Spelling); 3] =
        [(1.0, |x| format!("{x}")), (0.25, |x| format!("{}/4", x * 4.0)), (0.25, |x| format!("{x:.2}"))];
    for (step, spell) in sorts {
        let mut claims = Vec::new();
        for a in (-10..=10).map(|count| f64::from(count) * step) {
            let roundings = [
                ("floor", a.floor()),
                ("ceiling", a.ceil()),
                ("truncate", a.trunc()),
                ("round", a.round_ties_even()),
            ];
            claims.extend(roundings.map(|(word, value)| format!("${word}({}) = {}", spell(a), spell(value))));
            for b in [-3.0, -2.0, 2.0, 3.0].map(|count| count * step) {
                for (suffix, quotient) in
                    [("e", a.div_euclid(b)), ("t", (a / b).trunc()), ("f", (a / b).floor())]
                {
                    // A sum is not known to be nonzero, and for a rational SMT-LIB cannot divide by one.
                    let sum = format!("$sum({}, {})", spell(b), spell(0.0));
                    for divisor in [spell(b)].into_iter().chain((!sum.contains('/')).then_some(sum)) {
                        let operands = format!("{suffix}({}, {divisor})", spell(a));
                        claims.push(format!("$quotient_{operands} = {}", spell(quotient)));
                        claims.push(format!("$remainder_{operands} = {}", spell(a - b * quotient)));
                    }
                }
            }
        }
        let problem = format!("tff(g, conjecture, {}).", claims.join("\n & "));
        assert!(is_refuted(&format!("dl-print --from tptp --to smt2 | {Z3}"), &problem));
    }
}

#[test]
fn models_of_cadical_are_accepted_until_falsified() {
    let folder = tempfile::tempdir().unwrap();
    let run = |command: &str, stdin: &str| sh_in(folder.path(), command, stdin.as_bytes());
    for seed in 0..10 {
        let clauses = clauses(seed, 40, 100);
        let response = run("cat > a.cnf; cadical a.cnf", &dimacs(40, &clauses));
        assert_eq!(response.status, 10);
        let evaluate = |response: &str| {
            let outcome = run("cat > model; dl-eval --model model a.cnf", response);
            (outcome.text(), outcome.status)
        };
        assert_eq!(evaluate(&response.text()), ("valid\n".to_owned(), 0));

        let falsified =
            clauses.iter().find(|clause| clause.iter().all(|literal| !clause.contains(&-literal))).unwrap();
        let flip = |word: &str| match word.parse::<i32>() {
            Ok(literal) if falsified.contains(&literal) => (-literal).to_string(),
            _ => word.to_owned(),
        };
        let flip_line = |line: &str| line.split(' ').map(flip).collect::<Vec<_>>().join(" ") + "\n";
        let response: String = response.text().lines().map(flip_line).collect();
        assert_eq!(evaluate(&response), ("invalid\n".to_owned(), 6));
    }
}
