//! Evaluating a typed term as it stands, which for one that is used once costs less than making code of it.
//!
//! It takes what the bulk of large problems is made of: literals, theory symbols, calls and `let`. It evaluates
//! what the machine's loop would, in the same order, and gives up on anything else.

use super::control::decides;
use super::{Machine, Memory, Stacks, Step};
use crate::eval::code::Target;
use crate::eval::theory::{self, Outcome};
use crate::eval::value::Value;
use crate::ir::{Builtin, Head, SymbolKind, Term, TermId, Terms};

/// It follows a term on the call stack, and so gives up on a deeper one.
const MAX_DEPTH: u32 = 512;

/// The values of the variables that have been needed.
#[derive(Default)]
pub(super) struct Bindings {
    /// By the binding's term: how many `values` there were once it had its own, or 0.
    counts: Vec<u32>,
    values: Vec<Value>,
}

impl Bindings {
    #[inline(always)]
    fn get(&self, binding: TermId) -> Option<&Value> {
        self.values.get(self.counts.get(binding.0 as usize)?.checked_sub(1)? as usize)
    }

    fn set(&mut self, binding: TermId, value: Value, terms: &Terms) {
        if self.counts.is_empty() {
            self.counts.resize(terms.nodes().len(), 0);
        }
        self.values.push(value);
        self.counts[binding.0 as usize] = self.values.len() as u32;
    }
}

impl Machine<'_> {
    /// The value of a closed term, unless it needs code.
    #[inline]
    pub fn evaluate_directly(&mut self, terms: &Terms, root: TermId) -> Option<Value> {
        let base = self.memory.stacks.values.len();
        let value = self.descend(terms, root, 0).map(|()| self.pop());
        let stacks = &mut self.memory.stacks;
        stacks.values.truncate(base);
        stacks.bindings.counts.clear();
        stacks.bindings.values.clear();
        value
    }

    /// Pushes the value of a term. Leaves take no call.
    #[inline(always)]
    fn operand(&mut self, terms: &Terms, id: TermId, depth: u32) -> Option<()> {
        let term = &terms[id];
        let Memory { stacks: Stacks { values, bindings, .. }, constants, .. } = &mut *self.memory;
        let ready = match term.head {
            Head::Symbol(symbol, _) if terms.arguments(term).is_empty() => {
                constants.get(Target::Symbol(symbol))
            }
            Head::Variable(binding) => bindings.get(binding),
            Head::Number(_) | Head::BitVector(_) => return self.literal(terms, term),
            _ => None,
        };
        match ready {
            // A copy of any value is a call, and goes through memory.
            Some(Value::Integer(number)) => values.push(Value::Integer(number.clone())),
            Some(value) => values.push(value.clone()),
            None => self.descend(terms, id, depth + 1)?,
        }
        Some(())
    }

    fn descend(&mut self, terms: &Terms, mut id: TermId, depth: u32) -> Option<()> {
        if depth > MAX_DEPTH {
            return None;
        }
        loop {
            let term = &terms[id];
            let arguments = terms.arguments(term);
            id = match term.head {
                Head::Let => *arguments.last()?,
                Head::Annotated => arguments[0],
                Head::Builtin(Builtin::Ite, _) => {
                    self.operand(terms, arguments[0], depth)?;
                    let Value::Bool(condition) = self.pop() else { return None };
                    arguments[if condition { 1 } else { 2 }]
                }
                Head::Builtin(connective @ (Builtin::And | Builtin::Or | Builtin::Implies), _) => {
                    return self.operands_until_decided(terms, connective, arguments, depth);
                }
                Head::Variable(binding) => return self.variable(terms, binding, depth),
                Head::Builtin(..) | Head::Symbol(..) => {
                    let base = self.memory.stacks.values.len();
                    for &argument in arguments {
                        self.operand(terms, argument, depth)?;
                    }
                    return self.apply_head(term, base);
                }
                _ => return self.literal(terms, term),
            };
        }
    }

    #[inline(always)]
    fn operands_until_decided(
        &mut self,
        terms: &Terms,
        connective: Builtin,
        operands: &[TermId],
        depth: u32,
    ) -> Option<()> {
        let (is_and, mut unproved_definition) = (connective == Builtin::And, None);
        for (index, &operand) in operands.iter().enumerate() {
            self.operand(terms, operand, depth)?;
            match self.memory.stacks.values.last_mut()? {
                Value::Bool(truth) if decides(connective, *truth, index + 1 == operands.len()) => {
                    *truth = !is_and;
                    return Some(());
                }
                Value::Bool(_) => {}
                other => drop(unproved_definition.get_or_insert_with(|| other.consequence())),
            }
            self.pop();
        }
        self.give(unproved_definition.unwrap_or(Value::Bool(is_and)));
        Some(())
    }

    #[inline(always)]
    fn variable(&mut self, terms: &Terms, binding: TermId, depth: u32) -> Option<()> {
        if let Some(value) = self.memory.stacks.bindings.get(binding) {
            self.give(value.clone());
            return Some(());
        }
        self.operand(terms, *terms.arguments(&terms[binding]).first()?, depth)?;
        self.memory.stacks.bindings.set(binding, self.top().clone(), terms);
        Some(())
    }

    #[inline(never)]
    fn literal(&mut self, terms: &Terms, term: &Term) -> Option<()> {
        let value = theory::literal(terms, term, &mut self.budget)?;
        self.give(value);
        Some(())
    }

    /// Applies a symbol to the values from `base` on. Not inlined, to keep the frames of the descent small.
    #[inline(never)]
    fn apply_head(&mut self, term: &Term, base: usize) -> Option<()> {
        let floor = self.memory.stacks.frames.len();
        let step: Step = match term.head {
            Head::Builtin(builtin, indices) if !builtin.is_spelt() => {
                match theory::apply(
                    builtin,
                    indices,
                    &self.memory.stacks.values[base..],
                    &[],
                    &mut self.budget,
                ) {
                    Outcome::Value(value) => {
                        self.replace(base, value);
                        return Some(());
                    }
                    Outcome::Structural => self.structural(builtin, term.sort, base),
                    Outcome::Unspecified(_) => return None,
                }
            }
            Head::Symbol(id, _) => {
                let symbol = self.script.signature.symbol(id);
                if symbol.parameter_count > 0
                    || matches!(symbol.kind, SymbolKind::Constructor(_) | SymbolKind::Selector(_))
                {
                    return None;
                }
                self.call_symbol(id, term.sort, base)
            }
            _ => return None,
        };
        self.finish(step, floor);
        Some(())
    }
}
