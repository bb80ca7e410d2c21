//! The passes that the library offers by name.

use std::rc::Rc;
use std::str::FromStr;

use super::axioms::{Axiomatise, datatypes};
use super::bv_to_int::BitVectorsAsIntegers;
use super::cores::{Cores, KeepCore, NameAssertions};
use super::fold::Fold;
use super::images::Dropped;
use super::inline::{Inline, Inlined};
use super::mirror::Settle;
use super::prune::Prune;
use super::rename::Rename;
use super::share::Share;
use super::sharing::{Conditionals, name_shared};
use super::shuffle::Shuffle;
use super::uninterpret::Uninterpret;
use super::{Builder, DefineLabels, Item, Monomorphise, NameAssumptions, Next, Pass, Standardise, unchecked};
use super::{arithmetic, conditionals, distinct, lets, matching, operators};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, nearest};
use crate::ir::{Command, Degree, Head, Logic, Script, Term, Terms, Version};
use crate::output::Output;

/// What the stages after a pass must allow for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    /// It hands on each statement at once, and within the script's logic.
    Streams,
    /// It holds statements back as records.
    Holds,
    /// It adds fresh symbols.
    Names,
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
    /// Replaces each variable of `let` by its value.
    InlineLets "inline-lets" Streams,
    /// Replaces each use of a `define-fun` by its body. Recursive definitions stay.
    InlineDefinitions "inline-definitions" Encodes,
    /// Writes each repeated subterm once, under a `let`.
    Share "share" Streams,
    /// Evaluates ground terms, and removes neutral Boolean constants.
    Fold "fold" Streams,
    /// Drops the declarations and definitions that nothing reaches.
    Prune "prune" Holds,
    /// Gives every symbol, sort and variable a neutral name.
    Rename "rename" Streams,
    /// Reorders declarations, assertions and the arguments of commutative operators, by a seed.
    Shuffle "shuffle" Holds,
    /// Labels each assertion that has no label.
    NameAssertions "name-assertions" Names,
    /// Drops the labelled assertions and the assumptions that a solver's core does not name.
    KeepCore "keep-core" Holds,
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
    /// Replaces a `distinct` of more than two terms by equations of linear size, with fresh functions.
    RemoveDistinct "remove-distinct" Encodes,
    /// Replaces `abs`, `divisible`, and `**` with a numeral for its exponent.
    ReduceArithmetic "reduce-arithmetic" Encodes,
    /// Replaces arrays by a declared sort, with functions and axioms.
    RemoveArrays "remove-arrays" Encodes,
    /// Replaces datatypes by declared sorts and functions, with axioms.
    RemoveDatatypes "remove-datatypes" Encodes,
    /// Replaces each definition by a declaration and an axiom.
    RemoveDefinitions "remove-definitions" Encodes,
    /// Replaces each label inside a term by a `define-fun`.
    DefineLabels "define-labels" Streams,
    /// Encodes bit-vectors exactly as bounded integers.
    BvToInt "bv-to-int" Encodes,
}

/// What some of the passes take.
pub(crate) struct Settings {
    seed: u64,
    max_size: u64,
    pub cores: Option<Rc<Cores>>,
    /// Takes the map of the new names.
    pub names: Option<Output>,
}

impl Settings {
    pub fn new(seed: u64, max_size: Option<u64>) -> Settings {
        Settings { seed, max_size: max_size.unwrap_or(Rewrite::MAX_SIZE), cores: None, names: None }
    }
}

impl Rewrite {
    /// The most nodes that inlining may give one statement, unless the options set another limit.
    pub const MAX_SIZE: u64 = 4_000_000;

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

    /// Whether that can happen in this logic. A logic judges the uses of a definition by its body, except that the
    /// linear ones take a defined constant for a factor.
    pub(crate) fn may_outgrow(self, logic: Logic) -> bool {
        match self {
            Rewrite::InlineDefinitions => logic.degree == Degree::Linear || logic == Logic::HORN,
            _ => self.may_widen() && logic != Logic::ALL,
        }
    }

    /// Whether it renames, drops or moves what another command may rely on.
    fn must_see_all(self) -> bool {
        use Rewrite::*;
        self.effect() == Effect::Holds
            || matches!(self, InlineDefinitions | Rename | RemoveArrays | RemoveDatatypes | RemoveDefinitions)
    }

