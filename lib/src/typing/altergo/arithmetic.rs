//! Powers, and the numeric functions of Alt-Ergo that are a few builtins.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::ir::{Builtin, Head, SortConstructor};
use crate::source::Origin;
use crate::typing::inference::{DraftId, Shape, Type};
use crate::typing::mismatch::argument_of;

/// A power whose exponent is a literal up to this is a product, which every solver reads.
const MAX_FACTORS: usize = 64;

#[derive(Clone, Copy)]
enum Meaning {
    Builtin(Builtin),
    Ceiling,
    Magnitude,
    /// The first argument if it has this relation to the second, and otherwise the second.
    Choice(Builtin),
}

struct Primitive(&'static str, &'static [Type], Type, Meaning);

const PRIMITIVES: &[Primitive] = &[
    Primitive("real_of_int", &[Type::INT], Type::REAL, Meaning::Builtin(Builtin::ToReal)),
    Primitive("int_floor", &[Type::REAL], Type::INT, Meaning::Builtin(Builtin::ToInt)),
    Primitive("int_ceil", &[Type::REAL], Type::INT, Meaning::Ceiling),
    Primitive("real_is_int", &[Type::REAL], Type::BOOL, Meaning::Builtin(Builtin::IsInt)),
    Primitive("abs_int", &[Type::INT], Type::INT, Meaning::Magnitude),
    Primitive("abs_real", &[Type::REAL], Type::REAL, Meaning::Magnitude),
    Primitive("max_int", &[Type::INT; 2], Type::INT, Meaning::Choice(Builtin::Ge)),
    Primitive("min_int", &[Type::INT; 2], Type::INT, Meaning::Choice(Builtin::Le)),
    Primitive("max_real", &[Type::REAL; 2], Type::REAL, Meaning::Choice(Builtin::Ge)),
    Primitive("min_real", &[Type::REAL; 2], Type::REAL, Meaning::Choice(Builtin::Le)),
    Primitive("sqrt_real_default", &[Type::REAL], Type::REAL, Meaning::Builtin(Builtin::SqrtBelow)),
    Primitive("sqrt_real_excess", &[Type::REAL], Type::REAL, Meaning::Builtin(Builtin::SqrtAbove)),
];

/// These ask about the state of the solver, and have no meaning as formulas.
const UNSUPPORTED: &[&str] = &["is_theory_constant", "not_theory_constant", "linear_dependency"];

pub fn is_primitive(name: &[u8]) -> bool {
    PRIMITIVES.iter().any(|primitive| primitive.0.as_bytes() == name)
}

impl Checker<'_> {
    fn find_primitive(&mut self, origin: Origin) -> Result<&'static Primitive> {
        let name = self.tree.text(origin);
        match PRIMITIVES.iter().find(|primitive| primitive.0.as_bytes() == name) {
            Some(primitive) => Ok(primitive),
            None if UNSUPPORTED.iter().any(|known| known.as_bytes() == name) => {
                let message = format!("Alt-Ergo's built-in {} is not supported", Quoted(name));
                Err(Diagnostic::new(Code::Unsupported, message).at(self.tree.name_span(origin)))
            }
            None => Err(self.unbound("symbol", origin)),
        }
    }

    /// Checks the name and the arity of a function that the script has not declared.
    pub(super) fn check_primitive(&mut self, origin: Origin) -> Result<()> {
        let arity = self.find_primitive(origin)?.1.len();
        self.check_arity(Code::BadTermArity, origin, arity, None)
    }

    pub(super) fn primitive(&mut self, origin: Origin, arguments: &[DraftId]) -> Result<DraftId> {
        let &Primitive(name, types, result, meaning) = self.find_primitive(origin)?;
        for (index, (&argument, &ty)) in arguments.iter().zip(types).enumerate() {
            self.expect(argument, ty, || argument_of(Quoted(name.as_bytes()), index))?;
        }
        let (drafts, mut shared) = (&mut self.state.drafts, Vec::new());
        let (relation, first, second) = match meaning {
            Meaning::Builtin(builtin) => return Ok(drafts.builtin(builtin, result, arguments, origin)),
            Meaning::Ceiling => {
                let steps =
                    [(Builtin::Neg, Type::REAL), (Builtin::ToInt, Type::INT), (Builtin::Neg, Type::INT)];
                return Ok(steps
                    .into_iter()
                    .fold(arguments[0], |inner, (step, ty)| drafts.builtin(step, ty, &[inner], origin)));
            }
            Meaning::Magnitude => {
                let value = drafts.share(arguments[0], &mut shared);
                (Builtin::Ge, value, drafts.builtin(Builtin::Neg, result, &[value], origin))
            }
            Meaning::Choice(relation) => {
                (relation, drafts.share(arguments[0], &mut shared), drafts.share(arguments[1], &mut shared))
            }
        };
        let test = drafts.builtin(relation, Type::BOOL, &[first, second], origin);
        let choice = drafts.builtin(Builtin::Ite, result, &[test, first, second], origin);
        Ok(drafts.bind(Head::Let, &shared, choice, origin))
    }

    /// The power as a product, if its exponent is a small natural number as written.
    fn product(&mut self, base: DraftId, exponent: DraftId, ty: Type, origin: Origin) -> Option<DraftId> {
        let (drafts, mut shared) = (&mut self.state.drafts, Vec::new());
        let Shape::Number(digits) = drafts[exponent].shape else { return None };
        let digits = drafts.text(digits);
        Some(match lexical_core::parse(digits.strip_suffix(b".0").unwrap_or(digits)).ok()? {
            0 => drafts.number(if ty == Type::INT { b"1" } else { b"1.0" }, ty, origin),
            1 => base,
            count @ ..=MAX_FACTORS => {
                let factor = drafts.share(base, &mut shared);
                let product = drafts.builtin(Builtin::Mul, ty, &vec![factor; count], origin);
                drafts.bind(Head::Let, &shared, product, origin)
            }
            _ => return None,
        })
    }

    pub(super) fn integer_power(
        &mut self,
        base: DraftId,
        exponent: DraftId,
        origin: Origin,
    ) -> Result<DraftId> {
        self.expect_operand(base, Type::INT)?;
        self.expect_operand(exponent, Type::INT)?;
        let product = self.product(base, exponent, Type::INT, origin);
        Ok(product
            .unwrap_or_else(|| self.state.drafts.builtin(Builtin::Pow, Type::INT, &[base, exponent], origin)))
    }

    fn as_real(&mut self, operand: DraftId) -> Result<DraftId> {
        if self.constructor(self.type_of(operand)) != Some(SortConstructor::Int) {
            return self.expect_operand(operand, Type::REAL).map(|()| operand);
        }
        let drafts = &mut self.state.drafts;
        Ok(drafts.builtin(Builtin::ToReal, Type::REAL, &[operand], drafts[operand].origin))
    }

    pub(super) fn real_power(&mut self, base: DraftId, exponent: DraftId, origin: Origin) -> Result<DraftId> {
        let operands = [self.as_real(base)?, self.as_real(exponent)?];
        if let Some(product) = self.product(operands[0], exponent, Type::REAL, origin) {
            return Ok(product);
        }
        if self.constructor(self.type_of(exponent)) == Some(SortConstructor::Int)
            && let Some(power) = self.import(b"prelude_real_power")?
        {
            return self.call_symbol(power, &[operands[0], exponent], origin);
        }
        Ok(self.state.drafts.builtin(Builtin::RealPow, Type::REAL, &operands, origin))
    }
}
