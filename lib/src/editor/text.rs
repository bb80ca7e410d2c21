//! A buffer's text, with the three ways to count in it: bytes, characters and UTF-16 code units.

use std::fs::{self, File};
use std::ops::Range;

use crate::source::{self, Position, Span};

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A place between two characters, as the Language Server Protocol counts it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
    /// From 0. A line ends in LF, CR or both.
    pub line: u32,
    /// UTF-16 code units from the start of the line.
    pub character: u32,
}

#[derive(Clone, Copy)]
enum Unit {
    Byte,
    Character,
    Utf16,
}

pub struct Text {
    text: String,
    line_starts: Vec<usize>,
    /// The length in each [`Unit`] of the text up to and with each character that is not ASCII, so that
    /// no conversion walks along a line: a whole file may be one.
    wide: Vec<[usize; 3]>,
}

impl Text {
    pub fn new(text: String) -> Text {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        let line_starts = [0].into_iter().chain(ends.map(|at| at + 1)).collect();
        let mut wide = Vec::new();
        if !text.is_ascii() {
            let mut units = 0;
            for (count, (at, character)) in text.char_indices().enumerate() {
                units += character.len_utf16();
                if !character.is_ascii() {
                    wide.push([at + character.len_utf8(), count + 1, units]);
                }
            }
        }
        Text { text, line_starts, wide }
    }

    /// An included file, if it can still be read.
    pub fn read(file: &str) -> Option<Text> {
        let path = &source::name::path(file);
        fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        let (mut buffer, _) = source::decode(Box::new(File::open(path).ok()?)).ok()?;
        while buffer.peek(buffer.len()).ok()?.is_some() {}
        Some(Text::new(String::from_utf8_lossy(buffer.window()).into_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The length of the byte-order mark, which editors count and parsers do not.
    pub fn mark_length(&self) -> usize {
        if self.text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 }
    }

    /// What a parser reads.
    pub fn body(&self) -> &str {
        &self.text[self.mark_length()..]
    }

    fn convert(&self, count: usize, from: Unit, to: Unit) -> usize {
        match self.wide.partition_point(|lengths| lengths[from as usize] <= count) {
            0 => count,
            after => self.wide[after - 1][to as usize] + (count - self.wide[after - 1][from as usize]),
        }
    }

    /// The offset `count` units after `start` on `line`, and no further than the line's end.
    fn along(&self, line: usize, start: usize, count: usize, unit: Unit) -> usize {
        let end = match self.line_starts.get(line + 1) {
            Some(&next) => next - if self.text[..next].ends_with("\r\n") { 2 } else { 1 },
            None => self.text.len(),
        };
        let offset =
            self.convert(self.convert(start, Unit::Byte, unit).saturating_add(count), unit, Unit::Byte);
        self.text.floor_char_boundary(offset.min(end))
    }

    pub fn offset(&self, point: Point) -> usize {
        let line = point.line as usize;
        let along = |&start| self.along(line, start, point.character as usize, Unit::Utf16);
        self.line_starts.get(line).map_or(self.text.len(), along)
    }

    /// The offset of a parser's position.
    pub fn locate(&self, position: Position) -> usize {
        let (line, column) = (position.line.saturating_sub(1), position.column.saturating_sub(1));
        let along = |&start: &usize| {
            self.along(line as usize, start.max(self.mark_length()), column as usize, Unit::Character)
        };
        self.line_starts.get(line as usize).map_or(self.text.len(), along)
    }

    pub fn range(&self, span: Span) -> Range<usize> {
        let start = self.locate(span.start);
        start..self.locate(span.end).max(start)
    }

    fn point(&self, offset: usize) -> Point {
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let units = |offset| self.convert(offset, Unit::Byte, Unit::Utf16);
        Point { line: line as u32, character: (units(offset) - units(self.line_starts[line])) as u32 }
    }

    pub fn points(&self, range: &Range<usize>) -> Range<Point> {
        self.point(range.start)..self.point(range.end)
    }

    /// What ends the first line.
    pub fn line_end(&self) -> &'static str {
        let first = &self.text[..self.line_starts.get(1).copied().unwrap_or(0)];
        ["\r\n", "\r"].into_iter().find(|end| first.ends_with(end)).unwrap_or("\n")
    }

    /// The text after replacements, which are in order and apart.
    pub fn spliced<'a>(&self, replacements: impl IntoIterator<Item = (Range<usize>, &'a str)>) -> String {
        let (mut text, mut kept) = (String::with_capacity(self.text.len()), 0);
        for (range, replacement) in replacements {
            text.extend([&self.text[kept..range.start], replacement]);
            kept = range.end;
        }
        text + &self.text[kept..]
    }
}
