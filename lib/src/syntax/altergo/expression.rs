//! Terms and formulas, which have one grammar.

use super::AltErgo;
use super::quantifier::Quantifier;
use crate::diagnostic::Result;
use crate::source::Extent;
use crate::syntax::infix::Grouping::{Left, LeftRun, Right, RightRun};
use crate::syntax::infix::TokenKind::{self, *};
use crate::syntax::infix::{Label, Mark, Next, Op, Power, Reader};
use crate::syntax::{Form, NodeKind, Reading};

pub const BINDER: Power = 1;
const IMPLICATION: Power = 2;
const OR: Power = 3;
const AND: Power = 4;
const ELSE: Power = 5;
const CHAIN: Power = 6;
const RELATION: Power = 7;
const SUM: Power = 8;
const PRODUCT: Power = 9;
const PREFIX: Power = 10;

/// What an expression stands in. A mark in a frame is that of the construct around the one in hand.
pub enum Frame {
    Parentheses,
    Argument(Label),
    Distinct,
    Condition,
    Then,
    /// The value of a variable of a `let`.
    Value(Label, Mark),
    Matched,
    Case(Mark),
    /// The record before `with`.
    Updated,
    Field {
        name: Label,
        record: Label,
        mark: Mark,
    },
    /// The first index, which tells an access from an update only by what follows it.
    Index,
    LaterIndex,
    Element,
    Trigger(Quantifier),
    MapsTo(Quantifier, Mark),
    Filter(Quantifier),
}

impl Reader<AltErgo> {
    #[inline(always)]
    pub(super) fn operand(&mut self) -> Result<Next> {
        let mark = self.mark()?;
        let prefix = |this: &mut Self, keyword| {
            this.advance().map(|_| this.prefix(Label::Keyword(keyword), PREFIX, mark))
        };
        let bracket = |this: &mut Self, frame| this.advance().map(|_| this.bracket(frame, mark));
        match self.peek()?.kind {
            Name | PrimedName => self.application(mark),
            Integer => self.atom(NodeKind::Numeral),
            Fraction => self.real(),
            Quotation => {
                self.string()?;
                self.expect(Colon, "a labelled expression")?;
                Ok(self.prefix(Label::Keyword(Op::Label), PREFIX, mark))
            }
            Open => bracket(self, Frame::Parentheses),
            Not => prefix(self, Op::Not),
            Minus => prefix(self, Op::Neg),
            Cut => prefix(self, Op::Cut),
            Check => prefix(self, Op::Check),
            True => self.leaf(Label::Keyword(Op::True)),
            False => self.leaf(Label::Keyword(Op::False)),
            Void => self.leaf(Label::Keyword(Op::Void)),
            Forall => self.quantifier(Form::Forall),
            Exists => self.quantifier(Form::Exists),
            If => bracket(self, Frame::Condition),
            Match => bracket(self, Frame::Matched),
            Let => self.advance().and_then(|_| self.value(mark)),
            Distinct => {
                self.advance()?;
                self.expect(Open, "`distinct`")?;
                Ok(self.bracket(Frame::Distinct, mark))
            }
            OpenBrace => {
                self.advance()?;
                if self.is_at_name()? && self.second()?.kind == Equal {
                    return self.field(Label::Keyword(Op::Record), mark);
                }
                Ok(self.bracket(Frame::Updated, mark))
            }
            OpenBracket => self.bits(mark),
            _ => Err(self.unexpected("an expression", "a term or a formula")),
        }
    }

    #[inline(always)]
    fn application(&mut self, mark: Mark) -> Result<Next> {
        let name = self.name("an expression")?;
        if self.eat(Open)? && !self.eat(Close)? {
            return Ok(self.bracket(Frame::Argument(name), mark));
        }
        self.forest.leaf(name, Extent { start: mark.start, end: self.end });
        Ok(Next::Operator)
    }

    pub(super) fn numeral(&mut self, reading: Reading) -> Result<Next> {
        if self.peek()?.kind != Integer {
            return Err(self.unexpected(reading, "an integer"));
        }
        self.atom(NodeKind::Numeral)
    }

    /// A spelling that SMT-LIB does not have travels as a string.
    pub(super) fn real(&mut self) -> Result<Next> {
        let (mark, token) = (self.mark()?, self.peek()?);
        if let Some(kind) = NodeKind::of_number(self.text(token)) {
            return self.atom(kind);
        }
        self.atom(NodeKind::String)?;
        Ok(self.close(Label::Keyword(Op::Number), mark))
    }

