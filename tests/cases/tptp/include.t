@ dir/main.p
  include('near.ax').
  include('near.ax').
  include('far.ax', [two, 'three']).
  include('Axioms/library.ax', *).
@ dir/near.ax
  fof(near, axiom, near).
@ more/near.ax
  fof(hidden, axiom, $false).
@ more/far.ax
  fof(one, axiom, $false).
  fof(two, axiom, two).
  include('inner.ax').
@ more/inner.ax
  fof(three, axiom, three).
  fof(four, axiom, $false).
@ root/Axioms/library.ax
  fof(library, axiom, library).
$ TPTP=root dl-parse --include-dir more dir/main.p | cut -d, -f4,5
"lang":"tptp","file":"dir/main.p"
"file":"dir/near.ax","name":"near"
"file":"more/far.ax","name":"two"
"file":"more/inner.ax","name":"three"
"file":"root/Axioms/library.ax","name":"library"
{"stmt":"end"}
$ dl-logic dir/main.p
! error[missing-include]: the included file `far.ax` is not found
!  --> dir/main.p:3:9
!   |
! 3 | include('far.ax', [two, 'three']).
!   |         ^^^^^^^^
!   |
!   = help: it was looked for in `dir`; --include-dir and $TPTP name more folders
[1]

# A selected name that is not there.
@ dir/select.p
  include('near.ax', [near, nowhere]).
$ dl-logic --report short dir/select.p
! dir/select.p:1:27: error[missing-include]: `dir/near.ax` has nothing named `nowhere`
[1]

@ a.p
  include('b.p').
@ b.p
  include('./a.p').
$ dl-logic --report short a.p
! b.p:1:9: error[circular-include]: `./a.p` is included while it is being read
[3]
$ i=0; while [ $i -le 101 ]; do echo "include('d$((i + 1)).p')." > d$i.p; i=$((i + 1)); done; dl-logic --report short d0.p
! d100.p:1:9: error[limit-reached]: files are included more than 100 deep
[2]

# An error names the file that it is in, and that of the declaration.
@ dir/clash.p
  include('near.ax').
  tff(clash, axiom, near(a)).
  include('broken.ax').
@ dir/broken.ax
  fof(broken, axiom, &).
$ dl-logic --report short --keep-going dir/clash.p
! dir/clash.p:2:19: error[bad-term-arity]: `near` takes 0 arguments, but is given 1; `near` is declared or first used at dir/near.ax:1:1
! dir/broken.ax:1:20: error[parsing-error]: while reading a formula, found `&` but expected a formula
[4]
