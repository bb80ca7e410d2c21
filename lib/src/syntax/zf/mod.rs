//! Zipperposition's format. `dl-zf(7)` gives the trees of its statements.

mod lexicon;
mod statement;
mod term;

use self::term::Frame;
use super::include::{Directive, FileParser, Including};
use super::infix::{Grammar, Mark, Next, Reader, TokenKind};
use super::{Kind, Parser, Search};
use crate::diagnostic::Result;
use crate::source::{Buffer, Language};

pub fn parser(buffer: Buffer, search: &Search) -> Box<dyn Parser> {
    Box::new(Including::<Reader<Zf>>::new(buffer, search))
}

struct Zf;

impl Grammar for Zf {
    type Frame = Frame;
    const LANGUAGE: Language = Language::Zf;

    fn starts_statement(word: TokenKind, _: Kind) -> bool {
        word == TokenKind::Include || statement::kind(word).is_some()
    }

    fn statement(reader: &mut Reader<Self>) -> Result<()> {
        reader.statement()
    }

    #[inline(always)]
    fn operand(reader: &mut Reader<Self>) -> Result<Next> {
        reader.operand()
    }

    #[inline(always)]
    fn operator(reader: &mut Reader<Self>) -> Result<Option<Next>> {
        reader.operator()
    }

    #[inline(always)]
    fn resume(reader: &mut Reader<Self>, frame: Frame, mark: Mark) -> Result<Next> {
        reader.resume(frame, mark)
    }
}

impl FileParser for Reader<Zf> {
    fn new(buffer: Buffer) -> Self {
        Reader::new(buffer)
    }

    fn take_directive(&mut self) -> Option<Directive> {
        self.directive.take()
    }
}
