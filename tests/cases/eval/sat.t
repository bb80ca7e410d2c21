# A SAT solver's lines give the constants v1, v2 and so on.
@ p.cnf
  p cnf 3 2
  1 -2 0
  2 3 0
@ p.icnf
  p inccnf
  1 2 0
  a -1 0
  a -1 -2 0
$ printf 'c banner\ns SATISFIABLE\nv 1 2\nv -3 0\nc done\n' | dl-eval --model - p.cnf
valid
$ printf 's SATISFIABLE\r\nv -1 2 -3 0\r\n' | dl-eval --report short --model - p.cnf
invalid
! p.cnf:2:1: error[bad-model]: the model makes this assertion false; `v1` is false at 2:1; `v2` is true at 2:1; here `v1` is `false`, `v2` is `true`
[6]
$ printf 's SATISFIABLE\nv 1 0\n' | dl-eval --report short --model - p.cnf
unknown
! p.cnf:3:1: warning[undecided]: this assertion cannot be decided: the model does not define `v2`; --complete gives it a default value, which may turn a right model invalid
[10]
$ printf 's SATISFIABLE\nv 1 2 -1 0\n' | dl-eval --report short --model - p.cnf
! <stdin>:2:7: error[redeclaration]: `v1` is defined twice in the model; it is first defined at 2:3
[4]
$ printf 's SATISFIABLE\nv 1 2\n' | dl-eval --report short --model - p.cnf
valid
$ printf 's SATISFIABLE\nv 1 x 0\n' | dl-eval --report short --model - p.cnf
! <stdin>:2:5: error[parsing-error]: while reading a SAT solver's answer, found `x` but expected a literal or 0
[3]
$ printf 's SATISFIABLE\nv -1 2 0\ns UNSATISFIABLE\n' | dl-eval --model - p.icnf
valid
skipped
$ printf 's SATISFIABLE\nv 1 2 0\ns UNSATISFIABLE\n' | dl-eval --report short --model - p.icnf
invalid
skipped
! p.icnf:3:1: error[bad-model]: the model makes this assumption false; `v1` is true at 3:1; here `v1` is `true`
[6]

# MiniSat's result file, and CaDiCaL's comment.
$ printf 'SAT\n1 2 -3 0\n' | dl-eval --model - p.cnf
valid
$ printf 'UNSAT\nINDET\nc UNKNOWN\nc UNKNOWN\ns UNKNOWN\nSAT\n1 2 0\n' | dl-eval --model - p.cnf p.cnf p.cnf p.cnf p.cnf | paste -s
skipped	skipped	skipped	skipped	valid

# Only a line that has ended may do without its 0.
$ printf 's SATISFIABLE\nv 1 2' | dl-eval --report short --model - p.cnf
! <stdin>:2:1: error[parsing-error]: these values do not end with 0
[3]

# One answer for an iCNF file belongs to the first cube that it satisfies.
$ printf 'p inccnf\n1 2 0\na -1 -2 0\na 1 0\na 2 0\n' >cubes.icnf
$ printf 's SATISFIABLE\nv 1 2 0\n' >one; dl-eval --model one cubes.icnf | paste -s
skipped	valid	skipped
$ printf 's SATISFIABLE\nv -1 2 0\n' | dl-eval --model - cubes.icnf | paste -s
skipped	skipped	valid
$ printf 's SATISFIABLE\nv -1 -2 0\n' | dl-eval --model - cubes.icnf 2>/dev/null | paste -s
invalid	skipped	skipped
$ dl-eval --model one p.icnf 2>/dev/null | paste -s
skipped	invalid
