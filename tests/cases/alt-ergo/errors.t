@ try
  printf '%s\n' "$1" | dl-type --from ae --report short > /dev/null

@ slip.ae
  (* é (* nested *) *) type 'a list = Nil | Cons of { head : 'a; tail : 'a list }
  logic size : int list -> int
  goal g : size(Cons(1., Nil)) = 1
$ dl-type slip.ae > /dev/null
! error[type-mismatch]: argument 1 of `size` has type `real list`, but `int list` is expected
!  --> slip.ae:3:15
!   |
! 3 | goal g : size(Cons(1., Nil)) = 1
!   |               ^^^^^^^^^^^^^
!   |
!   = note: `Cons` is declared at slip.ae:1:22
[4]
$ dl-parse slip.ae | dl-type --report short > /dev/null
! slip.ae:3:15: error[type-mismatch]: argument 1 of `size` has type `real list`, but `int list` is expected; `Cons` is declared at 1:22
[4]

# Syntax.
$ sh try 'goal g : (* open'
! <stdin>:1:10: error[lexing-error]: this comment is never closed
[3]
$ sh try 'goal g : "open'
! <stdin>:1:10: error[lexing-error]: this string is never closed
[3]
$ sh try 'goal g : 1 $ 2'
! <stdin>:1:12: error[lexing-error]: no token starts with the character `$`
[3]
$ sh try 'goal g : 0x12 = 0'
! <stdin>:1:10: error[lexing-error]: a hexadecimal number has digits, a point and an exponent, as in `0x1.8p3`
[3]
$ sh try 'goal g : (1 = 1'
! <stdin>:1:16: error[parsing-error]: while reading an expression in parentheses, found the end of the input but expected `)`
[3]
$ sh try 'goal g : true false'
! <stdin>:1:15: error[parsing-error]: while reading a declaration, found the reserved word `false` but expected more of it or the next declaration
[3]
$ sh try 'goal g : [|012|] = [|1|]'
! <stdin>:1:12: error[parsing-error]: while reading a bit-vector, found the number `012` but expected binary digits
[3]
$ sh try 'logic end : int'
! <stdin>:1:7: error[parsing-error]: while reading a `logic` declaration, found the reserved word `end` but expected a name
[3]
$ sh try 'lemma l : true'
! <stdin>:1:1: error[parsing-error]: while reading the file, found the name `lemma` but expected a declaration such as `type`, `logic`, `function`, `axiom` or `goal`
[3]
$ sh try 'goal g : forall x. true'
! <stdin>:1:18: error[parsing-error]: while reading a list of variables, found `.` but expected `,` or `:`
[3]

# Names.
$ sh try 'logic count : int goal g : cuont = 1'
! <stdin>:1:28: error[unbound-id]: the symbol `cuont` is not declared; did you mean `count`?
[4]
$ sh try 'logic x : integer'
! <stdin>:1:11: error[unbound-id]: the type `integer` is not declared
[4]
$ sh try "type 'a t logic x : t"
! <stdin>:1:21: error[bad-type-arity]: `t` takes 1 argument, but is given 0; `t` is declared at 1:1
[4]
$ sh try "type t = A of { a : 'a }"
! <stdin>:1:21: error[unbound-id]: this type variable is not a parameter of the type
[4]
$ sh try 'type t = A | B | A'
! <stdin>:1:18: error[redeclaration]: the constructor `A` is declared twice here; the first declaration is at 1:10
[4]
$ sh try 'goal g : let x = 1, x = 2 in x = x'
! <stdin>:1:21: error[repeated-variable]: the variable `x` is bound twice here; it is first bound at 1:14
[4]
$ sh try 'function f (x : int, x : int) : int = x'
! <stdin>:1:22: error[repeated-variable]: the variable `x` is bound twice here; it is first bound at 1:13
[4]

