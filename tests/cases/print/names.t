# A name is printed as it is, quoted or renamed. A new name takes none that is in use, now or later.
@ names.smt2
  (set-logic QF_UF)
  (declare-sort Int 0)
  (declare-const |plain| Int) (declare-const |two words| Int) (declare-const || Int)
  (declare-const |assert| Int) (declare-const |let| Int) (declare-const -1 Int)
  (declare-const select_1 Int) (declare-const select Int) (declare-const store Int) (declare-const store_1 Int)
  (assert (distinct plain |two words| || |assert| |let| -1 select_1 select store store_1))
$ dl-print names.smt2
(set-logic QF_UF)
(declare-sort Int_1 0)
(declare-const plain Int_1)
(declare-const |two words| Int_1)
(declare-const || Int_1)
(declare-const |assert| Int_1)
(declare-const let_1 Int_1)
(declare-const |-1| Int_1)
(declare-const select_1 Int_1)
(declare-const select_2 Int_1)
(declare-const store_1 Int_1)
(declare-const store_1_1 Int_1)
(assert (distinct plain |two words| || |assert| let_1 |-1| select_1 select_2 store_1 store_1_1))

# A popped name is free again.
$ echo '(set-logic QF_UF)(push 1)(declare-const abs Bool)(pop 1)(declare-const abs_1 Bool)' | dl-print
(set-logic QF_UF)
(push 1)
(declare-const abs_1 Bool)
(pop 1)
(declare-const abs_1 Bool)

# Shadowing that captures nothing stays.
$ echo '(set-logic LIA)(declare-const x Int)(assert (let ((x (+ x 1)) (y x)) (exists ((x Int)) (< x y))))' | dl-print --warn=-all | grep assert
(assert (let ((x (+ x 1)) (y x)) (exists ((x Int)) (< x y))))

# A renamed variable captures nothing, and nothing captures it.
$ echo '(set-logic LIA)(assert (forall ((.x Int)) (exists ((_x Int)) (< .x _x))))' | dl-print --lenient --warn=-all | grep assert
(assert (forall ((_x Int)) (exists ((_x_1 Int)) (< _x _x_1))))
$ echo '(set-logic LIA)(assert (let ((.x 1) (_x 2)) (< .x _x)))' | dl-print --lenient --warn=-all | grep assert
(assert (let ((_x 1) (_x_1 2)) (< _x _x_1)))
$ echo '(set-logic LIA)(declare-const .x Int)(assert (exists ((_x Int)) (< .x _x)))' | dl-print --lenient --warn=-all | grep assert
(assert (exists ((_x_1 Int)) (< _x _x_1)))
$ echo '(set-logic LIA)(assert (forall ((x Int) (x Bool)) x))' | dl-print --warn=-all | grep assert
(assert (forall ((x Int) (x_1 Bool)) x_1))

# A stream tells a symbol from a variable of the same name.
$ echo '(set-logic LIA)(declare-const x Int)(assert (exists ((other Int)) (< x other)))' | dl-type | sed 's/other/x/g' | dl-print | grep assert
(assert (exists ((x_1 Int)) (< x x_1)))

# A parameter does not hide a sort.
$ echo '(set-logic ALL)(declare-sort T 0)(define-sort Pair (T) (Array T T))' | dl-print --warn=-all | grep Pair
(define-sort Pair (T_1) (Array T_1 T_1))

# The text of `:no-pattern` would have the old name.
$ echo '(set-logic UF)(declare-fun .p (Bool) Bool)(assert (forall ((x Bool)) (! (.p x) :no-pattern (.p x))))' | dl-print --lenient --warn=-all | grep assert
(assert (forall ((x Bool)) (_p x)))

# A suffix is found beyond a long run of taken ones.
$ { echo '(set-logic ALL)(declare-const _a Int)'; seq 140 | sed 's/.*/(declare-const _a_& Int)/'; seq 2 | sed 's/.*/(assert (let ((@a &)) (= @a _a)))/'; } | dl-print --lenient --warn=-all | grep assert
(assert (let ((_a_141 1)) (= _a_141 _a)))
(assert (let ((_a_141 2)) (= _a_141 _a)))
