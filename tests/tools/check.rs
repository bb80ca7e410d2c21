//! `dl-check` on more files than a transcript holds, and interrupted.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use crate::support::{binaries, records, sh_in};

const SCRIPTS: [(&str, &str); 4] = [
    ("strict", "(set-logic QF_UF)(assert true)"),
    ("strict", "(set-logic ALL)(assert true)"),
    ("lenient", "(set-logic QF_UF)(assert (forall ((p Bool)) p))"),
    ("failed", "(set-logic QF_UF)(assert p)"),
];

/// Writes `count` files under `lib`, with names long enough that their lists go to disk. Returns their verdicts.
fn library(folder: &Path, count: usize) -> Vec<&'static str> {
    let mut random = fastrand::Rng::with_seed(6);
    fs::create_dir(folder.join("lib")).unwrap();
    let write = |number| {
        let (verdict, script) = random.choice(SCRIPTS).unwrap();
        fs::write(folder.join(format!("lib/{number:0120}.smt2")), script).unwrap();
        verdict
    };
    (0..count).map(write).collect()
}

#[test]
fn each_of_many_files_gets_its_own_verdict_in_order() {
    let folder = tempfile::tempdir().unwrap();
    let expected = library(folder.path(), 1200);
    let summary = sh_in(folder.path(), "dl-check --quiet --jobs 7 --results results lib", b"").text();
    let results = fs::read_to_string(folder.path().join("results")).unwrap();
    let records = records(results);
    assert_eq!(
        records.iter().map(|record| record["verdict"].as_str().unwrap()).collect::<Vec<_>>(),
        expected
    );
    let wide = records.iter().filter(|record| record["declared"] == "ALL");
    let wide: Vec<&str> = wide.map(|record| record["file"].as_str().unwrap()).collect();
    assert!(summary.contains(&format!(
        "  {}  declares ALL, needs QF_UF\n       e.g. {}\n",
        wide.len(),
        wide[0]
    )));
}

#[test]
fn results_cut_anywhere_resume_to_those_of_one_run() {
    let folder = tempfile::tempdir().unwrap();
    library(folder.path(), 12);
    let (command, path) = ("dl-check --quiet --results results lib", folder.path().join("results"));
    let whole = sh_in(folder.path(), command, b"");
    let results = fs::read(&path).unwrap();
    let mut random = fastrand::Rng::with_seed(7);
    let lengths = [0, 1, results.len() - 1, results.len()];
    for length in lengths.into_iter().chain((0..12).map(|_| random.usize(..results.len()))) {
        fs::write(&path, &results[..length]).unwrap();
        assert_eq!(sh_in(folder.path(), command, b""), whole, "cut at {length}");
        assert_eq!(fs::read(&path).unwrap(), results, "cut at {length}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_worker_that_is_told_to_stop_leaves_no_record_of_that() {
    use rustix::process::{Pid, Signal, kill_process};
    let folder = tempfile::tempdir().unwrap();
    library(folder.path(), 600);
    let mut command =
        crate::support::shell(folder.path(), "exec dl-check --quiet -j 1 --json --results results lib");
    let mut run = command.spawn().unwrap();
    BufReader::new(run.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let worker =
        sh_in(folder.path(), &format!("grep -l '^PPid:.{}$' /proc/[0-9]*/status", run.id()), b"").text();
    let worker = worker.split('/').nth(2).and_then(|id| Pid::from_raw(id.parse().ok()?)).unwrap();
    kill_process(worker, Signal::TERM).unwrap();
    let stopped = crate::support::Outcome::of("dl-check", run);
    assert!(stopped.status == 1 && stopped.stderr.contains("it was told to stop"), "{}", stopped.stderr);
    let resumed = sh_in(folder.path(), "dl-check --quiet --results results lib", b"");
    assert_eq!(resumed, sh_in(folder.path(), "dl-check --quiet lib", b""));
}

#[test]
fn a_killed_run_resumes_and_a_live_one_keeps_its_results_to_itself() {
    let folder = tempfile::tempdir().unwrap();
    library(folder.path(), 600);
    // Its records fill the pipe, so it is still running after the first has been read.
    let mut run = Command::new(binaries().join("dl-check"))
        .args(["--quiet", "--json", "--results", "results", "lib"])
        .current_dir(folder.path())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(run.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let second = sh_in(folder.path(), "dl-check --report short --results results lib", b"");
    run.kill().unwrap();
    run.wait().unwrap();
    assert_eq!(
        (second.status, second.stderr.as_str()),
        (1, "error[io-error]: another run is writing `results`\n")
    );
    let resumed = sh_in(folder.path(), "dl-check --quiet --results results lib", b"");
    assert_eq!(resumed, sh_in(folder.path(), "dl-check --quiet lib", b""));
}
