//! The text of the problem so far. Unlike a spool, it can be cut back at a `pop` and read more than once.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use crate::diagnostic::{Diagnostic, Result};
use crate::output::Output;

const IN_MEMORY: usize = 256 * 1024;
const CHUNK: u64 = 64 * 1024;

#[derive(Default)]
pub struct Draft {
    /// Has no name, so nothing is left behind however the process ends.
    file: Option<File>,
    /// How much of the file counts.
    stored: u64,
    /// The text after that.
    pub tail: Vec<u8>,
}

fn failed(error: io::Error) -> Diagnostic {
    Diagnostic::unwritable(&format!("a temporary file in {}", std::env::temp_dir().display()), &error)
}

impl Draft {
    pub fn len(&self) -> u64 {
        self.stored + self.tail.len() as u64
    }

    pub fn truncate(&mut self, len: u64) {
        self.stored = self.stored.min(len);
        self.tail.truncate((len - self.stored) as usize);
    }

    /// Moves the tail to the file if it has grown long.
    #[inline]
    pub fn settle(&mut self) -> Result<()> {
        if self.tail.len() < IN_MEMORY {
            return Ok(());
        }
        let file = match &mut self.file {
            Some(file) => file,
            none => none.insert(tempfile::tempfile().map_err(failed)?),
        };
        file.seek(SeekFrom::Start(self.stored)).and_then(|_| file.write_all(&self.tail)).map_err(failed)?;
        self.stored = self.len();
        self.tail.clear();
        Ok(())
    }

    pub fn copy_to(&mut self, output: &Output) -> Result<()> {
        if let Some(file) = &mut self.file {
            file.rewind().map_err(failed)?;
            for start in (0..self.stored).step_by(CHUNK as usize) {
                output.write(|out| {
                    let end = out.len();
                    out.resize(end + CHUNK.min(self.stored - start) as usize, 0);
                    file.read_exact(&mut out[end..]).map_err(failed)
                })?;
            }
        }
        output.put(|out| out.extend_from_slice(&self.tail))
    }
}
