//! What names mean: hover, definition, references, rename, symbols and completion.

use serde_json::{Value, json};

use super::client::Client;

/// Well-typed scripts in which a name that ends in a digit is the only one of its spelling.
pub const SAMPLES: &[(&str, &str)] = &[
    (
        "/p.smt2",
        "(set-logic ALL)(declare-sort u1 0)(define-sort s1 (t1) (Array t1 u1))
        (declare-datatypes ((l1 1)) ((par (t2) ((n1) (c1 (h1 t2) (r1 (l1 t2)))))))
        (declare-fun f1 ((s1 Int)) (l1 Int))(declare-const |😀| Int)
        (define-funs-rec ((g1 ((x1 (l1 Int))) Int)) ((match x1 ((n1 |😀|) ((c1 y1 z1) (+ y1 (g1 z1)))))))
        (assert (! (forall ((a1 (s1 Int))) (! ((_ is ; c\n c1) (f1 a1)) :pattern (( f1 a1)))) :named p1))
        (assert (let ((b1 (as n1 (l1 Int)))) (or p1 (= (h1 b1) (g1 (r1 b1))))))",
    ),
    (
        "/p.p",
        "tff(d1, type, u1: $tType). tff(d2, type, f1: (u1 * $int) > u1). tff(d3, type, c1: u1).
        tff(a1, axiom, ! [X1: u1]: f1(X1, 1) = c1). cnf(a2, axiom, p1(Y1) | ~ p1(g1(Y1))).
        tff(a3, axiom, $let(k1: $int > u1, k1(Z1) := f1(c1, Z1), k1(2) = c1)).
        thf(a4, axiom, (^ [W1: u1]: (f1 @ W1 @ 1)) = (^ [W2: u1]: W2)).",
    ),
    (
        "/p.ae",
        "type u1 type 'a1 l1 = N1 | C1 of { h1 : 'a1; r1 : 'a1 l1 } type e1 = { k1 : int; k2 : u1 }
        logic f1, f2 : u1 -> int logic c1 : e1
        function g1(x1 : int l1) : int = match x1 with | N1 -> c1.k1 | C1(y1, z1) -> y1 + g1(z1) end
        axiom a2 : forall v1 : u1 [f1(v1)]. let w1 = { c1 with k2 = v1 } in f1(w1.k2) = f2(v1)
        goal a3 : forall m1 : int l1. m1 ? C1 -> m1#h1 = g1((N1 : int l1))",
    ),
    (
        "/p.zf",
        "val u1 : type. val f1 : pi a1. a1 -> u1. data l1 a2 := n1 | c1 (h1 : a2) (l1 a2).
        def g1 : l1 int -> int where g1 n1 = 0; forall x1 y1. g1 (c1 x1 y1) = x1 + g1 y1.
        def k1 (z1 : l1 u1) : prop := match z1 with | n1 -> true | c1 v1 _ -> f1 v1 = v1 end.
        goal forall (w1 : u1). let b1 := c1 w1 n1 in k1 b1.",
    ),
];

fn ask(path: &str, text: &str, method: &str) -> Value {
    let mut client = Client::start(&[]);
    client.open(path, text);
    client.ask(method, "").unwrap()
}

/// The new text, or the reason for refusing.
fn renamed(path: &str, text: &str, name: &str) -> String {
    let mut client = Client::start(&["--lenient"]);
    client.open(path, text);
    match client.ask("rename", name) {
        Ok(edit) => client.applied(&edit),
        Err(error) => {
            error["message"].as_str().unwrap().split_once(": ").map_or("no name", |(_, why)| why).into()
        }
    }
}

