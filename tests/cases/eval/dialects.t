# The same model as each solver spells it.
@ p.smt2
  (set-logic ALL)
  (declare-sort U 0)
  (declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))
  (declare-const u U)
  (declare-const v U)
  (declare-const row (Array Int U))
  (declare-fun g (Int U) Bool)
  (assert (distinct u v))
  (assert (and (= (select row 3) v) (= (select row 4) u) (g 1 u) (not (g 1 v))))
  (check-sat)
@ z3.rsmt2
  sat
  (
    ;; universe for U:
    (declare-fun U!val!1 () U)
    (declare-fun U!val!0 () U)
    (forall ((x U)) (or (= x U!val!1) (= x U!val!0)))
    (define-fun row () (Array Int U) (_ as-array k!0))
    (define-fun u () U U!val!0)
    (define-fun v () U U!val!1)
    (define-fun g ((x!0 Int) (x!1 U)) Bool (= (k!0 x!0) x!1))
    (define-fun k!0 ((x!0 Int)) U (ite (= x!0 3) U!val!1 U!val!0))
    (define-funs-rec ((size ((x!1 (List Int))) Int))
      ((ite ((_ is (cons (Int (List Int)) (List Int))) x!1) (+ 1 (size (tail x!1))) 0)))
  )
@ cvc5.rsmt2
  sat
  (
  ; cardinality of U is 2
  ; rep: (as @U_0 U)
  ; rep: (as @U_1 U)
  (define-fun u () U (as @U_0 U))
  (define-fun v () U (as @U_1 U))
  (define-fun row () (Array Int U) (store ((as const (Array Int U)) (as @U_0 U)) 3 (as @U_1 U)))
  (define-fun g ((_arg_1 Int) (_arg_2 U)) Bool (= (as @U_0 U) _arg_2))
  )
@ yices.rsmt2
  sat
  (model
    (define-fun u () U (as @const_4 U))
    (define-fun v () U (as @const_5 U))
    (define-fun row ((x!0 Int)) U (ite (= x!0 3) (as @const_5 U) (as @const_4 U)))
    (define-fun g ((x!0 Int) (x!1 U)) Bool (= x!1 (as @const_4 U))))
@ native.rsmt2
  sat
  (= u @const_4)
  (= v @const_5)
  (= row @fun_8)
  (= g @fun_9)
  (function @fun_8 (type (Array Int U)) (= (@fun_8 3) @const_5) (default @const_4))
  (function @fun_9 (type (-> Int U Bool)) (= (@fun_9 1 @const_5) false) (= (@fun_9 1 @const_4) true))
@ competition.rsmt2
  (
  (define-const u U (as @a U))
  (define-const v U (as @b U))
  (define-fun row () (Array Int U) (as-array (lambda ((i Int)) (ite (= i 3) v u))))
  (define-fun g ((i Int) (x U)) Bool (= x u))
  )
$ for m in z3 cvc5 yices native competition; do dl-eval --model $m.rsmt2 p.smt2; done
valid
valid
valid
valid
valid
$ for m in z3 cvc5 yices native competition; do dl-parse $m.rsmt2 | dl-eval --model - p.smt2; done
valid
valid
valid
valid
valid
$ for m in z3 cvc5 yices native competition; do sed 's/ 3)/ 2)/; s/ 3 / 2 /' $m.rsmt2 | dl-eval --model - p.smt2 2>/dev/null; done
invalid
invalid
invalid
invalid
invalid
[6]

# Only a model that lists a sort's elements, or --complete, lets a quantifier range over them.
$ sed 's/^(check-sat)/(assert (forall ((x U)) (or (= x u) (= x v))))&/' p.smt2 >q.smt2
$ for m in z3 cvc5 yices; do dl-eval --report short --model $m.rsmt2 q.smt2; done
valid
valid
unknown
! q.smt2:10:9: warning[undecided]: this assertion cannot be decided: it ranges over `U`, whose elements the model does not list
[10]
$ dl-eval --complete --model yices.rsmt2 q.smt2
valid
$ sed 's/^; rep: (as @U_1 U)/&\n; rep: (as @U_2 U)/' cvc5.rsmt2 | dl-eval --report short --model - q.smt2
invalid
! q.smt2:10:9: error[bad-model]: the model makes this assertion false; `(= @U_2 @U_0)` is false at 10:29; `(= @U_2 @U_1)` is false at 10:37; here `x` is `@U_2`, `u` is `@U_0`, `v` is `@U_1`
[6]

# Algebraic numbers.
@ root.smt2
  (set-logic QF_NRA)
  (declare-const x Real)
  (assert (and (= (* x x) 2) (< 0 x)))
  (check-sat)
@ root
  echo "sat ((define-fun x () Real $1))" | dl-eval --report short --model - root.smt2
