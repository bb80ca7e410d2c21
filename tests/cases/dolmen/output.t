@ p.smt2
  (set-logic ALL)
  (declare-const x Int)
  (assert (< x 0))
  (check-sat)
@ prelude.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
@ uses.smt2
  (assert p)
  (check-sat)
$ dl-dolmen --report-style=regular --output=smt2.6 p.smt2
(set-info :smt-lib-version 2.6)
(set-logic QF_LIA)
(declare-const x Int)
(assert (< x 0))
(check-sat)
! p.smt2:1:12: warning[logic-not-minimal]: the declared logic ALL is larger than needed; QF_LIA is enough
$ dl-dolmen --compute-logic=true --warn=-non-minimal-logic p.smt2
QF_LIA
$ dl-dolmen --compute-logic --report-style=minimal p.smt2 out.smt2; grep set-logic out.smt2
(set-logic QF_LIA)
! W:non-minimal-logic

# A logic that is not minimal can be made to fail, and one that is missing cannot.
$ dl-dolmen --compute-logic --warn=@all --report-style=minimal p.smt2
QF_LIA
! F:non-minimal-logic
[8]
$ dl-dolmen --warn=@non-minimal-logic --report-style=minimal p.smt2 never.smt2
! F:non-minimal-logic
[8]
$ dl-dolmen --compute-logic --warn=@all out.smt2
QF_LIA
$ echo 'fof(a, axiom, p).' | dl-dolmen --compute-logic --warn=@all
QF_UF

# An output file appears whole or not at all.
$ cp out.smt2 before; echo '(set-logic ALL)(assert q)' | dl-dolmen --compute-logic=true --report-style=minimal - out.smt2
! E:unbound-id
[4]
$ sleep 2 | dl-dolmen --time=0.1 - out.smt2
! error[timeout]: the time limit of 0.1 s is reached
[2]
$ cmp before out.smt2; ls -A
before
out.smt2
p.smt2
prelude.smt2
uses.smt2
$ dl-dolmen --report-style=minimal p.smt2 out.cnf
! E:inexpressible
[9]
$ dl-dolmen p.smt2 out.txt
! error[usage]: the name of the output file tells no language; say which with --output
!  = help: see `dl-dolmen --help`
[124]

# Preludes come first, and their errors name them.
$ dl-dolmen -p prelude.smt2 -o smt2 uses.smt2
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
(check-sat)
$ echo '(assert r)' > bad.smt2; dl-dolmen -p prelude.smt2 --prelude bad.smt2 uses.smt2
! error[unbound-id]: the symbol `r` is not declared
!  --> bad.smt2:1:9
!   |
! 1 | (assert r)
!   |         ^
[4]
$ dl-dolmen -p prelude.smt2 --report-style=regular bad.smt2
! bad.smt2:1:9: error[unbound-id]: the symbol `r` is not declared
[4]
$ echo 'sat ((define-fun p () Bool false))' | dl-dolmen -p prelude.smt2 --check-model=true --report-style=minimal uses.smt2
! E:bad-model
[6]
$ dl-dolmen -p prelude.ae uses.smt2
! error[usage]: the prelude `prelude.ae` is not in the language of the problem
!  = help: see `dl-dolmen --help`
[124]
