//! A full disk, a killed neighbour or an interrupt leaves no temporary file, and no output that looks whole.

use std::fs;
use std::io::{Read, Write};
use std::process::{Child, Stdio};

use rustix::pipe::{PipeFlags, pipe_with};
use rustix::process::{Pid, Signal, kill_process};
use tempfile::TempDir;

use crate::support::{Outcome, folder_with, sh, sh_in, shell};

/// Longer than any buffer, so that spools go to disk.
fn long_script() -> String {
    let clauses = "(assert (or a_name_that_takes_room (not a_name_that_takes_room)))\n".repeat(25_000);
    format!("(set-logic QF_UF)(declare-const a_name_that_takes_room Bool){clauses}")
}

/// A folder with a long problem, its model, an `old` file, and the empty folder `tmp`.
struct Fixture(TempDir);

impl Fixture {
    fn new() -> Fixture {
        let folder = folder_with(&[
            ("p.smt2", &(long_script() + "(check-sat)")),
            ("model", "sat ((define-fun a_name_that_takes_room () Bool true))"),
            ("old", "old"),
        ]);
        fs::create_dir(folder.path().join("tmp")).unwrap();
        Fixture(folder)
    }

    fn run(&self, command: &str) -> Outcome {
        sh_in(self.0.path(), &format!("export TMPDIR=tmp; {command}"), b"")
    }

    /// Starts a tool that reads from us and, having been given a long script, waits for more.
    fn start(&self, tool: &str) -> Child {
        let mut command = shell(self.0.path(), &format!("TMPDIR=tmp exec {tool}"));
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        child.stdin.as_mut().unwrap().write_all(long_script().as_bytes()).unwrap();
        child
    }

    #[track_caller]
    fn assert_untouched(&self, after: &str) {
        let files = self.run("find . -type f | sort; cat old").text();
        assert_eq!(files, "./model\n./old\n./p.smt2\nold", "after `{after}`");
    }
}

const TO_FILES: [&str; 6] = [
    "dl-print --to smt2 -o old",
    "dl-print --to tptp -o new.p",
    "dl-print --to dimacs -o old",
    "dl-print --split queries",
    "dl-print --to tptp --split queries",
    "dl-dolmen --output=smt2 - old",
];

#[test]
fn a_full_standard_output_is_an_error() {
    let folder = folder_with(&[("p.smt2", "(set-logic QF_UF)(assert true)(check-sat)"), ("model", "sat ()")]);
    for tool in [
        "dl-parse",
        "dl-type",
        "dl-logic",
        "dl-logic --set",
        "dl-print",
        "dl-print --to tptp",
        "dl-print --to dimacs",
        "dl-print --to smt2 -o /dev/full",
        "dl-rewrite --pass fold",
        "dl-rewrite --pass shuffle",
        "dl-eval --model model",
        "dl-stats",
        "dl-stats --json",
        "dl-fmt",
        "dl-fmt --check",
        "dl-check",
        "dl-check --json",
        "dl-dolmen --output=smt2",
        "dl-type --help",
    ] {
        let outcome = sh_in(folder.path(), &format!("{tool} p.smt2 > /dev/full"), b"");
        let errors = outcome.stderr.matches("error[io-error]: cannot write the output: No space").count();
        assert_eq!((outcome.status, errors), (1, 1), "{tool}: {}", outcome.stderr);
    }
}

/// A limit on the size of files fails a write as a full disk does, if its signal is ignored.
const FULL: &str = "trap '' XFSZ; ulimit -f 16;";

#[test]
fn a_full_disk_leaves_no_file() {
    let fixture = Fixture::new();
    for tool in TO_FILES {
        let outcome = fixture.run(&format!("{FULL} {tool} < p.smt2"));
        assert!(outcome.status == 1 && outcome.stderr.contains("File too large"), "{tool}: {outcome:?}");
        fixture.assert_untouched(tool);
    }
}

#[test]
fn a_full_disk_leaves_an_edited_file_as_it_was() {
    // It is too short for a spool to go to disk, so it is the file's successor that fails.
    let script = format!("(set-logic ALL){}", "(assert true)".repeat(5000));
    let folder = folder_with(&[("p.smt2", &script)]);
    for tool in ["dl-fmt --in-place", "dl-fmt -i --keep-layout --info a=b", "dl-logic --fix"] {
        let outcome = sh_in(folder.path(), &format!("{FULL} {tool} p.smt2"), b"");
        assert!(outcome.status == 1 && outcome.stderr.contains("File too large"), "{tool}: {outcome:?}");
        assert!(
            sh_in(folder.path(), "ls -A; cat p.smt2", b"").text() == format!("p.smt2\n{script}"),
            "{tool}"
        );
    }
}

