# A false lemma proves nothing, and an assertion below a goal counts.
$ echo 'val p : prop. lemma false. goal p.' | dl-print --from zf --to smt2 | z3 -T:20 -in
sat
$ echo 'val p : prop. goal p. assert p.' | dl-print --from zf --to smt2 | z3 -T:20 -in
unsat

@ lists.zf
  data list a := nil | cons a (list a).
  def length : pi a. list a -> int where
    forall a. length a nil = 0;
    forall x l. length (cons x l) = 1 + length l.
  goal length (cons 5 (cons 6 nil)) = 3 - 2 - 1.
$ dl-print --to smt2 lists.zf 2> /dev/null | cvc5 -q -i --lang smt2
unsat

$ dl-parse lists.zf | jq -r 'select(.name) | "\(.stmt) \(.name)"'
data list
def length

# A goal may ask for a type.
$ echo 'val p : pi a. a -> prop. assert p 2. goal exists (t : type) (v : t). p v.' | dl-print --from zf | z3 -in
unsat
! warning[incomplete-encoding]: a polymorphic assertion is kept only at some sorts, so an unsatisfiable problem may become satisfiable
!  --> <stdin>:1:38
$ echo 'val p : pi a. a -> prop. assert exists (t : type) (v : t). p v. goal p 2 || ~ p 3.' | dl-print --from zf | z3 -in
sat
