//! Scanning words, marks and strings, with what each language adds.

use std::marker::PhantomData;

use super::token::{Token, TokenKind};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent};

pub trait Lexicon {
    fn is_reserved(word: TokenKind) -> bool;

    /// Moves past the comment under the cursor, whose first byte is `first`, if there is one.
    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool>;

    /// The word, integer or mark that `text` starts with, and its length. `text` is as a [`Buffer`] pads it.
    ///
    /// It looks at most [`LOOKAHEAD`] bytes past the token, and gives none where a comment or another token starts.
    fn plain(text: &[u8]) -> Option<(TokenKind, usize)>;

    /// Moves past the token under the cursor if it may be one that is not plain.
    fn other(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>>;

    /// What a word is.
    #[inline(always)]
    fn word(text: &[u8]) -> TokenKind {
        let word = TokenKind::of_word(text);
        if Self::is_reserved(word) { word } else { TokenKind::Name }
    }
}

/// As in `|`, which may start `|->`.
const LOOKAHEAD: usize = 2;
/// The bytes that some mark of either language has before its last.
const UNFINISHED_MARKS: &[u8] = b"<>-=|*&:!";

/// Whether a name of either language may have it.
#[inline(always)]
pub fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'?' | b'\'')
}

/// A cursor whose failures are diagnostics.
pub struct Scanner {
    pub cursor: Cursor,
}

impl Scanner {
    /// The byte `ahead` of the cursor. Those before it must be there.
    #[inline(always)]
    pub fn byte(&mut self, ahead: usize) -> Result<Option<u8>> {
        match self.buffered(ahead) {
            0 => self.read_byte(ahead),
            byte => Ok(Some(byte)),
        }
    }

    /// Like [`Self::byte`], but zero if the byte has not been read.
    #[inline(always)]
    fn buffered(&self, ahead: usize) -> u8 {
        self.cursor.buffer.padded(self.cursor.offset + ahead)[0]
    }

    #[cold]
    fn read_byte(&mut self, ahead: usize) -> Result<Option<u8>> {
        self.cursor.buffer.peek(self.cursor.offset + ahead).map_err(Diagnostic::unreadable)
    }

    #[inline(always)]
    pub fn offset(&self) -> u32 {
        self.cursor.offset as u32
    }

    /// Moves past `text` if it comes next.
    #[inline(always)]
    pub fn eat(&mut self, text: &[u8]) -> Result<bool> {
        for (ahead, &byte) in text.iter().enumerate() {
            if self.byte(ahead)? != Some(byte) {
                return Ok(false);
            }
        }
        self.cursor.offset += text.len();
        Ok(true)
    }

    /// Moves past the ASCII bytes that `run` counts, which must not end a line.
    #[inline(always)]
    pub fn skip_run(&mut self, run: impl Fn(&[u8]) -> usize) -> Result<()> {
        self.cursor.skip_run(run).map_err(Diagnostic::unreadable)
    }

    /// Moves past any one character. False at the end of the input.
    pub fn skip_character(&mut self) -> Result<bool> {
        match self.byte(0)? {
            None => return Ok(false),
            Some(b'\n') => self.cursor.skip_line_feed(),
            Some(b'\r') => self.cursor.skip_carriage_return().map_err(Diagnostic::unreadable)?,
            Some(0x80..) => self.cursor.skip_wide_character().map_err(Diagnostic::unreadable)?,
            Some(_) => self.cursor.offset += 1,
        }
        Ok(true)
    }

    /// Moves past a `what` between two `quote`s, in which a backslash escapes the next character.
    pub fn skip_quoted(&mut self, quote: &[u8], what: &str) -> Result<()> {
        let start = self.offset();
        self.cursor.offset += 1;
        while !self.eat(quote)? {
            self.eat(b"\\")?;
            if !self.skip_character()? {
                return Err(self.error(start, start + 1, format!("this {what} is never closed")));
            }
        }
        Ok(())
    }

    #[cold]
    pub fn error(&self, start: u32, end: u32, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Code::Lexing, message).at(self.cursor.span(Extent { start, end }))
    }
}

