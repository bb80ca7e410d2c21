//! The constructs that belong to no theory of numbers or strings.

use super::{check, run};

const LIST: &str = "(declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))";

#[test]
fn datatypes_and_recursion() {
    let declarations = format!(
        "{LIST}(declare-const l (List Int))(declare-const gone Int)
        (define-fun-rec sum ((l (List Int))) Int (match l ((nil 0) ((cons h t) (+ h (sum t))))))
        (define-fun-rec fib ((n Int)) Int (ite (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
        (define-funs-rec ((even ((n Int)) Bool) (odd ((n Int)) Bool))
          ((or (= n 0) (odd (- n 1))) (and (> n 0) (even (- n 1)))))
        (define-fun-rec itself () Int itself)"
    );
    let cases = [
        ("(= (sum l) 7)", "valid"),
        ("(= (sum (tail l)) 7)", "invalid"),
        ("(= (fib 90) 2880067194370816120)", "valid"),
        ("(and (even 1000) (not (odd 1000)))", "valid"),
        ("(match (tail (tail l)) (((cons h t) false) (other ((_ is nil) other))))", "valid"),
        ("(= (head (tail (tail l))) 0)", "unknown"),
        ("(= (tail (cons gone l)) l)", "valid"),
        ("(= (cons gone (tail l)) (cons 1 l))", "invalid"),
        ("(= (cons gone l) (cons 1 l))", "unknown"),
        ("(= (fib gone) 0)", "unknown"),
        ("(= itself 0)", "unknown"),
    ];
    check("", &declarations, "(define-fun l () (List Int) (cons 3 (cons 4 nil)))", &cases);
}

#[test]
fn functions_as_values() {
    let declarations = "(declare-const f (-> Int Int Int))
        (define-fun twice ((g (-> Int Int))) (-> Int Int) (lambda ((x Int)) (@ g (@ g x))))";
    let cases = [
        ("(= (@ (twice (@ f 10)) 1) 21)", "valid"),
        ("(let ((x 1)) (let ((g (lambda ((y Int)) (+ x y)))) (let ((x 5)) (= (@ g x) 6))))", "valid"),
        ("(= (@ f 1) (@ f 2))", "invalid"),
        ("(= (lambda ((b Bool)) (not (not b))) (lambda ((b Bool)) b))", "valid"),
        ("(= (@ f 1) (lambda ((x Int)) (+ x 1)))", "unknown"),
    ];
    check("", declarations, "(define-fun f ((x Int) (y Int)) Int (+ x y))", &cases);
}

#[test]
fn polymorphic_symbols_have_a_definition_for_each_instance() {
    let declarations = "(declare-sort-parameter A)(declare-fun pick (A) A)(define-fun same ((x A)) A x)";
    let model = "(define-fun pick ((x Int)) Int 1)(define-fun pick ((x Bool)) Bool (not x))";
    let cases = [
        ("(and (= (pick (same 5)) 1) (pick (same false)))", "valid"),
        ("(= (pick 1.0) 1.0)", "unknown"),
        ("(forall ((x A) (y A)) (= x y))", "unknown"),
    ];
    check("", declarations, model, &cases);
}

#[test]
fn quantifiers_over_finite_sorts() {
    let declarations = "(declare-datatype Light ((off) (on (level (_ BitVec 1)))))";
    let cases = [
        ("(forall ((x (_ BitVec 8))) (exists ((y (_ BitVec 8))) (= (bvadd x y) #x00)))", "valid"),
        ("(forall ((x (_ BitVec 8)) (b Bool)) (or b (distinct x #xff)))", "invalid"),
        ("(exists ((a Light) (b Light) (c Light)) (distinct a b c))", "valid"),
        ("(exists ((a Light) (b Light) (c Light) (d Light)) (distinct a b c d))", "invalid"),
        ("(forall ((x (_ FloatingPoint 2 3))) (fp.eq x x))", "invalid"),
        ("(exists ((m RoundingMode)) (= m RTZ))", "valid"),
        ("(exists ((a (Array Bool Bool))) (and (select a false) (not (select a true))))", "valid"),
        ("(forall ((x Int)) (>= (* x x) 0))", "unknown"),
        ("(forall ((x (_ BitVec 32))) (bvule #x00000000 x))", "unknown"),
    ];
    check("", declarations, "", &cases);
}

#[test]
fn a_model_is_asked_only_about_open_cases() {
    let model = "(define-fun div ((a Int) (b Int)) Int (ite (= a 1) 12 (div a b)))
        (define-fun mod0 ((a Int) (b Int)) Int a)
        (define-fun /0 ((a Real) (b Real)) Real 0.5)
        (refine-fun head ((l (List Int))) Int 42)
        (define-fun fp.min ((x Float16) (y Float16)) Float16 y)
        (define-fun fp.max ((x Float16) (y Float16)) Float16 (_ NaN 5 11))
        (define-fun fp.to_ubv ((m RoundingMode) (x Float16)) (_ BitVec 4) #x9)
        (define-fun fp.to_ubv ((m RoundingMode) (x Float16)) (_ BitVec 1) #b1)";
    let cases = [
        ("(and (= (div 1 0) 12 (** 0 (- 1))) (= (div 1 1) 1) (= (div 2 2 0 3 2) 2))", "valid"),
        ("(= (div 2 0) 0)", "unknown"),
        ("(and (= (mod 5 0) 5) (= (/ 3.0 0.0 2.0) 0.25))", "valid"),
        ("(and (= (head (as nil (List Int))) 42) (= (head (cons 1 (as nil (List Int)))) 1))", "valid"),
        ("(head (as nil (List Bool)))", "unknown"),
        ("(= (fp.min (_ +zero 5 11) (_ -zero 5 11)) (_ -zero 5 11))", "valid"),
        ("(fp.isNaN (fp.max (_ +zero 5 11) (_ -zero 5 11)))", "invalid"),
        ("(fp.isZero (fp.max (_ +zero 5 11) (_ +zero 5 11)))", "valid"),
        (
            "(= (concat ((_ fp.to_ubv 4) RNE (_ NaN 5 11)) ((_ fp.to_ubv 1) RNE (_ +oo 5 11))) #b10011)",
            "valid",
        ),
        ("(= ((_ fp.to_sbv 4) RNE (_ NaN 5 11)) #x9)", "unknown"),
    ];
    check("", LIST, model, &cases);
}

#[test]
fn completion_gives_each_symbol_one_default() {
    let declarations = "(declare-sort U 0)
        (declare-datatypes ((A 0) (B 0)) (((ab (b B)) (a0)) ((ba (a A)) (b0))))
        (declare-const x A)(declare-const y B)(declare-const u U)(declare-fun f (U) U)
        (declare-const s String)(declare-const m (Array Int Real))";
    let cases = [
        ("(and (= (f u) u) (forall ((v U)) (= v u)))", "valid"),
        ("(and (= s \"\") (= (select m 3) (/ 1.0 0.0) 0.0))", "valid"),
        ("(and (= x (ab b0)) (= y (ba a0)))", "valid"),
        ("(and (= y (ba a0)) (= x (ab b0)))", "valid"),
        ("(distinct (f u) u)", "invalid"),
    ];
    check("--complete", declarations, "", &cases);
}

#[test]
fn completion_is_the_same_before_the_query_and_at_it() {
    let script =
        "(set-logic ALL)(declare-sort U 0)(declare-datatype D ((some (it U)) (none)))(declare-const d D)
        (assert ((_ is none) d))(assert ((_ is some) d))(check-sat)";
    assert_eq!(run("dl-eval --complete --model m.rsmt2 p.smt2", script, "sat ()").text(), "invalid\n");
}

#[test]
fn extensional_equality_beyond_finite_indices() {
    let declarations = "(declare-const table (Array Int Int))(declare-const grid (Array Int (Array Int Int)))
        (declare-const named (Array Int Int))(declare-const other (Array Int Int))
        (declare-const keyed (Array (Array Bool Bool) Int))(declare-datatype Unit ((unit)))
        (define-fun zeros () (Array Int Int) ((as const (Array Int Int)) 0))";
    let model = "(define-fun table () (Array Int Int) (lambda ((i Int)) (ite (or (= i 100) (= 200 i)) 1 0)))
        (define-fun grid () (Array Int (Array Int Int)) (_ as-array k))
        (define-fun k ((i Int)) (Array Int Int) (lambda ((j Int)) (ite (and (= i 7) (= j 8)) 1 0)))
        (define-fun named () (Array Int Int) (as @a (Array Int Int)))
        (define-fun other () (Array Int Int) (as @b (Array Int Int)))
        (define-fun keyed () (Array (Array Bool Bool) Int)
          (store ((as const (Array (Array Bool Bool) Int)) 0) (lambda ((b Bool)) b) 5))";
    let cases = [
        ("(= table (store (store zeros 200 1) 100 1))", "valid"),
        ("(= table (store zeros 200 1))", "invalid"),
        ("(= grid (store ((as const (Array Int (Array Int Int))) zeros) 7 (store zeros 8 1)))", "valid"),
        ("(= grid ((as const (Array Int (Array Int Int))) zeros))", "invalid"),
        ("(= zeros (store ((as const (Array Int Int)) 1) 0 0))", "invalid"),
        ("(distinct named other)", "valid"),
        ("(= named zeros)", "unknown"),
        ("(= (select keyed (store ((as const (Array Bool Bool)) true) false false)) 5)", "valid"),
        ("(= (store ((as const (Array Unit Int)) 1) unit 2) ((as const (Array Unit Int)) 2))", "valid"),
    ];
    check("", declarations, model, &cases);
}

/// A quantifier that binds nothing in a formula, or a `let` around a value, must not change a verdict.
#[test]
fn a_verdict_does_not_depend_on_the_spelling() {
    let declarations = "(declare-const n Int)(declare-const r Real)(declare-const s Real)(declare-const p Bool)
        (declare-const b (_ BitVec 8))(declare-const gone Bool)(declare-fun f (Int) Int)(declare-const a (Array Int Int))";
    let constants = [
        ("n", "Int", "(- 3)"),
        ("r", "Real", "(/ (- 1) 4.0)"),
        ("s", "Real", "2"),
        ("p", "Bool", "false"),
        ("b", "(_ BitVec 8)", "#xa5"),
    ];
    let cases = [
        ("(and (= n (- 3)) (= r (- 0.25)) (= s 2.0) (not p) (= b #b10100101))", "valid"),
        ("(=> gone p (< n n))", "valid"),
        ("(=> (not p) gone (< n 0))", "valid"),
        ("(=> (not p) (< n 0) p)", "invalid"),
        ("(=> (not p) gone)", "unknown"),
        ("(and gone p)", "invalid"),
        ("(or p gone)", "unknown"),
        ("(= 1 (ite gone 1 1))", "valid"),
        ("(let ((n (f n)) (m n)) (let ((n (+ n m))) (= (f (f n)) (! (* n n n n) :pattern (n)))))", "valid"),
        ("(let ((open (div n 0))) (ite p (= open 0) (distinct n 3)))", "valid"),
        ("(= (+ 1 (div n 0)) 0)", "unknown"),
        ("(= (select (store a 1 n) 1) (- (select a 3)))", "valid"),
        ("(distinct n (select a n))", "invalid"),
    ];
    let closed = cases.map(|(formula, verdict)| (format!("(forall ((unused Bool)) {formula})"), verdict));
    for (open, close) in [("", ""), ("(let ((unused true)) ", ")")] {
        let model = constants
            .map(|(name, sort, value)| format!("(define-fun {name} () {sort} {open}{value}{close})"))
            .concat()
            + "(define-fun f ((x Int)) Int (* x x))(define-fun a () (Array Int Int) (lambda ((i Int)) i))";
        check("", declarations, &model, &cases);
        check("", declarations, &model, &closed);
    }
}
