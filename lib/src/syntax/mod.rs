//! Parsed statements, and a parser per language. Nothing here knows what a name means.

mod altergo;
mod dimacs;
mod forest;
mod include;
mod infix;
mod kind;
mod node;
mod queue;
pub(crate) mod response;
pub(crate) mod smtlib;
mod solver;
mod spelt;
mod statement;
pub(crate) mod tptp;
mod zf;

pub(crate) use infix::Op;
pub(crate) use kind::{Field, Kind, Shape, Slot};
pub(crate) use node::{Form, Node, NodeKind, is_simple};
pub(crate) use queue::Queue;
pub(crate) use solver::{Effect, Owner, unchecked_owner, unsupported_feature};
pub(crate) use spelt::Spelt;
pub(crate) use statement::Statement;

use std::fmt::Display;
use std::path::{Path, PathBuf};

use crate::diagnostic::{Code, Diagnostic, Result, Snippet};
use crate::source::{Buffer, Cursor, Language, Span};

/// Reads source text one statement at a time, and no further than that statement's end.
pub(crate) trait Parser {
    /// Reads the next statement. Returns false at the end of the input.
    ///
    /// After an error, `statement` has the kind and the name as far as they were read.
    fn parse(&mut self, statement: &mut Statement) -> Result<bool>;

    /// Skips the rest of the statement that `parse` refused.
    fn recover(&mut self) -> Result<()>;

    /// The language, with the version that the statements read so far have settled on.
    fn language(&self) -> Language;

    fn cursor(&self) -> &Cursor;

    /// The source line of `span`, which is in the statement last read or refused.
    fn snippet(&self, span: Span) -> Option<Snippet> {
        let (at, text) = self.cursor().excerpt();
        Snippet::cut(text, at, span)
    }
}

/// What is being read, for the message of a syntax error.
type Reading = &'static str;

#[cold]
fn syntax_error(reading: Reading, found: impl Display, expected: &str, span: Span) -> Diagnostic {
    let message = format!("while reading {reading}, found {found} but expected {expected}");
    Diagnostic::new(Code::Parsing, message).at(span)
}

/// Where the files that a script includes are looked for.
pub(crate) struct Search<'a> {
    /// The script's own file, if it is one.
    pub file: Option<&'a Path>,
    pub include_dirs: &'a [PathBuf],
}

pub(crate) fn parser(language: Language, buffer: Buffer, search: &Search) -> Box<dyn Parser> {
    match language {
        Language::Smtlib | Language::Smtlib26 | Language::Smtlib27 | Language::Psmt2 => {
            Box::new(smtlib::Parser::new(buffer, language))
        }
        Language::Response => response::parser(buffer),
        Language::Tptp => tptp::parser(buffer, search),
        Language::AltErgo => altergo::parser(buffer),
        Language::Zf => zf::parser(buffer, search),
        Language::Dimacs | Language::Icnf => dimacs::parser(buffer, language),
    }
}
