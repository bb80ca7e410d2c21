//! `match` and its patterns (section 3.6.1).

use foldhash::HashSet;

use super::Checker;
use super::term::{Frame, Task};
use crate::diagnostic::{Code, Diagnostic, Result, counted};
use crate::ir::{Expected, Head, Key, Sort, SortConstructor, SortSymbolId, SymbolId, TermId};
use crate::source::Origin;
use crate::syntax::{Form, NodeKind};
use crate::typing::mismatch::wrong_count;

const WILDCARD: NodeKind = NodeKind::Form(Form::Wildcard);

impl Checker<'_> {
    fn matched_datatype(&self, matched: TermId) -> Result<SortSymbolId> {
        let (signature, sort) = (&self.script.signature, self.sort_of(matched));
        signature.datatype(sort).ok_or_else(|| {
            // A parameter that the statement does not have is an unknown of psmt2's inference.
            let is_parameter = matches!(signature.sorts.constructor(sort), SortConstructor::Parameter(_));
            if is_parameter && !self.state.unknowns.is_empty() && !self.statement.parameters.contains(&sort) {
                let message = "the sort of the term to match is not known here";
                let error = self.error(Code::AmbiguousSymbol, self.statement.terms[matched].origin, message);
                return error.hint("say which it is with `(as symbol sort)`");
            }
            self.mismatch(matched, "the term to match", Expected::Kind("a datatype"), &[])
        })
    }

    /// Reads a case's pattern and brings its variables into scope. Its body is next.
    pub(super) fn open_case(&mut self, origin: Origin) -> Result<()> {
        let matched = self.state.values[self.state.frames.last().map_or(0, |frame| frame.base)];
        let (datatype, sort) = (self.matched_datatype(matched)?, self.sort_of(matched));
        let is_parenthesised =
            self.skip_loose("only cvc5 takes a constructor with no selector in parentheses")?;
        let (pattern, node, group) = (Origin(self.next as u32), self.peek(), self.state.scope.depth());
        let signature = &self.script.signature;
        let symbol = signature.lookup(Key::new(self.text(pattern))).symbol.filter(|_| node.kind.is_symbol());
        let constructor = symbol.and_then(|symbol| self.constructor_of(datatype, symbol));
        let constructor = constructor.filter(|&symbol| node.arity > 0 || signature.symbol(symbol).arity == 0);
        self.open(Task::Case(constructor), origin, 1);
        let Some(constructor) = constructor else {
            if node.kind == WILDCARD && node.arity == 1 {
                self.take();
            } else if node.arity > 0 || is_parenthesised || (self.is_explicit() && node.kind != WILDCARD) {
                return Err(self.foreign_constructor(pattern, sort));
            }
            return self.pattern_variable(sort, group);
        };
        self.take();
        let signature = &self.script.signature;
        let (fields, instance) =
            (signature.rank(constructor).arguments.to_vec(), signature.sorts.arguments(sort).to_vec());
        if fields.len() != node.arity as usize {
            let (name, expected) = (self.spelt(pattern), counted(fields.len(), "variable"));
            let error = wrong_count(Code::BadPattern, name, &expected, node.arity as usize);
            return Err(self.with_symbol(error.at(self.span(pattern)), constructor));
        }
        for field in fields {
            let sort = self.script.signature.instantiate(constructor, field, &instance)?;
            self.pattern_variable(sort, group)?;
        }
        Ok(())
    }

    fn foreign_constructor(&self, pattern: Origin, sort: Sort) -> Diagnostic {
        let (name, sort) = (self.spelt(pattern), self.script.signature.describe(sort));
        let message = format!("{name} is not a constructor of {sort}");
        Diagnostic::new(Code::BadPattern, message).at(self.parsed.name_span(pattern))
    }

    fn pattern_variable(&mut self, sort: Sort, group: usize) -> Result<()> {
        let (origin, node) = self.take();
        if node.arity > 0 || !(node.kind.is_symbol() || node.kind == WILDCARD) {
            return Err(self.malformed(origin, "a variable"));
        }
        if node.kind == WILDCARD && self.is_2_6() {
            self.tolerate_syntax(origin, "the wildcard `_` came with SMT-LIB 2.7, and this script is 2.6")?;
        }
        let (variable, binding) =
            self.bind(origin, if node.kind == WILDCARD { b"_" } else { self.text(origin) }, sort);
        self.state.values.push(binding);
        self.enter(variable, binding, Some(group))
    }

    pub(super) fn close_match(&mut self, frame: Frame) -> Result<TermId> {
        for index in frame.base + 2..self.state.values.len() {
            self.unify(self.state.values[index], self.sort_of(self.state.values[frame.base + 1]))?;
        }
        let (matched, cases) = (self.state.values[frame.base], &self.state.values[frame.base + 1..]);
        self.check_parts(cases, "a case", |head| matches!(head, Head::Case(_)))?;
        let datatype = self.matched_datatype(matched)?;
        let (terms, signature, source_map) =
            (&self.statement.terms, &self.script.signature, &self.parsed.source_map);
        let constructors = signature.constructors(datatype);
        let body = |case: TermId| terms.arguments(&terms[case]).last().copied().unwrap_or(case);
        let (mut covered, mut has_default) = (HashSet::<SymbolId>::default(), false);
        for &case in cases {
            if terms.sort(case) != terms.sort(cases[0]) {
                return Err(self.mismatch(body(case), "this case", Expected::Like(0), &[body(cases[0])]));
            }
            let is_complete = has_default || covered.len() == constructors.len();
            let is_new = match terms[case].head {
                Head::Case(Some(constructor)) => covered.insert(constructor),
                _ => !std::mem::replace(&mut has_default, true),
            };
            if (is_complete || !is_new) && !self.is_explicit() {
                self.script.findings.warn(Code::RedundantPattern, || {
                    let message = "this case is never taken: those before it cover its pattern";
                    Diagnostic::new(Code::RedundantPattern, message).at(source_map.span(terms[case].origin))
                })?;
            }
        }
        if !has_default && covered.len() < constructors.len() {
            const MAX_LISTED: usize = 5;
            let missing = constructors.iter().filter(|constructor| !covered.contains(constructor));
            let names: Vec<String> =
                missing.take(MAX_LISTED).map(|&id| self.spelt_symbol(id).to_string()).collect();
            let others = if constructors.len() - covered.len() > MAX_LISTED { " and others" } else { "" };
            return Err(self.error(
                Code::PartialMatch,
                frame.origin,
                format!("this `match` has no case for {}{others}", names.join(", ")),
            ));
        }
        Ok(self.add(Head::Match, terms.sort(cases[0]), frame.origin, frame.base))
    }
}
