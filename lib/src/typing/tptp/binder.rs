//! Variables and what binds them.

use super::Checker;
use super::generated::Picker;
use super::term::{Frame, Task};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Head, Key, NameStack, Sort, TermId};
use crate::source::Origin;
use crate::syntax::NodeKind;
use crate::typing::MAX_PARAMETERS;
use crate::typing::mismatch::not_prenex;
use crate::typing::stance::{Prenex, Stance};

#[derive(Clone, Copy)]
pub enum Local {
    /// With its binding.
    Term(TermId),
    Sort(Sort),
}

impl Local {
    #[inline(always)]
    pub fn term(self) -> Option<TermId> {
        if let Local::Term(binding) = self { Some(binding) } else { None }
    }
}

/// Names in scope, which may stand for types as well as for terms.
#[derive(Default)]
pub struct Locals(NameStack<Local>);

impl Locals {
    #[inline(always)]
    pub fn bind(&mut self, key: Key, meaning: Local) {
        self.0.push(key, meaning);
    }

    #[inline(always)]
    pub fn find(&self, key: Key) -> Option<Local> {
        self.0.find(key).map(|(_, &meaning)| meaning)
    }

    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.0.len() as usize
    }

    #[inline(always)]
    pub fn leave_to(&mut self, depth: usize) {
        while self.depth() > depth {
            self.0.pop();
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binder {
    Forall,
    Exists,
    Lambda,
    Pick(Picker),
}

impl Checker<'_> {
    /// The type that a bound variable is given, if it is given one.
    pub(super) fn written_type(&self, variable: Origin) -> Result<Option<Origin>> {
        match self.node(variable) {
            node if node.kind == NodeKind::Binding => Ok(Some(Origin(variable.0 + 1))),
            node if node.arity == 0 && self.is_variable(variable) => Ok(None),
            _ => Err(self.malformed(variable, "a variable")),
        }
    }

    /// Gives the statement one more sort parameter.
    pub(super) fn parameter(&mut self, variable: Origin) -> Result<Sort> {
        let (name, parameters) = (self.text(variable), &mut self.statement.parameters);
        if parameters.len() >= MAX_PARAMETERS {
            let message = format!("a formula has more than {MAX_PARAMETERS} type variables");
            return Err(self.error(Code::LimitReached, variable, message));
        }
        let mut parameter = self.script.signature.sorts.parameter(name)?;
        if parameters.contains(&parameter) {
            let name = [name, format!("!{}", parameters.len()).as_bytes()].concat();
            parameter = self.script.signature.sorts.parameter(&name)?;
        }
        parameters.push(parameter);
        Ok(parameter)
    }

    /// Brings a variable into scope, with its binding among the values.
    #[inline]
    pub(super) fn bind_term(&mut self, variable: Origin, sort: Sort) {
        let name = self.store_text_of(variable);
        let binding = self.add(Head::Binding(name, sort), sort, &[], variable);
        self.state.values.push(binding);
        self.state.variables.bind(self.key(variable), Local::Term(binding));
    }

    pub(super) fn open_binder(&mut self, binder: Binder, origin: Origin, mut stance: Stance) -> Result<()> {
        let count = self.node(origin).arity.saturating_sub(1);
        match binder {
            _ if count == 0 => return Err(self.malformed(origin, "a variable")),
            Binder::Pick(_) if count > 1 => {
                return Err(self.unsupported(origin, "choices of several variables at once"));
            }
            Binder::Lambda | Binder::Pick(_) => stance = Stance::NEITHER,
            _ => {}
        }
        let is_forall = binder == Binder::Forall;
        let mut frame = self.frame(Task::Binder(binder, self.state.variables.depth()), origin);
        let mut variable = Origin(origin.0 + 1);
        for _ in 0..count {
            match self.written_type(variable)? {
                Some(kind) if self.is_word(kind, b"$tType") => {
                    let sort = match stance.prenex(is_forall) {
                        Some(Prenex::Parameter) => self.parameter(variable)?,
                        Some(Prenex::Witness) => {
                            self.witness = Some(variable);
                            self.fresh_sort(self.text(variable))?
                        }
                        None => return Err(self.not_prenex(variable)),
                    };
                    self.state.variables.bind(self.key(variable), Local::Sort(sort));
                    stance = stance.under(is_forall, true);
                }
                written => {
                    let sort = match written {
                        Some(written) => self.sort(written)?,
                        None => self.individual()?,
                    };
                    self.bind_term(variable, sort);
                    stance = stance.under(is_forall, false);
                }
            }
            variable = self.next_sibling(variable);
        }
        self.state.operands.push(variable);
        frame.stance = stance;
        self.state.frames.push(frame);
        Ok(())
    }

    #[cold]
    pub(super) fn not_prenex(&self, variable: Origin) -> Diagnostic {
        not_prenex(Quoted(self.text(variable)))
            .at(self.parsed.source_map.span(variable))
            .hint("polymorphism is of rank 1, as in TF1 and TH1")
    }

    pub(super) fn close_binder(&mut self, binder: Binder, depth: usize, frame: Frame) -> Result<TermId> {
        self.state.variables.leave_to(depth);
        let (first, body) = (self.state.values[frame.base], self.state.values[self.state.values.len() - 1]);
        if binder != Binder::Lambda {
            self.expect(body, Sort::BOOL, || "the body of this binder".to_owned())?;
        }
        match binder {
            _ if first == body => Ok(body),
            Binder::Forall => Ok(self.add_over(Head::Forall, Sort::BOOL, frame.base, frame.origin)),
            Binder::Exists => Ok(self.add_over(Head::Exists, Sort::BOOL, frame.base, frame.origin)),
            Binder::Lambda => self.lambda(frame.base, frame.origin),
            Binder::Pick(picker) => {
                let property = self.lambda(frame.base, frame.origin)?;
                self.pick(picker, property, self.sort_of(first), frame.origin)
            }
        }
    }

    /// The function of the bindings and the body that are the values from `base` on, or the body alone.
    pub(super) fn lambda(&mut self, base: usize, origin: Origin) -> Result<TermId> {
        let values = &self.state.values[base..];
        if let &[body] = values {
            return Ok(body);
        }
        let sorts: Vec<Sort> = values.iter().map(|&value| self.sort_of(value)).collect();
        let sort = self.curried(&sorts[..sorts.len() - 1], sorts[sorts.len() - 1])?;
        Ok(self.add_over(Head::Lambda, sort, base, origin))
    }

    #[inline(always)]
    pub(super) fn find_variable(&self, origin: Origin) -> Option<Local> {
        let (key, state) = (self.key(origin), &*self.state);
        state.variables.find(key).or_else(|| state.free_variables.find(key))
    }

    #[inline]
    pub(super) fn variable(&mut self, origin: Origin) -> Result<TermId> {
        let binding = match self.find_variable(origin) {
            Some(Local::Term(binding)) => binding,
            Some(Local::Sort(_)) => return Err(self.misplaced(origin, "a term, and not a type,")),
            None => self.free_variable(origin)?,
        };
        Ok(self.add_variable(binding, origin))
    }

    fn free_variable(&mut self, origin: Origin) -> Result<TermId> {
        if !self.is_clause() {
            let error = self.unbound_variable(origin);
            self.script.findings.tolerate(Code::Extension, || error)?;
        }
        self.individual().map(|sort| self.bind_free(origin, sort))
    }

    pub(super) fn bind_free(&mut self, origin: Origin, sort: Sort) -> TermId {
        let binding = self.add_binding(self.text(origin), sort, None, origin);
        self.state.free_variables.bind(self.key(origin), Local::Term(binding));
        self.state.free_bindings.push(binding);
        binding
    }

    #[cold]
    pub(super) fn unbound_variable(&self, origin: Origin) -> Diagnostic {
        self.error(
            Code::UnboundId,
            origin,
            format!("the variable {} is not bound", Quoted(self.text(origin))),
        )
        .hint("a quantifier reaches no further than the next binary connective, unless parentheses say so")
    }
}
