//! Terms and formulas, which have one grammar.

use super::AltErgo;
use super::quantifier::Quantifier;
use crate::diagnostic::Result;
use crate::syntax::infix::Grouping::{Left, LeftRun, Right, RightRun};
use crate::syntax::infix::TokenKind::{Fixed, Integer, Name, Real, String};
use crate::syntax::infix::{Label, Mark, Next, Power, Reader};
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
    pub(super) fn operand(&mut self) -> Result<Next> {
        let mark = self.mark()?;
        let word = match self.peek()?.kind {
            Name => return self.application(mark),
            Integer => return self.numeral("an expression"),
            Real => return self.real(),
            String => {
                self.string()?;
                self.expect(":", "a labelled expression")?;
                return Ok(self.prefix(Label::Keyword(":label"), PREFIX, mark));
            }
            Fixed(word) => word,
            _ => "",
        };
        let prefix = |this: &mut Self, keyword| {
            this.advance().map(|_| this.prefix(Label::Keyword(keyword), PREFIX, mark))
        };
        let bracket = |this: &mut Self, frame| this.advance().map(|_| this.bracket(frame, mark));
        match word {
            "(" => bracket(self, Frame::Parentheses),
            "not" => prefix(self, ":not"),
            "-" => prefix(self, ":neg"),
            "cut" => prefix(self, ":cut"),
            "check" => prefix(self, ":check"),
            "true" => self.leaf(Label::Keyword(":true")),
            "false" => self.leaf(Label::Keyword(":false")),
            "void" => self.leaf(Label::Keyword(":void")),
            "forall" => self.quantifier(Form::Forall),
            "exists" => self.quantifier(Form::Exists),
            "if" => bracket(self, Frame::Condition),
            "match" => bracket(self, Frame::Matched),
            "let" => self.advance().and_then(|_| self.value(mark)),
            "distinct" => {
                self.advance()?;
                self.expect("(", "`distinct`")?;
                Ok(self.bracket(Frame::Distinct, mark))
            }
            "{" => {
                self.advance()?;
                if self.is_at_name()? && self.second()?.kind == Fixed("=") {
                    return self.field(Label::Keyword(":record"), mark);
                }
                Ok(self.bracket(Frame::Updated, mark))
            }
            "[" => self.bits(mark),
            _ => Err(self.unexpected("an expression", "a term or a formula")),
        }
    }

    fn application(&mut self, mark: Mark) -> Result<Next> {
        let name = self.name("an expression")?;
        if self.eat("(")? && !self.eat(")")? {
            return Ok(self.bracket(Frame::Argument(name), mark));
        }
        Ok(self.close(name, mark))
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
        Ok(self.close(Label::Keyword(":number"), mark))
    }

    fn bits(&mut self, mark: Mark) -> Result<Next> {
        const READING: Reading = "a bit-vector";
        self.advance()?;
        self.expect("|", READING)?;
        let digits = self.peek()?;
        let text = [b"#b", self.text(digits)].concat();
        if NodeKind::of_number(&text).is_none() {
            return Err(self.unexpected(READING, "binary digits"));
        }
        self.advance()?;
        self.expect("|", READING)?;
        self.expect("]", READING)?;
        let label = self.forest.store(NodeKind::Binary, &text);
        Ok(self.close(label, mark))
    }

    fn value(&mut self, mark: Mark) -> Result<Next> {
        let (binding, name) = (self.mark()?, self.name("a `let`")?);
        self.expect("=", "a `let`")?;
        Ok(self.bracket(Frame::Value(name, mark), binding))
    }

    fn field(&mut self, record: Label, mark: Mark) -> Result<Next> {
        let (binding, name) = (self.mark()?, self.name("a record")?);
        self.expect("=", "a record")?;
        Ok(self.bracket(Frame::Field { name, record, mark }, binding))
    }

    fn case(&mut self, mark: Mark) -> Result<Next> {
        let case = self.mark()?;
        self.pattern()?;
        self.expect("->", "a case")?;
        Ok(self.bracket(Frame::Case(mark), case))
    }

    fn pattern(&mut self) -> Result<()> {
        let mut open = Vec::new();
        loop {
            let (mark, token, name) = (self.mark()?, self.peek()?, self.name("a pattern")?);
            let is_wildcard = self.text(token) == b"_";
            if !is_wildcard && self.eat("(")? {
                open.push((name, mark));
                continue;
            }
            self.close(if is_wildcard { Label::Form(Form::Wildcard) } else { name }, mark);
            loop {
                let Some(&(name, mark)) = open.last() else { return Ok(()) };
                if self.goes_on(",", ")", "a pattern")? {
                    break;
                }
                open.pop();
                self.close(name, mark);
            }
        }
    }

    pub(super) fn operator(&mut self) -> Result<Option<Next>> {
        let Fixed(word) = self.peek()?.kind else { return Ok(None) };
        Ok(Some(match word {
            "and" if matches!(self.second()?.kind, Fixed("function" | "predicate")) => return Ok(None),
            "and" => self.infix(":and", AND, RightRun)?,
            "or" => self.infix(":or", OR, RightRun)?,
            "->" => self.infix(":=>", IMPLICATION, Right)?,
            "<->" => self.infix(":<=>", IMPLICATION, Right)?,
            "xor" => self.infix(":xor", IMPLICATION, Right)?,
            "=" => self.relation(":=")?,
            "<>" => self.relation(":distinct")?,
            "<" => self.relation(":<")?,
            "<=" => self.relation(":<=")?,
            ">" => self.relation(":>")?,
            ">=" => self.relation(":>=")?,
            "+" => self.infix(":+", SUM, LeftRun)?,
            "-" => self.infix(":-", SUM, Left)?,
            "*" => self.infix(":*", PRODUCT, Left)?,
            "/" => self.infix(":/", PRODUCT, Left)?,
            "%" => self.infix(":%", PRODUCT, Left)?,
            "**" => self.infix(":**", PRODUCT, Left)?,
            "**." => self.infix(":**.", PRODUCT, Left)?,
            "@" => self.infix(":concat", PRODUCT, Left)?,
            "[" | "." | "#" | "?" | ":" | "^" => self.postfix(word)?,
            _ => return Ok(None),
        }))
    }

    /// In a chain such as `a < b <= c`, each relation after the first has only its right side as a child.
    fn relation(&mut self, keyword: &'static str) -> Result<Next> {
        if !self.reduce_above(RELATION) && !self.reopen_chain(keyword) {
            return self.infix(keyword, RELATION, Left);
        }
        if !self.reduce_above(CHAIN) {
            self.prefix(Label::Keyword(":chain"), CHAIN, self.forest.last());
        }
        let mark = self.mark()?;
        self.advance()?;
        Ok(self.prefix(Label::Keyword(keyword), RELATION, mark))
    }

    /// Alt-Ergo does not see parentheses: `(a = b) = c` is a chain too, and so is `(a < b) <= c`.
    fn reopen_chain(&mut self, keyword: &'static str) -> bool {
        let kin: &[&str] = match keyword {
            ":=" => &[":="],
            ":distinct" => &[],
            _ => &[":<", ":<=", ":>", ":>="],
        };
        let is_kin = |label: &Label| matches!(label, Label::Keyword(relation) if kin.contains(relation));
        let mut labels = self.forest.last_labels();
        match (labels.next(), labels.last()) {
            (Some(Label::Keyword(":chain")), Some(last)) if is_kin(&last) => self.forest.splice_last(),
            (Some(relation), _) if is_kin(&relation) => {}
            _ => return false,
        }
        true
    }

    fn postfix(&mut self, word: &str) -> Result<Next> {
        let mark = self.forest.last();
        self.advance()?;
        let keyword = match word {
            "[" => return Ok(self.bracket(Frame::Index, mark)),
            "." => self.symbol("the access to a field").map(|_| ":field")?,
            "#" => self.symbol("the access to a field").map(|_| ":project")?,
            "?" => self.symbol("the test of a constructor").map(|_| ":is")?,
            ":" => self.type_expression().map(|()| ":cast")?,
            _ => {
                const READING: Reading = "an extraction of bits";
                self.expect("{", READING)?;
                self.numeral(READING)?;
                self.expect(",", READING)?;
                self.numeral(READING)?;
                self.expect("}", READING).map(|()| ":extract")?
            }
        };
        Ok(self.close(Label::Keyword(keyword), mark))
    }

    pub(super) fn resume(&mut self, frame: Frame, mark: Mark) -> Result<Next> {
        Ok(match frame {
            Frame::Parentheses => {
                self.expect(")", "an expression in parentheses")?;
                self.forest.enclose(mark.start);
                Next::Operator
            }
            Frame::Argument(_) if self.goes_on(",", ")", "a list of arguments")? => self.bracket(frame, mark),
            Frame::Argument(label) => self.close(label, mark),
            Frame::Distinct => {
                self.expect(",", "`distinct`")?;
                self.bracket(Frame::Argument(Label::Keyword(":distinct")), mark)
            }
            Frame::Condition => self.expect("then", "an `if`").map(|()| self.bracket(Frame::Then, mark))?,
            Frame::Then => {
                self.expect("else", "an `if`").map(|()| self.prefix(Label::Keyword(":if"), ELSE, mark))?
            }
            Frame::Value(name, outer) => {
                self.close(name.binding(), mark);
                if self.goes_on(",", "in", "a `let`")? {
                    return self.value(outer);
                }
                self.prefix(Label::Form(Form::Let), BINDER, outer)
            }
            Frame::Matched => {
                self.expect("with", "a `match`")?;
                self.eat("|")?;
                self.case(mark)?
            }
            Frame::Case(outer) => {
                self.close(Label::Form(Form::Case), mark);
                if self.goes_on("|", "end", "a `match`")? {
                    return self.case(outer);
                }
                self.close(Label::Form(Form::Match), outer)
            }
            Frame::Updated => {
                self.expect("with", "a record")?;
                self.field(Label::Keyword(":with"), mark)?
            }
            Frame::Field { name, record, mark: outer } => {
                self.close(name.binding(), mark);
                if self.goes_on(";", "}", "a record")? {
                    return self.field(record, outer);
                }
                self.close(record, outer)
            }
            Frame::Index if self.goes_on("<-", "]", "an index")? => self.bracket(Frame::Element, mark),
            Frame::Index => self.close(Label::Keyword(":select"), mark),
            Frame::LaterIndex => {
                self.expect("<-", "an update").map(|()| self.bracket(Frame::Element, mark))?
            }
            Frame::Element if self.goes_on(",", "]", "an update")? => self.bracket(Frame::LaterIndex, mark),
            Frame::Element => self.close(Label::Keyword(":store"), mark),
            Frame::Trigger(quantifier) => self.after_trigger_term(quantifier, mark)?,
            Frame::MapsTo(quantifier, trigger) => {
                self.close(Label::Keyword(":maps-to"), mark);
                self.after_trigger_item(quantifier, trigger)?
            }
            Frame::Filter(quantifier) => self.after_filter(quantifier, mark)?,
        })
    }
}
