//! The worker processes, each under the limits, and the order of their answers.
//!
//! A worker lives until a file kills it, so a small file costs no new process. A request is a [`Task`]'s byte, a
//! path and a null byte. The reply is a line of JSON: the outcome, and its diagnostics as text.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Write};
use std::num::NonZeroUsize;
use std::path::Path;
use std::process::{Child, ChildStdout, ExitStatus, Stdio};
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread;

use dl::{Code, Color, Diagnostic, Input, Mode, Status};
use dl_tools::limits::{self, Ending};
use dl_tools::path_of;

use crate::arguments::{Check, Form};
use crate::cannot;
use crate::check::FileChecker;
use crate::list::{Entry, Run};
use crate::record::{Model, ModelVerdict, Outcome, Record, Verdict};

/// How many answers may wait for that of a slow file before them.
const WINDOW: u64 = 16 * 1024;

/// How many files are queued for each worker, so that none waits for the main thread.
const AHEAD: usize = 32;

type Reply = (Outcome, String);

#[derive(Clone, Copy)]
#[repr(u8)]
enum Task {
    Examine = b'e',
    Identify = b'i',
    JudgeStrictly = b's',
    JudgeLeniently = b'l',
}

/// The whole of a worker's life.
pub fn serve(tool: &Check, color: Color) -> anyhow::Result<Status> {
    let style = (!tool.quiet && tool.report != Form::Github).then_some((tool.report.format(), color));
    let checker = FileChecker {
        options: tool.options()?,
        is_lenient: tool.lenient,
        takes_fingerprints: tool.duplicates,
        style,
    };
    let watch = tool.limits().enforce()?;
    let mut replies = io::stdout().lock();
    for request in io::stdin().lock().split(0) {
        let request = request?;
        let Some((&task, name)) = request.split_first() else { break };
        let path = path_of(name.into());
        let reply: Reply = watch.timed(|| match &tool.models {
            Some(folder) if task == Task::JudgeStrictly as u8 => checker.judge(folder, &path, Mode::Strict),
            Some(folder) if task == Task::JudgeLeniently as u8 => checker.judge(folder, &path, Mode::Lenient),
            _ if task == Task::Identify as u8 => (checker.identify(&path), String::new()),
            _ => checker.check(&path),
        });
        let mut line = serde_json::to_vec(&reply)?;
        line.push(b'\n');
        replies.write_all(&line)?;
    }
    Ok(Status::SUCCESS)
}

/// Whether a process has ended by a signal that says nothing of its work.
#[cfg(unix)]
fn is_cancelled(status: ExitStatus) -> bool {
    use rustix::process::Signal;
    let signal = std::os::unix::process::ExitStatusExt::signal(&status);
    [Signal::TERM, Signal::INT, Signal::HUP].iter().any(|it| Some(it.as_raw()) == signal)
}

#[cfg(not(unix))]
fn is_cancelled(_: ExitStatus) -> bool {
    false
}

/// The place of one worker, which is filled when there is work.
struct Worker<'a> {
    tool: &'a Check,
    process: Option<(Child, BufReader<ChildStdout>)>,
}

