# A small library, with a file of each fate.
@ lib/a/fine.smt2
  (set-logic QF_UF)
  (assert true)
@ lib/a/wide.smt2
  (set-logic QF_UFLIA)
  (declare-const x Int)
  (assert (< x 0))
@ lib/b/nearly.smt2
  (set-logic QF_LIA)
  (declare-const x Int)
  (assert (< (* 2 (+ x 1)) 0))
@ lib/b/typo-1.smt2
  (set-logic QF_UF)
  (assert p)
@ lib/b/typo-2.smt2
  (set-logic QF_UF)
  (assert q)
@ lib/c/cut.smt2
  (set-logic QF_BV)
  (assert
@ lib/c/goal.ae
  logic p : prop
  goal g : p or not p
@ lib/README
  Not a problem, so not checked.
$ gzip -c lib/a/fine.smt2 > lib/a/packed.smt2.gz
$ dl-check --report short lib
The declared logic is larger than needed:
  1  declares QF_UFLIA, needs QF_LIA
     e.g. lib/a/wide.smt2
|
Pass only leniently, by logic and code:
  1  QF_LIA  bad-arith-expr
     e.g. lib/b/nearly.smt2:3:12: not in the logic QF_LIA: this `*` is not linear as the standard defines it
|
Fail, by logic and code:
  2  QF_UF  unbound-id
     e.g. lib/b/typo-1.smt2:2:9: the symbol `p` is not declared
  1  QF_BV  parsing-error
     e.g. lib/c/cut.smt2:2:1: this `(` is never closed: while reading a term, found the end of the input but expected a literal, a symbol or `(`
|
8 files:
  4   50.0%  pass strictly
  1   12.5%  pass only leniently
  3   37.5%  fail
  1   12.5%  pass strictly, with a logic larger than needed
1 file was passed over, for lack of a problem's extension.
! lib/b/nearly.smt2:3:12: error[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --lenient accepts this with a warning
! lib/b/typo-1.smt2:2:9: error[unbound-id]: the symbol `p` is not declared
! lib/b/typo-2.smt2:2:9: error[unbound-id]: the symbol `q` is not declared
! lib/c/cut.smt2:2:1: error[parsing-error]: this `(` is never closed: while reading a term, found the end of the input but expected a literal, a symbol or `(`
[4]
$ dl-check --quiet --json lib/a/wide.smt2 lib/b/nearly.smt2 lib/b/typo-1.smt2
{"file":"lib/a/wide.smt2","verdict":"strict","status":0,"language":null,"declared":"QF_UFLIA","logic":"QF_LIA","declared_is_minimal":false,"cause":null,"diagnostics":[],"index":1,"total":3,"run":"a9360cd976988dfb"}
{"file":"lib/b/nearly.smt2","verdict":"lenient","status":4,"language":"smt2.7","declared":"QF_LIA","logic":"QF_LIA","declared_is_minimal":true,"cause":{"severity":"error","code":"bad-arith-expr","message":"not in the logic QF_LIA: this `*` is not linear as the standard defines it","file":"lib/b/nearly.smt2","at":[3,12],"end":[3,25],"hints":["a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`","the logic QF_NIA would allow it","--lenient accepts this with a warning"]},"diagnostics":[{"severity":"error","code":"bad-arith-expr","message":"not in the logic QF_LIA: this `*` is not linear as the standard defines it","file":"lib/b/nearly.smt2","at":[3,12],"end":[3,25],"hints":["a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`","the logic QF_NIA would allow it","--lenient accepts this with a warning"]}],"index":2,"total":3,"run":"a9360cd976988dfb"}
{"file":"lib/b/typo-1.smt2","verdict":"failed","status":4,"language":"smt2.7","declared":"QF_UF","logic":null,"declared_is_minimal":null,"cause":{"severity":"error","code":"unbound-id","message":"the symbol `p` is not declared","file":"lib/b/typo-1.smt2","at":[2,9],"end":[2,10],"hints":[]},"diagnostics":[{"severity":"error","code":"unbound-id","message":"the symbol `p` is not declared","file":"lib/b/typo-1.smt2","at":[2,9],"end":[2,10],"hints":[]}],"index":3,"total":3,"run":"a9360cd976988dfb"}
[4]

# The order is that of the files, whatever the number of workers.
$ dl-check --quiet --json -j 1 lib > one; dl-check --quiet --json -j 5 lib | cmp - one

# --lenient decides whether passing leniently is enough.
$ dl-check --report short lib/b/nearly.smt2 > /dev/null
! lib/b/nearly.smt2:3:12: error[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it; --lenient accepts this with a warning
[4]
$ dl-check --report short --lenient lib/b/nearly.smt2 > /dev/null
! lib/b/nearly.smt2:3:12: warning[bad-arith-expr]: not in the logic QF_LIA: this `*` is not linear as the standard defines it; a linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`; the logic QF_NIA would allow it
$ dl-check --report short --headers lib/a/fine.smt2 > /dev/null
! lib/a/fine.smt2:1:1: error[header-missing]: the script has no `:smt-lib-version`, no `:source`, no `:license`, no `:category`, no `:status`
[5]

# A list on standard input. What cannot be read fails, and the run goes on.
$ mkfifo pipe.smt2; dl-parse lib/a/fine.smt2 > stream
$ printf 'absent.smt2\r\n\npipe.smt2\nstream\nlib/c\n' | dl-check --report short | tail -n 5
5 files:
  1   20.0%  pass strictly
  0    0.0%  pass only leniently
  4   80.0%  fail
  0    0.0%  pass strictly, with a logic larger than needed
! absent.smt2: error[io-error]: cannot open the file: No such file or directory (os error 2)
! pipe.smt2: error[io-error]: this is not a regular file, and may have to be read twice
! stream: error[usage]: this is a stream, not source text
! lib/c/cut.smt2:2:1: error[parsing-error]: this `(` is never closed: while reading a term, found the end of the input but expected a literal, a symbol or `(`
$ printf 'lib/a/fine.smt2\0lib/a/fine.smt2\0' | dl-check --null
2 files:
  2  100.0%  pass strictly
  0    0.0%  pass only leniently
  0    0.0%  fail
  0    0.0%  pass strictly, with a logic larger than needed
$ printf 'a\0b\0' | dl-check --report short
! error[usage]: the list of files has a null byte; such a list needs --null; see `dl-check --help`
[1]
$ dl-check --report short < /dev/null
! error[usage]: there is no file to check; see `dl-check --help`
[1]
$ ln -s .. lib/a/loop; dl-check --quiet --json lib | cmp - one

# Annotations. Names stay data.
$ cp lib/b/typo-1.smt2 'a,b:100%.smt2'; dl-check --report github ./a,b* absent.smt2 | grep '^::'
::error file=a%2Cb%3A100%25.smt2,line=2,col=9,endColumn=9,title=unbound-id::the symbol `p` is not declared
::error file=absent.smt2,title=io-error::cannot open the file: No such file or directory (os error 2)
$ dl-check --report github --lenient lib/b/nearly.smt2 | grep '^::'
::warning file=lib/b/nearly.smt2,line=3,col=12,endColumn=24,title=bad-arith-expr::not in the logic QF_LIA: this `*` is not linear as the standard defines it%0Aa linear product is a coefficient times a constant, as in `(* 2 x)`; a coefficient is `n`, `(- n)` or `(/ c n)`%0Athe logic QF_NIA would allow it
$ cp lib/b/typo-1.smt2 "$(printf 'x\n::stop.smt2')"; dl-check --report github x*.smt2 | grep stop
::error file=x%0A%3A%3Astop.smt2,line=2,col=9,endColumn=9,title=unbound-id::the symbol `p` is not declared
     e.g. x\n::stop.smt2:2:9: the symbol `p` is not declared

# Usage
$ dl-check --report short --shard 0/2 lib
! error[usage]: Error parsing option '--shard' with value '0/2': expected I/N, with I from 1 to N
!  = help: see `dl-check --help`
[1]
$ dl-check --time soon lib
! error[usage]: Error parsing option '--time' with value 'soon': expected a number of seconds, or a number and one of s, m, h, d
!  = help: see `dl-check --help`
[1]
$ dl-check --report short --summarize --shard 1/2 one
! error[usage]: --summarize checks nothing, so it does not go with --results or --shard; see `dl-check --help`
[1]
$ dl-check --report short --warn=-shadowng lib
! error[usage]: --warn: `shadowng` is not a warning; did you mean `shadowing`?
[1]

# A logic that is too small, or unknown, is not among those that are too large.
$ echo '(set-logic QF_UF)(assert (forall ((p Bool)) p))' > small.smt2; echo '(set-logic NONE)(assert true)' > unknown.smt2
$ dl-check --quiet small.smt2 unknown.smt2 | grep -e needs -e larger -e %
  0    0.0%  pass strictly
  2  100.0%  pass only leniently
  0    0.0%  fail
  0    0.0%  pass strictly, with a logic larger than needed

# Files in a folder that are not checked are counted, however the run is reported.
$ mkdir other; touch other/p.smt2.zip other/p.rsmt2; dl-check --report short other
! error[usage]: there is no file to check: 2 files were passed over, for lack of a problem's extension; see `dl-check --help`
[1]
$ dl-check --json other lib/a/fine.smt2 > records; dl-check --summarize records | tail -n 1
2 files were passed over, for lack of a problem's extension.
! dl-check: 2 files were passed over, for lack of a problem's extension

# Only the largest groups are shown.
$ mkdir many; for logic in ALL ALL UF LIA LRA NIA NRA BV UFLIA UFLRA UFNIA AUFLIA; do echo "(set-logic $logic)(assert true)" > "many/$(ls many | wc -l).smt2"; done
$ for logic in ALL ALL UF UFLIA UFLRA UFNIA AUFLIA QF_UFLIA; do echo "(set-logic $logic)(assert p)" > "many/$(ls many | wc -l).smt2"; done; dl-check --quiet many
The declared logic is larger than needed:
  2  declares ALL, needs QF_UF
     e.g. many/0.smt2
  1  declares AUFLIA, needs QF_UF
     e.g. many/11.smt2
  1  declares BV, needs QF_UF
     e.g. many/7.smt2
  1  declares LIA, needs QF_UF
     e.g. many/3.smt2
  and 7 files in 7 more groups; --all lists every group, and --json every file
|
Fail, by logic and code:
  2  ALL  unbound-id
     e.g. many/12.smt2:1:24: the symbol `p` is not declared
  1  AUFLIA  unbound-id
     e.g. many/18.smt2:1:27: the symbol `p` is not declared
  1  QF_UFLIA  unbound-id
     e.g. many/19.smt2:1:29: the symbol `p` is not declared
  1  UF  unbound-id
     e.g. many/14.smt2:1:23: the symbol `p` is not declared
  and 3 files in 3 more groups; --all lists every group, and --json every file
|
20 files:
  12   60.0%  pass strictly
   0    0.0%  pass only leniently
   8   40.0%  fail
  12   60.0%  pass strictly, with a logic larger than needed
[4]
$ dl-check --quiet --all many | grep -c e.g.
18
