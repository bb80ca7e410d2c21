//! A list, broken into indented lines. `dl-fmt` and `dl-print --width` share it.

use super::flat::{Flat, Halt, List, atom_length};
use crate::source::{block, scan};

const STEP: usize = 2;
/// A wider line gets no more indentation.
const WIDEST: usize = 1 << 10;
/// Offsets in a flat text have 32 bits.
const LONGEST: usize = 1 << 31;

/// A list that does not fit on its line.
struct Broken {
    /// The column of its parenthesis, and that of the items which start a line.
    start: u16,
    indent: u16,
    head: Head,
    /// How many more items may share the line of its head.
    beside_head: u8,
    previous: Item,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Head {
    Let,
    /// Another word whose first argument lists variables.
    Binder,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    None,
    Head,
    Atom,
    Keyword,
    List,
    Comment,
}

/// What `word` is as a head, and how many items read best on its line.
fn classify(word: &[u8]) -> (Head, u8) {
    match word {
        b"let" => (Head::Let, 1),
        b"forall" | b"exists" | b"lambda" => (Head::Binder, 1),
        b"define-fun" | b"define-fun-rec" | b"declare-fun" => (Head::Other, 3),
        b"define-sort" | b"define-const" => (Head::Other, 2),
        b"match" | b"par" | b"declare-datatypes" => (Head::Other, 1),
        _ => (Head::Other, 0),
    }
}

/// The output, with where its last line starts.
struct Lines<'a> {
    out: &'a mut Vec<u8>,
    start: usize,
}

impl Lines<'_> {
    #[inline(always)]
    fn column(&self) -> usize {
        self.out.len() - self.start
    }

    #[inline(always)]
    fn new_line(&mut self, indent: u16) {
        const BLOCK: usize = 64;
        self.out.push(b'\n');
        self.start = self.out.len();
        match usize::from(indent) {
            indent @ ..=BLOCK => block::append_cut(self.out, &[b' '; BLOCK], indent),
            indent => self.out.resize(self.start + indent, b' '),
        }
    }
}

pub struct Layout {
    width: usize,
    broken: Vec<Broken>,
    /// For [`Self::write_text`].
    scratch: (Vec<u8>, Flat),
}

impl Layout {
    pub fn new(width: usize) -> Layout {
        Layout { width, broken: Vec::new(), scratch: Default::default() }
    }

    /// Like [`Self::write`], for the text of a command. It adds a newline.
    pub fn write_text(&mut self, text: &[u8], out: &mut Vec<u8>) {
        let (mut padded, mut flat) = std::mem::take(&mut self.scratch);
        let mut is_whole = || {
            padded.clear();
            padded.extend_from_slice(text);
            padded.extend_from_slice(&[0; 2 * scan::BLOCK]);
            flat.clear();
            let mut end = 0;
            flat.read(&padded, text.len(), &mut end) == Halt::Closed && end == text.len()
        };
        if text.len() > self.width && text.len() < LONGEST && text[0] == b'(' && is_whole() {
            self.write(&mut flat, out);
        } else {
            out.extend_from_slice(text);
        }
        out.push(b'\n');
        self.scratch = (padded, flat);
    }

    /// Appends a list. Only its first line starts in the first column.
    #[inline]
    pub fn write(&mut self, flat: &mut Flat, out: &mut Vec<u8>) {
        // Scripts look for a header's keyword and the start of its value on one line.
        let width = if flat.text.starts_with(b"(set-") { usize::MAX } else { self.width };
        if flat.text.len() <= width && flat.lists[0].end != List::BROKEN {
            return out.extend_from_slice(&flat.text);
        }
        flat.text.extend_from_slice(&[0; 2 * scan::BLOCK]);
        self.break_lines(flat, width, Lines { start: out.len(), out });
    }

