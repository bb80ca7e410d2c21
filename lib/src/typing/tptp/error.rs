//! Errors in TPTP's words.

use std::sync::Arc;

use super::Checker;
use super::generated::TUPLE;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, shown_file};
use crate::ir::{Head, Script, Sort, SortConstructor, SortSymbolId, SymbolId, TermId};
use crate::source::{Language, Origin, Position, Span};
use crate::syntax;
use crate::syntax::Spelt;
use crate::typing::mismatch::malformed;

/// Which file each declaration is in, since a position alone does not tell.
#[derive(Default)]
pub struct Files {
    /// For each stretch of statements from one file, the numbers of symbols and of sorts before it.
    stretches: Vec<(Arc<str>, [u32; 2])>,
}

impl Files {
    #[inline]
    pub fn note(&mut self, parsed: &syntax::Statement, script: &Script) {
        let (file, signature) = (parsed.source_map.file.as_ref().unwrap_or(&script.file), &script.signature);
        if self.stretches.last().is_none_or(|(last, _)| !Arc::ptr_eq(last, file) && last != file) {
            let counts = [signature.symbols().len() as u32, signature.sort_symbols().len() as u32];
            self.stretches.pop_if(|(_, before)| *before == counts);
            self.stretches.push((file.clone(), counts));
        }
    }

    /// The file of the last stretch that `precedes`, unless it is the current one.
    fn other(&self, precedes: impl Fn([u32; 2]) -> bool) -> Option<&str> {
        let (file, _) = self.stretches.iter().rfind(|(_, before)| precedes(*before))?;
        Some(&**file).filter(|_| self.stretches.last().is_some_and(|(current, _)| current != file))
    }
}

fn introduced(error: Diagnostic, name: &[u8], at: Position, other_file: Option<&str>) -> Diagnostic {
    let what = format!("{} is declared or first used", Spelt(name, Language::Tptp));
    match other_file {
        Some(file) => error.hint(format!("{what} at {}:{at}", shown_file(file))),
        None => error.related(at.into(), what),
    }
}

enum Piece {
    Text(&'static str),
    Sort(Sort),
}

impl Checker<'_> {
    /// The name of a node, without its arguments.
    pub(super) fn name_span(&self, origin: Origin) -> Span {
        match self.node(origin) {
            node if node.arity > 0 && node.kind.is_symbol() => {
                self.parsed.source_map.head(origin, 0, node.text.len)
            }
            _ => self.parsed.source_map.span(origin),
        }
    }

    #[cold]
    pub(super) fn error(&self, code: Code, origin: Origin, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(code, message).at(self.parsed.source_map.span(origin))
    }

    pub(super) fn malformed(&self, origin: Origin, expected: &str) -> Diagnostic {
        malformed(self.parsed, origin, expected)
    }

    /// The grammar allows it here, and the rules of typing do not.
    #[cold]
    pub(super) fn misplaced(&self, origin: Origin, expected: &str) -> Diagnostic {
        self.error(Code::TypeMismatch, origin, format!("{expected} is expected here"))
    }

    #[cold]
    pub(super) fn unsupported(&self, origin: Origin, things: &str) -> Diagnostic {
        self.error(
            Code::Unsupported,
            origin,
            format!("{things} are parsed, but typing does not support them"),
        )
    }

    pub(super) fn with_symbol(&self, error: Diagnostic, id: SymbolId) -> Diagnostic {
        let (signature, file) =
            (&self.script.signature, self.state.files.other(|[before, _]| before <= id.0));
        introduced(error, signature.name(id), signature.symbol(id).at, file)
    }

    pub(super) fn with_sort_symbol(&self, error: Diagnostic, id: SortSymbolId) -> Diagnostic {
        let symbol = self.script.signature.sort_symbol(id);
        introduced(error, &symbol.name, symbol.at, self.state.files.other(|[_, before]| before <= id.0))
    }

    /// Checks the sort of `term`, which is what `role` says.
    #[inline(always)]
    pub(super) fn expect(&self, term: TermId, sort: Sort, role: impl FnOnce() -> String) -> Result<()> {
        if self.sort_of(term) == sort {
            Ok(())
        } else {
            Err(self.mismatch(term, &role(), &self.describe(sort)))
        }
    }

    #[cold]
    pub(super) fn mismatch(&self, term: TermId, role: &str, wanted: &str) -> Diagnostic {
        let node = &self.statement.terms[term];
        let message = format!("{role} has type {}, but {wanted} is expected", self.describe(node.sort));
        let error = self.error(Code::TypeMismatch, node.origin, message);
        match node.head {
            Head::Symbol(id, _) => self.with_symbol(error, id),
            _ => error,
        }
    }

    /// A type as TPTP writes it, in backticks.
    pub(super) fn describe(&self, sort: Sort) -> String {
        // More than a message shows, and a bound on the work for a type of exponential size.
        const MAX_LENGTH: usize = 400;
        let (signature, sorts) = (&self.script.signature, &self.script.signature.sorts);
        let (mut out, mut pending) = (Vec::new(), vec![Piece::Sort(sort)]);
        while let Some(piece) = pending.pop().filter(|_| out.len() < MAX_LENGTH) {
            let sort = match piece {
                Piece::Sort(sort) => sort,
                Piece::Text(text) => {
                    out.extend(text.bytes());
                    continue;
                }
            };
            let (name, [open, separator, close]): (&[u8], _) = match sorts.constructor(sort) {
                SortConstructor::Map if out.is_empty() => (b"", ["", " > ", ""]),
                SortConstructor::Map => (b"", ["(", " > ", ")"]),
                SortConstructor::Symbol(id) => match &*signature.sort_symbol(id).name {
                    name if name.starts_with(TUPLE.as_bytes()) => (b"", ["[", ",", "]"]),
                    name if sorts.arguments(sort).is_empty() => (name, [""; 3]),
                    name => (name, ["(", ",", ")"]),
                },
                SortConstructor::Parameter(index) => (sorts.parameter_name(index), [""; 3]),
                SortConstructor::Int => (b"$int", [""; 3]),
                SortConstructor::Rat => (b"$rat", [""; 3]),
                SortConstructor::Real => (b"$real", [""; 3]),
                _ => (b"$o", [""; 3]),
            };
            let is_declared =
                !name.is_empty() && matches!(sorts.constructor(sort), SortConstructor::Symbol(_));
            out.extend(if is_declared { Spelt(name, Language::Tptp).text() } else { name.to_vec() });
            out.extend(open.bytes());
            pending.push(Piece::Text(close));
            for (index, &argument) in sorts.arguments(sort).iter().enumerate().rev() {
                pending.extend([Piece::Sort(argument), Piece::Text(if index > 0 { separator } else { "" })]);
            }
        }
        Quoted(&out).to_string()
    }
}
