//! TPTP's arithmetic, in terms of the builtins.

use self::Recipe::{A, B, Floor, Half, IsInteger, Op, Quotient, Zero};
use super::{Checker, builtin};
use crate::ir::Builtin::{self, Add, Div, Equal, Ge, Gt, Ite, Mod, Mul, Neg, Sub};
use crate::ir::{Head, List, Rank, Sort, TermId};
use crate::source::Origin;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    /// What a builtin does on every numeric sort.
    Same(Builtin),
    Quotient,
    Divide(Division),
    Remainder(Division),
    Floor,
    Ceiling,
    Truncate,
    Round,
    To(Sort),
    IsInt,
    IsRat,
}

/// How a quotient is made integral.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Division {
    Euclidean,
    Truncating,
    Flooring,
}

pub const WORDS: &[(&str, Arithmetic)] = &[
    ("$sum", Arithmetic::Same(Add)),
    ("$lesseq", Arithmetic::Same(Builtin::Le)),
    ("$less", Arithmetic::Same(Builtin::Lt)),
    ("$difference", Arithmetic::Same(Sub)),
    ("$product", Arithmetic::Same(Mul)),
    ("$uminus", Arithmetic::Same(Neg)),
    ("$greater", Arithmetic::Same(Gt)),
    ("$greatereq", Arithmetic::Same(Ge)),
    ("$quotient", Arithmetic::Quotient),
    ("$quotient_e", Arithmetic::Divide(Division::Euclidean)),
    ("$quotient_t", Arithmetic::Divide(Division::Truncating)),
    ("$quotient_f", Arithmetic::Divide(Division::Flooring)),
    ("$remainder_e", Arithmetic::Remainder(Division::Euclidean)),
    ("$remainder_t", Arithmetic::Remainder(Division::Truncating)),
    ("$remainder_f", Arithmetic::Remainder(Division::Flooring)),
    ("$floor", Arithmetic::Floor),
    ("$ceiling", Arithmetic::Ceiling),
    ("$truncate", Arithmetic::Truncate),
    ("$round", Arithmetic::Round),
    ("$to_int", Arithmetic::To(Sort::INT)),
    ("$to_rat", Arithmetic::To(Sort::RAT)),
    ("$to_real", Arithmetic::To(Sort::REAL)),
    ("$is_int", Arithmetic::IsInt),
    ("$is_rat", Arithmetic::IsRat),
];

impl Arithmetic {
    pub fn arity(self) -> usize {
        match self {
            Arithmetic::Same(builtin) => builtin.arity(),
            Arithmetic::Quotient | Arithmetic::Divide(_) | Arithmetic::Remainder(_) => 2,
            _ => 1,
        }
    }
}

