# In the manner of Figure 2 of Bury, "Minimal logic detection and exporting SMT-LIB problems with Dolmen".
@ rope.ae
  type 'e rope = Knot | Strand of { bead : 'e; more : 'e rope }
  function beads (r : int rope) : int =
    match r with
    | Knot -> 0
    | Strand (_, r') -> beads(r') + 1
    end
  goal short : exists r : int rope. beads(r) <= 2
  goal bare : beads(Knot) = 0
$ dl-print --warn=-all rope.ae
$ dl-print --warn=-all --query 2 rope.ae | tail -n 3

# A polymorphic goal is about a new sort. Axioms are instantiated unless 2.7 is asked for.
@ same.ae
  logic same : 'a -> 'a
  axiom keeps : forall x : 'a. same(x) = x
  goal twice : forall y : 'b. same(same(y)) = y
  goal again : forall y : 'b. same(y) = y
$ dl-print --report short same.ae
$ dl-print --to smt2.7 same.ae | tee same.smt2
$ dl-print same.smt2 | cmp - same.smt2

# Chains of an infix operator become one application, and names avoid those that solvers predefine.
$ echo 'type List  logic exp, b : int  goal g : exp < 1 and b < 2 and b + exp + 1 < 3' | dl-print --from ae
