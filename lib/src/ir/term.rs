//! Typed terms: nodes in an arena, each after the nodes that it refers to.

use std::ops::Index;

use super::{Builtin, Indices, Sort, SymbolId};
use crate::diagnostic::{Quoted, Result};
use crate::source::{Origin, Text, block};
use crate::syntax::smtlib::spelling::write_identifier;

/// A node among the terms of one statement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(pub(crate) u32);

/// A range of terms or of sorts in a [`Terms`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct List {
    start: u32,
    len: u32,
}

impl List {
    #[inline(always)]
    fn store<T: Copy>(arena: &mut Vec<T>, items: &[T]) -> List {
        let start = arena.len() as u32;
        // Most lists are so short that a call to `memcpy` costs more than copying them.
        match *items {
            [] => {}
            [only] => arena.push(only),
            [first, second, ref third @ ..] if third.len() <= 1 => {
                arena.push(first);
                arena.push(second);
                if let [third] = *third {
                    arena.push(third);
                }
            }
            _ => arena.extend_from_slice(items),
        }
        List { start, len: items.len() as u32 }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len as usize
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    /// Without its first `count` items, which it must have.
    #[inline(always)]
    pub fn skip(self, count: usize) -> List {
        List { start: self.start + count as u32, len: self.len - count as u32 }
    }

    #[inline(always)]
    fn of<T>(self, arena: &[T]) -> &[T] {
        &arena[self.start as usize..self.start as usize + self.len as usize]
    }
}

/// What a node is. Those from `Binding` on are parts of terms rather than terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Head {
    Builtin(Builtin, Indices),
    /// A symbol of the signature, with a canonical sort for each of its parameters.
    Symbol(SymbolId, List),
    /// `(_ is constructor)`
    Tester(SymbolId),
    /// A use of the variable that this `Binding` introduces.
    Variable(TermId),
    /// Digits, with a point if it was written with one. The node's sort tells an integer from a real.
    Number(Text),
    /// `#x...`, `#b...`, or the decimal digits of `(_ bvN width)`. The value fits the width.
    BitVector(Text),
    /// The characters between the quotes, with the theory's `\u` escapes still in them.
    String(Text),
    /// Bindings that have a value, then the body. They bind in parallel.
    Let,
    /// Bindings, then the body. So are the next two.
    Forall,
    Exists,
    Lambda,
    /// The term, then its cases, which are exhaustive.
    Match,
    /// The term, then its attributes.
    Annotated,
    /// A variable's name and its sort as spelt. Under `Let`, its one argument is the value.
    /// Names need not be distinct, and a wildcard's is `_`.
    Binding(Text, Sort),
    /// A binding for each selector of the constructor, or one for the whole term; then the body.
    Case(Option<SymbolId>),
    /// `:named`, with the label that it declares.
    Named(SymbolId),
    /// `:pattern`, with its terms as arguments.
    Pattern,
    /// Any other attribute: the keyword, and the value in SMT-LIB's syntax or empty.
    Attribute(Text),
}

impl Head {
    /// Whether its arguments are bindings and then the body in which they hold.
    #[inline(always)]
    pub fn binds(self) -> bool {
        matches!(self, Head::Let | Head::Forall | Head::Exists | Head::Lambda | Head::Case(_))
    }

    /// Whether it is a term, and not a part of one.
    pub fn is_term(self) -> bool {
        !matches!(
            self,
            Head::Binding(..) | Head::Case(_) | Head::Named(_) | Head::Pattern | Head::Attribute(_)
        )
    }

    /// The head with `map` applied to the symbol that it has, if it has one.
    pub fn map_symbol(mut self, map: impl FnOnce(SymbolId) -> SymbolId) -> Head {
        if let Head::Symbol(id, _) | Head::Tester(id) | Head::Case(Some(id)) | Head::Named(id) = &mut self {
            *id = map(*id);
        }
        self
    }

    pub fn symbol(self) -> Option<SymbolId> {
        let mut symbol = None;
        self.map_symbol(|id| *symbol.insert(id));
        symbol
    }

