//! The fast path for the bulk of most terms: well-sorted applications of plain symbols to constants, variables
//! and numbers.
//!
//! This loop does for them what `resolve` and `apply` do for any. It stops before anything else, an error
//! included, and leaves that to the general rules. With fast paths off, it only hands terms to their parents.

use super::State;
use super::application::Hint;
use super::identifier::Callee;
use super::literal::{plain_bits, plain_decimal, plain_numeral};
use super::term::{Frame, Task};
use crate::ir::{Head, Key, List, Meaning, Signature, Since, Sort, SymbolId, TermId, Terms};
use crate::source::{Origin, takes_fast_paths};
use crate::syntax::{NodeKind, Statement};
use crate::typing::scope::VariableId;

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// The next node is to be read.
    Open,
    /// This term has ended, and its parent has not got it.
    Deliver(TermId),
    /// The innermost frame has all its children, or is a `let` that has its values.
    Close,
}

/// Goes on from `step` as far as it can, with the node `next`. It delivers every term that has a parent.
///
/// The parts of the checker come one by one, so that the compiler knows that none overlaps another.
#[inline(never)]
pub(super) fn advance(
    step: Step,
    next: &mut usize,
    parsed: &Statement,
    signature: &mut Signature,
    terms: &mut Terms,
    state: &mut State,
) -> Step {
    // A copy stays in a register.
    let mut index = *next;
    let step = run(step, &mut index, parsed, signature, terms, state);
    *next = index;
    step
}

#[inline(always)]
fn run(
    mut step: Step,
    next: &mut usize,
    parsed: &Statement,
    signature: &mut Signature,
    terms: &mut Terms,
    state: &mut State,
) -> Step {
    loop {
        let mut term = match std::mem::replace(&mut step, Step::Open) {
            Step::Deliver(term) => term,
            Step::Close => return Step::Close,
            Step::Open if !takes_fast_paths() => return Step::Open,
            Step::Open => loop {
                let (origin, node) = (Origin(*next as u32), parsed.nodes[*next]);
                let (text, length) = (|| parsed.text_from(node), node.text.len as usize);
                let leaf = |terms: &mut Terms, head, sort| terms.add(head, sort, &[], origin);
                let task = match (node.kind, node.arity) {
                    (kind, arity) if kind.is_symbol() => {
                        let key = Key::at_start(text(), length);
                        if let Some(binding) = state.scope.take_named(key) {
                            if arity > 0 {
                                return Step::Open;
                            }
                            *next += 1;
                            break state.variable(binding, origin, terms);
                        }
                        match (signature.lookup(key), arity) {
                            (Meaning { symbol: Some(id), builtin: None, constant: Some(sort) }, 0) => {
                                *next += 1;
                                break leaf(terms, Head::Symbol(id, List::default()), sort);
                            }
                            (Meaning { symbol: None, builtin: Some(builtin), .. }, 1..)
                                if builtin.since() == Since::V26 && kind == NodeKind::Symbol =>
                            {
                                Task::Builtin(builtin)
                            }
                            (Meaning { symbol: Some(id), builtin: None, .. }, 1..) => {
                                Task::Apply(Callee::Symbol(id), Hint::None)
                            }
                            _ => return Step::Open,
                        }
                    }
                    (NodeKind::Numeral, 0) if plain_numeral(text(), length) => {
                        *next += 1;
                        let head = Head::Number(terms.store_start(text(), length));
                        break leaf(terms, head, state.numeral_sort());
                    }
                    (NodeKind::Decimal, 0)
                        if let Some(count) = plain_decimal(&text()[..length], state.dialect) =>
                    {
                        *next += 1;
                        let head = Head::Number(terms.store_start(text(), count));
                        break leaf(terms, head, Sort::REAL);
                    }
                    (NodeKind::Variable, 0)
                        if let Some(binding) = state.scope.take(VariableId(node.text.start)) =>
                    {
                        *next += 1;
                        break state.variable(binding, origin, terms);
                    }
                    (NodeKind::Group, 0) if let Some((digits, count, sort)) = plain_bits(text(), length) => {
                        *next += 1;
                        let head = Head::BitVector(terms.store_start(digits, count));
                        break leaf(terms, head, sort);
                    }
                    _ => return Step::Open,
                };
                *next += 1;
                state.frames.push(Frame { task, origin, remaining: node.arity, base: state.values.len() });
            },
        };
        // A term has ended, which may end the constructs around it.
        loop {
            let Some(frame) = state.frames.last_mut() else { return Step::Deliver(term) };
            state.values.push(term);
            frame.remaining -= 1;
            if frame.remaining > 0 {
                if frame.remaining == 1 && matches!(frame.task, Task::Let) {
                    return Step::Close;
                }
                break;
            }
            let (origin, base) = (frame.origin, frame.base);
            let arguments = &state.values[base..];
            term = match frame.task {
                _ if !takes_fast_paths() => return Step::Close,
                Task::Builtin(builtin) => {
                    let builtin = builtin.overload(arguments, |&term| terms.sort(term), &signature.sorts);
                    let Ok(sort) = builtin.result([0; 2], arguments, terms, &mut signature.sorts) else {
                        return Step::Close;
                    };
                    terms.add(Head::Builtin(builtin, [0; 2]), sort, arguments, origin)
                }
                Task::Apply(Callee::Symbol(id), Hint::None)
                    if state.unknowns.is_empty()
                        && let Some(sort) =
                            exact_result(id, arguments, |&term| terms.sort(term), signature) =>
                {
                    terms.add(Head::Symbol(id, List::default()), sort, arguments, origin)
                }
                _ => return Step::Close,
            };
            state.frames.pop();
            state.values.truncate(base);
        }
    }
}

/// The sort of a monomorphic symbol's application to arguments that have the very sorts of its rank.
#[inline(always)]
pub(super) fn exact_result<T>(
    id: SymbolId,
    arguments: &[T],
    sort_of: impl Fn(&T) -> Sort,
    signature: &Signature,
) -> Option<Sort> {
    let rank = signature.rank(id);
    let fits = rank.parameters.is_empty()
        && !signature.symbol(id).is_overloaded
        && rank.arguments.len() == arguments.len()
        && rank.arguments.iter().zip(arguments).all(|(&sort, argument)| sort_of(argument) == sort);
    fits.then(|| signature.symbol(id).result)
}
