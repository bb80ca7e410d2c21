//! Which sorts and statements involve bit-vectors.

use std::ops::Range;

use foldhash::HashMap;

use super::rank_of;
use crate::ir::{
    Head, Scoped, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind, Statement, SymbolId, Term,
    Terms,
};

#[derive(Default)]
pub struct Affected {
    /// The aliases and datatypes whose own declarations involve bit-vectors.
    symbols: Scoped<SortSymbolId, bool>,
    /// The sort symbols that each was declared with.
    groups: Scoped<SortSymbolId, Range<u32>>,
    sorts: HashMap<Sort, bool>,
    /// An alias may ignore a bit-vector that it is given, so the terms of such a function need not show it.
    functions: Scoped<SymbolId, bool>,
}

impl Affected {
    /// Follows a statement, and tells whether it is affected.
    pub fn note(&mut self, statement: &Statement, signature: &Signature) -> bool {
        if statement.command.forgets() {
            self.symbols.forget(signature);
            self.groups.forget(signature);
            self.functions.forget(signature);
            self.sorts = HashMap::default();
        }
        let terms = &statement.terms;
        let mut is_affected = terms.nodes().iter().any(|node| self.node(node, terms, signature));
        for symbol in statement.symbols(signature) {
            if self.rank(symbol, signature) {
                (is_affected, *self.functions.entry(symbol)) = (true, true);
            }
        }
        let group: Vec<SortSymbolId> = statement.sort_symbols().collect();
        for &id in &group {
            if let SortSymbolKind::Alias { body, .. } = signature.sort_symbol(id).kind {
                is_affected = self.sort(body, signature);
            }
            *self.symbols.entry(id) = is_affected;
            *self.groups.entry(id) = group[0].0..group[0].0 + group.len() as u32;
            // What was found of the datatype's own sort was found too early.
            self.sorts = HashMap::default();
        }
        is_affected
    }

    pub fn group(&self, datatype: SortSymbolId) -> Range<u32> {
        self.groups.get(datatype).cloned().unwrap_or_default()
    }

    pub fn rank(&mut self, symbol: SymbolId, signature: &Signature) -> bool {
        rank_of(symbol, signature).into_iter().any(|sort| self.sort(sort, signature))
    }

    /// Whether a sort that the node itself has is affected.
    pub fn node(&mut self, node: &Term, terms: &Terms, signature: &Signature) -> bool {
        self.sort(node.sort, signature)
            || match node.head {
                Head::Binding(_, spelt) => self.sort(spelt, signature),
                Head::Symbol(symbol, values) => {
                    terms.sorts(values).iter().any(|&value| self.sort(value, signature))
                        || self.functions.get(symbol) == Some(&true)
                }
                _ => false,
            }
    }

    /// It goes by how the sort is spelt.
    #[inline]
    pub fn sort(&mut self, root: Sort, signature: &Signature) -> bool {
        self.known(root).unwrap_or_else(|| self.find(root, signature))
    }

    #[inline]
    fn known(&self, sort: Sort) -> Option<bool> {
        match sort.width() {
            Some(_) => Some(true),
            None if sort <= Sort::RAT => Some(false),
            None => self.sorts.get(&sort).copied(),
        }
    }

    fn find(&mut self, root: Sort, signature: &Signature) -> bool {
        let (mut pending, mut is_affected) = (vec![root], false);
        while let Some(&sort) = pending.last() {
            let (arguments, waiting) = (signature.sorts.arguments(sort), pending.len());
            pending.extend(arguments.iter().filter(|&&argument| self.known(argument).is_none()));
            if pending.len() > waiting {
                continue;
            }
            is_affected = arguments.iter().any(|&argument| self.known(argument) == Some(true))
                || matches!(signature.sorts.constructor(sort),
                    SortConstructor::Symbol(id) | SortConstructor::Alias(id) if self.symbols.get(id) == Some(&true));
            self.sorts.insert(sort, is_affected);
            pending.pop();
        }
        is_affected
    }
}
