//! Equality. That of arrays and functions is extensional.

use std::rc::Rc;

use foldhash::{HashMap, HashSet};

use super::Machine;
use super::nesting::Nest;
use crate::eval::map::{Base, DIGIT_BITS, FAN, Map, Table};
use crate::eval::theory;
use crate::eval::value::{Constructor, Unknown, UnknownReason, Value};
use crate::ir::SortConstructor;

/// An index that is taken to differ from each value that it is compared with, and is unknown otherwise.
///
/// Applying a function to it gives the function's value everywhere but at those points. That decides equality
/// for tables of `ite`, which is how solvers write arrays as functions.
pub(super) struct Probe {
    reason: Rc<UnknownReason>,
    points: Vec<Value>,
}

/// Parts of the tables of two maps at whose indices the maps agree, with the bases under them.
/// They are held so that nothing else gets their addresses.
pub(super) type Agreement = [(Table, Rc<Base>); 2];

/// A conjunction in Kleene's logic.
#[derive(Default)]
struct Conjunction {
    /// The first conjunct that is not known.
    unknown: Option<Value>,
}

impl Conjunction {
    /// Adds a conjunct, and tells whether it is false.
    fn is_refuted_by(&mut self, conjunct: Value) -> bool {
        if conjunct.is_unknown() {
            self.unknown.get_or_insert(conjunct);
            return false;
        }
        matches!(conjunct, Value::Bool(false))
    }

    fn value(self) -> Value {
        self.unknown.unwrap_or(Value::Bool(true))
    }
}

const FALSE: Value = Value::Bool(false);
/// Values of datatypes that have fewer parts are compared again faster than the answer is kept.
const WORTH_REMEMBERING: usize = 16;

