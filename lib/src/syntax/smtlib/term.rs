//! Terms (section 3.6), read with a stack of open constructs so that depth costs no call stack.

use super::fast_path::{Applications, Halt};
use super::token::{Token, TokenKind};
use super::{Grammar, Reading};
use crate::diagnostic::{Diagnostic, Result};
use crate::source::{Origin, scan, takes_fast_paths};
use crate::syntax::{Form, NodeKind};

/// What an open construct is waiting for a term as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Argument,
    /// The value of a binding. The frame below is its `let`.
    Value,
    Body,
    /// What is matched, and then each case.
    Matched,
    CaseBody,
    /// What is annotated, and then each `:pattern`.
    Annotated,
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub role: Role,
    pub node: Origin,
    /// The children read so far that the node does not count yet.
    pub arity: u32,
}

/// Counts the term that has just ended, if it is an argument.
#[inline(always)]
pub fn count_argument(frames: &mut [Frame]) -> bool {
    let Some(Frame { role: Role::Argument, arity, .. }) = frames.last_mut() else { return false };
    *arity += 1;
    true
}

const BINDING: Reading = "a binding of `let`";
const CASE: Reading = "a case of `match`";
const PATTERN: Reading = "a pattern";

impl Grammar<'_> {
    pub(super) fn term(&mut self, first: Token) -> Result<()> {
        self.unread(first);
        self.next_term()
    }

    pub(super) fn unread(&mut self, token: Token) {
        self.lexer.cursor.rewind(token.extent().start);
    }

    #[inline(always)]
    pub(super) fn next_term(&mut self) -> Result<()> {
        match self.fast_path() {
            Halt::AfterTerm if self.frames.is_empty() => Ok(()),
            halt => self.rest_of_term(halt),
        }
    }

    #[inline(always)]
    fn fast_path(&mut self) -> Halt {
        if !takes_fast_paths() {
            return Halt::BeforeToken;
        }
        let Grammar { lexer, statement, frames, .. } = self;
        scan::dispatch(Applications { cursor: &mut lexer.cursor, statement, frames, version: lexer.version })
    }

    #[inline(never)]
    fn rest_of_term(&mut self, mut halt: Halt) -> Result<()> {
        loop {
            let mut has_ended = halt == Halt::AfterTerm || self.take_token()?;
            // A term has ended, which may end the constructs around it.
            while has_ended && !count_argument(self.frames) {
                let Some(frame) = self.frames.last_mut() else { return Ok(()) };
                frame.arity += 1;
                let (frame, token) = (*frame, self.next()?);
                has_ended = !self.resume(frame, token)?;
            }
            halt = self.fast_path();
        }
    }

    /// Reads the start of a term or the end of an application. Returns whether a term has ended.
    #[inline(always)]
    fn take_token(&mut self) -> Result<bool> {
        let token = self.next()?;
        match (token.kind, self.frames.last()) {
            (TokenKind::Atom(kind), _) if kind != NodeKind::Keyword => drop(self.leaf(token, kind)),
            (TokenKind::Open, _) => {
                let head = self.next()?;
                return self.open_construct(token, head).map(|opened| !opened);
            }
            (TokenKind::Close, Some(Frame { role: Role::Argument, arity: 1.., .. })) => self.finish(token),
            _ => return Err(self.no_term(token)),
        }
        Ok(true)
    }

    #[cold]
    fn no_term(&mut self, token: Token) -> Diagnostic {
        match self.frames.last() {
            Some(Frame { role: Role::Argument, arity: 0, .. }) => {
                self.unexpected(token, "an application", "an argument")
            }
            Some(Frame { role: Role::Argument, .. }) => {
                self.unexpected(token, "an application", "an argument or `)`")
            }
            _ => self.unexpected(token, "a term", "a literal, a symbol or `(`"),
        }
    }

    /// Closes the innermost construct.
    #[inline(always)]
    fn finish(&mut self, close: Token) {
        if let Some(Frame { node, arity, .. }) = self.frames.pop() {
            self.close(node, self.statement.node(node).arity + arity, close);
        }
    }

    fn count_child(&mut self) {
        if let Some(frame) = self.frames.last_mut() {
            frame.arity += 1;
        }
    }

    #[inline(always)]
    fn enter(&mut self, role: Role, form: Form, open: Token) {
        let node = self.open_form(form, open.extent());
        self.frames.push(Frame { role, node, arity: 0 });
    }

    /// Reads on after `(` and `head`, up to the first subterm. Returns false if the term ended instead.
    #[inline(always)]
    fn open_construct(&mut self, open: Token, head: Token) -> Result<bool> {
        match head.kind {
            TokenKind::Open | TokenKind::Atom(NodeKind::Numeral | NodeKind::Decimal)
                if self.lexer.reads_responses()
                    && let Some(node) = self.bare_list(open) =>
            {
                self.unread(head);
                self.frames.push(Frame { role: Role::Argument, node, arity: 0 });
            }
            TokenKind::Atom(kind) if kind.is_symbol() => {
                let node = self.open_named(kind, open, head);
                self.frames.push(Frame { role: Role::Argument, node, arity: 0 });
            }
            TokenKind::Underscore => {
                return self.indexed(open, open.extent().start).map(|_| false);
            }
            TokenKind::As => {
                let (node, close) = self.qualified(open)?;
                self.close(node, 2, close);
                return Ok(false);
            }
            TokenKind::Let => {
                self.enter(Role::Body, Form::Let, open);
                self.expect_open("the bindings of `let`")?;
                let first = self.next()?;
                if first.kind != TokenKind::Close || !self.loosen() {
                    self.open_binding(first, "`(`")?;
                }
            }
            TokenKind::Forall => self.open_binder(Form::Forall, open)?,
            TokenKind::Exists => self.open_binder(Form::Exists, open)?,
            TokenKind::Lambda => self.open_binder(Form::Lambda, open)?,
            TokenKind::Match => self.enter(Role::Matched, Form::Match, open),
            TokenKind::Bang => self.enter(Role::Annotated, Form::Annotation, open),
            TokenKind::Open => {
                let word = self.next()?;
                let (node, arity) = match word.kind {
                    TokenKind::Underscore => {
                        let node = self.indexed(head, open.extent().start)?;
                        (node, self.statement.node(node).arity)
                    }
                    TokenKind::As => (self.qualified(open)?.0, 2),
                    _ if self.solver_binder(head)? => return Ok(true),
                    _ => return Err(self.unexpected(word, "the function of an application", "`_` or `as`")),
                };
                self.statement.nodes[node.0 as usize].arity = arity;
                self.frames.push(Frame { role: Role::Argument, node, arity: 0 });
            }
            _ => {
                return Err(self.unexpected(head, "a term", "a function symbol, a binder, `!`, `_` or `as`"));
            }
        }
        Ok(true)
    }

    /// Reads the rest of `(as identifier sort)`.
    fn qualified(&mut self, open: Token) -> Result<(Origin, Token)> {
        let node = self.open_form(Form::As, open.extent());
        let identifier = self.next()?;
        self.identifier(identifier)?;
        let sort = self.next()?;
        self.sort(sort)?;
        Ok((node, self.expect_close("a qualified identifier")?))
    }

    fn open_binder(&mut self, form: Form, open: Token) -> Result<()> {
        let node = self.open_form(form, open.extent());
        self.expect_open("the variables of a binder")?;
        let (arity, _) = self.several(Self::sorted_variable)?;
        self.frames.push(Frame { role: Role::Body, node, arity });
        Ok(())
    }

    #[inline(always)]
    fn open_binding(&mut self, open: Token, expected: &str) -> Result<()> {
        if open.kind != TokenKind::Open {
            return Err(self.unexpected(open, BINDING, expected));
        }
        let name = self.expect_symbol(BINDING)?;
        let node = self.open_named(NodeKind::Binding, open, name);
        self.frames.push(Frame { role: Role::Value, node, arity: 0 });
        Ok(())
    }

    /// Goes on with `frame` at `token`, after a subterm. Returns whether another subterm is next.
    #[inline(always)]
    fn resume(&mut self, frame: Frame, token: Token) -> Result<bool> {
        let reading = match frame.role {
            Role::Annotated => return self.attributes(frame, token),
            Role::Matched if token.kind == TokenKind::Open => {
                let first = self.next()?;
                return self.open_case(first, "`(`").map(|()| true);
            }
            Role::Matched => return Err(self.unexpected(token, "the cases of `match`", "`(`")),
            Role::Value => BINDING,
            Role::CaseBody => CASE,
            Role::Body | Role::Argument => "the end of a binder",
        };
        if token.kind != TokenKind::Close {
            return Err(self.unexpected(token, reading, "`)`"));
        }
        self.finish(token);
        if frame.role == Role::Body {
            return Ok(false);
        }
        self.count_child();
        let next = self.next()?;
        match (frame.role, next.kind) {
            (Role::Value, TokenKind::Close) => {}
            (Role::Value, _) => self.open_binding(next, "`(` or `)`")?,
            (_, TokenKind::Close) => {
                let close = self.expect_close("the end of `match`")?;
                self.finish(close);
                return Ok(false);
            }
            _ => self.open_case(next, "`(` or `)`")?,
        }
        Ok(true)
    }

    /// Reads a case up to its body.
    fn open_case(&mut self, open: Token, expected: &str) -> Result<()> {
        if open.kind != TokenKind::Open {
            return Err(self.unexpected(open, CASE, expected));
        }
        self.enter(Role::CaseBody, Form::Case, open);
        let first = self.next()?;
        if first.kind == TokenKind::Open {
            let name = self.expect_symbol(PATTERN)?;
            let constructor = self.open_named(name.symbol_kind(), first, name);
            let first = self.next()?;
            if first.kind != TokenKind::Close || !self.parenthesised(constructor, name, first) {
                self.unread(first);
                let (arity, close) = self.several(Self::pattern_variable)?;
                self.close(constructor, arity, close);
            }
        } else {
            self.pattern_variable(first)?;
        }
        self.count_child();
        Ok(())
    }

    fn pattern_variable(&mut self, token: Token) -> Result<()> {
        if token.kind == TokenKind::Underscore && self.reads_2_7() {
            self.open_form(Form::Wildcard, token.extent());
            return Ok(());
        }
        self.symbol(token, PATTERN).map(drop)
    }

    /// Reads attributes up to the first term of a `:pattern`, or to the end. Returns whether a term is next.
    fn attributes(&mut self, frame: Frame, mut token: Token) -> Result<bool> {
        let mut has_attribute = frame.arity > 1;
        loop {
            match token.kind {
                TokenKind::Atom(NodeKind::Keyword) => has_attribute = true,
                TokenKind::Close if has_attribute || self.loosen() => {
                    self.finish(token);
                    return Ok(false);
                }
                _ => {
                    let expected = if has_attribute { "a keyword or `)`" } else { "a keyword" };
                    return Err(self.unexpected(token, "the attributes of a term", expected));
                }
            }
            let (keyword, value) = (token, self.next()?);
            if value.kind == TokenKind::Open && self.lexer.cursor.text(keyword.extent()) == b":pattern" {
                self.enter(Role::Argument, Form::Pattern, keyword);
                let first = self.next()?;
                if first.kind != TokenKind::Close {
                    self.unread(first);
                    return Ok(true);
                }
                self.finish(first);
                token = self.next()?;
            } else {
                let node = self.leaf(keyword, NodeKind::Keyword);
                token = value;
                if !matches!(value.kind, TokenKind::Close | TokenKind::Atom(NodeKind::Keyword)) {
                    let last = self.attribute_value(value, "a value, a keyword or `)`")?;
                    self.close(node, 1, last);
                    token = self.next()?;
                }
            }
            self.count_child();
        }
    }
}
