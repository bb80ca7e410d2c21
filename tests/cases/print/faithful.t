# The logic that is chosen suits a recursive definition, and a warning names the one that it replaces.
@ sum.smt2
  (set-logic QF_LIA)
  (define-fun-rec sum ((k Int)) Int (ite (> k 0) (+ k (sum (- k 1))) 0))
  (assert (= (mod (sum 3) 2) 1))
  (check-sat)
$ dl-print --lenient --warn=-bad-arith-expr --report short sum.smt2 | head -n 1
(set-logic UFNIRA)
! sum.smt2:1:12: warning[logic-replaced]: the output sets the logic UFNIRA in place of `QF_LIA`
$ echo '(set-logic QF_UF)(declare-const p Bool)(set-logic QF_LIA)(assert p)' | dl-print --lenient --warn=-logic-reset --report short
(set-logic QF_UF)
(declare-const p Bool)
(assert p)
! <stdin>:1:51: warning[logic-replaced]: the output sets the logic QF_UF in place of `QF_LIA`

# A sole goal needs no scope, even if an axiom follows it. Two goals get one each.
$ echo 'logic p, q : prop goal g : p -> p axiom a : q' | dl-print --from ae
(set-logic QF_UF)
(declare-const p Bool)
(declare-const q Bool)
(assert (not (=> p p)))
(check-sat)
(assert q)
(exit)
$ echo 'logic p : prop goal g : p -> p goal h : p' | dl-print --from ae --width 12
(set-logic QF_UF)
(declare-const
  p Bool)
(push 1)
(assert
  (not
    (=> p
      p)))
(check-sat)
(pop 1)
(push 1)
(assert
  (not p))
(check-sat)
(pop 1)
(exit)

# What follows `exit` is never run, so a fault there only ends a lenient script.
@ start.smt2
  (set-logic QF_UF)
  (assert false)
  (check-sat)
  (exit)
$ { cat start.smt2; echo '(assert missing) (assert other)'; } | dl-print --lenient --report short
(set-logic QF_UF)
(assert false)
(check-sat)
(exit)
! <stdin>:5:9: warning[after-exit]: the script is taken to end before this command, which follows `exit`: the symbol `missing` is not declared
$ { cat start.smt2; echo 'unsat )'; } | dl-print --lenient --report short
(set-logic QF_UF)
(assert false)
(check-sat)
(exit)
! <stdin>:5:1: warning[after-exit]: the script is taken to end before this command, which follows `exit`: while reading a script, found the symbol `unsat` but expected `(` to start a command
$ { cat start.smt2; echo '(assert 1) (assert 2)'; } | dl-parse - start.smt2 | dl-logic --lenient --report short
QF_UF	<stdin>
QF_UF	start.smt2
! <stdin>:5:9: warning[after-exit]: the script is taken to end before this command, which follows `exit`: this formula has sort `Int`, but `Bool` is expected
$ { cat start.smt2; echo '(assert missing)'; } | dl-type --quiet --report short
! <stdin>:5:9: error[unbound-id]: the symbol `missing` is not declared
[4]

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
(set-info :smt-lib-version 2.6)
(set-option :produce-models true)
(set-logic QF_LIA)
(set-info :source |Made for a test,
on two lines|)
(declare-const n
  Int)
(define-fun next ()
  Int
  (+ n 1))
(define-fun double
  ()
  Int
  (* 2 next))
(assert
  (< double next))
(check-sat)
(exit)

# A pattern with a binder is only a hint, and is dropped.
$ echo '(set-logic UF)(declare-fun p (Bool) Bool)(assert (forall ((x Bool)) (! (p x) :pattern ((p (let ((y x)) y))))))' | dl-print --lenient --warn=-all
(set-logic UF)
(declare-fun p (Bool) Bool)
(assert (forall ((x Bool)) (p x)))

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
(set-logic ALL)
(declare-const some (par (T) T))
(declare-fun size (par (T) (T) Int))
(define-fun same (par (T) ((x T)) T x))
(define-funs-rec ((f (par (T) ((x T)) Int)) (g ((k Int)) Int)) ((g (size x)) k))
(assert (par (T) (= (size (same (as some T))) 1)))