    fn bits(&mut self, mark: Mark) -> Result<Next> {
        const READING: Reading = "a bit-vector";
        self.advance()?;
        self.expect(Bar, READING)?;
        let digits = self.peek()?;
        let text = [b"#b", self.text(digits)].concat();
        if NodeKind::of_number(&text).is_none() {
            return Err(self.unexpected(READING, "binary digits"));
        }
        self.advance()?;
        self.expect(Bar, READING)?;
        self.expect(CloseBracket, READING)?;
        let label = self.forest.store(NodeKind::Binary, &text);
        Ok(self.close(label, mark))
    }

    fn value(&mut self, mark: Mark) -> Result<Next> {
        let (binding, name) = (self.mark()?, self.name("a `let`")?);
        self.expect(Equal, "a `let`")?;
        Ok(self.bracket(Frame::Value(name, mark), binding))
    }

    fn field(&mut self, record: Label, mark: Mark) -> Result<Next> {
        let (binding, name) = (self.mark()?, self.name("a record")?);
        self.expect(Equal, "a record")?;
        Ok(self.bracket(Frame::Field { name, record, mark }, binding))
    }

    fn case(&mut self, mark: Mark) -> Result<Next> {
        let case = self.mark()?;
        self.pattern()?;
        self.expect(Arrow, "a case")?;
        Ok(self.bracket(Frame::Case(mark), case))
    }

    fn pattern(&mut self) -> Result<()> {
        let mut open = Vec::new();
        loop {
            let (mark, token, name) = (self.mark()?, self.peek()?, self.name("a pattern")?);
            let is_wildcard = self.text(token) == b"_";
            if !is_wildcard && self.eat(Open)? {
                open.push((name, mark));
                continue;
            }
            self.close(if is_wildcard { Label::Form(Form::Wildcard) } else { name }, mark);
            loop {
                let Some(&(name, mark)) = open.last() else { return Ok(()) };
                if self.goes_on(Comma, Close, "a pattern")? {
                    break;
                }
                open.pop();
                self.close(name, mark);
            }
        }
    }

    #[inline(always)]
    pub(super) fn operator(&mut self) -> Result<Option<Next>> {
        let word = self.peek()?.kind;
        let (keyword, power, grouping) = match word {
            And if matches!(self.second()?.kind, Function | Predicate) => return Ok(None),
            And => (Op::And, AND, RightRun),
            Or => (Op::Or, OR, RightRun),
            Arrow => (Op::Implies, IMPLICATION, Right),
            TwoWayArrow => (Op::Equivalent, IMPLICATION, Right),
            Xor => (Op::Xor, IMPLICATION, Right),
            Equal => (Op::Equal, RELATION, Left),
            LessGreater => (Op::Distinct, RELATION, Left),
            Less => (Op::Lt, RELATION, Left),
            LessEqual => (Op::Le, RELATION, Left),
            Greater => (Op::Gt, RELATION, Left),
            GreaterEqual => (Op::Ge, RELATION, Left),
            Plus => (Op::Add, SUM, LeftRun),
            Minus => (Op::Sub, SUM, Left),
            Star => (Op::Mul, PRODUCT, Left),
            Slash => (Op::Quotient, PRODUCT, Left),
            Percent => (Op::Remainder, PRODUCT, Left),
            StarStar => (Op::Power, PRODUCT, Left),
            StarStarDot => (Op::RealPower, PRODUCT, Left),
            At => (Op::Concat, PRODUCT, Left),
            OpenBracket | Dot | Hash | Question | Colon | Caret => return self.postfix(word).map(Some),
            _ => return Ok(None),
        };
        if power == RELATION && (self.reduce_above(RELATION) || self.reopen_chain(keyword)) {
            return self.link(keyword).map(Some);
        }
        self.infix(keyword, power, grouping).map(Some)
    }

    /// In a chain such as `a < b <= c`, each relation after the first has only its right side as a child.
    fn link(&mut self, keyword: Op) -> Result<Next> {
        if !self.reduce_above(CHAIN) {
            self.prefix(Label::Keyword(Op::Chain), CHAIN, self.forest.last());
        }
        let mark = self.mark()?;
        self.advance()?;
        Ok(self.prefix(Label::Keyword(keyword), RELATION, mark))
    }

