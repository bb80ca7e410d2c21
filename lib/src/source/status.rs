//! The status in the header of a TPTP problem.

use std::io;

use super::Buffer;
use super::sniff::Lookahead;

/// A word of the SZS ontology, such as `Theorem`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SzsStatus(Box<str>);

impl SzsStatus {
    pub fn named(word: &[u8]) -> Option<SzsStatus> {
        let is_word = !word.is_empty() && word.iter().all(u8::is_ascii_alphabetic);
        is_word.then(|| SzsStatus(String::from_utf8_lossy(word).into()))
    }

    /// What a line `% Status : Word` says among the comments that start `buffer`. Nothing is consumed.
    pub fn of_header(buffer: &mut Buffer) -> io::Result<Option<SzsStatus>> {
        let mut look = Lookahead::new(buffer);
        while look.visible()? == Some(b'%') {
            let mut parts = look.line()?[1..].splitn(2, |&byte| byte == b':').map(<[u8]>::trim_ascii);
            if let (Some(b"Status"), Some(word)) = (parts.next(), parts.next()) {
                return Ok(SzsStatus::named(word));
            }
        }
        Ok(None)
    }

    /// That of the file which a stream calls `name`.
    pub fn of_file(name: &str) -> Option<SzsStatus> {
        SzsStatus::of_header(&mut super::reopen(name)?).ok()?
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    /// Whether the axioms are satisfiable together with the negation of the goal, if there is one.
    ///
    /// Beside a conjecture, `Satisfiable` and `Unsatisfiable` speak of the conjecture and not of its negation.
    /// Without one, `Theorem` and `CounterSatisfiable` speak of nothing.
    pub fn is_satisfiable(&self, has_goal: bool) -> Option<bool> {
        match (self.name(), has_goal) {
            ("Theorem", true) | ("Unsatisfiable", false) | ("ContradictoryAxioms", _) => Some(false),
            ("CounterSatisfiable", true) | ("Satisfiable", false) => Some(true),
            _ => None,
        }
    }
}
