# cvc5 on the output, at the corners where an encoding could change the answer.
@ answer
  echo "(set-logic ALL)(declare-const a Int)(declare-const b Int)(declare-sort U 0)(declare-const u U) $1" |
    dl-print --to "${2:-tptp}" --lenient --warn=-all | timeout 20 cvc5 -q --lang tptp $3 | cut -d ' ' -f 4

# Division is Euclidean, and `to_int` rounds down.
$ sh answer '(assert (not (and (= (div (- 7) 2) (- 4)) (= (div 7 (- 2)) (- 3)) (= (mod (- 7) (- 2)) 1) (= (to_int (- 1.5)) (- 2)))))'
Unsatisfiable

# By zero, the three divisions are unrelated functions of the dividend.
$ sh answer '(assert (and (= a 1) (= b 0) (= (div a b) 5) (= (mod a b) 77) (= (/ 1.0 0.0) 0.5) (= (div 2 0) 6)))'
Satisfiable
$ sh answer '(assert (and (= b 0) (distinct (div a b) (div a 0))))'
Unsatisfiable
$ sh answer '(assert (and (= a 2) (= b 1) (distinct (** a b) 2)))'
Unsatisfiable

# A name made under a quantifier depends on the variable.
$ sh answer '(declare-const v U)(assert (distinct u v))(assert (forall ((x U)) (distinct x (ite (= x u) v u))))' tptp --finite-model-find
Satisfiable

# Bool has two values, no more and no fewer.
$ sh answer '(declare-fun f (Bool) U)(declare-const p Bool)(assert (distinct (f true) (f false) (f p)))'
Unsatisfiable
$ sh answer '(declare-fun f (Bool) U)(assert (distinct (f true) (f false)))' tptp --finite-model-find
Satisfiable

# A finite array sort has its four values.
$ sh answer '(assert (exists ((c (Array Bool Bool)) (d (Array Bool Bool)) (e (Array Bool Bool)) (f (Array Bool Bool))) (distinct c d e f)))' tptp --finite-model-find
Satisfiable

# A selector on another constructor is open, but a function.
$ sh answer '(declare-datatype O ((none) (other) (some (get Bool))))(assert (distinct (get none) (get other)))' tptp --finite-model-find
Satisfiable
$ sh answer '(declare-datatype O ((none) (some (get U))))(declare-const o O)(assert (and ((_ is none) o) (distinct (get o) (get none))))'
Unsatisfiable

# Values have no cycles, through one datatype or two.
$ sh answer '(declare-datatype N ((z) (s (p N))))(declare-const n N)(assert (= n (s (s (s n)))))'
Unsatisfiable
$ sh answer '(declare-datatypes ((T 0) (F 0)) (((node (kids F))) ((nil) (cons (hd T) (tl F)))))(declare-const t T)(assert (= t (node (cons t nil))))'
Unsatisfiable

# Many constructors, and many fields.
$ sh answer "(declare-datatype D ($(for i in $(seq 40); do echo "(c$i (s$i U))"; done)))(assert (= (c7 u) (c33 u)))"
Unsatisfiable
$ sh answer "(declare-datatype D ((c $(for i in $(seq 40); do echo "(s$i Int)"; done))))(assert (distinct 9 (s9 (c $(seq 40)))))"
Unsatisfiable

# A wide `distinct`, in each polarity.
$ sh answer "(assert (distinct a $(seq 40) b))"
Satisfiable
$ sh answer "(assert (distinct a $(seq 40) b))(assert (= b 17))"
Unsatisfiable
$ sh answer "(assert (not (distinct a $(seq 40))))(assert (> a 39))"
Satisfiable
$ sh answer "(assert (not (distinct a $(seq 40))))(assert (> a 40))"
Unsatisfiable
$ sh answer "(assert (or (< b b) (distinct a $(seq 40))))(assert (= a 1))"
Unsatisfiable

# A polymorphic assertion holds at Bool, and at the sorts that other instances bring.
$ sh answer '(declare-sort-parameter A)(assert (exists ((x A) (y A) (z A)) (distinct x y z)))' tptp --full-saturate-quant
Unsatisfiable
$ sh answer '(declare-sort-parameter A)(declare-sort B 1)(declare-fun box (A) (B A))(declare-fun p (A) Bool)(declare-fun q (A) Bool)(assert (forall ((x A)) (not (q x))))(assert (forall ((x A)) (=> (p x) (q (box x)))))(assert (p u))'
Unsatisfiable

$ sh answer '(declare-const f (-> U U))(assert (distinct f (lambda ((x U)) (@ f x))))' thf
Unsatisfiable

# E reads what has no arithmetic.
@ swap.smt2
  (set-logic QF_AX)
  (declare-sort I 0)
  (declare-const m (Array I I))
  (declare-const |I'| I)
  (assert (distinct m (store m |I'| (select m |I'|))))
$ dl-print --to tptp swap.smt2 | eprover --auto --silent --cpu-limit=20 | grep 'SZS status'
|# SZS status Unsatisfiable
