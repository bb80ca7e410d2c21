//! Terms, formulas and types, which have one grammar.

use super::Zf;
use crate::diagnostic::Result;
use crate::syntax::infix::Grouping::{Right, RightRun};
use crate::syntax::infix::TokenKind::*;
use crate::syntax::infix::{Label, Mark, Next, Op, Power, Reader};
use crate::syntax::{Form, NodeKind};

const BINDER: Power = 1;
const ARROW: Power = 2;
/// `||`, `=>` and `<=>` are alike.
const OR: Power = 3;
const AND: Power = 4;
const EQUALITY: Power = 5;
const NOT: Power = 6;
const ORDER: Power = 7;
const SUM: Power = 8;
const PRODUCT: Power = 9;
const NEGATION: Power = 10;
const APPLICATION: Power = 11;

/// What a term stands in. A mark in a frame is that of the construct around the one in hand.
pub enum Frame {
    Parentheses,
    /// The type of some variables of a binder.
    Variables(Label, Mark),
    Condition,
    Then,
    Value(Label, Mark),
    Matched,
    Case(Mark),
}

impl Reader<Zf> {
    #[inline(always)]
    pub(super) fn operand(&mut self) -> Result<Next> {
        let (mark, word) = (self.mark()?, self.peek()?.kind);
        let bracket = |this: &mut Self, frame| this.advance().map(|_| this.bracket(frame, mark));
        let binder = |this: &mut Self, label| this.advance().and_then(|_| this.variables(label, mark));
        match word {
            Name | QuotedName => self.symbol("a term"),
            Integer => self.atom(NodeKind::Numeral),
            Open => bracket(self, Frame::Parentheses),
            Minus | Plus if self.is_at_sign()? => {
                self.advance()?;
                let next = self.atom(NodeKind::Numeral)?;
                Ok(if word == Minus { self.close(Label::Keyword(Op::Neg), mark) } else { next })
            }
            Minus => self.advance().map(|_| self.prefix(Label::Keyword(Op::Neg), NEGATION, mark)),
            Tilde => self.advance().map(|_| self.prefix(Label::Keyword(Op::Not), NOT, mark)),
            Underscore => self.leaf(Label::Form(Form::Wildcard)),
            True => self.leaf(Label::Keyword(Op::True)),
            False => self.leaf(Label::Keyword(Op::False)),
            Int => self.leaf(Label::Keyword(Op::Int)),
            Prop => self.leaf(Label::Keyword(Op::Prop)),
            Type => self.leaf(Label::Keyword(Op::Type)),
            Forall | With => binder(self, Label::Form(Form::Forall)),
            Exists => binder(self, Label::Form(Form::Exists)),
            Fun => binder(self, Label::Form(Form::Lambda)),
            Pi => binder(self, Label::Keyword(Op::Pi)),
            If => bracket(self, Frame::Condition),
            Match => bracket(self, Frame::Matched),
            Let => {
                self.advance()?;
                let (binding, name) = (self.mark()?, self.name("a `let`")?);
                self.expect(ColonEqual, "a `let`")?;
                Ok(self.bracket(Frame::Value(name, mark), binding))
            }
            _ => Err(self.unexpected("a term", "a term or a type")),
        }
    }

    /// Whether the `+` or `-` that comes next touches the digits after it.
    fn is_at_sign(&mut self) -> Result<bool> {
        let (sign, digits) = (self.peek()?, self.second()?);
        Ok(digits.kind == Integer && digits.extent.start == sign.extent.end)
    }

    /// Reads on in the variables of the binder at `mark`.
    fn variables(&mut self, binder: Label, mark: Mark) -> Result<Next> {
        loop {
            let variable = self.mark()?;
            let is_first = variable.base == mark.base;
            match self.peek()?.kind {
                Open => {
                    let group = self.open_variables()?;
                    return Ok(self.bracket(Frame::Variables(binder, mark), group));
                }
                Underscore => self.leaf(Label::Form(Form::Wildcard))?,
                Name | QuotedName => self.symbol("a variable")?,
                Dot if !is_first => return self.advance().map(|_| self.prefix(binder, BINDER, mark)),
                _ => {
                    return Err(self
                        .unexpected("a binder", if is_first { "a variable" } else { "a variable or `.`" }));
                }
            };
            if binder == Label::Keyword(Op::Pi) && self.eat(Colon)? {
                let kind = self.mark()?;
                self.expect(Type, "a type variable")?;
                self.close(Label::Keyword(Op::Type), kind);
                self.close(Label::Keyword(Op::Variables), variable);
            }
        }
    }

    /// Reads `(x y :`, which a type follows.
    pub(super) fn open_variables(&mut self) -> Result<Mark> {
        let mark = self.mark()?;
        self.advance()?;
        self.symbol("a list of variables")?;
        while self.is_at_name()? {
            self.symbol("a list of variables")?;
        }
        self.expect(Colon, "a list of variables").map(|()| mark)
    }

