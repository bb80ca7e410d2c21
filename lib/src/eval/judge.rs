//! Judging the models of a script's queries, as its statements go by.

use std::rc::Rc;

use super::backlog::{Assertion, Backlog};
use super::code::{Code, Definition, NodeId, Place};
use super::domain::Budget;
use super::machine::{Machine, Memory, Settings};
use super::model::Model;
use super::show::{show_application, show_function};
use super::value::{Function, Gap, Value};
use super::verdict::{Finding, Reason, Verdict};
use crate::diagnostic::{Code as Fault, Diagnostic, Result};
use crate::ir::{Command, Head, Script, Signature, Sort, Statement, SymbolId, SymbolKind, TermId, Terms};
use crate::source::{Origin, Places};
use crate::syntax::{self, Field};

/// After this many formulas have used up their steps, the others get a small share, so that the query ends.
const MAX_OVERRUNS: u32 = 2;
const SHARE_AFTER_OVERRUNS: u64 = 1000;

pub struct Judge {
    backlog: Backlog,
    bench: Bench,
    /// That of the formula in hand.
    code: Rc<Code>,
}

/// What formulas are evaluated with.
struct Bench {
    settings: Settings,
    /// The problem's, by symbol.
    definitions: Vec<Option<Definition>>,
    model: Model,
    memory: Memory,
    overruns: u32,
}

/// How a term and the value that a solver gave for it compare.
pub enum Comparison {
    Agrees,
    Differs(Finding),
    /// The solver's value is neither confirmed nor refuted.
    Open(Diagnostic),
}

/// What a query asks of a formula.
#[derive(Clone, Copy)]
struct Demand {
    noun: &'static str,
    truth: bool,
    breach: Reason,
}

const ASSERTION: Demand = Demand { noun: "assertion", truth: true, breach: Reason::FalseAssertion };
const ASSUMPTION: Demand = Demand { noun: "assumption", truth: true, breach: Reason::FalseAssumption };
const GOAL: Demand = Demand { noun: "goal", truth: false, breach: Reason::TrueGoal };

impl Judge {
    pub fn new(settings: Settings) -> Judge {
        let model = Model::new("".into(), settings.max_steps);
        let bench =
            Bench { settings, definitions: Vec::new(), model, memory: Memory::default(), overruns: 0 };
        Judge { backlog: Backlog::default(), bench, code: Rc::default() }
    }

    /// Takes the model for the next query.
    pub fn set_model(&mut self, model: Model) {
        self.bench.memory.clear();
        (self.bench.model, self.bench.memory.violation, self.bench.overruns) = (model, None, 0);
    }

    /// Takes note of what a statement defines, or makes the signature forget.
    #[inline]
    pub fn follow(&mut self, statement: &Statement, places: &Places, signature: &Signature) {
        if statement.command.forgets() {
            let is_pop = matches!(statement.command, Command::Pop(_));
            return self.forget(if is_pop { signature.depth().saturating_add(1) } else { 0 }, signature);
        }
        let known = self.bench.definitions.len();
        if signature.symbols().len() > known {
            self.bench.definitions.resize(signature.symbols().len(), None);
            let is_defined = |symbol| {
                matches!(
                    signature.symbol(symbol).kind,
                    SymbolKind::Defined | SymbolKind::Recursive | SymbolKind::Label
                )
            };
            if signature.symbols().skip(known).any(is_defined) {
                self.define(statement, places, signature);
            }
        }
    }

    /// Forgets the assertions from `level` up, and whatever `signature` no longer has.
    pub fn forget(&mut self, level: u64, signature: &Signature) {
        self.backlog.forget_from(level);
        self.bench.definitions.truncate(signature.symbols().len());
        self.bench.memory.clear();
        self.bench.model.forget_types();
    }

    fn define(&mut self, statement: &Statement, places: &Places, signature: &Signature) {
        let (terms, mut code) = (&statement.terms, Code::default());
        code.compile(terms, signature, &mut Budget::new(self.bench.settings.max_steps));
        code.is_recursive = statement.command == Command::DefineRecursive;
        code.keep_places(places);
        let mut roots: Vec<(SymbolId, NodeId)> = Vec::new();
        for definition in &statement.definitions {
            roots.push((
                definition.symbol,
                code.abstraction(terms.list(definition.variables), definition.body),
            ));
        }
        for annotated in terms.nodes().iter().filter(|term| term.head == Head::Annotated) {
            let arguments = terms.arguments(annotated);
            for &attribute in arguments {
                if let Head::Named(label) = terms[attribute].head {
                    roots.push((label, arguments[0]));
                }
            }
        }
        let code = code.share();
        for (symbol, root) in roots {
            self.bench.definitions[symbol.0 as usize] = Some(Definition { code: code.clone(), root });
        }
    }

