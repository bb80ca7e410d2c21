(theory Floats
 :owner z3
 :notes "`to_fp` of a real and an integer rounds the real times 2 to the integer. NaN has unspecified bits."
 :funs ((fp.to_ieee_bv :rule)
        (to_ieee_bv :alias fp.to_ieee_bv)
        (par (e s) ((_ to_fp e s) RoundingMode Real Int (_ FloatingPoint e s)))
        (par (e s) ((_ to_fp e s) RoundingMode Int Real (_ FloatingPoint e s)))
        (par (e s m) ((_ to_fp e s) (_ BitVec 1) (_ BitVec e) (_ BitVec m) (_ FloatingPoint e s)
                      :means ((_ to_fp e s) (concat x (concat y z)))))
        ((_ to_fp_bv e s) :alias to_fp :owner cvc5)
        ((_ to_fp_fp e s) :alias to_fp :owner cvc5)
        ((_ to_fp_real e s) :alias to_fp :owner cvc5)
        ((_ to_fp_signed e s) :alias to_fp :owner cvc5)))
