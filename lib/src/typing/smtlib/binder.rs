//! `let`, the quantifiers and `lambda`, and the rules on shadowing (sections 3.6.1 and 3.6.2).

use super::term::{Frame, Task};
use super::{Checker, State};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Head, Sort, TermId, Terms};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind, Spelt};
use crate::typing::mismatch::declared;
use crate::typing::scope::VariableId;
use crate::typing::{curried, quantifier};

impl State {
    #[inline(always)]
    pub(super) fn variable(&mut self, binding: TermId, origin: Origin, terms: &mut Terms) -> TermId {
        self.oldest_binding = self.oldest_binding.min(binding.0);
        terms.add(Head::Variable(binding), terms.sort(binding), &[], origin)
    }
}

impl Checker<'_> {
    pub(super) fn variable(&mut self, binding: TermId, origin: Origin) -> TermId {
        self.state.variable(binding, origin, &mut self.statement.terms)
    }

    /// Adds the binding of a variable that has a sort and no value.
    pub(super) fn bind(&mut self, origin: Origin, name: &[u8], sort: Sort) -> (VariableId, TermId) {
        let head = Head::Binding(self.statement.terms.store_text(name), sort);
        (
            self.state.scope.introduce(origin),
            self.add_leaf(head, self.script.signature.sorts.canonical(sort), origin),
        )
    }

    pub(super) fn sorted_variable(&mut self) -> Result<(VariableId, TermId)> {
        let origin = self.take_binding()?;
        let sort = self.sort()?;
        Ok(self.bind(origin, self.text(origin), sort))
    }

    /// Brings a variable into scope. Those from the depth `group` on must have other names.
    #[inline]
    pub(super) fn enter(&mut self, id: VariableId, binding: TermId, group: Option<usize>) -> Result<()> {
        self.state.scope.enter(id, binding);
        let (origin, parsed) = (self.statement.terms[binding].origin, self.parsed);
        if self.is_explicit() || parsed.node(origin).kind == NodeKind::Form(Form::Wildcard) {
            return Ok(());
        }
        self.check_unreserved(origin)?;
        let key = self.key(parsed.node(origin));
        let report = |code, what: &str| {
            Diagnostic::new(code, format!("the variable {} {what}", Spelt(key.name, self.script.language)))
                .at(parsed.name_span(origin))
        };
        let (findings, signature) = (&mut self.script.findings, &self.script.signature);
        match self.state.scope.name(id, key) {
            Some(other) if group.is_some_and(|first| other.depth >= first) => {
                Err(report(Code::RepeatedVariable, "is bound twice here")
                    .related(parsed.name_span(other.origin), "it is first bound"))
            }
            // Only the parameters of a definition are bound outside every term.
            Some(other) if self.state.frames.is_empty() => findings.warn(Code::RepeatedParameter, || {
                report(Code::RepeatedParameter, "is a parameter twice")
                    .related(parsed.name_span(other.origin), "the one that it hides is bound")
            }),
            _ if !findings.wants(Code::Shadowing) => Ok(()),
            Some(other) => findings.warn(Code::Shadowing, || {
                report(Code::Shadowing, "shadows another variable")
                    .related(parsed.name_span(other.origin), "the other is bound")
            }),
            None => signature.lookup(key).symbol.map_or(Ok(()), |symbol| {
                let warning = || {
                    declared(
                        report(Code::Shadowing, "shadows a symbol"),
                        Spelt(key.name, self.script.language),
                        signature.symbol(symbol).at,
                    )
                };
                findings.warn(Code::Shadowing, warning)
            }),
        }
    }

    /// Checks the next `trees` for a form that the standard does not allow in them, as `rule` says.
    pub(super) fn check_absent(&mut self, is_banned: fn(Form) -> bool, trees: u32, rule: &str) -> Result<()> {
        let mut index = self.next;
        let mut end = index + trees as usize;
        while index < end {
            let node = self.parsed.nodes[index];
            if let NodeKind::Form(form) = node.kind
                && is_banned(form)
            {
                let code =
                    if form == Form::Annotation { Code::MisplacedPattern } else { Code::MisplacedQuantifier };
                return self.tolerate_at(code, Origin(index as u32), rule);
            }
            (index, end) = (index + 1, end + node.arity as usize);
        }
        Ok(())
    }

    /// The values of a `let` have been read, without its variables in scope. Its body is next.
    pub(super) fn enter_let(&mut self, base: usize) -> Result<()> {
        let bindings = &self.state.values[base..];
        self.check_parts(bindings, "a binding", |head| matches!(head, Head::Binding(..)))?;
        let (count, group) = (bindings.len(), self.state.scope.depth());
        let first = self.state.waiting.len() - count;
        for index in 0..count {
            self.enter(self.state.waiting[first + index], self.state.values[base + index], Some(group))?;
        }
        self.state.waiting.truncate(first);
        Ok(())
    }

    pub(super) fn open_binder(&mut self, task: Task, origin: Origin, variables: u32) -> Result<()> {
        self.open(task, origin, 1);
        for _ in 0..variables {
            let (variable, binding) = self.sorted_variable()?;
            self.state.values.push(binding);
            self.enter(variable, binding, None)?;
        }
        Ok(())
    }

    pub(super) fn close_binder(&mut self, form: Form, frame: Frame) -> Result<TermId> {
        let body = self.leave(frame)?;
        if form != Form::Lambda {
            self.expect(body, Sort::BOOL, || format!("the body of `{}`", form.name()))?;
            return Ok(self.add(quantifier(form), Sort::BOOL, frame.origin, frame.base));
        }
        let (terms, bindings) =
            (&self.statement.terms, &self.state.values[frame.base..self.state.values.len() - 1]);
        let domains = bindings.iter().map(|&binding| terms.sort(binding));
        let mut sort = curried(&mut self.script.signature.sorts, domains, terms.sort(body))?;
        if self.is_model() {
            sort = self.model_lambda_sort(sort, frame.base)?;
        }
        Ok(self.add(Head::Lambda, sort, frame.origin, frame.base))
    }

    /// Closes a construct that has bindings and then a body, whose sort it has.
    pub(super) fn close_scope(&mut self, head: Head, frame: Frame) -> Result<TermId> {
        let body = self.leave(frame)?;
        Ok(self.add(head, self.sort_of(body), frame.origin, frame.base))
    }

    /// Takes the frame's variables out of scope, and returns its body.
    fn leave(&mut self, frame: Frame) -> Result<TermId> {
        let (body, parsed) = (self.state.values.len() - 1, self.parsed);
        // 2.6 has no wildcard, so a pattern cannot help binding what it does not need.
        // The variables of `set.comprehension` serve two terms.
        let may_be_unused = self.is_explicit()
            || (self.is_2_6() && matches!(frame.task, Task::Case(_)))
            || parsed.node(frame.origin).kind == NodeKind::Symbol;
        let mut unused = Vec::new();
        for _ in frame.base..body {
            unused.extend(
                self.state
                    .scope
                    .leave()
                    .filter(|variable| !variable.is_used && !may_be_unused)
                    .map(|variable| variable.origin),
            );
        }
        for &origin in unused.iter().rev() {
            let name = self.text(origin);
            if name.first().is_some_and(|&first| first != b'_') {
                self.script.findings.warn(Code::UnusedVariable, || {
                    let message = format!("the variable {} is never used", Spelt(name, self.script.language));
                    Diagnostic::new(Code::UnusedVariable, message).at(parsed.name_span(origin))
                })?;
            }
        }
        Ok(self.state.values[body])
    }
}
