//! The functions that solvers add to the standard. Those of z3's arrays are here, and `theory` has the others.
//!
//! An array with several indices is an array of arrays, as a function of several arguments is curried.

use std::rc::Rc;

use super::nesting::Nest;
use super::{Machine, Step};
use crate::eval::code::{Code, Node, Op};
use crate::eval::domain::Budget;
use crate::eval::map::{Base, Closure, Map};
use crate::eval::theory::{self, Declared, Host, Outcome};
use crate::eval::value::{Constructor, Function, UnknownReason, Value};
use crate::ir::{Builtin, Extension, Sort};

impl Host for Machine<'_> {
    fn budget(&mut self) -> &mut Budget {
        &mut self.budget
    }

    fn compare(&mut self, left: &Value, right: &Value) -> Value {
        if self.budget.charge(1).is_ok() { self.equal(left, right) } else { UnknownReason::Limit.into() }
    }

    fn apply_to(&mut self, function: &Value, arguments: &[Value]) -> Value {
        let apply = |this: &mut Self| {
            arguments.iter().fold(function.clone(), |function, argument| {
                this.memory.stacks.values.extend([argument.clone(), function]);
                let step = this.apply(1);
                this.finish(step)
            })
        };
        self.nested(Nest::Arrays, apply).unwrap_or_else(|| UnknownReason::Nesting.into())
    }

    fn support(&mut self, map: &Map) -> Option<Vec<Value>> {
        self.nested(Nest::Arrays, |this| this.true_at_most_at(map)).flatten()
    }
}

impl Machine<'_> {
    /// Applies `function`, which is spelt `identifier`, to the values from `base` on.
    pub(super) fn declared(
        &mut self,
        code: &Code,
        node: &Node,
        function: Declared,
        identifier: &[u8],
        base: usize,
    ) -> Step {
        // Applying it may evaluate, on the same stack.
        let arguments = self.memory.stacks.values.split_off(base);
        if function.extension == Extension::Arrays {
            let array = if function.name() == b"subset" { code.node(code.argument(node, 0)) } else { node };
            return self.of_arrays(function.name(), array.sort, arguments);
        }
        if let Outcome::Value(value) =
            theory::apply_declared(function, identifier, &arguments, node.sort, self)
        {
            return self.give(value);
        }
        self.memory.stacks.values.extend(arguments);
        self.extend(code, Function::Declared(function), &code.argument_sorts(node), node.sort, base)
    }

    fn of_arrays(&mut self, name: &[u8], array: Sort, arguments: Vec<Value>) -> Step {
        let indices = self.script.signature.sorts.array_parts(array).map_or(Vec::new(), |it| it.0.to_vec());
        if self.budget.charge(8 * (arguments.len() * (indices.len() + 1)) as u64).is_err() {
            return self.give(UnknownReason::Limit.into());
        }
        let constant = |element: Value| {
            indices
                .iter()
                .rfold(element, |element, &index| Value::Map(Map::new(index, Base::Constant(element))))
        };
        let pointwise = |op: Op, arrays: &[Value]| {
            let (code, lambda) = Code::pointwise(op, &indices, arrays);
            let closure = Closure { code: Rc::new(code), lambda, given: 0, slots: Vec::new() };
            Value::Map(Map::new(indices[0], Base::Closure(closure)))
        };
        let value = match (name, &arguments[..]) {
            (b"as-array", [function]) => function.clone(),
            (b"const", [element]) => constant(element.clone()),
            (b"select", [_, given @ ..]) => {
                let count = given.len() as u32;
                self.memory.stacks.values.extend(arguments.into_iter().rev());
                return self.apply(count);
            }
            (b"store", [array, given @ .., element]) => {
                let mut rows = vec![array.clone()];
                for (depth, index) in given[..given.len() - 1].iter().enumerate() {
                    rows.push(self.apply_to(&rows[depth], std::slice::from_ref(index)));
                }
                let levels = rows.into_iter().zip(given).zip(indices).rev();
                levels.fold(element.clone(), |row, ((array, index), sort)| {
                    self.store(array, sort, index.clone(), row)
                })
            }
            (b"map", _) => pointwise(Op::Builtin(Builtin::Apply, [0; 2]), &arguments),
            (b"union", _) => pointwise(Op::Connective(Builtin::Or), &arguments),
            (b"intersection", _) => pointwise(Op::Connective(Builtin::And), &arguments),
            (b"complement", _) => pointwise(Op::Builtin(Builtin::Not, [0; 2]), &arguments),
            (b"setminus", [whole, part]) => {
                let outside = pointwise(Op::Builtin(Builtin::Not, [0; 2]), std::slice::from_ref(part));
                pointwise(Op::Connective(Builtin::And), &[whole.clone(), outside])
            }
            (b"subset", _) => self.equal(
                &pointwise(Op::Connective(Builtin::Implies), &arguments),
                &constant(Value::Bool(true)),
            ),
            _ => UnknownReason::Unevaluated(name.into()).into(),
        };
        self.give(value)
    }

    /// `array`, whose indices have the sort `sort`, with `element` at `index`.
    pub(super) fn store(&mut self, array: Value, sort: Sort, index: Value, element: Value) -> Value {
        let _ = self.budget.charge(8);
        match self.as_array(array, sort) {
            Value::Map(map) => Value::Map(map.store(index, element)),
            Value::Unknown(array) => Value::Map(Map::new(sort, Base::Unknown(array)).store(index, element)),
            other => other.consequence(),
        }
    }

    /// The array that z3 takes a set of elements of `sort` for. Any other value stays.
    #[inline]
    pub(super) fn as_array(&mut self, value: Value, sort: Sort) -> Value {
        match value {
            Value::Data(set) if set.constructor == Constructor::Set => {
                if self.budget.charge(4 * set.fields.len() as u64).is_err() {
                    return UnknownReason::Limit.into();
                }
                let add =
                    |map: Rc<Map>, [element, _]: &[Value; 2]| map.store(element.clone(), Value::Bool(true));
                Value::Map(set.members().iter().fold(Map::new(sort, Base::Constant(Value::Bool(false))), add))
            }
            other => other,
        }
    }
}
