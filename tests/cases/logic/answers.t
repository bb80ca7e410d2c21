# The least logic, whatever the script declares.

# No theory, or one
$ printf %s '(set-logic ALL)' | dl-logic --report short
QF_UF
$ printf %s '(set-logic ALL)(assert (forall ((p Bool)) p))' | dl-logic --report short
UF
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)' | dl-logic --report short
QF_IDL
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (< x 0))' | dl-logic --report short
QF_LIA
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const s Real)(assert (< (- r s) 1))' | dl-logic --report short
QF_RDL
$ printf %s '(set-logic ALL)(declare-const v (_ BitVec 8))' | dl-logic --report short
QF_BV
$ printf %s '(set-logic ALL)(assert (= (str.len "a") 1))' | dl-logic --report short
QF_S
$ printf %s '(set-logic ALL)(declare-const f Float32)(assert (fp.lt f (fp #b0 #x7f #b00000000000000000000000)))' | dl-logic --report short
QF_FP
$ printf %s '(set-logic ALL)(declare-sort U 0)(declare-const a (Array U U))' | dl-logic --report short
QF_AX
$ printf %s '(set-logic ALL)(declare-const m (-> Bool Bool))' | dl-logic --report short
HO_QF_UF

# Numerals are reals in a logic without integers, but the numerals given to a string function are not
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const s Real)(assert (< (+ 1 2) r))' | dl-logic --report short
QF_LRA
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const s Real)(assert (< (to_real 1) r))' | dl-logic --report short
QF_LIRA
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const s Real)(assert (and (< r 1) (= (str.at "a" 0) "a")))' | dl-logic --report short
QF_SLIRA

# No least logic: the weakest arithmetic, then the fewest theories
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (= 0 (* 2 (f x))))' | dl-logic --explain
QF_AUFLIA
  A   <stdin>:1:96: this `*` has a coefficient on a term that is not a constant
  UF  <stdin>:1:58: `f` is a free function
  L   <stdin>:1:91: this `=` goes beyond difference logic
  IA  <stdin>:1:16: the sort `Int` needs the theory Ints
  also minimal: QF_UFNIA
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= 0 (* 2 (+ x y))))' | dl-logic --explain
QF_NIA
  N   <stdin>:1:71: this `*` is not linear as the standard defines it
  IA  <stdin>:1:16: the sort `Int` needs the theory Ints

# Lenient linearity
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= (div x 2) (* 2 (+ x y))))' | dl-logic --lenient --report short
QF_LIA
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (= (div x 0) y))' | dl-logic --lenient --report short
QF_NIA

# A logic is no answer if the script declares one of its symbols
$ printf %s '(set-logic QF_UFNIA)(declare-const x Int)(declare-const y Int)(declare-fun select (Int) Int)(assert (= 0 (* 2 (select x))))' | dl-logic --report short
QF_UFNIA

# A theory is not taken for the sorts that it shares with others
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const v (_ BitVec 1))' | dl-logic
QF_BVRDL

# What has been popped still counts
$ printf %s '(set-logic ALL)(push 1)(declare-const v (_ BitVec 8))(pop 1)(declare-const x Int)(declare-const y Int)' | dl-logic --report short
QF_BVIDL

# Parts that exclude each other
$ printf %s '(set-logic QF_UF)(declare-const store Bool)(reset)(set-logic QF_AX)(declare-const a (Array Bool Bool))' | dl-logic --report short
QF_AX
! <stdin>: warning[no-common-logic]: no one logic admits all the parts of this script; QF_AX has every theory that they use; `dl-logic --set` gives each part between `reset`s its own logic

# --set gives each part its own logic, and puts in one that is missing
$ printf %s '(set-logic ALL)(declare-const r Real)(declare-const s Real)(reset)(declare-const x Int)(declare-const y Int)' | dl-logic --lenient --warn -all --set | grep -o '"logic":"[A-Z_]*"'
"logic":"QF_RDL"
"logic":"QF_IDL"

# --check
$ printf %s '(set-logic QF_IDL)(declare-const x Int)(declare-const y Int)' | dl-logic --check --report short
QF_IDL
$ printf %s '(set-logic QF_LIA)(declare-const x Int)(declare-const y Int)' | dl-logic --check --report short
QF_IDL
! <stdin>:1:12: error[logic-not-minimal]: the declared logic QF_LIA is larger than needed; QF_IDL is enough
[8]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)' | dl-logic --check --report short
QF_IDL
! <stdin>:1:12: error[logic-not-minimal]: the declared logic ALL is larger than needed; QF_IDL is enough
[8]
$ printf %s '(set-logic QF_UFNIA)(declare-const x Int)(declare-const y Int)(declare-fun f (Int) Int)(assert (= 0 (* 2 (f x))))' | dl-logic --check --report short
QF_AUFLIA

# --check with a logic that is too small
$ printf %s '(set-logic QF_UF)(declare-const x Int)(declare-const y Int)' | dl-logic --check --lenient --warn -all --report short
QF_IDL
! <stdin>:1:12: error[logic-not-minimal]: the declared logic QF_UF does not admit the script, which needs QF_IDL
[8]

# --json
$ printf %s '(set-logic UFLIA)(declare-const x Int)(declare-const y Int)(assert (forall ((z Int)) (< z (+ x y))))' | dl-logic --json
{"also_minimal":[],"declared":"UFLIA","declared_is_minimal":false,"exact":true,"file":"<stdin>","logic":"LIA","reasons":[{"at":[1,68],"part":"quantifiers","reason":"this `forall` is a quantifier"},{"at":[1,86],"part":"L","reason":"this `<` goes beyond difference logic"},{"at":[1,18],"part":"IA","reason":"the sort `Int` needs the theory Ints"}]}
