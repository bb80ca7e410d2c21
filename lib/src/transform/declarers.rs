//! Which statement declares what another mentions.

use super::annotations::names_in;
use crate::ir::{
    Command, Head, Key, Scoped, Signature, Sort, SortConstructor, SortSymbolId, SortSymbolKind, Statement,
    SymbolId,
};

/// For each symbol and sort symbol in scope, the number that its owner has given to the statement that declares it.
#[derive(Default)]
pub struct Declarers {
    symbols: Scoped<SymbolId, Option<usize>>,
    sort_symbols: Scoped<SortSymbolId, Option<usize>>,
    /// The last search that has gone through each sort.
    visits: Scoped<Sort, u64>,
    searches: u64,
    pending: Vec<Sort>,
}

impl Declarers {
    /// Forgets what a command takes out of scope.
    #[inline]
    pub fn follow(&mut self, command: &Command, signature: &Signature) {
        if command.forgets() {
            self.symbols.forget(signature);
            self.sort_symbols.forget(signature);
            self.visits.forget(signature);
        }
    }

    /// Notes the sorts, the symbols and the labels of a statement.
    #[inline]
    pub fn declare(&mut self, statement: &Statement, signature: &Signature, number: usize) {
        let symbols = statement.symbols(signature).chain(statement.terms.labels());
        symbols.for_each(|id| *self.symbols.entry(id) = Some(number));
        statement.sort_symbols().for_each(|id| *self.sort_symbols.entry(id) = Some(number));
    }

    #[inline]
    pub fn of_symbol(&self, id: SymbolId) -> Option<usize> {
        *self.symbols.get(id)?
    }

    fn of_sort_symbol(&self, id: SortSymbolId) -> Option<usize> {
        *self.sort_symbols.get(id)?
    }

    /// The declarers of the names that text of SMT-LIB may mention.
    fn of_text(&self, text: &[u8], signature: &Signature) -> impl Iterator<Item = usize> {
        names_in(text).flat_map(|name| {
            let symbol = signature.lookup(Key::new(name)).symbol.and_then(|id| self.of_symbol(id));
            symbol.into_iter().chain(signature.lookup_sort(name).and_then(|id| self.of_sort_symbol(id)))
        })
    }

    /// Gives `take` the declarer of each name that a statement has, some of them more than once.
    pub fn needs(&mut self, statement: &Statement, signature: &Signature, mut take: impl FnMut(usize)) {
        let (terms, mut sorts) = (&statement.terms, std::mem::take(&mut self.pending));
        sorts.extend(&statement.parameters);
        // The sort of any other node follows from these and from the declarations of its symbols.
        for node in terms.nodes() {
            node.head.symbol().and_then(|id| self.of_symbol(id)).into_iter().for_each(&mut take);
            match node.head {
                Head::Binding(_, spelt) => sorts.push(spelt),
                Head::Symbol(_, values) if !values.is_empty() => sorts.extend(terms.sorts(values)),
                Head::Builtin(..) if signature.needs_as(node, terms) => sorts.push(node.sort),
                Head::Attribute(text) => self.of_text(terms.text(text), signature).for_each(&mut take),
                _ => {}
            }
        }
        if let Command::Unchecked(text) = statement.command {
            self.of_text(terms.text(text), signature).for_each(&mut take);
        }
        for rank in statement.symbols(signature).map(|symbol| signature.rank(symbol)) {
            sorts.extend(rank.arguments.iter().chain([&rank.result]));
        }
        for id in statement.sort_symbols() {
            if let SortSymbolKind::Alias { body, .. } = signature.sort_symbol(id).kind {
                sorts.push(body);
            }
        }
        self.searches += 1;
        while let Some(sort) = sorts.pop() {
            if sort.index().is_none()
                || std::mem::replace(self.visits.entry(sort), self.searches) == self.searches
            {
                continue;
            }
            let id = match signature.sorts.constructor(sort) {
                SortConstructor::Symbol(id) | SortConstructor::Alias(id) => Some(id),
                SortConstructor::Parameter(index) => signature
                    .lookup_sort(signature.sorts.parameter_name(index))
                    .filter(|&id| signature.sort_symbol(id).kind == SortSymbolKind::Parameter),
                _ => None,
            };
            id.and_then(|id| self.of_sort_symbol(id)).into_iter().for_each(&mut take);
            sorts.extend(signature.sorts.arguments(sort));
        }
        self.pending = sorts;
    }
}
