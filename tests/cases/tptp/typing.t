# Implicit declarations, the variables of a clause, distinct objects, and conjectures as one goal.
@ fof.p
  fof(g1, conjecture, p("a")).
  cnf(c, axiom, p(X) | f(X, Y) != "b").
  fof(n, hypothesis, (p(1) <= p(2/2)) ~| ('$i' <~> 0.5 = '"a"')).
  fof(g2, question, [p(a), q] --> []).
$ dl-print --to smt2 fof.p
(set-logic UF)
(declare-sort $i 0)
(declare-fun p ($i) Bool)
(declare-const |"a"| $i)
(declare-fun f ($i $i) $i)
(declare-const |"b"| $i)
(assert (forall ((X $i) (Y $i)) (or (p X) (not (= (f X Y) |"b"|)))))
(declare-const $1 $i)
(declare-const |'$i'| Bool)
(declare-const $1/2 $i)
(declare-const |'"a"'| $i)
(assert (not (or (=> (p $1) (p $1)) (xor |'$i'| (= $1/2 |'"a"'|)))))
(declare-const a $i)
(declare-const q Bool)
(assert (distinct |"a"| |"b"| $1 $1/2))
(assert (not (and (p |"a"|) (=> (and (p a) q) false))))
(check-sat)
(exit)

# Rank-1 polymorphism, wherever the quantifier stands.
@ tf1.p
  tff(l, type, list: $tType > $tType).
  tff(n, type, nil: !> [A: $tType] : list(A)).
  tff(n, type, nil: !> [B: $tType] : list(B)).
  tff(p, type, p: !> [A: $tType] : (list(A) > $o)).
  tff(a, axiom, (! [A: $tType] : p(A, nil(A))) | ~ ? [A: $tType, L: list(A)] : p(A, L)).
  tff(g, conjecture, ! [A: $tType] : p(A, nil(A))).
