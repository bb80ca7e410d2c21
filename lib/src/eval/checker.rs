//! Judging the models of a script's queries, as its statements go by.

use std::ops::Range;

use super::backlog::{Assertion, Backlog};
use super::code::{Code, Definition, Location, NodeId};
use super::domain::Budget;
use super::evaluator::{ASSERTION, ASSUMPTION, Comparison, Evaluator, GOAL};
use super::evidence::Evidence;
use super::machine::Settings;
use super::model::{Model, Renaming, trees};
use super::recursion::{self, Solution};
use super::valuation;
use super::value::Value;
use super::verdict::{Finding, Reason, Verdict};
use crate::diagnostic::{Code as Fault, Diagnostic, Result};
use crate::ir::{Command, Head, Script, Signature, Statement, SymbolId, SymbolKind, TermId, Terms};
use crate::source::{Origin, SourceMap};
use crate::syntax::{self, Field};

pub struct ModelChecker {
    backlog: Backlog,
    evaluator: Evaluator,
    /// How many symbols the signature had after the last statement.
    symbols: usize,
    /// The size of the signature when the model in hand was last used. A `pop` that leaves as much costs it nothing.
    used: [usize; 3],
    evidence: Evidence,
    /// The first definition in scope that may have no solution, and why.
    unproved_definition: Option<(SymbolId, Reason, &'static str, Location)>,
    /// Whether the script has had a quantifier. It is looked for only if models are completed.
    is_quantified: bool,
}

/// Why the `symbols` that a statement defines may have no interpretation, so that the script has no model.
fn unproved_definition(
    statement: &Statement,
    mut symbols: impl Iterator<Item = SymbolId>,
    signature: &Signature,
) -> Option<(Reason, &'static str)> {
    if symbols.any(|symbol| (signature.symbol(symbol).parameter_count as usize) < statement.parameters.len())
    {
        let message = "this definition has a sort parameter that its rank lacks, so it may have no solution";
        return Some((Reason::Unsupported, message));
    }
    if statement.command != Command::DefineRecursive {
        return None;
    }
    match recursion::analyse(statement, signature) {
        Solution::Evident => None,
        Solution::Unproved => {
            Some((Reason::UncheckedRecursion, "this recursive definition is not shown to have a solution"))
        }
        Solution::Doubtful => Some((
            Reason::EndlessRecursion,
            "this recursion has no base case, so the definition may have no solution",
        )),
    }
}

impl ModelChecker {
    pub fn new(settings: Settings) -> ModelChecker {
        ModelChecker {
            backlog: Backlog::default(),
            evaluator: Evaluator::new(settings),
            symbols: 0,
            used: [0; 3],
            evidence: Evidence::default(),
            unproved_definition: None,
            is_quantified: false,
        }
    }

    /// Takes the model for the next query.
    pub fn set_model(&mut self, model: Model, signature: &Signature) {
        self.evaluator.set_model(model, signature);
        self.used = signature.size();
    }

    /// Takes note of what a statement defines, or makes the signature forget.
    #[inline]
    pub fn follow(&mut self, statement: &Statement, source_map: &SourceMap, signature: &Signature) {
        if statement.command.forgets() {
            let is_pop = matches!(statement.command, Command::Pop(_));
            return self.forget(if is_pop { signature.depth().saturating_add(1) } else { 0 }, signature);
        }
        if self.evaluator.settings.completes && !self.is_quantified {
            self.is_quantified =
                statement.terms.nodes().iter().any(|term| matches!(term.head, Head::Forall | Head::Exists));
        }
        let known = std::mem::replace(&mut self.symbols, signature.symbols().len());
        if self.symbols > known {
            let is_defined = |symbol| {
                matches!(
                    signature.symbol(symbol).kind,
                    SymbolKind::Defined | SymbolKind::Recursive | SymbolKind::Label
                )
            };
            if (known as u32..self.symbols as u32).map(SymbolId).any(is_defined) {
                self.define(statement, source_map, signature);
            }
        }
    }

