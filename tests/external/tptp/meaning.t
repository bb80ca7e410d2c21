# A conjecture that holds gives `unsat`, and one that does not `sat`.
@ prove
  dl-print --from tptp --to smt2 | sed 's/^(set-logic .*/(set-logic ALL)/' | z3 -T:20 -in
$ echo 'fof(g, conjecture, "a" != "b" & 1 != 2 & f(1) = f(2/2)).' | sh prove
unsat
$ echo 'fof(g, conjecture, "a" != a).' | sh prove
sat
$ echo 'cnf(a, axiom, p(X)). cnf(g, negated_conjecture, ~ p(a)).' | sh prove
unsat
$ echo 'fof(a, axiom, p). fof(g, conjecture, p). fof(h, conjecture, q).' | sh prove
sat
$ echo 'tff(g, conjecture, $quotient_t(1, 0) = $quotient_f(1, 0)).' | sh prove
sat
$ echo 'tff(g, conjecture, $quotient_t(1, 0) = $quotient_t($sum(0, 1), 0)).' | sh prove
unsat

# E's derivation is read, and refutes the problem again.
@ socrates.p
  fof(men, axiom, ! [X] : (man(X) => mortal(X))).
  fof(socrates, axiom, man(socrates)).
  fof(goal, conjecture, mortal(socrates)).
$ eprover --auto -s --proof-object socrates.p | sh prove
unsat

$ dl-parse socrates.p | jq -cS 'select(.role != "conjecture")' | sh prove
sat

# A local function sees the variables around its definition, and not those around its call.
@ scope.p
  tff(c, conjecture, ! [X: $int] : $let(f: $int > $int, f(N) := $sum(N, X), ? [X: $int] : (f(X) = 0))).
$ dl-print --to smt2.6 scope.p | z3 -in
unsat
$ sed 's/f(X) = 0/f(0) = X \& f(1) = X/' scope.p | dl-print --from tptp --to smt2.6 | z3 -in
sat
