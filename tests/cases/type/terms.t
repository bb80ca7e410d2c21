# Well-sorted terms in every theory.

# Core and arithmetic
$ printf %s '(set-logic ALL)(assert 1)' | dl-type --quiet --report short
! <stdin>:1:24: error[type-mismatch]: this formula has sort `Int`, but `Bool` is expected
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= x true))' | dl-type --quiet --report short
! <stdin>:1:71: error[type-mismatch]: argument 2 of `=` has sort `Bool`, but `Int` is expected; `Int` is the sort of the term at 1:69
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (ite x true false))' | dl-type --quiet --report short
! <stdin>:1:71: error[type-mismatch]: argument 1 of `ite` has sort `Int`, but `Bool` is expected; `x` is declared at 1:16
[4]
$ printf %s '(set-logic ALL)(assert (not true false))' | dl-type --quiet --report short
! <stdin>:1:24: error[bad-op-arity]: `not` takes 1 argument, but is given 2
[4]
$ printf %s '(set-logic ALL)(assert (distinct true))' | dl-type --quiet --report short
! <stdin>:1:24: error[bad-op-arity]: `distinct` takes at least 2 arguments, but is given 1; this use is an extension of z3; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(assert (< (+ x r 1) (/ x 2)))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(assert (= x r))' | dl-type --quiet --report short
! <stdin>:1:115: error[type-mismatch]: argument 2 of `=` has sort `Real`, but `Int` is expected; `Int` is the sort of the term at 1:113; `r` is declared at 1:58; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= (mod x 2 3) 0))' | dl-type --quiet --report short
! <stdin>:1:69: error[bad-op-arity]: `mod` takes 2 arguments, but is given 3
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert ((_ divisible 0) x))' | dl-type --quiet --report short
! <stdin>:1:67: error[bad-index]: the index of `divisible` is a positive numeral
[4]
$ printf %s '(set-logic ALL)(declare-fun f (Int Int) Int)(assert (= (f 1) 0))' | dl-type --quiet --report short
! <stdin>:1:56: error[bad-term-arity]: `f` takes 2 arguments, but is given 1; `f` is declared at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= (x 1) 0))' | dl-type --quiet --report short
! <stdin>:1:69: error[bad-term-arity]: `x` takes 0 arguments, but is given 1; `x` is declared at 1:16
[4]
$ printf %s '(set-logic ALL)(assert (forall ((z Int)) z))' | dl-type --quiet --report short
! <stdin>:1:42: error[type-mismatch]: the body of `forall` has sort `Int`, but `Bool` is expected
[4]

# Bit-vectors
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= v #b0))' | dl-type --quiet --report short
! <stdin>:1:59: error[type-mismatch]: argument 2 of `=` has sort `(_ BitVec 1)`, but `(_ BitVec 8)` is expected; `(_ BitVec 8)` is the sort of the term at 1:57
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= ((_ extract 8 0) v) v))' | dl-type --quiet --report short
! <stdin>:1:57: error[bad-index]: cannot extract bits 8 down to 0 from a bit-vector of width 8
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= ((_ extract 1) v) v))' | dl-type --quiet --report short
! <stdin>:1:58: error[bad-index-arity]: `extract` takes 2 indices, but is given 1
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= ((_ repeat 0) v) v))' | dl-type --quiet --report short
! <stdin>:1:57: error[bad-index]: a bit-vector has at least one bit
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= ((_ rotate_left n) v) v))' | dl-type --quiet --report short
! <stdin>:1:58: error[bad-index]: the index `n` is not a numeral
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= v (_ bv255 8) (_ bv256 8)))' | dl-type --quiet --report short
! <stdin>:1:71: error[bitvector-overflow]: `256` does not fit in 8 bits; solvers drop the bits above; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= (_ bv18446744073709551615 64) (_ bv18446744073709551616 64)))' | dl-type --quiet --report short
! <stdin>:1:87: error[bitvector-overflow]: `18446744073709551616` does not fit in 64 bits; solvers drop the bits above; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= (extract v) v))' | dl-type --quiet --report short
! <stdin>:1:58: error[unbound-id]: the symbol `extract` is not declared; the theory's symbol is indexed: `(_ extract ...)`
[4]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (bvsdivo v ((_ int_to_bv 8) (sbv_to_int v))))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(assert (= ((_ repeat 4000000000) v) v))' | dl-type --quiet --report short
! <stdin>:1:57: error[limit-reached]: this bit-vector has more than 2147483647 bits
[2]
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))(declare-const w (_ BitVec 0))' | dl-type --quiet --report short
! <stdin>:1:63: error[bad-index]: a bit-vector has at least one bit
[4]

