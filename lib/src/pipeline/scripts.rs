//! Scripts and their parsed statements, from source text or from a stream.

use std::path::PathBuf;
use std::sync::Arc;

use super::ahead::ReadAhead;
use super::input::{Input, STDIN};
use super::{Failure, Job, Options, Stop};
use crate::diagnostic::{Code, Diagnostic, Findings, Mode, Result, Snippet};
use crate::source::{Buffer, Encoding, Language, LineFinder, Origin, Position, Span, SzsStatus, sniff};
use crate::stream::{self, Header, Record, Stage};
use crate::syntax::{self, Parser, Search, Statement};

/// What an input with nothing in it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Empty {
    Script,
    /// Unless it is a file of some language: the stage before has died without a word.
    BrokenStream,
}

enum Source {
    /// The first statement is parsed early, because it tells the version that `begin` states.
    Text {
        text: Text,
        first: Option<Result<bool>>,
    },
    Stream(stream::Reader),
}

/// Source text, and the thread on which it is parsed.
enum Text {
    Here(Box<dyn Parser>),
    Ahead(Box<ReadAhead>),
}

impl Text {
    #[inline(always)]
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        match self {
            Text::Here(parser) => parser.parse(statement),
            Text::Ahead(reader) => reader.parse(statement),
        }
    }

    fn recover(&mut self) -> Result<()> {
        if let Text::Here(parser) = self { parser.recover() } else { Ok(()) }
    }

    fn language(&self) -> Language {
        match self {
            Text::Here(parser) => parser.language(),
            Text::Ahead(reader) => reader.language,
        }
    }

    fn length(&self) -> Option<u64> {
        match self {
            Text::Here(parser) => parser.cursor().buffer.total(),
            Text::Ahead(reader) => reader.length,
        }
    }

    fn snippet(&self, current: &Statement, span: Span) -> Option<Snippet> {
        match self {
            Text::Here(parser) => parser.snippet(span),
            Text::Ahead(reader) => reader.snippet(current, span),
        }
    }
}

/// The statements of one script.
pub struct Statements {
    pub header: Header,
    /// The one in hand.
    pub current: Statement,
    source: Source,
    /// The statements of the preludes that are still to come, last first, on top of what `current` was before them.
    prelude: Vec<Statement>,
    /// The input that is being read, which for a stream is not the script's file.
    input: Arc<str>,
    encoding: Encoding,
    lines: LineFinder,
    /// The names under which no file is looked for.
    pathless: Vec<Arc<str>>,
    /// A stream in memory may have been made from text in memory, so the file that it names is not looked for either.
    is_in_memory: bool,
}

pub enum Step {
    Statement,
    /// A syntax error has been reported, and the run goes on.
    Skipped,
    End,
}

