//! Annotated terms: `:named` (section 4.1.6), `:pattern` (section 3.6.5) and all other attributes.

use super::Checker;
use super::application::Hint;
use super::term::{Frame, Task};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Head, Rank, Sort, SymbolKind, TermId};
use crate::source::{Origin, Text};
use crate::syntax::smtlib::spelling::write_atom;
use crate::syntax::{Form, Node, NodeKind, Spelt};

impl Checker<'_> {
    pub(super) fn open_annotation(&mut self, origin: Origin, arity: u32) {
        let first_node = self.statement.terms.nodes().len() as u32;
        let outer_binding = std::mem::replace(&mut self.state.oldest_binding, u32::MAX);
        self.open(Task::Annotation { first_node, outer_binding }, origin, arity);
    }

    pub(super) fn close_annotation(&mut self, frame: Frame, outer_binding: u32) -> Result<TermId> {
        self.state.oldest_binding = self.state.oldest_binding.min(outer_binding);
        let is_attribute = |head| matches!(head, Head::Named(_) | Head::Pattern | Head::Attribute(_));
        self.check_parts(&self.state.values[frame.base + 1..], "an attribute", is_attribute)?;
        Ok(self.add(Head::Annotated, self.sort_of(self.state.values[frame.base]), frame.origin, frame.base))
    }

    pub(super) fn attribute(&mut self, origin: Origin, keyword: Node) -> Result<TermId> {
        let value = (keyword.arity == 1).then(|| self.take());
        let head = match (self.text(origin), value) {
            (_, Some((value, node)))
                if node.arity > 0 || matches!(node.kind, NodeKind::Form(_) | NodeKind::Variable) =>
            {
                return Err(self.malformed(value, "a value"));
            }
            // A solver that repeats a named term declares nothing.
            (b":named", _) if self.is_model() => Head::Attribute(Text::default()),
            (b":named", Some((label, node))) if node.kind.is_symbol() => self.label(label)?,
            (b":named", _) => return Err(self.error(Code::BadAttribute, origin, "`:named` takes a symbol")),
            (b":pattern", _) => {
                return Err(self.error(Code::BadAttribute, origin, "`:pattern` takes a list of terms"));
            }
            (keyword, _) => {
                let mut text = keyword.to_vec();
                if let Some((value, node)) = value {
                    self.check_literal(value)?;
                    text.push(b' ');
                    write_atom(&mut text, node.kind, self.text(value), self.script.language);
                }
                Head::Attribute(self.statement.terms.store_text(&text))
            }
        };
        Ok(self.add_leaf(head, Sort::BOOL, origin))
    }

    /// Declares `label` as a name for the innermost annotated term.
    fn label(&mut self, label: Origin) -> Result<Head> {
        self.check_settled()?;
        let Some(&Frame { task: Task::Annotation { first_node, .. }, base, .. }) = self.state.frames.last()
        else {
            return Err(self.malformed(label, "an annotated term"));
        };
        let (term, terms) = (self.state.values[base], &self.statement.terms);
        if self.state.oldest_binding < first_node
            && let binding = terms[TermId(self.state.oldest_binding)]
            && let Head::Binding(name, _) = binding.head
        {
            let message = format!(
                "a named term must be closed, but {} is free in this one",
                Spelt(terms.text(name), self.script.language)
            );
            let error = self.error(Code::OpenNamedTerm, terms[term].origin, message);
            return Err(error.related(self.parsed.name_span(binding.origin), "it is bound"));
        }
        let result = self.sort_of(term);
        let parameters = self.script.signature.sorts.parameters_in(&[result]);
        self.declare(label, SymbolKind::Label, Rank { parameters: &parameters, arguments: &[], result })
            .map(Head::Named)
    }

    pub(super) fn open_pattern(&mut self, origin: Origin, arity: u32) -> Result<Option<TermId>> {
        // A `let` stands for its body, and an annotated term for the term.
        let is_transparent = |frame: &&Frame| match frame.task {
            Task::Let => frame.remaining == 1,
            task => matches!(task, Task::Annotation { .. }),
        };
        const MAX_WRAPPERS: usize = 1000;
        let parent = self.state.frames.iter().rev().take(MAX_WRAPPERS).find(|frame| !is_transparent(frame));
        let is_too_deep_to_tell = parent.is_none() && self.state.frames.len() > MAX_WRAPPERS;
        if !is_too_deep_to_tell
            && !matches!(parent, Some(Frame { task: Task::Binder(Form::Forall | Form::Exists), .. }))
        {
            let rule = "a `:pattern` can only annotate the body of a quantifier";
            self.tolerate_at(Code::MisplacedPattern, origin, rule)?;
        }
        let is_banned = |form| {
            matches!(
                form,
                Form::Let | Form::Forall | Form::Exists | Form::Lambda | Form::Match | Form::Annotation
            )
        };
        self.check_absent(is_banned, arity, "a term of a `:pattern` has no binder and no annotation")?;
        if arity == 0 {
            return Ok(Some(self.add_leaf(Head::Pattern, Sort::BOOL, origin)));
        }
        if arity > 1 && self.starts_flat_pattern(arity - 1) {
            let fault = "`:pattern` takes a list of terms; only z3 takes one term without the list";
            let source_map = &self.parsed.source_map;
            self.tolerate(Code::Extension, || {
                Diagnostic::new(Code::BadTermArity, fault).at(source_map.span(origin))
            })?;
            self.open(Task::Pattern, origin, 1);
            let (callee, origin, _) = self.take_callee(false)?;
            return self.open_application(callee, Hint::None, origin, arity - 1);
        }
        self.open(Task::Pattern, origin, arity);
        Ok(None)
    }

    /// Whether the next node is a function that takes the `count` terms after it.
    fn starts_flat_pattern(&mut self, count: u32) -> bool {
        let node = self.peek();
        if !self.reads_solvers() || node.arity > 0 {
            return false;
        }
        if !node.kind.is_symbol() || self.state.scope.take_named(self.key(node)).is_some() {
            return node.kind == NodeKind::Group && self.parsed.text(node).starts_with(b"(_ is ");
        }
        let meaning = self.script.signature.lookup(self.key(node));
        match meaning.symbol {
            Some(first) => {
                self.namesakes(first).iter().any(|&id| self.script.signature.symbol(id).arity == count)
            }
            None => meaning.builtin.is_some_and(|builtin| builtin.arity() > 0),
        }
    }
}
