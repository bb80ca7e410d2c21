@ good
  (set-info :smt-lib-version 2.6)
  (set-option :produce-models true)
  (set-logic QF_UF)
  (set-info :source |Gödel|)
  (set-info :license "MIT")
  (set-info :category "crafted")
  (set-info :status sat)
  (declare-const p Bool)
  (check-sat)
  (exit)
# Usage: try PATH SED-SCRIPT
@ try
  rm -rf lib; mkdir -p "lib/$(dirname "$1")"; sed "$2" good > "lib/$1"
  dl-check --submission --report short "lib/$1" > /dev/null
$ sh try non-incremental/QF_UF/20240229-me/incremental/p.smt2 ''
$ cd lib/non-incremental/QF_UF/2*/incremental; dl-check --submission ../../*/*/p.smt2 | head -n 2
1 file:
  1  100.0%  pass strictly
$ sh try incremental/QF_UF/20260101-me/p.smt2 's/^(exit/(push 1)(set-info :status unsat)(check-sat-assuming (p))(pop 1)&/'

# The path.
$ sh try QF_UF/20260101-me/p.smt2 ''
! lib/QF_UF/20260101-me/p.smt2:1:1: error[path-layout]: the file is in no folder `incremental` or `non-incremental`; the path is [non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2
[5]
$ sh try non-incremental/QF_BV/p.smt2 ''
! lib/non-incremental/QF_BV/p.smt2:1:1: error[path-layout]: the file is not in the folder of a set; the path is [non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2
! lib/non-incremental/QF_BV/p.smt2:3:12: error[path-logic]: the logic is `QF_UF`, but the file is in the folder of `QF_BV`
[5]
$ sh try non-incremental/QF_UF/20250229-me/p.smt2 ''
! lib/non-incremental/QF_UF/20250229-me/p.smt2:1:1: error[path-layout]: the name of the set, `20250229-me`, is not a date and a name; the path is [non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2
[5]
$ sh try non-incremental/QF_UF/20260101/p.smt2 ''
! lib/non-incremental/QF_UF/20260101/p.smt2:1:1: error[path-layout]: the name of the set, `20260101`, is not a date and a name; the path is [non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt ''
! lib/non-incremental/QF_UF/20260101-me/p.smt:1:1: error[path-layout]: the extension is not `.smt2`; the path is [non-]incremental/LOGIC/YYYYMMDD-NAME/.../FILE.smt2
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.p '1!d; s/.*/fof(a, axiom, p)./'
! lib/non-incremental/QF_UF/20260101-me/p.p:1:1: error[path-layout]: the library takes only SMT-LIB, not tptp
[5]
$ sh try incremental/QF_UF/20260101-me/p.smt2 ''
! lib/incremental/QF_UF/20260101-me/p.smt2:9:1: error[path-queries]: this is the only query, but the file is in `incremental`
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 's/^(exit/(set-info :status sat)(check-sat)&/'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:10:23: error[path-queries]: this is a second query, but the file is in `non-incremental`
[5]

# Headers and statuses.
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '4{h;d}; 5G'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:5:1: error[header-order]: `:source` must come before `:license`; that is set at 4:1; the order is `:smt-lib-version`, `set-logic`, `:source`, `:license`, `:category`, `:status`
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '3{h;d}; 4G'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:4:1: error[header-order]: `set-logic` must come before `:source`; that is set at 3:1; the order is `:smt-lib-version`, `set-logic`, `:source`, `:license`, `:category`, `:status`
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '7{h;d}; 8G'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:8:1: error[header-order]: `:status` must be among the headers, at the top; they end at 7:1; the order is `:smt-lib-version`, `set-logic`, `:source`, `:license`, `:category`, `:status`
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '7p'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:8:1: error[status-count]: this is a second `:status` for one query; the first is at 7:1
[5]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '7h; 9G'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:10:1: error[status-count]: no query follows this `:status`
[5]
$ sh try incremental/QF_UF/20260101-me/p.smt2 '9{p;p}'
! lib/incremental/QF_UF/20260101-me/p.smt2:10:1: error[status-count]: this query has no `:status` of its own
[5]
$ sh try incremental/QF_UF/20260101-me/p.smt2 's/^(exit/(reset)(set-logic QF_UF)(set-info :status sat)(check-sat)&/'
! lib/incremental/QF_UF/20260101-me/p.smt2:10:19: error[header-misplaced]: a benchmark sets its logic only once; it is first set at 3:12
[5]

# One run shows every fault. A comment is no quantifier.
$ sh try non-incremental/UF/20260101-me/p.smt2 "s/QF_UF/UF/; 5d; s/^(check-sat)/(push 1)&(pop 1) ; (forall $(printf '\351')/; \$d"
! lib/non-incremental/UF/20260101-me/p.smt2:8:38: error[not-utf8]: the byte `\xe9` is not UTF-8; save the file as UTF-8 with no byte-order mark
! lib/non-incremental/UF/20260101-me/p.smt2:1:1: error[header-missing]: the script has no `:license`
! lib/non-incremental/UF/20260101-me/p.smt2:8:20: error[missing-command]: the script does not end with `exit`
! lib/non-incremental/UF/20260101-me/p.smt2:8:1: error[non-incremental-push]: a benchmark with one query has no `push`; `dl-print --query 1` writes the query without it
! lib/non-incremental/UF/20260101-me/p.smt2:3:12: error[no-quantifier]: the logic has quantifiers, but the script has none; `dl-logic --fix` sets the least logic
[3]
$ sh try non-incremental/UF/20260101-me/p.smt2 's/QF_UF/UF/; s/^(check/(assert (exists ((q Bool)) q))&/'
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 '$p'
! lib/non-incremental/QF_UF/20260101-me/p.smt2:11:1: error[command-order]: `exit` comes after `exit`
[7]
$ sh try non-incremental/QF_UF/20260101-me/p.smt2 "1s/^/$(printf '\357\273\277')/"
! lib/non-incremental/QF_UF/20260101-me/p.smt2:1:1: warning[encoding]: the file starts with a byte-order mark, which solvers refuse; save it as UTF-8 with no byte-order mark
! lib/non-incremental/QF_UF/20260101-me/p.smt2:1:1: error[not-utf8]: the file starts with a byte-order mark, which solvers refuse; save the file as UTF-8 with no byte-order mark
[3]
$ { cat good; yes '; é' | head -n 50000; printf '; \303'; } | gzip > lib/non-incremental/QF_UF/20260101-me/p.smt2; dl-check --submission --report github lib | grep '^::'
::error file=lib/non-incremental/QF_UF/20260101-me/p.smt2,line=50011,col=3,endColumn=3,title=not-utf8::the byte `\xc3` is not UTF-8%0Asave the file as UTF-8 with no byte-order mark
