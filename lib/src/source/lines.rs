//! Finding a line of a file again, for a stage that has only the stream.

use std::fs::{self, File};

use super::{Cursor, Extent, Position};

/// Reads files forward from line to line, so that many diagnostics cost one pass.
#[derive(Default)]
pub struct LineFinder {
    open: Option<(String, Cursor)>,
}

impl LineFinder {
    /// The text of `line` in the regular file `path`, if that can still be read.
    pub fn line(&mut self, path: &str, line: u64) -> Option<&[u8]> {
        let usable = |(open, cursor): &(String, Cursor)| open == path && cursor.position(0).line <= line;
        if !self.open.as_ref().is_some_and(usable) {
            // Opening a FIFO again would block, or take another reader's bytes.
            fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
            let (buffer, _) = super::decode(Box::new(File::open(path).ok()?)).ok()?;
            self.open = Some((path.to_owned(), Cursor::new(buffer)));
        }
        let (_, cursor) = self.open.as_mut()?;
        loop {
            cursor.skip_line().ok()?;
            if cursor.position(0) >= (Position { line, column: 1 }) {
                return Some(cursor.text(Extent { start: 0, end: cursor.offset as u32 }));
            }
            match cursor.peek().ok()?? {
                b'\n' => cursor.skip_line_feed(),
                _ => cursor.skip_carriage_return().ok()?,
            }
            cursor.settle();
        }
    }
}
