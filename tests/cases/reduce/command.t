# How the command is run, and what counts as the same behaviour.
@ p.smt2
  (set-logic QF_NIA)
  (declare-const x Int)
  (declare-const y Int)
  (assert (> x y))
  (assert (and (> y 0) (< (mod (+ x 3) y) 7)))
  (check-sat)
$ cp p.smt2 copy; dl-reduce -j 1 --output small.smt2 p.smt2 -- grep -q mod && cat small.smt2 && cmp p.smt2 copy
(assert (< (mod 0 0) 0))
! dl-reduce: `grep` ends with status 0
! dl-reduce: reduced from 137 bytes (49 tokens) to 25 bytes (12 tokens) in 21 runs

# A crash is a signal and a message. The path in it is masked, and has the input's name.
@ crash
  grep -q '(mod ' "$1" || exit 0
  echo "$1: bad mod" >&2
  kill -SEGV $$
$ dl-reduce -j 1 -o - p.smt2 -- sh crash
(assert (< (mod 0 0) 0))
! dl-reduce: `sh` ends with SIGSEGV, standard error ".../p.smt2: bad mod"
! dl-reduce: reduced from 137 bytes (49 tokens) to 25 bytes (12 tokens) in 21 runs

# Another signal, or another message, is another bug.
@ two-bugs
  grep -q '(mod ' "$1" || exit 0
  grep -q '(+ ' "$1" || kill -ABRT $$
  grep -q '(> ' "$1" || echo other
  kill -SEGV $$
$ dl-reduce --quiet -o - p.smt2 -- sh two-bugs
(assert (and (> 0 0) (< (mod (+ 0 0) 0) 0)))
$ dl-reduce --quiet -o - --ignore-output p.smt2 -- sh two-bugs
(assert (< (mod (+ 0 0) 0) 0))

# A text to match loosens only its own stream.
@ noisy
  wc -c < "$1"
  grep -o 'mod' "$1" >&2
  grep -q 'check-sat' "$1" && echo solved
  exit 0
$ dl-reduce -j 1 -o - --match-out solved p.smt2 -- sh noisy
(assert (< (mod 0 0) 0))
(check-sat)
! dl-reduce: `sh` ends with status 0, standard output with "solved", standard error "mod"
! dl-reduce: reduced from 137 bytes (49 tokens) to 37 bytes (15 tokens) in 22 runs
$ dl-reduce --quiet -o - --ignore-output --match-err mod p.smt2 -- sh noisy
(assert (< (mod 0 0) 0))
$ dl-reduce -o - --match-err div p.smt2 -- sh noisy
! error[usage]: the standard error of `sh` on the input lacks the text to match
!  = help: it ends with status 0, standard output "137\nsolved", standard error "mod"
[1]

# `{}` is the path, even within an argument. No shell sees the others, and standard input is empty.
$ echo text | dl-reduce --quiet -o - p.smt2 -- sh -c 'test -z "$(cat)" -a "$1" = "*; x" && grep -q mod "${0#--file=}"' --file={} '*; x'
(assert (< (mod 0 0) 0))

# A second command keeps its answer too.
$ dl-reduce -j 1 -o - --cross-check "grep -c '(+ '" p.smt2 -- grep -q mod
(assert (< (mod (+ 0 0) 0) 0))
! dl-reduce: `grep` ends with status 0
! dl-reduce: `grep` ends with status 0, standard output "1"
! dl-reduce: reduced from 137 bytes (49 tokens) to 31 bytes (16 tokens) in 33 runs

# A hang is kept if the input has it, and otherwise loses the candidate.
@ hang
  grep -q check-sat "$1" && sleep 60
  exit 0
@ tiny.smt2
  (assert true)
  (check-sat)
$ dl-reduce -j 1 -o - --time 1 tiny.smt2 -- sh hang
(check-sat)
! dl-reduce: `sh` ends with a timeout
! dl-reduce: reduced from 26 bytes (7 tokens) to 12 bytes (3 tokens) in 4 runs
@ hang-without
  grep -q assert "$1" || sleep 60
  grep -q check-sat "$1"
$ dl-reduce --quiet -o - --time 1 tiny.smt2 -- sh hang-without
(assert true)
(check-sat)

