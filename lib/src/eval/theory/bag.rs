//! cvc5's finite sets and bags. A set is a bag in which each element counts once.

use super::declared::{Application, Host, Numbering, charge, fields, truth};
use super::{Domain, Result, Stop};
use crate::eval::domain::{Budget, Exhausted, Integer};
use crate::eval::value::{Constructor, Data, UnknownReason, Value};

/// Elements, each with the number of times that it counts.
pub(super) type Members = Vec<(Value, Integer)>;

/// Those of a set or a bag. z3's model may have an array for a set.
pub(super) fn members(collection: &Value, host: &mut dyn Host) -> Result<Members> {
    match collection {
        Value::Data(data) => {
            charge(data.fields.len() / 2, host)?;
            data.members()
                .iter()
                .map(|[element, count]| Ok((element.clone(), Integer::of(count)?.clone())))
                .collect()
        }
        Value::Map(map) => {
            let reason = UnknownReason::Other("a set is given as an array that is not known to be finite");
            let mut found = Vec::new();
            for index in host.support(map).ok_or_else(|| Stop::Unknown(reason.into()))? {
                if truth(host.apply_to(collection, std::slice::from_ref(&index)))? {
                    found.push((index, Integer::ONE));
                }
            }
            members(&collect(Constructor::Set, found, host)?, host)
        }
        other => Err(Stop::Unknown(other.consequence())),
    }
}

/// The set or the bag of members whose elements are different. Those that do not count are left out.
pub fn of_distinct(kind: Constructor, mut members: Members) -> Value {
    members.retain(|(_, count)| count.sign().is_gt());
    members.sort_by_cached_key(|(element, _)| element.fingerprint());
    let pair =
        |(element, count)| [element, if kind == Constructor::Set { Integer::ONE } else { count }.into()];
    Value::data(kind, members.into_iter().flat_map(pair).collect())
}

/// Each element of any of the `sides`, with the number of times that it counts in each.
fn tally<const N: usize>(sides: [Members; N], host: &mut dyn Host) -> Result<Vec<(Value, [Integer; N])>> {
    let (mut numbering, mut counts) = (Numbering::default(), Vec::new());
    for (side, members) in sides.into_iter().enumerate() {
        for (element, count) in members {
            let number = numbering.number(&element, host)?;
            counts.resize(numbering.values.len(), [Integer::ZERO; N]);
            counts[number][side] = count.add(&counts[number][side], host.budget())?;
        }
    }
    Ok(numbering.values.into_iter().zip(counts).collect())
}

/// The set or the bag of members among which an element may come again.
pub(super) fn collect(kind: Constructor, members: Members, host: &mut dyn Host) -> Result {
    Ok(of_distinct(
        kind,
        tally([members], host)?.into_iter().map(|(element, [count])| (element, count)).collect(),
    ))
}

type Operation = fn(Integer, Integer, &mut Budget) -> std::result::Result<Integer, Exhausted>;

/// An operation on the counts of each element, which associates to the left.
fn combine(kind: Constructor, operands: &[Value], operation: Operation, host: &mut dyn Host) -> Result {
    operands[1..].iter().try_fold(operands[0].clone(), |left, right| {
        let counts = tally([members(&left, host)?, members(right, host)?], host)?.into_iter();
        let combined =
            counts.map(|(element, [left, right])| Ok((element, operation(left, right, host.budget())?)));
        Ok(of_distinct(kind, combined.collect::<Result<_>>()?))
    })
}

fn count_in(element: &Value, collection: &Data, host: &mut dyn Host) -> Result<Integer> {
    let (mut candidates, mut unknown) = (collection.members(), None);
    if let hash @ Some(_) = element.fingerprint() {
        let found = candidates.binary_search_by_key(&hash, |[other, _]| other.fingerprint());
        let without_fingerprints = candidates.partition_point(|[other, _]| other.fingerprint().is_none());
        candidates = match found {
            Ok(index) if candidates[index][0].is_same(element) => &candidates[index..=index],
            _ => &candidates[..without_fingerprints],
        };
    }
    charge(candidates.len(), host)?;
    for [other, count] in candidates {
        match truth(host.compare(other, element)) {
            Ok(true) => return Integer::of(count).cloned(),
            Ok(false) => {}
            Err(stop) => unknown = unknown.or(Some(stop)),
        }
    }
    unknown.map_or(Ok(Integer::ZERO), Err)
}

fn count(element: &Value, collection: &Value, host: &mut dyn Host) -> Result<Integer> {
    match collection {
        Value::Data(data) => count_in(element, data, host),
        other => count(element, &of_distinct(Constructor::Set, members(other, host)?), host),
    }
}

fn decided(truth: Result<bool>) -> Value {
    match truth {
        Ok(truth) => Value::Bool(truth),
        Err(Stop::Unknown(unknown)) => unknown,
        Err(_) => Exhausted.into(),
    }
}

pub fn is_member(element: &Value, collection: &Value, host: &mut dyn Host) -> Value {
    decided(count(element, collection, host).map(|count| !count.is_zero()))
}

/// Whether the counts of each element in two sets or two bags are so related.
fn relate(sides: [&Value; 2], holds: fn(&Integer, &Integer) -> bool, host: &mut dyn Host) -> Result<bool> {
    let counts = tally([members(sides[0], host)?, members(sides[1], host)?], host)?;
    Ok(counts.iter().all(|(_, [left, right])| holds(left, right)))
}

/// It needs no order of the elements.
pub fn are_equal(left: &Value, right: &Value, host: &mut dyn Host) -> Value {
    decided(relate([left, right], Integer::eq, host))
}

