//! Which statement uses what another declares.

use foldhash::{HashMap, HashSet};

use super::Problem;
use crate::ir::{Head, Signature, Sort, SortConstructor, SortSymbolKind, Statement, SymbolId};

/// An index over the statements of a [`Problem`], by their numbers from 0.
#[derive(Clone, Debug, Default)]
pub struct Uses {
    needs: Vec<Vec<usize>>,
    users: Vec<Vec<usize>>,
}

impl Uses {
    /// The statements that declare or define the sorts, symbols and labels that this one mentions, in order.
    pub fn needs(&self, statement: usize) -> &[usize] {
        &self.needs[statement]
    }

    /// The statements that mention what this one declares or defines, in order.
    pub fn users(&self, statement: usize) -> &[usize] {
        &self.users[statement]
    }
}

/// The symbols and the sorts that a statement has, with the sorts as they are spelt.
fn mentions(statement: &Statement, signature: &Signature) -> (Vec<SymbolId>, Vec<Sort>) {
    let (mut symbols, mut sorts) = (Vec::new(), Vec::new());
    for node in statement.terms.nodes() {
        symbols.extend(node.head.symbol());
        sorts.push(if let Head::Binding(_, spelt) = node.head { spelt } else { node.sort });
    }
    for rank in statement.symbols(signature).map(|symbol| signature.rank(symbol)) {
        sorts.extend(rank.arguments.iter().chain([&rank.result]));
    }
    for id in statement.sort_symbols() {
        if let SortSymbolKind::Alias { body, .. } = signature.sort_symbol(id).kind {
            sorts.push(body);
        }
    }
    (symbols, sorts)
}

impl Problem {
    /// Indexes the statements as they are now.
    pub fn uses(&self) -> Uses {
        let (signature, statements) =
            (&self.script.signature, || self.statements.iter().map(|it| &it.0).enumerate());
        let (mut of_symbol, mut of_sort) = (HashMap::default(), HashMap::default());
        for (number, statement) in statements() {
            of_symbol
                .extend(statement.symbols(signature).chain(statement.terms.labels()).map(|id| (id, number)));
            of_sort.extend(statement.sort_symbols().map(|id| (id, number)));
        }
        let mut uses = Uses { needs: Vec::new(), users: vec![Vec::new(); self.statements.len()] };
        for (number, statement) in statements() {
            let ((symbols, mut sorts), mut seen) = (mentions(statement, signature), HashSet::default());
            let mut needs: Vec<usize> = symbols.iter().filter_map(|id| of_symbol.get(id)).copied().collect();
            while let Some(sort) = sorts.pop() {
                if seen.insert(sort) {
                    if let SortConstructor::Symbol(id) | SortConstructor::Alias(id) =
                        signature.sorts.constructor(sort)
                    {
                        needs.extend(of_sort.get(&id));
                    }
                    sorts.extend(signature.sorts.arguments(sort));
                }
            }
            needs.retain(|&other| other != number);
            needs.sort_unstable();
            needs.dedup();
            needs.iter().for_each(|&other| uses.users[other].push(number));
            uses.needs.push(needs);
        }
        uses
    }
}
