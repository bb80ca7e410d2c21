# The trees, with annotations.
@ a.p
  # SZS output start
  cnf(1, axiom, p(X) | ~ 'q' | 'X y' != "a\"b").   % a comment
  fof('a b', plain-sub(x), ! [X] : /* é */ p(-1/2, 1.5) => q, inference(r, [status(thm)], [1:[bind(X, $fot(a))]]), [x]).
  tcf(c, axiom, ! [X: t] : p(X) | q(X)).
  thf(d, axiom, ^ [F: $i > $o] : F @ (&) @ (~)).
  tff(e, axiom, {$knows(#a, $k == b)} @ (p) & [.] <.> q).
$ dl-parse a.p | sed 's/,"pos".*//'
{"stmt":"begin","version":1,"stage":"parsed","lang":"tptp","file":"a.p","status":null}
{"stmt":"cnf","at":[2,1],"name":"1","role":"axiom","term":[[":|",3],["p",1],"X",[":~",1],"q",[":!=",2],"|X y","'a\"b"]
{"stmt":"fof","at":[3,1],"name":"a b","role":"plain","term":[[":=>",2],{"forall":2},"X",["p",2],[":number",1],"'-1/2","1.5","q"],"attrs":[[":subrole",1],["sub",1],"x",[":source",1],["inference",3],"r",[":[]",1],["status",1],"thm",[":[]",1],["::",2],"1",[":[]",1],["bind",2],"X",["$fot",1],"a",[":info",1],[":[]",1],"x"]
{"stmt":"tcf","at":[4,1],"name":"c","role":"axiom","term":[{"forall":2},{"var":"X"},"t",[":|",2],["p",1],"X",["q",1],"X"]
{"stmt":"thf","at":[5,1],"name":"d","role":"axiom","term":[[":@",3],{"lambda":2},{"var":"F"},[":>",2],"$i","$o","F",":&",":~"]
{"stmt":"tff","at":[6,1],"name":"e","role":"axiom","term":[[":&",2],[":@",2],[":{}",1],["$knows",2],[":#",1],"a",[":==",2],"$k","b","p",[":[.]",1],[":<.>",1],"q"]
{"stmt":"end"}

# Each fault is found where it is, and the next formula is read.
@ bad.p
  fof(a, axiom, p & q | r).
  fof(a, axiom, p => q => r).
  cnf(a, axiom, p & q).
  cnf(a, axiom, ! [X] : p(X)).
  fof(a, axiom, ! [X: $i] : p(X)).
  fof(a, axiom, p(q & r)).
  fof(a, axiom, X).
  tff(a, axiom, f @ x).
  tff(a, type, f: $i * $i > $o).
  fof(A, axiom, p).
  fof(a, axiom, p(1/0)).
  fof(a, axiom, p(007)).
  fof(a, axiom, p('a\b')).
  fof(a, axiom, p('')).
  fof(a, axiom, p('open)).
  fof(a, axiom, 'é' ; q).
  fof(a, axiom, p, unknown, x).
  tf(a, axiom, p).
  fof(a, axiom, (p).
  fof(a, axiom, p) /* open
$ dl-type --keep-going --report short --quiet bad.p
! bad.p:1:21: error[parsing-error]: while reading a formula, found `|` but expected its end; neither `&` nor `|` binds tighter, so parentheses must say
! bad.p:2:22: error[parsing-error]: while reading a formula, found `=>` but expected its end; `=>` is not associative, so parentheses must group its operands
! bad.p:3:17: error[parsing-error]: while reading a clause, found `&` but expected its end; a formula of CNF has no `&`
! bad.p:4:15: error[parsing-error]: while reading a clause, found `!` but expected a literal
! bad.p:5:19: error[parsing-error]: while reading the variables of a binder, found `:` but expected `,` or `]`
! bad.p:6:19: error[parsing-error]: while reading arguments, found `&` but expected `,` or `)`
! bad.p:7:16: error[parsing-error]: while reading a formula, found `)` but expected `=` or `!=`; a variable, a number or a distinct object is a term, and no formula
! bad.p:8:17: error[parsing-error]: while reading a formula, found `@` but expected its end; a formula of TFF has no `@`
! bad.p:9:25: error[parsing-error]: while reading a type, found `>` but expected its end; neither `*` nor `>` binds tighter, so parentheses must say
! bad.p:10:5: error[parsing-error]: while reading an annotated formula, found the variable `A` but expected a name
! bad.p:11:17: error[lexing-error]: `1/0` is not a number
! bad.p:12:17: error[lexing-error]: `007` is not a number
! bad.p:13:19: error[lexing-error]: a backslash escapes only a backslash or the closing quote
! bad.p:14:17: error[lexing-error]: a name between single quotes cannot be empty
! bad.p:15:17: error[lexing-error]: this quote is not closed on its line
! bad.p:16:19: error[lexing-error]: no token starts with `;`
! bad.p:17:27: error[parsing-error]: while reading an annotated formula, found `x` but expected a list of useful information
! bad.p:18:1: error[parsing-error]: while reading a problem, found `tf` but expected `cnf`, `fof`, `tcf`, `tff`, `thf` or `include`
! bad.p:19:18: error[parsing-error]: while reading an annotated formula, found `.` but expected a connective, `,` or `)`
! bad.p:20:18: error[lexing-error]: this comment is never closed
[3]
$ printf 'fof(a, axiom, p)' | dl-logic --from tptp
! error[parsing-error]: while reading an annotated formula, found the end of the input but expected `.`
!  --> <stdin>:1:17
!   |
! 1 | fof(a, axiom, p)
!   |                 ^
[3]
