//! Writing a statement's record, in the one spelling that the reader's fast path knows.

use super::string::escape;
use crate::source::Places;
use crate::syntax::{Field, Form, Kind, NodeKind, Shape};

/// Every item is written with a comma after it, which the end of its field takes back.
pub struct RecordWriter<'a> {
    pub out: &'a mut Vec<u8>,
    /// The number of nodes written.
    pub nodes: u32,
}

#[inline(always)]
pub fn write_number(out: &mut Vec<u8>, number: u64) {
    if number < 10 {
        out.push(b'0' + number as u8);
    } else {
        out.extend_from_slice(lexical_core::write(number, &mut [0; 20]));
    }
}

impl<'a> RecordWriter<'a> {
    #[inline(always)]
    pub fn start(out: &'a mut Vec<u8>, kind: Kind, places: &Places) -> RecordWriter<'a> {
        out.extend_from_slice(b"{\"stmt\":\"");
        out.extend_from_slice(kind.name().as_bytes());
        out.extend_from_slice(b"\",\"at\":[");
        write_number(out, places.at.line);
        out.push(b',');
        write_number(out, places.at.column);
        out.extend_from_slice(b"],");
        if let Some(file) = &places.file {
            out.extend_from_slice(b"\"file\":\"");
            escape(out, file.as_bytes());
            out.extend_from_slice(b"\",");
        }
        RecordWriter { out, nodes: 0 }
    }

    #[inline(always)]
    pub fn open(&mut self, field: Field) {
        self.out.push(b'"');
        self.out.extend_from_slice(field.key().as_bytes());
        self.out.extend_from_slice(b"\":");
        if matches!(field.shape(), Shape::Tree | Shape::Forest) {
            self.out.push(b'[');
        }
    }

    /// Ends a field that is an array.
    #[inline(always)]
    pub fn close(&mut self) {
        self.out.pop_if(|last| *last == b',');
        self.out.extend_from_slice(b"],");
    }

    /// Writes a whole field of the shape [`Shape::Name`].
    #[inline]
    pub fn name(&mut self, field: Field, name: &[u8]) {
        self.open(field);
        self.nodes += 1;
        self.out.push(b'"');
        escape(self.out, name);
        self.out.extend_from_slice(b"\",");
    }

    /// Writes a node whose text `write` appends, escaped and with its mark.
    #[inline(always)]
    pub fn item(&mut self, arity: usize, write: impl FnOnce(&mut Vec<u8>)) {
        self.nodes += 1;
        if arity == 0 {
            self.out.push(b'"');
            write(self.out);
            self.out.extend_from_slice(b"\",");
        } else {
            self.out.extend_from_slice(b"[\"");
            write(self.out);
            self.out.extend_from_slice(b"\",");
            write_number(self.out, arity as u64);
            self.out.extend_from_slice(b"],");
        }
    }

    /// Writes a node that has a text.
    #[inline(always)]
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
                self.out.extend_from_slice(b"{\"var\":\"");
                escape(self.out, text);
                self.out.extend_from_slice(b"\"},");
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
        self.out.extend_from_slice(b"{\"");
        self.out.extend_from_slice(form.name().as_bytes());
        self.out.extend_from_slice(b"\":");
        write_number(self.out, arity as u64);
        self.out.extend_from_slice(b"},");
    }

    #[inline(always)]
    pub fn variable(&mut self, number: u32) {
        self.nodes += 1;
        write_number(self.out, number.into());
        self.out.push(b',');
    }

    #[inline(always)]
    pub fn finish(self, places: &Places, moves: &[(u32, u32)]) {
        let out = self.out;
        out.extend_from_slice(b"\"pos\":\"");
        places.pack(out);
        out.push(b'"');
        for (index, &(node, place)) in moves.iter().enumerate() {
            out.extend_from_slice(if index == 0 { b",\"moves\":[" } else { b"," });
            write_number(out, node.into());
            out.push(b',');
            write_number(out, place.into());
        }
        out.extend_from_slice(if moves.is_empty() { b"}\n" } else { b"]}\n" });
    }
}
