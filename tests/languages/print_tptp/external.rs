//! z3 on a script and a prover on its translation never disagree.

use super::{TARGETS, print};
use crate::support::{cardinality, generate, output, sh};

fn z3(script: &[u8]) -> Option<bool> {
    let answer = sh("z3 -t:200 -T:2 -in", script).text();
    match answer.trim() {
        "sat" => Some(true),
        "unsat" => Some(false),
        _ => None,
    }
}

fn prover(command: &str, problem: &[u8]) -> Option<bool> {
    let outcome = sh(command, problem);
    let answer = outcome.text() + &outcome.stderr;
    assert!(!answer.contains("rror"), "{command}: {answer}\n{}", String::from_utf8_lossy(problem));
    let has_status = |status| answer.contains(&format!("SZS status {status}"));
    [("Satisfiable", true), ("Unsatisfiable", false)]
        .iter()
        .find(|(status, _)| has_status(status))
        .map(|found| found.1)
}

/// `DL_SEEDS=N` makes for a longer run.
fn seeds(default: u64) -> std::ops::Range<u64> {
    0..std::env::var("DL_SEEDS").map_or(default, |count| count.parse().unwrap())
}

/// The provers at hand do not read TXF or TF1, so z3 gets each dialect back as SMT-LIB.
#[test]
fn satisfiability_is_kept_there_and_back() {
    let mut agreed = [0; 2];
    for script in seeds(20).map(generate::script_for_tptp) {
        let Some(expected) = z3(&script) else { continue };
        for target in TARGETS {
            let problem = output(&print(target), &script);
            let text = String::from_utf8_lossy(&problem);
            let back =
                "dl-print --from tptp --to smt2.6 --warn=-all | sed 's/^(set-logic.*/(set-logic ALL)/'";
            let Some(answer) = z3(&output(back, &problem)) else { continue };
            // On the way back, TF1's axioms are only instantiated.
            let may_lose = target == "tf1" || text.contains("% Warning");
            assert!(answer == expected || answer && may_lose, "{text}");
            agreed[usize::from(expected)] += usize::from(answer == expected);
        }
    }
    println!("agreed on unsat and on sat: {agreed:?}");
    assert!(agreed.iter().all(|&count| count > 0), "too few answers to tell: {agreed:?}");
}

#[test]
fn satisfiability_is_kept() {
    let mut agreed = [0; 2];
    for seed in seeds(60) {
        let script = generate::script_for_tptp(seed);
        let (Some(expected), problem) = (z3(&script), output(&print("tptp"), &script)) else { continue };
        let text = String::from_utf8_lossy(&problem);
        let mut provers = vec!["timeout 1 cvc5 -q --lang tptp"];
        // E has no arithmetic.
        if !["$int", "$real", "$less", "$greater", "$to_", "$is_"].iter().any(|word| text.contains(word))
            && !has_numeral(&text)
        {
            provers.push("timeout 1 eprover --auto --silent");
        }
        for answer in provers.into_iter().filter_map(|command| prover(command, &problem)) {
            assert!(answer == expected || answer && text.contains("% Warning"), "seed {seed}:\n{text}");
            agreed[usize::from(expected)] += usize::from(answer == expected);
        }
    }
    println!("agreed on unsat and on sat: {agreed:?}");
    assert!(agreed.iter().all(|&count| count > 0), "too few answers to tell: {agreed:?}");
}

/// z3 gets the untyped problem back as SMT-LIB over one sort, so it also finds the models that E cannot.
#[test]
fn satisfiability_is_kept_without_sorts() {
    let mut agreed = [0; 2];
    let sorts = "(declare-sort A 0)(declare-sort B 0)(declare-datatype C ((red) (green) (blue)))";
    for script in seeds(40).map(|seed| cardinality::script(sorts, seed)) {
        let (Some(expected), problem) = (z3(script.as_bytes()), output(&print("fof"), &script)) else {
            continue;
        };
        let back = z3(&output("dl-print --from tptp", &problem));
        for answer in back.into_iter().chain(prover("timeout 0.5 eprover --auto --silent", &problem)) {
            assert_eq!(answer, expected, "{script}");
            agreed[usize::from(expected)] += 1;
        }
    }
    println!("agreed on unsat and on sat: {agreed:?}");
    assert!(agreed.iter().all(|&count| count > 5), "too few answers to tell: {agreed:?}");
}

fn has_numeral(problem: &str) -> bool {
    problem.split([' ', '(', '-']).any(|word| word.starts_with(|first: char| first.is_ascii_digit()))
}
