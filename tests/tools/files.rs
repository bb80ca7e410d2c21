//! Files as people have them.

use crate::support::{gzip, output, sh, text};

const SCRIPT: &str = "; caf\u{e9} \u{1d54f}\n(set-logic QF_IDL)\n(declare-const |\u{e9}\u{1d54f}| Int)\n(assert (< |\u{e9}\u{1d54f}| |\u{e9}\u{1d54f}|))\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_stream() {
    let (clean, marked) = (text("dl-type", SCRIPT), format!("\u{feff}{SCRIPT}"));
    let (first, second) = SCRIPT.as_bytes().split_at(30);
    let mark = "<stdin>:1:1: warning[encoding]: the file starts with a byte-order mark, which solvers refuse; save it as UTF-8 with no byte-order mark\n";
    let wide = "<stdin>:1:1: warning[encoding]: the file is saved as UTF-16, which solvers refuse; save it as UTF-8 with no byte-order mark\n";
    for (saved, warning) in [
        (SCRIPT.replace('\n', "\r\n").into_bytes(), ""),
        (SCRIPT.replace('\n', "\r").into_bytes(), ""),
        (SCRIPT.trim_end().into(), ""),
        (format!("{SCRIPT}; no line break").into_bytes(), ""),
        (gzip(SCRIPT.as_bytes()), ""),
        ([gzip(first), gzip(second)].concat(), ""),
        (marked.clone().into_bytes(), mark),
        (utf16(&marked, u16::to_le_bytes), wide),
        (utf16(&marked, u16::to_be_bytes), wide),
        (utf16(SCRIPT, u16::to_le_bytes), wide),
        (gzip(&utf16(&marked, u16::to_le_bytes)), wide),
    ] {
        let outcome = sh("dl-parse --report short | dl-type", &saved);
        assert_eq!((outcome.text(), outcome.stderr.as_str(), outcome.status), (clean.clone(), warning, 0));
    }
}

#[test]
fn columns_count_characters_in_any_encoding() {
    let script = "(set-logic QF_UF)(declare-const |\u{e9}\u{e9}| Bool)(assert (and |\u{e9}\u{e9}| q))";
    let latin1: Vec<u8> = script.chars().map(|character| character as u8).collect();
    for saved in [script.as_bytes().to_vec(), latin1, utf16(script, u16::to_le_bytes)] {
        let outcome = sh("dl-parse --warn -encoding | dl-type --quiet --report short", saved);
        assert_eq!(outcome.stderr, "<stdin>:1:61: error[unbound-id]: the symbol `q` is not declared\n");
    }
}

#[test]
fn names_that_differ_in_bytes_outside_utf8_stay_apart() {
    let script = b"(set-logic QF_UF)(declare-const |\xe9| Bool)(declare-const |\xe8| Bool)(declare-const |\xee\xbf\xa9| Bool)(assert |\xe7|)";
    let stream = String::from_utf8(output("dl-parse", script)).expect("the stream is UTF-8");
    let outcome = sh("dl-type --quiet --report short", stream);
    assert!(
        outcome.stderr.contains("error[unbound-id]: the symbol `|\\xe7|` is not declared"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn damaged_containers_are_errors_and_give_no_answer() {
    let (compressed, wide) = (gzip(SCRIPT.as_bytes()), utf16(SCRIPT, u16::to_le_bytes));
    let mut wrong_checksum = compressed.clone();
    wrong_checksum[compressed.len() - 6] ^= 1;
    let lone_surrogate = [&wide[..], &[0x00, 0xdc]].concat();
    for saved in [
        &compressed[..compressed.len() - 4],
        &wrong_checksum,
        &wide[..wide.len() - 1],
        &lone_surrogate,
        b"\xff\xfe\0\0(\0\0\0",
    ] {
        let outcome = sh("dl-parse | dl-logic", saved);
        assert_eq!((outcome.status, outcome.text().as_str()), (1, ""));
        assert!(outcome.stderr.contains("error[io-error]: cannot read the input"), "{}", outcome.stderr);
    }
}

#[test]
fn the_snippet_of_a_megabyte_line_is_cropped() {
    let padding = "true ".repeat(100_000);
    let outcome = sh("dl-type --quiet", format!("(set-logic QF_UF)(assert (and {padding}|\t| {padding}))"));
    assert!(outcome.stderr.len() < 400 && outcome.stderr.contains("<stdin>:1:500031"), "{}", outcome.stderr);
}
