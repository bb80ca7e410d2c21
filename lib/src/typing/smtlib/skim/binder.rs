//! Skimming `let`, and quantifiers over Booleans and numbers.

use super::{Context, Frame, Observer, Skimmed, Skimmer, Task, key};
use crate::diagnostic::Code;
use crate::ir::{Signature, Sort, TermId};
use crate::source::Origin;
use crate::syntax::{Form, Node, NodeKind};
use crate::typing::scope::VariableId;
use crate::typing::smtlib::Dialect;

impl<S: Copy> Skimmer<S> {
    /// Numbers a variable of the innermost construct, which must be a `let`.
    pub(super) fn introduce(&mut self, binding: &Node) -> Option<Task> {
        let Some(Frame { task: Task::Values(_), .. }) = self.frames.last() else { return None };
        self.waiting.push((self.scope.introduce(Origin::STATEMENT), *binding));
        Some(Task::Value)
    }

    /// Goes on to the body of a `let` that has its values, and gives the new `end`.
    #[inline(never)]
    pub(super) fn enter_let(
        &mut self,
        earlier: u32,
        base: u32,
        outer_end: usize,
        context: &Context,
        signature: &Signature,
    ) -> Option<usize> {
        let (earlier, values, group) =
            (earlier as usize, base as usize..self.values.len(), self.scope.depth());
        if self.waiting.len() - earlier != values.len() {
            return None;
        }
        for (index, value) in (earlier..).zip(values) {
            self.enter(self.waiting[index], value, group, context, signature)?;
        }
        self.waiting.truncate(earlier);
        self.frames.push(Frame { task: Task::Body(Form::Let), base, outer_end });
        Some(self.values.len() + 1)
    }

    /// Brings a quantifier's variables into scope, given each one's binding and sort.
    pub(super) fn quantify(
        &mut self,
        variables: &[Node],
        context: &Context,
        signature: &Signature,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<()> {
        let group = self.scope.depth();
        for &[binding, sort] in variables.as_chunks().0 {
            let name = context.parsed.text(sort);
            if (binding.kind, sort.kind, sort.arity) != (NodeKind::Binding, NodeKind::Symbol, 0)
                || signature.lookup_sort(name).is_some()
            {
                return None;
            }
            // The sort Int changes how a lenient script of reals reads its numerals.
            let sort = Sort::frequent(name)
                .filter(|&sort| sort != Sort::INT || context.rules.numeral_sort == sort)?;
            let id = self.scope.introduce(Origin::STATEMENT);
            self.enter((id, binding), self.values.len(), group, context, signature)?;
            self.values.push(Skimmed::new(sort, observer.quantified(sort, signature)));
        }
        Some(())
    }

    /// Brings a variable into scope, unless some rule speaks of its name. Those from the depth `group` on are bound
    /// together with it.
    #[inline(always)]
    fn enter(
        &mut self,
        (id, binding): (VariableId, Node),
        value: usize,
        group: usize,
        context: &Context,
        signature: &Signature,
    ) -> Option<()> {
        self.scope.enter(id, TermId(value as u32));
        let key = key(context.parsed, &binding);
        let meaning = signature.lookup(key);
        if context.rules.dialect == Dialect::Explicit {
            return meaning.builtin.is_none().then_some(());
        }
        let hidden = self.scope.name(id, key);
        let shadows = hidden.is_some() || meaning.symbol.is_some();
        let is_plain = meaning.builtin.is_none()
            && !matches!(key.name, [b'.' | b'@', ..])
            && hidden.is_none_or(|other| other.depth < group)
            && !(shadows && context.findings.wants(Code::Shadowing));
        is_plain.then_some(())
    }

    /// Takes a binder's variables out of scope, and gives its term.
    #[inline(never)]
    pub(super) fn leave<O: Observer<Summary = S>>(
        &mut self,
        form: Form,
        base: u32,
        context: &Context,
        _: &O,
    ) -> Option<Skimmed<S>> {
        let may_be_unused =
            context.rules.dialect == Dialect::Explicit || !context.findings.wants(Code::UnusedVariable);
        let body = *self.values.last()?;
        for _ in base as usize + 1..self.values.len() {
            self.scope.leave().filter(|variable| variable.is_used || may_be_unused)?;
        }
        match form {
            Form::Let => Some(Skimmed::new(body.sort, body.summary)),
            _ => (body.sort == Sort::BOOL).then_some(Skimmed::new(Sort::BOOL, O::OPAQUE)),
        }
    }
}
