//! The rules that each dialect needs, in their order.

use super::dialect::Dialect;
use crate::diagnostic::Result;
use crate::ir::{Signature, Term, Terms};
use crate::transform::sharing::{Conditionals, name_shared};
use crate::transform::{Builder, arithmetic, booleans, conditionals, distinct, lets, matching, operators};

type Rule = fn(&mut Builder) -> Result<()>;

impl Dialect {
    /// Whether a rule has work to do at this node of a statement, whose terms share nothing.
    #[inline(always)]
    pub fn lacks(self, node: &Term, terms: &Terms, signature: &Signature) -> bool {
        matching::concerns(node, terms)
            || operators::concerns(node, terms)
            || arithmetic::concerns(node, terms)
            || distinct::concerns(node, terms)
            || ((lets::concerns(node, terms) || conditionals::concerns(node, terms))
                && !self.has_ite_and_let())
            || (booleans::concerns(node, terms, signature) && !self.has_boolean_terms())
    }

    /// Removes all that the dialect lacks.
    pub fn lower(self, builder: &mut Builder) -> Result<()> {
        let is_extended = self.has_ite_and_let();
        let rules: [(bool, Rule); 9] = [
            // These share terms freely.
            (true, matching::remove_matches),
            (!is_extended, lets::remove_lets),
            (true, operators::expand_operators),
            (true, arithmetic::reduce_arithmetic),
            (!self.has_boolean_terms(), booleans::separate_booleans),
            (is_extended, |builder| name_shared(builder, Conditionals::Kept)),
            (!is_extended, |builder| name_shared(builder, Conditionals::Removed)),
            // These copy a term only a fixed number of times.
            (true, distinct::remove_wide_distinct),
            (!is_extended, conditionals::remove_conditionals),
        ];
        for (_, rule) in rules.into_iter().filter(|&(is_needed, _)| is_needed) {
            let first = builder.terms.nodes().len();
            rule(builder)?;
            let (graph, signature) = builder.parts();
            debug_assert_eq!(graph.check(first, signature).err().map(|error| error.message.clone()), None);
        }
        Ok(())
    }
}
