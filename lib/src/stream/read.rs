//! Reading records. Our own spelling is read in place; any other is first respelt as ours.

use bstr::ByteSlice;
use serde_json::Value;

use super::Header;
use super::respell::{fault_at, normalize, respell};
use super::scanner::{Mark, scan_on, scan_record};
use crate::diagnostic::{Code, Diagnostic, Result, Status};
use crate::source::Buffer;
use crate::syntax::Statement;

pub enum Record {
    /// The first release wrote no `status`, not even a null one.
    Begin {
        header: Header,
        has_status: bool,
    },
    /// It is in the statement that the reader was given.
    Statement,
    End,
    Error(Status, Option<Code>),
}

pub struct Reader {
    buffer: Buffer,
    /// The number of the record in hand, from 1.
    count: u64,
    respelt: Vec<u8>,
}

impl Reader {
    pub fn new(buffer: Buffer) -> Reader {
        Reader { buffer, count: 0, respelt: Vec::new() }
    }

    /// The next record, or none at the end of the input.
    #[inline(never)]
    pub fn next(&mut self, statement: &mut Statement) -> Result<Option<Record>> {
        self.count += 1;
        if self.read_in_place(statement) { Ok(Some(Record::Statement)) } else { self.read_slowly(statement) }
    }

    #[inline(always)]
    fn read_in_place(&mut self, statement: &mut Statement) -> bool {
        scan_record(self.buffer.padded(0), statement).map(|length| self.buffer.consume(length)).is_ok()
    }

    #[inline(never)]
    fn read_slowly(&mut self, statement: &mut Statement) -> Result<Option<Record>> {
        while self
            .buffer
            .peek(0)
            .map_err(Diagnostic::unreadable)?
            .is_some_and(|byte| byte.is_ascii_whitespace())
        {
            self.buffer.consume(1);
        }
        if self.buffer.len() == 0 {
            return Ok(None);
        }
        if self.read_as_it_arrives(statement).map_err(Diagnostic::unreadable)? {
            return Ok(Some(Record::Statement));
        }
        self.skip_abandoned_record();
        let value = serde_json::Deserializer::from_reader(&mut self.buffer).into_iter::<Value>().next();
        let mut record = match value {
            Some(Ok(Value::Object(record))) => record,
            Some(Err(error)) if error.is_io() => return Err(Diagnostic::unreadable(error.into())),
            Some(Err(error)) if error.is_eof() => return Err(self.broken("it is cut short")),
            Some(Err(error)) => return Err(self.broken(&format!("it is not JSON: {error} of the record"))),
            _ => return Err(self.broken("it is not a JSON object")),
        };
        record.values_mut().for_each(normalize);
        Ok(Some(match record.get("stmt").and_then(Value::as_str) {
            Some("begin") => Record::Begin {
                header: Header::from_json(&record).map_err(|fault| self.broken(&fault))?,
                has_status: record.contains_key("status"),
            },
            Some("end") => Record::End,
            Some("error") => {
                let status =
                    record.get("status").and_then(Value::as_u64).and_then(|status| u8::try_from(status).ok());
                let status = status
                    .filter(|&status| status != 0)
                    .ok_or_else(|| self.broken("`error` has no failing `status`"))?;
                Record::Error(
                    Status(status),
                    record.get("code").and_then(Value::as_str).and_then(Code::named),
                )
            }
            Some(kind) => {
                let keys = respell(kind, &record, &mut self.respelt).map_err(|fault| self.broken(&fault))?;
                scan_record(&self.respelt, statement)
                    .map_err(|halt| self.broken(&fault_at(&record, &keys, halt.offset)))?;
                Record::Statement
            }
            None => return Err(self.broken("it has no `stmt` that is a string")),
        }))
    }

    /// Reads a record that the end of the buffer may have cut. False, with its first line in the buffer, if it is
    /// not a statement in our spelling.
    fn read_as_it_arrives(&mut self, statement: &mut Statement) -> std::io::Result<bool> {
        let (mut mark, mut searched, mut scanned) = (None::<Mark>, 0, 0);
        loop {
            let is_whole =
                self.buffer.has_ended() || self.buffer.window()[searched..].find_byte(b'\n').is_some();
            searched = self.buffer.len();
            // What follows the mark is read again, so that must wait until it has doubled.
            let kept = mark.map_or(0, |mark| mark.trees.offset);
            if is_whole || searched - kept >= 2 * (scanned - kept) {
                let bytes = self.buffer.padded(0);
                let result = match mark {
                    Some(mark) => scan_on(bytes, statement, mark),
                    None => scan_record(bytes, statement),
                };
                match result {
                    Ok(length) => {
                        self.buffer.consume(length);
                        return Ok(true);
                    }
                    Err(_) if is_whole => return Ok(false),
                    Err(halt) => (mark, scanned) = (halt.mark, searched),
                }
            }
            self.buffer.fill()?;
        }
    }

    /// A stage that runs out of memory in the middle of a long record ends the line with its `error`.
    fn skip_abandoned_record(&mut self) {
        let line = self.buffer.window().lines().next().unwrap_or_default();
        let is_whole = |&start: &usize| serde_json::from_slice::<Value>(&line[start..]).is_ok();
        if let Some(start) = line.rfind(br#"{"stmt":"error","status":"#).filter(is_whole) {
            self.buffer.consume(start);
        }
    }

    #[cold]
    pub fn broken(&self, fault: &str) -> Diagnostic {
        Diagnostic::new(Code::BrokenStream, format!("the stream is broken at record {}: {fault}", self.count))
    }
}
