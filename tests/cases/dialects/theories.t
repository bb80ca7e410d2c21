@ each.sh
  # Types each line of the input as a term, after the declarations in $1.
  while read -r term; do
    echo "$1 (simplify $term)" | dl-print --lenient --warn=-all --report short 2>&1 | sed -n 's/^(simplify \(.*\))$/\1/p; s/^<stdin>[0-9:]* //p'
  done

# Strict mode says whose an extension is.
$ for t in '(= (seq.len "a") 1)' '(= (rem 1 2) 1)' '(= (bvinc #b0) #b1)' '(iff true true)' '(= #f1m3 #f1m3)' '(distinct 1)'; do echo "(set-logic ALL)(assert $t)" | dl-type --quiet --report short; done
! <stdin>:1:28: error[unbound-id]: `seq.len` is not in the standard, but an extension of z3 and cvc5; --lenient accepts this with a warning
! <stdin>:1:28: error[unbound-id]: `rem` is not in the standard, but an extension of z3; --lenient accepts this with a warning
! <stdin>:1:28: error[unbound-id]: `bvinc` is not in the standard, but an extension of Bitwuzla; --lenient accepts this with a warning
! <stdin>:1:25: error[unbound-id]: `iff` is not in the standard, but another name for `=` in z3; --lenient accepts this with a warning
! <stdin>:1:27: error[lexing-error]: `#f1m3` is not a token of the standard, but a literal of cvc5; --lenient accepts this with a warning
! <stdin>:1:24: error[bad-op-arity]: `distinct` takes at least 2 arguments, but is given 1; this use is an extension of z3; --lenient accepts this with a warning
[4]

# A script's own name wins.
$ echo '(declare-sort Seq 0)(declare-fun sin (Seq) Bool)(declare-const pi Seq)(assert (sin pi))' | dl-logic --lenient --warn=-missing-smt-logic
QF_UF

