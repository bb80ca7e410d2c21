//! Parsed statements one after another in a few arrays, which is how they cross cheaply to another core.

use super::{Kind, Node, Statement};
use crate::source::Position;
use crate::source::scan::BLOCK;

/// Where a statement's parts end in the arrays.
#[derive(Clone, Copy, Default)]
struct Ends {
    fields: u32,
    nodes: u32,
    bytes: u32,
}

struct Entry {
    kind: Kind,
    at: Position,
    /// Its bytes are its text, its packed places, and what it was pushed with.
    text: u32,
    /// How much of its text has been rewritten.
    rewritten: u32,
    places: u32,
    ends: Ends,
}

/// It is filled, then emptied, then cleared. It holds statements of one file, and far less than 4 GB of them.
#[derive(Default)]
pub struct Queue {
    entries: Vec<Entry>,
    fields: Vec<(u32, u32)>,
    nodes: Vec<Node>,
    bytes: Vec<u8>,
    taken: usize,
    taken_ends: Ends,
}

impl Queue {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.fields.clear();
        self.nodes.clear();
        self.bytes.clear();
        (self.taken, self.taken_ends) = Default::default();
    }

    /// The bytes that it holds.
    #[inline]
    pub fn size(&self) -> usize {
        size_of_val(&self.entries[..]) + size_of_val(&self.nodes[..]) + self.bytes.len()
    }

    /// Adds a copy of `statement`, with bytes that [`Self::attachment`] gives back.
    #[inline]
    pub fn push(&mut self, statement: &Statement, attachment: &[u8]) {
        self.fields.extend(statement.kind.slots().iter().map(|slot| statement.fields[slot.field as usize]));
        self.nodes.extend_from_slice(&statement.nodes);
        self.bytes.extend_from_slice(&statement.text[..statement.text.len() - BLOCK]);
        let text = self.bytes.len() as u32;
        statement.source_map.pack(&mut self.bytes);
        let places = self.bytes.len() as u32;
        if !attachment.is_empty() {
            self.bytes.extend_from_slice(attachment);
        }
        let [fields, nodes, bytes] =
            [self.fields.len(), self.nodes.len(), self.bytes.len()].map(|it| it as u32);
        let (kind, at, rewritten) =
            (statement.kind, statement.source_map.at, statement.rewritten.len() as u32);
        self.entries.push(Entry { kind, at, text, rewritten, places, ends: Ends { fields, nodes, bytes } });
    }

    /// Copies the next statement to `statement`. False if there is none.
    #[inline]
    pub fn take(&mut self, statement: &mut Statement) -> bool {
        let Some(&Entry { kind, at, text, rewritten, places, ends }) = self.entries.get(self.taken) else {
            return false;
        };
        let starts = std::mem::replace(&mut self.taken_ends, ends);
        self.taken += 1;
        statement.clear();
        statement.kind = kind;
        for (slot, &range) in kind.slots().iter().zip(&self.fields[starts.fields as usize..]) {
            statement.fields[slot.field as usize] = range;
        }
        statement.nodes.extend_from_slice(&self.nodes[starts.nodes as usize..ends.nodes as usize]);
        statement.seal_start(&self.bytes[starts.bytes as usize..], (text - starts.bytes) as usize);
        if rewritten > 0 {
            statement.rewritten.extend_from_slice(&self.bytes[(text - rewritten) as usize..text as usize]);
        }
        statement.source_map.set_packed(at, &self.bytes[text as usize..places as usize]);
        true
    }

    /// What the statement that was taken last was pushed with.
    pub fn attachment(&self) -> &[u8] {
        let last = self.taken.checked_sub(1).map(|last| &self.entries[last]);
        last.map_or(&[], |entry| &self.bytes[entry.places as usize..entry.ends.bytes as usize])
    }
}
