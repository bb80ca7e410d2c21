//! Which answers in a response are `unsat`.
//!
//! Our verdict is `skipped` for any answer without a model, whereas Dolmen lets only `unsat` pass.

use std::io::{self, Write};

#[derive(Default)]
pub struct Answers {
    /// For each answer so far, whether it is `unsat`.
    are_unsat: Vec<bool>,
    /// The start of the word in hand, outside all parentheses.
    word: Vec<u8>,
    depth: u64,
    /// The byte that ends the string, quoted symbol or comment in hand.
    closer: Option<u8>,
}

impl Answers {
    pub fn scan(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            if let Some(closer) = self.closer {
                self.closer = (byte != closer).then_some(closer);
                continue;
            }
            match byte {
                b'"' | b'|' => self.closer = Some(byte),
                b';' => self.closer = Some(b'\n'),
                b'(' => self.depth += 1,
                b')' => self.depth = self.depth.saturating_sub(1),
                _ if byte.is_ascii_whitespace() => {}
                _ => {
                    if self.depth == 0 && self.word.len() <= "unknown".len() {
                        self.word.push(byte);
                    }
                    continue;
                }
            }
            if matches!(self.word.as_slice(), b"sat" | b"unsat" | b"unknown" | b"timeout") {
                self.are_unsat.push(self.word == b"unsat");
            }
            self.word.clear();
        }
    }

    /// `query` counts from 0. The last answer may have nothing after it.
    pub fn is_unsat(&self, query: usize) -> bool {
        self.are_unsat.get(query).copied().unwrap_or(query == self.are_unsat.len() && self.word == b"unsat")
    }
}

impl Write for Answers {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.scan(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
