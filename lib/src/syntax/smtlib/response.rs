//! What solvers answer (section 3.11.1), with their own forms of models.
//!
//! Each definition of a model is a statement, between a `model` and an `end-model`.

use super::token::{Token, TokenKind};
use super::{Grammar, Parser as ScriptParser};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Span};
use crate::syntax::{self, Field, Kind, NodeKind, Statement};

/// cvc5 lists the elements of a free sort only in comments, which start like this.
const ELEMENT_COMMENT: &[u8] = b"; rep: (as ";
const MODEL: &str = "a model";

/// What the next response is, going by its first tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Upcoming {
    End,
    Answer,
    Model,
    /// `success`, a refusal, or a mark of the SZS format.
    Aside,
    /// It may be the text of an `echo`, and so not be made of tokens.
    Other,
}

pub struct Parser {
    inner: ScriptParser,
    /// The parenthesis of the model that is open.
    model: Option<Span>,
}

impl Parser {
    /// The answers to a query.
    pub const ANSWERS: [&[u8]; 4] = [b"sat", b"unsat", b"unknown", b"timeout"];

    pub fn new(buffer: Buffer) -> Parser {
        Parser { inner: ScriptParser::new(buffer, Language::Response), model: None }
    }

    /// Looks at the next response, and leaves it to be read.
    pub fn upcoming(&mut self) -> Result<Upcoming> {
        let start = self.inner.lexer.cursor.offset as u32;
        let upcoming = self.classify();
        self.inner.lexer.cursor.rewind(start);
        upcoming.or_else(|error| if error.code == Code::Lexing { Ok(Upcoming::Other) } else { Err(error) })
    }

    fn classify(&mut self) -> Result<Upcoming> {
        let mut words: Vec<Vec<u8>> = Vec::new();
        loop {
            let token = self.inner.lexer.next()?;
            words.push(self.inner.lexer.cursor.text(token.extent()).to_vec());
            return Ok(match words.iter().map(Vec::as_slice).collect::<Vec<&[u8]>>()[..] {
                [_] if token.kind == TokenKind::End => Upcoming::End,
                [b"(" | b"%"] | [b"(", b"(" | b"model" | b"error" | b"="] | [b"%", b"SZS"] => continue,
                [word] if Self::ANSWERS.contains(&word) => Upcoming::Answer,
                [b"%", _, b"status"] => Upcoming::Answer,
                [b"success" | b"unsupported"] | [_, b"error", [b'"', ..]] | [b"%", _, _] => Upcoming::Aside,
                [_, b"=", _]
                    if !matches!(token.kind, TokenKind::Atom(kind) if !kind.is_symbol())
                        && token.kind != TokenKind::Open =>
                {
                    Upcoming::Model
                }
                [b"(", b")" | b"function"] | [_, b"model", b"(" | b")"] | [_, b"(", b"forall"] => {
                    Upcoming::Model
                }
                [b"(", name] | [_, b"(", name] if item_kind(name).is_some() => Upcoming::Model,
                _ => Upcoming::Other,
            });
        }
    }

    /// Moves past `text` if it comes next, whatever its blanks, and ends a line. That is how z3 answers `echo`.
    pub fn skip_echo(&mut self, text: &[u8]) -> std::io::Result<bool> {
        let cursor = &mut self.inner.lexer.cursor;
        let mut end = cursor.offset;
        for &byte in text.iter().filter(|byte| !byte.is_ascii_whitespace()) {
            while cursor.buffer.peek(end)?.is_some_and(|byte| byte.is_ascii_whitespace()) {
                end += 1;
            }
            if cursor.buffer.peek(end)? != Some(byte) {
                return Ok(false);
            }
            end += 1;
        }
        while matches!(cursor.buffer.peek(end)?, Some(b' ' | b'\t')) {
            end += 1;
        }
        if !matches!(cursor.buffer.peek(end)?, None | Some(b'\n' | b'\r')) {
            return Ok(false);
        }
        while cursor.offset < end {
            match cursor.peek()? {
                Some(b'\n') => cursor.skip_line_feed(),
                Some(b'\r') => cursor.skip_carriage_return()?,
                _ => cursor.offset += 1,
            }
        }
        Ok(true)
    }
}

