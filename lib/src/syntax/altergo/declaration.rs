//! Declarations.

use super::AltErgo;
use crate::diagnostic::Result;
use crate::syntax::infix::TokenKind::{End, Fixed, String};
use crate::syntax::infix::{Label, Reader};
use crate::syntax::{Kind, Reading};

/// The kind of declaration that a word starts.
pub fn kind(word: &str) -> Option<Kind> {
    Some(match word {
        "axiom" => Kind::Axiom,
        "logic" => Kind::LogicDeclaration,
        "goal" | "check_valid" => Kind::Goal,
        "check_sat" => Kind::NamedCheckSat,
        "type" => Kind::Type,
        "function" => Kind::Function,
        "predicate" => Kind::Predicate,
        "rewriting" => Kind::Rewriting,
        "theory" => Kind::Theory,
        _ => return None,
    })
}

impl Reader<AltErgo> {
    fn next_kind(&mut self) -> Result<Option<Kind>> {
        Ok(if let Fixed(word) = self.peek()?.kind { kind(word) } else { None })
    }

    fn is_at_boundary(&mut self) -> Result<bool> {
        Ok(self.next_kind()?.is_some() || self.peek()?.kind == End)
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
            Kind::Function | Kind::Predicate => self.separated("and", Self::definition)?,
            Kind::Type => self.separated("and", Self::type_definition)?,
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
        self.expect(":", "a named formula")?;
        self.expression()?;
        while self.kind == Kind::Rewriting && self.eat(";")? && !self.is_at_boundary()? {
            self.expression()?;
        }
        Ok(())
    }

    /// A name, and the string after it that only Alt-Ergo's own reports use.
    pub(super) fn labelled_name(&mut self, reading: Reading) -> Result<()> {
        self.declared_symbol(reading)?;
        if self.peek()?.kind == String {
            self.advance()?;
        }
        Ok(())
    }

    fn logic(&mut self) -> Result<()> {
        const READING: Reading = "a `logic` declaration";
        if self.is_at("ac")? {
            self.leaf(Label::Keyword(":ac"))?;
            self.attributes = 1;
        }
        self.list([",", ":"], READING, |this| this.labelled_name(READING))?;
        let mark = self.mark()?;
        if !self.eat("->")? {
            self.type_expression()?;
            if !self.is_at(",")? && !self.is_at("->")? {
                return Ok(());
            }
            while self.goes_on(",", "->", READING)? {
                self.type_expression()?;
            }
        }
        self.type_expression()?;
        self.close(Label::Keyword(":->"), mark);
        Ok(())
    }

    fn definition(&mut self) -> Result<()> {
        const READING: Reading = "a definition";
        let (mark, is_function) = (self.mark()?, self.is_at("function")?);
        if !self.eat("function")? && !self.eat("predicate")? {
            return Err(self.unexpected(READING, "`function` or `predicate`"));
        }
        self.labelled_name(READING)?;
        if is_function || self.is_at("(")? {
            self.expect("(", READING)?;
            if !self.eat(")")? {
                self.list([",", ")"], READING, Self::typed_variables)?;
            }
        }
        if is_function {
            self.expect(":", READING)?;
            self.type_expression()?;
            self.expect("=", READING)?;
        } else if self.is_at("=")? {
            self.leaf(Label::Keyword(":prop"))?;
        } else {
            return Err(self.unexpected(READING, "`=`"));
        }
        self.expression()?;
        self.close(Label::Keyword(":define"), mark);
        Ok(())
    }

    fn type_definition(&mut self) -> Result<()> {
        const READING: Reading = "a type declaration";
        let mark = self.mark()?;
        if self.eat("(")? {
            self.list([",", ")"], READING, Self::type_variable)?;
        } else if self.is_at("'")? {
            self.type_variable()?;
        }
        let name = self.declared_name(READING)?;
        self.close(name, mark);
        if mark.base == 0 && !self.is_at("=")? && !self.is_at("and")? {
            return Ok(());
        }
        self.expect("=", READING)?;
        if self.is_at("{")? {
            self.typed_fields()?;
            self.close(Label::Keyword(":record"), mark);
            return Ok(());
        }
        self.constructors(mark, |this| if this.eat("of")? { this.typed_fields() } else { Ok(()) })
    }

    fn typed_fields(&mut self) -> Result<()> {
        const READING: Reading = "the fields of a type";
        self.expect("{", READING)?;
        self.list([";", "}"], READING, |this| {
            let (mark, name) = (this.mark()?, this.name(READING)?);
            this.expect(":", READING)?;
            this.type_expression()?;
            this.close(name.binding(), mark);
            Ok(())
        })
    }

    fn theory(&mut self) -> Result<()> {
        const READING: Reading = "a theory";
        self.declared_name(READING)?;
        self.expect("extends", READING)?;
        self.symbol(READING)?;
        self.attributes = 1;
        self.expect("=", READING)?;
        while !self.eat("end")? {
            let mark = self.mark()?;
            let keyword = match self.peek()?.kind {
                Fixed("axiom") => ":axiom",
                Fixed("case_split") => ":case_split",
                _ => return Err(self.unexpected(READING, "`axiom`, `case_split` or `end`")),
            };
            self.advance()?;
            self.symbol(READING)?;
            self.expect(":", READING)?;
            self.expression()?;
            self.close(Label::Keyword(keyword), mark);
        }
        Ok(())
    }
}
