# A datatype may be an argument of another type in its own fields.
@ nested.ae
  type ('k, 'v) table
  type file = Plain | Folder of { entries : (int, file) table }
  type term = Leaf | Node of { below : term farray }
$ dl-type --quiet nested.ae

# SMT-LIB cannot say it.
$ dl-print --to smt2 --report short nested.ae >/dev/null
! nested.ae:2:1: error[inexpressible]: SMT-LIB has no nested datatypes, and the field `entries` has the sort `(table Int file)`
[9]

# An abstract type always has a value, but only `--lenient` founds a datatype on that.
$ echo "type 'a set type t = { members : t set }" | dl-type --from ae --quiet --report short
! <stdin>:1:18: error[nested-datatype]: each constructor of `t` has a type being declared in its fields; --lenient accepts this with a warning
[4]
$ echo "type 'a set type t = { members : t set }" | dl-type --from ae --quiet --report short --lenient
! <stdin>:1:18: warning[nested-datatype]: each constructor of `t` has a type being declared in its fields
$ echo "type t = { members : t farray }" | dl-type --from ae --quiet --report short --lenient
! <stdin>:1:6: error[wf-datatype]: the type `t` is not well founded: it has no finite value; give it a constructor that does not need a value of it
[4]
