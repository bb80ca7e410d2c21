# `vN` is the variable N, and any other constant takes a free number.
@ clauses.smt2
  (set-logic QF_UF)
  (declare-const v1 Bool) (declare-const v3 Bool) (declare-const |the rest| Bool)
  (assert (or v3 (not v1)))
  (assert (and (=> v1 v3 |the rest|) (not (or v3 (not (not v1))))))
  (assert (or v1 true))
  (push 1) (assert false) (check-sat) (pop 1)
  (check-sat-assuming ((not v3)))
$ dl-print --to dimacs --query 1 clauses.smt2
c 2 the rest
p cnf 3 5
3 -1 0
-1 -3 2 0
-3 0
-1 0
0
$ dl-print --to dimacs --split parts clauses.smt2 && tail -n 2 parts/query-2.cnf
-1 0
-3 0
$ dl-print --to dimacs --report short clauses.smt2
p error: dl-print failed: this problem is incomplete
! clauses.smt2:7:1: error[several-queries]: this is a second query, and DIMACS has room for one; --query N writes the Nth, and --split DIR a file for each
[1]

$ echo '(set-logic QF_UF)(declare-const p Bool)(assert (or p (and p p)))' | dl-print --to dimacs --report short
p error: dl-print failed: this problem is incomplete
! <stdin>:1:54: error[inexpressible]: DIMACS has only clauses of Boolean constants, and this `and` is no literal
[9]
$ echo '(set-logic QF_UF)(define-fun p () Bool false)(assert p)' | dl-print --to dimacs --report short
p error: dl-print failed: this problem is incomplete
! <stdin>:1:54: error[inexpressible]: DIMACS has only clauses of Boolean constants, and this use of `p` is no literal
[9]

# Clausal input is written back.
@ p.cnf
  c a comment
  p cnf 4 3
  1 -3
  0 2 0
  -1 -2 3 0
$ dl-print --to dimacs p.cnf
p cnf 3 3
1 -3 0
2 0
-1 -2 3 0
$ dl-print p.cnf
(set-logic QF_UF)
(declare-const v1 Bool)
(declare-const v3 Bool)
(assert (or v1 (not v3)))
(declare-const v2 Bool)
(assert v2)
(assert (or (not v1) (not v2) v3))
(check-sat)
(exit)
@ p.icnf
  p inccnf
  1 2 0
  a -1 0
  -2 0
  a -1 2 0
$ dl-print --to dimacs p.icnf
p inccnf
1 2 0
a -1 0
-2 0
a -1 2 0
$ dl-print --to dimacs --query 1 p.icnf
p cnf 2 2
1 2 0
-1 0
$ dl-print --to dimacs --report short p.cnf p.cnf | tail -n 1
p error: dl-print failed: this problem is incomplete
! p.cnf: error[several-queries]: this is a second problem, and DIMACS has room for one; --split DIR writes a file for each
