//! Random access to a parsed statement.

use std::ops::Range;

use super::Few;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::Key;
use crate::source::{Origin, Span};
use crate::syntax::{Field, Form, NodeKind, Op, Statement};
use crate::typing::mismatch::malformed;

/// What is often asked of a node, and takes more than a look at it.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    /// The index after its last descendant.
    end: u32,
    op: Option<Op>,
}

#[derive(Clone, Copy)]
pub struct Tree<'a> {
    pub parsed: &'a Statement,
    facts: &'a [Facts],
}

impl<'a> Tree<'a> {
    pub fn new(parsed: &'a Statement, buffer: &'a mut Vec<Facts>) -> Tree<'a> {
        if buffer.len() < parsed.nodes.len() {
            buffer.resize(parsed.nodes.len(), Facts::default());
        }
        let facts = &mut buffer[..parsed.nodes.len()];
        for (index, node) in parsed.nodes.iter().enumerate().rev() {
            let end = (0..node.arity).fold(index as u32 + 1, |child, _| facts[child as usize].end);
            let is_keyword = node.kind == NodeKind::Keyword;
            let op = if is_keyword { Op::named(parsed.slice(node.text), node.arity) } else { None };
            facts[index] = Facts { end, op };
        }
        Tree { parsed, facts }
    }

    #[inline(always)]
    pub fn kind(self, origin: Origin) -> NodeKind {
        self.parsed.node(origin).kind
    }

    #[inline(always)]
    pub fn arity(self, origin: Origin) -> usize {
        self.parsed.node(origin).arity as usize
    }

    #[inline(always)]
    pub fn text(self, origin: Origin) -> &'a [u8] {
        self.parsed.text(self.parsed.node(origin))
    }

    /// The text of a symbol, hashed once for every table that it is looked up in.
    #[inline(always)]
    pub fn key(self, origin: Origin) -> Key<'a> {
        let node = self.parsed.node(origin);
        if node.kind == NodeKind::Variable {
            return Key::new(&[]);
        }
        Key::at_start(self.parsed.text_from(node), node.text.len as usize)
    }

    /// The node's keyword, if it is one and has the children that it should.
    #[inline(always)]
    pub fn op(self, origin: Origin) -> Option<Op> {
        self.facts[origin.0 as usize].op
    }

    /// The keyword of each node, if it has one.
    pub fn ops(self) -> impl Iterator<Item = Option<Op>> + use<'a> {
        self.facts.iter().map(|facts| facts.op)
    }

    /// The node and all that is under it.
    #[inline(always)]
    pub fn nodes(self, origin: Origin) -> Range<u32> {
        origin.0..self.facts[origin.0 as usize].end
    }

    /// The trees that a range of nodes holds.
    #[inline(always)]
    pub fn roots(self, mut nodes: Range<u32>) -> impl Iterator<Item = Origin> + use<'a> {
        std::iter::from_fn(move || {
            let root = (nodes.start < nodes.end).then_some(Origin(nodes.start))?;
            nodes.start = self.nodes(root).end;
            Some(root)
        })
    }

    #[inline(always)]
    pub fn children(self, origin: Origin) -> impl Iterator<Item = Origin> + use<'a> {
        self.roots(origin.0 + 1..self.nodes(origin).end)
    }

    /// The child must be there.
    #[inline(always)]
    pub fn child(self, origin: Origin, index: usize) -> Origin {
        Origin((0..index).fold(origin.0 + 1, |child, _| self.nodes(Origin(child)).end))
    }

    #[inline(always)]
    pub fn last_child(self, origin: Origin) -> Origin {
        self.child(origin, self.arity(origin) - 1)
    }

    /// All children but the last.
    #[inline(always)]
    pub fn leading(self, origin: Origin) -> impl Iterator<Item = Origin> + use<'a> {
        self.children(origin).take(self.arity(origin).saturating_sub(1))
    }

    #[inline(always)]
    pub fn field(self, field: Field) -> impl Iterator<Item = Origin> + use<'a> {
        let nodes = self.parsed.field(field);
        self.roots(nodes.start as u32..nodes.end as u32)
    }

    /// The trees of a field that must have some.
    pub fn several(self, field: Field) -> Result<Few<Origin>> {
        let trees: Few<Origin> = self.field(field).collect();
        if trees.is_empty() { Err(self.malformed(Origin::STATEMENT, "a body")) } else { Ok(trees) }
    }

    /// The tree of a field that must have one.
    #[inline(always)]
    pub fn single(self, field: Field) -> Result<Origin> {
        let mut trees = self.field(field);
        let single = trees.next().filter(|_| trees.next().is_none());
        single.ok_or_else(|| self.malformed(Origin::STATEMENT, "one formula"))
    }

    /// The text of a node that must be a symbol with no children.
    #[inline(always)]
    pub fn name(self, origin: Origin) -> Result<&'a [u8]> {
        let is_name = self.kind(origin).is_symbol() && self.arity(origin) == 0;
        if is_name { Ok(self.text(origin)) } else { Err(self.malformed(origin, "a name")) }
    }

    #[inline(always)]
    pub fn is_wildcard(self, origin: Origin) -> bool {
        self.kind(origin) == NodeKind::Form(Form::Wildcard) && self.arity(origin) == 0
    }

    pub fn variable_name(self, origin: Origin) -> &'a [u8] {
        if self.is_wildcard(origin) { b"_" } else { self.text(origin) }
    }

    pub fn span(self, origin: Origin) -> Span {
        self.parsed.source_map.span(origin)
    }

    /// Where the name of a node stands, without the node's children.
    pub fn name_span(self, origin: Origin) -> Span {
        match self.parsed.node(origin) {
            node if node.arity > 0 => self.parsed.source_map.head(origin, 0, node.text.len),
            _ => self.span(origin),
        }
    }

    #[cold]
    pub fn error(self, code: Code, origin: Origin, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(code, message).at(self.span(origin))
    }

    pub fn malformed(self, origin: Origin, expected: &str) -> Diagnostic {
        malformed(self.parsed, origin, expected)
    }
}
