//! The walk over a term, with a stack of open constructs so that depth costs no call stack.

use super::Checker;
use super::application::Hint;
use super::fast_path::{Step, advance};
use super::identifier::Callee;
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, Sort, SymbolId, TermId};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind};
use crate::typing::scope::VariableId;

/// What to make of a frame's children.
#[derive(Clone, Copy, Debug)]
pub(super) enum Task {
    /// `Apply`, for a theory symbol with no index and no hint.
    Builtin(Builtin),
    Apply(Callee, Hint),
    Let,
    /// A binding of `let`.
    Value,
    /// `forall`, `exists` or `lambda`.
    Binder(Form),
    /// That of `set.comprehension`, with the first node and the number of its variables.
    Predicate {
        first: u32,
        count: u32,
    },
    Match,
    Case(Option<SymbolId>),
    /// With the number of nodes before it, and the oldest binding used around it.
    Annotation {
        first_node: u32,
        outer_binding: u32,
    },
    Pattern,
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub(super) task: Task,
    pub(super) origin: Origin,
    /// The children still to come.
    pub(super) remaining: u32,
    /// Where its children start among the values.
    pub(super) base: usize,
}

impl Checker<'_> {
    #[inline(always)]
    pub(super) fn term(&mut self) -> Result<TermId> {
        match self.advance(Step::Open) {
            Step::Deliver(term) => Ok(term),
            step => self.rest_of_term(step),
        }
    }

    /// Like [`Self::term`], for an assertion that has nothing else.
    #[inline(always)]
    pub(super) fn sole_term(&mut self) -> Result<TermId> {
        match self.advance(Step::Open) {
            Step::Deliver(term) => {
                // With no binder there is no variable to number. A real numeral would get a point.
                self.statement.is_as_parsed = self.state.numeral_sort() == Sort::INT;
                Ok(term)
            }
            step => self.rest_of_term(step),
        }
    }

    #[inline(always)]
    fn advance(&mut self, step: Step) -> Step {
        let Checker { next, parsed, script, statement, state } = self;
        advance(step, next, parsed, &mut script.signature, &mut statement.terms, state)
    }

    #[inline(never)]
    fn rest_of_term(&mut self, mut step: Step) -> Result<TermId> {
        loop {
            let taken = match (step, self.state.frames.last()) {
                (Step::Deliver(term), _) => return Ok(term),
                (Step::Open, _) => {
                    let (origin, _) = self.take();
                    self.open_other(origin)?.map_or(Step::Open, Step::Deliver)
                }
                (Step::Close, Some(&frame @ Frame { task: Task::Predicate { first, count }, .. })) => {
                    self.open_element(frame, first, count).map(|()| Step::Open)?
                }
                (Step::Close, Some(&Frame { remaining: 1, base, .. })) => {
                    self.enter_let(base).map(|()| Step::Open)?
                }
                (Step::Close, frame) => {
                    let base = frame.map_or(0, |frame| frame.base);
                    let term = self.close_other()?;
                    self.state.values.truncate(base);
                    Step::Deliver(term)
                }
            };
            step = self.advance(taken);
        }
    }

    #[inline(always)]
    pub(super) fn open(&mut self, task: Task, origin: Origin, remaining: u32) {
        self.state.frames.push(Frame { task, origin, remaining, base: self.state.values.len() });
    }

    /// Adds a node whose arguments are the values from `base` on.
    #[inline(always)]
    pub(super) fn add(&mut self, head: Head, sort: Sort, origin: Origin, base: usize) -> TermId {
        self.statement.terms.add(head, sort, &self.state.values[base..], origin)
    }

    #[inline(always)]
    pub(super) fn add_leaf(&mut self, head: Head, sort: Sort, origin: Origin) -> TermId {
        self.statement.terms.add(head, sort, &[], origin)
    }

    #[inline(always)]
    pub(super) fn sort_of(&self, term: TermId) -> Sort {
        self.statement.terms.sort(term)
    }

    /// Applies `callee` to the next `arity` trees: at once if there are none.
    pub(super) fn open_application(
        &mut self,
        callee: Callee,
        hint: Hint,
        origin: Origin,
        arity: u32,
    ) -> Result<Option<TermId>> {
        if arity == 0 {
            return self.apply(callee, hint, origin, self.state.values.len()).map(Some);
        }
        self.open(Task::Apply(callee, hint), origin, arity);
        Ok(None)
    }

    /// Starts on any node. Returns its term if it has no subterm to wait for.
    fn open_other(&mut self, origin: Origin) -> Result<Option<TermId>> {
        let node = self.parsed.node(origin);
        if self.is_model()
            && let Some(opened) = self.open_solver_form(origin, node)?
        {
            return Ok(opened);
        }
        let parent = self
            .state
            .frames
            .last()
            .map(|frame| (&frame.task, frame.remaining, self.state.values.len() > frame.base));
        match (node.kind, node.arity, parent) {
            (NodeKind::Numeral | NodeKind::Decimal, 0, _) => return self.number(origin, node).map(Some),
            (NodeKind::Hexadecimal | NodeKind::Binary, 0, _) => return self.bits(origin, node).map(Some),
            (NodeKind::SolverLiteral, 0, _) => {
                return self.solver_literal(self.text(origin), origin).map(Some);
            }
            (NodeKind::Form(Form::Loose), 1, _) => self.tolerate_grammar(
                origin,
                "only z3 takes a `let` with no binding or a `!` with no attribute",
            )?,
            (NodeKind::Form(Form::Ranked), arity @ 2.., _) => return self.open_ranked(origin, arity - 2),
            (NodeKind::String, 0, _) => return self.string(origin).map(Some),
            (NodeKind::Variable, 0, _) => {
                let binding = self.state.scope.take(VariableId(node.text.start));
                let binding = binding.ok_or_else(|| self.malformed(origin, "a variable in scope"))?;
                return Ok(Some(self.variable(binding, origin)));
            }
            (NodeKind::Symbol | NodeKind::Quoted, arity, _) => {
                let callee = self.resolve(origin, node)?;
                if arity > 2
                    && self.peek().kind == NodeKind::Binding
                    && self.text(origin) == b"set.comprehension"
                {
                    return self.open_comprehension(callee, origin, arity).map(|()| None);
                }
                return self.open_application(callee, Hint::None, origin, arity);
            }
            (NodeKind::Group, arity, _) => {
                let callee = self.resolve_indexed(origin)?;
                return self.open_application(callee, Hint::None, origin, arity);
            }
            (NodeKind::Form(Form::As), arity @ 2.., _) => {
                let callee = self.take_callee(false)?.0;
                let hint = Hint::Result(self.sort()?);
                return self.open_application(callee, hint, origin, arity - 2);
            }
            (NodeKind::Form(Form::With), arity @ 1.., _) => {
                let instance: Vec<Sort> = (1..arity).map(|_| self.sort()).collect::<Result<_>>()?;
                let hint = Hint::Instance(self.statement.terms.store_sorts(&instance));
                let (callee, origin, arity) = self.take_callee(true)?;
                return self.open_application(callee, hint, origin, arity);
            }
            (NodeKind::Form(Form::ImplicitToReal), 1, _) => {
                self.open(
                    Task::Apply(Callee::Builtin(Builtin::ImplicitToReal, [0; 2]), Hint::None),
                    origin,
                    1,
                );
            }
            (NodeKind::Form(Form::Let), arity @ 2.., _) => self.open(Task::Let, origin, arity),
            (NodeKind::Binding, _, Some((Task::Let, 2.., _))) => {
                self.state.waiting.push(self.state.scope.introduce(origin));
                self.open(Task::Value, origin, 1);
            }
            (NodeKind::Form(form @ (Form::Forall | Form::Exists | Form::Lambda)), arity @ 2.., _) => {
                if form == Form::Lambda && self.is_2_6() {
                    self.tolerate_grammar(origin, "`lambda` came with SMT-LIB 2.7, and this script is 2.6")?;
                }
                self.open_binder(Task::Binder(form), origin, arity - 1)?;
            }
            (NodeKind::Form(Form::Match), arity @ 2.., _) => self.open(Task::Match, origin, arity),
            (NodeKind::Form(Form::Case), 2, Some((Task::Match, _, true))) => self.open_case(origin)?,
            (NodeKind::Form(Form::Annotation), arity @ 2.., _) => self.open_annotation(origin, arity),
            (NodeKind::Keyword, 0 | 1, Some((Task::Annotation { .. }, _, true))) => {
                return self.attribute(origin, node).map(Some);
            }
            (NodeKind::Form(Form::Pattern), arity, Some((Task::Annotation { .. }, _, true))) => {
                return self.open_pattern(origin, arity);
            }
            _ => return Err(self.malformed(origin, "a term")),
        }
        Ok(None)
    }

    /// Takes an identifier, with its arity if it may be `applied`.
    pub(super) fn take_callee(&mut self, applied: bool) -> Result<(Callee, Origin, u32)> {
        let (origin, node) = self.take();
        let callee = match node.kind {
            _ if node.arity > 0 && !applied => Err(self.malformed(origin, "an identifier")),
            NodeKind::Symbol | NodeKind::Quoted => self.resolve(origin, node),
            NodeKind::Group => self.resolve_indexed(origin),
            _ => Err(self.malformed(origin, "an identifier")),
        };
        Ok((callee?, origin, node.arity))
    }

    /// Closes the innermost frame.
    fn close_other(&mut self) -> Result<TermId> {
        let frame = self.state.frames.pop().ok_or_else(|| self.malformed(Origin::STATEMENT, "a term"))?;
        let Frame { origin, base, .. } = frame;
        match frame.task {
            Task::Apply(callee, hint) => self.apply(callee, hint, origin, base),
            Task::Builtin(builtin) => self.apply_builtin(builtin, [0; 2], origin, base),
            Task::Value => {
                let sort = self.sort_of(self.state.values[base]);
                let node = self.parsed.node(origin);
                let name =
                    self.statement.terms.store_start(self.parsed.text_from(node), node.text.len as usize);
                Ok(self.add(Head::Binding(name, sort), sort, origin, base))
            }
            Task::Let => self.close_scope(Head::Let, frame),
            Task::Case(constructor) => self.close_scope(Head::Case(constructor), frame),
            Task::Binder(form) => self.close_binder(form, frame),
            Task::Predicate { .. } => unreachable!("the element of a comprehension follows its predicate"),
            Task::Match => self.close_match(frame),
            Task::Annotation { outer_binding, .. } => self.close_annotation(frame, outer_binding),
            Task::Pattern => Ok(self.add(Head::Pattern, Sort::BOOL, origin, base)),
        }
    }

    /// Checks that each of `parts` is what only a broken stream would not have there.
    pub(super) fn check_parts(
        &self,
        parts: &[TermId],
        expected: &str,
        is_right: impl Fn(Head) -> bool,
    ) -> Result<()> {
        let terms = &self.statement.terms;
        match parts.iter().find(|&&part| !is_right(terms[part].head)) {
            Some(&part) => Err(self.malformed(terms[part].origin, expected)),
            None => Ok(()),
        }
    }
}
