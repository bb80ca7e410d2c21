//! Evaluating single formulas in one model, and saying what is wrong with their values.

use std::rc::Rc;

use super::code::{Code, Definitions, Location, NodeId};
use super::domain::Budget;
use super::machine::{Machine, Memory, Settings};
use super::model::Model;
use super::show::{show_application, show_function};
use super::value::{Function, UnknownReason, Value};
use super::verdict::{Finding, Reason, Verdict};
use crate::diagnostic::{Code as Fault, Diagnostic, Quoted, Result};
use crate::ir::{Script, Signature, Sort, SortConstructor, SymbolKind, TermId, Terms};
use crate::source::Origin;
use crate::syntax;

/// After this many formulas have used up their steps, the others get a small share, so that the query ends.
const MAX_OVERRUNS: u32 = 2;
const SHARE_AFTER_OVERRUNS: u64 = 1000;

/// What formulas are evaluated with.
pub struct Evaluator {
    pub settings: Settings,
    /// The code of the formula that was compiled last.
    pub code: Rc<Code>,
    pub definitions: Definitions,
    pub model: Model,
    pub memory: Memory,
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
pub struct Demand {
    noun: &'static str,
    truth: bool,
    breach: Reason,
}

pub const ASSERTION: Demand = Demand { noun: "assertion", truth: true, breach: Reason::FalseAssertion };
pub const ASSUMPTION: Demand = Demand { noun: "assumption", truth: true, breach: Reason::FalseAssumption };
pub const GOAL: Demand = Demand { noun: "goal", truth: false, breach: Reason::TrueGoal };

impl Demand {
    /// Whether a formula with this value makes a verdict worse that is not `invalid` yet.
    pub fn worsens(self, value: &Value, verdict: &Verdict) -> bool {
        match value {
            Value::Bool(truth) => *truth != self.truth,
            _ => matches!(verdict, Verdict::Valid),
        }
    }
}

impl Evaluator {
    pub fn new(settings: Settings) -> Evaluator {
        let model = Model::new("".into(), settings.max_steps);
        Evaluator {
            settings,
            code: Rc::default(),
            definitions: Definitions::default(),
            model,
            memory: Memory::default(),
            overruns: 0,
        }
    }

    pub fn set_model(&mut self, mut model: Model, signature: &Signature) {
        self.memory.clear();
        self.memory.load(&mut model, signature);
        (self.model, self.memory.violation, self.overruns) = (model, None, 0);
    }

    #[inline]
    fn machine<'a>(&'a mut self, script: &'a mut Script) -> Machine<'a> {
        let Evaluator { settings, definitions, model, memory, overruns, .. } = self;
        let share = if *overruns < MAX_OVERRUNS { 1 } else { SHARE_AFTER_OVERRUNS };
        let budget = Budget::new(settings.max_steps / share);
        Machine { script, definitions, model, memory, settings: *settings, budget }
    }

    pub fn compile(&mut self, terms: &Terms, script: &Script) -> &mut Code {
        // A closure that is remembered still holds the last one.
        if Rc::get_mut(&mut self.code).is_none() {
            self.code = Rc::default();
        }
        let code = Rc::get_mut(&mut self.code).expect("new code is not shared");
        code.compile(terms, &script.signature, &mut Budget::new(self.settings.max_steps));
        code
    }

    /// Runs an evaluation on a budget of its own.
    pub fn evaluate(&mut self, code: &Rc<Code>, root: NodeId, script: &mut Script) -> Value {
        let mut machine = self.machine(script);
        let (granted, value) = (machine.budget.left(), machine.evaluate(code, root));
        let has_overrun = value.is_unknown() && machine.budget.left() < granted / 2;
        self.overruns = self.overruns.saturating_add(has_overrun.into());
        value
    }

    /// Makes `terms` the code in hand, and evaluates one of them.
    pub fn evaluate_term(&mut self, terms: &Terms, root: TermId, script: &mut Script) -> Value {
        self.compile(terms, script);
        self.evaluate(&self.code.clone(), root, script)
    }

