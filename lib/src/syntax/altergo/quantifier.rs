//! Quantifiers, with their variables, triggers and filters.

use super::AltErgo;
use super::expression::{BINDER, Frame};
use crate::diagnostic::Result;
use crate::syntax::Form;
use crate::syntax::infix::TokenKind::{Fixed, Integer, Name, Real};
use crate::syntax::infix::{Label, Mark, Next, Reader};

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
        self.list([",", ":"], "a list of variables", |this| this.labelled_name("a variable"))?;
        self.type_expression()?;
        self.close(Label::Keyword(":vars"), mark);
        Ok(())
    }

    pub(super) fn quantifier(&mut self, form: Form) -> Result<Next> {
        let quantifier = Quantifier { form, mark: self.mark()? };
        self.advance()?;
        self.separated(",", Self::typed_variables)?;
        if self.eat("[")? { self.trigger(quantifier) } else { self.filters(quantifier) }
    }

    fn trigger(&mut self, quantifier: Quantifier) -> Result<Next> {
        self.mark().map(|trigger| self.bracket(Frame::Trigger(quantifier), trigger))
    }

    /// Goes on after a term of the trigger at `trigger`.
    pub(super) fn after_trigger_term(&mut self, quantifier: Quantifier, trigger: Mark) -> Result<Next> {
        if self.eat("|->")? {
            return Ok(self.bracket(Frame::MapsTo(quantifier, trigger), self.forest.last()));
        }
        if self.eat("in")? {
            self.interval()?;
        }
        self.after_trigger_item(quantifier, trigger)
    }

    pub(super) fn after_trigger_item(&mut self, quantifier: Quantifier, trigger: Mark) -> Result<Next> {
        if self.eat(",")? {
            return Ok(self.bracket(Frame::Trigger(quantifier), trigger));
        }
        self.close(Label::Form(Form::Pattern), trigger);
        if self.goes_on("|", "]", "a trigger")? { self.trigger(quantifier) } else { self.filters(quantifier) }
    }

    /// An interval becomes the comparisons that its bounds make with the term before it.
    fn interval(&mut self) -> Result<()> {
        let mark = self.forest.last();
        let relation = self.interval_bracket(":>=", ":>")?;
        let lower = self.mark()?;
        if self.bound()? {
            self.close(relation, lower);
        }
        self.expect(",", "an interval")?;
        let (upper, is_bounded) = (self.mark()?, self.bound()?);
        let relation = self.interval_bracket(":<", ":<=")?;
        if is_bounded {
            self.close(relation, upper);
        }
        self.close(Label::Keyword(":in"), mark);
        Ok(())
    }

    fn interval_bracket(&mut self, opening: &'static str, closing: &'static str) -> Result<Label> {
        Ok(Label::Keyword(if self.goes_on("[", "]", "an interval")? { opening } else { closing }))
    }

    /// Reads a bound, and tells whether it is one: `?` and `?name` stand for any.
    fn bound(&mut self) -> Result<bool> {
        let mark = self.mark()?;
        let is_negative = self.eat("-")?;
        match self.peek()?.kind {
            Fixed("?") if !is_negative => {
                self.advance()?;
                if self.is_at_name()? {
                    self.advance()?;
                }
                return Ok(false);
            }
            Name if !is_negative => self.symbol("an interval")?,
            Integer => self.numeral("an interval")?,
            Real => self.real()?,
            _ => return Err(self.unexpected("an interval", "a bound")),
        };
        if is_negative {
            self.close(Label::Keyword(":neg"), mark);
        }
        Ok(true)
    }

    fn filters(&mut self, quantifier: Quantifier) -> Result<Next> {
        let mark = self.mark()?;
        if self.eat("{")? { Ok(self.bracket(Frame::Filter(quantifier), mark)) } else { self.body(quantifier) }
    }

    pub(super) fn after_filter(&mut self, quantifier: Quantifier, filters: Mark) -> Result<Next> {
        if self.goes_on(",", "}", "a filter")? {
            return Ok(self.bracket(Frame::Filter(quantifier), filters));
        }
        self.close(Label::Keyword(":filters"), filters);
        self.body(quantifier)
    }

    fn body(&mut self, Quantifier { form, mark }: Quantifier) -> Result<Next> {
        self.expect(".", "a quantifier")?;
        Ok(self.prefix(Label::Form(form), BINDER, mark))
    }
}
