(theory Tuples
 :owner cvc5
 :notes "Tuples and nullables. Components count from 0, and `nullable.val` is unspecified for null."
 :sorts ((Tuple 0 :variadic) (UnitTuple 0) (Nullable 1))
 :funs ((tuple :rule)
        (tuple.unit UnitTuple)
        ((_ tuple.select i) :rule)
        ((_ tuple.update i) :rule)
        ((_ tuple.project i) :rule) (tuple.project :rule)
        (par (E) (nullable.null (Nullable E)))
        (par (E) (nullable.some E (Nullable E)))
        (par (E) (nullable.val (Nullable E) E))
        (par (E) (nullable.is_null (Nullable E) Bool))
        (par (E) (nullable.is_some (Nullable E) Bool))
        (nullable.lift :rule)
        ((_ nullable.lift f) :rule :repaired)))
