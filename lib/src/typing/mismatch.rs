//! The errors of sorts and names, worded the same for every language.

use std::fmt::Display;

use crate::diagnostic::{Code, Diagnostic, Quoted, counted, nearest};
use crate::ir::{Associativity, Builtin, Expected, Head, Script, Signature, Sort, TermId, Terms};
use crate::source::{Language, Origin, Position, SourceMap, Span};
use crate::syntax::{Spelt, Statement};

/// What an error about a term is written from.
pub struct Explainer<'a> {
    pub terms: &'a Terms,
    pub signature: &'a Signature,
    pub source_map: &'a SourceMap,
    pub language: Language,
}

impl Explainer<'_> {
    pub fn span(&self, term: TermId) -> Span {
        self.source_map.span(self.terms[term].origin)
    }

    /// The sort of a term, in the spelling of the declaration that it comes from.
    pub fn spelt_sort(&self, term: TermId) -> Sort {
        let node = &self.terms[term];
        match node.head {
            Head::Symbol(id, _) if self.signature.symbol(id).parameter_count == 0 => {
                self.signature.rank(id).result
            }
            Head::Variable(binding) => self.spelt_sort(binding),
            Head::Binding(_, sort) => sort,
            _ => node.sort,
        }
    }

    /// `term`, which is `role`, should have been what `expected` says. `siblings` are what it may refer to.
    #[cold]
    pub fn mismatch(&self, term: TermId, role: &str, expected: Expected, siblings: &[TermId]) -> Diagnostic {
        let wanted = match expected {
            Expected::Sort(sort) => self.signature.describe(sort),
            Expected::Like(index) => self.signature.describe(self.spelt_sort(siblings[index])),
            Expected::Kind(kind) => kind.to_owned(),
        };
        let found = self.signature.describe(self.spelt_sort(term));
        let message = format!("{role} has sort {found}, but {wanted} is expected");
        let mut error = Diagnostic::new(Code::TypeMismatch, message).at(self.span(term));
        if let Expected::Like(index) = expected {
            error = error.related(self.span(siblings[index]), format!("{wanted} is the sort of the term"));
        }
        match self.terms[term].head {
            Head::Symbol(id, _) => {
                declared(error, Spelt(self.signature.name(id), self.language), self.signature.symbol(id).at)
            }
            _ => error,
        }
    }
}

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

#[cold]
pub fn builtin_arity(builtin: Builtin, given: usize) -> Diagnostic {
    let expected = match (builtin, builtin.associativity()) {
        (Builtin::Apply, _) if given >= 2 => "a map and no more arguments than that map".to_owned(),
        (Builtin::Sub, _) => "at least 1 argument".to_owned(),
        (Builtin::RealToFp, _) => "1 or 2 arguments".to_owned(),
        (_, Associativity::Fixed) => counted(builtin.arity(), "argument"),
        _ => format!("at least {}", counted(builtin.arity(), "argument")),
    };
    wrong_count(Code::BadArity, Quoted(builtin.name().as_bytes()), &expected, given)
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

#[cold]
pub fn redeclared(what: &str, name: Spelt, earlier: Position) -> Diagnostic {
    let message = format!("the {what} {name} is already declared");
    Diagnostic::new(Code::Redeclaration, message).related(earlier.into(), "the first declaration is")
}
