//! The values of terms that mean the same in every model, an application at a time.

use std::rc::Rc;

use super::domain::{BitVector, Budget, Float, Integer, RoundingMode};
use super::evaluator::Evaluator;
use super::machine::Settings;
use super::theory;
use super::value::{Constructor, Value};
use crate::ir::{Builtin, Head, Indices, Script, SymbolId, Term, TermId, Terms};

/// The work that one application may take.
const MAX_STEPS: u64 = 1 << 20;
/// A larger result is no simpler than its term. It counts the bits of a number, and four for a character.
const MAX_BITS: u64 = 1 << 14;

/// A value that every model gives to some term.
#[derive(Clone)]
pub struct Constant(Value);

/// A value as the parts of its text.
pub enum Spelling {
    /// A theory's constant, such as `true`, `RNE` or `(_ NaN 8 24)`.
    Builtin(Builtin, Indices),
    /// An integer has no denominator.
    Number {
        is_negative: bool,
        numerator: String,
        denominator: Option<String>,
    },
    BitVector(String),
    /// The sign, the exponent and the significand, each with its width.
    Float([(String, u32); 3]),
    String(Vec<u8>),
    Constructor(SymbolId),
}

/// Evaluates in a model that says nothing, so what the standard leaves open has no value.
pub struct Ground {
    evaluator: Evaluator,
    application: Terms,
}

impl Default for Ground {
    fn default() -> Ground {
        let evaluator = Evaluator::new(Settings { completes: false, max_steps: MAX_STEPS });
        Ground { evaluator, application: Terms::default() }
    }
}

impl Ground {
    /// Forgets what it knows of sorts and symbols.
    pub fn forget(&mut self) {
        self.evaluator.memory.clear();
    }

    /// The value of a literal, or of a theory's or a datatype's symbol on these values.
    pub fn apply<'a>(
        &mut self,
        node: &Term,
        terms: &Terms,
        arguments: impl Iterator<Item = &'a Constant>,
        script: &mut Script,
    ) -> Option<Constant> {
        if let Some(value) = theory::literal(terms, node, &mut Budget::new(MAX_STEPS)) {
            return (!value.is_unknown()).then_some(Constant(value));
        }
        let own = &mut self.application;
        own.clear();
        let stand_in = |&part: &TermId| {
            own.add(Head::Builtin(Builtin::True, [0; 2]), terms.sort(part), &[], node.origin)
        };
        let parts: Vec<TermId> = terms.arguments(node).iter().map(stand_in).collect();
        let head = own.import(node.head, terms);
        let root = own.add(head, node.sort, &parts, node.origin);
        let code = self.evaluator.compile(own, script);
        for (index, argument) in arguments.enumerate() {
            code.nodes[index].op = code.literal(argument.0.clone());
        }
        let code = Rc::clone(&self.evaluator.code);
        let value = self.evaluator.evaluate(&code, root, script);
        let bits = match &value {
            Value::Unknown(_) => return None,
            Value::Integer(integer) => integer.bits(),
            Value::Real(real) => real.as_rational()?.bits(),
            Value::BitVector(bits) => bits.width().into(),
            Value::Float(float) => u64::from(float.format().exponent) + u64::from(float.format().significand),
            Value::String(string) => 4 * string.len() as u64,
            Value::Data(data) if !matches!(data.constructor, Constructor::Symbol(_)) => {
                64 * data.fields.len() as u64
            }
            _ => 0,
        };
        (bits <= MAX_BITS).then_some(Constant(value))
    }
}

fn magnitude(integer: &Integer) -> Option<String> {
    (integer.bits() <= MAX_BITS)
        .then(|| integer.abs(&mut Budget::new(MAX_STEPS)).ok())
        .flatten()
        .map(|it| it.to_string())
}

/// With `#`, which the logics of floating-point numbers have too.
fn bits(value: &BitVector) -> Option<String> {
    let (width, budget) = (value.width(), &mut Budget::new(MAX_STEPS));
    let digits = value.to_unsigned(budget).ok().filter(|_| u64::from(width) <= MAX_BITS)?;
    let (number, width): (num_bigint::BigUint, _) = (digits.to_string().parse().ok()?, width as usize);
    Some(if width % 4 == 0 { format!("#x{number:00$x}", width / 4) } else { format!("#b{number:0width$b}") })
}

fn float(value: &Float) -> Option<Spelling> {
    let (format, is_negative) = (value.format(), value.is_negative());
    let special = match (value.is_nan(), value.is_infinite(), value.is_zero()) {
        (true, ..) => Builtin::NaN,
        (_, true, _) => [Builtin::PlusInfinity, Builtin::MinusInfinity][usize::from(is_negative)],
        (.., true) => [Builtin::PlusZero, Builtin::MinusZero][usize::from(is_negative)],
        _ => {
            let (exponent, significand) = value.fields(&mut Budget::new(MAX_STEPS)).ok()?;
            let [sign, exponent, significand] =
                [BitVector::new(1, is_negative.into()), exponent, significand]
                    .map(|field| bits(&field).zip(Some(field.width())));
            return Some(Spelling::Float([sign?, exponent?, significand?]));
        }
    };
    Some(Spelling::Builtin(special, [format.exponent, format.significand]))
}

impl Constant {
    pub fn of_truth(truth: bool) -> Constant {
        Constant(Value::Bool(truth))
    }

    pub fn truth(&self) -> Option<bool> {
        if let Value::Bool(truth) = self.0 { Some(truth) } else { None }
    }

    /// There is none for an array, a regular expression, a constructor with fields, or a value of a solver's own sort.
    pub fn spelling(&self) -> Option<Spelling> {
        let number = |numerator: &Integer, denominator| {
            Some(Spelling::Number {
                is_negative: numerator.is_negative(),
                numerator: magnitude(numerator)?,
                denominator,
            })
        };
        Some(match &self.0 {
            Value::Bool(truth) => {
                Spelling::Builtin(if *truth { Builtin::True } else { Builtin::False }, [0; 2])
            }
            Value::Integer(integer) => number(integer, None)?,
            Value::Real(real) => match real.as_rational()? {
                ratio if ratio.is_int() => number(ratio.numerator(), None)?,
                ratio => number(ratio.numerator(), Some(magnitude(ratio.denominator())?))?,
            },
            Value::BitVector(value) => Spelling::BitVector(bits(value)?),
            Value::Float(value) => float(value)?,
            Value::RoundingMode(mode) => Spelling::Builtin(
                match mode {
                    RoundingMode::Rne => Builtin::Rne,
                    RoundingMode::Rna => Builtin::Rna,
                    RoundingMode::Rtp => Builtin::Rtp,
                    RoundingMode::Rtn => Builtin::Rtn,
                    RoundingMode::Rtz => Builtin::Rtz,
                },
                [0; 2],
            ),
            Value::String(string) => {
                let spell = |&code: &u32| match u8::try_from(code) {
                    Ok(byte @ b' '..=b'~') if byte != b'\\' => vec![byte],
                    _ => format!("\\u{{{code:x}}}").into_bytes(),
                };
                Spelling::String(string.characters().iter().flat_map(spell).collect())
            }
            Value::Data(data)
                if let (Constructor::Symbol(symbol), []) = (data.constructor, &*data.fields) =>
            {
                Spelling::Constructor(symbol)
            }
            _ => return None,
        })
    }
}
