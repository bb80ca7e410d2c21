//! For languages in which a problem has one claim: its goals are joined, and follow all that it asserts.

use foldhash::HashSet;

use super::{Emit, MAX_PARAMETERS, Typer};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{self, Builtin, Command, Formula, Head, Script, Sort, TermId};
use crate::source::{Origin, SourceMap};
use crate::syntax;

/// Which of its goals a problem claims.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    All,
    Any,
}

/// Holds back the goals of `rules` until the script ends.
pub struct Joining {
    rules: Box<dyn Typer>,
    joined: Joined,
}

struct Joined {
    claim: Claim,
    goals: Vec<Formula>,
    /// The terms and the parameters of all the goals.
    statement: ir::Statement,
    parameters: HashSet<Sort>,
    /// Those of the first goal, followed by those of the others.
    source_map: SourceMap,
}

impl Joining {
    pub fn new(rules: Box<dyn Typer>, claim: Claim) -> Joining {
        let (goals, statement, parameters, source_map) = Default::default();
        Joining { rules, joined: Joined { claim, goals, statement, parameters, source_map } }
    }
}

impl Typer for Joining {
    fn check(&mut self, parsed: &syntax::Statement, script: &mut Script, emit: &mut Emit) -> Result<()> {
        self.rules.check(parsed, script, &mut |statement, source_map, script| match statement.command {
            Command::Goal(formula) => self.joined.add(formula, statement, source_map, script),
            _ => emit(statement, source_map, script),
        })
    }

    fn skip(&mut self, partial: &syntax::Statement, script: &Script) {
        self.rules.skip(partial, script);
    }

    fn finish(&mut self, end: &SourceMap, script: &mut Script, emit: &mut Emit) -> Result<()> {
        self.rules.finish(end, script, emit)?;
        let Joined { claim, goals, statement, source_map, .. } = &mut self.joined;
        statement.command = Command::Goal(match goals[..] {
            [] => return Ok(()),
            [goal] => goal,
            _ => {
                let head =
                    Head::Builtin(if *claim == Claim::All { Builtin::And } else { Builtin::Or }, [0; 2]);
                let parts: Vec<TermId> = goals.iter().map(|goal| goal.term).collect();
                Formula { name: None, term: statement.terms.add(head, Sort::BOOL, &parts, Origin::STATEMENT) }
            }
        });
        emit(statement, source_map, script)
    }
}

impl Joined {
    #[cold]
    fn add(
        &mut self,
        formula: Formula,
        goal: &ir::Statement,
        source_map: &SourceMap,
        script: &mut Script,
    ) -> Result<()> {
        let first_place = if self.goals.is_empty() {
            self.source_map = source_map.clone();
            Some(0)
        } else {
            self.source_map.append(source_map)
        };
        let parameters: Vec<Sort> = goal
            .parameters
            .iter()
            .map(|&parameter| self.parameter(parameter, script))
            .collect::<Result<_>>()?;
        let (sorts, is_renamed) = (&mut script.signature.sorts, parameters != goal.parameters);
        let terms = &mut self.statement.terms;
        // A typer's nodes are one tree and come in order, so they only have to be numbered anew.
        let first_node = terms.nodes().len() as u32;
        let moved = |term: TermId| TermId(first_node + term.0);
        for node in goal.terms.nodes() {
            let head = match node.head {
                Head::Variable(binding) => Head::Variable(moved(binding)),
                head => terms.import(head, &goal.terms),
            };
            let arguments = terms.store_list(goal.terms.arguments(node));
            terms.list_mut(arguments).iter_mut().for_each(|argument| *argument = moved(*argument));
            let place = first_place.and_then(|first: u32| first.checked_add(node.origin.0));
            let copy = terms.add_over(head, node.sort, arguments, place.map_or(Origin::STATEMENT, Origin));
            if is_renamed {
                terms.map_sorts(copy, |sort| sorts.substitute(sort, &goal.parameters, &parameters))?;
            }
        }
        let term = moved(formula.term);
        self.goals
            .push(Formula { name: formula.name.map(|name| terms.store_text(goal.terms.text(name))), term });
        Ok(())
    }

    /// What stands for a goal's parameter. "For all" distributes over "and", but not over "or".
    fn parameter(&mut self, mut parameter: Sort, script: &mut Script) -> Result<Sort> {
        while !self.parameters.insert(parameter) {
            if self.claim == Claim::All {
                return Ok(parameter);
            }
            let (sorts, number) = (&mut script.signature.sorts, self.parameters.len());
            let name = match sorts.constructor(parameter) {
                ir::SortConstructor::Parameter(index) => sorts.parameter_name(index),
                _ => b"",
            };
            parameter = sorts.parameter(&[name, format!("_{number}").as_bytes()].concat())?;
        }
        if self.parameters.len() > MAX_PARAMETERS {
            let message = format!("the goals have more than {MAX_PARAMETERS} type variables");
            return Err(Diagnostic::new(Code::LimitReached, message));
        }
        self.statement.parameters.push(parameter);
        Ok(parameter)
    }
}
