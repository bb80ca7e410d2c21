# No variable is captured, and `let` binds in parallel.
@ capture.smt2
  (set-logic LIA)
  (declare-const x Int)
  (define-fun above ((y Int)) Bool (exists ((z Int)) (> y z x)))
  (assert (let ((y x)) (forall ((x Int)) (= x y))))
  (assert (forall ((y Int)) (let ((x y) (y x)) (< x y))))
  (assert (forall ((z Int) (x Int)) (above (+ z x))))
$ dl-rewrite --pass inline-lets --warn -all capture.smt2 | dl-print | grep assert
(assert (forall ((x_1 Int)) (= x_1 x)))
(assert (forall ((y Int)) (< y x)))
(assert (forall ((z Int) (x Int)) (above (+ z x))))
$ dl-rewrite --pass inline-definitions --warn -all capture.smt2 | dl-print | tail -n 2
(assert (forall ((y Int)) (let ((x y) (y x)) (< x y))))
(assert (forall ((z Int) (x_1 Int)) (exists ((z_1 Int)) (> (+ z x_1) z_1 x))))

# A definition goes with its scope. Recursive ones stay, and polymorphic ones are instantiated.
@ scopes.smt2
  (set-logic ALL)
  (declare-sort-parameter A)
  (declare-const n Int)
  (define-fun only ((x A)) Bool (forall ((y A)) (= x y)))
  (push 1)
  (define-fun c () Int 1)
  (define-fun-rec f ((k Int)) Int (ite (< k c) 0 (f (- k c))))
  (assert (only (f c)))
  (pop 1)
  (declare-const c Int)
  (assert (only (= c n)))
  (check-sat)
  (get-value (c))
$ dl-rewrite --pass inline-definitions scopes.smt2 | dl-print
(set-logic ALL)
(declare-sort-parameter A)
(declare-const n Int)
(push 1)
(define-fun-rec f ((k Int)) Int (ite (< k 1) 0 (f (- k 1))))
(assert (forall ((y Int)) (= (f 1) y)))
(pop 1)
(declare-const c Int)
(assert (forall ((y Bool)) (= (= c n) y)))
(check-sat)
(get-value (c))

# A label is neither declared twice nor lost. One that is in no danger stays.
@ labels.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (define-fun both ((b Bool)) Bool (and b (! p :named inner) b))
  (assert (! (let ((twice (! (not p) :named a)) (never (! p :named b))) (or twice twice)) :named whole))
  (assert (let ((c p)) (or c (! a :named safe) b)))
  (assert (both (! (or inner p) :named argument)))
$ dl-rewrite --pass inline-lets --warn -all labels.smt2 | dl-print
(set-logic QF_UF)
(declare-const p Bool)
(define-fun both ((b Bool)) Bool (and b (! p :named inner) b))
(define-fun a () Bool (not p))
(define-fun b () Bool p)
(assert (! (or a a) :named whole))
(assert (or p (! a :named safe) b))
(assert (both (! (or inner p) :named argument)))
$ dl-rewrite --pass inline-definitions --warn -all labels.smt2 | dl-print
(set-logic QF_UF)
(declare-const p Bool)
(assert (! (let ((twice (! (not p) :named a)) (never (! p :named b))) (or twice twice)) :named whole))
(assert (let ((c p)) (or c (! a :named safe) b)))
(assert (and (or p p) p (or p p)))

# A pattern that is no longer one goes.
@ patterns.smt2
  (set-logic UF)
  (declare-sort U 0)
  (declare-fun f (U) U)
  (define-fun same ((x U)) U x)
  (define-fun bound ((x U)) U (let ((y x)) (f y)))
  (define-fun plain ((x U)) U (f x))
  (assert (forall ((x U)) (! (= (f x) x) :pattern ((same x)) :pattern ((bound x)) :pattern ((plain x)) :qid q)))
  (assert (forall ((x U)) (! (= (f x) x) :no-pattern (plain x))))
$ dl-rewrite --pass inline-definitions patterns.smt2 | dl-print | grep assert
(assert (forall ((x U)) (! (= (f x) x) :pattern ((f x)) :qid q)))
(assert (forall ((x U)) (= (f x) x)))

# In 2.6 an assumption stays a literal.
@ assume.smt2
  (set-info :smt-lib-version 2.6)
  (set-logic QF_LIA)
  (declare-const n Int)
  (define-fun big () Bool (> n 9))
  (check-sat-assuming ((not big)))
$ dl-rewrite --pass inline-definitions assume.smt2 | dl-type | dl-print
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(declare-const n Int)
(declare-const assumption_1 Bool)
(assert (= assumption_1 (not (> n 9))))
(check-sat-assuming (assumption_1))

# Only the part that needs it gets another logic, even if the need comes after a query.
@ linear.smt2
  (set-logic QF_LIA)
  (declare-const x Int)
  (define-fun c () Int (+ x 1))
  (check-sat)
  (assert (> (* 2 c) 0))
  (check-sat)
  (reset)
  (set-logic QF_IDL)
  (declare-const x Int)
  (define-fun gap ((a Int) (b Int)) Int (- a b))
  (assert (< (gap x x) 1))
$ dl-rewrite --pass inline-definitions --report short linear.smt2 | dl-type | dl-print
(set-logic QF_NIA)
(declare-const x Int)
(check-sat)
(assert (> (* 2 (+ x 1)) 0))
(check-sat)
(reset)
(set-logic QF_IDL)
(declare-const x Int)
(assert (< (- x x) 1))
! linear.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic QF_NIA in place of QF_LIA
$ dl-rewrite --pass inline-definitions --warn @logic-replaced --report short --quiet linear.smt2
! linear.smt2:1:12: error[logic-replaced]: the rewritten script needs the logic QF_NIA in place of QF_LIA; --warn makes this warning an error
[9]

$ echo '(set-logic LIA)(define-fun q () Bool (exists ((x Int)) (> x 0)))(check-sat)(get-value (q))' | dl-rewrite --pass inline-definitions --quiet --report short
! <stdin>:1:76: error[inexpressible]: a term of `get-value` has no quantifier, so this definition cannot be written out
[9]
$ echo '(set-logic ALL)(define-fun f ((x Int)) Int x)(check-sat)(get-value ((f @a)))' | dl-rewrite --pass inline-definitions --quiet --report short
! <stdin>:1:57: error[inexpressible]: `f` cannot be written out in a term with an abstract value
[9]

# The result has 18 nodes.
@ size.smt2
  (set-logic QF_LIA)
  (declare-const a Int)
  (assert (let ((b (+ a a a a))) (> (+ b b b) 0)))
$ dl-rewrite --pass inline-lets --max-size 18 size.smt2 | dl-print | grep assert
(assert (> (+ (+ a a a a) (+ a a a a) (+ a a a a)) 0))
$ dl-rewrite --pass inline-lets --max-size 17 size.smt2 | dl-logic
! error[limit-reached]: inlining would take more than 17 nodes for this statement
!  --> size.smt2:3:1
!   |
! 3 | (assert (let ((b (+ a a a a))) (> (+ b b b) 0)))
!   | ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
!   |
!   = help: --max-size raises the limit
[2]