# Floats
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (fp.eq f (_ +zero 11 53)))' | dl-type --quiet --report short
! <stdin>:1:58: error[type-mismatch]: argument 2 of `fp.eq` has sort `(_ FloatingPoint 11 53)`, but `Float32` (that is, `(_ FloatingPoint 8 24)`) is expected; `Float32` (that is, `(_ FloatingPoint 8 24)`) is the sort of the term at 1:56
[4]
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (fp.isNaN (fp.add f f f)))' | dl-type --quiet --report short
! <stdin>:1:67: error[type-mismatch]: argument 1 of `fp.add` has sort `Float32` (that is, `(_ FloatingPoint 8 24)`), but `RoundingMode` is expected; `f` is declared at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (= f ((_ to_fp 8 24) #x00) ))' | dl-type --quiet --report short
! <stdin>:1:70: error[type-mismatch]: argument 1 of `to_fp` has sort `(_ BitVec 8)`, but `(_ BitVec 32)` is expected
[4]
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (= f ((_ to_fp 8 24) RTZ #x00) ((_ to_fp 8 24) RNE f) ((_ to_fp 8 24) #x00000000)))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (fp.isZero (fp #b00 #b11 #b0)))' | dl-type --quiet --report short
! <stdin>:1:64: error[type-mismatch]: argument 1 of `fp` has sort `(_ BitVec 2)`, but `(_ BitVec 1)` is expected
[4]
$ printf %s '(set-logic ALL)(declare-const f Float32)(declare-const g (_ FloatingPoint 1 5))' | dl-type --quiet --report short
! <stdin>:1:58: error[bad-index]: a floating-point format has at least 2 bits of exponent and 2 of significand, not 1 and 5
[4]

# Strings, arrays and maps
$ printf %s '(set-logic ALL)(assert (str.in_re "a" "a"))' | dl-type --quiet --report short
! <stdin>:1:39: error[type-mismatch]: argument 2 of `str.in_re` has sort `String`, but `RegLan` is expected
[4]
$ printf %s '(set-logic ALL)(assert (= "é" "\u{e9}"))' | dl-type --quiet --report short
! <stdin>:1:27: error[invalid-string-char]: a string constant has only printable ASCII, but this one has `é`; write other characters as `\u{e9}`; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(assert (= (_ char #x30000) ""))' | dl-type --quiet --report short
! <stdin>:1:27: error[bad-index]: the index of `char` is a hexadecimal from #x0 to #x2FFFF
[4]
$ printf %s '(set-logic ALL)(declare-const a (Array Int Bool))(assert (select a true))' | dl-type --quiet --report short
! <stdin>:1:68: error[type-mismatch]: argument 2 of `select` has sort `Bool`, but `Int` is expected
[4]
$ printf %s '(set-logic ALL)(declare-const a (Array Int))' | dl-type --quiet --report short
! <stdin>:1:33: error[bad-type-arity]: `Array` takes 2 sort arguments, but is given 1
[4]
$ printf %s '(set-logic ALL)(declare-const m (-> Int Int Bool))(assert (and (@ m 1 2) (m 1 2) (= (@ m 1) (lambda ((z Int)) (< z 0)))))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const m (-> Int Bool))(assert (@ m 1 2))' | dl-type --quiet --report short
! <stdin>:1:55: error[bad-op-arity]: `@` takes a map and no more arguments than that map, but is given 3
[4]

# Sort parameters and `as`
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert (f 1 (as c Int)))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert (f 1 c))' | dl-type --quiet --report short
! <stdin>:1:100: error[ambiguous-symbol]: the sort of `c` is ambiguous: it could be any `A`; `c` is declared at 1:42; say which with `(as symbol sort)`
[4]
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert (f 1 true))' | dl-type --quiet --report short
! <stdin>:1:100: error[type-mismatch]: argument 2 of `f` has sort `Bool`, but `Int` is expected; `f` is declared at 1:61
[4]
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert ((as f Int) 1 1))' | dl-type --quiet --report short
! <stdin>:1:95: error[type-mismatch]: `f` has the result sort `Bool`, of which `Int` is no instance; `f` is declared at 1:61
[4]
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert (as true Int))' | dl-type --quiet --report short
! <stdin>:1:95: error[type-mismatch]: this identifier has sort `Bool`, but `Int` is expected
[4]
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(assert (let ((b (as c A))) (< (as b Int) 0)))' | dl-type --quiet --report short
! <stdin>:1:118: error[type-mismatch]: this identifier has sort `A`, but `Int` is expected
[4]
$ printf %s '(set-logic ALL)(declare-sort-parameter A)(declare-const c A)(declare-fun f (A A) Bool)(define-sort S () (Array Int A))' | dl-type --quiet --report short
! <stdin>:1:105: error[unbound-id]: the sort parameter `A` is not one that this declaration binds
[4]

# Attributes
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (and (! (< x y) :named less) less))(assert less)' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (! true :named x))' | dl-type --quiet --report short
! <stdin>:1:81: error[redeclaration]: the symbol `x` is already declared; the first declaration is at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (! true :named 3))' | dl-type --quiet --report short
! <stdin>:1:74: error[bad-attribute]: `:named` takes a symbol
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (forall ((z Int)) (! (< z x) :named open)))' | dl-type --quiet --report short
! <stdin>:1:87: error[non-closed-named-term]: a named term must be closed, but `z` is free in this one; it is bound at 1:76
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (! (forall ((z Int)) (< z x)) :named closed))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (! (< x y) :pattern (x)))' | dl-type --quiet --report short
! <stdin>:1:77: error[misplaced-pattern]: a `:pattern` can only annotate the body of a quantifier; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (forall ((z Int)) (! (< z x) :pattern ((g z)))))' | dl-type --quiet --report short
! <stdin>:1:106: error[unbound-id]: the symbol `g` is not declared
[4]