impl Job<'_> {
    /// Calls `read` on each script of each input. It must read the script to its end, or stop.
    pub(super) fn each_script(
        &mut self,
        empty: Empty,
        mut read: impl FnMut(&mut Self, &mut Statements) -> Result<(), Stop>,
    ) -> Result<(), Stop> {
        let mut previous = None;
        while let Some(mut statements) = self.next_script(previous, empty)? {
            read(self, &mut statements)?;
            previous = Some(statements);
        }
        Ok(())
    }

    /// The script after `previous`, which has been read to its end: the next of its input, or of a later one.
    pub(super) fn next_script(
        &mut self,
        mut previous: Option<Statements>,
        empty: Empty,
    ) -> Result<Option<Statements>, Stop> {
        let mut statements = loop {
            if let Some(mut statements) = previous.take()
                && self.begin_stream(&mut statements)?
            {
                break statements;
            }
            let Some(input) = self.inputs.next() else { return Ok(None) };
            match self.open(&input, empty).and_then(|opened| self.start(&input, opened)) {
                Ok(statements) if statements.is_stream() => previous = Some(statements),
                Ok(statements) => break statements,
                Err(error) => {
                    self.fail(&error.clone().in_file(&input.name()));
                    if !self.goes_on_after(&error) {
                        return Err(Stop);
                    }
                }
            }
        };
        // Only the stages that type their input take an empty one amiss.
        if statements.header.language == Language::Response && empty == Empty::BrokenStream {
            let error = Diagnostic::new(Code::Usage, "this is a solver's response, not a script");
            let error = error.hint("`dl-eval --model` checks a response against its script");
            return Err(self.stop(&error.in_file(&statements.header.file)));
        }
        if !self.options.preludes.is_empty() {
            self.read_preludes(&mut statements)?;
        }
        Ok(Some(statements))
    }

    fn start(
        &self,
        input: &Input,
        (mut buffer, encoding, named): (Buffer, Encoding, Option<Language>),
    ) -> Result<Statements> {
        let mut current = Statement::default();
        let status = match named {
            Some(Language::Tptp) => SzsStatus::of_header(&mut buffer).map_err(Diagnostic::unreadable)?,
            _ => None,
        };
        let (language, source) = match named {
            Some(language) => {
                let search = Search { file: input.path(), include_dirs: &self.options.include_dirs };
                let path = input.path().filter(|_| self.options.reads_ahead);
                let mut text =
                    match path.and_then(|path| ReadAhead::start(path, language, search.include_dirs)) {
                        Some(reader) => Text::Ahead(Box::new(reader)),
                        None => Text::Here(syntax::parser(language, buffer, &search)),
                    };
                let first = Some(text.parse(&mut current));
                (text.language(), Source::Text { text, first })
            }
            None => (Language::default(), Source::Stream(stream::Reader::new(buffer))),
        };
        Ok(Statements {
            header: Header { stage: Stage::Parsed, language, file: input.name(), status },
            current,
            source,
            prelude: Vec::new(),
            input: input.name(),
            encoding,
            lines: LineFinder::default(),
            pathless: self.pathless.clone(),
            is_in_memory: input.is_in_memory(),
        })
    }

    fn read_preludes(&mut self, script: &mut Statements) -> Result<(), Stop> {
        let language = self.options.language.or(Some(script.header.language));
        let options = Options { language, preludes: Vec::new(), ..self.options.clone() };
        let (preludes, sink) = (self.options.preludes.clone(), Box::new(std::io::sink()));
        let mut job = Job::new(preludes, options, sink, &mut self.report);
        let _ = job.require_parsed(script).and_then(|()| {
            job.each_script(Empty::Script, |job, statements| {
                job.require_parsed(statements)?;
                job.findings(statements, Mode::Strict)?;
                while let Step::Statement = job.next(statements)? {
                    let mut statement = statements.current.clone();
                    statement.source_map.file.get_or_insert_with(|| statements.header.file.clone());
                    script.prelude.push(statement);
                }
                Ok(())
            })
        });
        let failure = job.failure;
        drop(job);
        script.prelude.push(std::mem::take(&mut script.current));
        script.prelude.reverse();
        // It is the status of another problem.
        script.header.status = None;
        failure.map_or(Ok(()), |failure| Err(self.pass_on(failure)))
    }

    pub(super) fn require_parsed(&mut self, statements: &Statements) -> Result<(), Stop> {
        if statements.header.stage == Stage::Parsed {
            return Ok(());
        }
        Err(self.stop(&Diagnostic::new(Code::Usage, "the input is a typed stream, which is past parsing")))
    }

    /// The decoded input and its language, which is none for a stream.
    fn open(&self, input: &Input, empty: Empty) -> Result<(Buffer, Encoding, Option<Language>)> {
        let (mut buffer, encoding) = input.open(&self.output)?;
        let named = self.options.language.or(input.language());
        let language = match buffer.first_visible().map_err(Diagnostic::unreadable)? {
            Some(b'{') => None,
            None if buffer.len() == 0
                && empty == Empty::BrokenStream
                && (named.is_none() || *input == Input::Stdin) =>
            {
                let error = Diagnostic::new(Code::BrokenStream, "the input is empty");
                return Err(error
                    .hint("an earlier stage of the pipeline may have been killed, or may not have started"));
            }
            _ => Some(named.map_or_else(|| sniff(&mut buffer).map_err(Diagnostic::unreadable), Ok)?),
        };
        Ok((buffer, encoding, language))
    }

    /// Reads the `begin` of the next stream in an input. False if there is none.
    fn begin_stream(&mut self, statements: &mut Statements) -> Result<bool, Stop> {
        let Source::Stream(reader) = &mut statements.source else { return Ok(false) };
        let error = match reader.next(&mut statements.current) {
            Ok(None) => return Ok(false),
            Ok(Some(Record::Begin { header, has_status })) => {
                self.spare(&header.file)?;
                statements.header = header;
                let Header { language, file, .. } = &statements.header;
                if *language == Language::Tptp && !has_status && !statements.is_pathless(file) {
                    statements.header.status = SzsStatus::of_file(file);
                }
                return Ok(true);
            }
            Ok(Some(Record::Error(status, code))) => return Err(self.pass_on(Failure { status, code })),
            Ok(Some(_)) => reader.broken("`begin` is expected"),
            Err(error) => error,
        };
        Err(self.stop(&error.in_file(&statements.input)))
    }

    fn pass_on(&mut self, failure: Failure) -> Stop {
        self.failure.get_or_insert(failure);
        Stop
    }

    #[inline(always)]
    pub(super) fn next(&mut self, statements: &mut Statements) -> Result<Step, Stop> {
        if statements.is_in_prelude() && statements.advance_in_prelude() {
            return self.admit(&statements.current);
        }
        let error = match &mut statements.source {
            Source::Text { text, first } => {
                match first.take().unwrap_or_else(|| text.parse(&mut statements.current)) {
                    Ok(true) => return self.admit(&statements.current),
                    Ok(false) => return Ok(Step::End),
                    Err(error) => return self.skip(statements, error),
                }
            }
            Source::Stream(reader) => match reader.next(&mut statements.current) {
                Ok(Some(Record::Statement)) => return self.admit(&statements.current),
                Ok(Some(Record::End)) => return Ok(Step::End),
                Ok(Some(Record::Error(status, code))) => return Err(self.pass_on(Failure { status, code })),
                Ok(_) => reader.broken("there is no `end`"),
                Err(error) => error,
            },
        };
        Err(self.stop(&error.in_file(&statements.input)))
    }

    #[inline(always)]
    fn admit(&mut self, statement: &Statement) -> Result<Step, Stop> {
        statement
            .source_map
            .file
            .as_ref()
            .map_or(Ok(()), |included| self.spare(included))
            .map(|()| Step::Statement)
    }

    /// Stops if the output could write over `file`, which only now turns out to be an input.
    fn spare(&mut self, file: &str) -> Result<(), Stop> {
        let checked = self.output.replaced().check(file);
        checked.map_err(|error| self.stop(&error))
    }

    #[cold]
    pub(super) fn skip(&mut self, statements: &mut Statements, error: Diagnostic) -> Result<Step, Stop> {
        let error = statements.illustrate(error);
        self.fail(&error);
        match &mut statements.source {
            Source::Text { text, .. } if self.goes_on_after(&error) && error.span.is_some() => {
                match text.recover() {
                    Ok(()) => Ok(Step::Skipped),
                    Err(error) => Err(self.stop(&error.in_file(&statements.input))),
                }
            }
            _ => Err(Stop),
        }
    }

    /// The findings of a script, starting with what its bytes gave cause for.
    pub(super) fn findings(&mut self, statements: &mut Statements, mode: Mode) -> Result<Findings, Stop> {
        let mut findings = Findings::new(mode, self.options.warnings.clone());
        let encoding = std::mem::replace(&mut statements.encoding, Encoding::Bytes);
        match encoding_warning(encoding, &statements.input, &mut findings) {
            Ok(()) => findings.pending.drain(..).for_each(|warning| (self.report)(&warning)),
            Err(error) => return Err(self.stop(&error)),
        }
        Ok(findings)
    }

    /// Reports the warnings raised by the statement in hand.
    #[inline]
    pub(super) fn report_warnings(&mut self, findings: &mut Findings, statements: &mut Statements) {
        if !findings.pending.is_empty() {
            findings.pending.drain(..).for_each(|warning| (self.report)(&statements.illustrate(warning)));
        }
    }
}

