//! Depth, sharing and the limit on work.

use super::{check, run};
use crate::support::nested;

const DEPTH: usize = 300_000;

#[test]
fn deep_values_are_built_compared_blamed_and_dropped() {
    let declarations =
        "(declare-datatype N ((zero) (succ (pred N))))(declare-const n N)(declare-const gone Int)
        (declare-const a (Array Int Int))
        (define-fun-rec up ((k Int)) N (ite (<= k 0) zero (succ (up (- k 1)))))";
    let model = format!("(define-fun n () N {})", nested("(succ ", "zero", ")", DEPTH));
    let cases = [
        (format!("(= n (up {DEPTH}))"), "valid"),
        (nested("(not ", "(= n (pred n))", ")", DEPTH), "invalid"),
        (format!("(= (select {} 0) 0)", nested("(store ", "a", " gone 1)", DEPTH)), "unknown"),
    ];
    check("", declarations, &model, &cases);
}

#[test]
fn definitions_that_share_take_linear_time() {
    let step = |i: usize| {
        format!(
            "(define-fun f{0} ((x Int)) Int (+ (f{i} x) (f{i} x)))(define-fun s{0} () T (fork s{i} s{i}))
            (define-fun t{0} () T (fork t{i} t{i}))",
            i + 1
        )
    };
    let declarations = format!(
        "(declare-datatype T ((leaf) (fork (left T) (right T))))
        (define-fun f0 ((x Int)) Int x)(define-fun s0 () T leaf)(define-fun t0 () T leaf){}",
        (0..200).map(step).collect::<String>()
    );
    let cases = [
        ("(= (f200 1) (** 2 200))", "valid"),
        ("(= s200 t200)", "valid"),
        ("(distinct s200 s199 t200)", "invalid"),
    ];
    check("--max-steps 100000", &declarations, "", &cases);
}

#[test]
fn a_chain_of_definitions_may_be_longer_than_what_is_remembered() {
    const LENGTH: usize = 60_000;
    let step = |i: usize| format!("(define-fun f{} ((x Int)) Int (- (f{} x) (f{i} x)))", i + 2, i + 1);
    let declarations = format!(
        "(define-fun f0 ((x Int)) Int x)(define-fun f1 ((x Int)) Int 0){}",
        (0..LENGTH).map(step).collect::<String>()
    );
    check("--max-steps 3000000", &declarations, "", &[(format!("(= (f{LENGTH} 7) 7)"), "valid")]);
}

#[test]
fn a_store_adds_little_to_the_next_comparison_of_arrays() {
    const LENGTH: usize = 4000;
    const SORT: &str = "(Array Int Int)";
    let step = |i: usize| {
        let store = |name: &str, element: usize| {
            format!("(define-fun {name}{} () {SORT} (store {name}{i} {i} {element}))", i + 1)
        };
        store("a", 1) + &store("b", 1) + &store("c", 0)
    };
    let declarations = ["a", "b", "c"].map(|name| format!("(declare-const {name}0 {SORT})")).concat()
        + &(0..LENGTH).map(step).collect::<String>();
    let rows: String = (0..LENGTH).map(|i| format!("(ite (= x (- {})) 5 ", i + 1)).collect();
    let claims: [fn(usize) -> String; 4] = [
        |i| format!("(= a{i} b{i})"),
        |i| format!("(= c{i} a0)"),
        |i| format!("(distinct a{i} b{})", i - 1),
        |i| format!("(= (store a{LENGTH} {i} 2) (store b{LENGTH} {i} 2))"),
    ];
    let cases =
        claims.map(|claim| (format!("(and {})", (1..=LENGTH).map(claim).collect::<String>()), "valid"));
    for start in
        [format!("((as const {SORT}) 0)"), format!("(lambda ((x Int)) {rows} 0{})", ")".repeat(LENGTH))]
    {
        let model = ["a", "b", "c"].map(|name| format!("(define-fun {name}0 () {SORT} {start})")).concat();
        check("--max-steps 2000000", &declarations, &model, &cases);
    }
}

#[test]
fn a_constructor_adds_little_to_the_next_comparison_of_lists() {
    let step = |i: usize| {
        ["a", "b"].map(|name| format!("(define-fun {name}{} () L (cons {i} {name}{i}))", i + 1)).concat()
    };
    let declarations = "(declare-datatype L ((a0) (cons (head Int) (tail L))))(define-fun b0 () L a0)"
        .to_owned()
        + &(0..4000).map(step).collect::<String>();
    let all: String = (0..4000).map(|i| format!("(= a{i} b{i})")).collect();
    check("--max-steps 500000", &declarations, "", &[(format!("(and {all})"), "valid")]);
}

#[test]
fn the_limit_is_named_and_can_be_raised() {
    let script = "(set-logic ALL)(define-fun-rec down ((n Int)) Bool (or (= n 0) (down (- n 1))))
(assert (down 1000))(check-sat)";
    let outcome = run("dl-eval --report short --max-steps 1000 --model m.rsmt2 p.smt2", script, "sat ()");
    let expected = "p.smt2:2:9: warning[undecided]: this assertion cannot be decided: \
        it takes more than the limit of 1000 steps; --max-steps raises the limit\n";
    assert_eq!((outcome.status, &*outcome.text(), &*outcome.stderr), (10, "unknown\n", expected));
    assert_eq!(run("dl-eval --max-steps 100000 --model m.rsmt2 p.smt2", script, "sat ()").text(), "valid\n");
}