#[test]
fn a_full_or_missing_temporary_folder_gives_no_result() {
    let fixture = Fixture::new();
    for trouble in [FULL, "TMPDIR=missing;"] {
        for tool in [
            "dl-logic --set p.smt2",
            "dl-rewrite --pass prune p.smt2",
            "dl-print --query 1 p.smt2",
            "dl-print --to tptp p.smt2",
        ] {
            let outcome = fixture.run(&format!("{trouble} {tool}"));
            assert!(
                outcome.status == 1 && outcome.stderr.contains("a temporary file"),
                "{tool}: {outcome:?}"
            );
            assert_ne!(sh("dl-type --quiet --lenient", &outcome.stdout).status, 0, "{tool}");
        }
        for tool in [
            "dl-stats p.smt2",
            "cat model model | dl-eval --model - p.smt2",
            "yes p.smt2 | head -n 9000 | dl-check",
        ] {
            let outcome = fixture.run(&format!("{trouble} {tool}"));
            assert!(
                outcome.status == 1 && outcome.stderr.contains("a temporary file"),
                "{tool}: {outcome:?}"
            );
            assert_eq!(outcome.text(), "", "{tool}");
        }
        fixture.assert_untouched(trouble);
    }
}

#[test]
fn results_that_a_full_disk_cuts_short_do_not_pass_for_whole() {
    let folder = folder_with(&[("p.smt2", "(set-logic QF_UF)")]);
    let run = |command: &str| sh_in(folder.path(), command, "p.smt2\n".repeat(200).as_bytes());
    let cut = run(&format!("{FULL} dl-check --results results"));
    assert_eq!((cut.status, cut.text().as_str()), (1, ""));
    assert_eq!(run("dl-check --summarize results").status, 3);
    assert_eq!(run("dl-check --quiet --results results"), run("dl-check"));
}

#[test]
fn an_interrupt_leaves_no_file() {
    let fixture = Fixture::new();
    let tools = TO_FILES.into_iter().chain(["dl-logic --set", "dl-print --to smt2 -o new"]);
    for (tool, signal) in
        tools.zip([Signal::TERM, Signal::INT, Signal::HUP, Signal::KILL].into_iter().cycle())
    {
        let mut child = fixture.start(tool);
        let input = child.stdin.take();
        kill_process(Pid::from_child(&child), signal).unwrap();
        // A test that runs in the background inherits some signals as ignored.
        child.kill().unwrap();
        assert!(!child.wait_with_output().unwrap().status.success(), "{tool}");
        drop(input);
        fixture.assert_untouched(tool);
    }
}

#[test]
fn a_killed_neighbour_gives_no_result_and_no_file() {
    let fixture = Fixture::new();
    fs::write(fixture.0.path().join("p.smt2"), "(set-logic QF_UF)(assert true)(check-sat)").unwrap();
    // All that it wrote before it died is whole records, and a whole query.
    let killed = "dl-type p.smt2 | sed '$d'";
    for tool in
        ["dl-logic", "dl-stats", "dl-print --to smt2 -o old", "dl-print -o new.p", "dl-print -o new.cnf"]
    {
        let outcome = fixture.run(&format!("{killed} | {tool}"));
        assert_eq!((outcome.status, outcome.text().as_str()), (3, ""), "{tool}");
        fixture.assert_untouched(tool);
    }
    for tool in [
        "dl-type",
        "dl-logic --set",
        "dl-rewrite --pass prune",
        "dl-print",
        "dl-print --to tptp",
        "dl-print --to dimacs",
    ] {
        let outcome = fixture.run(&format!("{killed} | {tool}"));
        assert_eq!(
            (outcome.status, sh("dl-type --quiet --lenient", &outcome.stdout).status),
            (3, 3),
            "{tool}"
        );
    }
}

/// A read of a pipe in packet mode ends short only where a write does, which is where a printer may be killed.
#[test]
fn no_write_of_text_but_the_last_ends_a_statement() {
    const PACKET: usize = 4096;
    let fixture = Fixture::new();
    let (reader, writer) = pipe_with(PipeFlags::DIRECT | PipeFlags::CLOEXEC).unwrap();
    let child = shell(fixture.0.path(), "dl-print p.smt2").stdout(writer).spawn().unwrap();
    let (mut reader, mut packet, mut ends) = (fs::File::from(reader), [0; PACKET], Vec::new());
    while let length @ 1.. = reader.read(&mut packet).unwrap() {
        ends.extend((length < PACKET).then(|| packet[..length].trim_ascii_end().ends_with(b")")));
    }
    assert_eq!(Outcome::of("dl-print", child).status, 0);
    assert!(ends.pop() == Some(true) && !ends.is_empty() && !ends.contains(&true), "{ends:?}");
}
