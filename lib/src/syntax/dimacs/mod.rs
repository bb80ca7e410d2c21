//! DIMACS CNF, and iCNF, which adds lines of assumptions.
//!
//! A literal is one node: a numeral, or a symbol such as `-7`. Nothing can be wrong with one that has been
//! read, so literals have no places of their own.

use super::{Field, Kind, NodeKind, Reading, Statement, syntax_error};
use crate::diagnostic::{Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Text, scan};

pub fn parser(buffer: Buffer, language: Language) -> Box<dyn super::Parser> {
    Box::new(Parser { cursor: Cursor::new(buffer), language, has_header: false })
}

struct Parser {
    cursor: Cursor,
    /// The header has the last word on it.
    language: Language,
    has_header: bool,
}

const HEADER: &str = "the header";

/// Adds the literals that `block` starts with in the common spelling, which is a number with no leading zero
/// and then one space. Gives their length. The block is `offset` bytes into the statement.
#[inline(always)]
fn plain_literals(block: &[u8; scan::BLOCK], offset: u32, statement: &mut Statement) -> usize {
    let marks = |first: u8, last: u8| scan::marks(block, first, last);
    let (spaces, signs, zeros, nonzeros) =
        (marks(b' ', b' '), marks(b'-', b'-'), marks(b'0', b'0'), marks(b'1', b'9'));
    let starts = spaces << 1 | 1;
    let first_digits = (starts & !signs) | signs << 1;
    let others = !(spaces | signs | zeros | nonzeros) | (signs & !starts) | (first_digits & !nonzeros);
    let (mut start, mut ends) = (0, spaces & !others & others.wrapping_sub(1));
    while ends != 0 {
        let end = ends.trailing_zeros();
        let kind = if signs >> start & 1 == 1 { NodeKind::Symbol } else { NodeKind::Numeral };
        statement.push(kind, 0, Text { start: offset + start, len: end - start });
        (start, ends) = (end + 1, ends & (ends - 1));
    }
    start as usize
}

impl super::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        if self.has_header && self.plain_clause(statement) {
            self.seal(statement);
            return Ok(true);
        }
        self.other_statement(statement)
    }

    fn recover(&mut self) -> Result<()> {
        self.cursor.skip_line().map_err(Diagnostic::unreadable)
    }

    fn language(&self) -> Language {
        self.language
    }

    fn cursor(&self) -> &Cursor {
        &self.cursor
    }
}

impl Parser {
    #[inline(always)]
    fn seal(&self, statement: &mut Statement) {
        statement.set_field(Field::Body, 0);
        statement.end_at(&self.cursor);
    }

    /// Reads a clause that has the next line to itself and the common spelling, or else nothing.
    #[inline(always)]
    fn plain_clause(&mut self, statement: &mut Statement) -> bool {
        let [b'\n', line @ ..] = self.cursor.buffer.padded(self.cursor.offset) else { return false };
        let mut start = 0;
        while let Some(block) = line[start..].first_chunk() {
            let length = plain_literals(block, start as u32, statement);
            start += length;
            if let [b'0', b'\n', ..] = line[start..] {
                self.cursor.settle_on_next_line();
                (statement.kind, self.cursor.offset) = (Kind::Clause, start + 1);
                return true;
            }
            if length == 0 {
                break;
            }
        }
        false
    }

    #[inline(never)]
    fn other_statement(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.nodes.clear();
        let result = self.statement(statement);
        self.seal(statement);
        result
    }

    fn statement(&mut self, statement: &mut Statement) -> Result<bool> {
        let first = self.start_statement()?;
        if !self.has_header {
            self.has_header = true;
            return self.header(statement).map(|()| true);
        }
        statement.kind = match first {
            None => return Ok(false),
            Some(b'%') => return self.closing_mark().map(|()| false),
            Some(b'a') => {
                let word = self.word()?;
                if self.language != Language::Icnf || self.cursor.text(word) != b"a" {
                    return Err(self.no_literal(word, Kind::Clause));
                }
                Kind::Assume
            }
            _ => Kind::Clause,
        };
        self.literals(statement).map(|()| true)
    }

    /// Skips to the next statement, a line at a time so that comments are not kept. Returns its first byte.
    fn start_statement(&mut self) -> Result<Option<u8>> {
        loop {
            match self.cursor.buffer.padded(self.cursor.offset)[0] {
                b' ' => self.cursor.offset += 1,
                b'\n' => self.cursor.skip_line_feed(),
                byte => {
                    self.cursor.settle();
                    if matches!(byte, b'-' | b'0'..=b'9') {
                        return Ok(Some(byte));
                    }
                    if !self.skip_blank()? {
                        return self.peek();
                    }
                }
            }
        }
    }

    fn peek(&mut self) -> Result<Option<u8>> {
        self.cursor.peek().map_err(Diagnostic::unreadable)
    }

