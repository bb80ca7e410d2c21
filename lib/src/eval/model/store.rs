//! The definitions of a model as they were parsed, packed together until they are needed.
//!
//! Most of what a large model costs is fresh memory, so a constant takes about as many bytes as its text.

use std::ops::Range;

use crate::eval::packing::{Unpacker, put, put_all, put_bytes};
use crate::ir::Key;
use crate::source::{Position, Text, block};
use crate::syntax::{Field, NodeKind, Statement};

/// It cannot occur in a packed source map, which is printable.
const END_OF_SOURCE_MAP: u8 = 0;

#[derive(Default)]
pub struct Store {
    /// Each statement (its position, nodes and source map), followed by the parts of each definition in it.
    bytes: Vec<u8>,
    /// A node's kind is stored as its index here.
    kinds: Vec<NodeKind>,
    /// Where the last statement starts, and where each of its nodes does.
    last_statement: usize,
    last_nodes: Vec<usize>,
}

/// A definition in a store.
#[derive(Clone, Copy)]
pub struct Stored(usize);

/// Where the parts of a definition stand among a statement's nodes, in this order.
pub struct Parts {
    pub name: usize,
    pub variables: Range<usize>,
    pub sort: Range<usize>,
    pub term: Range<usize>,
}

impl Parts {
    /// Those of a statement that has them as its fields.
    pub fn of(statement: &Statement) -> Parts {
        Parts {
            name: statement.field(Field::Name).start,
            variables: statement.field(Field::Vars),
            sort: statement.field(Field::Sort),
            term: statement.field(Field::Term),
        }
    }
}

#[derive(Clone, Copy)]
pub struct StoredNode<'a> {
    pub kind: NodeKind,
    pub arity: u32,
    pub text: &'a [u8],
}

/// Reads nodes in their order. The parts tell how many there are.
pub struct Nodes<'a> {
    bytes: Unpacker<'a>,
    kinds: &'a [NodeKind],
}

impl<'a> Nodes<'a> {
    #[inline(always)]
    pub fn take(&mut self) -> StoredNode<'a> {
        let [kind, arity, length] = self.bytes.all();
        StoredNode { kind: self.kinds[kind], arity: arity as u32, text: self.bytes.take(length) }
    }

    /// Takes a node for its name.
    #[inline(always)]
    pub fn take_key(&mut self) -> Key<'a> {
        let [_, _, length] = self.bytes.all();
        let text = self.bytes.0;
        Key::at_start(text, self.bytes.take(length).len())
    }
}

impl Store {
    /// Adds a statement, whose definitions [`Self::define`] then points out.
    pub fn add(&mut self, statement: &Statement) {
        let Store { bytes, kinds, last_statement, last_nodes } = self;
        *last_statement = bytes.len();
        last_nodes.clear();
        put(bytes, statement.source_map.at.line);
        put(bytes, statement.source_map.at.column);
        for &node in &statement.nodes {
            last_nodes.push(bytes.len());
            let kind = kinds.iter().position(|&kind| kind == node.kind).unwrap_or_else(|| {
                kinds.push(node.kind);
                kinds.len() - 1
            });
            if node.kind == NodeKind::Variable {
                // It has a number in the place of a text.
                put_all(bytes, [kind, node.arity as usize, size_of::<u32>()]);
                bytes.extend(node.text.start.to_le_bytes());
            } else {
                put_all(bytes, [kind, node.arity as usize, node.text.len as usize]);
                block::append(bytes, statement.text_from(node), node.text.len as usize);
            }
        }
        last_nodes.push(bytes.len());
        statement.source_map.pack(bytes);
        bytes.push(END_OF_SOURCE_MAP);
    }

    /// Records a definition of the last statement.
    #[inline]
    pub fn define(&mut self, Parts { name, variables, sort, term }: Parts) -> Stored {
        let (here, source_map) = (self.bytes.len(), self.last_nodes[self.last_nodes.len() - 1]);
        put_all(
            &mut self.bytes,
            [here - self.last_nodes[name], here - self.last_statement, here - source_map],
        );
        put_all(
            &mut self.bytes,
            [name, variables.start, variables.end, sort.start, sort.end, term.start, term.end],
        );
        Stored(here)
    }

