# What the solvers print today.
@ p.smt2
  (set-option :produce-models true)
  (set-logic ALL)
  (declare-sort U 0)
  (declare-const u U)
  (declare-const i Int)
  (declare-const grid (Array Int (Array Int U)))
  (declare-fun f (Int U) Bool)
  (define-fun twice () Int (* 2 i))
  (assert (= twice (- 6)))
  (push 1)
  (assert (and (f 1 u) (not (f 1 (select (select grid i) 2)))))
  (check-sat)
  (get-model)
  (get-value (u twice (f 1 u) (select grid i)))
  (assert (> i 0))
  (check-sat)
  (pop 1)
  (assert (f i u))
  (check-sat)
  (get-model)
$ z3 p.smt2 | dl-eval --model - p.smt2
valid
skipped
valid
$ cvc5 --incremental p.smt2 | dl-eval --model - p.smt2
valid
skipped
valid
$ yices-smt2 --incremental p.smt2 | dl-eval --model - p.smt2
valid
skipped
valid
$ yices-smt2 --incremental --smt2-model-format p.smt2 | dl-eval --model - p.smt2
valid
skipped
valid

# Partial functions, quantifiers over a universe, and an irrational.
@ q.smt2
  (declare-sort U 0)
  (declare-const n Int)
  (declare-fun next (U) U)
  (assert (= (div n 0) (mod n 0) 3))
  (assert (forall ((x U)) (and (distinct x (next x)) (= x (next (next x))))))
  (check-sat)
$ z3 -model q.smt2 | dl-eval --logic ALL --report short --model - q.smt2
valid
@ r.smt2
  (set-logic QF_NRA)
  (declare-const x Real)
  (assert (= (* x x x) (+ x 1)))
  (check-sat)
$ z3 -model r.smt2 | dl-eval --model - r.smt2
valid

# jq edits a model.
$ z3 -model r.smt2 | dl-parse --from rsmt2 | jq 'if .name == "x" then .term = ["1.0"] else . end' | dl-eval --json --model - r.smt2 2>/dev/null | jq -c '[.verdict, .atoms[].term, .values[]]'
|["invalid","(= 1.0 2.0)",{"term":"x","value":"1.0"}]

@ p.cnf
  p cnf 2 2
  1 2 0
  -1 0
$ cadical p.cnf | dl-eval --model - p.cnf
valid
$ cadical p.cnf | sed '/^v/s/-1/1/' | dl-eval --report short --model - p.cnf
invalid
! p.cnf:3:1: error[bad-model]: the model makes this assertion false; `v1` is true at 3:1; here `v1` is `true`
[6]
