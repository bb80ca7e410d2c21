//! The walk over a parsed term. What is still to be done is on a stack, so that any depth is typed.

use std::ops::Range;

use super::draft::{Callee, DraftId};
use super::types::{Type, TypeList};
use super::{Checker, Few, Rules};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::Head;
use crate::source::Origin;
use crate::syntax::{Form, NodeKind, Op, Spelt};
use crate::typing::stance::Stance;

#[derive(Clone, Copy, Debug)]
pub enum Task {
    Term(Origin, Stance),
    Close(Unfinished),
    /// The values of a `let`, from this index on, are whole, and its body is next.
    LetBody(Origin, Stance, u32),
    /// A case of the term at this index among the values.
    Case(Origin, u32),
    /// Takes variables out of scope until so many are left.
    Leave(usize),
}

/// A node that waits for the values of its children.
#[derive(Clone, Copy, Debug)]
pub struct Unfinished {
    closing: Closing,
    origin: Origin,
    /// Where those start among the values.
    base: u32,
    /// The nodes of the children that are still to be typed, and have no task of their own.
    next: u32,
    end: u32,
    stance: Stance,
    last_stance: Stance,
}

/// How a node's value is made from those of its children.
#[derive(Clone, Copy, Debug)]
pub enum Closing {
    Operator(Op),
    Call(Callee, TypeList),
    /// With the number of variables that are in scope outside it.
    Let(u32),
    Match,
    /// By the language's own rule.
    Own(Stance),
    /// Likewise, once all but so many variables are out of scope.
    Binder(Stance, u32),
}

