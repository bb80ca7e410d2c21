//! Algebraic numbers, as z3, cvc5 and the SMT competition write them.

use bstr::ByteSlice;

use crate::diagnostic::{Code, Diagnostic, Result};
use crate::eval::domain::{Budget, Exhausted, Integer, Rational, Real};
use crate::eval::value::Value;
use crate::source::Origin;
use crate::syntax::{NodeKind, Statement};

/// The coefficients, from the constant one up. There is at least one.
type Polynomial = Vec<Rational>;

enum Fault {
    Exhausted,
    Malformed,
}

impl From<Exhausted> for Fault {
    fn from(_: Exhausted) -> Fault {
        Fault::Exhausted
    }
}

type Outcome<T> = std::result::Result<T, Fault>;

/// The steps that pay for each coefficient.
const COEFFICIENT_COST: u64 = 64;

/// The number whose tree starts at `origin`.
pub fn value(parsed: &Statement, origin: Origin, budget: &mut Budget) -> Result<Value> {
    let mut reader = Reader { parsed, budget };
    let (code, message) = match reader.root(origin.0 as usize) {
        Ok(Some(root)) => return Ok(Value::Real(root)),
        Err(Fault::Exhausted) => return Ok(Exhausted.into()),
        Ok(None) => (Code::BadIndex, "this does not single out one real root of its polynomial"),
        Err(Fault::Malformed) => {
            (Code::Parsing, "this algebraic number is not a polynomial and a choice of its root")
        }
    };
    Err(Diagnostic::new(code, message).at(parsed.source_map.span(origin)))
}

fn rational(number: i64) -> Rational {
    Integer::from(number).into()
}

fn constant(polynomial: &[Rational]) -> Outcome<Rational> {
    if let [constant] = polynomial { Ok(constant.clone()) } else { Err(Fault::Malformed) }
}

fn natural(number: &Rational) -> Outcome<usize> {
    let natural = number.numerator().to_u64().filter(|_| number.is_int()).ok_or(Fault::Malformed)?;
    usize::try_from(natural).map_err(|_| Fault::Exhausted)
}

struct Reader<'a> {
    parsed: &'a Statement,
    budget: &'a mut Budget,
}

