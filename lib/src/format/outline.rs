//! The commands of a script, with the places at which one can be changed or added.

use std::ops::Range;

use super::pieces::{Piece, Pieces};
use super::splice::Splice;
use crate::diagnostic::Result;
use crate::source::{Buffer, scan};

pub struct Command<'a> {
    text: &'a [u8],
    start: u64,
}

/// The length of the blanks and comments that `text` starts with.
fn gap(text: &[u8]) -> usize {
    let mut rest = text.trim_ascii_start();
    while rest.starts_with(b";") {
        rest = rest[memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())..].trim_ascii_start();
    }
    text.len() - rest.len()
}

impl Command<'_> {
    /// The token that follows `offset`.
    fn token(&self, offset: usize) -> Range<usize> {
        let start = offset + gap(&self.text[offset..]);
        let rest = &self.text[start..];
        let length = match rest[0] {
            delimiter @ (b'"' | b'|') => memchr::memchr(delimiter, &rest[1..]).map_or(1, |index| index + 2),
            b'(' | b')' => 1,
            _ => rest.iter().take_while(|&&byte| scan::is_bare_byte(byte)).count(),
        };
        start..start + length
    }

    /// Its `index`th token after the parenthesis, from 0.
    pub fn word(&self, index: usize) -> &[u8] {
        &self.text[self.nth(index)]
    }

    fn nth(&self, index: usize) -> Range<usize> {
        (0..=index).fold(0..1, |last, _| if last.end < self.text.len() { self.token(last.end) } else { last })
    }

    pub fn is_query(&self) -> bool {
        self.word(0).starts_with(b"check-sat")
    }

    /// Puts `value` in place of all that follows its first `kept` words, unless that is there already.
    pub fn replace(&self, kept: usize, value: &[u8]) -> Option<Splice> {
        let last = self.text.len() - 1;
        let head = self.nth(kept - 1).end.min(last);
        let tokens = std::iter::successors(Some(self.token(head)), |token| {
            (token.end <= last).then(|| self.token(token.end))
        });
        let old = tokens.take_while(|token| token.start < last).reduce(|first, next| first.start..next.end);
        let old = old.unwrap_or(head..head);
        let space: &[u8] = if old.start == head { b" " } else { b"" };
        (self.text[old.clone()] != *value).then(|| Splice {
            range: self.start + old.start as u64..self.start + old.end as u64,
            text: [space, value].concat(),
        })
    }
}

/// Where a line can be added.
#[derive(Clone, Copy)]
pub enum Place {
    /// In front of the command that starts here.
    Before(u64),
    /// Behind a command, and the comment on its line.
    After(u64),
}

impl Place {
    pub fn insert(self, command: &[u8], line_end: &[u8]) -> Splice {
        match self {
            Place::Before(at) => Splice { range: at..at, text: [command, line_end].concat() },
            Place::After(at) => Splice { range: at..at, text: [line_end, command].concat() },
        }
    }
}

pub struct Outline {
    pieces: Pieces,
    /// A piece that is in hand and has not been looked at.
    ahead: Option<Piece>,
    /// What ends the first line.
    line_end: Option<Vec<u8>>,
    ends_in_line: bool,
}

impl Outline {
    pub fn new(text: Buffer) -> Outline {
        Outline { pieces: Pieces::new(text), ahead: None, line_end: None, ends_in_line: false }
    }

    fn piece(&mut self) -> Result<Option<Piece>> {
        let piece = self.ahead.take().map_or_else(|| self.pieces.next(), |piece| Ok(Some(piece)))?;
        if piece == Some(Piece::LineBreak) {
            self.line_end.get_or_insert_with(|| self.pieces.text().to_vec());
        }
        self.ends_in_line = piece.map_or(self.ends_in_line, |piece| piece != Piece::LineBreak);
        Ok(piece)
    }

    pub fn next(&mut self) -> Result<Option<Command<'_>>> {
        while let Some(piece) = self.piece()? {
            if piece == Piece::List {
                return Ok(Some(Command { text: self.pieces.text(), start: self.pieces.offset() }));
            }
        }
        Ok(None)
    }

    /// The place in front of the command in hand, or the end once there is none.
    pub fn before(&self) -> Place {
        match self.pieces.text() {
            [] if self.ends_in_line => Place::After(self.pieces.offset()),
            _ => Place::Before(self.pieces.offset()),
        }
    }

    /// The place behind the command in hand, which it gives up.
    pub fn after(&mut self) -> Result<Place> {
        let end = self.pieces.offset() + self.pieces.text().len() as u64;
        loop {
            match self.piece()? {
                Some(Piece::Blank | Piece::Comment) => {}
                None | Some(Piece::LineBreak) => return Ok(Place::After(self.pieces.offset())),
                other => {
                    self.ahead = other;
                    return Ok(Place::After(end));
                }
            }
        }
    }

    pub fn line_end(&self) -> &[u8] {
        self.line_end.as_deref().unwrap_or(b"\n")
    }
}
