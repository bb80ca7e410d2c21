//! Terms, written with a stack of what is left to do.

use bstr::ByteSlice;

use super::finish::REAL_NUMERAL;
use super::variables::Binder;
use super::writer::{Writer, separate, write_number};
use crate::diagnostic::{Quoted, Result};
use crate::ir::{Builtin, Head, Indices, Since, Sort, SymbolId, Term, TermId};
use crate::source::Origin;

/// The last character of the theory of strings.
const MAX_CHARACTER: u32 = 0x2FFFF;

/// Where a term stands, as far as that bears on its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Any,
    /// The only place for a `:pattern`.
    QuantifierBody,
    /// Under `/`, which makes a numeral a real in every logic.
    Operand,
    /// Under this associative symbol, whose parentheses an application of the same can share.
    Within(Builtin),
}

#[derive(Clone, Copy, Debug)]
pub enum Task {
    Term(TermId, Place),
    Open,
    Close,
    /// Closes the bindings of a `let`, which start at this depth.
    Enter(u32),
    /// Closes a binder.
    Leave(u32),
}

impl Writer<'_> {
    pub(super) fn term(&mut self, root: TermId) -> Result<()> {
        self.node(root, Place::Any)?;
        while let Some(task) = self.state.tasks.pop() {
            match task {
                Task::Term(term, place) => {
                    self.node(term, place)?;
                    continue;
                }
                Task::Open => {
                    self.open();
                    continue;
                }
                Task::Close => {}
                Task::Enter(depth) => self.state.variables.enter(depth),
                Task::Leave(depth) => self.state.variables.leave(depth),
            }
            self.out.push(b')');
        }
        Ok(())
    }

    #[inline(always)]
    fn then(&mut self, terms: &[TermId], place: Place) {
        self.state.tasks.extend(terms.iter().rev().map(|&term| Task::Term(term, place)));
    }

    /// Opens a list, to be closed after `arguments`. The caller writes its head.
    #[inline(always)]
    fn apply(&mut self, arguments: &[TermId], place: Place) {
        separate(self.out);
        if !arguments.is_empty() {
            self.out.push(b'(');
            self.state.tasks.push(Task::Close);
            self.then(arguments, place);
        }
    }

    #[inline(always)]
    fn node(&mut self, id: TermId, place: Place) -> Result<()> {
        let (terms, node) = (self.terms, &self.terms[id]);
        let arguments = terms.arguments(node);
        match node.head {
            Head::Builtin(builtin, indices) => self.builtin(builtin, indices, arguments, node.origin, place),
            Head::Symbol(symbol, instance) => {
                self.apply(arguments, Place::Any);
                if !terms.sorts(instance).is_empty() && self.signature.symbol(symbol).is_ambiguous {
                    self.put(b"(as");
                    self.symbol(symbol);
                    self.inferred_sort(node.sort, node.origin)?;
                    self.put(b")");
                } else {
                    self.state.variables.mention_symbol(symbol);
                    self.out.extend_from_slice(self.state.names.symbol(symbol));
                }
            }
            Head::Variable(binding) => {
                separate(self.out);
                self.out.extend_from_slice(self.state.variables.mention(binding));
            }
            Head::Number(digits) => {
                separate(self.out);
                self.put(terms.text(digits));
                if node.sort != Sort::INT && place != Place::Operand && !terms.text(digits).contains(&b'.') {
                    self.out.push(REAL_NUMERAL);
                }
            }
            Head::BitVector(text) => {
                separate(self.out);
                match terms.text(text) {
                    literal @ [b'#', ..] => self.put(literal),
                    digits => {
                        self.put(b"(_ bv");
                        self.put(digits);
                        write_number(self.out, node.sort.width().unwrap_or_default().into());
                        self.put(b")");
                    }
                }
            }
            Head::Let => {
                let (bindings, body) = arguments.split_at(arguments.len() - 1);
                let place = if place == Place::QuantifierBody { place } else { Place::Any };
                let depth = self.state.variables.depth();
                self.open();
                self.put(b"let (");
                self.state.tasks.extend([Task::Leave(depth), Task::Term(body[0], place), Task::Enter(depth)]);
                self.then(bindings, Place::Any);
            }
            Head::Binding(..) => {
                self.apply(arguments, Place::Any);
                self.variable(id, Binder::Other);
            }
            _ => self.rare_node(node, arguments, place)?,
        }
        Ok(())
    }

    #[inline(always)]
    fn builtin(
        &mut self,
        builtin: Builtin,
        indices: Indices,
        arguments: &[TermId],
        origin: Origin,
        place: Place,
    ) {
        let inner = match builtin {
            Builtin::ImplicitToReal => return self.then(arguments, Place::Any),
            Builtin::Neg if place == Place::Operand => place,
            Builtin::RealDiv => {
                self.notes.has_indirect_quotient |=
                    arguments.iter().any(|&operand| self.is_indirect(operand));
                Place::Operand
            }
            Builtin::And | Builtin::Or | Builtin::Add if self.style.flattens => Place::Within(builtin),
            _ => Place::Any,
        };
        if place == Place::Within(builtin) {
            return self.then(arguments, place);
        }
        if builtin.since() == Since::V27 {
            self.note_2_7(origin, builtin.name());
        }
        self.apply(arguments, inner);
        if builtin.index_count() == 0 {
            return self.put(builtin.name().as_bytes());
        }
        self.put(b"(_ ");
        self.put(builtin.name().as_bytes());
        if builtin == Builtin::Divisible {
            self.put(b" ");
            self.put(self.terms.divisor(indices));
        } else {
            indices[..builtin.index_count()].iter().for_each(|&index| write_number(self.out, index.into()));
        }
        self.put(b")");
    }

    fn is_indirect(&self, operand: TermId) -> bool {
        let node = &self.terms[operand];
        let node = match node.head {
            Head::Builtin(Builtin::Neg, _) => &self.terms[self.terms.arguments(node)[0]],
            _ => node,
        };
        !matches!(node.head, Head::Number(_) | Head::Builtin(..))
    }

    /// Writes a use of a symbol as the next item.
    pub(super) fn symbol(&mut self, symbol: SymbolId) {
        separate(self.out);
        self.state.variables.mention_symbol(symbol);
        self.out.extend_from_slice(self.state.names.symbol(symbol));
    }

    /// Writes the name of a binding as the next item.
    #[inline]
    fn variable(&mut self, binding: TermId, binder: Binder) {
        if let Head::Binding(name, _) = self.terms[binding].head {
            let (state, name) = (&mut *self.state, self.terms.text(name));
            separate(self.out);
            self.out.extend_from_slice(state.variables.introduce(
                binding,
                name,
                binder,
                &state.names,
                self.signature,
            ));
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

    fn rare_node(&mut self, node: &Term, arguments: &[TermId], place: Place) -> Result<()> {
        let (bindings, body) = arguments.split_at(arguments.len().saturating_sub(1));
        match node.head {
            Head::Tester(constructor) => {
                self.apply(arguments, Place::Any);
                self.put(b"(_ is");
                self.symbol(constructor);
                self.put(b")");
            }
            Head::String(text) => self.string(self.terms.text(text), node.origin)?,
            Head::Forall | Head::Exists | Head::Lambda => {
                let (word, place) = match node.head {
                    Head::Forall => ("forall", Place::QuantifierBody),
                    Head::Exists => ("exists", Place::QuantifierBody),
                    _ => {
                        self.note_2_7(node.origin, "lambda");
                        ("lambda", Place::Any)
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
                self.then(&arguments[1..], Place::Any);
                self.state.tasks.extend([Task::Open, Task::Term(arguments[0], Place::Any)]);
            }
            Head::Case(constructor) => self.case(constructor, bindings, body[0]),
            Head::Annotated => self.annotated(arguments[0], &arguments[1..], place),
            Head::Named(label) => {
                self.put(b" :named ");
                self.out.extend_from_slice(self.state.names.symbol(label));
            }
            Head::Pattern => {
                self.put(b" :pattern (");
                self.state.tasks.push(Task::Close);
                self.then(arguments, Place::Any);
            }
            Head::Attribute(text) => {
                self.put(b" ");
                self.verbatim(self.terms.text(text), node.origin)?;
            }
            _ => {}
        }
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
        self.state.tasks.extend([Task::Leave(depth), Task::Term(body, Place::Any)]);
    }

    /// Leaves out the hints that would be errors. They have no bearing on the meaning.
    fn annotated(&mut self, term: TermId, attributes: &[TermId], place: Place) {
        let (terms, state) = (self.terms, &mut *self.state);
        let place = if place == Place::QuantifierBody { place } else { Place::Any };
        let has_renamed = state.variables.has_renamed || state.names.has_renamed();
        let is_kept = |attribute: &&TermId| match terms[**attribute].head {
            Head::Pattern => place == Place::QuantifierBody,
            // Its term is text that still has the old names.
            Head::Attribute(text) => !(has_renamed && terms.text(text).starts_with(b":no-pattern ")),
            _ => true,
        };
        let mut kept = attributes.iter().rev().filter(is_kept).peekable();
        if kept.peek().is_some() {
            separate(self.out);
            self.out.extend_from_slice(b"(!");
            state.tasks.push(Task::Close);
            state.tasks.extend(kept.map(|&attribute| Task::Term(attribute, Place::Any)));
        }
        state.tasks.push(Task::Term(term, place));
    }

    /// Characters beyond printable ASCII are read as UTF-8, or else as Latin-1, and escaped.
    fn string(&mut self, text: &[u8], origin: Origin) -> Result<()> {
        separate(self.out);
        self.put(b"\"");
        for (start, end, character) in text.char_indices() {
            match character {
                '"' => self.put(b"\"\""),
                ' '..='~' => self.out.push(character as u8),
                _ if !text[start..end].is_utf8() => {
                    text[start..end].iter().for_each(|byte| self.put(format!("\\u{{{byte:x}}}").as_bytes()))
                }
                _ if u32::from(character) <= MAX_CHARACTER => {
                    self.put(character.escape_unicode().to_string().as_bytes())
                }
                _ => {
                    let character = Quoted(&text[start..end]);
                    return Err(
                        self.refuse(origin, format!("the strings of SMT-LIB have no character {character}"))
                    );
                }
            }
        }
        self.put(b"\"");
        Ok(())
    }
}
