//! Runs the transcripts in `tests/cases` and `tests/external`.
//!
//! A transcript is a `.t` file, run from top to bottom in a scratch folder:
//!
//! ```text
//! # A comment.
//! @ p.smt2                   the indented lines below are this file
//!   (set-logic QF_UF)
//! $ dl-logic p.smt2          a command, then its standard output
//! QF_UF
//! $ dl-logic q.smt2
//! ! error[io-error]: ...     a line of its standard error
//! [1]                        its status, unless that is 0
//! ```
//!
//! `DL_BLESS=1` rewrites the transcripts for review, and `DL_ONLY=text` runs those whose path has the text.

#[path = "../support/mod.rs"]
mod support;

use std::fmt::Write;
use std::fs;

use support::{Outcome, files, sh_in};

/// What a transcript has after the command. A line of output that would read as anything else is marked.
fn record(outcome: &Outcome) -> String {
    let mut text = String::new();
    for line in outcome.text().lines() {
        let is_plain = !(line.is_empty() || line.starts_with(['#', '@', '$', '!', '[', '|']));
        writeln!(text, "{}{line}", if is_plain { "" } else { "|" }).unwrap();
    }
    outcome.stderr.lines().for_each(|line| writeln!(text, "{}", format!("! {line}").trim_end()).unwrap());
    if outcome.status != 0 {
        writeln!(text, "[{}]", outcome.status).unwrap();
    }
    text
}

/// The transcript as the tools have it now.
fn replay(transcript: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (mut lines, mut actual) = (transcript.lines().peekable(), String::new());
    while let Some(line) = lines.next() {
        if let Some(name) = line.strip_prefix("@ ") {
            let content: Vec<&str> =
                std::iter::from_fn(|| lines.next_if(|line| line.starts_with("  "))).collect();
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content.iter().fold(String::new(), |file, line| file + &line[2..] + "\n"))
                .unwrap();
            [line].iter().chain(&content).for_each(|line| writeln!(actual, "{line}").unwrap());
        } else if let Some(command) = line.strip_prefix("$ ") {
            let outcome = sh_in(folder.path(), command, b"");
            assert_ne!(
                outcome.status, 127,
                "`{command}` needs a program that is not installed: {}",
                outcome.stderr
            );
            write!(actual, "{line}\n{}", record(&outcome)).unwrap();
        } else if line.is_empty() || line.starts_with('#') {
            writeln!(actual, "{line}").unwrap();
        }
    }
    actual
}

fn check_folder(folder: &str) {
    let only = std::env::var("DL_ONLY").unwrap_or_default();
    let (mut paths, mut failures) = (files(folder), String::new());
    paths.retain(|path| path.extension() == Some("t".as_ref()));
    assert!(!paths.is_empty());
    for path in paths.iter().filter(|path| path.to_string_lossy().contains(&only)) {
        let expected = fs::read_to_string(path).unwrap();
        let actual = replay(&expected);
        if std::env::var_os("DL_BLESS").is_some() {
            fs::write(path, actual).unwrap();
        } else if actual != expected {
            let same = expected.lines().zip(actual.lines()).take_while(|(left, right)| left == right).count();
            let from =
                |text: &str| text.lines().skip(same.saturating_sub(1)).take(6).collect::<Vec<_>>().join("\n");
            writeln!(
                failures,
                "{}:{}: expected\n{}\nbut found\n{}\n",
                path.display(),
                same + 1,
                from(&expected),
                from(&actual)
            )
            .unwrap();
        }
    }
    assert!(failures.is_empty(), "\n{failures}");
}

#[test]
fn cases() {
    check_folder("tests/cases");
}

#[cfg(feature = "external")]
mod external {
    use super::check_folder;

    #[test]
    fn cases_with_other_programs() {
        check_folder("tests/external");
    }
}