pub struct Lexer<L> {
    pub scanner: Scanner,
    lexicon: PhantomData<L>,
}

impl<L: Lexicon> Lexer<L> {
    pub fn new(buffer: Buffer) -> Self {
        Lexer { scanner: Scanner { cursor: Cursor::new(buffer) }, lexicon: PhantomData }
    }

    /// Moves past one blank or one comment, if `first`, the byte under the cursor, starts either.
    #[inline(always)]
    fn skip_blank(&mut self, first: u8) -> Result<bool> {
        match first {
            b' ' => self.scanner.cursor.offset += 1,
            b'!'.. => return L::skip_comment(&mut self.scanner, first),
            b'\n' => self.scanner.cursor.skip_line_feed(),
            _ => return Ok(first.is_ascii_whitespace() && self.scanner.skip_character()?),
        }
        Ok(true)
    }

    /// Forgets the statement before, and all up to the next token.
    pub fn start_statement(&mut self) -> Result<()> {
        loop {
            match self.scanner.buffered(0) {
                b'\n' => self.scanner.cursor.settle_on_next_line(),
                _ => self.scanner.cursor.settle(),
            }
            let Some(first) = self.scanner.byte(0)? else { return Ok(()) };
            if !self.skip_blank(first)? {
                return Ok(());
            }
        }
    }

    /// The next token, if it is plain, follows at most one space, and is not at the end of what has been read.
    #[inline(always)]
    pub fn next_if_plain(&mut self) -> Option<Token> {
        let cursor = &mut self.scanner.cursor;
        let text = cursor.buffer.padded(cursor.offset);
        let space = usize::from(*text.first()? == b' ');
        let (kind, length) = L::plain(&text[space..])?;
        let (start, end) = (cursor.offset + space, cursor.offset + space + length);
        (end + LOOKAHEAD <= cursor.buffer.len()).then(|| {
            cursor.offset = end;
            Token { kind, extent: Extent { start: start as u32, end: end as u32 } }
        })
    }

    pub fn next(&mut self) -> Result<Token> {
        let first = loop {
            match self.scanner.byte(0)? {
                Some(first) if self.skip_blank(first)? => {}
                first => break first,
            }
        };
        if let Some(token) = self.next_if_plain() {
            return Ok(token);
        }
        let start = self.scanner.offset();
        let kind = match first {
            None => TokenKind::EndOfInput,
            Some(first) => {
                L::other(&mut self.scanner, first)?.map_or_else(|| self.plain_at_end(first), Ok)?
            }
        };
        Ok(Token { kind, extent: Extent { start, end: self.scanner.offset() } })
    }

    /// Reads on as far as the token under the cursor could go, and no further: a writer may be waiting for us.
    #[cold]
    fn plain_at_end(&mut self, first: u8) -> Result<TokenKind> {
        let (start, scanner) = (self.scanner.cursor.offset, &mut self.scanner);
        if first.is_ascii_alphanumeric() || first == b'_' {
            scanner.skip_run(|bytes| bytes.iter().take_while(|&&byte| is_name_byte(byte)).count())?;
            scanner.cursor.offset = start;
        } else {
            let mut ahead = 0;
            while ahead < LOOKAHEAD && UNFINISHED_MARKS.contains(&scanner.buffered(ahead)) {
                ahead += 1;
                scanner.byte(ahead)?;
            }
        }
        let (kind, length) =
            L::plain(self.scanner.cursor.buffer.padded(start)).ok_or_else(|| self.stray_character())?;
        self.scanner.cursor.offset += length;
        Ok(kind)
    }

    #[cold]
    fn stray_character(&mut self) -> Diagnostic {
        let start = self.scanner.offset();
        if let Err(error) = self.scanner.skip_character() {
            return error;
        }
        let end = self.scanner.offset();
        let character = Quoted(self.scanner.cursor.text(Extent { start, end }));
        self.scanner.error(start, end, format!("no token starts with the character {character}"))
    }
}
