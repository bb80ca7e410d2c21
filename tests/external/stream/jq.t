# The recipes of dl-stream(5), and compressed files.
@ p.smt2
  (set-logic QF_UFLIA)
  (declare-fun f (Int) Int)
  (declare-const |a b| Int)
  (assert (< (f |a b|) 123456789012345678901234567890))
  (assert (or (< |a b| 0) (= (f 0) 1)))
$ dl-type p.smt2 | jq -r '.term[]? | arrays[0]' | sort | uniq -c
      2 <
      1 =
      2 f
      1 or
$ dl-type p.smt2 | jq -c 'select(.sort) | [.name, .args, .sort]'
|["f",["Int"],["Int"]]
|["a b",null,["Int"]]
$ dl-type p.smt2 | jq -c 'select(.at[0] != 5)' | dl-logic
QF_UFIDL
$ dl-type p.smt2 >typed; dl-parse p.smt2 | jq -S . | dl-type | jq -j . | dl-type | cmp - typed
$ printf '(declare-const |caf\351| Bool)' | dl-parse | jq -ca 'select(.name).name'
"caf\uefe9"

$ xz -k p.smt2; zstd -q p.smt2; gzip -k p.smt2; dl-logic p.smt2.xz p.smt2.zst p.smt2.gz
QF_UFIDL	p.smt2.xz
QF_UFIDL	p.smt2.zst
QF_UFIDL	p.smt2.gz
$ { head -n 2 p.smt2 | zstd; tail -n 3 p.smt2 | zstd; } | dl-parse | wc -l
7
$ { head -n 2 p.smt2 | xz; tail -n 3 p.smt2 | xz; } | dl-parse | wc -l
7
$ head -c -2 p.smt2.zst | dl-logic 2>/dev/null
[1]
$ head -c -2 p.smt2.xz | dl-logic 2>/dev/null
[1]
$ { head -c -4 p.smt2.zst; printf 0000; } | dl-logic --report short
! <stdin>: error[io-error]: cannot read the input: the zstd checksum does not match
[1]
