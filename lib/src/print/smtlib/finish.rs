//! The last step of the text, taken once the logic is known: numerals, the scopes of goals, and layout.

use crate::diagnostic::Result;
use crate::format::Layout;
use crate::ir::Logic;
use crate::output::{Output, Spool};

// No command has a control character, so these cannot be mistaken.

/// Follows a numeral that is a real. It needs a point unless the logic has only reals, and RDL forbids one.
pub const REAL_NUMERAL: u8 = 1;
/// Stands before and after the commands of a goal, which need a scope of their own only beside another query.
pub const GOAL: u8 = 2;
/// Follows a command that is to be laid out.
const END_OF_COMMAND: u8 = 0;

pub struct Finisher {
    layout: Option<Layout>,
    /// The start of a command that is to be laid out.
    pending: Vec<u8>,
    is_in_goal: bool,
}

impl Finisher {
    pub fn new(width: Option<usize>) -> Finisher {
        Finisher { layout: width.map(Layout::new), pending: Vec::new(), is_in_goal: false }
    }

    /// What each command must end with.
    pub fn terminator(&self) -> u8 {
        if self.layout.is_some() { END_OF_COMMAND } else { b'\n' }
    }

    /// Writes text from a part that has so many `queries`.
    pub fn copy(&mut self, spool: &mut Spool, logic: Logic, queries: u64, output: &Output) -> Result<()> {
        let point: &[u8] = if logic.has_real_numerals() { b"" } else { b".0" };
        spool.replay(|mut piece| {
            output.put(|out| {
                while let Some(index) = memchr::memchr3(REAL_NUMERAL, GOAL, END_OF_COMMAND, piece) {
                    let text = if self.layout.is_some() { &mut self.pending } else { &mut *out };
                    text.extend_from_slice(&piece[..index]);
                    if piece[index] == REAL_NUMERAL {
                        text.extend_from_slice(point);
                    } else if piece[index] == GOAL {
                        self.is_in_goal ^= true;
                        let command: &[u8] = if self.is_in_goal { b"(push 1)\n" } else { b"(pop 1)\n" };
                        out.extend_from_slice(if queries > 1 { command } else { b"" });
                    } else if let Some(layout) = &mut self.layout {
                        layout.write_text(&self.pending, out);
                        self.pending.clear();
                    }
                    piece = &piece[index + 1..];
                }
                if self.layout.is_some() { &mut self.pending } else { out }.extend_from_slice(piece);
            })
        })
    }
}
