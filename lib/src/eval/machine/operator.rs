//! The operators that need the values of all their arguments.

use super::{Context, Machine, Step};
use crate::eval::code::{Node, Op};
use crate::eval::map::{Base, Map};
use crate::eval::theory::{self, Outcome};
use crate::eval::value::{Constructor, Function, ILL_SORTED, Value};
use crate::ir::{Builtin, Indices, Sort, SortConstructor};

impl Machine<'_> {
    /// Applies a theory symbol to the values from `base` on.
    #[inline(always)]
    pub(super) fn builtin(
        &mut self,
        context: &Context,
        node: &Node,
        builtin: Builtin,
        indices: Indices,
        base: usize,
    ) -> Step {
        let arguments = &self.memory.stacks.values[base..];
        match theory::apply(builtin, indices, arguments, &context.code.literals, &mut self.budget) {
            Outcome::Value(value) => self.replace(base, value),
            Outcome::Unspecified => {
                let sorts = context.code.argument_sorts(node);
                self.extend(&context.code, Function::Builtin(builtin, indices), &sorts, node.sort, base)
            }
            Outcome::DivisionByZero(division, operands) => {
                self.memory.stacks.values.truncate(base);
                self.divide_by_zero(&context.code, division, node.sort, operands)
            }
            Outcome::Structural => self.structural(builtin, node.sort, base),
        }
    }

    /// Applies a symbol of equality, of arrays or of functions.
    fn structural(&mut self, builtin: Builtin, sort: Sort, base: usize) -> Step {
        let sorts = &self.script.signature.sorts;
        let index_sort = sorts.pair(SortConstructor::Array, sort).map_or(sort, |(index, _)| index);
        let value = match builtin {
            Builtin::Select | Builtin::Apply => {
                let arguments = &mut self.memory.stacks.values[base..];
                arguments.reverse();
                let count = arguments.len() as u32 - 1;
                return self.apply(count);
            }
            Builtin::ConstArray => Value::Map(Map::new(index_sort, Base::Constant(self.pop()))),
            Builtin::Store => {
                let (element, index) = (self.pop(), self.pop());
                let array = self.pop();
                self.store(array, index_sort, index, element)
            }
            _ => {
                // Comparing may evaluate, on the same stack.
                let mut arguments = std::mem::take(&mut self.memory.stacks.compared);
                arguments.extend(self.memory.stacks.values.drain(base..));
                let compare = if builtin == Builtin::Equal { Self::all_equal } else { Self::all_distinct };
                let truth = compare(self, &arguments);
                arguments.clear();
                self.memory.stacks.compared = arguments;
                truth
            }
        };
        self.give(value)
    }

    /// Applies anything but a theory symbol to the values from `base` on.
    pub(super) fn other(&mut self, context: &Context, node: &Node, base: usize) -> Step {
        let value = match (node.op, &self.memory.stacks.values[base..]) {
            (Op::Call(target), _) => return self.call(&context.code, node, target, base),
            (Op::Declared(function, identifier), _) => {
                return self.declared(
                    &context.code,
                    node,
                    function,
                    identifier.of(&context.code.names),
                    base,
                );
            }
            (Op::Construct(constructor), _) => {
                let _ = self.budget.charge(8 + 4 * u64::from(node.count));
                Value::data(
                    Constructor::Symbol(constructor),
                    self.memory.stacks.values.drain(base..).collect(),
                )
            }
            (Op::Test(constructor), [Value::Data(data)]) => {
                Value::Bool(data.constructor == Constructor::Symbol(constructor))
            }
            (Op::Test(constructor), _) if self.is_only_constructor(constructor) => Value::Bool(true),
            (Op::Select { selector, constructor }, [Value::Data(data)]) => {
                if data.constructor != Constructor::Symbol(constructor) {
                    let sorts = [context.code.node(context.code.argument(node, 0)).sort];
                    return self.extend(&context.code, Function::Symbol(selector), &sorts, node.sort, base);
                }
                data.fields[(selector.0 - constructor.0 - 1) as usize].clone()
            }
            (Op::Power, [word, count]) => theory::power(word, count, &mut self.budget),
            (Op::Ite, [_, left, right]) if left.equals_at_once(right) == Some(true) => left.clone(),
            (Op::Ite, [_, Value::Unknown(left), Value::Unknown(right)]) if left.is(right) => {
                Value::Unknown(left.clone())
            }
            (_, [first, ..]) => first.consequence(),
            (_, []) => ILL_SORTED.into(),
        };
        self.replace(base, value)
    }
}
