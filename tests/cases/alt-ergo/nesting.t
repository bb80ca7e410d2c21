# A datatype may be an argument of another type in its own fields. An abstract type always has a value.
@ nested.ae
  type ('k, 'v) table
  type folder = { entries : (int, folder) table }
  type term = Leaf | Node of { below : term farray }
$ dl-type --quiet nested.ae

# SMT-LIB cannot say it.
$ dl-print --to smt2 --report short nested.ae >/dev/null
! nested.ae:2:1: error[inexpressible]: SMT-LIB has no nested datatypes, and the field `entries` has the sort `(table Int folder)`
[9]