impl Reader<'_> {
    fn root(&mut self, first: usize) -> Outcome<Option<Real>> {
        let (node, parsed) = (self.parsed.nodes[first], self.parsed);
        if node.kind == NodeKind::Group {
            return self.infix(parsed.text(node));
        }
        let name = parsed.text(node);
        let polynomial = match parsed.text(parsed.nodes[first + 1]) {
            b"coeffs" if name != b"root-obj" => self.constants(first + 2..parsed.tree_end(first + 1))?,
            _ => self.polynomials(first + 1..parsed.tree_end(first + 1))?.remove(0),
        };
        let mut choice = parsed.tree_end(first + 1)..parsed.tree_end(first);
        if node.arity == 2 && parsed.text(parsed.nodes[choice.start]) == b"interval" {
            choice.start += 1;
        }
        Ok(match (name, &self.constants(choice)?[..]) {
            (b"root-obj", [index]) => Real::root_obj(&polynomial, natural(index)?, self.budget)?,
            (b"root-of-with-ordering" | b"root-of-with-order", [index]) => {
                Real::root_with_ordering(&polynomial, natural(index)?, self.budget)?
            }
            (b"root-of-with-interval" | b"root-of-with-enclosure", [low, high]) => {
                Real::root_with_interval(&polynomial, low, high, self.budget)?
            }
            _ => return Err(Fault::Malformed),
        })
    }

    fn constants(&mut self, nodes: std::ops::Range<usize>) -> Outcome<Vec<Rational>> {
        self.polynomials(nodes)?.iter().map(|polynomial| constant(polynomial)).collect()
    }

    /// The polynomial in `x` that each tree of `nodes` is. From the last node back, operands come first.
    fn polynomials(&mut self, nodes: std::ops::Range<usize>) -> Outcome<Vec<Polynomial>> {
        let mut stack: Vec<Polynomial> = Vec::new();
        for &node in self.parsed.nodes[nodes].iter().rev() {
            let (text, mut operands) =
                (self.parsed.text(node), stack.split_off(stack.len() - node.arity as usize));
            operands.reverse();
            stack.push(match (text, &operands[..]) {
                (b"x", []) => vec![rational(0), rational(1)],
                (_, []) if node.kind != NodeKind::String => vec![self.number(text)?],
                (b"-", [operand]) => self.product(operand, &[rational(-1)])?,
                (b"+" | b"-" | b"*", [first, others @ ..]) => {
                    others.iter().try_fold(first.clone(), |left, right| match text {
                        b"+" => self.sum(left, right),
                        b"-" => self.product(right, &[rational(-1)]).and_then(|right| self.sum(left, &right)),
                        _ => self.product(&left, right),
                    })?
                }
                (b"/", [dividend, divisor]) => {
                    let inverse =
                        rational(1).div(&constant(divisor)?, self.budget)?.ok_or(Fault::Malformed)?;
                    self.product(dividend, &[inverse])?
                }
                (b"^", [base, exponent]) => (0..natural(&constant(exponent)?)?)
                    .try_fold(vec![rational(1)], |power, _| self.product(&power, base))?,
                _ => return Err(Fault::Malformed),
            });
        }
        stack.reverse();
        Ok(stack)
    }

    fn sum(&mut self, mut left: Polynomial, right: &[Rational]) -> Outcome<Polynomial> {
        self.budget.charge(right.len() as u64)?;
        left.resize(left.len().max(right.len()), rational(0));
        for (total, addend) in left.iter_mut().zip(right) {
            *total = total.add(addend, self.budget)?;
        }
        Ok(left)
    }

    fn product(&mut self, left: &[Rational], right: &[Rational]) -> Outcome<Polynomial> {
        self.budget.charge(4 * left.len() as u64 * right.len() as u64)?;
        let mut product = vec![rational(0); left.len() + right.len() - 1];
        for (shift, factor) in left.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
            for (total, other) in product[shift..].iter_mut().zip(right) {
                *total = total.add(&factor.mul(other, self.budget)?, self.budget)?;
            }
        }
        Ok(product)
    }

    /// A number such as `3`, `-0.5` or `-5/4`.
    fn number(&mut self, text: &[u8]) -> Outcome<Rational> {
        let magnitude = text.strip_prefix(b"-").unwrap_or(text);
        let (numerator, denominator) = magnitude.split_once_str("/").unwrap_or((magnitude, b"1"));
        let mut parse = |digits| match NodeKind::of_number(digits) {
            Some(NodeKind::Numeral | NodeKind::Decimal) => Ok(Rational::parse(digits, self.budget)?),
            _ => Err(Fault::Malformed),
        };
        let (numerator, denominator) = (parse(numerator)?, parse(denominator)?);
        let quotient = numerator.div(&denominator, self.budget)?.ok_or(Fault::Malformed)?;
        Ok(if magnitude.len() < text.len() { quotient.neg(self.budget)? } else { quotient })
    }

    /// cvc5's `(_ real_algebraic_number <1*x^2 + (-2), (5/4, 3/2)>)`.
    fn infix(&mut self, group: &[u8]) -> Outcome<Option<Real>> {
        let inside = group
            .split_once_str("<")
            .and_then(|(_, rest)| rest.strip_suffix(b">)"))
            .ok_or(Fault::Malformed)?;
        let bare: Vec<u8> = inside.iter().copied().filter(|byte| !b" ()[]".contains(byte)).collect();
        let [terms, low, high] = bare.split_str(",").collect::<Vec<_>>()[..] else {
            return Err(Fault::Malformed);
        };
        let mut polynomial = vec![rational(0)];
        for term in terms.replace("-", "+-").split_str("+").filter(|term| !term.is_empty()) {
            let (factor, degree) = match term.split_once_str("x") {
                Some((factor, b"")) => (factor, 1),
                Some((factor, [b'^', degree @ ..])) => (factor, natural(&self.number(degree)?)?),
                Some(_) => return Err(Fault::Malformed),
                None => (term, 0),
            };
            self.budget.charge(COEFFICIENT_COST.saturating_mul(degree as u64))?;
            let mut monomial = vec![rational(0); degree];
            monomial.push(match factor.strip_suffix(b"*").unwrap_or(factor) {
                b"" => rational(1),
                b"-" => rational(-1),
                factor => self.number(factor)?,
            });
            polynomial = self.sum(polynomial, &monomial)?;
        }
        let (low, high) = (self.number(low)?, self.number(high)?);
        Ok(Real::root_with_interval(&polynomial, &low, &high, self.budget)?)
    }
}
