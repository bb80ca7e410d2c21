# A function as a value is a `lambda` in the standard, and stays a name for cvc5's higher-order logics.
@ values.smt2
  (declare-fun f (Int Int) Int)
  (declare-fun g (Int) (-> Int Int))
  (assert (= f g))
$ dl-print --lenient --warn=-all values.smt2 | tee out.smt2; dl-type --quiet out.smt2
(set-logic ALL)
(declare-fun f (Int Int) Int)
(declare-fun g (Int) (-> Int Int))
(assert (= (lambda ((x1 Int) (x2 Int)) (f x1 x2)) (lambda ((x1 Int)) (g x1))))
$ (echo '(set-logic ALL)'; cat values.smt2) | dl-type --quiet --report short
! <stdin>:4:12: error[bad-term-arity]: `f` takes 2 arguments, but is given 0; `f` is declared at 2:1; a function as a value is an extension of z3 and cvc5; --lenient accepts this with a warning
[4]
$ (echo '(set-logic HO_ALL)'; cat values.smt2; echo '(assert (= (f (g 1 2)) (g 3)))') | dl-type --lenient --warn=-all | dl-print --warn=-all
(set-logic HO_ALL)
(declare-fun f (Int Int) Int)
(declare-fun g (Int) (-> Int Int))
(assert (= f g))
(assert (= (f (@ (g 1) 2)) (g 3)))
$ echo '(set-logic HO_ALL)(declare-fun f (Int) Int)(assert (set.member 1 (set.map f (set.singleton (seq.len (seq.unit 1))))))' | dl-logic --lenient --warn=-all
HO_ALL

# A missing argument is still called that, and --lenient is not offered for it.
$ echo '(set-logic ALL)(declare-fun f (Int) Int)(assert (> f 0))' | tee p.smt2 | dl-type --quiet --report short
! <stdin>:1:52: error[bad-term-arity]: `f` takes 1 argument, but is given 0; `f` is declared at 1:16
[4]
$ dl-type --lenient --quiet --report short p.smt2
! p.smt2:1:52: error[bad-term-arity]: `f` takes 1 argument, but is given 0; `f` is declared at 1:16
[4]
$ echo '(set-logic ALL)(declare-fun f (Int Int) Int)(assert (= (f 1) (f 2)))' | dl-type --lenient --quiet --report short
! <stdin>:1:56: error[bad-term-arity]: `f` takes 2 arguments, but is given 1; `f` is declared at 1:16
[4]

# To z3, functions and sets are arrays.
@ arrays.smt2
  (declare-fun f (Int) Int)
  (declare-fun r (Int Int) Bool)
  (declare-const a (Array Int Int))
  (declare-const s (Set Int))
  (declare-const m (Array Int Int Bool))
  (assert (= a (lambda ((i Int)) (+ i 1)) (_ as-array f) ((_ map f) a) ((_ map (- (Int Int) Int)) a a)))
  (assert (= s (store ((as const (Set Int)) false) 1 true) (union s ((_ map not) s))))
  (assert (= m (store ((as const (Array Int Int Bool)) false) 1 2 (select s 3))))
  (assert (select (lambda ((i Int) (j Int)) (< i j)) 1 2))
  (assert ((_ transitive-closure r) 1 (seq.foldl (lambda ((x Int) (y Int)) (+ x y)) 0 (seq.unit 1))))
$ dl-print --lenient --warn=-all arrays.smt2 | tee once.smt2
(declare-fun f (Int) Int)
(declare-fun r (Int Int) Bool)
(declare-const a (Array Int Int))
(declare-const s (Set Int))
(declare-const m (Array Int Int Bool))
(assert (= a (lambda ((i Int)) (+ i 1)) (_ as-array f) ((_ map f) a) ((_ map (- (Int Int) Int)) a a)))
(assert (= s (store ((as const (Array Int Bool)) false) 1 true) (union s ((_ map (not (Bool) Bool)) s))))
(assert (= m (store ((as const (Array Int Int Bool)) false) 1 2 (select s 3))))
(assert (select (lambda ((i Int) (j Int)) (< i j)) 1 2))
(assert ((_ transitive-closure r) 1 (seq.foldl (lambda ((x Int) (y Int)) (+ x y)) 0 (seq.unit 1))))
$ dl-parse arrays.smt2 | dl-type --lenient --warn=-all | dl-print --warn=-all | cmp - once.smt2
$ for t in '(select m 1)' '(select m 1 true)' '(= a s)' '((_ map f) s)' '((_ map (- (Int) Real)) a)' '(= a (lambda ((b Bool)) 1))'; do (head -5 arrays.smt2; echo "(simplify $t)") | dl-type --lenient --warn=-all --quiet --report short; done
! <stdin>:6:19: error[type-mismatch]: argument 1 of `select` has sort `(Array Int Int Bool)`, but an array is expected; `m` is declared at 5:1
! <stdin>:6:11: error[bad-op-arity]: `select` takes 2 arguments, but is given 3
! <stdin>:6:16: error[type-mismatch]: argument 2 of `=` has sort `(Set Int)`, but `(Array Int Int)` is expected; `(Array Int Int)` is the sort of the term at 6:14; `s` is declared at 4:1
! <stdin>:6:11: error[type-mismatch]: argument 1 of `f` has sort `Bool`, but `Int` is expected; `f` is declared at 1:1
! <stdin>:6:20: error[type-mismatch]: the function does not have this rank here
! <stdin>:6:16: error[type-mismatch]: argument 2 of `=` has sort `(-> Bool Int)`, but `(Array Int Int)` is expected; `(Array Int Int)` is the sort of the term at 6:14
[4]
$ echo '(set-logic ALL)(assert (select (lambda ((i Int)) true) 1))' | dl-type --quiet --report short
! <stdin>:1:42: warning[unused-term-var]: the variable `i` is never used
! <stdin>:1:32: error[type-mismatch]: argument 1 of `select` has sort `(-> Int Bool)`, but an array is expected; only z3 takes a function or a set for an array; --lenient accepts this with a warning
[4]

