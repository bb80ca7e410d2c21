//! The fast path for what most of a large model is: a declared constant whose value is a plain literal.
//!
//! It only ever accepts. Whatever it has a doubt about is left to the typer, which reports what is wrong.

use super::store::{Nodes, StoredNode};
use super::{Model, Role};
use crate::eval::code::EntryId;
use crate::eval::domain::Budget;
use crate::eval::theory::{self, Outcome};
use crate::eval::value::Value;
use crate::ir::{Builtin, Key, Signature, Sort, SymbolId, SymbolKind};
use crate::source::takes_fast_paths;
use crate::syntax::NodeKind;

/// Enough for `(/ (- 1) (- 2))`.
const MAX_NODES: usize = 5;

impl Model {
    /// Hands over the plain constants that `signature` has. One pass in the model's order misses the cache far
    /// less often than a search for each symbol as it is used.
    pub fn load_constants(&mut self, signature: &Signature, mut keep: impl FnMut(SymbolId, Value)) {
        let mut next = SymbolId(0);
        let is_loaded = |id| {
            let Some((symbol, value)) = self.constant(id, next, signature) else { return false };
            keep(symbol, value);
            next = SymbolId(symbol.0 + 1);
            true
        };
        self.are_loaded = self.ids().map(is_loaded).collect();
    }

    /// Whether an entry is a plain constant, and so has no fault.
    pub(super) fn is_constant(&self, id: EntryId, signature: &Signature) -> bool {
        self.are_loaded.get(id.0 as usize) == Some(&true)
            || self.constant(id, SymbolId(0), signature).is_some()
    }

    /// The symbol that an entry defines and its value, if it is a plain constant.
    ///
    /// Most solvers keep the order of the declarations, so trying the `likely` symbol first spares a search.
    #[inline]
    pub(in crate::eval) fn constant(
        &self,
        id: EntryId,
        likely: SymbolId,
        signature: &Signature,
    ) -> Option<(SymbolId, Value)> {
        let entry = self.entry(id);
        let parts = self.store.parts(entry.stored);
        let has_sort = !parts.sort.is_empty();
        if !takes_fast_paths()
            || entry.role != Role::Definition
            || !parts.variables.is_empty()
            || parts.term.start != parts.name + 1 + usize::from(has_sort)
            || !(1..=MAX_NODES).contains(&parts.term.len())
        {
            return None;
        }
        let mut nodes = self.store.nodes(entry.stored);
        let key = nodes.take_key();
        let is_likely = (likely.0 as usize) < signature.symbols().len() && signature.name(likely) == key.name;
        let symbol = if is_likely { likely } else { signature.lookup(key).symbol? };
        let declared = signature.symbol(symbol);
        if (declared.kind, declared.arity, declared.parameter_count) != (SymbolKind::Declared, 0, 0) {
            return None;
        }
        // Only the typer tells which overload a definition is for.
        if !self.homonyms.is_empty()
            && self.first_named(key.name).is_some_and(|first| self.has_homonyms(first))
        {
            return None;
        }
        let sort = declared.result;
        if has_sort && !spells(nodes.take(), sort, signature) {
            return None;
        }
        let value = literal(&mut nodes, sort, signature, &mut Budget::new(self.max_steps))?;
        Some((symbol, value))
    }
}

/// Whether `node` is the theories' own spelling of `sort`.
#[inline]
fn spells(node: StoredNode, sort: Sort, signature: &Signature) -> bool {
    match (node.kind, node.text) {
        (NodeKind::Symbol, name) => {
            Sort::frequent(name) == Some(sort) && signature.lookup_sort(name).is_none()
        }
        (NodeKind::Group, text) => {
            let Some(width) = sort.width() else { return false };
            let mut digits = [0; lexical_core::BUFFER_SIZE];
            let digits = &*lexical_core::write(width, &mut digits);
            text.strip_prefix(b"(_ BitVec ").and_then(|rest| rest.strip_suffix(b")")) == Some(digits)
        }
        _ => false,
    }
}

fn literal(nodes: &mut Nodes, sort: Sort, signature: &Signature, budget: &mut Budget) -> Option<Value> {
    let StoredNode { kind, arity, text } = nodes.take();
    let has_width = |bits: usize| sort.width().is_some_and(|width| width as usize == bits * (text.len() - 2));
    match (kind, arity, sort, text) {
        // Only a stream can have these.
        (_, _, _, [b'0', b'0'..=b'9', ..] | [.., b'.']) => None,
        (NodeKind::Numeral, 0, Sort::INT | Sort::REAL, _) | (NodeKind::Decimal, 0, Sort::REAL, _) => {
            Some(theory::number(text, sort, budget))
        }
        (NodeKind::Hexadecimal, 0, ..) if has_width(4) => Some(theory::bits(text, sort, budget)),
        (NodeKind::Binary, 0, ..) if has_width(1) => Some(theory::bits(text, sort, budget)),
        (NodeKind::Symbol, ..) if signature.lookup(Key::new(text)).symbol.is_none() => {
            let mut operand = || literal(nodes, sort, signature, budget);
            match (text, arity, sort) {
                (b"true" | b"false", 0, Sort::BOOL) => Some(Value::Bool(text == b"true")),
                (b"-", 1, Sort::INT | Sort::REAL) => apply(Builtin::Neg, &[operand()?], budget),
                (b"/", 2, Sort::REAL) => apply(Builtin::RealDiv, &[operand()?, operand()?], budget),
                _ => None,
            }
        }
        _ => None,
    }
}

fn apply(builtin: Builtin, operands: &[Value], budget: &mut Budget) -> Option<Value> {
    match theory::apply(builtin, [0; 2], operands, &[], budget) {
        Outcome::Value(value) => Some(value),
        _ => None,
    }
}
