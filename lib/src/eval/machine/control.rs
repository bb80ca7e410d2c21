//! The constructs that choose which of their operands to evaluate.

use super::{Context, Frame, Machine, Step};
use crate::eval::code::{Code, NodeId, Op};
use crate::eval::value::{Constructor, Value};
use crate::ir::Builtin;

/// Whether an operand with this truth value decides an `and`, an `or` or a `=>`.
#[inline(always)]
fn decides(connective: Builtin, truth: bool, is_last: bool) -> bool {
    truth != (connective == Builtin::And || (connective == Builtin::Implies && !is_last))
}

impl Machine<'_> {
    #[inline(always)]
    pub(super) fn connective(&mut self, code: &Code, id: NodeId, next: u32, mut has_unknown: bool) -> Step {
        let node = code.node(id);
        let Op::Connective(connective) = node.op else { unreachable!("only a connective has this frame") };
        let (is_and, is_last) = (connective == Builtin::And, next == node.count);
        match self.pop() {
            Value::Bool(operand) if decides(connective, operand, is_last) => {
                if has_unknown {
                    self.pop();
                }
                return self.give(Value::Bool(!is_and));
            }
            Value::Bool(_) => {}
            _ if has_unknown => {}
            other => {
                has_unknown = true;
                self.give(other.consequence());
            }
        }
        if is_last {
            return if has_unknown { Step::Done } else { self.give(Value::Bool(is_and)) };
        }
        self.wait(Frame::Connective(id, next + 1, has_unknown));
        Step::Enter(code.argument(node, next))
    }

    #[inline(always)]
    pub(super) fn branch(&mut self, code: &Code, id: NodeId) -> Step {
        let node = code.node(id);
        match self.pop() {
            Value::Bool(condition) => Step::Enter(code.argument(node, if condition { 1 } else { 2 })),
            // Nothing would stop a recursion that took both branches.
            other if code.is_recursive => self.give(other.consequence()),
            other => {
                self.give(other);
                self.wait(Frame::Arguments(id, 2));
                Step::Enter(code.argument(node, 1))
            }
        }
    }

    pub(super) fn choose_case(&mut self, context: &Context, id: NodeId) -> Step {
        let (code, matched) = (&*context.code, self.pop());
        for &case in &code.arguments(code.node(id))[1..] {
            let (bindings, body) = code.scope(code.node(case));
            let values = match (code.node(case).op, &matched) {
                (Op::Case(None), _) => std::slice::from_ref(&matched),
                (Op::Case(Some(constructor)), Value::Data(data))
                    if data.constructor == Constructor::Symbol(constructor) =>
                {
                    &data.fields
                }
                (_, Value::Data(_)) => continue,
                _ => break,
            };
            for (&binding, value) in bindings.iter().zip(values) {
                self.memory.stacks.slots.set(context.base + code.slot(binding), value.clone());
            }
            return Step::Enter(body);
        }
        self.give(matched.consequence())
    }
}
