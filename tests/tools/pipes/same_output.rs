//! Pipes and one process give the same bytes.

use fastrand::Rng;

use crate::support::generate;
use crate::support::samples::{FULL_SAMPLES, Fixture, SAMPLES, TOOLS, any_tool, misspelt};

/// Diagnostics are left out: the stages of a pipeline write theirs in any order, and see further or less far.
#[track_caller]
fn assert_same_output(fixture: &Fixture, tool: &str, problem: &[u8]) {
    let direct = fixture.run(&[tool], problem);
    for stages in [&["dl-parse", tool][..], &["dl-parse", "dl-type", tool]] {
        let piped = fixture.run(stages, problem);
        assert_eq!(
            (piped.status, piped.text()),
            (direct.status, direct.text()),
            "{stages:?} says {}on:\n{}",
            piped.stderr,
            String::from_utf8_lossy(problem)
        );
    }
}

#[test]
fn for_every_language_and_tool() {
    for sample in SAMPLES.iter().chain(&FULL_SAMPLES) {
        let fixture = sample.fixture();
        TOOLS.iter().for_each(|tool| assert_same_output(&fixture, tool, sample.problem.as_bytes()));
    }
}

#[test]
fn for_faulty_problems() {
    let rng = &mut Rng::with_seed(1);
    for sample in &SAMPLES {
        let fixture = sample.fixture();
        for _ in 0..8 {
            assert_same_output(&fixture, any_tool(rng), misspelt(sample.problem, rng).as_bytes());
        }
    }
}

#[test]
fn for_generated_scripts() {
    let fixture = FULL_SAMPLES[0].fixture();
    for (seed, tool) in (100..).zip(TOOLS) {
        assert_same_output(&fixture, tool, &generate::script(seed));
        assert_same_output(&fixture, tool, &generate::script_for_tptp(seed));
    }
}

#[test]
fn for_a_response_and_its_stream() {
    for sample in &SAMPLES {
        let fixture = sample.fixture();
        let stream = crate::support::output("dl-parse --from rsmt2", sample.response);
        for response in [sample.response.as_bytes(), &stream] {
            let outcome = fixture.run(&["dl-eval --model - problem"], response);
            assert_eq!((outcome.status, outcome.text().as_str()), (0, "valid\n"), "{}", outcome.stderr);
        }
    }
}
