//! Scripts and their parsed statements, from source text or from a stream.

use std::sync::Arc;

use super::input::{Input, STDIN};
use super::{Failure, Job, Stop};
use crate::diagnostic::{Code, Diagnostic, Findings, Mode, Result, Snippet};
use crate::source::{Buffer, Encoding, Language, LineFinder, Origin, Position, Span, sniff};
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
    /// The first statement is read ahead, because it tells the version that `begin` states.
    Text {
        parser: Box<dyn Parser>,
        ahead: Option<Result<bool>>,
    },
    Stream(stream::Reader),
}

/// The statements of one script.
pub struct Statements {
    pub header: Header,
    /// The one in hand.
    pub current: Statement,
    source: Source,
    /// The input that is being read, which for a stream is not the script's file.
    input: Arc<str>,
    encoding: Encoding,
    lines: LineFinder,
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
        let mut read = |job: &mut Self, statements: &mut Statements| {
            // Only the stages that type their input take an empty one amiss.
            if statements.header.language == Language::Response && empty == Empty::BrokenStream {
                let error = Diagnostic::new(Code::Usage, "this is a solver's response, not a script");
                let error = error.hint("`dl-eval --model` checks a response against its script");
                return Err(job.stop(&error.in_file(&statements.header.file)));
            }
            read(job, statements)
        };
        while let Some(input) = self.inputs.next() {
            let name = input.name();
            let (buffer, encoding, language) = match self.open(&input, empty) {
                Ok(opened) => opened,
                Err(error) => {
                    self.fail(&error.clone().in_file(&name));
                    if self.goes_on_after(&error) { continue } else { return Err(Stop) }
                }
            };
            let mut current = Statement::default();
            let source = match language {
                Some(language) => {
                    let search = Search { file: input.path(), include_dirs: &self.options.include_dirs };
                    let mut parser = syntax::parser(language, buffer, &search);
                    Source::Text { ahead: Some(parser.parse(&mut current)), parser }
                }
                None => Source::Stream(stream::Reader::new(buffer)),
            };
            let language = if let Source::Text { parser, .. } = &source {
                parser.language()
            } else {
                Language::default()
            };
            let header = Header { stage: Stage::Parsed, language, file: name.clone() };
            let mut statements =
                Statements { header, current, source, input: name, encoding, lines: LineFinder::default() };
            if let Source::Text { .. } = statements.source {
                read(self, &mut statements)?;
            }
            while self.begin_stream(&mut statements)? {
                read(self, &mut statements)?;
            }
        }
        Ok(())
    }

    /// The decoded input and its language, which is none for a stream.
    fn open(&self, input: &Input, empty: Empty) -> Result<(Buffer, Encoding, Option<Language>)> {
        let (mut buffer, encoding) = input.open(&self.output)?;
        let named = self.options.language.or(input.path().and_then(Language::of_path));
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
            Ok(Some(Record::Begin(header))) => {
                self.spare(&header.file)?;
                statements.header = header;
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
        let error = match &mut statements.source {
            Source::Text { parser, ahead } => {
                match ahead.take().unwrap_or_else(|| parser.parse(&mut statements.current)) {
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
            Source::Text { parser, .. } if self.goes_on_after(&error) && error.span.is_some() => {
                match parser.recover() {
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
        let message = match std::mem::replace(&mut statements.encoding, Encoding::Bytes) {
            Encoding::Bytes => return Ok(findings),
            Encoding::Utf8WithMark => "the file starts with a byte-order mark, which solvers refuse",
            Encoding::Utf16 => "the file is saved as UTF-16, which solvers refuse",
        };
        let warning = Diagnostic::new(Code::Encoding, message)
            .at(Position::default().into())
            .in_file(&statements.input);
        match findings.warn(Code::Encoding, || warning.hint("save it as UTF-8 with no byte-order mark")) {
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

impl Statements {
    /// Parses the next statement and reports nothing, if the script is source text.
    pub fn parse(&mut self) -> Option<Result<bool>> {
        let Source::Text { parser, .. } = &mut self.source else { return None };
        Some(parser.parse(&mut self.current))
    }

    pub fn is_stream(&self) -> bool {
        matches!(self.source, Source::Stream(_))
    }

    /// The record of the statement in hand up to its places, if it comes from a stream.
    #[inline(always)]
    pub fn fields(&self) -> Option<&[u8]> {
        self.is_stream().then(|| self.current.verbatim_input()).flatten()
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
            Source::Text { parser, .. } => parser.snippet(span),
            Source::Stream(_) => None,
        }
    }

    fn snippet_from_file(&mut self, file: &str, span: Span) -> Option<Snippet> {
        let (at, text) = self.lines.around(Some(file).filter(|&file| file != STDIN)?, span.start)?;
        Snippet::cut(text, at, span)
    }

    fn rebuilt_snippet(&self, span: Span) -> Option<Snippet> {
        let is_in_hand = span.start >= self.current.source_map.at && matches!(self.source, Source::Stream(_));
        match (self.header.stage, self.header.language) {
            (Stage::Parsed, version @ (Language::Smtlib26 | Language::Smtlib27)) if is_in_hand => {
                syntax::smtlib::rebuilt_snippet(&self.current, version, span)
            }
            _ => None,
        }
    }
}
