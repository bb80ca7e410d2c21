//! The datatypes that solvers have built in: cvc5's tuples and nullables, and z3's lists.

use super::declared::{Application, Host, fields, make};
use super::{Result, Stop};
use crate::eval::value::Constructor::{self, Insert, Nil, NotNull, Null, Tuple};
use crate::eval::value::Value;

/// The tuple of the components at `positions`.
pub(super) fn project(tuple: &Value, positions: &[usize], host: &mut dyn Host) -> Result {
    let components = if positions.is_empty() { &[] } else { fields(tuple, Tuple)? };
    let picked: Vec<Value> = positions.iter().map(|&position| components[position].clone()).collect();
    make(Tuple, &[&picked], host)
}

fn is(value: &Value, constructor: Constructor) -> Result<bool> {
    if let Value::Data(data) = value { Ok(data.constructor == constructor) } else { Err(Stop::Operand) }
}

fn select(value: &Value, constructor: Constructor, position: usize) -> Result {
    if is(value, constructor)? {
        Ok(fields(value, constructor)?[position].clone())
    } else {
        Err(Stop::Unspecified)
    }
}

pub(super) fn apply(application: &Application, host: &mut dyn Host) -> Result {
    let (operands, positions) = (application.operands.0, application.positions());
    match (application.name, operands) {
        (b"tuple" | b"tuple.unit", _) => make(Tuple, &[operands], host),
        (b"tuple.select", [tuple]) => select(tuple, Tuple, positions[0]),
        (b"tuple.update", [tuple, _]) => {
            let (before, rest) = fields(tuple, Tuple)?.split_at(positions[0]);
            make(Tuple, &[before, &operands[1..], &rest[1..]], host)
        }
        (b"tuple.project", [tuple]) => project(tuple, &positions, host),
        (b"nullable.null", _) => make(Null, &[], host),
        (b"nullable.some", _) => make(NotNull, &[operands], host),
        (b"nullable.val", [nullable]) => select(nullable, NotNull, 0),
        (b"nullable.is_null", [nullable]) => is(nullable, Null).map(Value::Bool),
        (b"nullable.is_some", [nullable]) => is(nullable, NotNull).map(Value::Bool),
        (b"nullable.lift", [function, nullables @ ..]) => {
            if nullables.iter().any(|nullable| matches!(is(nullable, Null), Ok(true))) {
                return make(Null, &[], host);
            }
            let values: Vec<Value> =
                nullables.iter().map(|it| select(it, NotNull, 0)).collect::<Result<_>>()?;
            make(NotNull, &[&[host.apply_to(function, &values)]], host)
        }
        (b"nil", _) => make(Nil, &[], host),
        (b"insert", _) => make(Insert, &[operands], host),
        (b"head", [list]) => select(list, Insert, 0),
        (b"tail", [list]) => select(list, Insert, 1),
        (b"is-nil", [list]) => is(list, Nil).map(Value::Bool),
        (b"is-insert", [list]) => is(list, Insert).map(Value::Bool),
        _ => Err(Stop::Unevaluated),
    }
}
