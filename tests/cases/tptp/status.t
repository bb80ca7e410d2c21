# The header's status is the `:status` of the query, in which a conjecture is negated.
@ p.p
  %------------------
  % File     : PUZ000+1
  % English  : Status : Satisfiable
  %
  % Status   : Theorem
  %------------------
  fof(a, axiom, p).
  fof(goal, conjecture, p).
$ dl-print p.p
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
(set-info :status unsat)
(assert (not p))
(check-sat)
(exit)
$ dl-parse p.p | dl-type | sed -n 1p
{"stmt":"begin","version":1,"stage":"typed","lang":"tptp","file":"p.p","mode":"strict","status":"Theorem"}
$ dl-parse <p.p | dl-type | dl-print | grep status
(set-info :status unsat)
$ dl-print --to fof p.p
% Status   : Theorem
fof(a, axiom, p).
fof(goal, conjecture, p).
@ table.sh
  for status in Theorem CounterSatisfiable Unsatisfiable Satisfiable ContradictoryAxioms Open; do
    for role in conjecture axiom; do
      printf '%% Status : %s\r\nfof(a, %s, p).' $status $role | dl-print | sed -n "s/(set-info :status/$status $role/p"
    done
  done | tr -d ')'
$ sh table.sh
Theorem conjecture unsat
Theorem axiom unknown
CounterSatisfiable conjecture sat
CounterSatisfiable axiom unknown
Unsatisfiable conjecture unknown
Unsatisfiable axiom unsat
Satisfiable conjecture unknown
Satisfiable axiom sat
ContradictoryAxioms conjecture unsat
ContradictoryAxioms axiom unsat
Open conjecture unknown
Open axiom unknown
# Only the header of the problem itself counts.
$ printf 'fof(a, axiom, p).\n%% Status : Satisfiable\n' | dl-print | grep -c status
0
[1]
$ echo "include('p.p')." | dl-print | grep -c status
0
[1]
# A translation that may lose a proof, or a model, promises nothing.
$ printf '%% Status : Unsatisfiable\ntff(a, axiom, ![A: $tType, X: A]: X != X).' | dl-print --warn=-all | grep status
(set-info :status unknown)
$ printf '%% Status : Satisfiable\nthf(a, axiom, ?[F: $i > $i]: F = F).' | dl-print | grep status
(set-info :status unknown)
# A stream may deny the status. One that does not mention it has that of its file.
$ dl-type p.p | sed 's/"Theorem"/null/' | dl-print | grep -c status
0
[1]
$ dl-type p.p | sed 's/,"status":"Theorem"//' | dl-print | grep status
(set-info :status unsat)
$ dl-type p.p | sed 's/"Theorem"/1/' | dl-print --quiet
! error[broken-stream]: the stream is broken at record 1: the `status` is neither a word nor null
!  --> <stdin>
[3]
