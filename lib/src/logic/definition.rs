//! Looking through `define-fun` (section 3.10): a term is in a logic if its expansion is.
//!
//! So `(scale 2 x)` may be linear and `(scale y x)` not. Expansions can be exponentially large, so each
//! definition keeps only the steps that depend on its arguments, and their outcome is remembered by shape.

use foldhash::HashMap;

use super::arithmetic::{self, INTEGER, Shape};
use super::need::Needs;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Builtin, Scoped, Signature, SymbolId};

/// The calls remembered from earlier statements: so many, and so many more for each symbol. A chain of
/// definitions that did not fit would be walked again for every use.
const KEPT_CALLS: usize = 1 << 13;
const KEPT_CALLS_PER_SYMBOL: usize = 64;
/// The most that one statement may add.
const MAX_CALLS: usize = 1 << 21;
/// A call is remembered with its arguments, so it counts once for so many of them.
const ARGUMENTS_PER_CALL: usize = 4;

#[derive(Clone, Copy, Debug)]
pub enum Operator {
    Builtin(Builtin),
    Defined(SymbolId),
}

#[derive(Clone, Debug)]
struct Step {
    operator: Operator,
    arguments: Box<[Shape]>,
}

/// `Shape::Pending(n)` is the nth of its variables followed by its steps.
#[derive(Clone, Debug, Default)]
pub struct Template {
    variables: u64,
    steps: Vec<Step>,
    /// By the shapes of the arguments. They depend on no later symbol, so they last as long as the definition.
    outcomes: HashMap<Vec<Shape>, (Shape, Needs)>,
}

impl Template {
    pub fn variable(&mut self) -> Shape {
        self.variables += 1;
        Shape::Pending(self.variables - 1)
    }

    pub fn step(&mut self, operator: Operator, arguments: &[Shape]) -> Shape {
        self.steps.push(Step { operator, arguments: arguments.into() });
        Shape::Pending(self.variables + self.steps.len() as u64 - 1)
    }
}

#[derive(Clone, Debug)]
struct Entry {
    result: Shape,
    template: Option<Box<Template>>,
}

/// What the applications of a symbol come to.
pub enum Expansion {
    /// It has no definition to look through.
    None,
    Fixed(Shape),
    /// Their shape or their needs depend on the arguments.
    Open,
}

/// A definition being applied: the shapes of its arguments and of its steps so far.
struct Call {
    symbol: SymbolId,
    shapes: Vec<Shape>,
    needs: Needs,
    renaming: Renaming,
}

/// The numbers of the real constants among a call's arguments that no step of it can meet otherwise. Only which of
/// them are equal matters, so they are numbered by their place, and calls with other constants share the outcome.
#[derive(Default)]
struct Renaming(Vec<u32>);

impl Renaming {
    /// The new numbers count down from here, beyond those of symbols and variables.
    const FIRST: u32 = INTEGER - 1;

    fn new(arguments: &mut [Shape], is_met: impl Fn(u32) -> bool) -> Renaming {
        let (mut originals, mut places) = (Vec::new(), HashMap::default());
        for argument in arguments {
            if let Some((id, count)) = argument.multiple().filter(|&(id, _)| !is_met(id)) {
                let place = *places.entry(id).or_insert_with(|| {
                    originals.push(id);
                    originals.len() as u32 - 1
                });
                *argument = Shape::of_multiple(Self::FIRST - place, count);
            }
        }
        Renaming(originals)
    }

    fn undo(&self, (shape, needs): (Shape, Needs)) -> (Shape, Needs) {
        let original =
            |(id, count)| Some(Shape::of_multiple(*self.0.get((Self::FIRST - id) as usize)?, count));
        (shape.multiple().and_then(original).unwrap_or(shape), needs)
    }
}

#[derive(Default)]
pub struct Definitions {
    entries: Scoped<SymbolId, Option<Entry>>,
    /// For each real constant in a definition, the first that has it.
    mentions: HashMap<u32, u32>,
    /// How many calls the outcomes count as, and how many of them came before the statement in hand.
    calls: usize,
    earlier_calls: usize,
}

