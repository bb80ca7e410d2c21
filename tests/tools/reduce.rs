//! What holds of every reduction: its candidates, its independence of the jobs, and what it leaves behind.

use std::collections::HashSet;
use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::time::{Duration, Instant};

use dl::reduce::{Judge, Original};
use dl::{Diagnostic, Input, Job, Options, Status};
use rustix::process::{Pid, Signal, kill_process};

use crate::support::{folder_with, nested, read, sh_in, shell};

/// Keeps the texts that have some words, and answers the newest run first.
struct Recorder<'a> {
    words: &'a [&'a str],
    jobs: usize,
    running: Vec<(u64, bool)>,
    candidates: Vec<String>,
}

impl Judge for Recorder<'_> {
    fn jobs(&self) -> usize {
        self.jobs
    }

    fn start(&mut self, run: u64, candidate: Vec<u8>) -> Result<(), Diagnostic> {
        let text = String::from_utf8(candidate).unwrap();
        self.running.push((run, self.words.iter().all(|word| text.contains(word))));
        assert!(self.running.len() <= self.jobs);
        self.candidates.push(text);
        Ok(())
    }

    fn wait(&mut self) -> Result<(u64, bool), Diagnostic> {
        Ok(self.running.pop().unwrap())
    }
}

/// The result, and every candidate.
fn reduce(name: &str, text: &str, words: &[&str], jobs: usize) -> (String, Vec<String>) {
    let mut judge = Recorder { words, jobs, running: Vec::new(), candidates: Vec::new() };
    let result = Original::read(Input::bytes(name, text), Options::default()).unwrap().reduce(&mut judge);
    (String::from_utf8(result.unwrap()).unwrap(), judge.candidates)
}

#[test]
fn candidates_type_and_come_once_and_the_jobs_do_not_change_the_result() {
    let mut random = fastrand::Rng::with_seed(1);
    for (name, rounds) in [("every_construct.smt2", 4), ("every_construct.zf", 1)] {
        let text = read(format!("tests/samples/{name}"));
        let code = text.lines().filter(|line| !line.starts_with([';', '#']));
        let all: Vec<&str> =
            code.flat_map(|line| line.split([' ', '(', ')'])).filter(|it| it.len() > 2).collect();
        for _ in 0..rounds {
            let words = [(); 3].map(|()| all[random.usize(..all.len())]);
            let ((result, candidates), (other, more)) =
                (reduce(name, &text, &words, 1), reduce(name, &text, &words, 5));
            assert_eq!(result, other, "{words:?}");
            assert!(
                result.len() < text.len() / 2 && words.iter().all(|word| result.contains(word)),
                "{result}"
            );
            assert_eq!(more.iter().collect::<HashSet<_>>().len(), more.len(), "{words:?}");
            for candidate in candidates {
                let mut options = Options::default();
                options.mode = dl::Mode::Lenient;
                let input = Input::bytes(name, candidate.clone() + "\n");
                let status = Job::new(vec![input], options, Box::new(std::io::sink()), |_| {}).validate();
                assert_eq!(status, Status::SUCCESS, "{candidate}");
            }
        }
    }
}

#[test]
fn the_runs_grow_with_the_logarithm_of_the_length_the_width_and_the_depth() {
    const SIZE: usize = 2000;
    let each = |line: &dyn Fn(usize) -> String| (1..SIZE).map(line).collect::<String>();
    let operator = |n| if n == SIZE / 3 { "mod" } else { "+" };
    let lets = each(&|n| format!("(let ((x{n} ({} x{} x{1}))) ", operator(n), n - 1));
    let shapes = [
        each(&|n| format!("(assert (> ({} x0 {n}) 0))", operator(n))),
        each(&|n| format!("(push 1)(assert (> ({} x0 {n}) 0))(check-sat)(pop 1)", operator(n))),
        format!("(assert (or {}))", each(&|n| format!("(> ({} x0 {n}) 0)", operator(n)))),
        format!(
            "(assert (> {} 0))",
            nested("(+ 1 ", &format!("(mod {} 2)", nested("(- ", "x0", ")", SIZE)), ")", SIZE)
        ),
        format!("(assert {lets}(> x{} 0){})", SIZE - 1, ")".repeat(SIZE - 1)),
        each(&|n| format!("(define-fun x{n} () Int ({} x{} {n}))", operator(n), n - 1))
            + &format!("(assert (> x{} 0))", SIZE - 1),
    ];
    for (index, shape) in shapes.iter().enumerate() {
        let (result, candidates) = reduce("p.smt2", &format!("(declare-const x0 Int){shape}"), &["(mod "], 1);
        assert!(
            result.len() <= 25 && candidates.len() < 120,
            "{index}: {result} in {} runs",
            candidates.len()
        );
    }
}

