//! The library as its users run it: inputs, the reader, printers, and results as values.

use std::io::{self, Read, Write};

use dl::typed::{Command, Head, Statement};
use dl::{
    Code, Color, Diagnostic, EvalOptions, Format, Input, Job, Language, LogicPart, Mode, Options,
    PrintOptions, Reader, Reason, Rewrite, SolverAnswer, Status, Verdict,
};

fn script(text: &str) -> Input {
    Input::bytes("p.smt2", text)
}

fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn job(input: Input) -> Job<'static> {
    Job::new(vec![input], Options::default(), Box::new(io::sink()), |_| {})
}

/// A declaration by its name, and a formula by its nodes.
fn describe(statement: Statement) -> String {
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let nodes = statement.nodes().map(|term| match term.head() {
        Head::Symbol(symbol, _) => text(symbol.name()),
        Head::Operator(operator, _) => format!("{operator:?}"),
        Head::Theory(name) | Head::Number(name) => text(name),
        _ => "_".into(),
    });
    let nodes = nodes.collect::<Vec<String>>().join(" ");
    match statement.command() {
        Command::SetLogic(name) => format!("logic {}", text(name)),
        Command::DeclareFun(symbol) => format!("declare {}", text(symbol.name())),
        Command::Assert { .. } => format!("assert {nodes}"),
        Command::Goal { .. } => format!("goal {nodes}"),
        Command::CheckSat => "check".into(),
        Command::Push(_) => "push".into(),
        Command::Pop(_) => "pop".into(),
        _ => "other".into(),
    }
}

/// Each statement and each error, to the end.
fn events(input: Input, options: Options) -> Vec<String> {
    let mut reader = Reader::new(input, options);
    let event = || reader.read().map_or_else(|error| Some(error.to_string()), |read| read.map(describe));
    std::iter::from_fn(event).collect()
}

#[test]
fn statements_come_in_order_and_then_nothing() {
    let text = "(set-logic QF_UF) (push 1) (declare-const p Bool) (assert (not p)) (check-sat) (pop 1)";
    let expected = ["logic QF_UF", "push", "declare p", "assert p Not", "check", "pop"];
    assert_eq!(events(script(text), Options::default()), expected);
    assert_eq!(events(Input::reader("pipe", text.as_bytes()), Options::default()), expected);
    let mut reader = Reader::new(script(""), Options::default());
    assert!((0..3).all(|_| matches!(reader.read(), Ok(None))));
}

#[test]
fn the_name_tells_the_language() {
    let input = Input::bytes("a.p", "fof(a, axiom, p).");
    assert_eq!(events(input, Options::default())[..2], ["declare p", "assert p"]);
}

#[test]
fn an_error_ends_the_statements() {
    let text = "(set-logic QF_UF)\n(assert p)\n(check-sat)\n(assert q)";
    let error =
        |line, name| format!("p.smt2:{line}:9: error[unbound-id]: the symbol `{name}` is not declared");
    assert_eq!(events(script(text), Options::default()), ["logic QF_UF".into(), error(2, "p")]);
    let all = events(script(text), options(|it| it.keep_going = true));
    assert_eq!(all, ["logic QF_UF".into(), error(2, "p"), error(4, "q")]);
}

#[test]
fn a_stream_that_fails_or_has_two_scripts_is_an_error() {
    let failed = Input::bytes("s", "{\"stmt\":\"error\",\"status\":3}\n");
    assert_eq!(events(failed, Options::default()), ["error[broken-stream]: the stream ends in a failure"]);
    let empty = r#"{"stmt":"begin","version":1,"stage":"parsed","lang":"smt2.6","file":"p"}{"stmt":"end"}"#;
    assert_eq!(
        events(Input::bytes("s", empty.repeat(2)), Options::default()),
        ["error[usage]: a reader takes one script, and the input has a second"]
    );
}

#[test]
fn warnings_are_taken_once() {
    let mut reader = Reader::new(script("(declare-const p Bool)"), options(|it| it.mode = Mode::Lenient));
    assert_eq!(reader.read().unwrap().map(describe).unwrap(), "declare p");
    assert_eq!(reader.warnings().iter().map(|it| it.code).collect::<Vec<_>>(), [Code::MissingLogic]);
    assert!(reader.warnings().is_empty());
}

#[test]
fn an_endless_input_can_be_left() {
    struct Endless;
    impl Read for Endless {
        fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
            (&b"(check-sat)\n"[..]).read(target)
        }
    }
    let mut reader = Reader::new(Input::reader("endless.smt2", Endless), Options::default());
    for line in 1..=1000 {
        assert_eq!(reader.read().unwrap().unwrap().at().line, line);
    }
}

