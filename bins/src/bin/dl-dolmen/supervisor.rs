//! The process that starts the work under its limits, and outlives it to say so if it meets one.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use dl::{Code, Diagnostic, Status};
use dl_tools::limits::{self, Ending};

use crate::arguments::{Dolmen, Files};
use crate::reports::Failure;

pub fn supervise(tool: &Dolmen, files: &Files) -> Result<(), Failure> {
    let unwritable = |error: io::Error| Failure::io("write the output file", &error);
    let (file, draft) = files.output.as_deref().map(Draft::create).transpose().map_err(unwritable)?.unzip();
    let ending = run(tool, file).map_err(|error| Failure::io("start the work", &error))?;
    let (mnemonic, status) = match ending {
        Ending::Exited(Status::SUCCESS) => {
            return draft.flatten().map_or(Ok(()), |draft| draft.commit().map_err(unwritable));
        }
        Ending::Exited(status) => return Err(Failure::silent(status)),
        Ending::OutOfTime => ("timeout", Status::LIMIT),
        Ending::OutOfMemory => ("spaceout", Status::LIMIT),
        Ending::Crashed(_) => ("internal-error", limits::CRASHED),
    };
    let message = tool.limits().describe(&ending);
    if files.target.is_some() && files.output.is_none() {
        // The record is a syntax error in every target, so that what was written does not pass for a problem.
        let _ = io::stdout().write_all(&dl::error_record(&Diagnostic::new(Code::LimitReached, &message)));
    }
    Err(Failure::new(mnemonic, status, message))
}

fn run(tool: &Dolmen, output: Option<File>) -> io::Result<Ending> {
    let mut command = limits::confined(tool.color.resolve())?;
    if let Some(file) = output {
        command.stdout(file);
    }
    let (mut child, mut was_refused) = (command.spawn()?, false);
    for line in BufReader::new(child.stderr.take().expect("it is piped")).split(b'\n') {
        let mut line = line?;
        was_refused |= Ending::is_refusal(&line);
        if !was_refused {
            line.push(b'\n');
            // There is nowhere to report its failure.
            let _ = io::stderr().write_all(&line);
        }
    }
    Ok(Ending::of(child.wait()?, was_refused))
}

/// The output file under another name, which is removed unless it is committed. It is made here because a process
/// that meets a limit removes nothing.
struct Draft {
    temporary: PathBuf,
    path: PathBuf,
}

impl Draft {
    /// There is no draft of a device or a pipe, which is written in place.
    fn create(path: &Path) -> io::Result<(File, Option<Draft>)> {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return Ok((File::create(path)?, None));
        }
        // A symbolic link stays one.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let temporary = path.with_file_name(format!(".dl-dolmen-{}", std::process::id()));
        let file = File::create_new(&temporary)?;
        let draft = Draft { temporary, path };
        existing.map_or(Ok(()), |metadata| file.set_permissions(metadata.permissions()))?;
        Ok((file, Some(draft)))
    }

    fn commit(self) -> io::Result<()> {
        fs::rename(&self.temporary, &self.path)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        // It is gone if it was committed.
        let _ = fs::remove_file(&self.temporary);
    }
}