impl Machine<'_> {
    pub(super) fn all_equal(&mut self, values: &[Value]) -> Value {
        // An unknown value between two known ones must not keep them apart.
        let pivot = values.iter().position(|value| !value.is_unknown()).unwrap_or(0);
        let mut all = Conjunction::default();
        let mut others = values.iter().enumerate().filter(|&(index, _)| index != pivot);
        if others.any(|(_, value)| all.is_refuted_by(self.equal(&values[pivot], value))) {
            FALSE
        } else {
            all.value()
        }
    }

    pub(super) fn all_distinct(&mut self, values: &[Value]) -> Value {
        let mut buckets: HashMap<u64, Vec<&Value>> = HashMap::default();
        let (mut plain, mut others) = (Vec::new(), Vec::new());
        for value in values {
            let Some(hash) = value.fingerprint().filter(|_| values.len() > 2) else {
                others.push(value);
                continue;
            };
            let bucket = buckets.entry(hash).or_default();
            if bucket.iter().any(|other| other.is_same(value)) {
                return FALSE;
            }
            bucket.push(value);
            plain.push(value);
        }
        let mut all = Conjunction::default();
        for (index, value) in others.iter().enumerate() {
            for other in plain.iter().chain(&others[..index]) {
                if self.budget.charge(1).is_err() && values.len() > 2 {
                    return all.unknown.unwrap_or_else(|| UnknownReason::Limit.into());
                }
                match self.equal(value, other) {
                    Value::Bool(true) => return FALSE,
                    Value::Bool(false) => {}
                    unknown => drop(all.is_refuted_by(unknown)),
                }
            }
        }
        all.value()
    }

    /// A Boolean, or an unknown value.
    pub fn equal(&mut self, left: &Value, right: &Value) -> Value {
        let (mut pending, mut seen, mut all) = (Vec::new(), HashSet::default(), Conjunction::default());
        let mut next = Some((left, right));
        while let Some((left, right)) = next {
            let conjunct = match (left.equals_at_once(right), left, right) {
                (Some(equal), ..) => Value::Bool(equal),
                _ if self.budget.charge(2).is_err() => return UnknownReason::Limit.into(),
                (_, Value::Data(left), Value::Data(right))
                    if !left.is_unordered() && !right.is_unordered() =>
                {
                    let key = [left, right].map(Rc::as_ptr);
                    if seen.insert(key) && self.memory.equal_data.get(key).is_none() {
                        pending.extend(left.fields.iter().zip(&right.fields));
                    }
                    Value::Bool(true)
                }
                _ => self.equal_leaves(left, right),
            };
            if all.is_refuted_by(conjunct) {
                return FALSE;
            }
            next = pending.pop();
        }
        if let (Value::Data(left), Value::Data(right), None) = (left, right, &all.unknown)
            && seen.len() >= WORTH_REMEMBERING
        {
            self.memory.equal_data.insert([left, right].map(Rc::as_ptr), [left, right].map(Rc::clone));
        }
        all.value()
    }

    fn equal_leaves(&mut self, left: &Value, right: &Value) -> Value {
        match (left, right) {
            (Value::Unknown(left), Value::Unknown(right)) if left.is(right) => Value::Bool(true),
            // What is missing is the other value, and not the index at which it is probed.
            (Value::Unknown(left), Value::Unknown(right)) if matches!(*left.reason, UnknownReason::Probe) => {
                right.consequence()
            }
            (Value::Unknown(unknown), other) | (other, Value::Unknown(unknown)) => {
                let probe =
                    self.memory.probes.iter_mut().find(|probe| Rc::ptr_eq(&probe.reason, &unknown.reason));
                match probe.filter(|_| unknown.is_source && other.fingerprint().is_some()) {
                    Some(probe) => {
                        probe.points.push(other.clone());
                        FALSE
                    }
                    None => unknown.consequence(),
                }
            }
            (Value::Real(left), Value::Real(right)) => left
                .compare(right, &mut self.budget)
                .map_or_else(Value::from, |order| Value::Bool(order.is_eq())),
            (Value::Regex(left), Value::Regex(right)) => {
                left.equals(right, &mut self.budget).map_or_else(Value::from, Value::Bool)
            }
            (Value::Map(left), Value::Map(right)) => self
                .nested(Nest::Arrays, |this| this.equal_maps(left, right))
                .unwrap_or_else(|| UnknownReason::Nesting.into()),
            (Value::Data(_), Value::Data(_)) => self
                .nested(Nest::Arrays, |this| theory::are_equal_bags(left, right, this))
                .unwrap_or_else(|| UnknownReason::Nesting.into()),
            (set @ Value::Data(data), array @ Value::Map(map))
            | (array @ Value::Map(map), set @ Value::Data(data))
                if data.constructor == Constructor::Set =>
            {
                let set = self.as_array(set.clone(), map.index);
                self.equal_leaves(&set, array)
            }
            _ => left.consequence(),
        }
    }

    /// Indices outside which an array of Booleans is false, if there are few.
    pub(super) fn true_at_most_at(&mut self, map: &Map) -> Option<Vec<Value>> {
        let mut points: Vec<Value> = map.table.leaves().map(|leaf| leaf.index.clone()).collect();
        let base = indices_below(map, &mut points);
        self.budget.charge(4 * points.len() as u64).ok()?;
        if let Value::Bool(true) = self.equal_bases([base, &Rc::new(Base::Constant(FALSE))], &mut points) {
            return Some(points);
        }
        self.elements(map.index).filter(|_| self.size(map.index).is_exact).map(|elements| elements.to_vec())
    }

    /// Two maps are equal if they agree at the indices that either singles out, and at any that is left.
    fn equal_maps(&mut self, left: &Map, right: &Map) -> Value {
        let in_tables = self.agree_in([left, right], [&left.table, &right.table], 0);
        if matches!(in_tables, Value::Bool(false)) || self.have_equal_bases(left, right) {
            return in_tables;
        }
        let mut points = Vec::new();
        let bases = [left, right].map(|map| indices_below(map, &mut points));
        let (elsewhere, size) = (self.equal_bases(bases, &mut points), self.size(left.index));
        // The indices of the tables are listed only if it takes that to tell whether any other is left.
        if size.least <= left.count + right.count + points.len() as u64 {
            points.extend(left.table.leaves().chain(right.table.leaves()).map(|leaf| leaf.index.clone()));
        }
        if self.budget.charge(4 * points.len() as u64).is_err() {
            return UnknownReason::Limit.into();
        }
        let mut seen: HashMap<u64, Value> = HashMap::default();
        points.retain(|point| {
            point
                .fingerprint()
                .is_none_or(|hash| !seen.insert(hash, point.clone()).is_some_and(|old| old.is_same(point)))
        });
        let at_points = match self.agree_at(left, right, &points) {
            Value::Bool(true) => in_tables,
            other => other,
        };
        match (&at_points, &elsewhere) {
            (Value::Bool(false), _) | (_, Value::Bool(true)) => return at_points,
            _ if size.is_exact && size.least <= seen.len() as u64 => return at_points,
            (_, Value::Bool(false)) if size.least > points.len() as u64 => return FALSE,
            _ => {}
        }
        let unknown = if elsewhere.is_unknown() { elsewhere } else { self.unlisted(left.index) };
        let (indices, are_all) = match self.elements(left.index) {
            Some(elements) => (elements, size.is_exact),
            None => (self.samples(left.index), false),
        };
        match self.agree_at(left, right, &indices) {
            Value::Bool(true) if !are_all => unknown,
            Value::Unknown(_) if !are_all => unknown,
            decided => decided,
        }
    }

    /// Whether two maps are known to be equal but for their tables. Functions are compared once for all of those.
    fn have_equal_bases(&mut self, left: &Map, right: &Map) -> bool {
        let bases = [left.base(), right.base()];
        let key =
            [std::ptr::null(), std::ptr::null(), Rc::as_ptr(bases[0]).cast(), Rc::as_ptr(bases[1]).cast()];
        if key[2] == key[3] || self.memory.agreements.get(key).is_some() {
            return true;
        }
        let are_equal = left.count + right.count > 0
            && bases.iter().any(|base| matches!(***base, Base::Closure(_)))
            && bases.iter().all(|base| !matches!(***base, Base::Stored { .. }))
            && matches!(self.equal_maps(&left.without_table(), &right.without_table()), Value::Bool(true));
        if are_equal {
            self.memory.agreements.insert(key, bases.map(|base| (Table::Empty, base.clone())));
        }
        are_equal
    }

    /// Whether two maps agree at the indices in the same part of their tables, which is `shift` bits deep.
    /// It passes over what they share and what has been compared, so a `store` adds little to the next comparison.
    fn agree_in(&mut self, maps: [&Map; 2], parts: [&Table; 2], shift: u32) -> Value {
        let ([left, right], bases) =
            (parts.map(Table::address), maps.map(|map| Rc::as_ptr(map.base()).cast()));
        let key = [left, right, bases[0], bases[1]];
        if left == right || self.memory.agreements.get(key).is_some() {
            return Value::Bool(true);
        }
        if !parts.iter().any(|part| matches!(part, Table::Branch(_))) {
            let indices: Vec<Value> =
                parts.iter().flat_map(|part| part.leaves()).map(|leaf| leaf.index.clone()).collect();
            return self.agree_at(maps[0], maps[1], &indices);
        }
        if self.budget.charge(FAN as u64).is_err() {
            return UnknownReason::Limit.into();
        }
        let mut all = Conjunction::default();
        for digit in 0..FAN {
            if all.is_refuted_by(self.agree_in(
                maps,
                parts.map(|part| part.part(shift, digit)),
                shift + DIGIT_BITS,
            )) {
                return FALSE;
            }
        }
        if all.unknown.is_none() {
            self.memory
                .agreements
                .insert(key, [0, 1].map(|side| (parts[side].clone(), maps[side].base().clone())));
        }
        all.value()
    }

    fn agree_at(&mut self, left: &Map, right: &Map, indices: &[Value]) -> Value {
        let mut all = Conjunction::default();
        for index in indices {
            if self.budget.charge(4).is_err() {
                return UnknownReason::Limit.into();
            }
            let (left, right) = (self.element(left, index), self.element(right, index));
            if all.is_refuted_by(self.equal(&left, &right)) {
                return FALSE;
            }
        }
        all.value()
    }

    /// Whether the bases agree at any index but `points`, to which this may add.
    fn equal_bases(&mut self, [left, right]: [&Rc<Base>; 2], points: &mut Vec<Value>) -> Value {
        match (&**left, &**right) {
            _ if Rc::ptr_eq(left, right) => return Value::Bool(true),
            (Base::Unknown(left), Base::Unknown(right)) if left.is(right) => return Value::Bool(true),
            (Base::Abstract(left, _), Base::Abstract(right, _)) if left == right => return Value::Bool(true),
            (&Base::Abstract(_, sort), Base::Abstract(..))
                if let Some((index, element)) =
                    self.script.signature.sorts.pair(SortConstructor::Array, sort)
                    && self.size(index).is_vast()
                    && self.size(element).least > 1 =>
            {
                return FALSE;
            }
            _ => {}
        }
        let reason = Rc::new(UnknownReason::Probe);
        let index = Value::Unknown(Unknown { reason: reason.clone(), is_source: true });
        self.memory.probes.push(Probe { reason, points: Vec::new() });
        let [left, right] = [left, right].map(|base| match &**base {
            Base::Constant(element) => element.clone(),
            Base::Closure(closure) => self.closure_at(closure, &index),
            Base::Unknown(array) => array.consequence(),
            _ => UnknownReason::Other("the model names an array without giving its elements").into(),
        });
        let equal = self.equal(&left, &right);
        points.extend(self.memory.probes.pop().into_iter().flat_map(|probe| probe.points));
        equal
    }
}

/// Adds the indices of the elements stored below the table of `map`, and returns what lies under them all.
fn indices_below<'a>(mut map: &'a Map, indices: &mut Vec<Value>) -> &'a Rc<Base> {
    while let Base::Stored { below, index, .. } = &**map.base() {
        indices.push(index.clone());
        indices.extend(below.table.leaves().map(|leaf| leaf.index.clone()));
        map = below;
    }
    map.base()
}
