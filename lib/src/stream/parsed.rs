//! Parsed statements as records.

use super::record::{PART_BYTES, PART_NODES, RecordWriter};
use crate::output::Outlet;
use crate::source::SourceMap;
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

pub fn write_parsed(out: &mut Vec<u8>, statement: &Statement, outlet: Outlet) {
    let mut record = RecordWriter::start(out, statement.kind, &statement.source_map);
    for slot in statement.kind.slots() {
        let range = statement.field(slot.field);
        if slot.optional && range.is_empty() {
            continue;
        }
        let nodes = &statement.nodes[range];
        match (slot.field.shape(), nodes) {
            (Shape::Name, &[name]) if name.kind != NodeKind::Symbol => {
                record.name(slot.field, statement.text(name))
            }
            (shape, _) => {
                record.open(slot.field);
                for part in nodes.chunks(PART_NODES) {
                    write_nodes(&mut record, statement, part);
                    if part.len() == PART_NODES {
                        outlet(record.out);
                    }
                }
                if matches!(shape, Shape::Tree | Shape::Forest) {
                    record.close();
                }
            }
        }
    }
    record.finish(&statement.source_map, &statement.source_map.moves);
}

#[inline(always)]
fn write_nodes(record: &mut RecordWriter, statement: &Statement, nodes: &[Node]) {
    for &node in nodes {
        let arity = node.arity as usize;
        if matches!(node.kind, NodeKind::Symbol | NodeKind::Numeral) {
            record.plain((statement.text_from(node), node.text.len as usize), arity);
        } else {
            write_other_node(record.out, statement, node);
        }
    }
}

/// Out of line, so that the loop has no table of jumps.
#[inline(never)]
fn write_other_node(out: &mut Vec<u8>, statement: &Statement, node: Node) {
    let (mut record, arity) = (RecordWriter { out, nodes: 0 }, node.arity as usize);
    match node.kind {
        NodeKind::Form(form) => record.form(form, arity),
        NodeKind::Variable => record.variable(node.text.start),
        kind => record.node(kind, statement.text(node), arity),
    }
}
