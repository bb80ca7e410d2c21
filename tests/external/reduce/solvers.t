# A solver that reads `<=` as `<` gives a wrong answer, which z3 contradicts.
@ wrong
  sed 's/(<= /(< /g' "$1" | z3 -in
@ p.smt2
  (set-info :status sat)
  (set-logic QF_LIA)
  (declare-const x Int)
  (declare-const y Int)
  (define-fun sum () Int (+ x y))
  (assert (and (> x 2) (> y 3)))
  (assert (or (<= sum 7) (< x 0)))
  (check-sat)
$ grep -v status p.smt2 | dl-reduce --quiet -o small.smt2 --cross-check z3 - -- sh wrong && z3 small.smt2 && sh wrong small.smt2
sat
unsat
$ cat small.smt2
(declare-const y Int)
(assert (> y 3))
(assert (<= (+ 3 y) 7))
(check-sat)

# cvc5 checks the status, so the header is a part of this failure.
$ sed 's/status sat/status unsat/' p.smt2 > status.smt2; dl-reduce --quiet -o - --match-err 'Expected result unsat' status.smt2 -- cvc5
(set-info :status unsat)
(check-sat)
