//! The files of `dl-print --split`: their names, and those that they could write over.

use std::fs;
use std::path::{Component, Path, PathBuf};

use foldhash::{HashMap, HashSet};

use super::OutputFile;
use super::file::failed;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Container, name};

/// How the file of each query is named: a stem, `-`, a number from 1, and the target's extension.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplitNames {
    /// Whether the stem is that of the script's file, and not `query`. Each stem has its own numbers.
    pub after_source: bool,
    /// How many digits a number has at least.
    pub digits: u8,
}

const STEM: &str = "query";

/// The name of `file` without its folder, its extension and that of its compression.
fn stem_of(file: &str) -> String {
    let mut path = name::path(file.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).unwrap_or(file));
    if Container::of_path(&path).is_some() {
        path.set_extension("");
    }
    path.file_stem().map_or(STEM.into(), |stem| name::of(Path::new(stem)))
}

/// Makes the files of a run.
#[derive(Default)]
pub struct Split {
    names: SplitNames,
    /// By stem, in lower case since some file systems ignore case.
    written: HashMap<String, u64>,
}

impl Split {
    pub fn new(names: SplitNames) -> Split {
        Split { names, written: HashMap::default() }
    }

    /// The file for the next query of the script in `source`. The folder is made if need be.
    pub fn next_file(&mut self, folder: &Path, source: &str, extension: &str) -> Result<OutputFile> {
        fs::create_dir_all(folder).map_err(|error| failed(folder, &error))?;
        let stem = if self.names.after_source { stem_of(source) } else { STEM.into() };
        let (number, digits) =
            (self.written.entry(stem.to_lowercase()).or_default(), self.names.digits.into());
        *number += 1;
        OutputFile::create(&folder.join(name::path(&format!("{stem}-{number:0digits$}.{extension}"))))
    }
}

impl SplitNames {
    /// Whether some query could get a file of this name.
    fn could_be(self, name: &str, extension: &str) -> bool {
        let parts = name.strip_suffix(extension).and_then(|rest| rest.strip_suffix('.')?.rsplit_once('-'));
        parts.is_some_and(|(stem, number)| {
            (self.after_source || stem == STEM)
                && number.len() >= self.digits.into()
                && number.parse::<u64>().is_ok()
        })
    }
}

/// The files that [`Split`] may write over, each by its path with no link in it.
#[derive(Clone, Default)]
pub struct Replaced {
    files: HashSet<PathBuf>,
    /// The last name that was found to be none of them. Each statement of an included file asks again.
    spared: String,
}

impl Replaced {
    pub fn by_queries(folder: &Path, names: SplitNames, extension: &str) -> Replaced {
        let is_query = |entry: &fs::DirEntry| names.could_be(&entry.file_name().to_string_lossy(), extension);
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
