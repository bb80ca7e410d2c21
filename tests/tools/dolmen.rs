//! `dl-dolmen` on inputs larger than its pipes, and its catalogue as a whole.

use crate::support::{folder_with, sh, sh_in, text};

#[test]
fn every_listed_report_is_explained_and_only_warnings_can_be_turned_off() {
    let list = text("dl-dolmen --list", "");
    assert!(list.lines().count() > 60);
    for row in list.lines().skip(2) {
        let [name, kind, _, _, ..] = row.split_whitespace().collect::<Vec<_>>()[..] else { panic!("{row}") };
        let doc = text(&format!("dl-dolmen --doc={name}"), "");
        assert!(doc.ends_with(".\n") && !doc.contains(" ."), "{doc}");
        let status = sh(&format!("dl-dolmen --warn=-{name} --list"), "").status;
        assert_eq!(status, if kind == "error" { 124 } else { 0 }, "{name}");
    }
}

#[test]
fn joined_stages_carry_a_long_script_and_report_its_first_error() {
    let folder = folder_with(&[("prelude.smt2", "(set-logic ALL)(declare-const p Bool)")]);
    let run = |script: &str| {
        let command = "dl-dolmen --prelude prelude.smt2 --compute-logic=true --output=smt2 --warn=-all --report-style=minimal";
        sh_in(folder.path(), command, script.as_bytes())
    };
    let body = "(assert (not p))\n".repeat(20_000);
    assert_eq!(run(&body).text(), format!("(set-logic QF_UF)\n(declare-const p Bool)\n{body}"));
    for (script, status, report) in [
        (format!("(assert q){body}("), 4, "E:unbound-id\n"),
        ("(assert q)(".into(), 4, "E:unbound-id\n"),
        (format!("{body}("), 3, "E:parsing-error\n"),
    ] {
        let outcome = run(&script);
        assert_eq!((outcome.status, outcome.stderr.as_str()), (status, report));
    }
}
