//! Results files: resuming from one, and merging several.

use std::collections::BTreeMap;
use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use dl::{Code, Diagnostic, DraftFile};
use dl_tools::shown;

use crate::cannot;
use crate::list::Entry;
use crate::record::Record;

/// Calls `take` on each record and its line, and returns their length in bytes. Half a last line is left out.
fn read(
    mut input: impl BufRead,
    name: &str,
    mut take: impl FnMut(Record, &[u8]) -> Result<(), Diagnostic>,
) -> Result<u64, Diagnostic> {
    const START: &[u8] = b"{\"file\":";
    let (mut line, mut length) = (Vec::new(), 0);
    for number in 1.. {
        line.clear();
        input.read_until(b'\n', &mut line).map_err(cannot(format!("read `{name}`")))?;
        // Anything else may be a file that was named by mistake, and must not be cut.
        if !line.ends_with(b"\n") && (line.starts_with(START) || START.starts_with(&line)) {
            break;
        }
        let record = serde_json::from_slice(&line).ok();
        let record =
            record.filter(|record: &Record| (1..=record.total).contains(&record.index)).ok_or_else(|| {
                Diagnostic::new(
                    Code::BrokenStream,
                    format!("line {number} of `{name}` is not a record of dl-check"),
                )
            })?;
        take(record, &line)?;
        length += line.len() as u64;
    }
    Ok(length)
}

/// The file of `--results`.
pub struct Results {
    file: File,
    name: String,
}

impl Results {
    pub fn open(path: &Path) -> Result<Results, Diagnostic> {
        let name = shown(path);
        // Whatever its name, a file that has records can be resumed.
        if !DraftFile::is_plain(path) && !path.metadata().is_ok_and(|metadata| metadata.len() > 0) {
            let message =
                format!("--results: `{name}` is named like a compressed file, but records are plain text");
            return Err(Diagnostic::new(Code::Usage, message));
        }
        let file = File::options().read(true).append(true).create(true).open(path);
        let file = file.map_err(cannot(format!("open `{name}`")))?;
        if !file.metadata().is_ok_and(|metadata| metadata.is_file()) {
            return Err(Diagnostic::new(Code::Usage, format!("--results: `{name}` is not a regular file")));
        }
        // Some network file systems have no locks, which is no reason to refuse.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(Diagnostic::new(Code::Io, format!("another run is writing `{name}`")));
        }
        Ok(Results { file, name })
    }

    /// Hands `take` the records that the file has, in place of as many entries. Returns their number.
    pub fn resume(
        &mut self,
        run: &str,
        entries: &mut impl Iterator<Item = Result<Entry, Diagnostic>>,
        mut take: impl FnMut(&Record) -> Result<(), Diagnostic>,
    ) -> Result<u64, Diagnostic> {
        let mut count = 0;
        let length = read(BufReader::new(&self.file), &self.name, |record, _| {
            if record.run != run
                || entries.next().transpose()?.is_none_or(|entry| entry.index != record.index)
            {
                let message =
                    format!("`{}` has the results of other files, other options or another shard", self.name);
                return Err(
                    Diagnostic::new(Code::Usage, message).hint("remove it, or name another results file")
                );
            }
            count += 1;
            take(&record)
        })?;
        self.file.set_len(length).map_err(cannot(format!("write `{}`", self.name)))?;
        Ok(count)
    }

    /// Unbuffered, so that an interruption loses none that is written.
    pub fn append(&mut self, record: &Record) -> Result<(), Diagnostic> {
        self.file.write_all(&record.line()).map_err(|error| cannot(format!("write `{}`", self.name))(error))
    }
}

/// Records by index, each as its line, which is smaller.
type Lines = BTreeMap<u64, Box<[u8]>>;

/// The records of several results files, each once, in the order of the run that they share.
#[derive(Default)]
pub struct Merged {
    /// For each run, the number of its files and what is known of them.
    runs: BTreeMap<String, (u64, Lines)>,
    /// For each run, the files that it passed over.
    passed_over: BTreeMap<String, u64>,
}

pub fn merge(paths: &[PathBuf]) -> Result<Merged, Diagnostic> {
    let mut merged = Merged::default();
    for path in paths {
        let name = shown(path);
        let input: Box<dyn BufRead> = match name.as_str() {
            "-" => Box::new(io::stdin().lock()),
            _ => Box::new(BufReader::new(File::open(path).map_err(cannot(format!("open `{name}`")))?)),
        };
        read(input, &name, |record, line| {
            let passed_over = merged.passed_over.entry(record.run.clone()).or_default();
            *passed_over = record.passed_over.max(*passed_over);
            let (_, lines) = merged.runs.entry(record.run).or_insert((record.total, BTreeMap::new()));
            lines.insert(record.index, line.into());
            Ok(())
        })?;
    }
    if merged.runs.is_empty() {
        return Err(Diagnostic::new(Code::BrokenStream, "there is no record to summarize"));
    }
    Ok(merged)
}

impl Merged {
    pub fn len(&self) -> u64 {
        self.runs.values().map(|(_, lines)| lines.len() as u64).sum()
    }

    /// How many files of the runs have no record.
    pub fn missing(&self) -> u64 {
        self.runs
            .values()
            .map(|(total, lines)| total.saturating_sub(lines.len() as u64))
            .fold(0, u64::saturating_add)
    }

    pub fn passed_over(&self) -> u64 {
        self.passed_over.values().copied().fold(0, u64::saturating_add)
    }

    pub fn each(self, mut take: impl FnMut(&Record) -> Result<(), Diagnostic>) -> Result<(), Diagnostic> {
        let mut lines = self.runs.into_values().flat_map(|(_, lines)| lines.into_values());
        lines.try_for_each(|line| take(&serde_json::from_slice(&line).expect("it has been read once")))
    }
}
