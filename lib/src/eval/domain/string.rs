//! The values of sort String. The operations have the theory's names without `str.`.

use std::fmt::{self, Write};
use std::ops::Range;
use std::rc::Rc;

use super::{Budget, Integer, Outcome};

/// The greatest code point of the theory's alphabet.
pub(super) const MAX_CHARACTER: u32 = 0x2FFFF;

/// A sequence of code points. `Ord` is `str.<`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StringValue(Rc<[u32]>);

/// Pays for making, or going through, this many characters.
fn charge(length: usize, budget: &mut Budget) -> Outcome<()> {
    budget.charge(length as u64 / 2)
}

/// The character of the escape sequence that starts `text`, and the sequence's length.
fn escape(text: &[u8]) -> Option<(u32, usize)> {
    let (digits, length) = match text.strip_prefix(b"\\u")? {
        [b'{', rest @ ..] => {
            let count = rest.iter().take(6).position(|&byte| byte == b'}').filter(|&count| count > 0)?;
            (&rest[..count], count + 4)
        }
        rest => (rest.get(..4)?, 6),
    };
    let code = digits.iter().try_fold(0, |code, &digit| Some(code * 16 + char::from(digit).to_digit(16)?))?;
    (code <= MAX_CHARACTER).then_some((code, length))
}

/// The places of a non-empty `pattern` in `text`, from the left and without overlap (Knuth, Morris and Pratt).
fn occurrences(text: &[u32], pattern: &[u32]) -> impl Iterator<Item = Range<usize>> {
    let extend = |borders: &[usize], mut matched: usize, character: u32| {
        while matched > 0 && pattern[matched] != character {
            matched = borders[matched - 1];
        }
        matched + usize::from(pattern[matched] == character)
    };
    let mut borders = vec![0; pattern.len()];
    for index in 1..pattern.len() {
        borders[index] = extend(&borders, borders[index - 1], pattern[index]);
    }
    let mut matched = 0;
    text.iter().zip(1..).filter_map(move |(&character, end)| {
        matched = extend(&borders, matched, character);
        (matched == pattern.len()).then(|| end - std::mem::take(&mut matched)..end)
    })
}

impl StringValue {
    /// The value of a `Head::String`. A byte that is not part of an escape sequence is one character.
    pub fn parse(mut text: &[u8], budget: &mut Budget) -> Outcome<StringValue> {
        charge(text.len(), budget)?;
        let mut characters = Vec::with_capacity(text.len());
        while let Some(&byte) = text.first() {
            let (character, length) = escape(text).unwrap_or((byte.into(), 1));
            characters.push(character);
            text = &text[length..];
        }
        Ok(StringValue(characters.into()))
    }

    pub fn characters(&self) -> &[u32] {
        &self.0
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `str.++` of any number of words.
    pub fn concat<'a>(
        words: impl IntoIterator<Item = &'a StringValue>,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        StringValue::join(&words.into_iter().map(StringValue::characters).collect::<Vec<_>>(), budget)
    }

    fn join(parts: &[&[u32]], budget: &mut Budget) -> Outcome<StringValue> {
        // The characters are in memory twice for a moment.
        charge(2 * parts.iter().map(|part| part.len()).sum::<usize>(), budget)?;
        Ok(StringValue(parts.concat().into()))
    }

    /// What follows the first `start` characters, if it has so many.
    pub fn tail(&self, start: &Integer) -> Option<&[u32]> {
        self.0.get(usize::try_from(start.to_u64()?).ok()?..)
    }

    pub fn at(&self, index: &Integer) -> StringValue {
        StringValue(self.tail(index).and_then(|tail| tail.get(..1)).unwrap_or_default().into())
    }

    pub fn substr(&self, start: &Integer, length: &Integer, budget: &mut Budget) -> Outcome<StringValue> {
        let tail = self.tail(start).filter(|_| !length.is_negative()).unwrap_or_default();
        let length = length.to_u64().unwrap_or(u64::MAX).min(tail.len() as u64) as usize;
        charge(length, budget).map(|()| StringValue(tail[..length].into()))
    }

    pub fn is_prefix_of(&self, whole: &StringValue, budget: &mut Budget) -> Outcome<bool> {
        charge(self.len(), budget).map(|()| whole.0.starts_with(&self.0))
    }

