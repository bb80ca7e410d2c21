//! TPTP, after version 9.3 of its grammar. `dl-tptp(7)` describes the trees.
//!
//! A variable is a simple symbol that starts with a capital, and a defined or system word one that starts
//! with `$`. A name that needs its quotes is a quoted symbol, so that it is never taken for either.

mod atom;
mod context;
mod fast_path;
mod formula;
mod lexer;
mod number;
mod operand;
mod operator;

pub(crate) use self::number::Number;
pub(crate) use self::operator::Operator;

use self::context::{Context, Dialect, Position};
use self::formula::Frame;
use self::lexer::{Lexer, Token, TokenKind};
use super::forest::{Forest, Label};
use super::include::{Directive, FileParser, Including, Selection};
use super::{Field, Kind, Reading, Search, Statement, syntax_error};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language};

pub fn parser(buffer: Buffer, search: &Search) -> Box<dyn super::Parser> {
    Box::new(Including::<Parser>::new(buffer, search))
}

struct Parser {
    lexer: Lexer,
    /// The next token, which has been read and not yet taken.
    token: Token,
    /// Where the last token taken ends.
    end: u32,
    forest: Forest<Operator>,
    frames: Vec<Frame>,
    fast_items: Vec<fast_path::Item>,
    directive: Option<Directive>,
}

const RECORD: Reading = "an annotated formula";
const INCLUDE: Reading = "an `include`";

impl FileParser for Parser {
    fn new(buffer: Buffer) -> Parser {
        let (token, forest, frames, fast_items) = Default::default();
        Parser { lexer: Lexer::new(buffer), token, end: 0, forest, frames, fast_items, directive: None }
    }

    fn take_directive(&mut self) -> Option<Directive> {
        self.directive.take()
    }
}

impl super::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        self.token = Token::default();
        let result = self.lexer.start_statement().and_then(|()| {
            match fast_path::read(&mut self.lexer.cursor, &mut self.fast_items, statement) {
                Some(()) => Ok(true),
                None => self.input(statement).inspect_err(|_| self.keep_first_atom(statement)),
            }
        });
        statement.end_at(&self.lexer.cursor);
        result
    }

    /// Skips to a full stop that follows `)` or ends its line.
    fn recover(&mut self) -> Result<()> {
        let mut previous = TokenKind::Close;
        loop {
            // An open quote swallows the rest of its line, most likely with the full stop.
            if self.lexer.cursor.buffer.window()[..self.lexer.cursor.offset].ends_with(b").") {
                return Ok(());
            }
            let kind = self.token.kind;
            let ends_line =
                matches!(self.lexer.cursor.buffer.padded(self.lexer.cursor.offset)[0], b'\n' | b'\r');
            if kind == TokenKind::Dot && (previous == TokenKind::Close || ends_line) {
                return Ok(());
            }
            previous = kind;
            self.lexer.cursor.settle();
            match self.lexer.next() {
                Ok(Token { kind: TokenKind::End, .. }) => return Ok(()),
                Ok(token) => self.token = token,
                Err(error) if error.code != Code::Lexing => return Err(error),
                Err(_) => {}
            }
        }
    }

    fn language(&self) -> Language {
        Language::Tptp
    }

    fn cursor(&self) -> &Cursor {
        &self.lexer.cursor
    }
}

impl Parser {
    /// Takes the next token.
    #[inline]
    fn advance(&mut self) -> Result<Token> {
        let taken = self.token;
        self.end = taken.extent.end;
        self.token = self.lexer.next()?;
        Ok(taken)
    }

    #[inline(always)]
    fn take_if(&mut self, kind: TokenKind) -> Result<bool> {
        if self.token.kind == kind { self.advance().map(|_| true) } else { Ok(false) }
    }

    #[inline(always)]
    fn expect(&mut self, kind: TokenKind, reading: Reading, expected: &str) -> Result<Token> {
        if self.token.kind == kind { self.advance() } else { Err(self.unexpected(reading, expected)) }
    }

    #[inline(always)]
    fn text(&self, token: Token) -> &[u8] {
        self.lexer.cursor.text(token.extent)
    }

    /// From `start` to the end of the last token taken.
    #[inline(always)]
    fn since(&self, start: u32) -> Extent {
        Extent { start, end: self.end }
    }

    #[cold]
    fn unexpected(&self, reading: Reading, expected: &str) -> Diagnostic {
        let found = match self.token.kind {
            TokenKind::End => "the end of the input".to_owned(),
            TokenKind::UpperWord => format!("the variable {}", Quoted(self.text(self.token))),
            _ => Quoted(self.text(self.token)).to_string(),
        };
        syntax_error(reading, found, expected, self.lexer.cursor.span(self.token.extent))
    }

    #[inline(never)]
    fn input(&mut self, statement: &mut Statement) -> Result<bool> {
        self.forest.clear();
        self.frames.clear();
        self.advance()?;
        let dialect;
        (statement.kind, dialect) = match self.text(self.token) {
            b"cnf" => (Kind::Cnf, Dialect::Cnf),
            b"fof" => (Kind::Fof, Dialect::Fof),
            b"tff" => (Kind::Tff, Dialect::Tff),
            b"thf" => (Kind::Thf, Dialect::Thf),
            b"tcf" => (Kind::Tcf, Dialect::Tcf),
            b"tpi" => (Kind::Tpi, Dialect::Fof),
            b"include" => return self.include().map(|()| true),
            b"" => return Ok(false),
            _ => return Err(self.unexpected("a problem", "`cnf`, `fof`, `tcf`, `tff`, `thf` or `include`")),
        };
        self.annotated_formula(dialect, statement).map(|()| true)
    }