$ sh root '(root-obj (+ (^ x 2) (- 2)) 2)'
valid
$ sh root '(root-obj (+ (^ x 2) (- 2)) 1)'
invalid
! root.smt2:3:9: error[bad-model]: the model makes this assertion false; `(< 0.0 (root-obj (+ (^ x 2) (- 2)) 1))` is false at 3:28; here `x` is `(root-obj (+ (^ x 2) (- 2)) 1)`
[6]
$ sh root '(- (root-of-with-ordering (coeffs (- 2) 0 1) 0))'
valid
$ sh root '(root-of-with-interval (coeffs (- 2) 0 1) 1.0 (/ 3.0 2.0))'
valid
$ sh root '(root-of-with-ordering ((- 2) 0 1) 1)'
valid
$ sh root '(root-of-with-interval (2 0 (- 1)) (1.0 (/ 3.0 2.0)))'
valid
$ sh root '(- (root-of-with-interval ((- 2) 0 1) ((- 2.0) (- 1.0))))'
valid
$ sh root '(+ ((- 2) 0 1) 1)'
! <stdin>:1:33: error[parsing-error]: while reading the function of an application, found the symbol `-` but expected `_` or `as`
[3]
$ sh root '(root-of-with-interval (coeffs (- 2) 0 1) (- 2.0) 2.0)'
! <stdin>:1:28: error[bad-index]: this does not single out one real root of its polynomial
[4]
$ sh root '(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)'
valid
$ sh root '(_ real_algebraic_number <1*x^2 + (-2), (-3/2, -5/4)>)'
invalid
! root.smt2:3:9: error[bad-model]: the model makes this assertion false; `(< 0.0 (root-obj (+ (^ x 2) (- 2)) 1))` is false at 3:28; here `x` is `(root-obj (+ (^ x 2) (- 2)) 1)`
[6]

# z3's strings, and its constructors without their sorts.
@ z3.smt2
  (set-logic ALL)
  (declare-datatypes ((List 1)) ((par (T) ((nil) (cons (head T) (tail (List T)))))))
  (declare-const s String)
  (declare-const l (List (List Real)))
  (assert (= s "abab\u{7f}"))
  (assert (= l (cons (as nil (List Real)) (cons (cons 1.0 (as nil (List Real))) (as nil (List (List Real)))))))
  (check-sat)
$ printf 'sat ((define-fun s () String (str.++ (str.power "ab" 2) "\177")) (define-fun l () (List (List Real)) (cons nil (cons (cons 1 nil) nil))))' | dl-eval --model - z3.smt2
valid

# The stream of a response.
$ echo 'success sat (model (define-fun a () Int 1)) ((a 1)) (error "no") unsat (c1 c2)' | dl-parse --from rsmt2
{"stmt":"begin","version":1,"stage":"parsed","lang":"rsmt2","file":"<stdin>"}
{"stmt":"response","at":[1,1],"value":"success","pos":"/(((/"}
{"stmt":"answer","at":[1,9],"value":"sat","pos":"+(((+"}
{"stmt":"model","at":[1,13],"pos":".(("}
{"stmt":"define-fun","at":[1,20],"name":"a","vars":[],"sort":["Int"],"term":["1"],"pos":"?((4)-+,)"}
{"stmt":"end-model","at":[1,43],"pos":")(("}
{"stmt":"values","at":[1,45],"body":["a","1"],"pos":"/((*)*)"}
{"stmt":"response","at":[1,53],"value":"(error \"no\")","pos":"4(((4"}
{"stmt":"answer","at":[1,66],"value":"unsat","pos":"-(((-"}
{"stmt":"response","at":[1,72],"value":"(c1 c2)","pos":"/(((/"}
{"stmt":"end"}
$ printf 'c hello\ns SATISFIABLE\nv -1\nv 2 0\n' | dl-parse --from rsmt2
{"stmt":"begin","version":1,"stage":"parsed","lang":"rsmt2","file":"<stdin>"}
{"stmt":"answer","at":[2,3],"value":"sat","pos":"3(((3"}
{"stmt":"model","at":[3,1],"pos":")(("}
{"stmt":"define-fun","at":[3,3],"name":"v1","vars":[],"sort":["Bool"],"term":["false"],"pos":"*(((*(*(*"}
{"stmt":"define-fun","at":[4,3],"name":"v2","vars":[],"sort":["Bool"],"term":["true"],"pos":")((()()()"}
{"stmt":"end-model","at":[4,5],"pos":")(("}
{"stmt":"end"}

# TPTP's rationals.
@ rat.p
  tff(q_type, type, q: $rat).
  tff(third, axiom, $product(q, 3/1) = 1/1).
