# The least logic of a set.
@ arrays.smt2
  (set-logic ALL)
  (declare-const a (Array Int Int))
  (assert (forall ((i Int) (j Int)) (= i j)))
@ recursive.smt2
  (set-logic ALL)
  (define-funs-rec ((even ((v (_ BitVec 2))) Bool) (odd ((v (_ BitVec 2))) Bool))
    ((or (= v #b00) (odd (bvsub v #b01))) (and (distinct v #b00) (even (bvsub v #b01)))))
@ floats.smt2
  (set-logic ALL)
  (declare-const f Float16)
  (assert (= f (fp #b0 #b01111 #b0000000000)))
@ among
  for set in library z3 cvc5 yices; do echo "$set $(dl-logic --report short --among $set "$@" 2>&1)"; done
$ dl-logic arrays.smt2; sh among arrays.smt2
AIDL
library ALIA
z3 ALIA
cvc5 AIDL
yices arrays.smt2: error[inexpressible]: no logic among yices admits the script; AIDL would, and is not one of them
$ dl-logic --among 'QF_ALIA, AUFNIRA,AUFLIA' arrays.smt2
AUFLIA
$ dl-logic --among QF_LIA,z3 arrays.smt2
! error[usage]: Error parsing option '--among' with value 'QF_LIA,z3': `z3` is not a logic; expected library, z3, cvc5, yices, or logics with commas between them
!  = help: see `dl-logic --help`
[1]

$ echo '(set-logic ALL)(declare-const n Int)(assert (= n (** n 2)))' | dl-logic --among library
QF_EIA

# What solvers ask beyond the standard
$ dl-logic --among QF_BV,UFBV recursive.smt2; sh among recursive.smt2
QF_BV
library UFBV
z3 AUFBV
cvc5 UFBV
yices recursive.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that is defined recursively
$ sh among floats.smt2
library QF_FP
z3 QF_FP
cvc5 QF_FP
yices floats.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that needs the theory FloatingPoint
$ echo '(declare-const b (_ BitVec 8))' | cat floats.smt2 - > p.smt2; sh among p.smt2
library QF_FP
z3 QF_BVFP
cvc5 QF_FP
yices p.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that needs the theory FloatingPoint
$ echo '(assert (= (fp.to_real f) (fp.to_real f)))' | cat floats.smt2 - > p.smt2; sh among p.smt2
library QF_FP
z3 QF_FP
cvc5 QF_FPLRA
yices p.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that needs the theory FloatingPoint
$ echo '(set-logic ALL)(assert (select ((as const (Array Bool Bool)) true) true))' > p.smt2; sh among --lenient --warn -all p.smt2
library QF_AX
z3 ALL
cvc5 QF_AX
yices p.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that is a constant array
$ echo '(set-logic ALL)(declare-const x Int)(assert (= x (* (+ 1 2) x)))' > p.smt2; sh among --lenient p.smt2
library QF_LIA
z3 LIA
cvc5 QF_LIA
yices QF_LIA
$ echo '(set-logic ALL)(declare-const x Real)(assert (= x (* (- (/ 1.0 3.0)) x)))' > p.smt2; sh among --lenient p.smt2
library QF_LRA
z3 QF_LRA
cvc5 QF_LRA
yices QF_LRA
$ echo '(set-logic ALL)(declare-const m (-> Bool Bool))' > p.smt2; sh among p.smt2
library p.smt2: error[inexpressible]: no logic among library admits the script; none of them admits anything that needs the theory HO-Core
z3 ALL
cvc5 HO_QF_UF
yices p.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that needs the theory HO-Core

# --explain, --json, --check and --set
$ dl-logic --among z3 --explain recursive.smt2
AUFBV
  quantifiers  recursive.smt2:2:1: `even` is defined recursively
  A            recursive.smt2:2:1: `even` is defined recursively
  UF           recursive.smt2:2:1: `even` is defined recursively
  BV           recursive.smt2:2:26: the sort `(_ BitVec 2)` needs the theory FixedSizeBitVectors
$ dl-logic --among library --json floats.smt2
{"also_minimal":[],"declared":"ALL","declared_is_minimal":false,"exact":true,"file":"floats.smt2","logic":"QF_FP","reasons":[{"at":[2,1],"part":"FP","reason":"the sort `Float16` (that is, `(_ FloatingPoint 5 11)`) needs the theory FloatingPoint"}]}
$ dl-logic --among library --set arrays.smt2 | dl-logic --among library --check
ALIA
$ dl-logic --set arrays.smt2 | dl-logic --among library --check --report short
ALIA
! arrays.smt2:1:12: error[logic-not-minimal]: the declared logic AIDL is not among library; ALIA is enough
[8]
$ dl-logic --set recursive.smt2 | dl-logic --among cvc5 --check --report short
UFBV
! recursive.smt2:1:12: error[logic-not-minimal]: the declared logic QF_BV does not admit the script, which needs UFBV
[8]
$ dl-logic --among library --check --report short arrays.smt2
ALIA
! arrays.smt2:1:12: error[logic-not-minimal]: the declared logic ALL is not among library; ALIA is enough
[8]

# No logic of the set admits the script.
$ dl-logic --among QF_FP,QF_LIA --report short arrays.smt2 floats.smt2
QF_FP	floats.smt2
! arrays.smt2: error[inexpressible]: no logic among QF_FP,QF_LIA admits the script; none of them admits anything that is a quantifier
[9]
$ dl-logic --among QF_FP,QF_LIA --report short floats.smt2 arrays.smt2
QF_FP	floats.smt2
! arrays.smt2: error[inexpressible]: no logic among QF_FP,QF_LIA admits the script; none of them admits anything that is a quantifier
[9]
$ dl-logic --among QF_ALIA,LIA --json --report short arrays.smt2
! arrays.smt2: error[inexpressible]: no logic among QF_ALIA,LIA admits the script; AIDL would, and is not one of them
[9]
$ dl-logic --among QF_LIA --set --report short arrays.smt2 | dl-logic
! arrays.smt2:1:1: error[inexpressible]: no logic among QF_LIA admits the script; none of them admits anything that is a quantifier
[9]
$ echo '(set-logic QF_UF)(declare-const store Bool)' | dl-logic --among QF_AX --report short
! <stdin>: error[inexpressible]: no logic among QF_AX admits the script; none of them admits anything that takes a name of the theory ArraysEx
[9]

# Numerals that were reals are respelt.
$ echo '(set-logic QF_LRA)(declare-const r Real)(assert (< r 1))' | dl-logic --among QF_LIRA --set --report short | dl-print
(set-logic QF_LIRA)
(declare-const r Real)
(assert (< r 1.0))
! <stdin>: warning[no-common-logic]: no logic among QF_LIRA admits the script with its numerals as reals; QF_LIRA reads them as integers; `dl-logic --set | dl-print` spells them to suit the logic
