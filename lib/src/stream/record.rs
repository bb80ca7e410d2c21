//! Writing a statement's record, in the one spelling that the reader's fast path knows.

use super::literal;
use super::string::escape;
use crate::source::SourceMap;
use crate::source::block::{SHORT, append_all};
use crate::source::name;
use crate::syntax::{Field, Form, Kind, NodeKind};

/// A long record is offered to its outlet in parts of so many nodes or bytes.
pub const PART_NODES: usize = 1 << 12;
pub const PART_BYTES: usize = 1 << 16;

/// Every item is written with a comma after it, which the end of its field takes back.
pub struct RecordWriter<'a> {
    pub out: &'a mut Vec<u8>,
    /// The number of nodes written.
    pub nodes: u32,
}

#[inline(always)]
pub fn write_number(out: &mut Vec<u8>, number: u64) {
    if number < 10 {
        return out.push(b'0' + number as u8);
    }
    const MOST_DIGITS: usize = 20;
    let start = out.len();
    append_all(out, &[0; MOST_DIGITS]);
    let length = match u32::try_from(number) {
        Ok(small) => lexical_core::write(small, &mut out[start..]).len(),
        Err(_) => lexical_core::write(number, &mut out[start..]).len(),
    };
    out.truncate(start + length);
}

impl<'a> RecordWriter<'a> {
    #[inline(always)]
    pub fn start(out: &'a mut Vec<u8>, kind: Kind, source_map: &SourceMap) -> RecordWriter<'a> {
        literal::start(kind).write(out);
        write_number(out, source_map.at.line);
        out.push(b',');
        write_number(out, source_map.at.column);
        append_all(out, b"],");
        if let Some(file) = &source_map.file {
            append_all(out, b"\"file\":\"");
            escape(out, &name::bytes(file));
            append_all(out, b"\",");
        }
        RecordWriter { out, nodes: 0 }
    }

    #[inline(always)]
    pub fn open(&mut self, field: Field) {
        literal::opening(field).write(self.out);
    }

    /// Ends a field that is an array.
    #[inline(always)]
    pub fn close(&mut self) {
        self.out.pop_if(|last| *last == b',');
        append_all(self.out, b"],");
    }

    /// Writes a whole field of the shape `Name`.
    pub fn name(&mut self, field: Field, name: &[u8]) {
        self.open(field);
        self.nodes += 1;
        self.out.push(b'"');
        escape(self.out, name);
        append_all(self.out, b"\",");
    }

    /// Writes a node whose text `write` appends, escaped and with its mark.
    #[inline(always)]
    pub fn item(&mut self, arity: usize, write: impl FnOnce(&mut Vec<u8>)) {
        self.nodes += 1;
        if arity == 0 {
            self.out.push(b'"');
            write(self.out);
            append_all(self.out, b"\",");
        } else {
            append_all(self.out, b"[\"");
            write(self.out);
            append_all(self.out, b"\",");
            write_number(self.out, arity as u64);
            append_all(self.out, b"],");
        }
    }

    /// Writes a node whose text needs no escape or mark, and is the first `length` bytes of `padded`.
    #[inline(always)]
    pub fn plain(&mut self, (padded, length): (&[u8], usize), arity: usize) {
        let Some(text) = padded.first_chunk::<SHORT>().filter(|_| length <= SHORT && arity < 10) else {
            return self.node(NodeKind::Symbol, &padded[..length], arity);
        };
        // `"text",` or `["text",n],`, with no branch on which.
        let (start, bracket) = (self.out.len(), usize::from(arity > 0));
        append_all(self.out, &[b'['; 32]);
        if let Some(block) = self.out.last_chunk_mut::<32>() {
            block[bracket] = b'"';
            block[bracket + 1..][..SHORT].copy_from_slice(text);
            block[bracket + 1 + length..][..5].copy_from_slice(&[b'"', b',', b'0' + arity as u8, b']', b',']);
        }
        self.out.truncate(start + length + 3 + 4 * bracket);
        self.nodes += 1;
    }

    /// Writes a node that has a text.
    #[inline(never)]
    pub fn node(&mut self, kind: NodeKind, text: &[u8], arity: usize) {
        match kind {
            NodeKind::Symbol
            | NodeKind::Numeral
            | NodeKind::Decimal
            | NodeKind::Hexadecimal
            | NodeKind::Binary => {
                self.item(arity, |out| out.extend_from_slice(text));
            }
            NodeKind::Binding => {
                self.nodes += 1;
                append_all(self.out, b"{\"var\":\"");
                escape(self.out, text);
                append_all(self.out, b"\"},");
            }
            _ => self.item(arity, |out| {
                match kind {
                    NodeKind::Quoted => out.push(b'|'),
                    NodeKind::String => out.push(b'\''),
                    _ => {}
                }
                escape(out, text);
            }),
        }
    }

    #[inline]
    pub fn form(&mut self, form: Form, arity: usize) {
        self.nodes += 1;
        append_all(self.out, b"{\"");
        self.out.extend_from_slice(form.name().as_bytes());
        append_all(self.out, b"\":");
        write_number(self.out, arity as u64);
        append_all(self.out, b"},");
    }

    #[inline(always)]
    pub fn variable(&mut self, number: u32) {
        self.nodes += 1;
        write_number(self.out, number.into());
        self.out.push(b',');
    }

    #[inline(always)]
    pub fn finish(self, source_map: &SourceMap, moves: &[(u32, u32)]) {
        let out = self.out;
        append_all(out, b"\"pos\":\"");
        source_map.pack(out);
        if moves.is_empty() {
            return append_all(out, b"\"}\n");
        }
        for (index, &(node, place)) in moves.iter().enumerate() {
            out.extend_from_slice(if index == 0 { b"\",\"moves\":[" } else { b"," });
            write_number(out, node.into());
            out.push(b',');
            write_number(out, place.into());
        }
        append_all(out, b"]}\n");
    }
}
