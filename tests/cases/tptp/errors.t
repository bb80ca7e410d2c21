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
! bad.p:2:17: error[type-mismatch]: argument 1 of `f` has type `$real`, but `$int` is expected; `f` is declared or first used at 1:1
! bad.p:3:15: error[bad-term-arity]: `f` takes 2 arguments, but is given 1; `f` is declared or first used at 1:1
! bad.p:4:14: error[redeclaration]: `f` already has the type `$int > ($i > $o)`; `f` is declared or first used at 1:1
! bad.p:5:33: error[unbound-id]: the variable `X` is not bound; a quantifier reaches no further than the next binary connective, unless parentheses say so; --lenient accepts this with a warning
! bad.p:6:24: error[type-mismatch]: argument 2 of `$less` has type `$rat`, but `$int` is expected
! bad.p:7:21: error[type-mismatch]: argument 1 of `$less` has type `$i`, but `$int`, `$rat` or `$real` is expected; `a` is declared or first used at 2:1
! bad.p:8:15: error[bad-op-arity]: `$sum` takes 2 arguments, but is given 1
! bad.p:9:15: error[unbound-id]: the defined word `$summ` is not declared; did you mean `$sum`?
! bad.p:10:15: error[type-mismatch]: this formula has type `$int`, but `$o` is expected
! bad.p:11:15: error[type-mismatch]: a formula is expected here; a declaration has the role `type`
! bad.p:12:14: error[type-mismatch]: after the role `type`, a name with `:` and its type is expected here
! bad.p:13:14: error[type-mismatch]: a name that starts with a small letter or is between single quotes is expected here
! bad.p:15:14: error[redeclaration]: the type `list` already takes 1 argument; `list` is declared or first used at 14:1
! bad.p:16:19: error[bad-type-arity]: `list` takes 1 type argument, but is given 0; `list` is declared or first used at 14:1
! bad.p:18:26: error[poly-param]: the quantifier of the type variable `A` cannot be moved to the front of its formula; polymorphism is of rank 1, as in TF1 and TH1
! bad.p:19:23: error[poly-param]: the quantifier of the type variable `A` cannot be moved to the front of its formula; polymorphism is of rank 1, as in TF1 and TH1
! bad.p:20:29: error[unbound-id]: a `$let` defines only the symbols that it gives a type, and each once
! bad.p:21:30: error[unbound-id]: this `$let` gives `d` a type and no definition
! bad.p:22:44: error[repeated-variable]: the variable `X` is bound twice here
! bad.p:23:15: error[limit-reached]: this exponent is beyond 10000
! bad.p:24:15: error[unbound-id]: the symbol `undeclared` is not declared
! bad.p:25:27: error[bad-term-arity]: this argument is one too many: it is given to a term of type `$o`
! bad.p:26:15: error[ambiguous-symbol]: nothing tells the type of `=` here
! bad.p:27:21: error[unbound-id]: the type `nowhere` is not declared
[4]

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
! beyond.p:1:8: error[unsupported]: non-classical logics are parsed, but typing does not support them
! beyond.p:2:15: error[unsupported]: non-classical connectives are parsed, but typing does not support them
! beyond.p:3:15: error[unsupported]: non-classical connectives are parsed, but typing does not support them
! beyond.p:4:22: error[unsupported]: types that depend on terms are parsed, but typing does not support them
! beyond.p:5:25: error[unsupported]: types that depend on terms are parsed, but typing does not support them
! beyond.p:6:14: error[unsupported]: subtypes are parsed, but typing does not support them
! beyond.p:7:17: error[unsupported]: union types are parsed, but typing does not support them
! beyond.p:8:13: error[unsupported]: datatypes and codatatypes declared by a subrole are parsed, but typing does not support them
! beyond.p:9:17: error[unsupported]: terms bound by `#` are parsed, but typing does not support them
! beyond.p:10:1: error[unsupported]: the process instructions of `tpi` are parsed, but typing does not support them
[4]

@ warned.p
  fof(a, conjectur, p(X)).
  tff(b, axiom, ! [X: t] : $$system).
$ dl-logic --lenient --report short warned.p
UF
! warned.p:1:8: warning[unknown-role]: the role `conjectur` has no meaning, and is read as `axiom`; did you mean `conjecture`?
! warned.p:1:21: warning[extension]: the variable `X` is not bound; a quantifier reaches no further than the next binary connective, unless parentheses say so
! warned.p:2:21: warning[extension]: the type `t` is not declared, and is taken for a new one
! warned.p:2:26: warning[extension]: the system symbol `$$system` is read as uninterpreted

$ dl-parse warned.p | sed 's/"X"/":nonsense"/' | dl-logic --report short --warn=-all
! warned.p:1:21: error[broken-stream]: the stream is broken: in the field `term` of this `fof`, a term is expected
[3]
$ printf 'tff(p, type, p: $int > $o).\ntff(a, axiom,\n    p(1) & p(1/2)).\n' | dl-logic --from tptp
! error[type-mismatch]: argument 1 of `p` has type `$rat`, but `$int` is expected
!  --> <stdin>:3:14
!   |
! 3 |     p(1) & p(1/2)).
!   |              ^^^
!   |
!   = note: `p` is declared or first used at <stdin>:1:1
[4]

# An existential type is a new sort only if nothing universal is around it.
$ echo 'tff(a, axiom, ? [A: $tType] : p(X)).' | dl-logic --from tptp --lenient --warn=-all --report short
! <stdin>:1:18: error[poly-param]: the quantifier of the type variable `A` cannot be moved to the front of its formula; polymorphism is of rank 1, as in TF1 and TH1
[4]

# A flood of errors stops searching a large signature for what was meant.
$ for i in $(seq 1000); do echo "thf(t, type, name$i: \$o)."; done >many.p; for i in $(seq 300); do echo 'thf(a, axiom, name999x).'; done >>many.p
$ dl-type --quiet --keep-going --report short many.p 2>&1 | sed -n '1p;$p'
many.p:1001:15: error[unbound-id]: the symbol `name999x` is not declared; did you mean `name999`?
many.p:1300:15: error[unbound-id]: the symbol `name999x` is not declared
