//! The errors of sorts and names, worded the same for every language.

use std::fmt::Display;

use crate::diagnostic::{Code, Diagnostic, nearest};
use crate::ir::Script;
use crate::source::{Origin, Position};
use crate::syntax::{Spelt, Statement};

/// No parser writes such a tree as the one at `origin`.
#[cold]
pub fn malformed(parsed: &Statement, origin: Origin, expected: &str) -> Diagnostic {
    let slot =
        parsed.kind.slots().iter().find(|slot| parsed.field(slot.field).contains(&(origin.0 as usize)));
    let field = slot.map(|slot| format!("the field `{}` of ", slot.field.key())).unwrap_or_default();
    let message =
        format!("the stream is broken: in {field}this `{}`, {expected} is expected", parsed.kind.name());
    Diagnostic::new(Code::BrokenStream, message).at(parsed.source_map.span(origin))
}

#[cold]
pub fn not_prenex(variable: impl Display) -> Diagnostic {
    let message =
        format!("the quantifier of the type variable {variable} cannot be moved to the front of its formula");
    Diagnostic::new(Code::NotPrenex, message)
}

/// `name` is a datatype, which its language calls a `what`.
#[cold]
pub fn ill_founded(what: &str, name: Spelt) -> Diagnostic {
    let message = format!("the {what} {name} is not well founded: it has no finite value");
    Diagnostic::new(Code::IllFoundedDatatype, message)
        .hint("give it a constructor that does not need a value of it")
}

/// "argument 2 of `f`"
pub fn argument_of(name: impl Display, index: usize) -> String {
    format!("argument {} of {name}", index + 1)
}

pub fn declared(error: Diagnostic, name: impl Display, at: Position) -> Diagnostic {
    error.related(at.into(), format!("{name} is declared"))
}

#[cold]
pub fn wrong_count(code: Code, name: impl Display, expected: &str, given: usize) -> Diagnostic {
    Diagnostic::new(code, format!("{name} takes {expected}, but is given {given}"))
}

/// `name`, a `what`, is none of the `known`.
#[cold]
pub fn unbound<'a>(
    script: &Script,
    what: &str,
    name: &[u8],
    known: impl Iterator<Item = &'a [u8]>,
) -> Diagnostic {
    let error = Diagnostic::new(
        Code::UnboundId,
        format!("the {what} {} is not declared", Spelt(name, script.language)),
    );
    match nearest(name, script.findings.affordable(known)) {
        Some(near) => error.hint(format!("did you mean {}?", Spelt(near, script.language))),
        None => error,
    }
}
