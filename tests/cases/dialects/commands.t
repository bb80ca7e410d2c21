# Strict mode says whose a command is. Only an unknown one gets a suggestion.
$ echo '(declare-rel p (Int))' | dl-type --quiet --report short
! <stdin>:1:2: error[parsing-error]: `declare-rel` is not in the standard, but a command of z3; --lenient accepts this with a warning
[3]
$ echo '(set-logic ALL)(get-qe true)' | dl-parse | dl-type --quiet --report short
! <stdin>:1:17: error[parsing-error]: `get-qe` is not in the standard, but a command of cvc5; --lenient accepts this with a warning
[3]
$ echo '(help simplify)' | dl-type --quiet --report short
! <stdin>:1:2: error[parsing-error]: `help` is not in the standard, but a command of z3; --lenient accepts this with a warning
[3]
$ echo '(asert true)' | dl-type --quiet --report short
! <stdin>:1:2: error[parsing-error]: `asert` is no known command; did you mean `assert`?; --lenient accepts this with a warning
[3]
$ echo '(maximize 1)' | dl-parse --from smt2.6 --report short >/dev/null
! <stdin>:1:2: error[parsing-error]: while reading a command, found the symbol `maximize` but expected a command name; --lenient takes this command of z3, unless --from names a version
[3]
$ for c in declare-heap declare-codatatypes synth-fun; do echo "($c (a b))" | dl-type --lenient --quiet --report short; done
! <stdin>:1:2: error[parsing-error]: `declare-heap` belongs to cvc5's separation logic, which no mode reads
! <stdin>:1:2: error[parsing-error]: `declare-codatatypes` belongs to cvc5's codatatypes, which no mode reads
! <stdin>:1:2: error[parsing-error]: `synth-fun` belongs to cvc5's synthesis, which no mode reads
[3]
$ echo '(set-logic ALL)(assert (sep true true))' | dl-type --lenient --quiet --report short
! <stdin>:1:25: error[unbound-id]: `sep` belongs to cvc5's separation logic, which no mode reads
[4]