#[test]
fn no_depth_overflows_the_stack() {
    let deep = nested("(not ", "true", ")", 50_000);
    assert_eq!(reduce("p.smt2", &format!("(assert {deep})"), &["not"], 1).0, "(assert (not true))\n");
    assert_eq!(reduce("p.smt2", &format!("(assert {deep}"), &["not"], 1).0, "(assert (not)");
    let deep = nested("~(", "p", ")", 50_000);
    assert_eq!(reduce("p.p", &format!("fof(a,axiom,{deep})."), &["~"], 1).0, "fof(a,axiom,~$true).");
}

fn wait_until(what: &str, holds: impl Fn() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(30), "{what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Waits for the processes that the file `pids` lists to be gone, or to be left only for their new parent to reap.
fn assert_ended(folder: &Path) {
    for pid in fs::read_to_string(folder.join("pids")).unwrap().split_whitespace() {
        let has_ended =
            || fs::read_to_string(format!("/proc/{pid}/stat")).ok().is_none_or(|it| it.contains(") Z "));
        wait_until("a process is left", has_ended);
    }
}

const SCRIPT: &str = "(assert (> 2 1))\n(assert (< 3 4))\n(check-sat)\n";

#[test]
fn an_interrupt_leaves_the_best_result_and_no_file_or_process() {
    // It hangs, with a child, as soon as one assertion has been dropped for good.
    let command =
        "if grep -qs '(> ' out.smt2 && ! grep -q '(< ' out.smt2; then sleep 60 & echo $$ $! >> pids; wait; fi
        grep -q '(> ' $1";
    for signal in [Signal::INT, Signal::TERM] {
        let folder = folder_with(&[("p.smt2", SCRIPT), ("command", command)]);
        let run = "mkdir tmp; TMPDIR=tmp exec dl-reduce -j 1 --time 0 -o out.smt2 p.smt2 -- sh command";
        let child = shell(folder.path(), run).spawn().unwrap();
        wait_until("no run hangs", || {
            fs::read(folder.path().join("pids")).is_ok_and(|it| it.ends_with(b"\n"))
        });
        kill_process(Pid::from_child(&child), signal).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(signal.as_raw()));
        assert!(output.stderr.ends_with(b"runs, and interrupted\n"), "{output:?}");
        assert_ended(folder.path());
        let left = sh_in(folder.path(), "find . -mindepth 1 | sort | xargs; cat out.smt2", b"").text();
        assert_eq!(left, "./command ./out.smt2 ./p.smt2 ./pids ./tmp\n(assert (> 2 1))\n(check-sat)\n");
    }
}

#[test]
fn the_children_of_a_command_and_the_files_beside_its_candidate_go_with_it() {
    let command = "sleep 60 & echo $! >> pids; touch $1.log; grep -q '(> ' $1";
    let folder = folder_with(&[("p.smt2", SCRIPT), ("command", command)]);
    let run = "mkdir tmp; TMPDIR=tmp dl-reduce --quiet -j 3 -o - p.smt2 -- sh command; ls tmp";
    assert_eq!(sh_in(folder.path(), run, b"").text(), "(assert (> 0 0))\n");
    assert_ended(folder.path());
}

#[test]
fn a_full_disk_leaves_the_output_as_it_was() {
    let folder = folder_with(&[("p.smt2", &SCRIPT.repeat(1000)), ("out.smt2", "old")]);
    let outcome =
        sh_in(folder.path(), "trap '' XFSZ; ulimit -f 16; dl-reduce -o out.smt2 p.smt2 -- true", b"");
    assert!(outcome.status == 1 && outcome.stderr.contains("File too large"), "{outcome:?}");
    assert_eq!(fs::read(folder.path().join("out.smt2")).unwrap(), b"old");
}
