//! Typed statements as records.

mod field;
mod term;

use super::record::{PART_NODES, RecordWriter};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{List, MAX_SORT_SIZE, Signature, Sort, Statement, Terms};
use crate::output::Outlet;
use crate::source::SourceMap;

/// The buffers that writing reuses.
#[derive(Default)]
pub struct TypedWriter {
    pending: Vec<List>,
    pending_sorts: Vec<Sort>,
    /// For each binding, by its node, how many were written before it.
    numbers: Vec<u32>,
    moves: Vec<(u32, u32)>,
}

impl TypedWriter {
    /// Appends the statement's record, or nothing if it fails.
    pub fn write(
        &mut self,
        out: &mut Vec<u8>,
        statement: &Statement,
        signature: &Signature,
        source_map: &SourceMap,
    ) -> Result<()> {
        self.write_in_parts(out, statement, signature, source_map, &mut |_| {})
    }

    pub fn write_in_parts(
        &mut self,
        out: &mut Vec<u8>,
        statement: &Statement,
        signature: &Signature,
        source_map: &SourceMap,
        outlet: Outlet,
    ) -> Result<()> {
        self.moves.clear();
        let start = out.len();
        let record = RecordWriter::start(out, statement.kind(signature), source_map);
        let terms = &statement.terms;
        let mut writer = Writer {
            record,
            buffers: self,
            terms,
            signature,
            source_map,
            bindings: 0,
            shift: 0,
            too_large: false,
            // What has been handed over cannot be taken back.
            next_part: if signature.sorts.largest_size() > MAX_SORT_SIZE {
                u32::MAX
            } else {
                PART_NODES as u32
            },
            outlet,
        };
        writer.fields(statement);
        if writer.too_large {
            out.truncate(start);
            let message =
                format!("a sort in this statement has more than {MAX_SORT_SIZE} nodes when written out");
            return Err(Diagnostic::new(Code::LimitReached, message));
        }
        writer.record.finish(source_map, &writer.buffers.moves);
        Ok(())
    }
}

struct Writer<'a> {
    record: RecordWriter<'a>,
    buffers: &'a mut TypedWriter,
    terms: &'a Terms,
    signature: &'a Signature,
    source_map: &'a SourceMap,
    bindings: u32,
    /// What to add to a node's index to get its place, as the moves so far have it.
    shift: u32,
    too_large: bool,
    /// After how many nodes `outlet` is next offered the record.
    next_part: u32,
    outlet: Outlet<'a>,
}
