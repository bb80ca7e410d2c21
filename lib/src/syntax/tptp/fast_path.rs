//! The fast path for first-order formulae with the common connectives, no quotes and no annotations.
//!
//! They are read straight from the bytes. Anything else, an error or the end of the buffer included, makes this
//! give up, and the grammar reads the statement from its start. Each function takes the offset at which its
//! construct or the blanks before it start, and gives the offset at which that ends.

use super::Operator;
use crate::source::{Cursor, Extent, Text, scan, takes_fast_paths};
use crate::syntax::{Field, Form, Kind, NodeKind, Statement};

/// Bounds the recursion, and how often a node moves to make room for an infix operator.
const MAX_DEPTH: u32 = 48;

/// A node. They are kept in a statement's order.
#[derive(Clone, Copy)]
pub struct Item {
    kind: NodeKind,
    /// Of a keyword.
    operator: Operator,
    arity: u32,
    /// Of its name, which it starts with.
    length: u32,
    extent: Extent,
}

struct Reader<'a> {
    bytes: &'a [u8],
    items: &'a mut Vec<Item>,
    kind: Kind,
}

/// Reads the statement that the cursor is settled on, or else changes neither.
#[inline]
pub fn read(cursor: &mut Cursor, items: &mut Vec<Item>, statement: &mut Statement) -> Option<()> {
    let (bytes, _, _, line_starts) = cursor.parts();
    let kind = match bytes.first_chunk().filter(|_| takes_fast_paths())? {
        b"cnf(" => Kind::Cnf,
        b"fof(" => Kind::Fof,
        b"tff(" => Kind::Tff,
        _ => return None,
    };
    items.clear();
    let mut reader = Reader { bytes, items, kind };
    let end = reader.annotated_formula()?;
    line_starts.extend(memchr::memchr_iter(b'\n', &bytes[..end]).map(|at| at as u32 + 1));
    cursor.offset = end;
    statement.kind = kind;
    for (field, range) in [(Field::Name, 0..1), (Field::Role, 1..2), (Field::Term, 2..items.len())] {
        let first = range.start;
        for &Item { kind, operator, arity, length, extent } in &items[range] {
            match kind {
                NodeKind::Keyword => statement.push_rewritten(kind, arity, operator.keyword().as_bytes()),
                NodeKind::Form(_) => statement.push(kind, arity, Text::default()),
                _ => statement.push(kind, arity, Text { start: extent.start, len: length }),
            };
            statement.source_map.push(extent);
        }
        statement.set_field(field, first);
    }
    Some(())
}

#[inline(always)]
fn item(kind: NodeKind, operator: Operator, arity: u32, start: usize, end: usize) -> Item {
    Item {
        kind,
        operator,
        arity,
        length: (end - start) as u32,
        extent: Extent { start: start as u32, end: end as u32 },
    }
}

