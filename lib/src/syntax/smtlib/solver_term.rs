//! The forms of terms that only solvers write, in their models.

use super::Grammar;
use super::term::{Frame, Role};
use super::token::{Token, TokenKind};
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

    /// The symbol that the next term is an argument of, with the frame of its application.
    fn applied(&self) -> Option<(&[u8], Frame)> {
        let frame = *self
            .frames
            .last()
            .filter(|frame| self.lexer.reads_responses() && frame.role == Role::Argument)?;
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

    /// `lambda` and cvc5's `witness` may be a script's symbols, and are binders only if variables follow.
    /// If they do, from `first` on, this reads them and makes the open application a binder.
    #[cold]
    pub(super) fn solver_binder(&mut self, first: Token) -> Result<bool> {
        let node = match self.applied() {
            Some((b"lambda", Frame { node, arity: 0, .. })) => {
                self.statement.nodes[node.0 as usize] =
                    Node { kind: NodeKind::Form(Form::Lambda), arity: 0, text: Text::default() };
                node
            }
            Some((b"witness", Frame { node, arity: 0, .. })) => node,
            _ => return Ok(false),
        };
        self.unread(first);
        let (arity, _) = self.several(Self::sorted_variable)?;
        self.frames.pop();
        self.frames.push(Frame { role: Role::Body, node, arity });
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
