//! The functions that solvers add to the standard, which are told apart by their names.

use foldhash::HashMap;

use super::{Operands, Outcome, Result, Stop};
use super::{arithmetic, bag, bit_vector, field, float, pseudo_boolean, relation, sequence, string, tuple};
use crate::eval::domain::{Budget, Integer};
use crate::eval::map::Map;
use crate::eval::value::{Constructor, UnknownReason, Value};
use crate::ir::{Extension, Sort, Theories, identifier_parts};

/// A function of a built-in declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declared {
    pub extension: Extension,
    /// That of its first rank in the declaration.
    number: u16,
}

impl Declared {
    /// There is none for a user's function, or for one of which no rank is evaluated.
    pub fn find(identifier: &[u8], theories: &Theories) -> Option<Declared> {
        let ranks = theories.function(identifier).filter(|ranks| ranks.iter().any(|it| it.is_evaluated))?;
        let (extension, _) = ranks[0].source?;
        let number = extension.declaration().functions.element_offset(&ranks[0])?;
        Some(Declared { extension, number: number as u16 })
    }

    pub fn name(self) -> &'static [u8] {
        &self.extension.declaration().functions[usize::from(self.number)].name
    }
}

/// What the theories of values that hold other values ask of the machine.
pub trait Host {
    fn budget(&mut self) -> &mut Budget;

    /// A Boolean, or an unknown value.
    fn compare(&mut self, left: &Value, right: &Value) -> Value;

    fn apply_to(&mut self, function: &Value, arguments: &[Value]) -> Value;

    /// Indices outside which an array of Booleans is false, if there are few.
    fn support(&mut self, map: &Map) -> Option<Vec<Value>>;
}

pub(super) struct Application<'a> {
    pub name: &'static [u8],
    pub indices: Vec<Integer>,
    pub operands: Operands<'a>,
    /// That of the result.
    pub sort: Sort,
}

impl Application<'_> {
    /// The indices, which typing has found to be small.
    pub fn positions(&self) -> Vec<usize> {
        self.indices.iter().map(|index| index.to_u64().unwrap_or_default() as usize).collect()
    }
}

/// Applies `function`, which is spelt `identifier`, to the values of all its arguments.
pub fn apply(
    function: Declared,
    identifier: &[u8],
    arguments: &[Value],
    sort: Sort,
    host: &mut dyn Host,
) -> Outcome {
    let mut result = || {
        let (_, indices) = identifier_parts(identifier);
        let numerals = indices.iter().filter_map(|index| index.numeral());
        let indices =
            numerals.map(|digits| Ok(Integer::parse(digits, host.budget())?)).collect::<Result<_>>()?;
        let application =
            &Application { name: function.name(), indices, operands: Operands(arguments), sort };
        match function.extension {
            Extension::Core => pseudo_boolean::apply(application, host.budget()),
            Extension::Arithmetic => arithmetic::apply_declared(application, host.budget()),
            Extension::BitVectors => bit_vector::apply_declared(application, host.budget()),
            Extension::Floats => float::apply_declared(application, host.budget()),
            Extension::Strings => string::apply_declared(application, host.budget()),
            Extension::FiniteFields => field::apply(application, host.budget()),
            Extension::Sequences => sequence::apply(application, host),
            Extension::Tuples | Extension::Datatypes => tuple::apply(application, host),
            Extension::Sets | Extension::Bags | Extension::Relations => match application.name {
                [b's' | b'b', ..] => bag::apply(application, host),
                _ => relation::apply(application, host),
            },
            // The machine has the arrays.
            Extension::Arrays | Extension::Transcendentals => Err(Stop::Unevaluated),
        }
    };
    Outcome::Value(match result() {
        Ok(value) | Err(Stop::Unknown(value)) => value,
        Err(Stop::Unspecified | Stop::DivisionByZero(..)) => return Outcome::Unspecified,
        Err(Stop::Exhausted) => UnknownReason::Limit.into(),
        Err(Stop::Operand) if let Some(unknown) = arguments.iter().find(|it| it.is_unknown()) => {
            unknown.consequence()
        }
        Err(Stop::Operand | Stop::Unevaluated) => UnknownReason::Unevaluated(identifier.into()).into(),
    })
}

/// The truth of a value that the host has given.
pub(super) fn truth(value: Value) -> Result<bool> {
    if let Value::Bool(truth) = value { Ok(truth) } else { Err(Stop::Unknown(value.consequence())) }
}

/// The fields of a value that `constructor` has made.
pub(super) fn fields(value: &Value, constructor: Constructor) -> Result<&[Value]> {
    match value {
        Value::Data(data) if data.constructor == constructor => Ok(&data.fields),
        Value::Unknown(unknown) => Err(Stop::Unknown(unknown.consequence())),
        _ => Err(Stop::Operand),
    }
}

/// Pays for making, or going through, this many values.
pub(super) fn charge(count: usize, host: &mut dyn Host) -> Result<()> {
    Ok(host.budget().charge((count as u64).saturating_mul(4).saturating_add(4))?)
}

pub(super) fn make(constructor: Constructor, parts: &[&[Value]], host: &mut dyn Host) -> Result {
    charge(parts.iter().map(|part| part.len()).sum(), host)?;
    Ok(Value::data(constructor, parts.concat().into()))
}

/// Gives equal values one number, and different values different ones.
#[derive(Default)]
pub(super) struct Numbering {
    pub values: Vec<Value>,
    by_fingerprint: HashMap<u64, usize>,
    /// The numbers of the values that have no fingerprint.
    others: Vec<usize>,
}

impl Numbering {
    pub fn number(&mut self, value: &Value, host: &mut dyn Host) -> Result<usize> {
        host.budget().charge(4)?;
        let (fingerprint, next) = (value.fingerprint(), self.values.len());
        if let Some(&number) = fingerprint.and_then(|hash| self.by_fingerprint.get(&hash)) {
            // Fingerprints order the elements of a set, so they must tell them apart.
            let clash = || Stop::Unknown(UnknownReason::Other("two elements have the same hash").into());
            return self.values[number].is_same(value).then_some(number).ok_or_else(clash);
        }
        let (others, all) = if fingerprint.is_some() { (&self.others[..], 0) } else { (&[][..], next) };
        for number in others.iter().copied().chain(0..all) {
            if truth(host.compare(&self.values[number], value))? {
                return Ok(number);
            }
        }
        match fingerprint {
            Some(hash) => drop(self.by_fingerprint.insert(hash, next)),
            None => self.others.push(next),
        }
        self.values.push(value.clone());
        Ok(next)
    }
}
