//! Syntax errors: what was being read, what came, and what would have fitted.

use super::spelling::nearest_command;
use super::token::{Token, TokenKind};
use super::word;
use super::{Grammar, Reading};
use crate::diagnostic::{Code, Diagnostic, Quoted};
use crate::source::Extent;
use crate::syntax::{Kind, NodeKind, syntax_error, unchecked_owner};

impl Grammar<'_> {
    #[cold]
    pub(super) fn unexpected(&mut self, token: Token, reading: Reading, expected: &str) -> Diagnostic {
        let open = self.lexer.open_parentheses(token.extent().start);
        if let Some(error) = self.unclosed(token, &open, reading, expected) {
            return error;
        }
        let text = self.lexer.cursor.text(token.extent());
        let error =
            syntax_error(reading, describe(token, text), expected, self.lexer.cursor.span(token.extent()));
        match token.kind {
            kind if kind.is_reserved() && expected.contains("symbol") => error
                .hint(format!("a reserved word is a symbol only between bars: |{}|", text.escape_ascii())),
            _ => error,
        }
    }

    /// The error for a command that the input ends in, or that the next command starts in.
    fn unclosed(
        &mut self,
        token: Token,
        open: &[Extent],
        reading: Reading,
        expected: &str,
    ) -> Option<Diagnostic> {
        let (open, next_command) = match token.kind {
            TokenKind::End => (open, None),
            TokenKind::Command => match open.split_last()? {
                (last, earlier) if self.is_blank(last.end, token.extent().start) => {
                    (earlier, Some((*last, token)))
                }
                _ => return None,
            },
            TokenKind::Open if !open.is_empty() => match self.next() {
                Ok(name) if name.kind == TokenKind::Command => (open, Some((token.extent(), name))),
                _ => {
                    self.lexer.cursor.rewind(token.extent().end);
                    return None;
                }
            },
            _ => return None,
        };
        let innermost = *open.last()?;
        let cursor = &mut self.lexer.cursor;
        let expected = if next_command.is_some() { "`)`" } else { expected };
        let (found, place) = match next_command {
            Some((start, name)) => {
                (format!("the command {}", Quoted(cursor.text(name.extent()))), cursor.span(start))
            }
            None => ("the end of the input".to_owned(), cursor.span(token.extent())),
        };
        let message = format!(
            "this `(` is never closed: while reading {reading}, found {found} but expected {expected}"
        );
        let mut error = Diagnostic::new(Code::Parsing, message).at(cursor.span(innermost));
        if open.len() > 1 {
            let count = format!("{} parentheses are open, the first", open.len());
            error = error.related(cursor.span(open[0]), count);
        }
        if let Some((start, _)) = next_command {
            cursor.rewind(start.start);
            error = error.related(place, "the next command starts");
        }
        Some(error)
    }

    fn is_blank(&self, start: u32, end: u32) -> bool {
        self.lexer.cursor.text(Extent { start, end }).iter().all(u8::is_ascii_whitespace)
    }

    #[cold]
    pub(super) fn unknown_command(&mut self, token: Token) -> Diagnostic {
        let error = self.unexpected(token, "a command", "a command name");
        let name = self.lexer.cursor.text(token.extent());
        if token.is_symbol() && word::command(name).is_some() {
            return error.hint("this command came with SMT-LIB 2.7");
        }
        let owner = Kind::named(name).and_then(Kind::of_solver).map(|(owner, _)| owner);
        if let Some(owner) = owner.or(unchecked_owner(name)) {
            let owner = owner.name();
            return error
                .hint(format!("--lenient takes this command of {owner}, unless --from names a version"));
        }
        match nearest_command(name) {
            Some(known) => error.hint(format!("did you mean {}?", Quoted(known))),
            None => error,
        }
    }

    #[cold]
    pub(super) fn count_mismatch(&self, close: Token, declared: u32, given: u32, what: &str) -> Diagnostic {
        let message =
            format!("expected as many {what} as names were declared, {declared}, but found {given}");
        Diagnostic::new(Code::Parsing, message).at(self.lexer.cursor.span(close.extent()))
    }
}

fn describe(token: Token, text: &[u8]) -> String {
    let what = match token.kind {
        TokenKind::End => return "the end of the input".to_owned(),
        TokenKind::Open | TokenKind::Close => return Quoted(text).to_string(),
        TokenKind::Atom(NodeKind::Numeral) => "numeral",
        TokenKind::Atom(NodeKind::Decimal) => "decimal",
        TokenKind::Atom(NodeKind::Hexadecimal) => "hexadecimal",
        TokenKind::Atom(NodeKind::Binary) => "binary",
        TokenKind::Atom(NodeKind::SolverLiteral) => "literal",
        TokenKind::Atom(NodeKind::String) => "string",
        TokenKind::Atom(NodeKind::Keyword) => "keyword",
        TokenKind::Atom(_) => "symbol",
        _ => "reserved word",
    };
    format!("the {what} {}", Quoted(text))
}
