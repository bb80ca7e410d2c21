//! A list with its own spacing taken out. A layout depends on this alone, so laying out twice changes nothing.

use crate::source::{block, scan};

/// Where a list ends. Lists are numbered in the order in which they open.
#[derive(Clone, Copy)]
pub struct List {
    /// The offset after it, or [`List::BROKEN`].
    pub end: u32,
    /// The number of the first list that is not within it.
    pub next: u32,
}

impl List {
    /// It has a comment, and so fits on no line.
    pub const BROKEN: u32 = u32::MAX;
}

/// Where [`Flat::read`] has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Halt {
    /// After the last parenthesis.
    Closed,
    /// At the end of the input so far.
    Starved,
    /// At a control character.
    Stray,
}

/// What the next item follows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum After {
    #[default]
    Opening,
    /// Atoms that touch stay so, since a dialect may read `"a\"b"` or `x|y|` as one.
    Atom,
    Other,
}

#[derive(Default)]
pub struct Flat {
    /// One space parts the items. A comment has a line feed after it, and one before it if it starts its line.
    pub text: Vec<u8>,
    pub lists: Vec<List>,
    /// The lists that are not closed. Until then, `end` is where one starts.
    open: Vec<u32>,
    after: After,
    /// The byte that opened the string, the quoted symbol or the comment in which the input has run out.
    within: Option<u8>,
    /// The offset after the last comment.
    commented: usize,
}

/// The length of the atom that `padded` starts with. Its strings and quoted symbols must be closed.
#[inline(always)]
pub fn atom_length(padded: &[u8]) -> usize {
    let mut length = scan::bare(padded);
    while let Some(&delimiter @ (b'"' | b'|')) = padded.get(length) {
        length += 2 + memchr::memchr(delimiter, &padded[length + 1..]).expect("it is closed");
        length += scan::bare(&padded[length..]);
    }
    length
}

/// A comment without the blanks at its end.
pub fn trimmed(comment: &[u8]) -> &[u8] {
    &comment[..comment.iter().rposition(|byte| !matches!(byte, b' ' | b'\t')).map_or(0, |last| last + 1)]
}

impl Flat {
    #[inline]
    pub fn clear(&mut self) {
        self.text.clear();
        self.lists.clear();
        self.open.clear();
        (self.after, self.within, self.commented) = (After::Opening, None, 0);
    }

    /// Reads a list, which `padded` starts with, from `offset` on. The input ends at `limit`, in a zero byte.
    #[inline]
    pub fn read(&mut self, padded: &[u8], limit: usize, offset: &mut usize) -> Halt {
        let mut at = *offset;
        if let Some(opener) = self.within.take() {
            at = self.read_rest(opener, &padded[..limit], at);
        }
        let mut after = self.after;
        let halt = loop {
            let rest = &padded[at..];
            match rest[0] {
                b'(' => {
                    block::append_cut(&mut self.text, b" ", usize::from(after != After::Opening));
                    self.open.push(self.lists.len() as u32);
                    self.lists.push(List { end: self.text.len() as u32, next: 0 });
                    self.text.push(b'(');
                    (at, after) = (at + 1, After::Opening);
                }
                b')' => {
                    self.text.push(b')');
                    let (number, next) = (self.open.pop().expect("a list is open"), self.lists.len() as u32);
                    let list = &mut self.lists[number as usize];
                    let has_comment = self.commented > list.end as usize;
                    *list =
                        List { end: if has_comment { List::BROKEN } else { self.text.len() as u32 }, next };
                    if number == 0 {
                        at += 1;
                        break Halt::Closed;
                    }
                    (at, after) = (at + 1 + usize::from(rest[1] == b' '), After::Other);
                }
                first if scan::is_bare_byte(first) => {
                    let length = scan::bare(rest);
                    block::append_cut(&mut self.text, b" ", usize::from(after == After::Other));
                    block::append(&mut self.text, rest, length);
                    let is_spaced = rest[length] == b' ';
                    at += length + usize::from(is_spaced);
                    after = if is_spaced { After::Other } else { After::Atom };
                }
                b' ' | b'\t' | b'\n' | b'\r' => {
                    at += 1 + rest[1..].iter().take_while(|&&byte| byte == b' ').count();
                    after = if after == After::Opening { after } else { After::Other };
                }
                opener @ (b'"' | b'|') => {
                    block::append_cut(&mut self.text, b" ", usize::from(after == After::Other));
                    self.text.push(opener);
                    (at, after) = (self.read_rest(opener, &padded[..limit], at + 1), After::Atom);
                }
                b';' => {
                    let starts_line = matches!(trimmed(&padded[..at]).last(), Some(b'\n' | b'\r'));
                    self.text.extend_from_slice(if starts_line { b"\n;" } else { b";" });
                    (at, after) = (self.read_rest(b';', &padded[..limit], at + 1), After::Other);
                }
                _ => break if at == limit { Halt::Starved } else { Halt::Stray },
            }
        };
        (*offset, self.after) = (at, after);
        halt
    }

    /// Reads from `at` to the end of what `opener` has opened, or of the input, and returns that offset.
    fn read_rest(&mut self, opener: u8, input: &[u8], at: usize) -> usize {
        let rest = &input[at..];
        let found = match opener {
            b';' => memchr::memchr2(b'\n', b'\r', rest),
            _ => memchr::memchr(opener, rest).map(|index| index + 1),
        };
        let length = found.unwrap_or(rest.len());
        self.text.extend_from_slice(&rest[..length]);
        if found.is_none() {
            self.within = Some(opener);
        } else if opener == b';' {
            self.text.truncate(trimmed(&self.text).len());
            self.text.push(b'\n');
            self.commented = self.text.len();
        }
        at + length
    }
}
