//! Typed statements as text. A printer is a writer, whose prerequisites are the passes that its target needs.

mod dimacs;
mod queries;
mod smtlib;
mod suffixes;
mod target;
mod text;
mod tptp;

pub use self::queries::Queries;
pub(crate) use self::smtlib::{Line, Names, Verbatim};
pub use self::target::Target;
use crate::output::Output;
use crate::transform::Pass;

/// The printer for `target`.
pub(crate) fn printer(
    target: Target,
    queries: Queries,
    width: Option<usize>,
    output: Output,
) -> Box<dyn Pass> {
    match target {
        Target::Smtlib | Target::Smtlib26 | Target::Smtlib27 | Target::Psmt2 => {
            Box::new(smtlib::Printer::new(target, queries, width, output))
        }
        Target::Tf0 | Target::Txf | Target::Tf1 | Target::Thf | Target::Fof => {
            Box::new(tptp::Printer::new(target, queries, output))
        }
        Target::Dimacs => Box::new(dimacs::Printer::new(queries, output)),
    }
}
