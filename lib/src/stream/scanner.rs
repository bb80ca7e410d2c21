//! Reading a statement in the spelling that the writers use.

use super::fast_path::PlainItems;
use super::literal;
use super::string::unescape;
use crate::source::{Position, Text, name, scan, takes_fast_paths};
use crate::syntax::{Field, Form, Kind, NodeKind, Shape, Slot, Statement};

/// Reads a statement in our own spelling from bytes that a zero byte and padding follow, and gives its length.
#[inline(always)]
pub fn scan_record(bytes: &[u8], statement: &mut Statement) -> Result<usize, Halt> {
    let mut scanner = Scanner { bytes, rest: bytes, statement, mark: None };
    let read = scanner.record();
    scanner.outcome(read)
}

/// Like [`scan_record`], for more bytes of the record that `statement` has up to `mark`.
pub fn scan_on(bytes: &[u8], statement: &mut Statement, mark: Mark) -> Result<usize, Halt> {
    statement.truncate(mark.nodes);
    let mut scanner = Scanner { bytes, rest: bytes, statement, mark: Some(mark) };
    let read = scanner.resume(mark);
    scanner.outcome(read)
}

/// Where the bytes stopped being a record.
pub struct Halt {
    pub offset: usize,
    /// From where to go on, if they had only run out.
    pub mark: Option<Mark>,
}

/// A place between two items of an array.
#[derive(Clone, Copy)]
pub struct Mark {
    /// The array's field and those after it.
    slots: &'static [Slot],
    first_node: usize,
    nodes: usize,
    pub trees: Trees,
}

/// How far an array of trees has been read.
#[derive(Clone, Copy, Default)]
pub struct Trees {
    /// Where the next item starts.
    pub offset: usize,
    started: u64,
    /// The nodes that the last tree still lacks.
    missing: u64,
}

impl Trees {
    /// Counts a node, after which the next item starts at `offset`.
    #[inline(always)]
    pub fn count(&mut self, arity: u32, offset: usize) {
        let is_root = u64::from(self.missing == 0);
        let missing = self.missing + is_root - 1 + u64::from(arity);
        *self = Trees { offset, started: self.started + is_root, missing };
    }
}

struct Scanner<'a> {
    bytes: &'a [u8],
    /// What is still to be read of them.
    rest: &'a [u8],
    statement: &'a mut Statement,
    mark: Option<Mark>,
}

/// The content of a JSON string.
enum Content {
    InPlace(Text),
    Unescaped(Vec<u8>),
}

impl Scanner<'_> {
    #[inline(always)]
    fn outcome(&self, read: Option<()>) -> Result<usize, Halt> {
        read.map(|()| self.offset()).ok_or_else(|| Halt { offset: self.offset(), mark: self.mark })
    }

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
    fn record(&mut self) -> Option<()> {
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
        self.statement.source_map.at = Position { line, column: self.number()? };
        self.literal(b"],")?;
        self.file()?;
        // The commonest record has only its last field.
        let is_bare = kind == Kind::Assert && self.rest.starts_with(b"\"term\":");
        self.fields(if is_bare { &[Slot { field: Field::Term, optional: false }] } else { kind.slots() })
    }

    fn resume(&mut self, mark: Mark) -> Option<()> {
        self.trees(mark)?;
        self.end_field(mark.slots[0].field, mark.first_node)?;
        self.fields(&mark.slots[1..])
    }

    #[inline(always)]
    fn end_field(&mut self, field: Field, first_node: usize) -> Option<()> {
        self.statement.set_field(field, first_node);
        self.literal(b",")
    }

    /// Reads the rest of the record, which has these fields.
    #[inline(always)]
    fn fields(&mut self, slots: &'static [Slot]) -> Option<()> {
        for (index, slot) in slots.iter().enumerate() {
            let opening = literal::opening(slot.field);
            if !opening.starts(self.rest) {
                if slot.optional {
                    continue;
                }
                return None;
            }
            self.skip(opening.length);
            let first_node = self.statement.nodes.len();
            match slot.field.shape() {
                Shape::Name => self.literal(b"\"").and_then(|()| self.name(NodeKind::Quoted, 0))?,
                Shape::Atom => self.literal(b"\"").and_then(|()| self.atom())?,
                Shape::Forest if self.literal(b"]").is_some() => {}
                Shape::Tree | Shape::Forest => {
                    let trees = Trees { offset: self.offset(), ..Trees::default() };
                    self.trees(Mark { slots: &slots[index..], first_node, nodes: first_node, trees })?
                }
            }
            self.end_field(slot.field, first_node)?;
        }
        // No node's text lies further on.
        let texts = &self.bytes[..self.offset()];
        self.literal(b"\"pos\":\"")?;
        let packed = self.plain()?;
        if self.literal(b"}").is_none() {
            self.moves()?;
        }
        self.statement.source_map.set_packed(self.statement.source_map.at, packed.of(self.bytes));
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
        self.statement.source_map.moves.clear();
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

    /// Reads an array of whole trees from `mark` on.
    #[inline(always)]
    fn trees(&mut self, mut mark: Mark) -> Option<()> {
        loop {
            let items =
                PlainItems { bytes: self.bytes, nodes: &mut self.statement.nodes, trees: &mut mark.trees };
            let has_ended = takes_fast_paths() && scan::dispatch(items);
            self.rest = &self.bytes[mark.trees.offset..];
            if has_ended {
                break;
            }
            self.mark = Some(Mark { nodes: self.statement.nodes.len(), ..mark });
            let arity = self.item()?;
            mark.trees.count(arity, self.offset() + 1);
            if self.literal(b",").is_none() {
                self.literal(b"]")?;
                break;
            }
        }
        let Trees { started, missing, .. } = mark.trees;
        (missing == 0 && (started == 1 || mark.slots[0].field.shape() == Shape::Forest)).then_some(())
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