impl<R: Rules> Checker<'_, R> {
    pub fn formula(&mut self, origin: Origin) -> Result<DraftId> {
        self.formula_with(origin, Stance::ASSERTED)
    }

    pub fn formula_with(&mut self, origin: Origin, stance: Stance) -> Result<DraftId> {
        let formula = self.term(origin, stance)?;
        self.expect(formula, Type::BOOL, || "this formula".to_owned()).map(|()| formula)
    }

    pub fn term(&mut self, root: Origin, stance: Stance) -> Result<DraftId> {
        let mut next = Some((root, stance));
        while let Some((origin, stance)) = next {
            self.open(origin, stance)?;
            next = self.next_term()?;
        }
        self.state.release();
        self.state.values.pop().ok_or_else(|| self.tree.malformed(root, "a term"))
    }

    /// Does the tasks that come before the next term is opened.
    #[inline(always)]
    fn next_term(&mut self) -> Result<Option<(Origin, Stance)>> {
        loop {
            let Some(Task::Close(node)) = self.state.tasks.last_mut() else {
                match self.state.tasks.pop() {
                    Some(Task::Term(origin, stance)) => return Ok(Some((origin, stance))),
                    Some(Task::LetBody(origin, stance, base)) => self.let_body(origin, stance, base)?,
                    Some(Task::Case(origin, matched)) => self.open_case(origin, matched)?,
                    Some(Task::Leave(depth)) => self.leave(depth),
                    Some(Task::Close(_)) | None => return Ok(None),
                }
                continue;
            };
            if node.next < node.end {
                let child = Origin(node.next);
                node.next = self.tree.nodes(child).end;
                return Ok(Some((child, if node.next < node.end { node.stance } else { node.last_stance })));
            }
            let Unfinished { closing, origin, base, .. } = *node;
            self.state.tasks.pop();
            self.finish(closing, origin, base as usize)?;
        }
    }

    /// Replaces the values from `base` on with that of the node.
    #[inline(always)]
    fn finish(&mut self, closing: Closing, origin: Origin, base: usize) -> Result<()> {
        let mut values = std::mem::take(&mut self.state.values);
        let value = self.close(closing, origin, &values[base..])?;
        values.truncate(base);
        values.push(value);
        self.state.values = values;
        Ok(())
    }

    #[inline(always)]
    fn close(&mut self, closing: Closing, origin: Origin, values: &[DraftId]) -> Result<DraftId> {
        match closing {
            Closing::Operator(op) => self.operator(op, values, origin),
            Closing::Call(callee, instance) => self.call(callee, instance, values, origin),
            Closing::Let(depth) => {
                self.leave(depth as usize);
                let last = values.len() - 1;
                Ok(self.state.drafts.bind(Head::Let, &values[..last], values[last], origin))
            }
            Closing::Match => self.close_match(origin, values[0], &values[1..]),
            Closing::Own(stance) => R::close(self, origin, stance, values),
            Closing::Binder(stance, depth) => {
                self.leave(depth as usize);
                R::close(self, origin, stance, values)
            }
        }
    }

    /// The task that makes a node's value of those that come from now on.
    #[inline(always)]
    pub fn closing(&self, closing: Closing, origin: Origin) -> Task {
        Task::Close(self.unfinished(closing, origin))
    }

    #[inline(always)]
    fn unfinished(&self, closing: Closing, origin: Origin) -> Unfinished {
        let (base, stance) = (self.state.values.len() as u32, Stance::NEITHER);
        Unfinished { closing, origin, base, next: 0, end: 0, stance, last_stance: stance }
    }

    /// Has the children of a node typed next, but for the first `skipped`, and then the node closed.
    #[inline(always)]
    pub fn operands(&mut self, closing: Closing, origin: Origin, skipped: usize) {
        let (next, end) = (self.tree.child(origin, skipped).0, self.tree.nodes(origin).end);
        self.state.tasks.push(Task::Close(Unfinished { next, end, ..self.unfinished(closing, origin) }));
    }

    /// Has `tasks` done next, in their order, and then `closing`.
    pub fn schedule(&mut self, tasks: impl IntoIterator<Item = Task>, closing: Task) {
        self.state.tasks.push(closing);
        let first = self.state.tasks.len();
        self.state.tasks.extend(tasks);
        self.state.tasks[first..].reverse();
    }

    /// Has `terms` typed next, and then `closing` done.
    pub fn descend(&mut self, terms: impl IntoIterator<Item = Origin>, closing: Task) {
        self.schedule(terms.into_iter().map(|term| Task::Term(term, Stance::NEITHER)), closing);
    }

    /// Has the last child of a binder typed next, and then the binder closed with the values from `base` on.
    #[inline(always)]
    pub fn body(&mut self, closing: Closing, origin: Origin, stance: Stance, base: usize) {
        let (Range { start: next, end }, base) = (self.tree.nodes(self.tree.last_child(origin)), base as u32);
        self.state.tasks.push(Task::Close(Unfinished {
            closing,
            origin,
            base,
            next,
            end,
            stance,
            last_stance: stance,
        }));
    }

    #[inline(always)]
    fn open(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let (tree, base) = (self.tree, self.state.values.len() as u32);
        let arity = tree.arity(origin);
        match (tree.kind(origin), tree.op(origin)) {
            (_, Some(op)) if op.is_shared() => {
                let (stance, last_stance) = match op {
                    Op::And | Op::Or => (stance, stance),
                    Op::Not => (stance.negated(), stance.negated()),
                    Op::Implies => (stance.negated(), stance),
                    _ => (Stance::NEITHER, Stance::NEITHER),
                };
                let (closing, next, end) = (Closing::Operator(op), origin.0 + 1, tree.nodes(origin).end);
                self.state.tasks.push(Task::Close(Unfinished {
                    closing,
                    origin,
                    base,
                    next,
                    end,
                    stance,
                    last_stance,
                }));
            }
            (NodeKind::Numeral, _) if arity == 0 => {
                let digits = tree.text(origin);
                let zeros = digits[..digits.len() - 1].iter().take_while(|&&digit| digit == b'0').count();
                let number = self.state.drafts.number(&digits[zeros..], Type::INT, origin);
                self.state.values.push(number);
            }
            (NodeKind::Form(Form::Let), _) if arity >= 2 => {
                let values = self.bound_values(tree.leading(origin))?;
                self.descend(values, Task::LetBody(origin, stance, base));
            }
            (NodeKind::Form(Form::Match), _) if arity >= 2 => {
                let cases = tree.children(origin).skip(1).map(|origin| Task::Case(origin, base));
                let matched = Task::Term(tree.child(origin, 0), Stance::NEITHER);
                self.schedule([matched].into_iter().chain(cases), self.closing(Closing::Match, origin));
            }
            _ => return R::open(self, origin, stance),
        }
        Ok(())
    }

    /// The children of nodes that must be bindings.
    #[inline(never)]
    pub fn bound_values(&self, bindings: impl Iterator<Item = Origin>) -> Result<Few<Origin>> {
        let value = |binding| match self.tree.kind(binding) {
            NodeKind::Binding => Ok(self.tree.child(binding, 0)),
            _ => Err(self.tree.malformed(binding, "a binding")),
        };
        bindings.map(value).collect()
    }

    #[inline(never)]
    fn let_body(&mut self, origin: Origin, stance: Stance, base: u32) -> Result<()> {
        let (tree, depth) = (self.tree, self.state.scope.depth());
        for (index, name) in (base as usize..).zip(tree.leading(origin)) {
            let binding = self.state.drafts.bound_value(tree.text(name), self.state.values[index], name);
            self.state.values[index] = binding;
            self.enter(binding, depth)?;
        }
        self.body(Closing::Let(depth as u32), origin, stance, base as usize);
        Ok(())
    }

    /// Brings a binding into scope by the name of its node. Those from the depth `group` on have other names.
    pub fn enter(&mut self, binding: DraftId, group: usize) -> Result<()> {
        let (tree, origin, scope) = (self.tree, self.state.drafts[binding].origin, &mut self.state.scope);
        if tree.is_wildcard(origin) {
            return Ok(());
        }
        let (variable, name) = (scope.introduce(origin), tree.text(origin));
        scope.enter(variable, binding);
        match scope.name(variable, tree.key(origin)) {
            Some(other) if other.depth >= group => {
                let message = format!("the variable {} is bound twice here", Spelt(name, R::LANGUAGE));
                let error = Diagnostic::new(Code::RepeatedVariable, message).at(tree.name_span(origin));
                Err(error.related(tree.name_span(other.origin), "it is first bound"))
            }
            _ => Ok(()),
        }
    }

    /// Brings the variable that a name or a wildcard binds into scope, where it may hide any other.
    pub fn variable(&mut self, origin: Origin, ty: Type) -> Result<DraftId> {
        let name = if self.tree.is_wildcard(origin) { b"_" } else { self.tree.name(origin)? };
        let binding = self.state.drafts.binding(name, ty, origin);
        self.enter(binding, usize::MAX).map(|()| binding)
    }

    /// Likewise for the names in a group, whose last child is their type. Their bindings join the values.
    pub fn variable_group(&mut self, group: Origin) -> Result<()> {
        let ty = self.type_expression(self.tree.last_child(group))?;
        for name in self.tree.leading(group) {
            let binding = self.variable(name, ty)?;
            self.state.values.push(binding);
        }
        Ok(())
    }

    pub fn leave(&mut self, depth: usize) {
        while self.state.scope.depth() > depth {
            self.state.scope.leave();
        }
    }
}
