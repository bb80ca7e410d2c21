//! Terms made ready to evaluate: literals converted, symbols sorted by kind, and a slot for each variable.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use super::domain::Budget;
use super::theory::{self, Declared};
use super::value::{UnknownReason, Value};
use crate::ir::{Builtin, Head, Indices, Scoped, Signature, Sort, SymbolId, SymbolKind, TermId, Terms};
use crate::source::{Origin, Position, SourceMap, Span, Text};

/// A node has the number of the term that it is made from.
pub type NodeId = TermId;

/// Numbers the definitions of a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntryId(pub u32);

/// What has a definition, in the problem or in the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Symbol(SymbolId),
    Entry(EntryId),
}

#[derive(Clone, Copy, Debug)]
pub enum Op {
    /// By its index in [`Code::literals`].
    Literal(u32),
    /// One that needs all its arguments. The index of `divisible` is a literal's.
    Builtin(Builtin, Indices),
    /// A solver's function, with its identifier among the names.
    Declared(Declared, Text),
    /// `and`, `or` or `=>`.
    Connective(Builtin),
    Ite,
    Call(Target),
    Construct(SymbolId),
    Select {
        selector: SymbolId,
        constructor: SymbolId,
    },
    Test(SymbolId),
    Variable {
        slot: u32,
        binding: NodeId,
    },
    /// A variable of `let` has its value as the argument, and any other has a name.
    Binding {
        slot: u32,
        name: Text,
    },
    Let,
    Forall,
    Exists,
    Lambda,
    Match,
    Case(Option<SymbolId>),
    /// z3's `str.power`.
    Power,
    /// It has the value of its first argument.
    Annotated,
    /// It is never evaluated.
    Attribute,
}

#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub op: Op,
    pub sort: Sort,
    pub origin: Origin,
    first: u32,
    pub count: u32,
}

/// A stretch of a file, which is the problem's own if none is named.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Location {
    /// The included file or the response.
    pub file: Option<Arc<str>>,
    /// Where it starts and ends.
    pub span: Span,
}

/// The source map of a statement in its most compact form.
#[derive(Clone, Default)]
pub struct PackedSourceMap {
    pub at: Position,
    pub file: Option<Arc<str>>,
    pub bytes: Vec<u8>,
}

#[derive(Default)]
pub struct Code {
    pub nodes: Vec<Node>,
    arguments: Vec<NodeId>,
    pub literals: Vec<Value>,
    pub names: Vec<u8>,
    pub slots: usize,
    /// The definition of the model that it is made from.
    pub entry: Option<EntryId>,
    pub is_recursive: bool,
    pub has_calls: bool,
    /// Only code that may be blamed has one.
    pub source_map: PackedSourceMap,
    /// By node. See [`Code::is_ground`].
    are_ground: OnceCell<Vec<bool>>,
}

/// A term of some code. That of a function is a `lambda`.
#[derive(Clone)]
pub struct Definition {
    pub code: Rc<Code>,
    pub root: NodeId,
}

/// The definitions of the problem's symbols.
pub type Definitions = Scoped<SymbolId, Option<Definition>>;

impl Node {
    /// The application of `op` to all its arguments but the first.
    pub fn without_first_argument(self, op: Op) -> Node {
        Node { op, first: self.first + 1, count: self.count - 1, ..self }
    }
}

impl Code {
    pub fn of_model(entry: Option<EntryId>, is_recursive: bool) -> Code {
        Code { entry, is_recursive, ..Code::default() }
    }