$ dl-type tf1.p | sed 's/,"pos".*//'
{"stmt":"begin","version":1,"stage":"typed","lang":"tptp","file":"tf1.p","mode":"strict","status":null}
{"stmt":"declare-sort","at":[1,1],"name":"list","arity":"1"
{"stmt":"declare-const","at":[2,1],"name":"nil","params":["'A"],"sort":[["list",1],"'A"]
{"stmt":"declare-fun","at":[4,1],"name":"p","params":["'A"],"args":[["list",1],"'A"],"sort":["Bool"]
{"stmt":"assert","at":[5,1],"name":"a","params":["'A","'A!1"],"term":[["or",2],["p",1],{"with":2},"'A","nil",["not",1],{"exists":2},{"var":"L"},["list",1],"'A!1",["p",1],0]
{"stmt":"declare-sort","at":[6,1],"name":"$_A_1","arity":"0"
{"stmt":"goal","at":[6,1],"name":"g","term":[["p",1],{"with":2},"$_A_1","nil"]
{"stmt":"end"}

@ txf.p
  tff(a, type, a: $int).
  tff(b, type, b: $int).
  tff(swap, axiom, $let([a: $int, b: $int], [a := b, b := a], $less(a, b))).
  tff(pair, axiom, $let([x: $int, y: $o], [x, y] := [a, $true], $ite(y, x, -2) = b)).
  tff(function, axiom, $let(f: $int > $int, f(X) := $sum(X, a), $distinct(f(a), f(b), 0))).
$ dl-print --to smt2 txf.p
(set-logic ALL)
(declare-const a Int)
(declare-const b Int)
(assert (let ((a b) (b a)) (< a b)))
(declare-datatype $tuple2 (par (T1 T2) (($tuple2 ($tuple2_1 T1) ($tuple2_2 T2)))))
(assert (let ((T!11 ($tuple2 a true))) (let ((x ($tuple2_1 T!11)) (y ($tuple2_2 T!11))) (= (ite y x (- 2)) b))))
(define-fun $_f_5 ((X Int)) Int (+ X a))
(assert (distinct ($_f_5 a) ($_f_5 b) 0))
(check-sat)
(exit)

# A THF problem whose uses are first-order is first-order.
@ th0.p
  thf(f, type, f: $i > $i > $o).
  thf(a, axiom, ! [X: $i] : ((f @ X) @ X)).
$ dl-logic th0.p
UF
@ th1.p
  include('th0.p').
  thf(b, axiom, ! [X: $i] : (!! @ $i @ (f @ X))).
  thf(c, axiom, (f = (=)) & (((&) @ $true) = (~))).
$ dl-print --to smt2 th1.p
(set-logic ALL)
(declare-sort $i 0)
(declare-fun f ($i $i) Bool)
(assert (forall ((X $i)) (f X X)))
(assert (forall ((X $i)) (forall ((X!0 $i)) (@ (lambda ((X!2 $i)) (f X X!2)) X!0))))
(assert (and (= (lambda ((X!1 $i) (X!2 $i)) (f X!1 X!2)) (lambda ((X!1 $i) (X!2 $i)) (= X!1 X!2))) (= (lambda ((X!2 Bool)) (and true X!2)) (lambda ((X!1 Bool)) (not X!1)))))
(check-sat)
(exit)
$ echo 'thf(a, axiom, (@+ [X: $o] : X) = (@- [X: $o] : X)).' | dl-type --from tptp | sed 's/,"pos".*//'
{"stmt":"begin","version":1,"stage":"typed","lang":"tptp","file":"<stdin>","mode":"strict","status":null}
{"stmt":"declare-fun","at":[1,1],"name":"$choice","params":["'T"],"args":[["->",2],"'T","Bool"],"sort":["'T"]
{"stmt":"assert","at":[1,1],"params":["'T"],"term":[{"forall":3},{"var":"P"},["->",2],"'T","Bool",{"var":"X"},"'T",["=>",2],["@",2],0,1,["@",2],0,["$choice",1],0]
{"stmt":"declare-fun","at":[1,1],"name":"$description","params":["'T"],"args":[["->",2],"'T","Bool"],"sort":["'T"]
{"stmt":"assert","at":[1,1],"params":["'T"],"term":[{"forall":3},{"var":"P"},["->",2],"'T","Bool",{"var":"X"},"'T",["=>",2],{"forall":2},{"var":"Y"},"'T",["=",2],["@",2],0,2,["=",2],2,1,["=",2],["$description",1],0,1]
{"stmt":"assert","at":[1,1],"name":"a","term":[["=",2],["$choice",1],{"lambda":2},{"var":"X"},"Bool",0,["$description",1],{"lambda":2},{"var":"X"},"Bool",1]
{"stmt":"check-sat","at":[1,1]
{"stmt":"end"}

@ numbers.p
  tff(x, type, x: $real).
  tff(a, axiom, $distinct(x, 1E2, -1.25e-3, +0.5E+1, 001e0)).
  tff(b, axiom, ! [N: $int] : $quotient_t(N, -2) = $remainder_f($sum(N, 1), N)).
$ dl-print --to smt2 numbers.p
(set-logic UFNIRA)
(declare-const x Real)
(assert (distinct x 100.0 (- 0.00125) 5.0 1.0))
(declare-fun $remainder_f_int_by_zero (Int) Int)
(assert (forall ((N Int)) (= (ite (>= N 0) (div N (- 2)) (- (div (- N) (- 2)))) (let ((N!1 (+ N 1))) (ite (= N 0) ($remainder_f_int_by_zero N!1) (ite (> N 0) (mod N!1 N) (- (mod (- N!1) N))))))))
(check-sat)
(exit)

# In CNF and FOF each number of arguments makes a symbol of its own. Only what they have made is so in TFF.
@ arities.p
  fof(a, axiom, p(f(f)) & p).
  cnf(b, axiom, p(f(X, X), '$f.2') | ~ p).
  tff(c, axiom, p(f(f, f))).
$ dl-print arities.p
(set-logic UF)
(declare-sort $i 0)
(declare-fun p ($i) Bool)
(declare-fun f ($i) $i)
(declare-const $f.0 $i)
(declare-const $p.0 Bool)
(assert (and (p (f $f.0)) $p.0))
(declare-fun $p.2 ($i $i) Bool)
(declare-fun $f.2 ($i $i) $i)
(declare-const |'$f.2'| $i)
(assert (forall ((X $i)) (or ($p.2 ($f.2 X X) |'$f.2'|) (not $p.0))))
(assert (p ($f.2 $f.0 $f.0)))
(check-sat)
(exit)
$ echo 'tff(a, axiom, p(a) & p).' | dl-type --from tptp --quiet --report short
! <stdin>:1:22: error[bad-term-arity]: `p` takes 1 argument, but is given 0; `p` is declared or first used at 1:1
[4]
