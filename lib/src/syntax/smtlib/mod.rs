//! SMT-LIB 2.6 and 2.7, after chapter 3 and appendix B of the reference.
//!
//! The forms that solvers take and the grammar does not, such as `(push)` and their own commands, are read
//! too: whether they pass depends on `--lenient`, which is for typing to say. A user who names the version
//! gets its grammar, and with it only 2.5's datatypes and the optional numerals.

mod classify;
mod command;
mod datatype;
mod error;
mod expression;
mod fast_path;
mod identifier;
mod lexer;
mod polymorphic;
mod rebuild;
mod response;
mod solver_command;
mod solver_term;
pub(crate) mod spelling;
mod term;
mod token;
mod word;

pub(crate) use self::expression::Expression;
pub(crate) use self::rebuild::rebuilt_snippet;
pub(crate) use self::response::{Parser as ResponseParser, Upcoming};

use self::lexer::Lexer;
use self::term::Frame;
use self::token::{Token, TokenKind};
use super::{Field, Form, NodeKind, Reading, Statement};
use crate::diagnostic::{Code, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Origin, Text};

pub struct Parser {
    lexer: Lexer,
    /// Whether the user chose the version, so that the script cannot.
    pinned: bool,
    frames: Vec<Frame>,
    scratch: Vec<u8>,
}

impl Parser {
    pub fn new(buffer: Buffer, language: Language) -> Parser {
        let pinned = language != Language::Smtlib;
        let mut lexer = Lexer::new(buffer, if pinned { language } else { Language::Smtlib27 });
        lexer.reads_solvers = !pinned || lexer.reads_responses();
        Parser { lexer, pinned, frames: Vec::new(), scratch: Vec::new() }
    }
}

impl super::Parser for Parser {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        self.frames.clear();
        let Parser { lexer, pinned, frames, scratch } = self;
        lexer.start_statement()?;
        let result = Grammar { lexer, statement, frames, scratch, pinned: *pinned }.command();
        if result.as_ref().is_err_and(|error| error.code == Code::LimitReached) {
            // What is too long to read is too long to copy.
            statement.clear();
            return result;
        }
        statement.end_at(&self.lexer.cursor);
        result
    }

    fn recover(&mut self) -> Result<()> {
        self.lexer.skip_faulty_statement()
    }

    fn language(&self) -> Language {
        self.lexer.version
    }

    fn cursor(&self) -> &Cursor {
        &self.lexer.cursor
    }
}

/// The productions, at work on one statement. Each adds its nodes to the statement.
struct Grammar<'a> {
    lexer: &'a mut Lexer,
    statement: &'a mut Statement,
    frames: &'a mut Vec<Frame>,
    scratch: &'a mut Vec<u8>,
    pinned: bool,
}

impl Grammar<'_> {
    #[inline(always)]
    fn next(&mut self) -> Result<Token> {
        self.lexer.next()
    }

    #[inline(always)]
    fn expect_open(&mut self, reading: Reading) -> Result<Token> {
        let token = self.next()?;
        self.check_open(token, reading).map(|()| token)
    }

    #[inline(always)]
    fn check_open(&mut self, token: Token, reading: Reading) -> Result<()> {
        if token.kind == TokenKind::Open { Ok(()) } else { Err(self.unexpected(token, reading, "`(`")) }
    }

    #[inline(always)]
    fn expect_close(&mut self, reading: Reading) -> Result<Token> {
        let token = self.next()?;
        if token.kind == TokenKind::Close { Ok(token) } else { Err(self.unexpected(token, reading, "`)`")) }
    }

    #[inline(always)]
    fn expect_symbol(&mut self, reading: Reading) -> Result<Token> {
        let token = self.next()?;
        if token.is_symbol() { Ok(token) } else { Err(self.unexpected(token, reading, "a symbol")) }
    }

    fn expect_atom(&mut self, kind: NodeKind, reading: Reading, expected: &str) -> Result<Origin> {
        let token = self.next()?;
        if token.kind != TokenKind::Atom(kind) {
            return Err(self.unexpected(token, reading, expected));
        }
        Ok(self.leaf(token, kind))
    }

    /// Reads items up to and with a closing parenthesis, which it returns with their number.
    #[inline(always)]
    fn list(
        &mut self,
        mut token: Token,
        mut item: impl FnMut(&mut Self, Token) -> Result<()>,
    ) -> Result<(u32, Token)> {
        let mut count = 0;
        while token.kind != TokenKind::Close {
            item(self, token)?;
            count += 1;
            token = self.next()?;
        }
        Ok((count, token))
    }

    /// Like [`Self::list`], from the next token, for zero items or more.
    #[inline(always)]
    fn any(&mut self, item: impl FnMut(&mut Self, Token) -> Result<()>) -> Result<(u32, Token)> {
        let first = self.next()?;
        self.list(first, item)
    }

    /// Like [`Self::any`], for one item or more: `item` gets the first token even if it closes the list.
    fn several(&mut self, mut item: impl FnMut(&mut Self, Token) -> Result<()>) -> Result<(u32, Token)> {
        let first = self.next()?;
        item(self, first)?;
        self.any(item).map(|(count, close)| (count + 1, close))
    }

    #[inline(always)]
    fn field<T>(&mut self, field: Field, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let first = self.statement.nodes.len();
        let result = read(self)?;
        self.statement.set_field(field, first);
        Ok(result)
    }

    /// Adds the node of a symbol, a literal or a keyword.
    #[inline(always)]
    fn leaf(&mut self, token: Token, kind: NodeKind) -> Origin {
        self.statement.source_map.push(token.extent());
        if kind == NodeKind::String {
            return self.string(token);
        }
        self.statement.push(kind, 0, token.text())
    }

    fn string(&mut self, token: Token) -> Origin {
        let text = token.text();
        let content = text.of(self.lexer.cursor.buffer.window());
        if content.contains(&b'"') {
            self.statement.push_rewritten(
                NodeKind::String,
                0,
                &bstr::ByteSlice::replace(content, "\"\"", "\""),
            )
        } else {
            self.statement.push(NodeKind::String, 0, text)
        }
    }

    #[inline(always)]
    fn symbol(&mut self, token: Token, reading: Reading) -> Result<Origin> {
        match token.kind {
            TokenKind::Atom(kind) if kind.is_symbol() => Ok(self.leaf(token, kind)),
            _ => Err(self.unexpected(token, reading, "a symbol")),
        }
    }

    /// Adds a node that is named by the symbol `name` and starts at `open`, to be completed by [`Self::close`].
    #[inline(always)]
    fn open_named(&mut self, kind: NodeKind, open: Token, name: Token) -> Origin {
        self.statement.source_map.push(open.extent());
        let node = self.statement.push(kind, 0, name.text());
        if name.extent().start != open.extent().end || name.is_delimited() {
            self.statement.source_map.set_head(node, name.extent());
        }
        node
    }

    #[inline(always)]
    fn open_form(&mut self, form: Form, extent: Extent) -> Origin {
        self.statement.source_map.push(extent);
        self.statement.push(NodeKind::Form(form), 0, Text::default())
    }

    #[inline(always)]
    fn close(&mut self, node: Origin, arity: u32, close: Token) {
        self.statement.nodes[node.0 as usize].arity = arity;
        self.statement.source_map.close(node, close.extent().end);
    }

    /// Whether what 2.7 added is read. A script that merely says it is 2.6 gets the verdict from typing.
    fn reads_2_7(&self) -> bool {
        !(self.pinned && matches!(self.lexer.version, Language::Smtlib26 | Language::Psmt2))
    }
}
