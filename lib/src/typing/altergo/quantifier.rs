//! Quantifiers with their triggers and filters.

use super::Checker;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head};
use crate::source::Origin;
use crate::syntax::{Form, Kind, NodeKind};
use crate::typing::inference::{Closing, DraftId, Op, Shape, Task, Type};
use crate::typing::quantifier;
use crate::typing::stance::Stance;

/// What the triggers and filters of one quantifier come to.
#[derive(Default)]
struct Hints {
    patterns: Vec<DraftId>,
    /// For each trigger, the conditions of its semantic parts.
    conditions: Vec<Vec<DraftId>>,
    filters: Vec<DraftId>,
}

impl Checker<'_> {
    /// Brings a group of variables into scope, and adds their bindings to `bindings`.
    pub(super) fn typed_variables(&mut self, group: Origin, bindings: &mut Vec<DraftId>) -> Result<()> {
        let tree = self.tree;
        if tree.op(group) != Some(Op::Variables) {
            return Err(tree.malformed(group, "a group of variables"));
        }
        self.variable_group(group, bindings)
    }

    fn hints(&self, quantifier: Origin) -> impl Iterator<Item = Origin> {
        self.tree.leading(quantifier).skip_while(|&child| self.tree.op(child) == Some(Op::Variables))
    }

    /// The terms in an item of a trigger or a filter.
    fn item_terms(&self, item: Origin) -> Result<Vec<Origin>> {
        let tree = self.tree;
        match tree.op(item) {
            Some(Op::MapsTo) => Ok(tree.children(item).collect()),
            Some(Op::In) => {
                let bounds = tree.children(item).skip(1).map(|bound| self.right_side(bound));
                [Ok(tree.child(item, 0))].into_iter().chain(bounds).collect()
            }
            _ => Ok(vec![item]),
        }
    }

    pub(super) fn open_quantifier(&mut self, origin: Origin, form: Form, stance: Stance) -> Result<()> {
        let (tree, base, depth) = (self.tree, self.state.values.len(), self.state.scope.depth());
        let stance =
            if form == Form::Forall && stance == Stance::ASSERTED { stance } else { Stance::NEITHER };
        let (mut bindings, mut tasks) = (Vec::new(), Vec::new());
        for group in tree.leading(origin).take_while(|&child| tree.op(child) == Some(Op::Variables)) {
            self.typed_variables(group, &mut bindings)?;
        }
        for hint in self.hints(origin) {
            if tree.kind(hint) != NodeKind::Form(Form::Pattern) && tree.op(hint) != Some(Op::Filters) {
                return Err(tree.malformed(hint, "a trigger or a filter"));
            }
            for item in tree.children(hint) {
                tasks
                    .extend(self.item_terms(item)?.into_iter().map(|term| Task::Term(term, Stance::NEITHER)));
            }
        }
        if bindings.is_empty() {
            return Err(tree.malformed(origin, "a variable"));
        }
        self.state.values.extend(bindings);
        tasks.extend([Task::Term(tree.last_child(origin), stance), Task::Leave(depth)]);
        self.schedule(tasks, Task::Close(Closing::Own(stance), origin, base));
        Ok(())
    }

    pub(super) fn close_quantifier(
        &mut self,
        origin: Origin,
        form: Form,
        stance: Stance,
        values: &[DraftId],
    ) -> Result<DraftId> {
        let is_binding = |value: &&DraftId| matches!(self.state.drafts[**value].shape, Shape::Binding(_));
        let (bindings, terms) = values.split_at(values.iter().take_while(is_binding).count());
        let mut body = values[values.len() - 1];
        self.expect(body, Type::BOOL, || "the body of a quantifier".to_owned())?;
        let Hints { patterns, conditions, mut filters } = self.read_hints(origin, terms)?;
        let drafts = &mut self.state.drafts;
        // A theory's axiom may be false outside its intervals and filters, where Alt-Ergo never uses it.
        if self.tree.parsed.kind == Kind::Theory && stance == Stance::ASSERTED {
            if !conditions.is_empty() && conditions.iter().all(|trigger| !trigger.is_empty()) {
                let each: Vec<_> =
                    conditions.iter().map(|trigger| drafts.junction(Builtin::And, trigger, origin)).collect();
                filters.insert(0, drafts.junction(Builtin::Or, &each, origin));
            }
            if !filters.is_empty() {
                let guard = drafts.junction(Builtin::And, &filters, origin);
                body = drafts.builtin(Builtin::Implies, Type::BOOL, &[guard, body], origin);
            }
        }
        if !patterns.is_empty() {
            body = drafts.add(
                Shape::Plain(Head::Annotated),
                Type::BOOL,
                &[&[body], &patterns[..]].concat(),
                origin,
            );
        }
        Ok(drafts.bind(quantifier(form), bindings, body, origin))
    }

    /// `terms` starts with the values of the items' terms.
    fn read_hints(&mut self, quantifier: Origin, mut terms: &[DraftId]) -> Result<Hints> {
        let (tree, mut hints) = (self.tree, Hints::default());
        for hint in self.hints(quantifier).collect::<Vec<_>>() {
            let (mut plain, mut conditions) = (Vec::new(), Vec::new());
            for item in tree.children(hint) {
                let own;
                (own, terms) = terms.split_at(self.item_terms(item)?.len());
                match tree.op(item) {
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
                continue;
            }
            hints.conditions.push(conditions);
            // SMT-LIB has no pattern with a binder in it, and solvers take none that is a variable.
            let drafts = &mut self.state.drafts;
            let fits = |&term: &DraftId| {
                !drafts[term].has_binder && !matches!(drafts[term].shape, Shape::Variable(_))
            };
            if !plain.is_empty() && plain.iter().all(fits) {
                hints.patterns.push(drafts.add(Shape::Plain(Head::Pattern), Type::BOOL, &plain, hint));
            }
        }
        Ok(hints)
    }
}
