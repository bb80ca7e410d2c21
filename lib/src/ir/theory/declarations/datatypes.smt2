(theory Datatypes
 :owner z3
 :notes "Updates of a field, z3's built-in lists, and cvc5's bound on the size of a sort.
         In the typed form that sort is the domain of the argument."
 :sorts ((List 1))
 :funs (((_ update selector) :rule :repaired :owner cvc5)
        ((_ update-field selector) :rule :repaired)
        (par (n U) ((_ fmf.card n) (-> U Bool) Bool :unevaluated :owner cvc5))
        (par (E) (nil (List E)))
        (par (E) (insert E (List E) (List E)))
        (par (E) (head (List E) E))
        (par (E) (tail (List E) (List E)))
        (par (E) (is-nil (List E) Bool))
        (par (E) (is-insert (List E) Bool))))
