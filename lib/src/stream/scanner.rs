//! The reader's fast path: a statement in the spelling that the writers use.

use super::string::unescape;
use crate::source::{Position, Text, scan};
use crate::syntax::{Form, Kind, NodeKind, Shape, Statement};

/// Reads a statement in our own spelling from bytes that a zero byte and padding follow.
pub struct Scanner<'a> {
    pub bytes: &'a [u8],
    pub offset: usize,
    pub statement: &'a mut Statement,
}

/// The content of a JSON string.
enum Content {
    InPlace(Text),
    Unescaped(Vec<u8>),
}

impl Scanner<'_> {
    #[inline(always)]
    pub fn literal(&mut self, expected: &[u8]) -> Option<()> {
        self.bytes[self.offset..].starts_with(expected).then(|| self.offset += expected.len())
    }

    #[inline(always)]
    fn number(&mut self) -> Option<u64> {
        let start = self.offset;
        let mut number = 0u64;
        while let digit @ 0..=9 = self.bytes[self.offset].wrapping_sub(b'0') {
            number = number.checked_mul(10)?.checked_add(digit.into())?;
            self.offset += 1;
        }
        (self.offset == start + 1 || (self.offset > start && self.bytes[start] != b'0')).then_some(number)
    }

    #[inline(always)]
    fn count(&mut self) -> Option<u32> {
        self.number()?.try_into().ok()
    }

    /// The rest of a string that has no escape, after its opening quote.
    #[inline(always)]
    fn plain(&mut self) -> Option<Text> {
        let end = self.offset + scan::printable(&self.bytes[self.offset..], b'"');
        (self.bytes[end] == b'"')
            .then(|| Text::between(std::mem::replace(&mut self.offset, end + 1) as u32, end as u32))
    }

    /// The rest of any string, after its opening quote.
    #[inline(always)]
    fn string(&mut self) -> Option<Content> {
        match self.plain() {
            Some(text) => Some(Content::InPlace(text)),
            None => self.escaped().map(Content::Unescaped),
        }
    }

    #[cold]
    fn escaped(&mut self) -> Option<Vec<u8>> {
        let start = self.offset - 1;
        loop {
            match self.bytes[self.offset] {
                0 => return None,
                b'"' => break,
                b'\\' if self.bytes[self.offset + 1] != 0 => self.offset += 2,
                _ => self.offset += 1,
            }
        }
        self.offset += 1;
        unescape(&self.bytes[start..self.offset])
    }

    #[inline(always)]
    pub fn record(&mut self) -> Option<()> {
        self.statement.clear();
        self.literal(b"{\"stmt\":\"")?;
        let kind = Kind::named(self.plain()?.of(self.bytes))?;
        self.statement.kind = kind;
        self.literal(b",\"at\":[")?;
        let line = self.number()?;
        self.literal(b",")?;
        let at = Position { line, column: self.number()? };
        self.literal(b"]")?;
        self.file()?;
        for slot in kind.slots() {
            let key = slot.field.key().as_bytes();
            let rest = &self.bytes[self.offset..];
            let has_key = |rest: &[u8]| {
                rest.iter().zip(key).all(|(a, b)| a == b) && rest[key.len()..].starts_with(b"\":")
            };
            if !rest.strip_prefix(b",\"").is_some_and(has_key) {
                if slot.optional {
                    continue;
                }
                return None;
            }
            self.offset += key.len() + 4;
            let first = self.statement.nodes.len();
            self.field(slot.field.shape())?;
            self.statement.set_field(slot.field, first);
        }
        self.literal(b",\"pos\":\"")?;
        let packed = self.plain()?;
        self.statement.places.set_packed(at, packed.of(self.bytes));
        if self.literal(b"}").is_none() {
            self.moves()?;
        }
        self.statement.seal(&self.bytes[..self.offset]);
        Some(())
    }

    #[inline(always)]
    fn file(&mut self) -> Option<()> {
        let file = match self.literal(b",\"file\":\"") {
            None => None,
            Some(()) => Some(match self.string()? {
                Content::InPlace(text) => String::from_utf8_lossy(text.of(self.bytes)).into(),
                Content::Unescaped(bytes) => String::from_utf8_lossy(&bytes).into(),
            }),
        };
        self.statement.places.file = file;
        Some(())
    }

    fn moves(&mut self) -> Option<()> {
        self.literal(b",\"moves\":[")?;
        loop {
            let node = self.count()?;
            self.literal(b",")?;
            let place = self.count()?;
            self.statement.places.moves.push((node, place));
            if self.literal(b",").is_none() {
                return self.literal(b"]}");
            }
        }
    }

    #[inline(always)]
    fn field(&mut self, shape: Shape) -> Option<()> {
        match shape {
            Shape::Name => {
                self.literal(b"\"")?;
                self.name(NodeKind::Quoted, 0)
            }
            Shape::Atom => {
                self.literal(b"\"")?;
                self.atom()
            }
            Shape::Tree => (self.trees()? == 1).then_some(()),
            Shape::Forest => self.trees().map(drop),
        }
    }

    /// Reads an array of whole trees, and counts them.
    fn trees(&mut self) -> Option<u64> {
        self.literal(b"[")?;
        if self.literal(b"]").is_some() {
            return Some(0);
        }
        let (mut trees, mut missing) = (0, 0u64);
        loop {
            trees += u64::from(missing == 0);
            missing = missing.saturating_sub(1) + u64::from(self.item()?);
            let separator = self.bytes[self.offset];
            if separator != b',' {
                self.literal(b"]")?;
                return (missing == 0).then_some(trees);
            }
            self.offset += 1;
        }
    }

    /// Reads a node, and returns its arity.
    #[inline(always)]
    fn item(&mut self) -> Option<u32> {
        if self.literal(b"\"").is_some() {
            self.atom()?;
            return Some(0);
        }
        if self.literal(b"[\"").is_some() {
            self.atom()?;
            self.literal(b",")?;
            let arity = self.count().filter(|&arity| arity > 0)?;
            self.literal(b"]")?;
            self.statement.nodes.last_mut()?.arity = arity;
            return Some(arity);
        }
        if self.literal(b"{\"var\":\"").is_some() {
            self.name(NodeKind::Binding, 1)?;
            return self.literal(b"}").map(|()| 1);
        }
        if self.literal(b"{\"").is_some() {
            let form = Form::named(self.plain()?.of(self.bytes))?;
            self.literal(b":")?;
            let arity = self.count()?;
            self.statement.push(NodeKind::Form(form), arity, Text::default());
            return self.literal(b"}").map(|()| arity);
        }
        let number = self.count()?;
        self.statement.push(NodeKind::Variable, 0, Text { start: number, len: 0 });
        Some(0)
    }

    #[inline(always)]
    fn name(&mut self, kind: NodeKind, arity: u32) -> Option<()> {
        match self.string()? {
            Content::InPlace(text) => self.statement.push(kind, arity, text),
            Content::Unescaped(bytes) => self.statement.push_rewritten(kind, arity, &bytes),
        };
        Some(())
    }

    /// Reads the rest of a string whose first character tells what kind of node it is.
    #[inline(always)]
    fn atom(&mut self) -> Option<()> {
        let rest = &self.bytes[self.offset..];
        let length = scan::symbol(rest);
        if rest[length] == b'"' && length > 0 && !rest[0].is_ascii_digit() {
            self.statement.push(NodeKind::Symbol, 0, Text { start: self.offset as u32, len: length as u32 });
            self.offset += length + 1;
            return Some(());
        }
        match self.string()? {
            Content::InPlace(text) => {
                let (kind, mark) = classify(text.of(self.bytes))?;
                self.statement.push(kind, 0, Text { start: text.start + mark, len: text.len - mark })
            }
            Content::Unescaped(bytes) => {
                let (kind, mark) = classify(&bytes)?;
                self.statement.push_rewritten(kind, 0, &bytes[mark as usize..])
            }
        };
        Some(())
    }
}

/// The kind of node that a string is, and the length of the mark before its text.
#[inline(always)]
fn classify(text: &[u8]) -> Option<(NodeKind, u32)> {
    Some(match text.first() {
        Some(b'0'..=b'9' | b'#') => (NodeKind::of_number(text)?, 0),
        Some(b'(') => (NodeKind::Group, 0),
        Some(b':') => (NodeKind::Keyword, 0),
        Some(b'|') => (NodeKind::Quoted, 1),
        Some(b'\'') => (NodeKind::String, 1),
        _ => (NodeKind::of_symbol(text), 0),
    })
}
