# Headers are added in the library's order, whatever the order of the options.
@ p.smt2
  ; A note
  (set-logic   QF_UF)  ; why
  (set-info :category ; which
     "random" )
  (assert   true)(check-sat)
$ dl-fmt --keep-layout --info status=sat --info notes='a "b"' --info :category=crafted --info license=MIT --info 'source=By me' --info smt-lib-version=2.6 p.smt2
; A note
(set-info :smt-lib-version 2.6)
(set-logic   QF_UF)  ; why
(set-info :source |By me|)
(set-info :license "MIT")
(set-info :category ; which
   "crafted" )
(set-info :status sat)
(set-info :notes "a ""b""")
(assert   true)(check-sat)
$ dl-fmt --info status=sat --info status=unsat p.smt2
; A note
(set-logic QF_UF) ; why
(set-info :category ; which
  "random")
(set-info :status unsat)
(assert true)
(check-sat)
$ dl-fmt --keep-layout --check --info 'category="random"' p.smt2
$ dl-fmt --keep-layout --check --info category=crafted p.smt2
p.smt2
[8]

# A value is data, and one that is spelt already is taken as it is.
$ dl-fmt --info 'source=a|b)' --info 'a=|x y|' --info 'b=") (exit) ("' --info 'c=")" "' --info d=007 --info e=12 --info f= --info g=let </dev/null
(set-info :source "a|b)")
(set-info :a |x y|)
(set-info :b ") (exit) (")
(set-info :c """)"" """)
(set-info :d "007")
(set-info :e 12)
(set-info :f "")
(set-info :g |let|)
$ printf '(set-info :a)(set-info :b (1 (2)))(set-info :c"x") ; end' | dl-fmt --keep-layout --info a=1 --info b=2 --info c=3 --info d=4
(set-info :a 1)(set-info :b 2)(set-info :c 3) ; end
(set-info :d 4)
$ printf '(set-logic ALL)\r\n(check-sat)\r\n' | dl-fmt --keep-layout --info status=sat | tr '\r' '$'
(set-logic ALL)$
(set-info :status sat)$
(check-sat)$

# Each query has a status of its own.
@ two.smt2
  (set-logic QF_UF)
  (set-info :status unknown)
  (check-sat)
  (assert false)
  (check-sat-assuming ())
$ dl-fmt --info status=sat,unsat two.smt2
(set-logic QF_UF)
(set-info :status sat)
(check-sat)
(assert false)
(set-info :status unsat)
(check-sat-assuming ())
$ dl-fmt --report short --in-place --info status=sat two.smt2
! two.smt2: error[usage]: --info gives 1 status value for 2 queries; give one for each, as in `--info status=sat,unsat`
[1]
$ dl-fmt --report short --info status=maybe p.smt2
! error[usage]: Error parsing option '--info' with value 'status=maybe': `:status` takes sat, unsat or unknown
!  = help: see `dl-fmt --help`
[1]
$ dl-fmt --report short --info 'a b=c' p.smt2
! error[usage]: Error parsing option '--info' with value 'a b=c': the key is not a keyword of SMT-LIB
!  = help: see `dl-fmt --help`
[1]
$ dl-fmt --report short --info status p.smt2
! error[usage]: Error parsing option '--info' with value 'status': expected KEY=VALUE
!  = help: see `dl-fmt --help`
[1]
$ echo sat | dl-fmt --report short --check --info status=sat
! <stdin>: error[usage]: this is a solver's response, which has no headers
[1]