    /// Skips one character of white space or one comment, if that is what comes.
    fn skip_blank(&mut self) -> Result<bool> {
        match self.peek()? {
            Some(b'\n') => self.cursor.skip_line_feed(),
            Some(b'\r') => self.cursor.skip_carriage_return().map_err(Diagnostic::unreadable)?,
            Some(b'c') => self.cursor.skip_line().map_err(Diagnostic::unreadable)?,
            Some(byte) if byte.is_ascii_whitespace() => self.cursor.offset += 1,
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// The next word on this line, which is empty if there is none.
    fn word(&mut self) -> Result<Extent> {
        while matches!(self.peek()?, Some(b' ' | b'\t')) {
            self.cursor.offset += 1;
        }
        let start = self.cursor.offset as u32;
        while self.peek()?.is_some_and(|byte| !byte.is_ascii_whitespace()) {
            self.cursor.offset += 1;
        }
        Ok(Extent { start, end: self.cursor.offset as u32 })
    }

    fn header(&mut self, statement: &mut Statement) -> Result<()> {
        statement.kind = Kind::Problem;
        let word = self.word()?;
        if self.cursor.text(word) != b"p" {
            return Err(self.unexpected(word, HEADER, "`p cnf VARIABLES CLAUSES` or `p inccnf`"));
        }
        let format = self.word()?;
        let counts: &[&str];
        (self.language, counts) = match self.cursor.text(format) {
            b"cnf" => (Language::Dimacs, &["the number of variables", "the number of clauses"][..]),
            b"inccnf" => (Language::Icnf, &[][..]),
            _ => return Err(self.unexpected(format, HEADER, "`cnf` or `inccnf`")),
        };
        statement.push(NodeKind::Symbol, 0, Text::between(format.start, format.end));
        for expected in counts {
            let count = self.word()?;
            if NodeKind::of_number(self.cursor.text(count)) != Some(NodeKind::Numeral) {
                return Err(self.unexpected(count, HEADER, expected));
            }
            statement.push(NodeKind::Numeral, 0, Text::between(count.start, count.end));
        }
        // A third count belongs to another format, and would be misread as a literal.
        let (end, rest) = (self.cursor.offset, self.word()?);
        if !matches!(self.cursor.text(rest), [] | [b'c', ..]) {
            return Err(self.unexpected(rest, HEADER, "the end of the line"));
        }
        self.cursor.offset = end;
        Ok(())
    }

    #[inline]
    fn literals(&mut self, statement: &mut Statement) -> Result<()> {
        loop {
            let (bytes, mut start) = (self.cursor.buffer.padded(0), self.cursor.offset);
            while let Some(block) = bytes[start..].first_chunk()
                && let length @ 1.. = plain_literals(block, start as u32, statement)
            {
                start += length;
            }
            let is_closed = bytes[start..].starts_with(b"0\n");
            self.cursor.offset = start + usize::from(is_closed);
            if is_closed || !self.literal(statement)? {
                return Ok(());
            }
        }
    }

    /// Reads a literal in any spelling, or else the closing zero.
    fn literal(&mut self, statement: &mut Statement) -> Result<bool> {
        while self.skip_blank()? {}
        let word = self.word()?;
        let (kind, digits) = match self.cursor.text(word) {
            [b'-', digits @ ..] => (NodeKind::Symbol, digits),
            digits => (NodeKind::Numeral, digits),
        };
        let is_zero = digits.iter().all(|&digit| digit == b'0');
        if NodeKind::of_number(digits) != Some(NodeKind::Numeral) || (is_zero && kind == NodeKind::Symbol) {
            return Err(self.no_literal(word, statement.kind));
        }
        if !is_zero {
            statement.push(kind, 0, Text::between(word.start, word.end));
        }
        Ok(!is_zero)
    }

    /// SATLIB's files end in `%` and a `0` that is no clause.
    fn closing_mark(&mut self) -> Result<()> {
        self.cursor.offset += 1;
        let mut has_zero = false;
        while self.start_statement()?.is_some() {
            let word = self.word()?;
            if std::mem::replace(&mut has_zero, true) || self.cursor.text(word) != b"0" {
                return Err(self.unexpected(word, "what follows `%`", "the end of the input"));
            }
        }
        Ok(())
    }

    #[cold]
    fn no_literal(&self, word: Extent, kind: Kind) -> Diagnostic {
        let reading = if kind == Kind::Assume { "assumptions" } else { "a clause" };
        let error = self.unexpected(word, reading, "a literal or the closing `0`");
        if self.cursor.text(word) == b"a" && self.language == Language::Dimacs {
            return error.hint("assumptions need the header `p inccnf`");
        }
        error
    }

    #[cold]
    fn unexpected(&self, word: Extent, reading: Reading, expected: &str) -> Diagnostic {
        let found = match self.cursor.text(word) {
            [] if word.end as usize == self.cursor.buffer.len() => "the end of the input".to_owned(),
            [] => "the end of the line".to_owned(),
            text => Quoted(text).to_string(),
        };
        syntax_error(reading, found, expected, self.cursor.span(word))
    }
}
