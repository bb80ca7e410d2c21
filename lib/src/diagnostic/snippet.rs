//! The piece of a line that a diagnostic shows.

use std::ops::Range;

use bstr::ByteSlice;

use super::Escaped;
use crate::source::{Position, Span};

/// Characters kept before the fault, of the fault, and after it.
const BEFORE: usize = 40;
const WITHIN: usize = 70;
const AFTER: usize = 25;

/// A cropped and escaped line, and the bytes of it to underline.
#[derive(Clone, Debug)]
pub struct Snippet {
    pub text: String,
    pub underline: Range<usize>,
}

impl Snippet {
    /// Cuts the first line of `span` out of `text`, which starts at `at`.
    pub fn cut(text: &[u8], at: Position, span: Span) -> Option<Snippet> {
        let lines_down = usize::try_from(span.start.line.checked_sub(at.line)?).ok()?;
        let line = text.lines().flat_map(|line| line.split(|&byte| byte == b'\r')).nth(lines_down)?;
        let first_column = if lines_down == 0 { at.column } else { 1 };
        let lead = usize::try_from(span.start.column.checked_sub(first_column)?).ok()?;
        let width = if span.end.line == span.start.line {
            span.end.column.saturating_sub(span.start.column)
        } else {
            u64::MAX
        };

        let (dropped, rest) = split(line, lead.saturating_sub(BEFORE));
        let (before, rest) = split(rest, lead.min(BEFORE));
        let (within, rest) = split(rest, width.min(WITHIN as u64) as usize);
        let (after, rest) = split(rest, if width > WITHIN as u64 { 0 } else { AFTER });

        let mut text = String::from(if dropped.is_empty() && first_column == 1 { "" } else { "... " });
        text += &shown(before);
        let start = text.len();
        text += &shown(within);
        let underline = start..text.len();
        text += &shown(after);
        text += if rest.is_empty() { "" } else { " ..." };
        Some(Snippet { text, underline })
    }
}

fn split(text: &[u8], characters: usize) -> (&[u8], &[u8]) {
    text.split_at(text.char_indices().nth(characters).map_or(text.len(), |(start, ..)| start))
}

fn shown(text: &[u8]) -> String {
    Escaped(&text.replace("\t", " ")).to_string()
}