impl Definitions {
    pub fn define(&mut self, symbol: SymbolId, result: Shape, template: Template) {
        let shapes = template.steps.iter().flat_map(|step| &step.arguments).chain([&result]);
        for (id, _) in shapes.filter_map(|shape| shape.multiple()) {
            self.mentions.entry(id).and_modify(|first| *first = symbol.0.min(*first)).or_insert(symbol.0);
        }
        let is_open = !template.steps.is_empty() || matches!(result, Shape::Pending(_));
        *self.entries.entry(symbol) = Some(Entry { result, template: is_open.then(|| Box::new(template)) });
    }

    pub fn forget(&mut self, signature: &Signature) {
        self.entries.forget(signature);
    }

    #[inline]
    pub fn end_statement(&mut self) {
        if self.calls > KEPT_CALLS && self.calls > KEPT_CALLS + KEPT_CALLS_PER_SYMBOL * self.entries.len() {
            let templates = self.entries.values_mut().flatten().flat_map(|entry| &mut entry.template);
            templates.for_each(|template| template.outcomes = HashMap::default());
            self.calls = 0;
        }
        self.earlier_calls = self.calls;
    }

    #[inline(always)]
    fn entry(&self, symbol: SymbolId) -> Option<&Entry> {
        self.entries.get(symbol)?.as_ref()
    }

    /// Unlike the signature, this tells without a cache miss in a script that defines little.
    #[inline(always)]
    pub fn expansion(&self, symbol: SymbolId) -> Expansion {
        match self.entry(symbol) {
            None => Expansion::None,
            Some(Entry { result, template: None }) => Expansion::Fixed(*result),
            Some(_) => Expansion::Open,
        }
    }

    /// Applies an operator to arguments of which none is pending.
    pub fn apply(&mut self, mut operator: Operator, arguments: &[Shape]) -> Result<(Shape, Needs)> {
        let (mut calls, mut arguments): (Vec<Call>, _) = (Vec::new(), arguments.to_vec());
        loop {
            let mut outcome = match operator {
                Operator::Builtin(builtin) => Some(arithmetic::apply(builtin, &arguments)),
                Operator::Defined(symbol) => {
                    let mut shapes = std::mem::take(&mut arguments);
                    let is_met = |id| self.mentions.get(&id).is_some_and(|&first| first <= symbol.0);
                    let renaming = Renaming::new(&mut shapes, is_met);
                    let template = self.entry(symbol).and_then(|entry| entry.template.as_ref());
                    let known = template.and_then(|template| template.outcomes.get(&shapes));
                    let known = known.map(|&outcome| renaming.undo(outcome));
                    calls.extend(known.is_none().then_some(Call {
                        symbol,
                        shapes,
                        needs: Needs::NONE,
                        renaming,
                    }));
                    known
                }
            };
            loop {
                let Some(call) = calls.last_mut() else {
                    return Ok(outcome.unwrap_or((Shape::Foreign, Needs::NONE)));
                };
                if let Some((shape, needs)) = outcome {
                    call.shapes.push(shape);
                    call.needs |= needs;
                }
                let Some(Entry { result, template: Some(template) }) =
                    self.entries.get_mut(call.symbol).and_then(Option::as_mut)
                else {
                    return Ok((Shape::Foreign, Needs::NONE));
                };
                let resolve = |shape: &Shape| {
                    if let Shape::Pending(index) = *shape { call.shapes[index as usize] } else { *shape }
                };
                let variables = template.variables as usize;
                if let Some(step) = template.steps.get(call.shapes.len() - variables) {
                    (operator, arguments) = (step.operator, step.arguments.iter().map(resolve).collect());
                    break;
                }
                let done = (resolve(result), call.needs);
                template.outcomes.insert(call.shapes[..variables].to_vec(), done);
                self.calls += variables.div_ceil(ARGUMENTS_PER_CALL);
                outcome = Some(call.renaming.undo(done));
                calls.pop();
            }
            if self.calls - self.earlier_calls > MAX_CALLS {
                let message = format!(
                    "expanding the definitions in this statement takes more than {MAX_CALLS} different calls"
                );
                return Err(Diagnostic::new(Code::LimitReached, message));
            }
        }
    }
}
