# The four verdicts, with their reasons and statuses.
@ p.smt2
  (set-logic QF_UFNIA)
  (declare-const a Int)
  (declare-const b Int)
  (declare-fun f (Int) Int)
  (define-fun near ((x Int) (y Int)) Bool (and (<= x (+ y 1)) (<= y (+ x 1))))
  (assert (and (> a 0) (let ((image (f a))) (near image b))))
  (assert (or (> a 1) (= (div a 0) 7)))
  (check-sat)
@ good.rsmt2
  sat
  ((define-fun f ((x Int)) Int (+ x 1)) (define-fun b () Int 4) (define-fun a () Int 2))
@ bad.rsmt2
  sat
  (model (define-fun a () Int 2) (define-fun b () Int 9) (define-fun f ((x Int)) Int x))
@ partial.rsmt2
  sat ((define-fun a () Int 2) (define-fun b () Int 1))
@ open.rsmt2
  sat ((define-fun a () Int 1) (define-fun b () Int 1) (define-fun f ((x Int)) Int x))

$ dl-eval --model good.rsmt2 p.smt2
valid
$ dl-parse p.smt2 | dl-type | dl-eval --model good.rsmt2
valid
$ dl-parse good.rsmt2 | dl-eval --model - p.smt2
valid
$ dl-eval --model bad.rsmt2 p.smt2
invalid
! error[bad-model]: the model makes this assertion false
!  --> p.smt2:6:9
!   |
! 6 | (assert (and (> a 0) (let ((image (f a))) (near image b))))
!   |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
!   |
!   = note: `(<= 9 3)` is false at p.smt2:5:61
!   = help: here `(f 2)` is `2`, `a` is `2`, `b` is `9`, `y` is `9`, `x` is `2`
[6]
$ dl-parse p.smt2 | dl-type | dl-eval --json --report short --model bad.rsmt2
{"at":[8,1],"atoms":[{"place":{"at":[5,61],"end":[5,75],"file":"p.smt2"},"term":"(<= 9 3)","value":false}],"file":"p.smt2","message":"the model makes this assertion false","place":{"at":[6,9],"end":[6,59],"file":"p.smt2"},"query":1,"reason":"false-assertion","values":[{"term":"(f 2)","value":"2"},{"term":"a","value":"2"},{"term":"b","value":"9"},{"term":"y","value":"9"},{"term":"x","value":"2"}],"verdict":"invalid"}
! p.smt2:6:9: error[bad-model]: the model makes this assertion false; `(<= 9 3)` is false at 5:61; here `(f 2)` is `2`, `a` is `2`, `b` is `9`, `y` is `9`, `x` is `2`
[6]
$ dl-eval --quiet --report short --model - p.smt2 <bad.rsmt2
! p.smt2:6:9: error[bad-model]: the model makes this assertion false; `(<= 9 3)` is false at 5:61; here `(f 2)` is `2`, `a` is `2`, `b` is `9`, `y` is `9`, `x` is `2`
[6]

# What the model leaves open matters only where the result depends on it.
$ dl-eval --json --report short --model partial.rsmt2 p.smt2
{"at":[8,1],"file":"p.smt2","message":"this assertion cannot be decided: the model does not define `f`","missing":"f","place":{"at":[6,9],"end":[6,59],"file":"p.smt2"},"query":1,"reason":"missing-symbol","verdict":"unknown"}
! p.smt2:6:9: warning[undecided]: this assertion cannot be decided: the model does not define `f`; --complete gives it a default value, which may turn a right model invalid
[10]
$ dl-eval --complete --model partial.rsmt2 p.smt2
valid
$ dl-eval --report short --model open.rsmt2 p.smt2
unknown
! p.smt2:7:9: warning[undecided]: this assertion cannot be decided: neither the standard nor the model says what `(div 1 0)` is; --complete gives it a default value, which may turn a right model invalid
[10]
$ dl-eval --report short --complete --model open.rsmt2 p.smt2
invalid
! p.smt2:7:9: error[bad-model]: the model makes this assertion false; `(> 1 1)` is false at 7:13; `(= 0 7)` is false at 7:21; here `a` is `1`
[6]
@ free.smt2
  (set-logic ALL)
  (declare-const x Int)
  (declare-const p Bool)
  (declare-const m (Array Int Int))
  (assert (or p (= x x)))
  (assert (=> p false p))
  (assert (= (* x 0) (ite p 0 0) (select (store m 1 0) 1)))
  (assert (not (or (< 2 x 1) (= 1 x 2) (distinct 1 x 1))))
  (assert (= (div 1 0) (div 1 0)))
  (check-sat)
$ echo 'sat ()' | dl-eval --model - free.smt2
valid

# A false assertion outranks an earlier one that is unknown.
$ echo 'sat ((define-fun a () Int 1) (define-fun div0 ((x Int) (y Int)) Int 6))' | dl-eval --report short --model - p.smt2
invalid
! p.smt2:7:9: error[bad-model]: the model makes this assertion false; `(> 1 1)` is false at 7:13; `(= 6 7)` is false at 7:21; here `a` is `1`
[6]

# Runs that check nothing.
$ printf 'unsat\n(error "no model")\n' | dl-eval --report short --model - p.smt2
skipped
! error[no-model]: no model has been checked; a solver gives one after `sat`, if the script has `(get-model)`
[10]
$ printf 'sat\n(error "model generation is off")\n' | dl-eval --report short --model - p.smt2
skipped
! error[no-model]: no model has been checked; a solver gives one after `sat`, if the script has `(get-model)`; the solver said `(error "model generation is off")`
[10]
$ echo success | dl-eval --report short --model - p.smt2
! p.smt2:8:1: error[missing-answer]: this query has no answer: the response ends after 0 answers
[3]
$ cat good.rsmt2 bad.rsmt2 >two.rsmt2; dl-eval --report short --model two.rsmt2 p.smt2
valid
! two.rsmt2: warning[ignored-response]: the response has more answers than there are queries
$ dl-eval --warn=-all --report short --model two.rsmt2 p.smt2 p.smt2
valid
invalid
! p.smt2:6:9: error[bad-model]: the model makes this assertion false; `(<= 9 3)` is false at 5:61; here `(f 2)` is `2`, `a` is `2`, `b` is `9`, `y` is `9`, `x` is `2`
[6]

# Usage.
$ dl-eval --report short --model - <p.smt2
! error[usage]: the problem and the model cannot both be standard input
[1]
$ dl-eval --report short --model nowhere.rsmt2 p.smt2
! nowhere.rsmt2: error[io-error]: cannot open the file: No such file or directory (os error 2)
[1]
$ dl-parse p.smt2 | dl-eval --report short --model - p.smt2
! <stdin>: error[usage]: --model takes a solver's response, and this is a script; `dl-parse --from rsmt2` reads a response
[1]
$ dl-logic --report short good.rsmt2
! good.rsmt2: error[usage]: this is a solver's response, not a script; `dl-eval --model` checks a response against its script
[1]
$ dl-parse good.rsmt2 | dl-type --quiet --report short
! good.rsmt2: error[usage]: this is a solver's response, not a script; `dl-eval --model` checks a response against its script
[1]

# This definition has no solution, which matters although nothing uses it.
$ echo 'sat ()' >empty.rsmt2; echo '(set-logic ALL)(define-fun-rec f ((x Int)) Int (+ 1 (f x)))(check-sat)' | dl-eval --report short --model empty.rsmt2
unknown
! <stdin>:1:16: warning[undecided]: this recursion has no base case, so the definition may have no solution
[10]
