# Figure 1 of Bury, "Minimal logic detection and exporting SMT-LIB problems with Dolmen", on other names.
@ gap.smt2
  (set-logic ALL)
  (declare-const start Int)
  (declare-fun finish () Int)
  (assert (<= (- start finish) 0))
  (check-sat)
$ dl-logic --set gap.smt2 | dl-print
(set-logic QF_IDL)
(declare-const start Int)
(declare-const finish Int)
(assert (<= (- start finish) 0))
(check-sat)

# A declared logic that admits the script stays.
$ dl-print gap.smt2 | head -n 1
(set-logic ALL)

# Every command, with sharing, sugar, aliases and annotations kept.
@ all.smt2
  (set-info :source |two
  lines|) (set-info :smt-lib-version 2.6)
  (set-option :produce-models true) (set-logic ALL)
  (set-info :notes (a "b ""c""" (#x1 :d)))
  (define-sort Row (E) (Array Int E)) (declare-sort Key 1)
  (declare-datatypes ((Stack 1)) ((par (E) ((empty) (on (top E) (rest (Stack E)))))))
  (declare-datatypes ((Even 0) (Odd 0)) (((zero) (up (odd Odd))) ((step (even Even)))))
  (declare-fun cell ((Key Int) Float32) (Row Real)) (declare-const n Int) (declare-const r Real)
  (declare-const v (_ BitVec 8))
  (define-fun twice ((x Int)) Int (* 2 x))
  (define-fun-rec depth ((s (Stack Int))) Int (match s ((empty 0) ((on t u) (+ t (depth u))))))
  (define-funs-rec ((e ((x Even)) Bool) (o ((y Odd)) Bool))
    ((or ((_ is zero) x) (o (odd x))) (e (even y))))
  (push 2)
  (assert (! (let ((m (+ n 1 n)) (q (/ 1 3))) (< 0 m (+ r n) q (to_real n))) :named chain))
  (assert (forall ((x Int)) (! (>= (twice x) x) :pattern ((twice x)) :qid grow)))
  (assert (= ((_ extract 3 0) v) (_ bv9 4) #b1001 #x9))
  (assert (and ((_ divisible 3) n) (= "a""b" (str.++ "\u{e9}" (_ char #x41)))))
  (check-sat-assuming (chain (not chain)))
  (get-value (n (twice n))) (get-model) (get-info :name) (get-option :seed) (echo "x")
  (pop 2) (reset-assertions) (reset) (exit) (echo "never")
$ dl-print all.smt2 | tee once.smt2
(set-info :smt-lib-version 2.6)
(set-info :source |two
lines|)
(set-option :produce-models true)
(set-logic ALL)
(set-info :notes (a "b ""c""" (#x1 :d)))
(define-sort Row (E) (Array Int E))
(declare-sort Key 1)
(declare-datatype Stack (par (E) ((empty) (on (top E) (rest (Stack E))))))
(declare-datatypes ((Even 0) (Odd 0)) (((zero) (up (odd Odd))) ((step (even Even)))))
(declare-fun cell ((Key Int) Float32) (Row Real))
(declare-const n Int)
(declare-const r Real)
(declare-const v (_ BitVec 8))
(define-fun twice ((x Int)) Int (* 2 x))
(define-fun-rec depth ((s (Stack Int))) Int (match s ((empty 0) ((on t u) (+ t (depth u))))))
(define-funs-rec ((e ((x Even)) Bool) (o ((y Odd)) Bool)) ((or ((_ is zero) x) (o (odd x))) (e (even y))))
(push 2)
(assert (! (let ((m (+ n 1 n)) (q (/ 1 3))) (< 0 m (+ r n) q (to_real n))) :named chain))
(assert (forall ((x Int)) (! (>= (twice x) x) :pattern ((twice x)) :qid grow)))
(assert (= ((_ extract 3 0) v) (_ bv9 4) #b1001 #x9))
(assert (and ((_ divisible 3) n) (= "a""b" (str.++ "\u{e9}" "\u{41}"))))
(check-sat-assuming (chain (not chain)))
(get-value (n (twice n)))
(get-model)
(get-info :name)
(get-option :seed)
(echo "x")
(pop 2)
(reset-assertions)
(reset)
(exit)
$ dl-print once.smt2 | cmp - once.smt2
$ dl-type all.smt2 | dl-print | cmp - once.smt2

# `as` stands only where the arguments leave the sort open, and uses an alias that is shorter.
@ as.smt2
  (set-logic ALL)
  (declare-datatype Either (par (L R) ((left (l L)) (right (r R)) (both (bl L) (br R)))))
  (define-sort Grid () (Array Int (Array Int Int)))
  (declare-const x (Either Int Grid))
  (assert (distinct (as x (Either Int Grid)) ((as left (Either Int Grid)) 1) ((as both (Either Int Grid)) 1 (r x))))
$ dl-print as.smt2 | grep assert
(assert (distinct x ((as left (Either Int Grid)) 1) (both 1 (r x))))

# Each part between resets has its own logic, and so has each script.
$ echo '(declare-const p Bool)(reset)(declare-const x Real)(assert (< x (* x x)))' | dl-print --lenient --warn=-all - gap.smt2
(set-logic QF_UF)
(declare-const p Bool)
(reset)
(set-logic QF_NRA)
(declare-const x Real)
(assert (< x (* x x)))
(reset)
(set-logic ALL)
(declare-const start Int)
(declare-const finish Int)
(assert (<= (- start finish) 0))
(check-sat)

# From the first query on, a strict script flows through before its input ends.
$ mkfifo seen; (cat gap.smt2; read line <seen; echo '(get-model)') | dl-print | (sed '/check-sat/q' | tail -n 1; echo >seen; cat)
(check-sat)
(get-model)

# A stream whose logic was edited gets one that admits it.
$ dl-type gap.smt2 | sed 's/"ALL"/"QF_BV"/' | dl-print | head -n 1
(set-logic QF_IDL)
! warning[logic-replaced]: the output sets the logic QF_IDL in place of `QF_BV`
!  --> gap.smt2:1:12
!   |
! 1 | (set-logic ALL)
!   |            ^^^

# After the first query it is too late for that.
$ (cat gap.smt2; echo '(assert (< (* start start) 9))') | dl-type | sed 's/"ALL"/"QF_IDL"/' | dl-print --report short >/dev/null
! <stdin>:6:1: error[inexpressible]: the logic QF_IDL does not admit this command, and has been written already; with --lenient the output waits until its logic is certain
[9]

$ dl-print --width 44 all.smt2 | tee narrow.smt2 | sed -n '/^(define-fun-rec/,/^(check/p'
(define-fun-rec depth ((s (Stack Int))) Int
  (match s
    ((empty 0) ((on t u) (+ t (depth u))))))
(define-funs-rec
  ((e ((x Even)) Bool) (o ((y Odd)) Bool))
  ((or ((_ is zero) x) (o (odd x)))
   (e (even y))))
(push 2)
(assert
  (!
    (let ((m (+ n 1 n)) (q (/ 1 3)))
      (< 0 m (+ r n) q (to_real n)))
    :named chain))
(assert
  (forall ((x Int))
    (!
      (>= (twice x) x)
      :pattern ((twice x))
      :qid grow)))
(assert
  (=
    ((_ extract 3 0) v)
    (_ bv9 4)
    #b1001 #x9))
(assert
  (and
    ((_ divisible 3) n)
    (= "a""b" (str.++ "\u{e9}" "\u{41}"))))
(check-sat-assuming (chain (not chain)))
$ dl-print narrow.smt2 | cmp - once.smt2

# Each `let` doubles the sort that `e` needs an `as` for. The printer has the limit that the stream has.
@ doubled
  printf "type ('a, 'b) p\nlogic mk : 'a, 'b -> ('a, 'b) p\nlogic e : 'a\ngoal g :\nlet x = 0 in\n"
  for i in $(seq 30); do echo 'let x = mk(x, x) in'; done
  echo 'x = e'
$ sh doubled >doubled.ae; for tool in dl-type 'dl-print --to psmt2'; do $tool --warn=-all --report short doubled.ae >/dev/null; echo $?; done
2
2
! doubled.ae:4:1: error[limit-reached]: a sort in this statement has more than 16777216 nodes when written out
! doubled.ae:36:5: error[limit-reached]: written out, this sort has more than 16777216 parts
