//! Following a formula's truth value down to the atoms that give it that value.

use std::rc::Rc;

use foldhash::HashSet;

use super::code::{Code, Definition, Node, NodeId, Op, Target};
use super::machine::{Machine, Trace};
use super::show::{show_application, show_function, show_name, show_symbol};
use super::value::{Function, Value};
use super::verdict::{Atom, Finding};
use crate::diagnostic::Escaped;
use crate::ir::{Builtin, Sort, SymbolId, SymbolKind};

/// A false disjunction has all its atoms to blame, and these are enough to see why.
const MAX_ATOMS: usize = 5;
const MAX_VALUES: usize = 12;

/// One evaluation of some code, and the nodes of it that are still to follow.
struct Visit {
    code: Rc<Code>,
    trace: Trace,
    pending: Vec<NodeId>,
    seen: HashSet<NodeId>,
}

impl Visit {
    fn value(&self, id: NodeId) -> Option<&Value> {
        self.trace.values.get(&id).map(|(_, value)| value)
    }

    fn truth(&self, id: NodeId) -> Option<bool> {
        if let Some(&Value::Bool(truth)) = self.value(id) { Some(truth) } else { None }
    }

    fn values(&self, node: &Node) -> Option<Vec<Value>> {
        self.code.arguments(node).iter().map(|&argument| self.value(argument).cloned()).collect()
    }

    /// The subterm whose value a node only passes on.
    fn passes_on(&self, node: &Node) -> Option<NodeId> {
        let (code, arguments) = (&self.code, self.code.arguments(node));
        match node.op {
            Op::Let => arguments.last().copied(),
            Op::Annotated => Some(arguments[0]),
            Op::Variable { binding, .. } => code.arguments(code.node(binding)).first().copied(),
            Op::Match => {
                let bodies = arguments[1..].iter().map(|&case| code.scope(code.node(case)).1);
                bodies.max_by_key(|body| self.trace.values.get(body).map(|&(time, _)| time))
            }
            _ => None,
        }
    }

    /// The operands that give a formula its truth value. An atom has none.
    fn causes(&self, node: &Node, truth: bool) -> Vec<NodeId> {
        let arguments = self.code.arguments(node);
        match node.op {
            Op::Builtin(Builtin::Not, _) => arguments.to_vec(),
            Op::Connective(builtin) if (builtin == Builtin::And) == truth => arguments.to_vec(),
            Op::Connective(builtin) => {
                let is_premise = |index| builtin == Builtin::Implies && index + 1 < arguments.len();
                let decides =
                    |&index: &usize| self.truth(arguments[index]) == Some(truth != is_premise(index));
                (0..arguments.len()).find(decides).map(|index| arguments[index]).into_iter().collect()
            }
            Op::Ite => match self.truth(arguments[0]) {
                Some(condition) => vec![arguments[if condition { 1 } else { 2 }], arguments[0]],
                None => arguments[1..].to_vec(),
            },
            // The instance that decided it is the last that was evaluated.
            Op::Forall | Op::Exists if matches!(node.op, Op::Exists) == truth => {
                vec![self.code.scope(node).1]
            }
            _ => self.passes_on(node).into_iter().collect(),
        }
    }
}

