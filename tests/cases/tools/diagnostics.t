# The three forms of report, and the control of warnings.
@ p.smt2
  (set-logic ALL)
  (define-sort Byte () (_ BitVec 8))
  (declare-const counter Byte)
  (declare-fun valid (Int) Bool)
  (assert (and true
               (valid counter)))
$ dl-type --quiet p.smt2
! error[type-mismatch]: argument 1 of `valid` has sort `Byte` (that is, `(_ BitVec 8)`), but `Int` is expected
!  --> p.smt2:6:21
!   |
! 6 |              (valid counter)))
!   |                     ^^^^^^^
!   |
!   = note: `counter` is declared at p.smt2:3:1
!   = note: `valid` is declared at p.smt2:4:1
[4]
$ dl-type --quiet --report json p.smt2
! {"at":[6,21],"code":"type-mismatch","end":[6,28],"file":"p.smt2","hints":[],"message":"argument 1 of `valid` has sort `Byte` (that is, `(_ BitVec 8)`), but `Int` is expected","related":[{"at":[3,1],"message":"`counter` is declared"},{"at":[4,1],"message":"`valid` is declared"}],"severity":"error"}
[4]
$ dl-type --quiet --color always p.smt2 2>&1 | head -n 1 | tr '\033' '^'
^[1m^[91merror[type-mismatch]^[0m^[1m: argument 1 of `valid` has sort `Byte` (that is, `(_ BitVec 8)`), but `Int` is expected^[0m

# A later stage finds the line in the file, or puts it together from the stream.
$ dl-parse p.smt2 | dl-type --quiet
! error[type-mismatch]: argument 1 of `valid` has sort `Byte` (that is, `(_ BitVec 8)`), but `Int` is expected
!  --> p.smt2:6:21
!   |
! 6 |              (valid counter)))
!   |                     ^^^^^^^
!   |
!   = note: `counter` is declared at p.smt2:3:1
!   = note: `valid` is declared at p.smt2:4:1
[4]
$ printf '(set-logic ALL)\n  (assert (let ((a 1) (|b c| "x")) (forall ((n Int)) (! (< a n |b c|) :pattern (n)))))' | dl-parse | dl-type --quiet
! error[type-mismatch]: argument 3 of `<` has sort `String`, but `Int` is expected
!  --> <stdin>:2:64
!   |
! 2 | ... |b c| "x")) (forall ((n Int)) (! (< a n |b c|) :pattern (n)))))
!   |                                             ^^^^^
!   |
!   = note: `Int` is the sort of the term at <stdin>:2:60
[4]
$ printf '(set-logic QF_UF)\n(assert (and true\n(check-sat)' | dl-type --quiet
! error[parsing-error]: this `(` is never closed: while reading a term, found the command `check-sat` but expected `)`
!  --> <stdin>:2:9
!   |
! 2 | (assert (and true
!   |         ^
!   |
!   = note: 2 parentheses are open, the first at <stdin>:2:1
!   = note: the next command starts at <stdin>:3:1
[3]
$ printf '(set-logic QF_UF)(assert \033[31m)' | dl-type --quiet
! error[lexing-error]: the character `\u{1b}` is not allowed outside a string, a quoted symbol or a comment
!  --> <stdin>:1:26
!   |
! 1 | ... (assert \u{1b}[31m)
!   |             ^^^^^^
[3]

# --keep-going reports each mistake once.
@ many.smt2
  (set-logic QF_LIA)
  (declare-const total Integer)
  (assert (< total 0))
  (declare-const price Int)
  (define-fun double ((n Int)) Int (+ n true))
  (assert (< (double prise) 0))
  (declare-fun broken (Int Int)
  (assert (broken 1 2))
  (assert (= (* price price) (double 4)))
  (declare-datatype D ((d (next D))))
  (assert (= (next d) d))
  (frobnicate)
  (assert (! nope :named label))
  (assert label)
  (assert (< price 0))
$ dl-type --keep-going --report short many.smt2 absent.smt2 p.smt2 | cut -c 1-40
{"stmt":"begin","version":1,"stage":"typ
{"stmt":"set-logic","at":[1,1],"logic":"
{"stmt":"error","status":4,"code":"unbou
! many.smt2:2:22: error[unbound-id]: the sort `Integer` is not declared
! many.smt2:5:39: error[type-mismatch]: argument 2 of `+` has sort `Bool`, but `Int` is expected; `Int` is the sort of the term at 5:37
! many.smt2:6:20: error[unbound-id]: the symbol `prise` is not declared; did you mean `price`?
! many.smt2:7:1: error[parsing-error]: this `(` is never closed: while reading a sort, found the command `assert` but expected `)`; the next command starts at 8:1
! many.smt2:9:12: error[forbidden-arith]: not in the logic QF_LIA: this `*` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --lenient accepts this with a warning
! many.smt2:10:19: error[wf-datatype]: the datatype `D` is not well founded: it has no finite value; give it a constructor that does not need a value of it
! many.smt2:12:2: error[parsing-error]: `frobnicate` is no known command; --lenient accepts this with a warning
! many.smt2:13:12: error[unbound-id]: the symbol `nope` is not declared
! absent.smt2: error[io-error]: cannot open the file: No such file or directory (os error 2)
! p.smt2:6:21: error[type-mismatch]: argument 1 of `valid` has sort `Byte` (that is, `(_ BitVec 8)`), but `Int` is expected; `counter` is declared at 3:1; `valid` is declared at 4:1

@ warn.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (let ((p true)) false))
$ dl-logic --report short warn.smt2
QF_UF
! warn.smt2:3:16: warning[shadowing]: the variable `p` shadows a symbol; `p` is declared at 2:1
! warn.smt2:3:16: warning[unused-term-var]: the variable `p` is never used
$ dl-logic --report short --warn=-all,+shadowing warn.smt2
QF_UF
! warn.smt2:3:16: warning[shadowing]: the variable `p` shadows a symbol; `p` is declared at 2:1
$ dl-logic --report short --warn -shadowing --warn @unused-term-var warn.smt2
! warn.smt2:3:16: error[unused-term-var]: the variable `p` is never used; --warn makes this warning an error
[4]
$ dl-logic --report short --max-warn 1 warn.smt2
QF_UF
! warn.smt2:3:16: warning[shadowing]: the variable `p` shadows a symbol; `p` is declared at 2:1
! warn.smt2: warning[too-many-warnings]: 1 more warning not shown: 1 unused-term-var; --max-warn N shows up to N
$ { cat warn.smt2; yes '(assert (let ((q true)) p))' | head -n 30; } | dl-logic --report short 2>&1 | tail -n 3
<stdin>:12:16: warning[unused-term-var]: the variable `q` is never used
<stdin>: warning[too-many-warnings]: 21 more warnings not shown: 21 unused-term-var; --max-warn N shows up to N
QF_UF
$ printf '\357\273\277(set-logic QF_UF)' | dl-logic --report short
QF_UF
! <stdin>:1:1: warning[encoding]: the file starts with a byte-order mark, which solvers refuse; save it as UTF-8 with no byte-order mark

# A later stage finds each place in the file, however far along one line they all are.
$ { printf '(set-logic ALL)'; seq 2000 | sed 's/.*/(declare-const |é&| Int)(assert |é&|)/' | tr -d '\n'; } >line.smt2
$ dl-parse line.smt2 | dl-type --keep-going --quiet 2>&1 | grep -A 1 '^1 |' | sed -n '1,2p;5998,5999p'
1 | ... gic ALL)(declare-const |é1| Int)(assert |é1|)(declare-const |é2| Int) ...
  |                                             ^^^^
1 | ... 999|)(declare-const |é2000| Int)(assert |é2000|)
  |                                             ^^^^^^^
