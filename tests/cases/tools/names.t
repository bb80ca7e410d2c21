# Names that are not UTF-8. Byte 351 is \xe9, and `cat -v` shows its spelling in JSON, U+EFE9, as M-nM-?M-).
@ good
  (set-logic QF_UF)
  (check-sat)
@ bad
  (set-logic QF_UF)
  (assert p)
$ mkdir lib; cp bad "lib/$(printf '\351').smt2"; cp good "lib/$(printf '\350').smt2"; cp good "lib/$(printf '\356\277\251').smt2"

# A later stage finds the file again, for its source line.
$ dl-parse lib/"$(printf '\351')".smt2 | dl-type | dl-logic
! error[unbound-id]: the symbol `p` is not declared
!  --> lib/\xe9.smt2:2:9
!   |
! 2 | (assert p)
!   |         ^
[4]
$ dl-check --quiet --json lib | cut -d , -f 1,2 | cat -v
{"file":"lib/M-nM-?M-(.smt2","verdict":"strict"
{"file":"lib/M-nM-?M-).smt2","verdict":"failed"
{"file":"lib/M-nM-?M-.M-nM->M-?M-nM->M-).smt2","verdict":"strict"
$ dl-check --quiet --results all lib > whole; head -n 1 all > part; dl-check --quiet --results part lib | cmp - whole; cmp all part
$ dl-check --summarize all | grep e.g.
     e.g. lib/\xe9.smt2:2:9: the symbol `p` is not declared

# Options take a path as it is, however its value is attached.
$ e=$(printf '\351'); dl-print --output "a$e.smt2" good; dl-print --output="b$e.smt2" good; dl-print "-oc=$e.smt2" good; dl-print --split "d$e" good; dl-check --results "e$e" good > /dev/null; ls -bd ?*"$e"*
a\351.smt2
b\351.smt2
c=\351.smt2
d\351
e\351
$ e=$(printf '\351'); echo 'fof(a, axiom, &).' > "d$e/a.ax"; echo "include('a.ax')." | dl-parse --report short --include-dir "d$e" > /dev/null
! d\xe9/a.ax:1:15: error[parsing-error]: while reading a formula, found `&` but expected a formula
[3]
$ dl-logic --logic "$(printf '\351')" good
! error[usage]: the value of --logic is not UTF-8
!  = help: see `dl-logic --help`
[1]

# A short option takes its value attached.
$ dl-check -j2 good | head -n 1; dl-print -o=f.smt2 good; ls f.smt2
1 file:
f.smt2
$ dl-print -og.smt2 --width 0 good
! error[usage]: Error parsing option '--width' with value '0': number would be zero for non-zero type
!  = help: see `dl-print --help`
[1]

# Usage errors are one line, in which only the user's own line breaks are escaped.
$ dl-eval good
! error[usage]: Required options not provided: --model
!  = help: see `dl-eval --help`
[1]
$ dl-logic --color "$(printf '"a\nb"')"
! error[usage]: Error parsing option '--color' with value '"a\nb"': expected auto, always or never
!  = help: see `dl-logic --help`
[1]