    /// Replaces the code with that of `terms`, keeping its buffers.
    pub fn compile(&mut self, terms: &Terms, signature: &Signature, budget: &mut Budget) {
        self.nodes.clear();
        self.arguments.clear();
        self.literals.clear();
        self.names.clear();
        (self.slots, self.has_calls, self.are_ground) = (0, false, OnceCell::new());
        self.nodes.reserve_exact(terms.nodes().len());
        for term in terms.nodes() {
            let arguments = terms.arguments(term);
            let op = match term.head {
                Head::Builtin(builtin @ (Builtin::And | Builtin::Or | Builtin::Implies), _) => {
                    Op::Connective(builtin)
                }
                Head::Builtin(Builtin::Ite, _) => Op::Ite,
                Head::Builtin(Builtin::Divisible, indices) => {
                    self.literal(theory::number(terms.divisor(indices), Sort::INT, budget));
                    Op::Builtin(Builtin::Divisible, [self.literals.len() as u32 - 1, 0])
                }
                Head::Builtin(Builtin::Declared, indices) => {
                    self.declared(terms.identifier(indices), term.sort, signature, budget)
                }
                Head::Builtin(builtin, indices) => Op::Builtin(builtin, indices),
                Head::Symbol(id, _) => match signature.symbol(id).kind {
                    SymbolKind::Constructor(_) => Op::Construct(id),
                    SymbolKind::Selector(constructor) => Op::Select { selector: id, constructor },
                    _ => {
                        self.has_calls |= !arguments.is_empty();
                        Op::Call(Target::Symbol(id))
                    }
                },
                Head::Tester(constructor) => Op::Test(constructor),
                Head::Variable(binding) => match self.node(binding).op {
                    Op::Binding { slot, .. } => Op::Variable { slot, binding },
                    _ => Op::Attribute,
                },
                Head::Number(_) | Head::BitVector(_) | Head::String(_) => {
                    theory::literal(terms, term, budget).map_or(Op::Attribute, |value| self.literal(value))
                }
                Head::Let => Op::Let,
                Head::Forall => Op::Forall,
                Head::Exists => Op::Exists,
                Head::Lambda => Op::Lambda,
                Head::Match => Op::Match,
                Head::Case(constructor) => Op::Case(constructor),
                Head::Annotated => Op::Annotated,
                Head::Binding(name, _) => {
                    let name = if arguments.is_empty() { terms.text(name) } else { &[] };
                    self.slots += 1;
                    Op::Binding { slot: self.slots as u32 - 1, name: Text::store(&mut self.names, name) }
                }
                Head::Named(_) | Head::Pattern | Head::Attribute(_) => Op::Attribute,
            };
            self.add(op, term.sort, term.origin, arguments);
        }
    }

    fn declared(&mut self, identifier: &[u8], sort: Sort, signature: &Signature, budget: &mut Budget) -> Op {
        match (Declared::find(identifier, &signature.theories), signature.sorts.field_order(sort)) {
            (Some(function), Some(order)) if function.name() == b"ffN" => {
                self.literal(theory::field_element(identifier, order, budget).unwrap_or_else(Value::from))
            }
            (Some(function), _) => Op::Declared(function, Text::store(&mut self.names, identifier)),
            (None, _) => self.literal(UnknownReason::Unevaluated(identifier.into()).into()),
        }
    }

    #[inline(always)]
    pub fn literal(&mut self, value: Value) -> Op {
        // Most code of a model is one literal.
        if self.literals.capacity() == 0 {
            self.literals.reserve_exact(1);
        }
        self.literals.push(value);
        Op::Literal(self.literals.len() as u32 - 1)
    }

    pub fn add_literal(&mut self, value: Value, sort: Sort) -> NodeId {
        let op = self.literal(value);
        self.add(op, sort, Origin::STATEMENT, &[])
    }

    #[inline(always)]
    fn add(&mut self, op: Op, sort: Sort, origin: Origin, arguments: &[NodeId]) -> NodeId {
        let (first, count) = (self.arguments.len() as u32, arguments.len() as u32);
        arguments.iter().for_each(|&argument| self.arguments.push(argument));
        self.nodes.push(Node { op, sort, origin, first, count });
        TermId(self.nodes.len() as u32 - 1)
    }

    /// The term that a definition stands for. Nothing reads the sort of the `lambda` that this may add.
    pub fn abstraction(&mut self, variables: &[NodeId], body: NodeId) -> NodeId {
        if variables.is_empty() {
            return body;
        }
        let Node { sort, origin, .. } = *self.node(body);
        self.add(Op::Lambda, sort, origin, &[variables, &[body]].concat())
    }

    /// Lets closed terms use the same slots, so that a deep recursion does not take room for all of its group.
    pub fn overlay(&mut self, roots: impl Iterator<Item = NodeId>) {
        self.slots = 0;
        for root in roots {
            let (mut slots, mut pending) = (0, vec![root]);
            while let Some(id) = pending.pop() {
                if let Op::Binding { slot, .. } = &mut self.nodes[id.0 as usize].op {
                    (*slot, slots) = (slots, slots + 1);
                }
                pending.extend(self.arguments(self.node(id)));
            }
            self.slots = self.slots.max(slots as usize);
        }
        for index in 0..self.nodes.len() {
            if let Op::Variable { binding, .. } = self.nodes[index].op {
                self.nodes[index].op = Op::Variable { slot: self.slot(binding) as u32, binding };
            }
        }
    }

    /// The code of `(divide (divide dividend divisor) others...)`.
    pub fn division(
        divide: Builtin,
        sort: Sort,
        entry: Option<EntryId>,
        operands: &[Value],
    ) -> (Code, NodeId) {
        let mut code = Code::of_model(entry, false);
        let mut root = code.add_literal(operands[0].clone(), sort);
        for divisor in &operands[1..] {
            let divisor = code.add_literal(divisor.clone(), sort);
            root = code.add(Op::Builtin(divide, [0; 2]), sort, Origin::STATEMENT, &[root, divisor]);
        }
        (code, root)
    }

