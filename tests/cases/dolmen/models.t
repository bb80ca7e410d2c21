@ p.smt2
  (set-logic QF_NIA)
  (declare-const x Int)
  (declare-const y Int)
  (assert (> (div x y) 1))
  (check-sat)
@ check
  exec dl-dolmen --time=1h --size=40G --strict=false --check-model=true --report-style=minimal "$@"
$ echo 'sat ((define-fun y () Int 2) (define-fun x () Int 6))' > right.rsmt2; sh check --warn=-all p.smt2 < right.rsmt2
$ sh check --check-model-mode=interleave -r right.rsmt2 < p.smt2
$ sed 's/6/2/' right.rsmt2 | sh check --warn=-all p.smt2
! E:bad-model
[6]
$ sed 's/6/2/' right.rsmt2 | dl-dolmen --check-model=true --report-style=regular p.smt2
! p.smt2:4:9: error[bad-model]: the model makes this assertion false; `(> 1 1)` is false at 4:9; here `x` is `2`, `y` is `2`
[6]

# What cannot be judged never passes, even with no warnings.
$ echo 'sat ((define-fun y () Int 2))' | sh check --warn=-all p.smt2
! E:undefined-constant
[6]
$ sed 's/2/0/' right.rsmt2 | sh check --warn=-all p.smt2
! E:partial-dstr
[6]
$ echo sat | sh check --warn=-all p.smt2
! E:no-model
[6]
$ echo unknown | sh check --warn=-all p.smt2
! E:no-model
[6]
$ sed s/sat/unknown/ right.rsmt2 > unknown.rsmt2; dl-dolmen --check-model=true -r unknown.rsmt2 p.smt2
! error[no-model]: the answer to query 1 is not `sat`, so what follows it is no model
[6]
$ cat unknown.rsmt2 | sh check --warn=-all p.smt2
! E:no-model
[6]
$ sh check --warn=-all p.smt2 < /dev/null
! E:missing-answer
[6]
$ echo 'sat ((define-fun' | dl-dolmen --check-model=true --report-style=regular p.smt2
! <stdin>:1:6: error[parsing-error]: this `(` is never closed: while reading the name being declared, found the end of the input but expected a symbol
[3]

# As in Dolmen, `unsat` is only a warning.
$ echo unsat | sh check p.smt2
! W:check-proof
$ echo unsat > no.rsmt2; sh check --warn=-all p.smt2 < no.rsmt2
$ sh check --warn=@check-proof --response no.rsmt2 p.smt2
! F:check-proof
[6]

# Each query needs a model or `unsat`.
$ { cat p.smt2; echo '(assert (< x 0))(check-sat)'; } > two.smt2; printf unsat | cat right.rsmt2 - | sh check two.smt2
! W:check-proof
$ echo 'sat ; unsat' | cat right.rsmt2 - | dl-dolmen --check-model=true two.smt2
! error[no-model]: the answer to query 2 has no model
[6]
$ echo 'sat unsat' | sh check p.smt2
! E:no-model
[6]

$ sh check -o smt2 p.smt2 < right.rsmt2
(set-logic QF_NIA)
(declare-const x Int)
(declare-const y Int)
(assert (> (div x y) 1))
(check-sat)
$ sh check
! error[usage]: the problem and the response cannot both be standard input
!  = help: see `dl-dolmen --help`
[124]
