# The logic that is chosen suits a recursive definition, and a warning names the one that it replaces.
@ sum.smt2
  (set-logic QF_LIA)
  (define-fun-rec sum ((k Int)) Int (ite (> k 0) (+ k (sum (- k 1))) 0))
  (assert (= (mod (sum 3) 2) 1))
  (check-sat)
$ dl-print --lenient --warn=-bad-arith-expr --report short sum.smt2 | head -n 1
$ echo '(set-logic QF_UF)(declare-const p Bool)(set-logic QF_LIA)(assert p)' | dl-print --lenient --warn=-logic-reset --report short

# A sole goal needs no scope, even if an axiom follows it. Two goals get one each.
$ echo 'logic p, q : prop goal g : p -> p axiom a : q' | dl-print --from ae
$ echo 'logic p : prop goal g : p -> p goal h : p' | dl-print --from ae --width 12

# What follows `exit` is never run, so a fault there only ends a lenient script.
@ start.smt2
  (set-logic QF_UF)
  (assert false)
  (check-sat)
  (exit)
$ { cat start.smt2; echo '(assert missing) (assert other)'; } | dl-print --lenient --report short
$ { cat start.smt2; echo 'unsat )'; } | dl-print --lenient --report short
$ { cat start.smt2; echo '(assert 1) (assert 2)'; } | dl-parse - start.smt2 | dl-logic --lenient --report short
$ { cat start.smt2; echo '(assert missing)'; } | dl-type --quiet --report short

# A single query keeps the order of the headers, and defines the labels that outlive their commands.
@ labels.smt2
  (set-info :smt-lib-version 2.6)
  (set-option :produce-models true)
  (set-logic QF_LIA)
  (set-info :source |Made for a test,
  on two lines|)
  (declare-const n Int)
  (check-sat)
  (get-value ((! (* 2 (! (+ n 1) :named next)) :named double)))
  (assert (< double next))
  (check-sat)
$ dl-print --lenient --warn=-all --query 2 --width 20 labels.smt2

# A pattern with a binder is only a hint, and is dropped.
$ echo '(set-logic UF)(declare-fun p (Bool) Bool)(assert (forall ((x Bool)) (! (p x) :pattern ((p (let ((y x)) y))))))' | dl-print --lenient --warn=-all

# psmt2 keeps polymorphism, with `par`.
@ generic.smt2
  (set-logic ALL)
  (declare-sort-parameter T)
  (declare-const some T)
  (declare-fun size (T) Int)
  (define-fun same ((x T)) T x)
  (define-funs-rec ((f ((x T)) Int) (g ((k Int)) Int)) ((g (size x)) k))
  (assert (= (size (same (as some T))) 1))
$ dl-print --to psmt2 generic.smt2 | tee out.psmt2; dl-print --to psmt2 out.psmt2 | cmp - out.psmt2
