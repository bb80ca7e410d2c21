(theory FiniteFields
 :owner cvc5
 :notes "The integers modulo a prime. `ffN` stands for `ff0`, `ff1`, `ff-1` and so on."
 :sorts (((_ FiniteField p) 0))
 :funs ((par (p) (ffN (_ FiniteField p)))
        (par (p) (ff.neg (_ FiniteField p) (_ FiniteField p)))
        (par (p) (ff.add (_ FiniteField p) (_ FiniteField p) (_ FiniteField p) :left-assoc))
        (par (p) (ff.mul (_ FiniteField p) (_ FiniteField p) (_ FiniteField p) :left-assoc))
        (par (p) (ff.bitsum (_ FiniteField p) (_ FiniteField p) (_ FiniteField p) :right-assoc))))
