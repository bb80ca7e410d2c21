(theory Relations
 :owner cvc5
 :notes "`(Relation A B)` is `(Set (Tuple A B))`. A comprehension has two `lambda`s over its variables as arguments."
 :sorts ((Relation 0 :variadic))
 :funs ((rel.join :rule)
        (rel.product :rule)
        (rel.transpose :rule)
        (par (A) (rel.tclosure (Set (Tuple A A)) (Set (Tuple A A))))
        (par (A) (rel.iden (Set (Tuple A)) (Set (Tuple A A))))
        (par (A) (rel.join_image (Set (Tuple A A)) Int (Set (Tuple A))))
        ((_ rel.table_join i) :rule) (rel.table_join :rule)
        ((_ rel.project i) :rule) (rel.project :rule)
        ((_ rel.group i) :rule) (rel.group :rule)
        ((_ rel.aggr i) :rule) (rel.aggr :rule)
        (set.comprehension :rule :unevaluated)))
