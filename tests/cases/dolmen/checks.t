@ good.smt2
  (set-info :smt-lib-version 2.6)
  (set-logic QF_LIA)
  (set-info :source |Written for this test.|)
  (set-info :license "CC0-1.0")
  (set-info :category "crafted")
  (set-info :status sat)
  (declare-const x Int)
  (assert (< (* 2 (+ x 1)) 0))
  (check-sat)
  (exit)
@ shadows.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (let ((p true)) (let ((p p)) (let ((p p)) p))))

# The library's call, also under Dolmen's name.
$ ln -s "$(command -v dl-dolmen)" dolmen; ./dolmen --strict=false --check-headers=true --input=smt2.6 --report-style=minimal good.smt2
! W:bad-arith-expr
$ dl-dolmen good.smt2
! error[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it
!  --> good.smt2:8:12
!   |
! 8 | (assert (< (* 2 (+ x 1)) 0))
!   |            ^^^^^^^^^^^^^
!   |
!   = help: a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`
!   = help: the logic QF_NIA would allow it
!   = help: --strict=false accepts this with a warning
[4]
$ dl-dolmen --report-style=minimal good.smt2
! F:bad-arith-expr
[4]
$ dl-dolmen --report-style=regular --strict=false -w @bad-arith-expr good.smt2
! good.smt2:8:12: error[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --strict or --warn makes this warning an error
[4]
$ dl-dolmen --report-style=minimal --warn==bad-arith-expr good.smt2
! W:bad-arith-expr
$ dl-dolmen --warn=-all < good.smt2
$ dl-dolmen --force-smtlib2-logic=QF_NIA good.smt2

# --strict=false allows no more than in Dolmen.
$ sed 's/\* 2/* x/' good.smt2 | dl-dolmen --strict=false --warn=-all --report-style=minimal
! E:forbidden-arith
[4]
$ echo '(set-logic QF_UF)(assert (forall ((p Bool)) p))' | dl-dolmen --strict=false --warn=-all --report-style=regular
! <stdin>:1:26: error[forbidden-quant]: not in the logic QF_UF: this `forall` is a quantifier; the logic UF would allow it; dl-type --lenient accepts this with a warning
[4]
$ echo '(set-logic QF_UF)(assert (= 1 1))' | dl-dolmen --strict=false --report-style=minimal
! E:unbound-id
[4]
$ echo '(set-logic MINE)(assert true)' | dl-dolmen --strict=false --report-style=minimal
! W:unknown-logic

# In a linear logic, only a coefficient on a term and a quotient of whole decimals are let off.
@ arithmetic
  for term; do
    echo "$term $(echo "(set-logic QF_LIRA)(declare-const n Int)(declare-const r Real)(assert (= $term $term))" |
      dl-dolmen --strict=false --report-style=minimal 2>&1)"
  done
$ sh arithmetic '(* 2 (+ n 1))' '(* 2 3)' '(* (/ 1.0 3.0) 2.0)' '(/ 1.0 3.0)'
(* 2 (+ n 1)) W:bad-arith-expr
(* 2 3) W:bad-arith-expr
(* (/ 1.0 3.0) 2.0) W:bad-arith-expr
(/ 1.0 3.0) W:bad-arith-expr
$ sh arithmetic '(div n 2)' '(mod n 2)' '(abs n)' '((_ divisible 2) n)' '(/ r 2.0)' '(/ 1.5 2.0)' '(/ 1 2 3)' '(* 2 3 n)' '(* (+ 1 2) n)'
(div n 2) E:forbidden-arith
(mod n 2) E:forbidden-arith
(abs n) E:forbidden-arith
((_ divisible 2) n) E:forbidden-arith
(/ r 2.0) E:forbidden-arith
(/ 1.5 2.0) E:forbidden-arith
(/ 1 2 3) E:forbidden-arith
(* 2 3 n) E:forbidden-arith
(* (+ 1 2) n) E:forbidden-arith
$ echo '(set-logic LIA)(define-fun half ((n Int)) Int (div n 2))' | dl-dolmen --warn=-all --report-style=regular
! <stdin>:1:47: error[forbidden-arith]: not in the logic LIA: this `div` is neither a coefficient nor one times a term; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic NIA would allow it; dl-type --lenient accepts this with a warning
[4]
$ echo '(set-logic QF_NIA)(assert (= 1 (mod 3 2)))' | dl-dolmen

# Two parameters of one name fail whatever the options.
$ echo '(set-logic QF_UF)(define-fun f ((p Bool) (q Bool) (p Bool)) Bool q)' | dl-dolmen --strict=false --warn=-all --report-style=minimal
! E:redeclaration
[4]

# What Dolmen lets pass, and the names of its warnings
$ echo '(set-logic QF_UF)(set-logic QF_BV)' | dl-dolmen --report-style=minimal
! W:logic-reset
$ echo '(set-logic QF_UF)(set-logic QF_BV)' | dl-dolmen --warn=@logic-reset --report-style=minimal
! F:logic-reset
[4]
$ echo '(set-option :print-success 1)(set-logic UF)(check-sat)(get-value ((exists ((p Bool)) p)))' | dl-dolmen --warn=@all
$ echo '(set-logic QF_UF)' | dl-dolmen --warn=@full-mode-switch,-set-logic-ignored,+extra-dstr,=non-minimal-logic

# Headers and flow
$ grep -v :license good.smt2 | dl-dolmen --strict=false --warn=-bad-arith-expr --check-headers=true --report-style=regular
! <stdin>:1:1: warning[empty-header-field]: the script has no `:license`
$ dl-dolmen -w -all --report-style=minimal --check-headers=true --header-licenses=MIT,ISC good.smt2
! E:header-invalid-value
[5]
$ dl-dolmen -w -all --check-headers=true --header-licenses=MIT,CC0-1.0 --header-lang-version=2.6 good.smt2
$ dl-dolmen -w -all --report-style=minimal --check-headers=true --header-lang-version=2.7 good.smt2
! E:header-invalid-value
[5]
$ echo '(set-logic QF_UF)(check-sat)' | dl-dolmen --check-flow=true --report-style=minimal
! E:missing-exit
[7]
$ echo '(set-logic QF_UF)(exit)(check-sat)' | dl-dolmen --check-flow=true --report-style=minimal
! E:stmt-after-push
[7]
$ echo '(set-logic QF_UF)(pop 1)(exit)' | dl-dolmen --check-flow=true --report-style=minimal
! E:pop-without-push
[7]
$ echo '(check-sat)(exit)' | dl-dolmen --check-flow=true --report-style=minimal
! E:forbidden-stmt
[7]
$ echo '(set-logic QF_UF)(push 1)(assert true)(exit)' | dl-dolmen --check-flow=true --report-style=minimal
! W:ignored-statement
! W:unclosed-push

# --type=false
$ echo '(assert p)' | dl-dolmen --type=false
$ echo '(assert p' | dl-dolmen --type=false --report-style=minimal
! E:parsing-error
[3]
$ echo '(set-logic QF_UF)(assert p)(check-sat)(exit)' | dl-dolmen --type=false --check-flow=true
$ echo '(set-logic QF_UF)(assert p)(check-sat)' | dl-dolmen --type=false --check-flow=true --report-style=minimal
! E:missing-exit
[7]

# Warnings are counted past --max-warn.
$ dl-dolmen --max-warn=1 --report-style=minimal shadows.smt2
! W:shadowing
! W:2
$ dl-dolmen --max-warn=0 shadows.smt2
! warning[too-many-warnings]: 3 more not shown
$ dl-dolmen --warn=-unused-type-var,@shadowing,+shadowing --report-style=minimal shadows.smt2
! F:shadowing
[4]

# Spellings, and options that do nothing.
$ dl-dolmen -ismt2.6 --lang=smt2 good.smt2
! error[usage]: Error parsing option '--input' with value 'smt2': duplicate values provided
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen -ismt2.6 -m full -t 1.5m -s1G -gb --gc-O 10 --gc-s=5 --check-h true --stri false --report-s=min --color never good.smt2
! W:bad-arith-expr
$ dl-dolmen --debug good.smt2
! error[usage]: Dolmen's option --debug is not supported
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen --frobnicate good.smt2
! error[usage]: there is no option --frobnicate
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen --check=true good.smt2
! error[usage]: --check may be --check-flow or --check-headers or --check-model or --check-model-mode
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen --size=1X good.smt2
! error[usage]: Error parsing option '--size' with value '1X': expected a number of bytes, or a number and one of k, M, G, T
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen --warn=-forbidden-quant good.smt2
! error[usage]: --warn: `forbidden-quant` is not among the warnings that --list shows
!  = help: see `dl-dolmen --help`
[124]
$ dl-dolmen --report-style=minimal absent.smt2
! E:file-not-found
[1]

# Limits
$ sleep 2 | dl-dolmen --time=0.1s --report-style=minimal
! E:timeout
[2]
$ { echo '(set-info :source |'; head -c 100000000 /dev/zero | tr '\0' x; } 2> /dev/null | dl-dolmen --size=40M --report-style=minimal
! E:spaceout
[2]
$ sleep 2 | dl-dolmen -t 0.1 -o smt2
{"stmt":"error","status":2,"code":"limit-reached"}
! error[timeout]: the time limit of 0.1 s is reached
[2]

# The catalogue
$ dl-dolmen --list --warn=-shadowing | grep -E '^(mnemonic|bad-arith-expr|bad-model|shadowing|timeout) '
mnemonic                      kind           category       description
bad-arith-expr                w:fatal        Typing         A term that is linear to a solver, and not by the logic's definition.
bad-model                     error          Model          The model falsifies an assertion.
shadowing                     w:disabled     Typing         A variable or parameter hides another name, or a declaration does in a language that allows it.
timeout                       error          Limits         The limit of --time is reached.
$ dl-dolmen --doc=non-closed-named-term
non-closed-named-term
|
kind: error
category: Typing
|
A term with `:named` has a free variable.
$ dl-dolmen --doc=nothing
! error[usage]: --doc: `nothing` is not among the reports that --list shows
!  = help: see `dl-dolmen --help`
[124]