impl Worker<'_> {
    fn start(&self) -> io::Result<(Child, BufReader<ChildStdout>)> {
        let mut command = limits::confined(self.tool.color.resolve())?;
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn()?;
        let replies = BufReader::new(child.stdout.take().expect("it is piped"));
        Ok((child, replies))
    }

    /// The reply, or how the worker ended in place of giving one.
    fn ask(&mut self, task: Task, path: &Path) -> io::Result<Result<Reply, Ending>> {
        let (mut child, mut replies) = self.process.take().map_or_else(|| self.start(), Ok)?;
        let (request, mut line) =
            ([&[task as u8], path.as_os_str().as_encoded_bytes(), b"\0"].concat(), Vec::new());
        // If this fails the worker is dead, and no reply comes.
        let _ = child.stdin.as_ref().expect("it is piped").write_all(&request);
        if let Ok(Ok(reply)) = replies.read_until(b'\n', &mut line).map(|_| serde_json::from_slice(&line)) {
            self.process = Some((child, replies));
            return Ok(Ok(reply));
        }
        drop((child.stdin.take(), replies));
        let status = child.wait()?;
        // A scheduler that cancels a job may reach a worker first. A record of that would outlive the resumption.
        if is_cancelled(status) {
            return Err(io::Error::other(format!("it was told to stop ({status})")));
        }
        Ok(Err(status.into()))
    }

    fn check(&mut self, path: &Path) -> io::Result<Reply> {
        let (mut outcome, text) = match self.ask(Task::Examine, path)? {
            Ok(reply) => reply,
            Err(ending) => {
                let (mut outcome, text) = self.died(path, &ending);
                if let Ok((known, _)) = self.ask(Task::Identify, path)? {
                    (outcome.language, outcome.declared) = (known.language, known.declared);
                }
                (outcome, text)
            }
        };
        // A request of its own, so that a model which reaches a limit leaves the problem its verdict.
        let task = match (outcome.verdict, &self.tool.models) {
            (Verdict::Strict, Some(_)) => Task::JudgeStrictly,
            (Verdict::Lenient, Some(_)) => Task::JudgeLeniently,
            _ => return Ok((outcome, text)),
        };
        let (judged, more_text) = self.ask(task, path)?.unwrap_or_else(|ending| self.died(path, &ending));
        outcome.model = judged.model.or(Some(Model { verdict: ModelVerdict::Unknown, response: None }));
        outcome.diagnostics.extend(judged.diagnostics);
        if outcome.status == Status::SUCCESS.0 {
            outcome.status = judged.status;
        }
        Ok((outcome, text + &more_text))
    }

    /// The reply of a worker that has ended on `path`.
    fn died(&self, path: &Path, ending: &Ending) -> Reply {
        let (code, status) = match ending {
            Ending::OutOfTime | Ending::OutOfMemory => (Code::LimitReached.name(), Status::LIMIT),
            Ending::Exited(_) | Ending::Crashed(_) => ("internal-error", limits::CRASHED),
        };
        let outcome =
            Outcome::failure(&Input::name_of(path), code, status, &self.tool.limits().describe(ending));
        let text = outcome.render(self.tool.report.format());
        (outcome, text)
    }
}

impl Drop for Worker<'_> {
    fn drop(&mut self) {
        if let Some((mut child, _)) = self.process.take() {
            // This closes its input, at which it ends. All its answers are in.
            let _ = child.wait();
        }
    }
}

/// Examines the entries, and hands `take` each record and its diagnostics in the order of the entries.
pub fn check(
    tool: &Check,
    run: &Run,
    mut entries: impl Iterator<Item = Result<Entry, Diagnostic>>,
    mut take: impl FnMut(&Record, &str) -> Result<(), Diagnostic>,
) -> Result<(), Diagnostic> {
    let cores = tool.jobs.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let jobs = cores.min(tool.shard.count(run.total) as usize);
    let (requests, queue) = mpsc::channel::<(u64, Entry)>();
    let queue = &Mutex::new(queue);
    thread::scope(move |scope| {
        let (answer, answers) = mpsc::channel();
        for answer in std::iter::repeat_n(answer, jobs) {
            let work = move || {
                let mut worker = Worker { tool, process: None };
                let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).recv();
                while let Ok((turn, entry)) = next() {
                    let reply = worker.check(&entry.path);
                    if answer.send((turn, entry, reply)).is_err() {
                        break;
                    }
                }
            };
            thread::Builder::new().spawn_scoped(scope, work).map_err(cannot("start a worker"))?;
        }
        let (mut sent, mut taken, mut waiting) = (0, 0, BTreeMap::new());
        loop {
            while sent - taken < WINDOW && (sent - taken) as usize - waiting.len() < jobs * AHEAD {
                let Some(entry) = entries.next() else { break };
                requests.send((sent, entry?)).expect("the queue outlives the scope");
                sent += 1;
            }
            if taken == sent {
                return Ok(());
            }
            let (turn, entry, reply) = answers.recv().expect("the threads run until the requests end");
            waiting.insert(turn, (entry, reply.map_err(cannot("run a worker"))?));
            while let Some((Entry { index, path }, (outcome, diagnostics))) = waiting.remove(&taken) {
                let (file, Run { id, total, passed_over }) = (Input::name_of(&path), run.clone());
                take(&Record { file, outcome, index, total, run: id, passed_over }, &diagnostics)?;
                taken += 1;
            }
        }
    })
}
