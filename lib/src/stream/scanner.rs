//! The reader's fast path: a statement in the spelling that the writers use.

use super::literal;
use super::string::unescape;
use crate::source::scan::{self, Kernel, SymbolScan};
use crate::source::{Position, Text, name};
use crate::syntax::{Field, Form, Kind, NodeKind, Shape, Slot, Statement};

/// Reads a statement in our own spelling from bytes that a zero byte and padding follow. Gives its length, or
/// else how far it could be read.
#[inline(always)]
pub fn scan_record(bytes: &[u8], statement: &mut Statement) -> Result<usize, usize> {
    scan::dispatch(Scanner { bytes, rest: bytes, statement })
}

/// All its methods are inlined, so that it stays in registers.
struct Scanner<'a> {
    bytes: &'a [u8],
    /// What is still to be read of them.
    rest: &'a [u8],
    statement: &'a mut Statement,
}

impl Kernel for Scanner<'_> {
    type Output = Result<usize, usize>;

    #[inline(always)]
    fn run(self, symbol: impl SymbolScan) -> Self::Output {
        let mut scanner = Scanner { rest: self.bytes, ..self };
        if scanner.record(symbol).is_some() { Ok(scanner.offset()) } else { Err(scanner.offset()) }
    }
}

/// The content of a JSON string.
enum Content {
    InPlace(Text),
    Unescaped(Vec<u8>),
}

