# Models over the sorts of z3 and cvc5, as those solvers print them.
@ check
  dl-eval --lenient --warn -all --warn +undecided --report short --model - "$@"
@ arrays.smt2
  (declare-const s (Set Int))
  (declare-const w (Set (Set Int)))
  (declare-const a (Array Int Int Int))
  (declare-fun g ((Set Int)) Int)
  (assert (and (select s 1) (select w s) (not (select s 2))))
  (assert (= (select a 1 2) 3 (g s)))
  (assert (distinct (g s) (g (store s 5 true))))
  (check-sat)
@ arrays.rsmt2
  sat
  ((define-fun w () (Set (Set Int)) ((as const (Set (Set Int))) true))
   (define-fun s () (Set Int) (lambda ((x!1 Int)) (= x!1 1)))
   (define-fun a () (Array Int Int Int) (store (store ((as const (Array Int Int Int)) 6) 2 2 4) 1 2 3))
   (define-fun k!3 ((x!0 Int)) Bool (or (= x!0 1) (= x!0 5)))
   (define-fun g ((x!0 (Set Int))) Int (ite (= x!0 (_ as-array k!3)) 7 3)))
$ sh check arrays.smt2 <arrays.rsmt2
valid
$ sed 's/1 2 3/2 1 3/' arrays.rsmt2 | sh check arrays.smt2
invalid
! arrays.smt2:6:9: error[bad-model]: the model makes this assertion false; `(= 6 3 3)` is false at 6:9; here `a` is `(store (const (const 6)) 2 (store (store (const 6) 1 3) 2 4))`, `(g (lambda ...))` is `3`, `s` is `(lambda ...)`
[6]
$ sed 's/(store (store .*/(_ as-array k!4)) (define-fun k!4 ((x!0 Int) (x!1 Int)) Int (+ x!0 x!1))/' arrays.rsmt2 | sh check arrays.smt2
valid

# z3 defines `seq.nth` out of range, at each sort, and leaves out the sort of `nil`.
@ sequences.smt2
  (declare-sort U 0)
  (declare-const q (Seq U))
  (declare-const r (Seq Int))
  (declare-const l (List Int))
  (declare-const m (List Bool))
  (assert (and (= (seq.nth r (- 1)) 7) (= (seq.nth q 2) (seq.nth q 0)) (= (head l) 1) (is-nil m)))
  (check-sat)
@ sequences.rsmt2
  sat
  ((define-fun q () (Seq U) (seq.++ (seq.unit U!val!0) (seq.unit U!val!1)))
   (define-fun r () (Seq Int) (as seq.empty (Seq Int)))
   (define-fun l () (List Int) (insert 1 nil))
   (define-fun m () (List Bool) nil)
   (define-fun seq.nth_u ((x!0 (Seq Int)) (x!1 Int)) Int 7)
   (define-fun seq.nth_u ((x!0 (Seq U)) (x!1 Int)) U U!val!0)
  )
$ sh check sequences.smt2 <sequences.rsmt2
valid
$ grep -v nth_u sequences.rsmt2 | sh check --complete sequences.smt2
unknown
! sequences.smt2:6:9: warning[undecided]: this assertion cannot be decided: neither the theory nor the model says what `(seq.nth seq.empty (- 1))` is
[10]

# The values of cvc5's sorts, in an explanation and as defaults.
@ values.smt2
  (set-logic ALL)
  (declare-const t (Tuple (Set Int) (Bag Bool) (Seq Int) (Nullable (_ FiniteField 7))))
  (assert (nullable.is_null ((_ tuple.select 3) t)))
  (check-sat)