impl Reader<'_> {
    /// The first byte of the next token, and its offset.
    #[inline(always)]
    fn peek(&self, mut at: usize) -> (u8, usize) {
        loop {
            match self.bytes[at] {
                byte @ b'!'.. => return (byte, at),
                b' ' | b'\n' | b'\t' => at += 1,
                byte => return (byte, at),
            }
        }
    }

    #[inline(always)]
    fn expect(&self, at: usize, wanted: u8) -> Option<usize> {
        let (byte, at) = self.peek(at);
        (byte == wanted).then_some(at + 1)
    }

    /// Adds a leaf that runs from `start` to the end of the word at `rest`.
    #[inline(always)]
    fn word(&mut self, kind: NodeKind, start: usize, rest: usize) -> usize {
        let end = rest + scan::word(&self.bytes[rest..]);
        self.items.push(item(kind, Operator::Not, 0, start, end));
        end
    }

    /// Gives the node at `index` its children, which end at `end`.
    #[inline(always)]
    fn close(&mut self, index: usize, arity: u32, end: usize) -> usize {
        let item = &mut self.items[index];
        (item.arity, item.extent.end) = (arity, end as u32);
        end
    }

    #[inline(always)]
    fn annotated_formula(&mut self) -> Option<usize> {
        let mut at = "fof(".len();
        for _name_and_role in 0..2 {
            let (b'a'..=b'z', start) = self.peek(at) else { return None };
            at = self.word(NodeKind::Symbol, start, start + 1);
            at = self.expect(at, b',')?;
        }
        at = self.formula(at, MAX_DEPTH)?;
        self.expect(self.expect(at, b')')?, b'.')
    }

    fn formula(&mut self, at: usize, depth: u32) -> Option<usize> {
        let (first, (_, start)) = (self.items.len(), self.peek(at));
        let mut end = self.unit(start, depth)?;
        let (byte, at) = self.peek(end);
        let (operator, length) = match (byte, &self.bytes[at + 1..]) {
            (b'|', _) => (Operator::Or, 1),
            _ if self.kind == Kind::Cnf => return Some(end),
            (b'&', _) => (Operator::And, 1),
            (b'=', [b'>', ..]) => (Operator::Implies, 2),
            (b'<', [b'=', b'>', ..]) => (Operator::Iff, 3),
            _ => return Some(end),
        };
        self.items.insert(first, item(NodeKind::Keyword, operator, 0, start, start));
        let (mut arity, mut next) = (1, Some(at + length));
        while let Some(at) = next {
            (arity, end) = (arity + 1, self.unit(at, depth)?);
            // Only the connectives of one character are associative.
            next = self.expect(end, byte).filter(|_| length == 1);
        }
        Some(self.close(first, arity, end))
    }

    fn unit(&mut self, at: usize, depth: u32) -> Option<usize> {
        let (first, (byte, start), depth) = (self.items.len(), self.peek(at), depth.checked_sub(1)?);
        match byte {
            b'(' => {
                let end = self.formula(start + 1, depth)?;
                self.expect(end, b')')
            }
            b'~' => {
                self.items.push(item(NodeKind::Keyword, Operator::Not, 0, start, start));
                self.unit(start + 1, depth).map(|end| self.close(first, 1, end))
            }
            b'!' | b'?' if self.kind != Kind::Cnf => {
                let form = if byte == b'!' { Form::Forall } else { Form::Exists };
                self.items.push(item(NodeKind::Form(form), Operator::Not, 0, start, start));
                let (count, at) = self.variables(self.expect(start + 1, b'[')?, depth)?;
                self.unit(self.expect(at, b':')?, depth).map(|end| self.close(first, count + 1, end))
            }
            _ => {
                let end = self.term(start, depth)?;
                let (next, at) = self.peek(end);
                let (operator, length) = match (next, self.bytes[at + 1]) {
                    (b'=', second) if second != b'>' => (Operator::Equal, 1),
                    (b'!', b'=') => (Operator::NotEqual, 2),
                    _ => return matches!(byte, b'a'..=b'z' | b'$').then_some(end),
                };
                let end = self.term(at + length, depth)?;
                self.items.insert(first, item(NodeKind::Keyword, operator, 2, start, end));
                Some(end)
            }
        }
    }

    /// Those of a quantifier with the `]` after them. It also gives their number.
    #[inline(always)]
    fn variables(&mut self, mut at: usize, depth: u32) -> Option<(u32, usize)> {
        for count in 1.. {
            let (index, (b'A'..=b'Z', start)) = (self.items.len(), self.peek(at)) else { break };
            at = self.word(NodeKind::Symbol, start, start + 1);
            if let Some(after) = self.expect(at, b':').filter(|_| self.kind == Kind::Tff) {
                self.items[index].kind = NodeKind::Binding;
                at = self.term(after, depth).map(|end| self.close(index, 1, end))?;
            }
            match self.peek(at) {
                (b',', comma) => at = comma + 1,
                (b']', bracket) => return Some((count, bracket + 1)),
                _ => break,
            }
        }
        None
    }

    #[inline(always)]
    fn term(&mut self, at: usize, depth: u32) -> Option<usize> {
        let (byte, start) = self.peek(at);
        match byte {
            b'A'..=b'Z' => Some(self.word(NodeKind::Symbol, start, start + 1)),
            b'a'..=b'z' | b'$' => {
                let end = self.word(NodeKind::Symbol, start, start + 1);
                self.expect(end, b'(').map_or(Some(end), |at| self.arguments(at, depth))
            }
            // What goes on after the digits can follow no term, so the caller gives up.
            b'0'..=b'9' => {
                let end = start + if byte == b'0' { 1 } else { scan::digits(&self.bytes[start..]) };
                self.items.push(item(NodeKind::Numeral, Operator::Not, 0, start, end));
                Some(end)
            }
            _ => None,
        }
    }

    /// Those of the last node, with the `)` after them.
    fn arguments(&mut self, mut at: usize, depth: u32) -> Option<usize> {
        let (index, depth) = (self.items.len() - 1, depth.checked_sub(1)?);
        for arity in 1.. {
            at = self.term(at, depth)?;
            match self.peek(at) {
                (b',', comma) => at = comma + 1,
                (b')', parenthesis) => return Some(self.close(index, arity, parenthesis + 1)),
                _ => break,
            }
        }
        None
    }
}
