//! The lexicon (section 3.1).

use super::classify::classify;
use super::token::{Token, TokenKind};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language, scan};
use crate::syntax::{Kind, NodeKind};

pub struct Lexer {
    pub cursor: Cursor,
    /// [`Language::Response`] if a solver wrote the text.
    pub version: Language,
    /// Whether the text may be in a solver's dialect.
    pub reads_solvers: bool,
}

impl Lexer {
    pub fn new(buffer: Buffer, version: Language) -> Lexer {
        Lexer { cursor: Cursor::new(buffer), version, reads_solvers: true }
    }

    pub fn reads_responses(&self) -> bool {
        self.version == Language::Response
    }

    /// Skips what precedes the next token, a line at a time so that a long comment is not kept.
    #[inline(always)]
    pub fn start_statement(&mut self) -> Result<()> {
        if self.cursor.buffer.padded(self.cursor.offset).starts_with(b"\n(") {
            self.cursor.settle_on_next_line();
            return Ok(());
        }
        self.skip_to_statement()
    }

    #[inline(never)]
    fn skip_to_statement(&mut self) -> Result<()> {
        loop {
            match self.cursor.buffer.padded(self.cursor.offset)[0] {
                b' ' | b'\t' => self.cursor.offset += 1,
                b'\n' => self.cursor.settle_on_next_line(),
                byte => {
                    self.cursor.settle();
                    if byte == b'(' || !self.skip_rare_blank()? {
                        return Ok(());
                    }
                }
            }
        }
    }

    /// Moves past `(` and the name of one of the commands that most of a script is, if they are next.
    #[inline(always)]
    pub fn frequent_command(&mut self) -> Option<Kind> {
        let rest = self.cursor.buffer.padded(self.cursor.offset).first_chunk::<{ scan::BLOCK }>()?;
        let (kind, length) = match rest {
            _ if rest.starts_with(b"(assert") => (Kind::Assert, 7),
            _ if rest.starts_with(b"(declare-fun") => (Kind::DeclareFun, 12),
            _ if rest.starts_with(b"(declare-const") => (Kind::DeclareConst, 14),
            _ if rest.starts_with(b"(define-fun") => (Kind::DefineFun, 11),
            _ => return None,
        };
        matches!(rest[length], b' ' | b'\n' | b'(').then(|| {
            self.cursor.offset += length;
            kind
        })
    }

    #[inline(always)]
    pub fn next(&mut self) -> Result<Token> {
        let (kind, length) = match self.cursor.buffer.padded(self.cursor.offset) {
            [b')', _, ..] => (TokenKind::Close, 1),
            [b'(', _, ..] => (TokenKind::Open, 1),
            [b' ', b'(', ..] => (TokenKind::Open, 2),
            _ => return self.other_token(),
        };
        self.cursor.offset += length;
        Ok(Token::new(kind, self.extent_from(self.cursor.offset - 1), false))
    }

    #[inline(never)]
    fn other_token(&mut self) -> Result<Token> {
        loop {
            let (bytes, limit, mut start, _) = self.cursor.parts();
            while let b' ' | b'\t' = bytes[start] {
                start += 1;
            }
            let rest = &bytes[start..];
            let (kind, length) = match rest[0] {
                first if scan::is_symbol_byte(first) => {
                    let length = scan::symbol(rest);
                    match classify(rest, length, self.version) {
                        Some(kind) if start + length < limit => (kind, length),
                        _ => return self.rare_token(start),
                    }
                }
                b'(' => (TokenKind::Open, 1),
                b')' => (TokenKind::Close, 1),
                b'\n' => {
                    self.cursor.offset = start;
                    self.cursor.skip_line_feed();
                    continue;
                }
                _ => {
                    self.cursor.offset = start;
                    if self.skip_rare_blank()? {
                        continue;
                    }
                    return self.rare_token(start);
                }
            };
            self.cursor.offset = start + length;
            return Ok(Token::new(kind, self.extent_from(start), false));
        }
    }

    #[inline(always)]
    fn extent_from(&self, start: usize) -> Extent {
        Extent { start: start as u32, end: self.cursor.offset as u32 }
    }

    /// Skips a comment or a carriage return, or reads on at the end of the buffer. False if it is none of these.
    #[inline(never)]
    fn skip_rare_blank(&mut self) -> Result<bool> {
        let cursor = &mut self.cursor;
        match cursor.buffer.window().get(cursor.offset) {
            None => cursor.buffer.fill(),
            Some(b';') => cursor.skip_line().map(|()| true),
            Some(b'\r') => cursor.skip_carriage_return().map(|()| true),
            Some(_) => Ok(false),
        }
        .map_err(Diagnostic::unreadable)
    }

    #[inline(never)]
    fn rare_token(&mut self, start: usize) -> Result<Token> {
        self.cursor.offset = start;
        let (kind, is_delimited) = match self.cursor.peek().map_err(Diagnostic::unreadable)? {
            None => (TokenKind::End, false),
            Some(b'|') => (self.quoted_symbol()?, true),
            Some(b'"') => (self.string()?, true),
            Some(first) if matches!(first, b'#' | b':') || scan::is_symbol_byte(first) => {
                self.cursor.offset += 1;
                self.cursor.skip_run(scan::symbol).map_err(Diagnostic::unreadable)?;
                let kind =
                    classify(self.cursor.buffer.padded(start), self.cursor.offset - start, self.version);
                let text = self.cursor.text(self.extent_from(start));
                let literal = || NodeKind::of_solver_literal(text).filter(|_| self.reads_solvers);
                (kind.or_else(|| literal().map(TokenKind::Atom)).ok_or_else(|| self.malformed(start))?, false)
            }
            Some(_) => return Err(self.stray_character("outside a string, a quoted symbol or a comment")),
        };
        Ok(Token::new(kind, self.extent_from(start), is_delimited))
    }

