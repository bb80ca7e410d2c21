# Each solver reads every command under the logic that is chosen for it.
@ scripts
  (define-fun-rec f ((n Int)) Int (* n n))(assert (= (f 2) 5))
  (define-fun-rec f ((r Real)) Real (* 2.0 r))(assert (= (f 2.0) 5.0))
  (define-fun-rec f ((v (_ BitVec 1))) Bool (= v #b1))(assert (f #b0))
  (declare-const x Float16)(declare-const b (_ BitVec 2))(assert (distinct b b))
  (declare-const x Float16)(declare-const r Real)(assert (distinct r r))
  (declare-datatype D ((d (n Int))))(assert (= (n (d 1)) 2))
  (assert (= 1 (select ((as const (Array Int Int)) 0) 1)))
  (declare-const x Int)(assert (= 1 (* (+ 1 2) x)))
@ solve
  set=$1; shift
  while read -r script; do
    echo "(set-logic ALL)$script(check-sat)" | dl-logic --lenient --warn -all --among $set --set | dl-print --warn -all | "$@"
  done < scripts | uniq -c | tr -s ' '
$ sh solve z3 z3 -in
 8 unsat
$ sh solve cvc5 cvc5 -q --lang smt2
 8 unsat