    /// Forgets the assertions from `level` up, and whatever `signature` no longer has.
    pub fn forget(&mut self, level: u64, signature: &Signature) {
        self.backlog.forget_from(level);
        self.symbols = signature.symbols().len();
        self.is_quantified &= level > 0 || self.symbols > 0;
        self.evaluator.definitions.forget(signature);
        self.evidence.truncate(self.backlog.end);
        self.unproved_definition.take_if(|(symbol, ..)| symbol.0 as usize >= self.symbols);
        if level == 0 || signature.size().iter().zip(self.used).any(|(&left, used)| left < used) {
            self.evaluator.memory.clear();
            self.evaluator.model.forget_types();
            self.used = [0; 3];
        }
    }

    fn define(&mut self, statement: &Statement, source_map: &SourceMap, signature: &Signature) {
        let (terms, mut code) = (&statement.terms, Code::default());
        code.compile(terms, signature, &mut Budget::new(self.evaluator.settings.max_steps));
        code.is_recursive = statement.command == Command::DefineRecursive;
        code.keep_source_map(source_map);
        let mut roots: Vec<(SymbolId, NodeId)> = Vec::new();
        for definition in &statement.definitions {
            roots.push((
                definition.symbol,
                code.abstraction(terms.list(definition.variables), definition.body),
            ));
        }
        if roots.len() > 1 {
            code.overlay(roots.iter().map(|&(_, root)| root));
        }
        for annotated in terms.nodes().iter().filter(|term| term.head == Head::Annotated) {
            let arguments = terms.arguments(annotated);
            for &attribute in arguments {
                if let Head::Named(label) = terms[attribute].head {
                    roots.push((label, arguments[0]));
                }
            }
        }
        if self.unproved_definition.is_none()
            && let Some(&(first, _)) = roots.first()
            && let Some((reason, message)) =
                unproved_definition(statement, roots.iter().map(|&(symbol, _)| symbol), signature)
        {
            let place = Location { file: source_map.file.clone(), span: source_map.span(Origin::STATEMENT) };
            self.unproved_definition = Some((first, reason, message, place));
        }
        let code = code.share();
        for (symbol, root) in roots {
            *self.evaluator.definitions.entry(symbol) = Some(Definition { code: code.clone(), root });
        }
    }

    /// Keeps an assertion for the queries to come.
    pub fn keep(
        &mut self,
        terms: &Terms,
        root: TermId,
        source_map: &SourceMap,
        signature: &Signature,
    ) -> Result<()> {
        self.backlog.push(signature.depth(), terms, root, source_map)
    }

    /// Whether the model makes an assertion true, whatever else the script declares before its query.
    #[inline]
    pub fn is_satisfied(&mut self, terms: &Terms, root: TermId, script: &mut Script) -> bool {
        let value = self.evaluator.evaluate_term(terms, root, script);
        self.used = script.signature.size();
        matches!(value, Value::Bool(true))
    }

