//! Putting a term in the place of the symbol that a definition or an asserted equation gives it to.

use std::ops::Range;

use foldhash::{HashMap, HashSet};

use super::draft::{Draft, Edit, Part, PartId, PartSet, Slots};
use super::rebuild::impossible;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Command, Copier, Head, Sharing, SymbolId, SymbolKind, TermId};
use crate::reduce::Step;
use crate::reduce::search::Search;
use crate::transform::Builder;
use crate::transform::graph::Root;

pub struct Definition {
    symbol: SymbolId,
    /// The statement, which goes.
    place: usize,
    /// The bindings of the variables, and then the body.
    roots: Vec<TermId>,
}

impl Draft {
    /// `definitions` are in order, and each may use those before it.
    pub(super) fn inline(&mut self, definitions: &[Definition], slots: &mut Slots) -> Result<()> {
        let declarers = definitions.iter().map(|definition| self.declarers.of_symbol(definition.symbol));
        let indices: HashMap<PartId, usize> =
            declarers.zip(0..).filter_map(|(id, index)| Some((id?, index))).collect();
        definitions.iter().for_each(|definition| slots[definition.place] = None);
        // A result of many more nodes than the script has cannot be smaller.
        let mut room = 8 * self.parts.iter().map(|part| part.statement.terms.nodes().len()).sum::<usize>();
        for slot in slots {
            let uses =
                |part: &Part| part.needs.iter().filter_map(|id| indices.get(id)).copied().collect::<Vec<_>>();
            let (mut pending, mut needed) = (slot.as_deref().map_or(Vec::new(), uses), HashSet::default());
            let Some(part) = slot.take_if(|_| !pending.is_empty()) else { continue };
            while let Some(index) = pending.pop() {
                if needed.insert(index) {
                    pending.extend(uses(&self.parts[definitions[index].place]));
                }
            }
            let mut needed = Vec::from_iter(needed);
            needed.sort_unstable();
            let mut graph = part.shape().ok_or_else(impossible)?.graph.clone();
            let (own, mut copies) = (std::mem::take(&mut graph.roots), HashMap::default());
            // As roots, the copies are rewritten before whatever uses them.
            for Definition { symbol, place, roots } in needed.iter().map(|&index| &definitions[index]) {
                let from = &self.parts[*place].shape().ok_or_else(impossible)?.graph;
                let mut copier = Copier::new(Some(&from.terms), from.sharing);
                let roots: Vec<TermId> =
                    roots.iter().map(|&root| copier.copy(root, &mut graph.terms)).collect();
                graph.roots.extend(roots.iter().map(|&term| Root { term, ..own[0] }));
                copies.insert(*symbol, roots);
            }
            let imported = graph.roots.len();
            graph.roots.extend(own);
            graph.sharing = Sharing::Possible;
            Builder::new(&mut graph, &mut self.script.signature).rewrite(|builder, visit| {
                let Head::Symbol(symbol, _) = builder.terms[visit.new].head else { return Ok(visit.new) };
                match copies.get(&symbol).map(Vec::as_slice) {
                    Some(&[body]) => Ok(visit.image(body)),
                    Some(_) if builder.terms.nodes().len() > room => Err(impossible()),
                    Some([bindings @ .., body]) => {
                        let arguments = builder.arguments(visit.new).iter().copied();
                        let values: Vec<_> =
                            bindings.iter().map(|&it| visit.image(it)).zip(arguments).collect();
                        builder.substitute(visit.image(*body), &values)
                    }
                    _ => Ok(visit.new),
                }
            })?;
            room = room.checked_sub(graph.terms.nodes().len()).ok_or_else(impossible)?;
            graph.roots.drain(..imported);
            *slot = Some(self.rebuilt(&part, graph)?);
        }
        Ok(())
    }

