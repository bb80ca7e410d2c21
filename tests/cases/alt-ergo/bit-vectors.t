# The functions have SMT-LIB's names. An index is the first argument.
@ named.ae
  logic a, b : bitv[3]
  axiom wide : zero_extend(3, a) = repeat(2, b) and sign_extend(0, a) = rotate_left(4, rotate_right(1, b))
  axiom many : bvadd(a, b, a) = bvxnor(a, b, bvnot(a))
  axiom tests : bvslt(a, b) or bvcomp(a, b) = [|1|]
$ dl-print --to smt2 named.ae
(set-logic QF_BV)
(declare-const a (_ BitVec 3))
(declare-const b (_ BitVec 3))
(assert (and (= ((_ zero_extend 3) a) ((_ repeat 2) b)) (= ((_ sign_extend 0) a) ((_ rotate_left 4) ((_ rotate_right 1) b)))))
(assert (= (bvadd a b a) (bvxnor (bvxnor a b) (bvnot a))))
(assert (or (bvslt a b) (= (bvcomp a b) #b1)))
(check-sat)
(exit)

# A script's own function of such a name hides the built-in one.
$ echo 'logic bvadd : int -> int axiom a : bvadd(1) = 2' | dl-type --from ae --quiet

@ bad.ae
  logic a : bitv[3]
  logic n : int
  axiom e : bvadd(a) = a
  axiom e : bvsub(a, a, a) = a
  axiom e : bvult(a, [|01|])
  axiom e : bvneg(n) = n
  axiom e : repeat(0, a) = a
  axiom e : zero_extend(n, a) = a
  axiom e : rotate_left(4294967296, a) = a
$ dl-type --quiet --keep-going --report short bad.ae
! bad.ae:3:11: error[bad-term-arity]: `bvadd` takes at least 2 arguments, but is given 1
! bad.ae:4:11: error[bad-term-arity]: `bvsub` takes 2 arguments, but is given 3
! bad.ae:5:20: error[type-mismatch]: this operand has type `bitv[2]`, but `bitv[3]` is expected; the first operand is at 5:17
! bad.ae:6:17: error[type-mismatch]: this operand has type `int`, but a bit-vector is expected; `n` is declared at 2:1
! bad.ae:7:18: error[bad-index]: the first argument of `repeat` is a numeral, 1 or more
! bad.ae:8:23: error[bad-index]: the first argument of `zero_extend` is a numeral, 0 or more
! bad.ae:9:23: error[limit-reached]: this index does not fit in 32 bits
[4]
