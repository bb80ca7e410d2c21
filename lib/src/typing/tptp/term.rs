//! The loop that types terms and formulae, with its depth on the heap.

use super::Checker;
use super::binder::Binder;
use super::defined::Defined;
use super::generated::Picker;
use crate::diagnostic::Result;
use crate::ir::{Head, List, Sort, SymbolId, TermId};
use crate::source::Origin;
use crate::syntax::tptp::Operator;
use crate::syntax::{Form, NodeKind};
use crate::typing::stance::Stance;

#[derive(Clone, Copy)]
pub enum Task {
    /// With its type arguments.
    Symbol(SymbolId, List),
    /// With its type argument, if it is given one.
    Defined(Defined, Option<Sort>),
    /// A function and its arguments.
    Apply,
    /// With the number of variables that were in scope.
    Binder(Binder, usize),
    Tuple,
    /// With the number of formulae on the left.
    Sequent(usize),
    /// Its definitions, then its body.
    Let,
    /// One definition of a `$let`, with the number of variables that were in scope.
    Definition(usize),
}

#[derive(Clone, Copy)]
pub struct Frame {
    pub task: Task,
    pub origin: Origin,
    pub stance: Stance,
    /// The sort that the context asks for. It settles only what nothing else does.
    pub wanted: Option<Sort>,
    /// Its first operand and its next, among all operands.
    pub first: usize,
    pub next: usize,
    /// Its first value.
    pub base: usize,
}