    /// The passes that do this, in order.
    fn passes(self, settings: &Settings, script: &Script) -> Result<Vec<Box<dyn Pass>>> {
        let version = Some(Version::V26);
        let inline = |inlined| Box::new(Inline::new(inlined, settings.max_size));
        Ok(match self {
            Rewrite::InlineLets => vec![inline(Inlined::Lets)],
            Rewrite::InlineDefinitions => vec![inline(Inlined::Definitions), Box::new(NameAssumptions(None))],
            Rewrite::Share => vec![Box::<Share>::default()],
            Rewrite::Fold => vec![Box::<Fold>::default()],
            Rewrite::Prune => vec![Box::new(Prune::new(script))],
            Rewrite::Rename => vec![Box::new(Rename::new(settings.names.clone(), script))],
            Rewrite::Shuffle => vec![Box::new(Shuffle::new(settings.seed, script))],
            Rewrite::NameAssertions => vec![Box::<NameAssertions>::default()],
            Rewrite::KeepCore => {
                let missing = || Diagnostic::new(Code::Usage, "`keep-core` needs a solver's response");
                vec![Box::new(KeepCore::new(settings.cores.clone().ok_or_else(missing)?, script))]
            }
            Rewrite::Monomorphise => vec![Box::<Monomorphise>::default()],
            Rewrite::BvToInt => vec![Box::<BitVectorsAsIntegers>::default()],
            Rewrite::Standardise => {
                vec![Box::new(Standardise::new(version)), Box::new(NameAssumptions(version))]
            }
            Rewrite::RemoveDistinct => Rule(distinct::concerns, |builder| {
                lets::remove_lets(builder)?;
                name_shared(builder, Conditionals::Kept)?;
                distinct::remove_wide_distinct(builder)
            })
            .passes(),
            Rewrite::ReduceArithmetic => Rule(arithmetic::is_derived, arithmetic::remove_derived).passes(),
            Rewrite::RemoveArrays => vec![
                Box::<Monomorphise>::default(),
                Box::new(Standardise::new(None)),
                Box::new(Axiomatise::new(Dropped::Arrays)),
                Box::new(Uninterpret::new(Dropped::Arrays)),
            ],
            Rewrite::RemoveDatatypes => {
                let is_test = |node: &Term, _: &Terms| matches!(node.head, Head::Match | Head::Tester(_));
                let mut passes = Rule(is_test, |builder| {
                    matching::remove_matches(builder).and_then(|()| datatypes::remove_testers(builder))
                })
                .passes();
                passes.insert(0, Box::<Monomorphise>::default());
                passes.push(Box::new(Axiomatise::new(Dropped::Datatypes)));
                passes.push(Box::new(Uninterpret::new(Dropped::Datatypes)));
                // The members of a parametric datatype have become polymorphic functions.
                passes.push(Box::<Monomorphise>::default());
                passes
            }
            Rewrite::RemoveDefinitions => vec![Box::new(Uninterpret::new(Dropped::Definitions))],
            Rewrite::DefineLabels => vec![Box::new(DefineLabels::Within(|_, _| true))],
            Rewrite::RemoveMatches => Rule(matching::concerns, matching::remove_matches).passes(),
            Rewrite::ExpandOperators => Rule(operators::concerns, operators::expand_operators).passes(),
            Rewrite::RemoveConditionals => Rule(conditionals::concerns, |builder| {
                matching::remove_matches(builder)?;
                lets::remove_lets(builder)?;
                name_shared(builder, Conditionals::Removed)?;
                conditionals::remove_conditionals(builder)
            })
            .passes(),
        })
    }

    /// The passes that do all of `rewrites` before `last`.
    ///
    /// A fresh name is one that no input has. So it gives way to a plain one before it gets into a record.
    pub(crate) fn chain(
        rewrites: &[Rewrite],
        settings: &Settings,
        last: &dyn Pass,
        script: &Script,
    ) -> Result<Vec<Box<dyn Pass>>> {
        let (mut passes, mut has_fresh_names) = (Vec::<Box<dyn Pass>>::new(), false);
        for &rewrite in rewrites {
            if rewrite.effect() == Effect::Holds && std::mem::take(&mut has_fresh_names) {
                passes.push(Box::<Settle>::default());
            }
            if rewrite.must_see_all() {
                passes.push(Box::new(RefuseUnchecked(rewrite)));
            }
            passes.extend(rewrite.passes(settings, script)?);
            has_fresh_names |= matches!(rewrite.effect(), Effect::Names | Effect::Encodes);
            has_fresh_names &= rewrite != Rewrite::Rename;
        }
        if has_fresh_names && last.writes_records() {
            passes.push(Box::<Settle>::default());
        }
        Ok(passes)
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

/// Stands before a pass that must know what each command mentions and does.
struct RefuseUnchecked(Rewrite);

impl Pass for RefuseUnchecked {
    fn statement(&mut self, item: &mut Item, next: &mut Next, script: &mut Script) -> Result<()> {
        if let Command::Unchecked(_) = item.statement.command {
            return Err(unchecked(item.statement, item.source_map, &format!("run `{}`", self.0.name())));
        }
        next.forward(item, script)
    }
}

/// A rule for terms as a pass: the nodes that it concerns, and what it does to a statement that has one.
struct Rule(fn(&Term, &Terms) -> bool, fn(&mut Builder) -> Result<()>);

impl Rule {
    fn passes(self) -> Vec<Box<dyn Pass>> {
        vec![Box::new(DefineLabels::Within(self.0)), Box::new(self)]
    }
}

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
