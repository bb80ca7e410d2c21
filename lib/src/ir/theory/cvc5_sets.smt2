(theory Sets_cvc5
 :notes "The finite sets of cvc5, without relations and the operators that bind a variable."
 :sorts ((Set 1))
 :funs ((par (E) (set.empty (Set E)))
        (par (E) (set.universe (Set E)))
        (par (E) (set.singleton E (Set E)))
        (par (E) (set.union (Set E) (Set E) (Set E)))
        (par (E) (set.inter (Set E) (Set E) (Set E)))
        (par (E) (set.minus (Set E) (Set E) (Set E)))
        (par (E) (set.complement (Set E) (Set E)))
        (par (E) (set.member E (Set E) Bool))
        (par (E) (set.subset (Set E) (Set E) Bool))
        (par (E) (set.card (Set E) Int))))
