//! The passes that the library offers by name.

use super::sharing::{Conditionals, name_shared};
use super::{Builder, DefineLabels, Item, Monomorphise, NameAssumptions, Next, Pass, Standardise};
use super::{conditionals, lets, matching, operators};
use crate::diagnostic::Result;
use crate::ir::{Script, Term, Terms, Version};

/// A change to a script that keeps the answer of each query, unless it warns with `incomplete-encoding`.
///
/// The result may need more of a logic than the script declares. The SMT-LIB printer then sets a larger one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rewrite {
    /// Replaces polymorphic functions, assertions and goals by their instances at the sorts in use.
    Monomorphise,
    /// Says in the terms of SMT-LIB 2.6 what only solvers or 2.7 have, where that is possible.
    Standardise,
    /// Replaces `match` by `ite`, testers and selectors.
    RemoveMatches,
    /// Makes chainable, pairwise and associative operators binary, but for `and`, `or`, `@` and a long `distinct`.
    ExpandOperators,
    /// Replaces `ite` by implications, with a fresh function for each one that is not a formula.
    RemoveConditionals,
}

impl Rewrite {
    /// The passes that do this, in order.
    pub(crate) fn passes(self) -> Vec<Box<dyn Pass>> {
        let version = Some(Version::V26);
        let rule = match self {
            Rewrite::Monomorphise => return vec![Box::<Monomorphise>::default()],
            Rewrite::Standardise => {
                return vec![Box::new(Standardise::new(version)), Box::new(NameAssumptions(version))];
            }
            Rewrite::RemoveMatches => Rule(matching::concerns, matching::remove_matches),
            Rewrite::ExpandOperators => Rule(operators::concerns, operators::expand_operators),
            Rewrite::RemoveConditionals => Rule(conditionals::concerns, |builder| {
                matching::remove_matches(builder)?;
                lets::remove_lets(builder)?;
                name_shared(builder, Conditionals::Removed)?;
                conditionals::remove_conditionals(builder)
            }),
        };
        vec![Box::new(DefineLabels::Within(rule.0)), Box::new(rule)]
    }
}

/// A rule for terms as a pass: the nodes that it concerns, and what it does to a statement that has one.
struct Rule(fn(&Term, &Terms) -> bool, fn(&mut Builder) -> Result<()>);

impl Pass for Rule {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        let terms = &item.statement.terms;
        if terms.nodes().iter().any(|node| self.0(node, terms)) {
            next.rewrite(item, script, self.1)
        } else {
            next.forward(item, script)
        }
    }
}
