//! Type expressions, in which a type's name follows its arguments.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::source::Text;
use crate::syntax::NodeKind;
use crate::syntax::infix::TokenKind::{Fixed, Name};
use crate::syntax::infix::{Label, Mark, Reader};

impl Reader<AltErgo> {
    pub(super) fn type_expression(&mut self) -> Result<()> {
        let mut lists: Vec<Mark> = Vec::new();
        loop {
            while self.is_at("(")? {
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
                if self.goes_on(",", ")", "the arguments of a type")? {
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
            Fixed("int") => self.leaf(Label::Keyword(":int"))?,
            Fixed("real") => self.leaf(Label::Keyword(":real"))?,
            Fixed("bool") => self.leaf(Label::Keyword(":bool"))?,
            Fixed("prop") => self.leaf(Label::Keyword(":prop"))?,
            Fixed("unit") => self.leaf(Label::Keyword(":unit"))?,
            Fixed("bitv") => {
                self.advance()?;
                self.expect("[", "a bit-vector type")?;
                self.numeral("a bit-vector type")?;
                self.expect("]", "a bit-vector type")?;
                self.close(Label::Keyword(":bitv"), mark)
            }
            Fixed("'") => return self.type_variable(),
            Name => self.symbol("a type")?,
            _ => return Err(self.unexpected("a type", "a type")),
        };
        Ok(())
    }

    pub(super) fn type_variable(&mut self) -> Result<()> {
        let mark = self.mark()?;
        self.expect("'", "a type variable")?;
        let name = self.peek()?.extent;
        self.name("a type variable")?;
        self.close(Label::Verbatim(NodeKind::String, Text::between(name.start, name.end)), mark);
        Ok(())
    }
}
