# The commands of z3 and cvc5, with the replies that those give.
@ check
  echo "(declare-const x Int)(declare-const p Bool) $1" >p.smt2
  echo "$2" >p.rsmt2
  dl-eval --lenient --warn -all --warn +undecided --warn +ignored-response --report short --model p.rsmt2 p.smt2

# The hard assertions are judged, and optimality is not.
$ sh check '(assert (< x 5))(maximize x)(assert-soft p)(check-sat)(get-objectives)(eval p)(get-model)(check-sat-using smt)' 'sat (objectives (x 4) ( 0)) true ((define-fun x () Int 0)) sat ((define-fun x () Int 5))'
valid
invalid
! p.smt2:1:53: error[bad-model]: the model makes this assertion false; `(< 5 5)` is false at 1:53; here `x` is `5`
[6]

# A reply may look like a model, an answer or values, or be an error.
$ sh check '(assert (> x 1))(simplify (= x 1))(simplify (= 1 (* x x)))(check-sat)(simplify (= p (not p)))(get-model)' '(= x 1) (= (* x x) 1) sat (= p (not p)) ((define-fun x () Int 2))'
valid
$ sh check '(assert (> x 1))(check-sat)(simplify (= 1 (* x x)))(get-model)' 'sat (= (* x x) 1) ((define-fun x () Int 2))'
valid
$ sh check '(assert (> x 1))(get-abduct A p)(check-sat)(get-abduct x0 p)(get-model)' '(define-fun A () Bool p) sat (define-fun x0 () Bool p) ((define-fun x () Int 2))'
valid
$ sh check '(assert (> x 1))(check-sat)(get-learned-literals)(get-difficulty)(get-model)' 'sat () (((> x 1) 0)) ((define-fun x () Int 2))'
valid
$ sh check '(declare-datatype R ((unsat) (ok)))(assert (> x 1))(simplify unsat)(check-sat)(eval unsat)(get-model)' 'unsat sat unsat ((define-fun x () Int 2))'
valid
$ sh check '(assert (> x 1))(check-sat)(get-model)(eval ((as const (Array Int Int)) 0))(get-value (x))' 'sat ((define-fun x () Int 2)) ((as const (Array Int Int)) 0) ((x 3))'
invalid
! p.rsmt2:1:66: error[bad-value]: the solver answers `3`, but its model gives `2`
[6]
$ sh check '(assert (> x 1))(check-sat)(echo "a")(get-info :name)(labels)(eval x)(get-model)' 'sat "a" (:name "z") (error "none") (error "none") ((define-fun x () Int 2))'
valid

# So it may when the script comes through a pipe.
$ sh check '(assert (> x 1))(check-sat)(simplify (= x 1))(get-model)' 'sat (= x 1) ((define-fun x () Int 2))'; cat p.smt2 | dl-eval --lenient --warn -all --from smt2 --model p.rsmt2
valid
valid

# A missing reply takes no answer and no model with it.
$ sh check '(assert (> x 1))(apply simplify :print false)(check-sat)(get-value (x))(labels)(get-model)' 'sat ((x 2)) ((define-fun x () Int 2))'
valid

# Other queries keep their places, and what comes with their answers is not judged.
$ sh check '(declare-rel r (Int))(declare-var v Int)(rule (r v))(assert p)(query r)(get-consequences (p) (x))(get-model)(check-sat)' 'sat (asserted (r 1)) sat (=> p (= x 1)) ((define-fun p () Bool false)) sat ((define-fun p () Bool true))'
skipped
unknown
valid
! p.smt2:1:116: warning[undecided]: the answer to `get-consequences` is not checked
[10]

# After an unchecked command nothing is judged until a reset, and then the answers must add up.
$ sh check '(assert p)(check-sat)(frobnicate)(check-sat)(reset)(check-sat)' 'sat ((define-fun p () Bool true)) unsupported sat ((define-fun p () Bool false)) sat ()'
valid
unknown
valid
! p.smt2:1:66: warning[undecided]: this command is not checked, and may change what a later query asks
[10]
$ sh check '(frobnicate)(reset)(assert false)(check-sat)' 'sat () unsat'
! p.smt2:1:72: error[bad-model]: the model makes this assertion false; `false` is false at 1:72
! p.rsmt2: error[missing-answer]: the answers cannot be matched with the queries: after an unchecked command, there are too many; verdicts on models that may belong to other queries are left out
[3]
