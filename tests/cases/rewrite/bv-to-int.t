@ encode
  dl-rewrite --warn=-all --report short --pass bv-to-int "$@" | dl-print
# A constant is bounded, a function's result is reduced, and a variable is guarded.
@ p.smt2
  (set-logic UFBV)
  (declare-const x (_ BitVec 8))
  (declare-fun f ((_ BitVec 8)) (_ BitVec 4))
  (assert (! (= (f (bvadd x #x01)) ((_ extract 5 2) x)) :named step))
  (assert (forall ((y (_ BitVec 8))) (! (bvult (f y) #xf) :pattern ((f y)))))
  (check-sat)
$ dl-rewrite --report short --pass bv-to-int p.smt2 | dl-print
(set-logic UFNIA)
(declare-const x Int)
(assert (<= 0 x 255))
(declare-fun f (Int) Int)
(assert (! (= (mod (f (mod (+ x 1) 256)) 16) (mod (div x 4) 16)) :named step))
(assert (forall ((y Int)) (=> (<= 0 y 255) (< (mod (f y) 16) 15))))
(check-sat)
! p.smt2:1:12: warning[logic-replaced]: the rewritten script needs the logic UFNIA in place of UFBV
$ dl-rewrite --warn=-all --pass bv-to-int p.smt2 | dl-print --to tptp
tff(dl_type_1, type, x: $int).
tff(dl_assertion_2, axiom, ($lesseq(0, x) & $lesseq(x, 255))).
tff(dl_type_3, type, f: $int > $int).
tff(step, axiom, ($remainder_e(f($remainder_e($sum(x, 1), 256)), 16) = $remainder_e($quotient_e(x, 4), 16))).
tff(dl_assertion_5, axiom, (! [Y: $int]: (($lesseq(0, Y) & $lesseq(Y, 255)) => $less($remainder_e(f(Y), 16), 15)))).
# What is added goes with its level, and `get-value` adds nothing.
@ levels.smt2
  (set-option :produce-models true)
  (set-logic QF_BV)
  (declare-const x (_ BitVec 2))
  (push 1)
  (declare-const y (_ BitVec 2))
  (assert (= (bvand x y) (bvand x #b10)))
  (check-sat)
  (pop 1)
  (declare-const y (_ BitVec 2))
  (check-sat)
  (get-value ((bvshl x y)))
  (assert (= (bvand x y) x))
  (reset)
  (set-logic QF_LIA)
  (declare-const x Int)
$ sh encode levels.smt2
(set-option :produce-models true)
(set-logic QF_NIA)
(declare-const x Int)
(assert (<= 0 x 3))
(push 1)
(declare-const y Int)
(assert (<= 0 y 3))
(define-fun bvand_2 ((x Int) (y Int)) Int (+ (* 2 (ite (= (div x 2) 1) (div y 2) 0)) (ite (= (mod x 2) 1) (mod y 2) 0)))
(assert (= (bvand_2 x y) (- x (mod x 2))))
(check-sat)
(pop 1)
(declare-const y Int)
(assert (<= 0 y 3))
(check-sat)
(get-value ((ite (< y 2) (ite (>= (mod y 2) 1) (* 2 (mod x 2)) x) 0)))
(define-fun bvand_2 ((x Int) (y Int)) Int (+ (* 2 (ite (= (div x 2) 1) (div y 2) 0)) (ite (= (mod x 2) 1) (mod y 2) 0)))
(assert (= (bvand_2 x y) x))
(reset)
(set-logic QF_LIA)
(declare-const x Int)
# The bounds of a global declaration outlive its level.
@ global.smt2
  (set-option :global-declarations true)
  (set-logic QF_BV)
  (push 2)
  (declare-const x (_ BitVec 2))
  (pop 1)
  (check-sat)
  (reset-assertions)
  (check-sat)
$ sh encode global.smt2
(set-option :global-declarations true)
(set-logic QF_LIA)
(push 2)
(declare-const x Int)
(assert (<= 0 x 3))
(pop 1)
(assert (<= 0 x 3))
(check-sat)
(reset-assertions)
(assert (<= 0 x 3))
(check-sat)
@ arrays.smt2
  (set-logic ALL)
  (declare-const a (Array (_ BitVec 2) (_ BitVec 3)))
  (declare-fun rows (Int) (Array (_ BitVec 1) (Array Int Real)))
  (assert (= a (store ((as const (Array (_ BitVec 2) (_ BitVec 3))) #b111) #b00 (select a #b01))))
$ dl-rewrite --lenient --warn=-all --pass bv-to-int arrays.smt2 | dl-print
(set-logic ALL)
(define-fun |valid[Array[BitVec2,BitVec3]]| ((x (Array Int Int))) Bool (forall ((i Int)) (let ((_s1 (select x i))) (ite (<= 0 i 3) (<= 0 _s1 7) (= _s1 0)))))
(declare-const a (Array Int Int))
(assert (|valid[Array[BitVec2,BitVec3]]| a))
(declare-const filler (Array Int Real))
(define-fun |valid[Array[BitVec1,Array[Int,Real]]]| ((x (Array Int (Array Int Real)))) Bool (forall ((i Int)) (or (<= 0 i 1) (= (select x i) filler))))
(declare-fun rows (Int) (Array Int (Array Int Real)))
(assert (forall ((x Int)) (|valid[Array[BitVec1,Array[Int,Real]]]| (rows x))))
(declare-const const_array (Array Int Int))
(assert (forall ((x Int)) (= (select const_array x) (ite (<= 0 x 3) 7 0))))
(assert (= a (store const_array 0 (select a 1))))
# Each instance has a sort of its own.
@ datatypes.smt2
  (set-logic ALL)
  (declare-sort Box 1)
  (declare-datatype List (par (X) ((nil) (cons (head X) (tail (List X))))))
  (declare-datatype Packet ((packet (port (_ BitVec 2)) (box (Box (_ BitVec 2))))))
  (declare-const l (List (_ BitVec 2)))
  (declare-const n (List Int))
  (assert (match l ((nil ((_ is nil) n)) ((cons h t) (= h (head t))))))
$ sh encode datatypes.smt2
(set-logic ALL)
(declare-sort Box 1)
(declare-datatype List (par (X) ((nil) (cons (head X) (tail (List X))))))
(declare-sort |Box[BitVec2]| 0)
(declare-datatype Packet ((packet (port Int) (box |Box[BitVec2]|))))
(define-fun |valid[Packet]| ((x Packet)) Bool (<= 0 (port x) 3))
(declare-datatype |List[BitVec2]| ((|nil[BitVec2]|) (|cons[BitVec2]| (|head[BitVec2]| Int) (|tail[BitVec2]| |List[BitVec2]|))))
(define-fun-rec |valid[List[BitVec2]]| ((x |List[BitVec2]|)) Bool (=> ((_ is |cons[BitVec2]|) x) (and (<= 0 (|head[BitVec2]| x) 3) (|valid[List[BitVec2]]| (|tail[BitVec2]| x)))))
(assert (forall ((x |List[BitVec2]|)) (=> (|valid[List[BitVec2]]| x) (|valid[List[BitVec2]]| (|tail[BitVec2]| x)))))
(declare-const l |List[BitVec2]|)
(assert (|valid[List[BitVec2]]| l))
(declare-const n (List Int))
(assert (match l ((|nil[BitVec2]| ((_ is nil) n)) ((|cons[BitVec2]| h t) (= h (mod (|head[BitVec2]| t) 4))))))
@ definitions.smt2
  (set-logic ALL)
  (define-sort Ignoring (X) Int)
  (declare-const i (Ignoring (_ BitVec 1)))
  (define-fun-rec down ((x (_ BitVec 2))) (_ BitVec 2) (ite (= x #b00) x (down (bvsub x #b01))))
  (assert (= i (ubv_to_int (bvlshr (! (down #b11) :named last) #b11)) (ubv_to_int last)))
  (assert (= ((_ to_fp 2 2) RNE last) (fp #b0 #b01 #b0)))
$ sh encode definitions.smt2
(set-logic ALL)
(define-sort Ignoring (X) Int)
(declare-const i Int)
(define-fun-rec down ((x Int)) Int (ite (<= 0 x 3) (ite (= x 0) x (mod (down (mod (- x 1) 4)) 4)) 0))
(define-fun last () Int (mod (down 3) 4))
(assert (= i 0 last))
(assert (= ((_ to_fp 2 2) RNE (to_real (ite (>= last 2) (- last 4) last))) (fp #b0 #b01 #b0)))
# A wide vector needs no long numeral.
$ echo '(set-logic QF_BV)(declare-const x (_ BitVec 513))' | sh encode
(set-logic QF_NIA)
(declare-const x Int)
(define-fun pow2_256 () Int (* 340282366920938463463374607431768211456 340282366920938463463374607431768211456))
(define-fun pow2_513 () Int (* 2 pow2_256 pow2_256))
(assert (<= 0 x (- pow2_513 1)))
# What it cannot encode exactly, it refuses.
@ refuse
  echo "(set-logic ALL)(declare-const x (_ BitVec 8))$1" | dl-rewrite --quiet --lenient --warn=-all --report short --pass bv-to-int
$ sh refuse '(assert (= x ((_ fp.to_ubv 8) RNE (_ NaN 2 2))))'
! <stdin>:1:59: error[inexpressible]: `bv-to-int` cannot encode the bit-vectors of `fp.to_ubv`
[9]
$ sh refuse '(declare-const f (-> (_ BitVec 8) Bool))'
! <stdin>:1:46: error[inexpressible]: `bv-to-int` cannot encode the bit-vectors in the sort `(-> (_ BitVec 8) Bool)`
[9]
$ sh refuse '(declare-const s (Set (_ BitVec 8)))'
! <stdin>:1:46: error[inexpressible]: `bv-to-int` cannot encode the bit-vectors in the sort `(Set (_ BitVec 8))`
[9]
$ sh refuse '(maximize x)'
! <stdin>:1:46: error[inexpressible]: `bv-to-int` cannot encode the bit-vectors in this command
[9]
$ sh refuse '(frobnicate x)'
! <stdin>:1:46: error[inexpressible]: cannot encode bit-vectors: this command is not checked, and may have any effect
[9]
$ sh refuse '(declare-datatype T ((leaf (v (_ BitVec 8))) (node (children (Array Int T)))))'
! <stdin>:1:46: error[inexpressible]: `bv-to-int` cannot encode `T`, which recurs inside or at ever larger sorts
[9]
$ sh refuse '(declare-sort-parameter A)(assert (forall ((a A) (b A)) (= a b)))'
! <stdin>:1:72: error[inexpressible]: `bv-to-int` cannot encode bit-vectors beside a polymorphic assertion or recursive definition; `--pass monomorphise,bv-to-int` encodes its instances
[9]
$ sh refuse '(declare-sort-parameter A)(define-fun id ((a A)) A a)(assert (= x (id x)))'
! <stdin>:1:112: error[inexpressible]: `bv-to-int` cannot encode the polymorphic function `id` on bit-vectors; `--pass monomorphise,bv-to-int` encodes its instances
[9]
$ sh refuse '(check-sat)(get-value (((as const (Array (_ BitVec 8) Bool)) true)))'
! <stdin>:1:57: error[inexpressible]: `bv-to-int` cannot encode this `get-value`, which would need a declaration after the query
[9]
$ echo '(set-logic ALL)(declare-sort-parameter A)(define-fun id ((a A)) A a)(assert (= #b1 (id #b1)))' | dl-rewrite --pass monomorphise,bv-to-int | dl-print
(set-logic ALL)
(define-fun |id[BitVec1]_2| ((a Int)) Int a)
(assert (= 1 (|id[BitVec1]_2| 1)))
