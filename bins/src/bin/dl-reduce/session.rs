//! A whole reduction: the runs on the input, the output file, and what the user is told.

use std::ffi::OsString;
use std::fs;
use std::io::{self, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
use dl::reduce::{Event, Judge, Original};
use dl::{Diagnostic, DraftFile, Input};
use dl_tools::Reporter;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::NAME;
use crate::arguments::Reduce;
use crate::behaviour::Comparison;
use crate::interrupt::Interrupt;
use crate::pool::{Bench, Pool};
use crate::process::Runner;

/// The output file.
struct Output {
    path: PathBuf,
    /// A device or a pipe cannot take back what it has been given, so it gets only the last result.
    is_replaceable: bool,
}

impl Output {
    /// Finds out now if it cannot be written.
    fn new(path: &Path, input: &Path) -> anyhow::Result<Output> {
        let identity =
            |path| fs::metadata(path).ok().filter(fs::Metadata::is_file).map(|it| (it.dev(), it.ino()));
        ensure!(
            identity(path).is_none_or(|it| identity(input) != Some(it)),
            "--output names the input, which is never changed"
        );
        let is_descriptor = path == "-"
            || ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        let is_replaceable =
            !is_descriptor && fs::metadata(path).ok().is_none_or(|it| it.is_file() || it.is_dir());
        let output = Output { path: path.into(), is_replaceable };
        if is_replaceable {
            DraftFile::create(path).map_err(|error| output.unwritable(&error))?;
        }
        Ok(output)
    }

    fn unwritable(&self, error: &io::Error) -> Diagnostic {
        Diagnostic::cannot(&format!("write {}", dl_tools::shown(&self.path)), error)
    }

    fn write(&self, text: &[u8]) -> Result<(), Diagnostic> {
        if self.path == Path::new("-") {
            let written = io::stdout().write_all(text).and_then(|()| io::stdout().flush());
            return written.map_err(|error| Diagnostic::cannot("write the output", &error));
        }
        let written = DraftFile::create(&self.path).and_then(|draft| {
            draft.writer()?.write_all(text)?;
            draft.commit()
        });
        written.map_err(|error| self.unwritable(&error))
    }
}

struct Session<'a> {
    jobs: usize,
    pool: Pool,
    output: &'a Output,
    best: Vec<u8>,
    runs: u64,
    /// It draws only on a terminal.
    progress: &'a ProgressBar,
    reporter: &'a Reporter,
    interrupt: &'a Interrupt,
}

impl Judge for Session<'_> {
    fn jobs(&self) -> usize {
        self.jobs
    }

    fn start(&mut self, run: u64, candidate: Vec<u8>) -> Result<(), Diagnostic> {
        self.runs += 1;
        self.pool.start(run, candidate)
    }

    fn wait(&mut self) -> Result<(u64, bool), Diagnostic> {
        self.pool.wait()
    }

    fn notice(&mut self, event: Event) -> Result<(), Diagnostic> {
        match event {
            Event::Step(_) if self.interrupt.has_come() => {
                return Err(Diagnostic::cannot("go on", &io::ErrorKind::Interrupted.into()));
            }
            Event::Step(step) if !self.progress.is_hidden() => {
                self.progress.set_message(format!("{} bytes, {} runs, {step}", self.best.len(), self.runs))
            }
            Event::Best(text) => {
                self.best = text.to_vec();
                if self.output.is_replaceable {
                    self.output.write(text)?;
                }
            }
            Event::Warning(warning) => self.progress.suspend(|| self.reporter.report(warning)),
            _ => {}
        }
        Ok(())
    }
}

pub fn reduce(
    tool: &Reduce,
    files: &[PathBuf],
    command: &[OsString],
    reporter: &Reporter,
) -> anyhow::Result<()> {
    ensure!(
        !command.is_empty(),
        "name the command after `--`, as in `{NAME} -o small.smt2 crash.smt2 -- z3`"
    );
    let (input, path) = match files {
        [file] if file == Path::new("-") => (Input::Stdin, Path::new("/dev/stdin")),
        [file] => (Input::File(file.clone()), &**file),
        _ => bail!("name one file to reduce, before `--`"),
    };
    let (output, original) = (Output::new(&tool.output, path)?, Original::read(input, tool.options()?)?);
    let interrupt = Interrupt::catch().map_err(|error| Diagnostic::cannot("catch signals", &error))?;
    let result = run(tool, command, &original, &output, reporter, &interrupt);
    interrupt.resume();
    Ok(result?)
}

fn run(
    tool: &Reduce,
    command: &[OsString],
    original: &Original,
    output: &Output,
    reporter: &Reporter,
    interrupt: &Interrupt,
) -> Result<(), Diagnostic> {
    let style = ProgressStyle::with_template("{wide_msg}").expect("it is well formed");
    let progress = if tool.is_talkative() { ProgressBar::no_length() } else { ProgressBar::hidden() };
    let progress = progress.with_style(style).with_finish(ProgressFinish::AndClear);
    let say = |text: String| {
        if tool.is_talkative() {
            // There is nowhere to report its failure.
            let _ = progress.suspend(|| writeln!(io::stderr(), "{NAME}: {text}"));
        }
    };
    progress.set_message(format!("{} bytes, running the command on the input", original.text().len()));
    let runner = Runner::new(tool.memory, interrupt.clone());
    let runner = runner.map_err(|error| Diagnostic::cannot("find this executable", &error))?;
    let bench = Bench { runner, file_name: original.file_name() };
    let second =
        tool.cross_check.as_ref().map(|words| (&words.0[..], [Comparison::Equal, Comparison::Ignored]));
    let mut checks = Vec::new();
    for (command, comparisons) in [(command, tool.comparisons())].into_iter().chain(second) {
        let check = bench.observe(command, comparisons, original.text(), tool.time)?;
        say(check.describe());
        checks.push(check);
    }
    let (jobs, pool) = (tool.jobs(), Pool::new(bench, checks));
    let mut session =
        Session { jobs, pool, output, best: Vec::new(), runs: 2, progress: &progress, reporter, interrupt };
    session.notice(Event::Best(original.text()))?;
    let result = original.reduce(&mut session);
    let Session { pool, best, runs, .. } = session;
    drop(pool);
    progress.finish_and_clear();
    if !output.is_replaceable {
        output.write(&best)?;
    }
    if result.is_ok() || interrupt.has_come() {
        let size = |text: &[u8]| format!("{} bytes ({} tokens)", text.len(), original.tokens(text));
        let end = if result.is_ok() { "" } else { ", and interrupted" };
        say(format!("reduced from {} to {} in {runs} runs{end}", size(original.text()), size(&best)));
    }
    result.map(drop)
}
