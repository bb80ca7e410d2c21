//! A text as its outermost pieces, which together are all its bytes.

use super::flat::{Flat, Halt};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, Snippet};
use crate::source::{Buffer, Position, Span, scan};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Piece {
    Blank,
    LineBreak,
    Comment,
    Atom,
    List,
}

pub struct Pieces {
    buffer: Buffer,
    /// The piece in hand, in the buffer's window.
    start: usize,
    end: usize,
    /// Where the window starts. Lines are counted only when it moves.
    at: Position,
    passed: u64,
    /// The last list.
    pub flat: Flat,
}

impl Pieces {
    pub fn new(buffer: Buffer) -> Pieces {
        Pieces { buffer, start: 0, end: 0, at: Position::default(), passed: 0, flat: Flat::default() }
    }

    /// The bytes of the piece in hand.
    #[inline]
    pub fn text(&self) -> &[u8] {
        &self.buffer.window()[self.start..self.end]
    }

    /// How many bytes precede it.
    pub fn offset(&self) -> u64 {
        self.passed + self.start as u64
    }

    /// Reads on, keeping the piece in hand. False at the end of the input.
    #[cold]
    fn fill(&mut self) -> Result<bool> {
        self.at = self.at.after(&self.buffer.window()[..self.start]);
        self.buffer.consume(self.start);
        (self.passed, self.end, self.start) = (self.offset(), self.end - self.start, 0);
        self.buffer.fill().map_err(Diagnostic::unreadable)
    }

    /// The byte after the piece in hand.
    #[inline]
    fn peek(&mut self) -> Result<Option<u8>> {
        let is_there = self.end < self.buffer.len() || self.fill()?;
        Ok(is_there.then(|| self.buffer.window()[self.end]))
    }

    fn take_while(&mut self, takes: impl Fn(u8) -> bool) -> Result<()> {
        while self.peek()?.is_some_and(&takes) {
            self.end += 1;
        }
        Ok(())
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Piece>> {
        self.start = self.end;
        let Some(first) = self.peek()? else { return Ok(None) };
        Ok(Some(match first {
            b'(' => self.list().map(|()| Piece::List)?,
            b'\n' | b'\r' => {
                self.end += 1;
                self.end += usize::from(first == b'\r' && self.peek()? == Some(b'\n'));
                Piece::LineBreak
            }
            b' ' | b'\t' => {
                self.end += 1;
                Piece::Blank
            }
            b';' => self.take_while(|byte| !matches!(byte, b'\n' | b'\r')).map(|()| Piece::Comment)?,
            b')' => return Err(self.fault(Code::Parsing, "this `)` closes nothing".into(), self.end)),
            _ => self.atom().map(|()| Piece::Atom)?,
        }))
    }

    #[inline]
    fn list(&mut self) -> Result<()> {
        self.flat.clear();
        loop {
            let mut length = self.end - self.start;
            let halt =
                self.flat.read(self.buffer.padded(self.start), self.buffer.len() - self.start, &mut length);
            self.end = self.start + length;
            match halt {
                Halt::Closed => return Ok(()),
                Halt::Stray => return Err(self.stray()),
                Halt::Starved if self.fill()? => {}
                Halt::Starved => return Err(self.unclosed()),
            }
        }
    }

    fn atom(&mut self) -> Result<()> {
        loop {
            self.take_while(scan::is_bare_byte)?;
            let Some(delimiter @ (b'"' | b'|')) = self.peek()? else {
                return if self.text().is_empty() { Err(self.stray()) } else { Ok(()) };
            };
            self.end += 1;
            self.take_while(|byte| byte != delimiter)?;
            self.peek()?.ok_or_else(|| self.unclosed())?;
            self.end += 1;
        }
    }

    #[cold]
    fn stray(&self) -> Diagnostic {
        let character = Quoted(&self.buffer.window()[self.end..][..1]);
        let message = format!(
            "the character {character} is not allowed outside a string, a quoted symbol or a comment"
        );
        self.fault(Code::Lexing, message, self.end)
    }

    /// The error of a piece in which the input ends.
    #[cold]
    fn unclosed(&self) -> Diagnostic {
        let mut within = None;
        for (offset, &byte) in (self.start..).zip(self.text()) {
            within = match (within, byte) {
                (None, b'"' | b'|' | b';') => Some((byte, offset)),
                (Some((b'"', _)), b'"') | (Some((b'|', _)), b'|') | (Some((b';', _)), b'\n' | b'\r') => None,
                _ => within,
            };
        }
        let (code, what, offset) = match within {
            Some((b'"', offset)) => (Code::Lexing, "string", offset),
            Some((b'|', offset)) => (Code::Lexing, "quoted symbol", offset),
            _ => (Code::Parsing, "`(`", self.start),
        };
        self.fault(code, format!("this {what} is never closed"), offset)
    }

    /// An error at the byte that is at `offset` in the window.
    #[cold]
    fn fault(&self, code: Code, message: String, offset: usize) -> Diagnostic {
        let window = self.buffer.window();
        let span = Span::from(self.at.after(&window[..offset]));
        // How much of the line is in the window depends on how the input was split into reads.
        let (start, shown) =
            (self.at.after(&window[..self.start]), &window[self.start..self.end.max(offset + 1)]);
        Diagnostic::new(code, message).at(span).with_snippet(Snippet::cut(shown, start, span))
    }
}
