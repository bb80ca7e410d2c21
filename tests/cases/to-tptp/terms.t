@ head.smt2
  (set-logic ALL)
  (declare-const a Int) (declare-const b Int) (declare-const r Real)
  (declare-const p Bool) (declare-const q Bool) (declare-fun g (Bool) Int)
@ axioms
  target=$1; shift
  (cat head.smt2; printf '%s\n' "$@") | dl-print --to "$target" --report short | grep -v ', type, '

# A definition is an axiom, written when it is first used.
$ sh axioms tptp '(define-fun twice ((n Int)) Int (* 2 n))' '(define-fun even () Bool (= a (twice b)))' '(assert even)'
tff(dl_assertion_2, axiom, even).
tff(even, axiom, (even <=> (a = twice(b)))).
tff(twice, axiom, (! [N: $int]: (twice(N) = $product(2, N)))).

# A recursive one is written even if it is not, since it may be inconsistent.
$ sh axioms tptp '(define-fun-rec liar () Bool (not liar))'
tff(liar, axiom, (liar <=> ~ liar)).

# Chainable, associative and pairwise operators; equality of formulas.
$ sh axioms tptp '(assert (< 0 a b))' '(assert (= (- a b 1) (+ a b 1) 0))' '(assert (distinct a b 0))' '(assert (=> p q (xor p q p)))' '(assert (= p (distinct p q)))'
tff(dl_assertion_3, axiom, ($less(0, a) & $less(a, b))).
tff(dl_assertion_4, axiom, (($difference($difference(a, b), 1) = $sum($sum(a, b), 1)) & ($sum($sum(a, b), 1) = 0))).
tff(dl_assertion_5, axiom, ((a != b) & (a != 0) & (b != 0))).
tff(dl_assertion_8, axiom, (p => (q => ((p <~> q) <~> p)))).
tff(dl_assertion_9, axiom, (p <=> (p <~> q))).

# Arithmetic.
$ sh axioms tptp '(assert (= (div a 2) (mod (- a) (- 3))))' '(assert (and (is_int r) (> (to_int r) a) (<= (/ 1 3) r (to_real a))))' '(assert (= b (abs a)))' '(assert ((_ divisible 4) (** a 2)))'
tff(dl_assertion_2, axiom, ($quotient_e(a, 2) = $remainder_e($uminus(a), -3))).
tff(dl_assertion_4, axiom, ($is_int(r) & $greater($to_int(r), a) & ($lesseq($quotient(1.0, 3.0), r) & $lesseq(r, $to_real(a))))).
tff(dl_assertion_6, axiom, (($less(a, 0) => (b = $uminus(a))) & (~ $less(a, 0) => (b = a)))).
tff(dl_assertion_7, axiom, ($remainder_e($product(a, a), 4) = 0)).

# What division by zero gives is a function of the dividend, and another one for `mod`.
$ sh axioms tptp '(assert (= (div a b) (mod a 0)))'
tff(dl_assertion_5, axiom, (((b = 0) => (mod_by_zero(a) = div_by_zero(a))) & (~ (b = 0) => (mod_by_zero(a) = $quotient_e(a, b))))).

$ sh axioms tptp '(assert (= (** a b) 8))'
tff(dl_assertion_4, axiom, (power(a, b) = 8)).
tff(dl_power_5, axiom, (! [M: $int, N: $int]: ((N = 0) => (power(M, N) = 1)))).
tff(dl_power_6, axiom, (! [M: $int, N: $int]: ($greater(N, 0) => (power(M, N) = $product(M, power(M, $difference(N, 1))))))).
tff(dl_power_8, axiom, (! [M: $int, N: $int]: ($less(N, 0) => (((power(M, $uminus(N)) = 0) => (power(M, N) = div_by_zero(1))) & (~ (power(M, $uminus(N)) = 0) => (power(M, N) = $quotient_e(1, power(M, $uminus(N))))))))).

# `let` and `ite` go. A name made under a quantifier takes the variables.
$ sh axioms tptp '(assert (let ((s (+ a (* b b) 1))) (< (- s) s)))' '(assert (forall ((x Int)) (< (ite (< x a) a x) b)))' '(assert (ite p q (< a b)))'
tff(dl_assertion_3, axiom, $less($uminus(dl_shared_1), dl_shared_1)).
tff(dl_definition_6, axiom, (dl_shared_1 = $sum($sum(a, $product(b, b)), 1))).
tff(dl_assertion_9, axiom, (! [X: $int]: $less(dl_ite_7(X), b))).
tff(dl_definition_10, axiom, (! [X: $int]: (($less(X, a) => (dl_ite_7(X) = a)) & (~ $less(X, a) => (dl_ite_7(X) = X))))).
tff(dl_assertion_13, axiom, ((p => q) & (~ p => $less(a, b)))).

