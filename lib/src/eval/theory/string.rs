//! Strings, with their regular expressions.

use super::declared::Application;
use super::sequence::updated;
use super::{Domain, Operands, Result, Stop};
use crate::eval::domain::{Budget, Exhausted, Integer, Regex, StringValue};
use crate::eval::value::Value;
use crate::ir::{Builtin, Indices};

/// z3's `(str.power word count)`, which its models have for a word that repeats.
pub fn power(word: &Value, count: &Value, budget: &mut Budget) -> Value {
    let (word, count) = match (word, count) {
        (Value::String(word), Value::Integer(count)) if word.is_empty() || count.is_negative() => {
            return StringValue::default().into();
        }
        (Value::String(word), Value::Integer(count)) => (word, count.to_u64().ok_or(Exhausted)),
        (Value::String(_), other) | (other, _) => return other.consequence(),
    };
    let repeated = count.and_then(|count| {
        budget.charge(count)?;
        StringValue::concat(std::iter::repeat_n(word, count as usize), budget)
    });
    repeated.map_or_else(Value::from, Value::String)
}

pub(super) fn apply(builtin: Builtin, [i, j]: Indices, operands: Operands, budget: &mut Budget) -> Result {
    use Builtin::*;
    let (word, regex) = (|index| operands.get::<StringValue>(index), |index| operands.get::<Regex>(index));
    let integer = |index| operands.get::<Integer>(index);
    Ok(match builtin {
        StrConcat => {
            StringValue::concat(operands.0.iter().map(StringValue::of).collect::<Result<Vec<_>>>()?, budget)?
                .into()
        }
        StrLen => Integer::from(word(0)?.len() as i64).into(),
        StrLt => operands.chain(|left: &StringValue, right| Ok(left < right))?,
        StrLe => operands.chain(|left: &StringValue, right| Ok(left <= right))?,
        StrAt => word(0)?.at(integer(1)?).into(),
        StrSubstr => word(0)?.substr(integer(1)?, integer(2)?, budget)?.into(),
        StrPrefixOf => word(0)?.is_prefix_of(word(1)?, budget)?.into(),
        StrSuffixOf => word(0)?.is_suffix_of(word(1)?, budget)?.into(),
        StrContains => word(0)?.contains(word(1)?, budget)?.into(),
        StrIndexOf => word(0)?.index_of(word(1)?, integer(2)?, budget)?.into(),
        StrReplace => word(0)?.replace(word(1)?, word(2)?, budget)?.into(),
        StrReplaceAll => word(0)?.replace_all(word(1)?, word(2)?, budget)?.into(),
        StrReplaceRe => regex(1)?.replace(word(0)?, word(2)?, budget)?.into(),
        StrReplaceReAll => regex(1)?.replace_all(word(0)?, word(2)?, budget)?.into(),
        StrIsDigit => word(0)?.is_digit().into(),
        StrToCode => word(0)?.to_code().into(),
        StrFromCode => StringValue::from_code(integer(0)?).into(),
        StrToInt => word(0)?.to_int(budget)?.into(),
        StrFromInt => StringValue::from_int(integer(0)?, budget)?.into(),
        StrToRe => Regex::word(word(0)?).into(),
        StrInRe => regex(1)?.matches(word(0)?, budget)?.into(),
        ReNone => Regex::none().into(),
        ReAll => Regex::all_char().star().into(),
        ReAllChar => Regex::all_char().into(),
        ReConcat => operands.fold(|left: &Regex, right| Ok(left.concat(right)))?,
        ReUnion => operands.fold(|left: &Regex, right| Ok(left.union(right)))?,
        ReInter => operands.fold(|left: &Regex, right| Ok(left.inter(right)))?,
        ReDiff => operands.fold(|left: &Regex, right| Ok(left.inter(&right.comp())))?,
        ReStar => regex(0)?.star().into(),
        RePlus => regex(0)?.plus().into(),
        ReOpt => regex(0)?.repeat(0, 1).into(),
        ReComp => regex(0)?.comp().into(),
        ReRange => Regex::range(word(0)?, word(1)?).into(),
        RePower => regex(0)?.repeat(i, i).into(),
        ReLoop => regex(0)?.repeat(i, j).into(),
        _ => unreachable!("it is not of the theory of strings"),
    })
}

/// The functions of cvc5.
pub(super) fn apply_declared(
    &Application { name, operands, .. }: &Application,
    budget: &mut Budget,
) -> Result {
    let word = operands.get::<StringValue>(0)?;
    let characters = word.characters().iter().copied();
    budget.charge(characters.len() as u64)?;
    let convert =
        |change: fn(&char) -> char| move |code| char::from_u32(code).map_or(code, |it| change(&it).into());
    let result: StringValue = match name {
        b"str.rev" => characters.rev().collect(),
        b"str.to_lower" => characters.map(convert(char::to_ascii_lowercase)).collect(),
        b"str.to_upper" => characters.map(convert(char::to_ascii_uppercase)).collect(),
        b"str.update" => {
            let part = operands.get::<StringValue>(2)?.characters();
            updated(word.characters(), operands.get(1)?, part).into_iter().flatten().copied().collect()
        }
        b"str.indexof_re" => {
            let (regex, start) = (operands.get::<Regex>(1)?, operands.get::<Integer>(2)?);
            let found = word.tail(start).map(|tail| regex.find_in(tail, budget)).transpose()?.flatten();
            return Ok(found.map_or(Integer::from(-1), |offset| start + Integer::from(offset)).into());
        }
        _ => return Err(Stop::Unevaluated),
    };
    Ok(result.into())
}
