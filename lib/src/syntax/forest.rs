//! Trees as an infix grammar finds them, from the leaves up, and flattened into a statement's order.

use std::ops::Range;

use super::{Field, Form, NodeKind, Statement};
use crate::source::{Extent, Text};

/// A grammar's own name for a keyword, which keeps a node small.
pub trait Keyword: Copy {
    /// With its colon.
    fn spelling(self) -> &'static [u8];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label<K> {
    Keyword(K),
    Form(Form),
    /// A text that the input has verbatim.
    Verbatim(NodeKind, Text),
    /// A text from [`Forest::store`].
    Stored(NodeKind, Text),
}

impl<K: Keyword> Label<K> {
    pub fn is_name(self) -> bool {
        matches!(self, Label::Verbatim(kind, _) | Label::Stored(kind, _) if kind.is_symbol())
    }

    /// The binding of the name that it is.
    pub fn binding(self) -> Label<K> {
        match self {
            Label::Verbatim(_, text) => Label::Verbatim(NodeKind::Binding, text),
            Label::Stored(_, text) => Label::Stored(NodeKind::Binding, text),
            other => other,
        }
    }
}

/// Where a node that is still being read begins.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mark {
    /// The number of finished trees that are not its children.
    pub base: u32,
    /// The number of nodes in those, which is the index of its first leaf.
    first: u32,
    pub start: u32,
}

/// Each comes after its children.
#[derive(Clone, Copy)]
struct Node<K> {
    label: Label<K>,
    arity: u32,
    /// Its first leaf.
    first: u32,
    /// Its first child. A leaf has the outermost node whose first leaf it is, so that these form a ring.
    link: u32,
    extent: Extent,
}

/// A stack of finished trees.
pub struct Forest<K> {
    nodes: Vec<Node<K>>,
    count: u32,
    /// That of the last tree, which starts with its parentheses.
    last: Mark,
    texts: Vec<u8>,
}

impl<K> Default for Forest<K> {
    fn default() -> Self {
        Forest { nodes: Vec::new(), count: 0, last: Mark::default(), texts: Vec::new() }
    }
}

impl<K: Keyword> Forest<K> {
    #[inline]
    pub fn clear(&mut self) {
        // Typing comes next, and after a huge statement it has better use for the room.
        const KEPT_NODES: usize = 1 << 16;
        self.nodes.clear();
        self.nodes.shrink_to(KEPT_NODES);
        self.count = 0;
        self.texts.clear();
    }

    /// The number of nodes in all trees.
    #[inline(always)]
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn store(&mut self, kind: NodeKind, text: &[u8]) -> Label<K> {
        Label::Stored(kind, Text::store(&mut self.texts, text))
    }

    /// The mark of a node whose children are all still to come.
    #[inline(always)]
    pub fn mark(&self, start: u32) -> Mark {
        Mark { base: self.count, first: self.nodes.len() as u32, start }
    }

    /// The mark of a node whose first child is the last tree.
    #[inline(always)]
    pub fn last(&self) -> Mark {
        self.last
    }

    /// Makes one tree of those since `mark`.
    #[inline(always)]
    pub fn close(&mut self, label: Label<K>, mark: Mark, end: u32) {
        let (node, first) = (self.nodes.len() as u32, mark.first);
        let link =
            self.nodes.get_mut(first as usize).map_or(node, |leaf| std::mem::replace(&mut leaf.link, node));
        let (arity, extent) = (self.count - mark.base, Extent { start: mark.start, end });
        self.nodes.push(Node { label, arity, first, link, extent });
        (self.count, self.last) = (mark.base + 1, mark);
    }

    /// Adds a tree of one node.
    #[inline(always)]
    pub fn leaf(&mut self, label: Label<K>, extent: Extent) {
        let mark = self.mark(extent.start);
        self.nodes.push(Node { label, arity: 0, first: mark.first, link: mark.first, extent });
        (self.count, self.last) = (mark.base + 1, mark);
    }

    /// Makes one tree of the last `arity`.
    #[inline(always)]
    pub fn push(&mut self, label: Label<K>, arity: u32, Extent { start, end }: Extent) {
        let first = (0..arity).fold(self.nodes.len() as u32, |after, _| self.nodes[after as usize - 1].first);
        self.close(label, Mark { base: self.count - arity, first, start }, end);
    }

    /// Drops all but the oldest node, which is a leaf.
    pub fn keep_first_leaf(&mut self) {
        self.nodes.truncate(1);
        self.nodes.iter_mut().for_each(|leaf| leaf.link = 0);
        self.count = self.nodes.len() as u32;
    }

    /// The last tree is in parentheses that open at `start`.
    #[inline(always)]
    pub fn enclose(&mut self, start: u32) {
        self.last.start = start;
    }

    /// The label of the last tree.
    #[inline(always)]
    pub fn last_label(&self) -> Option<Label<K>> {
        self.nodes.last().map(|root| root.label)
    }

    /// That of its last child, which it must have.
    pub fn last_child_label(&self) -> Label<K> {
        self.nodes[self.nodes.len() - 2].label
    }

    /// Takes away the root of the last tree, for a node at [`Self::last`] that has more children.
    #[inline(always)]
    pub fn reopen(&mut self) {
        let Some(root) = self.nodes.pop() else { return };
        self.count = self.count - 1 + root.arity;
        if let Some(leaf) = self.nodes.get_mut(root.first as usize) {
            leaf.link = root.link;
        }
    }

    /// Adds one node to a statement.
    #[inline(always)]
    pub fn put(&self, label: Label<K>, arity: u32, extent: Extent, statement: &mut Statement) {
        let origin = match label {
            Label::Keyword(keyword) => statement.push_rewritten(NodeKind::Keyword, arity, keyword.spelling()),
            Label::Form(form) => statement.push(NodeKind::Form(form), arity, Text::default()),
            Label::Verbatim(kind, text) => statement.push(kind, arity, text),
            Label::Stored(kind, text) => statement.push_rewritten(kind, arity, text.of(&self.texts)),
        };
        statement.source_map.push(extent);
        if let Label::Verbatim(_, Text { start, len }) = label
            && arity > 0
            && start != extent.start
        {
            statement.source_map.set_head(origin, Extent { start, end: start + len });
        }
    }

    /// Makes a field of the trees that have these nodes.
    #[inline(always)]
    pub fn flatten(&self, nodes: Range<usize>, field: Field, statement: &mut Statement) {
        let first = statement.nodes.len();
        if !nodes.is_empty() {
            self.put_trees(nodes, statement);
        }
        statement.set_field(field, first);
    }

    /// Each leaf comes straight after the nodes whose first leaf it is.
    fn put_trees(&self, nodes: Range<usize>, statement: &mut Statement) {
        for leaf in self.nodes[nodes].iter().filter(|node| node.arity == 0) {
            let mut node = leaf;
            loop {
                node = &self.nodes[node.link as usize];
                self.put(node.label, node.arity, node.extent, statement);
                if node.arity == 0 {
                    break;
                }
            }
        }
    }
}
