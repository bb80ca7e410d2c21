# What each step can remove from a script. `has` keeps a file that has each of the patterns before its path.
@ has
  for file; do :; done
  while test $# -gt 1; do grep -q -e "$1" "$file" || exit 1; shift; done

# Scopes and queries go, and a name that was declared twice is no obstacle.
@ scopes.smt2
  (set-option :produce-models true)
  (set-logic QF_LIA)
  (push 1)
  (declare-const x Int)
  (assert (! (> x 0) :named positive))
  (check-sat-assuming (positive))
  (get-value (x))
  (pop 1)
  (push 2)
  (declare-const x Bool)
  (declare-const y Bool)
  (assert (xor x y))
  (check-sat-assuming (x (not y)))
  (pop 1)
  (pop 1)
  (exit)
$ dl-reduce --quiet -o - scopes.smt2 -- sh has xor check-sat
(assert (xor true true))
(check-sat)
$ dl-reduce --quiet -o - scopes.smt2 -- sh has push 'assuming.*not' produce
(set-option :produce-models true)
(push 0)
(check-sat-assuming ((not true)))
$ dl-reduce --quiet -o - scopes.smt2 -- sh has named get-value
(assert (! true :named a))
(get-value (0))

# Definitions, equations and `let` are inlined, and binders go, unless the bug needs them.
@ binders.smt2
  (set-logic UFNIA)
  (declare-sort Thing 0)
  (declare-fun weight (Thing Int Bool) Int)
  (declare-const total Int)
  (declare-const part Int)
  (define-fun half ((n Int) (unused Int)) Int (div n 2))
  (define-fun rest () Int (abs (half total 5)))
  (assert (= part (* total total)))
  (assert (forall ((t Thing) (k Int))
    (! (let ((w (weight t k true)) (r (+ rest part))) (=> (> w r) (distinct w r k))) :pattern ((weight t k true)))))
$ dl-reduce --quiet -o - binders.smt2 -- sh has abs div
(assert (= (abs (div 0 0)) 0))
$ dl-reduce --quiet -o - binders.smt2 -- sh has 'define-fun.*div'
(define-fun a () Int (div 0 0))
$ dl-reduce --quiet -o - binders.smt2 -- sh has '(let ' distinct
(assert (let ((r 0)) (distinct r 0)))
$ dl-reduce --quiet -o - binders.smt2 -- sh has '(weight ' forall
(declare-sort a 0)
(declare-fun weight (a) Int)
(assert (forall ((t a)) (> (weight t) 0)))
$ dl-reduce --quiet -o - binders.smt2 -- sh has '(\* ' '(+ '
(assert (distinct (+ 0 (* 0 0)) 0))

# A declaration stays without its users if the bug is in it.
$ dl-reduce --quiet -o - binders.smt2 -- sh has 'declare-const total'
(declare-const total Int)

# Datatypes, widths, numerals and strings shrink.
@ literals.smt2
  (set-logic ALL)
  (declare-datatypes ((Tree 0) (Colour 0))
    (((leaf) (node (left Tree) (colour Colour) (size Int))) ((red) (green) (blue))))
  (declare-const tree Tree)
  (declare-const word (_ BitVec 32))
  (assert (> (size tree) 123456789))
  (assert (bvult (bvmul word (_ bv77 32)) word))
  (assert (str.contains "a \u{1f600} needle ""in"" hay" "hay"))
$ dl-reduce --quiet -o - literals.smt2 -- sh has '(size tree)'
(declare-datatype a ((b (size Int))))
(declare-const tree a)
(assert (> (size tree) 0))
$ dl-reduce --quiet -o - literals.smt2 -- sh has 'bvmul word'
(declare-const word (_ BitVec 1))
(assert (bvult (bvmul word #b0) word))
$ dl-reduce --quiet -o - literals.smt2 -- sh has ' [1-9][0-9][0-9]'
(assert (> 0 100))
$ dl-reduce --quiet -o - literals.smt2 -- sh has 'needle'
(assert (str.contains "needle" ""))

# Ground terms are evaluated.
@ ground.smt2
  (assert (> (* 6 (+ 3 4)) (- 50 8)))
$ dl-reduce --quiet -o - ground.smt2 -- sh has '(> \(42\|(\* 6 (+ 3 4))\)'
(assert (> 42 0))

# A term leaves its context in an equation with its value.
@ context.smt2
  (declare-fun f (Int) Int)
  (assert (= (f 7) (f (+ 1 6))))
$ dl-reduce --quiet -o - context.smt2 -- sh has '(+ 1 6)' ' 7)'
(assert (= (+ 1 6) 7))

# While the logic stays, each candidate keeps to it.
@ difference.smt2
  (set-logic QF_IDL)
  (declare-const x Int)
  (declare-const y Int)
  (declare-const z Int)
  (assert (or (< (- y z) 9) (and (<= (- x y) 3) (> x z))))
@ strict
  grep -q QF_IDL "$1" || exit 1
  dl-type --quiet "$1" 2>> refused
  grep -q '(<= (- ' "$1"
$ dl-reduce --quiet -o - difference.smt2 -- sh strict && cat refused
(set-logic QF_IDL)
(declare-const x Int)
(assert (<= (- x x) 0))

# A logic that the solver cannot do without gives way to ALL.
$ dl-reduce --quiet -o - difference.smt2 -- sh has set-logic '(<= (- '
(set-logic ALL)
(assert (<= (- 0 0) 0))

# A numeral that is a real stays one when the logic goes.
@ reals.smt2
  (set-logic QF_LRA)
  (declare-const x Real)
  (assert (< x 1))
$ dl-reduce --quiet -o - reals.smt2 -- sh has '(< x'
(declare-const x Real)
(assert (< x 0.0))

# What only --lenient takes is kept as it is.
@ lenient.smt2
  (set-logic QF_LIA)
  (declare-const a (Array Int Int))
  (declare-const x Int)
  (assert (= a (store ((as const (Array Int Int)) (* x x)) 1 x)))
$ dl-reduce --quiet -o - lenient.smt2 -- sh has 'as const' QF_LIA '\*'
(set-logic QF_LIA)
(declare-const x Int)
(declare-const a (Array Int Int))
(assert (= ((as const (Array Int Int)) (* x x)) a))

# A solver may know an operator only by the name that the script has for it.
@ synonyms.smt2
  (declare-const b (_ BitVec 8))
  (assert (= b ((_ int2bv 8) (+ 1 (bv2nat b)))))
$ dl-reduce --quiet -o - synonyms.smt2 -- sh has bv2nat int2bv
(assert (= #x00 ((_ int2bv 8) (bv2nat #x00))))

# An unchecked command is dropped like any other. While it stays, so does what it may mention.
@ unchecked.smt2
  (declare-const x Int)
  (declare-const y Int)
  (assert (> (+ x y) 0))
  (frobnicate x)
  (tweak y)
$ dl-reduce --quiet -o - unchecked.smt2 -- sh has 'frobnicate x' 'declare-const x' '(> '
(declare-const x Int)
(assert (> 0 0))
(frobnicate x)

# A new constant stands for a term of a sort that has no simple value.
@ arrays.smt2
  (declare-fun make (Int Int Int) (Array Int Int))
  (assert (> (select (store (make 1 2 3) 4 5) 6) 7))
$ dl-reduce --quiet -o - arrays.smt2 -- sh -c 'grep -q "select (store" "$0" && ! grep -q "const make" "$0"'
(declare-const a (Array Int Int))
(assert (> (select (store a 0 0) 0) 0))