    /// Keeps an assertion for the queries to come.
    pub fn keep(
        &mut self,
        terms: &Terms,
        root: TermId,
        places: &Places,
        signature: &Signature,
    ) -> Result<()> {
        self.backlog.push(signature.depth(), terms, root, places)
    }

    /// Whether the model makes an assertion true, whatever else the script declares before its query.
    #[inline]
    pub fn is_satisfied(&mut self, terms: &Terms, root: TermId, script: &mut Script) -> bool {
        self.bench.compile(&mut self.code, terms, script);
        matches!(self.bench.evaluate(&self.code, root, script), Value::Bool(true))
    }

    /// Judges the model by the assertions that have been kept, and by the query's own formulas.
    pub fn query(&mut self, statement: &Statement, places: &Places, script: &mut Script) -> Result<Verdict> {
        let Judge { backlog, bench, code } = self;
        bench.model.audit(script, &bench.definitions)?;
        // What was unknown before the whole model was typed may be known now.
        bench.memory.clear();
        let mut verdict = Verdict::Valid;
        if !backlog.is_empty() {
            let (mut replay, mut assertion) = (backlog.replay()?, Assertion::default());
            while !matches!(verdict, Verdict::Invalid(_))
                && let Some(root) = replay.next(&mut assertion, &script.signature.sorts)?
            {
                std::mem::swap(
                    &mut bench.compile(code, &assertion.terms, script).places,
                    &mut assertion.places,
                );
                bench.weigh(code, root, ASSERTION, script, &mut verdict);
            }
        }
        let (formulas, demand) = match &statement.command {
            Command::CheckSatAssuming(assumptions) => (statement.terms.list(*assumptions), ASSUMPTION),
            Command::Goal(goal) => (std::slice::from_ref(&goal.term), GOAL),
            _ => (&[][..], ASSUMPTION),
        };
        bench.compile(code, &statement.terms, script).keep_places(places);
        formulas.iter().for_each(|&root| bench.weigh(code, root, demand, script, &mut verdict));
        Ok(match bench.memory.violation.take() {
            Some((entry, message)) => {
                Verdict::Invalid(Finding::new(Reason::WrongExtension, message, bench.model.place(entry)))
            }
            None => verdict,
        })
    }

    /// Compares each term in an answer to `get-value` or `get-assignment` with its value there.
    pub fn compare(&mut self, answer: &syntax::Statement, script: &mut Script) -> Result<Vec<Comparison>> {
        let (mut rest, mut comparisons) = (answer.field(Field::Body), Vec::new());
        while !rest.is_empty() {
            let term = rest.start..answer.tree_end(rest.start);
            if term.end == rest.end {
                let error = Diagnostic::new(Fault::BrokenStream, "the stream is broken: a term has no value");
                return Err(error.at(answer.places.span(Origin::STATEMENT)).in_file(self.bench.model.file()));
            }
            let value = term.end..answer.tree_end(term.end);
            rest.start = value.end;
            comparisons.push(match self.bench.compare(answer, [term, value], script) {
                // Solvers have terms of their own, such as a function with no arguments.
                Err(error) if error.code != Fault::TypeMismatch => Comparison::Open(error),
                compared => compared?,
            });
        }
        Ok(comparisons)
    }
}

impl Bench {
    #[inline]
    fn machine<'a>(&'a mut self, script: &'a mut Script) -> Machine<'a> {
        let Bench { settings, definitions, model, memory, overruns } = self;
        let share = if *overruns < MAX_OVERRUNS { 1 } else { SHARE_AFTER_OVERRUNS };
        let budget = Budget::new(settings.max_steps / share);
        Machine { script, definitions, model, memory, settings: *settings, budget }
    }

