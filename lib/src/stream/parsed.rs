//! Parsed statements as records.

use std::ops::Range;

use super::record::{PART_BYTES, PART_NODES, RecordWriter};
use crate::output::Outlet;
use crate::source::{Origin, SourceMap, block};
use crate::syntax::{Node, NodeKind, Shape, Statement};

/// Writes a record that was read, given its part before `pos`.
#[inline]
pub fn write_again(out: &mut Vec<u8>, mut fields: &[u8], source_map: &SourceMap, outlet: Outlet) {
    while let Some(part) = fields.split_off(..PART_BYTES) {
        out.extend_from_slice(part);
        outlet(out);
    }
    out.extend_from_slice(fields);
    RecordWriter { out, nodes: 0 }.finish(source_map, &source_map.moves);
}

/// Where the typed record of an assertion differs from the parsed one, if it differs in nothing else.
#[derive(Clone, Copy, Default)]
pub struct Amendments<'a> {
    /// The nodes that are uses of variables, in order, each with the number of its binding.
    pub variables: &'a [(Origin, u32)],
    pub has_real_numerals: bool,
}

impl Amendments<'_> {
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.variables.is_empty() && !self.has_real_numerals
    }
}

pub fn write_parsed(out: &mut Vec<u8>, statement: &Statement, mut amendments: Amendments, outlet: Outlet) {
    let mut record = RecordWriter::start(out, statement.kind, &statement.source_map);
    for slot in statement.kind.slots() {
        let Range { mut start, end } = statement.field(slot.field);
        if slot.optional && start == end {
            continue;
        }
        if let (Shape::Name, &[name]) = (slot.field.shape(), &statement.nodes[start..end])
            && name.kind != NodeKind::Symbol
        {
            record.name(slot.field, statement.text(name));
            continue;
        }
        record.open(slot.field);
        while end - start > PART_NODES {
            write_nodes(record.out, statement, start..start + PART_NODES, &mut amendments);
            outlet(record.out);
            start += PART_NODES;
        }
        write_nodes(record.out, statement, start..end, &mut amendments);
        if matches!(slot.field.shape(), Shape::Tree | Shape::Forest) {
            record.close();
        }
    }
    record.finish(&statement.source_map, &statement.source_map.moves);
}

/// Takes the variables among the nodes out of `amendments`.
#[inline(always)]
fn write_nodes(
    out: &mut Vec<u8>,
    statement: &Statement,
    mut nodes: Range<usize>,
    amendments: &mut Amendments,
) {
    let mut record = RecordWriter { out, nodes: 0 };
    loop {
        let variable = amendments.variables.first().filter(|(node, _)| (node.0 as usize) < nodes.end);
        let end = variable.map_or(nodes.end, |(node, _)| node.0 as usize);
        for node in &statement.nodes[nodes.start..end] {
            if node.kind == NodeKind::Symbol
                || (node.kind == NodeKind::Numeral && !amendments.has_real_numerals)
            {
                record.plain((statement.text_from(*node), node.text.len as usize), node.arity as usize);
            } else {
                write_other_node(record.out, statement, node);
            }
        }
        let Some(&(_, number)) = variable else { return };
        record.variable(number);
        (nodes.start, amendments.variables) = (end + 1, &amendments.variables[1..]);
    }
}

/// Out of line, so that the loop has no table of jumps. A numeral that comes here is a real.
#[inline(never)]
fn write_other_node(out: &mut Vec<u8>, statement: &Statement, node: &Node) {
    let (mut record, arity) = (RecordWriter { out, nodes: 0 }, node.arity as usize);
    match node.kind {
        NodeKind::Form(form) => record.form(form, arity),
        NodeKind::Variable => record.variable(node.text.start),
        NodeKind::Numeral => record.item(arity, |out| {
            block::append(out, statement.text_from(*node), node.text.len as usize);
            out.push(b'.');
        }),
        kind => record.node(kind, statement.text(*node), arity),
    }
}
