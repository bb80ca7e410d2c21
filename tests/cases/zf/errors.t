@ try
  printf '%s\n' "$1" | dl-type --from zf --report short > /dev/null

@ slip.zf
  data list a := nil | cons a (list a).
  val sum : (int -> int) -> list int -> int.
  goal sum (fun x. x) (cons true nil) = 0.
$ dl-type slip.zf > /dev/null
! error[type-mismatch]: argument 2 of `sum` has type `list prop`, but `list int` is expected
!  --> slip.zf:3:22
!   |
! 3 | goal sum (fun x. x) (cons true nil) = 0.
!   |                      ^^^^^^^^^^^^^
!   |
!   = note: `cons` is declared at slip.zf:1:1
[4]

$ sh try 'goal true'
! <stdin>:1:10: error[parsing-error]: while reading a statement, found the end of the input but expected `.`
[3]
$ sh try 'goal 1 = 1 = 1.'
! <stdin>:1:12: error[parsing-error]: while reading a comparison, found `=` but expected its end; comparisons do not chain: use parentheses or `&&`
[3]
$ sh try 'val _x : int.'
! <stdin>:1:5: error[lexing-error]: a name starts with a letter, or is between apostrophes
[3]
$ sh try "val 'x : int."
! <stdin>:1:5: error[lexing-error]: this name is never closed
[3]
$ sh try 'def f : int.'
! <stdin>:1:12: error[parsing-error]: while reading a definition, found `.` but expected `:=` or `where`
[3]
$ sh try 'axiom true.'
! <stdin>:1:1: error[parsing-error]: while reading the file, found the name `axiom` but expected a statement such as `val`, `def`, `data`, `assert` or `goal`
[3]
$ sh try 'include "missing.zf".'
! <stdin>:1:9: error[missing-include]: the included file `missing.zf` is not found; it was looked for in `.`; --include-dir and $TPTP name more folders
[1]
$ sh try 'goal p.'
! <stdin>:1:6: error[unbound-id]: the symbol `p` is not declared
[4]
$ sh try 'val p : int -> prop. goal p 1 2.'
! <stdin>:1:31: error[bad-term-arity]: this argument is one too many: `prop` is no function type
[4]
$ sh try 'val p : int -> prop. goal p.'
! <stdin>:1:27: error[type-mismatch]: this formula has type `int -> prop`, but `prop` is expected
[4]
$ sh try 'val p : int -> prop. goal p int.'
! <stdin>:1:29: error[type-mismatch]: this is a type, but a term is expected
[4]
$ sh try 'val p : 1.'
! <stdin>:1:9: error[type-mismatch]: this is a term, but a type is expected
[4]
$ sh try 'val p : _ -> prop.'
! <stdin>:1:9: error[inference-incomplete]: the type of a symbol is written in full
[4]
$ sh try 'val p : int -> pi a. a.'
! <stdin>:1:16: error[poly-param]: `pi` can only start the type of a symbol
[4]
$ sh try 'val vector : int -> type.'
! <stdin>:1:21: error[unsupported]: `type` is supported only as `type -> ... -> type` in a `val`, and for a variable
[4]
$ sh try 'goal true <=> (exists (a : type). true).'
! <stdin>:1:24: error[poly-param]: the quantifier of the type variable `a` cannot be moved to the front of its formula
[4]
$ sh try 'goal forall (a : type) (x : a a). true.'
! <stdin>:1:29: error[bad-type-arity]: `a` is a type variable, and takes no argument
[4]
$ sh try 'goal forall f. f f.'
! <stdin>:1:13: error[type-mismatch]: the type of this term would contain itself
[4]
$ sh try 'def id : pi a. a -> a := fun x. 1.'
! <stdin>:1:26: error[type-mismatch]: the body of `id` has type `_ -> int`, but `a -> a` is expected
[4]
$ sh try 'data t := a | b t. goal match a with | b (b _) -> true | a -> true end.'
! <stdin>:1:25: error[partial-pattern-match]: this `match` has no case for some values with the constructor `a`
[4]

@ loop.zf
  include "loop.zf".
$ dl-type --report short loop.zf > /dev/null
! loop.zf:1:9: error[circular-include]: `loop.zf` is included while it is being read
[3]

@ inner.zf
  val p : prop.
  assert p && 1.
@ outer.zf
  include "inner.zf".
  val f : int -> .
  assert f 1.
  goal q.
$ dl-type --keep-going --report short outer.zf > /dev/null
! inner.zf:2:13: error[type-mismatch]: this operand has type `int`, but `prop` is expected
! outer.zf:2:16: error[parsing-error]: while reading a term, found `.` but expected a term or a type
! outer.zf:4:6: error[unbound-id]: the symbol `q` is not declared
[4]
