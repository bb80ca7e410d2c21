//! The evaluator: one loop over a stack of values and a stack of open constructs.
//!
//! It has Kleene's three values, and evaluates a branch, an operand of a connective or the value of a
//! `let` only when that is needed, which is also what lets recursive definitions end.

mod call;
mod control;
mod declared;
mod equality;
mod memory;
mod nesting;
mod operator;
mod partial;
mod quantifier;
mod slots;
mod sorts;
mod table;

use std::collections::HashMap;
use std::rc::Rc;

use foldhash::fast::FixedState;

pub use self::memory::Memory;
use self::memory::Remembered;
use self::partial::Extension;
use self::quantifier::Enumeration;
use self::slots::Slots;
use super::code::{Code, Definitions, Node, NodeId, Op, Target};
use super::domain::Budget;
use super::map::Closure;
use super::model::Model;
use super::value::Value;
use crate::ir::Script;

/// How a model is judged.
#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// Whether what the model leaves open gets default values.
    pub completes: bool,
    /// The budget of one formula. The other limits grow with it.
    pub max_steps: u64,
}

pub struct Machine<'a> {
    pub script: &'a mut Script,
    pub definitions: &'a Definitions,
    pub model: &'a mut Model,
    pub memory: &'a mut Memory,
    pub settings: Settings,
    pub budget: Budget,
}

/// The values that the nodes of one term last had, each with the time at which it got it.
#[derive(Default)]
pub struct Trace {
    /// Every evaluation makes an empty one, which a random seed would make slow.
    pub values: HashMap<NodeId, (u64, Value), FixedState>,
    time: u64,
}

/// What waits for the value on top of the stack.
#[derive(Clone, Copy)]
enum Frame {
    /// With the number of arguments that have been started.
    Arguments(NodeId, u32),
    /// Likewise. The flag says that an operand was unknown, and that it lies under the one awaited.
    Connective(NodeId, u32, bool),
    Condition(NodeId),
    Matched(NodeId),
    /// The body of the innermost [`Enumeration`].
    Instance(NodeId),
    /// The value of a `let`, for this slot.
    Slot(u32),
    /// The value of a constant.
    Constant(Target),
    /// A map, to be applied to this many values that lie under it, the first on top.
    Apply(u32),
    /// The result of the innermost [`Activation`].
    Return,
    Trace(NodeId),
}

/// The code that is being evaluated, and where its slots start.
#[derive(Clone)]
struct Context {
    code: Rc<Code>,
    base: usize,
}

/// A call in progress.
struct Activation {
    caller: Context,
    on_return: OnReturn,
}

/// What is done with a call's result when it returns.
enum OnReturn {
    Nothing,
    Remember(Box<Remembered>),
    Check(Box<Extension>),
}

/// What to do next.
enum Step {
    Enter(NodeId),
    /// The value is on top of the stack.
    Done,
    /// Enter this node of other code, whose slots are the last ones.
    Call(Rc<Code>, NodeId, OnReturn),
}

/// The stacks, which are kept only for their capacity.
#[derive(Default)]
struct Stacks {
    values: Vec<Value>,
    frames: Vec<Frame>,
    slots: Slots,
    activations: Vec<Activation>,
    enumerations: Vec<Enumeration>,
    /// The arguments of `=` or of `distinct`.
    compared: Vec<Value>,
    /// A call that no code has started returns to this.
    no_code: Rc<Code>,
}

