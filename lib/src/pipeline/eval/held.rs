//! The line of the last verdict, for as long as an answer to `get-value` may overturn it;
//! and the lines that only the end of the response can confirm.

use std::cell::Cell;
use std::rc::Rc;

use crate::diagnostic::Result;
use crate::output::Output;

pub struct Held {
    line: Rc<Cell<Option<String>>>,
    withheld: Option<String>,
    output: Output,
}

fn write(line: &Cell<Option<String>>, output: &Output) -> Result<()> {
    line.take().map_or(Ok(()), |line| output.put(|out| out.extend(line.bytes())))
}

impl Held {
    pub fn new(output: Output) -> Held {
        Held { line: Rc::default(), withheld: None, output }
    }

    /// From now on, a line that is released waits for [`Self::finish`].
    pub fn withhold(&mut self) {
        self.withheld.get_or_insert_default();
    }

    /// Forgets the lines that wait for [`Self::finish`].
    pub fn retract(&mut self) {
        if self.withheld.take().is_some() {
            self.discard();
        }
    }

    pub fn finish(&mut self) -> Result<()> {
        self.release()?;
        write(&Cell::new(self.withheld.take()), &self.output)
    }

    pub fn set(&self, line: String) {
        self.line.set(Some(line));
    }

    /// Puts another line in its place, unless it has been written.
    pub fn overturn(&self, line: String) {
        self.line.set(self.line.take().map(|_| line));
    }

    pub fn discard(&self) {
        self.line.take();
    }

    pub fn release(&mut self) -> Result<()> {
        self.keep();
        let Some(withheld) = &mut self.withheld else { return write(&self.line, &self.output) };
        withheld.extend(self.line.take());
        Ok(())
    }

    /// Keeps it however long a read takes.
    pub fn keep(&self) {
        self.output.when_idle(None);
    }

    /// Keeps it until the script goes on, or until its source falls silent.
    pub fn keep_until_idle(&self) {
        if self.withheld.is_some() {
            return;
        }
        let line = self.line.clone();
        // The output remembers a failure, and the next write reports it.
        self.output.when_idle(Some(Box::new(move |output| {
            drop(write(&line, output).and_then(|()| output.flush()))
        })));
    }
}
