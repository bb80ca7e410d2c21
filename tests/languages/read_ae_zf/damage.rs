//! Damaged sources and streams get an error or a typed stream that is sound, and never a crash.

use serde_json::Value;

use super::SAMPLES;
use crate::support;
use crate::support::samples::Sample;

const ROUNDS: usize = 250;

/// Returns whether the input was accepted.
fn check(command: &str, input: &str) -> bool {
    let outcome = support::sh(&format!("{command} --keep-going --report short"), input);
    if outcome.status == 0 {
        assert_eq!(support::text("dl-type", &outcome.stdout), outcome.text(), "on:\n{input}");
    } else {
        assert!(
            matches!(outcome.status, 2..=4) && outcome.stderr.contains("error["),
            "{outcome:?} on:\n{input}"
        );
    }
    outcome.status == 0
}

#[test]
fn sources_with_a_word_replaced() {
    let mut random = fastrand::Rng::with_seed(1);
    for &Sample { language, problem: source, .. } in SAMPLES {
        let words: Vec<&str> = source.split_inclusive([' ', '(', ')', '\n']).collect();
        let refused = (0..ROUNDS).filter(|_| {
            let mut damaged = words.clone();
            damaged[random.usize(..words.len())] = words.get(random.usize(..words.len() + 50)).unwrap_or(&"");
            !check(&format!("dl-type --from {language}"), &damaged.concat())
        });
        assert!(refused.count() > ROUNDS / 2);
    }
}

fn arity(node: &Value) -> u64 {
    match node {
        Value::Array(pair) => pair[1].as_u64().unwrap(),
        Value::Object(form) => form.values().next().unwrap().as_u64().unwrap_or(1),
        _ => 0,
    }
}

/// A node is replaced by one of the same arity, so that the trees stay whole and reach the typer.
#[test]
fn streams_with_a_node_replaced() {
    let mut random = fastrand::Rng::with_seed(2);
    for &Sample { language, problem: source, .. } in SAMPLES {
        let stream = support::text(&format!("dl-parse --from {language}"), source);
        let records = support::records(stream);
        let mut places = Vec::new();
        for (line, record) in records.iter().enumerate() {
            for key in ["attrs", "body", "term"] {
                places
                    .extend((0..record[key].as_array().map_or(0, Vec::len)).map(|index| (line, key, index)));
            }
        }
        let node = |(line, key, index): (usize, &str, usize)| &records[line][key][index];
        let refused = (0..ROUNDS).filter(|_| {
            let place @ (line, key, index) = places[random.usize(..places.len())];
            let alike: Vec<&Value> = places
                .iter()
                .map(|&other| node(other))
                .filter(|other| arity(other) == arity(node(place)))
                .collect();
            let mut damaged = records.clone();
            damaged[line][key][index] = alike[random.usize(..alike.len())].clone();
            !check("dl-type", &damaged.iter().map(|record| format!("{record}\n")).collect::<String>())
        });
        assert!(refused.count() > ROUNDS / 2);
    }
}
