//! Parsed statements as records.

use super::record::RecordWriter;
use crate::source::SourceMap;
use crate::syntax::{NodeKind, Shape, Statement};

/// Writes a record that was read, given its part before `pos`.
#[inline]
pub fn write_again(out: &mut Vec<u8>, fields: &[u8], source_map: &SourceMap) {
    out.extend_from_slice(fields);
    RecordWriter { out, nodes: 0 }.finish(source_map, &source_map.moves);
}

pub fn write_parsed(out: &mut Vec<u8>, statement: &Statement) {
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
                for &node in nodes {
                    match node.kind {
                        NodeKind::Symbol | NodeKind::Numeral => record
                            .plain((statement.text_from(node), node.text.len as usize), node.arity as usize),
                        NodeKind::Form(form) => record.form(form, node.arity as usize),
                        NodeKind::Variable => record.variable(node.text.start),
                        kind => record.node(kind, statement.text(node), node.arity as usize),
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
