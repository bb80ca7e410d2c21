//! Output held back for a second pass, in memory while it is small and then in a temporary file.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::rc::Rc;
use std::sync::Arc;

use super::{CHUNK, Output};
use crate::diagnostic::{Diagnostic, Result};

const IN_MEMORY: usize = 4 * CHUNK;

/// The file has no name, so nothing is left behind however the process ends.
#[derive(Default)]
pub struct Spool {
    pub(crate) buffer: Vec<u8>,
    pub(crate) file: Option<File>,
    pub(crate) in_file: u64,
}

pub(crate) fn failed(error: io::Error) -> Diagnostic {
    Diagnostic::unwritable(&format!("a temporary file in {}", std::env::temp_dir().display()), &error)
}

impl Spool {
    #[inline]
    pub fn write(&mut self, append: impl FnOnce(&mut Vec<u8>) -> Result<()>) -> Result<()> {
        append(&mut self.buffer)?;
        if self.buffer.len() >= IN_MEMORY {
            let file = match &mut self.file {
                Some(file) => file,
                none => none.insert(tempfile::tempfile().map_err(failed)?),
            };
            file.seek(SeekFrom::Start(self.in_file))
                .and_then(|_| file.write_all(&self.buffer))
                .map_err(failed)?;
            self.in_file += self.buffer.len() as u64;
            self.buffer.clear();
        }
        Ok(())
    }

    pub fn put(&mut self, bytes: &[u8]) -> Result<()> {
        self.write(|buffer| {
            buffer.extend_from_slice(bytes);
            Ok(())
        })
    }

    pub fn into_reader(self) -> Held {
        Held { spool: Arc::new(self), offset: 0 }
    }

    /// The number of bytes that it holds.
    pub fn size(&self) -> u64 {
        self.in_file + self.buffer.len() as u64
    }

    /// Goes back to an earlier [`Self::size`].
    pub fn truncate(&mut self, size: u64) -> Result<()> {
        self.buffer.truncate(size.saturating_sub(self.in_file) as usize);
        // Shortening a file is slow, and there may be thousands of `pop`s in a row. The rest is written over.
        if let Some(file) = self.file.as_mut().filter(|_| size == 0 && self.in_file > 0) {
            file.set_len(0).map_err(failed)?;
        }
        self.in_file = self.in_file.min(size);
        Ok(())
    }

    /// Hands all that it holds to `take`, in pieces, and keeps it.
    pub fn replay(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        if let Some(file) = self.file.as_mut().filter(|_| self.in_file > 0) {
            file.rewind().map_err(failed)?;
            let (mut held, mut piece) = (file.take(self.in_file), Vec::with_capacity(CHUNK));
            while held.by_ref().take(CHUNK as u64).read_to_end(&mut piece).map_err(failed)? > 0 {
                take(&piece)?;
                piece.clear();
            }
        }
        take(&self.buffer)
    }

    /// Moves all that has been written to `output`.
    pub fn drain_into(&mut self, output: &Output) -> Result<()> {
        self.replay(|piece| output.put(|out| out.extend_from_slice(piece)))?;
        self.truncate(0)
    }
}

/// A spool as a reader. Its clones have positions of their own, and must not read at the same time.
#[derive(Clone)]
pub struct Held {
    spool: Arc<Spool>,
    offset: u64,
}

impl Read for Held {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        let Spool { buffer, file, in_file } = &*self.spool;
        let count = match file.as_ref().filter(|_| self.offset < *in_file) {
            Some(mut file) => {
                file.seek(SeekFrom::Start(self.offset))?;
                file.take(in_file - self.offset).read(target)?
            }
            None => (&buffer[(self.offset - in_file) as usize..]).read(target)?,
        };
        self.offset += count as u64;
        Ok(count)
    }
}

/// A spool as a writer, whose clones share it.
#[derive(Clone, Default)]
pub struct SharedSpool(Rc<RefCell<Spool>>);

impl SharedSpool {
    pub fn take(&self) -> Spool {
        self.0.take()
    }
}

impl Write for SharedSpool {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.0.borrow_mut().put(bytes);
        written.map(|()| bytes.len()).map_err(|error| io::Error::other(error.message.clone()))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
