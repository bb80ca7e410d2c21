@ good.smt2
  (check-sat)
@ loose.smt2
  ( check-sat )
@ broken.smt2
  ( check-sat ) (
$ dl-fmt --check good.smt2 loose.smt2
loose.smt2
[8]
$ dl-fmt --check good.smt2
$ for end in '' '\n\n' ' \n' '\r\n'; do printf "(exit)$end" | dl-fmt --check; done
<stdin>
<stdin>
<stdin>
<stdin>
[8]
$ dl-fmt --report short --check broken.smt2 absent.smt2 loose.smt2
loose.smt2
! broken.smt2:1:15: error[parsing-error]: this `(` is never closed
! absent.smt2: error[io-error]: cannot open the file: No such file or directory (os error 2)
[3]

# A file keeps its mode, its compression and the links to it. One that does not change or does not parse is not touched.
$ gzip < loose.smt2 > packed.smt2; chmod 640 packed.smt2; ln -s loose.smt2 link.smt2; ls -i good.smt2 broken.smt2 > before
$ dl-fmt --report short --in-place broken.smt2 good.smt2 link.smt2 packed.smt2
! broken.smt2:1:15: error[parsing-error]: this `(` is never closed
[3]
$ ls -i good.smt2 broken.smt2 | cmp - before; cat broken.smt2 loose.smt2; gzip -d < packed.smt2; ls -l packed.smt2 | cut -c 1-10; test -L link.smt2
( check-sat ) (
(check-sat)
(check-sat)
-rw-r-----
$ dl-fmt --report short --in-place < good.smt2
! <stdin>: error[usage]: only a regular file can be changed in place
[1]
$ dl-fmt --report short --in-place --check good.smt2
! error[usage]: --check changes nothing, so it does not go with --in-place; see `dl-fmt --help`
[1]
$ dl-fmt --report short --keep-layout --width 9 good.smt2
! error[usage]: --keep-layout does not go with --width; see `dl-fmt --help`
[1]

# The result is UTF-8 with no mark, unless the layout is kept.
$ printf '\377\376(\0a\0)\0\n\0' > wide.smt2; dl-fmt --report short --keep-layout --check wide.smt2
! wide.smt2: error[usage]: a file that is saved as UTF-16 cannot be edited; `dl-fmt --in-place` saves it as UTF-8
[1]
$ dl-fmt --report short -i wide.smt2; cat wide.smt2
(a)
! wide.smt2:1:1: warning[encoding]: the file is saved as UTF-16, which solvers refuse; save it as UTF-8 with no byte-order mark
$ printf '\357\273\277(set-info :a 1)' | dl-fmt --keep-layout --info a=2 | od -An -c | tr -s ' '
 357 273 277 ( s e t - i n f o : a 
 2 )
