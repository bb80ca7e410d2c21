//! Past a limit of `dl(7)`, status 2 comes under a cap on memory and on time.

use std::fs;

use crate::support::{Outcome, folder_with, sh, sh_in};

const CAPS: &str = "ulimit -v 1500000; ulimit -t 60;";
const EXHAUSTED: &str = "error[limit-reached]: the memory is exhausted\n";

#[track_caller]
fn assert_limit(outcome: Outcome, message: &str) {
    assert!(
        outcome.status == 2 && outcome.stderr.contains(&format!("error[limit-reached]: {message}")),
        "{}: {:.300}",
        outcome.status,
        outcome.stderr
    );
}

fn capped(command: &str, input: impl AsRef<[u8]>) -> Outcome {
    sh(&format!("{CAPS} {command} --warn -all --report short"), input)
}

#[test]
fn of_smtlib() {
    let doubling: String =
        (0..40).map(|n| format!("(define-sort S{} () (Array S{n} S{n}))", n + 1)).collect();
    let doubling = format!("(define-sort S0 () Int){doubling}");
    for (tool, script, message) in [
        ("dl-type", "(declare-const a (_ BitVec 2147483648))".into(), "this bit-vector has more than"),
        (
            "dl-type",
            "(declare-const a (_ FloatingPoint 2147483647 2))".into(),
            "this floating-point format has",
        ),
        ("dl-type", "(assert (= ((_ repeat 2147483647) #b11) #b1))".into(), "this bit-vector has more than"),
        ("dl-type", "(assert (= ((_ rotate_left 4294967296) #b1) #b1))".into(), "the index"),
        ("dl-type", "(declare-sort S 4294967296)".into(), "this sort's arity does not fit in 32 bits"),
        ("dl-type", "(push 18446744073709551615)(push 1)".into(), "the number of levels"),
        (
            "dl-type",
            format!("(assert (= (_ bv{} 1) #b1))", "9".repeat(1_000_001)),
            "this literal has more than",
        ),
        (
            "dl-print --to tf1",
            format!("{doubling}(assert (forall ((a S40)) (= a a)))"),
            "without its aliases, the sort of this variable has more than 10000 parts",
        ),
    ] {
        assert_limit(capped(tool, format!("(set-logic ALL){script}")), message);
    }
}

#[test]
fn of_the_other_languages() {
    let list = |count, item: &str| {
        (0..count).map(|n: u32| item.replace('#', &n.to_string())).collect::<Vec<_>>().join(",")
    };
    for (language, problem, message) in [
        ("tptp", "tff(a, axiom, $less(1.0e10001, 1.0)).".into(), "this exponent is beyond 10000"),
        ("tptp", format!("fof(a, axiom, p({})).", "9".repeat(10_001)), "this number has more than 10000"),
        ("tptp", format!("tff(a, type, a: [{}]).", list(1001, "$i")), "a tuple has more than 1000 parts"),
        (
            "tptp",
            format!("tff(a, axiom, ! [{}] : $true).", list(10_001, "T#: $tType")),
            "a formula has more than",
        ),
        ("ae", "goal g: 1.0e20001 > 0.".into(), "an exponent, or a count of hexadecimal digits, is above"),
        ("ae", "logic a: bitv[2147483647] goal g: a @ a = a @ a".into(), "this bit-vector has more than"),
        ("dimacs", "p cnf 1 1\n18446744073709551616 0".into(), "`18446744073709551616` does not fit"),
    ] {
        assert_limit(capped(&format!("dl-type --from {language}"), problem), message);
    }
}

/// Each definition calls the one before with a coefficient and with a sum, in a place of its own.
#[test]
fn of_calls_that_all_differ() {
    const LEVELS: usize = 24;
    const WIDTH: usize = 200;
    let names: Vec<String> = (0..WIDTH).map(|index| format!("x{index}")).collect();
    let parameters: String = names.iter().map(|name| format!("({name} Int)")).collect();
    let mut script = format!("(set-logic ALL)(define-fun f0 ({parameters}) Int (* {}))", names.join(" "));
    for level in 0..LEVELS {
        let [coefficient, sum] = ["2".into(), format!("(+ x{level} x{level})")].map(|argument| {
            format!("(f{level} {})", [&names[..level], &[argument], &names[level + 1..]].concat().join(" "))
        });
        script += &format!("(define-fun f{} ({parameters}) Int (+ {coefficient} {sum}))", level + 1);
    }
    script += &format!("(declare-const a Int)(assert (< 0 (f{LEVELS} {})))", "a ".repeat(WIDTH));
    assert_limit(capped("dl-logic", script), "expanding the definitions in this statement takes more than");
}

