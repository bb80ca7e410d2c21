# A local function becomes a definition that also takes the outer variables that it uses, itself or in a call.
@ nested.p
  tff(a, axiom, ! [X: $int, Y: $int] : $let([k: $int, add: $int > $int], [k := 3, add(N) := $sum(N, X)],
    $let(far: ($int * $int) > $o, far(X, M) := $let(g: $int > $int, g(Z) := $sum(add(Z), X), $less(g(M), k)),
      ! [X: $int] : far(X, Y)))).
$ dl-print --to smt2.6 nested.p
(set-info :smt-lib-version 2.6)
(set-logic LIA)
(define-fun $_add_0 ((N Int) (X Int)) Int (+ N X))
(define-fun $_g_1 ((Z Int) (X Int) (X_1 Int)) Int (+ ($_add_0 Z X) X_1))
(define-fun $_far_2 ((X Int) (M Int) (X_1 Int) (k Int)) Bool (< ($_g_1 M X_1 X) k))
(assert (forall ((X Int) (Y Int)) (let ((k 3)) (forall ((X_1 Int)) ($_far_2 X_1 Y X k)))))
(check-sat)
(exit)
$ dl-type nested.p | dl-print --to tptp
tff(dl_type_1, type, '_$_far_2': ($int * $int * $int * $int) > $o).
tff(a, axiom, (! [X: $int, Y: $int]: (! [X_2: $int]: '_$_far_2'(X_2, Y, X, 3)))).
tff(dl_type_3, type, '_$_g_1': ($int * $int * $int) > $int).
tff('_$_far_2', axiom, (! [X: $int, M: $int, X_2: $int, K: $int]: ('_$_far_2'(X, M, X_2, K) <=> $less('_$_g_1'(M, X_2, X), K)))).
tff(dl_type_5, type, '_$_add_0': ($int * $int) > $int).
tff('_$_g_1', axiom, (! [Z: $int, X: $int, X_2: $int]: ('_$_g_1'(Z, X, X_2) = $sum('_$_add_0'(Z, X), X_2)))).
tff('_$_add_0', axiom, (! [N: $int, X: $int]: ('_$_add_0'(N, X) = $sum(N, X)))).

# It is polymorphic where the formula is, even if only its body has the type.
@ poly.p
  tff(p, type, p: !> [A: $tType] : (A > $o)).
  tff(a, axiom, ! [A: $tType, X: A] : $let(q: A > $o, q(Y) := (p(A, Y) | Y = X), q(X))).
  tff(b, axiom, ! [A: $tType] : $let(all: $o > $o, all(B) := (B & ! [Y: A] : p(A, Y)), all($true))).
  tff(c, conjecture, p($int, 1)).
$ dl-print --to smt2.7 --report short poly.p
(set-logic UFIDL)
(declare-fun |p[Int]| (Int) Bool)
(declare-sort Any 0)
(declare-fun |p[Any]| (Any) Bool)
(define-fun |$_q_1[Any]| ((Y Any) (X Any)) Bool (or (|p[Any]| Y) (= Y X)))
(assert (forall ((X Any)) (|$_q_1[Any]| X X)))
(define-fun |$_all_2[Any]| ((B Bool)) Bool (and B (forall ((Y Any)) (|p[Any]| Y))))
(assert (|$_all_2[Any]| true))
(assert (not (|p[Int]| 1)))
(check-sat)
(exit)
! poly.p:2:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
$ dl-type poly.p | dl-print --to tptp --report short
% Warning  : a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, 'Any': $tType).
tff(dl_type_2, type, '_$_q_1[Any]': ('Any' * 'Any') > $o).
tff(a, axiom, (! [X: 'Any']: '_$_q_1[Any]'(X, X))).
tff(dl_type_4, type, 'p[Any]': 'Any' > $o).
tff('_$_q_1[Any]', axiom, (! [Y: 'Any', X: 'Any']: ('_$_q_1[Any]'(Y, X) <=> ('p[Any]'(Y) | (Y = X))))).
tff(dl_type_6, type, 'Bool': $tType).
tff(dl_type_7, type, '_$_all_2[Any]': 'Bool' > $o).
tff(dl_type_8, type, true: 'Bool').
tff(b, axiom, '_$_all_2[Any]'(true)).
tff(dl_type_10, type, false: 'Bool').
tff(dl_distinctness_11, axiom, (true != false)).
tff(dl_exhaustiveness_12, axiom, (! [B: 'Bool']: ((B = true) | (B = false)))).
tff('_$_all_2[Any]', axiom, (! [B: 'Bool']: ('_$_all_2[Any]'(B) <=> ((B = true) & (! [Y: 'Any']: 'p[Any]'(Y)))))).
tff(dl_type_14, type, 'p[Int]': $int > $o).
tff(c, conjecture, 'p[Int]'(1)).
! poly.p:2:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable

# Outside THF it takes all its arguments.
$ echo 'tff(a, axiom, $let(f: $i > $i, f(X) := X, f = f)).' | dl-type --from tptp --quiet --report short
! <stdin>:1:43: error[bad-term-arity]: `f` takes 1 argument, but is given 0
[4]

# `$distinct` of one list is about its members, and of several about the lists.
@ lists.p
  tff(a, axiom, $distinct([a, b, c])).
  tff(b, axiom, $distinct([a, b], [b, a])).
  thf(c, axiom, $distinct @ [a, c]).
$ dl-print --to smt2 lists.p | grep assert
(assert (distinct a b c))
(assert (distinct ($tuple2 a b) ($tuple2 b a)))
(assert (distinct a c))
$ echo 'tff(a, axiom, $distinct([1, 2.0])).' | dl-type --from tptp --quiet --report short
! <stdin>:1:29: error[type-mismatch]: argument 2 of `$distinct` has type `$real`, but `$int` is expected
[4]
