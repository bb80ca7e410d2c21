//! A SAT solver's `c`, `s` and `v` lines, read as the response that an SMT solver would give.

use std::io;

use crate::diagnostic::{Code, Diagnostic, Quoted, Result, Snippet};
use crate::source::{Buffer, Cursor, Extent, Language, Span};
use crate::syntax::{self, Field, Kind, NodeKind, Statement};

/// Whether the first word is `c`, `s` or `v`.
pub fn starts(buffer: &mut Buffer) -> io::Result<bool> {
    if !matches!(buffer.first_visible()?, Some(b'c' | b's' | b'v')) {
        return Ok(false);
    }
    let blanks = buffer.len() - buffer.window().trim_ascii_start().len();
    Ok(buffer.peek(blanks + 1)?.is_none_or(|byte| byte.is_ascii_whitespace()))
}

pub struct Parser {
    cursor: Cursor,
    /// The `v` that starts the model that is open.
    model: Option<Span>,
    /// Whether the line under the cursor starts with `v`.
    is_in_values: bool,
}

impl Parser {
    pub fn new(buffer: Buffer) -> Parser {
        Parser { cursor: Cursor::new(buffer), model: None, is_in_values: false }
    }

    /// The next word, which is empty at the end of a line or of the input.
    fn word(&mut self) -> io::Result<Extent> {
        while matches!(self.cursor.peek()?, Some(b' ' | b'\t')) {
            self.cursor.offset += 1;
        }
        self.cursor.settle();
        while self.cursor.peek()?.is_some_and(|byte| !b" \t\r\n".contains(&byte)) {
            self.cursor.offset += 1;
        }
        Ok(Extent { start: 0, end: self.cursor.offset as u32 })
    }

    /// Moves past a line's end. False at the end of the input.
    fn next_line(&mut self) -> io::Result<bool> {
        self.is_in_values = false;
        match self.cursor.peek()? {
            None => return Ok(false),
            Some(b'\r') => self.cursor.skip_carriage_return()?,
            Some(_) => self.cursor.skip_line_feed(),
        }
        Ok(true)
    }

    fn unexpected(&self, word: Extent, expected: &str) -> Diagnostic {
        let found = Quoted(self.cursor.text(word));
        let message = format!("while reading a SAT solver's answer, found {found} but expected {expected}");
        Diagnostic::new(Code::Parsing, message).at(self.cursor.span(word))
    }

    fn check_no_model(&self) -> Result<()> {
        let unclosed = |model| Diagnostic::new(Code::Parsing, "these values do not end with 0").at(model);
        self.model.map(unclosed).map_or(Ok(()), Err)
    }

    fn record(&mut self, statement: &mut Statement) -> Result<bool> {
        loop {
            let word = self.word().map_err(Diagnostic::unreadable)?;
            if word.end == 0 {
                if !self.next_line().map_err(Diagnostic::unreadable)? {
                    return self.check_no_model().map(|()| false);
                }
            } else if self.is_in_values {
                return self.literal(word, statement).map(|()| true);
            } else {
                match self.cursor.text(word) {
                    [b'c', ..] => self.cursor.skip_line().map_err(Diagnostic::unreadable)?,
                    b"s" => {
                        return self.check_no_model().and_then(|()| self.answer(statement)).map(|()| true);
                    }
                    b"v" => {
                        self.is_in_values = true;
                        if self.model.is_none() {
                            (self.model, statement.kind) = (Some(self.cursor.span(word)), Kind::Model);
                            return Ok(true);
                        }
                    }
                    _ => return Err(self.unexpected(word, "`c`, `s` or `v` to start the line")),
                }
            }
        }
    }

    fn answer(&mut self, statement: &mut Statement) -> Result<()> {
        let word = self.word().map_err(Diagnostic::unreadable)?;
        let answer = match self.cursor.text(word) {
            b"SATISFIABLE" => "sat",
            b"UNSATISFIABLE" => "unsat",
            b"UNKNOWN" | b"INDETERMINATE" => "unknown",
            _ => return Err(self.unexpected(word, "`SATISFIABLE`, `UNSATISFIABLE` or `UNKNOWN`")),
        };
        statement.kind = Kind::Answer;
        add(statement, Field::Value, answer.as_bytes(), word);
        Ok(())
    }

    fn literal(&mut self, word: Extent, statement: &mut Statement) -> Result<()> {
        let text = self.cursor.text(word);
        let (digits, value) = text.strip_prefix(b"-").map_or((text, "true"), |digits| (digits, "false"));
        if text == b"0" {
            (self.model, self.is_in_values, statement.kind) = (None, false, Kind::EndModel);
            return Ok(());
        }
        if !matches!(digits, [b'1'..=b'9', ..]) || !digits.iter().all(u8::is_ascii_digit) {
            return Err(self.unexpected(word, "a literal or 0"));
        }
        statement.kind = Kind::DefineFun;
        add(statement, Field::Name, &[b"v", digits].concat(), word);
        add(statement, Field::Sort, b"Bool", word);
        add(statement, Field::Term, value.as_bytes(), word);
        Ok(())
    }
}

fn add(statement: &mut Statement, field: Field, symbol: &[u8], place: Extent) {
    statement.places.push(place);
    let node = statement.push_rewritten(NodeKind::Symbol, 0, symbol);
    statement.set_field(field, node.0 as usize);
}

impl syntax::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        let result = self.record(statement);
        statement.seal(&[]);
        self.cursor.locate(&mut statement.places);
        result
    }

    fn recover(&mut self) -> Result<()> {
        self.cursor.skip_line().map_err(Diagnostic::unreadable)
    }

    fn language(&self) -> Language {
        Language::Response
    }

    fn snippet(&self, span: Span) -> Option<Snippet> {
        let (at, text) = self.cursor.excerpt();
        Snippet::cut(text, at, span)
    }
}
