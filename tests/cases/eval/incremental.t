# Each query has its own model, and the assertions that are in force.
@ p.smt2
  (set-logic QF_LIA)
  (declare-const x Int)
  (assert (> x 0))
  (push 1)
  (declare-const y Bool)
  (assert (! (> x 5) :named big))
  (check-sat-assuming (y))
  (get-model)
  (get-value ((+ x 1) y))
  (get-assignment)
  (assert (< x 0))
  (check-sat)
  (pop 1)
  (declare-const y Int)
  (assert (< x y))
  (check-sat)
  (get-model)
  (reset)
  (set-logic QF_UF)
  (declare-const x Bool)
  (assert (not x))
  (check-sat)
  (get-model)
  (exit)
  (check-sat)
@ m.rsmt2
  success
  sat
  ((define-fun x () Int 6) (define-fun y () Bool true))
  (((+ x 1) 7) (y true))
  ((big true))
  unsat
  sat
  ((define-fun x () Int 1) (define-fun y () Int 2))
  unknown
  ((define-fun x () Bool false))
@ try
  sed "$1" m.rsmt2 >edited.rsmt2
  dl-eval --report short --model edited.rsmt2 p.smt2 >from-file 2>/dev/null
  cat edited.rsmt2 | dl-eval --report short --model - p.smt2 >from-pipe
  status=$?
  cmp from-file from-pipe && paste -s from-file
  exit $status

$ sh try ''
valid	skipped	valid	valid
$ sh try 's/Int 1)/Int 0)/'
valid	skipped	invalid	valid
! p.smt2:3:9: error[bad-model]: the model makes this assertion false; `(> 0 0)` is false at 3:9; here `x` is `0`
[6]
$ sh try 's/Bool true/Bool false/'
invalid	skipped	valid	valid
! p.smt2:7:22: error[bad-model]: the model makes this assumption false; `y` is false at 7:22; here `y` is `false`
[6]
$ sh try 's/1) 7)/1) 8)/'
invalid	skipped	valid	valid
! <stdin>:4:11: error[bad-value]: the solver answers `8`, but its model gives `7`
[6]
$ sh try 's/big true/big false/'
invalid	skipped	valid	valid
! <stdin>:5:7: error[bad-value]: the solver answers `false`, but its model gives `true`
[6]
$ sh try 's/(y true)/(y 3)/'
|
! <stdin>:4:17: error[type-mismatch]: this value has sort `Int`, but `Bool` is expected
[4]
$ sh try 's/(y true)/(z 3)/'
valid	skipped	valid	valid
! <stdin>:4:15: warning[ignored-response]: a value is not checked: the symbol `z` is not declared
$ sh try 's/(y true)/(y)/'
valid	skipped	valid	valid
! <stdin>:4:1: warning[ignored-response]: this is not a list of terms with their values, so it is not checked
$ sh try 's/(define-fun y () Int 2)//'
valid	skipped	unknown	valid
! p.smt2:15:9: warning[undecided]: this assertion cannot be decided: the model does not define `y`; --complete gives it a default value, which may turn a right model invalid
[10]
$ sh try 's/(define-fun y () Int 2)//; s/x () Bool false/x () Bool true/'
valid	skipped	unknown	invalid
! p.smt2:15:9: warning[undecided]: this assertion cannot be decided: the model does not define `y`; --complete gives it a default value, which may turn a right model invalid
! p.smt2:21:9: error[bad-model]: the model makes this assertion false; `x` is true at 21:14; here `x` is `true`
[6]
$ sh try '/unknown/,$d'
valid	skipped	valid
! p.smt2:22:1: error[missing-answer]: this query has no answer: the response ends after 3 answers
[3]

# Values that the script does not ask for.
$ grep -v get-a p.smt2 | dl-eval --report short --model m.rsmt2
valid
skipped
valid
valid
! m.rsmt2:5:1: warning[ignored-response]: the script does not ask for these values, so they are not checked

# A goal is a query whose model must falsify it.
@ goal.json
  {"stmt":"begin","version":1,"stage":"typed","lang":"smt2.7","file":"g","mode":"lenient"}
  {"stmt":"declare-const","at":[1,1],"name":"p","sort":["Bool"]}
  {"stmt":"goal","at":[2,1],"term":["p"]}
  {"stmt":"end"}
$ echo 'sat ((define-fun p () Bool false))' | dl-eval --model - goal.json
valid
$ echo 'sat ((define-fun p () Bool true))' | dl-eval --report short --model - goal.json
invalid
! g:2:1: error[bad-model]: the model makes this goal true; `p` is true at 2:1; here `p` is `true`
[6]

# z3 prints an echo without its quotes, and then it looks like an answer.
@ echo.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert p)
  (echo "expect sat")
  (check-sat)
  (get-model)
  (echo "unsat")
  (check-sat-assuming ((not p)))
  (check-sat)
  (get-model)
  (echo "sat")
@ bare.rsmt2
  expect sat
  sat ((define-fun p () Bool true))
  unsat
  unsat
  sat ((define-fun p () Bool true))
  sat
$ dl-eval --model bare.rsmt2 echo.smt2 | paste -s
valid	skipped	valid
$ cat bare.rsmt2 | dl-eval --model - echo.smt2 | paste -s
valid	skipped	valid
$ sed '1s/.*/"&"/; 3s/.*/"&"/; 6s/.*/"&"/' bare.rsmt2 >quoted.rsmt2; dl-eval --model quoted.rsmt2 echo.smt2 | paste -s
valid	skipped	valid

# A recursive definition that may have no solution makes each verdict `unknown`, until it is popped.
@ loop.smt2
  (set-logic ALL)
  (push 1)
  (define-fun-rec f ((x Int)) Int (ite (> x 0) (+ 1 (f x)) 0))
  (check-sat)
  (check-sat)
  (pop 1)
  (check-sat)
$ echo 'sat () sat () sat ()' | dl-eval --json --report short --model - loop.smt2
{"at":[4,1],"file":"loop.smt2","message":"this recursive definition is not shown to have a solution","missing":null,"place":{"at":[3,1],"end":[3,61],"file":"loop.smt2"},"query":1,"reason":"unchecked-recursion","unchecked-recursion":{"at":[3,1],"end":[3,61],"file":"loop.smt2"},"verdict":"unknown"}
{"at":[5,1],"file":"loop.smt2","message":"this recursive definition is not shown to have a solution","missing":null,"place":{"at":[3,1],"end":[3,61],"file":"loop.smt2"},"query":2,"reason":"unchecked-recursion","unchecked-recursion":{"at":[3,1],"end":[3,61],"file":"loop.smt2"},"verdict":"unknown"}
{"at":[7,1],"file":"loop.smt2","query":3,"verdict":"valid"}
! loop.smt2:3:1: warning[unchecked-recursion]: this recursive definition is not shown to have a solution
! loop.smt2:3:1: warning[unchecked-recursion]: this recursive definition is not shown to have a solution
[10]
$ echo 'unsat unsat sat ()' | dl-eval --model - loop.smt2 | paste -s
skipped	skipped	valid
