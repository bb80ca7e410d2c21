//! SMT-LIB a million levels deep on an ordinary stack, and input whose expansion is exponential.

use crate::support::{nested, sh, text};

const DEEP: usize = 1_000_000;
const HEAD: &str = "(set-logic ALL)(declare-const a Int)(declare-const b Int)";
const CHAIN: &str = "ulimit -s 8192; dl-parse | dl-type --warn -all | dl-logic";

#[test]
fn terms_and_let_chains() {
    assert_eq!(text(CHAIN, format!("{HEAD}(assert {})", nested("(not ", "(< a b)", ")", DEEP))), "QF_IDL\n");
    assert_eq!(
        text(CHAIN, format!("{HEAD}(assert {})", nested("(let ((a (+ a 1))) ", "(< a b)", ")", DEEP))),
        "QF_LIA\n"
    );
}

#[test]
fn every_other_construct_that_nests() {
    let depth = DEEP / 5;
    for (statement, logic) in [
        (format!("(assert {})", nested("(forall ((a Int)) (! ", "(< a b)", " :pattern (a)))", depth)), "IDL"),
        (format!("(assert (< a {}))", nested("(let ((c ", "b", ")) c)", depth)), "QF_IDL"),
        (format!("(assert {})", nested("(! ", "(< a b)", " :note 1)", depth)), "QF_IDL"),
        (
            format!("(declare-datatype U ((u)))(assert {})", nested("(match u ((u ", "true", ")))", depth)),
            "QF_DTIDL",
        ),
        (
            format!("(declare-const c {})(assert (= c c))", nested("(Array Int ", "Int", ")", depth)),
            "QF_AIDL",
        ),
        (format!("(set-info :note {})", nested("(", "x", ")", depth)), "QF_IDL"),
    ] {
        assert_eq!(text(CHAIN, format!("{HEAD}{statement}")).trim_end(), logic);
    }
}

#[test]
fn definitions_are_looked_through_however_long_or_wide_their_expansion() {
    let define = |index: usize| {
        format!("(define-fun f{} ((k Int) (x Int)) Int (+ (f{index} k x) (f{index} k x)))", index + 1)
    };
    let chain: String = (0..50_000).map(define).collect();
    let script = |call: &str| {
        format!("{HEAD}(define-fun f0 ((k Int) (x Int)) Int (* k x)){chain}(assert (< b {call}))")
    };
    assert_eq!(text(CHAIN, script("(f50000 2 a)")), "QF_LIA\n");
    assert_eq!(text(CHAIN, script("(f50000 b a)")), "QF_NIA\n");
}

#[test]
fn sorts_that_double_are_shared_or_meet_the_limit() {
    let aliases = |body: &str| {
        (0..80)
            .map(|index| body.replace("NEW", &format!("S{}", index + 1)).replace("OLD", &format!("S{index}")))
            .collect::<String>()
    };
    let wide = format!(
        "{HEAD}(define-sort S0 () Int){}(declare-const s S80)(assert (= s s))",
        aliases("(define-sort NEW () (Array OLD OLD))")
    );
    assert_eq!(text(CHAIN, wide), "QF_AIDL\n");
    let deep =
        format!("{HEAD}(define-sort S0 (X) (Array X X)){}", aliases("(define-sort NEW (X) (OLD (OLD X)))"));
    let outcome = sh(CHAIN, deep);
    assert_eq!((outcome.status, outcome.stderr.contains("error[limit-reached]")), (2, true));
}
