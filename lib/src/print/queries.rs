//! Taking single queries out of an incremental script.

use std::path::PathBuf;

use crate::diagnostic::{Code, Diagnostic, Result};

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

impl Queries {
    /// Checks that a script that has ended after `count` queries had what is asked for.
    pub(super) fn check_count(&self, count: u64) -> Result<()> {
        let message = match *self {
            Queries::Nth(wanted) if count < wanted => {
                let noun = if count == 1 { "query" } else { "queries" };
                format!("--query {wanted} is beyond the script, which has {count} {noun}")
            }
            Queries::Split(_) if count == 0 => "--split has nothing to write: the script has no query".into(),
            _ => return Ok(()),
        };
        Err(Diagnostic::new(Code::Usage, message))
    }
}
