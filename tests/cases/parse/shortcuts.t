# Blank lines are counted, and not held.
$ (yes '' | head -n 20000000; echo '(assert x)') | (ulimit -d 16000; dl-type --logic ALL --quiet --report short)
! <stdin>:20000001:9: error[unbound-id]: the symbol `x` is not declared
[4]

# The commonest commands and terms are read by shortcuts, which take nothing that only starts like them.
$ for text in '(assertx y)' '(declare-funs f)' '(assert (_ bv1 08))' '(assert (_ let 1))' '(assert (f 01))' '(assert (f 1x))' '(assert (f))' '(assert (exit a))'; do echo "$text" | dl-parse --from smt2.7 --report short >/dev/null; done
! <stdin>:1:2: error[parsing-error]: while reading a command, found the symbol `assertx` but expected a command name; did you mean `assert`?
! <stdin>:1:2: error[parsing-error]: while reading a command, found the symbol `declare-funs` but expected a command name; did you mean `declare-fun`?
! <stdin>:1:16: error[lexing-error]: `08` is not a token: a number has no leading zero
! <stdin>:1:12: error[parsing-error]: while reading an indexed identifier, found the reserved word `let` but expected a symbol; a reserved word is a symbol only between bars: |let|
! <stdin>:1:12: error[lexing-error]: `01` is not a token: a number has no leading zero
! <stdin>:1:12: error[lexing-error]: `1x` is not a token: a number has only digits and one point, and a symbol does not start with a digit
! <stdin>:1:11: error[parsing-error]: while reading an application, found `)` but expected an argument
! <stdin>:1:1: error[parsing-error]: this `(` is never closed: while reading a term, found the command `exit` but expected `)`; the next command starts at 1:9
[3]
$ echo '(assert(f((_ a 1 2)(_ b 0))( (_ a 1 2) (_  b 0))))' | dl-parse | grep -o '"term".*"pos"'
"term":[["f",2],["(_ a 1 2)",1],"(_ b 0)",["(_ a 1 2)",1],"(_ b 0)"],"pos"
$ for term in '(_ bv255 8)' '(_ bv256 8)' '(_ bv007 8)' '(_ bv0 0)' '(_ bv1 8 8)' '(_ bv 8)'; do echo "(assert (= #x00 $term))" | dl-type --logic QF_BV --quiet --report short; done
! <stdin>:1:17: error[bitvector-overflow]: `256` does not fit in 8 bits; solvers drop the bits above; --lenient accepts this with a warning
! <stdin>:1:17: error[bad-index]: a bit-vector has at least one bit
! <stdin>:1:17: error[bad-index-arity]: `bv1` takes 1 index, but is given 2
! <stdin>:1:17: error[unbound-id]: the indexed symbol `bv` is not declared
[4]
$ for term in '(not true true)' '(+ 1)' '(+ true true)' '(bvadd #b1 #b11)' '(ite 1 1 1)' '(ite true 1 true)' '(f true)' '(f 1 1)'; do echo "(declare-fun f (Int) Bool)(assert $term)" | dl-type --logic ALL --quiet --report short; done
! <stdin>:1:35: error[bad-op-arity]: `not` takes 1 argument, but is given 2
! <stdin>:1:35: error[bad-op-arity]: `+` takes at least 2 arguments, but is given 1; --lenient accepts this with a warning
! <stdin>:1:38: error[type-mismatch]: argument 1 of `+` has sort `Bool`, but a number is expected
! <stdin>:1:46: error[type-mismatch]: argument 2 of `bvadd` has sort `(_ BitVec 2)`, but `(_ BitVec 1)` is expected; `(_ BitVec 1)` is the sort of the term at 1:42
! <stdin>:1:40: error[type-mismatch]: argument 1 of `ite` has sort `Int`, but `Bool` is expected
! <stdin>:1:47: error[type-mismatch]: argument 3 of `ite` has sort `Bool`, but `Int` is expected; `Int` is the sort of the term at 1:45
! <stdin>:1:38: error[type-mismatch]: argument 1 of `f` has sort `Bool`, but `Int` is expected; `f` is declared at 1:1
! <stdin>:1:35: error[bad-term-arity]: `f` takes 1 argument, but is given 2; `f` is declared at 1:1
[4]

# Names that differ only past the part that the table holds in place are different names.
$ long=abcdefghijklmnopqrstuvwx; echo "(declare-const $long Int)(declare-const ${long}1 Bool)(push 1)(declare-const ${long}2 Bool)(assert (let ((${long}1 $long)) (and ${long}2 (> ${long}1 0))))(pop 1)(assert (and ${long}1 ${long}2))" | dl-type --logic ALL --quiet --warn -all --report short
! <stdin>:1:324: error[unbound-id]: the symbol `abcdefghijklmnopqrstuvwx2` is not declared; did you mean `abcdefghijklmnopqrstuvwx`?
[4]
