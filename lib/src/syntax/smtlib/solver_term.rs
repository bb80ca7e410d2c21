//! The forms of terms that only solvers write or read.

use super::term::{Frame, Role};
use super::token::{Token, TokenKind};
use super::{Grammar, Reading};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::source::{Extent, Origin, Text};
use crate::syntax::{Form, Node, NodeKind};

impl Grammar<'_> {
    /// Reads the rest of an indexed identifier that only solvers write, if `name` starts one.
    #[cold]
    pub(super) fn solver_identifier(
        &mut self,
        open: Token,
        name: Token,
        start: u32,
    ) -> Result<Option<Origin>> {
        let end = match self.spelling(name) {
            b"real_algebraic_number" => self.algebraic_number(open)?,
            b"is" => {
                // z3 gives the constructor with its rank: `(_ is (cons (Int L) L))`.
                if self.next()?.kind != TokenKind::Open {
                    self.lexer.cursor.rewind(name.extent().end);
                    return Ok(None);
                }
                let constructor = self.expect_symbol("a tester")?;
                self.spell(constructor);
                self.scratch.push(b')');
                self.skip_to_close(2)?
            }
            _ => return Ok(None),
        };
        Ok(Some(self.group(Extent { start: open.extent().start, end }, start).0))
    }

    /// Whether z3 lets the index of `name` be a function with its rank.
    pub(super) fn takes_rank(&self, name: Token) -> bool {
        self.lexer.reads_solvers && matches!(self.spelling(name), b"map" | b"as-array" | b"is")
    }

    /// Reads the rest of `(_ map (f (sort ...) sort))` after `open`. The node starts at `start`.
    #[cold]
    pub(super) fn ranked(&mut self, open: Token, start: u32) -> Result<Origin> {
        const RANK: Reading = "a function with its rank";
        let node = self.open_form(Form::Ranked, Extent { start, end: open.extent().end });
        let function = self.expect_symbol(RANK)?;
        self.spell(function);
        self.scratch.push(b')');
        self.group(function.extent(), function.extent().start);
        let rank = self.expect_open(RANK).map(|open| self.open_form(Form::Params, open.extent()))?;
        // No rank stands within a rank, which bounds the recursion.
        let (count, _) = self.in_standard(|this| this.any(Self::sort))?;
        self.in_standard(|this| this.next().and_then(|first| this.sort(first)))?;
        self.expect_close(RANK).map(|close| self.close(rank, count + 1, close))?;
        self.expect_close(RANK).map(|close| self.close(node, 2, close))?;
        Ok(node)
    }

    /// Calls `read` with no solver's dialect allowed.
    pub(super) fn in_standard<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let reads_solvers = std::mem::replace(&mut self.lexer.reads_solvers, false);
        let result = read(self);
        self.lexer.reads_solvers = reads_solvers;
        result
    }

    /// Marks the innermost construct, which has nothing but a body, as loose. False if that is not read.
    #[cold]
    pub(super) fn loosen(&mut self) -> bool {
        let frame = self.frames.last().filter(|_| self.lexer.reads_solvers);
        frame
            .map(|frame| self.statement.nodes[frame.node.0 as usize].kind = NodeKind::Form(Form::Loose))
            .is_some()
    }

    /// Makes `(name)`, which `node` has opened and `close` ends, the name in parentheses if that is read.
    #[cold]
    pub(super) fn parenthesised(&mut self, node: Origin, name: Token, close: Token) -> bool {
        if !(self.lexer.reads_solvers && name.is_symbol()) {
            return false;
        }
        self.statement.nodes[node.0 as usize] =
            Node { kind: NodeKind::Form(Form::Loose), arity: 0, text: Text::default() };
        self.leaf(name, name.symbol_kind());
        self.close(node, 1, close);
        true
    }

    /// The symbol that the next term is an argument of, with the frame of its application.
    fn applied(&self) -> Option<(&[u8], Frame)> {
        let frame =
            *self.frames.last().filter(|frame| self.lexer.reads_solvers && frame.role == Role::Argument)?;
        let Node { kind: NodeKind::Symbol, text, .. } = self.statement.node(frame.node) else { return None };
        Some((self.lexer.cursor.buffer.window().get(text.start as usize..)?.get(..text.len as usize)?, frame))
    }

    /// In 2023 the competition wrote an algebraic number's coefficients and its interval as lists with no head.
    /// If one may start at `open`, this adds a head.
    #[cold]
    pub(super) fn bare_list(&mut self, open: Token) -> Option<Origin> {
        let (_, frame) = self.applied().filter(|(name, _)| name.starts_with(b"root-of-with-"))?;
        self.statement.source_map.push(open.extent());
        Some(self.statement.push_rewritten(
            NodeKind::Symbol,
            0,
            if frame.arity == 0 { b"coeffs" } else { b"interval" },
        ))
    }

    /// `lambda` and cvc5's binders may be a script's symbols, and are binders only if variables follow.
    /// If they do, from `first` on, this reads them and makes the open application a binder.
    #[cold]
    pub(super) fn solver_binder(&mut self, first: Token) -> Result<bool> {
        let (node, role) = match self.applied() {
            Some((b"lambda", Frame { node, arity: 0, .. })) => {
                self.statement.nodes[node.0 as usize] =
                    Node { kind: NodeKind::Form(Form::Lambda), arity: 0, text: Text::default() };
                (node, Role::Body)
            }
            Some((b"witness", Frame { node, arity: 0, .. })) if self.lexer.reads_responses() => {
                (node, Role::Body)
            }
            Some((b"set.comprehension", Frame { node, arity: 0, .. })) => (node, Role::Argument),
            _ => return Ok(false),
        };
        self.unread(first);
        let (arity, _) = self.several(Self::sorted_variable)?;
        self.frames.pop();
        self.frames.push(Frame { role, node, arity });
        Ok(true)
    }

    /// Skips to the parenthesis that closes `depth` open ones, and returns its end.
    fn skip_to_close(&mut self, mut depth: u32) -> Result<u32> {
        loop {
            let token = self.next()?;
            match token.kind {
                TokenKind::Open => depth += 1,
                TokenKind::Close if depth == 1 => return Ok(token.extent().end),
                TokenKind::Close => depth -= 1,
                TokenKind::End => return Err(self.unexpected(token, "a tester", "`)`")),
                _ => {}
            }
        }
    }

    /// cvc5's `<x^2 + (-2), (5/4, 3/2)>)` is not made of tokens, so it is kept as it stands.
    fn algebraic_number(&mut self, open: Token) -> Result<u32> {
        let cursor = &mut self.lexer.cursor;
        while !self.scratch.ends_with(b">)") {
            let Some(byte @ b' '..=b'~') = cursor.peek().map_err(Diagnostic::unreadable)? else {
                let error =
                    Diagnostic::new(Code::Parsing, "this algebraic number does not end in `>)` on its line");
                return Err(error.at(cursor.span(open.extent())));
            };
            self.scratch.push(byte);
            cursor.offset += 1;
        }
        Ok(cursor.offset as u32)
    }
}
