//! Trees as an infix grammar finds them, each node after its children.

use std::ops::Range;

use crate::source::{Extent, Text};
use crate::syntax::{Field, Form, NodeKind, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    /// With its colon.
    Keyword(&'static str),
    Form(Form),
    /// A text that the input has verbatim.
    Verbatim(NodeKind, Text),
    /// A text from [`Forest::store`].
    Stored(NodeKind, Text),
    /// No node: its children are its parent's.
    Splice,
}

impl Label {
    /// The binding of the name that it is.
    pub fn binding(self) -> Label {
        match self {
            Label::Verbatim(_, text) => Label::Verbatim(NodeKind::Binding, text),
            Label::Stored(_, text) => Label::Stored(NodeKind::Binding, text),
            other => other,
        }
    }
}

/// Where a node that is still being read begins.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    /// The number of finished trees that are not its children.
    pub base: usize,
    pub start: u32,
}

#[derive(Clone, Copy)]
struct Node {
    label: Label,
    arity: u32,
    /// The first node of its tree.
    first: u32,
    extent: Extent,
}

#[derive(Clone, Copy)]
struct Root {
    node: u32,
    /// Where it starts with its parentheses.
    start: u32,
}

#[derive(Default)]
pub struct Forest {
    nodes: Vec<Node>,
    roots: Vec<Root>,
    texts: Vec<u8>,
    pending: Vec<u32>,
}

impl Forest {
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.roots.clear();
        self.texts.clear();
    }

    /// The number of finished trees that have no parent yet.
    pub fn count(&self) -> usize {
        self.roots.len()
    }

    pub fn store(&mut self, kind: NodeKind, text: &[u8]) -> Label {
        Label::Stored(kind, Text::store(&mut self.texts, text))
    }

    /// The mark of a node whose first child is the last tree.
    pub fn last(&self) -> Mark {
        let base = self.roots.len() - 1;
        Mark { base, start: self.roots[base].start }
    }

    /// Makes one tree of those since `mark`.
    pub fn close(&mut self, label: Label, mark: Mark, end: u32) {
        let node = self.nodes.len() as u32;
        let (mut arity, mut first) = (0, node);
        for root in self.roots.drain(mark.base..) {
            let child = &self.nodes[root.node as usize];
            arity += if child.label == Label::Splice { child.arity } else { 1 };
            first = first.min(child.first);
        }
        self.nodes.push(Node { label, arity, first, extent: Extent { start: mark.start, end } });
        self.roots.push(Root { node, start: mark.start });
    }

    /// The last tree is in parentheses that open at `start`.
    pub fn enclose(&mut self, start: u32) {
        if let Some(root) = self.roots.last_mut() {
            root.start = start;
        }
    }

    /// If the last tree is a name or its application, takes the name for a parent that has more arguments.
    pub fn take_head(&mut self) -> Option<Label> {
        let node = self.nodes.last_mut()?;
        matches!(node.label, Label::Verbatim(kind, _) | Label::Stored(kind, _) if kind.is_symbol())
            .then(|| std::mem::replace(&mut node.label, Label::Splice))
    }

    /// Adds one node to a statement.
    pub fn put(&self, label: Label, arity: u32, extent: Extent, statement: &mut Statement) {
        let origin = match label {
            Label::Keyword(text) => statement.push_rewritten(NodeKind::Keyword, arity, text.as_bytes()),
            Label::Form(form) => statement.push(NodeKind::Form(form), arity, Text::default()),
            Label::Verbatim(kind, text) => statement.push(kind, arity, text),
            Label::Stored(kind, text) => statement.push_rewritten(kind, arity, text.of(&self.texts)),
            Label::Splice => return,
        };
        statement.places.push(extent);
        if let Label::Verbatim(_, Text { start, len }) = label
            && arity > 0
            && start != extent.start
        {
            statement.places.set_head(origin, Extent { start, end: start + len });
        }
    }

    /// Makes a field of some of the finished trees.
    pub fn flatten(&mut self, trees: Range<usize>, field: Field, statement: &mut Statement) {
        let first = statement.nodes.len();
        self.pending.extend(self.roots[trees].iter().rev().map(|root| root.node));
        while let Some(index) = self.pending.pop() {
            let node = self.nodes[index as usize];
            self.put(node.label, node.arity, node.extent, statement);
            let mut end = index;
            while end > node.first {
                self.pending.push(end - 1);
                end = self.nodes[end as usize - 1].first;
            }
        }
        statement.set_field(field, first);
    }
}
