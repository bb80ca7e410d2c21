//! Typing each script for a stage that takes typed statements; and `dl-type`, whose stage writes them.

use super::scripts::{Empty, Statements, Step};
use super::{Checker, Job, Stop};
use crate::diagnostic::{Code, Diagnostic, Mode, Result, Status};
use crate::ir::{Script, Statement, Theories};
use crate::logic::{Analysed, Needs, Restrictions};
use crate::output::Output;
use crate::source::{SourceMap, takes_fast_paths};
use crate::stream::{self, Header, Stage, TypedWriter};
use crate::submission::Checks;
use crate::syntax::Kind;
use crate::transform::{Item, Next, Pass, Passes, Rewrite, SkimmedItem};
use crate::typing;

/// Whether a stream that is typed already is held to its logic again.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Recheck {
    Always,
    /// Only if `--logic` names another.
    OnRequest,
}

/// How far a lenient script is beyond what a solver runs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Past {
    Nothing,
    Exit,
    /// A command after `exit` has had an error, so the rest is passed over.
    Fault,
}

/// A script that is being typed.
pub struct Typing {
    pub script: Script,
    checker: Checker,
    checks: Option<Checks>,
    passes: Passes,
    past: Past,
    pub has_ended: bool,
}

/// Makes a warning of an error in a command after `exit`, and tells whether it has.
#[cold]
fn forgive(error: &Diagnostic, statements: &Statements, script: &mut Script) -> bool {
    let warning = || {
        let message = format!(
            "the script is taken to end before this command, which follows `exit`: {}",
            error.message
        );
        Diagnostic::new(Code::AfterExit, message)
            .at(error.span.unwrap_or(statements.current.source_map.at.into()))
    };
    matches!(error.code.status(), Status::SYNTAX | Status::TYPING)
        && error.code != Code::BrokenStream
        && script.findings.warn(Code::AfterExit, warning).is_ok()
}

impl Job<'_> {
    /// Writes the typed stream of each input.
    pub fn type_stream(mut self) -> Status {
        self.run_typed(&mut StreamWriter::new(self.output.clone()), Recheck::Always);
        self.write_failure();
        self.finish()
    }

    /// Types each input, for its diagnostics and the status alone.
    pub fn validate(mut self) -> Status {
        self.run_typed(&mut Discard, Recheck::Always);
        self.finish()
    }

    pub(super) fn run_typed(&mut self, last: &mut dyn Pass, recheck: Recheck) {
        let Ok(theories) = self.options.read_theories().map_err(|error| self.fail(&error)) else { return };
        let _ = self.each_script(Empty::BrokenStream, |job, statements| {
            let mut typing = job.start_typing(statements, &theories, last, recheck)?;
            let mut result = Ok(());
            while result.is_ok() && !typing.has_ended {
                result = job.type_next(statements, &mut typing, last);
            }
            job.finish_typing(statements, &mut typing);
            result
        });
    }

    pub(super) fn start_typing(
        &mut self,
        statements: &mut Statements,
        theories: &Theories,
        last: &mut dyn Pass,
        recheck: Recheck,
    ) -> Result<Typing, Stop> {
        let Header { stage, file, language, status } = statements.header.clone();
        let mode = if stage == Stage::Typed(Mode::Lenient) { Mode::Lenient } else { self.options.mode };
        let mut script = Script::new(file, language, self.findings(statements, mode)?);
        (script.signature.theories, script.status) = (theories.clone(), status);
        let is_checked = stage == Stage::Parsed || recheck == Recheck::Always || self.options.logic.is_some();
        // Clauses need nothing of a logic, though a stream that was typed from them may have been edited.
        let is_clausal = stage == Stage::Parsed && script.conventions().is_clausal;
        let restrictions = (is_checked && !is_clausal)
            .then(|| Restrictions::start(script.conventions(), self.options.logic));
        let mut checker = Checker::new(typing::typer(&statements.header, self.options.logic), restrictions);
        if is_clausal || !(last.reads_needs() || (is_checked && Restrictions::are_heeded(&script.findings))) {
            checker.skip_analysis();
        }
        let checks = Checks::new(&self.options.submission, language, statements.path().as_deref());
        if self.failure.is_none() {
            last.begin(&mut script).map_err(|error| self.stop(&error))?;
        }
        let rewrites = Rewrite::chain(&self.options.rewrites, &self.settings, last, &script);
        let passes = Passes::new(rewrites.map_err(|error| self.stop(&error))?, last, &script);
        Ok(Typing { script, checker, checks, passes, past: Past::Nothing, has_ended: false })
    }

    /// Takes one parsed statement, or the end of the script, through typing and the passes to `last`.
    #[inline(always)]
    pub(super) fn type_next(
        &mut self,
        statements: &mut Statements,
        typing: &mut Typing,
        last: &mut dyn Pass,
    ) -> Result<(), Stop> {
        let Typing { script, checker, checks, passes, past, .. } = typing;
        let step = if *past == Past::Nothing {
            self.next(statements)
        } else {
            self.after_exit(*past, statements, script)
        };
        let has_ended = match step? {
            Step::Statement => false,
            Step::Skipped => {
                checker.skip(&statements.current, script);
                return Ok(());
            }
            Step::End => {
                statements.current.source_map = SourceMap::only(checker.last_at());
                script.length = statements.length();
                typing.has_ended = true;
                true
            }
        };
        if let Some(checks) = checks {
            let findings = &mut script.findings;
            let result = if has_ended {
                checks.end(checker.last_at(), findings)
            } else {
                checks.statement(&statements.current, findings)
            };
            let is_refused_pop = result.is_err() && !has_ended && statements.current.kind == Kind::Pop;
            self.conclude(result, statements, script)?;
            while let Some(fault) = checks.further_fault() {
                self.conclude(Err(fault), statements, script)?;
            }
            if is_refused_pop {
                return Ok(());
            }
        }
        let (is_sound, parsed) = (self.failure.is_none(), &statements.current);
        if parsed.kind == Kind::Assert
            && !has_ended
            && passes.is_empty()
            && takes_fast_paths()
            && let Some(item) = checker.skim(parsed, script, last)
        {
            let item = SkimmedItem { record: statements.fields(), ..item };
            let result = if is_sound { last.skimmed(item) } else { Ok(()) };
            return self.conclude(result, statements, script);
        }
        let receive = |item: &mut Analysed, verdict: Result<()>, script: &mut Script| {
            if verdict.is_err() || !is_sound {
                return verdict;
            }
            let record = item.statement.is_as_parsed.then(|| statements.fields()).flatten();
            passes.then(last).forward(&mut Item::typed(item, record), script)
        };
        let mut result = if has_ended {
            checker.finish(script, receive)
        } else {
            checker.statement(&statements.current, script, receive)
        };
        if *past == Past::Exit && result.as_ref().is_err_and(|error| forgive(error, statements, script)) {
            (result, *past) = (Ok(()), Past::Fault);
        } else if statements.current.kind == Kind::Exit && script.findings.mode == Mode::Lenient {
            *past = Past::Exit;
        }
        self.conclude(result, statements, script)?;
        if has_ended && self.failure.is_none() {
            let ended = passes.then(last).end(script);
            self.report_warnings(&mut script.findings, statements);
            ended.map_err(|error| {
                self.stop(&if error.span.is_some() { statements.illustrate(error) } else { error })
            })?;
        }
        Ok(())
    }

    /// Reports how many warnings were not shown, once the script has ended or failed.
    pub(super) fn finish_typing(&mut self, statements: &mut Statements, typing: &mut Typing) {
        typing.script.findings.summarize();
        statements.current.source_map.file = None;
        self.report_warnings(&mut typing.script.findings, statements);
    }

    #[cold]
    fn after_exit(
        &mut self,
        past: Past,
        statements: &mut Statements,
        script: &mut Script,
    ) -> Result<Step, Stop> {
        if past == Past::Fault {
            // A stream may be followed by another, or end in a failure.
            while statements.is_stream() && !matches!(self.next(statements)?, Step::End) {}
            return Ok(Step::End);
        }
        match statements.parse() {
            None => self.next(statements),
            Some(Ok(true)) => Ok(Step::Statement),
            Some(Err(error)) if !forgive(&error, statements, script) => self.skip(statements, error),
            Some(_) => Ok(Step::End),
        }
    }

    /// Reports what a check of the statement in hand has found.
    #[inline(always)]
    fn conclude(
        &mut self,
        result: Result<()>,
        statements: &mut Statements,
        script: &mut Script,
    ) -> Result<(), Stop> {
        if result.is_ok() && script.findings.pending.is_empty() {
            return Ok(());
        }
        self.report_findings(result, statements, script)
    }

    #[cold]
    fn report_findings(
        &mut self,
        result: Result<()>,
        statements: &mut Statements,
        script: &mut Script,
    ) -> Result<(), Stop> {
        self.report_warnings(&mut script.findings, statements);
        let Err(error) = result else { return Ok(()) };
        let error = statements.locate(error);
        self.fail(&error);
        if self.goes_on_after(&error) { Ok(()) } else { Err(Stop) }
    }
}

