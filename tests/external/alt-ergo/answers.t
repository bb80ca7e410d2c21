# A valid goal is `unsat`.
@ ac.ae
  logic ac u : int, int -> int
  logic a, b, c : int
  goal g : u(a, u(b, c)) = u(u(c, a), b)
$ dl-print --to smt2 ac.ae | z3 -T:20 -in
unsat

@ division.ae
  goal remainder : (-7) % 2 = 1 and 7 % (-2) = 1
  goal quotient : (-7) / 2 = -4 and (-7) / (-2) = 4
  goal rounding : int_ceil(-1.5) = -1 and int_floor(-1.5) = -2 and abs_real(-0x1.8p0) = 15e-1
  goal truncation : (-7) / 2 = -3
$ dl-print --to smt2 division.ae | cvc5 -q -i --lang smt2
unsat
unsat
unsat
sat

@ data.ae
  type nat = Z | S of { pred : nat }
  type r = { n : nat; bits : bitv[3] }
  function kind (x : nat) : int = match x with S(Z) -> 1 | S(S(_)) -> 2 | Z -> 0 end
  goal patterns : kind(Z) = 0 and kind(S(Z)) = 1 and kind(S(S(Z))) = 2
  goal update : forall v : r. { v with n = Z }.bits = v.bits
  goal rightmost : [|110|]^{0,1} = [|10|]
  goal leftmost : [|110|]^{0,1} = [|11|]
$ dl-print --to smt2 data.ae | cvc5 -q -i --lang smt2
unsat
unsat
unsat
sat

# The bit-vector functions mean what SMT-LIB's do.
@ bits.ae
  goal a : sign_extend(2, [|10|]) = [|1110|] and rotate_left(1, [|100|]) = [|001|] and repeat(2, [|01|]) = [|0101|]
  goal b : bvslt([|10|], [|01|]) and bvugt([|10|], [|01|]) and bvashr([|100|], [|001|]) = [|110|]
  goal c : forall x, y : bitv[4]. bvsub(x, y) = bvsub(y, x)
$ dl-print bits.ae | z3 -in
unsat
unsat
sat

# Among many steps too, `cut` is assumed and `check` is not, and no hypothesis outlives its goal.
@ many
  echo 'logic n : int goal g : n > 20 -> check (n > 30) -> check (n > 29) -> cut (n > 40) ->'
  seq 21 40 | sed 's/.*/cut (n > &) ->/'
  echo 'n > 41 goal h : n > 0'
$ sh many | dl-print --from ae | z3 -in | uniq -c | sed 's/^ *//'
3 sat
20 unsat
2 sat