    /// Judges the model by the assertions that have been kept, and by the query's own formulas.
    pub fn query(
        &mut self,
        statement: &Statement,
        source_map: &SourceMap,
        script: &mut Script,
    ) -> Result<Verdict> {
        let ModelChecker { backlog, evaluator, evidence, unproved_definition, is_quantified, .. } = self;
        let is_self_contained = evaluator.model.audit(script, &evaluator.definitions)?;
        if evaluator.settings.completes && !*is_quantified {
            evaluator.model.widen_universes();
        }
        // What was unknown before the whole model was typed may be known now.
        evaluator.memory.forget_computed();
        let mut verdict = Verdict::Valid;
        if !backlog.is_empty() {
            let start = evidence.review(evaluator, is_self_contained, &script.signature);
            let (mut replay, mut assertion) = (backlog.replay(start)?, Assertion::default());
            while !matches!(verdict, Verdict::Invalid(_))
                && let Some(root) = replay.next(&mut assertion, &script.signature.sorts)?
            {
                let value = evaluator.evaluate_term(&assertion.terms, root, script);
                if ASSERTION.worsens(&value, &verdict) {
                    std::mem::swap(
                        &mut evaluator.compile(&assertion.terms, script).source_map,
                        &mut assertion.source_map,
                    );
                    verdict = evaluator.explain_failure(root, &value, ASSERTION, script);
                } else if matches!(verdict, Verdict::Valid) {
                    evidence.extend(
                        &assertion.terms,
                        backlog.end - replay.left,
                        evaluator,
                        &script.signature,
                    );
                }
            }
        }
        let (formulas, demand) = match &statement.command {
            Command::CheckSatAssuming(assumptions) => (statement.terms.list(*assumptions), ASSUMPTION),
            Command::Goal(goal) => (std::slice::from_ref(&goal.term), GOAL),
            _ => (&[][..], ASSUMPTION),
        };
        evaluator.compile(&statement.terms, script).keep_source_map(source_map);
        for &root in formulas {
            if matches!(verdict, Verdict::Invalid(_)) {
                break;
            }
            let value = evaluator.evaluate(&evaluator.code.clone(), root, script);
            if demand.worsens(&value, &verdict) {
                verdict = evaluator.explain_failure(root, &value, demand, script);
            }
        }
        if let (Verdict::Valid, Some((_, reason, message, place))) = (&verdict, unproved_definition) {
            verdict = Verdict::Unknown(Finding::new(*reason, (*message).to_owned(), place.clone()));
        }
        Ok(match evaluator.memory.violation.take() {
            Some((entry, message)) => {
                evidence.truncate(0);
                Verdict::Invalid(Finding::new(Reason::WrongExtension, message, evaluator.model.place(entry)))
            }
            None => verdict,
        })
    }

    /// Takes the answers to `get-value` for a partial model. False if they give no declared symbol a value.
    pub fn set_values(
        &mut self,
        model: Model,
        answers: &[syntax::Statement],
        script: &mut Script,
    ) -> Result<bool> {
        self.set_model(model, &script.signature);
        let mut pairs: Vec<(&syntax::Statement, [Range<usize>; 2])> = Vec::new();
        for answer in answers {
            pairs.extend(self.pairs(answer)?.into_iter().map(|pair| (answer, pair)));
        }
        // The arguments of a term are smaller than it is, so they have their values by its turn.
        pairs.sort_by_key(|(_, [term, _])| term.len());
        for (answer, pair) in pairs {
            valuation::adopt(&mut self.evaluator, answer, pair, script);
        }
        Ok(!self.evaluator.model.is_empty())
    }

    /// The nodes of each term and of its value.
    fn pairs(&self, answer: &syntax::Statement) -> Result<Vec<[Range<usize>; 2]>> {
        if let (pairs, []) = trees(answer, answer.field(Field::Body)).as_chunks() {
            return Ok(pairs.to_vec());
        }
        let error = Diagnostic::new(Fault::BrokenStream, "the stream is broken: a term has no value");
        Err(error.at(answer.source_map.span(Origin::STATEMENT)).in_file(self.evaluator.model.file()))
    }

    /// Compares each term in an answer to `get-value` or `get-assignment` with its value there.
    pub fn compare(&mut self, answer: &syntax::Statement, script: &mut Script) -> Result<Vec<Comparison>> {
        let pairs = self.pairs(answer)?;
        let compare = |pair| match self.evaluator.compare(answer, pair, script) {
            // Solvers have terms of their own, such as a function with no arguments.
            Err(error) if error.code != Fault::TypeMismatch => Ok(Comparison::Open(error)),
            compared => compared,
        };
        pairs.into_iter().map(compare).collect()
    }

    /// Gives the model in hand the problem's names.
    pub fn rename(&mut self, renaming: &mut Renaming, signature: &Signature) {
        let model = self.evaluator.model.renamed(renaming);
        self.set_model(model, signature);
    }
}
