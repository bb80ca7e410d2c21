# A goal is a conjecture, and is not assumed afterwards. Its type variables become new sorts.
@ bags.ae
  type 'a bag
  logic empty : 'a bag
  logic add : 'a, 'a bag -> 'a bag
  logic size : 'a bag -> int
  axiom size_add : forall x : 'a. forall b : 'a bag. size(add(x, b)) = size(b) + 1
  goal grows : forall x : 'a. forall b : 'a bag. size(add(x, b)) > size(b)
  goal one : size(add(2, empty)) = size(add(3, empty))
$ dl-print --to tptp --query 1 --warn=-all bags.ae
% Warning  : a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, '\'a': $tType).
tff(dl_type_2, type, 'bag[\'a]': $tType).
tff(dl_type_3, type, 'size[\'a]': 'bag[\'a]' > $int).
tff(dl_type_4, type, 'add[\'a]': ('\'a' * 'bag[\'a]') > 'bag[\'a]').
tff(size_add, axiom, (! [X: '\'a']: (! [B: 'bag[\'a]']: ('size[\'a]'('add[\'a]'(X, B)) = $sum('size[\'a]'(B), 1))))).
tff(grows, conjecture, (! [X: '\'a']: (! [B: 'bag[\'a]']: $greater('size[\'a]'('add[\'a]'(X, B)), 'size[\'a]'(B))))).
$ dl-print --to tptp --query 2 --warn=-all bags.ae
% Warning  : a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
tff(dl_type_1, type, 'bag[Int]': $tType).
tff(dl_type_2, type, 'size[Int]': 'bag[Int]' > $int).
tff(dl_type_3, type, 'add[Int]': ($int * 'bag[Int]') > 'bag[Int]').
tff(size_add, axiom, (! [X: $int]: (! [B: 'bag[Int]']: ('size[Int]'('add[Int]'(X, B)) = $sum('size[Int]'(B), 1))))).
tff(dl_type_5, type, 'empty[Int]': 'bag[Int]').
tff(one, conjecture, ('size[Int]'('add[Int]'(2, 'empty[Int]')) = 'size[Int]'('add[Int]'(3, 'empty[Int]')))).
$ dl-print --to tf1 --query 1 bags.ae
tff(dl_type_1, type, bag: $tType > $tType).
tff(dl_type_2, type, size: !> [T0: $tType]: (bag(T0) > $int)).
tff(dl_type_3, type, add: !> [T0: $tType]: ((T0 * bag(T0)) > bag(T0))).
tff(size_add, axiom, ! [T0: $tType]: (! [X: T0]: (! [B: bag(T0)]: (size(T0, add(T0, X, B)) = $sum(size(T0, B), 1))))).
tff(grows, conjecture, ! [T0: $tType]: (! [X: T0]: (! [B: bag(T0)]: $greater(size(T0, add(T0, X, B)), size(T0, B))))).

# TPTP's own sorts and operators come back as they were.
@ own.p
  tff(half_type, type, half: $rat).
  tff(half, axiom, $is_rat($to_real($quotient(half, 1/2)))).
  fof('all mortal', axiom, ![X]: (man(X) => mortal(X))).
  fof(wanted, conjecture, mortal('Socrates')).
$ dl-print --to tptp own.p
tff(dl_type_1, type, half: $rat).
tff(half, axiom, $is_rat($to_real($quotient(half, $quotient($to_rat(1), $to_rat(2)))))).
tff(dl_type_3, type, man: $i > $o).
tff(dl_type_4, type, mortal: $i > $o).
tff('all mortal', axiom, (! [X: $i]: (man(X) => mortal(X)))).
tff(dl_type_6, type, 'Socrates': $i).
tff(wanted, conjecture, mortal('Socrates')).

$ printf 'p cnf 2 2\n1 -2 0\n2 0\n' | dl-print --from dimacs --to tptp
tff(dl_type_1, type, v1: $o).
tff(dl_type_2, type, v2: $o).
tff(dl_assertion_3, axiom, (v1 | ~ v2)).
tff(dl_assertion_4, axiom, v2).
