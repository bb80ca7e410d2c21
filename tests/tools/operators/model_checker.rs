//! Comparing the verdicts of `dl-eval` with the values that solvers give.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::cases::{Case, Cases, Group};
use super::solver::Solver;
use crate::support::{Outcome, folder_with, sh_in};

/// Runs `dl-eval` on a problem, which is in a file of this name, and a response.
pub fn evaluate(name: &str, problem: &str, response: &str) -> Outcome {
    let folder = folder_with(&[(name, problem), ("model.rsmt2", response)]);
    sh_in(folder.path(), &format!("dl-parse {name} | dl-type --lenient | dl-eval --model model.rsmt2"), b"")
}

/// A formula and the verdict that it must get.
pub struct Query {
    pub topic: String,
    pub formula: String,
    pub model: String,
    pub verdict: &'static str,
}

/// Checks each query in a scope of its own.
pub fn check(declarations: &str, queries: &[Query]) {
    let mut script = format!("(set-logic ALL)\n{declarations}\n");
    script.extend(
        queries.iter().map(|query| format!("(push 1)(assert {})(check-sat)(pop 1)\n", query.formula)),
    );
    let response: String = queries.iter().map(|query| format!("sat\n({})\n", query.model)).collect();
    let outcome = evaluate("problem.smt2", &script, &response);
    let output = outcome.text();
    let error = outcome.stderr.rfind("error").map_or("", |start| &outcome.stderr[start..]);
    assert_eq!(output.lines().count(), queries.len(), "status {}: {error:.2000}", outcome.status);
    let mut faults: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    for (query, verdict) in
        queries.iter().zip(output.lines()).filter(|(query, verdict)| query.verdict != *verdict)
    {
        let fault = format!("{verdict}, not {}: {} {}", query.verdict, query.formula, query.model);
        faults.entry(&query.topic).or_default().push(fault);
    }
    let summary = faults.iter().map(|(topic, all)| {
        format!("{topic}: {} such as\n  {}\n", all.len(), all[..all.len().min(3)].join("\n  "))
    });
    assert!(faults.is_empty(), "{}", summary.collect::<String>());
    let has = |verdict| queries.iter().any(|query| query.verdict == verdict);
    assert_eq!(
        outcome.status,
        if has("invalid") {
            6
        } else if has("unknown") {
            10
        } else {
            0
        }
    );
}

/// The cases of a group that a solver is asked about. cvc5 is ten times slower than z3, so it has a sample of
/// the exhaustive groups.
fn share(group: &Group, solver: Solver) -> Vec<&Case> {
    const SAMPLE: usize = 300;
    let mut cases = Vec::from_iter(group.cases.iter().filter(|_| group.solvers.contains(&solver)));
    if solver == Solver::Cvc5 && group.solvers.len() > 1 {
        Rng::with_seed(0).shuffle(&mut cases);
        cases.truncate(SAMPLE);
    }
    cases
}

/// The value of each case, unless it is unspecified.
fn ask(solver: Solver, cases: &[&Case]) -> Vec<Option<String>> {
    let mut guards =
        solver.values(&Vec::from_iter(cases.iter().filter_map(|case| case.guard.as_deref()))).into_iter();
    let is_specified = Vec::from_iter(
        cases.iter().map(|case| case.guard.is_none() || guards.next().unwrap().parse().unwrap()),
    );
    let specified = cases.iter().zip(&is_specified).filter(|(_, is_specified)| **is_specified);
    let terms = Vec::from_iter(specified.map(|(case, _)| case.definition.as_deref().unwrap_or(&case.term)));
    let mut values = solver.values(&terms).into_iter();
    is_specified.iter().map(|is_specified| is_specified.then(|| values.next().unwrap())).collect()
}

/// Each term must equal the value that each solver gives, and no other. An unspecified one must be `unknown`.
pub fn compare_with_solvers(cases: &Cases) {
    /// A verdict other than `valid` comes with an explanation, which takes time.
    const NEGATIVES_PER_GROUP: usize = 8;
    let mut queries = Vec::new();
    for solver in Solver::ALL {
        let shares = Vec::from_iter(cases.groups.iter().map(|group| share(group, solver)));
        let mut answers = ask(solver, &shares.concat()).into_iter();
        for (group, share) in cases.groups.iter().zip(shares) {
            let values = Vec::from_iter(answers.by_ref().take(share.len()));
            let stride = share.len().div_ceil(NEGATIVES_PER_GROUP);
            for (index, (case, value)) in share.iter().zip(&values).enumerate() {
                let mut expect = |value: &str, verdict| {
                    let topic = format!("{} beside {solver:?}", group.variant);
                    let formula = format!("(= {} {value})", case.term);
                    queries.push(Query { topic, formula, model: String::new(), verdict });
                };
                match value {
                    Some(value) if group.is_tptp => check_tptp(&case.term, value.parse().unwrap()),
                    Some(value) => {
                        // A term that comes back unevaluated would be compared with itself.
                        assert!(is_value(value), "{solver:?} gives {value} for {}", case.term);
                        expect(value, "valid");
                        if index % stride == 0
                            && let Some(other) =
                                values[index..].iter().chain(&values).flatten().find(|other| *other != value)
                        {
                            expect(other, "invalid");
                        }
                    }
                    None => expect(&group.possible, "unknown"),
                }
            }
        }
    }
    check("", &queries);
}

fn is_value(text: &str) -> bool {
    const OF_COLLECTIONS: &str = "as let Int Seq Set Bag Tuple tuple seq.empty seq.unit seq.++ set.empty \
                                  set.singleton set.union bag.empty bag bag.union_disjoint";
    let is_part = |word: &str| {
        ["", "true", "false", "-", "/", "fp", "_", "NaN", "+oo", "-oo", "+zero", "-zero"].contains(&word)
            || OF_COLLECTIONS.split(' ').any(|known| known == word)
            || word.starts_with("_let_")
            || word.starts_with("a!")
            || word.starts_with(|first: char| first == '#' || first.is_ascii_digit())
    };
    text.starts_with('"') || text.split([' ', '\n', '(', ')']).all(is_part)
}

fn check_tptp(formula: &str, holds: bool) {
    let outcome = evaluate("problem.p", &format!("tff(case, axiom, {formula}).\n"), "sat\n()\n");
    let expected = if holds { ("valid\n", 0) } else { ("invalid\n", 6) };
    assert_eq!((&*outcome.text(), outcome.status), expected, "{formula}: {}", outcome.stderr);
}
