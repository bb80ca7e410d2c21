//! Typed statements for the library's caller.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver};

use super::scripts::{Empty, Statements};
use super::typed::{Recheck, Typing};
use super::{Input, Job, Options, Stop};
use crate::diagnostic::{Code, Diagnostic, Result, Severity, Status};
use crate::ir::{self, Command, Script, Signature};
use crate::source::SourceMap;
use crate::transform::{Item, Next, Pass};
use crate::typed;
use crate::view::Statement;

/// Reads one script, in any language or as a stream, and lends its typed statements one at a time.
///
/// It holds the symbols in scope and what one statement of the input has given, and it waits for no more input than
/// that statement. Drop it to stop. The [crate's guide](crate) has an example.
pub struct Reader {
    job: Job<'static>,
    reported: Receiver<Diagnostic>,
    errors: VecDeque<Diagnostic>,
    warnings: Vec<Diagnostic>,
    script: Option<(Statements, Typing)>,
    batch: Batch,
    /// How many statements of the batch have been lent.
    lent: usize,
    has_stopped: bool,
}

impl Reader {
    /// A reader that opens `input` when the first statement is asked for.
    pub fn new(input: Input, options: Options) -> Reader {
        let (sender, reported) = mpsc::channel();
        let report = move |found: &Diagnostic| drop(sender.send(found.clone()));
        let job = Job::new(vec![input], options, Box::new(std::io::sink()), report);
        let (errors, warnings, batch) = Default::default();
        Reader { job, reported, errors, warnings, script: None, batch, lent: 0, has_stopped: false }
    }

    /// The next statement, or none at the end.
    ///
    /// No statement follows an error. With [`Options::keep_going`], later calls give the other errors.
    pub fn read(&mut self) -> Result<Option<typed::Statement<'_>>, Diagnostic> {
        while self.lent == self.batch.statements.len() && self.errors.is_empty() && !self.has_stopped {
            self.fill();
        }
        let (Some((statement, source_map)), Some((_, typing))) =
            (self.batch.statements.get(self.lent), &self.script)
        else {
            return self.errors.pop_front().map_or(Ok(None), Err);
        };
        let inner = self.batch.inner.as_ref().filter(|_| self.lent < self.batch.popped);
        self.lent += 1;
        Ok(Some(typed::Statement {
            statement,
            source_map,
            signature: inner.unwrap_or(&typing.script.signature),
        }))
    }

    /// Takes the warnings that have been raised since the last call.
    pub fn warnings(&mut self) -> Vec<Diagnostic> {
        std::mem::take(&mut self.warnings)
    }

    fn fill(&mut self) {
        let had_failed = self.job.failure.is_some();
        (self.batch, self.lent) = (Batch::default(), 0);
        self.has_stopped = self.advance().is_err();
        for found in self.reported.try_iter() {
            match found.severity {
                Severity::Error => self.errors.push_back(found),
                Severity::Warning => self.warnings.push(found),
            }
        }
        if self.job.failure.is_some() {
            // A statement that fails may take back the symbols that its first parts have used.
            self.batch.statements.clear();
            if !had_failed && self.errors.is_empty() {
                self.errors.push_back(upstream_failure());
            }
        }
    }

    fn advance(&mut self) -> Result<(), Stop> {
        let Reader { job, batch, .. } = self;
        if let Some((statements, _)) = self.script.take_if(|(_, typing)| typing.has_ended) {
            job.next_script(Some(statements), Empty::BrokenStream)?.ok_or(Stop)?;
            let error = Diagnostic::new(Code::Usage, "a reader takes one script, and the input has a second");
            return Err(job.stop(&error));
        }
        let Some((statements, typing)) = &mut self.script else {
            let theories = job.options.read_theories().map_err(|error| job.stop(&error))?;
            let mut statements = job.next_script(None, Empty::BrokenStream)?.ok_or(Stop)?;
            let typing = job.start_typing(&mut statements, &theories, batch, Recheck::OnRequest)?;
            self.script = Some((statements, typing));
            return Ok(());
        };
        let result = job.type_next(statements, typing, batch);
        if result.is_err() || typing.has_ended {
            job.finish_typing(statements, typing);
        }
        result
    }
}

/// The error for a caller of the library when an earlier stage has failed. A filter passes that on in silence.
pub(crate) fn upstream_failure() -> Diagnostic {
    Diagnostic::new(Code::BrokenStream, "the stream ends in a failure")
}

/// The typed statements that one statement of the input has given.
#[derive(Default)]
struct Batch {
    statements: Vec<(ir::Statement, SourceMap)>,
    has_pushed: bool,
    /// A goal of Alt-Ergo may open a scope and close it, so that the script's signature lacks the symbols of the
    /// statements before `popped` by the time that they are lent. This one has them.
    inner: Option<Signature>,
    popped: usize,
}

impl Pass for Batch {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        match item.statement.command {
            Command::Push(_) => self.has_pushed = true,
            Command::Pop(_) => (self.has_pushed, self.popped) = (false, self.statements.len()),
            // The scope ends with a goal, so its declarations need no copy of their own.
            Command::DeclareFun(_) | Command::DeclareSort(_) => {}
            _ if self.has_pushed
                && self.inner.as_ref().map(Signature::size) != Some(script.signature.size()) =>
            {
                self.inner = Some(script.signature.clone());
            }
            _ => {}
        }
        self.statements.push((item.statement.clone(), item.source_map.clone()));
        Ok(())
    }
}

impl Job<'_> {
    /// Types each input and lends its statements to `visit`, up to the first error. [`Reader`] supersedes it.
    #[doc(hidden)]
    pub fn read(self, visit: impl FnMut(Statement)) -> Status {
        self.feed(&mut Visit(visit))
    }

    /// Types each input for `last`.
    pub(crate) fn feed(mut self, last: &mut dyn Pass) -> Status {
        self.run_typed(last, Recheck::OnRequest);
        self.finish()
    }
}

struct Visit<F>(F);

impl<F: FnMut(Statement)> Pass for Visit<F> {
    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        let Item { statement, source_map, .. } = *item;
        (self.0)(Statement(typed::Statement { statement, source_map, signature: &script.signature }));
        Ok(())
    }
}
