# z3 proves that the standard terms which replace its functions mean the same.
@ prove
  for m in 1 3 5; do
    echo "(set-logic QF_BV)(declare-const x (_ BitVec $m))(declare-const y (_ BitVec $m))(define-fun ours () Bool $1)" |
      dl-print --from smt2 --lenient --warn -all | grep -v 'set-logic\|(exit)' >p.smt2
    grep -c "$2" p.smt2
    echo "(assert (distinct ours $1))(check-sat)" | cat p.smt2 - | z3 -in
  done | xargs
$ for f in bvsmul_noovfl bvsmul_noudfl bvumul_noovfl; do sh prove "($f x y)" $f; done
0 unsat 0 unsat 0 unsat
0 unsat 0 unsat 0 unsat
0 unsat 0 unsat 0 unsat
