# Clauses across lines and within one, comments anywhere, the empty clause and SATLIB's ending.
@ a.cnf
  c first
  p cnf 3 4
  1 -2
  c within a clause
    03 0 -1 0 c after one
  0
  2 3 0
  %
  0
$ dl-parse a.cnf
$ dl-print --to smt2 a.cnf
$ dl-type a.cnf > typed; dl-parse a.cnf | dl-type | cmp - typed && dl-type typed | cmp - typed
$ tr '\n' '\r' < a.cnf | dl-logic --from dimacs

# The header decides the format.
@ b.cnf
  p inccnf
  1 2 0
  a -1 0
  a 0
  a -3 -2 0
$ dl-print --to smt2 b.cnf

# A variable that does not occur costs nothing.
$ printf 'p cnf 2000000000 1\n-2000000000 0' | dl-print --from dimacs --to smt2

# A header that disagrees.
$ printf 'p cnf 2 3\n1 5 0\n' | dl-logic --from dimacs --report short

# Faults.
$ printf '' | dl-parse --from dimacs --report short >/dev/null
$ printf '1 0\n' | dl-logic --from dimacs --report short
$ printf 'p wcnf 1 1\n' | dl-logic --from dimacs --report short
$ printf 'p cnf 1\n1 0\n' | dl-logic --from dimacs --report short
$ printf 'p cnf 1 1 9\n1 0\n' | dl-logic --from dimacs --report short
$ printf 'p cnf 2 1\n1 2' | dl-logic --from dimacs --report short
$ printf 'p cnf 2 1\na 1 0\n' | dl-logic --from dimacs --report short
$ printf 'p cnf 2 1\n1 0\n%%\n0\n2 0\n' | dl-logic --from dimacs --report short
$ printf 'p cnf 2 3\n1 -0\n1.5 0\n2 0\n' | dl-logic --from dimacs --report short --keep-going
$ printf 'p cnf 2 1\n99999999999999999999 0\n' | dl-logic --from dimacs --report short
$ dl-parse a.cnf | sed 's/"-2"/"x"/' | dl-logic --report short
