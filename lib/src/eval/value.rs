//! The values of terms, among which is the third truth value: a value that is not known.

use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

use foldhash::HashSet;
use foldhash::fast::FixedState;

use super::domain::{
    BitVector, Exhausted, FieldElement, Float, Integer, Real, Regex, RoundingMode, StringValue,
};
use super::map::Map;
use super::release::release;
use super::theory::Declared;
use crate::ir::{Builtin, Indices, Sort, SymbolId};

#[derive(Clone)]
pub enum Value {
    Bool(bool),
    Integer(Integer),
    /// Of the sort Real, or of TPTP's rationals.
    Real(Real),
    BitVector(BitVector),
    Float(Float),
    RoundingMode(RoundingMode),
    String(StringValue),
    Regex(Regex),
    Field(FieldElement),
    /// An element of a free sort.
    Abstract(AbstractId),
    Data(Rc<Data>),
    /// An array or a function.
    Map(Rc<Map>),
    Unknown(Unknown),
}

/// Numbers the abstract values of a model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AbstractId(pub u32);

/// What makes a value of other values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constructor {
    Symbol(SymbolId),
    Tuple,
    Null,
    NotNull,
    Nil,
    Insert,
    /// Its fields are its elements.
    Sequence,
    /// Like a bag, with every count 1. z3's models have a `Map` for a set instead.
    Set,
    /// Its fields are [`Data::members`].
    Bag,
}

/// A constructor applied to values, which need not be known.
pub struct Data {
    pub constructor: Constructor,
    pub fields: Box<[Value]>,
    /// See [`Value::fingerprint`].
    fingerprint: Option<u64>,
}

impl Data {
    /// The elements of a set or a bag, each with its positive count. They are known to be different, and are in
    /// the order of their fingerprints.
    pub fn members(&self) -> &[[Value; 2]] {
        self.fields.as_chunks().0
    }

    /// Whether an equal value may have the same fields in another order.
    pub fn is_unordered(&self) -> bool {
        self.fingerprint.is_none() && matches!(self.constructor, Constructor::Set | Constructor::Bag)
    }
}

impl Drop for Data {
    fn drop(&mut self) {
        release(std::mem::take(&mut self.fields));
    }
}

#[derive(Clone)]
pub struct Unknown {
    pub reason: Rc<UnknownReason>,
    /// Whether it is the very value that is missing, rather than one that depends on it.
    pub is_source: bool,
}

/// Why a value is not known.
pub enum UnknownReason {
    /// The model does not say what this application is. The arguments are kept if they have fingerprints.
    Omitted {
        function: Function,
        arguments: Box<[Value]>,
        /// The sorts of the arguments and of the result, since a value does not tell its sort instance.
        rank: Box<[Sort]>,
    },
    /// The elements of this sort cannot be gone through.
    Domain(Sort),
    Limit,
    /// An array or a sort nests deeper than the limit allows.
    Nesting,
    /// Stands for any index of an array but those that it is compared with.
    Probe,
    /// The function with this identifier has no evaluator.
    Unevaluated(Box<[u8]>),
    Other(&'static str),
}

pub const ILL_SORTED: UnknownReason = UnknownReason::Other("the model is ill-sorted");

/// What a model may interpret.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Symbol(SymbolId),
    Builtin(Builtin, Indices),
    Declared(Declared),
}

impl From<UnknownReason> for Value {
    #[cold]
    fn from(reason: UnknownReason) -> Value {
        Value::Unknown(Unknown { reason: Rc::new(reason), is_source: false })
    }
}

impl From<Exhausted> for Value {
    fn from(_: Exhausted) -> Value {
        UnknownReason::Limit.into()
    }
}

impl Unknown {
    /// A value that depends on this one.
    pub fn consequence(&self) -> Value {
        Value::Unknown(Unknown { reason: self.reason.clone(), is_source: false })
    }

    /// Whether the two are equal however the model is completed.
    pub fn is(&self, other: &Unknown) -> bool {
        self.is_source
            && other.is_source
            && match (&*self.reason, &*other.reason) {
                (
                    UnknownReason::Omitted { function, arguments, rank },
                    UnknownReason::Omitted { function: other_function, arguments: others, rank: other_rank },
                ) => {
                    (function, rank, arguments.len()) == (other_function, other_rank, others.len())
                        && arguments.iter().zip(others).all(|(left, right)| left.is_same(right))
                }
                _ => Rc::ptr_eq(&self.reason, &other.reason),
            }
    }
}

