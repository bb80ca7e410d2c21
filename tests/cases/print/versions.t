@ new.smt2
  (set-logic ALL)
  (declare-sort-parameter X)
  (declare-datatype Box (par (T) ((none) (box (in T) (mark Bool)))))
  (declare-fun same (X) X)
  (define-const one Int 1)
  (assert (forall ((x X)) (= (same x) x)))
  (declare-const b (Box Int))
  (assert (match b (((box _ _) true) (_ false))))
  (check-sat-assuming ((mark b) (not true) (< (same one) (** one 2))))
$ dl-print new.smt2
(set-logic ALL)
(declare-sort-parameter X)
(declare-datatype Box (par (T) ((none) (box (in T) (mark Bool)))))
(declare-fun same (X) X)
(define-fun one () Int 1)
(assert (forall ((x X)) (= (same x) x)))
(declare-const b (Box Int))
(assert (match b (((box _ _) true) (_ false))))
(check-sat-assuming ((mark b) (not true) (< (same one) (** one 2))))

# For 2.6, polymorphism is instantiated, wildcards get names, and assumptions become literals.
$ dl-print --to smt2.6 --report short new.smt2 | tee old.smt2
(set-info :smt-lib-version 2.6)
(set-logic ALL)
(declare-datatype Box (par (T) ((none) (box (in T) (mark Bool)))))
(define-fun one () Int 1)
(declare-const b (Box Int))
(assert (match b (((box _1 _2) true) (_1 false))))
(declare-fun |same[Int]| (Int) Int)
(assert (forall ((x Int)) (= (|same[Int]| x) x)))
(declare-fun |same[Bool]| (Bool) Bool)
(assert (forall ((x Bool)) (= (|same[Bool]| x) x)))
(declare-fun |same[Box[Int]]| ((Box Int)) (Box Int))
(assert (forall ((x (Box Int))) (= (|same[Box[Int]]| x) x)))
(declare-const assumption_1 Bool)
(declare-const assumption_2 Bool)
(assert (and (= assumption_1 (mark b)) (= assumption_2 (< (|same[Int]| one) (let ((_x one)) (* _x _x))))))
(check-sat-assuming (assumption_1 (not true) assumption_2))
! new.smt2:6:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
$ dl-type --quiet --from smt2.6 old.smt2 && dl-print --to smt2.6 old.smt2 | cmp - old.smt2
$ dl-print --to smt2.6 --report short --warn @incomplete-encoding new.smt2 >/dev/null
! new.smt2:6:1: error[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable; --warn makes this warning an error
[9]

# For 2.7, the version changes and its new reserved words are avoided.
$ echo '(set-info :smt-lib-version 2.6)(set-logic QF_UF)(declare-const lambda Bool)(declare-const define-const Bool)' | dl-print --to smt2.7
(set-info :smt-lib-version 2.7)
(set-logic QF_UF)
(declare-const lambda_1 Bool)
(declare-const |define-const| Bool)

$ echo '(set-logic ALL)(declare-const v (_ BitVec 2))(assert (< (sbv_to_int v) 0))' | dl-print --to smt2.6
(set-info :smt-lib-version 2.6)
(set-logic ALL)
(declare-const v (_ BitVec 2))
(assert (< (let ((_x v)) (+ (ite (= ((_ extract 0 0) _x) #b1) 1 0) (ite (= ((_ extract 1 1) _x) #b1) (- 2) 0))) 0))

# What 2.6 has no words for.
$ echo '(set-logic ALL)(assert (@ (lambda ((p Bool)) p) true))' | dl-print --to smt2.6 --report short
(error "dl-print failed: this problem is incomplete"
! <stdin>:1:24: error[inexpressible]: SMT-LIB 2.6 cannot express this use of `@`; `--to smt2.7` can
[9]
$ echo '(set-logic ALL)(declare-const n Int)(assert (< (** 2 n) 9))' | dl-print --to smt2.6 --report short >/dev/null
! <stdin>:1:48: error[inexpressible]: SMT-LIB 2.6 cannot express this use of `**`; `--to smt2.7` can
[9]

# A version that comes late moves to the top, and must then cover what came before it.
$ echo '(set-logic ALL)(declare-datatype U ((u)))(assert (match u ((_ true))))(set-info :smt-lib-version 2.6)' | dl-print | head -n 1
(set-info :smt-lib-version 2.7)
