//! The answers in a response.
//!
//! Our verdict is `skipped` for any answer without a model, and we judge a model after any answer. Dolmen lets only
//! `unsat` pass without a model, and only `sat` with one.

use std::io::{self, Write};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Sat,
    Unsat,
    Unknown,
}

impl Answer {
    fn named(word: &[u8]) -> Option<Answer> {
        match word {
            b"sat" => Some(Answer::Sat),
            b"unsat" => Some(Answer::Unsat),
            b"unknown" | b"timeout" => Some(Answer::Unknown),
            _ => None,
        }
    }
}

#[derive(Default)]
pub struct Answers {
    given: Vec<Answer>,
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
            self.given.extend(Answer::named(&self.word));
            self.word.clear();
        }
    }

    /// `query` counts from 0. The last answer may have nothing after it.
    pub fn get(&self, query: usize) -> Option<Answer> {
        self.given.get(query).copied().or(Answer::named(&self.word).filter(|_| query == self.given.len()))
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