impl Value {
    pub fn data(constructor: Constructor, fields: Box<[Value]>) -> Value {
        let mut hasher = FixedState::default().build_hasher();
        constructor.hash(&mut hasher);
        let is_plain =
            fields.iter().all(|field| field.fingerprint().map(|hash| hasher.write_u64(hash)).is_some());
        Value::Data(Rc::new(Data { constructor, fields, fingerprint: is_plain.then(|| hasher.finish()) }))
    }

    /// What an operation gives that cannot work on this operand.
    #[cold]
    pub fn consequence(&self) -> Value {
        match self {
            Value::Unknown(unknown) => unknown.consequence(),
            _ => ILL_SORTED.into(),
        }
    }

    #[inline(always)]
    pub fn is_unknown(&self) -> bool {
        matches!(self, Value::Unknown(_))
    }

    /// A hash, for a value that has one form only. Among such values [`Self::is_same`] is equality.
    pub fn fingerprint(&self) -> Option<u64> {
        let state = FixedState::default();
        Some(match self {
            Value::Bool(value) => state.hash_one(value),
            Value::Integer(value) => state.hash_one(value),
            Value::Real(value) => state.hash_one(value.as_rational()?),
            Value::BitVector(value) => state.hash_one(value),
            Value::Float(value) => state.hash_one(value),
            Value::RoundingMode(value) => state.hash_one(value),
            Value::String(value) => state.hash_one(value),
            Value::Field(value) => state.hash_one(value),
            Value::Abstract(value) => state.hash_one(value),
            Value::Data(data) => data.fingerprint?,
            Value::Regex(_) | Value::Map(_) | Value::Unknown(_) => return None,
        })
    }

    /// Equality, where it takes no look at any part.
    #[inline(always)]
    pub fn equals_at_once(&self, other: &Value) -> Option<bool> {
        Some(match (self, other) {
            (Value::Bool(left), Value::Bool(right)) => left == right,
            (Value::Integer(left), Value::Integer(right)) => left == right,
            (Value::BitVector(left), Value::BitVector(right)) => left == right,
            (Value::Real(left), Value::Real(right)) => left.as_rational()? == right.as_rational()?,
            (Value::Float(left), Value::Float(right)) => left == right,
            (Value::RoundingMode(left), Value::RoundingMode(right)) => left == right,
            (Value::String(left), Value::String(right)) => left == right,
            (Value::Field(left), Value::Field(right)) => left == right,
            (Value::Abstract(left), Value::Abstract(right)) => left == right,
            (Value::Data(left), Value::Data(right)) if Rc::ptr_eq(left, right) => true,
            (Value::Data(left), Value::Data(right)) if left.constructor != right.constructor => false,
            (Value::Data(left), Value::Data(right)) if left.fields.len() != right.fields.len() => false,
            (Value::Data(left), Value::Data(right)) if left.fields.is_empty() && right.fields.is_empty() => {
                true
            }
            (Value::Data(left), Value::Data(right)) if left.fingerprint? != right.fingerprint? => false,
            (Value::Regex(left), Value::Regex(right)) if left.identity() == right.identity() => true,
            (Value::Map(left), Value::Map(right)) if Rc::ptr_eq(left, right) => true,
            _ => return None,
        })
    }

    /// Whether two values that have fingerprints are equal.
    pub fn is_same(&self, other: &Value) -> bool {
        let (mut pending, mut seen) = (Vec::new(), HashSet::default());
        let mut next = Some((self, other));
        while let Some((left, right)) = next {
            match (left.equals_at_once(right), left, right) {
                (Some(true), ..) => {}
                (None, Value::Data(left), Value::Data(right)) => {
                    // Shared parts would otherwise be compared exponentially often.
                    if seen.insert((Rc::as_ptr(left), Rc::as_ptr(right))) {
                        pending.extend(left.fields.iter().zip(&right.fields));
                    }
                }
                _ => return false,
            }
            next = pending.pop();
        }
        true
    }
}
