//! The parsed statement: flat trees in buffers that the next statement reuses.

use std::ops::Range;

use super::{Field, Kind, Node, NodeKind};
use crate::source::scan::BLOCK;
use crate::source::{Cursor, Origin, SourceMap, Span, Text, block};

/// A statement as it was written. Its fields' trees are whole: every node has the children it claims.
#[derive(Clone, Debug, Default)]
pub struct Statement {
    pub kind: Kind,
    pub nodes: Vec<Node>,
    pub source_map: SourceMap,
    pub(super) fields: [(u32, u32); Field::ALL.len()],
    /// The input as it came, then `rewritten`, then padding that lets any name be loaded as one block.
    pub(super) text: Vec<u8>,
    /// The texts that the input does not have verbatim, and their nodes.
    pub(super) rewritten: Vec<u8>,
    rewritten_nodes: Vec<Origin>,
}

impl Statement {
    /// The index after the last node of the tree that starts at `first`.
    pub fn tree_end(&self, first: usize) -> usize {
        let (mut next, mut end) = (first, first + 1);
        while next < end {
            (next, end) = (next + 1, end + self.nodes[next].arity as usize);
        }
        end
    }

    /// Fills `ends` with [`Self::tree_end`] of every node.
    pub fn find_tree_ends(&self, ends: &mut Vec<u32>) {
        ends.resize(self.nodes.len(), 0);
        for (index, node) in self.nodes.iter().enumerate().rev() {
            ends[index] = (0..node.arity).fold(index as u32 + 1, |child, _| ends[child as usize]);
        }
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.source_map.clear();
        self.fields = Default::default();
        self.rewritten.clear();
        self.rewritten_nodes.clear();
    }

    /// Takes back all but its first `count` nodes, before it is sealed.
    pub fn truncate(&mut self, count: usize) {
        self.nodes.truncate(count);
        while self.rewritten_nodes.pop_if(|node| node.0 as usize >= count).is_some() {}
    }

    /// Adds a node whose text is a range of the input that [`Self::seal`] will be given.
    #[inline(always)]
    pub fn push(&mut self, kind: NodeKind, arity: u32, text: Text) -> Origin {
        self.nodes.push(Node { kind, arity, text });
        Origin(self.nodes.len() as u32 - 1)
    }

    /// Adds a node whose text is not in the input.
    pub fn push_rewritten(&mut self, kind: NodeKind, arity: u32, text: &[u8]) -> Origin {
        let text = Text::store(&mut self.rewritten, text);
        let node = self.push(kind, arity, text);
        self.rewritten_nodes.push(node);
        node
    }

    /// Makes the nodes from `first` on the field's. Fields must come in the order of [`Kind::slots`].
    #[inline(always)]
    pub fn set_field(&mut self, field: Field, first: usize) {
        self.fields[field as usize] = (first as u32, self.nodes.len() as u32);
    }

    /// Takes a copy of the input that the nodes' texts point into.
    #[inline(always)]
    pub fn seal(&mut self, input: &[u8]) {
        self.seal_start(input, input.len());
    }

    /// Seals the statement that ends under the cursor, and completes its places.
    #[inline(always)]
    pub fn end_at(&mut self, cursor: &Cursor) {
        self.seal_start(cursor.buffer.padded(0), cursor.offset);
        cursor.locate(&mut self.source_map);
    }

    #[inline(always)]
    pub(super) fn seal_start(&mut self, padded: &[u8], length: usize) {
        self.text.clear();
        block::append(&mut self.text, padded, length);
        if !self.rewritten_nodes.is_empty() {
            self.append_rewritten();
        }
        block::append_all(&mut self.text, &[0; BLOCK]);
    }

    #[cold]
    fn append_rewritten(&mut self) {
        for node in self.rewritten_nodes.drain(..) {
            self.nodes[node.0 as usize].text.start += self.text.len() as u32;
        }
        self.text.extend_from_slice(&self.rewritten);
    }

    /// What it was sealed with, if it has been sealed.
    #[inline(always)]
    pub fn input(&self) -> Option<&[u8]> {
        self.text.get(..self.text.len().checked_sub(BLOCK + self.rewritten.len())?)
    }

    /// Its [`Self::input`], unless some text of it had to be rewritten.
    #[inline(always)]
    pub fn verbatim_input(&self) -> Option<&[u8]> {
        self.input().filter(|_| self.rewritten.is_empty())
    }

    /// The indices of the field's nodes.
    #[inline(always)]
    pub fn field(&self, field: Field) -> Range<usize> {
        let (first, end) = self.fields[field as usize];
        first as usize..end as usize
    }

    /// The first node of a field, if it has any.
    #[inline(always)]
    pub fn first(&self, field: Field) -> Option<Origin> {
        self.field(field).next().map(|index| Origin(index as u32))
    }

    #[inline(always)]
    pub fn node(&self, origin: Origin) -> Node {
        self.nodes[origin.0 as usize]
    }

    #[inline(always)]
    pub fn text(&self, node: Node) -> &[u8] {
        if node.kind == NodeKind::Variable { &[] } else { self.slice(node.text) }
    }

    #[inline(always)]
    pub fn slice(&self, text: Text) -> &[u8] {
        text.of(&self.text)
    }

    /// The statement's text from the start of a node's on.
    #[inline(always)]
    pub fn text_from(&self, node: Node) -> &[u8] {
        &self.text[node.text.start as usize..]
    }

    /// The text of a field that has one node.
    #[inline(always)]
    pub fn field_text(&self, field: Field) -> Option<&[u8]> {
        self.first(field).map(|origin| self.text(self.node(origin)))
    }

    /// Where the name of a node stands, without the node's children.
    pub fn name_span(&self, origin: Origin) -> Span {
        match self.nodes.get(origin.0 as usize) {
            Some(node) if node.arity > 0 && node.text.len > 0 => {
                self.source_map.head(origin, 1, node.text.len)
            }
            _ => self.source_map.span(origin),
        }
    }
}
