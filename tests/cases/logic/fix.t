# Only the name changes, and a file whose logic is minimal is not listed.
@ large.smt2
  ; (set-logic ALL)
  (set-logic   ; why
    |ALL| )
  (declare-fun x ()   Int)(assert (> (* 2 x) 1))
@ small.smt2
  (set-logic QF_LRA)(declare-const n Int)(assert (> (* n n) 1))
@ right.smt2
  (set-logic QF_UF)
@ wrong.smt2
  (set-logic QF_UF)(declare-const n Int)(assert n)
$ gzip small.smt2; dl-logic --report short --fix wrong.smt2 large.smt2 right.smt2 small.smt2.gz
QF_LIA	large.smt2
QF_NIA	small.smt2.gz
! wrong.smt2:1:47: error[type-mismatch]: this formula has sort `Int`, but `Bool` is expected; `n` is declared at 1:18
[4]
$ cat large.smt2 wrong.smt2; gzip -dc small.smt2.gz
; (set-logic ALL)
(set-logic   ; why
  QF_LIA )
(declare-fun x ()   Int)(assert (> (* 2 x) 1))
(set-logic QF_UF)(declare-const n Int)(assert n)
(set-logic QF_NIA)(declare-const n Int)(assert (> (* n n) 1))
$ dl-logic --fix large.smt2 small.smt2.gz

# A missing command comes as early as the version and the options allow. Each part between resets has its own.
@ parts.smt2
  (set-info :smt-lib-version 2.6)
  (set-option :produce-models true) ; first
  (set-info :source |me|)
  (declare-const b (_ BitVec 2))
  (reset)
  (declare-const p Bool)
  (reset)
  (set-logic nonsense)
  (assert (forall ((n Int)) (= n n)))
  (reset)
  (exit)
$ dl-logic --fix --among library < parts.smt2
(set-info :smt-lib-version 2.6)
(set-option :produce-models true) ; first
(set-logic QF_BV)
(set-info :source |me|)
(declare-const b (_ BitVec 2))
(reset)
(set-logic QF_UF)
(declare-const p Bool)
(reset)
(set-logic LIA)
(assert (forall ((n Int)) (= n n)))
(reset)
(exit)
$ dl-logic --fix --quiet parts.smt2; dl-logic --check --quiet parts.smt2

# Numerals that must be reals stay so. A logic under which the text has an error is not set.
$ echo '(set-logic QF_LRA)(declare-fun f (Real) Real)(assert (= (f 1) (ite true 1 2)))' | dl-logic --fix
(set-logic QF_UFLRA)(declare-fun f (Real) Real)(assert (= (f 1) (ite true 1 2)))
$ echo '(set-logic QF_UFLRA)(declare-fun f (Real) Real)(assert (= (f 1) 2))' > real.smt2; dl-logic --report short --fix --among ALL real.smt2; cat real.smt2
(set-logic QF_UFLRA)(declare-fun f (Real) Real)(assert (= (f 1) 2))
! real.smt2: error[inexpressible]: with ALL as its logic, the script has an error: argument 1 of `f` has sort `Int`, but `Real` is expected; `dl-logic --set | dl-print` writes the script anew to suit its logic

# Other refusals.
$ echo '(set-logic QF_UF)(declare-const select Bool)(assert select)' > name.smt2; dl-logic --report short --fix --among QF_AX name.smt2; cat name.smt2
(set-logic QF_UF)(declare-const select Bool)(assert select)
! name.smt2: error[inexpressible]: no logic among QF_AX admits the script; none of them admits anything that takes a name of the theory ArraysEx
$ echo '(assert 1)' | dl-logic --report short --fix
|
(error "dl-logic failed: this text is incomplete"
! <stdin>:1:9: error[type-mismatch]: this formula has sort `Int`, but `Bool` is expected
[4]
$ echo 'fof(a, axiom, p).' > p.p; dl-logic --report short --fix p.p
! p.p: error[usage]: this is tptp, not SMT-LIB
[1]
$ dl-logic --report short --fix --check right.smt2
! error[usage]: --fix edits files, so it does not go with --explain, --json, --check or --set; see `dl-logic --help`
[1]
