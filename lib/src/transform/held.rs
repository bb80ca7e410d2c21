//! Statements that a pass holds back, as records of the stream.
//!
//! A record means the same when its scope is long popped, and takes little room. If the next stage writes the stream,
//! it gets the records as they are. Any other gets them typed again, in a signature of their own.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::io::{self, Read};
use std::ops::Range;
use std::rc::Rc;

use super::{Item, Next};
use crate::diagnostic::{Code, Result};
use crate::ir::{Script, Signature, Statement};
use crate::output::Spool;
use crate::source::{Buffer, Language, Origin, SourceMap};
use crate::stream::{Reader, TypedWriter};
use crate::syntax;
use crate::typing::{Typer, smtlib};

#[derive(Clone, Default)]
struct Queue(Rc<RefCell<VecDeque<u8>>>);

impl Read for Queue {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        self.0.borrow_mut().read(target)
    }
}

struct Retyper {
    queue: Queue,
    reader: Reader,
    parsed: syntax::Statement,
    typer: smtlib::Typer,
    signature: Signature,
    language: Language,
}

impl Retyper {
    fn exchange(&mut self, script: &mut Script) {
        std::mem::swap(&mut self.signature, &mut script.signature);
        std::mem::swap(&mut self.language, &mut script.language);
    }
}

/// The way from records to the next pass.
pub struct Release {
    /// That of the script at its start.
    language: Language,
    retyper: Option<Box<Retyper>>,
}

impl Release {
    pub fn new(script: &Script) -> Release {
        Release { language: script.language, retyper: None }
    }

    /// Hands on some bytes of the records. They may end within one.
    #[inline]
    pub fn send(&mut self, bytes: &[u8], next: &mut Next, script: &mut Script) -> Result<()> {
        match next.verbatim(bytes) {
            Some(result) => result,
            None => self.retype(bytes, script, |statement, source_map, script| {
                next.forward(&mut Item::new(statement, source_map), script)
            }),
        }
    }

    /// Gives `take` the statement of each record that these bytes complete.
    pub fn retype(
        &mut self,
        bytes: &[u8],
        script: &mut Script,
        mut take: impl FnMut(&Statement, &SourceMap, &mut Script) -> Result<()>,
    ) -> Result<()> {
        let own = self.retyper.get_or_insert_with(|| {
            let (queue, mut signature) = (Queue::default(), Signature::default());
            signature.theories = script.signature.theories.clone();
            Box::new(Retyper {
                reader: Reader::new(Buffer::new(Box::new(queue.clone()))),
                queue,
                parsed: syntax::Statement::default(),
                typer: smtlib::Typer::new(smtlib::Dialect::Explicit, None),
                signature,
                language: self.language,
            })
        });
        own.queue.0.borrow_mut().extend(bytes);
        own.exchange(script);
        let result = memchr::memchr_iter(b'\n', bytes).try_for_each(|_| {
            own.reader.next(&mut own.parsed)?;
            own.typer.check(&own.parsed, script, &mut take).map_err(|error| {
                match matches!(error.code, Code::Io | Code::ClosedPipe) {
                    true => error,
                    false => error.or_at(|| own.parsed.source_map.span(Origin::STATEMENT)),
                }
            })
        });
        own.exchange(script);
        result
    }

    /// Ends the passes that follow.
    pub fn end(&mut self, next: &mut Next, script: &mut Script) -> Result<()> {
        let Some(own) = &mut self.retyper else { return next.end(script) };
        own.exchange(script);
        let result = next.end(script);
        own.exchange(script);
        result
    }
}

/// A whole script in a spool, with the statements that stay only if another needs them.
#[derive(Default)]
pub struct Selection {
    spool: Spool,
    writer: TypedWriter,
    optional: Vec<Optional>,
    /// For each optional statement in turn, the optional ones that it needs.
    needs: Vec<usize>,
    pending: Vec<usize>,
}

struct Optional {
    bytes: Range<u64>,
    /// Where its needs end.
    needs: usize,
    is_reached: bool,
}

impl Selection {
    /// Holds a statement that stays.
    #[inline]
    pub fn hold(&mut self, item: &Item, script: &Script) -> Result<()> {
        self.spool.write(|out| item.write(&mut self.writer, out, script))
    }

    /// Notes something that the next optional statement needs.
    #[inline]
    pub fn add_need(&mut self, number: usize) {
        self.needs.push(number);
    }

    /// Holds a statement that stays if it is reached, and gives its number.
    #[inline]
    pub fn hold_optional(&mut self, item: &Item, script: &Script) -> Result<usize> {
        let start = self.spool.size();
        self.hold(item, script)?;
        self.optional.push(Optional {
            bytes: start..self.spool.size(),
            needs: self.needs.len(),
            is_reached: false,
        });
        Ok(self.optional.len() - 1)
    }

    /// Keeps an optional statement, with all that it needs.
    #[inline]
    pub fn reach(&mut self, number: usize) {
        let mut next = Some(number);
        while let Some(number) = next {
            if !std::mem::replace(&mut self.optional[number].is_reached, true) {
                let start = number.checked_sub(1).map_or(0, |before| self.optional[before].needs);
                self.pending.extend(&self.needs[start..self.optional[number].needs]);
            }
            next = self.pending.pop();
        }
    }

    pub fn is_reached(&self, number: usize) -> bool {
        self.optional[number].is_reached
    }

    /// Gives `take` the records that stay, in pieces.
    pub fn replay(&mut self, mut take: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        let mut gaps = self.optional.iter().filter(|it| !it.is_reached).map(|it| &it.bytes).peekable();
        let mut offset = 0;
        self.spool.replay(|mut piece| {
            while !piece.is_empty() {
                while gaps.next_if(|gap| gap.end <= offset).is_some() {}
                let (is_kept, end) = match gaps.peek() {
                    Some(gap) if gap.start <= offset => (false, gap.end),
                    gap => (true, gap.map_or(u64::MAX, |gap| gap.start)),
                };
                let run;
                (run, piece) = piece.split_at((end - offset).min(piece.len() as u64) as usize);
                offset += run.len() as u64;
                if is_kept {
                    take(run)?;
                }
            }
            Ok(())
        })
    }
}
