//! From parsed statements to typed ones.
//!
//! The files here are the core, which serves every language: variables in scope, the errors of
//! application, and what makes a datatype well founded. Each language's rules have a folder. Typing takes
//! any theory's symbol under any logic; whether the logic allows it is for `logic` to say.

mod altergo;
mod datatype;
mod dimacs;
mod faulty;
mod goals;
mod inference;
mod mismatch;
mod scope;
pub(crate) mod smtlib;
mod stance;
mod tptp;
mod zf;

use self::goals::{Claim, Joining};
use crate::diagnostic::Result;
use crate::ir::{self, Head, Logic, Script, Sort, SortConstructor, Sorts};
use crate::source::{Language, SourceMap};
use crate::stream::{Header, Stage};
use crate::syntax::{self, Form};

/// Each stage searches a statement's sort parameters from end to end.
const MAX_PARAMETERS: usize = 10_000;

/// Takes each typed statement, with the places that its origins refer to. One parsed statement may give
/// several, or none. What it declares in passing has only [`SourceMap::start`], since there may be thousands.
pub(crate) type Emit<'a> = dyn FnMut(&ir::Statement, &SourceMap, &mut Script) -> Result<()> + 'a;

pub(crate) trait Typer {
    /// Types a statement. After an error the script can go on: a statement that fails only because of an
    /// earlier error is dropped in silence.
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()>;

    /// The rules by which the next statement may be skimmed in place of being checked, if it may. `amends` asks
    /// for what it takes to write the typed record.
    fn skim_rules(&self, _amends: bool) -> Option<smtlib::SkimRules> {
        None
    }

    /// Takes note of a statement that could not be parsed, so that uses of its names cause no more errors.
    fn skip(&mut self, partial: &syntax::Statement, script: &Script);

    /// The script has come whole. `end` is the place for what stands nowhere in it.
    fn finish(&mut self, _end: &SourceMap, _script: &mut Script, _emit: &mut Emit) -> Result<()> {
        Ok(())
    }
}

/// The typer for a script. `logic` overrides the one that the script sets.
pub(crate) fn typer(header: &Header, logic: Option<Logic>) -> Box<dyn Typer> {
    let rules = rules(header, logic);
    match (header.stage, header.language) {
        // A problem of TPTP is solved only when all its conjectures are proved.
        (Stage::Parsed, Language::Tptp) => Box::new(Joining::new(rules, Claim::All)),
        // Zipperposition refutes the negations of all goals together.
        (Stage::Parsed, Language::Zf) => Box::new(Joining::new(rules, Claim::Any)),
        _ => rules,
    }
}

/// A typer that gives each goal where it stands, whatever the script as a whole claims.
pub(crate) fn rules(header: &Header, logic: Option<Logic>) -> Box<dyn Typer> {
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

/// The sort of a function that takes its arguments one at a time.
fn curried(sorts: &mut Sorts, domains: impl DoubleEndedIterator<Item = Sort>, range: Sort) -> Result<Sort> {
    domains.rev().try_fold(range, |range, domain| sorts.apply(SortConstructor::Map, &[domain, range]))
}

/// `form` must be `forall` or `exists`.
fn quantifier(form: Form) -> Head {
    if form == Form::Forall { Head::Forall } else { Head::Exists }
}
