//! Expressions, by operator precedence. What is open is on two stacks, so that any depth is read.

use super::{Grammar, Label, Mark, Op, Reader};
use crate::diagnostic::Result;

/// What an expression goes on with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Next {
    Operand,
    /// An operand is whole. An operator may follow.
    Operator,
}

/// How tightly an operator binds, from 1.
pub type Power = u8;

/// How operators of one power group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grouping {
    Left,
    Right,
    /// Like `Left`, and a run of the same operator is one node.
    LeftRun,
    RightRun,
}

/// An operator that waits for its last operand.
pub struct Operator {
    label: Label,
    mark: Mark,
    /// The reader's power before it was opened.
    outer: Power,
}

/// A construct that waits for the token that ends an expression inside it.
pub struct Bracket<F> {
    frame: F,
    mark: Mark,
    outer: Power,
}

impl<G: Grammar> Reader<G> {
    /// Adds the tree of an expression. Inside an expression, [`Self::bracket`] does that.
    pub fn expression(&mut self) -> Result<()> {
        let mut next = Next::Operand;
        loop {
            next = if next == Next::Operand {
                G::operand(self)?
            } else if let Some(next) = G::operator(self)? {
                next
            } else {
                self.reduce_above(0);
                let Some(Bracket { frame, mark, outer }) = self.brackets.pop() else { return Ok(()) };
                self.power = outer;
                G::resume(self, frame, mark)?
            };
        }
    }

    /// Reads an expression, after which [`Grammar::resume`] gets `frame` and `mark`.
    #[inline(always)]
    pub fn bracket(&mut self, frame: G::Frame, mark: Mark) -> Next {
        self.brackets.push(Bracket { frame, mark, outer: std::mem::take(&mut self.power) });
        Next::Operand
    }

    /// Opens an operator over the trees since `mark` and the operand that comes next.
    #[inline(always)]
    pub fn prefix(&mut self, label: Label, power: Power, mark: Mark) -> Next {
        self.operators.push(Operator { label, mark, outer: std::mem::replace(&mut self.power, power) });
        Next::Operand
    }

    /// Takes the next token as an operator between two operands.
    #[inline(always)]
    pub fn infix(&mut self, keyword: Op, power: Power, grouping: Grouping) -> Result<Next> {
        let label = Label::Keyword(keyword);
        let is_run = self.reduce_above(power)
            && matches!(grouping, Grouping::LeftRun | Grouping::RightRun)
            && self.operators.last().is_some_and(|open| open.label == label);
        if !is_run {
            if matches!(grouping, Grouping::Left | Grouping::LeftRun) {
                self.reduce_above(power - 1);
            }
            self.prefix(label, power, self.forest.last());
        }
        self.advance().map(|_| Next::Operand)
    }

    pub(super) fn clear_stacks(&mut self) {
        const KEPT_DEPTH: usize = 1 << 12;
        self.power = 0;
        self.operators.clear();
        self.operators.shrink_to(KEPT_DEPTH);
        self.brackets.clear();
        self.brackets.shrink_to(KEPT_DEPTH);
    }

    /// Closes the operators that bind tighter than `power`, and tells whether the next has that power.
    #[inline(always)]
    pub fn reduce_above(&mut self, power: Power) -> bool {
        while self.power > power
            && let Some(Operator { label, mark, outer }) = self.operators.pop()
        {
            self.power = outer;
            self.close(label, mark);
        }
        self.power == power
    }
}