    fn break_lines(&mut self, Flat { text, lists, .. }: &Flat, width: usize, mut lines: Lines) {
        // Bounding the indentation keeps the output linear, however deep the term.
        let (deepest, most_closers) = ((width.min(WIDEST) / 2).max(1), width.min(WIDEST) / 4);
        let opened = |column: usize, at: usize| {
            let indent = column + if text[at + 1] == b'(' { 1 } else { STEP };
            let [start, indent] = [column, indent].map(|column| column.clamp(1, deepest) as u16);
            Broken { start, indent, head: Head::Other, beside_head: 0, previous: Item::None }
        };
        let has_line_feeds = memchr::memchr(b'\n', text).is_some();
        let (mut list, mut at, mut number) = (opened(0, 0), 1, 1);
        lines.out.push(b'(');
        loop {
            at += usize::from(text[at] == b' ');
            let (item, end) = match text[at] {
                b')' => {
                    if lines.column() >= width || list.previous == Item::Comment {
                        lines.new_line(list.indent);
                    }
                    lines.out.push(b')');
                    let Some(outer) = self.broken.pop() else { return };
                    (list, at) = (outer, at + 1);
                    continue;
                }
                first @ (b';' | b'\n') => {
                    if first == b'\n' {
                        lines.new_line(list.indent);
                        at += 1;
                    } else {
                        lines.out.push(b' ');
                    }
                    let length = memchr::memchr(b'\n', &text[at..]).expect("a line feed ends a comment");
                    lines.out.extend_from_slice(&text[at..at + length]);
                    (list.previous, list.beside_head, at) = (Item::Comment, 0, at + length + 1);
                    continue;
                }
                b'(' => (Item::List, lists[number].end as usize),
                b':' => (Item::Keyword, at + atom_length(&text[at..])),
                _ => (Item::Atom, at + atom_length(&text[at..])),
            };
            // The parentheses that follow should fit too, unless they are too many for that.
            let closers =
                |rest: &[u8]| rest.iter().take(most_closers).take_while(|&&byte| byte == b')').count();
            let length = text.get(end..).map(|rest| end - at + closers(rest));
            let fits = |column: usize| length.is_some_and(|length| column + length <= width);
            let column = lines.column();
            if list.previous == Item::None {
                let has_room = if item == Item::List { column < width } else { fits(column) };
                if !has_room && column > list.indent.into() {
                    lines.new_line(list.indent);
                }
                list.previous = item;
                if item == Item::Atom {
                    ((list.head, list.beside_head), list.previous) = (classify(&text[at..end]), Item::Head);
                }
            } else {
                let may_share = list.beside_head > 0
                    || list.previous == Item::Keyword
                    || matches!(
                        (list.previous, item),
                        (Item::Head, Item::Keyword) | (Item::Head | Item::Atom, Item::Atom)
                    );
                // Variables hang beside their binder. Where indentation has run out, a new line would tell nothing.
                let may_hang = (list.previous, item) == (Item::Head, Item::List)
                    && ((list.head != Head::Other && column + 1 < deepest)
                        || (usize::from(list.start) == deepest && column < width / 4 * 3));
                if (may_share && fits(column + 1)) || (may_hang && !fits(list.indent.into())) {
                    list.beside_head = list.beside_head.saturating_sub(1);
                    lines.out.push(b' ');
                } else {
                    // A chain of `let`s is a sequence, however deep it nests.
                    let is_chained = list.head == Head::Let && text[at..].starts_with(b"(let ");
                    list.beside_head = 0;
                    lines.new_line(if is_chained { list.start } else { list.indent });
                }
                list.previous = item;
            }
            if item == Item::List && !fits(lines.column()) {
                self.broken.push(std::mem::replace(&mut list, opened(lines.column(), at)));
                lines.out.push(b'(');
                (at, number) = (at + 1, number + 1);
                continue;
            }
            block::append(lines.out, &text[at..], end - at);
            if has_line_feeds && let Some(index) = memchr::memrchr(b'\n', &text[at..end]) {
                lines.start = lines.out.len() - (end - at - index - 1);
            }
            if item == Item::List {
                number = lists[number].next as usize;
            }
            at = end;
        }
    }
}
