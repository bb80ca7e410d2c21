# Tokens, comments and blank lines between commands stay, and nothing needs to be well typed.
@ p.smt2
  
  ; A note   
  (set-logic   QF_LIA)(set-info :source |two
    lines|)   ; beside
  
  
  (assert   (> undeclared ; keep me
     ; and me
   0))
  (assert(=(f"a ; ""b""" |x ) y|)#f3m7)) (frobnicate ( ; why
  ) a ; last
  )
  
$ dl-fmt p.smt2
; A note
(set-logic QF_LIA)
(set-info :source |two
  lines|) ; beside
|
|
(assert
  (> undeclared ; keep me
    ; and me
    0))
(assert (= (f"a ; ""b""" |x ) y|) #f3m7))
(frobnicate
  ( ; why
    )
  a ; last
  )
$ dl-fmt p.smt2 | dl-fmt --check
$ sed 's/$/\r/' p.smt2 | dl-fmt | grep -c "$(printf '\r')"
1

# A chain of lets is not indented, and variables hang beside their binder.
@ let.smt2
  (assert (let ((a (+ first second))) (let ((b (* a a)) (c (- a first second third)) (d (+ a a a a first second third fourth fifth)))
  (let ((e b)) (forall ((x Int) (y Int) (another Int) (more Int)) (! (< a b c d e x y another more) :pattern ((f x)) :qid q))))))
$ dl-fmt --width 44 let.smt2
(assert
  (let ((a (+ first second)))
  (let ((b (* a a))
        (c (- a first second third))
        (d
          (+ a a a a first second third
            fourth fifth)))
  (let ((e b))
    (forall ((x Int)
             (y Int)
             (another Int)
             (more Int))
      (!
        (< a b c d e x y another more)
        :pattern ((f x))
        :qid q))))))

# Indentation stops at half the width.
$ { printf '(assert '; yes '(store' | head -n 14; echo a; yes 'i v)' | head -n 14; echo ')'; } | dl-fmt --width 32
(assert
  (store
    (store
      (store
        (store
          (store
            (store
              (store
                (store (store
                (store (store
                (store (store
                (store a i v)
                i v)
                i v)
                i v)
                i v)
                i v)
                i v)
                i v)
              i v)
            i v)
          i v)
        i v)
      i v)
    i v))

# A response. What `echo` has printed keeps its line.
$ printf 'sat (\n  (define-fun x () Int\n    3)\n  (define-fun y () Int\n  (- 4))\n)\nall   done (really)\nunsat' | dl-fmt --width 40
sat
((define-fun x () Int 3)
 (define-fun y () Int (- 4)))
all done (really)
unsat

# After a fault the output is no script.
$ printf '(exit)\n(assert (f a)\n(check-sat)' | dl-fmt
(exit)
|
(error "dl-fmt failed: this text is incomplete"
! error[parsing-error]: this `(` is never closed
!  --> <stdin>:2:1
!   |
! 2 | (assert (f a)
!   | ^
[3]
$ printf '(echo "é") )' | dl-fmt --report short >/dev/null
! <stdin>:1:12: error[parsing-error]: this `)` closes nothing
[3]
$ printf '; "\r(a ; |\r\n "b)' | dl-fmt --report short >/dev/null
! <stdin>:3:2: error[lexing-error]: this string is never closed
[3]
$ printf 'a |b' | dl-fmt --report short >/dev/null
! <stdin>:1:3: error[lexing-error]: this quoted symbol is never closed
[3]
$ printf '(a \001)' | dl-fmt --report short >/dev/null
! <stdin>:1:4: error[lexing-error]: the character `\u{1}` is not allowed outside a string, a quoted symbol or a comment
[3]
$ echo 'fof(a, axiom, p).' | dl-fmt --report short >/dev/null
! <stdin>: error[usage]: this is tptp, not SMT-LIB
[1]
$ echo '(exit)' | dl-parse | dl-fmt --report short >/dev/null
! <stdin>: error[usage]: this is a stream, not source text; `dl-print` writes a stream as text
[1]
$ dl-fmt </dev/null
