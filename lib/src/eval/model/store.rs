//! The definitions of a model as they were parsed, packed together until they are needed.

use std::ops::Range;

use crate::source::{Position, Text};
use crate::syntax::{Field, Node, NodeKind, Statement};

#[derive(Default)]
pub struct Store {
    nodes: Vec<Node>,
    /// For each statement, the texts of its nodes and then its packed places.
    bytes: Vec<u8>,
}

/// A statement in a store.
#[derive(Clone)]
pub struct Stored {
    pub at: Position,
    first_node: usize,
    first_byte: usize,
    text_length: u32,
    places_length: u32,
}

/// Where the parts of a definition stand among a statement's nodes, in this order.
#[derive(Clone)]
pub struct Parts {
    pub name: u32,
    pub variables: Range<u32>,
    pub sort: Range<u32>,
    pub term: Range<u32>,
}

impl Parts {
    pub fn new(name: usize, variables: Range<usize>, sort: Range<usize>, term: Range<usize>) -> Parts {
        let [variables, sort, term] =
            [variables, sort, term].map(|range| range.start as u32..range.end as u32);
        Parts { name: name as u32, variables, sort, term }
    }

    /// Those of a statement that has them as its fields.
    pub fn of(statement: &Statement) -> Parts {
        let [name, variables, sort, term] =
            [Field::Name, Field::Vars, Field::Sort, Field::Term].map(|field| statement.field(field));
        Parts::new(name.start, variables, sort, term)
    }
}

impl Store {
    pub fn add(&mut self, statement: &Statement) -> Stored {
        let (first_node, first_byte) = (self.nodes.len(), self.bytes.len());
        for &node in &statement.nodes {
            let text = Text { start: (self.bytes.len() - first_byte) as u32, len: node.text.len };
            self.bytes.extend_from_slice(statement.text(node));
            self.nodes.push(if node.kind == NodeKind::Variable { node } else { Node { text, ..node } });
        }
        let text_length = (self.bytes.len() - first_byte) as u32;
        statement.places.pack(&mut self.bytes);
        let places_length = (self.bytes.len() - first_byte) as u32 - text_length;
        Stored { at: statement.places.at, first_node, first_byte, text_length, places_length }
    }

    pub fn name(&self, stored: &Stored, parts: &Parts) -> &[u8] {
        self.nodes[stored.first_node + parts.name as usize].text.of(&self.bytes[stored.first_byte..])
    }

    /// Makes `statement` the definition, with its parts as the fields of a `define-fun`.
    pub fn load(&self, stored: &Stored, parts: &Parts, statement: &mut Statement) {
        statement.clear();
        let fields = [
            (Field::Name, &(parts.name..parts.name + 1)),
            (Field::Vars, &parts.variables),
            (Field::Sort, &parts.sort),
            (Field::Term, &parts.term),
        ];
        for (field, range) in fields.into_iter().filter(|(_, range)| !range.is_empty()) {
            let loaded = statement.nodes.len();
            statement.nodes.extend_from_slice(&self.nodes[stored.first_node..][loaded..range.end as usize]);
            statement.set_field(field, range.start as usize);
        }
        let (text, rest) = self.bytes[stored.first_byte..].split_at(stored.text_length as usize);
        statement.seal(text);
        statement.places.set_packed(stored.at, &rest[..stored.places_length as usize]);
    }
}
