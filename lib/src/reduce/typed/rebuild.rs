//! Making the statement that has some of its terms replaced.

use std::ops::Range;
use std::rc::Rc;

use foldhash::HashSet;

use super::Lets;
use super::draft::{Draft, Part};
use super::shape::best_sharing;
use super::values::Value;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{
    Builtin, Command, Copier, Formula, Head, Rank, Sharing, Sort, Statement, SymbolId, SymbolKind, Term,
    TermId,
};
use crate::source::Position;
use crate::transform::graph::Graph;
use crate::transform::{Builder, Fold, lets};

/// What takes the place of a term.
#[derive(Clone)]
pub enum With {
    Value(Value),
    Constant(SymbolId),
    /// A new constant, which is the same throughout the edit.
    Fresh,
    /// An earlier node of the same statement.
    Node(TermId),
    /// A literal of the statement at this place.
    Literal(usize, TermId),
    /// The same term with its ground subterms evaluated.
    Folded,
    /// The equation between an earlier node and a value, or else a new constant.
    Equation(TermId, Option<Value>),
    /// The equation between an earlier node and what it evaluates to.
    Evaluation(TermId),
    /// The body of a quantifier, with new constants for its variables.
    Instance,
    /// The same term without these arguments.
    Without(Range<usize>),
}

/// The constants that an edit declares, each with the place of the statement that is the first to use it.
#[derive(Default)]
pub struct Fresh {
    constants: Vec<(usize, SymbolId)>,
    pub declarations: Vec<(usize, Rc<Part>)>,
    common: Option<SymbolId>,
}

/// An edit that cannot be made is passed over, so nobody reads the reason.
pub fn impossible() -> Diagnostic {
    Diagnostic::new(Code::Inexpressible, "the edit cannot be made")
}

impl Fresh {
    fn declare(&mut self, sort: Sort, place: usize, builder: &mut Builder) -> Result<SymbolId> {
        if builder.signature.sorts.has_parameters(sort) {
            return Err(impossible());
        }
        let (rank, at) = (Rank { parameters: &[], arguments: &[], result: sort }, Position::default());
        let declare = |number| {
            builder.signature.declare(format!("v{number}").as_bytes(), SymbolKind::Declared, rank, at)
        };
        let symbol = (self.constants.len() + 1..).map(declare).find_map(Result::ok).ok_or_else(impossible)?;
        self.constants.push((place, symbol));
        Ok(symbol)
    }

    fn common(&mut self, sort: Sort, place: usize, builder: &mut Builder) -> Result<TermId> {
        let symbol = self.common.map_or_else(|| self.declare(sort, place, builder), Ok)?;
        builder.call(*self.common.insert(symbol), &[], &[])
    }
}

/// The variables of `let`, `lambda` and the quantifiers that nothing uses, by their bindings.
fn idle_bindings(graph: &Graph) -> Vec<TermId> {
    let (terms, mut idle) = (&graph.terms, Vec::new());
    let (mut is_used, mut is_bound) = (vec![false; terms.nodes().len()], vec![false; terms.nodes().len()]);
    graph.roots.iter().for_each(|root| is_used[root.term.0 as usize] = true);
    // A binding comes before its uses, and they come before its binder.
    for (index, node) in terms.nodes().iter().enumerate().rev() {
        match (node.head, terms.arguments(node)) {
            _ if !is_used[index] => idle.extend(is_bound[index].then_some(TermId(index as u32))),
            (Head::Variable(binding), _) => is_used[binding.0 as usize] = true,
            (Head::Let | Head::Forall | Head::Exists, [bindings @ .., body]) => {
                bindings.iter().for_each(|binding| is_bound[binding.0 as usize] = true);
                is_used[body.0 as usize] = true;
            }
            (_, parts) => parts.iter().for_each(|part| is_used[part.0 as usize] = true),
        }
    }
    idle
}

/// `term` over fewer arguments, or the one that is left.
fn narrowed(builder: &mut Builder, term: TermId, rest: &[TermId]) -> Result<TermId> {
    let Term { head, sort, .. } = builder.terms[term];
    let new = match rest {
        [] => return Err(impossible()),
        &[only] => only,
        _ => builder.node_at(head, sort, rest)?,
    };
    builder.check_alike(term, new).map(|()| new)
}

/// Drops the bindings that have lost their last use since the graph was `before`.
fn drop_orphans(builder: &mut Builder, before: &Graph) -> Result<()> {
    if !builder.has(|node, _| node.head.binds()) {
        return Ok(());
    }
    let spared: HashSet<u32> = idle_bindings(before).iter().map(|&it| before.terms[it].origin.0).collect();
    let mut orphans = idle_bindings(builder);
    orphans.retain(|&binding| !spared.contains(&builder.terms[binding].origin.0));
    if orphans.is_empty() {
        return Ok(());
    }
    let orphans = HashSet::from_iter(orphans);
    builder.rewrite(|builder, visit| {
        let parts = builder.arguments(visit.old);
        if !builder.terms[visit.old].head.binds() || !parts.iter().any(|part| orphans.contains(part)) {
            return Ok(visit.new);
        }
        let rest: Vec<TermId> =
            parts.iter().filter(|it| !orphans.contains(it)).map(|&it| visit.image(it)).collect();
        narrowed(builder, visit.new, &rest)
    })
}

