//! Typed statements as text. A printer is a [`Sink`], with the passes that its target needs before it.

mod target;
mod tptp;

use std::path::PathBuf;

pub use self::target::Target;
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::logic::Sink;
use crate::output::Output;

/// Which of a script's queries are printed. A query is a `check-sat`, a `check-sat-assuming` or a goal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Queries {
    /// The script as it is. A target with no incremental commands refuses a second query.
    #[default]
    Only,
    /// What is asserted at this one, counting from 1.
    Nth(u64),
    /// Each one, to a file of its own in this folder.
    Split(PathBuf),
}

/// The printer for `target`.
pub(crate) fn sink(
    target: Target,
    queries: Queries,
    width: Option<usize>,
    output: Output,
) -> Result<Box<dyn Sink>> {
    let _ = (queries, width, &output);
    match target {
        Target::Tf0 | Target::Txf | Target::Tf1 | Target::Thf => {
            Err(Diagnostic::new(Code::Usage, "Not written yet"))
        }
        _ => Err(Diagnostic::new(Code::Usage, "Not written yet")),
    }
}
