//! The commands that only solvers have. One that is not known is kept as an S-expression.

use super::token::{Token, TokenKind};
use super::{Grammar, word};
use crate::diagnostic::Result;
use crate::source::Extent;
use crate::syntax::{Field, Kind, Slot};

impl Grammar<'_> {
    /// The kind of the command that `name` starts, which is none of the standard's.
    pub(super) fn solver_command(&self, name: Token) -> Option<Kind> {
        let text = self.lexer.cursor.text(name.extent());
        let kind = Kind::named(text).filter(|kind| kind.of_solver().is_some());
        (self.lexer.reads_solvers
            && name.is_symbol()
            && !name.is_delimited()
            && word::command(text).is_none())
        .then_some(kind.unwrap_or(Kind::Unchecked))
    }

    /// Reads the arguments in the order of the kind's fields, and returns the token after them.
    pub(super) fn solver_arguments(&mut self, kind: Kind) -> Result<Token> {
        for &Slot { field, optional } in kind.slots() {
            match field {
                Field::Name => self.name()?,
                Field::Sort => self.sort_field()?,
                Field::Args => {
                    self.expect_open("the argument sorts of a relation")?;
                    self.field(field, |this| this.any(Self::sort))?;
                }
                Field::Term => self.field(field, Self::next_term)?,
                // `(get-abduct name formula grammar)`, and z3's `(get-interpolant formula formula)`.
                Field::Body if optional => self.field(field, Self::next_term)?,
                Field::Terms | Field::Body => {
                    self.expect_open("a list of terms")?;
                    self.field(field, |this| this.any(Self::term))?;
                }
                _ => {
                    let first = self.next()?;
                    return if first.kind == TokenKind::Close { Ok(first) } else { self.rest(field, first) };
                }
            }
        }
        self.next()
    }

    /// Makes one list of the tokens from `first` to the end of the command, and returns the last of them.
    pub(super) fn rest(&mut self, field: Field, first: Token) -> Result<Token> {
        self.scratch.clear();
        self.scratch.push(b'(');
        let close = self.spell_to_close(first)?;
        let extent = Extent { start: first.extent().start, end: close.extent().end };
        self.field(field, |this| Ok(this.group(extent, extent.start)))?;
        Ok(close)
    }
}
