//! SMT-LIB text as balanced s-expressions: laying it out, and changing a command while every other byte stays.
//!
//! Nothing here knows the grammar of commands, so it takes every dialect.

mod flat;
mod formatter;
mod info;
mod layout;
mod logic;
mod outline;
mod pieces;
mod splice;

pub(crate) use self::formatter::{Outcome, copy, lay_out};
pub use self::info::Info;
pub(crate) use self::info::set_headers;
pub(crate) use self::layout::Layout;
pub(crate) use self::logic::set_logics;
pub(crate) use self::splice::{Splice, Spliced};

/// The width of a line, unless the user chooses another.
pub(crate) const WIDTH: usize = 80;
