# Whatever z3 echoes is passed over, before the answer, before the model and after it.
@ try
  text=$(printf '%s' "$1" | sed 's/"/""/g')
  printf '(set-logic QF_LIA)(declare-const k Int)(assert (< k 0))(echo "%s")(check-sat)(echo "%s")(get-model)(echo "%s")' "$text" "$text" "$text" >e.smt2
  for value in '(- 1)' 1; do
    printf '%s\nsat\n%s\n((define-fun k () Int %s))\n%s\n' "$1" "$1" "$value" "$1" >e.rsmt2
    dl-eval --model e.rsmt2 e.smt2 2>/dev/null
    cat e.rsmt2 | dl-eval --model - e.smt2 2>/dev/null
  done | paste -s
$ for text in 'unsat' 'sat or not?' '((' '1) done' '"' '|' '; (' '{k}' 'c is' 'SAT' '()' '(model)' '(error "no")' success; do sh try "$text"; done | uniq -c
     14 valid	valid	invalid	invalid
$ sh try "$(printf 'sat\n\n(a "b\nunsat')"
valid	valid	invalid	invalid
$ printf '(set-logic QF_LIA)(declare-const k Int)(assert (< k 0))(check-sat)(echo "(= k 1)")(get-model)' >e.smt2
$ printf 'sat\n(= k 1)\n((define-fun k () Int (- 1)))\n' | dl-eval --model - e.smt2
valid

# An error where an answer is due takes that answer's place.
@ low.smt2
  (set-logic QF_LIA)(declare-const k Int)(assert (< k 5))(check-sat)(get-model)
@ high.smt2
  (set-logic QF_LIA)(declare-const k Int)(assert (> k 5))(check-sat)(get-model)
$ echo '(error "killed") sat ((define-fun k () Int 9))' | dl-eval --model - low.smt2 high.smt2
skipped
valid
$ echo 'unsat (error "no model") sat ((define-fun k () Int 9))' | dl-eval --model - low.smt2 high.smt2
skipped
valid
$ echo 'sat ((define-fun k () Int 0)) (error "line 1 column 2: odd") sat ((define-fun k () Int 0))' | dl-eval --report short --model - low.smt2 low.smt2 low.smt2
valid
! low.smt2:1:56: error[missing-answer]: this query has no answer: the response ends after 2 answers; the solver said `(error "line 1 column 2: odd")`; verdicts on models that may belong to other queries are left out
[3]
$ echo '(error "odd") sat ((define-fun k () Int 0)) sat ((define-fun k () Int 0))' | dl-eval --report short --model - low.smt2 low.smt2
! <stdin>: error[missing-answer]: the answers cannot be matched with the queries: with an error for one, there are too many; the solver said `(error "odd")`; verdicts on models that may belong to other queries are left out
[3]
$ echo '(error "odd") sat ((define-fun k () Int 0))' | dl-eval --model - low.smt2
valid

# A compressed response is read to its end before any verdict.
$ printf 'sat ((define-fun k () Int 0))\nsat ((define-fun k () Int 6))\n' | gzip >both.gz; cat both.gz | dl-eval --model - low.smt2 high.smt2
valid
valid
$ head -c -3 both.gz | dl-eval --report short --model - low.smt2 high.smt2
! <stdin>: error[io-error]: cannot read the input: unexpected end of file
[1]
$ { head -c -8 both.gz; printf 12345678; } | dl-eval --report short --model - low.smt2 high.smt2
! <stdin>: error[io-error]: cannot read the input: corrupt gzip stream does not have a matching checksum
[1]

# A status is that of the next query alone.
$ echo '(set-logic QF_UF)(set-info :status unsat)(check-sat)(check-sat)' >status.smt2; echo 'sat () sat ()' | dl-eval --report short --model - status.smt2
valid
valid
! status.smt2:1:42: warning[refuted-status]: this query has a valid model, but its `:status` is `unsat`

# No value of a definition may depend on a sort parameter that its rank lacks.
@ hidden.smt2
  (set-logic ALL)
  (declare-sort-parameter T)
  (define-fun same ((x T)) T x)
  (push 1)
  (define-fun single ((n Int)) Bool (forall ((x T) (y T)) (= x y)))
  (check-sat)
  (pop 1)
  (check-sat)
$ echo 'sat () sat ()' | dl-eval --report short --model - hidden.smt2
unknown
valid
! hidden.smt2:5:1: warning[undecided]: this definition has a sort parameter that its rank lacks, so it may have no solution
[10]

# What earlier queries have shown is judged again once a value that it rests on changes.
@ again.smt2
  (set-logic ALL)
  (declare-const a Int)
  (declare-const b Int)
  (declare-fun f (Int) Int)
  (define-fun twice () Int (* 2 b))
  (assert (> (f a) 0))
  (assert (> twice 0))
  (check-sat)
  (check-sat)
  (check-sat)
  (check-sat)
@ again
  model() { echo "sat ((define-fun a () Int $1) (define-fun b () Int $2) (define-fun f ((x Int)) Int $3))"; }
  { model 1 1 "$1"; model 1 1 "$1"; model "$2" "$3" "$4"; model 1 1 "$1"; } | dl-eval --model - again.smt2 2>/dev/null | paste -s
$ sh again x 2 2 x; sh again x 0 1 x; sh again x 1 0 x; sh again x 1 1 0; sh again b 1 0 b
valid	valid	valid	valid
valid	valid	invalid	valid
valid	valid	invalid	valid
valid	valid	invalid	valid
valid	valid	invalid	valid
