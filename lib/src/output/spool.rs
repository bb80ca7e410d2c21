//! Output held back for a second pass, in memory while it is small and then in a temporary file.

use std::fs::File;
use std::io::{self, Read, Seek, Write};

use super::{CHUNK, Output};
use crate::diagnostic::{Diagnostic, Result};

const IN_MEMORY: usize = 4 * CHUNK;

/// The file has no name, so nothing is left behind however the process ends.
#[derive(Default)]
pub struct Spool {
    buffer: Vec<u8>,
    file: Option<File>,
}

fn failed(error: io::Error) -> Diagnostic {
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
            file.write_all(&self.buffer).map_err(failed)?;
            self.buffer.clear();
        }
        Ok(())
    }

    /// Moves all that has been written to `output`.
    pub fn drain_into(&mut self, output: &Output) -> Result<()> {
        if let Some(mut file) = self.file.take() {
            file.rewind().map_err(failed)?;
            let mut has_more = true;
            while has_more {
                output.write(|out| {
                    (&mut file)
                        .take(CHUNK as u64)
                        .read_to_end(out)
                        .map(|count| has_more = count > 0)
                        .map_err(failed)
                })?;
            }
        }
        output.put(|out| out.append(&mut self.buffer))
    }
}
