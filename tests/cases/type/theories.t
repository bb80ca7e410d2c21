# A theory is a declaration. Typing, the logic, the stream and the printer need nothing else.
@ queues.smt2
  (theory Queues
   :notes "Queues, and the integers modulo a number of any size."
   :sorts ((Queue 1) ((_ Residue m) 0))
   :funs ((par (E) (queue.empty (Queue E)))
          (par (E) (queue.add (Queue E) E (Queue E) :left-assoc))
          (par (E) (queue.front (Queue E) E))
          (par (E) (weight (Queue E) Int))
          (par (n) (weight (_ BitVec n) Int))
          (par (m) ((_ residue m) Int (_ Residue m)))
          (par (m) (residue.less (_ Residue m) (_ Residue m) Bool :chainable))))
@ p.smt2
  (set-logic ALL)
  (define-sort Big () (_ Residue 170141183460469231731687303715884105727))
  (declare-const q (Queue Big))
  (declare-const r Big)
  (push 1)
  (assert (= q (queue.add (as queue.empty (Queue Big)) r r)))
  (assert (residue.less r (queue.front q) ((_ residue 170141183460469231731687303715884105727) (weight #b01))))
  (check-sat)
  (pop 1)
  (declare-fun weight (Int) Int)
  (assert (= (weight 1) 2))
$ dl-print --theory queues.smt2 p.smt2 | tee once.smt2
$ dl-type --theory queues.smt2 p.smt2 | dl-print --theory queues.smt2 | cmp - once.smt2
$ dl-logic --theory queues.smt2 p.smt2
$ dl-type --quiet --theory queues.smt2 --logic QF_UFLIA --report short p.smt2

# Terms are checked against the ranks.
@ check
  echo "(set-logic ALL)(declare-const q (Queue Int))(declare-const r (_ Residue 5))$1" | dl-type --quiet --theory queues.smt2 --report short
$ sh check '(assert (= q (queue.add q 1 true)))'
$ sh check '(assert (residue.less r ((_ residue 7) 1)))'
$ sh check '(assert (= q queue.empty))'
$ sh check '(declare-const s (Queue Int Int))'

# A function that has no evaluator makes a verdict unknown, and a target that lacks it refuses.
$ echo '(set-logic ALL)(assert (= (weight #b1) 0))(check-sat)' >w.smt2; echo 'sat ()' | dl-eval --complete --theory queues.smt2 --model - --report short w.smt2
$ dl-print --theory queues.smt2 --to tptp --report short p.smt2

# A declaration is checked when it is read.
$ echo '(theory T :funs ((f Int (List Int))))' >bad.smt2; dl-type --theory bad.smt2 --report short p.smt2
$ echo '(theory T :sorts ((Int 0)))' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2
$ echo '(theory T :funs ((f Int Int :left-assoc)))' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2
$ echo '(theory T :funs ((f Int Int)' >bad.smt2; dl-logic --theory bad.smt2 --report short p.smt2

# A theory that is built in is an extension. It has an evaluator, and a script's own name wins over it.
@ s.smt2
  (set-logic ALL)
  (declare-const s String)
  (assert (= (str.rev s) (str.to_upper "a\u{e9}b") (str.++ (str.rev (str.to_upper (str.to_lower "B\u{e9}A"))) "")))
  (check-sat)
$ dl-type --quiet --report short s.smt2
$ for s in 'B\u{e9}A' 'b\u{e9}a'; do printf 'sat ((define-fun s () String "%s"))' "$s" | dl-eval --lenient --warn=-all --model - s.smt2 2>/dev/null; done
$ echo '(set-logic UF)(declare-const str.rev Bool)(assert str.rev)' | dl-logic
