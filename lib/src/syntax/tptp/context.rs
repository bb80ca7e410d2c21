//! What may stand where. One parser reads every dialect, and asks here.

use super::{Operator, Reading};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Cnf,
    Fof,
    Tcf,
    Tff,
    Thf,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    Formula,
    /// A `<fof_term>`. In TFF and THF any formula is a term.
    Term,
    Type,
    /// A `<general_term>` of an annotation.
    General,
}

/// What may stand in place of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extra {
    Nothing,
    /// A typing or a subtype: this is a whole annotated formula.
    Declaration,
    LetTyping,
    LetDefinition,
}

#[derive(Clone, Copy, Debug)]
pub struct Context {
    pub dialect: Dialect,
    pub position: Position,
    pub extra: Extra,
}

impl Dialect {
    pub fn name(self) -> &'static str {
        ["CNF", "FOF", "TCF", "TFF", "THF"][self as usize]
    }

    #[inline(always)]
    pub fn has_types(self) -> bool {
        !matches!(self, Dialect::Cnf | Dialect::Fof)
    }

    /// Whether formulae and terms are one.
    #[inline(always)]
    pub fn is_extended(self) -> bool {
        matches!(self, Dialect::Tff | Dialect::Thf)
    }
}

impl Context {
    #[inline(always)]
    pub fn new(dialect: Dialect, position: Position) -> Context {
        Context { dialect, position, extra: Extra::Nothing }
    }

    pub fn top(dialect: Dialect) -> Context {
        Context { dialect, position: Position::Formula, extra: Extra::Declaration }
    }

    #[inline(always)]
    pub fn plain(self) -> Context {
        Context::new(self.dialect, self.position)
    }

    /// That of an argument, or of a side of an equation.
    #[inline(always)]
    pub fn argument(self) -> Context {
        let is_term = self.position == Position::Formula && !self.dialect.is_extended();
        Context::new(self.dialect, if is_term { Position::Term } else { self.position })
    }

    pub fn reading(self) -> Reading {
        match self.position {
            Position::Formula if matches!(self.dialect, Dialect::Cnf | Dialect::Tcf) => "a clause",
            Position::Formula => "a formula",
            Position::Term => "a term",
            Position::Type => "a type",
            Position::General => "an annotation",
        }
    }

    /// THF's types are formulae to the grammar.
    #[inline(always)]
    pub fn is_formula(self) -> bool {
        self.position == Position::Formula
            || (self.position == Position::Type && self.dialect == Dialect::Thf)
    }

    /// Whether `operator` may join unit formulae or types.
    #[inline(always)]
    pub fn joins(self, operator: Operator) -> bool {
        match (self.position, self.dialect, operator) {
            (Position::Term | Position::General, ..) => false,
            (_, Dialect::Thf, Operator::Apply | Operator::Arrow | Operator::Product | Operator::Union) => {
                true
            }
            (Position::Type, ..) => matches!(operator, Operator::Arrow | Operator::Product),
            (_, Dialect::Cnf | Dialect::Tcf, _) => operator == Operator::Or,
            _ => operator.is_binary_connective(),
        }
    }

    /// Whether a third operand may follow without parentheses.
    #[inline(always)]
    pub fn repeats(self, operator: Operator) -> bool {
        use Operator::*;
        matches!(operator, Or | And | Apply | Product | Union)
            || (operator == Arrow && self.dialect == Dialect::Thf)
    }

    pub fn binds(self, operator: Operator) -> bool {
        use Operator::*;
        match (self.position, self.dialect) {
            (Position::Term | Position::General, _) | (_, Dialect::Cnf) => false,
            (_, Dialect::Thf) => {
                matches!(
                    operator,
                    Forall | Exists | Hash | Lambda | Choice | Description | TypeForall | TypeExists
                )
            }
            (Position::Type, _) => matches!(operator, TypeForall | TypeExists),
            (_, Dialect::Tff) => matches!(operator, Forall | Exists | Hash),
            (_, Dialect::Fof) => matches!(operator, Forall | Exists),
            (_, Dialect::Tcf) => operator == Forall,
        }
    }

    /// The context of the right side, if `operator` is one that binds more loosely than any connective here.
    pub fn relates(self, operator: Operator) -> Option<Context> {
        let is_formula = self.position == Position::Formula;
        match (operator, self.extra) {
            (Operator::Colon, _) if self.position == Position::General => Some(self),
            (Operator::Colon, Extra::Declaration | Extra::LetTyping)
            | (Operator::Subtype, Extra::Declaration) => {
                self.dialect.has_types().then_some(Context::new(self.dialect, Position::Type))
            }
            (Operator::Assign, Extra::LetDefinition) => Some(self.plain()),
            (Operator::Identical, _) if is_formula && self.dialect.is_extended() => Some(self.plain()),
            (Operator::Sequent, _) if is_formula && self.joins(Operator::And) => Some(self.plain()),
            _ => None,
        }
    }
}
