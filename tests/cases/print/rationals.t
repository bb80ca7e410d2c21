# `$rat` is written as Real only where that keeps the answer.
@ say
  printf 'tff(q, type, q: $rat). tff(f, type, f: $int > $rat).\n' | head -c "${2:-23}" >p.p
  printf '\ntff(a, axiom, %s).\n' "$1" >>p.p
  dl-print --report short p.p >p.smt2 && dl-type --quiet p.smt2 && grep 'logic\|assert' p.smt2

$ sh say '$less($product(2/3, q), $sum(-1/2, $to_rat(3)))'
$ sh say '! [X: $rat] : ? [Y: $rat] : ($less(X, Y) & $lesseq($to_rat($to_int(Y)), q))'
$ sh say '$less($to_real(q), 0.5)'
$ sh say '$less(f(1), q)' 99

# Each of these could tell the rationals from the reals.
$ sh say '$product(q, q) = 2/1'
$ sh say '$product($to_real(q), $to_real(q)) = 2.0'
$ sh say '! [X: $real] : $is_rat(X)'
$ sh say '! [X: $real] : X != $to_real(q)'
$ sh say '! [N: $int] : $less(f(N), q)' 99
$ echo 'tff(p, type, p: $rat > $o). tff(a, axiom, ! [X: $rat] : p(X)).' | dl-print --from tptp --report short >/dev/null
$ echo 'tff(l, type, l: $tType > $tType). tff(c, type, c: l($rat)).' | dl-print --from tptp --report short >/dev/null