#[test]
fn names_are_renamed_in_the_dialects_of_solvers() {
    let text = "(declare-sort u1 0)(declare-datatype d1 (c1 (c2 (s1 (u1)))))(declare-rel r1 (Int))(declare-var v1 Int)
        (declare-fun f1 (Int) Int)(declare-const a1 (Array Int Int))(rule (r1 (select ((_ map f1) a1) v1)))(query r1)
        (assert (_ fmf.card u1 2))(get-consequences () ((match c1 (((c1) v1) ((c2 w1) (f1 0))))))
        (simplify (set.comprehension ((x1 d1)) (is-c2 x1) ((_ update s1) x1 (s1 x1))))";
    for name in ["u1", "d1", "c1", "c2", "s1", "r1", "v1", "f1", "a1", "x1"] {
        let marked = text.replacen(name, &format!("‸{name}"), 1);
        assert_eq!(renamed("/p.smt2", &marked, "other"), text.replace(name, "other"), "{name}");
    }
    let unchecked = renamed("/p.smt2", "(declare-const ‸p Bool)\n(frobnicate p)", "q");
    assert_eq!(unchecked, "line 2 may use it, in text that cannot be analysed");
}

#[test]
fn every_name_is_renamed_from_each_of_its_places() {
    let mut client = Client::start(&[]);
    for &(path, text) in SAMPLES {
        let is_name = |(_, pair): &(usize, &[u8])| pair[0].is_ascii_alphabetic() && pair[1].is_ascii_digit();
        for (at, _) in text.as_bytes().windows(2).enumerate().filter(is_name) {
            let found = client.open(path, &format!("{}‸{}", &text[..at], &text[at..]));
            assert!(found.iter().all(|it| it["severity"] != 1), "{found:?}");
            let (old, new) = (&text[at..at + 2], format!("{}new", &text[at..=at]));
            let edit =
                client.ask("rename", &new).unwrap_or_else(|error| panic!("{path} {old} at {at}: {error}"));
            assert_eq!(client.applied(&edit), text.replace(old, &new));
            assert_eq!(
                client.ask("references", "").unwrap().as_array().unwrap().len(),
                text.matches(old).count()
            );
        }
    }
}

#[test]
fn renaming_follows_scopes_and_quotes() {
    for (path, text, name, expected) in [
        (
            "/p.smt2",
            "(declare-const ‸a Bool)(assert (let ((a |a|)) a))",
            "x y",
            "(declare-const |x y| Bool)(assert (let ((a |x y|)) a))",
        ),
        (
            "/p.smt2",
            "(push 1)(declare-sort a 0)(pop 1)(declare-sort ‸a 0)(declare-const a a)",
            "let",
            "(push 1)(declare-sort a 0)(pop 1)(declare-sort |let| 0)(declare-const a |let|)",
        ),
        (
            "/p.smt2",
            "(declare-datatypes () ((D ‸c)))(assert (is-c c))",
            "|é |",
            "(declare-datatypes () ((D |é |)))(assert (|is-é | |é |))",
        ),
        (
            "/p.smt2",
            "(declare-const ‸a Int)(assert (and a b))",
            "c",
            "(declare-const c Int)(assert (and c b))",
        ),
        ("/p.p", "fof(p, axiom, ‸p(a) | 'p'(b)).", "It's", r"fof(p, axiom, 'It\'s'(a) | 'It\'s'(b))."),
        ("/p.zf", "val ‸'a b' : int -> prop. goal 'a b' 1.", "if", "val 'if' : int -> prop. goal 'if' 1."),
    ] {
        assert_eq!(renamed(path, text, name), expected);
    }
}

#[test]
fn an_unsafe_renaming_is_refused() {
    const CLASH: &str = "that name is taken or reserved";
    const CAPTURE: &str = "a name would then stand for something else";
    const OPAQUE: &str = "line 1 may use it, in text that cannot be analysed";
    for (path, text, name, expected) in [
        ("/p.smt2", "(declare-const ‸a Int)(declare-const b Int)", "b", CLASH),
        ("/p.smt2", "(set-logic ALL)(declare-const ‸a Bool)(assert a)", "true", CLASH),
        ("/p.smt2", "(declare-const ‸a Int)(assert (forall ((x Int)) (= x a)))", "x", CAPTURE),
        ("/p.smt2", "(declare-const a Int)(assert (forall ((‸x Int)) (= x a)))", "a", CAPTURE),
        ("/p.smt2", "(declare-datatype D ((c) (d)))(assert (= c (match c ((‸x x)))))", "d", CLASH),
        ("/p.smt2", "(declare-const ‸a Int)", "a|b", "no symbol has `|` or `\\` in it"),
        ("/p.smt2", "(declare-const ‸a Int)(assert (> 1 #z a))", "b", OPAQUE),
        ("/p.smt2", "(declare-const ‸a Int)(assert (! true :no-pattern (+ a 1)))", "b", OPAQUE),
        ("/p.smt2", "(assert ‸true)", "b", "no name"),
        ("/p.p", "cnf(a, axiom, p(‸X, Y)).", "Y", CLASH),
        (
            "/p.p",
            "cnf(a, axiom, p(‸X)).",
            "x",
            "a variable is a capital, then letters, digits and underscores",
        ),
        ("/p.p", "cnf(‸a, axiom, p). cnf(b, axiom, p).", "b", "another formula has that name"),
        ("/p.ae", "logic ‸a : int", "goal", "it is reserved or no identifier, and Alt-Ergo has no quotes"),
    ] {
        assert_eq!(renamed(path, text, name), expected, "{text}");
    }
}