    pub(super) fn close_variables(&mut self, mark: Mark) -> Result<Next> {
        self.expect(Close, "a list of variables").map(|()| self.close(Label::Keyword(Op::Variables), mark))
    }

    fn case(&mut self, mark: Mark) -> Result<Next> {
        let case = self.mark()?;
        self.pattern()?;
        Ok(self.bracket(Frame::Case(mark), case))
    }

    /// Reads a pattern and the arrow after it.
    fn pattern(&mut self) -> Result<()> {
        let mut open = vec![self.pattern_head()?];
        while let Some(&(label, mark)) = open.last() {
            let has_arguments = label != Label::Form(Form::Wildcard);
            match self.peek()?.kind {
                Name | QuotedName | Underscore if has_arguments => drop(self.operand()?),
                Open if has_arguments => {
                    self.advance()?;
                    open.push(self.pattern_head()?);
                }
                _ => {
                    self.close(label, mark);
                    open.pop();
                    self.expect(if open.is_empty() { Arrow } else { Close }, "a pattern")?;
                }
            }
        }
        Ok(())
    }

    fn pattern_head(&mut self) -> Result<(Label, Mark)> {
        let mark = self.mark()?;
        Ok((if self.eat(Underscore)? { Label::Form(Form::Wildcard) } else { self.name("a pattern")? }, mark))
    }

    #[inline(always)]
    pub(super) fn operator(&mut self) -> Result<Option<Next>> {
        let token = self.peek()?;
        let (keyword, power, grouping) = match token.kind {
            Name | QuotedName | Integer | Open | Underscore | True | False | Int | Prop | Type | Match => {
                return Ok(Some(self.argument()));
            }
            Minus | Plus if token.extent.start > self.end && self.is_at_sign()? => {
                return Ok(Some(self.argument()));
            }
            Arrow => (Op::Arrow, ARROW, RightRun),
            BarBar => (Op::Or, OR, RightRun),
            FatArrow => (Op::Implies, OR, Right),
            TwoWayFatArrow => (Op::Equivalent, OR, Right),
            Ampersands => (Op::And, AND, RightRun),
            Equal => (Op::Equal, EQUALITY, Right),
            BangEqual => (Op::Distinct, EQUALITY, Right),
            Less => (Op::Lt, ORDER, Right),
            LessEqual => (Op::Le, ORDER, Right),
            Greater => (Op::Gt, ORDER, Right),
            GreaterEqual => (Op::Ge, ORDER, Right),
            Plus => (Op::Add, SUM, RightRun),
            Minus => (Op::Sub, SUM, Right),
            Star => (Op::Mul, PRODUCT, Right),
            _ => return Ok(None),
        };
        if matches!(power, EQUALITY | ORDER) && self.reduce_above(power) {
            let error = self.unexpected("a comparison", "its end");
            return Err(error.hint("comparisons do not chain: use parentheses or `&&`"));
        }
        self.infix(keyword, power, grouping).map(Some)
    }

    /// An argument comes next. `(f a) b` is the same tree as `f a b`.
    #[inline(always)]
    fn argument(&mut self) -> Next {
        if self.reduce_above(APPLICATION) {
            return Next::Operand;
        }
        // A name takes the new arguments after those that it has.
        let name = self.forest.last_label().filter(|label| label.is_name());
        let label = name.inspect(|_| self.forest.reopen()).unwrap_or(Label::Keyword(Op::Apply));
        self.prefix(label, APPLICATION, self.forest.last())
    }

    #[inline(always)]
    pub(super) fn resume(&mut self, frame: Frame, mark: Mark) -> Result<Next> {
        Ok(match frame {
            Frame::Parentheses => {
                self.expect(Close, "a term in parentheses")?;
                self.forest.enclose(mark.start);
                Next::Operator
            }
            Frame::Variables(binder, outer) => {
                self.close_variables(mark)?;
                self.variables(binder, outer)?
            }
            Frame::Condition => self.expect(Then, "an `if`").map(|()| self.bracket(Frame::Then, mark))?,
            Frame::Then => {
                self.expect(Else, "an `if`").map(|()| self.prefix(Label::Keyword(Op::If), BINDER, mark))?
            }
            Frame::Value(name, outer) => {
                self.close(name.binding(), mark);
                self.expect(In, "a `let`")?;
                self.prefix(Label::Form(Form::Let), BINDER, outer)
            }
            Frame::Matched => {
                self.expect(With, "a `match`")?;
                self.expect(Bar, "a `match`")?;
                self.case(mark)?
            }
            Frame::Case(outer) => {
                self.close(Label::Form(Form::Case), mark);
                if self.goes_on(Bar, End, "a `match`")? {
                    return self.case(outer);
                }
                self.close(Label::Form(Form::Match), outer)
            }
        })
    }
}
