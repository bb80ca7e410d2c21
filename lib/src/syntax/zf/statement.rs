//! Statements and their attributes.

use super::Zf;
use crate::diagnostic::Result;
use crate::syntax::include::Directive;
use crate::syntax::infix::TokenKind::{self, *};
use crate::syntax::infix::{Label, Mark, Op, Reader};
use crate::syntax::{Kind, Reading};

/// The kind of statement that a word starts.
pub fn kind(word: TokenKind) -> Option<Kind> {
    Some(match word {
        Assert => Kind::Assert,
        Val => Kind::Val,
        Def => Kind::Def,
        Data => Kind::Data,
        Rewrite => Kind::Rewrite,
        Lemma => Kind::Lemma,
        Goal => Kind::Goal,
        _ => return None,
    })
}

/// What an attribute stands in.
#[derive(Clone, Copy)]
enum Within {
    List,
    Parentheses,
    Arguments(Label),
}

impl Reader<Zf> {
    pub(super) fn statement(&mut self) -> Result<()> {
        let mark = self.mark()?;
        if self.eat(Include)? {
            return self.include();
        }
        let Some(kind) = kind(self.peek()?.kind) else {
            let expected = "a statement such as `val`, `def`, `data`, `assert` or `goal`";
            return Err(self.unexpected("the file", expected));
        };
        self.kind = kind;
        self.advance()?;
        if self.is_at(OpenBracket)? {
            self.attribute_list()?;
        }
        // These two have no field for attributes.
        let is_wrapped = matches!(kind, Kind::Assert | Kind::Goal) && self.forest.size() > 0;
        self.attributes = if is_wrapped { 0 } else { self.forest.size() };
        match kind {
            Kind::Val => {
                self.declared_symbol("a `val`")?;
                self.expect(Colon, "a `val`")?;
                self.expression()?;
            }
            Kind::Def => self.separated(And, Self::definition)?,
            Kind::Data => self.separated(And, Self::datatype)?,
            _ => self.expression()?,
        }
        if is_wrapped {
            self.close(Label::Keyword(Op::Attributed), mark);
        }
        self.expect(Dot, "a statement")
    }

    fn include(&mut self) -> Result<()> {
        if self.peek()?.kind != Quotation {
            return Err(self.unexpected("an `include`", "a string"));
        }
        let path = self.advance()?;
        self.expect(Dot, "an `include`")?;
        let span = self.span(path.extent);
        self.directive = Some(Directive { path: self.unquoted(path), span, selection: None });
        Ok(())
    }

    /// Adds a tree for each attribute between the brackets that come next.
    fn attribute_list(&mut self) -> Result<()> {
        const READING: Reading = "an attribute";
        let mut open: Vec<(Within, Mark)> = vec![(Within::List, self.mark()?)];
        self.advance()?;
        let mut is_due = true;
        while let Some(&(within, outer)) = open.last() {
            let (mark, kind) = (self.mark()?, self.peek()?.kind);
            let starts_one = matches!(kind, Name | QuotedName | Quotation | Open | OpenBracket);
            if is_due || (starts_one && matches!(within, Within::Arguments(_))) {
                is_due = false;
                match (kind, within) {
                    (Quotation, _) => drop(self.string()?),
                    (opener @ (Open | OpenBracket), _) => {
                        self.advance()?;
                        open.push((if opener == Open { Within::Parentheses } else { Within::List }, mark));
                        is_due = opener == Open || !self.is_at(CloseBracket)?;
                    }
                    (_, Within::Arguments(_)) => drop(self.symbol(READING)?),
                    _ => open.push((Within::Arguments(self.name(READING)?), mark)),
                }
                continue;
            }
            match within {
                Within::List if self.goes_on(Comma, CloseBracket, READING)? => {
                    is_due = true;
                    continue;
                }
                Within::List if open.len() == 1 => {}
                Within::List => drop(self.close(Label::Keyword(Op::List), outer)),
                Within::Parentheses => self.expect(Close, READING)?,
                Within::Arguments(name) => drop(self.close(name, outer)),
            }
            open.pop();
        }
        Ok(())
    }

    fn definition(&mut self) -> Result<()> {
        const READING: Reading = "a definition";
        let mark = self.mark()?;
        self.declared_symbol(READING)?;
        let has_variables = self.is_at(Open)?;
        while self.is_at(Open)? {
            let group = self.open_variables()?;
            self.expression()?;
            self.close_variables(group)?;
        }
        self.expect(Colon, READING)?;
        self.expression()?;
        let has_rules = !has_variables && self.eat(Where)?;
        if !has_rules && !self.eat(ColonEqual)? {
            return Err(self.unexpected(READING, if has_variables { "`:=`" } else { "`:=` or `where`" }));
        }
        self.expression()?;
        while has_rules && self.eat(Semicolon)? {
            self.expression()?;
        }
        self.close(Label::Keyword(if has_rules { Op::Rules } else { Op::Define }), mark);
        Ok(())
    }

    fn datatype(&mut self) -> Result<()> {
        const READING: Reading = "a datatype";
        let (mark, name) = (self.mark()?, self.declared_name(READING)?);
        while self.is_at_name()? {
            self.symbol(READING)?;
        }
        self.close(name, mark);
        self.expect(ColonEqual, READING)?;
        self.constructors(mark, Self::fields)
    }

    /// Reads a constructor's arguments. Each is a type, or `(selector : type)`.
    fn fields(&mut self) -> Result<()> {
        const READING: Reading = "the argument of a constructor";
        loop {
            let mark = self.mark()?;
            match self.peek()?.kind {
                Name | QuotedName | Int | Prop => drop(self.operand()?),
                Open => {
                    self.advance()?;
                    let is_named = self.is_at_name()? && self.second()?.kind == Colon;
                    let selector = if is_named { Some(self.name(READING)?) } else { None };
                    if is_named {
                        self.advance()?;
                    }
                    self.expression()?;
                    self.expect(Close, READING)?;
                    if let Some(selector) = selector {
                        self.close(selector.binding(), mark);
                    }
                }
                _ => return Ok(()),
            }
        }
    }
}
