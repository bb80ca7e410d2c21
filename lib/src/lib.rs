//! Reads, types and analyses the languages of automated deduction, one statement at a time.
//!
//! It reads SMT-LIB, TPTP, Alt-Ergo, Zipperposition and DIMACS into one typed form, and writes that form in SMT-LIB,
//! TPTP or DIMACS. An [`Input`] is a file, bytes or any reader, and [`Options`] say how to read it. Every error and
//! warning is a [`Diagnostic`].
//!
//! | To | Use |
//! |---|---|
//! | be the front end of a solver | [`Reader`], which lends the statements of [`typed`] |
//! | simplify a script as it is read | [`Rewrite`], in [`Options::rewrites`] |
//! | build or change a whole problem | [`problem`] |
//! | shrink a file that shows a bug | [`reduce`] |
//! | write a script in another language | [`Job::print`], or [`Job::print_to`] for a borrowed writer |
//! | lay out SMT-LIB text, or set its headers | [`Job::format`] |
//! | find the least logic that admits a script | [`Job::minimal_logics`] |
//! | count what a script has, or find its duplicates | [`Job::statistics`], [`Job::fingerprints`] |
//! | check a solver's models | [`Job::verdicts`] |
//! | answer an editor's questions about a buffer | [`editor`] |
//!
//! ```
//! use dl::typed::Command;
//! use dl::{EvalOptions, Input, Job, Options, Reader, Verdict};
//!
//! let script = Input::bytes("p.smt2", "(set-logic ALL) (declare-const x Int) (assert (> x 2)) (check-sat)");
//!
//! let (mut reader, mut names) = (Reader::new(script.clone(), Options::default()), Vec::new());
//! while let Some(statement) = reader.read()? {
//!     if let Command::DeclareFun(symbol) = statement.command() {
//!         names.push(symbol.name().to_vec());
//!     }
//! }
//! assert_eq!(names, [b"x"]);
//!
//! let report = |found: &dl::Diagnostic| eprintln!("{found}");
//! let job = || Job::new(vec![script.clone()], Options::default(), Box::new(std::io::sink()), report);
//! let (logics, _status) = job().minimal_logics();
//! assert_eq!(logics[0].logic.to_string(), "QF_LIA");
//!
//! let response = Input::bytes("response", "sat ((define-fun x () Int 3))");
//! let (queries, _status) = job().verdicts(EvalOptions::new(response));
//! assert_eq!(queries[0].verdict, Verdict::Valid);
//! # Ok::<(), dl::Diagnostic>(())
//! ```
//!
//! `examples/front_end.rs` is the front end of a toy solver, and `examples/rewrite.rs` builds and rewrites a problem.

// The modules stand in the order in which data flows, and each uses only those before it.
mod source;

mod diagnostic;

mod output;

mod syntax;

mod submission;

mod format;

mod ir;

mod stream;

mod typing;

mod logic;

mod eval;

mod transform;

mod statistics;

mod print;

pub mod typed;

#[doc(hidden)]
pub mod view;

mod pipeline;

pub mod problem;

pub mod reduce;

pub mod editor;

pub use diagnostic::{
    Case, Code, Color, Details, Diagnostic, Escaped, Format, Mode, Setting, Severity, Status, WarningPolicy,
};
pub use eval::{Atom, Finding, Location, Reason, Verdict};
pub use ir::Logic;
pub use logic::{LogicPart, LogicSet};
pub use output::DraftFile;
pub use pipeline::*;
pub use source::{Language, Position, Span};
pub use submission::{Rigor, Submission};
pub use transform::Rewrite;