# Each command is typed, passes through both streams, and is written back.
@ all.smt2
  (declare-const n Int)
  (declare-const p Bool)
  (declare-pool small Int (0 (+ n 1)))
  (assert-not (< n 0))
  (assert-soft p :weight 2 :id "a)b")
  (maximize (+ n 1))
  (minimize #x0f)
  (check-sat p)
  (check-sat-using (then simplify ; a comment
     smt) :timeout 5)
  (eval n :completion true)
  (get-objectives)
  (get-consequences ((not p)) (n p))
  (get-abduct |an answer| (> n 1))
  (get-interpolant p (not p))
  (block-model-values (n))
  (get-timeout-core-assuming (p))
$ dl-print --lenient --warn=-extension,-syntax-extension,-missing-smt-logic --report short all.smt2 | tee once.smt2
(declare-const n Int)
(declare-const p Bool)
(declare-pool small Int (0 (+ n 1)))
(assert (not (< n 0)))
(assert-soft p :weight 2 :id "a)b")
(maximize (+ n 1))
(minimize #x0f)
(check-sat-assuming (p))
(check-sat-using (then simplify smt) :timeout 5)
(eval n :completion true)
(get-objectives)
(get-consequences ((not p)) (n p))
(get-abduct |an answer| (> n 1))
(get-interpolant p (not p))
(block-model-values (n))
(get-timeout-core-assuming (p))
! all.smt2:3:1: warning[dialect-kept]: this command is written as the input had it, so the output is not standard SMT-LIB
$ dl-parse all.smt2 | dl-type --lenient --warn=-all | dl-type --warn=-all | dl-print --warn=-all | cmp - once.smt2
$ dl-type --lenient --warn=-all all.smt2 | grep -E 'soft|consequences|abduct' | sed 's/,"pos.*//'
{"stmt":"assert-soft","at":[5,1],"term":["p"],"options":"(:weight 2 :id \"a)b\")"
{"stmt":"get-consequences","at":[13,1],"terms":[["not",1],"p"],"body":["n","p"]
{"stmt":"get-abduct","at":[14,1],"term":["|an answer"],"body":[[">",2],"n","1"]
$ dl-print --lenient --warn=-all --query 2 all.smt2
(declare-const n Int)
(declare-const p Bool)
(declare-pool small Int (0 (+ n 1)))
(assert (not (< n 0)))
(assert-soft p :weight 2 :id "a)b")
(maximize (+ n 1))
(minimize #x0f)
(check-sat-using (then simplify smt) :timeout 5)
(exit)
$ dl-print --lenient --warn=-all --report short --to tptp all.smt2
tff('dl-print failed: this problem is incomplete'
! all.smt2:3:1: error[inexpressible]: cannot write TPTP: `declare-pool` is a solver's own command
[9]
$ echo '(declare-const p Bool)(assert-soft p)(check-sat)' | dl-print --lenient --warn=-all --report short --to dimacs
p error: dl-print failed: this problem is incomplete
! <stdin>:1:23: error[inexpressible]: cannot write DIMACS: `assert-soft` is a solver's own command
[9]

# Their terms have sorts.
$ for c in '(maximize true)' '(assert-soft 1)' '(eval m)' '(get-qe 1)' '(declare-pool q Int (true))' '(get-abduct a 1 ((s Bool)))'; do echo "$c" | dl-type --lenient --warn=-all --quiet --report short; done
! <stdin>:1:11: error[type-mismatch]: this argument of `maximize` has sort `Bool`, but a number or a bit-vector is expected
! <stdin>:1:14: error[type-mismatch]: this argument of `assert-soft` has sort `Int`, but `Bool` is expected
! <stdin>:1:7: error[unbound-id]: the symbol `m` is not declared
! <stdin>:1:9: error[type-mismatch]: this argument of `get-qe` has sort `Int`, but `Bool` is expected
! <stdin>:1:22: error[type-mismatch]: this argument of `declare-pool` has sort `Bool`, but `Int` is expected
! <stdin>:1:15: error[type-mismatch]: this argument of `get-abduct` has sort `Int`, but `Bool` is expected
[4]

# Any other command is kept. It may do anything, so nothing that depends on it is claimed.
@ other.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (frobnicate p "(" |)|)
  (get-abduct a p ((s Bool)) ((s Bool (p))))
  (check-sat)
$ dl-print --lenient --warn=-extension,-dialect-kept --report short other.smt2
(set-logic QF_UF)
(declare-const p Bool)
(frobnicate p "(" |)|)
(get-abduct a p ((s Bool)) ((s Bool (p))))
(check-sat)
! other.smt2:3:2: warning[unchecked-command]: `frobnicate` is no known command, and is kept without being checked
! other.smt2:4:17: warning[unchecked-command]: a grammar belongs to synthesis, and is not checked
$ dl-logic --lenient --warn=-all other.smt2
ALL
$ dl-print --lenient --warn=-all --report short --to tptp other.smt2
tff('dl-print failed: this problem is incomplete'
! other.smt2:3:1: error[inexpressible]: cannot write TPTP: this command is not checked, and may have any effect
[9]
$ dl-print --lenient --warn=-all --report short --query 1 other.smt2
(error "dl-print failed: this problem is incomplete"
! other.smt2:3:1: error[inexpressible]: cannot take out a query: this command is not checked, and may have any effect
[9]
$ echo '(declare-const f Int)(declare-const f Bool)(frobnicate f)' | dl-print --lenient --warn=-all --report short
(error "dl-print failed: this problem is incomplete"
! <stdin>:1:44: error[inexpressible]: this command is not checked, and may mention a symbol that the output has to rename
[9]

# The text of an edited stream cannot add a command.
$ dl-parse other.smt2 | sed 's/(frobnicate p/(a) (assert false/' | dl-print --lenient --warn=-all --report short
(error "dl-print failed: this problem is incomplete"
! other.smt2:3:2: error[broken-stream]: the stream is broken: in the field `value` of this `unchecked`, one whole list is expected
[3]
