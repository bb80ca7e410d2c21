//! Finding a place in a file again, for a stage that has only the stream.

use super::{Cursor, Position};

/// More characters before a place, and more bytes from there on, than a snippet shows.
const LEAD: u64 = 256;
const LENGTH: usize = 2048;

/// Reads files forward, so that many diagnostics cost one pass, even if they are all on one line.
#[derive(Default)]
pub struct LineFinder {
    open: Option<(String, Cursor)>,
}

impl LineFinder {
    /// The text around `place` in the regular file called `name`, with where it starts, if that can still be read.
    pub fn around(&mut self, name: &str, place: Position) -> Option<(Position, &[u8])> {
        let start = Position { column: place.column.saturating_sub(LEAD).max(1), ..place };
        let usable = |(open, cursor): &(String, Cursor)| open == name && cursor.position(0) <= start;
        if !self.open.as_ref().is_some_and(usable) {
            self.open = Some((name.to_owned(), Cursor::new(super::reopen(name)?)));
        }
        let (_, cursor) = self.open.as_mut()?;
        while cursor.position(0) < start {
            match cursor.peek().ok()?? {
                b'\n' => cursor.skip_line_feed(),
                b'\r' => cursor.skip_carriage_return().ok()?,
                _ if cursor.position(0).line < start.line => cursor.skip_line().ok()?,
                ..0x80 => cursor.offset += 1,
                _ => cursor.skip_wide_character().ok()?,
            }
            cursor.settle();
        }
        cursor.buffer.peek(LENGTH).ok()?;
        let window = cursor.buffer.window();
        Some((cursor.position(0), &window[..window.len().min(LENGTH)]))
    }
}
