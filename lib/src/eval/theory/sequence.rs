//! The sequences of z3 and cvc5.

use super::declared::{Application, Host, Numbering, charge, fields, make};
use super::{Operands, Result, Stop, string};
use crate::eval::domain::{Integer, StringValue};
use crate::eval::value::Constructor::Sequence;
use crate::eval::value::Value;
use crate::ir::{Builtin, Sort};

/// Applies the `namesake` for strings to words in which a character is the number of an element.
fn as_for_strings(namesake: Builtin, operands: Operands, host: &mut dyn Host) -> Result {
    let (mut numbering, mut words) = (Numbering::default(), Vec::new());
    for operand in operands.0 {
        words.push(if let Value::Integer(_) = operand {
            operand.clone()
        } else {
            let numbers = fields(operand, Sequence)?.iter().map(|it| Ok(numbering.number(it, host)? as u32));
            numbers.collect::<Result<StringValue>>()?.into()
        });
    }
    match string::apply(namesake, [0; 2], Operands(&words), host.budget())? {
        Value::String(word) => {
            charge(word.len(), host)?;
            let element = |&number: &u32| numbering.values[number as usize].clone();
            Ok(Value::data(Sequence, word.characters().iter().map(element).collect()))
        }
        other => Ok(other),
    }
}

/// `index`, if a sequence of this length has it.
fn position(index: &Integer, length: usize) -> Option<usize> {
    usize::try_from(index.to_u64()?).ok().filter(|&index| index < length)
}

/// The parts of `whole` with `part` written over it from `start` on, as far as that fits.
pub(super) fn updated<'a, T>(whole: &'a [T], start: &Integer, part: &'a [T]) -> [&'a [T]; 3] {
    let (before, rest) = whole.split_at(position(start, whole.len()).unwrap_or(whole.len()));
    let count = part.len().min(rest.len());
    [before, &part[..count], &rest[count..]]
}

/// z3's maps and folds. Those that `counts` have the index of the first element as their second argument.
fn traverse(operands: Operands, counts: bool, host: &mut dyn Host) -> Result {
    let (function, rest) = (&operands.0[0], &operands.0[1 + usize::from(counts)..]);
    let (sequence, initial) = rest.split_last().ok_or(Stop::Operand)?;
    let (mut folded, mut images) = (initial.first().cloned(), Vec::new());
    for (offset, element) in (0i64..).zip(fields(sequence, Sequence)?) {
        charge(1, host)?;
        let mut arguments = Vec::new();
        if counts {
            arguments.push(operands.get::<Integer>(1)?.add(&offset.into(), host.budget())?.into());
        }
        arguments.extend(folded.iter().chain([element]).cloned());
        let image = host.apply_to(function, &arguments);
        match &mut folded {
            Some(folded) => *folded = image,
            None => images.push(image),
        }
    }
    Ok(folded.unwrap_or_else(|| Value::data(Sequence, images.into())))
}

pub(super) fn apply(&Application { name, operands, sort, .. }: &Application, host: &mut dyn Host) -> Result {
    let (elements, integer) =
        (|index: usize| fields(&operands.0[index], Sequence), |index| operands.get::<Integer>(index));
    match name {
        // z3's characters have no values here.
        _ if sort == Sort::STRING && !name.starts_with(b"seq.fold") && name != b"seq.nth" => {
            Err(Stop::Unevaluated)
        }
        b"seq.empty" | b"seq.unit" => make(Sequence, &[operands.0], host),
        b"seq.++" => make(Sequence, &(0..operands.0.len()).map(elements).collect::<Result<Vec<_>>>()?, host),
        b"seq.len" => Ok(Integer::from(elements(0)?.len() as i64).into()),
        b"seq.nth" if let Value::String(word) = &operands.0[0] => {
            let index = position(integer(1)?, word.len()).ok_or(Stop::Unspecified)?;
            Ok(Integer::from(i64::from(word.characters()[index])).into())
        }
        b"seq.nth" => {
            Ok(elements(0)?[position(integer(1)?, elements(0)?.len()).ok_or(Stop::Unspecified)?].clone())
        }
        b"seq.at" | b"seq.extract" => {
            let (whole, length) = (elements(0)?, if name == b"seq.at" { &Integer::ONE } else { integer(2)? });
            let start = position(integer(1)?, whole.len()).filter(|_| !length.is_negative());
            let tail = &whole[start.unwrap_or(whole.len())..];
            make(Sequence, &[&tail[..position(length, tail.len()).unwrap_or(tail.len())]], host)
        }
        b"seq.rev" => {
            charge(elements(0)?.len(), host)?;
            Ok(Value::data(Sequence, elements(0)?.iter().rev().cloned().collect()))
        }
        b"seq.update" => make(Sequence, &updated(elements(0)?, integer(1)?, elements(2)?), host),
        b"seq.contains" => as_for_strings(Builtin::StrContains, operands, host),
        b"seq.prefixof" => as_for_strings(Builtin::StrPrefixOf, operands, host),
        b"seq.suffixof" => as_for_strings(Builtin::StrSuffixOf, operands, host),
        b"seq.indexof" => as_for_strings(Builtin::StrIndexOf, operands, host),
        b"seq.replace" => as_for_strings(Builtin::StrReplace, operands, host),
        b"seq.replace_all" => as_for_strings(Builtin::StrReplaceAll, operands, host),
        b"seq.map" | b"seq.foldl" => traverse(operands, false, host),
        b"seq.mapi" | b"seq.foldli" => traverse(operands, true, host),
        _ => Err(Stop::Unevaluated),
    }
}
