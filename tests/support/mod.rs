//! What the tests share: running the real binaries from a shell, as users do, and making input for them.
#![allow(dead_code, reason = "each test target uses its own part")]

pub mod cardinality;
pub mod generate;
pub mod samples;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Outcome {
    /// Waits for a [`shell`] that runs `command`.
    pub fn of(command: &str, child: Child) -> Outcome {
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr).into_owned();
        assert!(
            !stderr.contains("panicked") && !stderr.contains("overflowed its stack"),
            "`{command}` crashed: {stderr}"
        );
        Outcome { status: output.status.code().expect("killed by a signal"), stdout: output.stdout, stderr }
    }

    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.stdout).into_owned()
    }
}

/// The root of the repository.
pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

pub fn binaries() -> &'static Path {
    Path::new(env!("CARGO_BIN_EXE_dl-parse")).parent().unwrap()
}

/// A value for `PATH` that has the tools first.
pub fn search_path() -> String {
    format!("{}:{}", binaries().display(), std::env::var("PATH").unwrap())
}

/// A `sh` command in `folder`, with the tools first on the path and its output in pipes.
pub fn shell(folder: &Path, command: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", command]).current_dir(folder).stdout(Stdio::piped()).stderr(Stdio::piped());
    shell.env("PATH", search_path()).env("LC_ALL", "C").env_remove("NO_COLOR").env_remove("TPTP");
    shell.env("DL_ROOT", root());
    shell
}

/// Runs a `sh` command in `folder`. A pipeline has its last stage's status.
pub fn sh_in(folder: &Path, command: &str, stdin: &[u8]) -> Outcome {
    let mut child = shell(folder, command).stdin(Stdio::piped()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // A command may end without reading all of its input.
        scope.spawn(move || drop(input.write_all(stdin)));
        Outcome::of(command, child)
    })
}

pub fn sh(command: &str, stdin: impl AsRef<[u8]>) -> Outcome {
    sh_in(&root(), command, stdin.as_ref())
}

/// The standard output of a command that must succeed.
#[track_caller]
pub fn output(command: &str, stdin: impl AsRef<[u8]>) -> Vec<u8> {
    let outcome = sh(command, &stdin);
    let input = String::from_utf8_lossy(&stdin.as_ref()[..stdin.as_ref().len().min(4000)]);
    assert_eq!(outcome.status, 0, "`{command}` failed: {}\non:\n{input}", outcome.stderr);
    outcome.stdout
}

/// Like [`output`], as text.
#[track_caller]
pub fn text(command: &str, stdin: impl AsRef<[u8]>) -> String {
    String::from_utf8_lossy(&output(command, stdin)).into_owned()
}

/// The text of a file of the repository.
pub fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(&path))
        .unwrap_or_else(|error| panic!("{}: {error}", path.as_ref().display()))
}

/// The files under a folder of the repository, at any depth.
pub fn files(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// A temporary folder with files of these names and texts.
pub fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
    folder
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// `core` within `depth` pairs of `open` and `close`.
pub fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

/// The JSON value on each line.
pub fn records(stream: impl AsRef<[u8]>) -> Vec<Value> {
    let lines = str::from_utf8(stream.as_ref()).unwrap().lines();
    lines.map(|line| serde_json::from_str(line).unwrap()).collect()
}