    /// The verdict on a formula of the code in hand, whose value is not the one demanded.
    pub fn explain_failure(
        &mut self,
        root: NodeId,
        value: &Value,
        demand: Demand,
        script: &mut Script,
    ) -> Verdict {
        let code = self.code.clone();
        let Value::Bool(truth) = value else {
            return Verdict::Unknown(self.explain(value, demand.noun, code.place(root), &script.signature));
        };
        let message = format!("the model makes this {} {truth}", demand.noun);
        let mut finding = Finding::new(demand.breach, message, code.place(root));
        self.machine(script).blame(&code, root, &mut finding);
        Verdict::Invalid(finding)
    }

    fn explain(&self, unknown: &Value, noun: &str, place: Location, signature: &Signature) -> Finding {
        let reason =
            if let Value::Unknown(unknown) = unknown { &*unknown.reason } else { &UnknownReason::Probe };
        let (mut missing, mut advice) = (None, None);
        let has_default = !matches!(reason, UnknownReason::Omitted { function: Function::Declared(_), .. });
        let (reason, cause) = match reason {
            UnknownReason::Omitted { function, arguments, .. } => match *function {
                Function::Symbol(symbol) if signature.symbol(symbol).kind == SymbolKind::Declared => {
                    let name = missing.insert(show_function(*function, signature));
                    (Reason::MissingSymbol, format!("the model does not define `{name}`"))
                }
                _ => {
                    let authority = if let Function::Declared(_) = function { "theory" } else { "standard" };
                    let case = missing.insert(show_application(
                        &show_function(*function, signature),
                        arguments,
                        signature,
                        &self.model,
                    ));
                    (
                        Reason::UndefinedCase,
                        format!("neither the {authority} nor the model says what `{case}` is"),
                    )
                }
            },
            &UnknownReason::Domain(sort) => {
                let obstacle = match signature.sorts.constructor(sort) {
                    _ if sort.is_numeric() || [Sort::STRING, Sort::REG_LAN].contains(&sort) => {
                        "which is infinite"
                    }
                    SortConstructor::Symbol(_) if signature.datatype(sort).is_none() => {
                        "whose elements the model does not list"
                    }
                    SortConstructor::Parameter(_) => "which stands for any sort",
                    _ => {
                        advice = Some("a finite sort may have one element for each 512 of --max-steps");
                        "which is not known to be small and finite"
                    }
                };
                (Reason::LargeDomain, format!("it ranges over {}, {obstacle}", signature.describe(sort)))
            }
            UnknownReason::Limit => {
                (Reason::Limit, format!("it takes more than the limit of {} steps", self.settings.max_steps))
            }
            UnknownReason::Nesting => {
                (Reason::Limit, "an array or a sort nests deeper than the limit allows".to_owned())
            }
            UnknownReason::Probe => {
                (Reason::LargeDomain, "it compares functions at more points than can be listed".to_owned())
            }
            UnknownReason::Unevaluated(identifier) => {
                (Reason::Unsupported, format!("{} is not evaluated", Quoted(identifier)))
            }
            UnknownReason::Other(cause) => (Reason::Unsupported, (*cause).to_owned()),
        };
        let advice = match reason {
            Reason::MissingSymbol | Reason::UndefinedCase if has_default => {
                Some("--complete gives it a default value, which may turn a right model invalid")
            }
            Reason::Limit => Some("--max-steps raises the limit"),
            _ => advice,
        };
        Finding {
            missing,
            advice,
            ..Finding::new(reason, format!("this {noun} cannot be decided: {cause}"), place)
        }
    }

    pub fn compare(
        &mut self,
        answer: &syntax::Statement,
        [term, value]: [std::ops::Range<usize>; 2],
        script: &mut Script,
    ) -> Result<Comparison> {
        let file = self.model.file().clone();
        let place =
            Location { file: Some(file.clone()), span: answer.source_map.span(Origin(value.start as u32)) };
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
