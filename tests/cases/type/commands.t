# Each standard option takes one kind of value, and a solver's own takes any.
@ options.smt2
  (set-option :print-success "true")
  (set-option :produce-unsat-cores)
  (set-option :random-seed 1.5)
  (set-option :regular-output-channel stdout)
  (set-option :verbosity 2)
  (set-option :produce-proofs |false|)
  (set-option :smt.mbqi yes)
$ dl-type --quiet --keep-going --report short options.smt2
! options.smt2:1:28: error[bad-option-value]: the option `:print-success` takes `true` or `false`; --lenient accepts this with a warning
! options.smt2:2:1: error[bad-option-value]: the option `:produce-unsat-cores` takes `true` or `false`; --lenient accepts this with a warning
! options.smt2:3:26: error[bad-option-value]: the option `:random-seed` takes a numeral; --lenient accepts this with a warning
! options.smt2:4:37: error[bad-option-value]: the option `:regular-output-channel` takes a string; --lenient accepts this with a warning
[4]
$ dl-type --quiet --lenient --report short options.smt2
! options.smt2:1:28: warning[bad-option-value]: the option `:print-success` takes `true` or `false`
! options.smt2:2:1: warning[bad-option-value]: the option `:produce-unsat-cores` takes `true` or `false`
! options.smt2:3:26: warning[bad-option-value]: the option `:random-seed` takes a numeral
! options.smt2:4:37: warning[bad-option-value]: the option `:regular-output-channel` takes a string

# `get-value` has no quantifier, and a pattern no binder or annotation.
@ binders.smt2
  (set-logic UFLIA)
  (declare-fun f (Bool) Bool)
  (assert (forall ((p Bool)) (! (f p) :pattern ((f p) (f (exists ((q Bool)) (= p q)))))))
  (assert (forall ((p Bool)) (! (f p) :pattern ((let ((q p)) (f q))))))
  (assert (forall ((p Bool)) (! (f p) :pattern ((! (f p) :weight 1)))))
  (check-sat)
  (get-value ((let ((p true)) (f p)) (f (exists ((p Bool)) p))))
$ dl-type --quiet --keep-going --report short binders.smt2
! binders.smt2:3:56: error[misplaced-quantifier]: a term of a `:pattern` has no binder and no annotation; --lenient accepts this with a warning
! binders.smt2:4:47: error[misplaced-quantifier]: a term of a `:pattern` has no binder and no annotation; --lenient accepts this with a warning
! binders.smt2:5:47: error[misplaced-pattern]: a term of a `:pattern` has no binder and no annotation; --lenient accepts this with a warning
! binders.smt2:7:39: error[misplaced-quantifier]: a term of `get-value` has no quantifier; --lenient accepts this with a warning
[4]
$ dl-type --lenient --warn=-all binders.smt2 | dl-type --quiet

# It may name abstract values, with or without their sorts. No other command may.
@ values.smt2
  (set-logic QF_AUFDTLIA)
  (declare-sort Key 0)
  (declare-datatype Box ((empty) (box (item Key))))
  (declare-const k Key)
  (check-sat)
  (get-value (k @k1 |@k 2| (as @k1 Key) (select @a 2) (= k (item (box (as @k1 Key))))))
  (get-value ((let ((b (box @k1)) (n 1)) (match b ((empty "") ((box i) (! "a""b" :note)))))))
  (get-value (((as item Key) (as @b Box))))
$ dl-print values.smt2 | grep get-value
(get-value (k @k1 |@k 2| (as @k1 Key) (select @a 2) (= k (item (box (as @k1 Key))))))
(get-value ((let ((b (box @k1)) (n 1)) (match b ((empty "") ((box i) (! "a""b" :note)))))))
(get-value (((as item Key) (as @b Box))))
$ dl-parse values.smt2 | dl-type | dl-print | grep get-value
(get-value (k @k1 |@k 2| (as @k1 Key) (select @a 2) (= k (item (box (as @k1 Key))))))
(get-value ((let ((b (box @k1)) (n 1)) (match b ((empty "") ((box i) (! "a""b" :note)))))))
(get-value (((as item Key) (as @b Box))))
$ echo '(get-value ((not (as @k1 Key))))(get-value ((as @k1 Lock)))(assert (= k (as @k1 Key)))' | cat values.smt2 - | dl-type --quiet --keep-going --report short
! <stdin>:9:18: error[type-mismatch]: argument 1 of `not` has sort `Key`, but `Bool` is expected
! <stdin>:9:53: error[unbound-id]: the sort `Lock` is not declared
! <stdin>:9:77: error[unbound-id]: the symbol `@k1` is not declared
[4]

$ echo '(set-logic LIA)(define-fun-rec f ((n Int) (n Bool)) Bool n)' | dl-type --quiet --report short
! <stdin>:1:44: warning[repeated-parameter]: the variable `n` is a parameter twice; the one that it hides is bound at 1:36
