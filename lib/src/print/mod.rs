//! Typed statements as text. A printer is a [`Sink`], with the passes that its target needs before it.

mod dimacs;
mod queries;
mod smtlib;
mod suffixes;
mod target;
mod text;
mod tptp;

pub use self::queries::Queries;
pub(crate) use self::smtlib::Names;
pub use self::target::Target;
use crate::logic::Sink;
use crate::output::Output;

/// The printer for `target`.
pub(crate) fn sink(target: Target, queries: Queries, width: Option<usize>, output: Output) -> Box<dyn Sink> {
    match target {
        Target::Smtlib | Target::Smtlib26 | Target::Smtlib27 => smtlib::sink(target, queries, width, output),
        Target::Tf0 | Target::Txf | Target::Tf1 | Target::Thf => tptp::sink(target, queries, output),
        Target::Dimacs => dimacs::sink(queries, output),
    }
}
