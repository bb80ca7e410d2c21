//! The tables of a model are looked up, and give what going through them would.

use fastrand::Rng;

use super::check;

const ROWS: usize = 4000;
/// Going through the rows for each call would take ten times as many.
const LIMIT: &str = "--max-steps 1500000";

fn each(row: impl Fn(usize) -> String) -> String {
    (0..ROWS).map(row).collect()
}

/// A chain of terms, each of which `row` leaves open.
fn chain(row: impl Fn(usize) -> String, last: &str) -> String {
    format!("{}{last}{}", each(row), ")".repeat(ROWS))
}

#[test]
fn rows_have_values_of_any_sort() {
    type Spelling = fn(usize) -> String;
    let spellings: [(&str, Spelling); 6] = [
        ("Int", |i| format!("(- {i})")),
        ("Real", |i| format!("(/ (- {i}.0) 7.0)")),
        ("String", |i| format!("\"s{i}\"")),
        ("(_ BitVec 16)", |i| format!("#x{i:04x}")),
        ("P", |i| format!("(pair {i} (- 1))")),
        ("U", |i| format!("(as @U_{i} U)")),
    ];
    for (sort, value) in spellings {
        let declarations = format!(
            "(declare-sort U 0)(declare-datatype P ((pair (fst Int) (snd Int))))(declare-fun f ({sort}) Int){}",
            each(|i| format!("(declare-const c{i} {sort})"))
        );
        let model = format!(
            "{}(define-fun f ((x {sort})) Int {})",
            each(|i| format!("(define-fun c{i} () {sort} {})", value(i))),
            chain(|i| format!("(ite (= {} x) {i} ", value(i)), "0")
        );
        check(
            LIMIT,
            &declarations,
            &model,
            &[(format!("(and {})", each(|i| format!("(= (f c{i}) {i})"))), "valid")],
        );
    }
}

#[test]
fn a_predicate_has_many_spellings() {
    let row = |i: usize| format!("(and (= x {i}) {})", ["y", "(not y)"][i % 2]);
    let bodies = [
        chain(|i| format!("(ite {} true ", row(i)), "false"),
        chain(|i| format!("(ite (= x {i}) (ite y {} {}) ", i % 2 == 0, i % 2 == 1), "false"),
        chain(|i| format!("(ite (and {} (= {i} x)) true ", ["(= y true)", "(= false y)"][i % 2]), "false"),
        chain(|i| format!("(or {} ", row(i)), "false"),
        format!("(or {})", each(row)),
        format!("(ite (or {}) true false)", each(row)),
        format!("(not (and {}))", each(|i| format!("(not {})", row(i)))),
        format!("(and {})", each(|i| format!("(not (and (= x {i}) {}))", ["(not y)", "y"][i % 2]))),
        chain(
            |i| format!("(let ((k{i} (- 0 (- {i})))) "),
            &format!("(or {})", each(row).replace("x ", "x k")),
        ),
        chain(|i| format!("(let ((c{i} {})) ", row(i)), &chain(|i| format!("(ite c{i} true "), "false")),
    ];
    let all = format!("(and {})", each(|i| format!("(f {i} {0})(not (f {i} (not {0})))", i % 2 == 0)));
    for body in bodies {
        let model = format!("(define-fun f ((x Int) (y Bool)) Bool {body})");
        check(LIMIT, "(declare-fun f (Int Bool) Bool)", &model, &[(&all, "valid")]);
    }
}

#[test]
fn an_array_has_many_spellings() {
    let table = chain(|i| format!("(ite (= x {i}) (- {i}) "), "1");
    let stores =
        "(store ".repeat(ROWS) + "((as const (Array Int Int)) 1)" + &each(|i| format!(" {i} (- {i}))"));
    let all = format!("(and {})", each(|i| format!("(= (select a {i}) (- {i}))")));
    for array in ["(_ as-array k!0)".to_owned(), format!("(lambda ((x Int)) {table})"), stores] {
        let model =
            format!("(define-fun a () (Array Int Int) {array})(define-fun k!0 ((x Int)) Int {table})");
        check(LIMIT, "(declare-const a (Array Int Int))", &model, &[(&all, "valid")]);
    }
}

/// A formula in `x`, `y` and `b` that is mostly what tables are made of.
fn formula(rng: &mut Rng, depth: u32) -> String {
    let number = rng.u8(..3);
    let kind = if depth == 0 { rng.u8(..8) } else { rng.u8(4..16) };
    let mut part = || formula(rng, depth - 1);
    match kind {
        0 | 1 | 4 => format!("(= x {number})"),
        2 | 5 => format!("(= {number} y)"),
        3 => format!("(< x {number})"),
        6 => "b".to_owned(),
        7 => "s".to_owned(),
        8 => format!("(not {})", part()),
        9 | 10 => format!("(and {} {})", part(), part()),
        11 | 12 => format!("(or {} {} {})", part(), part(), part()),
        13 => format!("(let ((s {})) {})", part(), part()),
        _ => format!("(ite {} {} {})", part(), part(), part()),
    }
}

#[test]
fn rows_that_overlap_keep_their_order() {
    let (mut rng, mut declarations, mut model, mut cases) =
        (Rng::with_seed(7), String::new(), String::new(), Vec::new());
    for i in 0..400 {
        let rows: String = (0..8).map(|row| format!("(ite {} {row} ", formula(&mut rng, 2))).collect();
        let (sort, body) =
            if i % 2 == 0 { ("Int", rows + "9))))))))") } else { ("Bool", formula(&mut rng, 6)) };
        let rest = format!("((x Int) (y Int) (b Bool)) {sort} (let ((s (= y 1))) {body})");
        // The problem's own definitions are never tables.
        declarations += &format!("(declare-fun f{i} (Int Int Bool) {sort})(define-fun g{i} {rest})");
        model += &format!("(define-fun f{i} {rest})");
        let same = |point: usize| format!("(= (f{i} {0} {1} b) (g{i} {0} {1} b))", point / 4, point % 4);
        cases.push(format!("(forall ((b Bool)) (and {}))", (0..16).map(same).collect::<String>()));
    }
    check("", &declarations, &model, &[(format!("(and {})", cases.concat()), "valid")]);
}
