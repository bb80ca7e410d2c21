//! cvc5's relations and tables, which are sets and bags of tuples.

use foldhash::HashSet;

use super::bag::{Members, collect, fold, members, of_distinct};
use super::declared::{Application, Host, Numbering, charge, fields, make};
use super::tuple::project;
use super::{Result, Stop};
use crate::eval::domain::Integer;
use crate::eval::value::Constructor::{self, Tuple};
use crate::eval::value::Value;

/// The rows that agree at `positions`, at the number that `keys` has for those components.
fn grouped(
    rows: Members,
    positions: &[usize],
    keys: &mut Numbering,
    host: &mut dyn Host,
) -> Result<Vec<Members>> {
    let mut groups = Vec::new();
    for row in rows {
        let number = keys.number(&project(&row.0, positions, host)?, host)?;
        groups.resize(keys.values.len(), Members::new());
        groups[number].push(row);
    }
    Ok(groups)
}

/// Likewise. To cvc5, no rows make one empty group.
fn partition(rows: &Value, positions: &[usize], host: &mut dyn Host) -> Result<Vec<Members>> {
    let groups = grouped(members(rows, host)?, positions, &mut Numbering::default(), host)?;
    Ok(if groups.is_empty() { vec![Members::new()] } else { groups })
}

/// Each row on the left with each on the right that agrees with it at their `positions`, without `dropped`
/// components where they meet.
fn join(
    sides: [Members; 2],
    positions: [&[usize]; 2],
    dropped: usize,
    host: &mut dyn Host,
) -> Result<Members> {
    let ([left, right], mut keys, mut joined) = (sides, Numbering::default(), Members::new());
    let (left, right) =
        (grouped(left, positions[0], &mut keys, host)?, grouped(right, positions[1], &mut keys, host)?);
    for (left, right) in left.iter().zip(&right) {
        for ((first, count), (second, other)) in
            left.iter().flat_map(|row| right.iter().map(move |it| (row, it)))
        {
            let (first, second) = (fields(first, Tuple)?, fields(second, Tuple)?);
            let row = make(Tuple, &[&first[..first.len() - dropped], &second[dropped..]], host)?;
            joined.push((row, count.mul(other, host.budget())?));
        }
    }
    Ok(joined)
}

fn transitive_closure(pairs: Members, host: &mut dyn Host) -> Result<Members> {
    let (mut nodes, mut successors, mut closure) = (Numbering::default(), Vec::new(), Members::new());
    for (pair, _) in &pairs {
        let ends = fields(pair, Tuple)?;
        let (from, to) = (nodes.number(&ends[0], host)?, nodes.number(&ends[1], host)?);
        successors.resize(nodes.values.len(), Vec::new());
        successors[from].push(to);
    }
    for (from, start) in nodes.values.iter().enumerate() {
        let (mut pending, mut reached) = (successors[from].clone(), HashSet::default());
        while let Some(to) = pending.pop() {
            if reached.insert(to) {
                charge(successors[to].len(), host)?;
                pending.extend(&successors[to]);
                closure
                    .push((make(Tuple, &[&[start.clone(), nodes.values[to].clone()]], host)?, Integer::ONE));
            }
        }
    }
    Ok(closure)
}

pub(super) fn apply(application: &Application, host: &mut dyn Host) -> Result {
    let (&Application { name, operands, .. }, positions) = (application, application.positions());
    let (kind, operation) = match name.strip_prefix(b"rel.") {
        Some(operation) => (Constructor::Set, operation),
        None => (Constructor::Bag, &name[b"table.".len()..]),
    };
    let width = |rows: &Members| rows.first().map_or(Ok(0), |(row, _)| fields(row, Tuple).map(<[_]>::len));
    let rows = match (operation, operands.0) {
        (b"join", [left, right]) if kind == Constructor::Set => {
            let sides = [members(left, host)?, members(right, host)?];
            let last = width(&sides[0])?.saturating_sub(1);
            join(sides, [&[last], &[0]], 1, host)?
        }
        (b"product" | b"join" | b"table_join", [left, right]) => {
            let [own, others] =
                [0, 1].map(|side| Vec::from_iter(positions.iter().copied().skip(side).step_by(2)));
            join([members(left, host)?, members(right, host)?], [&own, &others], 0, host)?
        }
        (b"project" | b"transpose" | b"iden", [rows]) => {
            let rows = members(rows, host)?;
            let positions = match operation {
                b"transpose" => (0..width(&rows)?).rev().collect(),
                b"iden" => vec![0, 0],
                _ => positions,
            };
            rows.into_iter()
                .map(|(row, count)| Ok((project(&row, &positions, host)?, count)))
                .collect::<Result<_>>()?
        }
        (b"tclosure", [pairs]) => transitive_closure(members(pairs, host)?, host)?,
        // With no successor asked for, it is the universe.
        (b"join_image", _) if operands.get::<Integer>(1)?.sign().is_le() => return Err(Stop::Unspecified),
        (b"join_image", [pairs, Value::Integer(least)]) => {
            let mut keys = Numbering::default();
            let groups = grouped(members(pairs, host)?, &[0], &mut keys, host)?;
            let is_kept = |(_, group): &(Value, Members)| Integer::from(group.len() as i64) >= *least;
            keys.values.into_iter().zip(groups).filter(is_kept).map(|(key, _)| (key, Integer::ONE)).collect()
        }
        (b"group", [rows]) => {
            let groups = partition(rows, &positions, host)?.into_iter();
            groups.map(|group| (of_distinct(kind, group), Integer::ONE)).collect()
        }
        (b"aggr", [function, initial, rows]) => {
            let groups = partition(rows, &positions, host)?.into_iter();
            groups
                .map(|group| Ok((fold(function, initial, &group, host)?, Integer::ONE)))
                .collect::<Result<_>>()?
        }
        _ => return Err(Stop::Unevaluated),
    };
    collect(kind, rows, host)
}
