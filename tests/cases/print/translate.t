# In the manner of Figure 2 of Bury, "Minimal logic detection and exporting SMT-LIB problems with Dolmen".
@ rope.ae
  type 'e rope = Knot | Strand of { bead : 'e; more : 'e rope }
  function beads (r : int rope) : int =
    match r with
    | Knot -> 0
    | Strand (_, r') -> beads(r') + 1
    end
  goal short : exists r : int rope. beads(r) <= 2
  goal bare : beads(Knot) = 0
$ dl-print --warn=-all rope.ae
(set-logic ALL)
(declare-datatype rope (par (|'e|) ((Knot) (Strand (bead |'e|) (more (rope |'e|))))))
(define-fun-rec beads ((r (rope Int))) Int (match r ((Knot 0) ((Strand _1 |r'|) (+ (beads |r'|) 1)))))
(push 1)
(assert (not (exists ((r (rope Int))) (<= (beads r) 2))))
(check-sat)
(pop 1)
(push 1)
(assert (not (= (beads (as Knot (rope Int))) 0)))
(check-sat)
(pop 1)
(exit)
$ dl-print --warn=-all --query 2 rope.ae | tail -n 3
(assert (not (= (beads (as Knot (rope Int))) 0)))
(check-sat)
(exit)

# A polymorphic goal is about a new sort. Axioms are instantiated unless 2.7 is asked for.
@ same.ae
  logic same : 'a -> 'a
  axiom keeps : forall x : 'a. same(x) = x
  goal twice : forall y : 'b. same(same(y)) = y
  goal again : forall y : 'b. same(y) = y
$ dl-print --report short same.ae
(set-logic UF)
(declare-sort |'b| 0)
(declare-fun |same['b]| (|'b|) |'b|)
(assert (forall ((x |'b|)) (= (|same['b]| x) x)))
(push 1)
(assert (not (forall ((y |'b|)) (= (|same['b]| (|same['b]| y)) y))))
(check-sat)
(pop 1)
(declare-sort |'b_1| 0)
(declare-fun |same['b_1]| (|'b_1|) |'b_1|)
(assert (forall ((x |'b_1|)) (= (|same['b_1]| x) x)))
(push 1)
(assert (not (forall ((y |'b_1|)) (= (|same['b_1]| y) y))))
(check-sat)
(pop 1)
(exit)
! same.ae:2:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
$ dl-print --to smt2.7 same.ae | tee same.smt2
(set-logic UF)
(declare-sort-parameter |'a|)
(declare-fun same (|'a|) |'a|)
(assert (forall ((x |'a|)) (= (same x) x)))
(declare-sort |'b| 0)
(push 1)
(assert (not (forall ((y |'b|)) (= (same (same y)) y))))
(check-sat)
(pop 1)
(declare-sort |'b_1| 0)
(push 1)
(assert (not (forall ((y |'b_1|)) (= (same y) y))))
(check-sat)
(pop 1)
(exit)
$ dl-print same.smt2 | cmp - same.smt2

# Chains of an infix operator become one application, and names avoid those that solvers predefine.
$ echo 'type List  logic exp, b : int  goal g : exp < 1 and b < 2 and b + exp + 1 < 3' | dl-print --from ae
(set-logic QF_UFLIA)
(declare-sort List_1 0)
(declare-const exp_1 Int)
(declare-const b Int)
(assert (not (and (< exp_1 1) (< b 2) (< (+ b exp_1 1) 3))))
(check-sat)
(exit)

# Any name of TPTP gets a legal one. A problem with no conjecture is one query.
@ names.p
  fof(a, axiom, ! [X] : ('a|b'(X) => 'a_b'(X, '.c', 'true'))).
$ dl-print names.p
(set-logic UF)
(declare-sort $i 0)
(declare-fun a_b_1 ($i) Bool)
(declare-fun a_b ($i $i $i) Bool)
(declare-const _c $i)
(declare-const true_1 $i)
(assert (forall ((X $i)) (=> (a_b_1 X) (a_b X _c true_1))))
(check-sat)
(exit)

# 2.7 would range over Bool too, where this axiom is false, so it gets instances.
$ echo 'tff(a, axiom, ! [A: $tType] : ? [X: A, Y: A, Z: A] : $distinct(X, Y, Z)).' | dl-print --from tptp --to smt2.7 --report short
(set-logic UF)
(declare-sort Any 0)
(assert (exists ((X Any) (Y Any) (Z Any)) (distinct X Y Z)))
(check-sat)
(exit)
! <stdin>:1:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable

# 2.7 has no way to give a parameter that is not in a rank.
$ echo 'val i : type. val finite : pi a. prop. assert finite i.' >finite.zf
$ dl-print --to smt2.7 --report short finite.zf >/dev/null
! finite.zf:1:15: error[inexpressible]: `finite` has a sort parameter that is not in its rank, which SMT-LIB cannot say; `--to smt2.6` writes its instances
[9]
$ dl-print finite.zf
(set-logic QF_UF)
(declare-sort i 0)
(declare-const |finite[i]| Bool)
(assert |finite[i]|)
(check-sat)
(exit)
