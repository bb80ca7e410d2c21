//! The evaluator: one loop over a stack of values and a stack of open constructs.
//!
//! It has Kleene's three values, and evaluates a branch, an operand of a connective or the value of a
//! `let` only when that is needed, which is also what lets recursive definitions end.

mod call;
mod equality;
mod memory;
mod partial;
mod quantifier;
mod sorts;
mod table;

use std::rc::Rc;

use foldhash::HashMap;

pub use self::memory::Memory;
use self::memory::Remembered;
use self::partial::Extension;
use self::quantifier::Enumeration;
use super::code::{Code, Definition, Node, NodeId, Op, Target};
use super::domain::Budget;
use super::map::{Base, Closure, Map};
use super::model::Model;
use super::theory::{self, Outcome};
use super::value::{Function, Gap, Value};
use crate::ir::{Builtin, Constructor, Indices, Script};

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
    /// The problem's definitions, by symbol.
    pub definitions: &'a [Option<Definition>],
    pub model: &'a mut Model,
    pub memory: &'a mut Memory,
    pub settings: Settings,
    pub budget: Budget,
}

/// The values that the nodes of one term last had, each with the time at which it got it.
#[derive(Default)]
pub struct Trace {
    pub values: HashMap<NodeId, (u64, Value)>,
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
struct Context {
    code: Rc<Code>,
    base: usize,
}

/// A call in progress.
struct Activation {
    caller: Context,
    sequel: Sequel,
}

/// What becomes of a call's result.
enum Sequel {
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
    Call(Rc<Code>, NodeId, Sequel),
}

/// The stacks, which are kept only for their capacity.
#[derive(Default)]
struct Stacks {
    values: Vec<Value>,
    frames: Vec<Frame>,
    slots: Vec<Option<Value>>,
    activations: Vec<Activation>,
    enumerations: Vec<Enumeration>,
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
            self.memory.stacks.slots[base + code.slot(binding)] = Some(value.clone());
        }
        self.run::<true>(Context { code: code.clone(), base }, body, &mut trace);
        trace
    }

    #[inline]
    fn open_slots(&mut self, code: &Code) -> usize {
        let slots = &mut self.memory.stacks.slots;
        let base = slots.len();
        slots.resize_with(base + code.slots, || None);
        base
    }

    /// Evaluates `root`, and gives up the slots of `context`.
    fn run<const TRACES: bool>(&mut self, mut context: Context, root: NodeId, trace: &mut Trace) -> Value {
        let (floor, level) = (self.memory.stacks.frames.len(), self.memory.stacks.activations.len());
        let mut step = Step::Enter(root);
        loop {
            step = match step {
                Step::Enter(id) => {
                    if TRACES && self.memory.stacks.activations.len() == level {
                        self.wait(Frame::Trace(id));
                    }
                    self.enter::<TRACES>(&context, id)
                }
                Step::Call(code, id, sequel) => {
                    let base = self.memory.stacks.slots.len() - code.slots;
                    let caller = std::mem::replace(&mut context, Context { code, base });
                    self.memory.stacks.activations.push(Activation { caller, sequel });
                    self.wait(Frame::Return);
                    Step::Enter(id)
                }
                Step::Done => {
                    let frames = &mut self.memory.stacks.frames;
                    let Some(frame) = (frames.len() > floor).then(|| frames.pop()).flatten() else {
                        self.memory.stacks.slots.truncate(context.base);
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
            Op::Variable { slot, .. } => self.memory.stacks.slots[context.base + slot as usize].as_ref(),
            Op::Call(target) if node.count == 0 => self.memory.constant(target),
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
                    self.memory.stacks.slots[context.base + code.slot(binding)] = None;
                }
                return Step::Enter(body);
            }
            Op::Annotated => return Step::Enter(code.argument(node, 0)),
            Op::Forall | Op::Exists => return self.open_quantifier(context, id),
            Op::Lambda => {
                let slots = self.memory.stacks.slots[context.base..][..code.slots].to_vec();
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
            Frame::Connective(id, next, has_doubt) => {
                return self.connective(&context.code, id, next, has_doubt);
            }
            Frame::Condition(id) => return self.branch(&context.code, id),
            Frame::Matched(id) => return self.choose_case(context, id),
            Frame::Instance(id) => return self.next_instance(context, id),
            Frame::Apply(count) => return self.apply(count),
            Frame::Slot(slot) => {
                self.memory.stacks.slots[context.base + slot as usize] = Some(self.top().clone())
            }
            Frame::Constant(target) => self.memory.keep(target, self.top().clone()),
            Frame::Return => {
                self.memory.stacks.slots.truncate(context.base);
                let Activation { caller, sequel } =
                    self.memory.stacks.activations.pop().expect("a call has its activation");
                *context = caller;
                match sequel {
                    Sequel::Nothing => {}
                    Sequel::Remember(call) => self.memory.remember(*call, self.top().clone()),
                    Sequel::Check(extension) => self.check_extension(&extension),
                }
            }
            Frame::Trace(id) => {
                trace.time += 1;
                trace.values.insert(id, (trace.time, self.top().clone()));
            }
        }
        Step::Done
    }

    #[inline(always)]
    fn connective(&mut self, code: &Code, id: NodeId, next: u32, mut has_doubt: bool) -> Step {
        let node = code.node(id);
        let (is_and, is_last) = (matches!(node.op, Op::Connective(Builtin::And)), next == node.count);
        let is_premise = matches!(node.op, Op::Connective(Builtin::Implies)) && !is_last;
        match self.pop() {
            Value::Bool(operand) if operand != (is_and || is_premise) => {
                if has_doubt {
                    self.pop();
                }
                return self.give(Value::Bool(!is_and));
            }
            Value::Bool(_) => {}
            _ if has_doubt => {}
            other => {
                has_doubt = true;
                self.give(other.consequence());
            }
        }
        if is_last {
            return if has_doubt { Step::Done } else { self.give(Value::Bool(is_and)) };
        }
        self.wait(Frame::Connective(id, next + 1, has_doubt));
        Step::Enter(code.argument(node, next))
    }

    #[inline(always)]
    fn branch(&mut self, code: &Code, id: NodeId) -> Step {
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

    fn choose_case(&mut self, context: &Context, id: NodeId) -> Step {
        let (code, matched) = (&*context.code, self.pop());
        for &case in &code.arguments(code.node(id))[1..] {
            let (bindings, body) = code.scope(code.node(case));
            let values = match (code.node(case).op, &matched) {
                (Op::Case(None), _) => std::slice::from_ref(&matched),
                (Op::Case(Some(constructor)), Value::Data(data)) if data.constructor == constructor => {
                    &data.fields
                }
                (_, Value::Data(_)) => continue,
                _ => break,
            };
            for (&binding, value) in bindings.iter().zip(values) {
                self.memory.stacks.slots[context.base + code.slot(binding)] = Some(value.clone());
            }
            return Step::Enter(body);
        }
        self.give(matched.consequence())
    }

    /// Replaces the values from `base` on.
    #[inline(always)]
    fn replace(&mut self, base: usize, value: Value) -> Step {
        self.memory.stacks.values.truncate(base);
        self.give(value)
    }

    /// Applies a theory symbol to the values from `base` on.
    #[inline(always)]
    fn builtin(
        &mut self,
        context: &Context,
        node: &Node,
        builtin: Builtin,
        indices: Indices,
        base: usize,
    ) -> Step {
        let arguments = &self.memory.stacks.values[base..];
        let value = match (builtin, arguments) {
            (Builtin::Not, [Value::Bool(operand)]) => Value::Bool(!operand),
            (Builtin::Equal, [left, right]) if let Some(equal) = left.equals_at_once(right) => {
                Value::Bool(equal)
            }
            _ => match theory::apply(builtin, indices, arguments, &context.code.literals, &mut self.budget) {
                Outcome::Value(value) => value,
                Outcome::Unspecified(case) => return self.unspecified(context, node, case, base),
                Outcome::Structural => return self.structural(node, builtin, base),
            },
        };
        self.replace(base, value)
    }

    /// Applies a symbol of equality, of arrays or of functions.
    fn structural(&mut self, node: &Node, builtin: Builtin, base: usize) -> Step {
        let sorts = &self.script.signature.sorts;
        let index_sort = sorts.pair(Constructor::Array, node.sort).map_or(node.sort, |(index, _)| index);
        let value = match builtin {
            Builtin::Select | Builtin::Apply => {
                self.memory.stacks.values[base..].reverse();
                return self.apply(node.count - 1);
            }
            Builtin::ConstArray => Value::Map(Map::new(index_sort, Base::Constant(self.pop()))),
            Builtin::Store => {
                let (element, index) = (self.pop(), self.pop());
                let _ = self.budget.charge(8);
                match self.pop() {
                    Value::Map(map) => Value::Map(map.store(index, element)),
                    Value::Unknown(array) => {
                        Value::Map(Map::new(index_sort, Base::Unknown(array)).store(index, element))
                    }
                    other => other.consequence(),
                }
            }
            _ => {
                let arguments = self.memory.stacks.values.split_off(base);
                if builtin == Builtin::Equal {
                    self.all_equal(&arguments)
                } else {
                    self.all_distinct(&arguments)
                }
            }
        };
        self.give(value)
    }

    /// Applies anything but a theory symbol to the values from `base` on.
    fn other(&mut self, context: &Context, node: &Node, base: usize) -> Step {
        let value = match (node.op, &self.memory.stacks.values[base..]) {
            (Op::Call(target), _) => return self.call(&context.code, node, target, base),
            (Op::Construct(constructor), _) => {
                let _ = self.budget.charge(8 + 4 * u64::from(node.count));
                Value::data(constructor, self.memory.stacks.values.drain(base..).collect())
            }
            (Op::Test(constructor), [Value::Data(data)]) => Value::Bool(data.constructor == constructor),
            (Op::Test(constructor), _) if self.is_only_constructor(constructor) => Value::Bool(true),
            (Op::Select { selector, constructor }, [Value::Data(data)]) => {
                if data.constructor != constructor {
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
            (_, []) => Gap::Other("the model is ill-sorted").into(),
        };
        self.replace(base, value)
    }
}