#[test]
fn hover_gives_the_sort_in_the_buffers_language() {
    for (path, text, expected) in [
        (
            "/p.smt2",
            "(declare-fun f (Int (_ BitVec 8)) Bool)(assert (‸f 1 2))",
            "f : (Int (_ BitVec 8)) Bool",
        ),
        ("/p.smt2", "(declare-const x Bool)(assert (let ((x 1.5)) (> ‸x 0.0)))", "x : Real"),
        ("/p.smt2", "(assert (> (‸+ 1 2) 0))", "(+ 1 2) : Int"),
        ("/p.p", "tff(t, type, f: ($int * $i) > $o). tff(a, axiom, ‸f(1, c)).", "f : ($int * $i) > $o"),
        ("/p.p", "fof(a, conjecture, ! [X]: p(‸X)). fof(b, axiom, q).", "X : $i"),
        ("/p.p", "cnf(a, axiom, ‸p(X)).", "p : $i > $o"),
        ("/p.ae", "type 'a t goal g : forall x : int t. ‸x = x", "x : int t"),
        ("/p.zf", "val f : int -> prop. goal forall x. f ‸x.", "x : int"),
    ] {
        assert_eq!(ask(path, text, "hover")["contents"]["value"], expected);
    }
}

#[test]
fn definition_and_symbols_survive_a_broken_declaration() {
    let text =
        "(declare-datatype D ((c (s Int))))\n(define-fun f ((x Int)) Int (+ x\n(assert (! (‸f 1) :named n))";
    assert_eq!(ask("/p.smt2", text, "definition")["range"]["start"], json!({"line": 1, "character": 12}));
    let symbols = ask("/p.smt2", text, "documentSymbol");
    let listed: Value =
        symbols.as_array().unwrap().iter().map(|it| json!([it["name"], it["kind"]])).collect();
    assert_eq!(listed, json!([["D", 5], ["c", 9], ["s", 8], ["f", 12], ["n", 14]]));
}

#[test]
fn completion_offers_what_is_in_scope() {
    let offered = |path, text, words: &[&'static str]| -> Vec<&str> {
        let items = ask(path, text, "completion")["items"].as_array().unwrap().clone();
        words.iter().copied().filter(|&word| items.iter().any(|item| item["label"] == word)).collect()
    };
    let text = "(set-logic LIA)(declare-const |a b| Int)(push 1)(declare-const gone Int)(pop 1)
        (assert (exists ((old Int)) true))(assert (forall ((x Int)) (> ‸\n(declare-const later Int)";
    assert_eq!(
        offered("/p.smt2", text, &["|a b|", "gone", "old", "x", "later", "+", "bvadd"]),
        ["|a b|", "x", "+"]
    );
    assert_eq!(offered("/p.smt2", "(set-logic QF_BV‸", &["QF_BV", "assert"]), ["QF_BV"]);
    assert_eq!(
        offered("/p.p", "fof(a, axiom, p(c)). fof(b, axiom, ! [X]: p(‸", &["a", "c", "X", "$sum"]),
        ["c", "X", "$sum"]
    );
    assert_eq!(offered("/p.ae", "logic c : int goal g : forall x : int. ‸", &["c", "g", "x"]), ["c", "x"]);
}
