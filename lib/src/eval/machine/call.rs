//! Calls of the problem's and the model's definitions, and applications of arrays and functions.

use super::memory::Remembered;
use super::{Frame, Machine, OnReturn, Step};
use crate::eval::code::{Code, Definition, Node, Op, Target};
use crate::eval::map::{Base, Closure, Map};
use crate::eval::theory;
use crate::eval::value::{Function, ILL_SORTED, UnknownReason, Value};
use crate::ir::{Sort, SortConstructor, SymbolKind};

/// The steps that pay for the memory of one call in progress.
const STEPS_PER_LEVEL: u64 = 32;
/// Likewise, of one of its variables.
const STEPS_PER_SLOT: u64 = 4;
/// A smaller body that calls nothing is evaluated again faster than its result is found.
const WORTH_REMEMBERING: usize = 32;

impl Machine<'_> {
    /// Calls `target` on the values from `base` on.
    pub(super) fn call(&mut self, code: &Code, node: &Node, target: Target, base: usize) -> Step {
        let Target::Symbol(symbol) = target else { return self.invoke(target, base, OnReturn::Nothing) };
        let signature = &self.script.signature;
        if signature.symbol(symbol).kind != SymbolKind::Declared {
            return self.invoke(target, base, OnReturn::Nothing);
        }
        if signature.symbol(symbol).parameter_count > 0 {
            return self.extend(code, Function::Symbol(symbol), &code.argument_sorts(node), node.sort, base);
        }
        let entry = self.model.find_symbol(symbol, self.script);
        if self.memory.stacks.values.len() == base {
            if let Some(value) = self.memory.constants.get(target) {
                return self.give(value.clone());
            }
            let plain = entry.and_then(|entry| self.model.constant(entry, symbol, &self.script.signature));
            self.wait(Frame::Constant(target));
            if let Some((_, value)) = plain {
                return self.give(value);
            }
        }
        match entry {
            Some(entry) => self.invoke(Target::Entry(entry), base, OnReturn::Nothing),
            None => self.omitted(Function::Symbol(symbol), &[], node.sort, base),
        }
    }

    /// Applies the definition of `target` to the values from `base` on.
    pub(super) fn invoke(&mut self, target: Target, base: usize, mut on_return: OnReturn) -> Step {
        let count = self.memory.stacks.values.len() - base;
        let definition = match target {
            Target::Symbol(id) => self.definitions.get(id).cloned().flatten(),
            Target::Entry(id) => self.model.definition(id, self.script).ok(),
        };
        // The query reports why a definition has no type.
        let Some(Definition { code, root }) = definition else {
            return self.replace(base, ILL_SORTED.into());
        };
        let lambda = code.node(root);
        if count == 0 || !matches!(lambda.op, Op::Lambda) || lambda.count as usize != count + 1 {
            if matches!(on_return, OnReturn::Check(_)) {
                let fault = "the model defines `fp.min` or `fp.max` without its two variables";
                return self.replace(base, UnknownReason::Other(fault).into());
            }
            if count > 0 {
                self.memory.stacks.values[base..].reverse();
                self.wait(Frame::Apply(count as u32));
            }
            if let Some(value) = self.memory.constants.get(target) {
                return self.give(value.clone());
            }
            if let Op::Literal(index) = lambda.op {
                return self.give(code.literals[index as usize].clone());
            }
            // Only a definition that needs itself finds this.
            self.memory.keep(target, self.memory.circular());
            self.wait(Frame::Constant(target));
            self.open_slots(&code);
            return Step::Call(code, root, OnReturn::Nothing);
        }
        let arguments = &self.memory.stacks.values[base..];
        if matches!(on_return, OnReturn::Nothing)
            && (code.has_calls || code.nodes.len() >= WORTH_REMEMBERING)
            && let Some(call) = Remembered::new(target, arguments)
        {
            if let Some(result) = self.memory.recall(&call).cloned() {
                return self.replace(base, result);
            }
            on_return = OnReturn::Remember(Box::new(call));
        }
        if !self.affords_call(count) {
            return self.replace(base, UnknownReason::Limit.into());
        }
        let (slots, (bindings, body)) = (self.open_slots(&code), code.scope(lambda));
        let stacks = &mut self.memory.stacks;
        for (&binding, value) in bindings.iter().zip(stacks.values.drain(base..)) {
            stacks.slots.set(slots + code.slot(binding), value);
        }
        Step::Call(code, body, on_return)
    }

    /// Pays for a call that starts with values for so many variables.
    fn affords_call(&mut self, variables: usize) -> bool {
        let (stacks, max_steps) = (&self.memory.stacks, self.settings.max_steps);
        stacks.activations.len() as u64 <= max_steps / STEPS_PER_LEVEL
            && stacks.slots.top() as u64 <= max_steps / STEPS_PER_SLOT
            && self.budget.charge(8 + 2 * variables as u64).is_ok()
    }

    /// Gives a closure as a value.
    pub(super) fn close(&mut self, closure: Closure) -> Step {
        if self.budget.charge(8 + 4 * closure.slots.len() as u64).is_err() {
            return self.give(UnknownReason::Limit.into());
        }
        let code = &closure.code;
        let index = code.node(code.argument(code.node(closure.lambda), closure.given as u32)).sort;
        self.give(Value::Map(Map::new(index, Base::Closure(closure))))
    }

    /// Applies the map on top of the stack to the `count` values under it.
    pub(super) fn apply(&mut self, count: u32) -> Step {
        let (map, index) = (self.pop(), self.pop());
        if count > 1 {
            self.wait(Frame::Apply(count - 1));
        }
        let Value::Map(map) = &map else {
            // A set is an array to z3.
            let element = theory::is_member(&index, &map, self);
            return self.give(element);
        };
        self.select(map, index)
    }

    fn enter_closure(&mut self, closure: &Closure, argument: Value) -> Step {
        let Closure { ref code, lambda, given, .. } = *closure;
        if !self.affords_call(closure.slots.len() + 1) {
            return self.give(UnknownReason::Limit.into());
        }
        let ((bindings, body), mut slots) = (code.scope(code.node(lambda)), closure.slots.clone());
        slots.push((code.slot(bindings[given]), argument));
        if given + 1 < bindings.len() {
            return self.close(Closure { code: code.clone(), lambda, given: given + 1, slots });
        }
        let base = self.open_slots(code);
        slots.into_iter().for_each(|(slot, value)| self.memory.stacks.slots.set(base + slot, value));
        Step::Call(code.clone(), body, OnReturn::Nothing)
    }

    /// The element of `map` at `index`, by an evaluation of its own.
    pub(super) fn element(&mut self, map: &Map, index: &Value) -> Value {
        let step = self.select(map, index.clone());
        self.finish(step)
    }

    pub(super) fn closure_at(&mut self, closure: &Closure, index: &Value) -> Value {
        let step = self.enter_closure(closure, index.clone());
        self.finish(step)
    }

    /// Gives the element of `map` at `index`, or starts on the closure that computes it.
    fn select(&mut self, mut map: &Map, index: Value) -> Step {
        let hash = index.fingerprint();
        let element = loop {
            if let Some(hash) = hash {
                if let Some(leaf) = map.table.find(hash).filter(|leaf| leaf.index.is_same(&index)) {
                    break leaf.element.clone();
                }
            } else if let Some(element) =
                map.table.leaves().find_map(|leaf| self.if_at(&leaf.index, &leaf.element, &index))
            {
                break element;
            }
            match &**map.base() {
                Base::Constant(element) => break element.clone(),
                Base::Closure(closure) => return self.enter_closure(closure, index),
                Base::Unknown(array) => break array.consequence(),
                Base::Abstract(_, sort) => break self.abstract_element(*sort),
                Base::Stored { below, index: stored, element } => match self.if_at(stored, element, &index) {
                    Some(element) => break element,
                    None => map = below,
                },
            }
        };
        self.give(element)
    }

    /// What is read at `index` from an array that has `element` at `stored`, unless the two indices differ.
    fn if_at(&mut self, stored: &Value, element: &Value, index: &Value) -> Option<Value> {
        match self.equal(stored, index) {
            Value::Bool(is_there) => is_there.then(|| element.clone()),
            other => Some(other),
        }
    }

    /// With infinitely many indices, abstract arrays still differ after any number of elements is chosen.
    fn abstract_element(&mut self, array: Sort) -> Value {
        match self.script.signature.sorts.pair(SortConstructor::Array, array) {
            Some((index, element)) if self.settings.completes && self.size(index).is_vast() => {
                self.default(element)
            }
            _ => UnknownReason::Other("the model names an array without giving the element that is read")
                .into(),
        }
    }
}
