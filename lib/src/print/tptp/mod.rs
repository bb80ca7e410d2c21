//! TPTP problems: TF0, TXF, TF1 and THF.

use super::{Queries, Target};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::Script;
use crate::logic::{Analysed, Sink};
use crate::output::Output;

/// The printer for one of TPTP's targets, with the passes that it needs.
pub fn sink(_target: Target, _queries: Queries, _output: Output) -> Box<dyn Sink> {
    Box::new(Printer)
}

struct Printer;

impl Sink for Printer {
    fn statement(&mut self, _: &mut Analysed, _: &mut Script) -> Result<()> {
        Err(Diagnostic::new(Code::Usage, "Not written yet"))
    }
}
