//! The ways from a text to its typed stream agree, and damage to either gets a diagnostic.

use fastrand::Rng;

use super::problems::{EVERY_CONSTRUCT, clauses, dimacs, first_order};
use crate::support::{Outcome, gzip, output, records, sh, sh_in, text};

#[track_caller]
fn assert_streams_agree(language: &str, problem: &str) {
    let typed = text(&format!("dl-type --from {language}"), problem);
    assert_eq!(text(&format!("dl-parse --from {language} | dl-type"), problem), typed);
    assert_eq!(text("dl-type", &typed), typed);
}

#[test]
fn every_way_gives_the_same_typed_stream() {
    assert_streams_agree("tptp", EVERY_CONSTRUCT);
    for seed in 0..15 {
        assert_streams_agree("tptp", &first_order(seed));
    }
    assert_streams_agree("dimacs", &dimacs(90_000, &clauses(0, 90_000, 500)));
}

/// A read ends after 64 KiB, and here does so at each byte of the formula in turn.
#[test]
fn a_token_may_span_two_reads() {
    let formula = r#"thf(1,axiom,/*é*/'a\'b'<=>((@@+ @ "c")@$$x@ -1.5e-3@1/2!=X)). % z"#;
    let records = |padding: usize| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("a.p"), format!("{}\r\n{formula}", " ".repeat(padding))).unwrap();
        sh_in(folder.path(), "dl-parse a.p", b"")
    };
    let expected = records(0);
    assert_eq!(expected.status, 0, "{}", expected.stderr);
    for padding in 65_536 - formula.len() - 3..65_536 {
        assert_eq!(records(padding), expected);
    }
}

#[test]
fn an_included_file_may_be_compressed() {
    let folder = tempfile::tempdir().unwrap();
    let compressed = gzip(b"tff(a, axiom, ! [X: $int] : $less(X, 1)).");
    std::fs::write(folder.path().join("a.ax.gz"), compressed).unwrap();
    assert_eq!(sh_in(folder.path(), "dl-logic --from tptp", b"include('a.ax').").text(), "LIA\n");
}

/// Puts some of the pieces between `separator`s in the place of others.
fn shuffled(text: &str, separator: char, rng: &mut Rng) -> String {
    let mut pieces: Vec<&str> = text.split(separator).collect();
    let (target, source) = (rng.usize(..pieces.len()), rng.usize(..pieces.len()));
    pieces[target] = pieces[source];
    pieces.join(&separator.to_string())
}

#[track_caller]
fn assert_refused_or_typed_soundly(outcome: &Outcome, damaged: &str) {
    match outcome.status {
        0 => assert_eq!(output("dl-type", &outcome.stdout), outcome.stdout, "{damaged}"),
        status => assert!(matches!(status, 3 | 4) && outcome.stderr.contains("error["), "{damaged}"),
    }
}

#[test]
fn a_damaged_problem_is_refused_or_typed_soundly() {
    for seed in 0..150 {
        let damaged = shuffled(EVERY_CONSTRUCT, ' ', &mut Rng::with_seed(seed));
        let outcome = sh("dl-type --from tptp --keep-going", &damaged);
        assert_refused_or_typed_soundly(&outcome, &damaged);
    }
}

/// Nodes change their kinds and keep their arities, so that the trees stay whole and reach the typer.
#[test]
fn a_damaged_stream_is_refused_or_typed_soundly() {
    let parsed = text("dl-parse --from tptp", EVERY_CONSTRUCT);
    let records = records(parsed);
    let nodes = records.iter().filter_map(|record| record["term"].as_array()).flatten();
    let labels: Vec<_> =
        nodes.map(|node| node.get(0).unwrap_or(node)).filter(|label| label.is_string()).collect();
    for seed in 0..300 {
        let (rng, mut records) = (&mut Rng::with_seed(seed), records.clone());
        let index = rng.usize(1..records.len() - 1);
        let term = records[index]["term"].as_array_mut().unwrap();
        let (index, label) = (rng.usize(..term.len()), labels[rng.usize(..labels.len())]);
        let arity = match &term[index] {
            serde_json::Value::Object(form) => form.values().next().map(|arity| arity.as_u64().unwrap_or(1)),
            node => node[1].as_u64(),
        };
        term[index] = arity.map_or(label.clone(), |arity| serde_json::json!([label, arity]));
        let damaged = records.iter().fold(String::new(), |text, record| text + &record.to_string() + "\n");
        let outcome = sh("dl-type --keep-going", &damaged);
        assert_refused_or_typed_soundly(&outcome, &damaged);
    }
}

/// The first copy of a formula declares its symbols, and so only the second is typed by the fast path.
#[test]
fn a_formula_over_known_symbols_is_typed_as_one_over_new_ones() {
    let typed = "tff(t, type, t: $tType). tff(f, axiom, ! [X: t, Y: $i] : (X = X & r(Y, 'g h'(Y)))).";
    let formulae = (0..40).map(|seed| first_order(seed).replace("conjecture", "lemma").replace('"', "'"));
    for problem in formulae.chain([typed.to_owned()]) {
        let twice = problem.lines().fold(String::new(), |text, line| format!("{text}{line}\n{line}\n"));
        let printed = text("dl-print --from tptp", twice);
        let assertions: Vec<&str> = printed.lines().filter(|line| line.starts_with("(assert")).collect();
        assert_eq!(assertions.len(), 2 * problem.lines().count());
        assertions.chunks(2).for_each(|pair| assert_eq!(pair[0], pair[1]));
    }
}

/// A form feed is a blank that only the full grammar knows, so the two texts are read in the two ways.
#[test]
fn plain_formulae_are_parsed_as_by_the_grammar() {
    let plain = "cnf(a, axiom, (p(X,f(Y , 10)) |~q| X!=0)).\n\
        fof( b,axiom,\n\t! [X , Y] :\n ?[Z]: ~ ~(( p(X) & $true & ~ a = Y ) => (X=Z <=> (q | r (Z) | s)))).\n\
        tff(c, axiom, ! [X: $int, L : list(A), Y] : ($less($sum(X, 1), 20) => f(L) != Y)).";
    let tokens: Vec<&str> = plain.split_inclusive(|it: char| !it.is_alphanumeric()).collect();
    let mut problem = plain.to_owned();
    for seed in 0..600 {
        let (rng, mut tokens) = (&mut Rng::with_seed(seed), tokens.clone());
        let (target, source) = (rng.usize(..tokens.len()), rng.usize(..tokens.len()));
        tokens[target] = tokens[source];
        problem += &format!("\n{}", tokens.concat());
    }
    let [by_fast_path, by_grammar] = [" ", "\x0c"].map(|blank| {
        let spaced = |text: &str| text.replace("axiom,", &format!("axiom,{blank}"));
        let faults = sh("dl-type --from tptp --keep-going --report short", spaced(&problem)).stderr;
        (text("dl-parse --from tptp", spaced(plain)), faults)
    });
    assert_eq!(by_fast_path, by_grammar);
}
