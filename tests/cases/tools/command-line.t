# Options, files and statuses.
@ a.smt2
  (set-info :smt-lib-version 2.6)
  (set-logic ALL)
  (declare-fun n () Int)
  (assert (let ((m (+ n 1))) (< m 2.5)))
@ b.smt2
  (set-logic QF_BV)
@ bad.smt2
  (assert
$ dl-parse a.smt2
{"stmt":"begin","version":1,"stage":"parsed","lang":"smt2.6","file":"a.smt2"}
{"stmt":"set-info","at":[1,1],"key":":smt-lib-version","value":"2.6","lang":"smt2.6","pos":"G((289+(+"}
{"stmt":"set-logic","at":[2,1],"logic":"ALL","pos":"7((3+"}
{"stmt":"declare-fun","at":[3,1],"name":"n","args":[],"sort":["Int"],"pos":">((5)-+"}
{"stmt":"assert","at":[4,1],"term":[{"let":2},{"var":"m"},["+",2],"n","1",["<",2],"m","2.5"],"pos":"N((0E.3+/+)*)-1+)*+"}
{"stmt":"end"}
$ dl-type a.smt2
{"stmt":"begin","version":1,"stage":"typed","lang":"smt2.6","file":"a.smt2","mode":"strict"}
{"stmt":"set-info","at":[1,1],"key":":smt-lib-version","value":"2.6","lang":"smt2.6","pos":"G((289+(+"}
{"stmt":"set-logic","at":[2,1],"logic":"ALL","pos":"7((3+"}
{"stmt":"declare-const","at":[3,1],"name":"n","sort":["Int"],"pos":">((5)-+"}
{"stmt":"assert","at":[4,1],"term":[{"let":2},{"var":"m"},["+",2],"n","1",["<",2],{"to_real":1},0,"2.5"],"pos":"N((0E.3+/+)*)-1+)*+","moves":[7,6]}
{"stmt":"end"}
$ dl-logic --version
dl-logic 0.1.0

# With several files, each answer has its file beside it, however the files arrive.
$ dl-logic a.smt2 - <b.smt2
QF_LIRA	a.smt2
QF_UF	<stdin>
$ dl-parse a.smt2 b.smt2 | dl-type | dl-logic
QF_LIRA	a.smt2
QF_UF	b.smt2
$ dl-logic --check --report short a.smt2 b.smt2
QF_LIRA	a.smt2
QF_UF	b.smt2
! a.smt2:2:12: error[logic-not-minimal]: the declared logic ALL is larger than needed; QF_LIRA is enough
[8]
$ cp b.smt2 ./-b.smt2; dl-logic -- -b.smt2
QF_UF

# Failure travels in band: one diagnostic, and the status at the end of the pipeline.
$ dl-parse --report short bad.smt2 | dl-type
{"stmt":"begin","version":1,"stage":"typed","lang":"smt2.7","file":"bad.smt2","mode":"strict"}
{"stmt":"error","status":3,"code":"parsing-error"}
! bad.smt2:1:1: error[parsing-error]: this `(` is never closed: while reading a term, found the end of the input but expected a literal, a symbol or `(`
[3]
$ dl-parse --report short a.smt2 bad.smt2 b.smt2 | dl-type | dl-logic
QF_LIRA	a.smt2
! bad.smt2:1:1: error[parsing-error]: this `(` is never closed: while reading a term, found the end of the input but expected a literal, a symbol or `(`
[3]
$ dl-parse absent.smt2 | dl-type | dl-logic
! error[io-error]: cannot open the file: No such file or directory (os error 2)
!  --> absent.smt2
[1]
$ dl-parse --frm smt2 a.smt2 | dl-type | dl-logic
! error[usage]: Unrecognized argument: --frm
!  = help: see `dl-parse --help`
[1]
$ dl-parse a.smt2 | sed '$d' | dl-logic
! error[broken-stream]: the stream is broken at record 6: there is no `end`
!  --> <stdin>
[3]
$ dl-parse a.smt2 | sed 's/"version":1/"version":99/' | dl-logic
! error[broken-stream]: the stream is broken at record 1: its version is 99, and this release reads up to 1
!  --> <stdin>
[3]
$ dl-parse a.smt2 | sed 's/\["<",2\]/["<",3]/' | dl-logic
! error[broken-stream]: the stream is broken at record 5: the field `term` must be the nodes of one whole tree, and is `[{"let":2},{"var":"m"},["+",2],"n","1",["<",3],"m","2.5"]`
!  --> <stdin>
[3]
$ dl-type a.smt2 | grep -v declare-const | dl-logic --report short
! a.smt2:4:21: error[unbound-id]: the symbol `n` is not declared
[4]
$ dl-logic </dev/null
! error[broken-stream]: the input is empty
!  --> <stdin>
!  = help: an earlier stage of the pipeline may have been killed, or may not have started
[3]
$ dl-parse </dev/null | dl-logic
QF_UF
$ dl-parse a.smt2 >/dev/full
! error[io-error]: cannot write the output: No space left on device (os error 28)
[1]
$ dl-logic --report short .
! .: error[io-error]: cannot read the input: Is a directory (os error 21)
[1]

# --logic overrides the script's, or stands in for it.
$ dl-type --quiet --report short --logic QF_LRA a.smt2
! a.smt2:3:1: error[forbidden-theory]: not in the logic QF_LRA: the sort `Int` needs the theory Ints; the logic QF_LIRA would allow it; --lenient accepts this with a warning
[4]
$ dl-type a.smt2 | dl-logic --report short --logic QF_LRA
! a.smt2:3:1: error[forbidden-theory]: not in the logic QF_LRA: the sort `Int` needs the theory Ints; the logic QF_LIRA would allow it; --lenient accepts this with a warning
[4]
$ echo '(assert (= 1.0 1))' | dl-type --logic=QF_LRA | cut -c 1-70
{"stmt":"begin","version":1,"stage":"typed","lang":"smt2.7","file":"<s
{"stmt":"set-logic","at":[1,1],"logic":"QF_LRA","pos":":((01++,)"}
{"stmt":"assert","at":[1,1],"term":[["=",2],"1.0","1."],"pos":":((01++
{"stmt":"end"}

# The stream records the mode, and later stages follow it.
$ echo '(declare-const x Int)(assert (= 0 (* 2 (+ x x))))' | dl-type --lenient --warn=-all | dl-logic
QF_LIA

# Usage
$ dl-type --logic QF_NOPE --quiet
! error[usage]: Error parsing option '--logic' with value 'QF_NOPE': expected the name of a logic, such as QF_UFLIA or ALL
!  = help: see `dl-type --help`
[1]
$ dl-logic --lenient=yes
! error[usage]: --lenient takes no value
!  = help: see `dl-logic --help`
[1]
$ dl-logic --warn -shadowin
! error[usage]: --warn: `shadowin` is not a warning
!  = help: did you mean `shadowing`?
[1]
$ dl-logic --set --json a.smt2
{"stmt":"error","status":1,"code":"usage"}
! error[usage]: --set writes a stream, so it does not go with --explain, --json, --check or --quiet
!  = help: see `dl-logic --help`
[1]
$ dl-type a.smt2 | dl-parse
{"stmt":"error","status":1,"code":"usage"}
! error[usage]: the input is a typed stream, which is past parsing
[1]

# With no extension, the first bytes tell the language.
$ for text in '(check-sat)' 'fof(a, axiom, p).' 'p cnf 0 0' 'p inccnf' 'logic p : prop' 'val p : prop.'; do echo "$text" | dl-parse | grep -o '"lang":"[^"]*"'; done
"lang":"smt2.7"
"lang":"tptp"
"lang":"dimacs"
"lang":"icnf"
"lang":"ae"
"lang":"zf"

# A goal that waits for the end of its problem keeps its place.
$ printf 'fof(a, axiom, p).\nfof(g, conjecture, p).\nfof(b, axiom, q).\n' | dl-type | grep -o '"goal","at":[^]]*]'
"goal","at":[2,1]
$ printf 'val p : prop.\ngoal p.\nassert p.\n' | dl-type | grep -o '"goal","at":[^]]*]'
"goal","at":[2,1]

$ dl-lsp a.smt2
! error[usage]: dl-lsp takes no file, and was given "a.smt2"
!  = help: see `dl-lsp --help`
[1]

# Implicit declarations do not repeat the places of their formula.
$ echo "cnf(c, axiom, $(seq -f p%g -s ' | ' 2000))." | dl-type | wc -c | awk '{ print $1 < 300000 }'
1
