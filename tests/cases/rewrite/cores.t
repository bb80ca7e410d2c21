@ p.smt2
  (set-logic QF_LIA)
  (declare-const n Int)
  (assert (> n 5))
  (assert (! (> n 0) :named |my own|))
  (assert (< n 2))
  (declare-const assertion_1 Bool)
  (check-sat)
$ dl-rewrite --pass name-assertions p.smt2 | dl-print | tee named.smt2
(set-logic QF_LIA)
(declare-const n Int)
(assert (! (> n 5) :named assertion_1))
(assert (! (> n 0) :named |my own|))
(assert (! (< n 2) :named assertion_3))
(declare-const assertion_1_1 Bool)
(check-sat)
$ echo 'fof(men, axiom, p). fof(p, axiom, q). fof(claim, conjecture, q).' | dl-rewrite --pass name-assertions | dl-print | grep assert
(assert (! p :named men))
(assert (! q :named p_1))
(assert (not q))

$ printf 'unsat\n(assertion_3 |assertion_1|)\n' | dl-rewrite --pass keep-core --core - named.smt2 | dl-print | grep '^(assert'
(assert (! (> n 5) :named assertion_1))
(assert (! (< n 2) :named assertion_3))
$ echo '(|my own|)' | dl-rewrite --pass keep-core --core - p.smt2 | dl-print | grep -c '^(assert'
3
$ echo '(assertion_3)' | dl-rewrite --pass name-assertions,keep-core --core - p.smt2 | dl-print | grep '^(assert'
(assert (! (< n 2) :named assertion_3))
$ printf 'unsat\n(assertion_3\n assertion_4)\n' >core; dl-rewrite --pass keep-core --core core named.smt2 | dl-logic
! error[unbound-id]: the core names `assertion_4`, which is no label and no assumption of its query
!  --> core:3:2
!   |
! 3 |  assertion_4)
!   |  ^^^^^^^^^^^
[4]
$ echo 'unsat (n)' | dl-rewrite --pass keep-core --core - --quiet --report short named.smt2
! <stdin>:1:8: error[unbound-id]: the core names `n`, which is no label and no assumption of its query
[4]
$ echo 'sat (error "no core") ()' | dl-rewrite --pass keep-core --core - --quiet --report short named.smt2
! <stdin>: error[missing-answer]: the response has no unsatisfiable core; a solver gives one after `unsat`, for `get-unsat-core` or `get-unsat-assumptions`
[3]
$ echo 'unsat (assertion_1) unsat' | dl-rewrite --pass keep-core --core - --quiet --report short named.smt2
! <stdin>: error[usage]: the response has 2 answers, and the script asks for 1
[1]
$ echo 'unsat (assertion_1' | dl-rewrite --pass keep-core --core - --quiet --report short named.smt2
! <stdin>:1:7: error[parsing-error]: this `(` is never closed
[3]

# Each core is for its own query, where a label may mean another assertion. A query without one keeps all it has.
@ scopes.smt2
  (set-logic QF_LIA)
  (declare-const n Int)
  (assert (! (> n 0) :named outer))
  (push 1)
  (assert (! (< n 1) :named a))
  (assert (! (< n 2) :named b))
  (check-sat)
  (pop 1)
  (push 1)
  (assert (! (< n 3) :named a))
  (check-sat)
  (pop 1)
  (assert (! (< n 0) :named b))
  (check-sat)
$ echo 'unsat (a outer) sat ((n 1)) unsat (b outer)' | dl-rewrite --pass keep-core --core - scopes.smt2 | dl-print | grep assert
(assert (! (> n 0) :named outer))
(assert (! (< n 1) :named a))
(assert (! (< n 0) :named b))
$ echo 'unsat (a outer) unknown unsat (b outer)' | dl-rewrite --pass keep-core --core - scopes.smt2 | dl-print | grep assert
(assert (! (> n 0) :named outer))
(assert (! (< n 1) :named a))
(assert (! (< n 3) :named a))
(assert (! (< n 0) :named b))
$ echo 'unsat (a outer) sat unsat (a)' | dl-rewrite --pass keep-core --core - --quiet --report short scopes.smt2
! <stdin>:1:28: error[unbound-id]: the core names `a`, which is no label and no assumption of its query
[4]

# A list of assumptions says nothing of the assertions, and one of labels nothing of the assumptions.
@ assume.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (declare-const q Bool)
  (assert (! (=> p q) :named a))
  (assert (! (or p q) :named b))
  (check-sat-assuming (p (not q) q))
$ echo 'unsat (p (not q))' | dl-rewrite --pass keep-core --core - assume.smt2 | dl-print | tail -n +4
(assert (! (=> p q) :named a))
(assert (! (or p q) :named b))
(check-sat-assuming (p (not q)))
$ echo 'unsat (a)' | dl-rewrite --pass keep-core --core - assume.smt2 | dl-print | tail -n +4
(assert (! (=> p q) :named a))
(check-sat-assuming (p (not q) q))
$ echo 'unsat () (q (not q))' | dl-rewrite --pass keep-core --core - assume.smt2 | dl-print | tail -n +4
(check-sat-assuming ((not q) q))
$ echo 'unsat (q (not q))' >core; echo '(get-unsat-core)' | cat assume.smt2 - | dl-rewrite --pass keep-core --core core | dl-print | tail -n +4
(check-sat-assuming ((not q) q))
(get-unsat-core)
$ echo 'unsat ((not p))' | dl-rewrite --pass keep-core --core - --quiet --report short assume.smt2
! <stdin>:1:13: error[unbound-id]: the core names the negation of `p`, which is no label and no assumption of its query
[4]

# A label that is in use outlives its assertion.
@ used.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (! p :named a))
  (assert (! (or (! (not a) :named inner) p) :named b))
  (assert (! p :named idle))
  (assert (! (and inner p) :named c))
  (check-sat)
$ echo 'unsat (c)' | dl-rewrite --pass keep-core --core - used.smt2 | dl-print
(set-logic QF_UF)
(declare-const p Bool)
(define-fun a () Bool p)
(define-fun inner () Bool (not a))
(define-fun b () Bool (or inner p))
(assert (! (and inner p) :named c))
(check-sat)