    #[inline(always)]
    fn nodes_from(&self, start: usize) -> Nodes<'_> {
        Nodes { bytes: Unpacker(&self.bytes[start..]), kinds: &self.kinds }
    }

    /// The definition's name, and the nodes after it.
    #[inline(always)]
    pub fn nodes(&self, Stored(here): Stored) -> Nodes<'_> {
        self.nodes_from(here - Unpacker(&self.bytes[here..]).long() as usize)
    }

    #[inline(always)]
    pub fn name(&self, stored: Stored) -> &[u8] {
        self.nodes(stored).take().text
    }

    /// Where the definition's statement starts, where its source map does, and its parts.
    #[inline(always)]
    fn layout(&self, Stored(here): Stored) -> (usize, usize, Parts) {
        let mut bytes = Unpacker(&self.bytes[here..]);
        let [_name, statement, source_map] = bytes.all();
        let [name, bounds @ ..] = bytes.all::<7>();
        let range = |index: usize| bounds[2 * index]..bounds[2 * index + 1];
        (
            here - statement,
            here - source_map,
            Parts { name, variables: range(0), sort: range(1), term: range(2) },
        )
    }

    #[inline(always)]
    pub fn parts(&self, stored: Stored) -> Parts {
        self.layout(stored).2
    }

    /// The position of the statement that starts at `start`, and its nodes.
    fn statement(&self, start: usize) -> (Position, Nodes<'_>) {
        let mut nodes = self.nodes_from(start);
        (Position { line: nodes.bytes.long(), column: nodes.bytes.long() }, nodes)
    }

    /// Appends bytes that are the same for two definitions only if those are.
    pub fn spell(&self, stored: Stored, out: &mut Vec<u8>) {
        let (Parts { name, variables, sort, term }, mut nodes) = (self.parts(stored), self.nodes(stored));
        put_all(out, [variables.len(), sort.len(), term.len()]);
        for _ in name..term.end.max(sort.end) {
            let StoredNode { kind, arity, text } = nodes.take();
            put_bytes(out, format!("{kind:?} {arity}").as_bytes());
            put_bytes(out, text);
        }
    }

    pub fn position(&self, stored: Stored) -> Position {
        self.statement(self.layout(stored).0).0
    }

    /// Makes `statement` the definition, with its parts as the fields of a `define-fun`.
    pub fn load(&self, stored: Stored, statement: &mut Statement) {
        let (start, source_map, Parts { name, variables, sort, term }) = self.layout(stored);
        let ((at, mut nodes), record) = (self.statement(start), &self.bytes[start..]);
        let offset = |nodes: &Nodes| record.len() - nodes.bytes.0.len();
        statement.clear();
        let fields = [
            (Field::Name, name..name + 1),
            (Field::Vars, variables),
            (Field::Sort, sort),
            (Field::Term, term),
        ];
        for (field, range) in fields.into_iter().filter(|(_, range)| !range.is_empty()) {
            while statement.nodes.len() < range.end {
                let StoredNode { kind, arity, text } = nodes.take();
                let text = match text.try_into() {
                    Ok(number) if kind == NodeKind::Variable => {
                        Text { start: u32::from_le_bytes(number), len: 0 }
                    }
                    _ => Text { start: (offset(&nodes) - text.len()) as u32, len: text.len() as u32 },
                };
                statement.push(kind, arity, text);
            }
            statement.set_field(field, range.start);
        }
        statement.seal(&record[..offset(&nodes)]);
        let source_map = &self.bytes[source_map..];
        statement
            .source_map
            .set_packed(at, &source_map[..memchr::memchr(END_OF_SOURCE_MAP, source_map).unwrap_or_default()]);
    }
}
