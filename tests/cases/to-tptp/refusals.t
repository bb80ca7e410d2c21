# What TPTP cannot express is refused with its place, and what has been written is no problem.
@ bits.smt2
  (set-logic ALL)
  (declare-const n Int)
  (assert (> n 0))
  (check-sat)
  (push 1)
  (assert (= n (ubv_to_int #x0f)))
  (check-sat)
  (pop 1)
  (check-sat)
$ dl-print --to tptp --query 2 bits.smt2
tff('dl-print failed: this problem is incomplete'
! error[inexpressible]: TPTP has no bit-vectors, and this term has the sort `(_ BitVec 8)`
!  --> bits.smt2:6:26
!   |
! 6 | (assert (= n (ubv_to_int #x0f)))
!   |                          ^^^^
!   |
!   = help: `dl-rewrite --pass bv-to-int` encodes them as integers
[9]

# It does not stand in the way of the other queries.
$ dl-print --to tptp --query 3 bits.smt2
tff(dl_type_1, type, n: $int).
tff(dl_assertion_2, axiom, $greater(n, 0)).
$ dl-print --output out.p --query 2 --report short bits.smt2; ls
bits.smt2
! bits.smt2:6:26: error[inexpressible]: TPTP has no bit-vectors, and this term has the sort `(_ BitVec 8)`; `dl-rewrite --pass bv-to-int` encodes them as integers

@ refuse
  printf '(set-logic ALL)\n%s\n' "$2" | dl-print --to "$1" --report short >/dev/null
$ sh refuse txf '(assert (= (str.len "a") 1))'
! <stdin>:2:21: error[inexpressible]: TPTP has no strings, and this term has the sort `String`
[9]
$ sh refuse tf1 '(assert (forall ((x Float32)) (fp.isNaN x)))'
! <stdin>:2:18: error[inexpressible]: TPTP has no floating-point numbers, and this variable has the sort `(_ FloatingPoint 8 24)`
[9]
$ sh refuse thf '(declare-const a (Array Int String)) (assert (= a a))'
! <stdin>:2:49: error[inexpressible]: TPTP has no strings, and this term has the sort `(Array Int String)`
[9]
$ sh refuse tptp '(declare-datatype D ((none) (some (bits (_ BitVec 1))))) (assert (= none none))'
! <stdin>:2:1: error[inexpressible]: TPTP has no bit-vectors, and `bits` has the sort `(_ BitVec 1)`; `dl-rewrite --pass bv-to-int` encodes them as integers
[9]
$ sh refuse tptp '(define-fun p () Bool (= #b0 #b1)) (assert p)'
! <stdin>:2:26: error[inexpressible]: TPTP has no bit-vectors, and this term has the sort `(_ BitVec 1)`; `dl-rewrite --pass bv-to-int` encodes them as integers
[9]

# A label in a polymorphic assertion stands for no one term.
$ sh refuse tptp '(declare-sort-parameter A) (assert (! (forall ((x A)) (= x x)) :named all)) (assert all)'
! <stdin>:2:85: error[inexpressible]: `all` labels a term of a polymorphic statement, and so has no monomorphic counterpart
[9]
$ sh refuse tf1 '(declare-sort-parameter A) (assert (! (forall ((x A)) (= x x)) :named all)) (assert all)'
! <stdin>:2:28: error[inexpressible]: `all` is used, but labels a term of a polymorphic statement
[9]
$ sh refuse tptp '(declare-sort-parameter A) (check-sat-assuming ((forall ((x A)) (= x x))))'
! <stdin>:2:28: error[inexpressible]: a polymorphic term in this command has no monomorphic counterpart
[9]
$ sh refuse tptp '(declare-sort-parameter A) (define-fun one () Bool (forall ((x A) (y A)) (= x y)))'
! <stdin>:2:61: error[inexpressible]: this definition depends on `A`, which the function's own sorts do not fix
[9]

# Polymorphic recursion has no finite set of instances.
$ sh refuse tptp '(declare-sort-parameter A) (declare-sort B 1) (declare-fun b (A) (B A)) (define-fun-rec p ((x A)) Bool (p (b x))) (assert (p 1))'
! <stdin>:2:73: error[inexpressible]: more than 20000 instances of `p` and other polymorphic definitions are needed
[9]

# Aliases can make a sort too large to write out. TF0 names each part instead.
$ sorts=$(for i in $(seq 40); do echo "(define-sort S$i () (Array S$((i - 1)) S$((i - 1))))"; done); echo "(set-logic ALL)(define-sort S0 () Int)$sorts(assert (forall ((s S40)) (= s s)))" > wide.smt2
$ dl-print --to tf1 --report short wide.smt2
tff('dl-print failed: this problem is incomplete'
! wide.smt2:40:54: error[limit-reached]: without its aliases, the sort of this variable has more than 10000 parts
[2]
$ dl-print --to tptp wide.smt2 | grep -c extensionality
40