#[test]
fn what_is_endless_does_not_hide_what_is_decided() {
    let declarations = "(define-fun-rec loop ((n Int)) Bool (and (loop (+ n 1)) (loop (* 2 n))))";
    let cases =
        [("(loop 1)", "unknown"), ("(or (loop 1) (< 1 2))", "valid"), ("(and (loop 1) (> 1 2))", "invalid")];
    check("--max-steps 100000", declarations, "", &cases);
}

#[test]
fn assertions_come_back_from_disk_as_their_levels_allow() {
    let bounds = |relation: &str, from: usize| -> String {
        (from..from + 20_000).map(|i| format!("(assert (let ((y x)) ({relation} y {i})))\n")).collect()
    };
    let script = format!(
        "(set-logic QF_LIA)(declare-const x Int)\n{}(push 1){}(check-sat)(pop 1){}(check-sat)(check-sat)",
        bounds(">", 0),
        bounds("<", 30_000),
        bounds("distinct", 60_000)
    );
    let response: String =
        [25_000, 55_000, 19_999].map(|x| format!("sat ((define-fun x () Int {x}))")).concat();
    for model in ["m.rsmt2", "-"] {
        let outcome =
            run(&format!("cat m.rsmt2 | dl-eval --report short p.smt2 --model {model}"), &script, &response);
        assert_eq!((outcome.status, &*outcome.text()), (6, "valid\nvalid\ninvalid\n"));
        assert!(outcome.stderr.starts_with("p.smt2:20001:9: error[bad-model]"), "{}", outcome.stderr);
    }
}

#[test]
fn a_single_model_needs_no_disk() {
    let script =
        format!("(set-logic QF_LIA)(declare-const x Int){}(check-sat)", "(assert (< x 5))".repeat(50_000));
    let commands = [
        "dl-eval --model m.rsmt2 p.smt2",
        "dl-eval --model - p.smt2 <m.rsmt2",
        "cat p.smt2 | dl-eval --model m.rsmt2",
        "cat m.rsmt2 | dl-eval --model - p.smt2",
        "mkfifo fifo; cat m.rsmt2 >fifo & dl-eval --model fifo p.smt2",
    ];
    for command in commands {
        let outcome =
            run(&format!("export TMPDIR=nowhere; {command}"), &script, "sat ((define-fun x () Int 1))");
        assert_eq!((outcome.status, &*outcome.text()), (0, "valid\n"), "{command}: {}", outcome.stderr);
    }
}

#[test]
fn the_limit_on_nesting_can_be_raised() {
    const LEVELS: usize = 3000;
    let level = |i: usize| {
        format!(
            "(define-sort S{0} () (Array Int S{i}))(declare-datatype D{0} ((d{0} (in{0} D{i}))))
            (define-fun a{0} () S{0} ((as const S{0}) a{i}))(define-fun b{0} () S{0} ((as const S{0}) b{i}))",
            i + 1
        )
    };
    let declarations = format!(
        "(set-logic ALL)(define-sort S0 () Int)(declare-datatype D0 ((d0)))
        (define-fun a0 () Int 0)(define-fun b0 () Int 0){}(declare-const open S{LEVELS})",
        (0..LEVELS).map(level).collect::<String>()
    );
    let queries = format!(
        "(check-sat-assuming ((= a{LEVELS} b{LEVELS})))(check-sat-assuming ((= a{LEVELS} open)))
        (check-sat-assuming ((forall ((x D{LEVELS}) (y D{LEVELS})) (= x y))))"
    );
    let (script, response) = (declarations + &queries, "sat ()".repeat(3));
    let command = "dl-eval --lenient --complete --report short --model m.rsmt2 p.smt2";
    let outcome = run(command, &script, &response);
    assert_eq!(outcome.text(), "unknown\n".repeat(3));
    let advice = "nests deeper than the limit allows; --max-steps raises the limit";
    assert_eq!(outcome.stderr.matches(advice).count(), 3, "{}", outcome.stderr);
    assert_eq!(
        run(&format!("{command} --max-steps 1000000000"), &script, &response).text(),
        "valid\n".repeat(3)
    );
}

#[test]
fn bounded_loops_do_not_multiply_the_states_of_a_language() {
    let declarations = r#"(define-fun r () RegLan ((_ re.loop 1 9) ((_ re.loop 2 3) (re.range "a" "z"))))
        (define-fun s () RegLan ((_ re.^ 2) (re.range "0" "a")))"#;
    let cases = [
        ("(= (re.++ r (re.* (re.++ s r))) (re.++ (re.* (re.++ r s)) r))", "valid"),
        (r#"(= r ((_ re.loop 2 27) (re.range "a" "z")))"#, "valid"),
        (r#"(= r ((_ re.loop 2 26) (re.range "a" "z")))"#, "invalid"),
    ];
    check("--max-steps 5000000", declarations, "", &cases);
}

#[test]
fn a_call_does_not_pay_for_the_rest_of_its_group() {
    const SIZE: usize = 3000;
    let heads: String = (0..SIZE).map(|i| format!("(f{i} ((n Int) (sum Int)) Int)")).collect();
    let body =
        |i: usize| format!("(let ((more (+ sum n))) (ite (> n 0) (f{} (- n 1) more) sum))", (i + 1) % SIZE);
    let declarations = format!("(define-funs-rec ({heads}) ({}))", (0..SIZE).map(body).collect::<String>());
    check("--max-steps 1000000", &declarations, "", &[("(= (f0 4000 0) 8002000)", "valid")]);
}
