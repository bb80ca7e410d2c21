//! The pass that builds the index: each statement is resolved as it is parsed, and typing adds the sorts.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Resolver, State};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::editor::check::Observer;
use crate::editor::index::{Index, Outcome};
use crate::editor::sorts::Speller;
use crate::editor::terms::{Plan, Space};
use crate::editor::{Category, Document, declarations};
use crate::ir::{Command, Head, Key, Logic, Script, SortConstructor};
use crate::logic::Analysed;
use crate::source::Origin;
use crate::syntax::{Field, NodeKind, Statement};

pub fn index(document: &Document) -> Index {
    let mut resolver =
        Resolver { text: &document.text, language: document.language, state: State::default() };
    document.check(&mut resolver);
    resolver.close_unparsed(document.text().len());
    let mut index = resolver.state.index;
    index.occurrences.sort_by_key(|occurrence| occurrence.range.start);
    index
}

impl Resolver<'_> {
    fn begin(&mut self, parsed: &Statement, script: &Script) {
        self.state.statement = match parsed.source_map.file {
            None => self.text.range(parsed.source_map.span(Origin::STATEMENT)),
            Some(_) => self.state.statement.end..self.state.statement.end,
        };
        if parsed.source_map.file.is_none() {
            self.close_unparsed(self.state.statement.start);
        }
        let state = &mut self.state;
        (state.level, state.first) = (script.signature.depth(), state.index.entities.len());
        state.named.clear();
        state.named.resize(parsed.nodes.len(), None);
        state.index.outcomes.push(Outcome::default());
    }

    fn close_unparsed(&mut self, end: usize) {
        let Some((start, variables)) = self.state.unparsed.take() else { return };
        self.state.index.opaque.push(start..end.max(start));
        variables.into_iter().for_each(|id| self.state.index.entities[id.0].scope.end = end);
    }

    /// Ends the scope of the declarations at `level` and above.
    fn forget_from(&mut self, level: u64) {
        while let Some((id, space, _)) = self.state.globals.pop_if(|(.., declared)| *declared >= level) {
            self.hide(id, space);
            self.state.index.entities[id.0].scope.end = self.state.statement.start;
        }
    }
}

impl Observer for Resolver<'_> {
    fn parsed(&mut self, parsed: &Statement, script: &Script) {
        self.begin(parsed, script);
        let (mut plan, mut pending) = (Plan::new(parsed, self.language), Vec::new());
        plan.statement();
        loop {
            pending.extend(plan.steps.drain(..).rev());
            let Some(step) = pending.pop() else { break };
            self.take(step, &mut plan);
        }
        std::mem::take(&mut self.state.free).into_iter().for_each(|id| self.hide(id, Space::Variable));
    }

    /// Its trees are not whole, but its name and its variables serve while the rest is being typed.
    fn unparsed(&mut self, partial: &Statement, script: &Script) {
        self.begin(partial, script);
        if partial.source_map.file.is_some() {
            return;
        }
        if let Some((name, category)) =
            partial.field(Field::Name).next().zip(declarations::category(partial.kind))
        {
            self.declare(partial, name, category);
        }
        let mut variables = Vec::new();
        for (index, &node) in partial.nodes.iter().enumerate() {
            let names = match (node.kind, partial.text(node)) {
                (NodeKind::Binding, _) => index..index + 1,
                (NodeKind::Keyword, b":vars") => index + 1..index + node.arity as usize,
                _ => continue,
            };
            variables.extend(names.filter_map(|name| self.add(partial, name, Category::Variable, Some(0))));
        }
        self.state.unparsed = Some((self.state.statement.start, variables));
    }

    fn typed(&mut self, item: &Analysed, parsed: &Statement, script: &Script) {
        let (terms, signature) = (&item.statement.terms, &script.signature);
        let (speller, index) = (Speller { signature, language: self.language }, &mut self.state.index);
        let mut shape = DefaultHasher::new();
        for term in terms.nodes() {
            std::mem::discriminant(&term.head).hash(&mut shape);
            if let SortConstructor::Symbol(id) = signature.sorts.constructor(term.sort) {
                id.hash(&mut shape);
            }
            match term.head {
                Head::Symbol(id, _) | Head::Tester(id) | Head::Case(Some(id)) => id.hash(&mut shape),
                Head::Variable(binding) => binding.hash(&mut shape),
                _ => {}
            }
            let node = Some(term.origin.0 as usize).filter(|&node| node < parsed.nodes.len());
            let Some(id) = node.and_then(|node| self.state.named[node]) else { continue };
            let entity = &mut index.entities[id.0];
            let binding =
                if let Head::Variable(binding) = term.head { terms[binding].head } else { term.head };
            if let Head::Binding(_, sort) = binding
                && entity.is_local
            {
                entity.sort.get_or_insert_with(|| speller.sort(sort));
            }
        }
        if let Some(outcome) = index.outcomes.last_mut().filter(|_| !terms.nodes().is_empty()) {
            outcome.shape = outcome.shape.rotate_left(1) ^ shape.finish();
        }
        let at = self.state.statement.end;
        match item.statement.command {
            Command::SetLogic(name) => {
                index.logics.push((at, Logic::named(terms.text(name)).unwrap_or(Logic::ALL)))
            }
            Command::Reset => {
                index.logics.push((at, Logic::ALL));
                self.forget_from(0);
            }
            _ if signature.global_declarations => {}
            Command::ResetAssertions => self.forget_from(0),
            Command::Pop(1..) => self.forget_from(signature.depth() + 1),
            _ => {}
        }
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if let Some(outcome) = self.state.index.outcomes.last_mut() {
            outcome.errors += u32::from(diagnostic.severity == Severity::Error);
            outcome.clashes += u32::from(matches!(diagnostic.code, Code::Shadowing | Code::ReservedName));
        }
    }

    fn checked(&mut self, _: &Statement, script: &Script) {
        let signature = &script.signature;
        for entity in &mut self.state.index.entities[self.state.first..] {
            if !entity.is_local
                && !matches!(entity.category, Category::Sort | Category::Parameter | Category::Formula)
                && let Some(symbol) = signature.lookup(Key::new(&entity.name)).symbol
            {
                entity.sort =
                    Some(Speller { signature, language: self.language }.rank(signature.rank(symbol)));
                if entity.category == Category::Function && signature.symbol(symbol).arity == 0 {
                    entity.category = Category::Constant;
                }
            }
        }
    }
}
