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
$ dl-logic dir/main.p

# A selected name that is not there.
@ dir/select.p
  include('near.ax', [near, nowhere]).
$ dl-logic --report short dir/select.p

@ a.p
  include('b.p').
@ b.p
  include('./a.p').
$ dl-logic --report short a.p
$ i=0; while [ $i -le 101 ]; do echo "include('d$((i + 1)).p')." > d$i.p; i=$((i + 1)); done; dl-logic --report short d0.p

# An error names the file that it is in, and that of the declaration.
@ dir/clash.p
  include('near.ax').
  fof(clash, axiom, near(a)).
  include('broken.ax').
@ dir/broken.ax
  fof(broken, axiom, &).
$ dl-logic --report short --keep-going dir/clash.p
