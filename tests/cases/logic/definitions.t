# A defined constant takes a coefficient whatever its body, and still stands for its body.
@ head
  (set-logic QF_UFLIA)
  (declare-const x Int)
  (declare-fun f (Int) Int)
  (define-fun sum () Int (+ x (f x)))
  (define-fun three () Int 3)
  (assert (< (! (- x 1) :named label) 0))
$ echo '(assert (< (* 2 sum) (* three 2) (* three sum) (* (- 2) label) (let ((s sum)) (* s 2))))' | cat head - | dl-logic
QF_UFLIA
$ echo '(assert (< (* sum x) 0))' | cat head - | dl-logic --logic ALL
QF_UFNIA
$ echo '(define-fun g ((n Int)) Int (+ n x))(assert (< (* 2 (g x)) 0))' | cat head - | dl-logic --logic ALL
QF_UFNIA

# Calls with other constants share an outcome, but not with a constant that the definition has.
@ reals
  (set-logic ALL)
  (declare-const x Real)
  (declare-const y Real)
  (declare-const z Real)
  (define-fun plus ((a Real) (b Real)) Real (+ a b))
  (define-fun plus-x ((a Real)) Real (plus a x))
  (assert (< (- (plus y y) (plus z z)) 1))
$ echo '(assert (< (- (plus-x x) (+ (plus z z) z)) 1))' | cat reals - | dl-logic
QF_LRA
$ echo '(assert (< (- (+ (plus-x x) x) (+ (plus z z) z)) 1))' | cat reals - | dl-logic
QF_RDL
$ echo '(assert (< (- (plus-x x) (plus-x y)) 1))' | cat reals - | dl-logic
QF_LRA
$ echo '(assert (< (- (+ (plus z z) y) (+ x x x)) 1))' | cat reals - | dl-logic
QF_LRA

# What is known of a popped definition goes with it.
$ echo '(set-logic ALL)(declare-const x Int)(push 1)(define-fun g ((n Int)) Int (+ n 1))(assert (= (g x) 0))(pop 1)(define-fun g ((n Int)) Int (* n n))(assert (= (g x) 0))' | dl-logic
QF_NIA

# A second logic needs a reset.
$ echo '(set-logic QF_UF)(set-logic QF_BV)' | dl-type --quiet --report short
! <stdin>:1:29: error[logic-reset]: the logic is set again without a `reset`; it was settled at 1:1; --lenient accepts this with a warning
[4]
$ echo '(set-logic QF_UF)(set-logic QF_BV)' | dl-type --quiet --lenient --report short
! <stdin>:1:29: warning[logic-reset]: the logic is set again without a `reset`; it was settled at 1:1
$ echo 'fof(a, axiom, p).' | dl-logic --set | dl-type --quiet
