//! Checking an assertion without building its terms, for a stage that does not read them.
//!
//! Only the arguments of the open applications are held, so a node takes little time and no memory. This is a fast
//! path: it accepts what the general rules would accept in silence, and gives up on everything else.

mod binder;
mod leaf;

use std::slice;

use super::Dialect;
use super::fast_path::exact_result;
use crate::diagnostic::Findings;
use crate::ir::{Builtin, Indices, Key, Meaning, Script, Signature, Since, Sort, SymbolId};
use crate::source::Origin;
use crate::stream::Amendments;
use crate::syntax::{Field, Form, Kind, Node, NodeKind, Statement};
use crate::typing::scope::{Scope, VariableId};

/// What the typer's state says of the next statement.
#[derive(Clone, Copy)]
pub struct SkimRules {
    pub(super) dialect: Dialect,
    pub(super) numeral_sort: Sort,
    /// Whether to keep what [`Skimmer::amendments`] gives, which takes memory for each use of a variable.
    pub(super) amends: bool,
}

/// A term that has been checked, with what the observer has made of it.
#[derive(Clone, Copy)]
pub struct Skimmed<S> {
    pub sort: Sort,
    /// Zero for a constant of the script, and one more for each variable that stands for it. Else it is `u32::MAX`.
    pub steps_to_constant: u32,
    pub summary: S,
}

impl<S> Skimmed<S> {
    #[inline(always)]
    fn new(sort: Sort, summary: S) -> Skimmed<S> {
        Skimmed { sort, steps_to_constant: u32::MAX, summary }
    }
}

/// Sums up each term, given its arguments. A variable of `let` has its value's summary, and a `let` its body's.
pub trait Observer {
    type Summary: Copy;

    /// The summary of `true`, of `false` and of a quantified formula.
    const OPAQUE: Self::Summary;

    /// Digits, with a point if they were written with one.
    fn number(&mut self, digits: &[u8], sort: Sort) -> Self::Summary;

    /// A literal that is written with `#`, or else as `(_ bvN width)`.
    fn bit_vector(&mut self, has_hash: bool) -> Self::Summary;

    /// This and the next may give up.
    fn symbol(
        &mut self,
        id: SymbolId,
        sort: Sort,
        arguments: &[Skimmed<Self::Summary>],
    ) -> Option<Self::Summary>;

    fn builtin(
        &mut self,
        builtin: Builtin,
        sort: Sort,
        arguments: &[Skimmed<Self::Summary>],
        signature: &Signature,
    ) -> Option<Self::Summary>;

    /// A variable that a quantifier binds.
    fn quantified(&mut self, sort: Sort, signature: &Signature) -> Self::Summary;
}

#[derive(Clone, Copy)]
enum Task {
    Builtin(Builtin, Indices),
    Symbol(SymbolId),
    /// The values of a `let`, after so many variables that other `let`s have waiting.
    Values(u32),
    Value,
    Body(Form),
}

/// An open construct, whose children are the values from `base` on.
#[derive(Clone, Copy)]
struct Frame {
    task: Task,
    base: u32,
    /// The number of values at which the construct around it has all its children.
    outer_end: usize,
}

/// The buffers that skimming reuses.
pub struct Skimmer<S> {
    values: Vec<Skimmed<S>>,
    frames: Vec<Frame>,
    /// A variable's binding is its index among the values.
    scope: Scope,
    /// The variables of the open `let`s, until their last value has been read.
    waiting: Vec<(VariableId, Node)>,
    uses: Vec<(Origin, u32)>,
}

impl<S> Default for Skimmer<S> {
    fn default() -> Self {
        let (values, frames, scope, waiting, uses) = Default::default();
        Skimmer { values, frames, scope, waiting, uses }
    }
}

/// What is skimmed, and under which rules.
struct Context<'a> {
    parsed: &'a Statement,
    findings: &'a Findings,
    rules: SkimRules,
}

/// No number of values ends the assertion itself.
const NO_END: usize = usize::MAX;

impl<S: Copy> Skimmer<S> {
    /// Whether `parsed` is an assertion that is surely well sorted and raises no warning.
    #[inline(always)]
    pub fn accepts(
        &mut self,
        parsed: &Statement,
        script: &mut Script,
        rules: SkimRules,
        observer: &mut impl Observer<Summary = S>,
    ) -> bool {
        if parsed.kind != Kind::Assert || parsed.field(Field::Term) != (0..parsed.nodes.len()) {
            return false;
        }
        self.values.clear();
        self.frames.clear();
        self.scope.clear();
        self.waiting.clear();
        self.uses.clear();
        let context = Context { parsed, findings: &script.findings, rules };
        self.run(&context, &mut script.signature, observer).is_some()
            && self.frames.is_empty()
            && matches!(self.values[..], [Skimmed { sort: Sort::BOOL, .. }])
    }