# What has an exact spelling in the standard gets it.
@ repaired
  (seq.++ "a" (seq.extract "bc" 0 1))
  (str.indexof "a" "b")
  (ext_rotate_left #x1 #x2)
  (bvumul_noovfl #x1 #x2)
  (mkbv true false)
  (div_total 1 0)
  (~ 1/3)
  (if and 2. 3.0)
  ((_ re.loop 2) re.all)
  ((_ update first) (pair 1 2) 3)
$ sh each.sh '(declare-datatype P ((pair (first Int) (second Int))))' < repaired
(str.++ "a" (str.substr "bc" 0 1))
(str.indexof "a" "b" 0)
(let ((x #x1) (y #x2)) (bvor (bvshl x (bvurem y (_ bv4 4))) (bvlshr x (bvsub (_ bv4 4) (bvurem y (_ bv4 4))))))
(bvule (bvmul ((_ zero_extend 4) #x1) ((_ zero_extend 4) #x2)) ((_ zero_extend 4) (bvnot (_ bv0 4))))
(concat (ite false (_ bv1 1) (_ bv0 1)) (ite true (_ bv1 1) (_ bv0 1)))
(let ((y 0)) (ite (= y 0) 0 (div 1 y)))
(- (/ 1 3))
(ite true 2.0 3.0)
(let ((x re.all)) (re.++ ((_ re.^ 2) x) (re.* x)))
(let ((updated (pair 1 2))) (ite ((_ is pair) updated) (pair 3 (second updated)) updated))

# The rest is written as it was.
@ kept
  (str.len (seq.unit 1))
  (seq.nth (as seq.empty (Seq Real)) 0)
  (set.insert 1 2 (as set.empty (Set Int)))
  (set.comprehension ((x Int) (y Int)) (< x y) (+ x y))
  (rel.join (set.singleton (tuple 1 true)) (set.singleton (tuple true "a")))
  ((_ table.join 0 1) (bag (tuple 1) 2) (bag (tuple true 1) 1))
  ((_ tuple.project 1 1 0) (tuple 1 true))
  (nullable.lift (lambda ((n Int)) (> n 0)) (nullable.some 1))
  (ff.add #f3m7 (as ff-1 (_ FiniteField 7)))
  (sin 1)
  (_ fmf.card U 2)
  ((_ iand 4) 1 (^ 2 3))
  (fp.to_ieee_bv ((_ to_fp 8 24) RNE 1.5 3))
  (insert 1 (as nil (List Int)))
$ sh each.sh '(declare-sort U 0)' < kept
(seq.len (seq.unit 1))
(seq.nth (as seq.empty (Seq Real)) 0)
(set.insert 1 2 (as set.empty (Set Int)))
(set.comprehension ((x Int) (y Int)) (< x y) (+ x y))
(rel.join (set.singleton (tuple 1 true)) (set.singleton (tuple true "a")))
((_ table.join 0 1) (bag (tuple 1) 2) (bag (tuple true 1) 1))
((_ tuple.project 1 1 0) (tuple 1 true))
(nullable.lift (lambda ((n Int)) (> n 0)) (nullable.some 1))
(ff.add (as ff3 (_ FiniteField 7)) (as ff-1 (_ FiniteField 7)))
(sin 1.0)
(_ fmf.card U 2)
((_ iand 4) 1 (^ 2 3))
(fp.to_ieee_bv ((_ to_fp 8 24) RNE 1.5 3))
(insert 1 (as nil (List Int)))

# Nothing is accepted unseen.
@ wrong
  (seq.++ (seq.unit 1) (seq.unit true))
  (set.member 1 (set.singleton 1.0))
  (rel.join (set.singleton (tuple 1 true)) (set.singleton (tuple 1 1)))
  ((_ tuple.select 2) (tuple 1 true))
  ((_ table.join 0) (bag (tuple 1) 2) (bag (tuple 1) 1))
  (set.comprehension ((x Int)) x x)
  (ff.add #f3m7 #f3m5)
  #f1m561
  ((_ pbeq 1 2) true true)
  ((_ at-most k) true)
  ((_ update first) (pair 1 2) true)
  (bvrol #x1 #b1)
  (as ffN (_ FiniteField 7))
$ sh each.sh '(declare-datatype P ((pair (first Int) (second Int))))' < wrong
error[type-mismatch]: `seq.++` has no rank for arguments of sort `(Seq Int)`, `(Seq Bool)`
error[type-mismatch]: `set.member` has no rank for arguments of sort `Int`, `(Set Real)`
error[type-mismatch]: `rel.join` has no rank for arguments of sort `(Set (Tuple Int Bool))`, `(Set (Tuple Int Int))`
error[type-mismatch]: `(_ tuple.select 2)` has no rank for arguments of sort `(Tuple Int Bool)`
error[type-mismatch]: `(_ table.join 0)` has no rank for arguments of sort `(Bag (Tuple Int))`, `(Bag (Tuple Int))`
error[type-mismatch]: the predicate of `set.comprehension` has sort `Int`, but `Bool` is expected
error[type-mismatch]: `ff.add` has no rank for arguments of sort `(_ FiniteField 7)`, `(_ FiniteField 5)`
error[bad-index]: the order of a finite field is a prime, and `561` is none
error[type-mismatch]: `(_ pbeq 1 2)` has no rank for arguments of sort `Bool`, `Bool`
error[type-mismatch]: `(_ at-most k)` has no rank for arguments of sort `Bool`
error[type-mismatch]: argument 1 of `pair` has sort `Bool`, but `Int` is expected; `pair` is declared at 1:1
error[type-mismatch]: `ext_rotate_left` has no rank for arguments of sort `(_ BitVec 4)`, `(_ BitVec 1)`
error[unbound-id]: the symbol `ffN` is not declared

# Logics have cvc5's names, and a declared one is kept where it admits the standard's part.
$ for d in '(_ FiniteField 5)' '(Set Int)' '(Seq Int)' '(Relation Int Int)'; do echo "(declare-fun f ($d) Bool)" | dl-logic --lenient --warn=-all; done
QF_UFFF
QF_UFLIAFS
ALL
ALL
$ echo '(declare-const r Real)(assert (= (exp r) r))' | dl-logic --lenient --warn=-all
QF_NRAT
$ echo '(declare-const r Real)(assert (= (tanh r) r))' | dl-logic --lenient --warn=-all
ALL
$ echo '(set-logic QF_BVFFFP)(declare-const x (_ FiniteField 5))' | dl-logic --lenient --warn=-all --explain
QF_FF
  FF  <stdin>:1:22: the sort `(_ FiniteField 5)` needs the theory FF of cvc5
$ for l in QF_SLIA QF_BV QF_FD; do echo "(set-logic $l)(declare-const s (Seq Int))" | dl-print --lenient --warn=-all | head -1; done
(set-logic QF_SLIA)
(set-logic ALL)
(set-logic QF_FD)
$ echo '(set-logic ALL)(declare-const s (Seq Int))(assert (= s s))(check-sat)' | dl-print --lenient --warn=-all --report short --to tptp
tff('dl-print failed: this problem is incomplete'
! <stdin>:1:54: error[inexpressible]: TPTP has no theories outside the standard, and this term has the sort `(Seq Int)`
[9]

# Pseudo-Boolean constraints become sums, and orders become predicates whose axioms last as long as they do.
$ echo '(declare-const p Bool)(assert ((_ pbge 3 2 1) p (not p)))(assert ((_ at-most 0) p))' | dl-print --lenient --warn=-all
(set-logic QF_LIA)
(declare-const p Bool)
(assert (>= (+ (ite p 2 0) (ite (not p) 1 0)) 3))
(assert (<= (ite p 1 0) 0))
@ orders.smt2
  (set-option :global-decls true)
  (push 1)
  (define-fun below ((a Int)) Bool ((_ linear-order 0) a 0))
  (pop 1)
  (assert (and (below 1) ((_ linear-order 0) 0 1)))
$ dl-print --lenient --warn=-all orders.smt2 | tee out.smt2; dl-type --quiet out.smt2
(set-option :global-declarations true)
(set-logic UFIDL)
(push 1)
(declare-fun order_1 (Int Int) Bool)
(assert (forall ((x Int)) (order_1 x x)))
(assert (forall ((x Int) (y Int)) (=> (and (order_1 x y) (order_1 y x)) (= x y))))
(assert (forall ((x Int) (y Int) (z Int)) (=> (and (order_1 x y) (order_1 y z)) (order_1 x z))))
(assert (forall ((x Int) (y Int)) (or (order_1 x y) (order_1 y x))))
(define-fun below ((a Int)) Bool (order_1 a 0))
(pop 1)
(assert (forall ((x Int)) (order_1 x x)))
(assert (forall ((x Int) (y Int)) (=> (and (order_1 x y) (order_1 y x)) (= x y))))
(assert (forall ((x Int) (y Int) (z Int)) (=> (and (order_1 x y) (order_1 y z)) (order_1 x z))))
(assert (forall ((x Int) (y Int)) (or (order_1 x y) (order_1 y x))))
(assert (and (below 1) (order_1 0 1)))

# A nested datatype stays.
$ echo '(declare-datatype T ((leaf) (node (children (Array Int T)))))' | dl-print --lenient --warn=-nested-datatype,-missing-smt-logic --report short
(declare-datatype T ((leaf) (node (children (Array Int T)))))
! <stdin>:1:1: warning[dialect-kept]: a nested datatype is written as the input had it, so the output is not standard SMT-LIB
