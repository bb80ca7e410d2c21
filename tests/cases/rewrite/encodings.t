@ terms.smt2
  (set-logic QF_LIA)
  (declare-const a Int)
  (define-fun least ((x Int) (y Int)) Int (ite (< x y) x y))
  (assert (or (< 0 a 9) (! ((_ divisible 2) a) :named even)))
  (assert (distinct a 1 2))
$ dl-rewrite --pass expand-operators terms.smt2 | dl-print | grep assert
(assert (or (and (< 0 a) (< a 9)) even))
(assert (and (distinct a 1) (distinct a 2) (distinct 1 2)))
$ dl-rewrite --pass define-labels terms.smt2 | dl-print | grep even
(define-fun even () Bool ((_ divisible 2) a))
(assert (or (< 0 a 9) even))
$ dl-rewrite --pass reduce-arithmetic --report short terms.smt2 | dl-type | dl-print | grep even
(define-fun even () Bool (= (mod a 2) 0))
(assert (or (< 0 a 9) even))
! terms.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic QF_NIA in place of QF_LIA
$ dl-rewrite --pass remove-distinct --report short terms.smt2 | dl-type | dl-print | tail -n +5
(declare-fun next_1 (Int) Int)
(declare-const last_2 Int)
(assert (and (= (next_1 a) 1) (distinct a last_2) (= (next_1 1) 2) (distinct 1 last_2) (= 2 last_2)))
! terms.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic QF_UFLIA in place of QF_LIA
$ dl-rewrite --pass remove-definitions --report short terms.smt2 | dl-type | dl-print | grep least
(declare-fun least (Int Int) Int)
(assert (forall ((x Int) (y Int)) (= (least x y) (ite (< x y) x y))))
! terms.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic UFLIA in place of QF_LIA

# A second run takes the first one's symbols for the user's, and its own do not clash with them.
$ echo '(set-logic ALL)(declare-const p Bool)(assert (distinct 0 1 2))(assert (> (+ (ite p 1 2) 0) 0))(declare-const ite_1 Int)' | dl-rewrite --pass remove-conditionals | dl-rewrite --pass remove-distinct | dl-print | grep declare
(declare-const p Bool)
(declare-fun next_1 (Int) Int)
(declare-const last_2 Int)
(declare-const ite_1 Int)
(declare-const ite_1_1 Int)

# The axioms of a sort are asserted where it first appears, and again if it outlives them.
@ arrays.smt2
  (set-option :global-declarations true)
  (set-logic QF_AX)
  (declare-sort I 0)
  (push 1)
  (declare-const a (Array I I))
  (pop 1)
  (declare-const i I)
  (assert (= (select (store a i i) i) i))
$ dl-rewrite --pass remove-arrays --report short arrays.smt2 | dl-type | dl-print
(set-option :global-declarations true)
(set-logic UF)
(declare-sort I 0)
(push 1)
(declare-sort Arr 2)
(declare-fun |store[I,I]| ((Arr I I) I I) (Arr I I))
(declare-fun |select[I,I]| ((Arr I I) I) I)
(assert (forall ((a (Arr I I)) (i I) (j I) (e I)) (=> (distinct i j) (= (|select[I,I]| (|store[I,I]| a i e) j) (|select[I,I]| a j)))))
(assert (forall ((a (Arr I I)) (b (Arr I I))) (=> (forall ((j I)) (= (|select[I,I]| a j) (|select[I,I]| b j))) (= a b))))
(assert (forall ((a (Arr I I)) (i I) (e I)) (= (|select[I,I]| (|store[I,I]| a i e) i) e)))
(declare-const a (Arr I I))
(pop 1)
(assert (forall ((a (Arr I I)) (i I) (j I) (e I)) (=> (distinct i j) (= (|select[I,I]| (|store[I,I]| a i e) j) (|select[I,I]| a j)))))
(assert (forall ((a (Arr I I)) (b (Arr I I))) (=> (forall ((j I)) (= (|select[I,I]| a j) (|select[I,I]| b j))) (= a b))))
(assert (forall ((a (Arr I I)) (i I) (e I)) (= (|select[I,I]| (|store[I,I]| a i e) i) e)))
(declare-const i I)
(assert (= (|select[I,I]| (|store[I,I]| a i i) i) i))
! arrays.smt2:2:12: warning[logic-replaced]: the rewritten script needs the logic UF in place of QF_AX

