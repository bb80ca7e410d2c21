# Syntax errors say what was being read, what came and what would have fitted.

# Tokens
$ printf %s '(assert 007)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `007` is not a token: a number has no leading zero
[3]
$ printf %s '(assert 1.)' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `1.` is not a token: a decimal has a digit after its point
[3]
$ printf %s '(assert 12ab)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `12ab` is not a token: a number has only digits and one point, and a symbol does not start with a digit
[3]
$ printf %s '(assert #xfg)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `#xfg` is not a token: a hexadecimal has one digit or more from 0-9, a-f and A-F
[3]
$ printf %s '(assert #b2)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `#b2` is not a token: a binary has one digit or more, each 0 or 1
[3]
$ printf %s '(assert #o7)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: `#o7` is not a token: a literal that starts with `#` goes on with `x` or `b`
[3]
$ printf %s '(set-info : x)' | dl-parse --report short >/dev/null
! <stdin>:1:11: error[lexing-error]: `:` is not a token: a keyword has a name straight after its colon
[3]
$ printf %s '(assert |a\b|)' | dl-parse --report short >/dev/null
! <stdin>:1:11: error[lexing-error]: the character `\` is not allowed in a quoted symbol
[3]
$ printf %s '(assert |open)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: this quoted symbol is never closed
[3]
$ printf %s '(echo "open)' | dl-parse --report short >/dev/null
! <stdin>:1:7: error[lexing-error]: this string is never closed
[3]
$ printf %s '(assert [)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: the character `[` is not allowed outside a string, a quoted symbol or a comment
[3]
$ printf %s '(assert é)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[lexing-error]: the character `é` (U+00E9) is not allowed outside a string, a quoted symbol or a comment
[3]

# Commands
$ printf %s assert | dl-parse --from smt2 --report short >/dev/null
! <stdin>:1:1: error[parsing-error]: while reading a script, found the reserved word `assert` but expected `(` to start a command
[3]
$ printf %s '(check-sat))' | dl-parse --report short >/dev/null
! <stdin>:1:12: error[parsing-error]: while reading a script, found `)` but expected `(` to start a command
[3]
$ printf %s '(asert true)' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:2: error[parsing-error]: while reading a command, found the symbol `asert` but expected a command name; did you mean `assert`?
[3]
$ printf %s '(assert)' | dl-parse --report short >/dev/null
! <stdin>:1:8: error[parsing-error]: while reading a term, found `)` but expected a literal, a symbol or `(`
[3]
$ printf %s '(assert true false)' | dl-parse --report short >/dev/null
! <stdin>:1:14: error[parsing-error]: while reading the end of a command, found the symbol `false` but expected `)`
[3]
$ printf %s '(declare-fun f Int Int)' | dl-parse --report short >/dev/null
! <stdin>:1:16: error[parsing-error]: while reading the argument sorts of a function, found the symbol `Int` but expected `(`
[3]
$ printf %s '(declare-const let Int)' | dl-parse --report short >/dev/null
! <stdin>:1:16: error[parsing-error]: while reading the name being declared, found the reserved word `let` but expected a symbol; a reserved word is a symbol only between bars: |let|
[3]
$ printf %s '(push x)' | dl-parse --report short >/dev/null
! <stdin>:1:7: error[parsing-error]: while reading a number of levels, found the symbol `x` but expected a numeral
[3]
$ printf %s '(echo hello)' | dl-parse --report short >/dev/null
! <stdin>:1:7: error[parsing-error]: while reading the text to echo, found the symbol `hello` but expected a string
[3]
$ printf %s '(get-value ())' | dl-parse --report short >/dev/null
! <stdin>:1:13: error[parsing-error]: while reading a term, found `)` but expected a literal, a symbol or `(`
[3]
$ printf %s '(set-option :a :b)' | dl-parse --report short >/dev/null
! <stdin>:1:16: error[parsing-error]: while reading an attribute, found the keyword `:b` but expected a value or `)`
[3]
$ printf %s '(define-funs-rec ((f () Int) (g () Int)) (0))' | dl-parse --report short >/dev/null
! <stdin>:1:44: error[parsing-error]: expected as many bodies as names were declared, 2, but found 1
[3]
$ printf %s '(declare-datatypes ((A 0) (B 0)) (((a))))' | dl-parse --report short >/dev/null
! <stdin>:1:40: error[parsing-error]: expected as many datatypes as names were declared, 2, but found 1
[3]
$ printf %s '(declare-datatype A (a))' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:22: error[parsing-error]: while reading a constructor, found the symbol `a` but expected `(`, which even a constructor with no selector has
[3]

# Terms and sorts
$ printf %s '(assert (f))' | dl-parse --report short >/dev/null
! <stdin>:1:11: error[parsing-error]: while reading an application, found `)` but expected an argument
[3]
$ printf %s '(assert ((f x) y))' | dl-parse --report short >/dev/null
! <stdin>:1:11: error[parsing-error]: while reading the function of an application, found the symbol `f` but expected `_` or `as`
[3]
$ printf %s '(assert (let () x))' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:15: error[parsing-error]: while reading a binding of `let`, found `)` but expected `(`
[3]
$ printf %s '(assert (let ((x 1) y) x))' | dl-parse --report short >/dev/null
! <stdin>:1:21: error[parsing-error]: while reading a binding of `let`, found the symbol `y` but expected `(` or `)`
[3]
$ printf %s '(assert (forall (x Int) x))' | dl-parse --report short >/dev/null
! <stdin>:1:18: error[parsing-error]: while reading a sorted variable, found the symbol `x` but expected `(`
[3]
$ printf %s '(assert (! x))' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:13: error[parsing-error]: while reading the attributes of a term, found `)` but expected a keyword
[3]
$ printf %s '(assert (! x :named a b))' | dl-parse --report short >/dev/null
! <stdin>:1:23: error[parsing-error]: while reading the attributes of a term, found the symbol `b` but expected a keyword or `)`
[3]
$ printf %s '(assert (_ bv1))' | dl-parse --report short >/dev/null
! <stdin>:1:15: error[parsing-error]: while reading an indexed identifier, found `)` but expected an index, which is a numeral or a symbol
[3]
$ printf %s '(assert (as (f) Int))' | dl-parse --report short >/dev/null
! <stdin>:1:14: error[parsing-error]: while reading an identifier, found the symbol `f` but expected `_`, since only an indexed identifier has parentheses
[3]
$ printf %s '(assert ((as f Int)))' | dl-parse --report short >/dev/null
! <stdin>:1:20: error[parsing-error]: while reading an application, found `)` but expected an argument
[3]
$ printf %s '(assert (match x ()))' | dl-parse --report short >/dev/null
! <stdin>:1:19: error[parsing-error]: while reading a case of `match`, found `)` but expected `(`
[3]
$ printf %s '(assert (match x (((c) 1))))' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:22: error[parsing-error]: while reading a pattern, found `)` but expected a symbol
[3]
$ printf %s '(declare-const a (Array))' | dl-parse --from smt2.7 --report short >/dev/null
! <stdin>:1:24: error[parsing-error]: while reading a sort, found `)` but expected a symbol or `(`
[3]

# Parentheses that stay open
$ printf %s '(assert (and a (or b c)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[parsing-error]: this `(` is never closed: while reading an application, found the end of the input but expected an argument or `)`; 2 parentheses are open, the first at 1:1
[3]
$ printf %s '(assert (and a b) (check-sat)' | dl-parse --report short >/dev/null
! <stdin>:1:1: error[parsing-error]: this `(` is never closed: while reading the end of a command, found the command `check-sat` but expected `)`; the next command starts at 1:19
[3]
$ printf %s '(assert (and a |)| b (check-sat)' | dl-parse --report short >/dev/null
! <stdin>:1:9: error[parsing-error]: this `(` is never closed: while reading a term, found the command `check-sat` but expected `)`; 2 parentheses are open, the first at 1:1; the next command starts at 1:22
[3]

# Each version has its own reserved words
$ printf %s '(declare-const lambda Int)' | dl-parse --report short >/dev/null
! <stdin>:1:16: error[parsing-error]: while reading the name being declared, found the reserved word `lambda` but expected a symbol; a reserved word is a symbol only between bars: |lambda|
[3]
$ printf %s '(set-info :smt-lib-version 2.6)(declare-const lambda Int)(declare-const define-const Int)' | dl-parse --report short >/dev/null

# A version given with --from has only its own grammar
$ printf %s '(define-const c Int 0)' | dl-parse --from smt2.6 --report short >/dev/null
! <stdin>:1:2: error[parsing-error]: while reading a command, found the symbol `define-const` but expected a command name; this command came with SMT-LIB 2.7
[3]
$ printf %s '(check-sat-assuming ((and p q)))' | dl-parse --from smt2.6 --report short >/dev/null
! <stdin>:1:23: error[parsing-error]: while reading an assumption, which in SMT-LIB 2.6 is a symbol or its negation, found the symbol `and` but expected `not`
[3]
$ printf %s '(assert (match x ((_ 0))))' | dl-parse --from smt2.6 --report short >/dev/null
! <stdin>:1:20: error[parsing-error]: while reading a pattern, found the reserved word `_` but expected a symbol; a reserved word is a symbol only between bars: |_|
[3]
$ printf %s '(set-info :smt-lib-version 2.7)(declare-const lambda Int)' | dl-parse --from smt2.6 --report short >/dev/null
