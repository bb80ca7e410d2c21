# A solver's commands keep their places, and their terms follow the passes.
@ horn.smt2
  (declare-rel reach (Int))
  (declare-var n Int)
  (declare-const idle Int)
  (define-fun step ((k Int)) Int (+ k 1))
  (rule (reach 0))
  (rule (=> (reach n) (reach (step n))))
  (declare-rel bad ())
  (rule (=> (and (reach n) (< n 0)) bad))
  (query bad)
$ dl-rewrite --lenient --warn -all --pass inline-definitions,prune,shuffle,rename horn.smt2 | dl-print --warn -all
(declare-rel x1 (Int))
(declare-var x2 Int)
(rule (x1 0))
(rule (=> (x1 x2) (x1 (+ x2 1))))
(declare-rel x3 ())
(rule (=> (and (x1 x2) (< x2 0)) x3))
(query x3)

# An unknown command may mention anything.
@ unknown.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (and p true))
  (prefer p)
$ for pass in prune rename shuffle inline-definitions; do dl-rewrite --lenient --warn -all --quiet --report short --pass $pass unknown.smt2; done
! unknown.smt2:4:1: error[inexpressible]: cannot run `prune`: this command is not checked, and may have any effect
! unknown.smt2:4:1: error[inexpressible]: cannot run `rename`: this command is not checked, and may have any effect
! unknown.smt2:4:1: error[inexpressible]: cannot run `shuffle`: this command is not checked, and may have any effect
! unknown.smt2:4:1: error[inexpressible]: cannot run `inline-definitions`: this command is not checked, and may have any effect
[9]
$ dl-rewrite --lenient --warn -all --pass fold unknown.smt2 | dl-print --warn -all
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
(prefer p)

$ echo '(set-logic ALL)(declare-const a (Array Int Int))(assert (eqrange a a 0 1))' | dl-rewrite --lenient --warn -all --quiet --report short --pass remove-arrays
! <stdin>:1:57: error[inexpressible]: there are no axioms for this operator of a solver's
[9]
