# A theory is a declaration. Typing, the logic, the stream and the printer need nothing else.
@ queues.smt2
  (theory Queues
   :notes "Queues, and the integers modulo a number of any size."
   :sorts ((Queue 1) ((_ Residue m) 0))
   :funs ((par (E) (queue.empty (Queue E)))
          (par (E) (queue.add (Queue E) E (Queue E) :left-assoc))
          (par (E) (queue.front (Queue E) E))
          (par (E) (weight (Queue E) Int))
          (par (n) (weight (_ BitVec n) Int))
          (par (m) ((_ residue m) Int (_ Residue m)))
          (par (m) (residue.less (_ Residue m) (_ Residue m) Bool :chainable))))
@ p.smt2
  (set-logic ALL)
  (define-sort Big () (_ Residue 170141183460469231731687303715884105727))
  (declare-const q (Queue Big))
  (declare-const r Big)
  (push 1)
  (assert (= q (queue.add (as queue.empty (Queue Big)) r r)))
  (assert (residue.less r (queue.front q) ((_ residue 170141183460469231731687303715884105727) (weight #b01))))
  (check-sat)
  (pop 1)
  (declare-fun weight (Int) Int)
  (assert (= (weight 1) 2))
$ dl-check --json --theory queues.smt2 p.smt2 | cut -d , -f 1-3
{"file":"p.smt2","verdict":"strict","status":0
$ dl-check --theory p.smt2 p.smt2
! error[parsing-error]: a theory declaration needs one `(theory name ...)` and nothing else here
!  --> p.smt2:11:1
[3]
$ dl-lsp --theory missing.smt2
! error[io-error]: cannot open the file: No such file or directory (os error 2)
!  --> missing.smt2
[1]
$ dl-print --theory queues.smt2 p.smt2 | tee once.smt2
(set-logic ALL)
(define-sort Big () (_ Residue 170141183460469231731687303715884105727))
(declare-const q (Queue Big))
(declare-const r Big)
(push 1)
(assert (= q (queue.add (as queue.empty (Queue (_ Residue 170141183460469231731687303715884105727))) r r)))
(assert (residue.less r (queue.front q) ((_ residue 170141183460469231731687303715884105727) (weight #b01))))
(check-sat)
(pop 1)
(declare-fun weight (Int) Int)
(assert (= (weight 1) 2))
$ dl-type --theory queues.smt2 p.smt2 | dl-print --theory queues.smt2 | cmp - once.smt2
$ dl-logic --theory queues.smt2 p.smt2
ALL
$ dl-type --quiet --theory queues.smt2 --logic QF_UFLIA --report short p.smt2
! p.smt2:2:1: error[forbidden-theory]: not in the logic QF_UFLIA: the sort `(_ Residue 170141183460469231731687303715884105727)` needs a theory outside the standard; the logic ALL would allow it; --lenient accepts this with a warning
[4]

# Terms are checked against the ranks.
@ check
  echo "(set-logic ALL)(declare-const q (Queue Int))(declare-const r (_ Residue 5))$1" | dl-type --quiet --theory queues.smt2 --report short
$ sh check '(assert (= q (queue.add q 1 true)))'
! <stdin>:1:89: error[type-mismatch]: `queue.add` has no rank for arguments of sort `(Queue Int)`, `Int`, `Bool`
[4]
$ sh check '(assert (residue.less r ((_ residue 7) 1)))'
! <stdin>:1:84: error[type-mismatch]: `residue.less` has no rank for arguments of sort `(_ Residue 5)`, `(_ Residue 7)`
[4]
$ sh check '(assert (= q queue.empty))'
! <stdin>:1:89: error[ambiguous-symbol]: the sort of `queue.empty` is ambiguous; say which with `(as symbol sort)`
[4]
$ sh check '(declare-const s (Queue Int Int))'
! <stdin>:1:93: error[bad-type-arity]: `Queue` takes 1 sort argument, but is given 2
[4]

# A function that has no evaluator makes a verdict unknown, and a target that lacks it refuses.
$ echo '(set-logic ALL)(assert (= (weight #b1) 0))(check-sat)' >w.smt2; echo 'sat ()' | dl-eval --complete --theory queues.smt2 --model - --report short w.smt2
unknown
! w.smt2:1:24: warning[undecided]: this assertion cannot be decided: `weight` is not evaluated
[10]
$ dl-print --theory queues.smt2 --to tptp --report short p.smt2
tff('dl-print failed: this problem is incomplete'
! p.smt2:6:12: error[inexpressible]: TPTP has no theories outside the standard, and this term has the sort `(Queue (_ Residue 170141183460469231731687303715884105727))`
[9]

# A declaration is checked when it is read.
$ echo '(theory T :funs ((f Int (List Int))))' >bad.smt2; dl-type --theory bad.smt2 --report short p.smt2
{"stmt":"error","status":4,"code":"unbound-id"}
! bad.smt2:1:25: error[unbound-id]: the sort `List` is not declared
[4]
$ echo '(theory T :sorts ((Int 0)))' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2
! bad.smt2:1:20: error[redeclaration]: `Int` is declared already, here or in the standard
[4]
$ echo '(theory T :funs ((f Int Int :left-assoc)))' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2
! bad.smt2:1:18: error[parsing-error]: a theory declaration needs two arguments for this attribute here
[3]
$ echo '(theory T :funs ((f Int Int)' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2
! bad.smt2:1:17: error[parsing-error]: this `(` is never closed
[3]

# A theory that is built in is an extension. It has an evaluator, and a script's own name wins over it.
@ s.smt2
  (set-logic ALL)
  (declare-const s String)
  (assert (= (str.rev s) (str.to_upper "a\u{e9}b") (str.++ (str.rev (str.to_upper (str.to_lower "B\u{e9}A"))) "")))
  (check-sat)
$ dl-type --quiet --report short s.smt2
! s.smt2:3:13: error[unbound-id]: `str.rev` is not in the standard, but an extension of cvc5; --lenient accepts this with a warning
[4]
$ for s in 'B\u{e9}A' 'b\u{e9}a'; do printf 'sat ((define-fun s () String "%s"))' "$s" | dl-eval --lenient --warn=-all --model - s.smt2 2>/dev/null; done
valid
invalid
[6]
$ echo '(set-logic UF)(declare-const str.rev Bool)(assert str.rev)' | dl-logic
QF_UF

# An extension may have letters, which end the names of its logics.
@ sets.smt2
  (set-logic QF_UFLIAFS)
  (declare-const a (Set Int))
  (assert (set.subset a (set.union (set.singleton 1) (as set.empty (Set Int)))))
  (assert (> (set.card a) (+ (set.card a) (set.card a))))
  (check-sat)
$ dl-type --quiet --report short sets.smt2
! sets.smt2:1:12: error[unknown-logic]: `QF_UFLIAFS` is a logic of cvc5, and not of the standard; --lenient accepts this with a warning
[4]
$ dl-logic --lenient --warn=-all --explain sets.smt2
QF_LIAFS
  L   sets.smt2:2:1: the sort `(Set Int)` goes beyond difference logic
  IA  sets.smt2:2:1: the sort `(Set Int)` needs the theory Ints
  FS  sets.smt2:2:1: the sort `(Set Int)` needs the theory FS of cvc5
$ for set in cvc5 z3 yices QF_LIA,QF_UFLIAFS; do dl-logic --lenient --warn=-all --report short --among $set sets.smt2; done
QF_LIAFS
ALL
QF_UFLIAFS
! sets.smt2: error[inexpressible]: no logic among yices admits the script; none of them admits anything that needs the theory FS of cvc5
$ dl-type --quiet --lenient --warn=-all,+forbidden-theory --logic QF_LIA --report short sets.smt2
! sets.smt2:2:1: warning[forbidden-theory]: not in the logic QF_LIA: the sort `(Set Int)` needs the theory FS of cvc5; the logic QF_LIAFS would allow it
! sets.smt2:3:9: warning[forbidden-theory]: not in the logic QF_LIA: this `set.subset` needs the theory FS of cvc5; the logic QF_LIAFS would allow it
! sets.smt2:4:12: warning[forbidden-theory]: not in the logic QF_LIA: this `set.card` needs the theory FS of cvc5; the logic QF_LIAFS would allow it
$ dl-print --lenient --warn=-all sets.smt2 | head -n 1
(set-logic QF_UFLIAFS)
$ echo 'sat ((define-fun a () (Set Int) (set.singleton 1)))' | dl-eval --lenient --warn=-all --model - sets.smt2
invalid
! error[bad-model]: the model makes this assertion false
!  --> sets.smt2:4:9
!   |
! 4 | (assert (> (set.card a) (+ (set.card a) (set.card a))))
!   |         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
!   |
!   = note: `(> 1 2)` is false at sets.smt2:4:9
!   = help: here `a` is `(set.singleton 1)`
[6]
$ echo '(set-logic ALL)(declare-const a (Set Bool))(assert (= a (set.complement a)))' | dl-logic --lenient --warn=-all
QF_FS
$ echo '(set-logic ALL)(declare-const a (Set Bool))(assert (set.subset (set.singleton (set.card a)) (set.singleton (set.card a))))' | dl-logic --lenient --warn=-all
QF_LIAFS
$ echo '(set-logic QF_UFS)(declare-sort Set 1)(declare-const a (Set String))' | dl-logic
QF_UFS