# The memory is bounded, and no core is dumped.
$ dl-reduce -j 1 -o - --memory 512M tiny.smt2 -- sh -c 'ulimit -d; ulimit -c; grep -q check-sat "$0"'
(check-sat)
! dl-reduce: `sh` ends with status 0, standard output "500000\n0"
! dl-reduce: reduced from 26 bytes (7 tokens) to 12 bytes (3 tokens) in 4 runs

# A command that cannot start, or that is flaky, gets no output file.
$ dl-reduce -o new.smt2 p.smt2 -- ./missing
! error[io-error]: cannot run `./missing`: No such file or directory (os error 2)
[1]
$ dl-reduce -o new.smt2 --cross-check ./p.smt2 --quiet p.smt2 -- true
! error[io-error]: cannot run `./p.smt2`: Permission denied (os error 13)
[1]
$ dl-reduce -o new.smt2 p.smt2 -- sh -c 'mkdir once 2>/dev/null'
! error[unsteady-command]: `sh` does not do the same twice on the input: it ends with status 0, and then with status 1
[1]
$ dl-reduce -o new.smt2 p.smt2 -- sh -c 'echo >> count; echo start; echo run $(wc -l < count)'
! error[unsteady-command]: `sh` does not do the same twice on the input: its standard output has "run 1", and then "run 2"
!  = help: --match-out, --match-err and --ignore-output compare less
[1]
$ test -e new.smt2
[1]

# A command that shows no bug gives itself away.
$ dl-reduce --quiet --report short -o new.smt2 p.smt2 -- true && wc -c < new.smt2
0
! p.smt2: warning[empty-result]: the command does the same on an empty file; check that the command shows the bug on the input

# The input may be compressed or come from a pipe, and a result may be reduced further.
$ gzip -k p.smt2; dl-reduce -j 1 -o small.smt2.gz p.smt2.gz -- sh crash && gzip -dc small.smt2.gz
(assert (< (mod 0 0) 0))
! dl-reduce: `sh` ends with SIGSEGV, standard error ".../p.smt2: bad mod"
! dl-reduce: reduced from 137 bytes (49 tokens) to 25 bytes (12 tokens) in 21 runs
$ dl-reduce -j 1 -o - - -- sh crash < small.smt2
(assert (< (mod 0 0) 0))
! dl-reduce: `sh` ends with SIGSEGV, standard error ".../input.smt2: bad mod"
! dl-reduce: reduced from 25 bytes (12 tokens) to 25 bytes (12 tokens) in 6 runs

# Usage.
$ dl-reduce -o new.smt2 p.smt2 true
! error[usage]: name the command after `--`, as in `dl-reduce -o small.smt2 crash.smt2 -- z3`
!  = help: see `dl-reduce --help`
[1]
$ dl-reduce -o new.smt2 -- true
! error[usage]: name one file to reduce, before `--`
!  = help: see `dl-reduce --help`
[1]
$ dl-reduce p.smt2 -- true
! error[usage]: Required options not provided: --output
!  = help: see `dl-reduce --help`
[1]
$ ln p.smt2 link.smt2; dl-reduce -o link.smt2 p.smt2 -- true
! error[usage]: --output names the input, which is never changed
!  = help: see `dl-reduce --help`
[1]
$ dl-reduce -o missing/new.smt2 p.smt2 -- true
! error[io-error]: cannot write missing/new.smt2: No such file or directory (os error 2)
[1]
$ mkdir folder; dl-reduce -o folder p.smt2 -- true
! error[io-error]: cannot write folder: Is a directory (os error 21)
[1]
$ dl-reduce -o new.smt2 missing.smt2 -- true
! error[io-error]: cannot open the file: No such file or directory (os error 2)
!  --> missing.smt2
[1]
$ dl-reduce -o new.smt2 --theory missing.smt2 p.smt2 -- true
! error[io-error]: cannot open the file: No such file or directory (os error 2)
!  --> missing.smt2
[1]
$ dl-reduce -o new.smt2 --cross-check "'z3" p.smt2 -- true
! error[usage]: Error parsing option '--cross-check' with value ''z3': a quotation is not closed
!  = help: see `dl-reduce --help`
[1]
$ TMPDIR=missing dl-reduce -o new.smt2 p.smt2 -- true 2>&1 | cut -d : -f 1,2
error[io-error]: cannot write a temporary file
$ dl-reduce --help | head -n 1
Usage: dl-reduce --output FILE [OPTIONS] FILE -- COMMAND...
$ dl-reduce --help | grep -o 'in place of [^ ]*'
in place of {}
