//! A statement in any JSON spelling, written again in ours.

use std::io::Write;

use serde_json::{Map, Value};

use crate::diagnostic::Quoted;
use crate::source::scan::BLOCK;
use crate::syntax::{Field, Form, Kind, Shape};

/// The keys of a respelt record, each with its offset.
pub type Keys = Vec<(usize, &'static str)>;

/// Keeps the known keys, in order. A record that a user made need not say where it stands.
pub fn respell(kind: &str, record: &Map<String, Value>, out: &mut Vec<u8>) -> Result<Keys, String> {
    let known = Kind::named(kind.as_bytes())
        .ok_or_else(|| format!("{} is no kind of statement", Quoted(kind.as_bytes())))?;
    out.clear();
    let present = |key: &str| record.get(key).filter(|value| !value.is_null());
    let mut keys = Keys::new();
    let mut put = |key: &'static str, value: &Value| {
        // The scanner takes the comma as the end of a field, but as the start of these two.
        keys.push((out.len() + usize::from(!matches!(key, "at" | "moves")), key));
        let _ = write!(out, ",\"{key}\":{}", value);
    };
    put("stmt", &kind.into());
    put("at", present("at").unwrap_or(&Value::from([1, 1])));
    present("file").inspect(|file| put("file", file));
    for slot in known.slots() {
        match present(slot.field.key()) {
            Some(value) => put(slot.field.key(), value),
            None if slot.optional => {}
            None => return Err(format!("`{kind}` has no `{}`", slot.field.key())),
        }
    }
    put("pos", present("pos").unwrap_or(&"".into()));
    present("moves")
        .filter(|moves| moves.as_array().is_none_or(|moves| !moves.is_empty()))
        .inspect(|moves| put("moves", moves));
    out[0] = b'{';
    out.push(b'}');
    out.extend([0; 2 * BLOCK]);
    Ok(keys)
}

/// Drops the extra keys of nodes, and makes integers of whole numbers such as `2.0` and `1e3`.
/// serde_json bounds the depth of this recursion.
pub fn normalize(field: &mut Value) {
    const EXACT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
    match field {
        Value::Array(items) => items.iter_mut().for_each(normalize),
        Value::Object(node) => {
            node.retain(|key, _| key == "var" || Form::named(key.as_bytes()).is_some());
            node.values_mut().for_each(normalize);
        }
        Value::Number(number) if number.is_f64() => match number.as_f64() {
            Some(whole @ 0.0..EXACT) if whole.fract() == 0.0 => *number = (whole as u64).into(),
            _ => {}
        },
        _ => {}
    }
}

/// Describes a respelt record that could be read only up to `offset`.
pub fn fault_at(record: &Map<String, Value>, keys: &Keys, offset: usize) -> String {
    let key = keys.iter().rfind(|&&(start, _)| start <= offset).map_or("stmt", |&(_, key)| key);
    let shape = Field::ALL.iter().find(|field| field.key() == key).map(|field| field.shape());
    let expected = match (key, shape) {
        ("at", _) => "a line and a column",
        ("pos", _) => "a string of packed places",
        ("moves", _) => "an array of pairs of numbers",
        (_, Some(Shape::Atom)) => "an atom, which is a string",
        (_, Some(Shape::Tree)) => "the nodes of one whole tree",
        (_, Some(Shape::Forest)) => "the nodes of whole trees",
        _ => "a string",
    };
    let value = record.get(key).map(Value::to_string).unwrap_or_default();
    format!("the field `{key}` must be {expected}, and is {}", Quoted(value.as_bytes()))
}