    /// What the `define-fun` at a place defines, unless it is polymorphic.
    fn definition(&self, place: usize) -> Option<Definition> {
        let part = Some(&self.parts[place]).filter(|part| part.statement.command == Command::Define)?;
        let symbol = part.statement.definitions.first()?.symbol;
        let roots = part.shape()?.graph.roots.iter().map(|root| root.term).collect();
        (self.script.signature.symbol(symbol).parameter_count == 0).then_some(Definition {
            symbol,
            place,
            roots,
        })
    }

    /// The ways to read the assertion at a place as the definition of a declared constant.
    fn solutions(&self, place: usize) -> Vec<Definition> {
        let part = &self.parts[place];
        let (Command::Assert(_), Some(shape)) = (&part.statement.command, part.shape()) else {
            return Vec::new();
        };
        let root = shape.graph.roots[0].term;
        let (Head::Builtin(Builtin::Equal, _), &[left, right]) =
            (shape.node(root).head, shape.graph.arguments(root))
        else {
            return Vec::new();
        };
        let solve = |(constant, value): (TermId, TermId)| {
            let Head::Symbol(symbol, _) = shape.node(constant).head else { return None };
            let entry = self.script.signature.symbol(symbol);
            let uses = shape.nodes().flat_map(|id| shape.graph.arguments(id));
            let is_free =
                entry.kind == SymbolKind::Declared && entry.arity == 0 && entry.parameter_count == 0;
            (is_free && uses.filter(|&&id| shape.node(id).head.symbol() == Some(symbol)).count() == 1)
                .then(|| Definition { symbol, place, roots: vec![value] })
        };
        [(left, right), (right, left)].into_iter().filter_map(solve).collect()
    }
}

/// Each try costs a pass over the script, so many definitions are only tried in so many groups.
const GROUPS: usize = 32;

/// Inlines by halves what `read` makes of some statements.
fn inline_each(
    search: &mut Search,
    draft: &mut Draft,
    ids: Vec<PartId>,
    read: impl Fn(&Draft, &mut dyn Iterator<Item = usize>) -> Vec<Definition>,
) -> Result<()> {
    search.step = Step::Definitions;
    let edit = |draft: &Draft, ids: &[PartId], range: Range<usize>| {
        let ids: HashSet<&PartId> = ids[range].iter().collect();
        let definitions =
            read(draft, &mut (0..draft.parts.len()).filter(|&place| ids.contains(&draft.parts[place].id)));
        (!definitions.is_empty()).then_some(Edit::Inline(definitions))
    };
    search.halve_down_to(ids.len().div_ceil(GROUPS), draft, ids, edit).map(drop)
}

/// Inlines the definitions that it makes the script smaller to inline.
pub fn inline(search: &mut Search, draft: &mut Draft) -> Result<()> {
    draft.find_shapes();
    let places = (0..draft.parts.len()).filter(|&place| draft.definition(place).is_some());
    let ids = places.map(|place| draft.parts[place].id).collect();
    inline_each(search, draft, ids, |draft, places| {
        places.filter_map(|place| draft.definition(place)).collect()
    })
}

/// Removes constants `x` along with assertions `(= x t)`.
pub fn solve_equations(search: &mut Search, draft: &mut Draft) -> Result<()> {
    let solve = |draft: &Draft, places: &mut dyn Iterator<Item = usize>| {
        // A constant that an earlier equation has could make a cycle.
        let mut earlier = PartSet::default();
        let solutions = places.filter_map(|place| {
            let found = draft
                .solutions(place)
                .into_iter()
                .find(|it| draft.declarers.of_symbol(it.symbol).is_some_and(|id| !earlier.has(id)));
            found.inspect(|_| earlier.add(&draft.parts[place].needs))
        });
        solutions.collect()
    };
    loop {
        draft.find_shapes();
        let (count, solved): (_, Vec<Definition>) =
            (draft.parts.len(), solve(draft, &mut (0..draft.parts.len())));
        let ids = solved.iter().map(|solution| draft.parts[solution.place].id).collect();
        inline_each(search, draft, ids, solve)?;
        if draft.parts.len() == count {
            return Ok(());
        }
    }
}
