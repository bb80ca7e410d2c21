(theory Arrays
 :owner z3
 :notes "To z3 an array has any number of indices, `=>` is `Array`, a `lambda` is an array, and
         `(Set E)` is `(Array E Bool)`.
         In the typed form `f` is that letter, and the function is the first argument. `(_ as-array f)` also stands
         wherever a function or a set is read as an array."
 :sorts ((Array 3 :variadic) (=> 2 :variadic))
 :funs ((select :rule)
        (store :rule)
        (const :rule)
        ((_ as-array f) :rule)
        ((_ map f) :rule)
        (default :rule :unevaluated)
        (par (I E) (array-ext (Array I E) (Array I E) I :unevaluated))
        (par (E) (union (Array E Bool) (Array E Bool) (Array E Bool) :left-assoc))
        (par (E) (intersection (Array E Bool) (Array E Bool) (Array E Bool) :left-assoc))
        (par (E) (setminus (Array E Bool) (Array E Bool) (Array E Bool)))
        (par (E) (complement (Array E Bool) (Array E Bool)))
        (par (E) (subset (Array E Bool) (Array E Bool) Bool))
        (par (E) (set-has-size (Array E Bool) Int Bool :unevaluated))
        (par (E) (eqrange (Array Int E) (Array Int E) Int Int Bool :unevaluated :owner cvc5))
        (par (m E) (eqrange (Array (_ BitVec m) E) (Array (_ BitVec m) E) (_ BitVec m) (_ BitVec m) Bool
                    :unevaluated :owner cvc5))))
