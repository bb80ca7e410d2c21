(theory Strings_cvc5
 :notes "The functions on strings that cvc5 adds to the theory Strings. The changes of case concern ASCII letters only."
 :funs ((str.rev String String)
        (str.to_lower String String)
        (str.to_upper String String)))
