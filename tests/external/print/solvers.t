# The conversions between integers and bit-vectors, spelt out, equal z3's own.
@ convert.smt2
  (set-logic ALL)
  (declare-const v (_ BitVec 5))
  (declare-const n Int)
  (assert (<= (- 70) n 70))
  (define-fun unsigned () Int (ubv_to_int v))
  (define-fun signed () Int (sbv_to_int v))
  (define-fun bits () (_ BitVec 5) ((_ int_to_bv 5) n))
  (define-fun cube () Int (** n 3))
@ claims
  (check-sat)
  (assert (not (and (= unsigned (bv2nat v)) (= signed (- (bv2nat v) (ite (bvslt v #b00000) 32 0)))
                    (= bits ((_ int2bv 5) n)) (= cube (* n n n)))))
  (check-sat)
$ dl-print --to smt2.6 convert.smt2 | grep -v exit | cat - claims | z3 -in
sat
unsat

# A repaired script has the answers of the original.
@ loose.smt2
  (declare-const .n Int)
  (declare-const r Real)
  (assert (and (= r .n)))
  (push) (assert (= r 0.5)) (check-sat) (pop)
  (push) (assert (= (select ((as const (Array Int Int)) .n) 3) 4)) (assert (< r 4)) (check-sat) (pop)
  (assert (= (abs r) 2))
  (check-sat)
$ z3 loose.smt2
unsat
unsat
sat
$ dl-print --lenient --warn=-all loose.smt2 | z3 -in 2>&1 | grep sat$
unsat
unsat
sat
$ dl-print --lenient --warn=-all --split parts loose.smt2 && for part in parts/*; do z3 $part; done 2>&1 | grep sat$
unsat
unsat
sat

# No solver answers for what a failure has cut short.
@ cut.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (or p q))
$ dl-print cut.smt2 2>/dev/null | z3 -in | grep -c error
1
$ dl-print --to dimacs cut.smt2 2>/dev/null | cadical -q >/dev/null 2>&1
[1]
$ dl-print --to tptp cut.smt2 2>/dev/null | eprover --auto -s 2>/dev/null | grep -c 'SZS status'
0
[1]

# cvc5 takes a translated recursive definition under the logic that comes with it.
@ size.ae
  type nat = Z | S of { pred : nat }
  function size (n : nat) : int = match n with Z -> 0 | S(m) -> size(m) + 1 end
  goal one : size(S(Z)) = 1
$ dl-print size.ae | grep set-logic
(set-logic ALL)
$ dl-print size.ae | cvc5 --incremental --lang smt2
unsat
