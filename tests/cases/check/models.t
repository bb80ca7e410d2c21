@ p
  (set-logic QF_LIA)
  (declare-const x Int)
  (assert (> x 0))
  (check-sat)
@ out/lib/valid.smt2.rsmt2
  sat ((define-fun x () Int 1))
@ out/lib/packed.rsmt2
  sat ((define-fun x () Int 2))
@ out/lib/invalid.rsmt2
  sat ((define-fun x () Int 0))
@ out/lib/partial.rsmt2
  sat ()
@ out/lib/unsat.rsmt2
  unsat
@ out/lib/bare.rsmt2
  sat
@ out/lib/cut.rsmt2
  sat ((define-fun
@ lib/wrong.smt2
  (set-logic QF_LIA)(assert x)
$ for name in valid invalid partial unsat bare cut missing; do cp p lib/$name.smt2; done; gzip < p > lib/packed.smt2.gz
$ dl-check --report short --models out lib
Fail, by logic and code:
  1  QF_LIA  unbound-id
     e.g. lib/wrong.smt2:1:27: the symbol `x` is not declared
|
9 files:
  8   88.9%  pass strictly
  0    0.0%  pass only leniently
  1   11.1%  fail
  0    0.0%  pass strictly, with a logic larger than needed
  2   22.2%  have a valid model
  1   11.1%  have an invalid model
  1   11.1%  have a model that cannot be judged
  2   22.2%  have a response with no model
  1   11.1%  have a response that cannot be read
  1   11.1%  have no response
! out/lib/bare.rsmt2: error[no-model]: the response has no model, and is not `unsat` or `unknown`
! out/lib/cut.rsmt2:1:6: error[parsing-error]: this `(` is never closed: while reading the name being declared, found the end of the input but expected a symbol
! lib/invalid.smt2:3:9: error[bad-model]: the model makes this assertion false; `(> 0 0)` is false at 3:9; here `x` is `0`
! lib/missing.smt2: error[missing-response]: there is no response `out/lib/missing.smt2.rsmt2` or `out/lib/missing.rsmt2`
! lib/partial.smt2:3:9: warning[undecided]: this assertion cannot be decided: the model does not define `x`; --complete gives it a default value, which may turn a right model invalid
! lib/wrong.smt2:1:27: error[unbound-id]: the symbol `x` is not declared
[10]
$ dl-check --quiet --json --models out lib | sed 's/"verdict":"[a-z]*",\("status":[0-9]*\).*"model"/\1,"model"/; s/,"index.*//' | grep model
{"file":"lib/bare.smt2","status":10,"model":{"verdict":"skipped","response":"out/lib/bare.rsmt2"}
{"file":"lib/cut.smt2","status":3,"model":{"verdict":"error","response":"out/lib/cut.rsmt2"}
{"file":"lib/invalid.smt2","status":6,"model":{"verdict":"invalid","response":"out/lib/invalid.rsmt2"}
{"file":"lib/missing.smt2","status":10,"model":{"verdict":"missing","response":null}
{"file":"lib/packed.smt2.gz","status":0,"model":{"verdict":"valid","response":"out/lib/packed.rsmt2"}
{"file":"lib/partial.smt2","status":10,"model":{"verdict":"unknown","response":"out/lib/partial.rsmt2"}
{"file":"lib/unsat.smt2","status":0,"model":{"verdict":"skipped","response":"out/lib/unsat.rsmt2"}
{"file":"lib/valid.smt2","status":0,"model":{"verdict":"valid","response":"out/lib/valid.smt2.rsmt2"}
$ dl-check --models out "./lib/valid.smt2" lib/unsat.smt2 | tail -n 2
  1   50.0%  have a valid model
  1   50.0%  have a response with no model

# Shards merge, and results without the verdicts are not resumed.
$ for i in 1 2; do dl-check --quiet --models out --shard $i/2 --results part-$i lib > /dev/null; done; dl-check --quiet --models out lib > whole; dl-check --summarize part-* | cmp - whole
$ dl-check --report short --shard 1/2 --results part-1 lib
! error[usage]: `part-1` has the results of other files, other options or another shard; remove it, or name another results file
[1]
$ dl-check --report short --models absent lib
! error[usage]: --models: `absent` is not a folder; see `dl-check --help`
[1]

# A model that reaches a limit leaves the problem its verdict.
$ { echo 'sat ((define-fun x () Int (+'; yes 1 | head -n 3000000; echo ')))'; } > out/lib/valid.smt2.rsmt2; dl-check --report short --memory 30M --models out lib/valid.smt2
1 file:
  1  100.0%  pass strictly
  0    0.0%  pass only leniently
  0    0.0%  fail
  0    0.0%  pass strictly, with a logic larger than needed
  1  100.0%  have a model that cannot be judged
! lib/valid.smt2: error[limit-reached]: the memory limit of 30 MB is reached
[2]
