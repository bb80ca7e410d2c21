//! The commands of z3 and cvc5, and those that nobody is known to have.

use super::Checker;
use crate::diagnostic::{Code, Diagnostic, Mode, Quoted, Result};
use crate::ir::{
    Builtin, Command, Expected, Formula, Rank, SolverCommand, Sort, SymbolId, SymbolKind, TermId,
};
use crate::source::{Origin, Span, Text};
use crate::syntax::smtlib::spelling::{is_list, nearest_command, write_term};
use crate::syntax::{Field, Kind, NodeKind, Owner, unchecked_owner, unsupported_feature};

impl Checker<'_> {
    pub(super) fn solver_command(&mut self, kind: Kind, owner: Owner) -> Result<Command> {
        self.tolerate_command(kind.name().as_bytes(), owner, Code::Extension, "")?;
        let (options, label) = (self.list(Field::Options)?, self.label_of_answer());
        let (sort, mut terms) =
            (self.parsed.first(Field::Sort).map(|_| self.sort_field()).transpose()?, Vec::new());
        let mut read = |this: &mut Self, field| {
            let before = terms.len();
            this.each(field, |this| this.operand(kind, field, sort).map(|term| terms.push(term)))?;
            Ok::<u32, Diagnostic>((terms.len() - before) as u32)
        };
        read(self, if label.is_some() { Field::Terms } else { Field::Term })?;
        let in_body = read(self, Field::Terms).and_then(|_| read(self, Field::Body))?;
        let symbol =
            self.parsed.first(Field::Name).map(|name| self.solver_declaration(name, sort)).transpose()?;
        if let Some(&parameter) = self.statement.parameters.first() {
            let message = format!(
                "`{}` cannot have the sort parameter {}",
                kind.name(),
                self.script.signature.describe(parameter)
            );
            return Err(self.error(Code::Unsupported, Origin::STATEMENT, message));
        }
        match kind {
            Kind::AssertNot => {
                let term = self.build(Builtin::Not, &terms, Origin(0))?;
                return Ok(Command::Assert(Formula { name: None, term }));
            }
            Kind::GetAbduct | Kind::GetInterpolant if in_body != 1 => {
                return Err(self.malformed(Origin::STATEMENT, "one term in `body`"));
            }
            Kind::GetAbduct | Kind::GetInterpolant if let Some(grammar) = options => {
                return self.with_grammar(kind, grammar);
            }
            _ => {}
        }
        let terms = self.statement.terms.store_list(&terms);
        Ok(Command::Solver(SolverCommand { kind, symbol, label, terms, in_body, options }))
    }

    /// The place of the command's name, which is `length` long.
    fn command_span(&self, length: usize) -> Span {
        let mut span = Span::from(self.parsed.source_map.at);
        span.start.column += 1;
        span.end.column = span.start.column + length as u64;
        span
    }

    fn tolerate_command(&mut self, name: &[u8], owner: Owner, code: Code, remark: &str) -> Result<()> {
        let span = self.command_span(name.len());
        self.tolerate(code, || {
            let message =
                format!("{} is not in the standard, but a command of {}{remark}", Quoted(name), owner.name());
            Diagnostic::new(Code::Parsing, message).at(span)
        })
    }

    /// The text of a field that is one list.
    fn list(&mut self, field: Field) -> Result<Option<Text>> {
        let Some(origin) = self.parsed.first(field) else { return Ok(None) };
        if self.parsed.node(origin).kind != NodeKind::Group || !is_list(self.text(origin)) {
            return Err(self.malformed(origin, "one whole list"));
        }
        Ok(Some(self.statement.terms.store_text(self.text(origin))))
    }

    /// The name that cvc5 is to give its answer. z3's `get-interpolant` has a formula in that place.
    fn label_of_answer(&mut self) -> Option<Text> {
        let (kind, origin) = (self.parsed.kind, self.parsed.first(Field::Term)?);
        let node = self.parsed.node(origin);
        let meaning = || self.script.signature.lookup(self.key(node));
        let is_name = node.kind.is_symbol()
            && node.arity == 0
            && (kind == Kind::GetAbduct
                || (kind == Kind::GetInterpolant
                    && meaning().constant != Some(Sort::BOOL)
                    && meaning().builtin.is_none()));
        is_name.then(|| self.statement.terms.store_text(self.parsed.text(node)))
    }

    /// A term of `field`. `sort` is the one that the command states.
    fn operand(&mut self, kind: Kind, field: Field, sort: Option<Sort>) -> Result<TermId> {
        let role = || format!("this argument of `{}`", kind.name());
        if kind == Kind::HornQuery
            && let Some(relation) = self.relation()?
        {
            return Ok(relation);
        }
        let term = self.term()?;
        match (kind, field, self.sort_of(term)) {
            (Kind::Maximize | Kind::Minimize, _, sort) if !sort.is_numeric() && sort.width().is_none() => {
                Err(self.mismatch(term, &role(), Expected::Kind("a number or a bit-vector"), &[]))
            }
            (Kind::Maximize | Kind::Minimize | Kind::Display | Kind::Eval | Kind::Simplify, ..)
            | (Kind::BlockModelValues, ..)
            | (Kind::GetConsequences, Field::Body, _) => Ok(term),
            // A typed stream has a relation as a `lambda`.
            (Kind::HornQuery, _, sort)
                if self.is_explicit()
                    && self.script.signature.sorts.uncurried(sort, usize::MAX).1 == Sort::BOOL =>
            {
                Ok(term)
            }
            _ => self.expect(term, sort.unwrap_or(Sort::BOOL), role),
        }
    }

    fn solver_declaration(&mut self, name: Origin, sort: Option<Sort>) -> Result<SymbolId> {
        let mut arguments = Vec::new();
        self.each(Field::Args, |this| this.sort().map(|sort| arguments.push(sort)))?;
        let result = match sort {
            Some(sort) if self.parsed.kind == Kind::DeclarePool => {
                self.script.signature.sorts.declared(b"Set", &[sort])?
            }
            sort => sort.unwrap_or(Sort::BOOL),
        };
        self.declare(name, SymbolKind::Declared, Rank { parameters: &[], arguments: &arguments, result })
    }

    /// A grammar is synthesis, and may mention any symbol. So the command stays text, once its formula is typed.
    fn with_grammar(&mut self, kind: Kind, grammar: Text) -> Result<Command> {
        let (parsed, mut text) = (self.parsed, [b"(", kind.name().as_bytes()].concat());
        for field in [Field::Term, Field::Body] {
            text.push(b' ');
            write_term(&mut text, parsed, parsed.field(field), self.script.language);
        }
        text.push(b' ');
        text.extend(&self.statement.terms.text(grammar)[1..]);
        let origin = parsed.first(Field::Options).unwrap_or(Origin::STATEMENT);
        self.tolerate_at(
            Code::UncheckedCommand,
            origin,
            "a grammar belongs to synthesis, and is not checked",
        )?;
        self.statement.terms.clear();
        Ok(Command::Unchecked(self.statement.terms.store_text(&text)))
    }

    pub(super) fn unchecked_command(&mut self) -> Result<Command> {
        let text = self.list(Field::Value)?.ok_or_else(|| self.malformed(Origin::STATEMENT, "a `value`"))?;
        let name = self.text(Origin(0))[1..].split(|byte| b" ()".contains(byte)).next().unwrap_or_default();
        let (span, is_strict) = (self.command_span(name.len()), self.script.findings.mode == Mode::Strict);
        if let Some(feature) = unsupported_feature(name) {
            let message = format!("{} belongs to cvc5's {feature}, which no mode reads", Quoted(name));
            return Err(Diagnostic::new(Code::Parsing, message).at(span));
        }
        let remark = if is_strict { "" } else { ", and is kept without being checked" };
        if let Some(owner) = unchecked_owner(name) {
            self.tolerate_command(name, owner, Code::UncheckedCommand, remark)?;
            return Ok(Command::Unchecked(text));
        }
        self.tolerate(Code::UncheckedCommand, || {
            let error =
                Diagnostic::new(Code::Parsing, format!("{} is no known command{remark}", Quoted(name)))
                    .at(span);
            nearest_command(name)
                .into_iter()
                .fold(error, |error, known| error.hint(format!("did you mean {}?", Quoted(known))))
        })?;
        Ok(Command::Unchecked(text))
    }
}
