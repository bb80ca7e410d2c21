//! How a unit formula starts.

use super::context::{Context, Dialect, Position};
use super::formula::{Class, Frame, Step, Task, formula_data};
use super::lexer::TokenKind;
use super::{Operator, Parser, Reading};
use crate::diagnostic::{Diagnostic, Result};

const VARIABLES: Reading = "the variables of a binder";
const CONNECTIVE: Reading = "a non-classical connective";

impl Parser {
    #[inline(always)]
    pub(super) fn unit(&mut self, context: Context) -> Result<Step> {
        let start = self.token.extent.start;
        let class = match self.token.kind {
            TokenKind::DollarWord
                if context.position == Position::General && formula_data(self.text(self.token)).is_none() =>
            {
                return Err(self.no_unit(context));
            }
            TokenKind::LowerWord
            | TokenKind::DollarWord
            | TokenKind::SingleQuoted
            | TokenKind::BackQuoted => {
                let name = self.advance()?;
                if self.take_if(TokenKind::Open)? {
                    return self.item(Frame { task: Task::Arguments(name), context, start, count: 0 });
                }
                self.add_name(name, 0, name.extent);
                Class::Constant
            }
            TokenKind::UpperWord | TokenKind::DistinctObject => {
                let name = self.advance()?;
                self.add_name(name, 0, name.extent);
                Class::Value
            }
            TokenKind::Number => {
                let number = self.advance()?;
                self.add_number(number);
                Class::Value
            }
            TokenKind::Operator(Operator::Not) if context.is_formula() => {
                self.advance()?;
                return Ok(self.prefix(Operator::Not, context, start));
            }
            _ => return self.other_unit(context, start),
        };
        self.equation(context, class, start)
    }

    fn other_unit(&mut self, context: Context, start: u32) -> Result<Step> {
        use Operator::*;
        let is_extended = context.is_formula() && context.dialect.is_extended();
        let has_lists = match context.position {
            Position::Formula => context.joins(And),
            position => position != Position::Term,
        };
        match self.token.kind {
            TokenKind::Open if matches!(context.position, Position::Formula | Position::Type) => {
                self.advance()?;
                self.parenthesized(context, start)
            }
            TokenKind::OpenBracket if has_lists => {
                self.advance()?;
                if is_extended && self.take_if(TokenKind::Dot)? {
                    self.expect(TokenKind::CloseBracket, CONNECTIVE, "`]`")?;
                    return Ok(self.prefix(Box, context, start));
                }
                if self.take_if(TokenKind::CloseBracket)? {
                    self.add_operator(Tuple, 0, start);
                    return Ok(Step::Unitary(context, Class::Tuple, start));
                }
                self.item(Frame { task: Task::Tuple, context, start, count: 0 })
            }
            TokenKind::OpenBrace if is_extended => {
                self.advance()?;
                if self.take_if(TokenKind::Dot)? {
                    self.expect(TokenKind::CloseBrace, CONNECTIVE, "`}`")?;
                    return Ok(self.prefix(Brace, context, start));
                }
                if self.token.kind != TokenKind::DollarWord {
                    return Err(self.unexpected(CONNECTIVE, "a word that starts with `$`"));
                }
                self.open(Task::LongConnective, context, start, 0);
                Ok(Step::Unit(context.plain()))
            }
            TokenKind::Operator(Diamond) if is_extended => {
                self.advance()?;
                Ok(self.prefix(Diamond, context, start))
            }
            TokenKind::Operator(
                constant @ (Pi | Sigma | ChoiceConstant | DescriptionConstant | EqualConstant),
            ) if is_extended && context.dialect == Dialect::Thf => {
                self.advance()?;
                // Before TH1, `!!` and `??` were prefix operators.
                if matches!(constant, Pi | Sigma) && self.token.kind == TokenKind::Open {
                    return Ok(self.prefix(constant, context, start));
                }
                self.add_operator(constant, 0, start);
                Ok(Step::Unitary(context, Class::Application, start))
            }
            TokenKind::Operator(binder) if context.binds(binder) => {
                self.advance()?;
                self.expect(TokenKind::OpenBracket, VARIABLES, "`[`")?;
                self.open(Task::Binder(binder), context, start, 0);
                self.variables(false)
            }
            _ => Err(self.no_unit(context)),
        }
    }

