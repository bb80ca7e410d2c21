# The trees, with annotations.
@ a.p
  # SZS output start
  cnf(1, axiom, p(X) | ~ 'q' | 'X y' != "a\"b").   % a comment
  fof('a b', plain-sub(x), ! [X] : /* é */ p(-1/2, 1.5) => q, inference(r, [status(thm)], [1:[bind(X, $fot(a))]]), [x]).
  tcf(c, axiom, ! [X: t] : p(X) | q(X)).
  thf(d, axiom, ^ [F: $i > $o] : F @ (&) @ (~)).
  tff(e, axiom, {$knows(#a, $k == b)} @ (p) & [.] <.> q).
$ dl-parse a.p | sed 's/,"pos".*//'

# Each fault is found where it is, and the next formula is read.
@ bad.p
  fof(a, axiom, p & q | r).
  fof(a, axiom, p => q => r).
  cnf(a, axiom, p & q).
  cnf(a, axiom, ! [X] : p(X)).
  fof(a, axiom, ! [X: $i] : p(X)).
  fof(a, axiom, p(q & r)).
  fof(a, axiom, X).
  tff(a, axiom, f @ x).
  tff(a, type, f: $i * $i > $o).
  fof(A, axiom, p).
  fof(a, axiom, p(1/0)).
  fof(a, axiom, p(007)).
  fof(a, axiom, p('a\b')).
  fof(a, axiom, p('')).
  fof(a, axiom, p('open)).
  fof(a, axiom, 'é' ; q).
  fof(a, axiom, p, unknown, x).
  tf(a, axiom, p).
  fof(a, axiom, (p).
  fof(a, axiom, p) /* open
$ dl-type --keep-going --report short --quiet bad.p
$ printf 'fof(a, axiom, p)' | dl-logic --from tptp
