@ show
  echo "val big : pi a. a -> prop. $1" | dl-print --from zf --to smt2 --report short

# A goal that asks for a type is refuted for all types.
$ sh show 'assert big prop true. goal exists (t : type) (v : t). big t v.'
(set-logic UF)
(declare-fun |big[Bool]| (Bool) Bool)
(assert (|big[Bool]| true))
(assert (not (exists ((v Bool)) (|big[Bool]| v))))
(assert (not false))
(check-sat)
(exit)
! <stdin>:1:50: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
$ sh show 'goal (forall (t : type) (v : t). big v) => big 3.'
(set-logic UFIDL)
(declare-sort Any 0)
(declare-fun |big[Any]| (Any) Bool)
(declare-fun |big[Int]| (Int) Bool)
(assert (not (=> (forall ((v Any)) (|big[Any]| v)) (|big[Int]| 3))))
(assert (not false))
(check-sat)
(exit)
! <stdin>:1:28: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable

# An assertion that there is a type declares one, and so does a goal for every type that asks for another.
$ sh show 'assert ~ (forall (t : type) (v : t). big v).'
(set-logic UF)
(declare-sort t 0)
(declare-fun |big[t]| (t) Bool)
(assert (not (forall ((v t)) (|big[t]| v))))
(check-sat)
(exit)
$ sh show 'goal forall (s : type). exists (t : type). (forall (v : t). big v) => (forall (w : s). big w).'
(set-logic UF)
(declare-sort s 0)
(declare-sort Any 0)
(declare-fun |big[Any]| (Any) Bool)
(declare-fun |big[s]| (s) Bool)
(assert (not (=> (forall ((v Any)) (|big[Any]| v)) (forall ((w s)) (|big[s]| w)))))
(assert (not false))
(check-sat)
(exit)
! <stdin>:1:28: warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable

# The type cannot depend on a term, or on a type that is left open.
$ sh show 'goal forall (n : int). exists (t : type) (v : t). big v && big n.' >/dev/null
! <stdin>:1:59: error[poly-param]: the quantifier of the type variable `t` cannot be moved to the front of its formula
[4]
$ sh show 'assert forall (s : type). exists (t : type) (v : t). big v.' >/dev/null
! <stdin>:1:62: error[poly-param]: the quantifier of the type variable `t` cannot be moved to the front of its formula
[4]
$ sh show 'assert exists (t : type) (v : t). forall w. big v <=> big w.' >/dev/null
! <stdin>:1:43: error[poly-param]: the quantifier of the type variable `t` cannot be moved to the front of its formula; write the type of each variable
[4]

$ echo "def first (n : int) (n : int) : int := n. val 'a b' : int. assert 'a b'." | dl-type --from zf --quiet --report short
! <stdin>:1:22: warning[repeated-parameter]: the variable `n` is a parameter twice
! <stdin>:1:67: error[type-mismatch]: this formula has type `int`, but `prop` is expected; `'a b'` is declared at 1:43
[4]
