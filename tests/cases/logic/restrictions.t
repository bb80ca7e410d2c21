# Each logic's restrictions, with the logic that would allow the term.

# Theories, quantifiers and free symbols
$ printf %s '(set-logic QF_UF)(assert (= 1 1))' | dl-type --quiet --report short
! <stdin>:1:29: error[forbidden-theory]: not in the logic QF_UF: `1` needs the theory Ints or Reals; the logic QF_UFIDL would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UF)(assert (forall ((p Bool)) p))' | dl-type --quiet --report short
! <stdin>:1:26: error[forbidden-quant]: not in the logic QF_UF: this `forall` is a quantifier; the logic UF would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UF)(declare-datatype U ((u)))' | dl-type --quiet --report short
! <stdin>:1:18: error[illegal-decl]: not in the logic QF_UF: `U` is a datatype; the logic QF_UFDT would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LIA)(declare-sort U 0)' | dl-type --quiet --report short
! <stdin>:1:19: error[illegal-decl]: not in the logic QF_LIA: `U` is a free sort; the logic QF_UFLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LIA)(declare-fun f (Int) Int)' | dl-type --quiet --report short
! <stdin>:1:19: error[illegal-decl]: not in the logic QF_LIA: `f` is a free function; the logic QF_UFLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(assert (< x 1.5))' | dl-type --quiet --report short
! <stdin>:1:69: error[forbidden-theory]: not in the logic QF_LIA: this `<` needs the theory Reals; the logic QF_LIRA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_AX)(declare-sort U 0)(declare-const a (Array U U))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_BV)(declare-const v (_ BitVec 8))(assert (= (ubv_to_int v) 0))' | dl-type --quiet --report short
! <stdin>:1:59: error[forbidden-theory]: not in the logic QF_BV: this `ubv_to_int` needs the theory Ints; the logic QF_BVLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_FP)(assert (= #b0 (_ bv0 1)))' | dl-type --quiet --report short
! <stdin>:1:33: error[forbidden-theory]: not in the logic QF_FP: this literal needs the theory FixedSizeBitVectors; the logic QF_BVFP would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_NIA)(declare-const x Int)(declare-const y Int)(assert (= (** x 2) y))' | dl-type --quiet --report short
! <stdin>:1:72: error[forbidden-theory]: not in the logic QF_NIA: this `**` is exponentiation; the logic QF_EIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic UFLIA)(declare-const m (-> Int Int))' | dl-type --quiet --report short
! <stdin>:1:18: error[forbidden-theory]: not in the logic UFLIA: the sort `(-> Int Int)` needs the theory HO-Core; the logic HO_UFLIA would allow it; --lenient accepts this with a warning
[4]

# Array sorts
$ printf %s '(set-logic QF_ABV)(declare-const a (Array Bool Bool))' | dl-type --quiet --report short
! <stdin>:1:19: error[forbidden-array-sort]: not in the logic QF_ABV: the sort `(Array Bool Bool)` has arrays that QF_ABV, AUFLIA and AUFLIRA exclude; the logic ABV would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic AUFLIA)(declare-const a (Array Int (Array Int Int)))' | dl-type --quiet --report short
! <stdin>:1:19: error[forbidden-array-sort]: not in the logic AUFLIA: the sort `(Array Int (Array Int Int))` has arrays that QF_ABV, AUFLIA and AUFLIRA exclude; the logic AUFDTLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic AUFLIRA)(declare-const a (Array Int (Array Int Real)))' | dl-type --quiet --report short
$ printf %s '(set-logic AUFLIRA)(declare-const a (Array Int Int))' | dl-type --quiet --report short
! <stdin>:1:20: error[forbidden-array-sort]: not in the logic AUFLIRA: the sort `(Array Int Int)` has arrays from Int to Int; the logic AUFDTLIRA would allow it; --lenient accepts this with a warning
[4]

