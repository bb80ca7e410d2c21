//! Decompressing and parsing a large file on a second thread, while this one types it.
//!
//! The statements, the errors and the source lines that they quote are those that a parser on this thread would
//! give. The other thread is at most a few queues and one long statement ahead, so memory stays bounded.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender, SyncSender};
use std::{io, mem, thread};

use crate::diagnostic::{Diagnostic, Result, Snippet};
use crate::source::{self, Cursor, Language, Span};
use crate::syntax::{self, Queue, Search, Statement};

/// A smaller file is parsed in less time than it takes to start a thread.
const MIN_FILE_SIZE: u64 = 128 << 10;
/// The work on a queue must outweigh waking a thread, and leave the signature in the cache.
const QUEUE_SIZE: usize = 64 << 10;
const WAITING_DELIVERIES: usize = 2;
/// More bytes of a line than a snippet shows after its place.
const MAX_TAIL: usize = 128;

enum Delivery {
    /// The version that the first statement has settled on.
    Language(Language),
    /// Statements of the script's own file or of this included one. Each has its tail attached.
    Queue(Queue, Option<Arc<str>>),
    /// A statement that is too long to copy, or the part of one that precedes an error.
    Single { statement: Box<Statement>, tail: Vec<u8>, outcome: Result<bool> },
    /// With the number of bytes that the text has had.
    End(Option<u64>),
}

pub struct ReadAhead {
    deliveries: Receiver<Delivery>,
    /// Buffers go back to be filled again.
    spare_queues: Sender<Queue>,
    spare_statements: Sender<Box<Statement>>,
    queue: Queue,
    /// That of the statement in hand, if it has not come in a queue.
    tail: Option<Vec<u8>>,
    pub language: Language,
    has_ended: bool,
    /// The bytes of the text, once it has been read to its end.
    pub length: Option<u64>,
}

impl ReadAhead {
    /// Starts to read the file from its beginning, if that pays.
    pub fn start(path: &Path, language: Language, include_dirs: &[PathBuf]) -> Option<ReadAhead> {
        // A clause is parsed in less time than it takes to hand it over.
        let pays = !matches!(language, Language::Dimacs | Language::Icnf | Language::Response);
        let is_large = || fs::metadata(path).is_ok_and(|it| it.is_file() && it.len() >= MIN_FILE_SIZE);
        if !(pays && is_large() && thread::available_parallelism().is_ok_and(|cores| cores.get() > 1)) {
            return None;
        }
        let file = File::open(path).ok()?;
        let (sender, deliveries) = mpsc::sync_channel(WAITING_DELIVERIES);
        let ((spare_queues, queues), (spare_statements, statements)) = (mpsc::channel(), mpsc::channel());
        let courier = Courier { deliveries: sender, queues, statements, queue: Queue::default(), file: None };
        let (path, include_dirs) = (path.to_owned(), include_dirs.to_owned());
        thread::Builder::new()
            .spawn(move || {
                courier.read(file, language, &Search { file: Some(&path), include_dirs: &include_dirs })
            })
            .ok()?;
        let (queue, tail, has_ended, length) = Default::default();
        Some(ReadAhead {
            deliveries,
            spare_queues,
            spare_statements,
            queue,
            tail,
            language,
            has_ended,
            length,
        })
    }

