//! The files of a run, in their order.

use std::io::{self, BufRead};
use std::path::{Path, PathBuf};

use anyhow::ensure;
use dl::{Diagnostic, Language};
use dl_tools::path_of;
use walkdir::WalkDir;

use crate::arguments::Shard;
use crate::cannot;
use crate::spool::Spool;

const SPOOL: &str = "keep the list of files in a temporary file";

/// What the shards of a run, and its resumptions, have in common.
#[derive(Clone)]
pub struct Run {
    /// A hash of the options and the names of the files.
    pub id: String,
    pub total: u64,
    /// How many files in the folders are not named as problems are.
    pub passed_over: u64,
}

pub struct Entry {
    /// Its place among all the files of the run, from 1.
    pub index: u64,
    pub path: PathBuf,
}

pub struct List {
    pub run: Run,
    /// Each ends in a null byte.
    names: Spool,
}

impl List {
    pub fn collect(paths: &[PathBuf], is_null_separated: bool, options: &[u8]) -> anyhow::Result<List> {
        let (mut names, mut total, mut hash) = (Spool::default(), 0, Fnv::default());
        hash.add(options);
        let mut add = |path: &Path| {
            let name = [path.as_os_str().as_encoded_bytes(), b"\0"].concat();
            total += 1;
            hash.add(&name);
            names.push(&name).map_err(cannot(SPOOL))
        };
        let mut passed_over = 0;
        for path in paths {
            if path.as_os_str() != "-" {
                passed_over += expand(path, &mut add)?;
                continue;
            }
            for name in io::stdin().lock().split(if is_null_separated { 0 } else { b'\n' }) {
                let mut name = name.map_err(cannot("read the list of files"))?;
                ensure!(!name.contains(&0), "the list of files has a null byte; such a list needs --null");
                name.pop_if(|last| *last == b'\r' && !is_null_separated);
                if !name.is_empty() {
                    passed_over += expand(&path_of(name), &mut add)?;
                }
            }
        }
        Ok(List { run: Run { id: format!("{:016x}", hash.0), total, passed_over }, names })
    }

    pub fn entries(
        self,
        shard: Shard,
    ) -> Result<impl Iterator<Item = Result<Entry, Diagnostic>>, Diagnostic> {
        let names = self.names.into_reader().map_err(cannot(SPOOL))?.split(0);
        Ok((1..)
            .zip(names)
            .filter(move |(index, name)| shard.has(*index) || name.is_err())
            .map(|(index, name)| Ok(Entry { index, path: path_of(name.map_err(cannot(SPOOL))?) })))
    }
}

/// A folder stands for the problems under it. What cannot be read is listed too, and so gets its verdict.
/// Returns the number of the other files.
fn expand(path: &Path, add: &mut impl FnMut(&Path) -> Result<(), Diagnostic>) -> Result<u64, Diagnostic> {
    if !path.is_dir() {
        return add(path).map(|()| 0);
    }
    let is_problem =
        |path: &Path| Language::of_path(path).is_some_and(|language| language != Language::Response);
    let mut passed_over = 0;
    for found in WalkDir::new(path).follow_links(true).sort_by_file_name() {
        let (path, is_unreadable) = match &found {
            Ok(entry) if !entry.file_type().is_dir() => (entry.path(), false),
            Err(error) if error.loop_ancestor().is_none() => {
                let path = error.path().unwrap_or(path);
                (path, !path.is_symlink() || path.is_dir())
            }
            _ => continue,
        };
        if is_unreadable || is_problem(path) { add(path)? } else { passed_over += 1 }
    }
    Ok(passed_over)
}

/// FNV-1a. The standard library's hash may change between the builds that two machines have.
struct Fnv(u64);

impl Default for Fnv {
    fn default() -> Fnv {
        Fnv(0xcbf2_9ce4_8422_2325)
    }
}

impl Fnv {
    fn add(&mut self, bytes: &[u8]) {
        self.0 =
            bytes.iter().fold(self.0, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    }
}
