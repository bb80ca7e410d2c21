//! Output to a named file.

use std::io;
use std::path::{Path, PathBuf};

use super::{DraftFile, Output};
use crate::diagnostic::{Diagnostic, Quoted, Result};

/// Dropping it without [`Self::commit`] leaves no trace.
pub struct OutputFile {
    output: Output,
    path: PathBuf,
    draft: DraftFile,
}

pub(super) fn failed(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::unwritable(&Quoted(path.as_os_str().as_encoded_bytes()).to_string(), error)
}

impl OutputFile {
    pub fn create(path: &Path) -> Result<OutputFile> {
        OutputFile::open(path, DraftFile::create)
    }

    /// The successor of the file at `path`, with the same compression.
    pub fn replacing(path: &Path) -> Result<OutputFile> {
        OutputFile::open(path, DraftFile::replacing)
    }

    fn open(path: &Path, start: fn(&Path) -> io::Result<DraftFile>) -> Result<OutputFile> {
        let (writer, draft) = start(path)
            .and_then(|draft| Ok((draft.writer()?, draft)))
            .map_err(|error| failed(path, &error))?;
        Ok(OutputFile { output: Output::new(Box::new(writer)), path: path.into(), draft })
    }

    pub fn output(&self) -> &Output {
        &self.output
    }

    /// Puts the file in its place.
    pub fn commit(self) -> Result<()> {
        self.output.flush()?;
        self.draft.commit().map_err(|error| failed(&self.path, &error))
    }
}
