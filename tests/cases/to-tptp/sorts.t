# Sort constructors are monomorphised, aliases are expanded, and what is not used is dropped.
@ boxes.smt2
  (set-logic ALL)
  (set-info :status sat)
  (declare-sort Fruit 0)
  (declare-sort Crate 2)
  (define-sort Numbered (X) (Crate Int X))
  (declare-const pear Fruit)
  (declare-const serial (_ BitVec 8))
  (define-fun is-first () Bool (= serial #x00))
  (declare-fun pack-up (Int Fruit) (Crate Int Fruit))
  (declare-fun number-of ((Numbered Fruit)) Int)
  (assert (forall ((n Int) (f Fruit)) (= (number-of (pack-up n f)) n)))
  (check-sat)
$ dl-print --to tptp boxes.smt2
% Status   : Satisfiable
tff(dl_type_1, type, 'Fruit': $tType).
tff(dl_type_2, type, 'Crate[Int,Fruit]': $tType).
tff(dl_type_3, type, number_of: 'Crate[Int,Fruit]' > $int).
tff(dl_type_4, type, pack_up: ($int * 'Fruit') > 'Crate[Int,Fruit]').
tff(dl_assertion_5, axiom, (! [N: $int, F: 'Fruit']: (number_of(pack_up(N, F)) = N))).

# TF1 keeps the constructor.
$ dl-print --to tf1 boxes.smt2
% Status   : Satisfiable
tff(dl_type_1, type, 'Fruit': $tType).
tff(dl_type_2, type, 'Crate': ($tType * $tType) > $tType).
tff(dl_type_3, type, number_of: 'Crate'($int, 'Fruit') > $int).
tff(dl_type_4, type, pack_up: ($int * 'Fruit') > 'Crate'($int, 'Fruit')).
tff(dl_assertion_5, axiom, (! [N: $int, F: 'Fruit']: (number_of(pack_up(N, F)) = N))).

# The stages give the same text apart as together.
$ dl-print --to tptp boxes.smt2 > direct.p; dl-parse boxes.smt2 | dl-type | dl-print --to tptp | cmp - direct.p

# Each array sort in use has its own operators and axioms.
@ arrays.smt2
  (set-logic ALL)
  (declare-sort Key 0)
  (declare-const k Key)
  (declare-const table (Array Key (Array Int Real)))
  (assert (= (select (select table k) 0) 0.5))
$ dl-print --to tptp arrays.smt2
tff(dl_type_1, type, 'Array[Int,Real]': $tType).
tff(dl_type_2, type, 'select[Int,Real]': ('Array[Int,Real]' * $int) > $real).
tff(dl_type_3, type, 'Array[Key,Array[Int,Real]]': $tType).
tff(dl_type_4, type, 'Key': $tType).
tff(dl_type_5, type, 'select[Key,Array[Int,Real]]': ('Array[Key,Array[Int,Real]]' * 'Key') > 'Array[Int,Real]').
tff(dl_type_6, type, table: 'Array[Key,Array[Int,Real]]').
tff(dl_type_7, type, k: 'Key').
tff(dl_assertion_8, axiom, ('select[Int,Real]'('select[Key,Array[Int,Real]]'(table, k), 0) = 0.5)).
tff(dl_type_9, type, 'store[Int,Real]': ('Array[Int,Real]' * $int * $real) > 'Array[Int,Real]').
tff(dl_read_written_10, axiom, (! [A: 'Array[Int,Real]', I: $int, E: $real]: ('select[Int,Real]'('store[Int,Real]'(A, I, E), I) = E))).
tff(dl_read_other_11, axiom, (! [A: 'Array[Int,Real]', I: $int, J: $int, E: $real]: ((I != J) => ('select[Int,Real]'('store[Int,Real]'(A, I, E), J) = 'select[Int,Real]'(A, J))))).
tff(dl_extensionality_12, axiom, (! [A: 'Array[Int,Real]', B: 'Array[Int,Real]']: ((! [J: $int]: ('select[Int,Real]'(A, J) = 'select[Int,Real]'(B, J))) => (A = B)))).
tff(dl_type_13, type, 'store[Key,Array[Int,Real]]': ('Array[Key,Array[Int,Real]]' * 'Key' * 'Array[Int,Real]') > 'Array[Key,Array[Int,Real]]').
tff(dl_read_written_14, axiom, (! [A: 'Array[Key,Array[Int,Real]]', I: 'Key', E: 'Array[Int,Real]']: ('select[Key,Array[Int,Real]]'('store[Key,Array[Int,Real]]'(A, I, E), I) = E))).
tff(dl_read_other_15, axiom, (! [A: 'Array[Key,Array[Int,Real]]', I: 'Key', J: 'Key', E: 'Array[Int,Real]']: ((I != J) => ('select[Key,Array[Int,Real]]'('store[Key,Array[Int,Real]]'(A, I, E), J) = 'select[Key,Array[Int,Real]]'(A, J))))).
tff(dl_extensionality_16, axiom, (! [A: 'Array[Key,Array[Int,Real]]', B: 'Array[Key,Array[Int,Real]]']: ((! [J: 'Key']: ('select[Key,Array[Int,Real]]'(A, J) = 'select[Key,Array[Int,Real]]'(B, J))) => (A = B)))).

# TF1 has them once.
$ dl-print --to tf1 arrays.smt2 | grep -v ', type, '
tff(dl_assertion_6, axiom, (select($int, $real, select('Key', 'Array'($int, $real), table, k), 0) = 0.5)).
tff(dl_read_written_8, axiom, ! [T0: $tType, T1: $tType]: (! [A: 'Array'(T0, T1), I: T0, E: T1]: (select(T0, T1, store(T0, T1, A, I, E), I) = E))).
tff(dl_read_other_9, axiom, ! [T0: $tType, T1: $tType]: (! [A: 'Array'(T0, T1), I: T0, J: T0, E: T1]: ((I != J) => (select(T0, T1, store(T0, T1, A, I, E), J) = select(T0, T1, A, J))))).
tff(dl_extensionality_10, axiom, ! [T0: $tType, T1: $tType]: (! [A: 'Array'(T0, T1), B: 'Array'(T0, T1)]: ((! [J: T0]: (select(T0, T1, A, J) = select(T0, T1, B, J))) => (A = B)))).

@ list.smt2
  (set-logic ALL)
  (declare-datatype List (par (X) ((nil) (cons (head X) (tail (List X))))))
  (declare-const l (List Int))
  (assert (match l ((nil false) ((cons h _) (> h 0)))))
$ dl-print --to tptp list.smt2
tff(dl_type_1, type, 'List[Int]': $tType).
tff(dl_type_2, type, 'is_nil[Int]': 'List[Int]' > $o).
tff(dl_type_3, type, l: 'List[Int]').
tff(dl_type_4, type, 'head[Int]': 'List[Int]' > $int).
tff(dl_assertion_5, axiom, (('is_nil[Int]'(l) => $false) & (~ 'is_nil[Int]'(l) => $greater('head[Int]'(l), 0)))).
tff(dl_type_6, type, 'cons[Int]': ($int * 'List[Int]') > 'List[Int]').
tff(dl_type_7, type, 'tail[Int]': 'List[Int]' > 'List[Int]').
tff(dl_selectors_8, axiom, (! [Head: $int, Tail: 'List[Int]']: (('head[Int]'('cons[Int]'(Head, Tail)) = Head) & ('tail[Int]'('cons[Int]'(Head, Tail)) = Tail)))).
tff(dl_injectivity_9, axiom, (! [Head: $int, Tail: 'List[Int]', Head_2: $int, Tail_3: 'List[Int]']: (('cons[Int]'(Head, Tail) = 'cons[Int]'(Head_2, Tail_3)) => ((Head = Head_2) & (Tail = Tail_3))))).
tff(dl_type_10, type, 'Depth': $tType).
tff(dl_type_11, type, below: ('Depth' * 'Depth') > $o).
tff(dl_type_12, type, 'depth[List[Int]]': 'List[Int]' > 'Depth').
tff(dl_acyclicity_13, axiom, (! [Head: $int, Tail: 'List[Int]']: below('depth[List[Int]]'(Tail), 'depth[List[Int]]'('cons[Int]'(Head, Tail))))).
tff(dl_type_14, type, 'nil[Int]': 'List[Int]').
tff(dl_distinctness_15, axiom, (! [Head: $int, Tail: 'List[Int]']: ('nil[Int]' != 'cons[Int]'(Head, Tail)))).
tff(dl_exhaustiveness_16, axiom, (! [X: 'List[Int]']: ((X = 'nil[Int]') | (X = 'cons[Int]'('head[Int]'(X), 'tail[Int]'(X)))))).
tff(dl_tester_17, axiom, (! [X: 'List[Int]']: ('is_nil[Int]'(X) <=> (X = 'nil[Int]')))).
tff(dl_irreflexivity_18, axiom, (! [X: 'Depth']: ~ below(X, X))).
tff(dl_transitivity_19, axiom, (! [X: 'Depth', Y: 'Depth', Z: 'Depth']: ((below(X, Y) & below(Y, Z)) => below(X, Z)))).

# Without quantifiers those axioms are enough. With them, induction is missing.
$ (cat list.smt2; echo '(assert (forall ((m (List Int))) (> (head m) 0)))') | dl-print --to tptp --report short | grep %
% Warning  : the axioms for `List` leave out induction, so an unsatisfiable problem may become satisfiable
! <stdin>:2:1: warning[incomplete-encoding]: the axioms for `List` leave out induction, so an unsatisfiable problem may become satisfiable

# A datatype that is not recursive needs none.
$ echo '(set-logic ALL)(declare-datatype B ((no) (yes)))(assert (forall ((b B)) (= b no)))' | dl-print --to tptp
tff(dl_type_1, type, 'B': $tType).
tff(dl_type_2, type, no: 'B').
tff(dl_assertion_3, axiom, (! [B_: 'B']: (B_ = no))).
tff(dl_type_4, type, yes: 'B').
tff(dl_distinctness_5, axiom, (no != yes)).
tff(dl_exhaustiveness_6, axiom, (! [X: 'B']: ((X = no) | (X = yes)))).

@ nested.smt2
  (set-logic ALL)
  (declare-datatype Tree ((leaf) (node (children (Array Int Tree)))))
  (assert (= leaf (select (children leaf) 0)))
$ dl-print --to tptp --lenient --warn=-nested-datatype --report short nested.smt2 | grep %
% Warning  : the axioms for `Tree` leave out the cycles through other sorts, so an unsatisfiable problem may become satisfiable
! nested.smt2:2:1: warning[incomplete-encoding]: the axioms for `Tree` leave out the cycles through other sorts, so an unsatisfiable problem may become satisfiable

# This datatype has no end of instances.
@ nest.smt2
  (set-logic ALL)
  (declare-datatype Nest (par (X) ((end) (more (item X) (rest (Nest (Array X X)))))))
  (assert (= (as end (Nest Int)) (as end (Nest Int))))
$ dl-print --to tptp --lenient --warn=-nested-datatype --report short nest.smt2 | grep %
% Warning  : the axioms for `Nest` leave out some of its many instances, so an unsatisfiable problem may become satisfiable
! nest.smt2:2:1: warning[incomplete-encoding]: the axioms for `Nest` leave out some of its many instances, so an unsatisfiable problem may become satisfiable

# The datatypes of SMT-LIB 2.5 are the same ones.
$ echo '(set-logic ALL)(declare-datatypes (X) ((List nil (cons (head X) (tail (List X))))))' > old.smt2; tail -n 2 list.smt2 >> old.smt2
$ dl-print --to tptp list.smt2 > list.p; dl-print --to tptp --lenient --warn=-all old.smt2 | cmp - list.p

# This is false at Int, which TF1 never hears of.
$ echo '(set-logic ALL)(declare-sort-parameter A)(assert (forall ((x A) (y A) (z A)) (not (distinct x y z))))' | dl-print --to tf1 --report short | grep '^%'
% Warning  : type variables miss the sorts that the script never uses, so an unsatisfiable problem may become satisfiable
! <stdin>:1:42: warning[incomplete-encoding]: type variables miss the sorts that the script never uses, so an unsatisfiable problem may become satisfiable
