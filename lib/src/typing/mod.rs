//! From parsed statements to typed ones.
//!
//! The files here are the core, which serves every language: variables in scope, the errors of
//! application, and what makes a datatype well founded. Each language's rules have a folder. Typing takes
//! any theory's symbol under any logic; whether the logic allows it is for `logic` to say.

mod altergo;
mod datatype;
mod dimacs;
mod faulty;
mod inference;
mod mismatch;
mod scope;
pub(crate) mod smtlib;
mod tptp;
mod zf;

use crate::diagnostic::Result;
use crate::ir::{self, Logic, Script};
use crate::source::Language;
use crate::stream::{Header, Stage};
use crate::syntax;

/// Takes each typed statement. One parsed statement may give several, or none.
pub(crate) type Emit<'a> = dyn FnMut(&ir::Statement, &mut Script) -> Result<()> + 'a;

pub(crate) trait Typer {
    /// Types a statement. After an error the script can go on: a statement that fails only because of an
    /// earlier error is dropped in silence.
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()>;

    /// Takes note of a statement that could not be parsed, so that uses of its names cause no more errors.
    fn skip(&mut self, partial: &syntax::Statement, script: &Script);

    /// Whether a goal waits for the end of the script.
    fn holds_goal(&self) -> bool {
        false
    }

    /// The script has come whole. What it gives now stands where the first goal that waits starts, or else
    /// where the last statement does.
    fn finish(&mut self, _script: &mut Script, _emit: &mut Emit) -> Result<()> {
        Ok(())
    }
}

/// The typer for a script. `logic` overrides the one that the script sets.
pub(crate) fn typer(header: &Header, logic: Option<Logic>) -> Box<dyn Typer> {
    match (header.stage, header.language) {
        (Stage::Typed(_), _) => Box::new(smtlib::Typer::new(smtlib::Dialect::Explicit, logic)),
        (_, Language::Tptp) => tptp::typer(),
        (_, Language::AltErgo) => altergo::typer(),
        (_, Language::Zf) => zf::typer(),
        (_, Language::Dimacs | Language::Icnf) => dimacs::typer(),
        (
            _,
            Language::Smtlib | Language::Smtlib26 | Language::Smtlib27 | Language::Psmt2 | Language::Response,
        ) => Box::new(smtlib::Typer::new(smtlib::Dialect::Script, logic)),
    }
}
