//! Alt-Ergo's native language. `dl-alt-ergo(7)` gives the trees of its statements.
//!
//! No token ends a declaration, so each is handed over once the first word of the next has come.

mod declaration;
mod expression;
mod lexicon;
mod quantifier;
mod types;

use self::expression::Frame;
use super::Kind;
use super::infix::{Grammar, Mark, Next, Reader, TokenKind};
use crate::diagnostic::Result;
use crate::source::{Buffer, Language};

pub fn parser(buffer: Buffer) -> Box<dyn super::Parser> {
    Box::new(Reader::<AltErgo>::new(buffer))
}

struct AltErgo;

impl Grammar for AltErgo {
    type Frame = Frame;
    const LANGUAGE: Language = Language::AltErgo;

    fn starts_statement(word: TokenKind, faulty: Kind) -> bool {
        declaration::kind(word).is_some_and(|kind| kind != Kind::Axiom || faulty != Kind::Theory)
    }

    fn statement(reader: &mut Reader<Self>) -> Result<()> {
        reader.declaration()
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
