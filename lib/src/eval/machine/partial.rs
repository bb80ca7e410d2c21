//! Partial functions. A model is asked only about the cases that the standard leaves open.

use foldhash::HashSet;

use super::sorts::INSTANCE_DEPENDENT;
use super::{Context, Machine, OnReturn, Step};
use crate::eval::code::{Code, EntryId, Node, Op, Target};
use crate::eval::show::show_application;
use crate::eval::theory::{Case, Quotient};
use crate::eval::value::{Function, Unknown, UnknownReason, Value};
use crate::ir::{Builtin, Signature, Sort, SymbolId};

/// A call of a model's `fp.min` or `fp.max`, which must give one of its arguments.
pub(super) struct Extension {
    entry: EntryId,
    function: Function,
    arguments: Vec<Value>,
}

fn is_choice(function: Function) -> bool {
    matches!(function, Function::Builtin(Builtin::FpMin | Builtin::FpMax, _))
}

/// Whether two instances of a symbol can have the same rank, as they can in TPTP.
fn hides_parameter(signature: &Signature, symbol: SymbolId) -> bool {
    let (rank, sorts) = (signature.rank(symbol), &signature.sorts);
    if !signature.symbol(symbol).is_ambiguous {
        return false;
    }
    let (mut pending, mut seen) = ([rank.arguments, &[rank.result]].concat(), HashSet::default());
    while let Some(sort) = pending.pop().map(|sort| sorts.canonical(sort)) {
        if seen.insert(sort) {
            pending.extend(sorts.arguments(sort));
        }
    }
    !rank.parameters.iter().all(|parameter| seen.contains(parameter))
}

impl Machine<'_> {
    /// Goes on with an application of a theory symbol to the values from `base` on, which meets an open case.
    pub(super) fn unspecified(&mut self, context: &Context, node: &Node, case: Case, base: usize) -> Step {
        let (code, Op::Builtin(builtin, indices)) = (&*context.code, node.op) else {
            unreachable!("only a theory symbol has open cases")
        };
        let Case::Quotient(quotient) = case else {
            let sorts = code.argument_sorts(node);
            return self.extend(code, Function::Builtin(builtin, indices), &sorts, node.sort, base);
        };
        let Quotient { builtin, operands, rest } = *quotient;
        // In `(div a 0 b)`, the model's answer is divided further.
        let divisors = self.memory.stacks.values.split_off(base + rest);
        self.memory.stacks.values.truncate(base);
        if !divisors.is_empty() {
            let (remainder, root) = Code::division(builtin, node.sort, code.entry, operands, divisors);
            return Step::Call(remainder.into(), root, OnReturn::Nothing);
        }
        self.memory.stacks.values.extend(operands);
        self.extend(code, Function::Builtin(builtin, [0; 2]), &[node.sort; 2], node.sort, base)
    }

    /// Applies what the model has for `function` at this rank to the values from `base` on.
    pub(super) fn extend(
        &mut self,
        code: &Code,
        function: Function,
        sorts: &[Sort],
        result: Sort,
        base: usize,
    ) -> Step {
        if sorts.iter().chain([&result]).any(|&sort| self.script.signature.sorts.has_parameters(sort)) {
            return self.replace(base, INSTANCE_DEPENDENT.into());
        }
        // Within its own definition, the name stands for the theory's symbol.
        let entry = self.model.instance(function, sorts, result, self.script);
        let Some(entry) = entry.filter(|&entry| Some(entry) != code.entry) else {
            return self.omitted(function, sorts, result, base);
        };
        let on_return = if is_choice(function) {
            OnReturn::Check(Box::new(Extension {
                entry,
                function,
                arguments: self.memory.stacks.values[base..].to_vec(),
            }))
        } else {
            OnReturn::Nothing
        };
        self.invoke(Target::Entry(entry), base, on_return)
    }

    pub(super) fn check_extension(&mut self, Extension { entry, function, arguments }: &Extension) {
        let result = self.pop();
        if result.is_unknown() || arguments.iter().any(|argument| argument.is_same(&result)) {
            self.give(result);
            return;
        }
        let (signature, model) = (&self.script.signature, &*self.model);
        let message = format!(
            "the model makes `{}` `{}`, but it can only be one of the two zeros",
            show_application(*function, arguments, signature, model),
            result.show(signature, model)
        );
        self.memory.violation.get_or_insert((*entry, message));
        self.give(UnknownReason::Other("the model gives a value that the standard rules out").into());
    }

    /// Gives the value of an application that the model says nothing of.
    /// A function that has one rank needs no `sorts` for its arguments.
    pub(super) fn omitted(&mut self, function: Function, sorts: &[Sort], result: Sort, base: usize) -> Step {
        // The default of a floating-point sort is +0, which both `fp.min` and `fp.max` may give.
        let value = if self.settings.completes {
            self.default(result)
        } else {
            let arguments = &self.memory.stacks.values[base..];
            let is_source = arguments.iter().all(|argument| argument.fingerprint().is_some())
                && !matches!(function, Function::Symbol(symbol) if hides_parameter(&self.script.signature, symbol));
            let arguments = if is_source { arguments.into() } else { Box::default() };
            let rank = [sorts, &[result]].concat().into();
            Value::Unknown(Unknown {
                reason: UnknownReason::Omitted { function, arguments, rank }.into(),
                is_source,
            })
        };
        self.replace(base, value)
    }
}
