//! Zipperposition's format. `dl-zf(7)` gives the trees of its statements.

mod lexicon;
mod statement;
mod term;

use self::term::Frame;
use super::include::{Directive, FileParser, Including};
use super::infix::{Grammar, Mark, Next, Reader};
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

    fn starts_statement(word: &str, _: Kind) -> bool {
        word == "include" || statement::kind(word).is_some()
    }

    fn statement(reader: &mut Reader<Self>) -> Result<()> {
        reader.statement()
    }

    fn operand(reader: &mut Reader<Self>) -> Result<Next> {
        reader.operand()
    }

    fn operator(reader: &mut Reader<Self>) -> Result<Option<Next>> {
        reader.operator()
    }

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
