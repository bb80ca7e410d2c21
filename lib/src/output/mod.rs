//! Buffered output, shared with the input so that it is flushed before any wait.

mod compress;
mod draft;
mod file;
mod split;
pub(crate) mod spool;

use std::cell::{RefCell, RefMut};
use std::io::Write;
use std::rc::Rc;

pub use self::draft::DraftFile;
pub use self::file::OutputFile;
pub use self::split::{Replaced, Split, SplitNames};
pub use self::spool::{Held, SharedSpool, Spool};
use crate::diagnostic::{Diagnostic, Result};

/// Large enough to make system calls rare, and small enough to stay in the cache.
const CHUNK: usize = 64 * 1024;

#[derive(Clone)]
pub struct Output(Rc<RefCell<State>>);

struct State {
    buffer: Vec<u8>,
    sink: Sink,
    idle_action: Option<IdleAction>,
    replaced: Replaced,
    split: Split,
}

struct Sink {
    writer: Box<dyn Write>,
    /// Once a write has failed, all later ones fail the same way.
    error: Option<Diagnostic>,
}

/// Takes what has been appended so far, but for its last byte, if that is worth a write.
pub type Outlet<'a> = &'a mut dyn FnMut(&mut Vec<u8>);

type IdleAction = Box<dyn FnOnce(&Output)>;

impl Output {
    pub fn new(writer: Box<dyn Write>) -> Output {
        let (buffer, replaced, split) = Default::default();
        Output(Rc::new(RefCell::new(State {
            buffer,
            sink: Sink { writer, error: None },
            idle_action: None,
            replaced,
            split,
        })))
    }

    /// Lets `append` add to the output.
    #[inline]
    pub fn write(&self, append: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<()> {
        let state = &mut *self.0.borrow_mut();
        append(&mut state.buffer)?;
        state.spill_if_full()
    }

    /// Like [`Self::write`], for a record that may be so long that the next stage should start on it before it ends.
    #[inline]
    pub fn write_in_parts(&self, append: impl FnOnce(&mut Vec<u8>, Outlet) -> Result<()>) -> Result<()> {
        let state = &mut *self.0.borrow_mut();
        append(&mut state.buffer, &mut |buffer| {
            if buffer.len() >= CHUNK {
                state.sink.send(buffer, buffer.len() - 1);
            }
        })?;
        state.spill_if_full()
    }

    /// Like [`Self::write`], for what cannot fail by itself.
    #[inline]
    pub fn put(&self, append: impl FnOnce(&mut Vec<u8>)) -> Result<()> {
        self.write(|buffer| {
            append(buffer);
            Ok(())
        })
    }

    pub fn flush(&self) -> Result<()> {
        let state = &mut *self.0.borrow_mut();
        state.send(state.buffer.len())
    }

    /// Sets what is done, once, if an input falls silent. It is for output that more input could still change.
    pub fn when_idle(&self, action: Option<IdleAction>) {
        self.0.borrow_mut().idle_action = action;
    }

    pub fn has_idle_action(&self) -> bool {
        self.0.borrow().idle_action.is_some()
    }

    pub fn run_idle_action(&self) {
        let action = self.0.borrow_mut().idle_action.take();
        action.into_iter().for_each(|action| action(self));
    }

    /// The files that the run may write over, and so must not read.
    pub fn replaced(&self) -> RefMut<'_, Replaced> {
        RefMut::map(self.0.borrow_mut(), |state| &mut state.replaced)
    }

    /// The files that take the run's queries in place of this output.
    pub fn split(&self) -> RefMut<'_, Split> {
        RefMut::map(self.0.borrow_mut(), |state| &mut state.split)
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().sink.error.is_some()
    }
}

impl State {
    #[inline]
    fn spill_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= CHUNK || self.sink.error.is_some() { self.spill() } else { Ok(()) }
    }

    /// Keeps back what closes a statement of text, so that the output of a run that is killed ends inside one.
    #[cold]
    fn spill(&mut self) -> Result<()> {
        let open = self.buffer.iter().rposition(|byte| !b").0 \n".contains(byte));
        let is_record = open.is_some_and(|last| self.buffer[last] == b'}');
        self.send(open.filter(|_| !is_record).map_or(self.buffer.len(), |last| last + 1))
    }

    fn send(&mut self, length: usize) -> Result<()> {
        self.sink.send(&mut self.buffer, length);
        self.sink.error.clone().map_or(Ok(()), Err)
    }
}

impl Sink {
    /// Takes the first `length` bytes out of `buffer`.
    fn send(&mut self, buffer: &mut Vec<u8>, length: usize) {
        if self.error.is_none() {
            let written = self.writer.write_all(&buffer[..length]).and_then(|()| self.writer.flush());
            self.error = written.err().map(|error| Diagnostic::unwritable("the output", &error));
        }
        buffer.drain(..length);
    }
}