@ list.smt2
  (set-logic QF_DT)
  (declare-datatype List (par (T) ((nil) (cons (hd T) (tl (List T))))))
  (declare-const l (List Bool))
  (assert (match l ((nil false) ((cons h _) h))))
  (check-sat)
$ dl-rewrite --pass remove-matches list.smt2 | dl-print | grep assert
(assert (ite ((_ is nil) l) false (hd l)))
$ dl-rewrite --pass remove-datatypes --report short list.smt2 | dl-type | dl-print
(set-logic UFIDL)
(declare-sort List 1)
(declare-fun |depth[List[Bool]]| ((List Bool)) Int)
(declare-fun |cons[Bool]| (Bool (List Bool)) (List Bool))
(assert (forall ((hd Bool) (tl (List Bool)) (hd_1 Bool) (tl_1 (List Bool))) (=> (= (|cons[Bool]| hd tl) (|cons[Bool]| hd_1 tl_1)) (and (= hd hd_1) (= tl tl_1)))))
(assert (forall ((hd Bool) (tl (List Bool))) (< (|depth[List[Bool]]| tl) (|depth[List[Bool]]| (|cons[Bool]| hd tl)))))
(declare-const |nil[Bool]| (List Bool))
(assert (forall ((hd Bool) (tl (List Bool))) (distinct |nil[Bool]| (|cons[Bool]| hd tl))))
(declare-fun |hd[Bool]| ((List Bool)) Bool)
(declare-fun |tl[Bool]| ((List Bool)) (List Bool))
(assert (forall ((x (List Bool))) (or (= x |nil[Bool]|) (= x (|cons[Bool]| (|hd[Bool]| x) (|tl[Bool]| x))))))
(assert (forall ((hd Bool) (tl (List Bool))) (and (= (|hd[Bool]| (|cons[Bool]| hd tl)) hd) (= (|tl[Bool]| (|cons[Bool]| hd tl)) tl))))
(declare-const l (List Bool))
(assert (ite (= l |nil[Bool]|) false (|hd[Bool]| l)))
(check-sat)
! list.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic UFIDL in place of QF_DT
$ echo '(set-logic ALL)(declare-datatype N ((z) (s (p N))))(assert (forall ((n N)) (= n n)))(check-sat)' | dl-rewrite --pass remove-datatypes --quiet --report short
! <stdin>:1:16: warning[incomplete-encoding]: no axioms say that all values of `N` are finite, so an unsatisfiable problem may become satisfiable

# No axiom can stand in these places, and no number of them will do for the last.
$ echo '(set-option :global-declarations true)(set-logic ALL)(define-fun c () Int 1)' | dl-rewrite --pass remove-definitions --quiet --report short
! <stdin>:1:54: error[inexpressible]: no axiom can stand for a term in a global definition
[9]
$ echo '(set-logic ALL)(declare-datatype B (par (T) ((box (open T)))))(check-sat)(get-value ((box 1)))' | dl-rewrite --pass remove-datatypes --quiet --report short
! <stdin>:1:74: error[inexpressible]: the sort `(B Int)` first appears in `get-value`, where no axiom can stand
[9]
$ echo '(set-logic ALL)(declare-datatype N (par (T) ((end) (more (rest (N (Array T T)))))))(declare-const n (N Int))' | dl-rewrite --pass remove-datatypes --quiet --report short
! <stdin>:1:84: error[limit-reached]: an instance of `N` has more than 1000 parts, and each needs its own axioms
[2]
