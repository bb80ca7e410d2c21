# The module of dl-jq(7).
@ edit
  dl-type --warn=-all "$1" | jq -c -L "$DL_ROOT/jq" "import \"dl\" as dl; $2"
@ p.smt2
  (set-logic ALL)
  (declare-sort f 0)
  (declare-datatype List (par (X) ((nil) (cons (head X) (tail (List X))))))
  (declare-fun f (Int) f)
  (declare-fun p (Int) Bool)
  (define-fun twice ((x Int)) Bool (exists ((y Int)) (= x (* 2 y))))
  (assert (forall ((y Int)) (twice y)))
  (assert (! (forall ((l (List Int))) (match l ((nil ((_ is cons) l)) ((cons f t) (> f (head t)))))) :named all))
  (assert (let ((p (= (f 1) (f 2)))) (or p all (= (as nil (List f)) (as nil (List f))))))
$ sh edit p.smt2 'select(.name == "twice") | dl::nest | .vars, .term'
|[{"name":"x","id":"6:1:twice#0","sort":["Int"]}]
{"form":"exists","vars":[{"name":"y","id":"6:1:twice#1","sort":["Int"]}],"body":{"op":"=","args":[{"var":"x","id":"6:1:twice#0"},{"op":"*","args":[{"op":"2","args":[]},{"var":"y","id":"6:1:twice#1"}]}]}}
$ sh edit p.smt2 'select(.at[0] == 8) | dl::terms | [dl::subterms | .op // .var // .form] | join(" ")'
"! forall match l (_ is cons) l > f head t"
$ sh edit p.smt2 'dl::map_terms(dl::map_subterms(if .op == ">" then {op: "<", args: (.args | reverse)} else . end))' | dl-print | grep match
(assert (! (forall ((l (List Int))) (match l ((nil ((_ is cons) l)) ((cons f t) (< (head t) f))))) :named all))
# A new binder does not take a variable of the same name, and no old binder takes a new variable.
$ sh edit p.smt2 'dl::map_terms(if .form == "forall" then .body |= {form: "exists", vars: [{name: "y", sort: ["Int"]}], body: {op: "and", args: [., {op: "p", args: [{var: "y"}]}]}} else . end)' | dl-print | grep '(twice'
(assert (forall ((y Int)) (exists ((y_1 Int)) (and (twice y) (p y_1)))))
$ sh edit p.smt2 'dl::map_terms(if .form == "forall" then {form: "let", vars: [{name: "y", value: {op: "1"}}], body: (.body = {op: "=", args: [{var: "y"}, .body.args[0]]})} else . end)' | dl-print | grep '(let ((y'
(assert (let ((y 1)) (forall ((y_1 Int)) (= y y_1))))
# Nor does a term that comes from another statement.
@ inline.jq
  import "dl" as dl;
  (.[] | select(.name == "twice") | dl::nest) as $twice
  | .[] | dl::map_terms(dl::map_subterms(
      if .op == "twice" then .args[0] as $value | $twice.term | dl::map_subterms(if .id == $twice.vars[0].id then $value else . end)
      else . end))
$ dl-type --warn=-all p.smt2 | jq -cs -L "$DL_ROOT/jq" -f inline.jq | dl-print | grep '(forall ((y'
(assert (forall ((y Int)) (exists ((y_1 Int)) (= y (* 2 y_1)))))
# Renaming leaves sorts and variables alone, and no variable takes the new name.
$ sh edit p.smt2 'dl::rename("f"; "l") | dl::rename("cons"; "1st") | dl::rename("head"; "t") | dl::rename("nil"; "no more") | dl::rename("all"; "each") | dl::rename("twice"; "even")' | dl-print
(set-logic ALL)
(declare-sort f 0)
(declare-datatype List (par (X) ((|no more|) (|1st| (t X) (tail (List X))))))
(declare-fun l (Int) f)
(declare-fun p (Int) Bool)
(define-fun even ((x Int)) Bool (exists ((y Int)) (= x (* 2 y))))
(assert (forall ((y Int)) (even y)))
(assert (! (forall ((l_1 (List Int))) (match l_1 ((|no more| ((_ is |1st|) l_1)) ((|1st| f t_1) (> f (t t_1)))))) :named each))
(assert (let ((p (= (l 1) (l 2)))) (or p each (= (as |no more| (List f)) (as |no more| (List f))))))
@ abs.p
  tff(abs, type, abs: $int > $int).
  tff(a, axiom, abs(1) = $sum(1, 1)).
$ sh edit abs.p 'dl::rename("abs"; "+") | dl::rename("1"; "one")' | dl-print
(set-logic QF_UFIDL)
(declare-fun +_1 (Int) Int)
(assert (= (+_1 1) (+ 1 1)))
(check-sat)
(exit)
$ sh edit p.smt2 'dl::rename("f"; "p")' | dl-print --quiet --report short
! p.smt2:5:14: error[redeclaration]: the symbol `p` is already declared; the first declaration is at 4:1
[4]
# A solver's commands have terms and declare symbols too, and an unknown one may hide a use.
@ solver.smt2
  (set-logic ALL)
  (declare-var v Bool)
  (get-consequences ((let ((a v)) a)) ((let ((b v)) (not b))))
  (frobnicate v)
$ dl-type --lenient --warn=-all solver.smt2 | jq -c -L "$DL_ROOT/jq" 'import "dl" as dl; dl::rename("v"; "w") | del(.at, .pos)' | sed 1,2d
{"stmt":"declare-var","name":"w","sort":["Bool"]}
{"stmt":"get-consequences","terms":[{"let":2},{"var":"a"},"w",0],"body":[{"let":2},{"var":"b"},"w",["not",1],1]}
{"stmt":"error","status":1}
{"stmt":"end"}
! jq: error (at <stdin>:5): a command that is not checked may mention any symbol, in the statement at 4:1
# A failure reaches the end of the pipeline.
$ sh edit p.smt2 'dl::map_terms(.body // .)' >out; dl-print --quiet out
! jq: error (at <stdin>:7): the variable `y` is outside its binder, in the statement at 6:1
! jq: error (at <stdin>:8): the variable `y` is outside its binder, in the statement at 7:1
! jq: error (at <stdin>:10): the variable `p` is outside its binder, in the statement at 9:1
[1]
$ sh edit p.smt2 'dl::map_terms(empty)' >out; dl-print --quiet out
! jq: error (at <stdin>:7): an edit gives 0 terms in place of one, in the statement at 6:1
! jq: error (at <stdin>:8): an edit gives 0 terms in place of one, in the statement at 7:1
! jq: error (at <stdin>:9): an edit gives 0 terms in place of one, in the statement at 8:1
! jq: error (at <stdin>:10): an edit gives 0 terms in place of one, in the statement at 9:1
[1]
$ sh edit p.smt2 'dl::map_terms("true")' >out; dl-print --quiet out
! jq: error (at <stdin>:7): "true" is not a term, in the statement at 6:1
! jq: error (at <stdin>:8): "true" is not a term, in the statement at 7:1
! jq: error (at <stdin>:9): "true" is not a term, in the statement at 8:1
! jq: error (at <stdin>:10): "true" is not a term, in the statement at 9:1
[1]
$ dl-parse p.smt2 | jq -c -L "$DL_ROOT/jq" 'import "dl" as dl; dl::nest' >out; dl-print --quiet out
! jq: error (at <stdin>:1): the stream must be typed, as that of dl-type is
[1]
