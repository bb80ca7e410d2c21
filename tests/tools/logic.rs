//! The answer of `dl-logic` against the verdicts of `dl-type`.

use std::collections::BTreeSet;
use std::time::Instant;

use serde_json::Value;

use crate::support::{generate, output, sh, text};

const SEEDS: u64 = 250;

/// The logics with one part fewer, or with the next weaker arithmetic.
fn neighbours_below(logic: &str) -> Vec<String> {
    let is_quantified = !logic.starts_with("QF_");
    let body = logic.trim_start_matches("QF_");
    let weaker = [
        ("UF", ""),
        ("BV", ""),
        ("FP", ""),
        ("DT", ""),
        ("S", ""),
        ("N", "L"),
        ("LIA", "IDL"),
        ("LRA", "RDL"),
        ("IRA", "IA"),
        ("IRA", "RA"),
    ];
    let mut bodies: Vec<String> = weaker
        .iter()
        .filter(|(part, _)| body.contains(part))
        .map(|(part, by)| body.replacen(part, by, 1))
        .collect();
    bodies.extend(body.strip_prefix('A').map(str::to_owned));
    bodies.extend(["IDL", "RDL"].iter().filter_map(|part| body.strip_suffix(part)).map(str::to_owned));
    // Where a script has the sort Int its numerals are integers, so strings with reals alone are not tried.
    bodies.retain(|body| !(logic.ends_with("IRA") && body.contains('S') && !body.contains('I')));
    bodies.retain(|body| !matches!(body.as_str(), "" | "X"));
    let named = |body: String| {
        format!("{}{}", if is_quantified { "" } else { "QF_" }, if body == "A" { "AX" } else { &body })
    };
    bodies.into_iter().map(named).chain(is_quantified.then(|| format!("QF_{logic}"))).collect()
}

#[test]
fn the_answer_admits_the_script_and_no_logic_just_below_it_does() {
    let mut seen = BTreeSet::new();
    for seed in 0..SEEDS {
        let script = generate::script(seed);
        let record: Value =
            serde_json::from_slice(&output("dl-parse | dl-type | dl-logic --json", &script)).unwrap();
        let logic = record["logic"].as_str().unwrap();
        let others =
            record["also_minimal"].as_array().unwrap().iter().take(2).map(|other| other.as_str().unwrap());
        for admitting in others.chain([logic]) {
            output(&format!("dl-type --quiet --logic {admitting}"), &script);
        }
        for smaller in neighbours_below(logic) {
            let status = sh(&format!("dl-type --quiet --logic {smaller}"), &script).status;
            assert_eq!(status, 4, "seed {seed}: {smaller} is below the answer {logic}");
        }
        seen.insert(logic.to_owned());
    }
    assert!(seen.len() > 40, "the scripts reach only {seen:?}");
}

#[test]
fn setting_the_logic_makes_it_minimal() {
    for seed in SEEDS..SEEDS + 60 {
        let script = generate::script(seed);
        assert_eq!(
            text("dl-logic --set | dl-type | dl-logic --check", &script),
            text("dl-logic", &script),
            "seed {seed}"
        );
    }
}

#[test]
fn the_lenient_answer_leaves_only_the_warning_on_linearity() {
    for seed in SEEDS + 60..SEEDS + 120 {
        let script = generate::script(seed);
        let logic = text("dl-logic --lenient", &script);
        output(
            &format!(
                "dl-type --quiet --lenient --warn=@all,-bad-arith-expr,-shadowing,-unused-term-var --logic {logic}"
            ),
            &script,
        );
    }
}

#[test]
fn set_spools_a_long_script_and_changes_one_record() {
    let script =
        format!("(set-logic ALL)(declare-const p Bool)\n{}", "(assert (or p (not p)))\n".repeat(20_000));
    let expected = text("dl-type", &script).replacen("\"logic\":\"ALL\"", "\"logic\":\"QF_UF\"", 1);
    assert!(text("dl-logic --set", &script) == expected);
    let outcome = sh("TMPDIR=/nonexistent dl-logic --set | dl-logic", &script);
    assert_eq!((outcome.status, outcome.text().as_str()), (1, ""));
    assert!(
        outcome.stderr.starts_with("error[io-error]: cannot write a temporary file in /nonexistent"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn the_answer_among_the_library_admits_the_script_and_passes_the_check() {
    let mut answered = 0;
    for seed in 0..60 {
        let script = generate::script(seed);
        let outcome = sh("dl-logic --among library --warn @no-common-logic", &script);
        if outcome.status == 0 {
            output(&format!("dl-type --quiet --logic {}", outcome.text()), &script);
            output("dl-logic --among library --set | dl-logic --among library --check", &script);
            answered += 1;
        } else {
            assert!(outcome.stderr.contains("no logic among library"), "seed {seed}: {}", outcome.stderr);
        }
    }
    assert!(answered > 20, "{answered}");
}

/// Quadratic time would be minutes.
#[test]
fn a_chain_of_definitions_is_walked_once() {
    for (sort, logic, body, usage) in [
        ("Int", "QF_LIA", "(+ 1 (d@ a b))", "(assert (< (d# x# x0) 0))"),
        ("Int", "QF_LIA", "(d@ (+ a b) b)", "(assert (< (d# x# x#) 0))"),
        ("Real", "QF_LRA", "(+ x# (d@ (+ a b) b))", "(assert (< (d# x# x#) 0))"),
        ("Int", "QF_LIA", "(+ 1 (d@ a b))", "(push 1)(define-fun t () Int (d# x# 1))(assert (< t 0))(pop 1)"),
    ] {
        let link = |number: u32, body: &str| {
            format!("(declare-const x# {sort})(define-fun d# ((a {sort}) (b {sort})) {sort} {body}){usage}\n")
                .replace('#', &number.to_string())
                .replace('@', &number.wrapping_sub(1).to_string())
        };
        let chain: String = (1..40_000).map(|number| link(number, body)).collect();
        let (script, start) = (format!("(set-logic ALL){}{chain}", link(0, "(+ a b)")), Instant::now());
        assert_eq!(text("dl-logic --warn -all", &script).trim(), logic);
        assert!(start.elapsed().as_secs() < 20, "{body} {usage}");
    }
}