    /// What makes a typed record of the assertion that it has accepted under `rules`.
    #[inline(always)]
    pub fn amendments(&self, rules: SkimRules) -> Amendments<'_> {
        Amendments { variables: &self.uses, has_real_numerals: rules.numeral_sort == Sort::REAL }
    }

    /// What is rare is out of line, so that the values of this loop stay in registers.
    #[inline(never)]
    fn run(
        &mut self,
        context: &Context,
        signature: &mut Signature,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<()> {
        // The innermost construct has all its children once there are `end` values.
        let (mut nodes, mut end) = (context.parsed.nodes.iter(), NO_END);
        while let Some(node) = nodes.next() {
            if node.kind.is_symbol() {
                end = self.symbol(node, end, context, signature, observer)?;
            } else if node.arity == 0 {
                self.other_leaf(node, context, observer)?;
            } else {
                (nodes, end) = self.open_other(node, nodes, end, context, signature, observer)?;
            }
            while self.values.len() == end {
                end = self.close(context, signature, observer)?;
            }
        }
        Some(())
    }

    /// Gives the new `end`, as do the next two.
    #[inline(always)]
    fn open(&mut self, task: Task, children: u32, outer_end: usize) -> usize {
        let base = self.values.len();
        self.frames.push(Frame { task, base: base as u32, outer_end });
        base + children as usize
    }

    #[inline(always)]
    fn symbol(
        &mut self,
        node: &Node,
        end: usize,
        context: &Context,
        signature: &Signature,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<usize> {
        let key = key(context.parsed, node);
        if let Some(id) = self.scope.find(key) {
            if context.rules.amends {
                self.uses.push((Origin(context.parsed.nodes.element_offset(node)? as u32), id.0));
            }
            return self.variable(id).filter(|()| node.arity == 0).map(|()| end);
        }
        match (signature.lookup(key), node.arity) {
            (Meaning { symbol: Some(id), builtin: None, constant: Some(sort) }, 0) => {
                let summary = observer.symbol(id, sort, &[])?;
                self.values.push(Skimmed { sort, steps_to_constant: 0, summary });
                Some(end)
            }
            (Meaning { symbol: Some(id), builtin: None, .. }, arity @ 1..) => {
                Some(self.open(Task::Symbol(id), arity, end))
            }
            (Meaning { symbol: None, builtin: Some(builtin), .. }, arity)
                if node.kind == NodeKind::Symbol =>
            {
                match arity {
                    0 => self.truth_value(builtin, observer).map(|()| end),
                    _ => (builtin.since() == Since::V26)
                        .then(|| self.open(Task::Builtin(builtin, [0; 2]), arity, end)),
                }
            }
            _ => None,
        }
    }

    /// Puts the innermost construct in the place of its children.
    #[inline(never)]
    fn close(
        &mut self,
        context: &Context,
        signature: &mut Signature,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<usize> {
        let Frame { task, base, outer_end } = self.frames.pop()?;
        let (arguments, sort_of) = (self.values.get(base as usize..)?, |argument: &Skimmed<S>| argument.sort);
        let value = match task {
            Task::Builtin(builtin, indices) => {
                let builtin = builtin.overload(arguments, sort_of, &signature.sorts);
                let sort = builtin.result_of(indices, arguments, sort_of, &mut signature.sorts).ok()?;
                Skimmed::new(sort, observer.builtin(builtin, sort, arguments, signature)?)
            }
            Task::Symbol(id) => {
                let sort = exact_result(id, arguments, sort_of, signature)?;
                Skimmed::new(sort, observer.symbol(id, sort, arguments)?)
            }
            // Its value stays where it is, and now counts as a child of the `let`.
            Task::Value => return Some(outer_end),
            Task::Values(earlier) => return self.enter_let(earlier, base, outer_end, context, signature),
            Task::Body(form) => self.leave(form, base, context, observer)?,
        };
        self.values[base as usize] = value;
        self.values.truncate(base as usize + 1);
        Some(outer_end)
    }

    /// Starts on a node that has children and is no plain symbol. Gives the nodes that are left, and the new `end`.
    #[inline(never)]
    fn open_other<'n>(
        &mut self,
        node: &Node,
        nodes: slice::Iter<'n, Node>,
        end: usize,
        context: &Context,
        signature: &Signature,
        observer: &mut impl Observer<Summary = S>,
    ) -> Option<(slice::Iter<'n, Node>, usize)> {
        let (task, children) = match (node.kind, node.arity) {
            (NodeKind::Group, arity) => (leaf::indexed(context.parsed.text(*node))?, arity),
            (NodeKind::Form(Form::Let), arity @ 2..) => (Task::Values(self.waiting.len() as u32), arity - 1),
            (NodeKind::Binding, 1) => (self.introduce(node)?, 1),
            (NodeKind::Form(form @ (Form::Forall | Form::Exists)), arity @ 2..) => {
                let (variables, rest) = nodes.as_slice().split_at_checked(2 * (arity as usize - 1))?;
                let end = self.open(Task::Body(form), arity, end);
                return self.quantify(variables, context, signature, observer).map(|()| (rest.iter(), end));
            }
            _ => return None,
        };
        Some((nodes, self.open(task, children, end)))
    }
}

#[inline(always)]
fn key<'a>(parsed: &'a Statement, node: &Node) -> Key<'a> {
    Key::at_start(parsed.text_from(*node), node.text.len as usize)
}
