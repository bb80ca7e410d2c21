//! Partial functions. A model is asked only about the cases that the standard leaves open.

use foldhash::HashSet;

use super::sorts::INSTANCE_DEPENDENT;
use super::{Machine, OnReturn, Step};
use crate::eval::code::{Code, EntryId, Target};
use crate::eval::show::{show_application, show_function};
use crate::eval::value::{Function, Unknown, UnknownReason, Value};
use crate::ir::{Builtin, Signature, Sort, SymbolId};

/// A call of a model's `fp.min` or `fp.max`, which must give one of its arguments.
pub(super) struct Extension {
    entry: EntryId,
    function: Function,
    arguments: Vec<Value>,
}

/// Whether two instances of a symbol can have the same rank, as they can in TPTP.
fn hides_parameter(signature: &Signature, symbol: SymbolId) -> bool {
    if !signature.symbol(symbol).is_ambiguous {
        return false;
    }
    let rank = signature.rank(symbol);
    let shown = HashSet::from_iter(signature.sorts.parameters_in(&[rank.arguments, &[rank.result]].concat()));
    !rank.parameters.iter().all(|parameter| shown.contains(parameter))
}

impl Machine<'_> {
    /// Divides the first of `operands` by the others in turn, of which the next is zero.
    pub(super) fn divide_by_zero(
        &mut self,
        code: &Code,
        division: Builtin,
        sort: Sort,
        operands: Box<[Value]>,
    ) -> Step {
        // In `(div a 0 b)`, the model's answer is divided further.
        if operands.len() > 2 {
            let (chain, root) = Code::division(division, sort, code.entry, &operands);
            return Step::Call(chain.into(), root, OnReturn::Nothing);
        }
        let base = self.memory.stacks.values.len();
        self.memory.stacks.values.extend(operands);
        self.extend(code, Function::Builtin(division, [0; 2]), &[sort; 2], sort, base)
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
        let on_return = if let Function::Builtin(Builtin::FpMin | Builtin::FpMax, _) = function {
            let arguments = self.memory.stacks.values[base..].to_vec();
            OnReturn::Check(Box::new(Extension { entry, function, arguments }))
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
            show_application(&show_function(*function, signature), arguments, signature, model),
            result.show(signature, model)
        );
        self.memory.violation.get_or_insert((*entry, message));
        self.give(UnknownReason::Other("the model gives a value that the standard rules out").into());
    }

    /// Gives the value of an application that the model says nothing of.
    /// A function that has one rank needs no `sorts` for its arguments.
    pub(super) fn omitted(&mut self, function: Function, sorts: &[Sort], result: Sort, base: usize) -> Step {
        // The default of a floating-point sort is +0, which both `fp.min` and `fp.max` may give.
        // A solver's own function may have no such value: `set.choose` gives an element.
        let value = if self.settings.completes && !matches!(function, Function::Declared(_)) {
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