    /// Alt-Ergo does not see parentheses: `(a = b) = c` is a chain too, and so is `(a < b) <= c`.
    fn reopen_chain(&mut self, keyword: Op) -> bool {
        let kin: &[Op] = match keyword {
            Op::Equal => &[Op::Equal],
            Op::Distinct => &[],
            _ => &[Op::Lt, Op::Le, Op::Gt, Op::Ge],
        };
        let is_kin = |label: &Label| matches!(label, Label::Keyword(relation) if kin.contains(relation));
        match self.forest.last_label() {
            Some(Label::Keyword(Op::Chain)) if is_kin(&self.forest.last_child_label()) => {
                self.forest.reopen()
            }
            Some(relation) if is_kin(&relation) => {}
            _ => return false,
        }
        true
    }

    fn postfix(&mut self, word: TokenKind) -> Result<Next> {
        let mark = self.forest.last();
        self.advance()?;
        let keyword = match word {
            OpenBracket => return Ok(self.bracket(Frame::Index, mark)),
            Dot => self.symbol("the access to a field").map(|_| Op::Field)?,
            Hash => self.symbol("the access to a field").map(|_| Op::Project)?,
            Question => self.symbol("the test of a constructor").map(|_| Op::Is)?,
            Colon => self.type_expression().map(|()| Op::Cast)?,
            _ => {
                const READING: Reading = "an extraction of bits";
                self.expect(OpenBrace, READING)?;
                self.numeral(READING)?;
                self.expect(Comma, READING)?;
                self.numeral(READING)?;
                self.expect(CloseBrace, READING).map(|()| Op::Extract)?
            }
        };
        Ok(self.close(Label::Keyword(keyword), mark))
    }

    #[inline(always)]
    pub(super) fn resume(&mut self, frame: Frame, mark: Mark) -> Result<Next> {
        Ok(match frame {
            Frame::Parentheses => {
                self.expect(Close, "an expression in parentheses")?;
                self.forest.enclose(mark.start);
                Next::Operator
            }
            Frame::Argument(_) if self.goes_on(Comma, Close, "a list of arguments")? => {
                self.bracket(frame, mark)
            }
            Frame::Argument(label) => self.close(label, mark),
            Frame::Distinct => {
                self.expect(Comma, "`distinct`")?;
                self.bracket(Frame::Argument(Label::Keyword(Op::Distinct)), mark)
            }
            Frame::Condition => self.expect(Then, "an `if`").map(|()| self.bracket(Frame::Then, mark))?,
            Frame::Then => {
                self.expect(Else, "an `if`").map(|()| self.prefix(Label::Keyword(Op::If), ELSE, mark))?
            }
            Frame::Value(name, outer) => {
                self.close(name.binding(), mark);
                if self.goes_on(Comma, In, "a `let`")? {
                    return self.value(outer);
                }
                self.prefix(Label::Form(Form::Let), BINDER, outer)
            }
            Frame::Matched => {
                self.expect(With, "a `match`")?;
                self.eat(Bar)?;
                self.case(mark)?
            }
            Frame::Case(outer) => {
                self.close(Label::Form(Form::Case), mark);
                if self.goes_on(Bar, End, "a `match`")? {
                    return self.case(outer);
                }
                self.close(Label::Form(Form::Match), outer)
            }
            Frame::Updated => {
                self.expect(With, "a record")?;
                self.field(Label::Keyword(Op::With), mark)?
            }
            Frame::Field { name, record, mark: outer } => {
                self.close(name.binding(), mark);
                if self.goes_on(Semicolon, CloseBrace, "a record")? {
                    return self.field(record, outer);
                }
                self.close(record, outer)
            }
            Frame::Index if self.goes_on(LeftArrow, CloseBracket, "an index")? => {
                self.bracket(Frame::Element, mark)
            }
            Frame::Index => self.close(Label::Keyword(Op::Select), mark),
            Frame::LaterIndex => {
                self.expect(LeftArrow, "an update").map(|()| self.bracket(Frame::Element, mark))?
            }
            Frame::Element if self.goes_on(Comma, CloseBracket, "an update")? => {
                self.bracket(Frame::LaterIndex, mark)
            }
            Frame::Element => self.close(Label::Keyword(Op::Store), mark),
            Frame::Trigger(quantifier) => self.after_trigger_term(quantifier, mark)?,
            Frame::MapsTo(quantifier, trigger) => {
                self.close(Label::Keyword(Op::MapsTo), mark);
                self.after_trigger_item(quantifier, trigger)?
            }
            Frame::Filter(quantifier) => self.after_filter(quantifier, mark)?,
        })
    }
}
