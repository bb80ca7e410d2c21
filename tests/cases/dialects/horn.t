# HORN is z3's logic. It is the answer for clauses that are meant for it, and it is kept.
@ clauses.smt2
  (set-logic HORN)
  (declare-fun inv (Int (Array Int Int)) Bool)
  (assert (inv 0 ((as const (Array Int Int)) 0)))
  (assert (forall ((n Int) (a (Array Int Int)))
    (let ((tail (and (inv n a) (< n 9)))) (! (=> tail (inv (+ n 1) a)) :qid step))))
  (assert (forall ((n Int) (a (Array Int Int))) (not (and (inv n a) (< n 0)))))
  (check-sat)
$ dl-type --quiet --report short clauses.smt2
! clauses.smt2:1:12: error[unknown-logic]: `HORN` is a logic of z3, and not of the standard; --lenient accepts this with a warning
[4]
$ dl-logic --lenient --warn=-unknown-logic,-array-extension clauses.smt2
HORN
$ dl-logic --lenient --warn=-all --check clauses.smt2
HORN
$ dl-print --lenient --warn=-all clauses.smt2
(set-logic HORN)
(declare-fun inv (Int (Array Int Int)) Bool)
(assert (inv 0 ((as const (Array Int Int)) 0)))
(assert (forall ((n Int) (a (Array Int Int))) (let ((tail (and (inv n a) (< n 9)))) (! (=> tail (inv (+ n 1) a)) :qid step))))
(assert (forall ((n Int) (a (Array Int Int))) (not (and (inv n a) (< n 0)))))
(check-sat)

# Each of these is no clause.
@ shapes.smt2
  (set-logic HORN)
  (declare-fun p (Int) Bool)
  (declare-fun f (Int) Int)
  (assert (forall ((n Int)) (or (p n) (p 1))))
  (assert (forall ((n Int)) (=> (not (p n)) (p 1))))
  (assert (forall ((n Int)) (=> (p n) (> n 0))))
  (assert (exists ((n Int)) (p n)))
  (define-fun hidden () Bool (p 0))
$ dl-type --lenient --warn=-unknown-logic --quiet --report short shapes.smt2 2>&1 | cut -d';' -f1
shapes.smt2:3:1: warning[not-horn]: not in the logic HORN: `f` does not have the shape of a Horn clause
shapes.smt2:4:27: warning[not-horn]: not in the logic HORN: this `or` does not have the shape of a Horn clause
shapes.smt2:5:27: warning[not-horn]: not in the logic HORN: this `=>` does not have the shape of a Horn clause
shapes.smt2:6:27: warning[not-horn]: not in the logic HORN: this `=>` does not have the shape of a Horn clause
shapes.smt2:7:9: warning[not-horn]: not in the logic HORN: this `exists` does not have the shape of a Horn clause
shapes.smt2:8:28: warning[not-horn]: not in the logic HORN: this use of `p` does not have the shape of a Horn clause
$ dl-logic --lenient --warn=-all shapes.smt2
UFIDL
$ dl-print --lenient --warn=-all shapes.smt2 | head -1
(set-logic HORN)

# z3's rules stay rules, since `query` answers the other way round from `check-sat`.
@ rules.smt2
  (declare-rel even (Int) interval_relation)
  (declare-var n Int)
  (rule (even 0) start)
  (rule (=> (even n) (even (+ n 2))))
  (query even :print-answer true)
  (query (even 3))
$ dl-logic --lenient --warn=-all rules.smt2
HORN
$ dl-type --lenient --warn=-all rules.smt2 | dl-print --warn=-all
(declare-rel even (Int) interval_relation)
(declare-var n Int)
(rule (even 0) start)
(rule (=> (even n) (even (+ n 2))))
(query even :print-answer true)
(query (even 3))
$ echo '(declare-rel p (Int))(rule (p true))' | dl-type --lenient --warn=-all --quiet --report short
! <stdin>:1:31: error[type-mismatch]: argument 1 of `p` has sort `Bool`, but `Int` is expected; `p` is declared at 1:1
[4]
