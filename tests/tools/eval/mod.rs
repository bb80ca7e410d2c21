//! `dl-eval`: what terms mean, how work is bounded, and how verdicts follow their input.

mod allocation;
mod arrays;
mod fma;
mod recursion;
mod scale;
mod semantics;
mod streaming;
mod tables;
mod unknown;

use crate::support::{Outcome, folder_with, sh_in};

/// Runs `command` where `p.smt2` and `m.rsmt2` have the given texts.
fn run(command: &str, script: &str, response: &str) -> Outcome {
    let folder = folder_with(&[("p.smt2", script), ("m.rsmt2", response)]);
    sh_in(folder.path(), command, b"")
}

/// Checks the verdict on each formula, with the declarations before it and the same model for all.
#[track_caller]
fn check(options: &str, declarations: &str, model: &str, cases: &[(impl AsRef<str>, &str)]) {
    let query = |(formula, _): &(_, _)| {
        format!("(push 1)(assert {})(check-sat)(pop 1)\n", AsRef::<str>::as_ref(formula))
    };
    let script = format!("(set-logic ALL){declarations}\n{}", cases.iter().map(query).collect::<String>());
    let command = format!("dl-eval --lenient --warn=-all --report short {options} --model m.rsmt2 p.smt2");
    let outcome = run(&command, &script, &format!("sat ({model})\n").repeat(cases.len()));
    let text = outcome.text();
    assert_eq!(text.lines().count(), cases.len(), "{}", outcome.stderr);
    for ((formula, expected), verdict) in cases.iter().zip(text.lines()) {
        assert_eq!(verdict, *expected, "{:.2000}", formula.as_ref());
    }
}
