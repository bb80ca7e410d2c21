@ p.ae
  type 'a box = { item : 'a }
  logic ac f, g : int, int -> int
  goal g : forall x, y : int [f(x, y)]. 0 < x <= { item = 1e0 }.item
$ dl-parse p.ae
{"stmt":"begin","version":1,"stage":"parsed","lang":"ae","file":"p.ae"}
{"stmt":"type","at":[1,1],"name":"box","body":[[":record",2],["box",1],"'a",{"var":"item"},"'a"],"pos":"C()*0+0+ghhhhh*>(.(*31/*"}
{"stmt":"logic","at":[2,1],"name":"f","attrs":[":ac"],"body":["f","g",[":->",3],":int",":int",":int"],"pos":"G((1)ghhhhh**+)+),7(+-+/+"}
{"stmt":"goal","at":[3,1],"name":"g","term":[{"forall":3},[":vars",3],"x","y",":int",{"pattern":1},["f",2],"x","y",[":chain",2],[":<",2],"0","x",[":<=",1],[":field",2],[":record",1],{"var":"item"},[":number",1],"'1e0","item"],"pos":"l(((-),c(/2()+),+-/(/*)+)-D(-(),)*>+;(6*2/+(+.,"}
{"stmt":"end"}

# Line ends, a byte-order mark and Latin-1 in a comment change nothing.
$ printf '\357\273\277logic x : int\r\n(* caf\351 *)\r\ngoal g : x = y' | dl-type --from ae --report short > /dev/null
! <stdin>:1:1: warning[encoding]: the file starts with a byte-order mark, which solvers refuse; save it as UTF-8 with no byte-order mark
! <stdin>:3:14: error[unbound-id]: the symbol `y` is not declared
[4]
