//! A whole text, laid out or as it is.

use super::flat::trimmed;
use super::layout::Layout;
use super::pieces::{Piece, Pieces};
use crate::diagnostic::Result;
use crate::output::Output;
use crate::source::Buffer;

/// Whether the output differs from the input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Same,
    Changed,
}

/// What the output's last line has so far.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Line {
    Empty,
    Expression,
    /// It starts with a word that is no answer, as what `echo` prints may, and is not broken between its items.
    Prose,
}

/// Compares two texts that come in pieces, keeping only what one has and the other has yet to get.
#[derive(Default)]
struct Comparison {
    unmatched: [Vec<u8>; 2],
    differs: bool,
}

impl Comparison {
    #[inline]
    fn add(&mut self, pieces: [&[u8]; 2]) {
        let is_even = self.unmatched.iter().all(Vec::is_empty);
        if self.differs || (is_even && pieces[0] == pieces[1]) {
            return;
        }
        self.unmatched.iter_mut().zip(pieces).for_each(|(text, piece)| text.extend_from_slice(piece));
        let [one, other] = &mut self.unmatched;
        let common = one.len().min(other.len());
        self.differs = !one.drain(..common).eq(other.drain(..common));
    }

    fn outcome(&self) -> Outcome {
        if self.differs || self.unmatched[0] != self.unmatched[1] { Outcome::Changed } else { Outcome::Same }
    }
}

/// Writes `text` with each command on lines of its own.
pub fn lay_out(text: Buffer, width: usize, output: &Output) -> Result<Outcome> {
    let (mut pieces, mut layout, mut comparison) =
        (Pieces::new(text), Layout::new(width), Comparison::default());
    // Blank lines wait, since those at the start and at the end are dropped.
    let (mut line, mut blank_lines, mut is_spaced) = (Line::Empty, None, false);
    while let Some(piece) = pieces.next()? {
        output.put(|out| {
            let start = out.len();
            match (piece, line) {
                (Piece::Blank, _) => {}
                (Piece::LineBreak, Line::Empty) => blank_lines = blank_lines.map(|count| count + 1),
                (Piece::LineBreak, _) | (Piece::Atom | Piece::List, Line::Expression) => {
                    out.push(b'\n');
                    line = Line::Empty;
                }
                (_, Line::Empty) => out.resize(start + blank_lines.replace(0).unwrap_or(0), b'\n'),
                (Piece::Comment, _) => out.push(b' '),
                (_, Line::Prose) => out.extend(is_spaced.then_some(b' ')),
            }
            match piece {
                Piece::Blank | Piece::LineBreak => {}
                Piece::List if line != Line::Prose => {
                    layout.write(&mut pieces.flat, out);
                    line = Line::Expression;
                }
                _ => {
                    let text = pieces.text();
                    out.extend_from_slice(trimmed(text));
                    let is_answer =
                        matches!(text, b"sat" | b"unsat" | b"unknown" | b"success" | b"unsupported");
                    line = if is_answer && line == Line::Empty { Line::Expression } else { Line::Prose };
                }
            }
            is_spaced = piece == Piece::Blank;
            comparison.add([pieces.text(), &out[start..]]);
        })?;
    }
    if line != Line::Empty {
        output.put(|out| out.push(b'\n'))?;
        comparison.add([b"", b"\n"]);
    }
    Ok(comparison.outcome())
}

/// Writes `text` as it is, up to its first fault.
pub fn copy(text: Buffer, output: &Output) -> Result<()> {
    let mut pieces = Pieces::new(text);
    while pieces.next()?.is_some() {
        output.put(|out| out.extend_from_slice(pieces.text()))?;
    }
    Ok(())
}
