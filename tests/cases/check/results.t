$ mkdir lib; for n in 1 2 3 4 5 6 7; do echo '(set-logic QF_LIA)(assert true)' > lib/$n.smt2; done
$ echo '(set-logic QF_UF)(assert p)' | tee lib/3.smt2 > lib/6.smt2
$ dl-check --quiet --results whole lib > summary
[4]
$ dl-check --quiet --json lib | cmp - whole

# A run resumes after the last whole line, and does not check those files again.
$ { head -n 2 whole; sed -n 3p whole | head -c 30; } > cut; mv lib/1.smt2 kept; echo '(' > lib/1.smt2
$ dl-check --report short --results cut lib | cmp - summary
! dl-check: resuming after 2 of the files, whose results are kept
! lib/3.smt2:1:26: error[unbound-id]: the symbol `p` is not declared
! lib/6.smt2:1:26: error[unbound-id]: the symbol `p` is not declared
$ cmp cut whole; mv kept lib/1.smt2

# The results of another run are neither used nor harmed, and nor is any other file.
$ dl-check --report short --results whole --flow lib
! error[usage]: `whole` has the results of other files, other options or another shard; remove it, or name another results file
[1]
$ dl-check --report short --results whole lib/1.smt2
! error[usage]: `whole` has the results of other files, other options or another shard; remove it, or name another results file
[1]
$ dl-check --report short --results whole --shard 2/2 lib
! error[usage]: `whole` has the results of other files, other options or another shard; remove it, or name another results file
[1]
$ printf precious > notes; dl-check --report short --results notes lib; cat notes; cmp cut whole
precious
! error[broken-stream]: line 1 of `notes` is not a record of dl-check

# Shards, in any order and with repeats, merge to one run.
$ for i in 1 2 3; do dl-check --quiet --shard $i/3 --results part-$i lib > /dev/null; done; grep -c . part-*
part-1:3
part-2:2
part-3:2
$ dl-check --summarize part-3 part-1 part-2 part-1 > merged
[4]
$ cmp merged summary; cat part-* | dl-check --summarize --json | cmp - whole
$ dl-check --summarize --report github part-* | grep '^::'
::error file=lib/3.smt2,line=1,col=26,endColumn=26,title=unbound-id::the symbol `p` is not declared
::error file=lib/6.smt2,line=1,col=26,endColumn=26,title=unbound-id::the symbol `p` is not declared
$ dl-check --shard 9/9 lib
0 files:
  0    0.0%  pass strictly
  0    0.0%  pass only leniently
  0    0.0%  fail
  0    0.0%  pass strictly, with a logic larger than needed

# A merge that lacks files does not pass for whole.
$ dl-check --summarize --report short part-1 part-2
The declared logic is larger than needed:
  5  declares QF_LIA, needs QF_UF
     e.g. lib/1.smt2
|
7 files:
  5   71.4%  pass strictly
  0    0.0%  pass only leniently
  0    0.0%  fail
  2   28.6%  have no result
  5   71.4%  pass strictly, with a logic larger than needed
! error[broken-stream]: the results lack 2 of the files; a shard is missing, or has not run to its end
[3]
$ dl-check --summarize --report short < /dev/null
! error[broken-stream]: there is no record to summarize
[3]
