# Sorts are predicates, and only the variables that could bound a sort, or that are existential, are guarded.
@ one.smt2
  (set-logic UF)
  (declare-sort sun 0)
  (declare-sort planet 0)
  (declare-fun orbits (planet sun) Bool)
  (assert (forall ((x sun) (y sun)) (= x y)))
  (assert (forall ((p planet) (x sun)) (orbits p x)))
$ dl-print --to fof one.smt2
fof(dl_type_1, axiom, ? [T1]: sun(T1)).
fof(dl_assertion_2, axiom, ! [X, Y]: ((sun(X) & sun(Y)) => (X = Y))).
fof(dl_type_3, axiom, ? [T1]: planet(T1)).
fof(dl_assertion_4, axiom, (! [P, X]: orbits(P, X))).
@ polarity.smt2
  (set-logic UF)
  (declare-sort A 0)
  (declare-sort B 0)
  (declare-fun f (A B) A)
  (declare-fun p (A) Bool)
  (assert (forall ((x A) (y A) (z B)) (=> (= x y) (= (f x z) (f y z)))))
  (assert (forall ((x A) (y A) (z B)) (=> (distinct x y) (p (f x z)))))
  (assert (not (forall ((x A)) (p x))))
  (assert (not (exists ((x A)) (p x))))
  (assert (xor (forall ((x A)) (p x)) (exists ((y A)) (p y))))
$ dl-print --to fof polarity.smt2
fof(dl_type_1, axiom, ? [T1]: 'A'(T1)).
fof(dl_type_2, axiom, ? [T1]: 'B'(T1)).
fof(dl_type_3, axiom, ! [T1, T2]: 'A'(f(T1, T2))).
fof(dl_assertion_4, axiom, (! [X, Y, Z]: ((X = Y) => (f(X, Z) = f(Y, Z))))).
fof(dl_assertion_5, axiom, ! [X, Y, Z]: (('A'(X) & 'A'(Y)) => ((X != Y) => p(f(X, Z))))).
fof(dl_assertion_6, axiom, ~ ! [X]: ('A'(X) => p(X))).
fof(dl_assertion_7, axiom, ~ (? [X]: p(X))).
fof(dl_assertion_8, axiom, (! [X]: ('A'(X) => p(X)) <~> ? [Y]: ('A'(Y) & p(Y)))).
# Bool as an argument is a sort of two values.
$ echo '(set-logic UF)(declare-sort A 0)(declare-fun f (Bool) A)(assert (forall ((b Bool) (x A)) (= x (f (not b)))))' | dl-print --to fof
fof(dl_type_1, axiom, ? [T1]: 'Bool'(T1)).
fof(dl_type_2, axiom, ? [T1]: 'A'(T1)).
fof(dl_type_3, axiom, ! [T1]: 'A'(f(T1))).
fof(dl_type_5, axiom, ! [T1]: 'Bool'(dl_ite_4(T1))).
fof(dl_assertion_6, axiom, ! [B, X]: ('A'(X) => (X = f(dl_ite_4(B))))).
fof(dl_type_7, axiom, 'Bool'(true)).
fof(dl_type_8, axiom, 'Bool'(false)).
fof(dl_definition_9, axiom, ! [B]: ('Bool'(B) => ((~ (B = true) => (dl_ite_4(B) = true)) & (~ ~ (B = true) => (dl_ite_4(B) = false))))).
fof(dl_distinctness_10, axiom, (true != false)).
fof(dl_exhaustiveness_11, axiom, ! [B]: ('Bool'(B) => ((B = true) | (B = false)))).
# A conjecture is denied.
@ goal.p
  tff(a, type, a: $tType).
  tff(p, type, p: ($i * a) > $o).
  tff(goal, conjecture, ![X: a]: ?[Y]: p(Y, X)).
$ dl-print -o goal.fof goal.p && cat goal.fof
fof(dl_type_1, axiom, ? [T1]: a(T1)).
fof(dl_type_2, axiom, ? [T1]: individual(T1)).
fof(goal, conjecture, ! [X]: (a(X) => (? [Y]: p(Y, X)))).
# One sort needs no encoding, and each query counts its own.
@ levels.smt2
  (set-logic UF)
  (declare-sort A 0)
  (declare-const a A)
  (assert (forall ((x A)) (= x a)))
  (push 1)
  (declare-sort B 0)
  (assert (exists ((x B) (y B)) (distinct x y)))
  (check-sat)
  (pop 1)
  (check-sat)
$ dl-print --to fof --split out levels.smt2 && tail -n +1 out/*
==> out/query-1.p <==
fof(dl_type_1, axiom, ? [T1]: 'A'(T1)).
fof(dl_type_2, axiom, 'A'(a)).
fof(dl_assertion_3, axiom, ! [X]: ('A'(X) => (X = a))).
fof(dl_type_4, axiom, ? [T1]: 'B'(T1)).
fof(dl_assertion_5, axiom, ? [X, Y]: (('B'(X) & 'B'(Y)) & (X != Y))).
|
==> out/query-2.p <==
fof(dl_assertion_3, axiom, ! [X]: ((X = a))).
# Arithmetic is refused wherever it is, unless it is unused.
$ echo '(set-logic ALL)(assert (< 1 2))' | dl-print --to fof
fof('dl-print failed: this problem is incomplete'
! error[inexpressible]: untyped TPTP has no arithmetic, and this term has the sort `Int`
!  --> <stdin>:1:27
!   |
! 1 | ... (assert (< 1 2))
!   |                ^
!   |
!   = help: --to tptp has it
[9]
$ echo '(set-logic ALL)(assert (forall ((a (Array Bool Real))) (= a a)))' | dl-print --to fof --report short
fof('dl-print failed: this problem is incomplete'
! <stdin>:1:33: error[inexpressible]: untyped TPTP has no arithmetic, and this variable has the sort `(Array Bool Real)`; --to tptp has it
[9]
$ echo '(set-logic ALL)(declare-datatype D ((none) (some (n Int))))(assert (= none none))' | dl-print --to fof --report short
fof('dl-print failed: this problem is incomplete'
! <stdin>:1:16: error[inexpressible]: untyped TPTP has no arithmetic, and `n` has the sort `Int`; --to tptp has it
[9]
$ echo '(set-logic ALL)(declare-const n Int)(declare-const p Bool)(assert p)' | dl-print --to fof
fof(dl_assertion_1, axiom, p).
$ echo '(set-logic QF_BV)(assert (= #b0 #b1))' | dl-print --to fof
fof('dl-print failed: this problem is incomplete'
! error[inexpressible]: TPTP has no bit-vectors, and this term has the sort `(_ BitVec 1)`
!  --> <stdin>:1:29
!   |
! 1 | ... (assert (= #b0 #b1))
!   |                ^^^
!   |
!   = help: `dl-rewrite --pass bv-to-int` encodes them as integers, which `--to tptp` has
[9]
