# A typed stream that calls itself SMT-LIB has nothing that only another language has.
@ relabel
  dl-type --from "$1" | sed "s/\"lang\":\"$1\"/\"lang\":\"smt2.6\"/" | dl-print --lenient --warn=-all --report short >/dev/null
$ echo 'tff(q, type, q: $rat > $o).' | sh relabel tptp
! <stdin>:1:1: error[broken-stream]: the stream is broken: in the field `args` of this `declare-fun`, a sort of SMT-LIB, which `begin` names as the `lang`, is expected
[3]
$ echo 'tff(a, axiom, $is_rat(0.5)).' | sh relabel tptp
! <stdin>:1:15: error[broken-stream]: the stream is broken: in the field `term` of this `assert`, a symbol of SMT-LIB, which `begin` names as the `lang`, is expected
[3]
$ echo 'axiom a : sqrt_real_excess(2.) > 1.' | sh relabel ae
! <stdin>:1:11: error[broken-stream]: the stream is broken: in the field `term` of this `assert`, a symbol of SMT-LIB, which `begin` names as the `lang`, is expected
[3]

# The error names the field at fault.
@ edit
  echo '(push 1)(declare-fun f (Int) Int)(assert true)' | dl-parse | sed "$1" | dl-type --quiet --logic ALL --report short
$ sh edit 's/"levels":"1"/"levels":1/'
! <stdin>: error[broken-stream]: the stream is broken at record 2: the field `levels` must be an atom, which is a string, and is `1`
[3]
$ sh edit 's/"at":\[1,9\]/"at":9/'
! <stdin>: error[broken-stream]: the stream is broken at record 3: the field `at` must be a line and a column, and is `9`
[3]
$ sh edit 's/"name":"f"/"name":["f"]/'
! <stdin>: error[broken-stream]: the stream is broken at record 3: the field `name` must be a string, and is `["f"]`
[3]
$ sh edit 's/"args":\["Int"\]/"args":[["Array",2]]/'
! <stdin>: error[broken-stream]: the stream is broken at record 3: the field `args` must be the nodes of whole trees, and is `[["Array",2]]`
[3]
$ sh edit 's/"term":\["true"\]/"term":["true","true"]/'
! <stdin>: error[broken-stream]: the stream is broken at record 4: the field `term` must be the nodes of one whole tree, and is `["true","true"]`
[3]
$ sh edit '2s/"pos":"[^"]*"/"pos":0/'
! <stdin>: error[broken-stream]: the stream is broken at record 2: the field `pos` must be a string of packed places, and is `0`
[3]
$ sh edit '2s/}$/,"moves":"none"}/'
! <stdin>: error[broken-stream]: the stream is broken at record 2: the field `moves` must be an array of pairs of numbers, and is `"none"`
[3]
$ sh edit 's/"sort":\["Int"\]/"sort":["7"]/'
! <stdin>:1:30: error[broken-stream]: the stream is broken: in the field `sort` of this `declare-fun`, a sort is expected
[3]
