//! One run of a command, in a process group that ends with it.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, Read};
use std::os::fd::OwnedFd;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use bstr::ByteSlice;
use dl::Diagnostic;
use dl_tools::limits::{Limits, Size, Time};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};

use crate::behaviour::{Behaviour, Ending};
use crate::interrupt::Interrupt;

/// The first argument of the process that puts itself under the limits and then becomes the command.
const MARK: &str = "--become";
/// What that process writes, with the reason, if the command cannot start.
const NOT_STARTED: &str = "\0dl-reduce could not start: ";
/// How much is kept of each end of an output.
const KEPT: usize = 8 << 20;
/// How soon an interrupt is heeded, and the end of a command whose children hold its pipes.
const TICK: Duration = Duration::from_millis(20);

/// Never returns if this process is to become a command. Limits cannot be set between `fork` and `exec` in safe Rust.
pub fn become_command(arguments: &[OsString]) {
    let [mark, memory, program, arguments @ ..] = arguments else { return };
    let Some(memory) = memory.to_str().and_then(|bytes| bytes.parse().ok()).filter(|_| mark == MARK) else {
        return;
    };
    let mut command = Command::new(program);
    command.args(arguments);
    let limits = Limits { time: Time(Duration::ZERO), memory: Size(memory) };
    let error = limits.enforce().err().unwrap_or_else(|| command.exec());
    eprint!("{NOT_STARTED}{error}");
    std::process::exit(127)
}

/// What all runs share.
pub struct Runner {
    executable: PathBuf,
    memory: Size,
    interrupt: Interrupt,
    /// Set when no verdict is wanted any more.
    pub is_over: AtomicBool,
}

/// The leader of a process group. The group keeps its number until the leader has been waited for.
struct Group(Child);

impl Group {
    fn has_ended(&self) -> io::Result<bool> {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        Ok(waitid(WaitId::Pid(Pid::from_child(&self.0)), options)?.is_some())
    }

    fn kill(&mut self) {
        let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        // It may have left its group.
        let _ = self.0.kill();
    }
}

/// Standard output or standard error.
struct Stream {
    pipe: Option<File>,
    bytes: Vec<u8>,
}

/// Reads what comes within `patience`, and tells whether anything has happened.
fn read(streams: &mut [Stream; 2], patience: Duration) -> io::Result<bool> {
    let pipes = streams.iter().filter_map(|stream| stream.pipe.as_ref());
    let mut polled: Vec<PollFd> = pipes.map(|pipe| PollFd::new(pipe, PollFlags::IN)).collect();
    match poll(&mut polled, Timespec::try_from(patience).ok().as_ref()) {
        Err(rustix::io::Errno::INTR) => return Ok(true),
        result => result?,
    };
    let are_ready: Vec<bool> = polled.iter().map(|it| !it.revents().is_empty()).collect();
    let mut block = [0; 1 << 16];
    for (stream, _) in streams.iter_mut().filter(|it| it.pipe.is_some()).zip(&are_ready).filter(|it| *it.1) {
        match stream.pipe.as_mut().map_or(Ok(0), |pipe| pipe.read(&mut block))? {
            0 => stream.pipe = None,
            count => stream.bytes.extend_from_slice(&block[..count]),
        }
        if stream.bytes.len() >= 3 * KEPT {
            stream.bytes.drain(KEPT..2 * KEPT);
        }
    }
    Ok(are_ready.contains(&true))
}

/// The arguments with `path` in place of each `{}`, or else after them.
fn with_path(arguments: &[OsString], path: &Path) -> Vec<OsString> {
    let fill = |argument: &OsString| {
        OsString::from_vec(argument.as_bytes().replace("{}", path.as_os_str().as_bytes()))
    };
    let has_place = arguments.iter().any(|argument| argument.as_bytes().contains_str("{}"));
    arguments.iter().map(fill).chain((!has_place).then(|| path.into())).collect()
}

pub fn shown(program: &OsStr) -> String {
    format!("`{}`", dl_tools::shown(program.as_ref()))
}

impl Runner {
    pub fn new(memory: Size, interrupt: Interrupt) -> io::Result<Runner> {
        Ok(Runner {
            executable: std::env::current_exe()?,
            memory,
            interrupt,
            is_over: AtomicBool::new(false),
        })
    }

    /// Runs a command on the file at `path`, whose folder is masked in what it prints. A time of zero is no limit.
    pub fn run(&self, command: &[OsString], path: &Path, time: Duration) -> Result<Behaviour, Diagnostic> {
        let cannot = |error| Diagnostic::cannot(&format!("run {}", shown(&command[0])), &error);
        let mut process = Command::new(&self.executable);
        process
            .args([MARK, &self.memory.0.to_string()])
            .arg(&command[0])
            .args(with_path(&command[1..], path));
        process.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped()).process_group(0);
        let mut group = Group(process.spawn().map_err(cannot)?);
        let pipes = [group.0.stdout.take().map(OwnedFd::from), group.0.stderr.take().map(OwnedFd::from)];
        let mut streams = pipes.map(|pipe| Stream { pipe: pipe.map(File::from), bytes: Vec::new() });
        let is_in_time = self.watch(&group, &mut streams, time);
        group.kill();
        let (status, end) = (group.0.wait().map_err(cannot)?, Instant::now() + 50 * TICK);
        // A process that has left the group may hold the pipes, so they are not read to their ends.
        while Instant::now() < end && read(&mut streams, Duration::ZERO).map_err(cannot)? {}
        if let Some(reason) = streams[1].bytes.strip_prefix(NOT_STARTED.as_bytes()) {
            return Err(cannot(io::Error::other(reason.to_str_lossy())));
        }
        let ending = match (is_in_time.map_err(cannot)?, status.signal()) {
            (false, _) => Ending::OutOfTime,
            (true, Some(signal)) => Ending::Signal(signal),
            (true, None) => Ending::Status(status.code().unwrap_or_default()),
        };
        let folder = path.parent().unwrap_or(path).as_os_str().as_bytes();
        Ok(Behaviour { ending, outputs: streams.map(|stream| stream.bytes.replace(folder, "...")) })
    }

    /// Reads the output until the leader ends, and tells whether it does so in time.
    fn watch(&self, group: &Group, streams: &mut [Stream; 2], time: Duration) -> io::Result<bool> {
        let (start, mut pause) = (Instant::now(), Duration::from_micros(50));
        while !group.has_ended()? {
            if self.interrupt.has_come() || self.is_over.load(Ordering::Relaxed) {
                return Err(io::ErrorKind::Interrupted.into());
            }
            if !time.is_zero() && start.elapsed() >= time {
                return Ok(false);
            }
            // A process that has closed its pipes is most likely about to end.
            if streams.iter().all(|stream| stream.pipe.is_none()) {
                std::thread::sleep(pause);
                pause = TICK.min(2 * pause);
            } else {
                read(streams, TICK)?;
            }
        }
        Ok(true)
    }
}