impl Checker<'_> {
    pub(super) fn term(&mut self, root: Origin, stance: Stance) -> Result<TermId> {
        self.open(root, Some(Sort::BOOL), stance)?;
        while let Some(top) = self.state.frames.last_mut() {
            if let Some(&operand) = self.state.operands.get(top.next) {
                top.next += 1;
                self.open_operand(operand)?;
                continue;
            }
            let frame = *top;
            self.state.frames.pop();
            let term = self.close(frame)?;
            self.state.operands.truncate(frame.first);
            self.state.values.truncate(frame.base);
            self.state.values.push(term);
        }
        Ok(self.state.values[0])
    }

    /// A frame whose operands and values are those that will come from now on.
    #[inline(always)]
    pub(super) fn frame(&self, task: Task, origin: Origin) -> Frame {
        let (first, base) = (self.state.operands.len(), self.state.values.len());
        Frame { task, origin, stance: Stance::NEITHER, wanted: None, first, next: first, base }
    }

    /// Opens an operand of the innermost frame, which has already gone on to the next.
    #[inline(always)]
    fn open_operand(&mut self, operand: Origin) -> Result<()> {
        let frame = &self.state.frames[self.state.frames.len() - 1];
        let (index, mut stance) = (self.state.values.len() - frame.base, Stance::NEITHER);
        let wanted = match frame.task {
            Task::Symbol(symbol, instance) => Some(self.argument_sort(symbol, instance, index)?),
            Task::Defined(defined, instance) => {
                if self.is_untyped_number(defined, frame, operand) {
                    return self.untyped_number(operand).map(|term| self.state.values.push(term));
                }
                stance = defined.stance(index, frame.stance);
                self.defined_argument_sort(defined, instance, frame.base, index)?
            }
            Task::Apply => self.next_domain(*frame),
            Task::Binder(Binder::Lambda, _) | Task::Tuple => None,
            Task::Binder(..) | Task::Sequent(_) => {
                stance = frame.stance;
                Some(Sort::BOOL)
            }
            Task::Let if frame.next < self.state.operands.len() => return self.open_definition(operand),
            Task::Let => {
                let frame = *frame;
                self.enter_let(frame).map(|()| frame.wanted)?
            }
            Task::Definition(_) => frame.wanted,
        };
        self.open(operand, wanted, stance)
    }

    /// Adds the term to the values, or opens the frames that will.
    #[inline(always)]
    fn open(&mut self, origin: Origin, wanted: Option<Sort>, stance: Stance) -> Result<()> {
        if self.node(origin).arity == 0 && self.is_variable(origin) {
            return self.variable(origin).map(|term| self.state.values.push(term));
        }
        let head = self.head_of(origin);
        let frame = Frame { wanted, stance, ..self.frame(Task::Apply, origin) };
        let defined = match (self.node(head).kind, self.text(head)) {
            (NodeKind::Symbol, [b'A'..=b'Z', ..] | b"$let") => None,
            (NodeKind::Symbol, [b'$', rest @ ..]) if !rest.starts_with(b"$") => {
                Some(self.defined_word(head)?)
            }
            (NodeKind::Symbol | NodeKind::Quoted, _) => return self.open_symbol(head, frame),
            (NodeKind::Keyword, keyword) => Operator::of_keyword(keyword).and_then(Defined::of_operator),
            _ => None,
        };
        match defined {
            Some(defined) => self.open_defined(defined, head, frame),
            None if head == origin => self.open_construct(frame),
            None => {
                self.state.operands.push(head);
                self.push_applied(head, origin);
                self.state.frames.push(frame);
                Ok(())
            }
        }
    }

    /// Opens what is no application.
    fn open_construct(&mut self, frame: Frame) -> Result<()> {
        use Operator::*;
        let Frame { origin, stance, wanted, .. } = frame;
        let binder = match (self.node(origin).kind, self.operator(origin)) {
            (NodeKind::Form(Form::Forall), _) => Binder::Forall,
            (NodeKind::Form(Form::Exists), _) => Binder::Exists,
            (NodeKind::Form(Form::Lambda), _) => Binder::Lambda,
            (_, Some(Choice)) => Binder::Pick(Picker::Choice),
            (_, Some(Description)) => Binder::Pick(Picker::Description),
            (NodeKind::Numeral | NodeKind::Decimal | NodeKind::String, _) | (_, Some(Number)) => {
                return self.literal(origin, wanted).map(|term| self.state.values.push(term));
            }
            _ if self.is_word(origin, b"$let") => return self.open_let(frame),
            (_, Some(Tuple)) => {
                self.push_children(origin, 0);
                self.state.frames.push(Frame { task: Task::Tuple, ..frame });
                return Ok(());
            }
            (_, Some(Sequent)) => return self.open_sequent(origin),
            (_, Some(LongConnective | Box | Diamond | Brace | Circle)) => {
                return Err(self.unsupported(origin, "non-classical connectives"));
            }
            (_, Some(Identical)) => return Err(self.unsupported(origin, "definitions with `==`")),
            (_, Some(Hash)) => return Err(self.unsupported(origin, "terms bound by `#`")),
            (_, Some(Subtype)) => return Err(self.unsupported(origin, "subtypes")),
            (_, Some(Colon)) => {
                return Err(self.misplaced(origin, "a formula").hint("a declaration has the role `type`"));
            }
            (_, Some(Arrow | Product | Union | TypeForall | TypeExists)) => {
                return Err(self.misplaced(origin, "a term, and not a type,"));
            }
            (_, Some(Assign)) => return Err(self.misplaced(origin, "a term")),
            _ => return Err(self.malformed(origin, "a term")),
        };
        self.open_binder(binder, origin, stance)
    }

    fn open_sequent(&mut self, origin: Origin) -> Result<()> {
        let is_tuple = |side| self.operator(side) == Some(Operator::Tuple);
        let sides =
            self.sides(origin, Operator::Sequent).filter(|&(left, right)| is_tuple(left) && is_tuple(right));
        let Some((left, right)) = sides else {
            return Err(self.misplaced(origin, "a tuple on each side of `-->`"));
        };
        self.state.frames.push(self.frame(Task::Sequent(self.node(left).arity as usize), origin));
        self.push_children(left, 0);
        self.push_children(right, 0);
        Ok(())
    }

    #[inline(always)]
    fn close(&mut self, frame: Frame) -> Result<TermId> {
        match frame.task {
            Task::Symbol(symbol, instance) => self.close_symbol(symbol, instance, frame),
            Task::Defined(defined, instance) => self.close_defined(defined, instance, frame),
            Task::Apply => self.close_apply(frame),
            Task::Binder(binder, depth) => self.close_binder(binder, depth, frame),
            Task::Tuple => {
                let parts: Vec<Sort> =
                    self.state.values[frame.base..].iter().map(|&part| self.sort_of(part)).collect();
                let (sort, constructor) = self.tuple(&parts)?;
                let instance = self.statement.terms.store_sorts(&parts);
                Ok(self.add_over(Head::Symbol(constructor, instance), sort, frame.base, frame.origin))
            }
            Task::Sequent(premises) => self.close_sequent(premises, frame),
            Task::Let => Ok(self.close_let(frame)),
            Task::Definition(depth) => self.close_definition(depth, frame),
        }
    }
}
