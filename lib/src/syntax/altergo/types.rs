//! Type expressions, in which a type's name follows its arguments.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::source::Text;
use crate::syntax::NodeKind;
use crate::syntax::infix::TokenKind::*;
use crate::syntax::infix::{Label, Mark, Op, Reader};

impl Reader<AltErgo> {
    pub(super) fn type_expression(&mut self) -> Result<()> {
        let mut lists: Vec<Mark> = Vec::new();
        loop {
            while self.is_at(Open)? {
                lists.push(self.mark()?);
                self.advance()?;
            }
            self.simple_type()?;
            loop {
                while self.is_at_name()? {
                    let name = self.name("a type")?;
                    self.close(name, self.forest.last());
                }
                let Some(&list) = lists.last() else { return Ok(()) };
                if self.goes_on(Comma, Close, "the arguments of a type")? {
                    break;
                }
                lists.pop();
                let name = self.name("a type")?;
                self.close(name, list);
            }
        }
    }

    fn simple_type(&mut self) -> Result<()> {
        let mark = self.mark()?;
        match self.peek()?.kind {
            Int => self.leaf(Label::Keyword(Op::Int))?,
            Real => self.leaf(Label::Keyword(Op::Real))?,
            Bool => self.leaf(Label::Keyword(Op::Bool))?,
            Prop => self.leaf(Label::Keyword(Op::Prop))?,
            Unit => self.leaf(Label::Keyword(Op::Unit))?,
            Bitv => {
                self.advance()?;
                self.expect(OpenBracket, "a bit-vector type")?;
                self.numeral("a bit-vector type")?;
                self.expect(CloseBracket, "a bit-vector type")?;
                self.close(Label::Keyword(Op::BitVector), mark)
            }
            Apostrophe => return self.type_variable(),
            Name | PrimedName => self.symbol("a type")?,
            _ => return Err(self.unexpected("a type", "a type")),
        };
        Ok(())
    }

    pub(super) fn type_variable(&mut self) -> Result<()> {
        let mark = self.mark()?;
        self.expect(Apostrophe, "a type variable")?;
        let name = self.peek()?.extent;
        self.name("a type variable")?;
        self.close(Label::Verbatim(NodeKind::String, Text::between(name.start, name.end)), mark);
        Ok(())
    }
}
