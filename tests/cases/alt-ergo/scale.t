# With many steps, each hypothesis is asserted once, in a level of its own.
@ steps
  echo "logic p : 'a, int -> prop"
  echo "goal g : forall x : 'a. forall n : int. let m = n + 1 in p(x, m) -> check p(x, n) ->"
  seq "$1" | sed 's/.*/cut p(x, &) ->/'
  echo 'p(x, 0)'
  echo 'logic x : int goal h : x = x'
$ sh steps 16 | dl-print --from ae --to smt2 | sed -n '1,17p;88,$p'
(set-logic QF_UFIDL)
(push 1)
(declare-sort any 0)
(declare-const x any)
(declare-const n Int)
(define-fun m () Int (+ n 1))
(declare-fun |p[any]| (any Int) Bool)
(assert (|p[any]| x m))
(push 1)
(assert (not (|p[any]| x n)))
(check-sat)
(pop 1)
(push 1)
(assert (not (|p[any]| x 1)))
(check-sat)
(pop 1)
(assert (|p[any]| x 1))
(push 1)
(assert (not (|p[any]| x 16)))
(check-sat)
(pop 1)
(assert (|p[any]| x 16))
(push 1)
(assert (not (|p[any]| x 0)))
(check-sat)
(pop 1)
(pop 1)
(declare-const x Int)
(push 1)
(assert (not (= x x)))
(check-sat)
(pop 1)
(exit)
$ sh steps 3000 | dl-type --from ae | awk '{ size += length } END { print NR, size < 2000000 }'
6014 1
$ sh steps 40 | dl-type --from ae | dl-logic
QF_UFIDL