impl Machine<'_> {
    pub fn evaluate(&mut self, code: &Rc<Code>, root: NodeId) -> Value {
        let base = self.open_slots(code);
        self.run::<false>(Context { code: code.clone(), base }, root, &mut Trace::default())
    }

    /// Evaluates `body` with `values` for `bindings`, and tells the values of its subterms.
    pub fn trace(&mut self, code: &Rc<Code>, bindings: &[NodeId], values: &[Value], body: NodeId) -> Trace {
        let (base, mut trace) = (self.open_slots(code), Trace::default());
        for (&binding, value) in bindings.iter().zip(values) {
            self.memory.stacks.slots.set(base + code.slot(binding), value.clone());
        }
        self.run::<true>(Context { code: code.clone(), base }, body, &mut trace);
        trace
    }

    #[inline]
    fn open_slots(&mut self, code: &Code) -> usize {
        self.memory.stacks.slots.open(code.slots)
    }

    /// Evaluates `root`, and gives up the slots of `context`.
    fn run<const TRACES: bool>(&mut self, context: Context, root: NodeId, trace: &mut Trace) -> Value {
        let base = context.base;
        let value = self.work::<TRACES>(context, Step::Enter(root), trace);
        self.memory.stacks.slots.close(base);
        value
    }

    /// Completes an application that no code has started, and gives its value.
    fn finish(&mut self, step: Step) -> Value {
        let context = Context { code: self.memory.stacks.no_code.clone(), base: 0 };
        self.work::<false>(context, step, &mut Trace::default())
    }

    /// Takes steps until `step` has given its value. The frames that are open already stay so.
    fn work<const TRACES: bool>(&mut self, mut context: Context, mut step: Step, trace: &mut Trace) -> Value {
        let (floor, level) = (self.memory.stacks.frames.len(), self.memory.stacks.activations.len());
        loop {
            step = match step {
                Step::Enter(id) => {
                    if TRACES && self.memory.stacks.activations.len() == level {
                        self.wait(Frame::Trace(id));
                    }
                    self.enter::<TRACES>(&context, id)
                }
                Step::Call(code, id, on_return) => {
                    let base = self.memory.stacks.slots.top() - code.slots;
                    let caller = std::mem::replace(&mut context, Context { code, base });
                    self.memory.stacks.activations.push(Activation { caller, on_return });
                    self.wait(Frame::Return);
                    self.look_up(&context, id)
                }
                Step::Done => {
                    let frames = &mut self.memory.stacks.frames;
                    let Some(frame) = (frames.len() > floor).then(|| frames.pop()).flatten() else {
                        return self.pop();
                    };
                    self.resume::<TRACES>(&mut context, frame, trace)
                }
            };
        }
    }

    #[inline(always)]
    fn wait(&mut self, frame: Frame) {
        self.memory.stacks.frames.push(frame);
    }

    #[inline(always)]
    fn give(&mut self, value: Value) -> Step {
        self.memory.stacks.values.push(value);
        Step::Done
    }

    #[inline(always)]
    fn pop(&mut self) -> Value {
        self.memory.stacks.values.pop().expect("each term leaves a value")
    }

    #[inline(always)]
    fn top(&self) -> &Value {
        self.memory.stacks.values.last().expect("each term leaves a value")
    }

    /// The value of a node, if it is there to be read.
    #[inline(always)]
    fn ready<'v>(&'v self, context: &'v Context, node: &Node) -> Option<&'v Value> {
        match node.op {
            Op::Literal(index) => Some(&context.code.literals[index as usize]),
            Op::Variable { slot, .. } => self.memory.stacks.slots.get(context.base + slot as usize),
            Op::Call(target) if node.count == 0 => self.memory.constants.get(target),
            _ => None,
        }
    }

    #[inline(always)]
    fn enter<const TRACES: bool>(&mut self, context: &Context, id: NodeId) -> Step {
        // Only calls and quantifiers can go on for ever, so they are where running out is noticed.
        let _ = self.budget.charge(1);
        let (code, node) = (&*context.code, context.code.node(id));
        if let Some(value) = self.ready(context, node) {
            return self.give(value.clone());
        }
        let frame = match node.op {
            Op::Variable { slot, binding } if code.node(binding).count > 0 => {
                self.wait(Frame::Slot(slot));
                return Step::Enter(code.argument(code.node(binding), 0));
            }
            Op::Let => {
                let (bindings, body) = code.scope(node);
                for &binding in bindings {
                    self.memory.stacks.slots.unset(context.base + code.slot(binding));
                }
                return Step::Enter(body);
            }
            Op::Annotated => return Step::Enter(code.argument(node, 0)),
            Op::Forall | Op::Exists => return self.open_quantifier(context, id),
            Op::Lambda => {
                let slots = self.memory.stacks.slots.capture(context.base);
                return self.close(Closure { code: context.code.clone(), lambda: id, given: 0, slots });
            }
            Op::Connective(_) => Frame::Connective(id, 1, false),
            Op::Ite => Frame::Condition(id),
            Op::Match => Frame::Matched(id),
            _ => return self.arguments::<TRACES>(context, id, 0),
        };
        self.wait(frame);
        Step::Enter(code.argument(node, 0))
    }

    /// Evaluates the arguments of a node from the one at `next` on, and then the node.
    #[inline(always)]
    fn arguments<const TRACES: bool>(&mut self, context: &Context, id: NodeId, next: u32) -> Step {
        let (code, node) = (&*context.code, context.code.node(id));
        for index in next..node.count {
            let argument = code.argument(node, index);
            match self.ready(context, code.node(argument)).filter(|_| !TRACES).cloned() {
                Some(value) => self.memory.stacks.values.push(value),
                None => {
                    self.wait(Frame::Arguments(id, index + 1));
                    return Step::Enter(argument);
                }
            }
        }
        let _ = self.budget.charge(u64::from(node.count / 4));
        let base = self.memory.stacks.values.len() - node.count as usize;
        match node.op {
            Op::Builtin(builtin, indices) => self.builtin(context, node, builtin, indices, base),
            _ => self.other(context, node, base),
        }
    }

    #[inline(always)]
    fn resume<const TRACES: bool>(&mut self, context: &mut Context, frame: Frame, trace: &mut Trace) -> Step {
        match frame {
            Frame::Arguments(id, next) => return self.arguments::<TRACES>(context, id, next),
            Frame::Connective(id, next, has_unknown) => {
                return self.connective(&context.code, id, next, has_unknown);
            }
            Frame::Condition(id) => return self.branch(&context.code, id),
            Frame::Matched(id) => return self.choose_case(context, id),
            Frame::Instance(id) => return self.next_instance(context, id),
            Frame::Apply(count) => return self.apply(count),
            Frame::Slot(slot) => {
                let value = self.top().clone();
                self.memory.stacks.slots.set(context.base + slot as usize, value);
            }
            Frame::Constant(target) => self.memory.keep(target, self.top().clone()),
            Frame::Return => {
                self.memory.stacks.slots.close(context.base);
                let Activation { caller, on_return } =
                    self.memory.stacks.activations.pop().expect("a call has its activation");
                *context = caller;
                match on_return {
                    OnReturn::Nothing => {}
                    OnReturn::Remember(call) => self.memory.remember(*call, self.top().clone()),
                    OnReturn::Check(extension) => self.check_extension(&extension),
                }
            }
            Frame::Trace(id) => {
                trace.time += 1;
                trace.values.insert(id, (trace.time, self.top().clone()));
            }
        }
        Step::Done
    }

    /// Replaces the values from `base` on.
    #[inline(always)]
    fn replace(&mut self, base: usize, value: Value) -> Step {
        self.memory.stacks.values.truncate(base);
        self.give(value)
    }
}