impl syntax::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        let ScriptParser { lexer, frames, scratch, .. } = &mut self.inner;
        frames.clear();
        let mut grammar = Grammar { lexer, statement, frames, scratch, pinned: true };
        let result = match self.model {
            Some(open) => grammar.model_item(open),
            None => grammar.response(),
        };
        statement.end_at(&self.inner.lexer.cursor);
        match statement.kind {
            Kind::Model => self.model = Some(statement.source_map.at.into()),
            Kind::EndModel => self.model = None,
            _ => {}
        }
        result
    }

    /// Nothing after a fault can be told to belong to one query or another.
    fn recover(&mut self) -> Result<()> {
        Err(Diagnostic::new(Code::Parsing, "a response cannot be read past an error"))
    }

    fn language(&self) -> Language {
        Language::Response
    }

    fn cursor(&self) -> &Cursor {
        self.inner.cursor()
    }
}

fn item_kind(name: &[u8]) -> Option<Kind> {
    if name == b"refine-fun" {
        return Some(Kind::DefineFun);
    }
    use Kind::*;
    Kind::named(name).filter(|kind| {
        matches!(
            kind,
            DefineFun
                | DefineConst
                | DefineFunRec
                | DefineFunsRec
                | DeclareFun
                | DeclareConst
                | DeclareSort
                | DefineSort
                | DeclareDatatype
                | DeclareDatatypes
        )
    })
}

