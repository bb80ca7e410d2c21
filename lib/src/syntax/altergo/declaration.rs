//! Declarations.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::syntax::infix::TokenKind::{self, *};
use crate::syntax::infix::{Label, Op, Reader};
use crate::syntax::{Kind, Reading};

/// The kind of declaration that a word starts.
pub fn kind(word: TokenKind) -> Option<Kind> {
    Some(match word {
        Axiom => Kind::Axiom,
        Logic => Kind::LogicDeclaration,
        Goal | CheckValid => Kind::Goal,
        CheckSat => Kind::NamedCheckSat,
        Type => Kind::Type,
        Function => Kind::Function,
        Predicate => Kind::Predicate,
        Rewriting => Kind::Rewriting,
        Theory => Kind::Theory,
        _ => return None,
    })
}

impl Reader<AltErgo> {
    fn next_kind(&mut self) -> Result<Option<Kind>> {
        Ok(kind(self.peek()?.kind))
    }

    fn is_at_boundary(&mut self) -> Result<bool> {
        Ok(self.next_kind()?.is_some() || self.peek()?.kind == EndOfInput)
    }

    pub(super) fn declaration(&mut self) -> Result<()> {
        let Some(kind) = self.next_kind()? else {
            let expected = "a declaration such as `type`, `logic`, `function`, `axiom` or `goal`";
            return Err(self.unexpected("the file", expected));
        };
        self.kind = kind;
        if !matches!(kind, Kind::Function | Kind::Predicate) {
            self.advance()?;
        }
        match kind {
            Kind::Function | Kind::Predicate => self.separated(And, Self::definition)?,
            Kind::Type => self.separated(And, Self::type_definition)?,
            Kind::LogicDeclaration => self.logic()?,
            Kind::Theory => self.theory()?,
            _ => self.named_formulas()?,
        }
        // Otherwise a formula that is cut short by a slip would be handed over as if it were whole.
        if self.is_at_boundary()? {
            return Ok(());
        }
        Err(self.unexpected("a declaration", "more of it or the next declaration"))
    }

    fn named_formulas(&mut self) -> Result<()> {
        self.declared_name("a named formula")?;
        self.expect(Colon, "a named formula")?;
        self.expression()?;
        while self.kind == Kind::Rewriting && self.eat(Semicolon)? && !self.is_at_boundary()? {
            self.expression()?;
        }
        Ok(())
    }

    /// A name, and the string after it that only Alt-Ergo's own reports use.
    pub(super) fn labelled_name(&mut self, reading: Reading) -> Result<()> {
        self.declared_symbol(reading)?;
        if self.peek()?.kind == Quotation {
            self.advance()?;
        }
        Ok(())
    }

    fn logic(&mut self) -> Result<()> {
        const READING: Reading = "a `logic` declaration";
        if self.is_at(Ac)? {
            self.leaf(Label::Keyword(Op::Ac))?;
            self.attributes = self.forest.size();
        }
        self.list([Comma, Colon], READING, |this| this.labelled_name(READING))?;
        let mark = self.mark()?;
        if !self.eat(Arrow)? {
            self.type_expression()?;
            if !self.is_at(Comma)? && !self.is_at(Arrow)? {
                return Ok(());
            }
            while self.goes_on(Comma, Arrow, READING)? {
                self.type_expression()?;
            }
        }
        self.type_expression()?;
        self.close(Label::Keyword(Op::Arrow), mark);
        Ok(())
    }

    fn definition(&mut self) -> Result<()> {
        const READING: Reading = "a definition";
        let (mark, is_function) = (self.mark()?, self.is_at(Function)?);
        if !self.eat(Function)? && !self.eat(Predicate)? {
            return Err(self.unexpected(READING, "`function` or `predicate`"));
        }
        self.labelled_name(READING)?;
        if is_function || self.is_at(Open)? {
            self.expect(Open, READING)?;
            if !self.eat(Close)? {
                self.list([Comma, Close], READING, Self::typed_variables)?;
            }
        }
        if is_function {
            self.expect(Colon, READING)?;
            self.type_expression()?;
            self.expect(Equal, READING)?;
        } else if self.is_at(Equal)? {
            self.leaf(Label::Keyword(Op::Prop))?;
        } else {
            return Err(self.unexpected(READING, "`=`"));
        }
        self.expression()?;
        self.close(Label::Keyword(Op::Define), mark);
        Ok(())
    }

    fn type_definition(&mut self) -> Result<()> {
        const READING: Reading = "a type declaration";
        let mark = self.mark()?;
        if self.eat(Open)? {
            self.list([Comma, Close], READING, Self::type_variable)?;
        } else if self.is_at(Apostrophe)? {
            self.type_variable()?;
        }
        let name = self.declared_name(READING)?;
        self.close(name, mark);
        if mark.base == 0 && !self.is_at(Equal)? && !self.is_at(And)? {
            return Ok(());
        }
        self.expect(Equal, READING)?;
        if self.is_at(OpenBrace)? {
            self.typed_fields()?;
            self.close(Label::Keyword(Op::Record), mark);
            return Ok(());
        }
        self.constructors(mark, |this| if this.eat(Of)? { this.typed_fields() } else { Ok(()) })
    }

    fn typed_fields(&mut self) -> Result<()> {
        const READING: Reading = "the fields of a type";
        self.expect(OpenBrace, READING)?;
        self.list([Semicolon, CloseBrace], READING, |this| {
            let (mark, name) = (this.mark()?, this.name(READING)?);
            this.expect(Colon, READING)?;
            this.type_expression()?;
            this.close(name.binding(), mark);
            Ok(())
        })
    }

    fn theory(&mut self) -> Result<()> {
        const READING: Reading = "a theory";
        self.declared_name(READING)?;
        self.expect(Extends, READING)?;
        self.symbol(READING)?;
        self.attributes = self.forest.size();
        self.expect(Equal, READING)?;
        while !self.eat(End)? {
            let mark = self.mark()?;
            let keyword = match self.peek()?.kind {
                Axiom => Op::Axiom,
                CaseSplit => Op::CaseSplit,
                _ => return Err(self.unexpected(READING, "`axiom`, `case_split` or `end`")),
            };
            self.advance()?;
            self.symbol(READING)?;
            self.expect(Colon, READING)?;
            self.expression()?;
            self.close(Label::Keyword(keyword), mark);
        }
        Ok(())
    }
}
