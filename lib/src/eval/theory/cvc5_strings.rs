//! The functions that cvc5 adds to the theory Strings.

use super::{Operands, Result};
use crate::eval::domain::{Budget, StringValue};

pub(super) fn apply(name: &[u8], operands: Operands, budget: &mut Budget) -> Result {
    let characters = operands.get::<StringValue>(0)?.characters().iter().copied();
    budget.charge(characters.len() as u64)?;
    let convert =
        |change: fn(&char) -> char| move |code| char::from_u32(code).map_or(code, |it| change(&it).into());
    let result: StringValue = match name {
        b"str.rev" => characters.rev().collect(),
        b"str.to_lower" => characters.map(convert(char::to_ascii_lowercase)).collect(),
        b"str.to_upper" => characters.map(convert(char::to_ascii_uppercase)).collect(),
        _ => return Ok(super::not_evaluated()),
    };
    Ok(result.into())
}
