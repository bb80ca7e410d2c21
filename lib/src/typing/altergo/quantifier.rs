//! Quantifiers with their triggers and filters.

use std::ops::Range;

use super::Checker;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head};
use crate::source::Origin;
use crate::syntax::{Form, Kind, NodeKind};
use crate::typing::inference::{Closing, DraftId, Few, Op, Shape, Task, Type};
use crate::typing::quantifier;
use crate::typing::stance::Stance;

/// What the triggers and filters of one quantifier come to.
#[derive(Default)]
struct Hints {
    /// The body, and then a pattern for each trigger that can be one.
    annotated: Few<DraftId>,
    /// For each trigger that has semantic parts, their conditions.
    conditions: Vec<Vec<DraftId>>,
    has_plain_trigger: bool,
    filters: Vec<DraftId>,
}

impl Checker<'_> {
    /// Brings a group of variables into scope, and adds their bindings to the values.
    pub(super) fn typed_variables(&mut self, group: Origin) -> Result<()> {
        let tree = self.tree;
        if tree.op(group) != Some(Op::Variables) {
            return Err(tree.malformed(group, "a group of variables"));
        }
        self.variable_group(group)
    }

    /// The nodes of a quantifier's groups of variables, and those of its triggers and filters.
    fn parts(&self, quantifier: Origin) -> (Range<u32>, Range<u32>) {
        let (tree, first, body) = (self.tree, quantifier.0 + 1, self.tree.last_child(quantifier).0);
        let hint = tree.roots(first..body).find(|&child| tree.op(child) != Some(Op::Variables));
        let middle = hint.map_or(body, |hint| hint.0);
        (first..middle, middle..body)
    }

    /// Adds a task for each term in an item of a trigger or a filter.
    fn add_item_terms(&mut self, item: Origin) -> Result<()> {
        let (tree, task) = (self.tree, |term| Task::Term(term, Stance::NEITHER));
        match tree.op(item) {
            Some(Op::MapsTo) => self.state.tasks.extend(tree.children(item).map(task)),
            Some(Op::In) => {
                self.state.tasks.push(task(tree.child(item, 0)));
                for bound in tree.children(item).skip(1) {
                    self.state.tasks.push(task(self.right_side(bound)?));
                }
            }
            _ => self.state.tasks.push(task(item)),
        }
        Ok(())
    }

    pub(super) fn open_quantifier(&mut self, origin: Origin, form: Form, stance: Stance) -> Result<()> {
        let (tree, depth, (groups, hints)) = (self.tree, self.state.scope.depth(), self.parts(origin));
        let stance =
            if form == Form::Forall && stance == Stance::ASSERTED { stance } else { Stance::NEITHER };
        self.body(Closing::Binder(stance, depth as u32), origin, stance, self.state.values.len());
        for group in tree.roots(groups.clone()) {
            self.typed_variables(group)?;
        }
        let first = self.state.tasks.len();
        for hint in tree.roots(hints) {
            if tree.kind(hint) != NodeKind::Form(Form::Pattern) && tree.op(hint) != Some(Op::Filters) {
                return Err(tree.malformed(hint, "a trigger or a filter"));
            }
            tree.children(hint).try_for_each(|item| self.add_item_terms(item))?;
        }
        self.state.tasks[first..].reverse();
        if groups.is_empty() { Err(tree.malformed(origin, "a variable")) } else { Ok(()) }
    }

    pub(super) fn close_quantifier(
        &mut self,
        origin: Origin,
        form: Form,
        stance: Stance,
        values: &[DraftId],
    ) -> Result<DraftId> {
        let is_binding = |value: &&DraftId| matches!(self.state.drafts[**value].shape, Shape::Binding(..));
        let (bindings, terms) = values.split_at(values.iter().take_while(is_binding).count());
        let mut body = values[values.len() - 1];
        self.expect(body, Type::BOOL, || "the body of a quantifier".to_owned())?;
        if terms.len() > 1 {
            body = self.with_hints(origin, stance, terms)?;
        }
        Ok(self.state.drafts.bind(quantifier(form), bindings, body, origin))
    }

    /// The body with its guard and its patterns. `terms` are the values of the items' terms, and then the body.
    fn with_hints(&mut self, origin: Origin, stance: Stance, mut terms: &[DraftId]) -> Result<DraftId> {
        let (mut body, mut hints) = (terms[terms.len() - 1], Hints::default());
        hints.annotated.push(body);
        for hint in self.tree.roots(self.parts(origin).1) {
            self.read_hint(hint, &mut terms, &mut hints)?;
        }
        let (Hints { annotated, conditions, has_plain_trigger, filters }, drafts) =
            (&mut hints, &mut self.state.drafts);
        // A theory's axiom may be false outside its intervals and filters, where Alt-Ergo never uses it.
        if self.tree.parsed.kind == Kind::Theory && stance == Stance::ASSERTED {
            if !conditions.is_empty() && !*has_plain_trigger {
                let each: Vec<_> =
                    conditions.iter().map(|trigger| drafts.junction(Builtin::And, trigger, origin)).collect();
                filters.insert(0, drafts.junction(Builtin::Or, &each, origin));
            }
            if !filters.is_empty() {
                let guard = drafts.junction(Builtin::And, filters, origin);
                body = drafts.builtin(Builtin::Implies, Type::BOOL, &[guard, body], origin);
            }
        }
        if annotated.len() == 1 {
            return Ok(body);
        }
        annotated[0] = body;
        Ok(drafts.add(Shape::Plain(Head::Annotated), Type::BOOL, annotated, origin))
    }

    /// Takes the values of a trigger's or a filter's terms from the start of `terms`.
    fn read_hint(&mut self, hint: Origin, terms: &mut &[DraftId], hints: &mut Hints) -> Result<()> {
        let (tree, mut plain, mut conditions) = (self.tree, Few::new(), Vec::new());
        for item in tree.children(hint) {
            let op = tree.op(item);
            let own;
            (own, *terms) =
                terms.split_at(if matches!(op, Some(Op::MapsTo | Op::In)) { tree.arity(item) } else { 1 });
            match op {
                Some(Op::MapsTo) => conditions.push(self.operator(Op::Equal, own, item)?),
                Some(Op::In) => {
                    for (bound, &value) in tree.children(item).zip(own).skip(1) {
                        conditions.push(self.relation(bound, own[0], value)?);
                    }
                }
                _ => plain.push(own[0]),
            }
        }
        if tree.op(hint) == Some(Op::Filters) {
            plain
                .iter()
                .try_for_each(|&filter| self.expect(filter, Type::BOOL, || "this filter".to_owned()))?;
            hints.filters.extend(plain);
            return Ok(());
        }
        if conditions.is_empty() {
            hints.has_plain_trigger = true;
        } else {
            hints.conditions.push(conditions);
        }
        // SMT-LIB has no pattern with a binder in it, and solvers take none that is a variable.
        let drafts = &mut self.state.drafts;
        let fits =
            |&term: &DraftId| !drafts.has_binder(term) && !matches!(drafts[term].shape, Shape::Variable(_));
        if !plain.is_empty() && plain.iter().all(fits) {
            hints.annotated.push(drafts.add(Shape::Plain(Head::Pattern), Type::BOOL, &plain, hint));
        }
        Ok(())
    }
}
