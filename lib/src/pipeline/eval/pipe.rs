//! Telling when reading an input can no longer wait for another process.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Read};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use crate::diagnostic::Result;
use crate::output::Output;
use crate::pipeline::Input;
use crate::pipeline::input::{RawReader, unopened};

/// An input that another process may still be writing.
#[derive(Clone)]
pub struct Pipe {
    reader: Rc<RefCell<RawReader>>,
    /// There is none for the bytes or the reader of a caller.
    file: Option<Arc<File>>,
    output: Output,
    /// Its first few bytes.
    start: Rc<RefCell<Vec<u8>>>,
}

/// Enough to tell a magic number from the text behind it.
const START: usize = 4;

#[cfg(unix)]
fn stdin() -> io::Result<File> {
    std::os::fd::AsFd::as_fd(&io::stdin()).try_clone_to_owned().map(File::from)
}

#[cfg(windows)]
fn stdin() -> io::Result<File> {
    std::os::windows::io::AsHandle::as_handle(&io::stdin()).try_clone_to_owned().map(File::from)
}

/// Whether all of it is there to be read.
pub fn is_whole(input: &Input) -> io::Result<bool> {
    Ok(match input {
        Input::Stdin => stdin()?.metadata()?.is_file(),
        Input::File(path) => path.metadata()?.is_file(),
        Input::Bytes(_) | Input::Named(_) => input.is_in_memory(),
    })
}

impl Pipe {
    /// Opening a FIFO waits for its writer.
    pub fn open(input: &Input, output: Output) -> Result<Pipe> {
        let (mut reader, mut file) = input.open_raw()?;
        if *input == Input::Stdin {
            reader = Box::new(file.insert(Arc::new(stdin().map_err(unopened)?)).clone());
        }
        Ok(Pipe { reader: Rc::new(RefCell::new(reader)), file, output, start: Rc::default() })
    }

    /// Whether the text that has been made of it starts otherwise than it does, as it would after decompression.
    pub fn is_encoded(&self, text: &[u8]) -> bool {
        self.start.borrow().iter().zip(text).any(|(raw, decoded)| raw != decoded)
    }

    /// Whether every writer has closed it, or does so within `patience`. It may still hold bytes.
    #[cfg(unix)]
    pub fn is_closed(&self, patience: Duration) -> bool {
        use rustix::event::{PollFd, PollFlags, poll};
        let Some(file) = &self.file else { return false };
        let mut watched = [PollFd::new(file, PollFlags::empty())];
        poll(&mut watched, Some(&patience.try_into().unwrap_or_default())).is_ok()
            && watched[0].revents().contains(PollFlags::HUP)
    }

    #[cfg(not(unix))]
    pub fn is_closed(&self, _: Duration) -> bool {
        false
    }
}

impl Read for Pipe {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        // The writer may be waiting for a verdict. The output remembers a failure, and the next write reports it.
        let _ = self.output.flush();
        let (count, mut start) = (self.reader.borrow_mut().read(target)?, self.start.borrow_mut());
        let wanted = count.min(START - start.len());
        start.extend(&target[..wanted]);
        Ok(count)
    }
}
