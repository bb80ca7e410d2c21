//! Typed statements for the library's caller.

use super::Job;
use super::typed::Recheck;
use crate::diagnostic::{Result, Status};
use crate::ir::Script;
use crate::transform::{Item, Next, Pass};
use crate::view::Statement;

impl Job<'_> {
    /// Types each input and lends its statements to `visit`, up to the first error. Nothing is written.
    pub fn read(mut self, visit: impl FnMut(Statement)) -> Status {
        self.run_typed(&mut Visit(visit), Recheck::OnRequest);
        self.finish()
    }
}

struct Visit<F>(F);

impl<F: FnMut(Statement)> Pass for Visit<F> {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        (self.0)(Statement {
            statement: item.statement,
            signature: &script.signature,
            at: item.source_map.at,
        });
        Ok(())
    }
}
