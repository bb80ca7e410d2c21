//! The fast paths restate some of the general rules, and must give the same output, diagnostics and status.
//!
//! `DL_NO_FAST_PATHS` turns them off, in a build with debug assertions.
#![cfg(debug_assertions)]

use std::fs;

use fastrand::Rng;

use crate::support::samples::misspelt;
use crate::support::{Outcome, generate, root, sh, text};

#[track_caller]
fn agreed(command: &str, input: &str) -> Outcome {
    let [fast, general] = ["unset DL_NO_FAST_PATHS", "export DL_NO_FAST_PATHS=1"]
        .map(|switch| sh(&format!("{switch}; {command}"), input));
    assert_eq!(
        (fast.status, &fast.stderr, fast.text()),
        (general.status, &general.stderr, general.text()),
        "`{command}` differs, with the fast paths on the left, on:\n{input}"
    );
    fast
}

/// Returns whether every reader takes the text.
#[track_caller]
fn read(language: &str, input: &str) -> bool {
    // The streams show every node with its position, and the second `dl-type` reads the typed dialect.
    let commands = [
        format!("dl-parse --from {language}"),
        format!("dl-type --from {language} --keep-going"),
        format!("dl-type --from {language} --lenient | dl-type"),
        format!("dl-parse --from {language} | dl-type --lenient | dl-logic"),
    ];
    commands.map(|command| agreed(&command, input).status) == [0; 4]
}

#[test]
fn on_the_examples() {
    let mut problems = 0;
    for entry in fs::read_dir(root().join("examples")).unwrap() {
        let path = entry.unwrap().path();
        let language = path.extension().and_then(|extension| extension.to_str());
        if let Some(language @ ("smt2" | "p")) = language {
            assert!(read(
                if language == "p" { "tptp" } else { language },
                &fs::read_to_string(&path).unwrap()
            ));
            problems += 1;
        }
    }
    assert!(problems >= 2);
    assert_eq!(agreed("dl-parse examples/schedule.rsmt2", "").status, 0);
    assert_eq!(
        agreed("dl-eval --model examples/schedule.rsmt2 examples/schedule.smt2", "").text(),
        "valid\n"
    );
}

#[test]
fn on_generated_scripts() {
    let mut refused = 0;
    for seed in 0..60 {
        let script = String::from_utf8(generate::script(seed)).unwrap();
        assert!(read("smt2", &script), "{script}");
        refused += usize::from(!read("smt2", &misspelt(&script, &mut Rng::with_seed(seed))));
    }
    assert!(refused > 30, "only {refused} of the misspelt scripts have a fault");
}

/// The generator keeps to well-sorted terms under `ALL`, and seldom comes near a limit of a fast path.
#[test]
fn on_terms_of_any_sort() {
    const HEADS: &[&str] =
        &["=", "+", "-", "<", "/", "not", "and", "ite", "bvadd", "f", "g", "x", "v", "@", "(_ extract 1 0)"];
    const LEAVES: &[&str] = &[
        "x",
        "r",
        "p",
        "b",
        "v",
        "f",
        "true",
        "0",
        "12",
        "1.5",
        "#x0f",
        "(_ bv255 8)",
        "(_ bv256 8)",
        "(_ bv07 8)",
        "(_ bv0 0)",
    ];
    fn term(depth: u32, rng: &mut Rng) -> String {
        if rng.u32(..=depth) == 0 {
            return rng.choice(LEAVES).unwrap().to_string();
        }
        let arguments: Vec<String> = (0..rng.usize(1..4)).map(|_| term(depth - 1, rng)).collect();
        format!("({} {})", rng.choice(HEADS).unwrap(), arguments.join(rng.choice([" ", "\n", "  "]).unwrap()))
    }
    let rng = &mut Rng::with_seed(1);
    for (version, logic) in [("2.7", "ALL"), ("2.6", "ALL"), ("2.6", "UFNRA")] {
        let mut script = format!(
            "(set-info :smt-lib-version {version})(set-logic {logic})(declare-const r Real)(declare-const p Bool)
            (declare-const x Int)(declare-const b (_ BitVec 8))(declare-fun f (Int) Int)(declare-fun g (Real Bool) Real)\n"
        );
        for _ in 0..1500 {
            let term = term(2, rng);
            script += &format!("(assert (let ((v r)) (= {term} {term})))\n");
        }
        for mode in ["", "--lenient"] {
            // A stream stops at the first fault, so the diagnostics tell of the rest.
            let outcome = agreed(&format!("dl-type --keep-going --report short {mode}"), &script);
            let faults = outcome.stderr.matches("error[").count();
            assert!((100..1400).contains(&faults), "{faults} of 1500 terms have a fault");
        }
    }
}