    /// Like [`syntax::Parser::parse`]. After an error it goes on as if `recover` had been called.
    #[inline]
    pub fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        if self.queue.take(statement) { Ok(true) } else { self.receive(statement) }
    }

    /// A spare that cannot be sent is not wanted, since the other thread has ended.
    #[cold]
    fn receive(&mut self, current: &mut Statement) -> Result<bool> {
        while !self.has_ended {
            let stopped =
                |_| Diagnostic::unreadable(io::Error::other("the thread that reads it has stopped"));
            match self.deliveries.recv().map_err(stopped)? {
                Delivery::Language(language) => self.language = language,
                Delivery::Queue(queue, file) => {
                    let _ = self.spare_queues.send(mem::replace(&mut self.queue, queue));
                    (self.tail, current.source_map.file) = (None, file);
                    if self.queue.take(current) {
                        return Ok(true);
                    }
                }
                Delivery::Single { mut statement, tail, outcome } => {
                    mem::swap(current, &mut statement);
                    let _ = self.spare_statements.send(statement);
                    self.tail = Some(tail);
                    return outcome;
                }
                Delivery::End(length) => (self.has_ended, self.length) = (true, length),
            }
        }
        current.clear();
        current.source_map.file = None;
        Ok(false)
    }

    /// The source line of `span`, which is in `statement`, the one that was parsed last.
    pub fn snippet(&self, statement: &Statement, span: Span) -> Option<Snippet> {
        let tail = self.tail.as_deref().unwrap_or_else(|| self.queue.attachment());
        let input = statement.input().filter(|_| !self.has_ended)?;
        Snippet::cut(&[input, tail].concat(), statement.source_map.at, span)
    }
}

/// The other thread's end. Its methods give `None` once no more is wanted.
struct Courier {
    deliveries: SyncSender<Delivery>,
    queues: Receiver<Queue>,
    statements: Receiver<Box<Statement>>,
    queue: Queue,
    /// That of the statements in the queue.
    file: Option<Arc<str>>,
}

impl Courier {
    fn read(mut self, file: File, language: Language, search: &Search) -> Option<()> {
        let mut statement = Box::<Statement>::default();
        let mut parser = match source::decode(Box::new(file)) {
            Ok((buffer, _)) => syntax::parser(language, buffer, search),
            Err(error) => {
                return self.send_single(statement, &[], Err(Diagnostic::unreadable(error))).map(drop);
            }
        };
        let mut outcome = parser.parse(&mut statement);
        self.deliveries.send(Delivery::Language(parser.language())).ok()?;
        loop {
            let (cursor, has_failed) = (parser.cursor(), outcome.is_err());
            match outcome {
                Ok(false) => return self.send(Delivery::End(cursor.buffer.total())),
                Ok(true) if cursor.offset < QUEUE_SIZE => {
                    if statement.source_map.file != self.file {
                        self.flush()?;
                        self.file.clone_from(&statement.source_map.file);
                    }
                    self.queue.push(&statement, tail(cursor));
                    if self.queue.size() >= QUEUE_SIZE {
                        self.flush()?;
                    }
                }
                _ => statement = self.send_single(statement, tail(cursor), outcome)?,
            }
            let recovered = if has_failed { parser.recover() } else { Ok(()) };
            outcome = recovered.and_then(|()| parser.parse(&mut statement));
        }
    }

    /// Waits until the statement has been taken, and gives another to parse into.
    fn send_single(
        &mut self,
        statement: Box<Statement>,
        tail: &[u8],
        outcome: Result<bool>,
    ) -> Option<Box<Statement>> {
        self.send(Delivery::Single { statement, tail: tail.to_vec(), outcome })?;
        self.statements.recv().ok()
    }

    fn send(&mut self, delivery: Delivery) -> Option<()> {
        self.flush()?;
        self.deliveries.send(delivery).ok()
    }

    fn flush(&mut self) -> Option<()> {
        if self.queue.size() == 0 {
            return Some(());
        }
        let mut spare = self.queues.try_recv().unwrap_or_default();
        spare.clear();
        self.deliveries.send(Delivery::Queue(mem::replace(&mut self.queue, spare), self.file.clone())).ok()
    }
}

/// What follows the statement on its last line, as far as a snippet may show it.
#[inline]
fn tail(cursor: &Cursor) -> &[u8] {
    match &cursor.buffer.window()[cursor.offset..] {
        [b'\n', ..] => &[],
        rest => &rest[..rest.len().min(MAX_TAIL)],
    }
}
