//! Sorts as sets: how many elements they have, which, and the one that is the default.

use std::rc::Rc;

use foldhash::HashMap;

use super::Machine;
use super::nesting::Nest;
use crate::eval::domain::{BitVector, Budget, Exhausted, FieldElement, Integer, RoundingMode};
use crate::eval::map::{Base, Map};
use crate::eval::theory;
use crate::eval::value::{Constructor, UnknownReason, Value};
use crate::ir::{Sort, SortConstructor, SymbolId, SymbolKind};

/// The steps that pay for each element of a domain that is listed.
const STEPS_PER_ELEMENT: u64 = 512;
/// The steps that pay for looking at one sort.
const STEPS_PER_SORT: u64 = 16;

/// Values do not tell their sorts, so a polymorphic definition is evaluated without its instance.
pub(super) const INSTANCE_DEPENDENT: UnknownReason =
    UnknownReason::Other("the value depends on the instance of a sort parameter");

#[derive(Clone, Copy, Debug)]
pub(super) struct Size {
    /// The number of elements that the sort is known to have, saturating.
    pub least: u64,
    pub is_exact: bool,
    /// Whether no part of the sort was given up on, so that listing it gives at most `least` elements.
    is_counted: bool,
}

impl Size {
    const VAST: Size = Size { least: u64::MAX, is_exact: false, is_counted: true };
    const UNCOUNTED: Size = Size { least: 1, is_exact: false, is_counted: false };

    fn new(least: u64, is_exact: bool) -> Size {
        Size { least, is_exact: is_exact && least < u64::MAX, is_counted: true }
    }

    /// Whether it has more elements than any evaluation can tell apart.
    pub fn is_vast(self) -> bool {
        self.least == u64::MAX
    }

    fn combine(self, other: Size, operation: fn(u64, u64) -> u64) -> Size {
        let size = Size::new(operation(self.least, other.least), self.is_exact && other.is_exact);
        Size { is_counted: self.is_counted && other.is_counted, ..size }
    }
}

/// What a sort of a declared theory is.
enum Shape {
    /// z3's, with several indices.
    Array,
    Set(Sort),
    /// Sequences or bags, of which there are infinitely many.
    Collection(Constructor),
    Field(Integer),
    /// Its constructors, each with the sorts of its fields.
    Datatype(Vec<(Constructor, Vec<Sort>)>),
    /// Its elements have no values here.
    Opaque,
}

#[derive(Default)]
pub(super) struct SortFacts {
    sizes: HashMap<Sort, Size>,
    elements: HashMap<Sort, Option<Rc<[Value]>>>,
    defaults: HashMap<Sort, Value>,
}

fn power(base: u64, exponent: u64) -> u64 {
    base.saturating_pow(exponent.min(64) as u32)
}

/// Each way to pick one element from each of `domains`.
fn tuples(domains: &[Rc<[Value]>]) -> impl Iterator<Item = Vec<Value>> {
    let count: usize = domains.iter().map(|domain| domain.len()).product();
    (0..count).map(|mut number| {
        let mut pick = |domain: &Rc<[Value]>| {
            let digit = number % domain.len();
            number /= domain.len();
            domain[digit].clone()
        };
        domains.iter().map(&mut pick).collect()
    })
}

