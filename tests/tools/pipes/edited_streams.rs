//! A stream with a record dropped, repeated, moved or altered gets a result or a diagnostic.

use fastrand::Rng;

use crate::support::samples::{FULL_SAMPLES, SAMPLES, any_tool};
use crate::support::{Outcome, text};

const NUMBERS: [&str; 8] = ["0", "1", "2", "3", "-1", "2147483648", "4294967295", "18446744073709551616"];

/// The record with a number or a string replaced by another, so that it is mostly still JSON.
fn altered(record: &str, stream: &str, rng: &mut Rng) -> String {
    let is_punctuation = |character| ",:[]{}\n".contains(character);
    let tokens =
        |text| str::split(text, is_punctuation).filter(|token| !token.is_empty()).collect::<Vec<_>>();
    let old = rng.choice(tokens(record)).unwrap();
    let strings: Vec<&str> = tokens(stream).into_iter().filter(|token| token.starts_with('"')).collect();
    let new = if old.starts_with('"') { rng.choice(strings) } else { rng.choice(NUMBERS) }.unwrap();
    let start = old.as_ptr().addr() - record.as_ptr().addr();
    [&record[..start], new, &record[start + old.len()..]].concat()
}

fn edited(stream: &str, rng: &mut Rng) -> String {
    let mut records: Vec<String> = stream.split_inclusive('\n').map(String::from).collect();
    let (index, other) = (rng.usize(..records.len()), rng.usize(..records.len()));
    match rng.u8(..6) {
        0 => drop(records.remove(index)),
        1 => records.insert(other, records[index].clone()),
        2 => records.swap(index, other),
        _ => records[index] = altered(&records[index], stream, rng),
    }
    records.concat()
}

/// Returns whether it is a result.
#[track_caller]
fn assert_answered(outcome: &Outcome, tool: &str, stream: &str) -> bool {
    let is_explained = match outcome.status {
        0 => !outcome.stdout.is_empty() && !outcome.stderr.contains("error["),
        10 => outcome.stderr.contains("]: "),
        status => status < 10 && outcome.stderr.contains("error["),
    };
    assert!(is_explained, "`{tool}` gives {}: {}on:\n{stream}", outcome.status, outcome.stderr);
    outcome.status == 0
}

#[test]
fn of_a_problem() {
    let (rng, mut results) = (&mut Rng::with_seed(1), 0);
    for sample in SAMPLES.iter().chain(&FULL_SAMPLES) {
        let fixture = sample.fixture();
        for stream in fixture.streams(sample.problem) {
            for _ in 0..25 {
                let (tool, stream) = (any_tool(rng), edited(&stream, rng));
                results += usize::from(assert_answered(&fixture.run(&[tool], &stream), tool, &stream));
            }
        }
    }
    assert!((30..400).contains(&results), "{results} of 550 got a result");
}

/// `dl-stats` is not among the other tools, since it tells the size of source text and a stream has none.
#[test]
fn of_a_problem_that_is_counted() {
    let (rng, tool) = (&mut Rng::with_seed(3), "dl-stats --json");
    for sample in &FULL_SAMPLES {
        let fixture = sample.fixture();
        for stream in fixture.streams(sample.problem) {
            for stream in (0..15).map(|_| edited(&stream, rng)) {
                assert_answered(&fixture.run(&[tool], &stream), tool, &stream);
            }
        }
    }
}

#[test]
fn of_a_response() {
    let (rng, tool) = (&mut Rng::with_seed(2), "dl-eval --model - problem");
    for sample in &SAMPLES {
        let (fixture, stream) = (sample.fixture(), text("dl-parse --from rsmt2", sample.response));
        for _ in 0..15 {
            let stream = edited(&stream, rng);
            assert_answered(&fixture.run(&[tool], &stream), tool, &stream);
        }
    }
}
