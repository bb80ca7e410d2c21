@ show
  dl-print --from zf --to smt2 --report short | grep -v -e '^(set-' -e '^(exit'

@ nat.zf
  # Rules are axioms, and `:=` is a definition.
  data nat := zero | succ (pred : nat).
  def[infix "+"] plus : nat -> nat -> nat where
    forall y. plus zero y = y;
    forall x y. (plus (succ x)) y = succ (plus x y).
  def double (n : nat) : nat := plus n n.
  def twice : nat -> nat := double.
  def even : nat -> prop := fun n. match n with | zero -> true | succ m -> odd m end
  and odd (n : nat) : prop := ~ even n.
  goal[name "two is even"] even (twice (succ zero)).
$ sh show < nat.zf
(declare-datatype nat ((zero) (succ (pred nat))))
(declare-fun plus (nat nat) nat)
(assert (forall ((y nat)) (= (plus zero y) y)))
(assert (forall ((x nat) (y nat)) (= (plus (succ x) y) (succ (plus x y)))))
(define-fun double ((n nat)) nat (plus n n))
(define-fun twice ((x!0 nat)) nat (double x!0))
(define-funs-rec ((even ((n nat)) Bool) (odd ((n nat)) Bool)) ((match n ((zero true) ((succ m) (odd m)))) (not (even n))))
(assert (not (even (twice (succ zero)))))
(check-sat)
$ dl-logic nat.zf
UFDT

# `||`, `=>` and `<=>` are alike, and everything groups to the right, `-` too.
@ operators.zf
  val p : prop. val q : prop. val 'a b' : int. val f : int -> int.
  assert p || q => p && ~ q <=> q.
  assert 'a b' - 1 - 2 * 3 = f -1.
  assert ~ f 1+1 < 3 != p.
  rewrite let x := f 0 in if p then x = 1 else q.
$ sh show < operators.zf
(declare-const p Bool)
(declare-const q Bool)
(declare-const |a b| Int)
(declare-fun f (Int) Int)
(assert (or p (=> q (= (and p (not q)) q))))
(assert (= (- |a b| (- 1 (* 2 3))) (f (- 1))))
(assert (distinct (not (< (+ (f 1) 1) 3)) p))
(assert (let ((x (f 0))) (ite p (= x 1) q)))
(check-sat)

# A goal follows from the whole file. A lemma is not assumed.
@ order.zf
  val p : prop. val q : prop.
  goal p.
  lemma q.
  assert p.
$ sh show < order.zf
(declare-const p Bool)
(declare-const q Bool)
(assert (let ((lemma q)) (or lemma (not lemma))))
(assert p)
(assert (not p))
(check-sat)

$ echo 'val t : type. val[AC] join : t -> t -> t.' | sh show
(declare-sort t 0)
(declare-fun join (t t) t)
(assert (forall ((x t) (y t)) (= (join x y) (join y x))))
(assert (forall ((x t) (y t) (z t)) (= (join (join x y) z) (join x (join y z)))))
(check-sat)
$ echo 'def[AC] both (p q : prop) : prop := p && q.' | sh show
(define-fun both ((p Bool) (q Bool)) Bool (and p q))
(assert (forall ((x Bool) (y Bool)) (= (both x y) (both y x))))
(assert (forall ((x Bool) (y Bool) (z Bool)) (= (both (both x y) z) (both x (both y z)))))
(check-sat)

# Type arguments may be given, left to `_`, or left out.
@ sets.zf
  val set : type -> type.
  val mem : pi a. a -> set a -> prop.
  val empty : pi a. set a.
  assert forall a x. ~ mem a x (empty a).
  goal ~ mem _ 1 (empty _) && ~ mem 2 empty.
$ sh show < sets.zf
(declare-sort set 1)
(declare-fun |mem[Int]| (Int (set Int)) Bool)
(declare-const |empty[Int]| (set Int))
(assert (forall ((x Int)) (not (|mem[Int]| x |empty[Int]|))))
(assert (not (and (not (|mem[Int]| 1 |empty[Int]|)) (not (|mem[Int]| 2 |empty[Int]|)))))
(check-sat)
! <stdin>:4:1: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable

@ higher.zf
  val add : int -> int -> int.
  val apply : (int -> int) -> int.
  goal forall F. apply (add 1) = F (fun x. x + 1) 2.
$ sh show < higher.zf
(declare-fun add (Int Int) Int)
(declare-fun apply ((-> Int Int)) Int)
(assert (not (forall ((F (-> (-> Int Int) (-> Int Int)))) (= (apply (lambda ((x!1 Int)) (add 1 x!1))) (@ F (lambda ((x Int)) (+ x 1)) 2)))))
(check-sat)

$ dl-parse sets.zf
{"stmt":"begin","version":1,"stage":"parsed","lang":"zf","file":"sets.zf"}
{"stmt":"val","at":[1,1],"name":"set","body":["set",[":->",2],":type",":type"],"pos":"?((,+(+.4(,0,"}
{"stmt":"val","at":[2,1],"name":"mem","body":["mem",[":pi",2],"a",[":->",3],"a",["set",1],"a",":prop"],"pos":"K((,+(+.@+)+:()--,)-,"}
{"stmt":"val","at":[3,1],"name":"empty","body":["empty",[":pi",2],"a",["set",1],"a"],"pos":"@((,-(-03+)+-,)"}
{"stmt":"assert","at":[4,1],"term":[{"forall":3},"a","x",[":not",1],["mem",3],"a","x",["empty",1],"a"],"pos":"O((/G/)*)+;*9,)*)+/.)"}
{"stmt":"goal","at":[5,1],"term":[[":and",2],[":not",1],["mem",3],{"_":0},"1",["empty",1],{"_":0},[":not",1],["mem",2],"2","empty"],"pos":"R((-L(;*9,)*)+/.).5*3,)*-"}
{"stmt":"end"}
$ echo 'assert[name n, a (b c) ["d", []]] true.' | dl-parse --from zf
{"stmt":"begin","version":1,"stage":"parsed","lang":"zf","file":"<stdin>"}
{"stmt":"assert","at":[1,1],"term":[[":attributed",3],["name",1],"n",["a",2],["b",1],"c",[":list",2],"'d",":list",":true"],"pos":"O(((N/.-)+9++*)+1)+-*-,"}
{"stmt":"end"}

# A file is included once, from beside the file that names it.
@ lib/base.zf
  val t : type.
@ lib/more.zf
  include "base.zf".
  val c : t.
@ main.zf
  include "lib/more.zf".
  include "lib/base.zf".
  goal c = c.
$ dl-print --to smt2 main.zf
(set-logic QF_UF)
(declare-sort t 0)
(declare-const c t)
(assert (not (= c c)))
(check-sat)
(exit)

# Several goals make one claim, their disjunction. Each has type variables of its own.
@ goals.zf
  val p : prop.
  goal forall x y. x = y.
  goal ~ p.
  goal forall x y. x != y.
  assert p.
$ sh show < goals.zf
(declare-const p Bool)
(assert p)
(declare-sort |'_| 0)
(declare-sort |'__1| 0)
(assert (not (or (forall ((x |'_|) (y |'_|)) (= x y)) (not p) (forall ((x |'__1|) (y |'__1|)) (distinct x y)))))
(check-sat)