    #[inline]
    fn compile<'a>(&self, code: &'a mut Rc<Code>, terms: &Terms, script: &Script) -> &'a mut Code {
        // A closure that is remembered still holds the last one.
        if Rc::get_mut(code).is_none() {
            *code = Rc::default();
        }
        let code = Rc::get_mut(code).expect("new code is not shared");
        code.compile(terms, &script.signature, &mut Budget::new(self.settings.max_steps));
        code
    }

    #[inline]
    fn evaluate(&mut self, code: &Rc<Code>, root: NodeId, script: &mut Script) -> Value {
        let mut machine = self.machine(script);
        let (granted, value) = (machine.budget.left(), machine.evaluate(code, root));
        let has_overrun = value.is_unknown() && machine.budget.left() < granted / 2;
        self.overruns = self.overruns.saturating_add(has_overrun.into());
        value
    }

    /// Makes `verdict` worse if the formula at `root` gives cause.
    fn weigh(
        &mut self,
        code: &Rc<Code>,
        root: NodeId,
        demand: Demand,
        script: &mut Script,
        verdict: &mut Verdict,
    ) {
        if matches!(verdict, Verdict::Invalid(_)) {
            return;
        }
        match self.evaluate(code, root, script) {
            Value::Bool(truth) if truth == demand.truth => {}
            Value::Bool(truth) => {
                let message = format!("the model makes this {} {truth}", demand.noun);
                let mut finding = Finding::new(demand.breach, message, code.place(root));
                self.machine(script).blame(code, root, &mut finding);
                *verdict = Verdict::Invalid(finding);
            }
            other if matches!(verdict, Verdict::Valid) => {
                *verdict =
                    Verdict::Unknown(self.explain(&other, demand.noun, code.place(root), &script.signature));
            }
            _ => {}
        }
    }

    fn explain(&self, unknown: &Value, noun: &str, place: Place, signature: &Signature) -> Finding {
        let gap = if let Value::Unknown(unknown) = unknown { &*unknown.gap } else { &Gap::Probe };
        let mut missing = None;
        let (reason, cause) = match gap {
            Gap::Omitted { function, arguments, .. } => match *function {
                Function::Symbol(symbol) if signature.symbol(symbol).kind == SymbolKind::Declared => {
                    let name = missing.insert(show_function(*function, signature));
                    (Reason::MissingSymbol, format!("the model does not define `{name}`"))
                }
                _ => {
                    let case = missing.insert(show_application(*function, arguments, signature, &self.model));
                    (
                        Reason::UndefinedCase,
                        format!("neither the standard nor the model says what `{case}` is"),
                    )
                }
            },
            Gap::Domain(sort) => {
                let sort = signature.describe(*sort);
                (
                    Reason::LargeDomain,
                    format!("it ranges over {sort}, which is not known to be small and finite"),
                )
            }
            Gap::Limit => {
                (Reason::Limit, format!("it takes more than the limit of {} steps", self.settings.max_steps))
            }
            Gap::Probe => {
                (Reason::LargeDomain, "it compares functions at more points than can be listed".to_owned())
            }
            Gap::Other(cause) => (Reason::Unsupported, (*cause).to_owned()),
        };
        Finding { missing, ..Finding::new(reason, format!("this {noun} cannot be decided: {cause}"), place) }
    }

    fn compare(
        &mut self,
        answer: &syntax::Statement,
        [term, value]: [std::ops::Range<usize>; 2],
        script: &mut Script,
    ) -> Result<Comparison> {
        let file = self.model.file().clone();
        let place = Place { file: Some(file.clone()), span: answer.places.span(Origin(value.start as u32)) };
        let mut asked = self.model.term(answer, term.clone(), None, script)?;
        let sort = asked.code.node(asked.root).sort;
        let given = match self.model.term(answer, value.clone(), Some(sort), script) {
            // In a logic of reals, a numeral is one.
            Err(error)
                if sort == Sort::INT && error.code == Fault::TypeMismatch && !asked.code.has_targets() =>
            {
                asked = self.model.term(answer, term, Some(Sort::REAL), script)?;
                self.model.term(answer, value, Some(Sort::REAL), script)?
            }
            given => given?,
        };
        let [actual, claimed] = [asked, given].map(|term| self.evaluate(&term.code, term.root, script));
        let equal = self.machine(script).equal(&actual, &claimed);
        let show = |value: &Value| value.show(&script.signature, &self.model);
        Ok(match equal {
            Value::Bool(true) => Comparison::Agrees,
            Value::Bool(false) => {
                let message = format!(
                    "the solver answers `{}`, but its model gives `{}`",
                    show(&claimed),
                    show(&actual)
                );
                Comparison::Differs(Finding::new(Reason::WrongAnswer, message, place))
            }
            other => {
                let Finding { message, place, .. } = self.explain(&other, "answer", place, &script.signature);
                Comparison::Open(Diagnostic::new(Fault::Undecided, message).at(place.span).in_file(&file))
            }
        })
    }
}
