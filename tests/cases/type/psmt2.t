# Polymorphic SMT-LIB: `par`, and sorts that the context settles.
@ p.psmt2
  (set-logic ALL)
  (declare-datatype Stack (par (T) ((bottom) (on (top T) (under (Stack T))))))
  (declare-const blank (par (A) A))
  (declare-fun height (par (A) ((Stack A)) Int))
  (define-fun only (par (A) ((x A)) (Stack A) (on x bottom)))
  (define-funs-rec ((odds (par (A) ((s (Stack A))) (Stack A))) (evens (par (B) ((s (Stack B))) (Stack B))))
    ((match s ((bottom (as bottom (Stack A))) ((on x r) (on x (evens r))))) (match s ((bottom bottom) ((on x r) (odds r))))))
  (assert (par (A) (forall ((x A)) (distinct bottom (only x)))))
  (assert (let ((e bottom)) (< blank (height (ite true e (on bottom (only (only 1))))))))
$ dl-print p.psmt2 --to smt2.7
(set-logic ALL)
(declare-datatype Stack (par (T) ((bottom) (on (top T) (under (Stack T))))))
(declare-sort-parameter A)
(declare-const blank A)
(declare-fun height ((Stack A)) Int)
(define-fun only ((x A)) (Stack A) (on x (as bottom (Stack A))))
(declare-sort-parameter B)
(define-funs-rec ((odds ((s (Stack A))) (Stack A)) (evens ((s (Stack B))) (Stack B))) ((match s ((bottom (as bottom (Stack A))) ((on x r) (on x (evens r))))) (match s ((bottom (as bottom (Stack B))) ((on x r) (odds r))))))
(assert (forall ((x A)) (distinct (as bottom (Stack A)) (only x))))
(assert (let ((e (as bottom (Stack (Stack Int))))) (< (as blank Int) (height (ite true e (on (as bottom (Stack Int)) (only (only 1))))))))
! warning[unused-term-var]: the variable `x` is never used
!  --> p.psmt2:7:106
!   |
! 7 | ... s r))))) (match s ((bottom bottom) ((on x r) (odds r))))))
!   |                                             ^
$ dl-type p.psmt2 --warn=-all >typed; dl-parse p.psmt2 | dl-type --warn=-all | dl-type | cmp - typed
$ { cat p.psmt2; echo '(assert (= (height bottom) 0))'; } | dl-type --from psmt2 --quiet --report short
! <stdin>:7:106: warning[unused-term-var]: the variable `x` is never used
! <stdin>:10:20: error[ambiguous-symbol]: nothing settles the sort of this term; say which it is with `(as symbol sort)`
[4]
$ { cat p.psmt2; echo '(assert (let ((e bottom)) (= e (on e e))))'; } | dl-type --from psmt2 --quiet --report short
! <stdin>:7:106: warning[unused-term-var]: the variable `x` is never used
! <stdin>:10:38: error[type-mismatch]: argument 2 of `on` has sort `(Stack |?0|)`, but `(Stack (Stack |?0|))` is expected; `on` is declared at 2:1
[4]
$ { cat p.psmt2; echo '(assert (match blank ((_x true))))'; } | dl-type --from psmt2 --quiet --report short --warn=-all
! <stdin>:10:16: error[ambiguous-symbol]: the sort of the term to match is not known here; say which it is with `(as symbol sort)`
[4]
$ { cat p.psmt2; echo '(assert (par (A) (= bottom (match (as blank A) ((_x bottom))))))'; } | dl-type --from psmt2 --quiet --report short --warn=-all
! <stdin>:10:35: error[type-mismatch]: the term to match has sort `A`, but a datatype is expected; `blank` is declared at 3:1
[4]
$ dl-parse --from smt2 --report short p.psmt2 >/dev/null
! p.psmt2:3:23: error[parsing-error]: while reading a sort, found the reserved word `par` but expected a symbol or `_`; a reserved word is a symbol only between bars: |par|
[3]