impl Machine<'_> {
    /// Adds to `finding` why the formula at `root` has the truth value that it has.
    pub fn blame(&mut self, code: &Rc<Code>, root: NodeId, finding: &mut Finding) {
        let mut visits = vec![self.visit(code, &[], &[], root)];
        let mut entered: HashSet<SymbolId> = HashSet::default();
        while let Some(visit) = visits.last_mut().filter(|_| finding.atoms.len() < MAX_ATOMS) {
            let Some(id) = visit.pending.pop() else {
                visits.pop();
                continue;
            };
            let Some(truth) = visit.truth(id).filter(|_| visit.seen.insert(id)) else { continue };
            let node = *visit.code.node(id);
            let causes = visit.causes(&node, truth);
            if !causes.is_empty() {
                visit.pending.extend(causes.into_iter().rev());
            } else if let Op::Call(Target::Symbol(symbol)) = node.op
                && let Some(Some(definition)) = self.definitions.get(symbol)
                && let Some(arguments) = visit.values(&node).filter(|_| !definition.code.is_recursive)
                && entered.insert(symbol)
            {
                let root = definition.code.node(definition.root);
                let (bindings, body) =
                    if node.count > 0 { definition.code.scope(root) } else { (&[][..], definition.root) };
                for &argument in visit.code.arguments(&node) {
                    self.list_values(visit, argument, finding);
                }
                visits.pop_if(|visit| visit.pending.is_empty());
                visits.push(self.visit(&definition.code, bindings, &arguments, body));
            } else {
                let term = self.show_atom(visit, &node);
                finding.atoms.push(Atom { place: visit.code.place(id), term, truth });
                self.list_values(visit, id, finding);
            }
        }
    }

    fn visit(&mut self, code: &Rc<Code>, bindings: &[NodeId], values: &[Value], body: NodeId) -> Visit {
        let trace = self.trace(code, bindings, values, body);
        Visit { code: code.clone(), trace, pending: vec![body], seen: HashSet::default() }
    }

    /// A node with the values of its arguments in their places.
    fn show_atom(&self, visit: &Visit, node: &Node) -> String {
        let (signature, values) = (&self.script.signature, visit.values(node).unwrap_or_default());
        let function = match node.op {
            Op::Builtin(builtin, indices) => show_function(Function::Builtin(builtin, indices), signature),
            Op::Declared(_, identifier) => Escaped(identifier.of(&visit.code.names)).to_string(),
            Op::Call(Target::Symbol(symbol)) | Op::Select { selector: symbol, .. } => {
                show_name(symbol, signature)
            }
            Op::Variable { binding, .. } if let Op::Binding { name, .. } = visit.code.node(binding).op => {
                return show_symbol(name.of(&visit.code.names));
            }
            Op::Test(constructor) if let [tested] = &values[..] => {
                let constructor = show_name(constructor, signature);
                return format!("((_ is {constructor}) {})", tested.show(signature, self.model));
            }
            Op::Exists => return "(exists ...)".to_owned(),
            _ => return "(forall ...)".to_owned(),
        };
        show_application(&function, &values, signature, self.model)
    }

    /// Adds the values of the symbols and variables under `term`, and under the defined constants among them.
    fn list_values(&mut self, visit: &Visit, term: NodeId, finding: &mut Finding) {
        let mut constants = self.list_own_values(visit, term, finding);
        while let Some(Definition { code, root }) =
            constants.pop().filter(|_| finding.values.len() < MAX_VALUES)
        {
            let visit = self.visit(&code, &[], &[], root);
            constants.extend(self.list_own_values(&visit, root, finding));
        }
    }

    /// Returns the definitions of the constants that it adds.
    fn list_own_values(&self, visit: &Visit, term: NodeId, finding: &mut Finding) -> Vec<Definition> {
        let mut constants = Vec::new();
        let (mut pending, mut seen) = (vec![term], HashSet::default());
        while let Some(id) = pending.pop().filter(|_| finding.values.len() < MAX_VALUES) {
            let Some(value) = visit.value(id).filter(|_| seen.insert(id)) else { continue };
            let node = visit.code.node(id);
            if let Some(source) = visit.passes_on(node) {
                pending.push(source);
                continue;
            }
            let is_named = match node.op {
                Op::Call(Target::Symbol(symbol)) => {
                    node.sort != Sort::REG_LAN
                        && self.script.signature.symbol(symbol).kind != SymbolKind::Label
                }
                Op::Variable { .. } => true,
                // Their variables have had many values.
                Op::Forall | Op::Exists => continue,
                _ => false,
            };
            if is_named {
                let entry = (self.show_atom(visit, node), value.show(&self.script.signature, self.model));
                if !finding.values.contains(&entry) {
                    finding.values.push(entry);
                    if let (Op::Call(Target::Symbol(symbol)), 0) = (node.op, node.count) {
                        constants.extend(self.definitions.get(symbol).cloned().flatten());
                    }
                }
            }
            pending.extend(visit.code.arguments(node).iter().rev());
        }
        constants
    }
}
