# What solvers take: an error when strict, with a hint, and a warning when lenient.

# Strict
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (and (< x y)))' | dl-type --quiet --report short
! <stdin>:1:140: error[bad-op-arity]: `and` takes at least 2 arguments, but is given 1; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (concat v v v) #x000000))' | dl-type --quiet --report short
! <stdin>:1:143: error[bad-op-arity]: `concat` takes 2 arguments, but is given 3; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (< (bv2nat v) -5))' | dl-type --quiet --report short
! <stdin>:1:144: error[unbound-id]: `bv2nat` is not in the standard, but another name for `ubv_to_int` in z3 and cvc5; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= r 1))' | dl-type --quiet --report short
! <stdin>:1:145: error[type-mismatch]: argument 2 of `=` has sort `Int`, but `Real` is expected; `Real` is the sort of the term at 1:143; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (< (abs r) (to_real s)))' | dl-type --quiet --report short
! <stdin>:1:148: error[type-mismatch]: argument 1 of `abs` has sort `Real`, but `Int` is expected; `r` is declared at 1:58; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (bvredor v) #b1))' | dl-type --quiet --report short
! <stdin>:1:144: error[unbound-id]: `bvredor` is not in the standard, but an extension of z3 and cvc5; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (select ((as const (Array Int Int)) 0) x) y))' | dl-type --quiet --report short
! <stdin>:1:151: error[array-extension]: constant arrays are not in the theory ArraysEx; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(push)' | dl-type --quiet --report short
! <stdin>:1:132: error[syntax-extension]: `push` needs a numeral; solvers read none as 1; --lenient accepts this with a warning
[3]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(declare-datatypes (T) ((Seq empty (link (item T) (more Seq)))))(assert (is-empty (link 1 (as empty (Seq Int)))))' | dl-type --quiet --report short
! <stdin>:1:132: error[syntax-extension]: these datatypes are in the syntax that SMT-LIB 2.6 replaced; --lenient accepts this with a warning
[3]
$ printf %s '(set-info :smt-lib-version 2.6)(set-logic ALL)(define-const c Int (** 2 3))' | dl-type --quiet --report short
! <stdin>:1:47: error[syntax-extension]: `define-const` came with SMT-LIB 2.7, and this script is 2.6; --lenient accepts this with a warning
[3]
$ printf %s '(declare-const p Bool)' | dl-type --quiet --report short
! <stdin>:1:1: error[missing-smt-logic]: no `set-logic` comes before this command; `dl-logic --logic ALL` names the logic to set; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_WEIRD)' | dl-type --quiet --report short
! <stdin>:1:12: error[unknown-logic]: `QF_WEIRD` is not the name of a logic; a name is ALL, or has in this order HO_, QF_, A, UF, BV, FP, DT, S and an arithmetic such as LIA; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LRA)(declare-const n Int)(assert (= (mod n 2) 1))' | dl-type --quiet --report short
! <stdin>:1:19: error[forbidden-theory]: not in the logic QF_LRA: the sort `Int` needs the theory Ints; the logic QF_LIRA would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic QF_LRA)(assert (= (mod 5 2) 1))' | dl-type --quiet --report short
! <stdin>:1:30: error[forbidden-theory]: not in the logic QF_LRA: this `mod` needs the theory Ints; the logic QF_NIRA would allow it; --lenient accepts this with a warning
[4]

