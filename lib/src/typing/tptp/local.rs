//! `$let`. Its definitions are simultaneous and not recursive, and a function's becomes a `lambda`, which
//! `lifting` takes out of a first-order formula.

use foldhash::{HashMap, HashSet};

use super::Checker;
use super::binder::Local;
use super::term::{Frame, Task};
use crate::diagnostic::{Code, Quoted, Result};
use crate::ir::{Head, Sort, TermId};
use crate::source::{Language, Origin};
use crate::syntax::Spelt;
use crate::syntax::tptp::Operator;
use crate::typing::mismatch::wrong_count;

pub struct Let<'a> {
    /// The symbols that have a type and no definition yet.
    undefined: HashMap<&'a [u8], (Origin, Sort)>,
    /// The left side of each definition so far, and its sort.
    defined: Vec<(Origin, Sort)>,
    /// The bindings of the symbols that are defined as parts of a tuple.
    parts: Vec<TermId>,
    /// The number of local symbols in scope around it.
    depth: usize,
}

impl Checker<'_> {
    /// One item, or those of a list.
    fn items(&self, origin: Origin) -> Vec<Origin> {
        if self.operator(origin) == Some(Operator::Tuple) { self.children(origin) } else { vec![origin] }
    }

    pub(super) fn open_let(&mut self, frame: Frame) -> Result<()> {
        let arguments = self.children(frame.origin);
        let &[typings, definitions, body] = &arguments[..] else {
            let error = wrong_count(Code::BadArity, Quoted(b"$let"), "3 arguments", arguments.len());
            return Err(error.at(self.name_span(frame.origin)));
        };
        let mut undefined = HashMap::default();
        for typing in self.items(typings) {
            let Some((name, written)) = self.sides(typing, Operator::Colon) else {
                return Err(self.misplaced(typing, "a name with `:` and its type"));
            };
            self.check_declarable(name)?;
            if undefined.insert(self.text(name), (name, self.sort(written)?)).is_some() {
                let message =
                    format!("{} has two types in this `$let`", Spelt(self.text(name), Language::Tptp));
                return Err(self.error(Code::RepeatedVariable, name, message));
            }
        }
        let depth = self.state.local_symbols.depth();
        self.lets.push(Let { undefined, defined: Vec::new(), parts: Vec::new(), depth });
        let operands = self.items(definitions);
        self.state.operands.extend(operands.into_iter().chain([body]));
        self.state.frames.push(Frame { task: Task::Let, ..frame });
        Ok(())
    }

    /// The sort of a symbol that is being defined.
    fn take_undefined(&mut self, name: Origin) -> Result<Sort> {
        let (text, is_symbol) =
            (self.text(name), self.node(name).kind.is_symbol() && !self.is_variable(name));
        let typed = self.lets.last_mut().filter(|_| is_symbol).and_then(|open| open.undefined.remove(text));
        typed.map(|(_, sort)| sort).ok_or_else(|| {
            let message = "a `$let` defines only the symbols that it gives a type, and each once";
            self.error(Code::UnboundId, name, message)
        })
    }

    pub(super) fn open_definition(&mut self, origin: Origin) -> Result<()> {
        let Some((left, right)) = self.sides(origin, Operator::Assign) else {
            return Err(self.misplaced(origin, "a definition with `:=`"));
        };
        let frame = self.frame(Task::Definition(self.state.variables.depth()), origin);
        let (head, mut variables) = self.spine(left);
        let sort = if self.operator(left) == Some(Operator::Tuple) {
            let mut sorts = Vec::new();
            for name in variables.drain(..) {
                self.check_declarable(name)?;
                sorts.push(self.take_undefined(name)?);
            }
            self.tuple(&sorts)?.0
        } else {
            self.take_undefined(head)?
        };
        let (mut rest, mut names) = (sort, HashSet::default());
        for variable in variables {
            let Some((domain, range)) = self.unmap(rest) else {
                return Err(self.error(Code::BadTermArity, variable, "this argument is one too many"));
            };
            if !self.is_variable(variable) {
                return Err(self.misplaced(variable, "a variable"));
            }
            if !names.insert(self.text(variable)) {
                let message = format!("the variable {} is bound twice here", Quoted(self.text(variable)));
                return Err(self.error(Code::RepeatedVariable, variable, message));
            }
            self.bind_term(variable, domain);
            rest = range;
        }
        self.lets.last_mut().into_iter().for_each(|open| open.defined.push((head, sort)));
        self.state.operands.push(right);
        self.state.frames.push(Frame { wanted: Some(rest), ..frame });
        Ok(())
    }

    pub(super) fn close_definition(&mut self, depth: usize, frame: Frame) -> Result<TermId> {
        self.state.variables.leave_to(depth);
        let body = self.state.values[self.state.values.len() - 1];
        self.expect(body, frame.wanted.unwrap_or(self.sort_of(body)), || "this definition".to_owned())?;
        let value = self.lambda(frame.base, frame.origin)?;
        let head = self.head_of(Origin(frame.origin.0 + 1));
        let name = match self.operator(head) {
            Some(_) => format!("T!{}", head.0).into_bytes().into(),
            None => self.name(head),
        };
        let binding = self.add_binding(&name, self.sort_of(value), Some(value), head);
        if value != body && !self.is_higher_order() && self.unmap(self.sort_of(body)).is_none() {
            self.functions.push(binding);
        }
        Ok(binding)
    }

    /// The definitions are the frame's values, and the body is next.
    pub(super) fn enter_let(&mut self, frame: Frame) -> Result<()> {
        let Some(mut open) = self.lets.pop() else { return Ok(()) };
        if let Some(&(name, _)) = open.undefined.values().min() {
            let message = format!(
                "this `$let` gives {} a type and no definition",
                Spelt(self.text(name), Language::Tptp)
            );
            return Err(self.error(Code::UnboundId, name, message));
        }
        for (index, &(head, sort)) in open.defined.iter().enumerate() {
            let binding = self.state.values[frame.base + index];
            if self.operator(head).is_none() {
                self.state.local_symbols.bind(self.key(head), Local::Term(binding));
                continue;
            }
            let sorts = self.script.signature.sorts.arguments(sort).to_vec();
            let (_, constructor) = self.tuple(&sorts)?;
            let instance = self.statement.terms.store_sorts(&sorts);
            let selectors = self.script.signature.selectors(constructor);
            for ((name, sort), selector) in self.children(head).into_iter().zip(sorts).zip(selectors) {
                let whole = self.add_variable(binding, name);
                let value = self.add(Head::Symbol(selector, instance), sort, &[whole], name);
                let part = self.add_binding(&self.name(name), sort, Some(value), name);
                self.state.local_symbols.bind(self.key(name), Local::Term(part));
                open.parts.push(part);
            }
        }
        self.lets.push(open);
        Ok(())
    }

    pub(super) fn close_let(&mut self, frame: Frame) -> TermId {
        let last = self.state.values.len() - 1;
        let (body, sort) = (self.state.values[last], self.sort_of(self.state.values[last]));
        if let Some(Let { mut parts, depth, .. }) = self.lets.pop() {
            self.state.local_symbols.leave_to(depth);
            if !parts.is_empty() {
                parts.push(body);
                self.state.values[last] = self.add(Head::Let, sort, &parts, frame.origin);
            }
        }
        if last == frame.base { body } else { self.add_over(Head::Let, sort, frame.base, frame.origin) }
    }
}
