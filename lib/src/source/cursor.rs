//! What every language's lexer stands on: a buffer that knows its lines and columns.

use std::io;

use bstr::ByteSlice;

use super::{Buffer, Extent, Position, SourceMap, Span};

/// A reading position within the statement in hand. Offsets count bytes from the statement's start.
pub struct Cursor {
    pub buffer: Buffer,
    pub offset: usize,
    /// Where offset 0 stands.
    at: Position,
    line_starts: Vec<u32>,
    /// For each offset that ends a multi-byte character, how many more bytes than characters precede it.
    surplus: Vec<(u32, u32)>,
}

impl Cursor {
    pub fn new(buffer: Buffer) -> Cursor {
        Cursor { buffer, offset: 0, at: Position::default(), line_starts: Vec::new(), surplus: Vec::new() }
    }

    /// The byte under the cursor, reading on if need be.
    #[inline]
    pub fn peek(&mut self) -> io::Result<Option<u8>> {
        self.buffer.peek(self.offset)
    }

    #[inline(always)]
    pub fn text(&self, extent: Extent) -> &[u8] {
        &self.buffer.padded(extent.start as usize)[..(extent.end - extent.start) as usize]
    }

    /// For a loop that keeps the offset itself: the padded window, its length, the offset, and where lines start.
    #[inline(always)]
    pub fn parts(&mut self) -> (&[u8], usize, usize, &mut Vec<u32>) {
        (self.buffer.padded(0), self.buffer.len(), self.offset, &mut self.line_starts)
    }

    /// Moves past the run that `scan` measures, which may go on in input not yet read.
    #[inline(always)]
    pub fn skip_run(&mut self, scan: impl Fn(&[u8]) -> usize) -> io::Result<()> {
        loop {
            self.offset += scan(self.buffer.padded(self.offset));
            if self.offset < self.buffer.len() || !self.buffer.fill()? {
                return Ok(());
            }
        }
    }

    /// Moves past the line feed under the cursor.
    #[inline(always)]
    pub fn skip_line_feed(&mut self) {
        self.offset += 1;
        self.line_starts.push(self.offset as u32);
    }

    /// Moves past the carriage return under the cursor, which ends a line unless a line feed does.
    pub fn skip_carriage_return(&mut self) -> io::Result<()> {
        self.offset += 1;
        if self.peek()? != Some(b'\n') {
            self.line_starts.push(self.offset as u32);
        }
        Ok(())
    }

    /// Moves past the non-ASCII character under the cursor, or one byte if that is not UTF-8.
    pub fn skip_wide_character(&mut self) -> io::Result<()> {
        let mut length = 1;
        while length < 4 && self.buffer.peek(self.offset + length)?.is_some_and(|byte| byte & 0xc0 == 0x80) {
            length += 1;
        }
        let (character, size) = bstr::decode_utf8(&self.buffer.window()[self.offset..][..length]);
        self.offset += size;
        // An invalid sequence is shown as one replacement character, so it takes one column as well.
        if character.is_some() || size > 1 {
            let before = self.surplus.last().map_or(0, |&(_, surplus)| surplus);
            self.surplus.push((self.offset as u32, before + size as u32 - 1));
        }
        Ok(())
    }

    /// Moves to the line break that ends the current line, or to the end of the input.
    pub fn skip_line(&mut self) -> io::Result<()> {
        loop {
            let rest = &self.buffer.window()[self.offset..];
            let found = memchr::memchr2(b'\n', b'\r', rest);
            self.offset += found.unwrap_or(rest.len());
            if found.is_some() || !self.buffer.fill()? {
                return Ok(());
            }
        }
    }

    /// Moves back to `offset`, to read from there again.
    pub fn rewind(&mut self, offset: u32) {
        self.offset = offset as usize;
        while self.line_starts.pop_if(|start| *start > offset).is_some() {}
        while self.surplus.pop_if(|(end, _)| *end > offset).is_some() {}
    }

    /// Forgets what precedes the cursor: the next statement starts here.
    #[inline]
    pub fn settle(&mut self) {
        self.settle_at(self.position(self.offset as u32));
    }

    /// Moves past the line feed under the cursor, and settles.
    #[inline(always)]
    pub fn settle_on_next_line(&mut self) {
        self.offset += 1;
        self.settle_at(Position { line: self.at.line + self.line_starts.len() as u64 + 1, column: 1 });
    }

    #[inline(always)]
    fn settle_at(&mut self, at: Position) {
        self.at = at;
        self.buffer.consume(self.offset);
        self.offset = 0;
        self.line_starts.clear();
        self.surplus.clear();
    }

    fn characters(&self, offset: u32) -> u32 {
        match self.surplus.partition_point(|&(end, _)| end <= offset) {
            0 => offset,
            count => offset - self.surplus[count - 1].1,
        }
    }

    #[inline]
    pub fn position(&self, offset: u32) -> Position {
        let mut position = self.at.advanced(offset, &self.line_starts);
        if !self.surplus.is_empty() {
            let line = self.line_starts[..(position.line - self.at.line) as usize].last();
            let start = line.copied().unwrap_or(0);
            position.column -= u64::from(offset - start - (self.characters(offset) - self.characters(start)));
        }
        position
    }

    pub fn span(&self, extent: Extent) -> Span {
        Span { start: self.position(extent.start), end: self.position(extent.end) }
    }

    /// Completes the places of the statement that ends under the cursor, whose extents count bytes so far.
    #[inline(always)]
    pub fn locate(&self, source_map: &mut SourceMap) {
        source_map.finish(self.at, self.offset as u32, &self.line_starts);
        if !self.surplus.is_empty() {
            self.count_characters(source_map);
        }
    }

    #[cold]
    fn count_characters(&self, source_map: &mut SourceMap) {
        source_map.map_offsets(|offset| self.characters(offset));
    }

    /// Where the buffered text starts, and that text: what a snippet can be cut from.
    pub fn excerpt(&self) -> (Position, &[u8]) {
        let window = self.buffer.window();
        let line_end = window[self.offset..].find_byte(b'\n').map_or(window.len(), |end| self.offset + end);
        (self.at, &window[..line_end])
    }
}
