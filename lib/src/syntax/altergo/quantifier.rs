//! Quantifiers, with their variables, triggers and filters.

use super::AltErgo;
use super::expression::{BINDER, Frame};
use crate::diagnostic::Result;
use crate::syntax::Form;
use crate::syntax::infix::TokenKind::*;
use crate::syntax::infix::{Label, Mark, Next, Op, Reader};

/// A quantifier whose body has not begun.
#[derive(Clone, Copy)]
pub struct Quantifier {
    form: Form,
    mark: Mark,
}

impl Reader<AltErgo> {
    /// `x, y : type`
    pub(super) fn typed_variables(&mut self) -> Result<()> {
        let mark = self.mark()?;
        self.list([Comma, Colon], "a list of variables", |this| this.labelled_name("a variable"))?;
        self.type_expression()?;
        self.close(Label::Keyword(Op::Variables), mark);
        Ok(())
    }

    pub(super) fn quantifier(&mut self, form: Form) -> Result<Next> {
        let quantifier = Quantifier { form, mark: self.mark()? };
        self.advance()?;
        self.separated(Comma, Self::typed_variables)?;
        if self.eat(OpenBracket)? { self.trigger(quantifier) } else { self.filters(quantifier) }
    }

    fn trigger(&mut self, quantifier: Quantifier) -> Result<Next> {
        self.mark().map(|trigger| self.bracket(Frame::Trigger(quantifier), trigger))
    }

    /// Goes on after a term of the trigger at `trigger`.
    pub(super) fn after_trigger_term(&mut self, quantifier: Quantifier, trigger: Mark) -> Result<Next> {
        if self.eat(BarArrow)? {
            return Ok(self.bracket(Frame::MapsTo(quantifier, trigger), self.forest.last()));
        }
        if self.eat(In)? {
            self.interval()?;
        }
        self.after_trigger_item(quantifier, trigger)
    }

    pub(super) fn after_trigger_item(&mut self, quantifier: Quantifier, trigger: Mark) -> Result<Next> {
        if self.eat(Comma)? {
            return Ok(self.bracket(Frame::Trigger(quantifier), trigger));
        }
        self.close(Label::Form(Form::Pattern), trigger);
        if self.goes_on(Bar, CloseBracket, "a trigger")? {
            self.trigger(quantifier)
        } else {
            self.filters(quantifier)
        }
    }

    /// An interval becomes the comparisons that its bounds make with the term before it.
    fn interval(&mut self) -> Result<()> {
        let mark = self.forest.last();
        let relation = self.interval_bracket(Op::Ge, Op::Gt)?;
        let lower = self.mark()?;
        if self.bound()? {
            self.close(relation, lower);
        }
        self.expect(Comma, "an interval")?;
        let (upper, is_bounded) = (self.mark()?, self.bound()?);
        let relation = self.interval_bracket(Op::Lt, Op::Le)?;
        if is_bounded {
            self.close(relation, upper);
        }
        self.close(Label::Keyword(Op::In), mark);
        Ok(())
    }

    fn interval_bracket(&mut self, opening: Op, closing: Op) -> Result<Label> {
        Ok(Label::Keyword(if self.goes_on(OpenBracket, CloseBracket, "an interval")? {
            opening
        } else {
            closing
        }))
    }

    /// Reads a bound, and tells whether it is one: `?` and `?name` stand for any.
    fn bound(&mut self) -> Result<bool> {
        let mark = self.mark()?;
        let is_negative = self.eat(Minus)?;
        match self.peek()?.kind {
            Question if !is_negative => {
                self.advance()?;
                if self.is_at_name()? {
                    self.advance()?;
                }
                return Ok(false);
            }
            Name | PrimedName if !is_negative => self.symbol("an interval")?,
            Integer => self.numeral("an interval")?,
            Fraction => self.real()?,
            _ => return Err(self.unexpected("an interval", "a bound")),
        };
        if is_negative {
            self.close(Label::Keyword(Op::Neg), mark);
        }
        Ok(true)
    }

    fn filters(&mut self, quantifier: Quantifier) -> Result<Next> {
        let mark = self.mark()?;
        if self.eat(OpenBrace)? {
            Ok(self.bracket(Frame::Filter(quantifier), mark))
        } else {
            self.body(quantifier)
        }
    }

    pub(super) fn after_filter(&mut self, quantifier: Quantifier, filters: Mark) -> Result<Next> {
        if self.goes_on(Comma, CloseBrace, "a filter")? {
            return Ok(self.bracket(Frame::Filter(quantifier), filters));
        }
        self.close(Label::Keyword(Op::Filters), filters);
        self.body(quantifier)
    }

    fn body(&mut self, Quantifier { form, mark }: Quantifier) -> Result<Next> {
        self.expect(Dot, "a quantifier")?;
        Ok(self.prefix(Label::Form(form), BINDER, mark))
    }
}