    /// Makes the finished trees a field.
    #[inline]
    fn field(&mut self, field: Field, statement: &mut Statement) {
        self.forest.flatten(0..self.forest.size(), field, statement);
        self.forest.clear();
    }

    /// Makes a name a field.
    #[inline(always)]
    fn name_field(&mut self, name: Token, field: Field, statement: &mut Statement) {
        let (first, label) = (statement.nodes.len(), self.label(name));
        self.forest.put(label, 0, name.extent, statement);
        statement.set_field(field, first);
    }

    fn annotated_formula(&mut self, dialect: Dialect, statement: &mut Statement) -> Result<()> {
        self.advance()?;
        self.expect(TokenKind::Open, RECORD, "`(`")?;
        let name = self.name(RECORD)?;
        self.name_field(name, Field::Name, statement);
        self.expect(TokenKind::Comma, RECORD, "`,`")?;
        let role = self.expect(TokenKind::LowerWord, RECORD, "a role")?;
        self.name_field(role, Field::Role, statement);

        // The subrole is written before the formula, and goes with the annotations after it.
        let mut subrole = None;
        if self.take_if(TokenKind::Minus)? {
            self.annotation(Operator::Subrole, dialect)?;
            subrole = Some(std::mem::take(&mut self.forest));
        }
        self.expect(TokenKind::Comma, RECORD, "`,`")?;
        self.tree(Context::top(dialect))?;
        self.field(Field::Term, statement);

        if let Some(subrole) = subrole {
            self.forest = subrole;
        }
        let mut expected = "a connective, `,` or `)`";
        if self.take_if(TokenKind::Comma)? {
            self.annotation(Operator::Source, dialect)?;
            expected = "`,` or `)`";
            if self.take_if(TokenKind::Comma)? {
                if self.token.kind != TokenKind::OpenBracket {
                    return Err(self.unexpected(RECORD, "a list of useful information"));
                }
                self.annotation(Operator::Info, dialect)?;
                expected = "`)`";
            }
        }
        self.field(Field::Attributes, statement);
        self.close(RECORD, expected)
    }

    /// Leaves the first atom of a faulty formula as its term: in a typing it is the name being declared.
    fn keep_first_atom(&mut self, statement: &mut Statement) {
        if statement.first(Field::Role).is_some() && statement.first(Field::Term).is_none() {
            self.forest.keep_first_leaf();
            self.field(Field::Term, statement);
        }
    }

    fn annotation(&mut self, operator: Operator, dialect: Dialect) -> Result<()> {
        let start = self.token.extent.start;
        self.tree(Context::new(dialect, Position::General))?;
        self.add_operator(operator, 1, start);
        Ok(())
    }

    /// Reads `).` and nothing more, since the writer may be waiting for our output.
    fn close(&mut self, reading: Reading, expected: &str) -> Result<()> {
        self.expect(TokenKind::Close, reading, expected)?;
        if self.token.kind == TokenKind::Dot { Ok(()) } else { Err(self.unexpected(reading, "`.`")) }
    }

    #[inline]
    fn name(&mut self, reading: Reading) -> Result<Token> {
        let is_integer = || self.text(self.token)[1..].iter().all(u8::is_ascii_digit);
        if self.token.is_atomic_word() || (self.token.kind == TokenKind::Number && is_integer()) {
            return self.advance();
        }
        Err(self.unexpected(reading, "a name"))
    }

    fn include(&mut self) -> Result<()> {
        self.advance()?;
        self.expect(TokenKind::Open, INCLUDE, "`(`")?;
        if !self.token.is_atomic_word() {
            return Err(self.unexpected(INCLUDE, "a file name between single quotes"));
        }
        let file = self.advance()?;
        let mut selection = None;
        if self.take_if(TokenKind::Comma)? {
            selection = self.selection()?;
            if self.take_if(TokenKind::Comma)? {
                // The grammar gives a `<space_name>` no meaning.
                self.name(INCLUDE)?;
            }
        }
        self.close(INCLUDE, "`,` or `)`")?;
        let span = self.lexer.cursor.span(file.extent);
        self.directive = Some(Directive { path: self.content(file).into(), span, selection });
        Ok(())
    }

    fn selection(&mut self) -> Result<Option<Selection>> {
        if self.take_if(TokenKind::Operator(Operator::Product))? {
            return Ok(None);
        }
        self.expect(TokenKind::OpenBracket, INCLUDE, "a list of names or `*`")?;
        let mut names = Vec::new();
        while names.is_empty() || self.take_if(TokenKind::Comma)? {
            let name = self.name(INCLUDE)?;
            names.push((self.content(name).into(), self.lexer.cursor.span(name.extent)));
        }
        self.expect(TokenKind::CloseBracket, INCLUDE, "`,` or `]`")?;
        Ok(Some(names))
    }

    /// Adds the node of an operator over the last `arity` trees.
    #[inline]
    fn add_operator(&mut self, operator: Operator, arity: u32, start: u32) {
        self.forest.push(Label::Keyword(operator), arity, self.since(start));
    }
}
