(theory Arithmetic
 :owner cvc5
 :notes "`iand` is the bitwise conjunction of its arguments modulo 2^k, and `piand` has k as its first argument."
 :funs ((^ Int Int Int :owner both)
        (^ Real Real Real :owner both)
        (^ Real Int Real :owner both)
        (^ Int Real Real :owner both)
        (~ :alias - :owner z3)
        (rem Int Int Int :owner z3)
        (par (k) ((_ iand k) Int Int Int))
        (piand Int Int Int Int)
        (int.pow2 Int Int)
        (int.log2 Int Int)
        (div_total Int Int Int :means (ite (= y 0) 0 (div x y)))
        (mod_total Int Int Int :means (ite (= y 0) x (mod x y)))
        (/_total Real Real Real :means (ite (= y 0.0) 0.0 (/ x y)))))
