//! Terms, written with a stack of what is left to do.

use super::sort::SortTask;
use super::variables::Binder;
use super::writer::{Writer, separate};
use crate::diagnostic::Result;
use crate::ir::{Builtin, Head, SymbolId, Term, TermId, Terms};

/// Where a term stands, as far as that bears on its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Context {
    Any,
    /// The only place for a `:pattern`.
    QuantifierBody,
    /// Under `/`, which makes a numeral a real in every logic.
    Operand,
    /// Under a function that the standard does not have. cvc5 takes a function's name there in any logic.
    TheoryArgument,
    /// Under this associative symbol, whose parentheses an application of the same can share.
    Within(Builtin),
}

#[derive(Clone, Copy, Debug)]
pub enum Task {
    Term(TermId, Context),
    /// Writes the last so many arguments of a node, and closes its list.
    Rest(TermId, u32, Context),
    Open,
    Close,
    /// Closes the bindings of a `let`, which start at this depth.
    Enter(u32),
    /// Closes a binder.
    Leave(u32),
}

/// Section 3.6.5: a pattern has no binder and no annotation. Under a solver's function, its own rules hold.
fn is_binder_free(pattern: TermId, terms: &Terms) -> bool {
    let mut pending = vec![pattern];
    while let Some(node) = pending.pop().map(|term| &terms[term]) {
        if node.head.binds() || node.head == Head::Annotated {
            return false;
        }
        if !matches!(node.head, Head::Builtin(Builtin::Declared, _)) {
            pending.extend(terms.arguments(node));
        }
    }
    true
}

