@ p.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert (and p true))

# A failure travels in the stream.
$ dl-rewrite p.smt2
{"stmt":"error","status":1,"code":"usage"}
! error[usage]: no pass is given; name some with --pass
!  = help: see `dl-rewrite --help`
[1]
$ dl-rewrite --pass fold,inline-let p.smt2 | dl-logic
! error[usage]: `inline-let` is not a pass
!  = help: did you mean `inline-lets`?
[1]
$ dl-rewrite --quiet --pass arrays p.smt2
! error[usage]: `arrays` is not a pass
!  = help: did you mean `remove-arrays`?
[1]
$ dl-rewrite --quiet --pass fold, p.smt2
! error[usage]: `` is not a pass
!  = help: `dl-rewrite --help` lists the passes
[1]
$ dl-rewrite --quiet --pass keep-core p.smt2
! error[usage]: keep-core needs a solver's response; name it with --core
!  = help: see `dl-rewrite --help`
[1]
$ dl-rewrite --quiet --pass fold --core p.smt2 p.smt2
! error[usage]: --core is for the pass keep-core
!  = help: see `dl-rewrite --help`
[1]
$ dl-rewrite --quiet --pass keep-core --core - <p.smt2
! error[usage]: the script and the core cannot both come from standard input
[1]
$ dl-rewrite --quiet --pass keep-core --core missing p.smt2
! error[io-error]: cannot open the file: No such file or directory (os error 2)
!  --> missing
[1]
$ dl-rewrite --quiet --pass fold --names map p.smt2
! error[usage]: --names is for one pass rename
!  = help: see `dl-rewrite --help`
[1]
$ dl-rewrite --quiet --pass rename --names - p.smt2
! error[usage]: --names needs a file, since the stream goes to standard output
!  = help: see `dl-rewrite --help`
[1]

# The passes run in the order given, and each script starts afresh.
$ dl-parse p.smt2 p.smt2 | dl-rewrite --pass name-assertions --pass fold,rename | dl-print
(set-logic QF_UF)
(declare-const x1 Bool)
(assert (! x1 :named x2))
(reset)
(set-logic QF_UF)
(declare-const x1 Bool)
(assert (! x1 :named x2))
$ dl-rewrite --help | sed -n '/^Options/,/^  fold/p'
Options:
  --pass LIST               the passes to run, in order and separated by commas;
                            may be repeated
  --seed N                  the seed of shuffle (default: 0)
  --names FILE              record the names that rename gives in this file, a
                            JSON object a line
  --core FILE               the solver's response that keep-core follows; `-` is
                            standard input
  --max-size N              stop with status 2 if inlining would give a
                            statement more than N nodes (default: 4000000)
|
Passes:
  inline-lets               Replaces each variable of `let` by its value.
  inline-definitions        Replaces each use of a `define-fun` by its body.
                            Recursive definitions stay.
  share                     Writes each repeated subterm once, under a `let`.
  fold                      Evaluates ground terms, and removes neutral Boolean