    pub fn is_suffix_of(&self, whole: &StringValue, budget: &mut Budget) -> Outcome<bool> {
        charge(self.len(), budget).map(|()| whole.0.ends_with(&self.0))
    }

    /// Where it first occurs in `text`.
    fn find_in(&self, text: &[u32], budget: &mut Budget) -> Outcome<Option<Range<usize>>> {
        if self.is_empty() || self.len() > text.len() {
            return Ok(self.is_empty().then_some(0..0));
        }
        charge(2 * self.len(), budget)?;
        let found = occurrences(text, &self.0).next();
        charge(found.as_ref().map_or(text.len(), |place| place.end), budget).map(|()| found)
    }

    pub fn contains(&self, part: &StringValue, budget: &mut Budget) -> Outcome<bool> {
        Ok(part.find_in(&self.0, budget)?.is_some())
    }

    pub fn index_of(&self, part: &StringValue, start: &Integer, budget: &mut Budget) -> Outcome<Integer> {
        let found = self.tail(start).map(|tail| part.find_in(tail, budget)).transpose()?.flatten();
        Ok(found.map_or(Integer::from(-1), |place| start + Integer::from(place.start)))
    }

    pub fn replace(
        &self,
        part: &StringValue,
        replacement: &StringValue,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        self.splice(part.find_in(&self.0, budget)?, replacement, budget)
    }

    pub fn replace_all(
        &self,
        part: &StringValue,
        replacement: &StringValue,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        if part.is_empty() {
            return Ok(self.clone());
        }
        charge(self.len() + 2 * part.len(), budget)?;
        self.splice(occurrences(&self.0, &part.0), replacement, budget)
    }

    /// Puts `replacement` in each of the places, which are in order.
    pub(super) fn splice(
        &self,
        places: impl IntoIterator<Item = Range<usize>>,
        replacement: &StringValue,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        let (mut parts, mut done) = (Vec::new(), 0);
        for place in places {
            budget.charge(4)?;
            parts.extend([&self.0[done..place.start], &replacement.0]);
            done = place.end;
        }
        parts.push(&self.0[done..]);
        StringValue::join(&parts, budget)
    }

    /// Its character, if it has just one.
    pub(super) fn single(&self) -> Option<u32> {
        if let [character] = *self.0 { Some(character) } else { None }
    }

    pub fn is_digit(&self) -> bool {
        self.single().and_then(digit).is_some()
    }

    pub fn to_code(&self) -> Integer {
        self.single().map_or(-1, i64::from).into()
    }

    pub fn from_code(code: &Integer) -> StringValue {
        let character = code.to_u64().filter(|&code| code <= MAX_CHARACTER.into());
        character.into_iter().map(|code| code as u32).collect()
    }

    pub fn to_int(&self, budget: &mut Budget) -> Outcome<Integer> {
        charge(self.len(), budget)?;
        match self.0.iter().copied().map(digit).collect::<Option<Vec<u8>>>() {
            Some(digits) if !digits.is_empty() => Integer::parse(&digits, budget),
            _ => Ok(Integer::from(-1)),
        }
    }

    pub fn from_int(value: &Integer, budget: &mut Budget) -> Outcome<StringValue> {
        if value.is_negative() {
            Ok(StringValue::default())
        } else {
            StringValue::parse(value.digits(budget)?.as_bytes(), budget)
        }
    }
}

fn digit(character: u32) -> Option<u8> {
    u8::try_from(character).ok().filter(u8::is_ascii_digit)
}

impl FromIterator<u32> for StringValue {
    fn from_iter<T: IntoIterator<Item = u32>>(characters: T) -> StringValue {
        StringValue(characters.into_iter().collect())
    }
}

impl fmt::Display for StringValue {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const MAX_SHOWN_CHARACTERS: usize = 1 << 16;
        if self.len() > MAX_SHOWN_CHARACTERS {
            return write!(out, "<a string of {} characters>", self.len());
        }
        out.write_char('"')?;
        for &code in self.characters() {
            match char::from_u32(code) {
                Some('"') => out.write_str("\"\"")?,
                Some(character @ ' '..='~') if character != '\\' => out.write_char(character)?,
                _ => write!(out, "\\u{{{code:x}}}")?,
            }
        }
        out.write_char('"')
    }
}