# Types.
$ sh try 'goal g : 1 + 1. = 2'
! <stdin>:1:14: error[type-mismatch]: this operand has type `real`, but `int` is expected; the first operand is at 1:10
[4]
$ sh try 'goal g : 1'
! <stdin>:1:10: error[type-mismatch]: this formula has type `int`, but `bool` is expected
[4]
$ sh try 'goal g : true < false'
! <stdin>:1:10: error[type-mismatch]: this operand has type `bool`, but a number is expected
[4]
$ sh try "goal g : forall x : 'a. x + x = x"
! <stdin>:1:25: error[inference-incomplete]: nothing tells whether this is an `int` or a `real`
[4]
$ sh try "goal g : forall x : 'a. x @ x = x"
! <stdin>:1:25: error[inference-incomplete]: the width of this bit-vector is not known here; give it a type, as in `(x : bitv[8])`
[4]
$ sh try "logic wrap : 'a -> 'a farray goal g : forall x : 'a. wrap(x) = x"
! <stdin>:1:46: error[type-mismatch]: the type of this term would contain itself
[4]
$ sh try 'logic f : int -> int goal g : f = f'
! <stdin>:1:31: error[bad-term-arity]: `f` takes 1 argument, but is given 0; `f` is declared at 1:1
[4]
$ sh try 'goal g : forall x : int. x(1) = 1'
! <stdin>:1:26: error[bad-term-arity]: `x` is a variable, and takes no argument
[4]
$ sh try 'goal g : [|01|]^{1,2} = [|01|]'
! <stdin>:1:10: error[bad-index]: cannot extract bits 1 up to 2 from a bit-vector of width 2
[4]
$ sh try 'logic x : bitv[0]'
! <stdin>:1:11: error[bad-index]: a bit-vector has at least one bit
[4]
$ sh try 'logic ac f : int, real -> int'
! <stdin>:1:10: error[bad-attribute]: an associative and commutative symbol takes two arguments of the type of its result
[4]
$ sh try 'goal g : 1e999999 > 0.'
! <stdin>:1:10: error[limit-reached]: an exponent, or a count of hexadecimal digits, is above 20000
[2]
$ sh try 'goal g : is_theory_constant(4.)'
! <stdin>:1:10: error[unsupported]: Alt-Ergo's built-in `is_theory_constant` is not supported
[4]
$ sh try 'goal g : prelude_power(4., 1) = 4.'
! <stdin>:1:10: error[unbound-id]: the symbol `prelude_power` is not declared
[4]

# Records and datatypes.
$ sh try 'type r = { a : int; b : int } goal g : { a = 1 }.a = 1'
! <stdin>:1:40: error[bad-record]: this record lacks the field `b`
[4]
$ sh try 'type r = { a : int } goal g : { a = 1; a = 2 }.a = 1'
! <stdin>:1:40: error[bad-record]: the field `a` is given twice
[4]
$ sh try 'type r = { a : int } type s = { b : int } goal g : { a = 1; b = 2 }.a = 1'
! <stdin>:1:61: error[bad-record]: the field `b` is not one of the record that has `a`
[4]
$ sh try 'type t = A | B of { b : int } goal g : A.b = 1'
! <stdin>:1:42: error[bad-record]: the field `b` is one of a constructor, and not of a record; `#` reads such a field
[4]
$ sh try 'type t = A of { a : t }'
! <stdin>:1:6: error[wf-datatype]: the type `t` is not well founded: it has no finite value; give it a constructor that does not need a value of it
[4]
$ sh try 'type t = A | B of { b : t } goal g : match A with A -> true | B(A) -> true end'
! <stdin>:1:38: error[partial-pattern-match]: this `match` has no case for some values with the constructor `B`
[4]
$ sh try 'type t = A | B of { b : t } goal g : match A with B(_) -> true | B(A) -> true | A -> true end'
! <stdin>:1:66: warning[redundant-pattern]: this case is never taken: those before it cover its pattern
$ sh try 'type t = A | B of { b : t } goal g : match A with B -> true | _ -> true end'
! <stdin>:1:51: error[bad-pattern]: `B` takes 1 argument, but is given 0
[4]
$ sh try 'type t = A type u = B goal g : match A with B -> true end'
! <stdin>:1:45: error[bad-pattern]: `B` is not a constructor of `t`
[4]

# One mistake gives one error.
@ several.ae
  logic f : int -> -> int
  axiom a : f(1) = 1
  type t = A of { a : missing }
  axiom b : A(1) = A(1)
  axiom c : (true
  goal g : 1 = true
$ dl-type --keep-going --report short several.ae > /dev/null
! several.ae:1:18: error[parsing-error]: while reading a type, found `->` but expected a type
! several.ae:3:21: error[unbound-id]: the type `missing` is not declared
! several.ae:6:1: error[parsing-error]: while reading an expression in parentheses, found the reserved word `goal` but expected `)`
! several.ae:6:14: error[type-mismatch]: this operand has type `bool`, but `int` is expected; the first operand is at 6:10
[3]

$ echo 'goal g : not true' | dl-parse --from ae | sed 's/:not/:and/' | dl-type --report short > /dev/null
! <stdin>:1:10: error[broken-stream]: the stream is broken: in the field `term` of this `goal`, a term is expected
[3]
