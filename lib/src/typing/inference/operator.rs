//! The connectives, comparisons and arithmetic that both languages have.

use super::draft::DraftId;
use super::types::Type;
use super::{Checker, Rules};
use crate::diagnostic::Result;
use crate::ir::Builtin;
use crate::source::Origin;
use crate::syntax::Op;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Typing {
    Connective,
    Equality,
    Order,
    Arithmetic,
    Conditional,
}

impl Op {
    #[inline(always)]
    fn rule(self) -> Option<(Builtin, Typing)> {
        Some(match self {
            Op::True => (Builtin::True, Typing::Connective),
            Op::False => (Builtin::False, Typing::Connective),
            Op::Not => (Builtin::Not, Typing::Connective),
            Op::And => (Builtin::And, Typing::Connective),
            Op::Or => (Builtin::Or, Typing::Connective),
            Op::Xor => (Builtin::Xor, Typing::Connective),
            Op::Implies => (Builtin::Implies, Typing::Connective),
            Op::Equivalent => (Builtin::Equal, Typing::Connective),
            Op::If => (Builtin::Ite, Typing::Conditional),
            Op::Equal => (Builtin::Equal, Typing::Equality),
            Op::Distinct => (Builtin::Distinct, Typing::Equality),
            Op::Lt => (Builtin::Lt, Typing::Order),
            Op::Le => (Builtin::Le, Typing::Order),
            Op::Gt => (Builtin::Gt, Typing::Order),
            Op::Ge => (Builtin::Ge, Typing::Order),
            Op::Neg => (Builtin::Neg, Typing::Arithmetic),
            Op::Add => (Builtin::Add, Typing::Arithmetic),
            Op::Sub => (Builtin::Sub, Typing::Arithmetic),
            Op::Mul => (Builtin::Mul, Typing::Arithmetic),
            _ => return None,
        })
    }

    #[inline(always)]
    pub(super) fn is_shared(self) -> bool {
        self.rule().is_some()
    }

    pub fn is_relation(self) -> bool {
        matches!(self.rule(), Some((_, Typing::Equality | Typing::Order)))
    }
}

impl<R: Rules> Checker<'_, R> {
    pub fn operator(&mut self, op: Op, operands: &[DraftId], origin: Origin) -> Result<DraftId> {
        let Some((builtin, typing)) = op.rule().filter(|(builtin, _)| operands.len() >= builtin.arity())
        else {
            return Err(self.tree.malformed(origin, "an operator with its operands"));
        };
        let ty = match typing {
            Typing::Connective => {
                operands.iter().try_for_each(|&operand| self.expect_operand(operand, Type::BOOL))?;
                Type::BOOL
            }
            Typing::Conditional => {
                self.expect(operands[0], Type::BOOL, || "this condition".to_owned())?;
                self.alike(&operands[1..], "branch")?
            }
            Typing::Equality => self.alike(operands, "operand").map(|_| Type::BOOL)?,
            Typing::Order => self.numbers(operands).map(|_| Type::BOOL)?,
            Typing::Arithmetic => self.numbers(operands)?,
        };
        Ok(self.state.drafts.builtin(builtin, ty, operands, origin))
    }

    /// The one type of some terms, each of which is a `what`.
    #[inline(always)]
    pub fn alike(&mut self, terms: &[DraftId], what: &str) -> Result<Type> {
        let first = self.state.drafts[terms[0]];
        for &term in &terms[1..] {
            let expected = self.expect(term, first.ty, || format!("this {what}"));
            expected.map_err(|error| {
                error.related(self.tree.span(first.origin), format!("the first {what} is"))
            })?;
        }
        Ok(first.ty)
    }

    /// The one type of numbers that some terms have.
    #[inline(always)]
    pub fn numbers(&mut self, operands: &[DraftId]) -> Result<Type> {
        self.expect_number(operands[0])?;
        self.alike(operands, "operand")
    }
}
