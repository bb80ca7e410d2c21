# Answers to get-value are a partial model.
@ p.smt2
  (set-logic ALL)
  (declare-const i Int)
  (declare-fun f (Int Bool) Int)
  (push 1)
  (declare-const m (Array Int (Array Int Int)))
  (assert (< (select (select m i) 0) (f (f i true) false)))
  (check-sat)
  (get-value ((f (f i true) false) (f i true)))
  (get-value ((select (select m 2) 0) i))
  (pop 1)
@ try
  echo "sat (((f (f i true) false) 8) ((f i true) 3)) ($1)" | dl-eval --report short --model - p.smt2
$ sh try '((select (select m 2) 0) 7) (i 2)'
valid
$ sh try '((select (select m 2) 0) 8) (i 2)'
invalid
! p.smt2:6:9: error[bad-model]: the model makes this assertion false; `(< 8 8)` is false at 6:9; here `m` is `(store ? 2 (store ? 0 8))`, `i` is `2`, `(f 3 false)` is `8`, `(f 2 true)` is `3`
[6]
$ sh try '((select (select m 2) 0) 7) (i 1)'
unknown
! p.smt2:6:9: warning[undecided]: this assertion cannot be decided: the answers to `get-value` give an array or a function at other points only
[10]
$ sh try '((select (select m 2) 0) 7)'
unknown
! <stdin>:1:28: warning[ignored-response]: a value is not checked: this answer cannot be decided: the model does not define `f`
! <stdin>:1:43: warning[ignored-response]: a value is not checked: this answer cannot be decided: the model does not define `f`
! p.smt2:6:9: warning[undecided]: this assertion cannot be decided: the model does not define `i`; --complete gives it a default value, which may turn a right model invalid
[10]
$ sh try '((select (select m 2) 0) 7) (i 2) ((f 2 true) 4)'
invalid
! <stdin>:1:94: error[bad-value]: the solver answers `4`, but its model gives `3`
[6]
$ sh try '((select (select m 2) 0) 7) (i 2) ((+ i 1) 4)'
invalid
! <stdin>:1:91: error[bad-value]: the solver answers `4`, but its model gives `3`
[6]

# Arrays that agree where they are given may still differ.
@ arrays.smt2
  (set-logic ALL)
  (declare-const a (Array Int Int))
  (declare-const b (Array Int Int))
  (assert (distinct a b))
  (check-sat)
  (get-value ((select a 0) (select b 0)))
$ echo 'sat (((select a 0) 1) ((select b 0) 1))' | dl-eval --report short --model - arrays.smt2
unknown
! arrays.smt2:4:9: warning[undecided]: this assertion cannot be decided: the answers to `get-value` give an array or a function at other points only
[10]
$ echo 'sat (((select a 0) 1) ((select b 0) 2))' | dl-eval --model - arrays.smt2
valid

# A model may have the problem's names or those of dl-print.
@ names.p
  tff(t, type, mod: $int).
  tff(t, type, mod_1: $int).
  tff(a, axiom, $less(mod, mod_1)).
$ dl-print names.p | grep declare
(declare-const mod_1 Int)
(declare-const mod_1_1 Int)
$ echo 'sat ((define-fun mod_1 () Int 1) (define-fun mod_1_1 () Int 2))' | dl-eval --model - names.p
valid
$ echo 'sat ((define-fun mod () Int 1) (define-fun mod_1 () Int 2))' | dl-eval --model - names.p
valid
$ echo 'sat ((mod_1 2) (mod_1_1 1))' | dl-eval --report short --model - names.p
invalid
! names.p:3:15: error[bad-model]: the model makes this assertion false; `(< 2 1)` is false at 3:15; here `mod` is `2`, `mod_1` is `1`
[6]
$ echo 'sat ((define-fun mod_1 () Int 1))' | dl-eval --report short --model - names.p
unknown
! names.p:3:15: warning[undecided]: this assertion cannot be decided: the model does not define `mod`; --complete gives it a default value, which may turn a right model invalid
[10]