impl Writer<'_> {
    pub(super) fn term(&mut self, root: TermId) -> Result<()> {
        let mut next = Some(Task::Term(root, Context::Any));
        while let Some(task) = next {
            match task {
                Task::Term(term, place) => self.applications(term, place)?,
                Task::Rest(parent, count, place) => {
                    let arguments = self.terms.arguments(&self.terms[parent]);
                    match arguments.get(arguments.len() - count as usize) {
                        Some(&argument) => {
                            self.state.tasks.push(Task::Rest(parent, count - 1, place));
                            self.applications(argument, place)?
                        }
                        None => self.out.push(b')'),
                    }
                }
                Task::Open => self.open(),
                Task::Close => self.out.push(b')'),
                Task::Enter(depth) => {
                    self.state.variables.enter(depth);
                    self.out.push(b')')
                }
                Task::Leave(depth) => {
                    self.state.variables.leave(depth);
                    self.out.push(b')')
                }
            }
            next = self.state.tasks.pop();
        }
        Ok(())
    }

    #[inline(always)]
    pub(super) fn then(&mut self, terms: &[TermId], place: Context) {
        terms.iter().rev().for_each(|&term| self.state.tasks.push(Task::Term(term, place)));
    }

    /// Opens a list, to be closed after `arguments`. The caller writes its head.
    #[inline(always)]
    pub(super) fn apply(&mut self, arguments: &[TermId], place: Context) {
        if !arguments.is_empty() {
            self.out.push(b'(');
            self.state.tasks.push(Task::Close);
            self.then(arguments, place);
        }
    }

    /// Writes a use of a symbol as the next item.
    pub(super) fn symbol(&mut self, symbol: SymbolId) {
        separate(self.out);
        self.mention(symbol);
    }

    #[inline(always)]
    pub(super) fn mention(&mut self, symbol: SymbolId) {
        self.state.variables.mention_symbol(symbol);
        self.state.names.write_symbol(self.out, symbol, self.signature);
    }

    /// Writes the name of a binding as the next item.
    #[inline]
    pub(super) fn variable(&mut self, binding: TermId, binder: Binder) {
        if let Head::Binding(name, _) = self.terms[binding].head {
            let (state, name) = (&mut *self.state, self.terms.text(name));
            separate(self.out);
            let spelling = state.variables.introduce(binding, name, binder, &state.names, self.signature);
            self.out.extend_from_slice(spelling);
        }
    }

    /// Writes `((x S) ...)` and brings the variables into scope. Returns the depth to leave them at.
    pub(super) fn sorted_variables(&mut self, bindings: &[TermId]) -> Result<u32> {
        let depth = self.state.variables.depth();
        self.open();
        for &binding in bindings {
            if let Term { head: Head::Binding(_, sort), origin, .. } = self.terms[binding] {
                self.open();
                self.variable(binding, Binder::Other);
                self.sort(sort, origin)?;
                self.put(b")");
            }
        }
        self.put(b")");
        self.state.variables.enter(depth);
        Ok(depth)
    }

    /// Starts a node that [`Self::applications`] has left whole.
    pub(super) fn other_node(&mut self, node: &Term, arguments: &[TermId], place: Context) -> Result<()> {
        let (bindings, body) = arguments.split_at(arguments.len().saturating_sub(1));
        match node.head {
            Head::Builtin(Builtin::Declared, indices) => {
                self.theory_term(node, self.terms.identifier(indices))?
            }
            Head::Builtin(Builtin::ConstArray, _) => self.theory_term(node, b"const")?,
            Head::Symbol(symbol, _) => self.qualified(node, |this| this.mention(symbol))?,
            // These have no text of their own.
            Head::Builtin(Builtin::ImplicitToReal, _) => self.then(arguments, Context::Any),
            Head::Builtin(..) => self.then(arguments, place),
            Head::Let => {
                let place = if place == Context::QuantifierBody { place } else { Context::Any };
                let depth = self.state.variables.depth();
                self.put(b"(let (");
                self.state.tasks.extend_from_slice(&[
                    Task::Leave(depth),
                    Task::Term(body[0], place),
                    Task::Enter(depth),
                ]);
                self.then(bindings, Context::Any);
            }
            Head::Tester(constructor) => {
                self.apply(arguments, Context::Any);
                self.put(b"(_ is");
                self.symbol(constructor);
                self.put(b")");
            }
            Head::String(text) => self.string(self.terms.text(text)),
            Head::Lambda
                if (self.style.has_function_values || place == Context::TheoryArgument)
                    && self.function_value(node) => {}
            Head::Forall | Head::Exists | Head::Lambda => {
                let (word, place) = match node.head {
                    Head::Forall => ("forall", Context::QuantifierBody),
                    Head::Exists => ("exists", Context::QuantifierBody),
                    _ => {
                        self.note_2_7(node.origin, "lambda");
                        ("lambda", Context::Any)
                    }
                };
                self.open();
                self.put(word.as_bytes());
                let depth = self.sorted_variables(bindings)?;
                self.state.tasks.extend([Task::Leave(depth), Task::Term(body[0], place)]);
            }
            Head::Match => {
                self.open();
                self.put(b"match");
                self.state.tasks.extend([Task::Close, Task::Close]);
                self.then(&arguments[1..], Context::Any);
                self.state.tasks.extend([Task::Open, Task::Term(arguments[0], Context::Any)]);
            }
            Head::Case(constructor) => self.case(constructor, bindings, body[0]),
            Head::Annotated => self.annotated(arguments[0], &arguments[1..], place),
            Head::Named(label) => {
                self.put(b":named ");
                self.state.names.write_symbol(self.out, label, self.signature);
            }
            Head::Pattern => {
                self.put(b":pattern (");
                self.state.tasks.push(Task::Close);
                self.then(arguments, Context::Any);
            }
            Head::Attribute(text) => self.verbatim(self.terms.text(text), node.origin)?,
            _ => {}
        }
        Ok(())
    }

    /// Starts a constant or an application whose head is `(as identifier sort)`.
    pub(super) fn qualified(&mut self, node: &Term, identifier: impl FnOnce(&mut Self)) -> Result<()> {
        self.apply(self.terms.arguments(node), Context::Any);
        self.put(b"(as ");
        identifier(self);
        self.sort_tree(SortTask::Inferred(node.sort), node.origin)?;
        self.put(b")");
        Ok(())
    }

    fn case(&mut self, constructor: Option<SymbolId>, bindings: &[TermId], body: TermId) {
        let depth = self.state.variables.depth();
        let is_list = constructor.is_some() && !bindings.is_empty();
        self.open();
        self.out.extend(is_list.then_some(b'('));
        constructor.into_iter().for_each(|constructor| self.symbol(constructor));
        for &binding in bindings {
            self.variable(binding, Binder::Pattern { has_wildcards: self.style.has_wildcards });
            if matches!(self.out[..], [.., b' ' | b'(', b'_']) {
                self.note_2_7(self.terms[binding].origin, "_");
            }
        }
        self.out.extend(is_list.then_some(b')'));
        self.state.variables.enter(depth);
        self.state.tasks.extend([Task::Leave(depth), Task::Term(body, Context::Any)]);
    }

    /// Leaves out the hints that would be errors. They have no bearing on the meaning.
    fn annotated(&mut self, term: TermId, attributes: &[TermId], place: Context) {
        let (terms, state) = (self.terms, &mut *self.state);
        let place = if place == Context::QuantifierBody { place } else { Context::Any };
        let has_renamed = state.variables.has_renamed || state.names.has_renamed();
        let is_kept = |attribute: &&TermId| match terms[**attribute].head {
            Head::Pattern => place == Context::QuantifierBody && is_binder_free(**attribute, terms),
            // Its term is text that still has the old names.
            Head::Attribute(text) => !(has_renamed && terms.text(text).starts_with(b":no-pattern ")),
            _ => true,
        };
        let mut kept = attributes.iter().rev().filter(is_kept).peekable();
        if kept.peek().is_some() {
            separate(self.out);
            self.out.extend_from_slice(b"(!");
            state.tasks.push(Task::Close);
            state.tasks.extend(kept.map(|&attribute| Task::Term(attribute, Context::Any)));
        }
        state.tasks.push(Task::Term(term, place));
    }

    /// Each byte beyond printable ASCII is one character, as it is to z3 and to the evaluator, and is escaped.
    fn string(&mut self, text: &[u8]) {
        separate(self.out);
        self.put(b"\"");
        for &byte in text {
            match byte {
                b'"' => self.put(b"\"\""),
                b' '..=b'~' => self.out.push(byte),
                _ => self.put(format!("\\u{{{byte:x}}}").as_bytes()),
            }
        }
        self.put(b"\"");
    }
}