# The two definitions of linearity
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* (- 2) x)))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* 2 (f x))))' | dl-type --quiet --report short
! <stdin>:1:101: error[bad-arith-expr]: not in the logic QF_UFLIA: this `*` has a coefficient on a term that is not a constant; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_AUFLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* 2 (+ x y))))' | dl-type --quiet --report short
! <stdin>:1:101: error[bad-arith-expr]: not in the logic QF_UFLIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_UFNIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* 2 3)))' | dl-type --quiet --report short
! <stdin>:1:101: error[bad-arith-expr]: not in the logic QF_UFLIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_UFNIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* x y)))' | dl-type --quiet --report short
! <stdin>:1:101: error[forbidden-arith]: not in the logic QF_UFLIA: this `*` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_UFNIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (div x 2)))' | dl-type --quiet --report short
! <stdin>:1:101: error[bad-arith-expr]: not in the logic QF_UFLIA: this `div` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_UFNIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (abs x)))' | dl-type --quiet --report short
! <stdin>:1:101: error[bad-arith-expr]: not in the logic QF_UFLIA: this `abs` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_UFNIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_AUFLIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (< y (* 2 (f x))))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_LRA)(declare-const r Real)(declare-const s Real)(assert (< s (* (/ (- 1) 3) r)))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_LRA)(declare-const r Real)(declare-const s Real)(assert (< s (* (- (/ 1 3)) r)))' | dl-type --quiet --report short
! <stdin>:1:76: error[bad-arith-expr]: not in the logic QF_LRA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NRA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LRA)(declare-const r Real)(declare-const s Real)(assert (< s (/ r 2)))' | dl-type --quiet --report short
! <stdin>:1:76: error[bad-arith-expr]: not in the logic QF_LRA: this `/` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NRA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LRA)(declare-const r Real)(declare-const s Real)(assert (< s (/ 1 0)))' | dl-type --quiet --report short
! <stdin>:1:76: error[forbidden-arith]: not in the logic QF_LRA: this `/` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NRA would allow it; --lenient accepts this with a warning
[4]

# The three of difference logic
$ printf %s '(set-logic QF_IDL)(declare-const x Int)(declare-const y Int)(assert (distinct (- x y) (- 3)))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_IDL)(declare-const x Int)(declare-const y Int)(assert (< x 3))' | dl-type --quiet --report short
! <stdin>:1:69: error[forbidden-arith]: not in the logic QF_IDL: this `<` goes beyond difference logic; an atom of IDL is `(op x y)` or `(op (- x y) n)`, for constants x and y and a numeral n or its negation; the logic QF_LIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_IDL)(declare-const x Int)(declare-const y Int)(assert (= x 3))' | dl-type --quiet --report short
! <stdin>:1:69: error[forbidden-arith]: not in the logic QF_IDL: this `=` goes beyond difference logic; an atom of IDL is `(op x y)` or `(op (- x y) n)`, for constants x and y and a numeral n or its negation; the logic QF_LIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_UFIDL)(declare-const x Int)(declare-const y Int)(assert (< (+ x 1) 3))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_UFIDL)(declare-const x Int)(declare-const y Int)(assert (< (- x y) 3))' | dl-type --quiet --report short
! <stdin>:1:74: error[forbidden-arith]: not in the logic QF_UFIDL: this `-` goes beyond difference logic; UFIDL has only `+` and binary `-`, with a numeral on one side; the logic QF_UFLIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_RDL)(declare-const r Real)(declare-const s Real)(assert (< (- r s) (/ 1 2)))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_RDL)(declare-const r Real)(declare-const s Real)(assert (< (- (+ r r) (+ s s)) 1))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_RDL)(declare-const r Real)(declare-const s Real)(assert (< (- (+ r s) (+ s s)) 1))' | dl-type --quiet --report short
! <stdin>:1:71: error[forbidden-arith]: not in the logic QF_RDL: this `<` goes beyond difference logic; an atom of RDL is `(op x y)` or `(op (- x y) c)`, for constants x and y, where c is `n`, `(- n)` or `(/ c n)`; the logic QF_LRA would allow it; --lenient accepts this with a warning
[4]

# Through let, define-fun and :named
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(assert (let ((k 2)) (< (* k x) y)))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(assert (let ((z (+ x y))) (< (* 2 z) y)))' | dl-type --quiet --report short
! <stdin>:1:91: error[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(define-fun k () Int 2)(assert (< (* k x) y))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(assert (< (! 2 :named k) y))(assert (< (* k x) y))' | dl-type --quiet --report short
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)(define-fun times ((k Int) (n Int)) Int (* k n))(assert (< (times 2 x) y))(assert (< (times y x) y))' | dl-type --quiet --report short
! <stdin>:1:146: error[forbidden-arith]: not in the logic QF_LIA: this use of `times` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --lenient accepts this with a warning
[4]
