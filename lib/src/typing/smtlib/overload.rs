//! Names that a lenient script declares at several ranks, as z3 and cvc5 allow.
//!
//! Each later declaration gets a name of its own in the signature, so only typing has to choose among them.

use super::Checker;
use super::application::Hint;
use crate::diagnostic::{Code, Result};
use crate::ir::{Rank, Sort, SortSymbolId, SymbolId, SymbolKind, base_name, overload_name};
use crate::source::Origin;

/// Each use tries them all.
const MAX_OVERLOADS: usize = 1000;

impl Checker<'_> {
    /// Declares `name`, which `earlier` has already, if no symbol of that name has the rank.
    #[cold]
    pub(super) fn declare_overload(
        &mut self,
        name: Origin,
        earlier: SymbolId,
        kind: SymbolKind,
        rank: Rank,
    ) -> Result<SymbolId> {
        let (signature, text) = (&self.script.signature, self.text(name));
        let canonical = |rank: Rank| -> Vec<Sort> {
            rank.arguments.iter().chain([&rank.result]).map(|&sort| signature.sorts.canonical(sort)).collect()
        };
        let overloads: Vec<SymbolId> = signature.overloads(text).collect();
        let is_label = |kind| kind == SymbolKind::Label;
        let same = overloads.iter().copied().find(|&id| {
            canonical(signature.rank(id)) == canonical(rank)
                || is_label(kind)
                || is_label(signature.symbol(id).kind)
        });
        let error = self.redeclared("symbol", name, signature.symbol(same.unwrap_or(earlier)).at);
        if same.is_some() || !self.reads_solvers() {
            return Err(error);
        }
        if overloads.len() >= MAX_OVERLOADS {
            return Err(self.error(
                Code::LimitReached,
                name,
                format!("a name has more than {MAX_OVERLOADS} overloads"),
            ));
        }
        self.tolerate(Code::Extension, || error.hint("overloading is an extension of z3 and cvc5"))?;
        let signature = &mut self.script.signature;
        signature.overload(earlier);
        let declared =
            signature.declare(&overload_name(text, overloads.len()), kind, rank, self.parsed.source_map.at);
        declared.map_err(|other| self.redeclared("symbol", name, self.script.signature.symbol(other).at))
    }

    /// A typed stream declares an overload under its name in the signature. A model still uses the common one.
    #[cold]
    pub(super) fn note_overload(&mut self, name: &[u8]) {
        let signature = &mut self.script.signature;
        if name == overload_name(base_name(name), 1)
            && let Some(first) = { signature.overloads(base_name(name)).next() }
        {
            signature.overload(first);
        }
    }

    /// The symbols that the name of `first` may mean.
    pub(super) fn namesakes(&self, first: SymbolId) -> Vec<SymbolId> {
        let signature = &self.script.signature;
        match signature.symbol(first).is_overloaded && !self.is_explicit() {
            true => signature.overloads(signature.name(first)).collect(),
            false => vec![first],
        }
    }

    /// The constructor of `datatype` that the name of `first` may mean.
    pub(super) fn constructor_of(&self, datatype: SortSymbolId, first: SymbolId) -> Option<SymbolId> {
        let is_it =
            |&id: &SymbolId| self.script.signature.symbol(id).kind == SymbolKind::Constructor(datatype);
        Some(first).filter(is_it).or_else(|| self.namesakes(first).into_iter().find(is_it))
    }

    /// The namesakes of `first` that take `arguments`, and give `result` if that is stated. All are canonical.
    pub(super) fn overload(
        &self,
        first: SymbolId,
        arguments: &[Sort],
        result: Option<Sort>,
    ) -> Vec<SymbolId> {
        let (signature, mut namesakes) = (&self.script.signature, self.namesakes(first));
        namesakes.retain(|&id| {
            let (rank, mut values) = (signature.rank(id), vec![None; signature.rank(id).parameters.len()]);
            let pairs = rank.arguments.iter().copied().zip(arguments.iter().copied());
            rank.arguments.len() == arguments.len()
                && pairs.chain(result.map(|sort| (rank.result, sort))).all(|(pattern, sort)| {
                    signature.sorts.matches(pattern, sort, rank.parameters, &mut values)
                })
        });
        namesakes
    }

    /// The symbol that a use of the overloaded name of `first` means, on the values from `base` on.
    #[cold]
    pub(super) fn choose_overload(
        &mut self,
        first: SymbolId,
        hint: Hint,
        origin: Origin,
        base: usize,
    ) -> Result<SymbolId> {
        let arguments = self.argument_sorts(base);
        let stated = if let Hint::Result(sort) = hint {
            Some(self.script.signature.sorts.canonical(sort))
        } else {
            None
        };
        let mut fitting = self.overload(first, &arguments, stated);
        if fitting.len() > 1 && self.is_model() {
            let expected = self.expected_sort(base);
            fitting = self.overload(first, &arguments, expected);
        }
        // With no exact fit, one that has the right number of arguments may take them converted, or says what is wrong.
        let has_arity = |&id: &SymbolId| self.script.signature.symbol(id).arity as usize == arguments.len();
        match fitting[..] {
            [only] => Ok(only),
            [] => Ok(self.namesakes(first).into_iter().find(has_arity).unwrap_or(first)),
            _ => {
                let message = format!(
                    "{} is overloaded, and {} of its ranks fit here",
                    self.spelt_symbol(first),
                    fitting.len()
                );
                Err(self
                    .error(Code::AmbiguousSymbol, origin, message)
                    .hint("say which with `(as symbol sort)`"))
            }
        }
    }
}