$ echo 'sat ((define-fun q () Real (/ 1 3)))' | dl-eval --report short --model - rat.p
valid
$ echo 'sat ((define-fun q () Real 0.333))' | dl-eval --report short --model - rat.p
invalid
! rat.p:2:19: error[bad-model]: the model makes this assertion false; `(= (/ 999.0 1000.0) 1.0)` is false at 2:19; here `q` is `(/ 333.0 1000.0)`
[6]
$ echo 'sat ((define-fun q () Real (root-obj (+ (^ x 2) (- 2)) 2)))' | dl-eval --report short --model - rat.p
! <stdin>:1:18: error[type-mismatch]: the model gives `q` the sort `Real`, but in the problem it has `$rat`
[4]

# The forms that Bitwuzla 0.9.1 prints.
@ bitwuzla.smt2
  (set-logic ALL)
  (declare-sort U 0)
  (declare-const y Float16)
  (declare-const m RoundingMode)
  (declare-fun f ((_ BitVec 2) Bool) (_ BitVec 2))
  (declare-const a (Array U U))
  (declare-const u U)
  (assert (and (fp.isNegative (fp.add m y (fp.neg y))) (distinct (f #b00 false) (f #b10 false) (f #b10 true))))
  (check-sat)
  (get-value (u))
@ bitwuzla.rsmt2
  sat
  (
    (define-fun f ((@bzla.var_3095 (_ BitVec 2))  (@bzla.var_3096 Bool)) (_ BitVec 2) (let ((_let0 (= @bzla.var_3096 false))) (ite (and (= @bzla.var_3095 #b00) _let0) #b11 (ite (and (= @bzla.var_3095 #b10) _let0) #b01 #b00))))
    (define-fun y () (_ FloatingPoint 5 11) (fp #b1 #b01111 #b0000000000))
    (define-fun m () RoundingMode RTN)
    (define-fun u () U (as @const_10 U))
    (define-fun a () (Array U U) ((as const (Array U U)) (as @const_def1 U)))
  )
  (
    (u (as @const_10 U))
  )
$ dl-eval --model bitwuzla.rsmt2 bitwuzla.smt2
valid

# What cvc5 1.4.2 prints for algebraic numbers. It does not reduce the first polynomial.
@ roots.smt2
  (set-logic QF_NRA)
  (declare-const x Real)
  (declare-const z Real)
  (assert (and (= (* x x) 2.0) (= (* z z) (+ x 3))))
  (check-sat)
@ roots.rsmt2
  sat
  (
  (define-fun x () Real (_ real_algebraic_number <1*x^4 + 12*x^3 + 32*x^2 + (-24*x) + (-68), (5/4, 3/2)>))
  (define-fun z () Real (_ real_algebraic_number <1*x^4 + (-6*x^2) + 7, (-9/4, -2)>))
  )
$ dl-eval --model roots.rsmt2 roots.smt2
valid

# A script's names may be words that 2.7 reserves, or that z3 writes without their bars.
@ words.smt2
  (set-info :smt-lib-version 2.6)
  (set-logic ALL)
  (declare-fun lambda ((_ BitVec 1)) Int)
  (declare-const |push| (Array Int Int))
  (declare-const witness Int)
  (assert (= (lambda #b0) (select |push| 2) witness))
  (check-sat)
$ echo 'sat ((define-fun lambda ((par (_ BitVec 1))) Int 3) (define-fun push () (Array Int Int) (lambda ((i Int)) (+ i 1))) (define-fun witness () Int (lambda ((_ extract 0 0) #b10))))' >words.rsmt2
$ dl-eval --model words.rsmt2 words.smt2
valid
$ dl-parse words.rsmt2 | dl-eval --model - words.smt2
valid

# cvc5 describes a string that is too long to write.
@ long.smt2
  (set-logic ALL)
  (declare-const x String)
  (check-sat)
  (assert (> (str.len x) 1000000))
  (check-sat)
$ for query in 1 2; do echo 'sat ((define-fun x () String (witness ((s String)) (! (= (str.len s) 1000001) :qid w0))))'; done | dl-parse --from rsmt2 | dl-eval --report short --model - long.smt2
valid
unknown
! long.smt2:4:9: warning[undecided]: this assertion cannot be decided: the model has a `witness` in the place of a value
[10]

# Yices lists no universe, and has arrays differ at an element that it does not name.
@ open.smt2
  (set-logic ALL)
  (declare-sort U 0)
  (declare-const i U)
  (declare-const a (Array U Bool))
  (declare-const b (Array U Bool))
  (assert (distinct (store a i false) b))
  (check-sat)
  (assert (forall ((u U)) (= u i)))
  (check-sat)
$ for query in 1 2; do echo 'sat (model (define-fun a ((x!0 U)) Bool true) (define-fun i () U (as @const_1 U)))'; done | dl-eval --complete --report short --model - open.smt2
valid
invalid
! open.smt2:6:9: error[bad-model]: the model makes this assertion false; `(distinct (store (lambda ...) @const_1 false) (const false))` is false at 6:9; here `a` is `(lambda ...)`, `i` is `@const_1`, `b` is `(const false)`
[6]
