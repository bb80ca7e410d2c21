# Datatypes and match.

# Declarations
$ printf %s '(set-logic ALL)(declare-datatype S ((next (tail S))))' | dl-type --quiet --report short
! <stdin>:1:34: error[wf-datatype]: the datatype `S` is not well founded: it has no finite value; give it a constructor that does not need a value of it
[4]
$ printf %s '(set-logic ALL)(declare-datatypes ((P 0) (Q 0)) (((p (q Q))) ((mk (back P)))))' | dl-type --quiet --report short
! <stdin>:1:37: error[wf-datatype]: the datatype `P` is not well founded: it has no finite value; give it a constructor that does not need a value of it
[4]
$ printf %s '(set-logic ALL)(declare-datatypes ((P 0) (Q 0)) (((p (q Q))) ((mk (back P)) (stop))))' | dl-type --quiet --report short
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-datatype Rose ((rose (kids (L Rose)))))' | dl-type --quiet --report short
! <stdin>:1:115: error[nested-datatype]: a datatype being declared occurs below the top symbol of this sort; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-datatypes ((P 1)) (((p))))' | dl-type --quiet --report short
! <stdin>:1:44: error[bad-type-arity]: `P` has arity 1, but 0 parameters
[4]
$ printf %s '(set-logic ALL)(declare-datatype P ((p (a Int) (a Int))))' | dl-type --quiet --report short
! <stdin>:1:49: error[redeclaration]: the symbol `a` is already declared; the first declaration is at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-datatype P (par (X X) ((p))))' | dl-type --quiet --report short
! <stdin>:1:44: error[repeated-variable]: the parameter `X` is bound twice
[4]
$ printf %s '(set-logic ALL)(declare-datatype P (par (Int) ((p (a Int)))))' | dl-type --quiet --report short
! <stdin>:1:16: error[reserved]: not in the logic ALL: the sort `Int` takes a name of the theory Ints; the logic QF_DT would allow it; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-sort U 0)(declare-datatype P (par (U) ((p (a U)))))' | dl-type --quiet --report short
! <stdin>:1:60: warning[shadowing]: the parameter `U` shadows a sort; `U` is declared at 1:16

# Nested recursion is well founded if the outer datatype has a value of its own
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-datatype Rose ((rose (kids (L Rose)))))' | dl-logic --lenient --report short
QF_DT
! <stdin>:1:115: warning[nested-datatype]: a datatype being declared occurs below the top symbol of this sort
$ printf %s '(set-logic ALL)(declare-datatype F ((f (g (Array Int F)))))' | dl-logic --lenient --report short
! <stdin>:1:43: warning[nested-datatype]: a datatype being declared occurs below the top symbol of this sort
! <stdin>:1:34: error[wf-datatype]: the datatype `F` is not well founded: it has no finite value; give it a constructor that does not need a value of it
[4]

# Use
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (= l nil))' | dl-type --quiet --report short
! <stdin>:1:117: error[ambiguous-symbol]: the sort of `nil` is ambiguous: it could be any `(L T)`; `nil` is declared at 1:16; say which with `(as symbol sort)`; z3 takes the one instance that is in use; --lenient accepts this with a warning
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert ((_ is hd) l))' | dl-type --quiet --report short
! <stdin>:1:113: error[bad-index]: `hd` is not a constructor
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert ((_ is nil) 1))' | dl-type --quiet --report short
! <stdin>:1:124: error[type-mismatch]: argument 1 of `(_ is nil)` has sort `Int`, but `(L T)` is expected
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l ((nil true))))' | dl-type --quiet --report short
! <stdin>:1:112: error[partial-pattern-match]: this `match` has no case for `cons`
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l ((nil true) ((cons h _) h))))' | dl-type --quiet --report short
! <stdin>:1:145: error[type-mismatch]: this case has sort `Int`, but `Bool` is expected; `Bool` is the sort of the term at 1:127
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l ((_ true) (nil false))))' | dl-type --quiet --report short
! <stdin>:1:131: warning[redundant-pattern]: this case is never taken: those before it cover its pattern
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l ((nil true) ((cons _ _) true) (_ false))))' | dl-type --quiet --report short
! <stdin>:1:151: warning[redundant-pattern]: this case is never taken: those before it cover its pattern
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l (((cons h) true) (_ false))))' | dl-type --quiet --report short
! <stdin>:1:123: error[bad-pattern]: `cons` takes 2 variables, but is given 1; `cons` is declared at 1:16
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l (((cons h h) true) (_ false))))' | dl-type --quiet --report short
! <stdin>:1:131: error[repeated-variable]: the variable `h` is bound twice here; it is first bound at 1:129
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l (((hd h) true) (_ false))))' | dl-type --quiet --report short
! <stdin>:1:124: error[bad-pattern]: `hd` is not a constructor of `(L Int)`
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match 1 ((_ true))))' | dl-type --quiet --report short
! <stdin>:1:119: error[type-mismatch]: the term to match has sort `Int`, but a datatype is expected
[4]
$ printf %s '(set-logic ALL)(declare-datatype L (par (T) ((nil) (cons (hd T) (tl (L T))))))(declare-const l (L Int))(assert (match l (((cons _ nil) (= nil l)) (_ false))))' | dl-type --quiet --report short
! <stdin>:1:131: warning[shadowing]: the variable `nil` shadows a symbol; `nil` is declared at 1:16