/// A term of that sort, now and then with a slip. Its variables often shadow one another or go unused.
fn skimmable(sort: char, depth: u32, rng: &mut Rng) -> String {
    let sort = if rng.u32(..150) == 0 { rng.choice(['B', 'I', 'R', 'V']).unwrap() } else { sort };
    let (leaves, forms): (&[&str], &[&str]) = match sort {
        'B' => (
            &["p", "true", "|q r|"],
            &[
                "(and B B B)",
                "(not B)",
                "(<= I I)",
                "(< R R)",
                "(= R R)",
                "(= V V)",
                "(distinct I I I)",
                "(g R B)",
                "(<= (- x y) 3)",
                "(let ((y I)) (= y I))",
                "(let ((u R) (k R)) (< (* k u) R))",
                "(let ((u R) (u R)) (< u R))",
                "(let ((.v B)) .v)",
                "(forall ((u Real) (k Real)) (<= (- (+ u u) (+ k k)) R))",
                "(exists ((j Int) (or Bool)) (and or (= j I)))",
                "(exists ((j Int)) (= j I))",
            ],
        ),
        'I' => (
            &["x", "y", "0", "7", "d"],
            &[
                "(+ I I)",
                "(- I I)",
                "(- I)",
                "(* I I)",
                "(* 2 I)",
                "(div I I)",
                "(mod I 3)",
                "(ite B I I)",
                "(f I)",
                "(scale I I)",
                "(select a I)",
                "(to_int R)",
                "(let ((j I)) (* 3 j))",
            ],
        ),
        'R' => (
            &["r", "t", "0.0", "1.5", "2", "3."],
            &["(+ R R)", "(+ r r)", "(- R R)", "(* R R)", "(/ R R)", "(to_real I)"],
        ),
        _ => (
            &["b", "#x0f", "#b00000001", "(_ bv255 8)"],
            &[
                "(bvadd V V)",
                "((_ extract 7 0) (concat V V))",
                "((_ rotate_left 1) V)",
                "((_ extract 8 1) V)",
                "((_ zero_extend 0) V)",
            ],
        ),
    };
    let choices = if depth == 0 || rng.u32(..4) == 0 { leaves } else { forms };
    let form = rng.choice(choices).unwrap();
    let mut term = String::new();
    for (index, letter) in form.char_indices() {
        match letter {
            'B' | 'I' | 'R' | 'V' if form[index + 1..].starts_with([' ', ')']) => {
                term += &skimmable(letter, depth - 1, rng)
            }
            _ => term.push(letter),
        }
    }
    term
}

#[test]
fn on_assertions_that_are_skimmed() {
    const DECLARATIONS: &str = "(declare-const p Bool)(declare-const |q r| Bool)(declare-const x Int)(declare-const y Int)
        (declare-const r Real)(declare-const t Real)(declare-const b (_ BitVec 8))(declare-const a (Array Int Int))
        (declare-fun f (Int) Int)(declare-fun g (Real Bool) Bool)(define-fun d () Int (+ x y))
        (define-fun scale ((m Int) (n Int)) Int (* m n))\n";
    let rng = &mut Rng::with_seed(2);
    let assertions: Vec<String> =
        (0..1200).map(|_| format!("(assert {})\n", skimmable('B', 3, rng))).collect();
    // Each logic refuses other needs, so the diagnostics tell the needs of each assertion.
    for logic in ["ALL", "AUFBVLIRA", "QF_AUFBVNIRA", "AUFLIA", "QF_IDL", "UFIDL", "RDL", "LRA"] {
        let script = format!("(set-logic {logic}){DECLARATIONS}{}", assertions.concat());
        for options in ["--lenient --max-warn 99999", "--warn=-all"] {
            let outcome = agreed(&format!("dl-type --quiet --keep-going --report short {options}"), &script);
            assert!(outcome.stderr.lines().count() > 50, "{}", outcome.stderr);
        }
    }
    let mut typed = 0;
    for group in assertions.chunks(4).take(60) {
        let script =
            format!("(set-logic {}){DECLARATIONS}{}", rng.choice(["ALL", "LRA"]).unwrap(), group.concat());
        agreed("dl-logic --lenient --warn=-all", &script);
        agreed("dl-logic --lenient --warn=-all --json", &script);
        typed +=
            usize::from(agreed("dl-parse | dl-type --lenient --warn=-all | dl-type", &script).status == 0);
    }
    assert!(typed > 20, "only {typed} scripts are well sorted");
}

fn tptp_term(depth: u32, rng: &mut Rng) -> String {
    match rng.u32(..=2 * depth) {
        0..=2 => rng.choice(["X", "Y1", "a", "b_2"]).unwrap().to_owned(),
        3 => format!("f({})", tptp_term(depth - 1, rng)),
        _ => format!("g ({}, {})", tptp_term(depth - 1, rng), tptp_term(depth - 1, rng)),
    }
}

fn tptp_formula(depth: u32, rng: &mut Rng) -> String {
    if depth == 0 {
        let atom = rng.choice(["p(%)", "% = %", "%!=%", "q", "$true", "$less(0, 10)"]).unwrap();
        return atom
            .split('%')
            .map(String::from)
            .reduce(|text, rest| text + &tptp_term(2, rng) + &rest)
            .unwrap();
    }
    let shapes =
        ["~ %", "(% | %)", "(%&%&%)", "(% => %)", "(%\n\t<=> %)", "(% <= %)", "! [X, Y1] : %", "?[X: $i]:%"];
    let parts = rng.choice(shapes).unwrap().split('%').map(String::from);
    parts.reduce(|text, rest| text + &tptp_formula(rng.u32(..depth), rng) + &rest).unwrap()
}