# An overloaded name means what its arguments, or `as`, say.
@ overloads.smt2
  (set-logic ALL)
  (declare-datatype A ((none) (some (value Int))))
  (push 1)
  (declare-datatype B ((none) (some (value Bool))))
  (declare-const b B)
  (assert (match b ((none ((_ is some) (some 1))) ((some v) (value (some v))))))
  (assert (and (is-none b) (distinct b (as none B))))
  (pop 1)
  (assert (= none (some 1)))
$ dl-print --lenient --warn=-all overloads.smt2 | tee once.smt2; dl-type --quiet once.smt2
(set-logic ALL)
(declare-datatype A ((none) (some (value Int))))
(push 1)
(declare-datatype B ((none_1) (some_1 (value_1 Bool))))
(declare-const b B)
(assert (match b ((none_1 ((_ is some) (some 1))) ((some_1 v) (value_1 (some_1 v))))))
(assert (and ((_ is none_1) b) (distinct b none_1)))
(pop 1)
(assert (= none (some 1)))
$ dl-type --lenient --warn=-all overloads.smt2 | dl-print | cmp - once.smt2
$ dl-type --quiet --report short overloads.smt2
! overloads.smt2:4:22: error[redeclaration]: the symbol `none` is already declared; the first declaration is at 2:1; overloading is an extension of z3 and cvc5; --lenient accepts this with a warning
[4]
$ echo '(declare-const x Int)(declare-const x Real)(assert (= x x))' | dl-type --lenient --warn=-all --quiet --report short
! <stdin>:1:55: error[ambiguous-symbol]: `x` is overloaded, and 2 of its ranks fit here; say which with `(as symbol sort)`
[4]
$ echo '(declare-const x Int)(declare-const x Real)(declare-const x Real)' | dl-type --lenient --warn=-all --quiet --report short
! <stdin>:1:59: error[redeclaration]: the symbol `x` is already declared; the first declaration is at 1:22
[4]
$ echo '(declare-const and Int)(assert (and true (= and 1)))' | dl-print --lenient --warn=-all
(set-logic QF_LIA)
(declare-const and_1 Int)
(assert (and true (= and_1 1)))

# The habits of front ends are errors when strict, and are repaired otherwise.
@ habits.smt2
  (set-logic ALL)
  (declare-datatype Colour (red blue))
  (declare-datatype L (par (E) ((nil) (cons (hd E) (tl (L E))))))
  (declare-fun f ((Colour) (L Int)) (Int))
  (assert (forall ((c Colour)) (! (> (f c nil) (match c (((red) 0) (blue 1)))) :pattern (f c nil))))
  (assert ((_ is (cons (Int (L Int)) (L Int))) nil))
$ dl-type --quiet --keep-going --report short habits.smt2
! habits.smt2:2:27: error[parsing-error]: only z3 takes a constructor that has no parentheses; --lenient accepts this with a warning
! habits.smt2:4:17: error[parsing-error]: only z3 takes a sort with no argument in parentheses; --lenient accepts this with a warning
! habits.smt2:6:9: error[parsing-error]: a function with its rank is an index only in z3; --lenient accepts this with a warning
[3]
$ dl-parse habits.smt2 | dl-print --lenient --warn=-all | tee out.smt2; dl-type --quiet out.smt2
(set-logic ALL)
(declare-datatype Colour ((red) (blue)))
(declare-datatype L (par (E) ((nil) (cons (hd E) (tl (L E))))))
(declare-fun f (Colour (L Int)) Int)
(assert (forall ((c Colour)) (! (> (f c (as nil (L Int))) (match c ((red 0) (blue 1)))) :pattern ((f c (as nil (L Int)))))))
(assert ((_ is cons) (as nil (L Int))))

$ echo '(declare-const a (=> Int Bool))(assert (let () (! (select a ((_ bv2int 1) #b1)))))' | dl-print --lenient --warn=-all
(set-logic ALL)
(declare-const a (Array Int Bool))
(assert (select a (let ((_x #b1)) (ite (= ((_ extract 0 0) _x) #b1) 1 0))))
$ echo '(set-logic ALL)(assert (! true))(assert (let () true))' | dl-type --quiet --keep-going --report short
! <stdin>:1:24: error[parsing-error]: only z3 takes a `let` with no binding or a `!` with no attribute; --lenient accepts this with a warning
! <stdin>:1:41: error[parsing-error]: only z3 takes a `let` with no binding or a `!` with no attribute; --lenient accepts this with a warning
[3]

# A pattern keeps the function that a solver's operator takes.
$ echo '(declare-fun f (Int) Int)(assert (forall ((a (Array Int Int))) (! (= ((_ map f) a) a) :pattern (((_ map f) a)))))' | dl-print --lenient --warn=-all
(declare-fun f (Int) Int)
(assert (forall ((a (Array Int Int))) (! (= ((_ map f) a) a) :pattern (((_ map f) a)))))

# A variable that would hide a theory's function, once a pass has moved that, is renamed.
$ echo '(define-fun turn () Real pi)(assert (forall ((pi Real)) (= pi turn)))' | dl-rewrite --lenient --warn=-all --pass inline-definitions | dl-print --warn=-all
(assert (forall ((pi_1 Real)) (= pi_1 pi)))
