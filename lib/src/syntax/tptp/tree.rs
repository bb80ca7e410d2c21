//! Trees built from the leaves up, as infix syntax gives them, and flattened into a statement's order.

use crate::source::{Extent, Text};
use crate::syntax::{NodeKind, Statement};

/// The text of a node.
#[derive(Clone, Copy)]
pub enum Label {
    /// A range of the statement's input.
    Input(Text),
    /// What [`Forest::store`] was given.
    Stored(Text),
    Fixed(&'static str),
}

impl Label {
    /// That of a form.
    pub const NONE: Label = Label::Input(Text { start: 0, len: 0 });
}

#[derive(Clone, Copy)]
struct Entry {
    kind: NodeKind,
    arity: u32,
    /// The number of nodes in its tree.
    size: u32,
    label: Label,
    extent: Extent,
}

/// A stack of finished trees, each stored with its root last.
#[derive(Default)]
pub struct Forest {
    entries: Vec<Entry>,
    stored: Vec<u8>,
    /// The roots that flattening has still to write.
    pending: Vec<u32>,
}

impl Forest {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.stored.clear();
    }

    /// Keeps a text that the input does not have verbatim.
    pub fn store(&mut self, text: &[u8]) -> Label {
        Label::Stored(Text::store(&mut self.stored, text))
    }

    /// Replaces the last `arity` trees by one that has them as children.
    #[inline]
    pub fn push(&mut self, kind: NodeKind, label: Label, arity: u32, extent: Extent) {
        let mut first = self.entries.len();
        for _ in 0..arity {
            first -= self.entries[first - 1].size as usize;
        }
        let size = (self.entries.len() - first) as u32 + 1;
        self.entries.push(Entry { kind, arity, size, label, extent });
    }

    /// Drops all but the oldest node.
    pub fn keep_first_leaf(&mut self) {
        self.entries.truncate(1);
    }

    /// Moves every tree to the end of the statement's nodes, the oldest first.
    pub fn flatten(&mut self, statement: &mut Statement) {
        let mut end = self.entries.len() as u32;
        while end > 0 {
            self.pending.push(end - 1);
            end -= self.entries[end as usize - 1].size;
        }
        while let Some(root) = self.pending.pop() {
            let Entry { kind, arity, label, extent, .. } = self.entries[root as usize];
            statement.places.push(extent);
            match label {
                Label::Input(text) => statement.push(kind, arity, text),
                Label::Stored(text) => statement.push_rewritten(kind, arity, text.of(&self.stored)),
                Label::Fixed(text) => statement.push_rewritten(kind, arity, text.as_bytes()),
            };
            let mut end = root;
            for _ in 0..arity {
                self.pending.push(end - 1);
                end -= self.entries[end as usize - 1].size;
            }
        }
        self.clear();
    }
}
