# Models for what dl-print writes are models for the source.
@ p.ae
  type Set
  type shade = Int | Light | Seq
  logic ite, exp : Set -> int
  logic u, v : Set
  logic abs : shade
  logic size : 'a -> int
  axiom s : size(u) < size(abs) + size(3)
  axiom a : ite(u) = 1 and ite(v) = 2 and exp(u) = 3 and exp(v) = 4
  goal g : abs = Light
@ p.p
  tff(t, type, 'List': $tType).
  tff(t, type, 'a|b': 'List').
  tff(t, type, let: 'List').
  tff(t, type, ite: 'List' > $int).
  tff(a, axiom, ite('a|b') = 1 & ite(let) = 2 & ! [X: 'List'] : (X = let | X = 'a|b')).
@ p.zf
  data t := store | select t.
  val not_ : t.
  assert not_ = select store.
$ for p in p.ae p.p p.zf; do dl-print $p | sed '/set-logic/d; s/(check-sat)/&(get-model)/' | z3 -in | dl-eval --model - $p; done
valid
valid
valid
$ for p in p.ae p.p p.zf; do dl-print $p | cvc5 --lang smt2 --incremental --finite-model-find --dump-models | dl-eval --model - $p; done
valid
valid
valid

# cvc5 reads TPTP itself.
@ q.p
  fof(a, axiom, ! [X] : ('is red'(X) => ~ 'is red'(next(X)))).
  fof(g, conjecture, ! [X] : ~ 'is red'(X)).
$ cvc5 --lang tptp --finite-model-find --dump-models q.p | dl-eval --model - q.p
valid

# z3's strings, its elements at two instances of a sort, and its echoes.
@ z.smt2
  (set-logic ALL)
  (declare-sort Cell 1)
  (declare-fun name (String (Cell Int)) (Cell Real))
  (declare-const c (Cell Int))
  (declare-const d (Cell Int))
  (assert (distinct (name "x" c) (name "\u{3b1}\" c) (name "" c) (name "x" d)))
  (echo "step 1) ""solve")
  (check-sat)
  (echo "unsat (")
  (get-value (c (name "x" c)))
  (get-model)
$ z3 z.smt2 | dl-eval --model - z.smt2
valid
$ grep -v get-model z.smt2 >v.smt2; z3 v.smt2 | dl-eval --report short --model - v.smt2
unknown
! v.smt2:6:9: warning[undecided]: this assertion cannot be decided: the answers to `get-value` give an array or a function at other points only
[10]
