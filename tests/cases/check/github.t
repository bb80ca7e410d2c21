# What a workflow's runner reads.
@ repo/new/p.p
  include('./../axioms//base.ax').
@ repo/axioms/base.ax
  fof(a, axiom, &).
@ repo/odd/##[group]p.smt2
  (set-logic QF_UF)
  (assert |##[error]x|)
@ repo/odd/##[group]wide.smt2
  (set-logic ALL)

# An annotation has the plain path from the top folder.
$ cd repo; env -u GITHUB_WORKSPACE dl-check --report github new "$PWD/axioms" | grep '^::' | cut -d , -f 1
::error file=axioms/base.ax
::error file=axioms/base.ax
$ ln -s repo/new link; cd repo/axioms; GITHUB_WORKSPACE=.. dl-check --report github ../../link | grep '^::' | cut -d , -f 1
::error file=axioms/base.ax
$ cd repo/new; env -u GITHUB_WORKSPACE dl-check --report github . | grep '^::' | cut -d , -f 1
::error file=../axioms/base.ax

# Outside an annotation, no line has a command of the older form.
$ cd repo; env -u GITHUB_WORKSPACE dl-check --report github odd | grep '##'
::error file=odd/##[group]p.smt2,line=2,col=9,endColumn=20,title=unbound-id::the symbol `|##[error]x|` is not declared
     e.g. odd/##\x5bgroup]wide.smt2
     e.g. odd/##\x5bgroup]p.smt2:2:9: the symbol `|##\x5berror]x|` is not declared
$ cd repo; dl-check --report github --json odd 2> /dev/null | grep -o '##[^"]*' | sort -u
|##\u005berror]x|` is not declared
|##\u005bgroup]p.smt2
|##\u005bgroup]wide.smt2
