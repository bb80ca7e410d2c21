//! Output to a named file.

use std::fs;
use std::io;
use std::path::{Component, Path, PathBuf};

use foldhash::HashSet;

use super::{DraftFile, Output};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::name;

/// Dropping it without [`Self::commit`] leaves no trace.
pub struct OutputFile {
    output: Output,
    path: PathBuf,
    draft: DraftFile,
}

fn failed(path: &Path, error: &io::Error) -> Diagnostic {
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

/// The file `DIR/query-N.EXTENSION` of `--split`. The folder is made if need be.
pub fn query_file(folder: &Path, query: u64, extension: &str) -> Result<OutputFile> {
    fs::create_dir_all(folder).map_err(|error| failed(folder, &error))?;
    OutputFile::create(&folder.join(format!("query-{query}.{extension}")))
}

/// The files that [`query_file`] may write over, each by its path with no link in it.
#[derive(Clone, Default)]
pub struct Replaced {
    files: HashSet<PathBuf>,
    /// The last name that was found to be none of them. Each statement of an included file asks again.
    spared: String,
}

impl Replaced {
    pub fn by_queries(folder: &Path, extension: &str) -> Replaced {
        let is_query = |entry: &fs::DirEntry| {
            let name = entry.file_name();
            let rest = name.to_str().and_then(|name| name.strip_prefix("query-")?.split_once('.'));
            rest.is_some_and(|(number, own)| number.parse::<u64>().is_ok() && own == extension)
        };
        // The folder's path may lead through one that is yet to be made, as `new/..` does.
        let made = folder.components().fold(PathBuf::new(), |mut path, component| {
            if component != Component::ParentDir || path.file_name().is_none() || path.exists() {
                path.push(component);
            } else {
                path.pop();
            }
            path
        });
        let queries =
            fs::read_dir(Path::new(".").join(made)).into_iter().flatten().flatten().filter(is_query);
        Replaced {
            files: queries.flat_map(|entry| entry.path().canonicalize()).collect(),
            spared: String::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }

    /// Refuses the input that is called `name`, if it is one of them.
    pub fn check(&mut self, name: &str) -> Result<()> {
        if self.is_empty() || self.spared == name {
            return Ok(());
        }
        if name::path(name).canonicalize().is_ok_and(|file| self.files.contains(&file)) {
            let message = format!("--split could write over the input {}", Quoted(&name::bytes(name)));
            return Err(Diagnostic::new(Code::Usage, message).hint("name another folder"));
        }
        name.clone_into(&mut self.spared);
        Ok(())
    }
}
