# From what only --lenient accepts comes a strictly valid script. `repair` shows it and checks that.
@ repair
  dl-print --lenient --warn=-all --report short "$@" >out.smt2 || exit
  dl-type --quiet --warn=-all out.smt2 && dl-print --warn=-all out.smt2 | cmp - out.smt2 && grep -v '^(exit' out.smt2

$ echo '(declare-const @p Bool)(assert (and (implies @p (iff @p @p))))(push)' | sh repair
(set-logic QF_UF)
(declare-const _p Bool)
(assert (=> _p (= _p _p)))
(push 1)
$ echo '(set-logic QF_BV)(declare-const v (_ BitVec 2))(assert (= (concat v v v) (_ bv65 6)))' | sh repair
(set-logic QF_BV)
(declare-const v (_ BitVec 2))
(assert (= (concat (concat v v) v) (_ bv1 6)))
$ echo '(declare-datatypes (T) ((Opt none (some (it T)))))(declare-const o (Opt Int))(assert (is-some o))' | sh repair
(set-logic ALL)
(declare-datatype Opt (par (T) ((none) (some (it T)))))
(declare-const o (Opt Int))
(assert ((_ is some) o))

# Solvers that have `bv2nat` and `int2bv` may not have the names of 2.7.
@ bits.smt2
  (set-logic QF_BV)
  (declare-const v (_ BitVec 2))
  (assert (= v ((_ int2bv 2) (bv2nat v))))
$ sh repair bits.smt2
(set-logic ALL)
(declare-const v (_ BitVec 2))
(assert (= v (let ((_x (let ((_x v)) (+ (ite (= ((_ extract 0 0) _x) #b1) 1 0) (ite (= ((_ extract 1 1) _x) #b1) 2 0))))) (concat (ite (>= (mod _x 4) 2) #b1 #b0) (ite (>= (mod _x 2) 1) #b1 #b0)))))
$ sh repair --to smt2.7 bits.smt2
(set-logic ALL)
(declare-const v (_ BitVec 2))
(assert (= v ((_ int_to_bv 2) (ubv_to_int v))))

# A logic that is unknown or too small gives way to the minimal one.
$ echo '(set-logic QF_LIA)(declare-const x Int)(assert (< (* x x) -1))' | sh repair
(set-logic QF_NIA)
(declare-const x Int)
(assert (< (* x x) (- 1)))
$ echo '(set-logic MINE)(declare-const x Int)(assert (< x x))' | sh repair
(set-logic QF_IDL)
(declare-const x Int)
(assert (< x x))
$ echo '(set-logic QF_UF)(set-logic QF_LIA)(declare-const x Int)(assert (< (* 2 x) x))' | sh repair
(set-logic QF_LIA)
(declare-const x Int)
(assert (< (* 2 x) x))

# Mixed numerals. `to_real` is left out only under an operator of arithmetic.
$ echo '(set-logic ALL)(declare-const n Int)(declare-const r Real)(assert (distinct r 1 (- 2) n (+ r n) (/ n 2) (abs r)))' | sh repair
(set-logic ALL)
(declare-const n Int)
(declare-const r Real)
(assert (distinct r 1.0 (- 2.0) (to_real n) (+ r n) (/ n 2) (let ((abs.argument r)) (ite (< abs.argument 0.0) (- abs.argument) abs.argument))))

# A numeral that was a real gets a point if the logic turns out to have integers.
$ echo '(set-logic QF_LRA)(declare-const r Real)(assert (= r 1 (* (/ (- 1) 3) r)))' | sh repair
(set-logic QF_LRA)
(declare-const r Real)
(assert (= r 1 (* (/ (- 1) 3) r)))
$ echo '(set-logic QF_LRA)(declare-const r Real)(assert (= r 1 (* (/ (- 1) 3) r)))(declare-const n Int)' | sh repair
(set-logic QF_LIRA)
(declare-const r Real)
(assert (= r 1.0 (* (/ (- 1) 3) r)))
(declare-const n Int)
$ echo '(set-logic QF_LRA)(declare-const r Real)(assert (let ((c 3)) (= r (* (/ 1 c) r))))(declare-const n Int)' | sh repair
(set-logic QF_NIRA)
(declare-const r Real)
(assert (let ((c 3.0)) (= r (* (/ 1 c) r))))
(declare-const n Int)

# A constant array is a new symbol with an axiom.
$ echo '(declare-const n Int)(assert (= ((as const (Array Int Int)) 0) ((as const (Array Int Int)) n)))' | sh repair
(set-logic AUFLIA)
(declare-const n Int)
(declare-const const_1 (Array Int Int))
(assert (forall ((i Int)) (= (select const_1 i) 0)))
(declare-fun const_2 (Int) (Array Int Int))
(assert (forall ((i Int) (e Int)) (= (select (const_2 e) i) e)))
(assert (= const_1 (const_2 n)))
# No axiom can stand for one in `get-value`, so there it stays.
$ echo '(check-sat)(get-value (((as const (Array Int Int)) 0)))' | dl-print --lenient --warn=-all
(check-sat)
(get-value (((as const (Array Int Int)) 0)))

$ printf '(assert (= "caf\303\251\t" "caf\351"))' | sh repair
(set-logic QF_S)
(assert (= "caf\u{c3}\u{a9}\u{9}" "caf\u{e9}"))
$ printf '(assert (= "" "\363\260\200\200"))' | sh repair
(set-logic QF_S)
(assert (= "" "\u{f3}\u{b0}\u{80}\u{80}"))
$ echo '(declare-const p Bool)(assert (! (not (! p :pattern (p))) :pattern (p) :named q))' | sh repair
(set-logic QF_UF)
(declare-const p Bool)
(assert (! (not p) :named q))

# A script that says it is 2.6 and is not.
$ echo '(set-info :smt-lib-version 2.6)(declare-const f (-> Bool Bool))(assert (@ f true))' | sh repair
(set-info :smt-lib-version 2.7)
(set-logic ALL)
(declare-const f (-> Bool Bool))
(assert (@ f true))

# The logic of a repaired statement depends on the definitions and labels that came before any repair.
$ echo '(declare-const x Int)(define-fun two () Int 2)(assert (= (! 3 :named three) x))(assert (= (* two x) (* three x) (select ((as const (Array Int Int)) 0) 0)))' | dl-print --lenient --warn=-all | grep set-logic
(set-logic ALIA)
