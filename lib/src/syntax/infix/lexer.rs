//! Tokens: words, punctuation and strings, with what each language adds.

use std::marker::PhantomData;

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A reserved word or a mark of punctuation.
    Fixed(&'static str),
    Name,
    /// A name between apostrophes.
    QuotedName,
    Integer,
    Real,
    String,
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub extent: Extent,
}

pub trait Lexicon {
    const WORDS: &[&str];
    /// A mark stands before those that it starts with.
    const MARKS: &[&str];

    /// Moves past the comment under the cursor, whose first byte is `first`, if there is one.
    fn skip_comment(scanner: &mut Scanner, first: u8) -> Result<bool>;

    /// Moves past the token under the cursor, unless it is a mark. A reserved word is a name here.
    fn scan(scanner: &mut Scanner, first: u8) -> Result<Option<TokenKind>>;
}

/// A cursor whose failures are diagnostics.
pub struct Scanner {
    pub cursor: Cursor,
}

impl Scanner {
    /// The byte `ahead` of the cursor.
    #[inline]
    pub fn byte(&mut self, ahead: usize) -> Result<Option<u8>> {
        self.cursor.buffer.peek(self.cursor.offset + ahead).map_err(Diagnostic::unreadable)
    }

    pub fn offset(&self) -> u32 {
        self.cursor.offset as u32
    }

    /// Moves past `text` if it comes next.
    pub fn eat(&mut self, text: &str) -> Result<bool> {
        for (ahead, byte) in text.bytes().enumerate() {
            if self.byte(ahead)? != Some(byte) {
                return Ok(false);
            }
        }
        self.cursor.offset += text.len();
        Ok(true)
    }

    /// Moves past the ASCII bytes that `accept` takes, which must not end a line.
    pub fn skip_while(&mut self, accept: impl Fn(u8) -> bool) -> Result<()> {
        let run = |bytes: &[u8]| bytes.iter().take_while(|&&byte| accept(byte)).count();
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
    pub fn skip_quoted(&mut self, quote: &str, what: &str) -> Result<()> {
        let start = self.offset();
        self.cursor.offset += 1;
        while !self.eat(quote)? {
            self.eat("\\")?;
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

    /// Moves past one blank or one comment, if either is under the cursor.
    fn skip_blank(&mut self) -> Result<bool> {
        match self.scanner.byte(0)? {
            Some(byte) if byte.is_ascii_whitespace() => self.scanner.skip_character(),
            Some(byte) => L::skip_comment(&mut self.scanner, byte),
            None => Ok(false),
        }
    }

    /// Forgets the statement before, and all up to the next token.
    pub fn start_statement(&mut self) -> Result<()> {
        self.scanner.cursor.settle();
        while self.skip_blank()? {
            self.scanner.cursor.settle();
        }
        Ok(())
    }

    pub fn next(&mut self) -> Result<Token> {
        while self.skip_blank()? {}
        let start = self.scanner.offset();
        let kind = match self.scanner.byte(0)? {
            None => TokenKind::End,
            Some(first) => match L::scan(&mut self.scanner, first)? {
                Some(TokenKind::Name) => self.word(start),
                Some(kind) => kind,
                None => self.mark(first)?,
            },
        };
        Ok(Token { kind, extent: Extent { start, end: self.scanner.offset() } })
    }

    fn word(&self, start: u32) -> TokenKind {
        let text = self.scanner.cursor.text(Extent { start, end: self.scanner.offset() });
        let is_it = |word: &&&str| word.as_bytes()[0] == text[0] && word.as_bytes() == text;
        L::WORDS.iter().find(is_it).map_or(TokenKind::Name, |word| TokenKind::Fixed(word))
    }

    fn mark(&mut self, first: u8) -> Result<TokenKind> {
        let start = self.scanner.offset();
        for mark in L::MARKS.iter().filter(|mark| mark.as_bytes()[0] == first) {
            if self.scanner.eat(mark)? {
                return Ok(TokenKind::Fixed(mark));
            }
        }
        self.scanner.skip_character()?;
        let end = self.scanner.offset();
        let character = Quoted(self.scanner.cursor.text(Extent { start, end }));
        Err(self.scanner.error(start, end, format!("no token starts with the character {character}")))
    }
}