# Lenient
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (and (< x y)))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:140: warning[extension]: `and` takes at least 2 arguments, but is given 1
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (concat v v v) #x000000))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:143: warning[extension]: `concat` takes 2 arguments, but is given 3
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (< (bv2nat v) -5))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:144: warning[extension]: `bv2nat` is not in the standard, but another name for `ubv_to_int` in z3 and cvc5
! <stdin>:1:154: warning[extension]: `-5` is a symbol, not a number: write `(- 5)`
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= r 1))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:145: warning[mixed-arith]: argument 2 of `=` has sort `Int`, but `Real` is expected; `Real` is the sort of the term at 1:143
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (< (abs r) (to_real s)))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:148: warning[mixed-arith]: argument 1 of `abs` has sort `Real`, but `Int` is expected; `r` is declared at 1:58
! <stdin>:1:160: warning[mixed-arith]: argument 1 of `to_real` has sort `Real`, but `Int` is expected; `s` is declared at 1:80
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (bvredor v) #b1))' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:144: warning[extension]: `bvredor` is not in the standard, but an extension of z3 and cvc5
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(assert (= (select ((as const (Array Int Int)) 0) x) y))' | dl-logic --lenient --report short
QF_ABVLIRA
! <stdin>:1:151: warning[array-extension]: constant arrays are not in the theory ArraysEx
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(push)' | dl-logic --lenient --report short
QF_BVLIRA
! <stdin>:1:132: warning[syntax-extension]: `push` needs a numeral; solvers read none as 1
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-const r Real)(declare-const s Real)(declare-const v (_ BitVec 8))(declare-datatypes (T) ((Seq empty (link (item T) (more Seq)))))(assert (is-empty (link 1 (as empty (Seq Int)))))' | dl-logic --lenient --report short
QF_BVDTLIRA
! <stdin>:1:132: warning[syntax-extension]: these datatypes are in the syntax that SMT-LIB 2.6 replaced
! <stdin>:1:205: warning[extension]: `is-empty` is z3's and cvc5's, and in the standard a tester is `(_ is constructor)`
$ printf %s '(set-info :smt-lib-version 2.6)(set-logic ALL)(define-const c Int (** 2 3))' | dl-logic --lenient --report short
QF_EIA
! <stdin>:1:47: warning[syntax-extension]: `define-const` came with SMT-LIB 2.7, and this script is 2.6
! <stdin>:1:68: warning[extension]: `**` came with SMT-LIB 2.7, and this script is 2.6
$ printf %s '(declare-const p Bool)' | dl-logic --lenient --report short
QF_UF
! <stdin>:1:1: warning[missing-smt-logic]: no `set-logic` comes before this command; `dl-logic --logic ALL` names the logic to set
$ printf %s '(set-logic QF_WEIRD)' | dl-logic --lenient --report short
QF_UF
! <stdin>:1:12: warning[unknown-logic]: `QF_WEIRD` is not the name of a logic; a name is ALL, or has in this order HO_, QF_, A, UF, BV, FP, DT, S and an arithmetic such as LIA
$ printf %s '(set-logic QF_LRA)(declare-const n Int)(assert (= (mod n 2) 1))' | dl-logic --lenient --report short
QF_LIA
! <stdin>:1:19: warning[forbidden-theory]: not in the logic QF_LRA: the sort `Int` needs the theory Ints; the logic QF_LIRA would allow it
! <stdin>:1:51: warning[forbidden-theory]: not in the logic QF_LRA: this `mod` needs the theory Ints; the logic QF_NIRA would allow it
! <stdin>:1:51: warning[bad-arith-expr]: not in the logic QF_LRA: this `mod` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIRA would allow it
$ printf %s '(set-logic QF_LRA)(assert (= (mod 5 2) 1))' | dl-logic --lenient --report short
QF_LIA
! <stdin>:1:30: warning[forbidden-theory]: not in the logic QF_LRA: this `mod` needs the theory Ints; the logic QF_NIRA would allow it
! <stdin>:1:30: warning[bad-arith-expr]: not in the logic QF_LRA: this `mod` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIRA would allow it

# An ill-sorted term stays an error
$ printf %s '(set-logic ALL)(assert (and 1))' | dl-logic --lenient --report short
! <stdin>:1:29: error[type-mismatch]: argument 1 of `and` has sort `Int`, but `Bool` is expected
[4]
$ printf %s '(set-logic ALL)(assert (= (concat #b0 #b1 true) #b000))' | dl-logic --lenient --report short
! <stdin>:1:27: warning[extension]: `concat` takes 2 arguments, but is given 3
! <stdin>:1:43: error[type-mismatch]: argument 2 of `concat` has sort `Bool`, but a bit-vector is expected
[4]
$ printf %s '(set-logic ALL)(declare-const n Int)(assert (= (mod 1.5 2) n))' | dl-logic --lenient --report short
! <stdin>:1:53: error[type-mismatch]: argument 1 of `mod` has sort `Real`, but `Int` is expected
[4]
