# Every name is legal and distinct, and none is taken for a variable, a generated name or one of TPTP's own.
@ names.smt2
  (set-logic ALL)
  (declare-sort s 0)
  (declare-sort $i 0)
  (declare-const s s)
  (declare-const a-b s)
  (declare-const a_b s)
  (declare-const X s)
  (declare-const |it's| s)
  (declare-const $sum $i)
  (declare-const || s)
  (declare-const |café| s)
  (declare-const dl_ite_1 s)
  (declare-fun |p. q| (s s s s s s s s $i) Bool)
  (assert (! (forall ((x s)) (|p. q| x s a-b a_b X |it's| || |café| $sum)) :named dl_type_1))
  (assert (forall ((?v s) (V s) (|1| s)) (exists ((V s)) (and (= ?v V) (= |1| dl_ite_1)))))
  (assert (forall ((V s)) (= V X)))
$ dl-print --to tptp --warn=-all names.smt2
tff(dl_type_1, type, s: $tType).
tff(dl_type_2, type, '_$i': $tType).
tff(dl_type_3, type, 'p. q': (s * s * s * s * s * s * s * s * '_$i') > $o).
tff(dl_type_4, type, s_3: s).
tff(dl_type_5, type, a_b: s).
tff(dl_type_6, type, a_b_5: s).
tff(dl_type_7, type, 'X': s).
tff(dl_type_8, type, 'it\'s': s).
tff(dl_type_9, type, '_': s).
tff(dl_type_10, type, 'caf%C3%A9': s).
tff(dl_type_11, type, '_$sum': '_$i').
tff('_dl_type_1', axiom, (! [X_: s]: 'p. q'(X_, s_3, a_b, a_b_5, 'X', 'it\'s', '_', 'caf%C3%A9', '_$sum'))).
tff(dl_type_13, type, '_dl_ite_1': s).
tff(dl_assertion_14, axiom, (! [V: s, V_1: s, X1: s]: (? [V_3: s]: ((V = V_3) & (X1 = '_dl_ite_1'))))).
tff(dl_assertion_15, axiom, (! [V: s]: (V = 'X'))).

# A name in a comment stays in the comment.
$ printf '(set-logic ALL)(declare-datatype |a\ntff(x,axiom,$false).| ((z) (s (p |a\ntff(x,axiom,$false).|))))(assert (exists ((n Int)) (= z z)))' | dl-print --to tptp 2>/dev/null | head -n 2
% Warning  : the axioms for `a\ntff(x,axiom,$false).` leave out induction, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, 'a%0Atff(x,axiom,$false).': $tType).

# The name of an instance is not lost to the script.
@ instance.smt2
  (set-logic ALL)
  (declare-sort-parameter A)
  (declare-fun f (A) Bool)
  (assert (f 1))
  (declare-const |f[Int]| Bool)
  (assert |f[Int]|)
$ dl-print --to tptp instance.smt2
tff(dl_type_1, type, 'f[Int]': $int > $o).
tff(dl_assertion_2, axiom, 'f[Int]'(1)).
tff(dl_type_3, type, 'f[Int]_1': $o).
tff(dl_assertion_4, axiom, 'f[Int]_1').

# Only so many names of formulas are remembered.
$ seq -f 'fof(n%g, axiom, p).' 100001 | dl-print --to tptp | tail -n 2
tff(n100000, axiom, p).
tff(dl_100001_n100001, axiom, p).
