//! The passes that add free symbols have no value to keep, so a solver judges them.

use crate::support::text;

const SCRIPT: &str = "(set-logic ALL)
(declare-datatype Colour ((red) (green)))
(declare-datatype List (par (T) ((nil) (cons (hd T) (tl (List T))))))
(declare-const a (Array Int Colour)) (declare-const b (Array Int Colour)) (declare-const l (List Colour))
(declare-const i Int) (declare-const j Int) (declare-const c Colour)
(define-fun least ((x Int) (y Int)) Int (ite (< x y) x y))
(push 1) (assert (distinct (select (store a i c) i) c)) (check-sat) (pop 1)
(push 1) (assert (distinct a (store a i (select a i)))) (check-sat) (pop 1)
(push 1) (assert (distinct (select a i) (select b j) c)) (check-sat) (pop 1)
(push 1) (assert (and ((_ is cons) l) (= l (cons c (cons c (tl l)))))) (check-sat) (pop 1)
(push 1) (assert (match l ((nil (distinct l (as nil (List Colour)))) ((cons h t) (= t l))))) (check-sat) (pop 1)
(push 1) (assert (> (least i j) (abs i))) (check-sat) (pop 1)
(push 1) (assert (not (distinct i (+ i 1) (+ i 2)))) (check-sat) (pop 1)
(assert (and (distinct i j (least 7 9)) (= l (cons (select a i) (as nil (List Colour)))) (distinct c (hd l))))
(check-sat)
";

#[test]
fn encodings_keep_the_answers() {
    for pass in ["conditionals", "distinct", "arrays", "datatypes", "definitions"] {
        // The limit makes cvc5 give up on a model of quantified axioms, whatever the load.
        let solver = "cvc5 --lang smt2 --incremental --full-saturate-quant --rlimit-per 20000";
        let answers = text(&format!("dl-rewrite --pass remove-{pass} | dl-print | {solver}"), SCRIPT);
        let last = answers.strip_prefix(&"unsat\n".repeat(7));
        assert!(matches!(last, Some("sat\n" | "unknown\n")), "{pass}: {answers}");
    }
}
