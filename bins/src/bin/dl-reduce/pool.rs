//! Judging candidates side by side, each in a temporary folder of its own.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::sync::atomic::Ordering;
use std::sync::{Arc, mpsc};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use dl::{Code, Diagnostic};
use dl_tools::limits::Time;

use crate::behaviour::{Behaviour, Comparison, Comparisons, Difference, STREAMS, excerpt};
use crate::process::{Runner, shown};

type Result<T> = std::result::Result<T, Diagnostic>;

/// Runs commands on texts.
pub struct Bench {
    pub runner: Runner,
    pub file_name: PathBuf,
}

/// A command, and what it must go on doing.
pub struct Check {
    command: Vec<OsString>,
    expected: Behaviour,
    comparisons: Comparisons,
    time: Duration,
}

impl Check {
    pub fn describe(&self) -> String {
        format!("{} ends with {}", shown(&self.command[0]), self.expected.describe(&self.comparisons))
    }
}

impl Bench {
    /// The folder also takes away whatever the command leaves beside the file.
    fn run(&self, command: &[OsString], text: &[u8], time: Duration) -> Result<Behaviour> {
        let cannot = |error| Diagnostic::cannot("write a temporary file", &error);
        let folder = tempfile::Builder::new().prefix("dl-reduce-").tempdir().map_err(cannot)?;
        // A command may print the path with its links resolved, which must be masked too.
        let path = fs::canonicalize(&folder).map_err(cannot)?.join(&self.file_name);
        fs::write(&path, text).map_err(cannot)?;
        self.runner.run(command, &path, time)
    }

    /// Learns what a command does on the input, which it must do twice.
    pub fn observe(
        &self,
        command: &[OsString],
        comparisons: Comparisons,
        text: &[u8],
        time: Option<Time>,
    ) -> Result<Check> {
        let (limit, start, name) =
            (time.map_or(Duration::ZERO, |time| time.0), Instant::now(), shown(&command[0]));
        let expected = self.run(command, text, limit)?;
        if let Some(Difference::Output(index)) = expected.difference(&expected, &comparisons) {
            let message = format!("the {} of {name} on the input lacks the text to match", STREAMS[index]);
            let found =
                format!("it ends with {}", expected.describe(&[Comparison::Equal, Comparison::Equal]));
            return Err(Diagnostic::new(Code::Usage, message).hint(found));
        }
        let (first, again) = (start.elapsed(), self.run(command, text, limit)?);
        let unsteady = |how| {
            Diagnostic::new(
                Code::UnsteadyCommand,
                format!("{name} does not do the same twice on the input: {how}"),
            )
        };
        match expected.difference(&again, &comparisons) {
            Some(Difference::Ending) => {
                Err(unsteady(format!("it ends with {}, and then with {}", expected.ending, again.ending)))
            }
            Some(Difference::Output(index)) => {
                let (one, other) = (&expected.outputs[index], &again.outputs[index]);
                let same = one.iter().zip(other).take_while(|(one, other)| one == other).count();
                let line = one[..same].iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1);
                let [one, other] = [one, other].map(|output| excerpt(&output[line..]));
                let error = unsteady(format!("its {} has {one}, and then {other}", STREAMS[index]));
                Err(error.hint("--match-out, --match-err and --ignore-output compare less"))
            }
            None => {
                let slower = first.max(start.elapsed() - first);
                let time = time.map_or(3 * slower + Duration::from_secs(2), |time| time.0);
                Ok(Check { command: command.to_vec(), expected, comparisons, time })
            }
        }
    }
}

/// Dropping it ends the runs that are under way.
pub struct Pool {
    shared: Arc<(Bench, Vec<Check>)>,
    threads: Vec<(u64, JoinHandle<()>)>,
    sender: mpsc::Sender<(u64, Result<bool>)>,
    verdicts: mpsc::Receiver<(u64, Result<bool>)>,
}

impl Pool {
    pub fn new(bench: Bench, checks: Vec<Check>) -> Pool {
        let (sender, verdicts) = mpsc::channel();
        Pool { shared: Arc::new((bench, checks)), threads: Vec::new(), sender, verdicts }
    }

    pub fn start(&mut self, run: u64, text: Vec<u8>) -> Result<()> {
        let (shared, sender) = (self.shared.clone(), self.sender.clone());
        let judge = move || {
            let (bench, checks) = &*shared;
            for Check { command, expected, comparisons, time } in checks {
                if expected.difference(&bench.run(command, &text, *time)?, comparisons).is_some() {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        let thread = std::thread::Builder::new().spawn(move || drop(sender.send((run, judge()))));
        self.threads.push((run, thread.map_err(|error| Diagnostic::cannot("start a thread", &error))?));
        Ok(())
    }

    pub fn wait(&mut self) -> Result<(u64, bool)> {
        let (run, verdict) = self.verdicts.recv().expect("the pool has a sender");
        self.threads.retain(|&(other, _)| other != run);
        verdict.map(|verdict| (run, verdict))
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.shared.0.runner.is_over.store(true, Ordering::Relaxed);
        self.threads.drain(..).for_each(|(_, thread)| drop(thread.join()));
    }
}
