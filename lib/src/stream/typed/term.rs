//! Typed terms and sorts as flat trees.

use super::{MAX_SORT_SIZE, Writer};
use crate::ir::{Builtin, Head, List, Sort, SortConstructor, SortSymbolId, SymbolId, Term, TermId};
use crate::source::Origin;
use crate::source::block::{self, append_all};
use crate::stream::literal;
use crate::stream::record::{PART_NODES, write_number};
use crate::stream::string::escape;
use crate::syntax::{Form, NodeKind};

impl Writer<'_> {
    pub(super) fn term(&mut self, root: TermId) {
        let (terms, mut id, mut siblings) = (self.terms, root, List::default());
        loop {
            let arguments = self.node(id, &terms[id]);
            if !arguments.is_empty() {
                if !siblings.is_empty() {
                    self.buffers.pending.push(siblings);
                }
                siblings = arguments;
            } else if siblings.is_empty() {
                let Some(outer) = self.buffers.pending.pop() else { return };
                siblings = outer;
                if self.record.nodes > self.next_part {
                    self.next_part = self.record.nodes.saturating_add(PART_NODES as u32);
                    (self.outlet)(self.record.out);
                }
            }
            (id, siblings) = (terms.first(siblings), siblings.skip(1));
        }
    }

    /// Gives the next node the place of `origin`, which takes no space if the places so far lead there.
    #[inline(always)]
    fn place(&mut self, origin: Origin) {
        let (node, place) = (self.record.nodes, self.source_map.place(origin));
        if node.wrapping_add(self.shift) != place {
            self.shift = place.wrapping_sub(node);
            self.buffers.moves.push((node, place));
        }
    }

    #[inline(always)]
    pub(super) fn symbol(&mut self, id: SymbolId, arity: usize) {
        if self.signature.symbol(id).is_plain {
            self.record.plain(self.signature.padded_name(id), arity)
        } else {
            self.record.node(NodeKind::Quoted, self.signature.name(id), arity)
        }
    }

    pub(super) fn sort_name(&mut self, id: SortSymbolId, arity: usize) {
        let name = &self.signature.sort_symbol(id).name;
        let kind =
            if SortConstructor::named(name).is_some() { NodeKind::Quoted } else { NodeKind::of_symbol(name) };
        self.record.node(kind, name, arity);
    }

    #[inline]
    pub(super) fn sort(&mut self, root: Sort) {
        match root {
            Sort::BOOL => self.record.item(0, |out| append_all(out, b"Bool")),
            Sort::INT => self.record.item(0, |out| append_all(out, b"Int")),
            _ => self.any_sort(root),
        }
    }

    fn any_sort(&mut self, root: Sort) {
        let sorts = &self.signature.sorts;
        self.too_large |= sorts.size(root) > MAX_SORT_SIZE;
        let mut next = Some(root).filter(|_| !self.too_large);
        while let Some(sort) = next {
            let arguments = sorts.arguments(sort);
            match sorts.constructor(sort) {
                SortConstructor::Symbol(id) | SortConstructor::Alias(id) => {
                    self.sort_name(id, arguments.len())
                }
                SortConstructor::Parameter(index) => {
                    self.record.node(NodeKind::String, sorts.parameter_name(index), 0)
                }
                _ => self.record.item(arguments.len(), |out| self.signature.sort_identifier(sort).write(out)),
            }
            self.buffers.pending_sorts.extend(arguments.iter().rev());
            next = self.buffers.pending_sorts.pop();
        }
    }

    /// Writes what precedes the node's arguments, and returns those that are still to be written.
    #[inline(always)]
    fn node(&mut self, id: TermId, term: &Term) -> List {
        let arity = term.arguments.len();
        self.place(term.origin);
        match term.head {
            Head::Builtin(builtin, _)
                if builtin.index_count() == 0
                    && !matches!(builtin, Builtin::ImplicitToReal | Builtin::ConstArray) =>
            {
                let name = literal::name(builtin);
                self.record.plain((&name.padded, name.length), arity);
            }
            Head::Symbol(symbol, instance) if instance.is_empty() => self.symbol(symbol, arity),
            Head::Variable(binding) => self.record.variable(self.buffers.numbers[binding.0 as usize]),
            Head::Number(text) => self.record.item(0, |out| {
                let digits = self.terms.text(text);
                block::append(out, self.terms.text_from(text), digits.len());
                if term.sort == Sort::REAL && !digits.contains(&b'.') {
                    out.push(b'.');
                }
            }),
            _ => return self.other_node(id, term),
        }
        term.arguments
    }

    #[inline(never)]
    fn other_node(&mut self, id: TermId, term: &Term) -> List {
        let (terms, signature) = (self.terms, self.signature);
        let (arguments, arity) = (terms.arguments(term), term.arguments.len());
        match term.head {
            Head::Builtin(Builtin::ImplicitToReal, _) => self.record.form(Form::ImplicitToReal, arity),
            Head::Builtin(builtin, indices) if signature.needs_as(term, terms) => {
                self.record.form(Form::As, arity + 2);
                self.record.item(0, |out| terms.write_builtin(out, builtin, indices));
                self.sort(term.sort);
            }
            Head::Builtin(builtin, indices) => {
                self.record.item(arity, |out| terms.write_builtin(out, builtin, indices))
            }
            Head::Symbol(symbol, instance) => {
                // Other sort arguments follow from the arguments, and writing them could take exponential space.
                if signature.symbol(symbol).is_ambiguous {
                    self.record.form(Form::With, terms.sorts(instance).len() + 1);
                    terms.sorts(instance).iter().for_each(|&sort| self.sort(sort));
                    self.place(term.origin);
                }
                self.symbol(symbol, arity);
            }
            Head::Variable(_) | Head::Number(_) => {}
            Head::BitVector(text) if terms.text(text).starts_with(b"#") => {
                self.record.node(NodeKind::Binary, terms.text(text), 0)
            }
            Head::BitVector(text) => self.record.item(0, |out| {
                append_all(out, b"(_ bv");
                out.extend_from_slice(terms.text(text));
                out.push(b' ');
                write_number(out, term.sort.width().unwrap_or(0).into());
                out.push(b')');
            }),
            Head::String(text) => self.record.node(NodeKind::String, terms.text(text), 0),
            Head::Tester(constructor) => self.record.item(arity, |out| {
                let is_plain = signature.symbol(constructor).is_plain;
                out.extend_from_slice(if is_plain { b"(_ is " } else { b"(_ is |" });
                escape(out, signature.name(constructor));
                out.extend_from_slice(if is_plain { b")" } else { b"|)" });
            }),
            Head::Let => self.record.form(Form::Let, arity),
            Head::Forall => self.record.form(Form::Forall, arity),
            Head::Exists => self.record.form(Form::Exists, arity),
            Head::Lambda => self.record.form(Form::Lambda, arity),
            Head::Match => self.record.form(Form::Match, arity),
            Head::Annotated => self.record.form(Form::Annotation, arity),
            Head::Pattern => self.record.form(Form::Pattern, arity),
            Head::Binding(name, sort) => {
                self.number(id);
                self.record.node(NodeKind::Binding, terms.text(name), 1);
                if arguments.is_empty() {
                    self.sort(sort);
                }
            }
            Head::Case(constructor) => {
                self.case(constructor, &arguments[..arity - 1]);
                return term.arguments.skip(arity - 1);
            }
            Head::Named(label) => {
                self.record.node(NodeKind::Keyword, b":named", 1);
                self.symbol(label, 0);
            }
            Head::Attribute(text) => {
                // In `get-value` it may be a term, of which the simplest is a name between bars.
                let text = terms.text(text);
                let text = text.strip_suffix(b"|").filter(|_| text[0] == b'|').unwrap_or(text);
                self.record.node(NodeKind::Keyword, text, 0)
            }
        }
        term.arguments
    }

    fn number(&mut self, binding: TermId) {
        let numbers = &mut self.buffers.numbers;
        if numbers.len() <= binding.0 as usize {
            numbers.resize(binding.0 as usize + 1, 0);
        }
        numbers[binding.0 as usize] = self.bindings;
        self.bindings += 1;
    }

    /// A variable alone is marked as one, since it may have the name of a constructor.
    fn case(&mut self, constructor: Option<SymbolId>, bindings: &[TermId]) {
        self.record.form(Form::Case, 2);
        match constructor {
            Some(constructor) => self.symbol(constructor, bindings.len()),
            None => self.record.form(Form::Wildcard, 1),
        }
        for &binding in bindings {
            if let Head::Binding(name, _) = self.terms[binding].head {
                self.number(binding);
                self.place(self.terms[binding].origin);
                let name = self.terms.text(name);
                self.record.node(NodeKind::of_symbol(name), name, 0);
            }
        }
    }
}
