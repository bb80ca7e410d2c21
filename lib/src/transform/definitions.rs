//! Definitions as axioms: `(define-fun f ((x S)) T t)` is `(forall ((x S)) (= (f x) t))` (section 4.2.3).

use foldhash::HashSet;

use super::Builder;
use super::graph::{Name, Role, Root};
use crate::diagnostic::Result;
use crate::ir::{Head, Sort, SymbolId, TermId, base_name};

/// Adds the axiom for `symbol`, under the symbol's name.
pub fn define(builder: &mut Builder, symbol: SymbolId, bindings: &[TermId], body: TermId) -> Result<()> {
    let parameters = builder.signature.rank(symbol).parameters.to_vec();
    if !parameters.is_empty() && parameters != builder.parameters {
        let known: HashSet<Sort> = builder.parameters.iter().copied().collect();
        builder.parameters.extend(parameters.iter().filter(|sort| !known.contains(sort)));
    }
    let variables: Vec<TermId> = bindings.iter().map(|&binding| builder.mention(binding)).collect();
    let application = builder.call(symbol, &parameters, &variables)?;
    let equation = builder.equal(application, body)?;
    let name = base_name(builder.signature.name(symbol)).to_vec();
    let (name, term) = (builder.terms.store_text(&name), builder.bind(Head::Forall, bindings, equation)?);
    builder.roots.push(Root { name: Name::Given(name), term, role: Role::Axiom });
    Ok(())
}
