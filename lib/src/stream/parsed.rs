//! Parsed statements as records.

use super::record::RecordWriter;
use crate::syntax::{NodeKind, Shape, Statement};

pub fn write_parsed(out: &mut Vec<u8>, statement: &Statement) {
    let mut record = RecordWriter::start(out, statement.kind, &statement.places);
    for slot in statement.kind.slots() {
        let nodes = &statement.nodes[statement.field(slot.field)];
        match (slot.field.shape(), nodes) {
            (_, []) if slot.optional => {}
            (Shape::Name, &[name]) => record.name(slot.field, statement.text(name)),
            (shape, _) => {
                record.open(slot.field);
                for &node in nodes {
                    match node.kind {
                        NodeKind::Form(form) => record.form(form, node.arity as usize),
                        NodeKind::Variable => record.variable(node.text.start),
                        kind => record.node(kind, statement.text(node), node.arity as usize),
                    }
                }
                if shape != Shape::Atom {
                    record.close();
                }
            }
        }
    }
    record.finish(&statement.places, &statement.places.moves);
}
