//! The bottom-up rewriter, and the way from its result back to statements.

use super::graph::{Function, Graph};
use super::{Builder, Item, Next};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Command, Head, Rank, Script, Signature, Statement, SymbolId, Term, TermId, Terms};

const UNSEEN: TermId = TermId(u32::MAX);

/// A node that is being rewritten.
pub struct Visit<'a> {
    /// As it was before.
    pub old: TermId,
    /// With its arguments rewritten.
    pub new: TermId,
    images: &'a [TermId],
}

impl Visit<'_> {
    /// What has become of a node that comes earlier.
    pub fn image(&self, old: TermId) -> TermId {
        self.images[old.0 as usize]
    }
}

impl Builder<'_> {
    /// Whether any node is of concern. Most statements give a rule nothing to do, and this is far quicker.
    #[inline]
    pub fn has(&self, concerns: impl Fn(&Term, &Terms) -> bool) -> bool {
        self.terms.nodes().iter().any(|node| concerns(node, &self.terms))
    }

    /// Replaces each node under the roots by what `rule` gives for it, once however often it is shared.
    /// The roots that `rule` adds are left alone. A rule that changes a node's sort must change its parents too.
    #[inline]
    pub fn rewrite(&mut self, mut rule: impl FnMut(&mut Self, Visit) -> Result<TermId>) -> Result<()> {
        let mut images = vec![UNSEEN; self.terms.nodes().len()];
        // The open nodes, each with the index of its next argument.
        let (mut frames, mut arguments): (Vec<(TermId, u32)>, Vec<TermId>) = Default::default();
        for index in 0..self.roots.len() {
            let root = self.roots[index].term;
            frames.extend((images[root.0 as usize] == UNSEEN).then_some((root, 0)));
            while let Some(&mut (old, ref mut next)) = frames.last_mut() {
                let (node, image) = (self.terms[old], |part: &TermId| images[part.0 as usize]);
                let parts = self.terms.arguments(&node);
                if let Some(skipped) = parts[*next as usize..].iter().position(|part| image(part) == UNSEEN) {
                    *next += skipped as u32 + 1;
                    let part = parts[*next as usize - 1];
                    frames.push((part, 0));
                    continue;
                }
                let head = match node.head {
                    // A variable of `let` can be reached from a definition before its own binder is.
                    Head::Variable(binding) if image(&binding) == UNSEEN => {
                        frames.push((binding, 0));
                        continue;
                    }
                    Head::Variable(binding) => Head::Variable(image(&binding)),
                    head => head,
                };
                frames.pop();
                arguments.clear();
                arguments.extend(parts.iter().map(image));
                let is_same = head == node.head && arguments == parts;
                self.origin = node.origin;
                let new = if is_same { old } else { self.add(head, node.sort, &arguments) };
                images[old.0 as usize] = rule(self, Visit { old, new, images: &images })?;
            }
            self.roots[index].term = images[root.0 as usize];
        }
        Ok(())
    }
}

impl Statement {
    /// The place, in words, if an axiom for this statement cannot be asserted or would not last long enough.
    pub fn excludes_axioms(&self, signature: &Signature) -> Option<&'static str> {
        let declares = || !self.definitions.is_empty() || self.terms.labels().next().is_some();
        match self.command {
            Command::GetValue(_) => Some("in `get-value`"),
            Command::Solver(_) => Some("in a solver's command"),
            _ => (signature.global_declarations && declares()).then_some("in a global definition"),
        }
    }
}

impl Next<'_, '_> {
    /// Hands on what `change` makes of a statement's terms, with the fresh functions and axioms that it adds.
    pub fn rewrite(
        &mut self,
        item: &Item,
        script: &mut Script,
        change: impl FnOnce(&mut Builder) -> Result<()>,
    ) -> Result<()> {
        let (mut graph, signature) = (Graph::of(item.statement), &mut script.signature);
        let mut builder = Builder::new(&mut graph, signature);
        change(&mut builder).map_err(|error| error.or_at(|| item.source_map.span(builder.origin)))?;
        let (statement, axioms) = graph.statements(item.statement);
        if let Some(place) = statement.excludes_axioms(signature).filter(|_| !axioms.is_empty()) {
            let message = format!("this rewriting needs an axiom, and none can stand for a term {place}");
            return Err(Diagnostic::new(Code::Inexpressible, message));
        }
        let is_polymorphic =
            |axiom: &Statement| axiom.terms.nodes().iter().any(|it| signature.sorts.has_parameters(it.sort));
        let parameters = if axioms.iter().any(is_polymorphic) { &graph.parameters[..] } else { &[] };
        // An axiom about a recursive function can only follow its definition.
        let first_defined = statement.definitions.first().map(|definition| definition.symbol);
        let follows = |axiom: &Statement| {
            let is_defined = |id| first_defined.is_some_and(|first| id >= first) && Function::is_declared(id);
            axiom.terms.nodes().iter().any(|node| matches!(node.head, Head::Symbol(id, _) if is_defined(id)))
        };
        let axioms = axioms.into_iter().map(|axiom| Statement { parameters: parameters.to_vec(), ..axiom });
        let (after, before): (Vec<Statement>, Vec<Statement>) = axioms.partition(follows);
        let mut symbols: Vec<Option<SymbolId>> = vec![None; graph.locals.len()];
        for mut statement in before.into_iter().chain([statement]).chain(after) {
            for id in statement.terms.ids(0) {
                let Head::Symbol(symbol, _) = statement.terms[id].head else { continue };
                let Function::Local(index) = Function::of(symbol) else { continue };
                let local = &graph.locals[index];
                let symbol = match symbols[index] {
                    Some(symbol) => symbol,
                    None => {
                        let rank = Rank { parameters, arguments: &local.arguments, result: local.result };
                        let symbol = script.signature.numbered_symbol(local.stem, rank, item.source_map.at);
                        self.emit(&Command::DeclareFun(symbol).into(), &item.source_map.start(), script)?;
                        *symbols[index].insert(symbol)
                    }
                };
                let values = statement.terms.store_sorts(parameters);
                statement.terms.set_head(id, Head::Symbol(symbol, values));
            }
            self.emit(&statement, item.source_map, script)?;
        }
        Ok(())
    }
}
