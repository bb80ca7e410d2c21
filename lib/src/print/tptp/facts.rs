//! The errors and warnings of a problem, which wait for its query.

use crate::diagnostic::{Diagnostic, Quoted};
use crate::ir::{Signature, SortSymbolId};
use crate::source::Position;
use crate::transform::incomplete;

/// What is known of the assertions in force besides their text.
#[derive(Clone, Default)]
pub struct Facts {
    /// It counts only if a query comes before the statement at fault is popped.
    pub error: Option<Diagnostic>,
    pub is_quantified: bool,
    pub recursive_datatype: Option<SortSymbolId>,
    /// The first datatype whose axioms are known to be lacking, with what they lack.
    pub partial_datatype: Option<(SortSymbolId, &'static str)>,
    /// The first SMT-LIB assertion whose sort parameters have become type variables.
    pub polymorphic_assertion: Option<Position>,
}

impl Facts {
    /// The warnings for a problem that may be satisfiable although the assertions are not.
    pub fn warnings(&self, signature: &Signature) -> impl Iterator<Item = Diagnostic> {
        let Facts { is_quantified, recursive_datatype, partial_datatype, .. } = *self;
        let induction = recursive_datatype.filter(|_| is_quantified).map(|id| (id, "induction"));
        let unused = "type variables miss the sorts that the script never uses";
        let polymorphism = self.polymorphic_assertion.map(|at| incomplete(unused, at));
        let datatypes = induction.into_iter().chain(partial_datatype).map(|(id, lack)| {
            let datatype = signature.sort_symbol(id);
            incomplete(&format!("the axioms for {} leave out {lack}", Quoted(&datatype.name)), datatype.at)
        });
        datatypes.chain(polymorphism)
    }
}
