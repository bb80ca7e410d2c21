//! What psmt2 adds: `(par (parameters) ...)` around all that follows a declaration's name, or an assertion.

use super::Grammar;
use super::token::{Token, TokenKind};
use crate::diagnostic::Result;
use crate::source::Language;
use crate::syntax::Field;

const PAR: &str = "a polymorphic declaration or assertion";

impl Grammar<'_> {
    /// Reads `(par (` if that is next, and returns its last token.
    fn open_par(&mut self) -> Result<Option<Token>> {
        let start = self.lexer.cursor.offset as u32;
        if self.next()?.kind == TokenKind::Open && self.next()?.kind == TokenKind::Par {
            return self.expect_open(PAR).map(Some);
        }
        self.lexer.cursor.rewind(start);
        Ok(None)
    }

    /// Calls `read`, within a `par` if there is one, whose parameters become the statement's.
    #[inline(always)]
    pub(super) fn within_par(&mut self, read: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let has_par = self.lexer.version == Language::Psmt2 && self.open_par()?.is_some();
        if has_par {
            self.field(Field::Params, |this| this.several(Self::sort_parameter))?;
        }
        read(self)?;
        if has_par { self.expect_close(PAR).map(drop) } else { Ok(()) }
    }

    /// The same for one function of several, whose parameters become a node. Counts that node with the others.
    pub(super) fn within_own_par(&mut self, read: impl FnOnce(&mut Self) -> Result<u32>) -> Result<u32> {
        let open = if self.lexer.version == Language::Psmt2 { self.open_par()? } else { None };
        let Some(open) = open else { return read(self) };
        self.parameter_form(open)?;
        let children = read(self)?;
        self.expect_close(PAR).map(|_| children + 1)
    }
}
