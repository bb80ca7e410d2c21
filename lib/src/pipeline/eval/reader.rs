//! The statements of a solver's response, from its text or from its stream, without what the script has echoed.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::pipe::{self, Pipe};
use crate::diagnostic::{Code, Diagnostic, Status};
use crate::eval::Model;
use crate::output::Output;
use crate::pipeline::Input;
use crate::pipeline::input::unopened;
use crate::source::{self, Buffer, Language};
use crate::stream::{self, Record};
use crate::syntax::smtlib::{ResponseParser, Upcoming};
use crate::syntax::{Field, Kind, NodeKind, Parser, Statement, response};

/// How many echoes are looked for at once. An earlier one may have passed for a response of the solver's own.
const ECHOES_TRIED: usize = 4;

/// `sat`, `unsat` or another answer to a query.
pub type Answer = &'static [u8];

/// The words of a text that would read as answers if it had no quotes.
pub fn answers_in(text: &[u8]) -> impl Iterator<Item = Answer> {
    text.split(u8::is_ascii_whitespace)
        .filter_map(|word| ResponseParser::ANSWERS.into_iter().find(|&answer| answer == word))
}

pub fn is_refusal(text: &[u8]) -> bool {
    text.starts_with(b"(error ") || text == b"unsupported"
}

/// Why the responses cannot be read further.
pub enum ResponseError {
    Error(Diagnostic),
    /// An earlier stage has failed, and has said why.
    Passed(Status, Option<Code>),
}

impl From<Diagnostic> for ResponseError {
    fn from(error: Diagnostic) -> ResponseError {
        ResponseError::Error(error)
    }
}

pub type Result<T> = std::result::Result<T, ResponseError>;

enum Source {
    /// Its form is not settled, since its first word may be that of an echo.
    Raw(Buffer),
    Smtlib(Box<ResponseParser>),
    Sat(Box<dyn Parser>),
    /// With whether a `begin` awaits its `end`.
    Stream(stream::Reader, bool),
}

pub struct Reader {
    input: Input,
    output: Output,
    /// It is opened when it is first needed, since opening a FIFO waits.
    source: Option<Source>,
    pipe: Option<Pipe>,
    /// Whether reading may have to wait for a solver.
    pub is_live: bool,
    pub file: Arc<str>,
    pub current: Statement,
    /// Whether `current` has been put back.
    pub is_unread: bool,
    /// Whether it is compressed, so that only its end tells that it is undamaged.
    pub is_encoded: bool,
    /// Whether the script's language has `echo`.
    pub may_echo: bool,
    /// The texts that the solver is still to echo.
    echoes: VecDeque<Vec<u8>>,
    /// The answers among their words. That is all that a stream shows of an echo without quotes.
    echoed_answers: VecDeque<Answer>,
}

impl Reader {
    pub fn new(input: Input, output: Output) -> std::result::Result<Reader, Diagnostic> {
        let file = input.name();
        let is_live = !pipe::is_whole(&input).map_err(|error| unopened(error).in_file(&file))?;
        Ok(Reader {
            input,
            output,
            source: None,
            pipe: None,
            is_live,
            file,
            current: Statement::default(),
            is_unread: false,
            is_encoded: false,
            may_echo: false,
            echoes: VecDeque::new(),
            echoed_answers: VecDeque::new(),
        })
    }

    /// Whether the solver has ended, or does so within `patience`. Its pipe is then as good as a file.
    pub fn has_ended(&mut self, patience: Duration) -> bool {
        self.is_live &= !self.pipe.as_ref().is_some_and(|pipe| pipe.is_closed(patience));
        !self.is_live
    }

    pub fn is_stream(&self) -> bool {
        matches!(self.source, Some(Source::Stream(..)))
    }

    pub fn expect_echo(&mut self, text: &[u8]) {
        if !text.trim_ascii().is_empty() {
            self.echoed_answers.extend(answers_in(text));
            self.echoes.push_back(text.trim_ascii().to_vec());
        }
    }

    pub fn expects_echo(&self) -> bool {
        !self.echoes.is_empty()
    }

    pub fn forget_echoes(&mut self) {
        self.echoes.clear();
        self.echoed_answers.clear();
    }

    /// Opens the input if need be, and passes over the echoes that come next. If it `is_due`, the script has no
    /// further echo before the next response.
    fn prepare(&mut self, is_due: bool) -> std::result::Result<(), Diagnostic> {
        if self.source.is_none() {
            self.output.flush()?;
            let pipe = self.pipe.insert(Pipe::open(&self.input, self.output.clone())?);
            let (mut buffer, _) = source::decode(Box::new(pipe.clone())).map_err(Diagnostic::unreadable)?;
            buffer.first_visible().map_err(Diagnostic::unreadable)?;
            self.is_encoded = pipe.is_encoded(buffer.window());
            self.source = Some(Source::Raw(buffer));
        }
        if let Some(Source::Raw(buffer)) = self.source.take_if(|source| matches!(source, Source::Raw(_))) {
            self.source = Some(self.sniff(buffer, is_due).map_err(Diagnostic::unreadable)?);
        }
        let (Some(Source::Smtlib(parser)), mut index) = (&mut self.source, 0) else { return Ok(()) };
        while let Some(text) = self.echoes.get(index).filter(|_| index < ECHOES_TRIED && !self.is_unread) {
            index += 1;
            if parser.skip_echo(text).map_err(Diagnostic::unreadable)? {
                self.echoes.drain(..std::mem::take(&mut index));
            }
        }
        Ok(())
    }