#[test]
fn on_generated_tptp() {
    let rng = &mut Rng::with_seed(2);
    for seed in 0..15 {
        assert!(read("tptp", &text("dl-print --to tptp", generate::script_for_tptp(seed))));
    }
    let formulae: Vec<String> = (0..1000).map(|_| tptp_formula(rng.u32(..4), rng)).collect();
    let problem: String =
        formulae.iter().map(|formula| format!("tff(a, axiom, ![X, Y1]: {formula}).\n")).collect();
    assert!(read("tptp", &problem));
    // Each dialect refuses some of these. Only `--keep-going` reads past a syntax error.
    for dialect in ["cnf", "fof", "tff"] {
        let statement = |formula: &String| format!("{dialect}(a, axiom, {}).\n", misspelt(formula, rng));
        let problem: String = formulae.iter().map(statement).collect();
        let outcome = agreed("dl-type --from tptp --keep-going --report short", &problem);
        assert!(outcome.stderr.matches("error[parsing-error]").count() > 100, "{}", outcome.stderr);
    }
}

#[track_caller]
fn judged(problem: &str, response: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("problem");
    fs::write(&path, problem).unwrap();
    agreed(&format!("dl-eval --report short --model - '{}'", path.display()), response)
}

fn number(depth: u32, rng: &mut Rng) -> String {
    match rng.u32(..=2 * depth) {
        0 | 1 => rng.choice(["0", "1", "3", "0.0", "2.50", "18446744073709551616"]).unwrap().to_owned(),
        2 => format!("(- {})", number(depth - 1, rng)),
        _ => format!("(/ {} {})", number(depth - 1, rng), number(depth - 1, rng)),
    }
}

#[test]
fn on_generated_models() {
    const SORTS: [&str; 5] = ["Int", "Real", "Bool", "(_ BitVec 4)", "(_ BitVec 8)"];
    let (rng, mut statuses) = (&mut Rng::with_seed(3), Vec::new());
    for _ in 0..250 {
        let sort = rng.choice(SORTS).unwrap();
        let value = match (rng.u8(..6) == 0, sort) {
            (false, "Int" | "Real") | (true, "Bool") => number(2, rng),
            (false, "Bool") | (true, "Int") => rng.bool().to_string(),
            _ => rng.choice(["#xa", "#b0110", "#xA5", "#b10100101"]).unwrap().to_owned(),
        };
        let stated = if rng.u8(..8) == 0 { rng.choice(SORTS).unwrap() } else { sort };
        let definition = match rng.u8(..8) {
            0 | 1 => format!("(= c {value})"),
            2 => format!("((define-fun c () {stated} {value}) (define-fun c () {sort} {value}))"),
            _ => format!("((define-fun c () {stated} {value}))"),
        };
        // The diagnostic for a false assertion shows the constant's value.
        let problem = format!("(set-logic ALL)(declare-const c {sort})(assert (distinct c c))(check-sat)");
        statuses.push(judged(&problem, &format!("sat\n{definition}\n")).status);
    }
    let count = |status| statuses.iter().filter(|&&other| other == status).count();
    assert!(count(6) > 50 && count(4) > 50, "{statuses:?}");
}

/// A query skips the assertions whose plain constants have kept their values, which only the fast path can tell.
#[test]
fn on_a_model_for_each_query() {
    let rng = &mut Rng::with_seed(4);
    let (mut problem, mut responses) = (
        "(set-logic ALL)(declare-const a Int)(declare-const b Int)(assert (< a 2))".to_owned(),
        String::new(),
    );
    for _ in 0..100 {
        problem += &format!("(push 1)(assert (distinct b {}))(check-sat)(pop 1)\n", rng.u8(..4));
        responses +=
            &format!("sat\n((define-fun b () Int {}) (define-fun a () Int {}))\n", rng.u8(..4), rng.u8(..3));
    }
    let verdicts = judged(&problem, &responses).text();
    assert!(verdicts.contains("\nvalid\n") && verdicts.contains("\ninvalid\n"), "{verdicts}");
}

#[test]
fn a_rational_constant_takes_a_real_literal_and_no_other_term() {
    let problem = "tff(c_type, type, c: $rat). tff(a, axiom, $product(c, 4/1) = -1/1).";
    for (value, status) in [
        ("(- 0.25)", 0),
        ("(/ (- 1) 4)", 0),
        ("(- (/ (- 1.0) (- 4.0)))", 0),
        ("(/ 0 4)", 6),
        ("(/ 1 0.0)", 4),
        ("(/ 1 (- 1 1))", 4),
        ("(root-obj (+ (^ x 2) (- 2)) 2)", 4),
    ] {
        assert_eq!(
            judged(problem, &format!("sat ((define-fun c () Real {value}))")).status,
            status,
            "{value}"
        );
    }
    assert_eq!(judged(problem, "sat (= c (- 0.25))").status, 0);
    assert_eq!(judged(problem, "sat ((define-fun c () Int 1))").status, 4);
}
