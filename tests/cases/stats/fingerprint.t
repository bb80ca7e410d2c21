# Usage: groups < SCRIPTS. It numbers the fingerprints of the lines, in the order in which they first come.
@ groups
  while read -r script; do echo "(set-logic ALL)$script" | dl-stats --lenient --warn=-all | sed -n 's/.*fingerprint *//p'; done |
  awk '!($1 in seen) { seen[$1] = ++count } { printf "%d ", seen[$1] } END { print "" }'

# Names, order, headers, labels, aliases, lets and spellings do not count.
@ same
  (declare-const a Int)(declare-const b Int)(push 2)(assert (and (< a b) (= (+ a 1) (+ a 1))))(assert (> a 0))(check-sat)
  (declare-fun y () Int)(declare-const x Int)(push 1)(push 1)(assert (> x 0))(assert (and (= (+ x 1) (+ 1 x)) (< x y)))(check-sat-assuming ())
  (set-info :status sat)(define-sort N () Int)(declare-const a N)(declare-const b N)(push 2)(assert (let ((c (+ a 1))) (and (< a b) (= c c))))(assert (! (> a 0) :named l))(check-sat)(get-info :name)(pop 1)(exit)(assert false)
  (assert (= #x0a #b00001010))(assert (> 1.50 2.0))(declare-datatype T ((t) (u (v T))))
  (assert (= (_ bv10 8) #x0A))(assert (> 1.5 2.00))(declare-datatypes ((S 0)) (((s) (r (q S)))))
  (assert (= (_ bv18446744073709551616 68) #x10000000000000000))
  (assert (= #b00010000000000000000000000000000000000000000000000000000000000000000 #x10000000000000000))
$ sh groups < same
1 1 1 2 2 3 3 

# How symbols, sorts and variables are used does count, and so does the place of a command among the queries.
@ different
  (declare-const a Int)(declare-const b Int)(assert (< a b))(assert (> a 0))
  (declare-const a Int)(declare-const b Int)(assert (< a b))(assert (> b 0))
  (declare-const a Int)(declare-const b Int)(assert (< a b))(assert (> a 0))(assert (> a 0))
  (declare-const a Int)(declare-const b Int)(assert (< a b))(check-sat)(assert (> a 0))
  (declare-const a Int)(declare-const b Int)(assert (< a b))(assert (> a 0))(check-sat)
  (declare-const a Int)(declare-const b Int)(assert (< a b))(push 1)(assert (> a 0))(pop 1)(check-sat)
  (declare-const a Real)(declare-const b Real)(assert (< a b))(assert (> a 0))
  (declare-sort U 0)(declare-sort V 0)(declare-fun f (U) V)
  (declare-sort U 0)(declare-sort V 0)(declare-fun f (U) U)
  (assert (forall ((x Int)) (exists ((y Int)) (< x y))))
  (assert (forall ((x Int)) (exists ((y Int)) (< y x))))
  (assert (forall ((x Int)) (exists ((y Int)) (! (< y x) :pattern ((+ x y))))))
  (define-fun f ((x Int) (y Int)) Int x)(assert (= (f 0 1) 0))
  (define-fun f ((x Int) (y Int)) Int y)(assert (= (f 0 1) 0))
  (declare-datatype T ((t (l Int) (r Int))))(assert (= (l (t 0 1)) 0))
  (declare-datatype T ((t (l Int) (r Int))))(assert (= (r (t 0 1)) 0))
  (assert (! true :named a))(assert (! false :named b))(assert a)
  (assert (! true :named a))(assert (! false :named b))(assert b)
  (assert (= #x1 #x1))
  (assert (= #x01 #x01))
  (assert (= ((_ extract 1 0) #x1) #b01))
  (assert (= ((_ extract 2 1) #x1) #b01))
  (assert (= 10 10))
  (assert (= 1 10))
  (declare-const x Float32)(declare-const y Float32)(assert (fp.isZero (fp.fma RNE x y x)))
  (declare-const x Float32)(declare-const y Float32)(assert (fp.isZero (fp.fma RNE x x y)))
  (declare-const a Int)(assert (> a 0))(maximize a)
  (declare-const a Int)(assert (> a 0))(minimize a)
  (assert-soft true :weight 1)
  (assert-soft true :weight 2)
  (simplify 1)
  (simplify 2)
  (frobnicate 1)
  (frobnicate 2)
  (declare-const a Int)(declare-const b Int)(assert (< a a))(assert (< b b))
  (declare-const a Int)(declare-const b Int)(assert (< a b))(assert (< b a))
$ sh groups < different
1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 

# What the manual says that it confuses: one cycle of six, and two of three.
@ confused
  (declare-const a Int)(declare-const b Int)(declare-const c Int)(declare-const d Int)(declare-const e Int)(declare-const f Int)(assert (and (< a b) (< b c) (< c d) (< d e) (< e f) (< f a)))
  (declare-const a Int)(declare-const b Int)(declare-const c Int)(declare-const d Int)(declare-const e Int)(declare-const f Int)(assert (and (< a b) (< b c) (< c a) (< d e) (< e f) (< f d)))
$ sh groups < confused
1 1 

# dl-check lists the groups, across shards too.
$ mkdir lib; cat same different | head -n 9 | while read -r script; do echo "(set-logic ALL)$script" > "lib/$(ls lib | wc -l).smt2"; done; echo '(' > lib/broken.smt2
$ dl-check --quiet --duplicates lib | tee whole | sed '/^The declared/,/^10 files/d'
3 files have the fingerprint 18a72583b75823e3d061874609380200:
  lib/0.smt2
  lib/1.smt2
  lib/2.smt2
|
2 files have the fingerprint 22e7fae49eb0fcf3c2dc16c5ae9f752b:
  lib/3.smt2
  lib/4.smt2
|
2 files have the fingerprint 73aa59426da8000be05b0325a3c386c6:
  lib/5.smt2
  lib/6.smt2
|
   9   90.0%  pass strictly
   0    0.0%  pass only leniently
   1   10.0%  fail
   9   90.0%  pass strictly, with a logic larger than needed
   4   40.0%  repeat an earlier file
$ for i in 1 2; do dl-check --quiet --duplicates --json --shard $i/2 lib; done | dl-check --summarize | cmp - whole
