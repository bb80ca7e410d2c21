//! A SAT solver's `c`, `s` and `v` lines, or MiniSat's result file, read as the response of an SMT solver.

use std::io;

use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Span};
use crate::syntax::{self, Field, Kind, NodeKind, Statement, syntax_error};

/// Whether the first word is one that starts a line here.
pub fn starts(buffer: &mut Buffer) -> io::Result<bool> {
    buffer.first_visible()?;
    let start = buffer.len() - buffer.window().trim_ascii_start().len();
    let mut end = start;
    while end - start <= "UNSAT".len() && buffer.peek(end)?.is_some_and(|byte| !byte.is_ascii_whitespace()) {
        end += 1;
    }
    Ok(matches!(&buffer.window()[start..end], b"c" | b"s" | b"v" | b"SAT" | b"UNSAT" | b"INDET"))
}

pub struct Parser {
    cursor: Cursor,
    /// The start of the model that is open.
    model: Option<Span>,
    /// Whether the line under the cursor has literals.
    is_in_values: bool,
    /// The last line that has given an answer, while the next line may depend on it.
    last: Option<Announcement>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Announcement {
    /// MiniSat's `SAT`, which literals follow with no `v`.
    BareValues,
    /// CaDiCaL's `c UNKNOWN`, which an `s` line may repeat.
    Comment,
}

impl Parser {
    pub fn new(buffer: Buffer) -> Parser {
        Parser { cursor: Cursor::new(buffer), model: None, is_in_values: false, last: None }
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
        match self.cursor.peek()? {
            None => return Ok(false),
            Some(b'\r') => self.cursor.skip_carriage_return()?,
            Some(_) => self.cursor.skip_line_feed(),
        }
        self.is_in_values = false;
        Ok(true)
    }

    fn unexpected(&self, word: Extent, expected: &str) -> Diagnostic {
        let found = Quoted(self.cursor.text(word));
        syntax_error("a SAT solver's answer", found, expected, self.cursor.span(word))
    }

    fn record(&mut self, statement: &mut Statement) -> Result<bool> {
        loop {
            let word = self.word().map_err(Diagnostic::unreadable)?;
            if word.end == 0 {
                if self.next_line().map_err(Diagnostic::unreadable)? {
                    continue;
                }
                statement.kind = Kind::EndModel;
                // z3 writes no 0. Only a line that has ended is sure to have its last literal whole.
                return match self.model.take() {
                    Some(model) if self.is_in_values => {
                        Err(Diagnostic::new(Code::Parsing, "these values do not end with 0").at(model))
                    }
                    model => Ok(model.is_some()),
                };
            }
            if self.is_in_values {
                return self.literal(word, statement).map(|()| true);
            }
            let last = self.last.take();
            let (answer, word) = match self.cursor.text(word) {
                b"s" | b"SAT" | b"UNSAT" | b"INDET" if self.model.is_some() => {
                    (self.model, self.cursor.offset, statement.kind) = (None, 0, Kind::EndModel);
                    return Ok(true);
                }
                [b'c', ..] => {
                    self.cursor.skip_line().map_err(Diagnostic::unreadable)?;
                    let line = Extent { start: 0, end: self.cursor.offset as u32 };
                    if self.cursor.text(line) != b"c UNKNOWN" || self.model.is_some() {
                        self.last = last;
                        continue;
                    }
                    self.last = Some(Announcement::Comment);
                    ("unknown", line)
                }
                b"s" => match self.answer()? {
                    ("unknown", _) if last == Some(Announcement::Comment) => continue,
                    answer => answer,
                },
                b"SAT" => {
                    self.last = Some(Announcement::BareValues);
                    ("sat", word)
                }
                b"UNSAT" => ("unsat", word),
                b"INDET" => ("unknown", word),
                text if text == b"v" || last == Some(Announcement::BareValues) => {
                    if text != b"v" {
                        self.cursor.offset = 0;
                    }
                    self.is_in_values = true;
                    if self.model.is_some() {
                        continue;
                    }
                    (self.model, statement.kind) = (Some(self.cursor.span(word)), Kind::Model);
                    return Ok(true);
                }
                _ => return Err(self.unexpected(word, "`c`, `s` or `v` to start the line")),
            };
            statement.kind = Kind::Answer;
            add(statement, Field::Value, answer.as_bytes(), word);
            return Ok(true);
        }
    }

    fn answer(&mut self) -> Result<(&'static str, Extent)> {
        let word = self.word().map_err(Diagnostic::unreadable)?;
        match self.cursor.text(word) {
            b"SATISFIABLE" => Ok(("sat", word)),
            b"UNSATISFIABLE" => Ok(("unsat", word)),
            b"UNKNOWN" | b"INDETERMINATE" => Ok(("unknown", word)),
            _ => Err(self.unexpected(word, "`SATISFIABLE`, `UNSATISFIABLE` or `UNKNOWN`")),
        }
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
    statement.source_map.push(place);
    let node = statement.push_rewritten(NodeKind::Symbol, 0, symbol);
    statement.set_field(field, node.0 as usize);
}

impl syntax::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        let result = self.record(statement);
        statement.seal(&[]);
        self.cursor.locate(&mut statement.source_map);
        result
    }

    fn recover(&mut self) -> Result<()> {
        self.cursor.skip_line().map_err(Diagnostic::unreadable)
    }

    fn language(&self) -> Language {
        Language::Response
    }

    fn cursor(&self) -> &Cursor {
        &self.cursor
    }
}
