//! The fast path for the bulk of most scripts: applications of plain symbols to symbols and numbers.
//!
//! This loop reads them straight from the bytes, with its place in a register. It stops before anything else,
//! an error or the end of the buffer included, and leaves that to the grammar.

use super::classify::{classify, indexed_length};
use super::term::{Frame, Role, count_argument};
use super::token::TokenKind;
use crate::source::scan::{self, Kernel, SymbolScan};
use crate::source::{Cursor, Extent, Language, Text};
use crate::syntax::{NodeKind, Statement};

pub struct Applications<'a> {
    pub cursor: &'a mut Cursor,
    pub statement: &'a mut Statement,
    pub frames: &'a mut Vec<Frame>,
    pub version: Language,
}

#[derive(PartialEq, Eq)]
pub enum Halt {
    /// A term has ended that is no argument, and its parent has not counted it.
    AfterTerm,
    BeforeToken,
}

impl Kernel for Applications<'_> {
    type Output = Halt;

    #[inline(always)]
    fn run(self, symbol: impl SymbolScan) -> Halt {
        let Applications { cursor, statement, frames, version } = self;
        let (bytes, limit, mut at, line_starts) = cursor.parts();
        let text = |start: usize, length: usize| Text { start: start as u32, len: length as u32 };
        let halt = loop {
            let byte = bytes[at];
            if byte == b' ' {
                at += 1;
                continue;
            }
            if byte == b')' {
                let Some(&Frame { role: Role::Argument, node, arity: arity @ 1.. }) = frames.last() else {
                    break Halt::BeforeToken;
                };
                frames.pop();
                at += 1;
                statement.nodes[node.0 as usize].arity += arity;
                statement.source_map.close(node, at as u32);
            } else if byte == b'(' {
                let (kind, length) = match word(bytes, at + 1, limit, version, symbol) {
                    (Some(TokenKind::Atom(NodeKind::Symbol)), length) => (NodeKind::Symbol, length),
                    (Some(TokenKind::Underscore), _)
                        if let Some(length) = indexed_length(&bytes[at..], version, symbol) =>
                    {
                        statement.source_map.push(Extent { start: at as u32, end: (at + length) as u32 });
                        statement.push(NodeKind::Group, 0, text(at, length));
                        at += length;
                        if count_argument(frames) { continue } else { break Halt::AfterTerm }
                    }
                    (None, _) if let Some(length) = indexed_length(&bytes[at + 1..], version, symbol) => {
                        (NodeKind::Group, length)
                    }
                    _ => break Halt::BeforeToken,
                };
                statement.source_map.push(Extent { start: at as u32, end: at as u32 + 1 });
                let node = statement.push(kind, 0, text(at + 1, length));
                frames.push(Frame { role: Role::Argument, node, arity: 0 });
                at += 1 + length;
                continue;
            } else if let (Some(TokenKind::Atom(kind)), length) = word(bytes, at, limit, version, symbol) {
                statement.source_map.push(Extent { start: at as u32, end: (at + length) as u32 });
                statement.push(kind, 0, text(at, length));
                at += length;
            } else if byte == b'\n' {
                at += 1;
                line_starts.push(at as u32);
                continue;
            } else if byte == b'|'
                && let (name, [b'|', ..]) = bytes[at + 1..].split_at(scan::printable(&bytes[at + 1..], b'|'))
            {
                statement.source_map.push(Extent { start: at as u32, end: (at + name.len() + 2) as u32 });
                let is_simple = symbol.length(&bytes[at + 1..]) == name.len()
                    && matches!(name, [first, ..] if !first.is_ascii_digit());
                statement.push(
                    if is_simple { NodeKind::Symbol } else { NodeKind::Quoted },
                    0,
                    text(at + 1, name.len()),
                );
                at += name.len() + 2;
            } else {
                break Halt::BeforeToken;
            }
            if !count_argument(frames) {
                break Halt::AfterTerm;
            }
        };
        cursor.offset = at;
        halt
    }
}

/// The word at `start` and its length. One that reaches the `limit` of the buffer may go on after it.
#[inline(always)]
fn word(
    bytes: &[u8],
    start: usize,
    limit: usize,
    version: Language,
    symbol: impl SymbolScan,
) -> (Option<TokenKind>, usize) {
    let rest = &bytes[start..];
    let length = symbol.length(rest);
    if length > 0 && start + length < limit { (classify(rest, length, version), length) } else { (None, 0) }
}
