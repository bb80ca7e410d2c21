//! Quantifiers, by going through their domains.

use std::rc::Rc;

use super::{Context, Frame, Machine, Step};
use crate::eval::code::{NodeId, Op};
use crate::eval::value::{UnknownReason, Value};

/// A quantifier in progress.
pub(super) struct Enumeration {
    /// For each variable its values, and the index of the one in hand.
    domains: Vec<(Rc<[Value]>, usize)>,
    /// Why the result is unknown, unless an instance decides it.
    unknown: Option<Value>,
}

impl Machine<'_> {
    pub(super) fn open_quantifier(&mut self, context: &Context, id: NodeId) -> Step {
        let code = &*context.code;
        let mut enumeration = Enumeration { domains: Vec::new(), unknown: None };
        for sort in code.scope(code.node(id)).0.iter().map(|&binding| code.node(binding).sort) {
            let Some(elements) = self.elements(sort).filter(|elements| !elements.is_empty()) else {
                let unknown = self.unlisted(sort);
                return self.give(unknown);
            };
            if !self.size(sort).is_exact {
                enumeration.unknown.get_or_insert_with(|| UnknownReason::Domain(sort).into());
            }
            enumeration.domains.push((elements, 0));
        }
        self.enter_instance(context, id, enumeration)
    }

    fn enter_instance(&mut self, context: &Context, id: NodeId, enumeration: Enumeration) -> Step {
        let (bindings, body) = context.code.scope(context.code.node(id));
        if self.budget.charge(bindings.len() as u64).is_err() {
            return self.give(UnknownReason::Limit.into());
        }
        for (&binding, (elements, index)) in bindings.iter().zip(&enumeration.domains) {
            self.memory.stacks.slots.set(context.base + context.code.slot(binding), elements[*index].clone());
        }
        self.memory.stacks.enumerations.push(enumeration);
        self.wait(Frame::Instance(id));
        Step::Enter(body)
    }

    pub(super) fn next_instance(&mut self, context: &Context, id: NodeId) -> Step {
        let is_universal = matches!(context.code.node(id).op, Op::Forall);
        let mut enumeration = self.memory.stacks.enumerations.pop().expect("an instance has its quantifier");
        match self.pop() {
            Value::Bool(holds) if holds != is_universal => return self.give(Value::Bool(holds)),
            Value::Bool(_) => {}
            other => drop(enumeration.unknown.get_or_insert_with(|| other.consequence())),
        }
        let advance = |(elements, index): &mut (Rc<[Value]>, usize)| {
            *index = (*index + 1) % elements.len();
            *index > 0
        };
        if enumeration.domains.iter_mut().rev().any(advance) {
            return self.enter_instance(context, id, enumeration);
        }
        self.give(enumeration.unknown.unwrap_or(Value::Bool(is_universal)))
    }
}
