//! Opening an input.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::time::Duration;

use crate::diagnostic::{Case, Code, Diagnostic, Result};
use crate::output::Output;
use crate::source::{self, Buffer, Encoding, Language, name};

/// The name of standard input in diagnostics and in the stream.
pub(super) const STDIN: &str = "<stdin>";

pub(super) type RawReader = Box<dyn Read + Send>;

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
    /// What [`Input::bytes`] and [`Input::reader`] make.
    Named(NamedInput),
}

/// Bytes or a reader, with the name that diagnostics have for them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedInput {
    name: Arc<str>,
    content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Content {
    Bytes(Arc<[u8]>),
    Reader(SharedReader),
}

/// Its clones share one position, as handles to standard input do.
#[derive(Clone)]
struct SharedReader(Arc<Mutex<dyn Read + Send>>);

impl Read for SharedReader {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).read(target)
    }
}

impl PartialEq for SharedReader {
    fn eq(&self, other: &SharedReader) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for SharedReader {}

impl fmt::Debug for SharedReader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

impl Input {
    /// Bytes that diagnostics call `name`. Its extension tells the language, but no file of that name is opened.
    pub fn bytes(name: &str, bytes: impl AsRef<[u8]>) -> Input {
        Input::Named(NamedInput { name: name.into(), content: Content::Bytes(bytes.as_ref().into()) })
    }

    /// Like [`Input::bytes`], for what `reader` gives. It is read as it is needed, and only once for all clones.
    pub fn reader(name: &str, reader: impl Read + Send + 'static) -> Input {
        let content = Content::Reader(SharedReader(Arc::new(Mutex::new(reader))));
        Input::Named(NamedInput { name: name.into(), content })
    }

    /// What streams and diagnostics call the file at `path`. A byte `b` that is not UTF-8 is U+EF00 + `b` in it.
    pub fn name_of(path: &Path) -> String {
        name::of(path)
    }

    /// The path that a stream or a diagnostic means by `name`: the inverse of [`Input::name_of`].
    pub fn path_of(name: &str) -> PathBuf {
        name::path(name)
    }

    pub(crate) fn name(&self) -> Arc<str> {
        match self {
            Input::Stdin => STDIN.into(),
            Input::Bytes(_) => "<bytes>".into(),
            Input::Named(named) => named.name.clone(),
            Input::File(path) => name::of(path).into(),
        }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        match self {
            Input::Stdin | Input::Bytes(_) | Input::Named(_) => None,
            Input::File(path) => Some(path),
        }
    }

    /// The language that its name promises.
    pub(crate) fn language(&self) -> Option<Language> {
        Language::of_path(&name::path(&self.name()))
    }

    pub(super) fn is_in_memory(&self) -> bool {
        matches!(self, Input::Bytes(_) | Input::Named(NamedInput { content: Content::Bytes(_), .. }))
    }

    /// Its bytes as they are, with the file that they come from if it has a path. Opening a FIFO waits for its writer.
    pub(super) fn open_raw(&self) -> Result<(RawReader, Option<Arc<File>>)> {
        Ok(match self {
            Input::Stdin => (Box::new(io::stdin()), None),
            Input::Bytes(bytes) | Input::Named(NamedInput { content: Content::Bytes(bytes), .. }) => {
                (Box::new(io::Cursor::new(bytes.clone())), None)
            }
            Input::Named(NamedInput { content: Content::Reader(reader), .. }) => {
                (Box::new(reader.clone()), None)
            }
            Input::File(path) => {
                let file = Arc::new(File::open(path).map_err(unopened)?);
                (Box::new(file.clone()), Some(file))
            }
        })
    }

    /// All its bytes, decompressed and otherwise as they are.
    pub(crate) fn contents(&self) -> Result<Vec<u8>> {
        let (raw, mut bytes) = (Buffer::new(self.open_raw()?.0), Vec::new());
        let read = source::decompress(raw).and_then(|mut text| text.read_to_end(&mut bytes));
        read.map(|_| bytes).map_err(Diagnostic::unreadable)
    }

    pub(super) fn open(&self, output: &Output) -> Result<(Buffer, Encoding)> {
        let (reader, file) = self.open_raw()?;
        let never_waits =
            self.is_in_memory() || file.is_some_and(|file| file.metadata().is_ok_and(|it| it.is_file()));
        let raw: Box<dyn Read> =
            if never_waits { reader } else { Box::new(FlushFirst { reader, output: output.clone() }) };
        source::decode(raw).map_err(Diagnostic::unreadable)
    }
}

pub(super) fn unopened(error: io::Error) -> Diagnostic {
    Diagnostic::new(Code::Io, format!("cannot open the file: {error}")).case(Case::Unopened)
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
