//! Numbers and distinct objects.

use num_bigint::BigUint;
use num_integer::Integer;

use super::Checker;
use super::defined::Defined;
use super::term::Frame;
use crate::diagnostic::{Code, Result};
use crate::ir::{Builtin, Head, List, Sort, TermId};
use crate::source::Origin;
use crate::syntax::tptp::{Number, Operator};
use crate::syntax::{Kind, NodeKind};

/// An exponent is written out as digits, and reducing a fraction takes quadratic time.
const MAX_DIGITS: usize = 10_000;

impl<'a> Checker<'a> {
    /// CNF and FOF have one type, in which numbers are objects that differ as their values do.
    pub(super) fn is_untyped(&self) -> bool {
        matches!(self.parsed.kind, Kind::Cnf | Kind::Fof)
    }

    fn is_number(&self, origin: Origin) -> bool {
        matches!(self.node(origin).kind, NodeKind::Numeral | NodeKind::Decimal)
            || self.operator(origin) == Some(Operator::Number)
    }

    /// Whether `operand` is a number that starts a comparison with no arithmetic in it.
    #[inline(always)]
    pub(super) fn is_untyped_number(&self, defined: Defined, frame: &Frame, operand: Origin) -> bool {
        let is_arithmetic = |&other: &Origin| self.name(other).starts_with(b"$");
        matches!(defined, Defined::Equal | Defined::NotEqual | Defined::Distinct)
            && self.is_untyped()
            && self.state.values.len() == frame.base
            && self.is_number(operand)
            && !self.state.operands[frame.first..].iter().any(is_arithmetic)
    }

    pub(super) fn literal(&mut self, origin: Origin, wanted: Option<Sort>) -> Result<TermId> {
        if self.node(origin).kind == NodeKind::String && self.node(origin).arity == 0 {
            return self.object_term(&self.name(origin), origin);
        }
        if self.is_untyped() && wanted.is_some() && wanted == self.state.individual {
            return self.untyped_number(origin);
        }
        let number = self.number(origin)?;
        let magnitude = match number.denominator {
            Some(denominator) => self.rational(number.whole, denominator, origin),
            None if number.is_real() => {
                let (whole, fraction) = self.decimal(number, origin)?;
                self.digits(&[whole, fraction].join(&b'.'), Sort::REAL, origin)
            }
            None => self.digits(number.whole, Sort::INT, origin),
        };
        Ok(if number.is_negative { self.operate(Builtin::Neg, &[magnitude], origin) } else { magnitude })
    }

    /// The distinct object of this name, as a term.
    fn object_term(&mut self, name: &[u8], origin: Origin) -> Result<TermId> {
        let object = self.object(name, None)?;
        let sort = self.script.signature.symbol(object).result;
        Ok(self.add(Head::Symbol(object, List::default()), sort, &[], origin))
    }

    fn number(&self, origin: Origin) -> Result<Number<'a>> {
        let spelling = match (self.node(origin).kind, self.node(origin).arity) {
            (NodeKind::Numeral | NodeKind::Decimal, 0) => self.text(origin),
            (NodeKind::Keyword, 1) => self.text(Origin(origin.0 + 1)),
            _ => b"",
        };
        Number::parse(spelling).ok_or_else(|| self.malformed(origin, "a number"))
    }

    pub(super) fn digits(&mut self, digits: &[u8], sort: Sort, origin: Origin) -> TermId {
        let digits = self.statement.terms.store_text(digits);
        self.add(Head::Number(digits), sort, &[], origin)
    }

    pub(super) fn rational(&mut self, numerator: &[u8], denominator: &[u8], origin: Origin) -> TermId {
        let parts = [numerator, denominator].map(|digits| self.digits(digits, Sort::INT, origin));
        self.quotient(parts, origin)
    }

    /// The digits before and after the point, once the exponent has moved it.
    fn decimal(&self, number: Number, origin: Origin) -> Result<(Vec<u8>, Vec<u8>)> {
        let (is_leftward, exponent) = number.exponent.unwrap_or((false, b"0"));
        let Some(shift) = lexical_core::parse::<usize>(exponent).ok().filter(|&shift| shift <= MAX_DIGITS)
        else {
            return Err(self.error(
                Code::LimitReached,
                origin,
                format!("this exponent is beyond {MAX_DIGITS}"),
            ));
        };
        let padding = vec![b'0'; if is_leftward { shift } else { 0 }];
        let mut whole = [&padding, number.whole, number.fraction.unwrap_or_default()].concat();
        let point = number.whole.len() + if is_leftward { 0 } else { shift };
        whole.resize(whole.len().max(point + 1), b'0');
        let fraction = whole.split_off(point);
        whole.drain(..whole[..point - 1].iter().take_while(|&&digit| digit == b'0').count());
        Ok((whole, fraction))
    }

    /// The object that is named after the value in lowest terms.
    pub(super) fn untyped_number(&mut self, origin: Origin) -> Result<TermId> {
        let number = self.number(origin)?;
        if number.whole.len() + number.denominator.or(number.fraction).map_or(0, <[u8]>::len) > MAX_DIGITS {
            return Err(self.error(
                Code::LimitReached,
                origin,
                format!("this number has more than {MAX_DIGITS} digits"),
            ));
        }
        let value = |digits: &[u8]| BigUint::parse_bytes(digits, 10).unwrap_or_default();
        let (numerator, denominator) = match number.denominator {
            Some(denominator) => (value(number.whole), value(denominator)),
            None => {
                let (whole, fraction) = self.decimal(number, origin)?;
                let scale = BigUint::from(10u8).pow(fraction.len() as u32);
                (value(&[whole, fraction].concat()), scale)
            }
        };
        let sign = if number.is_negative && numerator != BigUint::ZERO { "-" } else { "" };
        let divisor = numerator.gcd(&denominator);
        let mut name = format!("${sign}{}", numerator / &divisor);
        if divisor != denominator {
            name = format!("{name}/{}", denominator / divisor);
        }
        self.object_term(name.as_bytes(), origin)
    }
}
