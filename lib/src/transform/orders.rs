//! z3's special relations, such as `(_ partial-order 0)`, as fresh predicates with their axioms.

use super::{Builder, Item, Next};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Builtin, Command, Formula, Head, Level, Rank, Scoped, Script, Sharing, Sort, Statement, SymbolId, Term,
    TermId, Terms, identifier_parts,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Partial,
    Linear,
    /// What is below an element is ordered linearly.
    Tree,
    /// So is what is above it.
    PiecewiseLinear,
}

struct Order {
    identifier: Vec<u8>,
    kind: Kind,
    sort: Sort,
    symbol: SymbolId,
}

#[derive(Default)]
pub struct Orders {
    /// In the order of their symbols.
    known: Vec<Order>,
    /// For each level, the first of them whose axioms it has.
    asserted: Scoped<Level, Option<usize>>,
}

/// The identifier of a special relation, and which kind it is.
fn order<'a>(node: &Term, terms: &'a Terms, script: &Script) -> Option<(&'a [u8], Kind)> {
    let Head::Builtin(Builtin::Declared, indices) = node.head else { return None };
    let identifier = terms.identifier(indices);
    let kind = match identifier_parts(identifier).0 {
        b"partial-order" => Kind::Partial,
        b"linear-order" => Kind::Linear,
        b"tree-order" => Kind::Tree,
        b"piecewise-linear-order" => Kind::PiecewiseLinear,
        _ => return None,
    };
    script.signature.theories.is_extension(identifier).then_some((identifier, kind))
}

impl Orders {
    #[inline]
    pub fn may_have(&self, node: &Term) -> bool {
        !self.known.is_empty() && matches!(node.head, Head::Builtin(Builtin::Declared, _))
    }

    /// The statement with predicates for its special relations, if it has any. New ones are declared first if that
    /// `is_wanted`, and otherwise stay as they are.
    pub fn replace(
        &mut self,
        is_wanted: bool,
        item: &Item,
        next: &mut Next,
        script: &mut Script,
    ) -> Result<Option<Statement>> {
        let (terms, mut replaced) = (&item.statement.terms, None);
        for id in terms.ids(0) {
            let Some((identifier, kind)) = order(&terms[id], terms, script) else { continue };
            let sort = terms.sort(terms.first(terms[id].arguments));
            let symbol = match self.known.iter().find(|it| (&*it.identifier, it.sort) == (identifier, sort)) {
                Some(known) => known.symbol,
                None if !is_wanted => continue,
                None if matches!(item.statement.command, Command::GetValue(_))
                    || script.signature.sorts.has_parameters(sort) =>
                {
                    let message = "no axiom can stand for a special relation that is polymorphic, or first used in `get-value`";
                    return Err(Diagnostic::new(Code::Inexpressible, message)
                        .at(item.source_map.span(terms[id].origin)));
                }
                None => {
                    let rank = Rank { parameters: &[], arguments: &[sort; 2], result: Sort::BOOL };
                    let symbol = script.signature.numbered_symbol("order", rank, item.source_map.at);
                    next.emit(&Command::DeclareFun(symbol).into(), &item.source_map.start(), script)?;
                    self.known.push(Order { identifier: identifier.to_vec(), kind, sort, symbol });
                    self.assert_from(self.known.len() - 1, item, next, script).map(|()| symbol)?
                }
            };
            let statement =
                replaced.get_or_insert_with(|| Statement { is_as_parsed: false, ..item.statement.clone() });
            statement.terms.set_head(id, Head::Symbol(symbol, Default::default()));
        }
        Ok(replaced)
    }

    /// Follows a command that forgets, once it is handed on. A global predicate outlasts its axioms, and gets them again.
    pub fn forget(&mut self, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.known.retain(|order| (order.symbol.0 as usize) < script.signature.symbols().len());
        let first = self.asserted.forget(&script.signature).flatten().next();
        first
            .filter(|&first| first < self.known.len())
            .map_or(Ok(()), |first| self.assert_from(first, item, next, script))
    }

    fn assert_from(&mut self, first: usize, item: &Item, next: &mut Next, script: &mut Script) -> Result<()> {
        self.asserted.mark(&script.signature, || first);
        for order in &self.known[first..] {
            let graph = Builder::graph(&mut script.signature, |builder| order.assume(builder))?;
            for term in graph.roots.iter().map(|root| root.term) {
                let axiom = Statement::from(Command::Assert(Formula { name: None, term }));
                next.emit(
                    &axiom.with_roots(&graph.terms, &[term], Sharing::None),
                    &item.source_map.start(),
                    script,
                )?;
            }
        }
        Ok(())
    }
}

impl Order {
    fn assume(&self, builder: &mut Builder) -> Result<()> {
        type Pair = [usize; 2];
        // Each law has premises, of which the conjunction gives one of the conclusions. None means that x is y.
        let laws: [(bool, &[Pair], &[Pair]); 6] = [
            (true, &[], &[[0, 0]]),
            (true, &[[0, 1], [1, 0]], &[]),
            (true, &[[0, 1], [1, 2]], &[[0, 2]]),
            (self.kind == Kind::Linear, &[], &[[0, 1], [1, 0]]),
            (matches!(self.kind, Kind::Tree | Kind::PiecewiseLinear), &[[1, 0], [2, 0]], &[[1, 2], [2, 1]]),
            (self.kind == Kind::PiecewiseLinear, &[[0, 1], [0, 2]], &[[1, 2], [2, 1]]),
        ];
        for (_, premises, conclusions) in laws.into_iter().filter(|(holds, ..)| *holds) {
            let count = premises.iter().chain(conclusions).flatten().max().map_or(0, |last| last + 1);
            let variables: Vec<TermId> =
                [b"x", b"y", b"z"][..count].iter().map(|name| builder.variable(*name, self.sort)).collect();
            let mut join = |builtin, pairs: &[Pair]| {
                let atoms = pairs
                    .iter()
                    .map(|pair| builder.call(self.symbol, &[], &pair.map(|index| variables[index])));
                atoms.collect::<Result<Vec<TermId>>>().and_then(|atoms| builder.join(builtin, &atoms))
            };
            let (premise, conclusion) = (join(Builtin::And, premises)?, join(Builtin::Or, conclusions)?);
            let conclusion =
                if conclusions.is_empty() { builder.equal(variables[0], variables[1])? } else { conclusion };
            let law = if premises.is_empty() { conclusion } else { builder.implies(premise, conclusion)? };
            builder.assume("order", &variables, law)?;
        }
        Ok(())
    }
}