    fn quoted_symbol(&mut self) -> Result<TokenKind> {
        let start = self.cursor.offset;
        self.delimited(start, b'|', "quoted symbol")?;
        let name = &self.cursor.buffer.window()[start + 1..self.cursor.offset - 1];
        Ok(TokenKind::Atom(NodeKind::of_symbol(name)))
    }

    fn string(&mut self) -> Result<TokenKind> {
        let start = self.cursor.offset;
        loop {
            self.delimited(start, b'"', "string")?;
            if self.cursor.peek().map_err(Diagnostic::unreadable)? != Some(b'"') {
                return Ok(TokenKind::Atom(NodeKind::String));
            }
        }
    }

    /// Moves from the `delimiter` under the cursor to just after the next one.
    fn delimited(&mut self, start: usize, delimiter: u8, what: &str) -> Result<()> {
        self.cursor.offset += 1;
        // A bad character is reported once the token has ended, so that reading can go on after it.
        let mut stray = None;
        loop {
            self.cursor.skip_run(|rest| scan::printable(rest, delimiter)).map_err(Diagnostic::unreadable)?;
            match self.cursor.peek().map_err(Diagnostic::unreadable)? {
                Some(byte) if byte == delimiter => {
                    self.cursor.offset += 1;
                    return stray.map_or(Ok(()), Err);
                }
                Some(b'\n') => self.cursor.skip_line_feed(),
                Some(b'\r') => self.cursor.skip_carriage_return().map_err(Diagnostic::unreadable)?,
                Some(0x80..) => self.cursor.skip_wide_character().map_err(Diagnostic::unreadable)?,
                Some(byte) if byte == b'\t' || (byte == b'\\' && delimiter == b'"') || stray.is_some() => {
                    self.cursor.offset += 1;
                }
                // z3 writes this one character of a string as it is.
                Some(0x7f) if self.reads_responses() => self.cursor.offset += 1,
                Some(_) => stray = Some(self.stray_character(&format!("in a {what}"))),
                None => {
                    let opening = self.cursor.span(Extent { start: start as u32, end: start as u32 + 1 });
                    return Err(
                        Diagnostic::new(Code::Lexing, format!("this {what} is never closed")).at(opening)
                    );
                }
            }
        }
    }

    #[cold]
    fn stray_character(&mut self, place: &str) -> Diagnostic {
        let start = self.cursor.offset;
        if let Err(error) = self.cursor.skip_wide_character() {
            return Diagnostic::unreadable(error);
        }
        let extent = self.extent_from(start);
        let text = self.cursor.text(extent);
        let shown = match bstr::decode_utf8(text) {
            (Some(character), _) if !character.is_ascii() => {
                format!("{} (U+{:04X})", Quoted(text), character as u32)
            }
            _ => Quoted(text).to_string(),
        };
        Diagnostic::new(Code::Lexing, format!("the character {shown} is not allowed {place}"))
            .at(self.cursor.span(extent))
    }

    #[cold]
    fn malformed(&self, start: usize) -> Diagnostic {
        let extent = self.extent_from(start);
        let text = self.cursor.text(extent);
        let rule = match text {
            [b':', ..] => "a keyword has a name straight after its colon",
            [b'#', b'x', ..] => "a hexadecimal has one digit or more from 0-9, a-f and A-F",
            [b'#', b'b', ..] => "a binary has one digit or more, each 0 or 1",
            [b'#', ..] => "a literal that starts with `#` goes on with `x` or `b`",
            [b'0', b'0'..=b'9', ..] => "a number has no leading zero",
            [.., b'.'] => "a decimal has a digit after its point",
            _ => "a number has only digits and one point, and a symbol does not start with a digit",
        };
        Diagnostic::new(Code::Lexing, format!("{} is not a token: {rule}", Quoted(text)))
            .at(self.cursor.span(extent))
    }

    /// The parentheses still open at `end`, found by reading again so that the hot path need not track them.
    pub fn open_parentheses(&self, end: u32) -> Vec<Extent> {
        let (mut open, mut closers): (Vec<Extent>, &[u8]) = (Vec::new(), b"");
        for (start, byte) in (0..).zip(self.cursor.text(Extent { start: 0, end })) {
            match byte {
                _ if closers.contains(byte) => closers = b"",
                _ if !closers.is_empty() => {}
                b'"' => closers = b"\"",
                b'|' => closers = b"|",
                b';' => closers = b"\r\n",
                b'(' => open.push(Extent { start, end: start + 1 }),
                b')' => drop(open.pop()),
                _ => {}
            }
        }
        open
    }

    /// Moves past the command's last parenthesis or, if that is missing, to the start of the next command.
    pub fn skip_faulty_statement(&mut self) -> Result<()> {
        let mut depth = self.open_parentheses(self.cursor.offset as u32).len();
        let is_command = self.cursor.buffer.window().starts_with(b"(");
        let mut open = None;
        while depth > 0 || !is_command {
            match self.next() {
                Ok(token) => match (token.kind, open.take()) {
                    (TokenKind::End, _) => return Ok(()),
                    (TokenKind::Open, _) => (open, depth) = (Some(token), depth + 1),
                    (TokenKind::Close, _) => depth = depth.saturating_sub(1),
                    (TokenKind::Command, Some(open)) => {
                        self.cursor.rewind(open.extent().start);
                        return Ok(());
                    }
                    _ => {}
                },
                Err(error) if error.code == Code::Lexing => open = None,
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}
