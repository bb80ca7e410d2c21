//! Errors in SMT-LIB's words.

use std::fmt::Display;

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};
use crate::ir::{Associativity, Builtin, Expected, Head, Sort, SymbolId, TermId, base_name};
use crate::source::{Origin, Position};
use crate::syntax::Spelt;
use crate::typing::mismatch::{argument_of, declared, malformed, wrong_count};

impl<'a> Checker<'a> {
    #[cold]
    pub(super) fn error(&self, code: Code, origin: Origin, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(code, message).at(self.span(origin))
    }

    /// No parser writes such a tree.
    #[cold]
    pub(super) fn malformed(&self, origin: Origin, expected: &str) -> Diagnostic {
        malformed(self.parsed, origin, expected)
    }

    /// Raises what only `--lenient` allows.
    pub(super) fn tolerate(&mut self, code: Code, build: impl FnOnce() -> Diagnostic) -> Result<()> {
        if self.is_explicit() { Ok(()) } else { self.script.findings.tolerate(code, build) }
    }

    pub(super) fn tolerate_at(&mut self, code: Code, origin: Origin, message: &str) -> Result<()> {
        let source_map = &self.parsed.source_map;
        self.tolerate(code, || Diagnostic::new(code, message).at(source_map.span(origin)))
    }

    pub(super) fn tolerate_syntax(&mut self, origin: Origin, message: &str) -> Result<()> {
        self.tolerate_at(Code::SyntaxExtension, origin, message)
    }

    /// Raises syntax that a parser for the standard alone would have refused.
    pub(super) fn tolerate_grammar(&mut self, origin: Origin, message: &str) -> Result<()> {
        let source_map = &self.parsed.source_map;
        self.tolerate(Code::SyntaxExtension, || {
            Diagnostic::new(Code::Parsing, message).at(source_map.span(origin))
        })
    }

    /// The name of a node, as messages show it.
    pub(super) fn spelt(&self, origin: Origin) -> Spelt<'a> {
        Spelt(self.text(origin), self.script.language)
    }

    pub(super) fn spelt_symbol(&self, id: SymbolId) -> Spelt<'_> {
        Spelt(base_name(self.script.signature.name(id)), self.script.language)
    }

    /// Adds where a symbol is declared.
    pub(super) fn with_symbol(&self, error: Diagnostic, id: SymbolId) -> Diagnostic {
        declared(error, self.spelt_symbol(id), self.script.signature.symbol(id).at)
    }

    /// The sort of a term, in the spelling of the declaration that it comes from.
    pub(super) fn spelt_sort(&self, term: TermId) -> Sort {
        let (node, signature) = (&self.statement.terms[term], &self.script.signature);
        match node.head {
            Head::Symbol(id, _) if signature.symbol(id).parameter_count == 0 => signature.rank(id).result,
            Head::Variable(binding) => self.spelt_sort(binding),
            Head::Binding(_, sort) => sort,
            _ => node.sort,
        }
    }

    /// `term`, which is `role`, should have been what `expected` says. `siblings` are what it may refer to.
    #[cold]
    pub(super) fn mismatch(
        &self,
        term: TermId,
        role: &str,
        expected: Expected,
        siblings: &[TermId],
    ) -> Diagnostic {
        let (terms, signature) = (&self.statement.terms, &self.script.signature);
        let wanted = match expected {
            Expected::Sort(sort) => signature.describe(sort),
            Expected::Like(index) => signature.describe(self.spelt_sort(siblings[index])),
            Expected::Kind(kind) => kind.to_owned(),
        };
        let found = signature.describe(self.spelt_sort(term));
        let message = format!("{role} has sort {found}, but {wanted} is expected");
        let mut error = self.error(Code::TypeMismatch, terms[term].origin, message);
        if let Expected::Like(index) = expected {
            let sibling = self.span(terms[siblings[index]].origin);
            error = error.related(sibling, format!("{wanted} is the sort of the term"));
        }
        if let Head::Symbol(id, _) = terms[term].head { self.with_symbol(error, id) } else { error }
    }

    /// A mismatch in one of the arguments of `name`, which are the values from `base` on.
    pub(super) fn argument_error(
        &self,
        name: impl Display,
        index: usize,
        expected: Expected,
        base: usize,
    ) -> Diagnostic {
        let arguments = &self.state.values[base..];
        self.mismatch(arguments[index], &argument_of(name, index), expected, arguments)
    }

    /// The values from `base` on are not the `arity` arguments that `name` takes.
    #[cold]
    pub(super) fn arity_error(
        &self,
        code: Code,
        name: impl Display,
        arity: usize,
        origin: Origin,
        base: usize,
    ) -> Diagnostic {
        let given = self.state.values.len() - base;
        wrong_count(code, name, &counted(arity, "argument"), given).at(self.span(origin))
    }

    #[cold]
    pub(super) fn builtin_arity_error(&self, builtin: Builtin, origin: Origin, base: usize) -> Diagnostic {
        let given = self.state.values.len() - base;
        let expected = match (builtin, builtin.associativity()) {
            (Builtin::Apply, _) if given >= 2 => "a map and no more arguments than that map".to_owned(),
            (Builtin::Sub, _) => "at least 1 argument".to_owned(),
            (Builtin::RealToFp, _) => "1 or 2 arguments".to_owned(),
            (_, Associativity::Fixed) => counted(builtin.arity(), "argument"),
            _ => format!("at least {}", counted(builtin.arity(), "argument")),
        };
        wrong_count(Code::BadArity, quoted(builtin), &expected, given).at(self.span(origin))
    }

    #[cold]
    pub(super) fn redeclared(&self, what: &str, name: Origin, earlier: Position) -> Diagnostic {
        let message = format!("the {what} {} is already declared", self.spelt(name));
        let error = Diagnostic::new(Code::Redeclaration, message).at(self.parsed.name_span(name));
        error.related(earlier.into(), "the first declaration is")
    }
}

pub(super) fn quoted(builtin: Builtin) -> Quoted<'static> {
    Quoted(builtin.name().as_bytes())
}
