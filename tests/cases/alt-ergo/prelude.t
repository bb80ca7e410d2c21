# The values of the built-in functions that are defined. The script's own names do not get in their way.
@ values.ae
  function abs_real (x : real) : real = 0.
  logic m : fpa_rounding_mode
  axiom up : integer_round(m, 2.1) = 3 and integer_round(Up, -2.9) = -2 and integer_round(Down, -2.1) = -3
  axiom zero : integer_round(ToZero, -2.9) = -2 and integer_round(ToZero, 2.9) = 2
  axiom away : integer_round(NearestTiesToAway, 2.5) = 3 and integer_round(NearestTiesToAway, -2.5) = -3
  axiom even : integer_round(NearestTiesToEven, 2.5) = 2 and integer_round(NearestTiesToEven, -3.5) = -4
  axiom logarithm : integer_log2(8.) = 3 and integer_log2(7.9) = 2 and integer_log2(0.3) = -2
  axiom single : float32d(0.1) = 0x1.99999ap-4 and float32(ToZero, -0.1) = -0x1.999998p-4 and float32d(0.) = 0.
  axiom double : float64d(0.1) = 0x1.999999999999ap-4 and float64(Down, 0.1) = 0x1.9999999999999p-4
  axiom tiny : float32(Up, 0x1.p-200) = 0x1.p-149 and float32d(0x1.p-150) = 0. and float(2, 0, Up, 9.) = 12.
  axiom power : 2. **. -3 = 0.125 and 1.5 **. (1 + 1) = 2.25
@ judge
  echo "sat ((define-fun m () fpa_rounding_mode $1))" >model.rsmt2
  dl-eval --model model.rsmt2 --warn -all --report short values.ae
$ sh judge Up
valid
$ sh judge Down
invalid
! values.ae:3:12: error[bad-model]: the model makes this assertion false; `(= 2 3)` is false at 3:12; here `(integer_round Down (/ 21.0 10.0))` is `2`, `m` is `Down`
[6]

# A script gets only what it uses.
$ echo 'goal g : sqrt_real(4.) = 2.' | dl-print --from ae
(set-logic UFNRA)
(declare-fun sqrt_real (Real) Real)
(assert (forall ((x Real)) (! (=> (>= x 0.0) (and (>= (sqrt_real x) 0.0) (= (* (sqrt_real x) (sqrt_real x)) x))) :pattern ((sqrt_real x)))))
(assert (not (= (sqrt_real 4.0) 2.0)))
(check-sat)
(exit)
$ echo 'type t = { mode : fpa_rounding_mode } logic float : t goal g : float.mode ? Up' | dl-print --from ae
(set-logic QF_DT)
(declare-datatype fpa_rounding_mode ((NearestTiesToEven) (NearestTiesToAway) (ToZero) (Up) (Down)))
(declare-datatype t ((mk_t (mode fpa_rounding_mode))))
(declare-const float t)
(assert (not ((_ is Up) (mode float))))
(check-sat)
(exit)

# What nothing can say is typed, and neither printed nor evaluated.
@ root.ae
  logic x : real
  axiom a : sqrt_real_default(x) <= sqrt_real_excess(x) or x **. 0.5 = 2.
$ dl-type root.ae | dl-logic
QF_NRA
$ dl-print --report short root.ae >/dev/null
! root.ae:2:11: error[inexpressible]: SMT-LIB has no `$sqrt_real_default`
[9]
$ dl-print --to tptp --report short root.ae >/dev/null
! root.ae:2:1: error[inexpressible]: TPTP has no `$sqrt_real_default`
[9]
$ echo 'sat ((define-fun x () Real 4.0))' >root.rsmt2; dl-eval --complete --model root.rsmt2 --report short root.ae
unknown
! root.ae:2:11: warning[undecided]: this assertion cannot be decided: Alt-Ergo's real powers and approximate roots are not evaluated
[10]

# Each rule of a list has its own place.
@ rules.ae
  logic f : int -> int
  rewriting r : f(0) = 0;
    forall x : int.
      f(x) = x * x
$ dl-type --logic UFLIA --quiet --report short rules.ae
! rules.ae:4:12: error[forbidden-arith]: not in the logic UFLIA: this `*` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic UFNIA would allow it; --lenient accepts this with a warning
[4]
$ dl-type rules.ae | dl-type --logic UFLIA --warn -all --quiet --report short
! rules.ae:4:12: error[forbidden-arith]: not in the logic UFLIA: this `*` is non-linear; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic UFNIA would allow it; --lenient accepts this with a warning
[4]