#[test]
fn rewrites_theories_and_preludes_are_applied() {
    let options = options(|it| {
        it.rewrites = vec![Rewrite::ExpandOperators];
        it.theories = vec![Input::bytes("theory", "(theory T :funs ((twice Int Int)))")];
        it.preludes = vec![Input::bytes("prelude", "(set-logic ALL) (declare-const x Int)")];
    });
    assert_eq!(
        events(script("(assert (< 0 x (twice 1)))"), options),
        ["logic ALL", "declare x", "assert 0 x Lt x 1 twice Lt And"]
    );
}

#[test]
fn a_goal_with_a_scope_of_its_own_keeps_its_symbols() {
    let text = format!("goal g: forall x: int. {} x = x", "cut (x >= x) -> ".repeat(20));
    let events = events(Input::bytes("p.ae", text), Options::default());
    assert_eq!(events[..2], ["push", "declare x"]);
    assert_eq!(events[events.len() - 2..], ["goal x x Equal", "pop"]);
}

#[test]
fn a_file_with_the_name_of_an_input_is_not_quoted() {
    // Tests run in the folder of the package, so `Cargo.toml` is also the name of a file.
    let (problem, mut shown) =
        (script("(set-logic ALL) (declare-const x Int) (assert (> x 0)) (check-sat)"), Vec::new());
    let report = |found: &Diagnostic| shown.push(found.render(Format::Pretty, Color::Never));
    let job = Job::new(vec![problem], Options::default(), Box::new(io::sink()), report);
    job.verdicts(EvalOptions::new(Input::reader("Cargo.toml", &b"sat (\n(define-fun x () Int y))"[..])));
    assert_eq!(shown, ["error[unbound-id]: the symbol `y` is not declared\n --> Cargo.toml:2:22"]);
}

#[test]
fn a_borrowed_writer_gets_the_whole_text_or_nothing() {
    let text = format!("(set-logic QF_UF)\n{}(check-sat)\n(exit)\n", "(assert true)\n".repeat(50_000));
    let mut printed = Vec::new();
    assert_eq!(job(script(&text)).print_to(PrintOptions::default(), &mut printed), Status::SUCCESS);
    assert!(printed == text.as_bytes());
    printed.clear();
    let faulty = script("(set-logic QF_UF) (check-sat) (assert p)");
    assert_eq!(job(faulty).print_to(PrintOptions::default(), &mut printed), Status::TYPING);
    assert_eq!(printed, b"");
    let full: &mut dyn Write = &mut &mut [0; 4][..];
    assert_eq!(job(script(&text)).print_to(PrintOptions::default(), full), Status::USAGE);
}

#[test]
fn the_logic_is_a_value() {
    let text = "(set-logic ALL)\n(declare-const x Int)\n(assert (> (* x x) 1))";
    let (logics, status) = job(script(text)).minimal_logics();
    let [found] = &logics[..] else { panic!("{logics:?}") };
    assert_eq!(
        (status, &*found.file, found.logic.to_string().as_str()),
        (Status::SUCCESS, "p.smt2", "QF_NIA")
    );
    assert_eq!(
        (found.declared.as_deref(), found.declared_is_minimal, found.is_exact),
        (Some("ALL"), false, true)
    );
    let reasons: Vec<_> = found.reasons.iter().map(|it| (it.part, it.span.unwrap().start.line)).collect();
    assert_eq!(reasons, [(LogicPart::NonLinear, 3), (LogicPart::Integers, 2)]);
    assert_eq!(found.alternatives, []);
}

#[test]
fn the_verdicts_are_values() {
    let text = format!("(set-logic ALL) (declare-const p Bool) (assert p) {}", "(check-sat)".repeat(4));
    let response = "sat ((define-fun p () Bool true)) unknown ((define-fun p () Bool false)) unsat sat ()";
    for response in [Input::bytes("r", response), Input::reader("r", response.as_bytes())] {
        let (queries, status) = job(script(&text)).verdicts(EvalOptions::new(response));
        let summary = queries.iter().map(|query| {
            let reason = match &query.verdict {
                Verdict::Invalid(finding) | Verdict::Unknown(finding) => Some(finding.reason),
                Verdict::Valid | Verdict::Skipped => None,
            };
            (query.number, query.answer.unwrap(), query.verdict.name(), reason)
        });
        let expected = [
            (1, SolverAnswer::Sat, "valid", None),
            (2, SolverAnswer::Unknown, "invalid", Some(Reason::FalseAssertion)),
            (3, SolverAnswer::Unsat, "skipped", None),
            (4, SolverAnswer::Sat, "unknown", Some(Reason::MissingSymbol)),
        ];
        assert_eq!((summary.collect::<Vec<_>>(), status), (expected.to_vec(), Status::INVALID));
    }
}

#[test]
fn the_preamble_needs_no_typing() {
    let text = "(set-info :smt-lib-version 2.6) (declare-const x None) (set-logic QF_BV) (((";
    let preamble = job(script(text)).preamble().unwrap();
    assert_eq!((preamble.language, preamble.logic.as_deref()), (Language::Smtlib26, Some("QF_BV")));
}
