//! A file that appears whole or not at all.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

use super::Output;
use crate::diagnostic::{Diagnostic, Quoted, Result};

/// Writes go to a temporary file beside the final one. Dropping it without [`Self::commit`] leaves no trace.
pub struct OutputFile {
    output: Output,
    path: PathBuf,
    /// There is none for a device or a pipe, which is written in place.
    temporary: Option<TempPath>,
}

fn failed(path: &Path, error: &io::Error) -> Diagnostic {
    Diagnostic::unwritable(&Quoted(path.as_os_str().as_encoded_bytes()).to_string(), error)
}

impl OutputFile {
    pub fn create(path: &Path) -> Result<OutputFile> {
        OutputFile::open(path).map_err(|error| failed(path, &error))
    }

    fn open(path: &Path) -> io::Result<OutputFile> {
        let existing = fs::metadata(path).ok();
        let is_descriptor =
            ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        if is_descriptor || existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            let output = Output::new(Box::new(File::options().append(true).open(path)?));
            return Ok(OutputFile { output, path: path.into(), temporary: None });
        }
        // A symbolic link stays one.
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = path.parent().unwrap_or(&path);
        let (file, temporary) =
            Builder::new().prefix(".dl-").make_in(folder, |name| File::create_new(name))?.into_parts();
        if let Some(metadata) = existing {
            file.set_permissions(metadata.permissions())?;
        }
        Ok(OutputFile { output: Output::new(Box::new(file)), path, temporary: Some(temporary) })
    }

    pub fn output(&self) -> &Output {
        &self.output
    }

    /// Puts the file in its place.
    pub fn commit(self) -> Result<()> {
        self.output.flush()?;
        let Some(temporary) = self.temporary else { return Ok(()) };
        temporary.persist(&self.path).map_err(|error| failed(&self.path, &error.error))
    }
}

/// The file `DIR/query-N.EXTENSION` of `--split`. The folder is made if need be.
pub fn query_file(folder: &Path, query: u64, extension: &str) -> Result<OutputFile> {
    fs::create_dir_all(folder).map_err(|error| failed(folder, &error))?;
    OutputFile::create(&folder.join(format!("query-{query}.{extension}")))
}
