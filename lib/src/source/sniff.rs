//! Telling the language from the first bytes.

use std::io;

use super::buffer::MAX_LOOKAHEAD;
use super::{Buffer, Language};

/// The language of the text in `buffer`, of which nothing is consumed. Failing a telling word, the style of
/// the comments decides, and SMT-LIB is the default.
pub(crate) fn sniff(buffer: &mut Buffer) -> io::Result<Language> {
    let mut look = Lookahead::new(buffer);
    let mut by_comments = Language::Smtlib;
    loop {
        match look.visible()? {
            Some(b'%' | b'/') => return Ok(Language::Tptp),
            Some(b'(') => return look.after_parenthesis(),
            Some(b';') => by_comments = Language::Smtlib,
            Some(b'#') => by_comments = Language::Zf,
            _ => match look.word()?.as_slice() {
                b"cnf" | b"fof" | b"tcf" | b"tff" | b"thf" | b"tpi" => return Ok(Language::Tptp),
                b"include" if look.visible()? == Some(b'(') => return Ok(Language::Tptp),
                b"include" | b"val" | b"def" | b"data" | b"rewrite" | b"assert" | b"lemma" => {
                    return Ok(Language::Zf);
                }
                b"logic" | b"type" | b"axiom" | b"predicate" | b"function" | b"theory" | b"rewriting"
                | b"check_sat" => return Ok(Language::AltErgo),
                b"goal" => return look.after_goal(),
                b"sat" | b"unsat" | b"unknown" | b"success" | b"unsupported" | b"s" | b"v" | b"SAT"
                | b"UNSAT" | b"INDET" => {
                    return Ok(Language::Response);
                }
                b"p" => return Ok(if look.word()? == b"inccnf" { Language::Icnf } else { Language::Dimacs }),
                b"c" => by_comments = Language::Dimacs,
                _ => return Ok(by_comments),
            },
        }
        look.line()?;
    }
}

pub(super) struct Lookahead<'a> {
    buffer: &'a mut Buffer,
    offset: usize,
}

impl Lookahead<'_> {
    pub fn new(buffer: &mut Buffer) -> Lookahead<'_> {
        Lookahead { buffer, offset: 0 }
    }

    /// Moves to the end of the line, and gives what it has passed.
    pub fn line(&mut self) -> io::Result<&[u8]> {
        let start = self.offset;
        self.skip_while(|byte| !matches!(byte, b'\n' | b'\r'))?;
        Ok(&self.buffer.window()[start..self.offset])
    }

    /// Returns the byte that it stops at.
    fn skip_while(&mut self, skips: impl Fn(u8) -> bool) -> io::Result<Option<u8>> {
        while self.offset < MAX_LOOKAHEAD {
            match self.buffer.peek(self.offset)? {
                Some(byte) if skips(byte) => self.offset += 1,
                other => return Ok(other),
            }
        }
        Ok(None)
    }

    pub fn visible(&mut self) -> io::Result<Option<u8>> {
        self.skip_while(|byte| byte.is_ascii_whitespace())
    }

    fn word(&mut self) -> io::Result<Vec<u8>> {
        self.visible()?;
        let start = self.offset;
        self.skip_while(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\''))?;
        Ok(self.buffer.window()[start..self.offset].to_vec())
    }

    fn after_parenthesis(&mut self) -> io::Result<Language> {
        self.offset += 1;
        if self.buffer.peek(self.offset)? == Some(b'*') {
            return Ok(Language::AltErgo);
        }
        let is_response = self.visible()? == Some(b'(') || matches!(&self.word()?[..], b"model" | b"error");
        Ok(if is_response { Language::Response } else { Language::Smtlib })
    }

    /// Alt-Ergo names its goals, and Zipperposition does not.
    fn after_goal(&mut self) -> io::Result<Language> {
        let is_named = !self.word()?.is_empty() && self.visible()? == Some(b':');
        Ok(if is_named { Language::AltErgo } else { Language::Zf })
    }
}

#[cfg(test)]
mod tests {
    use std::io::Read;

    use super::*;

    /// A writer that has sent all that it will until it gets an answer.
    struct Waiting;

    impl Read for Waiting {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::WouldBlock.into())
        }
    }

    #[test]
    fn each_language_shows_in_its_first_words() {
        for (text, language) in [
            ("; fof(\n(set-logic ", Language::Smtlib),
            ("(exit)", Language::Smtlib),
            ("check-sat", Language::Smtlib),
            ("; z3\nsat\n", Language::Response),
            ("(\n (define-fun", Language::Response),
            ("c solver\ns SAT", Language::Response),
            ("%", Language::Tptp),
            ("/*", Language::Tptp),
            ("# SZS output\ncnf(", Language::Tptp),
            ("include (", Language::Tptp),
            ("include \"", Language::Zf),
            ("# lists\nval ", Language::Zf),
            ("goal forall x", Language::Zf),
            ("goal g' :", Language::AltErgo),
            ("(*", Language::AltErgo),
            ("logic ", Language::AltErgo),
            ("c\rc (\rp cnf ", Language::Dimacs),
            ("p inccnf\n", Language::Icnf),
        ] {
            let mut buffer = Buffer::new(Box::new(text.as_bytes().chain(Waiting)));
            assert_eq!(sniff(&mut buffer).ok(), Some(language), "{text}");
            assert_eq!(buffer.window(), text.as_bytes());
        }
    }

    #[test]
    fn endless_comments_decide_by_their_style() {
        assert_eq!(sniff(&mut Buffer::new(Box::new(io::repeat(b'#')))).ok(), Some(Language::Zf));
        assert_eq!(sniff(&mut Buffer::new(Box::new(io::empty()))).ok(), Some(Language::Smtlib));
    }
}
