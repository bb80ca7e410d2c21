# A message spells a name as its language does.
@ names.smt2
  (set-logic ALL)
  (declare-fun |(f x)| (Int) Int)
  (declare-const |(f x)| Int)
  (assert (= (|(f x)| true) 0))
  (assert (|(f y)| 1))
  (declare-datatype |a t| ((|let|) (|1|)))
  (assert ((_ is |1|) 1))
  (assert (match |1| ((|1| true))))
  (assert (forall ((|x y| Int)) true))
$ dl-type --quiet --keep-going --report short names.smt2
! names.smt2:3:16: error[redeclaration]: the symbol `|(f x)|` is already declared; the first declaration is at 2:1; overloading is an extension of z3 and cvc5; --lenient accepts this with a warning
! names.smt2:4:21: error[type-mismatch]: argument 1 of `|(f x)|` has sort `Bool`, but `Int` is expected; `|(f x)|` is declared at 2:1
! names.smt2:5:10: error[unbound-id]: the symbol `|(f y)|` is not declared; did you mean `|(f x)|`?
! names.smt2:7:21: error[type-mismatch]: argument 1 of `(_ is |1|)` has sort `Int`, but `|a t|` is expected
! names.smt2:8:9: error[partial-pattern-match]: this `match` has no case for `|let|`
! names.smt2:9:19: warning[unused-term-var]: the variable `|x y|` is never used
[4]
@ names.p
  tff(t, type, 'A type': $tType).
  tff(f, type, 'F': 'A type' > $o).
  tff(a, axiom, 'F'(1)).
  thf(a, axiom, 'it\'s').
$ dl-type --quiet --keep-going --report short names.p
! names.p:3:19: error[type-mismatch]: argument 1 of `'F'` has type `$int`, but `'A type'` is expected; `'F'` is declared or first used at 2:1
! names.p:4:15: error[unbound-id]: the symbol `'it\'s'` is not declared
[4]
