//! Any split of the input into reads gives the same result.

use std::fs::{self, File};
use std::io::Write;

use fastrand::Rng;
use rustix::pipe::{PipeFlags, pipe_with};

use crate::support::samples::{FULL_SAMPLES, Fixture, SAMPLES, any_tool, misspelt};
use crate::support::{Outcome, gzip, shell};

/// A pipe in packet mode hands over one write at each read, with no need to wait in between.
fn run_in_pieces(fixture: &Fixture, tool: &str, input: &[u8], longest: usize, mut rng: Rng) -> Outcome {
    let (reader, writer) = pipe_with(PipeFlags::DIRECT | PipeFlags::CLOEXEC).unwrap();
    let child = shell(fixture.folder.path(), &fixture.command(&[tool])).stdin(reader).spawn().unwrap();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let (mut writer, mut rest) = (File::from(writer), input);
            while let Some(piece) = rest.split_off(..rng.usize(1..=longest).min(rest.len().max(1))) {
                // The tool may stop at an error.
                if writer.write_all(piece).is_err() {
                    break;
                }
            }
        });
        Outcome::of(tool, child)
    })
}

#[track_caller]
fn assert_splits_agree(fixture: &Fixture, tool: &str, input: &[u8], rng: &mut Rng) {
    let path = fixture.folder.path().join("whole");
    fs::write(&path, input).unwrap();
    let whole = fixture.run(&[&format!("{tool} < whole")], "");
    for longest in [1, 7, 150] {
        let split = run_in_pieces(fixture, tool, input, longest, rng.fork());
        let input = String::from_utf8_lossy(input);
        assert_eq!(split, whole, "`{tool}` with reads of up to {longest} bytes of:\n{input}");
    }
}

#[test]
fn of_source_text() {
    let rng = &mut Rng::with_seed(1);
    for sample in SAMPLES.iter().chain(&FULL_SAMPLES) {
        let (fixture, problem) = (sample.fixture(), sample.problem);
        let utf16: Vec<u8> = format!("\u{feff}{problem}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_splits_agree(&fixture, "dl-parse", problem.as_bytes(), rng);
        assert_splits_agree(&fixture, "dl-fmt", problem.replace('\n', " ; é \r\n").as_bytes(), rng);
        assert_splits_agree(&fixture, "dl-type", problem.replace('\n', "\r\n").as_bytes(), rng);
        assert_splits_agree(&fixture, any_tool(rng), &gzip(problem.as_bytes()), rng);
        assert_splits_agree(&fixture, any_tool(rng), &utf16, rng);
        for _ in 0..2 {
            assert_splits_agree(&fixture, "dl-type --keep-going", misspelt(problem, rng).as_bytes(), rng);
        }
    }
}

#[test]
fn of_streams() {
    let rng = &mut Rng::with_seed(2);
    for sample in SAMPLES.iter().chain(&FULL_SAMPLES) {
        let fixture = sample.fixture();
        for stream in fixture.streams(sample.problem) {
            assert_splits_agree(&fixture, "dl-type", stream.as_bytes(), rng);
        }
    }
}

#[test]
fn of_responses() {
    let rng = &mut Rng::with_seed(3);
    for sample in &SAMPLES {
        assert_splits_agree(&sample.fixture(), "dl-eval --model - problem", sample.response.as_bytes(), rng);
    }
}