#[test]
fn of_inclusion() {
    const FILES: usize = 60;
    let folder = tempfile::tempdir().unwrap();
    for number in 0..FILES {
        let twice = format!("include('{}.p', [a]).", number + 1).repeat(2);
        fs::write(folder.path().join(format!("{number}.p")), twice).unwrap();
    }
    fs::write(folder.path().join(format!("{FILES}.p")), "fof(a, axiom, p).").unwrap();
    let outcome = sh_in(folder.path(), &format!("{CAPS} dl-type --quiet --keep-going 0.p"), b"");
    assert_limit(outcome, "files are included more than 100000 times");
}

/// A zstd frame with a window of 2^`window` bytes, whose blocks are each 128 KiB of blanks.
fn blanks(window: u8, blocks: usize) -> Vec<u8> {
    let header = [0x28, 0xb5, 0x2f, 0xfd, 0, (window - 10) << 3];
    [&header[..], &[0x02, 0, 0x10, b' '].repeat(blocks - 1), &[0x03, 0, 0x10, b' ']].concat()
}

/// The start of an xz file whose dictionary has the size that `code` stands for.
fn xz_start(code: u8) -> Vec<u8> {
    let checked = |bytes: &[u8]| {
        let mut sum = flate2::Crc::new();
        sum.update(bytes);
        [bytes, &sum.sum().to_le_bytes()].concat()
    };
    [b"\xfd7zXZ\0".to_vec(), checked(&[0, 1]), checked(&[2, 0, 0x21, 1, code, 0, 0, 0])].concat()
}

#[test]
fn of_compressed_input() {
    const WINDOW: &str = "the compressed input needs a window of more than 1073741824 bytes";
    assert_eq!(capped("dl-parse", blanks(28, 2)).status, 0);
    assert_limit(capped("dl-parse", blanks(31, 2)), WINDOW);
    assert_limit(capped("dl-parse", xz_start(37)), WINDOW);
    assert_limit(
        capped("dl-parse", blanks(17, 1_000_000)),
        "the compressed input grows more than 2000 times",
    );
}

#[test]
fn evaluation_gives_up_on_what_has_no_end() {
    let folder = folder_with(&[("model", "sat ()")]);
    let doubled = |start: &str, operator: &str| {
        let lets = format!("(let ((x ({operator} x x))) ").repeat(80);
        format!("(assert (let ((x {start})) {lets}(= x {start}){})", ")".repeat(81))
    };
    for script in [
        doubled("3", "*"),
        doubled("\"ab\"", "str.++"),
        "(define-fun-rec f ((x Int)) Int (+ 1 (f (+ x 1))))(assert (= (f 0) 0))".into(),
        "(assert (= (bvmul ((_ repeat 2147483647) #b1) (_ bv3 2147483647)) (_ bv1 2147483647)))".into(),
    ] {
        let command = format!("{CAPS} dl-eval --model model --max-steps 100000 --json");
        let outcome =
            sh_in(folder.path(), &command, format!("(set-logic ALL){script}(check-sat)").as_bytes());
        assert!(outcome.status == 10 && outcome.text().contains(r#""reason":"limit""#), "{outcome:?}");
    }
}

const ENDLESS: &str = "{ echo '(set-logic ALL)(assert (and'; yes true; }";

#[test]
fn exhausted_memory_is_a_limit_in_every_filter() {
    for tool in [
        "dl-parse",
        "dl-fmt",
        "dl-stats",
        "dl-type",
        "dl-logic",
        "dl-print",
        "dl-rewrite --pass fold",
        "dl-eval --model examples/schedule.rsmt2",
    ] {
        let outcome = sh(&format!("{ENDLESS} | (ulimit -d 16000; {tool} --report short)"), "");
        assert_eq!((outcome.status, outcome.stderr.as_str()), (2, EXHAUSTED), "{tool}");
    }
}

#[test]
fn exhausted_memory_travels_in_the_stream() {
    let command = format!("{ENDLESS} | (ulimit -d 16000; dl-parse --report short) | dl-type | dl-logic");
    assert_eq!(sh(&command, ""), Outcome { status: 2, stdout: Vec::new(), stderr: EXHAUSTED.into() });
}
