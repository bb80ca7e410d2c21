//! A read buffer that keeps the statement in hand contiguous.

use std::io::{self, Read};

use super::scan::BLOCK;

/// Small enough to stay in the cache from the read to the scan.
const CAPACITY: usize = 64 * 1024;
/// What it has until the input turns out to be longer. Each page that a tiny file touches adds to its run.
const TINY_CAPACITY: usize = 4 * 1024;
/// Handles into a statement have 32 bits, and readers append a little to its text.
const MAX_STATEMENT: usize = 2_000_000_000;
/// How far to look for what an input is, since what is looked at stays in memory.
pub const MAX_LOOKAHEAD: usize = 1 << 20;
const PADDING: usize = 2 * BLOCK;

/// The bytes read and not yet consumed. A zero byte follows them, so that scans need no other end test.
pub struct Buffer {
    reader: Box<dyn Read>,
    bytes: Vec<u8>,
    start: usize,
    end: usize,
    ended: bool,
    total: u64,
}

impl Buffer {
    pub fn new(reader: Box<dyn Read>) -> Buffer {
        Buffer { reader, bytes: vec![0; TINY_CAPACITY + PADDING], start: 0, end: 0, ended: false, total: 0 }
    }

    #[inline(always)]
    pub fn window(&self) -> &[u8] {
        &self.bytes[self.start..self.end]
    }

    /// The window from `offset` on, then a zero byte, then at least a scan's block of anything.
    #[inline(always)]
    pub fn padded(&self, offset: usize) -> &[u8] {
        &self.bytes[self.start + offset..]
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.end - self.start
    }

    /// How many bytes the input has had, once it has ended.
    pub fn total(&self) -> Option<u64> {
        self.ended.then_some(self.total)
    }

    pub fn has_ended(&self) -> bool {
        self.ended
    }

    #[inline(always)]
    pub fn consume(&mut self, count: usize) {
        self.start += count;
    }

    /// Extends the window by one read. Returns false at the end of the input.
    #[cold]
    pub fn fill(&mut self) -> io::Result<bool> {
        if self.ended {
            return Ok(false);
        }
        if self.start > 0 {
            self.bytes.copy_within(self.start..self.end, 0);
            (self.start, self.end) = (0, self.len());
        }
        if self.end >= MAX_STATEMENT {
            let message = format!("a statement is longer than {MAX_STATEMENT} bytes");
            return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
        }
        // Growing by a block at a time touches no more memory than the statement needs.
        let limit = self.end + CAPACITY;
        let wanted = if self.end > CAPACITY / 2 { limit } else { CAPACITY };
        if self.total >= TINY_CAPACITY as u64 && self.bytes.len() < wanted + PADDING {
            self.bytes.resize(wanted + PADDING, 0);
        }
        let limit = limit.min(self.bytes.len() - PADDING);
        let count = loop {
            match self.reader.read(&mut self.bytes[self.end..limit]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => break result,
            }
        };
        let added = count.as_ref().map_or(0, |count| *count);
        (self.end, self.total) = (self.end + added, self.total + added as u64);
        self.bytes[self.end] = 0;
        self.ended = count? == 0;
        Ok(!self.ended)
    }

    /// The byte at `offset` in the window, reading on as far as that takes.
    pub fn peek(&mut self, offset: usize) -> io::Result<Option<u8>> {
        while self.len() <= offset && self.fill()? {}
        Ok(self.window().get(offset).copied())
    }

    /// Waits for no more input than it takes to tell, since a writer may be waiting for our output.
    pub fn starts_with(&mut self, prefix: &[u8]) -> io::Result<bool> {
        for (offset, &byte) in prefix.iter().enumerate() {
            if self.peek(offset)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The first byte that is not white space, if it is within [`MAX_LOOKAHEAD`]. It stays unconsumed.
    pub fn first_visible(&mut self) -> io::Result<Option<u8>> {
        let mut offset = 0;
        while offset < MAX_LOOKAHEAD && self.peek(offset)?.is_some_and(|byte| byte.is_ascii_whitespace()) {
            offset += 1;
        }
        self.peek(offset)
    }
}

impl Read for Buffer {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        self.peek(0)?;
        let count = self.window().read(target)?;
        self.consume(count);
        Ok(count)
    }
}
