//! Lines and columns.

use std::fmt;

use bstr::ByteSlice;

/// A line and a column, both from 1. Columns count characters; a byte that is not UTF-8 is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line, from 1.
    pub line: u64,
    /// The column, from 1.
    pub column: u64,
}

impl Default for Position {
    fn default() -> Self {
        Position { line: 1, column: 1 }
    }
}

impl Position {
    /// The position after `text`, which must not end within a character or a line break.
    pub(crate) fn after(self, text: &[u8]) -> Position {
        let returns = memchr::memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) != Some(&b'\n'));
        let line = self.line + (memchr::memchr_iter(b'\n', text).count() + returns.count()) as u64;
        let (column, last) =
            memchr::memrchr2(b'\n', b'\r', text).map_or((self.column, text), |at| (1, &text[at + 1..]));
        Position {
            line,
            column: column + if last.is_ascii() { last.len() } else { last.chars().count() } as u64,
        }
    }

    /// The position `offset` characters on, given the offsets at which the following lines start.
    pub(crate) fn advanced(self, offset: u32, line_starts: &[u32]) -> Position {
        match line_starts.partition_point(|&start| start <= offset) {
            0 => Position { line: self.line, column: self.column.saturating_add(offset.into()) },
            lines => Position {
                line: self.line.saturating_add(lines as u64),
                column: u64::from(offset.saturating_sub(line_starts[lines - 1])) + 1,
            },
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// A stretch of a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    /// The first character.
    pub start: Position,
    /// The position just after the last character.
    pub end: Position,
}

impl From<Position> for Span {
    fn from(start: Position) -> Span {
        Span { start, end: Position { column: start.column.saturating_add(1), ..start } }
    }
}
