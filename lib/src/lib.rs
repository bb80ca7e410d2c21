//! Reads, types and analyses the languages of automated deduction, one statement at a time.
//!
//! A [`Job`] is one run of a tool. [`Job::read`] lends typed statements through [`view`], [`Job::print`] writes
//! them, and [`Job::eval`] judges a model; `examples/front_end.rs` uses all three.
//!
//! ```
//! use dl::{Input, Job, Options, Status};
//!
//! let input = Input::File("../examples/schedule.smt2".into());
//! let job = Job::new(vec![input], Options::default(), Box::new(std::io::sink()), |found| eprintln!("{found}"));
//! assert_eq!(job.validate(), Status::SUCCESS);
//! ```

// The modules stand in the order in which data flows, and each uses only those before it.
mod source;

mod diagnostic;

mod output;

mod syntax;

mod submission;

mod ir;

mod stream;

mod typing;

mod logic;

mod eval;

mod transform;

mod print;

pub mod typed;

#[doc(hidden)]
pub mod view;

mod pipeline;

pub mod problem;

pub mod editor;

pub use diagnostic::{
    Case, Code, Color, Details, Diagnostic, Escaped, Format, Mode, Setting, Severity, Status, WarningPolicy,
};
pub use ir::Logic;
pub use logic::LogicSet;
pub use output::DraftFile;
pub use pipeline::*;
pub use source::{Language, Position, Span};
pub use submission::{Rigor, Submission};
pub use transform::Rewrite;