# Bool as an argument and as a variable.
$ sh axioms tptp '(assert (forall ((x Bool)) (=> x (< (g x) (g (< a b))))))'
tff(dl_assertion_6, axiom, (! [X: 'Bool']: ((X = true) => $less(g(X), g(dl_ite_4))))).
tff(dl_definition_10, axiom, (($less(a, b) => (dl_ite_4 = true)) & (~ $less(a, b) => (dl_ite_4 = false)))).
tff(dl_distinctness_11, axiom, (true != false)).
tff(dl_exhaustiveness_12, axiom, (! [B: 'Bool']: ((B = true) | (B = false)))).

# TXF has all three.
$ sh axioms txf '(assert (forall ((x Bool)) (let ((s (g x)) (a 1)) (let ((t (ite x s a))) (< t (g (< t b)))))))'
tff(dl_assertion_3, axiom, (! [X: $o]: $let([s: $int, a_: $int], [s := g(X), a_ := 1], $let(t: $int, t := $ite(X, s, a_), $less(t, g($less(t, b))))))).
! <stdin>:4:45: warning[shadowing]: the variable `a` shadows a symbol; `a` is declared at 2:1

# A label names its formula, and can be used.
$ sh axioms tptp '(assert (! (< (! (+ a 1) :named next) b) :named |first step|))' '(assert (=> |first step| (> next 0)))'
tff('first step', axiom, $less(next, b)).
tff(next, axiom, (next = $sum(a, 1))).
tff(dl_assertion_7, axiom, ('first step' => $greater(next, 0))).
tff('first step_6', axiom, ('first step' <=> $true)).

# THF has functions as values.
@ higher.smt2
  (set-logic ALL)
  (declare-sort U 0)
  (declare-const apply (-> (-> U Bool) U Bool))
  (declare-fun f (U U) U)
  (assert (forall ((u U)) (not (@ apply (lambda ((v U)) (= v (f u v))) u))))
$ dl-print --to thf higher.smt2
thf(dl_type_1, type, 'U': $tType).
thf(dl_type_2, type, apply: (('U' > $o) > ('U' > $o))).
thf(dl_type_3, type, f: 'U' > 'U' > 'U').
thf(dl_assertion_4, axiom, (! [U_: 'U']: (~ (apply @ (^ [V: 'U']: (V = (f @ U_ @ V))) @ U_)))).
$ dl-print --to tptp --report short higher.smt2
tff('dl-print failed: this problem is incomplete'
! higher.smt2:5:33: error[inexpressible]: first-order TPTP has no functions as values, and this term has the sort `(-> (-> U Bool) (-> U Bool))`; --to thf has them
[9]

@ polymorphic.smt2
  (set-logic ALL)
  (declare-sort-parameter X)
  (declare-fun same (X) X)
  (assert (forall ((x X)) (= (same x) x)))
  (assert (< (same 1) 0))
$ dl-print --to tptp --report short polymorphic.smt2
% Warning  : a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, 'same[Int]': $int > $int).
tff(dl_assertion_2, axiom, $less('same[Int]'(1), 0)).
tff(dl_assertion_3, axiom, (! [X_: $int]: ('same[Int]'(X_) = X_))).
tff(dl_type_4, type, 'Bool': $tType).
tff(dl_type_5, type, 'same[Bool]': 'Bool' > $o).
tff(dl_type_6, type, true: 'Bool').
tff(dl_assertion_7, axiom, (! [X_: 'Bool']: ('same[Bool]'(X_) <=> (X_ = true)))).
tff(dl_type_8, type, false: 'Bool').
tff(dl_distinctness_9, axiom, (true != false)).
tff(dl_exhaustiveness_10, axiom, (! [B: 'Bool']: ((B = true) | (B = false)))).
! polymorphic.smt2:4:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
$ dl-print --to tf1 polymorphic.smt2
% Warning  : type variables miss the sorts that the script never uses, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, 'Bool': $tType).
tff(dl_type_2, type, same: !> [T0: $tType]: (T0 > T0)).
tff(dl_assertion_3, axiom, ! [T0: $tType]: (! [X_: T0]: (same(T0, X_) = X_))).
tff(dl_type_4, type, true: 'Bool').
tff(dl_type_5, type, false: 'Bool').
tff(dl_distinctness_6, axiom, (true != false)).
tff(dl_exhaustiveness_7, axiom, (! [B: 'Bool']: ((B = true) | (B = false)))).
tff(dl_assertion_8, axiom, $less(same($int, 1), 0)).
! warning[incomplete-encoding]: type variables miss the sorts that the script never uses, so an unsatisfiable problem may become satisfiable
!  --> polymorphic.smt2:4:1
!   |
! 4 | (assert (forall ((x X)) (= ...
!   | ^

# The warning can be made an error.
$ dl-print --to tptp --report short --warn @incomplete-encoding polymorphic.smt2
tff('dl-print failed: this problem is incomplete'
! polymorphic.smt2:4:1: error[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable; --warn makes this warning an error
[9]
