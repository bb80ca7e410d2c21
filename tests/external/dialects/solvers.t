# The solver whose dialect it is answers the printed script as it does the original.
@ z3.smt2
  (declare-fun f (Int) Int)
  (declare-const a (Array Int Int))
  (declare-const s (Seq Int))
  (push)
  (assert (distinct (select ((_ map f) a) 1) (f (select a 1))))
  (check-sat-using (then simplify smt))
  (pop)
  (assert (= (seq.len s) (select (lambda ((i Int)) (rem i 4)) 7)))
  (maximize (seq.len s))
  (check-sat)
  (eval (seq.len s))
$ z3 z3.smt2; dl-print --lenient --warn=-all z3.smt2 | z3 -in
unsat
sat
3
unsat
sat
3
@ cvc5.smt2
  (set-logic HO_ALL)
  (declare-fun f (Int Int) Int)
  (declare-fun g (Int) Int)
  (declare-const r (Relation Int Int))
  (assert (= (f 1) g))
  (assert (set.member (tuple 1 (g 2)) r))
  (check-sat)
  (assert (not (set.member (tuple (f 1 2) 1) (rel.transpose r))))
  (check-sat)
$ cvc5 -i cvc5.smt2; dl-print --lenient --warn=-all cvc5.smt2 | cvc5 -i
sat
unsat
sat
unsat

# Each kind of order has just z3's laws: that of two elements below a third one is below the other, that the
# same holds above, and that it holds of any two.
@ laws.sh
  for premise in "(and ($1 b a) ($1 c a))" "(and ($1 a b) ($1 a c))" true; do
    echo "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-const c U)"
    echo "(assert $premise)(assert (not (or ($1 b c) ($1 c b))))(check-sat)(reset)"
  done
$ for o in partial tree piecewise-linear linear; do echo $o $(sh laws.sh "(_ $o-order 0)" | z3 -in) / $(sh laws.sh "(_ $o-order 0)" | dl-print --lenient --warn=-all | z3 -in); done
partial sat sat sat / sat sat sat
tree unsat sat sat / unsat sat sat
piecewise-linear unsat unsat sat / unsat unsat sat
linear unsat unsat unsat / unsat unsat unsat