struct Discard;

impl Pass for Discard {
    fn skims_within(&self) -> Option<Needs> {
        Some(Needs::EVERY)
    }

    fn statement(&mut self, _: &mut Item, _: &mut Next, _: &mut Script) -> Result<()> {
        Ok(())
    }
}

pub struct StreamWriter {
    pub output: Output,
    pub writer: TypedWriter,
}

impl StreamWriter {
    pub fn new(output: Output) -> StreamWriter {
        StreamWriter { output, writer: TypedWriter::default() }
    }

    #[inline]
    pub fn write(&mut self, statement: &Statement, source_map: &SourceMap, script: &Script) -> Result<()> {
        self.output.write(|out| self.writer.write(out, statement, &script.signature, source_map))
    }
}

impl Pass for StreamWriter {
    fn writes_records(&self) -> bool {
        true
    }

    fn begin(&mut self, script: &mut Script) -> Result<()> {
        let header = Header {
            stage: Stage::Typed(script.findings.mode),
            language: script.language,
            file: script.file.clone(),
            status: script.status.clone(),
        };
        self.output.put(|out| stream::write_begin(out, &header))
    }

    fn statement(&mut self, item: &mut Item, _: &mut Next, script: &mut Script) -> Result<()> {
        self.output.write_in_parts(|out, outlet| item.write_in_parts(&mut self.writer, out, script, outlet))
    }

    fn skims_within(&self) -> Option<Needs> {
        Some(Needs::EVERY)
    }

    fn skimmed(&mut self, item: SkimmedItem) -> Result<()> {
        self.output.write_in_parts(|out, outlet| {
            match item.record.filter(|_| item.amendments.is_empty()) {
                Some(fields) => stream::write_again(out, fields, &item.parsed.source_map, outlet),
                None => stream::write_parsed(out, item.parsed, item.amendments, outlet),
            }
            Ok(())
        })
    }

    fn verbatim(&mut self, records: &[u8]) -> Option<Result<()>> {
        Some(self.output.put(|out| out.extend_from_slice(records)))
    }

    fn end(&mut self, _: &mut Next, _: &mut Script) -> Result<()> {
        self.output.put(stream::write_end)
    }
}