/// Warns of an encoding that solvers refuse.
pub(super) fn encoding_warning(encoding: Encoding, input: &Arc<str>, findings: &mut Findings) -> Result<()> {
    let Some(message) = encoding.fault() else { return Ok(()) };
    let warning = Diagnostic::new(Code::Encoding, message).at(Position::default().into()).in_file(input);
    findings.warn(Code::Encoding, || warning.hint("save it as UTF-8 with no byte-order mark"))
}

impl Statements {
    #[inline(always)]
    fn is_in_prelude(&self) -> bool {
        !self.prelude.is_empty()
    }

    /// Takes the next statement of the preludes in hand. False if there is none.
    #[cold]
    fn advance_in_prelude(&mut self) -> bool {
        self.current = self.prelude.pop().unwrap_or_default();
        self.is_in_prelude()
    }

    /// Parses the next statement and reports nothing, if the script is source text.
    pub fn parse(&mut self) -> Option<Result<bool>> {
        let Source::Text { text, .. } = &mut self.source else { return None };
        self.prelude.is_empty().then(|| text.parse(&mut self.current))
    }

    /// The bytes of the source text, if it has been read to its end.
    pub fn length(&self) -> Option<u64> {
        let Source::Text { text, .. } = &self.source else { return None };
        text.length()
    }