impl Machine<'_> {
    pub(super) fn is_only_constructor(&self, constructor: SymbolId) -> bool {
        let signature = &self.script.signature;
        matches!(signature.symbol(constructor).kind, SymbolKind::Constructor(of) if signature.constructors(of).len() == 1)
    }

    fn deeper<T>(&mut self, find: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.budget.charge(STEPS_PER_SORT).ok()?;
        self.nested(Nest::Sorts, find).flatten()
    }

    fn is_exhausted(&self) -> bool {
        self.budget.left() < STEPS_PER_SORT
    }

    /// There is none for a sort that no declared theory has.
    fn shape(&mut self, sort: Sort) -> Option<Shape> {
        use Constructor::*;
        let (sorts, theories) = (&self.script.signature.sorts, &self.script.signature.theories);
        let SortConstructor::Declared(index) = sorts.constructor(sort) else { return None };
        let (identifier, parts) = (sorts.declared_identifier(index), sorts.arguments(sort).to_vec());
        Some(match identifier {
            // A user's theory may have a sort of the same name.
            _ if theories.sort(identifier).is_none_or(|it| it.source.is_none()) => Shape::Opaque,
            b"Array" => Shape::Array,
            b"Set" => Shape::Set(parts[0]),
            b"Seq" => Shape::Collection(Sequence),
            b"Bag" => Shape::Collection(Bag),
            b"Tuple" | b"UnitTuple" => Shape::Datatype(vec![(Tuple, parts)]),
            b"Nullable" => Shape::Datatype(vec![(Null, vec![]), (NotNull, parts)]),
            b"List" => Shape::Datatype(vec![(Nil, vec![]), (Insert, vec![parts[0], sort])]),
            _ => sorts
                .field_order(sort)
                .and_then(|order| Integer::parse(order, &mut Budget::new(u64::MAX)).ok())
                .map_or(Shape::Opaque, Shape::Field),
        })
    }

    /// The constructors of a datatype's instance, each with the sorts of its fields.
    fn variants(&mut self, sort: Sort) -> Option<Vec<(Constructor, Vec<Sort>)>> {
        if let Some(Shape::Datatype(variants)) = self.shape(sort) {
            return Some(variants);
        }
        let signature = &mut self.script.signature;
        let values = signature.sorts.arguments(sort).to_vec();
        let constructors = signature.constructors(signature.datatype(sort)?).to_vec();
        let variant = |constructor| {
            let fields = signature.rank(constructor).arguments.to_vec();
            let fields =
                fields.into_iter().map(|field| signature.instantiate(constructor, field, &values).ok());
            Some((Constructor::Symbol(constructor), fields.collect::<Option<_>>()?))
        };
        constructors.into_iter().map(variant).collect()
    }

    /// The first index of an array or of a function, and what it has there.
    fn index_and_element(&mut self, sort: Sort) -> Option<(Sort, Sort)> {
        let is_wide = matches!(self.shape(sort), Some(Shape::Array));
        let sorts = &mut self.script.signature.sorts;
        match *sorts.arguments(sort).to_vec() {
            [index, ref others @ .., element] if is_wide => Some((index, sorts.array(others, element).ok()?)),
            _ => sorts.pair(SortConstructor::Array, sort).or_else(|| sorts.pair(SortConstructor::Map, sort)),
        }
    }

    fn is_free(&self, sort: Sort) -> bool {
        let signature = &self.script.signature;
        signature.datatype(sort).is_none() && !signature.sorts.has_parameters(sort)
    }

    pub(super) fn size(&mut self, sort: Sort) -> Size {
        if let Some(&size) = self.memory.sorts.sizes.get(&sort) {
            return size;
        }
        // A datatype that is met again within itself is infinite.
        self.memory.sorts.sizes.insert(sort, Size::VAST);
        let size = self.deeper(|this| this.count(sort)).unwrap_or(Size::UNCOUNTED);
        self.memory.sorts.sizes.insert(sort, size);
        // The next formula has steps of its own to find it with.
        if self.is_exhausted() {
            self.memory.sorts.sizes.remove(&sort);
        }
        size
    }

    fn count(&mut self, sort: Sort) -> Option<Size> {
        Some(match self.script.signature.sorts.constructor(sort) {
            SortConstructor::Bool => Size::new(2, true),
            SortConstructor::RoundingMode => Size::new(RoundingMode::ALL.len() as u64, true),
            SortConstructor::BitVec(width) => Size::new(power(2, width.into()), true),
            SortConstructor::Float(exponent, significand) if exponent + significand < 64 => {
                // The patterns with the greatest exponent are two infinities and one NaN.
                Size::new((1 << (exponent + significand)) - (1 << significand) + 3, true)
            }
            SortConstructor::Int
            | SortConstructor::Real
            | SortConstructor::Rat
            | SortConstructor::String
            | SortConstructor::RegLan
            | SortConstructor::Float(..) => Size::VAST,
            _ if let Some((index, element)) = self.index_and_element(sort) => match self.size(element) {
                single @ Size { least: 1, is_exact: true, .. } => single,
                elements => elements.combine(self.size(index), power),
            },
            SortConstructor::Symbol(_) if self.is_free(sort) => {
                let (elements, is_closed) = self.model.universe(sort, self.settings.completes);
                Size::new(elements.len().max(1) as u64, is_closed)
            }
            _ => match self.shape(sort) {
                Some(Shape::Set(element)) => Size::new(2, true).combine(self.size(element), power),
                Some(Shape::Collection(_)) => Size::VAST,
                Some(Shape::Field(order)) => Size::new(order.to_u64().unwrap_or(u64::MAX), true),
                Some(Shape::Opaque) => Size::new(1, false),
                _ => self.variants(sort)?.into_iter().fold(Size::new(0, true), |sum, (_, fields)| {
                    let times = |product: Size, field| product.combine(self.size(field), u64::saturating_mul);
                    sum.combine(fields.into_iter().fold(Size::new(1, true), times), u64::saturating_add)
                }),
            },
        })
    }

    /// Why the elements of a sort cannot all be gone through.
    pub(super) fn unlisted(&mut self, sort: Sort) -> Value {
        Value::from(match self.size(sort) {
            size if size.is_exact && self.is_listable(size) => UnknownReason::Limit,
            size if size.is_counted || size.is_vast() => UnknownReason::Domain(sort),
            _ if self.script.signature.sorts.has_parameters(sort) => INSTANCE_DEPENDENT,
            _ if self.is_exhausted() => UnknownReason::Limit,
            _ => UnknownReason::Nesting,
        })
    }

    fn is_listable(&self, size: Size) -> bool {
        size.is_counted && size.least <= self.settings.max_steps / STEPS_PER_ELEMENT
    }

    /// The elements of a small sort: all of them if its size is exact.
    pub(super) fn elements(&mut self, sort: Sort) -> Option<Rc<[Value]>> {
        if let Some(elements) = self.memory.sorts.elements.get(&sort) {
            return elements.clone();
        }
        let size = self.size(sort);
        if !self.is_listable(size) {
            return None;
        }
        self.budget.charge(4 * size.least).ok()?;
        let elements = self.deeper(|this| this.list(sort)).map(Rc::from);
        if elements.is_some() || !self.is_exhausted() {
            self.memory.sorts.elements.insert(sort, elements.clone());
        }
        elements
    }

    fn list(&mut self, sort: Sort) -> Option<Vec<Value>> {
        Some(match self.script.signature.sorts.constructor(sort) {
            SortConstructor::Bool => vec![Value::Bool(false), Value::Bool(true)],
            SortConstructor::RoundingMode => RoundingMode::ALL.map(Value::RoundingMode).to_vec(),
            SortConstructor::BitVec(width) => {
                (0..1 << width).map(|bits| Value::BitVector(BitVector::new(width, bits))).collect()
            }
            SortConstructor::Float(exponent, significand) => {
                theory::floats(exponent, significand, &mut self.budget).ok()?
            }
            _ if let Some((index, element)) = self.index_and_element(sort) => {
                let elements = self.elements(element)?;
                let constant = Map::new(index, Base::Constant(elements.first()?.clone()));
                if elements.len() == 1 {
                    return Some(vec![Value::Map(constant)]);
                }
                let indices = self.elements(index)?;
                let store =
                    |map: Rc<Map>, (index, element): (&Value, Value)| map.store(index.clone(), element);
                let table =
                    |row: Vec<Value>| Value::Map(indices.iter().zip(row).fold(constant.clone(), store));
                tuples(&vec![elements; indices.len()]).map(table).collect()
            }
            SortConstructor::Symbol(_) if self.is_free(sort) => self
                .model
                .universe(sort, self.settings.completes)
                .0
                .iter()
                .copied()
                .map(Value::Abstract)
                .collect(),
            _ if let Some(Shape::Set(element)) = self.shape(sort) => {
                let elements = self.elements(element)?;
                self.budget
                    .charge((4 * elements.len() as u64).saturating_mul(power(2, elements.len() as u64)))
                    .ok()?;
                let subset = |bits: i64| {
                    let member =
                        |(bit, element): (usize, &Value)| (element.clone(), Integer::from(bits >> bit & 1));
                    theory::bag(Constructor::Set, elements.iter().enumerate().map(member).collect())
                };
                (0..1 << elements.len()).map(subset).collect()
            }
            _ if let Some(Shape::Field(order)) = self.shape(sort) => {
                let element = |value: i64| FieldElement::new(&value.into(), &order, &mut self.budget).ok();
                (0..order.to_i64()?)
                    .map(element)
                    .map(|element| element.map(Value::Field))
                    .collect::<Option<_>>()?
            }
            _ => {
                let mut elements = Vec::new();
                for (constructor, fields) in self.variants(sort)? {
                    let domains: Vec<_> =
                        fields.into_iter().map(|field| self.elements(field)).collect::<Option<_>>()?;
                    elements.extend(tuples(&domains).map(|fields| Value::data(constructor, fields.into())));
                }
                elements
            }
        })
    }

    /// A few elements of a sort that is too large to list, at which two functions may be seen to differ.
    pub(super) fn samples(&mut self, sort: Sort) -> Rc<[Value]> {
        let numbers = (-8..=8).chain([-1_000_003, 1_000_003]);
        match (sort, sort.width()) {
            (Sort::INT, _) => numbers.map(|number| Value::Integer(number.into())).collect(),
            (Sort::REAL, _) => numbers.map(|number| Value::Real(Integer::from(number).into())).collect(),
            (_, Some(width @ 8..=64)) => {
                (0..=255).map(|bits| Value::BitVector(BitVector::new(width, bits))).collect()
            }
            _ => Rc::from([self.default(sort)]),
        }
    }

    /// The value that completes a model: false, zero, the empty string, the first constructor that ends.
    pub(super) fn default(&mut self, sort: Sort) -> Value {
        if let Some(default) = self.memory.sorts.defaults.get(&sort) {
            return default.clone();
        }
        // Among datatypes that refer to each other, what is found for one depends on where the search
        // started. So each sort has a search of its own, which gives it the same default at all times.
        match self.search_default(sort, &mut HashMap::default()) {
            Ok(Some(default)) => self.memory.sorts.defaults.entry(sort).or_insert(default).clone(),
            Ok(None) => UnknownReason::Nesting.into(),
            Err(exhausted) => exhausted.into(),
        }
    }

    /// `met` has the sorts of this search, with none for those that it is still within.
    fn search_default(
        &mut self,
        sort: Sort,
        met: &mut HashMap<Sort, Option<Value>>,
    ) -> Result<Option<Value>, Exhausted> {
        if let Some(default) = met.get(&sort) {
            return Ok(default.clone());
        }
        self.budget.charge(STEPS_PER_SORT)?;
        met.insert(sort, None);
        let default = self.nested(Nest::Sorts, |this| this.make_default(sort, met)).unwrap_or(Ok(None));
        match &default {
            Ok(Some(value)) => met.insert(sort, Some(value.clone())),
            _ => met.remove(&sort),
        };
        default
    }

    fn make_default(
        &mut self,
        sort: Sort,
        met: &mut HashMap<Sort, Option<Value>>,
    ) -> Result<Option<Value>, Exhausted> {
        Ok(match self.script.signature.sorts.constructor(sort) {
            _ if let Some((index, element)) = self.index_and_element(sort) => self
                .search_default(element, met)?
                .map(|element| Value::Map(Map::new(index, Base::Constant(element)))),
            // Before the query there is none yet. The search ends rather than settle on another constructor.
            SortConstructor::Symbol(_) if self.is_free(sort) => {
                Some(Value::Abstract(self.model.first_element(sort).ok_or(Exhausted)?))
            }
            _ if let Some(variants) = self.variants(sort) => {
                for (constructor, fields) in variants {
                    let fields = fields.into_iter().map(|field| self.search_default(field, met));
                    if let Some(fields) = fields.collect::<Result<_, _>>()? {
                        return Ok(Some(Value::data(constructor, fields)));
                    }
                }
                None
            }
            constructor => match self.shape(sort) {
                Some(Shape::Set(_)) => Some(Value::data(Constructor::Set, Box::default())),
                Some(Shape::Collection(kind)) => Some(Value::data(kind, Box::default())),
                Some(Shape::Field(order)) => {
                    Some(FieldElement::new(&Integer::ZERO, &order, &mut self.budget)?.into())
                }
                Some(_) => {
                    Some(UnknownReason::Other("a sort of a declared theory has no default value").into())
                }
                None => theory::default(constructor),
            },
        })
    }
}