    fn sniff(&self, mut buffer: Buffer, is_due: bool) -> std::io::Result<Source> {
        let first = buffer.first_visible()?;
        let is_ours = buffer.starts_with(b"{\"stmt\"")?;
        let is_echo = !is_ours && self.echoes.front().is_some_and(|text| text.first() == first.as_ref());
        Ok(if is_echo || !(first == Some(b'{') || response::is_sat_format(&mut buffer)?) {
            Source::Smtlib(Box::new(ResponseParser::new(buffer)))
        } else if self.may_echo && !is_due && !is_ours {
            Source::Raw(buffer)
        } else if first == Some(b'{') {
            Source::Stream(stream::Reader::new(buffer), false)
        } else {
            Source::Sat(response::parser(buffer))
        })
    }

    /// What comes next, which is left to be read.
    pub fn upcoming(&mut self) -> Result<Upcoming> {
        self.prepare(false).map_err(|error| error.in_file(&self.input.name()))?;
        match &mut self.source {
            Some(Source::Raw(_)) => return Ok(Upcoming::Other),
            Some(Source::Smtlib(parser)) if !self.is_unread => {
                return Ok(parser.upcoming().map_err(|error| error.in_file(&self.input.name()))?);
            }
            _ => {}
        }
        let kind = self.advance()?;
        self.is_unread = kind.is_some();
        let text = self.current.field_text(Field::Value).unwrap_or_default();
        Ok(match kind {
            None => Upcoming::End,
            Some(Kind::Answer) => Upcoming::Answer,
            Some(_) if self.starts_model() => Upcoming::Model,
            Some(_) if is_refusal(text) || matches!(text, b"success" | b"%") => Upcoming::Aside,
            Some(_) => Upcoming::Other,
        })
    }

    pub fn starts_model(&self) -> bool {
        self.current.kind == Kind::Model || Model::starts_with(&self.current)
    }

    /// Reads the next statement into `current`, and returns its kind.
    pub fn advance(&mut self) -> Result<Option<Kind>> {
        loop {
            self.prepare(true).map_err(|error| error.in_file(&self.input.name()))?;
            let kind = self.advance_in_model()?;
            let Some(value) = self.current.first(Field::Value).filter(|_| kind.is_some()) else {
                return Ok(kind);
            };
            let text = self.current.text(self.current.node(value));
            if self.current.node(value).kind == NodeKind::String && !text.trim_ascii().is_empty() {
                self.echoes.pop_front();
                self.echoed_answers.drain(..answers_in(text).count().min(self.echoed_answers.len()));
            } else if self.is_stream() && self.echoed_answers.front() == Some(&text) {
                self.echoed_answers.pop_front();
                continue;
            }
            return Ok(kind);
        }
    }

    /// Likewise, where no echo can stand.
    #[inline]
    pub fn advance_in_model(&mut self) -> Result<Option<Kind>> {
        let has_more = std::mem::take(&mut self.is_unread)
            || self.read().map_err(|failure| match failure {
                ResponseError::Error(error) => ResponseError::Error(error.in_file(&self.input.name())),
                passed => passed,
            })?;
        Ok(has_more.then_some(self.current.kind))
    }

    fn read(&mut self) -> Result<bool> {
        let parser: &mut dyn Parser = match &mut self.source {
            Some(Source::Smtlib(parser)) => &mut **parser,
            Some(Source::Sat(parser)) => &mut **parser,
            _ => return self.read_record(),
        };
        parser.parse(&mut self.current).map_err(|error| {
            let snippet = error.span.and_then(|span| parser.snippet(span));
            error.with_snippet(snippet).into()
        })
    }

    fn read_record(&mut self) -> Result<bool> {
        let Some(Source::Stream(reader, is_open)) = &mut self.source else { return Ok(false) };
        loop {
            match (reader.next(&mut self.current)?, *is_open) {
                (Some(Record::Statement), true) => return Ok(true),
                (None, false) => return Ok(false),
                (Some(Record::Error(status, code)), _) => return Err(ResponseError::Passed(status, code)),
                (Some(Record::End), true) => *is_open = false,
                (Some(Record::Begin { header, .. }), false) if header.language == Language::Response => {
                    (*is_open, self.file) = (true, header.file);
                }
                (Some(Record::Begin { .. }), false) => {
                    let error = Diagnostic::new(
                        Code::Usage,
                        "--model takes a solver's response, and this is a script",
                    );
                    return Err(error.hint("`dl-parse --from rsmt2` reads a response").into());
                }
                (_, true) => return Err(reader.broken("the stream stops without its `end`").into()),
                (_, false) => return Err(reader.broken("`begin` is expected").into()),
            }
        }
    }
}
