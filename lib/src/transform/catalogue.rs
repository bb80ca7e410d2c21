//! The passes that the library offers by name.

use std::str::FromStr;

use super::mirror::Settle;
use super::sharing::{Conditionals, name_shared};
use super::{Builder, DefineLabels, Item, Monomorphise, NameAssumptions, Next, Pass, Standardise};
use super::{conditionals, lets, matching, operators};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, nearest};
use crate::ir::{Script, Term, Terms, Version};

/// What the stages after a pass must allow for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    /// It may add fresh symbols, and may need more of a logic.
    Encodes,
}

macro_rules! rewrites {
    ($(#[doc = $summary:literal] $variant:ident $name:literal $effect:ident,)*) => {
        /// A change to a script that keeps the answer of each query, unless it warns with `incomplete-encoding`.
        ///
        /// The result may need more of a logic than the script declares. [`Job::rewrite`](crate::Job::rewrite) and
        /// the SMT-LIB printer then set a larger one. `dl-rewrite(1)` describes each pass.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Rewrite {
            $(#[doc = $summary] $variant,)*
        }

        impl Rewrite {
            /// Every pass.
            pub const ALL: &[Rewrite] = &[$(Rewrite::$variant,)*];
            const TABLE: &[(&str, &str, Effect)] = &[$(($name, $summary, Effect::$effect),)*];
        }
    };
}

rewrites! {
    /// Replaces polymorphic functions, assertions and goals by their instances at the sorts in use.
    Monomorphise "monomorphise" Encodes,
    /// Says in the terms of SMT-LIB 2.6 what only solvers or 2.7 have, where that is possible.
    Standardise "standardise" Encodes,
    /// Replaces `match` by `ite`, testers and selectors.
    RemoveMatches "remove-matches" Encodes,
    /// Makes chainable, pairwise and associative operators binary, but for `and`, `or`, `@` and a long `distinct`.
    ExpandOperators "expand-operators" Encodes,
    /// Replaces `ite` by implications, with a fresh function for each one that is not a formula.
    RemoveConditionals "remove-conditionals" Encodes,
}

impl Rewrite {
    /// The name that `--pass` uses.
    pub fn name(self) -> &'static str {
        Rewrite::TABLE[self as usize].0
    }

    /// What it does, in a sentence.
    pub fn summary(self) -> &'static str {
        Rewrite::TABLE[self as usize].1.trim_start()
    }

    fn effect(self) -> Effect {
        Rewrite::TABLE[self as usize].2
    }

    /// Whether a script that is valid in its logic may need a larger one afterwards.
    pub(crate) fn may_widen(self) -> bool {
        self.effect() == Effect::Encodes
    }

    /// The passes that do this, in order.
    fn passes(self) -> Vec<Box<dyn Pass>> {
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

    /// The passes that do all of `rewrites` before `last`.
    ///
    /// A fresh name is one that no input has. So it gives way to a plain one before it gets into a stream.
    pub(crate) fn chain(rewrites: &[Rewrite], last: &dyn Pass) -> Vec<Box<dyn Pass>> {
        let mut passes: Vec<Box<dyn Pass>> = rewrites.iter().flat_map(|rewrite| rewrite.passes()).collect();
        if last.writes_records() && rewrites.iter().any(|rewrite| rewrite.effect() == Effect::Encodes) {
            passes.push(Box::<Settle>::default());
        }
        passes
    }
}

impl FromStr for Rewrite {
    type Err = Diagnostic;

    fn from_str(name: &str) -> Result<Rewrite> {
        Rewrite::ALL.iter().copied().find(|rewrite| rewrite.name() == name).ok_or_else(|| {
            let error = Diagnostic::new(Code::Usage, format!("{} is not a pass", Quoted(name.as_bytes())));
            let names = || Rewrite::ALL.iter().map(|rewrite| rewrite.name());
            let longer = || names().find(|known| name.len() > 2 && known.contains(name)).map(str::as_bytes);
            error.hint(match nearest(name.as_bytes(), names().map(str::as_bytes)).or_else(longer) {
                Some(known) => format!("did you mean {}?", Quoted(known)),
                None => "`dl-rewrite --help` lists the passes".into(),
            })
        })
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
