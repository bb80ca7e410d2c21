@ steps.smt2
  (set-info :source |steps|)
  (set-logic QF_UF)
  (declare-const p Bool)
  (push 2)
  (declare-const q Bool)
  (assert (and q (not q)))
  (set-info :status unsat)
  (check-sat)
  (get-unsat-core)
  (pop 1)
  (assert p)
  (check-sat-assuming ((not p)))
  (pop 1)
  (check-sat)

$ dl-print --query 1 steps.smt2
(set-info :source steps)
(set-logic QF_UF)
(declare-const p Bool)
(declare-const q Bool)
(assert (and q (not q)))
(set-info :status unsat)
(check-sat)
(exit)
$ dl-print --query=2 steps.smt2
(set-info :source steps)
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
(check-sat-assuming ((not p)))
(exit)
$ dl-print --query 4 steps.smt2 --report short
(error "dl-print failed: this problem is incomplete"
! steps.smt2: error[usage]: --query 4 is beyond the script, which has 3 queries
[1]
$ dl-print --split parts steps.smt2 && ls -A parts && cat parts/query-3.smt2
query-1.smt2
query-2.smt2
query-3.smt2
(set-info :source steps)
(set-logic QF_UF)
(declare-const p Bool)
(check-sat)
(exit)
$ dl-print --query 2 steps.smt2 | cmp - parts/query-2.smt2
$ echo '(set-logic QF_UF)' | dl-print --split none --report short
! <stdin>: error[usage]: --split has nothing to write: the script has no query
[1]

# A query gets the logic that it needs, whatever was popped.
$ echo '(push 1)(declare-const x Real)(pop 1)(declare-const v (_ BitVec 1))(check-sat)' | dl-print --lenient --warn=-all --query 1
(set-logic QF_BV)
(declare-const v (_ BitVec 1))
(check-sat)
(exit)

# Global declarations outlive their level.
@ global.smt2
  (set-option :global-declarations true)
  (set-logic QF_UF)
  (push 1) (declare-const p Bool) (assert p) (pop 1)
  (assert (not p)) (check-sat)
  (assert (! p :named q)) (check-sat)
$ dl-print --query 1 global.smt2
(set-option :global-declarations true)
(set-logic QF_UF)
(declare-const p Bool)
(assert (not p))
(check-sat)
(exit)
$ dl-print --query 2 global.smt2 --report short
(set-option :global-declarations true)
(set-logic QF_UF)
(declare-const p Bool)
(define-fun q () Bool p)
(assert (not p))
(assert q)
(check-sat)
(exit)

# The files can be named after their source. Sources of one name share its numbers.
$ mkdir -p one two; echo '(set-logic QF_UF)(check-sat)(check-sat)' | tee one/a.b.smt2 two/c.smt2 | gzip > two/a.b.smt2.gz
$ dl-print --split named --source-names one/a.b.smt2 two/* - < two/c.smt2; ls named
a.b-0001.smt2
a.b-0002.smt2
a.b-0003.smt2
a.b-0004.smt2
c-0001.smt2
c-0002.smt2
stdin-0001.smt2
stdin-0002.smt2
$ dl-print --split padded --digits 2 --to tptp two/c.smt2; ls padded
query-01.p
query-02.p
$ dl-print --report short --split named --source-names two/c.smt2 named/c-0002.smt2
! error[usage]: --split could write over the input `named/c-0002.smt2`; name another folder
[1]
$ dl-print --report short --quiet --digits 2 two/c.smt2
! error[usage]: --source-names and --digits go only with --split; see `dl-print --help`
[1]