impl Grammar<'_> {
    pub(super) fn spelling(&self, token: Token) -> &[u8] {
        self.lexer.cursor.text(token.extent())
    }

    /// Reads again from the end of `token`.
    fn restart_after(&mut self, token: Token) {
        self.statement.clear();
        self.frames.clear();
        self.lexer.cursor.rewind(token.extent().end);
    }

    fn response(&mut self) -> Result<bool> {
        self.lexer.start_statement()?;
        self.statement.kind = Kind::Response;
        if self.lexer.cursor.buffer.starts_with(b"% SZS ").map_err(Diagnostic::unreadable)? {
            return self.szs_line().map(|()| true);
        }
        let first = self.next()?;
        let kind = match first.kind {
            TokenKind::End => return Ok(false),
            TokenKind::Open => return self.list_response(first).map(|()| true),
            TokenKind::Close => return Err(self.unexpected(first, "a response", "an answer or `(`")),
            TokenKind::Atom(kind) => kind,
            _ => NodeKind::Quoted,
        };
        if Parser::ANSWERS.contains(&self.spelling(first)) {
            self.statement.kind = Kind::Answer;
        }
        self.field(Field::Value, |this| Ok(this.leaf(first, kind))).map(|_| true)
    }

    /// A line that a solver adds for a TPTP problem. A status is the answer for the axioms with the goal negated.
    fn szs_line(&mut self) -> Result<()> {
        self.lexer.cursor.skip_line().map_err(Diagnostic::unreadable)?;
        let extent = Extent { start: 0, end: self.lexer.cursor.offset as u32 };
        let mut words = self.lexer.cursor.text(extent).split(u8::is_ascii_whitespace).skip(2);
        let (kind, value) = match (words.next(), words.next()) {
            (Some(b"status"), Some(b"Satisfiable" | b"CounterSatisfiable")) => (Kind::Answer, "sat"),
            (Some(b"status"), Some(b"Unsatisfiable" | b"Theorem" | b"ContradictoryAxioms")) => {
                (Kind::Answer, "unsat")
            }
            (Some(b"status"), _) => (Kind::Answer, "unknown"),
            _ => (Kind::Response, "%"),
        };
        self.statement.kind = kind;
        self.statement.source_map.push(extent);
        self.field(Field::Value, |this| {
            Ok(this.statement.push_rewritten(NodeKind::Symbol, 0, value.as_bytes()))
        })
        .map(drop)
    }

    fn list_response(&mut self, open: Token) -> Result<()> {
        let second = self.next()?;
        let is_model = match (second.kind, self.spelling(second)) {
            (_, b"model") => {
                self.statement.kind = Kind::Model;
                return Ok(());
            }
            (TokenKind::Close | TokenKind::End, _) => true,
            (TokenKind::Open, _) => {
                let third = self.next()?;
                third.kind == TokenKind::Forall || item_kind(self.spelling(third)).is_some()
            }
            (_, name) if item_kind(name).is_some() || matches!(name, b"=" | b"function") => {
                return self.item(open, second);
            }
            _ => false,
        };
        self.restart_after(open);
        if is_model {
            self.statement.kind = Kind::Model;
            return Ok(());
        }
        // Cores, proofs and lists of assertions start as values do.
        match self.field(Field::Body, |this| this.several(Self::valuation)) {
            Ok(_) => {
                self.statement.kind = Kind::Values;
                Ok(())
            }
            Err(error) if error.code == Code::Parsing => {
                self.restart_after(open);
                self.field(Field::Value, |this| this.attribute_value(open, "a response")).map(drop)
            }
            Err(error) => Err(error),
        }
    }

    /// `(term value)`
    fn valuation(&mut self, open: Token) -> Result<()> {
        const READING: &str = "a term with its value";
        self.check_open(open, READING)?;
        for _ in 0..2 {
            let first = self.next()?;
            self.term(first)?;
        }
        self.expect_close(READING).map(drop)
    }

    fn model_item(&mut self, model: Span) -> Result<bool> {
        self.statement.kind = Kind::Response;
        if self.element_comment().map_err(Diagnostic::unreadable)? {
            self.statement.kind = Kind::DeclareConst;
            self.name()?;
            self.sort_field()?;
            return self.expect_close("an element of a sort").map(|_| true);
        }
        if self.lexer.frequent_command() == Some(Kind::DefineFun) {
            return self.definition(Kind::DefineFun).map(|()| true);
        }
        self.lexer.cursor.offset = 0;
        let open = self.next()?;
        match open.kind {
            TokenKind::Close => self.statement.kind = Kind::EndModel,
            TokenKind::Open => {
                let name = self.next()?;
                self.item(open, name)?;
            }
            TokenKind::End => {
                return Err(Diagnostic::new(Code::Parsing, "this model is never closed").at(model));
            }
            _ => return Err(self.unexpected(open, MODEL, "a definition or `)`")),
        }
        Ok(true)
    }

    /// Skips blanks and comments, up to the next token or to the name of an element in a comment.
    #[inline]
    fn element_comment(&mut self) -> std::io::Result<bool> {
        let cursor = &mut self.lexer.cursor;
        loop {
            // Only the zero that ends the buffer needs a read.
            let byte = match cursor.buffer.padded(cursor.offset)[0] {
                0 => cursor.peek()?,
                byte => Some(byte),
            };
            match byte {
                Some(b' ' | b'\t') => cursor.offset += 1,
                Some(b'\n') => cursor.skip_line_feed(),
                Some(b'\r') => cursor.skip_carriage_return()?,
                byte => {
                    cursor.settle();
                    if byte != Some(b';') {
                        return Ok(false);
                    }
                    if cursor.buffer.starts_with(ELEMENT_COMMENT)? {
                        cursor.offset = ELEMENT_COMMENT.len();
                        return Ok(true);
                    }
                    cursor.skip_line()?;
                }
            }
        }
    }

    /// Reads what follows the name of a command.
    #[inline]
    fn definition(&mut self, kind: Kind) -> Result<()> {
        self.statement.kind = kind;
        let last = self.arguments(kind)?;
        if last.kind == TokenKind::Close {
            Ok(())
        } else {
            Err(self.unexpected(last, "the end of a definition", "`)`"))
        }
    }

    /// Reads the rest of a part of a model.
    fn item(&mut self, open: Token, name: Token) -> Result<()> {
        if let Some(kind) = item_kind(self.spelling(name)) {
            return self.definition(kind);
        }
        // These are z3's bound on a sort, and the two forms of Yices.
        if !matches!(self.spelling(name), b"forall" | b"=" | b"function") {
            return Err(self.unexpected(name, MODEL, "`define-fun` or another definition"));
        }
        self.restart_after(open);
        self.field(Field::Body, |this| this.term(open))
    }
}
