@ bad.p
  tff(f, type, f: ($int * $i) > $o).
  tff(a, axiom, f(1.5, a)).
  tff(a, axiom, f(1)).
  tff(f, type, f: $o).
  tff(a, axiom, ! [X] : p(X) => p(X)).
  tff(a, axiom, $less(1, 1/2)).
  tff(a, axiom, $less(a, a)).
  tff(a, axiom, $sum(1) = 1).
  tff(a, axiom, $summ(1, 1) = 1).
  tff(a, axiom, $sum(1, 1)).
  tff(a, axiom, g: $i).
  tff(a, type, p & q).
  tff(a, type, $int: $tType).
  tff(l, type, list: $tType > $tType).
  tff(l, type, list: $tType).
  tff(n, type, nil: list).
  tff(a, axiom, nil = nil).
  tff(a, axiom, ? [X] : ! [A: $tType, Y: A] : $true).
  tff(a, conjecture, ? [A: $tType] : $true).
  tff(a, axiom, $let(c: $int, d := 1, $true)).
  tff(a, axiom, $let([c: $int, d: $int], c := 1, $true)).
  tff(a, axiom, $let(h: ($i * $i) > $i, h(X, X) := X, $true)).
  tff(a, axiom, 1e99999 = 1.0).
  thf(a, axiom, undeclared).
  thf(a, axiom, f @ 1 @ a @ a).
  thf(a, axiom, (=) = (=)).
  thf(a, axiom, ! [X: nowhere] : $true).
$ dl-type --quiet --keep-going --report short bad.p

# All of these parse.
@ beyond.p
  tff(a, logic, $modal == [$modalities == $modal_system_S5]).
  tff(a, axiom, {$box} @ (p)).
  thf(a, axiom, [.] $true).
  thf(v, type, vector: $int > $tType).
  thf(z, type, zeros: !> [N: $int] : $i).
  thf(s, type, a << b).
  thf(u, type, u: $i + $o).
  tff(d, type-datatype, nat: $tType).
  tff(a, axiom, p(# [X] : q(X))).
  tpi(a, input, p).
$ dl-parse beyond.p | dl-type --quiet --keep-going --report short

@ warned.p
  fof(a, conjectur, p(X)).
  tff(b, axiom, ! [X: t] : $$system).
$ dl-logic --lenient --report short warned.p

$ dl-parse warned.p | sed 's/"X"/":nonsense"/' | dl-logic --report short --warn=-all
$ printf 'tff(p, type, p: $int > $o).\ntff(a, axiom,\n    p(1) & p(1/2)).\n' | dl-logic --from tptp
