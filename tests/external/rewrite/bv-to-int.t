# Each answer would be the other one if a value outside its range could be seen.
@ solve
  echo "(set-logic ALL)(define-sort B () (_ BitVec 1))(define-sort A () (Array B B))$1(check-sat)" |
    dl-rewrite --lenient --warn=-all --pass bv-to-int | dl-print | z3 -T:20 -in
$ sh solve '(declare-const a A)(declare-const b A)(assert (and (= (select a #b0) (select b #b0)) (= (select a #b1) (select b #b1)) (distinct a b)))'
unsat
$ sh solve '(declare-const a A)(declare-fun p (A) Bool)(assert (p ((as const A) #b0)))(assert (not (p (store (store a #b0 #b0) #b1 #b0))))'
unsat
$ sh solve '(assert (distinct ((as const A) #b1) (store (store ((as const A) #b0) #b0 #b1) #b1 #b1)))'
unsat
$ sh solve '(declare-fun f (Int) B)(assert (distinct (f 0) (f 1) (f 2)))'
unsat
$ sh solve '(declare-datatype O ((none) (some (v B))))(declare-fun f (Int) O)(assert (distinct (f 0) (f 1) (f 2) (f 3)))'
unsat
$ sh solve '(declare-datatype O ((none) (some (v B))))(assert (distinct (v none) #b0 #b1))'
unsat
$ sh solve '(declare-datatype O (par (X) ((none) (some (v X)))))(assert (= (v (as none (O B))) #b0))(assert (= (v (as none (O Int))) 1))'
sat
$ sh solve '(declare-datatype L ((nil) (cons (h B) (t L))))(assert ((_ is cons) (t nil)))(assert (distinct (t nil) (cons #b0 (t (t nil))) (cons #b1 (t (t nil)))))'
unsat
$ sh solve '(declare-sort S 1)(assert (forall ((x (S B)) (y (S B))) (= x y)))(assert (exists ((x (S Int)) (y (S Int))) (distinct x y)))'
sat
