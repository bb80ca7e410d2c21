//! What a command does, and when two runs count as the same.

use std::fmt;

use bstr::ByteSlice;
use dl::Escaped;

/// Standard output and standard error, in the order that every pair here has.
pub const STREAMS: [&str; 2] = ["standard output", "standard error"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Status(i32),
    Signal(i32),
    OutOfTime,
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Ending::Status(status) => write!(f, "status {status}"),
            Ending::Signal(signal) => match signal_hook::low_level::signal_name(signal) {
                Some(name) => f.write_str(name),
                None => write!(f, "signal {signal}"),
            },
            Ending::OutOfTime => f.write_str("a timeout"),
        }
    }
}

pub struct Behaviour {
    pub ending: Ending,
    pub outputs: [Vec<u8>; 2],
}

/// What is asked of one output.
#[derive(Clone)]
pub enum Comparison {
    Equal,
    Contains(String),
    Ignored,
}

pub type Comparisons = [Comparison; 2];

pub enum Difference {
    Ending,
    /// By its index in [`STREAMS`].
    Output(usize),
}

/// The start of a text, for a message.
pub fn excerpt(text: &[u8]) -> String {
    const LENGTH: usize = 60;
    let text = text.trim_ascii();
    let end = text.char_indices().nth(LENGTH).map_or(text.len(), |(start, ..)| start);
    format!("\"{}{}\"", Escaped(&text[..end]), if end < text.len() { "..." } else { "" })
}

impl Behaviour {
    /// The first way in which `other` is not the same.
    pub fn difference(&self, other: &Behaviour, comparisons: &Comparisons) -> Option<Difference> {
        if self.ending != other.ending {
            return Some(Difference::Ending);
        }
        let differs = |&index: &usize| match &comparisons[index] {
            // How far a run has come when its time is up is a matter of chance.
            Comparison::Equal => {
                self.ending != Ending::OutOfTime && self.outputs[index] != other.outputs[index]
            }
            Comparison::Contains(text) => !other.outputs[index].contains_str(text),
            Comparison::Ignored => false,
        };
        (0..STREAMS.len()).find(differs).map(Difference::Output)
    }

    /// What of it is compared, in words.
    pub fn describe(&self, comparisons: &Comparisons) -> String {
        let outputs = comparisons.iter().zip(&self.outputs).zip(STREAMS).filter_map(
            |((how, output), name)| match how {
                Comparison::Equal if output.is_empty() || self.ending == Ending::OutOfTime => None,
                Comparison::Equal => Some(format!(", {name} {}", excerpt(output))),
                Comparison::Contains(text) => Some(format!(", {name} with {}", excerpt(text.as_bytes()))),
                Comparison::Ignored => None,
            },
        );
        self.ending.to_string() + &outputs.collect::<String>()
    }
}