/// A term over the operands `A` and `B`, in their sort. Recursion on one is bounded by the recipes below.
#[derive(Clone, Copy)]
enum Recipe {
    A,
    B,
    Zero,
    Half,
    Op(Builtin, &'static [Recipe]),
    Quotient,
    Floor(&'static Recipe),
    IsInteger(&'static Recipe),
}

macro_rules! ceiling {
    ($x:expr) => {
        Op(Neg, &[Floor(&Op(Neg, &[$x]))])
    };
}

const A_IS_NATURAL: Recipe = Op(Ge, &[A, Zero]);
const B_IS_POSITIVE: Recipe = Op(Gt, &[B, Zero]);
const MINUS_A: Recipe = Op(Neg, &[A]);
const MINUS_B: Recipe = Op(Neg, &[B]);

const TRUNCATE: Recipe = Op(Ite, &[A_IS_NATURAL, Floor(&A), ceiling!(A)]);
/// Halves go to the even neighbour.
const ROUND: Recipe = Op(
    Ite,
    &[IsInteger(&Op(Mul, &[Half, Op(Sub, &[A, Half])])), Op(Sub, &[A, Half]), Floor(&Op(Add, &[A, Half]))],
);

const INTEGER_QUOTIENT_T: Recipe =
    Op(Ite, &[A_IS_NATURAL, Op(Div, &[A, B]), Op(Neg, &[Op(Div, &[MINUS_A, B])])]);
const INTEGER_REMAINDER_T: Recipe =
    Op(Ite, &[A_IS_NATURAL, Op(Mod, &[A, B]), Op(Neg, &[Op(Mod, &[MINUS_A, B])])]);
const INTEGER_QUOTIENT_F: Recipe = Op(Ite, &[B_IS_POSITIVE, Op(Div, &[A, B]), Op(Div, &[MINUS_A, MINUS_B])]);
const INTEGER_REMAINDER_F: Recipe =
    Op(Ite, &[B_IS_POSITIVE, Op(Mod, &[A, B]), Op(Neg, &[Op(Mod, &[MINUS_A, B])])]);

const QUOTIENT_E: Recipe = Op(Ite, &[B_IS_POSITIVE, Floor(&Quotient), ceiling!(Quotient)]);
const QUOTIENT_T: Recipe = Op(Ite, &[Op(Ge, &[Quotient, Zero]), Floor(&Quotient), ceiling!(Quotient)]);
const QUOTIENT_F: Recipe = Floor(&Quotient);

/// An operand that a recipe may use several times.
#[derive(Clone, Copy)]
enum Shared {
    /// A variable or a number, which is written out each time, so that a linear term stays plainly so.
    Small {
        term: TermId,
        is_used: bool,
    },
    Bound(TermId),
}

struct Operands {
    shared: Vec<Shared>,
    sort: Sort,
    origin: Origin,
}

impl Checker<'_> {
    /// Applies an operation to the values from `base` on, which have one numeric sort.
    pub(super) fn arithmetic(&mut self, operation: Arithmetic, base: usize, origin: Origin) -> TermId {
        use Arithmetic::{Divide, Remainder};
        use Division::{Euclidean, Flooring, Truncating};
        let (first, last) = (self.state.values[base], self.state.values[self.state.values.len() - 1]);
        let sort = self.sort_of(first);
        let recipe = match (operation, sort) {
            (Arithmetic::Same(operator), _) => {
                return self.operate(operator, &[first, last][..operation.arity()], origin);
            }
            (Arithmetic::To(target), _) => return self.convert(first, target, origin),
            (Arithmetic::IsRat, Sort::REAL) => return self.operate(Builtin::IsRat, &[first], origin),
            (Arithmetic::IsRat, _) | (Arithmetic::IsInt, Sort::INT) => {
                return self.trivially_true(base, origin);
            }
            (Arithmetic::IsInt, _) => return self.is_integer(first, origin),
            (Arithmetic::Quotient, _) => return self.quotient([first, last], origin),
            (Divide(Euclidean), Sort::INT) => return self.operate(Div, &[first, last], origin),
            (Remainder(Euclidean), Sort::INT) => return self.operate(Mod, &[first, last], origin),
            (Divide(Truncating), Sort::INT) => INTEGER_QUOTIENT_T,
            (Divide(Flooring), Sort::INT) => INTEGER_QUOTIENT_F,
            (Remainder(Truncating), Sort::INT) => INTEGER_REMAINDER_T,
            (Remainder(Flooring), Sort::INT) => INTEGER_REMAINDER_F,
            (_, Sort::INT) => return first,
            (Arithmetic::Floor, _) => return self.floor(first, origin),
            (Arithmetic::Ceiling, _) => {
                let negated = self.operate(Neg, &[first], origin);
                let floor = self.floor(negated, origin);
                return self.operate(Neg, &[floor], origin);
            }
            (Arithmetic::Truncate, _) => TRUNCATE,
            (Arithmetic::Round, _) => ROUND,
            (Divide(Euclidean), _) => QUOTIENT_E,
            (Divide(Truncating), _) => QUOTIENT_T,
            (Divide(Flooring), _) => QUOTIENT_F,
            (Remainder(Euclidean), _) => Op(Sub, &[A, Op(Mul, &[B, QUOTIENT_E])]),
            (Remainder(Truncating), _) => Op(Sub, &[A, Op(Mul, &[B, QUOTIENT_T])]),
            (Remainder(Flooring), _) => Op(Sub, &[A, Op(Mul, &[B, QUOTIENT_F])]),
        };
        let mut operands = self.share(base, origin);
        let mut term = self.follow(recipe, &mut operands);
        if operation.arity() == 2 && !self.is_nonzero_literal(last) {
            term = self.guard_division(operation, term, &mut operands);
        }
        self.bind_shared(operands, term)
    }

    /// A true formula that keeps the one value from `base` on, since every node must be reachable.
    pub(super) fn trivially_true(&mut self, base: usize, origin: Origin) -> TermId {
        let mut operands = self.share(base, origin);
        let term = self.follow(Op(Equal, &[A, A]), &mut operands);
        self.bind_shared(operands, term)
    }

    /// Each division leaves its value at zero unspecified, whatever the others give there.
    fn guard_division(&mut self, operation: Arithmetic, term: TermId, operands: &mut Operands) -> TermId {
        let (sort, origin) = (operands.sort, operands.origin);
        let word = WORDS.iter().find(|&&(_, known)| known == operation).map_or("", |(word, _)| word);
        let suffix = match sort {
            Sort::INT => "int",
            Sort::RAT => "rat",
            _ => "real",
        };
        let name = format!("{word}_{suffix}_by_zero");
        let symbol = self.symbol(name.as_bytes(), Rank { parameters: &[], arguments: &[sort], result: sort });
        let (is_zero, dividend) = (self.follow(Op(Equal, &[B, Zero]), operands), self.follow(A, operands));
        let unspecified = self.add(Head::Symbol(symbol, List::default()), sort, &[dividend], origin);
        self.operate(Ite, &[is_zero, unspecified, term], origin)
    }

    pub(super) fn operate(&mut self, operator: Builtin, operands: &[TermId], origin: Origin) -> TermId {
        let sort = match operator {
            Equal | Ge | Gt | Builtin::Le | Builtin::Lt | Builtin::IsInt | Builtin::IsRat => Sort::BOOL,
            _ => self.sort_of(operands[operands.len() - 1]),
        };
        self.add(builtin(operator), sort, operands, origin)
    }

    /// The number in another sort, rounded down if that is `$int`.
    pub(super) fn convert(&mut self, mut term: TermId, target: Sort, origin: Origin) -> TermId {
        let conversion = match (self.sort_of(term), target) {
            (sort, _) if sort == target => return term,
            (_, Sort::RAT) => Builtin::ToRat,
            (Sort::INT, _) => Builtin::ToReal,
            (_, Sort::REAL) => Builtin::RatToReal,
            _ => {
                term = self.convert(term, Sort::REAL, origin);
                Builtin::ToInt
            }
        };
        self.add(builtin(conversion), target, &[term], origin)
    }

    /// That of two integers is a rational.
    pub(super) fn quotient(&mut self, operands: [TermId; 2], origin: Origin) -> TermId {
        if self.sort_of(operands[0]) == Sort::REAL {
            return self.operate(Builtin::RealDiv, &operands, origin);
        }
        let operands = operands.map(|operand| self.convert(operand, Sort::RAT, origin));
        self.operate(Builtin::RatDiv, &operands, origin)
    }

    fn floor(&mut self, term: TermId, origin: Origin) -> TermId {
        let integer = self.convert(term, Sort::INT, origin);
        self.convert(integer, self.sort_of(term), origin)
    }

    fn is_integer(&mut self, term: TermId, origin: Origin) -> TermId {
        let real = self.convert(term, Sort::REAL, origin);
        self.operate(Builtin::IsInt, &[real], origin)
    }

    /// Whether a term is a number as `literal.rs` builds it, within `depth` levels, with no zero in it.
    fn is_literal(&self, term: TermId, depth: u32) -> bool {
        let (terms, node) = (&self.statement.terms, &self.statement.terms[term]);
        match node.head {
            Head::Number(digits) => terms.text(digits).iter().any(|digit| matches!(digit, b'1'..=b'9')),
            Head::Builtin(Neg | Builtin::RatDiv | Builtin::ToRat, _) if depth > 0 => {
                terms.arguments(node).iter().all(|&argument| self.is_literal(argument, depth - 1))
            }
            _ => false,
        }
    }

    fn is_nonzero_literal(&self, term: TermId) -> bool {
        self.is_literal(term, 3)
    }

    fn share(&mut self, base: usize, origin: Origin) -> Operands {
        let values = self.state.values[base..].to_vec();
        let sort = self.sort_of(values[0]);
        let share = |(term, name): (TermId, &[u8; 3])| {
            let terms = &self.statement.terms;
            if terms.arguments(&terms[term]).is_empty() || self.is_nonzero_literal(term) {
                return Shared::Small { term, is_used: false };
            }
            Shared::Bound(self.add_binding(name, sort, Some(term), origin))
        };
        Operands { shared: values.into_iter().zip([b"N!1", b"N!2"]).map(share).collect(), sort, origin }
    }

    fn bind_shared(&mut self, operands: Operands, body: TermId) -> TermId {
        let binding = |shared| if let Shared::Bound(binding) = shared { Some(binding) } else { None };
        let parts: Vec<TermId> = operands.shared.into_iter().filter_map(binding).chain([body]).collect();
        if parts.len() == 1 { body } else { self.add(Head::Let, self.sort_of(body), &parts, operands.origin) }
    }

    /// Only for a [`Shared::Small`].
    fn copy(&mut self, term: TermId) -> TermId {
        let node = self.statement.terms[term];
        let mut arguments = self.statement.terms.arguments(&node).to_vec();
        arguments.iter_mut().for_each(|argument| *argument = self.copy(*argument));
        self.add(node.head, node.sort, &arguments, node.origin)
    }

    fn follow(&mut self, recipe: Recipe, operands: &mut Operands) -> TermId {
        let (sort, origin) = (operands.sort, operands.origin);
        match recipe {
            A | B => match &mut operands.shared[usize::from(matches!(recipe, B))] {
                Shared::Bound(binding) => self.add_variable(*binding, origin),
                Shared::Small { term, is_used } => {
                    if std::mem::replace(is_used, true) {
                        self.copy(*term)
                    } else {
                        *term
                    }
                }
            },
            Zero if sort == Sort::RAT => self.rational(b"0", b"1", origin),
            Zero => self.digits(if sort == Sort::INT { b"0" } else { b"0.0" }, sort, origin),
            Half if sort == Sort::RAT => self.rational(b"1", b"2", origin),
            Half => self.digits(b"0.5", sort, origin),
            Op(operator, parts) => {
                let parts: Vec<TermId> = parts.iter().map(|&part| self.follow(part, operands)).collect();
                self.operate(operator, &parts, origin)
            }
            Quotient => {
                let parts = [A, B].map(|part| self.follow(part, operands));
                self.quotient(parts, origin)
            }
            Floor(&part) => {
                let part = self.follow(part, operands);
                self.floor(part, origin)
            }
            IsInteger(&part) => {
                let part = self.follow(part, operands);
                self.is_integer(part, origin)
            }
        }
    }
}
