# Implicit declarations, the variables of a clause, distinct objects, and conjectures as one goal.
@ fof.p
  fof(g1, conjecture, p("a")).
  cnf(c, axiom, p(X) | f(X, Y) != "b").
  fof(n, hypothesis, (p(1) <= p(2/2)) ~| ('$i' <~> 0.5 = '"a"')).
  fof(g2, question, [p(a), q] --> []).
$ dl-print --to smt2 fof.p

# Rank-1 polymorphism, wherever the quantifier stands.
@ tf1.p
  tff(l, type, list: $tType > $tType).
  tff(n, type, nil: !> [A: $tType] : list(A)).
  tff(n, type, nil: !> [B: $tType] : list(B)).
  tff(p, type, p: !> [A: $tType] : (list(A) > $o)).
  tff(a, axiom, (! [A: $tType] : p(A, nil(A))) | ~ ? [A: $tType, L: list(A)] : p(A, L)).
  tff(g, conjecture, ! [A: $tType] : p(A, nil(A))).
$ dl-type tf1.p | sed 's/,"pos".*//'

@ txf.p
  tff(a, type, a: $int).
  tff(b, type, b: $int).
  tff(swap, axiom, $let([a: $int, b: $int], [a := b, b := a], $less(a, b))).
  tff(pair, axiom, $let([x: $int, y: $o], [x, y] := [a, $true], $ite(y, x, -2) = b)).
  tff(function, axiom, $let(f: $int > $int, f(X) := $sum(X, a), $distinct(f(a), f(b), 0))).
$ dl-print --to smt2 txf.p

# A THF problem whose uses are first-order is first-order.
@ th0.p
  thf(f, type, f: $i > $i > $o).
  thf(a, axiom, ! [X: $i] : ((f @ X) @ X)).
$ dl-logic th0.p
@ th1.p
  include('th0.p').
  thf(b, axiom, ! [X: $i] : (!! @ $i @ (f @ X))).
  thf(c, axiom, (f = (=)) & (((&) @ $true) = (~))).
$ dl-print --to smt2 th1.p
$ echo 'thf(a, axiom, (@+ [X: $o] : X) = (@- [X: $o] : X)).' | dl-type --from tptp | sed 's/,"pos".*//'

@ numbers.p
  tff(x, type, x: $real).
  tff(a, axiom, $distinct(x, 1E2, -1.25e-3, +0.5E+1, 001e0)).
  tff(b, axiom, ! [N: $int] : $quotient_t(N, -2) = $remainder_f($sum(N, 1), N)).
$ dl-print --to smt2 numbers.p
