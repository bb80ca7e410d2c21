//! The fast path for the bulk of most records: plain symbols, numbers and variables, with at most nine arguments.
//!
//! It is a loop of its own so that its few values stay in registers. It stops before any other item.

use super::scanner::Trees;
use crate::source::Text;
use crate::source::scan::{self, BLOCK, Kernel, SymbolScan};
use crate::syntax::{Node, NodeKind};

/// `["`, a block of text, and `",9],`.
const WINDOW: usize = 2 + BLOCK + 5;

pub struct PlainItems<'a> {
    pub bytes: &'a [u8],
    pub nodes: &'a mut Vec<Node>,
    pub trees: &'a mut Trees,
}

impl Kernel for PlainItems<'_> {
    /// Whether the array has ended.
    type Output = bool;

    #[inline(always)]
    fn run(self, symbol: impl SymbolScan) -> bool {
        let mut trees = *self.trees;
        let has_ended = loop {
            let Some(window) = self.bytes.get(trees.offset..).and_then(<[u8]>::first_chunk::<WINDOW>) else {
                break false;
            };
            let Some((node, length)) = item(window, trees.offset as u32, symbol) else { break false };
            let after = window[length];
            if after != b',' && after != b']' {
                break false;
            }
            self.nodes.push(node);
            trees.count(node.arity, trees.offset + length + 1);
            if after == b']' {
                break true;
            }
        };
        *self.trees = trees;
        has_ended
    }
}

/// The node that `window` starts with, and its length. The window is at `offset` in the record.
#[inline(always)]
fn item(window: &[u8; WINDOW], offset: u32, symbol: impl SymbolScan) -> Option<(Node, usize)> {
    let text = |start: u32, length: usize| Text { start: offset + start, len: length as u32 };
    match window {
        [b'"', first, ..] => {
            let (block, length) = word(window, 1, symbol)?;
            let kind = match first {
                b'0'..=b'9' if digits(block) == length => NodeKind::Numeral,
                b'0'..=b'9' => other_number(&block[..length])?,
                _ => NodeKind::Symbol,
            };
            Some((Node { kind, arity: 0, text: text(1, length) }, length + 2))
        }
        [b'[', b'"', first, ..] if !first.is_ascii_digit() => {
            let (_, length) = word(window, 2, symbol)?;
            let [b',', digit @ b'1'..=b'9', b']', ..] = window[length + 3..] else { return None };
            let arity = u32::from(digit - b'0');
            Some((Node { kind: NodeKind::Symbol, arity, text: text(2, length) }, length + 6))
        }
        [first @ b'0'..=b'9', ..] => {
            let length = digits(window.first_chunk()?);
            if length > 9 || (length > 1 && *first == b'0') {
                return None;
            }
            let number =
                window[..length].iter().fold(0, |number, digit| number * 10 + u32::from(digit - b'0'));
            Some((Node { kind: NodeKind::Variable, arity: 0, text: Text { start: number, len: 0 } }, length))
        }
        _ => None,
    }
}

/// The block at `start`, and the length of the run of symbol characters in it if a quote ends that.
#[inline(always)]
fn word(window: &[u8; WINDOW], start: usize, symbol: impl SymbolScan) -> Option<(&[u8; BLOCK], usize)> {
    let block = window[start..].first_chunk()?;
    let length = symbol(block).trailing_zeros() as usize;
    (length > 0 && window[start + length] == b'"').then_some((block, length))
}

#[inline(always)]
fn digits(block: &[u8; BLOCK]) -> usize {
    scan::marks(block, b'0', b'9').trailing_ones() as usize
}

#[cold]
fn other_number(text: &[u8]) -> Option<NodeKind> {
    NodeKind::of_number(text)
}
