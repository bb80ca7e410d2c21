//! The line-delimited JSON stream between the tools. `dl-stream(5)` specifies it.
//!
//! Both stages have the same records and the same flat trees, so one reader serves both: it gives parsed
//! statements. Those of a typed stream leave nothing implicit, and typing makes the typed form of them
//! again, which is also what finds out a stream that was edited into nonsense.

mod fast_path;
mod frame;
mod literal;
mod parsed;
mod read;
mod record;
mod respell;
mod scanner;
mod string;
mod typed;

pub(crate) use frame::{Header, Stage, write_begin, write_end, write_error};
pub(crate) use literal::Literal;
pub(crate) use parsed::{Amendments, write_again, write_parsed};
pub(crate) use read::{Reader, Record};
pub(crate) use record::write_number;
pub(crate) use typed::TypedWriter;