@ values.rsmt2
  sat
  ((define-fun t () (Tuple (Set Int) (Bag Bool) (Seq Int) (Nullable (_ FiniteField 7)))
    (tuple (set.singleton 1) (bag true 2) (seq.++ (seq.unit 1) (seq.unit 2)) (nullable.some #f6m7))))
$ dl-eval --lenient --warn -all --model values.rsmt2 values.smt2
invalid
! error[bad-model]: the model makes this assertion false
!  --> values.smt2:3:9
!   |
! 3 | (assert (nullable.is_null ((_ tuple.select 3) t)))
!   |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
!   |
!   = note: `(nullable.is_null (nullable.some #f6m7))` is false at values.smt2:3:9
!   = help: here `t` is `(tuple (set.singleton 1) (bag true 2) (seq.++ (seq.unit 1) (seq.unit 2)) (nullable.some #f6m7))`
[6]
$ echo 'sat ()' | sh check --complete values.smt2
valid

# Functions as values.
@ functions.smt2
  (set-logic HO_ALL)
  (declare-fun f ((-> Int Int) Int) Int)
  (declare-fun g (Int Int) Int)
  (assert (= (f (g 0) 1) 2))
  (check-sat)
@ functions.rsmt2
  sat
  ((define-fun f ((h (-> Int Int)) (x Int)) Int (ite (= (lambda ((y Int)) (ite (= y (- 1)) 4 0)) h) 2 0))
   (define-fun g ((x Int) (y Int)) Int (ite (= x 0) (ite (= y (- 1)) 4 0) 1)))
$ sh check functions.smt2 <functions.rsmt2
valid
$ sed 's/(= x 0)/(= x 1)/' functions.rsmt2 | sh check functions.smt2
invalid
! functions.smt2:4:9: error[bad-model]: the model makes this assertion false; `(= 0 2)` is false at 4:9; here `(f (lambda ...) 1)` is `0`
[6]

# A definition is for the overload that has its rank, in whatever order they come.
@ overloads.smt2
  (declare-fun f (Int) Int)
  (declare-const c Int)
  (assert (= (f 1) c 3))
  (declare-fun f (Bool) Int)
  (declare-const f (Array Int Int))
  (declare-const c Bool)
  (assert (and (= (f true) 4) (= (select (as f (Array Int Int)) 1) 5) (as c Bool)))
  (check-sat)
@ overloads.rsmt2
  sat (
  (define-fun c () Bool true)
  (define-fun f () (Array Int Int) ((as const (Array Int Int)) 5))
  (define-fun f ((x Bool)) Int (+ (f 0) 1))
  (define-fun c () Int 3)
  (define-fun f ((x Int)) Int 3)
  )
$ sh check overloads.smt2 <overloads.rsmt2
valid
$ dl-parse overloads.smt2 | dl-type --lenient --warn -all | dl-eval --model overloads.rsmt2
valid
$ sed 's/Bool true/Bool false/' overloads.rsmt2 | sh check overloads.smt2
invalid
! overloads.smt2:7:9: error[bad-model]: the model makes this assertion false; `c` is false at 7:69; here `c` is `false`
[6]
$ grep -v 'x Bool' overloads.rsmt2 | sh check overloads.smt2
unknown
! overloads.smt2:7:9: warning[undecided]: this assertion cannot be decided: the model does not define `f`; --complete gives it a default value, which may turn a right model invalid
[10]
$ sed 's/x Bool/x Int/' overloads.rsmt2 | sh check overloads.smt2
! <stdin>:6:1: error[redeclaration]: `f` is defined twice in the model; it is first defined at 4:1
[4]
$ (cat overloads.smt2; echo '(check-sat)(check-sat)') >thrice.smt2; (cat overloads.rsmt2 overloads.rsmt2; sed 's/() Int 3/() Int 2/' overloads.rsmt2) | sh check thrice.smt2
valid
valid
invalid
! thrice.smt2:3:9: error[bad-model]: the model makes this assertion false; `(= 3 2 3)` is false at 3:9; here `(f 1)` is `3`, `c` is `2`
[6]

# A user's sort is not a solver's, whatever its name.
$ echo '(theory T :sorts ((Set 1)))' >t.smt2; echo '(set-logic ALL)(assert (forall ((a (Set Bool)) (b (Set Bool)) (c (Set Bool))) (or (= a b) (= a c) (= b c))))(check-sat)' >u.smt2; echo 'sat ()' | sh check --theory t.smt2 u.smt2
unknown
! u.smt2:1:24: warning[undecided]: this assertion cannot be decided: it ranges over `(Set Bool)`, which is not known to be small and finite; a finite sort may have one element for each 512 of --max-steps
[10]

# A function without an evaluator is named.
$ echo '(assert (> (exp 1.0) 2.0))(check-sat)' >e.smt2; echo 'sat ()' | sh check e.smt2
unknown
! e.smt2:1:9: warning[undecided]: this assertion cannot be decided: `exp` is not evaluated
[10]

# Values that double, and folds within folds, end at a limit.
@ limits.smt2
  (set-logic HO_ALL)
  (define-fun-rec grow ((n Int) (s (Seq Int))) (Seq Int) (ite (<= n 0) s (grow (- n 1) (seq.++ s s))))
  (define-fun-rec deep ((n Int)) Bool (or (<= n 0) (set.all (lambda ((m Int)) (deep m)) (set.singleton (- n 1)))))
  (check-sat-assuming ((= (seq.len (grow 99 (seq.unit 1))) 0)))
  (check-sat-assuming ((deep 100000)))
$ echo 'sat () sat ()' | sh check --max-steps 1000000 limits.smt2
unknown
unknown
! limits.smt2:4:22: warning[undecided]: this assumption cannot be decided: it takes more than the limit of 1000000 steps; --max-steps raises the limit
! limits.smt2:5:22: warning[undecided]: this assumption cannot be decided: an array or a sort nests deeper than the limit allows; --max-steps raises the limit
[10]

# Folding writes the values that the standard can, and leaves the others and the open cases.
@ fold.smt2
  (set-logic ALL)
  (declare-const s (Set Int))
  (declare-const x (_ FiniteField 7))
  (assert (= (set.card s) (set.card (set.insert 1 (set.singleton (+ 1 1)))) (^ 0 0) (^ 2 3)))
  (assert (= s (set.minus (set.singleton 1) (set.singleton 1))))
  (assert (= x (ff.add #f3m7 #f4m7)))
  (assert (= tuple.unit (tuple.project (tuple s))))
$ dl-rewrite --lenient --warn -all --pass fold fold.smt2 | dl-print --lenient --warn -all
(set-logic ALL)
(declare-const s (Set Int))
(declare-const x (_ FiniteField 7))
(assert (= (set.card s) 2 (^ 0 0) 8))
(assert (= s (set.minus (set.singleton 1) (set.singleton 1))))
(assert (= x (ff.add (as ff3 (_ FiniteField 7)) (as ff4 (_ FiniteField 7)))))
(assert (= tuple.unit (tuple.project (tuple s))))
