//! The last verdict, for as long as an answer to `get-value` may overturn it;
//! and the verdicts that only the end of the response can confirm.

use std::cell::Cell;
use std::rc::Rc;

use super::{CheckedQuery, Verdicts};
use crate::diagnostic::Result;
use crate::output::Output;

pub struct Held {
    last: Rc<Cell<Option<CheckedQuery>>>,
    /// The lines that wait, and how many of the values came before them.
    withheld: Option<(String, usize)>,
    output: Output,
    form: Verdicts,
    /// Takes the verdicts in place of the output.
    pub values: Option<Vec<CheckedQuery>>,
}

fn write(line: Option<String>, output: &Output) -> Result<()> {
    line.map_or(Ok(()), |line| output.put(|out| out.extend(line.bytes())))
}

impl Held {
    pub fn new(output: Output, form: Verdicts) -> Held {
        Held { last: Rc::default(), withheld: None, output, form, values: None }
    }

    /// From now on, a verdict that is released waits for [`Self::finish`].
    pub fn withhold(&mut self) {
        self.withheld.get_or_insert((String::new(), self.values.as_ref().map_or(0, Vec::len)));
    }

    /// Forgets the verdicts that wait for [`Self::finish`].
    pub fn retract(&mut self) {
        if let Some((_, confirmed)) = self.withheld.take() {
            self.values.iter_mut().for_each(|values| values.truncate(confirmed));
            self.discard();
        }
    }

    pub fn finish(&mut self) -> Result<()> {
        self.release()?;
        write(self.withheld.take().map(|(lines, _)| lines), &self.output)
    }

    pub fn set(&self, query: CheckedQuery) {
        self.last.set(Some(query));
    }

    /// Puts another verdict in its place, unless it has been written.
    pub fn overturn(&self, query: CheckedQuery) {
        self.last.set(self.last.take().map(|_| query));
    }

    pub fn discard(&self) {
        self.last.take();
    }

    pub fn release(&mut self) -> Result<()> {
        self.keep();
        let Some(query) = self.last.take() else { return Ok(()) };
        match (&mut self.values, &mut self.withheld) {
            (Some(values), _) => values.push(query),
            (None, Some((lines, _))) => *lines += &query.line(self.form),
            (None, None) => write(Some(query.line(self.form)), &self.output)?,
        }
        Ok(())
    }

    /// Keeps it however long a read takes.
    pub fn keep(&self) {
        self.output.when_idle(None);
    }

    /// Keeps it until the script goes on, or until its source falls silent.
    pub fn keep_until_idle(&self) {
        if self.withheld.is_some() || self.values.is_some() {
            return;
        }
        let (last, form) = (self.last.clone(), self.form);
        // The output remembers a failure, and the next write reports it.
        self.output.when_idle(Some(Box::new(move |output| {
            drop(write(last.take().map(|query| query.line(form)), output).and_then(|()| output.flush()))
        })));
    }
}
