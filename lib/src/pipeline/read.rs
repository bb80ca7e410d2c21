//! Typed statements for the library's caller.

use super::Job;
use super::typed::Recheck;
use crate::diagnostic::{Result, Status};
use crate::ir::Script;
use crate::transform::{Item, Next, Pass};
use crate::typed;
use crate::view::Statement;

impl Job<'_> {
    /// Types each input and lends its statements to `visit`, up to the first error. Nothing is written.
    pub fn read(self, visit: impl FnMut(Statement)) -> Status {
        self.feed(&mut Visit(visit))
    }

    /// Types each input for `last`.
    pub(crate) fn feed(mut self, last: &mut dyn Pass) -> Status {
        self.run_typed(last, Recheck::OnRequest);
        self.finish()
    }
}

struct Visit<F>(F);

impl<F: FnMut(Statement)> Pass for Visit<F> {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let Item { statement, source_map, .. } = *item;
        (self.0)(Statement(typed::Statement { statement, source_map, signature: &script.signature }));
        Ok(())
    }
}