    /// The `lambda` over `indices` that applies `op` to the elements of the operands there. The first operand of
    /// `Apply` is the function, and is taken as it is. Only the sorts of the variables are read.
    pub fn pointwise(op: Op, indices: &[Sort], operands: &[Value]) -> (Code, NodeId) {
        let (mut code, origin) = (Code { slots: indices.len(), ..Code::default() }, Origin::STATEMENT);
        let (mut bindings, mut variables, mut elements) = (Vec::new(), Vec::new(), Vec::new());
        for (slot, &sort) in (0..).zip(indices) {
            let binding = code.add(Op::Binding { slot, name: Text::default() }, sort, origin, &[]);
            bindings.push(binding);
            variables.push(code.add(Op::Variable { slot, binding }, sort, origin, &[]));
        }
        for operand in operands {
            let array = code.add_literal(operand.clone(), Sort::BOOL);
            elements.push(match op {
                Op::Builtin(Builtin::Apply, _) if elements.is_empty() => array,
                _ => code.add(
                    Op::Builtin(Builtin::Apply, [0; 2]),
                    Sort::BOOL,
                    origin,
                    &[&[array], &variables[..]].concat(),
                ),
            });
        }
        let body = code.add(op, Sort::BOOL, origin, &elements);
        let lambda = code.abstraction(&bindings, body);
        (code, lambda)
    }

    /// The code as it is kept for as long as a definition lasts.
    pub fn share(mut self) -> Rc<Code> {
        self.nodes.shrink_to_fit();
        self.arguments.shrink_to_fit();
        self.literals.shrink_to_fit();
        Rc::new(self)
    }

    /// Keeps what it takes to say where a node stands.
    pub fn keep_source_map(&mut self, source_map: &SourceMap) {
        self.nodes.iter_mut().for_each(|node| node.origin = Origin(source_map.place(node.origin)));
        (self.source_map.at, self.source_map.file) = (source_map.at, source_map.file.clone());
        self.source_map.bytes.clear();
        source_map.pack(&mut self.source_map.bytes);
    }

    pub fn place(&self, id: NodeId) -> Location {
        let mut source_map = SourceMap::default();
        source_map.set_packed(self.source_map.at, &self.source_map.bytes);
        Location { file: self.source_map.file.clone(), span: source_map.span(self.node(id).origin) }
    }

    #[inline(always)]
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0 as usize]
    }

    #[inline(always)]
    pub fn arguments(&self, node: &Node) -> &[NodeId] {
        &self.arguments[node.first as usize..][..node.count as usize]
    }

    #[inline(always)]
    pub fn argument(&self, node: &Node, index: u32) -> NodeId {
        self.arguments[(node.first + index) as usize]
    }

    pub fn argument_sorts(&self, node: &Node) -> Vec<Sort> {
        self.arguments(node).iter().map(|&argument| self.node(argument).sort).collect()
    }

    /// The bindings and the body of a binder or of a case.
    #[inline(always)]
    pub fn scope(&self, node: &Node) -> (&[NodeId], NodeId) {
        let (bindings, body) = self.arguments(node).split_at(node.count as usize - 1);
        (bindings, body[0])
    }

    #[inline(always)]
    pub fn slot(&self, binding: NodeId) -> usize {
        match self.node(binding).op {
            Op::Binding { slot, .. } => slot as usize,
            _ => unreachable!("typing puts only bindings before a body"),
        }
    }

    /// Whether a term is made of literals, constants, constructors and theory symbols, which `let` may name.
    pub fn is_ground(&self, id: NodeId) -> bool {
        let are_ground = self.are_ground.get_or_init(|| {
            let mut are_ground: Vec<bool> = Vec::with_capacity(self.nodes.len());
            for node in &self.nodes {
                let is_ground = |id: &NodeId| are_ground[id.0 as usize];
                are_ground.push(match node.op {
                    Op::Variable { binding, .. } => self.arguments(self.node(binding)).iter().any(is_ground),
                    Op::Call(_) => node.count == 0 && !self.is_recursive,
                    Op::Let => is_ground(&self.scope(node).1),
                    Op::Literal(_) | Op::Builtin(..) | Op::Declared(..) | Op::Construct(_) | Op::Power => {
                        self.arguments(node).iter().all(is_ground)
                    }
                    _ => false,
                });
            }
            are_ground
        });
        are_ground[id.0 as usize]
    }

    pub fn has_targets(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node.op, Op::Call(_)))
    }

    /// What the term at `root` calls.
    pub fn targets(&self, root: NodeId) -> Vec<Target> {
        let (mut targets, mut pending) = (Vec::new(), vec![root]);
        while let Some(node) = pending.pop().map(|id| self.node(id)) {
            match node.op {
                Op::Attribute => continue,
                Op::Call(target) => targets.push(target),
                _ => {}
            }
            pending.extend(self.arguments(node));
        }
        targets
    }
}