impl Draft {
    /// The statement of `part` with the terms of `graph`.
    pub(super) fn rebuilt(&mut self, part: &Part, mut graph: Graph) -> Result<Rc<Part>> {
        let mut builder = Builder::new(&mut graph, &mut self.script.signature);
        if self.lets == Lets::Dissolved {
            lets::remove_lets(&mut builder)?;
        }
        if let Some(shape) = part.shape() {
            drop_orphans(&mut builder, &shape.graph)?;
        }
        let roots: Vec<TermId> = graph.roots.iter().map(|root| root.term).collect();
        let statement = part.statement.with_roots(&graph.terms, &roots, best_sharing(&graph));
        // A subterm may have been taken out of its binder.
        if statement.terms.nodes().iter().any(|node| matches!(node.head, Head::Variable(_))) {
            self.script.signature.check(&statement)?;
        }
        self.part(part.id, statement)
    }

    pub(super) fn dissolved(&mut self, part: &Part) -> Result<Rc<Part>> {
        let mut graph = Graph::of(&part.statement);
        lets::remove_lets(&mut Builder::new(&mut graph, &mut self.script.signature))?;
        self.rebuilt(part, graph)
    }

    pub(super) fn unlisted(&mut self, place: usize, range: Range<usize>) -> Result<Rc<Part>> {
        let part = self.parts[place].clone();
        let mut graph = part.shape().ok_or_else(impossible)?.graph.clone();
        graph.roots.drain(range);
        match part.statement.command {
            _ if !graph.roots.is_empty() => self.rebuilt(&part, graph),
            Command::CheckSatAssuming(_) => self.part(part.id, Command::CheckSat.into()),
            _ => Err(impossible()),
        }
    }

    /// Adds what folding makes of a term, which must be closed to be of use.
    fn folded(&mut self, graph: &mut Graph, term: TermId) -> Result<TermId> {
        let holder = Statement::from(Command::Assert(Formula { name: None, term }));
        let (holder, mut fold) = (holder.with_roots(&graph.terms, &[term], graph.sharing), Fold::default());
        if !fold.concerns(&holder.terms, &self.script.signature) {
            return Err(impossible());
        }
        let folded = fold.folded(&holder, &mut self.script)?;
        Ok(Copier::new(Some(&folded.terms), Sharing::None).copy(folded.roots()[0], &mut graph.terms))
    }

    /// `nodes` are in order.
    pub(super) fn replaced(
        &mut self,
        place: usize,
        nodes: &[(TermId, With)],
        fresh: &mut Fresh,
    ) -> Result<Rc<Part>> {
        let part = self.parts[place].clone();
        let mut graph = part.shape().ok_or_else(impossible)?.graph.clone();
        let folded = match *nodes {
            [(id, With::Folded) | (_, With::Evaluation(id))] => Some(self.folded(&mut graph, id)?),
            _ => None,
        };
        Builder::new(&mut graph, &mut self.script.signature).rewrite(|builder, visit| {
            let Ok(index) = nodes.binary_search_by_key(&visit.old, |&(id, _)| id) else {
                return Ok(visit.new);
            };
            let sort = builder.terms.sort(visit.new);
            let new = match nodes[index].1 {
                With::Value(value) => value.build(sort, builder)?,
                With::Constant(symbol) => builder.call(symbol, &[], &[])?,
                With::Literal(place, id) => {
                    let from = &self.parts[place].shape().ok_or_else(impossible)?.graph.terms;
                    Copier::new(Some(from), Sharing::None).copy(id, &mut builder.terms)
                }
                With::Folded => folded.ok_or_else(impossible)?,
                With::Fresh => fresh.common(sort, place, builder)?,
                With::Node(node) => {
                    if let Head::Variable(_) = builder.terms[visit.old].head {
                        builder.sharing = Sharing::Possible;
                    }
                    visit.image(node)
                }
                With::Equation(node, value) => {
                    let sort = builder.terms.sort(node);
                    let other = match value {
                        Some(value) => value.build(sort, builder)?,
                        None => fresh.common(sort, place, builder)?,
                    };
                    builder.apply(Builtin::Equal, &[visit.image(node), other])?
                }
                With::Evaluation(node) => builder.equal(visit.image(node), folded.ok_or_else(impossible)?)?,
                With::Instance => {
                    let mut bindings = builder.arguments(visit.new).to_vec();
                    let (body, mut values) = (bindings.pop().ok_or_else(impossible)?, Vec::new());
                    for binding in bindings {
                        let symbol = fresh.declare(builder.terms.sort(binding), place, builder)?;
                        values.push((binding, builder.call(symbol, &[], &[])?));
                    }
                    builder.substitute(body, &values)?
                }
                With::Without(ref range) => {
                    let mut rest = builder.arguments(visit.new).to_vec();
                    rest.drain(range.clone());
                    narrowed(builder, visit.new, &rest)?
                }
            };
            builder.check_alike(visit.new, new).map(|()| new)
        })?;
        // What a statement needs is known only once the declarations are.
        for &(place, symbol) in &fresh.constants[fresh.declarations.len()..] {
            fresh.declarations.push((place, self.declaration(symbol)?));
        }
        self.rebuilt(&part, graph)
    }
}
