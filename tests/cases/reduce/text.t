# The files that are reduced as text.
@ ill-typed.smt2
  (set-logic QF_LIA) ; a comment
  (declare-const x Int)
  (declare-const unused Int)
  (assert (> x 0))
  (assert (or (< x 5) (= (+ x 1 true) (* 2 x))))
  (check-sat)
$ dl-reduce --quiet -o - ill-typed.smt2 -- sh -c 'dl-type --lenient --quiet "$0" 2>&1 | grep -q "type-mismatch.*+"'
(assert (+ true))
! warning[reduced-as-text]: the file is not well formed, so its text is reduced: argument 3 of `+` has sort `Bool`, but `Int` is expected
!  --> ill-typed.smt2:5:31
!   |
! 5 | (assert (or (< x 5) (= (+ x 1 true) (* 2 x))))
!   |                               ^^^^
$ dl-reduce --quiet --report short --warn @reduced-as-text -o new.smt2 ill-typed.smt2 -- grep -q true
! ill-typed.smt2:5:31: error[reduced-as-text]: the file is not well formed, so its text is reduced: argument 3 of `+` has sort `Bool`, but `Int` is expected; --warn makes this warning an error
[4]

# Once the faulty command has gone, the typed form takes over.
$ dl-reduce --quiet --warn=-all -o - ill-typed.smt2 -- grep -q '(> x'
(declare-const x Int)
(assert (> x 0))

# Brackets need not match.
@ unbalanced.smt2
  (assert (and a b)))
  (assert (f "a string (" |a ) symbol| (g needle 1
$ dl-reduce --quiet --report short -o - unbalanced.smt2 -- grep -q 'g needle'
(assert (g needle
! unbalanced.smt2:1:14: warning[reduced-as-text]: the file is not well formed, so its text is reduced: the symbol `a` is not declared

# A parser's bug is lost in print: here a comment, and then a spelling.
@ parser.smt2
  ; first
  (set-logic QF_UF)
  (declare-fun |p| () Bool) ; boom
  (declare-fun q () Bool)
  (assert (and q (or (not    |p|) q)))
$ dl-reduce --quiet --report short -o - parser.smt2 -- grep -q '; boom'
; boom
! parser.smt2: warning[reduced-as-text]: the command behaves differently once the script is printed, so its text is reduced
$ dl-reduce --quiet --report short -o - parser.smt2 -- grep -q 'not    '
(declare-fun a () Bool)
(assert (not    a))
! parser.smt2: warning[reduced-as-text]: the command behaves differently once the script is printed, so its text is reduced

# TPTP keeps its dialect and its roles, and each candidate types.
@ typed
  dl-type --quiet --lenient "$2" 2>> refused && grep -q -e "$1" "$2"
@ first-order.p
  % A comment.
  fof(men, axiom, ![X]: (man(X) => mortal(X))).
  cnf(clause, axiom, ~man(Y) | wise(father(Y), zeus) | Y != zeus, file('a.p', clause)).
  fof(goal, conjecture, ?[X, Y]: (mortal(X) & (wise(X, father(father(Y))) <=> ~man(socrates)))).
$ dl-reduce --quiet -o - first-order.p -- sh typed 'conjecture.*<=>'
fof(a, conjecture, $true <=> $true).
$ dl-reduce --quiet -o - first-order.p -- sh typed 'cnf.*father'
cnf(a, axiom, father).
@ typed.p
  tff(list_type, type, list: $tType).
  tff(nil_type, type, nil: list).
  tff(cons_type, type, cons: ($int * list) > list).
  tff(length_type, type, length: list > $int).
  tff(base, axiom, length(nil) = 0).
  tff(step, axiom, ![H: $int, T: list]: length(cons(H, T)) = $sum(length(T), 1000)).
$ dl-reduce --quiet -o - typed.p -- sh typed '$sum'
tff(a, axiom, 0 = $sum(0, 0)).

# The header of DIMACS follows the clauses, and the variables are numbered anew.
@ p.cnf
  c A comment.
  p cnf 40 4
  1 -2 0
  7 -30
    40 0
  -1 -7 -12 0
  2 0
$ dl-reduce --quiet -o - p.cnf -- sh typed '-.* -'
p cnf 2 1
-1 -2 0

# A wrong header is left alone.
$ sed 's/40 4/40 9/' p.cnf > wrong.cnf; dl-reduce --quiet -o - wrong.cnf -- grep -q -e -30
p cnf 40 9
-30 0

@ p.ae
  logic x, y : int
  (* A comment. *)
  axiom first : x > 0 and y > 0
  goal last : x + y > 1 or (x * y = 12 and y < 3)
$ dl-reduce --quiet -o - p.ae -- sh typed 'x \* y'
logic x, y : int
goal last : x * y = 0

# No candidate has been refused.
$ test -e refused && ! grep error refused
