# The checks of a submitted benchmark.
@ good.smt2
  (set-info :smt-lib-version 2.6)
  (set-option :produce-models true)
  (set-logic QF_UF)
  (set-info :source |Written for this test.|)
  (set-info :license "CC0-1.0")
  (set-info :category "crafted")
  (set-info :status sat)
  (push 1)
  (assert true)
  (check-sat)
  (get-model)
  (pop 1)
  (check-sat)
  (exit)
$ dl-type --quiet --headers --flow good.smt2
$ dl-type good.smt2 | dl-logic --header-version 2.6 --header-license MIT --header-license CC0-1.0
QF_UF

# Headers
$ dl-type --quiet --report short --header-version 2.7 good.smt2
! good.smt2:1:28: error[header-invalid-value]: `:smt-lib-version` is `2.6`, but must be `2.7`
[5]
$ dl-type --quiet --report short --header-license MIT --header-license ISC good.smt2
! good.smt2:5:20: error[header-invalid-value]: `:license` is `CC0-1.0`, but must be `MIT` or `ISC`
[5]
$ sed '/license/d; /source/d' good.smt2 | dl-type --quiet --report short --headers
! <stdin>:1:1: error[header-missing]: the script has no `:source`, no `:license`
[5]
$ sed /status/d good.smt2 | dl-type --quiet --report short --headers
! <stdin>:9:1: error[header-missing]: no `:status` comes before this query
[5]
$ sed s/crafted/handmade/ good.smt2 | dl-type --quiet --report short --headers
! <stdin>:6:21: error[header-bad-payload]: `:category` takes "crafted", "random" or "industrial"
[5]
$ sed 's/:status sat/:status "sat"/' good.smt2 | dl-type --quiet --report short --headers
! <stdin>:7:19: error[header-bad-payload]: `:status` takes sat, unsat or unknown
[5]
$ sed /category/p good.smt2 | dl-type --quiet --report short --headers
! <stdin>:7:1: error[header-misplaced]: `:category` is set twice; it is first set at 6:1
[5]
$ sed '1{h;d}; 3G' good.smt2 | dl-type --quiet --report short --headers
! <stdin>:3:1: error[header-misplaced]: `:smt-lib-version` must be the first command
[5]

# Order
$ printf %s '(assert true)' | dl-type --quiet --report short --flow
! <stdin>:1:1: error[command-order]: `assert` comes before any `set-logic`
[7]
$ printf %s '(set-logic ALL)(set-logic ALL)' | dl-type --quiet --report short --flow
! <stdin>:1:16: error[command-order]: `set-logic` comes after the logic is set, and can only come before
[7]
$ printf %s '(set-logic ALL)(set-option :produce-models true)' | dl-type --quiet --report short --flow
! <stdin>:1:16: error[command-order]: `:produce-models` comes after the logic is set, and can only come before
[7]
$ printf %s '(set-logic ALL)(check-sat)(assert true)(get-model)' | dl-type --quiet --report short --flow
! <stdin>:1:40: error[command-order]: `get-model` does not follow a query: it needs a `check-sat` with no change to the assertions since
[7]
$ printf %s '(set-logic ALL)(push 1)(pop 2)' | dl-type --quiet --report short --flow
! <stdin>:1:24: error[command-order]: this `pop` lacks its `push`: it takes 2 levels with 1 pushed
[7]
$ printf %s '(set-logic ALL)(check-sat)(exit)(check-sat)' | dl-type --quiet --report short --flow
! <stdin>:1:33: error[command-order]: `check-sat` comes after `exit`
[7]
$ printf %s '(set-logic ALL)(check-sat)' | dl-type --quiet --report short --flow
! <stdin>:1:16: error[missing-command]: the script does not end with `exit`
[7]
$ printf %s '(set-logic ALL)(exit)' | dl-type --quiet --report short --flow
! <stdin>:1:16: error[missing-command]: the script has no `check-sat`
[7]
$ printf %s '(exit)' | dl-type --quiet --report short --flow
! <stdin>:1:1: error[missing-command]: the script has no `set-logic`
[7]
$ printf %s '(set-logic ALL)(assert true)(push 2)(assert false)(pop 1)(check-sat)(exit)' | dl-type --quiet --report short --flow
! <stdin>:1:37: warning[ignored-command]: no query sees this assertion, or those that follow it at its level
! <stdin>:1:29: warning[unclosed-push]: this `push` is never popped
$ printf %s '(set-logic ALL)(check-sat)(reset)(set-logic ALL)(assert true)(exit)' | dl-type --quiet --report short --flow
! <stdin>:1:49: warning[ignored-command]: no query sees this assertion, or those that follow it at its level
$ printf %s '(set-logic ALL)(pop 1)(get-model)(check-sat)(exit)' | dl-type --quiet --report short --flow --keep-going
! <stdin>:1:16: error[command-order]: this `pop` lacks its `push`: it takes 1 level with 0 pushed
! <stdin>:1:23: error[command-order]: `get-model` does not follow a query: it needs a `check-sat` with no change to the assertions since
[7]
