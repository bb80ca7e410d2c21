//! Trees as an infix grammar finds them, from the leaves up, and flattened into a statement's order.

use std::ops::Range;

use super::{Field, Form, NodeKind, Statement};
use crate::source::{Extent, Text};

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
    pub fn is_name(self) -> bool {
        matches!(self, Label::Verbatim(kind, _) | Label::Stored(kind, _) if kind.is_symbol())
    }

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
    /// The node that a statement has after it, unless it is the last of a finished tree.
    next: u32,
    extent: Extent,
}

#[derive(Clone, Copy)]
struct Root {
    node: u32,
    /// The node that a statement has last of this tree.
    last: u32,
    /// Where it starts with its parentheses.
    start: u32,
}

/// A stack of finished trees.
#[derive(Default)]
pub struct Forest {
    nodes: Vec<Node>,
    roots: Vec<Root>,
    texts: Vec<u8>,
}

impl Forest {
    #[inline]
    pub fn clear(&mut self) {
        // Typing comes next, and after a huge statement it has better use for the room.
        const KEPT_NODES: usize = 1 << 16;
        self.nodes.clear();
        self.nodes.shrink_to(KEPT_NODES);
        self.roots.clear();
        self.texts.clear();
    }

    /// The number of finished trees that have no parent yet.
    #[inline(always)]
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
    #[inline(always)]
    pub fn close(&mut self, label: Label, mark: Mark, end: u32) {
        let node = self.nodes.len() as u32;
        let (mut arity, mut next, mut last) = (0, node, None);
        for root in self.roots[mark.base..].iter().rev() {
            let child = &self.nodes[root.node as usize];
            arity += if matches!(child.label, Label::Splice) { child.arity } else { 1 };
            self.nodes[root.last as usize].next = std::mem::replace(&mut next, root.node);
            last = last.or(Some(root.last));
        }
        self.nodes.push(Node { label, arity, next, extent: Extent { start: mark.start, end } });
        self.roots.truncate(mark.base);
        self.roots.push(Root { node, last: last.unwrap_or(node), start: mark.start });
    }

    /// Makes one tree of the last `arity`.
    #[inline(always)]
    pub fn push(&mut self, label: Label, arity: u32, Extent { start, end }: Extent) {
        self.close(label, Mark { base: self.count() - arity as usize, start }, end);
    }

    /// Drops all but the oldest node, which is a leaf.
    pub fn keep_first_leaf(&mut self) {
        self.roots.truncate(1);
        self.roots.fill(Root { node: 0, last: 0, start: 0 });
    }

    /// The last tree is in parentheses that open at `start`.
    pub fn enclose(&mut self, start: u32) {
        if let Some(root) = self.roots.last_mut() {
            root.start = start;
        }
    }

    /// The label of the last tree, then that of its last child if it has any.
    pub fn last_labels(&self) -> impl Iterator<Item = Label> {
        let has_children = self.nodes.last().is_some_and(|root| root.arity > 0);
        self.nodes.iter().rev().take(1 + usize::from(has_children)).map(|node| node.label)
    }

    /// Leaves the children of the last tree to a parent that has more of them.
    pub fn splice_last(&mut self) {
        if let Some(root) = self.nodes.last_mut() {
            root.label = Label::Splice;
        }
    }

    /// Adds one node to a statement.
    #[inline(always)]
    pub fn put(&self, label: Label, arity: u32, extent: Extent, statement: &mut Statement) {
        let origin = match label {
            Label::Keyword(text) => statement.push_rewritten(NodeKind::Keyword, arity, text.as_bytes()),
            Label::Form(form) => statement.push(NodeKind::Form(form), arity, Text::default()),
            Label::Verbatim(kind, text) => statement.push(kind, arity, text),
            Label::Stored(kind, text) => statement.push_rewritten(kind, arity, text.of(&self.texts)),
            Label::Splice => return,
        };
        statement.source_map.push(extent);
        if let Label::Verbatim(_, Text { start, len }) = label
            && arity > 0
            && start != extent.start
        {
            statement.source_map.set_head(origin, Extent { start, end: start + len });
        }
    }

    /// Makes a field of some of the finished trees.
    pub fn flatten(&self, trees: Range<usize>, field: Field, statement: &mut Statement) {
        let first = statement.nodes.len();
        for root in &self.roots[trees] {
            let mut index = root.node;
            loop {
                let node = &self.nodes[index as usize];
                self.put(node.label, node.arity, node.extent, statement);
                if index == root.last {
                    break;
                }
                index = node.next;
            }
        }
        statement.set_field(field, first);
    }
}
