//! Opening an input.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use crate::diagnostic::{Case, Code, Diagnostic, Result};
use crate::output::Output;
use crate::source::{self, Buffer, Encoding, name};

/// The name of standard input in diagnostics and in the stream.
pub(super) const STDIN: &str = "<stdin>";

/// Source text or a stream, compressed or not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// Standard input.
    Stdin,
    /// A file, or anything else that has a path.
    File(PathBuf),
    /// Bytes in memory.
    Bytes(Arc<[u8]>),
}

impl Input {
    /// What streams and diagnostics call the file at `path`. A byte `b` that is not UTF-8 is U+EF00 + `b` in it.
    pub fn name_of(path: &Path) -> String {
        name::of(path)
    }

    /// The path that a stream or a diagnostic means by `name`: the inverse of [`Input::name_of`].
    pub fn path_of(name: &str) -> PathBuf {
        name::path(name)
    }

    pub(super) fn name(&self) -> Arc<str> {
        match self {
            Input::Stdin => STDIN.into(),
            Input::Bytes(_) => "<bytes>".into(),
            Input::File(path) => name::of(path).into(),
        }
    }

    pub(super) fn path(&self) -> Option<&Path> {
        match self {
            Input::Stdin | Input::Bytes(_) => None,
            Input::File(path) => Some(path),
        }
    }

    pub(super) fn open(&self, output: &Output) -> Result<(Buffer, Encoding)> {
        let output = output.clone();
        let raw: Box<dyn Read> = match self {
            Input::Stdin => Box::new(FlushFirst { reader: io::stdin(), output }),
            Input::Bytes(bytes) => Box::new(io::Cursor::new(bytes.clone())),
            Input::File(path) => {
                let file = File::open(path).map_err(|error| {
                    Diagnostic::new(Code::Io, format!("cannot open the file: {error}")).case(Case::Unopened)
                })?;
                let never_waits = file.metadata().is_ok_and(|metadata| metadata.is_file());
                if never_waits { Box::new(file) } else { Box::new(FlushFirst { reader: file, output }) }
            }
        };
        source::decode(raw).map_err(Diagnostic::unreadable)
    }
}

/// How long a pipe must be silent for its writer to be taken to wait for us.
const PATIENCE: Duration = Duration::from_millis(200);

/// A reader that may have to wait, while the next stage waits for what we hold.
struct FlushFirst<R> {
    reader: R,
    output: Output,
}

impl<R: Read + Send> Read for FlushFirst<R> {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        // The output remembers a failure, and the next write reports it.
        let _ = self.output.flush();
        if !self.output.has_idle_action() {
            return self.reader.read(target);
        }
        let (reader, (sender, receiver)) = (&mut self.reader, mpsc::channel());
        std::thread::scope(|scope| {
            std::thread::Builder::new().spawn_scoped(scope, move || sender.send(reader.read(target)))?;
            receiver.recv_timeout(PATIENCE).or_else(|_| {
                self.output.run_idle_action();
                receiver.recv().map_err(io::Error::other)
            })?
        })
    }
}