impl Scanner<'_> {
    #[inline(always)]
    fn offset(&self) -> usize {
        self.bytes.len() - self.rest.len()
    }

    #[inline(always)]
    fn skip(&mut self, count: usize) {
        self.rest = &self.rest[count..];
    }

    #[inline(always)]
    fn literal<const N: usize>(&mut self, expected: &[u8; N]) -> Option<()> {
        let (first, rest) = self.rest.split_first_chunk()?;
        (first == expected).then(|| self.rest = rest)
    }

    #[inline(always)]
    fn number(&mut self) -> Option<u64> {
        let [first @ b'0'..=b'9', ref rest @ ..] = *self.rest else { return None };
        let mut number = u64::from(first - b'0');
        self.rest = rest;
        while let [digit @ b'0'..=b'9', ref rest @ ..] = *self.rest {
            // JSON has no leading zeros.
            number = match number {
                0 => return None,
                1..0x1_0000_0000 => number * 10 + u64::from(digit - b'0'),
                _ => number.checked_mul(10)?.checked_add((digit - b'0').into())?,
            };
            self.rest = rest;
        }
        Some(number)
    }

    #[inline(always)]
    fn count(&mut self) -> Option<u32> {
        self.number()?.try_into().ok()
    }

    /// The rest of a string that has no escape, after its opening quote.
    #[inline(always)]
    fn plain(&mut self) -> Option<Text> {
        let (start, length) = (self.offset(), scan::printable(self.rest, b'"'));
        self.rest = self.rest[length..].strip_prefix(b"\"")?;
        Some(Text { start: start as u32, len: length as u32 })
    }

    /// The rest of any string, after its opening quote.
    #[inline(always)]
    fn string(&mut self) -> Option<Content> {
        match self.plain() {
            Some(text) => Some(Content::InPlace(text)),
            None => {
                let (bytes, length) = escaped(&self.bytes[self.offset() - 1..])?;
                self.skip(length - 1);
                Some(Content::Unescaped(bytes))
            }
        }
    }

    #[inline(always)]
    fn record(&mut self, symbol: impl SymbolScan) -> Option<()> {
        self.statement.clear();
        self.literal(b"{\"stmt\":\"")?;
        let kind = match self.literal(b"assert\"") {
            Some(()) => Kind::Assert,
            None => Kind::named(self.plain()?.of(self.bytes))?,
        };
        self.statement.kind = kind;
        self.literal(b",\"at\":[")?;
        let line = self.number()?;
        self.literal(b",")?;
        let at = Position { line, column: self.number()? };
        self.literal(b"],")?;
        self.file()?;
        // The commonest record has only its last field.
        let is_bare = kind == Kind::Assert && self.rest.starts_with(b"\"term\":");
        for slot in if is_bare { &[Slot { field: Field::Term, optional: false }] } else { kind.slots() } {
            let opening = literal::opening(slot.field);
            if !opening.starts(self.rest) {
                if slot.optional {
                    continue;
                }
                return None;
            }
            self.skip(opening.length);
            let first = self.statement.nodes.len();
            self.field(slot.field.shape(), symbol)?;
            self.statement.set_field(slot.field, first);
            self.literal(b",")?;
        }
        // No node's text lies further on.
        let texts = &self.bytes[..self.offset()];
        self.literal(b"\"pos\":\"")?;
        let packed = self.plain()?;
        self.statement.source_map.set_packed(at, packed.of(self.bytes));
        if self.literal(b"}").is_none() {
            self.moves()?;
        }
        self.statement.seal(texts);
        self.literal(b"\n");
        Some(())
    }

    #[inline(always)]
    fn file(&mut self) -> Option<()> {
        if self.literal(b"\"file\":\"").is_none() {
            self.statement.source_map.file = None;
            return Some(());
        }
        self.statement.source_map.file = Some(match self.string()? {
            Content::InPlace(text) => name::of_bytes(text.of(self.bytes)).into(),
            Content::Unescaped(bytes) => name::of_bytes(&bytes).into(),
        });
        self.literal(b",")
    }

    #[inline(always)]
    fn moves(&mut self) -> Option<()> {
        self.literal(b",\"moves\":[")?;
        loop {
            let node = self.count()?;
            self.literal(b",")?;
            let place = self.count()?;
            self.statement.source_map.moves.push((node, place));
            if self.literal(b",").is_none() {
                return self.literal(b"]}");
            }
        }
    }

    #[inline(always)]
    fn field(&mut self, shape: Shape, symbol: impl SymbolScan) -> Option<()> {
        match shape {
            Shape::Name => {
                self.literal(b"\"")?;
                self.name(NodeKind::Quoted, 0)
            }
            Shape::Atom => {
                self.literal(b"\"")?;
                self.atom(symbol)
            }
            Shape::Tree | Shape::Forest => (self.trees(symbol)? == 1 || shape == Shape::Forest).then_some(()),
        }
    }

    /// Reads the rest of an array of whole trees, and counts them.
    #[inline(always)]
    fn trees(&mut self, symbol: impl SymbolScan) -> Option<u64> {
        if self.literal(b"]").is_some() {
            return Some(0);
        }
        let (mut trees, mut missing) = (0, 0u64);
        loop {
            if missing == 0 {
                (trees, missing) = (trees + 1, 1);
            }
            missing = missing - 1 + u64::from(self.item(symbol)?);
            if self.literal(b",").is_none() {
                self.literal(b"]")?;
                return (missing == 0).then_some(trees);
            }
        }
    }

    /// Reads a node, and returns its arity.
    #[inline(always)]
    fn item(&mut self, symbol: impl SymbolScan) -> Option<u32> {
        if self.literal(b"\"").is_some() {
            self.atom(symbol)?;
            return Some(0);
        }
        if self.literal(b"[\"").is_some() {
            self.atom(symbol)?;
            let arity = if let [b',', digit @ b'1'..=b'9', b']', ref rest @ ..] = *self.rest {
                self.rest = rest;
                u32::from(digit - b'0')
            } else {
                self.literal(b",")?;
                let arity = self.count().filter(|&arity| arity > 0)?;
                self.literal(b"]").map(|()| arity)?
            };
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
    fn atom(&mut self, symbol: impl SymbolScan) -> Option<()> {
        if let (word @ [first, ..], [b'"', rest @ ..]) = self.rest.split_at(symbol(self.rest))
            && (!first.is_ascii_digit() || scan::digits(self.rest) == word.len())
        {
            let kind = if first.is_ascii_digit() { NodeKind::Numeral } else { NodeKind::Symbol };
            self.statement.push(kind, 0, Text { start: self.offset() as u32, len: word.len() as u32 });
            self.rest = rest;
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

/// The content and the length of the string that `bytes` starts with.
#[cold]
fn escaped(bytes: &[u8]) -> Option<(Vec<u8>, usize)> {
    let mut offset = 1;
    loop {
        match bytes[offset] {
            0 => return None,
            b'"' => return Some((unescape(&bytes[..=offset])?, offset + 1)),
            b'\\' if bytes[offset + 1] != 0 => offset += 2,
            _ => offset += 1,
        }
    }
}

/// The kind of node that a string is, and the length of the mark before its text.
#[inline(always)]
fn classify(text: &[u8]) -> Option<(NodeKind, u32)> {
    Some(match text.first() {
        Some(b'0'..=b'9' | b'#') => {
            (NodeKind::of_number(text).or_else(|| NodeKind::of_solver_literal(text))?, 0)
        }
        Some(b'(') => (NodeKind::Group, 0),
        Some(b':') => (NodeKind::Keyword, 0),
        Some(b'|') => (NodeKind::Quoted, 1),
        Some(b'\'') => (NodeKind::String, 1),
        _ => (NodeKind::of_symbol(text), 0),
    })
}