    #[cold]
    fn no_unit(&self, context: Context) -> Diagnostic {
        let expected = match context.position {
            Position::Formula if matches!(context.dialect, Dialect::Cnf | Dialect::Tcf) => "a literal",
            Position::General => "a name, a number or a list",
            _ => context.reading(),
        };
        self.unexpected(context.reading(), expected)
    }

    /// A unary connective has been taken. Alone between parentheses, THF has it as a term.
    #[inline(always)]
    fn prefix(&mut self, operator: Operator, context: Context, start: u32) -> Step {
        if self.token.kind == TokenKind::Close
            && context.dialect == Dialect::Thf
            && let [.., Frame { task: Task::Parentheses, .. }, Frame { task: Task::Chain(None), .. }] =
                self.frames[..]
        {
            self.add_operator(operator, 0, start);
            return Step::Done(Class::Compound);
        }
        self.open(Task::LastOperand(operator), context, start, 0);
        Step::Unit(context.plain())
    }

    /// `(` has been taken.
    fn parenthesized(&mut self, context: Context, start: u32) -> Result<Step> {
        match self.token.kind {
            TokenKind::Dot if context.is_formula() && context.dialect.is_extended() => {
                self.advance()?;
                self.expect(TokenKind::Close, CONNECTIVE, "`)`")?;
                Ok(self.prefix(Operator::Circle, context, start))
            }
            TokenKind::Operator(operator)
                if context.dialect == Dialect::Thf
                    && (operator.is_binary_connective()
                        || matches!(operator, Operator::Equal | Operator::NotEqual)) =>
            {
                self.advance()?;
                self.expect(TokenKind::Close, "a connective as a term", "`)`")?;
                self.add_operator(operator, 0, start);
                Ok(Step::Unitary(context, Class::Parenthesized, start))
            }
            _ => {
                self.open(Task::Parentheses, context, start, 0);
                Ok(Step::Whole(context))
            }
        }
    }

    /// Reads the variables of the innermost frame, up to one's type or to the body.
    pub(super) fn variables(&mut self, mut follows_variable: bool) -> Result<Step> {
        let binder = self.frames.len() - 1;
        let context = self.frames[binder].context.plain();
        while !follows_variable || self.take_if(TokenKind::Comma)? {
            let variable = self.expect(TokenKind::UpperWord, VARIABLES, "a variable")?;
            self.frames[binder].count += 1;
            if context.dialect.has_types() && self.take_if(TokenKind::Operator(Operator::Colon))? {
                self.open(Task::VariableType(variable), context, variable.extent.start, 0);
                return Ok(Step::Whole(Context::new(context.dialect, Position::Type)));
            }
            self.add_name(variable, 0, variable.extent);
            follows_variable = true;
        }
        self.expect(TokenKind::CloseBracket, VARIABLES, "`,` or `]`")?;
        self.expect(TokenKind::Operator(Operator::Colon), VARIABLES, "`:`")?;
        // In TCF a quantifier reaches over a whole disjunction. Older problems let `!>` reach over an arrow.
        let is_whole = context.dialect == Dialect::Tcf || context.position == Position::Type;
        Ok(if is_whole { Step::Whole(context) } else { Step::Unit(context) })
    }

    pub(super) fn close_long_connective(&mut self, frame: Frame) -> Result<Step> {
        self.expect(TokenKind::CloseBrace, CONNECTIVE, "`}`")?;
        self.add_operator(Operator::LongConnective, 1, frame.start);
        if frame.context.dialect == Dialect::Thf {
            return Ok(Step::Unitary(frame.context, Class::Application, frame.start));
        }
        self.expect(TokenKind::Operator(Operator::Apply), CONNECTIVE, "`@`")?;
        self.expect(TokenKind::Open, CONNECTIVE, "`(`")?;
        self.item(Frame { task: Task::ModalArguments, ..frame })
    }
}
