# Each goal is proved apart, from what stands above it. Types that are left unsaid are inferred.
@ trees.ae
  type 'a tree =
      Leaf
    | Node of { left : 'a tree; label : 'a; right : 'a tree }
  function total (t : int tree) : int =
    match t with
    | Leaf -> 0
    | Node(l, n', _) -> total(l) + n'
    end
  goal small : exists t : 'a. total(t) <= 7
  goal empty : total(Leaf) = 0
$ dl-print --to smt2 trees.ae
(set-logic ALL)
(declare-datatype tree (par (|'a|) ((Leaf) (Node (left (tree |'a|)) (label |'a|) (right (tree |'a|))))))
(define-fun-rec total ((t (tree Int))) Int (match t ((Leaf 0) ((Node l |n'| _1) (+ (total l) |n'|)))))
(push 1)
(assert (not (exists ((t (tree Int))) (<= (total t) 7))))
(check-sat)
(pop 1)
(push 1)
(assert (not (= (total (as Leaf (tree Int))) 0)))
(check-sat)
(pop 1)
(exit)
$ dl-logic trees.ae
DTLIA

# A type variable that is left in a goal stands for any type.
@ any.ae
  goal same : forall x : 'a. x = x
$ dl-print --to smt2 any.ae
(set-logic UF)
(declare-sort |'a| 0)
(assert (not (forall ((x |'a|)) (= x x))))
(check-sat)
(exit)

@ queries.ae
  logic x : int
  axiom positive : x > 0
  check_sat small : x < 2
  check_valid large : x > 5
$ dl-print --to smt2 queries.ae
(set-logic QF_LIA)
(declare-const x Int)
(assert (> x 0))
(push 1)
(assert (not (not (< x 2))))
(check-sat)
(pop 1)
(push 1)
(assert (not (> x 5)))
(check-sat)
(pop 1)
(exit)

# A file with no goal asks whether its axioms are consistent.
$ echo 'logic p : prop axiom a : p' | dl-print --from ae --to smt2
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
(check-sat)
(exit)

# `cut` is proved and then assumed; `check` is only proved.
@ steps.ae
  logic p, q, r, s : int -> prop
  goal g : forall x : int. p(x) -> cut q(x) -> check r(x) -> s(x)
$ dl-print --to smt2 steps.ae
(set-logic UFIDL)
(declare-fun p (Int) Bool)
(declare-fun q (Int) Bool)
(declare-fun r (Int) Bool)
(declare-fun s (Int) Bool)
(push 1)
(assert (not (forall ((x Int)) (=> (p x) (q x)))))
(check-sat)
(pop 1)
(push 1)
(assert (not (forall ((x Int)) (=> (p x) (=> (q x) (r x))))))
(check-sat)
(pop 1)
(push 1)
(assert (not (forall ((x Int)) (=> (p x) (=> (q x) (s x))))))
(check-sat)
(pop 1)
(exit)
$ echo 'logic p : prop axiom a : cut p' | dl-logic --from ae --report short
QF_UF
! <stdin>:1:26: warning[extension]: this is not a hypothesis of a goal, so it makes no goal and stands for its formula alone
