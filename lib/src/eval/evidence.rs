//! How much of the backlog is known to be true, so that a query need not judge again what its model leaves as it was.
//!
//! An assertion keeps its value while the plain constants that it uses keep theirs, and the rest of the model its text.

use foldhash::HashSet;

use super::code::Target;
use super::evaluator::Evaluator;
use super::model::Model;
use super::value::Value;
use crate::ir::{Head, Signature, SymbolId, Terms};

#[derive(Default)]
pub struct Evidence {
    /// The assertions before this offset are true.
    end: u64,
    /// The symbols that those use, each with the offset of its first use, and its value if it is a plain constant.
    uses: Vec<(SymbolId, u64, Option<Value>)>,
    used: HashSet<SymbolId>,
    /// The symbols that are still to be recorded. It is kept for its capacity.
    pending: Vec<SymbolId>,
    /// The model but for its plain constants. Without it nothing is recorded.
    outline: Option<Vec<u8>>,
    /// Most scripts have one query, so the first records nothing.
    has_queried: bool,
}

fn plain_value(symbol: SymbolId, model: &Model, signature: &Signature) -> Option<Value> {
    model.constant(model.find(signature.name(symbol))?, symbol, signature).map(|(_, value)| value)
}

impl Evidence {
    /// Forgets what is known of the assertions from `offset` on.
    pub fn truncate(&mut self, offset: u64) {
        self.end = self.end.min(offset);
        while let Some((symbol, ..)) = self.uses.pop_if(|(_, first, _)| *first >= offset) {
            self.used.remove(&symbol);
        }
    }

    /// Forgets what may not hold in the model in hand, and returns the offset from which to judge.
    pub fn review(&mut self, evaluator: &Evaluator, is_self_contained: bool, signature: &Signature) -> u64 {
        // A completion depends on the whole script so far.
        let is_recorded = std::mem::replace(&mut self.has_queried, true)
            && is_self_contained
            && !evaluator.settings.completes;
        let outline = is_recorded.then(|| evaluator.model.outline(signature)).flatten();
        if outline != self.outline {
            self.truncate(0);
        }
        self.outline = outline;
        let changed = self.uses.iter().find(|(symbol, _, value)| {
            match (value, plain_value(*symbol, &evaluator.model, signature)) {
                (Some(old), Some(new)) => old.equals_at_once(&new) != Some(true),
                (old, new) => old.is_some() != new.is_some(),
            }
        });
        self.truncate(changed.map_or(self.end, |&(_, first, _)| first));
        self.end
    }

    /// Records that the next assertion, which ends at `end`, is true.
    #[inline]
    pub fn extend(&mut self, terms: &Terms, end: u64, evaluator: &Evaluator, signature: &Signature) {
        if self.outline.is_none() {
            return;
        }
        let symbol_of = |head: Head| if let Head::Symbol(symbol, _) = head { Some(symbol) } else { None };
        self.pending.extend(terms.nodes().iter().filter_map(|term| symbol_of(term.head)));
        while let Some(symbol) = self.pending.pop() {
            if !self.used.insert(symbol) {
                continue;
            }
            self.uses.push((symbol, self.end, plain_value(symbol, &evaluator.model, signature)));
            if let Some(Some(definition)) = evaluator.definitions.get(symbol) {
                for target in definition.code.targets(definition.root) {
                    if let Target::Symbol(callee) = target {
                        self.pending.push(callee);
                    }
                }
            }
        }
        self.end = end;
    }
}
