# Compressed files, in and out.
@ p.smt2
  (set-logic QF_LIA)
  (declare-const n Int)
  (assert (> (+ n n) 0))
  (check-sat)
@ goal.p
  include('base.ax').
  fof(g, conjecture, p).
@ base.ax
  fof(a, axiom, p).

# What is written under a compressed name is read back, by content alone.
$ dl-print p.smt2 > plain; for e in gz bz2 xz lzma zst; do dl-print -o p.smt2.$e p.smt2; od -An -tx1 -N2 p.smt2.$e; dl-print < p.smt2.$e | cmp - plain; done
 1f 8b
 42 5a
 fd 37
 5d 00
 28 b5
$ gzip -dc p.smt2.gz | cmp - plain
$ dl-dolmen p.smt2 -o smt2 dolmen.smt2.gz; gzip -dc dolmen.smt2.gz | grep -c assert
1
$ dl-print -o p.smt2.gz p.smt2.gz; gzip -dc p.smt2.gz | cmp - plain
$ ln -s p.smt2.gz link.smt2; dl-print -o link.smt2 p.smt2; gzip -dc p.smt2.gz | cmp - plain
$ dl-print -o base.p.BZ2 base.ax; dl-parse base.p.BZ2 | head -n 1
{"stmt":"begin","version":1,"stage":"parsed","lang":"tptp","file":"base.p.BZ2","status":null}

# Names that promise what cannot be written are refused, and nothing appears.
$ for name in out.zip out.smt2.lz4 out.tar.gz; do dl-print --report short --to smt2 -o $name p.smt2; done; echo out*
out*
! error[io-error]: cannot write `out.zip`: its name says that it is a compressed zip archive; use .gz, .bz2, .xz, .lzma or .zst
! error[io-error]: cannot write `out.smt2.lz4`: its name says that it is compressed with lz4; use .gz, .bz2, .xz, .lzma or .zst
! error[io-error]: cannot write `out.tar.gz`: its name says that it is a tar archive; use .gz, .bz2, .xz, .lzma or .zst
$ dl-check --report short --results out.jsonl.gz p.smt2; echo out*
out*
! error[usage]: --results: `out.jsonl.gz` is named like a compressed file, but records are plain text

# Padding is ignored, members follow one another, and anything else after the end is an error.
$ for e in gz bz2 xz lzma zst; do { cat p.smt2.$e; head -c 70000 /dev/zero; } | dl-logic; done
QF_LIA
QF_LIA
QF_LIA
QF_LIA
QF_LIA
$ for e in gz bz2 xz zst; do cat p.smt2.$e p.smt2.$e | dl-parse | grep -c declare-const; done
2
2
2
2
$ for e in gz bz2 xz lzma zst; do { cat p.smt2.$e; printf '\0\0\0\0(assert false)'; } | dl-parse > /dev/null 2>&1; echo $?; done
1
1
1
1
1
$ cat p.smt2.lzma p.smt2.lzma | dl-parse --report short > /dev/null
! <stdin>: error[io-error]: cannot read the input: more data follows the end of the lzma stream
[1]
$ for e in gz bz2 xz lzma zst; do head -c -3 p.smt2.$e | dl-parse > /dev/null 2>&1; echo $?; done
1
1
1
1
1
$ { printf '\137\052\115\030\001\0\0\0x'; cat p.smt2.zst; } | dl-logic
QF_LIA
$ printf '\135\0\0\0\200\377\377\377\377\377\377\377\377\0\0\0\0\0' | dl-logic --report short
! <stdin>: error[limit-reached]: the compressed input needs a window of more than 1073741824 bytes
[2]

# Other containers are named.
$ printf 'PK\003\004' | dl-logic --report short
! <stdin>: error[io-error]: cannot read the input: it is a compressed zip archive; unpack it first
[1]
$ printf '\004\042\115\030' | dl-logic --report short
! <stdin>: error[io-error]: cannot read the input: it is compressed with lz4; unpack it first
[1]
$ tar -czf all.tgz p.smt2; dl-logic --report short all.tgz
! all.tgz: error[io-error]: cannot read the input: it is a tar archive; unpack it first
[1]
$ gzip < p.smt2.xz | dl-logic --report short
! <stdin>: error[io-error]: cannot read the input: it is compressed twice; unpack it first
[1]

# Folders and inclusion know the extensions.
$ mkdir lib; cp p.smt2.* lib; dl-check lib | head -n 2
5 files:
  5  100.0%  pass strictly
$ rm base.ax; mv base.p.BZ2 base.ax.bz2; dl-parse goal.p | grep -o '"file":"[^"]*"' | uniq
"file":"goal.p"
"file":"base.ax.bz2"