    /// The head with `map` applied to the text that it holds, if it holds any.
    pub(super) fn map_text(self, map: impl FnOnce(Text) -> Text) -> Head {
        match self {
            Head::Builtin(builtin, [start, len]) if builtin.is_spelt() => {
                let Text { start, len } = map(Text { start, len });
                Head::Builtin(builtin, [start, len])
            }
            Head::Number(text) => Head::Number(map(text)),
            Head::BitVector(text) => Head::BitVector(map(text)),
            Head::String(text) => Head::String(map(text)),
            Head::Attribute(text) => Head::Attribute(map(text)),
            Head::Binding(name, sort) => Head::Binding(map(name), sort),
            other => other,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Term {
    pub head: Head,
    /// Canonical. A binding has its variable's sort, a case its body's, and an attribute `Bool`.
    pub sort: Sort,
    pub origin: Origin,
    pub arguments: List,
}

/// A Boolean constant or its negation.
#[derive(Clone, Copy, Debug)]
pub struct Literal {
    pub symbol: SymbolId,
    pub is_negative: bool,
}

/// The terms of one statement. They are trees: only `Let` shares, and every node is reachable.
#[derive(Clone, Debug, Default)]
pub struct Terms {
    nodes: Vec<Term>,
    arguments: Vec<TermId>,
    sorts: Vec<Sort>,
    text: Vec<u8>,
}

impl Terms {
    #[inline(always)]
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.arguments.clear();
        self.sorts.clear();
        self.text.clear();
    }

    /// Becomes a copy of `other`, and keeps its buffers.
    #[inline]
    pub fn copy_from(&mut self, other: &Terms) {
        self.nodes.clone_from(&other.nodes);
        self.arguments.clone_from(&other.arguments);
        self.sorts.clone_from(&other.sorts);
        self.text.clone_from(&other.text);
    }

    /// A head of `from` as it reads here.
    #[inline]
    pub fn import(&mut self, head: Head, from: &Terms) -> Head {
        match head {
            Head::Symbol(symbol, sorts) if sorts.is_empty() => Head::Symbol(symbol, List::default()),
            Head::Symbol(symbol, sorts) => Head::Symbol(symbol, self.store_sorts(from.sorts(sorts))),
            other => other.map_text(|text| self.store_text(from.text(text))),
        }
    }

    /// Adds a node. The caller answers for its sort: a typer has checked it, and a pass has a builder that does.
    #[inline(always)]
    pub fn add(&mut self, head: Head, sort: Sort, arguments: &[TermId], origin: Origin) -> TermId {
        let arguments = self.store_list(arguments);
        self.add_over(head, sort, arguments, origin)
    }

    /// Like [`Self::add`], for arguments that are stored already.
    #[inline(always)]
    pub fn add_over(&mut self, head: Head, sort: Sort, arguments: List, origin: Origin) -> TermId {
        self.nodes.push(Term { head, sort, origin, arguments });
        TermId(self.nodes.len() as u32 - 1)
    }

    /// Replaces all nodes with the literals that `read` makes of `items`, and gives their list. Their origins
    /// count the nodes from `first` on, a negation before its operand.
    ///
    /// Signs are as good as random, so nothing branches on one: each negation is written, and then kept or not.
    #[inline(always)]
    pub fn set_literals<T>(
        &mut self,
        items: &[T],
        first: Origin,
        mut read: impl FnMut(&T) -> Result<Literal>,
    ) -> Result<List> {
        let count = items.len();
        let not = Term {
            head: Head::Builtin(Builtin::Not, [0; 2]),
            sort: Sort::BOOL,
            origin: first,
            arguments: List::default(),
        };
        self.nodes.resize(2 * count, not);
        self.arguments.resize(2 * count, TermId(0));
        let (list, operands) = self.arguments.split_at_mut(count);
        let (nodes, mut added) = (&mut self.nodes[..], 0);
        for (start, (item, (listed, operand))) in
            (count as u32..).zip(items.iter().zip(list.iter_mut().zip(operands)))
        {
            let Literal { symbol, is_negative } = read(item)?;
            let (sign, origin) = (u32::from(is_negative), first.0 + added);
            let pair = &mut nodes[added as usize..added as usize + 2];
            pair[0] =
                Term { head: Head::Symbol(symbol, List::default()), origin: Origin(origin + sign), ..not };
            pair[1] = Term { origin: Origin(origin), arguments: List { start, len: 1 }, ..not };
            (*operand, *listed) = (TermId(added), TermId(added + sign));
            added += 1 + sign;
        }
        self.nodes.truncate(added as usize);
        Ok(List { start: 0, len: count as u32 })
    }

    /// Replaces each sort that a node has: its own, its symbol's sort arguments, or its variable's as spelt.
    pub fn map_sorts(&mut self, term: TermId, mut map: impl FnMut(Sort) -> Result<Sort>) -> Result<()> {
        let node = &mut self.nodes[term.0 as usize];
        let others = match &mut node.head {
            Head::Symbol(_, List { start, len }) => &mut self.sorts[*start as usize..][..*len as usize],
            Head::Binding(_, spelt) => std::slice::from_mut(spelt),
            _ => &mut [],
        };
        others.iter_mut().chain([&mut node.sort]).try_for_each(|sort| map(*sort).map(|image| *sort = image))
    }

    pub fn set_head(&mut self, term: TermId, head: Head) {
        self.nodes[term.0 as usize].head = head;
    }

    pub fn set_origin(&mut self, term: TermId, origin: Origin) -> TermId {
        self.nodes[term.0 as usize].origin = origin;
        term
    }

    #[inline(always)]
    pub fn store_list(&mut self, terms: &[TermId]) -> List {
        List::store(&mut self.arguments, terms)
    }

    pub fn store_sorts(&mut self, sorts: &[Sort]) -> List {
        List::store(&mut self.sorts, sorts)
    }

    #[inline(always)]
    pub fn store_text(&mut self, text: &[u8]) -> Text {
        Text::store(&mut self.text, text)
    }

    /// Stores the first `length` bytes of `padded`.
    #[inline(always)]
    pub fn store_start(&mut self, padded: &[u8], length: usize) -> Text {
        let start = self.text.len() as u32;
        block::append(&mut self.text, padded, length);
        Text { start, len: length as u32 }
    }

    /// The indices of a theory symbol that [is spelt](Builtin::is_spelt) as `identifier`.
    pub fn store_identifier(&mut self, identifier: &[u8]) -> Indices {
        let Text { start, len } = self.store_text(identifier);
        [start, len]
    }

    pub fn identifier(&self, [start, len]: Indices) -> &[u8] {
        self.text(Text { start, len })
    }

    pub fn store_divisible(&mut self, digits: &[u8]) -> Indices {
        let parts = [b"(_ divisible ", digits, b")"].map(|part| self.store_text(part));
        [parts[0].start, parts.iter().map(|part| part.len).sum()]
    }

    /// The digits of `(_ divisible digits)`.
    pub fn divisor(&self, indices: Indices) -> &[u8] {
        let identifier = self.identifier(indices);
        &identifier[b"(_ divisible ".len()..identifier.len() - 1]
    }

    /// Appends the identifier of a theory symbol.
    pub fn write_builtin(&self, out: &mut Vec<u8>, builtin: Builtin, indices: Indices) {
        match builtin.is_spelt() {
            true => out.extend_from_slice(self.identifier(indices)),
            false => write_identifier(out, builtin.name().as_bytes(), &indices[..builtin.index_count()]),
        }
    }

    /// What messages call a theory symbol.
    pub fn builtin_name(&self, builtin: Builtin, indices: Indices) -> Quoted<'_> {
        Quoted(if builtin == Builtin::Declared {
            self.identifier(indices)
        } else {
            builtin.name().as_bytes()
        })
    }

    #[inline(always)]
    pub fn nodes(&self) -> &[Term] {
        &self.nodes
    }

    /// The nodes from the `first`th on.
    pub fn ids(&self, first: usize) -> impl ExactSizeIterator<Item = TermId> + use<> {
        (first as u32..self.nodes.len() as u32).map(TermId)
    }

    /// The labels that its `:named` attributes declare.
    pub fn labels(&self) -> impl Iterator<Item = SymbolId> {
        self.nodes
            .iter()
            .filter_map(|node| if let Head::Named(label) = node.head { Some(label) } else { None })
    }

    #[inline(always)]
    pub fn sort(&self, term: TermId) -> Sort {
        self[term].sort
    }

    #[inline(always)]
    pub fn arguments(&self, term: &Term) -> &[TermId] {
        self.list(term.arguments)
    }

    #[inline(always)]
    pub fn list(&self, list: List) -> &[TermId] {
        list.of(&self.arguments)
    }

    #[inline]
    pub fn list_mut(&mut self, list: List) -> &mut [TermId] {
        &mut self.arguments[list.start as usize..][..list.len()]
    }

    /// The first term of a list that has one.
    #[inline(always)]
    pub fn first(&self, list: List) -> TermId {
        self.arguments[list.start as usize]
    }

    #[inline(always)]
    pub fn sorts(&self, list: List) -> &[Sort] {
        list.of(&self.sorts)
    }

    #[inline(always)]
    pub fn text(&self, text: Text) -> &[u8] {
        text.of(&self.text)
    }

    /// What `block::append` takes.
    #[inline(always)]
    pub fn text_from(&self, text: Text) -> &[u8] {
        &self.text[text.start as usize..]
    }
}

impl Index<TermId> for Terms {
    type Output = Term;

    #[inline(always)]
    fn index(&self, term: TermId) -> &Term {
        &self.nodes[term.0 as usize]
    }
}
