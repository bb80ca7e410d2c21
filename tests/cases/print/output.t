@ good.smt2
  (set-logic QF_UF)
  (declare-const p Bool)
  (assert p)
  (check-sat)
@ bad.smt2
  (set-logic QF_UF)
  (check-sat)
  (assert nothing)

# The extension picks the target, unless --to does.
$ mkdir out; dl-print --output out/p.cnf good.smt2 && cat out/p.cnf
c 1 p
p cnf 1 1
1 0
$ dl-print --to smt2 -o out/p.txt good.smt2 && tail -n 2 out/p.txt
(assert p)
(check-sat)
$ dl-print --output out/p.txt good.smt2 --report short
! error[usage]: the extension of --output names no language; say which with --to; see `dl-print --help`
[1]

# A failure leaves the old file as it was, and no other.
$ dl-print --output out/p.cnf bad.smt2 --report short
! bad.smt2:3:9: error[unbound-id]: the symbol `nothing` is not declared
[4]
$ dl-print --output out/new.smt2 bad.smt2 2>/dev/null; ls -A out; cat out/p.cnf
p.cnf
p.txt
c 1 p
p cnf 1 1
1 0
$ dl-print --output missing/p.smt2 good.smt2 --report short
! error[io-error]: cannot write `missing/p.smt2`: No such file or directory (os error 2)
[1]

# The input may be the output. A link stays a link, and the file keeps its permissions.
$ cp good.smt2 own.smt2; chmod 640 own.smt2; ln -s own.smt2 link.smt2; dl-print -o link.smt2 own.smt2; stat -c '%a %F' own.smt2; readlink link.smt2; tail -n 1 own.smt2
640 regular file
own.smt2
(check-sat)
$ dl-print --to smt2 --output /dev/stdout good.smt2 | tail -n 1
(check-sat)
$ dl-print good.smt2 --report short >/dev/full
! error[io-error]: cannot write the output: No space left on device (os error 28)
[1]
$ dl-print --quiet good.smt2

# After a failure, standard output is no whole problem.
$ dl-print bad.smt2 --report short
(set-logic QF_UF)
(check-sat)
(error "dl-print failed: this problem is incomplete"
! bad.smt2:3:9: error[unbound-id]: the symbol `nothing` is not declared
[4]
$ dl-type bad.smt2 2>/dev/null | dl-print | dl-parse >/dev/null 2>&1
[3]
$ dl-type bad.smt2 2>/dev/null | dl-print --query 1
(error "dl-print failed: this problem is incomplete"
[4]
$ dl-print --to dimacs bad.smt2 2>/dev/null
p error: dl-print failed: this problem is incomplete
[4]
$ dl-print --to tptp bad.smt2 2>/dev/null | tail -n 1
tff('dl-print failed: this problem is incomplete'

$ dl-print --to latex good.smt2 --report short
{"stmt":"error","status":1,"code":"usage"}
! error[usage]: Error parsing option '--to' with value 'latex': expected one of smt2, smt2.6, smt2.7, psmt2, tptp, fof, txf, tf1, thf, dimacs
!  = help: see `dl-print --help`
[1]
$ dl-print --split d --query 1 good.smt2 --report short
! error[usage]: --split writes every query to its folder, so it does not go with --query or --output; see `dl-print --help`
[1]
$ dl-print --to tptp --width 80 good.smt2 --report short >/dev/null
! error[usage]: --width lays out SMT-LIB, not tptp; see `dl-print --help`
[1]

# --split writes over no input, however that is reached, and refuses before it writes anything.
$ dl-print --split d good.smt2; echo '(set-logic ALL)(check-sat)' > d/query-1.smt2; cp d/query-1.smt2 kept
$ dl-print --report short --split d good.smt2 d/query-1.smt2
! error[usage]: --split could write over the input `d/query-1.smt2`; name another folder
[1]
$ ln -s d/query-1.smt2 in.smt2; dl-print --report short --split new/../d good.smt2 in.smt2
! error[usage]: --split could write over the input `in.smt2`; name another folder
[1]
$ mkdir e; ln -s ../good.smt2 e/query-1.smt2; dl-print --report short --split e good.smt2
! error[usage]: --split could write over the input `good.smt2`; name another folder
[1]
$ dl-print --report short --split d < d/query-1.smt2
! error[usage]: --split could write over the input `/dev/stdin`; name another folder
[1]
$ dl-parse d/query-1.smt2 | dl-print --report short --split d
! error[usage]: --split could write over the input `d/query-1.smt2`; name another folder
[1]
$ echo 'fof(a, axiom, p).' > d/query-1.p; echo "include('d/query-1.p')." > late.p; dl-print --report short --to tptp --split d good.smt2 late.p
! error[usage]: --split could write over the input `d/query-1.p`; name another folder
[1]
$ cmp kept d/query-1.smt2; cat d/query-1.p
fof(a, axiom, p).

# The queries of an earlier run are replaced.
$ dl-print --split d good.smt2; grep assert d/query-1.smt2
(assert p)
