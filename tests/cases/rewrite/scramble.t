@ p.smt2
  (set-info :status sat)
  (set-logic ALL)
  (declare-sort-parameter Any)
  (declare-datatype List (par (Item) ((nil) (cons (head Item) (tail (List Item))))))
  (define-sort Ints () (List Int))
  (declare-fun |a "b"| (Any) Ints)
  (push 1)
  (declare-const x2 Int)
  (assert (! (forall ((secret Int)) (! (= (|a "b"| secret) (cons x2 (as nil Ints))) :qid secret :weight 2)) :named fact))
  (pop 1)
  (declare-const x2 Bool)
  (assert (match (|a "b"| x2) (((cons first rest) ((_ is nil) rest)) (_ x2))))
  (check-sat)
$ dl-rewrite --pass rename --names map --warn -all p.smt2 | dl-print; cat map
(set-info :status sat)
(set-logic ALL)
(declare-sort-parameter T1)
(declare-datatype S1 (par (T2) ((x1) (x2 (x3 T2) (x4 (S1 T2))))))
(define-sort S2 () (S1 Int))
(declare-fun x5 (T1) S2)
(push 1)
(declare-const x6 Int)
(assert (! (forall ((y1 Int)) (! (= (x5 y1) (x2 x6 (as x1 S2))) :weight 2)) :named x7))
(pop 1)
(declare-const x8 Bool)
(assert (match (x5 x8) (((x2 y1 y2) ((_ is x1) y2)) (_ x8))))
(check-sat)
{"kind":"parameter","old":"Any","new":"T1","file":"p.smt2"}
{"kind":"sort","old":"List","new":"S1","file":"p.smt2"}
{"kind":"parameter","old":"Item","new":"T2","file":"p.smt2"}
{"kind":"function","old":"nil","new":"x1","file":"p.smt2"}
{"kind":"function","old":"cons","new":"x2","file":"p.smt2"}
{"kind":"function","old":"head","new":"x3","file":"p.smt2"}
{"kind":"function","old":"tail","new":"x4","file":"p.smt2"}
{"kind":"sort","old":"Ints","new":"S2","file":"p.smt2"}
{"kind":"function","old":"a \"b\"","new":"x5","file":"p.smt2"}
{"kind":"function","old":"x2","new":"x6","file":"p.smt2"}
{"kind":"function","old":"fact","new":"x7","file":"p.smt2"}
{"kind":"function","old":"x2","new":"x8","file":"p.smt2"}
$ echo 'fof(men, axiom, ! [X] : (man(X) => mortal(X))). fof(claim, conjecture, mortal(socrates)).' | dl-rewrite --pass rename --names map | dl-print --to tptp | grep -v '^%'; grep formula map
tff(dl_type_1, type, x1: $i > $o).
tff(dl_type_2, type, x2: $i > $o).
tff(a1, axiom, (! [Y1: $i]: (x1(Y1) => x2(Y1)))).
tff(dl_type_4, type, x3: $i).
tff(a2, conjecture, x2(x3)).
{"kind":"formula","old":"men","new":"a1","file":"<stdin>"}
{"kind":"formula","old":"claim","new":"a2","file":"<stdin>"}

# A failure leaves no map.
$ echo '(set-logic ALL)(declare-const a (Array Int Int))(check-sat)(get-value ((select a @i)))' | dl-rewrite --pass rename --names lost --quiet --report short; ls
map
p.smt2
! <stdin>:1:60: error[inexpressible]: `rename` cannot change a term with an abstract value, which is the solver's own name

# These results are the same on every machine.
@ runs.smt2
  (set-logic QF_UFLIA)
  (declare-sort U 0)
  (declare-const a Int)
  (declare-fun f (U) Int)
  (assert (! (< a 1) :named small))
  (declare-const u U)
  (define-fun large () Bool (not small))
  (assert (or large (= (f u) (+ a 2 3)) (< (- a 4) 5)))
  (assert (and (! (> a 6) :named own) (> a 7) own))
  (push 1)
  (assert (> a 8))
  (declare-const b Int)
  (assert (> b 9))
  (check-sat-assuming (small large))
  (get-value ((+ a b 1)))
$ dl-rewrite --pass shuffle runs.smt2 | dl-print
(set-logic QF_UFLIA)
(declare-const a Int)
(assert (! (< a 1) :named small))
(define-fun large () Bool (not small))
(declare-sort U 0)
(declare-const u U)
(declare-fun f (U) Int)
(assert (or (= (+ 2 a 3) (f u)) large (< (- a 4) 5)))
(assert (and (! (> a 6) :named own) (> a 7) own))
(push 1)
(declare-const b Int)
(assert (> a 8))
(assert (> b 9))
(check-sat-assuming (small large))
(get-value ((+ a b 1)))
$ dl-rewrite --pass shuffle,rename --seed 7 runs.smt2 | dl-print
(set-logic QF_UFLIA)
(declare-sort S1 0)
(declare-const x1 S1)
(declare-fun x2 (S1) Int)
(declare-const x3 Int)
(assert (! (< x3 1) :named x4))
(define-fun x5 () Bool (not x4))
(assert (and (! (> x3 6) :named x6) (> x3 7) x6))
(assert (or (< (- x3 4) 5) x5 (= (x2 x1) (+ 3 x3 2))))
(push 1)
(declare-const x7 Int)
(assert (> x3 8))
(assert (> x7 9))
(check-sat-assuming (x4 x5))
(get-value ((+ x3 x7 1)))
$ for seed in 1 2 3 4 5 6 7 8 9; do dl-rewrite --pass shuffle --seed $seed runs.smt2 | dl-type --quiet; done

# Difference logic has no `(= 1 (- x y))`, and the rounding mode stays first.
$ for seed in 1 2 3 4 5 6; do echo '(set-logic QF_IDL)(declare-const x Int)(assert (= (- x x) 1))' | dl-rewrite --pass shuffle --seed $seed | dl-print | grep assert; done | sort -u
(assert (= (- x x) 1))
$ for seed in 1 2 3 4 5 6; do echo '(set-logic QF_FP)(define-fun f ((a Float16) (b Float16) (c Float16)) Float16 (fp.fma RNE a b (fp.min a c)))' | dl-rewrite --pass shuffle --seed $seed | dl-print | grep -o '(fp.fma.*'; done | sort -u
(fp.fma RNE a b (fp.min a c)))
(fp.fma RNE b a (fp.min a c)))

$ printf 'p cnf 3 2\n1 -2 3 0\n-1 2 0\n' | dl-rewrite --pass shuffle --seed 2 | dl-print --to dimacs
p cnf 3 2
-1 2 0
1 3 -2 0
