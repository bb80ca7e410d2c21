//! `--width`: a command on one line, broken into indented lines.

const STEP: usize = 2;

#[derive(Clone, Copy)]
struct Token {
    start: usize,
    /// For an opening parenthesis, where its list ends.
    end: usize,
    /// The token after it, or after its list.
    next: usize,
}

/// A list that does not fit on its line.
struct Broken {
    indent: usize,
    /// How many more items may share the line of its head.
    beside_head: usize,
    previous: Item,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Item {
    None,
    Atom,
    Keyword,
    List,
}

pub struct Layout {
    width: usize,
    tokens: Vec<Token>,
    broken: Vec<Broken>,
}

impl Layout {
    pub fn new(width: usize) -> Layout {
        Layout { width, tokens: Vec::new(), broken: Vec::new() }
    }

    fn scan(&mut self, text: &[u8]) {
        let (mut start, mut open) = (0, Vec::new());
        self.tokens.clear();
        while let Some(&first) = text.get(start) {
            let until = |from: usize, is_end: &dyn Fn(u8) -> bool| {
                text[from..].iter().position(|&byte| is_end(byte)).map_or(text.len(), |length| from + length)
            };
            let mut end = match first {
                b' ' | b'(' | b')' => start + 1,
                b'|' | b'"' => until(start + 1, &|byte| byte == first) + 1,
                _ => until(start, &|byte| matches!(byte, b' ' | b'(' | b')')),
            };
            while first == b'"' && text.get(end) == Some(&b'"') {
                end = until(end + 1, &|byte| byte == b'"') + 1;
            }
            let (index, end) = (self.tokens.len(), end.min(text.len()));
            match first {
                b'(' => open.push(index),
                b')' if let Some(opening) = open.pop() => {
                    self.tokens[opening] = Token { end, next: index + 1, ..self.tokens[opening] }
                }
                _ => {}
            }
            self.tokens.extend((first != b' ').then_some(Token { start, end, next: index + 1 }));
            start = end;
        }
    }

    /// Appends the command `text` and a newline. Only its first line starts in the first column.
    pub fn write(&mut self, text: &[u8], out: &mut Vec<u8>) {
        // Scripts look for a header's keyword and the start of its value on one line.
        if text.starts_with(b"(set-") {
            return out.extend(text.iter().chain(b"\n"));
        }
        self.scan(text);
        self.broken.clear();
        let (width, mut column, mut index) = (self.width, 0, 0);
        let break_line = |out: &mut Vec<u8>, indent: usize| {
            out.push(b'\n');
            out.resize(out.len() + indent, b' ');
            indent
        };
        while let Some(&Token { start, end, next }) = self.tokens.get(index) {
            let item = match text[start] {
                b')' => {
                    let indent = self.broken.pop().map_or(1, |list| list.indent);
                    column = if column >= width { break_line(out, indent) } else { column } + 1;
                    out.push(b')');
                    index += 1;
                    continue;
                }
                b'(' => Item::List,
                b':' => Item::Keyword,
                _ => Item::Atom,
            };
            // The parentheses that follow should fit too, unless they are too many for that.
            let closers =
                text[end..].iter().take(width.min(1 << 10) / 4).take_while(|&&byte| byte == b')').count();
            let length = end - start + closers;
            if let Some(list) = self.broken.last_mut() {
                let may_share = list.beside_head > 0
                    || list.previous == Item::Keyword
                    || (list.previous, item) == (Item::Atom, Item::Atom);
                if list.previous == Item::None {
                    if item == Item::Atom {
                        list.beside_head = beside(&text[start..end]);
                    }
                    if column + if item == Item::List { 1 } else { length } > width && column > list.indent {
                        column = break_line(out, list.indent);
                    }
                } else if may_share && column + 1 + length <= width {
                    list.beside_head = list.beside_head.saturating_sub(1);
                    out.push(b' ');
                    column += 1;
                } else {
                    list.beside_head = 0;
                    column = break_line(out, list.indent);
                }
                list.previous = item;
            }
            if item != Item::List || column + length <= width {
                out.extend_from_slice(&text[start..end]);
                column = memchr::memrchr(b'\n', &text[start..end])
                    .map_or(column + end - start, |at| end - start - at - 1);
                index = next;
            } else {
                // Bounding the indentation keeps the output linear, however deep the term.
                let indent = column + if text.get(start + 1) == Some(&b'(') { 1 } else { STEP };
                let indent = indent.min(width.min(1 << 10) / 2).max(1);
                self.broken.push(Broken { indent, beside_head: 0, previous: Item::None });
                out.push(b'(');
                column += 1;
                index += 1;
            }
        }
        out.push(b'\n');
    }
}

/// How many items read best on the line of `head`.
fn beside(head: &[u8]) -> usize {
    match head {
        b"define-fun" | b"define-fun-rec" | b"declare-fun" => 3,
        b"define-sort" => 2,
        b"let" | b"forall" | b"exists" | b"lambda" | b"match" | b"par" | b"declare-datatypes" => 1,
        _ => 0,
    }
}
