//! Refusing what a dialect cannot express. Every symbol of a missing theory has a sort of it nearby.

use super::dialect::Dialect;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Head, List, Scoped, Signature, Sort, SortConstructor, Term, Terms};
use crate::source::{Origin, Span};

/// TF1 and THF have no aliases, and SMT-LIB's can make a sort exponentially large.
const MAX_WRITTEN_SORT: u32 = 10_000;

#[derive(Default)]
pub struct Support {
    dialect: Dialect,
    pub accepted: Scoped<Sort, bool>,
}

impl Support {
    pub fn new(dialect: Dialect) -> Support {
        Support { dialect, accepted: Scoped::default() }
    }

    /// Whether there is anything to check at this node.
    #[inline(always)]
    pub fn concerns(&self, node: &Term, terms: &Terms) -> bool {
        let last_native = if self.dialect.is_typed() { Sort::REAL } else { Sort::BOOL };
        let is_new = |&sort: &Sort| sort > last_native && !self.is_accepted(sort);
        is_new(&node.sort)
            || matches!(node.head, Head::Symbol(_, values) if values != List::default() && terms.sorts(values).iter().any(is_new))
    }

    #[inline]
    fn is_accepted(&self, sort: Sort) -> bool {
        self.accepted.get(sort) == Some(&true)
    }

    pub fn check(
        &mut self,
        terms: &Terms,
        signature: &Signature,
        span: impl Fn(Origin) -> Span,
    ) -> Result<()> {
        for node in terms.nodes() {
            if !self.concerns(node, terms) {
                continue;
            }
            let mut check = |sort, what| {
                self.check_sort(sort, what, signature).map_err(|error| error.at(span(node.origin)))
            };
            check(node.sort, if let Head::Binding(..) = node.head { "this variable" } else { "this term" })?;
            if let Head::Symbol(_, values) = node.head {
                terms
                    .sorts(values)
                    .iter()
                    .try_for_each(|&value| check(value, "a parameter of this symbol"))?;
            }
        }
        Ok(())
    }

    /// `what` has the canonical `sort`.
    pub fn check_sort(&mut self, sort: Sort, what: &str, signature: &Signature) -> Result<()> {
        if self.is_accepted(sort) {
            return Ok(());
        }
        let (sorts, dialect) = (&signature.sorts, self.dialect);
        let parts = sorts.parts(&[sort], |part| !self.is_accepted(part));
        for &part in &parts {
            let constructor = sorts.constructor(part);
            let refuse = |lack| {
                Diagnostic::new(
                    Code::Inexpressible,
                    format!("{lack}, and {what} has the sort {}", signature.describe(sort)),
                )
            };
            let is_written = dialect.is_polymorphic() || constructor == SortConstructor::Map;
            return Err(match constructor {
                SortConstructor::BitVec(_) => {
                    refuse("TPTP has no bit-vectors").hint(match dialect.is_typed() {
                        true => "`dl-rewrite --pass bv-to-int` encodes them as integers",
                        false => {
                            "`dl-rewrite --pass bv-to-int` encodes them as integers, which `--to tptp` has"
                        }
                    })
                }
                SortConstructor::Int | SortConstructor::Real | SortConstructor::Rat
                    if !dialect.is_typed() =>
                {
                    refuse("untyped TPTP has no arithmetic").hint("--to tptp has it")
                }
                SortConstructor::Float(..)
                | SortConstructor::FloatSynonym(..)
                | SortConstructor::RoundingMode => refuse("TPTP has no floating-point numbers"),
                SortConstructor::String | SortConstructor::RegLan => refuse("TPTP has no strings"),
                SortConstructor::Declared(_) => refuse("TPTP has no theories outside the standard"),
                SortConstructor::Map if !dialect.is_higher_order() => {
                    refuse("first-order TPTP has no functions as values").hint("--to thf has them")
                }
                _ if is_written && sorts.size(part) > MAX_WRITTEN_SORT => {
                    let message = format!(
                        "without its aliases, the sort of {what} has more than {MAX_WRITTEN_SORT} parts"
                    );
                    Diagnostic::new(Code::LimitReached, message)
                }
                SortConstructor::Bool
                | SortConstructor::Int
                | SortConstructor::Real
                | SortConstructor::Rat
                | SortConstructor::Array
                | SortConstructor::Map
                | SortConstructor::Symbol(_)
                | SortConstructor::Alias(_)
                | SortConstructor::Parameter(_) => continue,
            });
        }
        parts.into_iter().for_each(|part| *self.accepted.entry(part) = true);
        Ok(())
    }
}
