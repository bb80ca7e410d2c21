# Scopes, shadowing and reserved names.

# Levels
$ printf %s '(set-logic ALL)(push 2)(declare-const p Bool)(pop 1)(assert p)' | dl-type --quiet --report short
! <stdin>:1:61: error[unbound-id]: the symbol `p` is not declared
[4]
$ printf %s '(set-logic ALL)(push 1)(declare-sort U 0)(pop 1)(declare-sort U 1)' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(push 1)(pop 2)' | dl-type --quiet --report short
! <stdin>:1:24: error[empty-pop]: cannot pop 2 levels with 1 pushed
[4]
$ printf %s '(set-logic ALL)(push 4000000000)(pop 4000000000)' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(push 99999999999999999999999)' | dl-type --quiet --report short
! <stdin>:1:22: error[limit-reached]: this count does not fit in 64 bits
[2]
$ printf %s '(set-logic ALL)(declare-const p Bool)(reset-assertions)(assert p)' | dl-type --quiet --report short
! <stdin>:1:64: error[unbound-id]: the symbol `p` is not declared
[4]
$ printf %s '(set-logic ALL)(push 1)(reset-assertions)(pop 1)' | dl-type --quiet --report short
! <stdin>:1:42: error[empty-pop]: cannot pop 1 level with 0 pushed
[4]
$ printf %s '(set-logic ALL)(reset)(assert true)' | dl-type --quiet --report short
! <stdin>:1:23: error[missing-smt-logic]: no `set-logic` comes before this command; `dl-logic --logic ALL` names the logic to set; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(set-logic ALL)' | dl-type --quiet --report short
! <stdin>:1:27: error[logic-reset]: the logic is set again without a `reset`; it was settled at 1:1; --lenient accepts this with a warning
[4]

# Global declarations
$ printf %s '(set-option :global-declarations true)(set-logic ALL)(push 1)(declare-const p Bool)(pop 1)(reset-assertions)(assert p)' | dl-type --quiet --report short
$ printf %s '(set-option :global-declarations true)(set-logic ALL)(declare-const p Bool)(reset)(set-logic ALL)(assert p)' | dl-type --quiet --report short
! <stdin>:1:106: error[unbound-id]: the symbol `p` is not declared
[4]
$ printf %s '(set-option :global-declarations 1)' | dl-type --quiet --report short
! <stdin>:1:34: error[bad-attribute]: `:global-declarations` is `true` or `false`
[4]

# Names
$ printf %s '(set-logic ALL)(declare-const p Bool)(declare-const |p| Bool)' | dl-type --quiet --report short
! <stdin>:1:53: error[redeclaration]: the symbol `p` is already declared; the first declaration is at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-sort p 0)(declare-const p p)' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-const .p Bool)' | dl-type --quiet --report short
! <stdin>:1:31: error[reserved]: `.p` starts with `.`, and such names are reserved for solvers; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(assert (let ((@p true)) @p))' | dl-type --quiet --report short
! <stdin>:1:31: error[reserved]: `@p` starts with `@`, and such names are reserved for solvers; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-fun select (Int) Int)' | dl-type --quiet --report short
! <stdin>:1:16: error[reserved]: not in the logic ALL: `select` takes a name of the theory ArraysEx; the logic QF_UFIDL would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(assert (let ((true false)) true))' | dl-type --quiet --report short
! <stdin>:1:30: error[reserved]: not in the logic ALL: the variable `true` takes a name of the theory Core; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-sort Real 0)' | dl-type --quiet --report short
! <stdin>:1:16: error[reserved]: not in the logic ALL: `Real` takes a name of the theory Reals; the logic QF_UF would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(define-fun f ((n Int)) Int (f n))' | dl-type --quiet --report short
! <stdin>:1:45: error[unbound-id]: the symbol `f` is not declared; a function that calls itself is defined with `define-fun-rec`
[4]
$ printf %s '(set-logic QF_UF)(declare-sort Int 0)(declare-fun + (Int Int) Int)(push 1)(declare-const select Int)(pop 1)' | dl-type --quiet --report short

# Variables
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (let ((x y) (y x)) (< x y)))' | dl-type --quiet --report short
! <stdin>:1:73: warning[shadowing]: the variable `x` shadows a symbol; `x` is declared at 1:16
! <stdin>:1:79: warning[shadowing]: the variable `y` shadows a symbol; `y` is declared at 1:37
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (let ((a 1) (b a)) (< a b)))' | dl-type --quiet --report short
! <stdin>:1:81: error[unbound-id]: the symbol `a` is not declared
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (let ((a 1) (a 2)) (< a 0)))' | dl-type --quiet --report short
! <stdin>:1:79: error[repeated-variable]: the variable `a` is bound twice here; it is first bound at 1:73
[4]
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (forall ((a Int) (a Bool)) a))' | dl-type --quiet --report short
! <stdin>:1:84: warning[shadowing]: the variable `a` shadows another variable; the other is bound at 1:76
! <stdin>:1:76: warning[unused-term-var]: the variable `a` is never used
$ printf %s '(set-logic ALL)(declare-const x Int)(declare-const y Int)(assert (exists ((_a Int)) true))' | dl-type --quiet --report short
