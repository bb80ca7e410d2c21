//! The answer of `dl-logic` against the verdicts of `dl-type`.

use std::collections::BTreeSet;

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