    pub fn is_stream(&self) -> bool {
        matches!(self.source, Source::Stream(_))
    }

    /// The record of the statement in hand up to its places, if it comes from a stream.
    #[inline(always)]
    pub fn fields(&self) -> Option<&[u8]> {
        (self.is_stream() && !self.is_in_prelude()).then(|| self.current.verbatim_input()).flatten()
    }

    /// Gives an error of the statement in hand a place, if it is about the statement and has none.
    pub fn locate(&mut self, error: Diagnostic) -> Diagnostic {
        if matches!(error.code, Code::Io | Code::ClosedPipe) && error.span.is_none() {
            return error;
        }
        let error = error.or_at(|| self.current.source_map.span(Origin::STATEMENT));
        self.illustrate(error)
    }

    /// Gives a diagnostic its file and its source line.
    pub fn illustrate(&mut self, diagnostic: Diagnostic) -> Diagnostic {
        let own = self.current.source_map.file.as_ref().unwrap_or(&self.header.file).clone();
        let diagnostic = diagnostic.in_file(&own);
        let (Some(file), Some(span), None) = (&diagnostic.file, diagnostic.span, &diagnostic.snippet) else {
            return diagnostic;
        };
        let snippet = Some(span).filter(|_| *file == own).and_then(|span| self.snippet_in_hand(span));
        let snippet = snippet
            .or_else(|| self.snippet_from_file(file, span))
            .or_else(|| self.rebuilt_snippet(span).filter(|_| *file == own));
        diagnostic.with_snippet(snippet)
    }

    fn snippet_in_hand(&self, span: Span) -> Option<Snippet> {
        match &self.source {
            Source::Text { text, .. } if !self.is_in_prelude() => text.snippet(&self.current, span),
            _ => None,
        }
    }

    fn is_pathless(&self, file: &str) -> bool {
        file == STDIN
            || self.pathless.iter().any(|name| **name == *file)
            || (self.is_in_memory && *self.header.file == *file)
    }

    /// The path of the script's file, if it has one.
    pub fn path(&self) -> Option<PathBuf> {
        (!self.is_pathless(&self.header.file)).then(|| Input::path_of(&self.header.file))
    }

    fn snippet_from_file(&mut self, file: &str, span: Span) -> Option<Snippet> {
        let is_pathless = self.is_pathless(file);
        let (at, text) = self.lines.around(Some(file).filter(|_| !is_pathless)?, span.start)?;
        Snippet::cut(text, at, span)
    }

    fn rebuilt_snippet(&self, span: Span) -> Option<Snippet> {
        let is_in_hand =
            span.start >= self.current.source_map.at && (self.is_stream() || self.is_in_prelude());
        match (self.header.stage, self.header.language) {
            (Stage::Parsed, version @ (Language::Smtlib26 | Language::Smtlib27)) if is_in_hand => {
                syntax::smtlib::rebuilt_snippet(&self.current, version, span)
            }
            _ => None,
        }
    }
}
