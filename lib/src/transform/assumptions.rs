//! In SMT-LIB 2.6 an assumption is a literal.

use super::{Item, Next, Pass, avoids_2_7};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Command, Head, Script, Sort, TermId, Terms, Version};

/// Whether 2.6 takes it as an assumption.
pub fn is_literal(term: TermId, terms: &Terms) -> bool {
    let atom = match terms[term].head {
        Head::Builtin(Builtin::Not, _) => &terms[terms.arguments(&terms[term])[0]],
        _ => &terms[term],
    };
    match atom.head {
        Head::Symbol(_, instance) => atom.arguments.is_empty() && instance.is_empty(),
        head => matches!(head, Head::Builtin(Builtin::True | Builtin::False, _)),
    }
}

/// Gives any other assumption a fresh constant that is asserted to equal it, unless the version is 2.7.
pub struct NameAssumptions(pub Option<Version>);

impl Pass for NameAssumptions {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let terms = &item.statement.terms;
        let Command::CheckSatAssuming(list) = item.statement.command else {
            return next.forward(item, script);
        };
        if !avoids_2_7(self.0, script) || terms.list(list).iter().all(|&term| is_literal(term, terms)) {
            return next.forward(item, script);
        }
        next.rewrite(item, script, |builder| {
            let mut equations = Vec::new();
            for (index, &assumption) in terms.list(list).iter().enumerate() {
                if !is_literal(assumption, terms) {
                    let constant = builder.fresh("assumption", Sort::BOOL, &[]);
                    builder.roots[index].term = constant;
                    equations.push(builder.equal(constant, assumption)?);
                }
            }
            let definitions = builder.join(Builtin::And, &equations)?;
            builder.assume("definition", &[], definitions)
        })
    }
}
