//! A file that is cut inside a statement never passes.

use fastrand::Rng;

use crate::support::samples::{SAMPLES, Sample, any_tool};
use crate::support::{gzip, sh, sh_in};

/// The lengths at which the problem ends inside a statement.
fn cuts(sample: &Sample) -> Vec<usize> {
    let is_inside = |&length: &usize| {
        let (kept, lost) = sample.problem.as_bytes().split_at(length);
        let line = kept.rsplit(|&byte| byte == b'\n').next().unwrap();
        let count = |wanted: u8| line.iter().filter(|&&byte| byte == wanted).count();
        match sample.language {
            // Nothing marks the end of a declaration, so only an open parenthesis shows a cut.
            "ae" => count(b'(') > count(b')'),
            _ => !line.is_empty() && lost[0] != b'\n',
        }
    };
    (0..sample.problem.len()).filter(is_inside).collect()
}

#[test]
fn a_problem_at_every_byte() {
    for sample in &SAMPLES {
        let (folder, cuts) = (tempfile::tempdir().unwrap(), cuts(sample));
        for length in &cuts {
            let path = folder.path().join(format!("{length:04}"));
            std::fs::write(path, &sample.problem.as_bytes()[..*length]).unwrap();
        }
        let command = format!("dl-check --json --quiet --from {} *", sample.language);
        let records = sh_in(folder.path(), &command, b"").text();
        assert_eq!(records.lines().count(), cuts.len());
        for (record, length) in records.lines().zip(cuts) {
            let kept = String::from_utf8_lossy(&sample.problem.as_bytes()[..length]);
            assert!(record.contains(r#""verdict":"failed","status":3"#), "{record} on:\n{kept}");
        }
    }
}

#[test]
fn a_problem_or_its_stream_in_every_tool() {
    let rng = &mut Rng::with_seed(1);
    for sample in &SAMPLES {
        let (fixture, cuts) = (sample.fixture(), cuts(sample));
        let [parsed, typed] = fixture.streams(sample.problem).map(String::into_bytes);
        let packed = gzip(sample.problem.as_bytes());
        for _ in 0..5 {
            for input in [
                &sample.problem.as_bytes()[..cuts[rng.usize(..cuts.len())]],
                &parsed[..rng.usize(..parsed.len() - 1)],
                &typed[..rng.usize(..typed.len() - 1)],
                &packed[..rng.usize(..packed.len())],
            ] {
                let tool = any_tool(rng);
                let (outcome, input) = (fixture.run(&[tool], input), String::from_utf8_lossy(input));
                assert!(outcome.status != 0 && outcome.stderr.contains("error["), "`{tool}` on:\n{input}");
                if tool.starts_with("dl-print")
                    || tool.starts_with("dl-rewrite")
                    || tool == "dl-type"
                    || tool.ends_with("--set")
                {
                    assert_ne!(sh("dl-type --lenient", &outcome.stdout).status, 0, "`{tool}` on:\n{input}");
                }
            }
        }
    }
}

#[test]
fn a_response() {
    let rng = &mut Rng::with_seed(2);
    for sample in &SAMPLES {
        let (fixture, whole) = (sample.fixture(), sample.response.trim_end().as_bytes());
        for length in (0..10).map(|_| rng.usize(..whole.len())).chain([whole.len() - 1]) {
            let outcome = fixture.run(&["dl-eval --complete --model - problem"], &whole[..length]);
            let kept = String::from_utf8_lossy(&whole[..length]);
            assert!(outcome.status != 0 && outcome.text() != "valid\n", "{outcome:?} on:\n{kept}");
        }
    }
}