/// No order of the elements is specified, so every part of the bag must have one result for all its orders.
pub(super) fn fold(function: &Value, initial: &Value, members: &Members, host: &mut dyn Host) -> Result {
    // A part is a number whose digits say how often it has each element.
    let (mut digits, mut parts) = (Vec::new(), 1usize);
    for (element, count) in members {
        let radix =
            count.to_u64().and_then(|count| usize::try_from(count).ok()?.checked_add(1)).ok_or(Exhausted)?;
        digits.push((element, parts, radix));
        parts = parts.checked_mul(radix).ok_or(Exhausted)?;
    }
    charge(parts.saturating_mul(2 * members.len()), host)?;
    let mut results = vec![initial.clone()];
    for part in 1..parts {
        for &(last, weight, _) in digits.iter().filter(|&&(_, weight, radix)| part / weight % radix > 0) {
            let result = host.apply_to(function, &[last.clone(), results[part - weight].clone()]);
            match results.get(part) {
                None => results.push(result),
                Some(other) if truth(host.compare(other, &result))? => {}
                Some(_) => {
                    let reason = UnknownReason::Other("a fold depends on the order of the elements");
                    return Err(Stop::Unknown(reason.into()));
                }
            }
        }
    }
    Ok(results.swap_remove(parts - 1))
}

/// Whether the predicate gives `wanted` for some element.
fn gives(wanted: bool, predicate: &Value, collection: &Value, host: &mut dyn Host) -> Result<bool> {
    let mut unknown = None;
    for (element, _) in members(collection, host)? {
        match truth(host.apply_to(predicate, &[element])) {
            Ok(truth) if truth == wanted => return Ok(true),
            other => unknown = unknown.or(other.err()),
        }
    }
    unknown.map_or(Ok(false), Err)
}

fn cardinality(collection: &Value, host: &mut dyn Host) -> Result<Integer> {
    if let Ok(set) = fields(collection, Constructor::Set) {
        return Ok((set.len() as i64 / 2).into());
    }
    members(collection, host)?
        .iter()
        .try_fold(Integer::ZERO, |sum, (_, count)| Ok(sum.add(count, host.budget())?))
}

pub(super) fn apply(&Application { name, operands, .. }: &Application, host: &mut dyn Host) -> Result {
    let kind = if name.starts_with(b"set") { Constructor::Set } else { Constructor::Bag };
    let (all, once) = (operands.0, |element: &Value| (element.clone(), Integer::ONE));
    Ok(match (name.get(b"set.".len()..).unwrap_or(name), all) {
        (b"empty" | b"singleton", _) => of_distinct(kind, all.iter().map(once).collect()),
        (b"bag", [element, _]) => {
            of_distinct(kind, vec![(element.clone(), operands.get::<Integer>(1)?.clone())])
        }
        (b"insert", [elements @ .., set]) => {
            collect(kind, members(set, host)?.into_iter().chain(elements.iter().map(once)).collect(), host)?
        }
        (b"union" | b"union_max", _) => combine(kind, all, |left, right, _| Ok(left.max(right)), host)?,
        (b"union_disjoint", _) => combine(kind, all, |left, right, budget| left.add(&right, budget), host)?,
        (b"inter" | b"inter_min", _) => combine(kind, all, |left, right, _| Ok(left.min(right)), host)?,
        (b"minus" | b"difference_subtract", _) => {
            combine(kind, all, |left, right, budget| left.sub(&right, budget), host)?
        }
        (b"difference_remove", _) => {
            combine(kind, all, |left, right, _| Ok(if right.is_zero() { left } else { Integer::ZERO }), host)?
        }
        (b"subset" | b"subbag", [part, whole]) => relate([part, whole], Integer::le, host)?.into(),
        (b"member", [element, collection]) => is_member(element, collection, host),
        (b"count", [element, collection]) => count(element, collection, host)?.into(),
        (b"card", [collection]) => cardinality(collection, host)?.into(),
        (b"is_empty", [collection]) => cardinality(collection, host)?.is_zero().into(),
        (b"is_singleton", [collection]) => (cardinality(collection, host)? == Integer::ONE).into(),
        (b"choose", [collection]) => match &members(collection, host)?[..] {
            [(only, _)] => only.clone(),
            _ => return Err(Stop::Unspecified),
        },
        // No model says what the universe is.
        (b"universe" | b"complement", _) => return Err(Stop::Unspecified),
        (b"setof" | b"duplicate_removal" | b"from_set", [collection]) => {
            of_distinct(kind, members(collection, host)?.iter().map(|(element, _)| once(element)).collect())
        }
        (b"to_set", [bag]) => of_distinct(Constructor::Set, members(bag, host)?),
        (b"map", [function, collection]) => {
            let members = members(collection, host)?.into_iter();
            collect(kind, members.map(|(it, count)| (host.apply_to(function, &[it]), count)).collect(), host)?
        }
        (b"filter", [predicate, collection]) => {
            let mut members = members(collection, host)?;
            for (element, count) in &mut members {
                if !truth(host.apply_to(predicate, std::slice::from_ref(element)))? {
                    *count = Integer::ZERO;
                }
            }
            of_distinct(kind, members)
        }
        (b"all", [predicate, collection]) => (!gives(false, predicate, collection, host)?).into(),
        (b"some", [predicate, collection]) => gives(true, predicate, collection, host)?.into(),
        (b"fold", [function, initial, collection]) => {
            fold(function, initial, &members(collection, host)?, host)?
        }
        _ => return Err(Stop::Unevaluated),
    })
}
