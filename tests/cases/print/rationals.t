# `$rat` is written as Real only where that keeps the answer.
@ say
  printf 'tff(q, type, q: $rat). tff(f, type, f: $int > $rat).\n' | head -c "${2:-23}" >p.p
  printf '\ntff(a, axiom, %s).\n' "$1" >>p.p
  dl-print --report short p.p >p.smt2 && dl-type --quiet p.smt2 && grep 'logic\|assert' p.smt2

$ sh say '$less($product(2/3, q), $sum(-1/2, $to_rat(3)))'
(set-logic QF_LRA)
(assert (< (* (/ 2 3) q) (+ (- (/ 1 2)) 3)))
$ sh say '! [X: $rat] : ? [Y: $rat] : ($less(X, Y) & $lesseq($to_rat($to_int(Y)), q))'
(set-logic AUFLIRA)
(assert (forall ((X Real)) (exists ((Y Real)) (and (< X Y) (<= (to_int Y) q)))))
$ sh say '$less($to_real(q), 0.5)'
(set-logic QF_LRA)
(assert (< q 0.5))
$ sh say '$less(f(1), q)' 99
(set-logic QF_AUFLIRA)
(assert (< (f 1) q))

# Each of these could tell the rationals from the reals.
$ sh say '$product(q, q) = 2/1'
! p.p:2:15: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it in a product or quotient that is not linear
[9]
$ sh say '$product($to_real(q), $to_real(q)) = 2.0'
! p.p:2:15: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it when it is converted to `$real` among quantifiers or products
[9]
$ sh say '! [X: $real] : $is_rat(X)'
! p.p:2:30: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it where it matters whether a real is rational
[9]
$ sh say '! [X: $real] : X != $to_real(q)'
! p.p:2:15: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it when it is converted to `$real` among quantifiers or products
[9]
$ sh say '! [N: $int] : $less(f(N), q)' 99
! p.p:3:15: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it when there are both quantifiers and a function into `$rat`
[9]
$ echo 'tff(p, type, p: $rat > $o). tff(a, axiom, ! [X: $rat] : p(X)).' | dl-print --from tptp --report short >/dev/null
! <stdin>:1:43: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it when there are both a quantifier over `$rat` and a function of `$rat`
[9]
$ echo 'tff(l, type, l: $tType > $tType). tff(c, type, c: l($rat)).' | dl-print --from tptp --report short >/dev/null
! <stdin>:1:35: error[inexpressible]: SMT-LIB has no `$rat`, and `Real` cannot stand for it as an argument of another sort or of a polymorphic symbol
[9]
