//! The walk over a parsed term. What is still to be done is on a stack, so that any depth is typed.

use super::draft::{Callee, DraftId};
use super::tree::Op;
use super::types::{Type, TypeList};
use super::{Checker, Rules};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Head, Key};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind, Spelt};
use crate::typing::stance::Stance;

#[derive(Clone, Copy, Debug)]
pub enum Task {
    Term(Origin, Stance),
    /// Replaces the values from this index on with that of the node.
    Close(Closing, Origin, usize),
    /// The values of a `let`, from this index on, are whole, and its body is next.
    LetBody(Origin, Stance, usize),
    /// A case of the term at this index among the values.
    Case(Origin, usize),
    /// Takes variables out of scope until so many are left.
    Leave(usize),
}

/// How a node's value is made from those of its children.
#[derive(Clone, Copy, Debug)]
pub enum Closing {
    Operator(Op),
    Call(Callee, TypeList),
    Let,
    Match,
    /// By the language's own rule.
    Own(Stance),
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
        self.state.tasks.push(Task::Term(root, stance));
        let mut taken = Vec::new();
        while let Some(task) = self.state.tasks.pop() {
            match task {
                Task::Term(origin, stance) => self.open(origin, stance)?,
                Task::Close(closing, origin, base) => {
                    taken.clear();
                    taken.extend(self.state.values.drain(base..));
                    let value = self.close(closing, origin, &taken)?;
                    self.state.values.push(value);
                }
                Task::LetBody(origin, stance, base) => self.let_body(origin, stance, base)?,
                Task::Case(origin, matched) => self.open_case(origin, matched)?,
                Task::Leave(depth) => self.leave(depth),
            }
        }
        self.state.release();
        self.state.values.pop().ok_or_else(|| self.tree.malformed(root, "a term"))
    }

    fn close(&mut self, closing: Closing, origin: Origin, values: &[DraftId]) -> Result<DraftId> {
        match closing {
            Closing::Operator(op) => self.operator(op, values, origin),
            Closing::Call(callee, instance) => self.call(callee, instance, values, origin),
            Closing::Let => {
                let last = values.len() - 1;
                Ok(self.state.drafts.bind(Head::Let, &values[..last], values[last], origin))
            }
            Closing::Match => self.close_match(origin, values[0], &values[1..]),
            Closing::Own(stance) => R::close(self, origin, stance, values),
        }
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

    fn open(&mut self, origin: Origin, stance: Stance) -> Result<()> {
        let (tree, base) = (self.tree, self.state.values.len());
        let arity = tree.arity(origin);
        match (tree.kind(origin), tree.op(origin)) {
            (_, Some(op)) if op.is_shared() => {
                let task = |(index, child)| match (op, index) {
                    (Op::And | Op::Or, _) | (Op::Implies, 1) => Task::Term(child, stance),
                    (Op::Not | Op::Implies, _) => Task::Term(child, stance.negated()),
                    _ => Task::Term(child, Stance::NEITHER),
                };
                self.schedule(
                    tree.children(origin).enumerate().map(task),
                    Task::Close(Closing::Operator(op), origin, base),
                );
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
                self.schedule([matched].into_iter().chain(cases), Task::Close(Closing::Match, origin, base));
            }
            _ => return R::open(self, origin, stance),
        }
        Ok(())
    }

    /// The children of nodes that must be bindings.
    pub fn bound_values(&self, bindings: impl Iterator<Item = Origin>) -> Result<Vec<Origin>> {
        let value = |binding| match self.tree.kind(binding) {
            NodeKind::Binding => Ok(self.tree.child(binding, 0)),
            _ => Err(self.tree.malformed(binding, "a binding")),
        };
        bindings.map(value).collect()
    }

    fn let_body(&mut self, origin: Origin, stance: Stance, base: usize) -> Result<()> {
        let (tree, depth) = (self.tree, self.state.scope.depth());
        for (index, name) in (base..).zip(tree.leading(origin)) {
            let binding = self.state.drafts.bound_value(tree.text(name), self.state.values[index], name);
            self.state.values[index] = binding;
            self.enter(binding, depth)?;
        }
        let body = Task::Term(tree.last_child(origin), stance);
        self.schedule([body, Task::Leave(depth)], Task::Close(Closing::Let, origin, base));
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
        match scope.name(variable, Key::new(name)) {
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

    /// Likewise for the names in a group, whose last child is their type. Their bindings go to `bindings`.
    pub fn variable_group(&mut self, group: Origin, bindings: &mut Vec<DraftId>) -> Result<()> {
        let ty = self.type_expression(self.tree.last_child(group))?;
        self.tree
            .leading(group)
            .try_for_each(|name| self.variable(name, ty).map(|binding| bindings.push(binding)))
    }

    pub fn leave(&mut self, depth: usize) {
        while self.state.scope.depth() > depth {
            self.state.scope.leave();
        }
    }
}
