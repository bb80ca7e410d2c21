//! The calls within a group of definitions, each with its place in the body and the conditions that guard it.

use foldhash::{HashMap, HashSet};

use super::facts::{Facts, Mark, singleton};
use super::linear::{Atom, Linear, Prover};
use crate::ir::{Builtin, Definition, Head, Signature, Sort, Statement, SymbolId, TermId, Terms};

/// A value of `let` matters only where it is used. Past this many uses it is judged once, where it is bound.
const MAX_USES: u32 = 8;

/// How a term stands in the body of its definition.
#[derive(Clone, Copy)]
pub struct Context {
    /// In a branch, or in an operand that another may make idle.
    pub is_conditional: bool,
    /// Whether the body is monotone or antitone in it, if either.
    pub polarity: Option<bool>,
    /// Where it is needed, the body is its value times what calls nothing.
    pub keeps_zero: bool,
    /// Where it is needed, the body is its value or the opposite, plus what calls nothing.
    pub is_invertible: bool,
}

impl Context {
    const BODY: Context =
        Context { is_conditional: false, polarity: Some(true), keeps_zero: true, is_invertible: true };

    fn opaque(self) -> Context {
        Context { polarity: None, keeps_zero: false, is_invertible: false, ..self }
    }

    fn conditional(self) -> Context {
        Context { is_conditional: true, ..self }
    }

    fn logical(self, is_negated: bool) -> Context {
        Context { polarity: self.polarity.map(|polarity| polarity != is_negated), ..self.opaque() }
    }
}

pub struct Call {
    pub caller: SymbolId,
    pub callee: SymbolId,
    pub context: Context,
    /// The forms that are not negative when it is made.
    pub facts: Vec<Linear>,
    /// Forms in the caller's parameters that it may lower.
    pub measures: Vec<Linear>,
    /// The size of each argument.
    arguments: Vec<Option<Linear>>,
    /// The set of parameters that it hands on as they are. Nothing is the same at another sort instance.
    unchanged: Option<u64>,
}

impl Call {
    /// The value of the callee's `measure`, in the caller's terms.
    pub fn image(&self, measure: &Linear) -> Option<Linear> {
        measure.coefficients.iter().try_fold(Linear::default(), |image, (&atom, &factor)| match atom {
            Atom::Parameter(position) => image.add(factor, self.arguments.get(position)?.as_ref()?),
            Atom::Term(_, set) if set & !self.unchanged? == 0 => image.add(factor, &atom.into()),
            Atom::Term(..) => None,
        })
    }
}

enum Task {
    Visit(TermId, Context),
    /// This formula has this truth value.
    Assume(TermId, bool),
    /// This constructor has built this term, or has not.
    Test(TermId, SymbolId, bool),
    Retract(Mark),
    /// The scope of this binding of `let` ends.
    Unbind(TermId, Context),
}

struct Walk<'a> {
    terms: &'a Terms,
    facts: Facts<'a>,
    /// By binding.
    uses: HashMap<TermId, u32>,
    tasks: Vec<Task>,
}

/// There is no list if making it takes too long, or if a label names a call and so may hide one.
pub fn list(statement: &Statement, signature: &Signature, prover: &mut Prover) -> Option<Vec<Call>> {
    let terms = &statement.terms;
    let group: HashSet<SymbolId> = statement.definitions.iter().map(|definition| definition.symbol).collect();
    let facts = Facts::new(statement, signature, &group, prover);
    for parts in
        terms.nodes().iter().filter(|term| term.head == Head::Annotated).map(|term| terms.arguments(term))
    {
        if facts.summary(parts[0]).has_call
            && parts.iter().any(|&part| matches!(terms[part].head, Head::Named(_)))
        {
            return None;
        }
    }
    let (mut walk, mut calls) =
        (Walk { terms, facts, uses: HashMap::default(), tasks: Vec::new() }, Vec::new());
    for definition in &statement.definitions {
        walk.tasks.push(Task::Visit(definition.body, Context::BODY));
        while let Some(task) = walk.tasks.pop() {
            walk.facts.prover.0.charge(4).ok()?;
            match task {
                Task::Visit(id, context) if walk.facts.summary(id).has_call => {
                    if let Head::Symbol(callee, _) = terms[id].head
                        && group.contains(&callee)
                    {
                        let mut call = walk.call(definition, callee, id, context)?;
                        call.unchanged.take_if(|_| signature.symbol(callee).parameter_count > 0);
                        calls.push(call);
                    }
                    let first = walk.tasks.len();
                    walk.open(id, context);
                    walk.tasks[first..].reverse();
                }
                Task::Assume(formula, truth) => walk.facts.assume(formula, truth),
                Task::Test(tested, constructor, truth) => walk.facts.assume_test(tested, constructor, truth),
                Task::Retract(mark) => walk.facts.retract(mark),
                Task::Unbind(binding, context) if walk.uses.remove(&binding) > Some(MAX_USES) => {
                    walk.tasks.push(Task::Visit(binding, context.opaque().conditional()))
                }
                Task::Visit(..) | Task::Unbind(..) => {}
            }
        }
    }
    Some(calls)
}

impl Walk<'_> {
    fn call(&mut self, caller: &Definition, callee: SymbolId, id: TermId, context: Context) -> Option<Call> {
        let (terms, facts) = (self.terms, &mut self.facts);
        let (mark, given) = (facts.mark(), terms.arguments(&terms[id]));
        let (mut measures, mut total) = (Vec::new(), Linear::default());
        for &variable in terms.list(caller.variables) {
            let Some(size) = facts.size(variable) else { continue };
            if terms.sort(variable) == Sort::INT {
                measures.push(size.times(-1)?);
            } else {
                total = total.add(1, &size)?;
            }
            measures.push(size);
        }
        // The total serves where arguments change places, and a guard measures the way left to its bound.
        measures.push(total);
        measures
            .extend(facts.inequalities[..mark.0].iter().map(|fact| Linear { constant: 0, ..fact.clone() }));
        let arguments: Vec<Option<Linear>> = given.iter().map(|&argument| facts.size(argument)).collect();
        let unchanged = given.iter().enumerate().filter(|&(position, &argument)| {
            callee == caller.symbol
                && facts.positions.get(&facts.summary(argument).original) == Some(&position)
        });
        let unchanged = Some(unchanged.fold(0, |set, (position, _)| set | singleton(position)));
        let known = facts.inequalities.clone();
        facts.retract(mark);
        facts.prover.0.charge(16 * (known.len() + measures.len()) as u64).ok()?;
        Some(Call { caller: caller.symbol, callee, context, facts: known, measures, arguments, unchanged })
    }

    /// Adds the tasks for the parts of a term, in their order.
    fn open(&mut self, id: TermId, context: Context) {
        use Builtin::*;
        let Walk { terms, facts, uses, tasks } = self;
        let (mark, arguments) = (facts.mark(), terms.arguments(&terms[id]));
        let has_call = |&&term: &&TermId| facts.summary(term).has_call;
        let inner = match (terms[id].head, arguments) {
            (Head::Builtin(Ite, _), &[condition, first, second]) => {
                tasks.push(Task::Visit(condition, context.opaque()));
                for (branch, truth) in [(first, true), (second, false)].iter().filter(|(to, _)| has_call(&to))
                {
                    let visit = Task::Visit(*branch, context.conditional());
                    tasks.extend([Task::Assume(condition, *truth), visit, Task::Retract(mark)]);
                }
                return;
            }
            // The calls matter only if no operand decides the connective without them.
            (Head::Builtin(connective @ (And | Or | Implies), _), _) => {
                tasks.push(Task::Assume(id, connective == And));
                tasks.extend(arguments.iter().enumerate().map(|(index, &operand)| {
                    let is_premise = connective == Implies && index + 1 < arguments.len();
                    Task::Visit(operand, context.logical(is_premise).conditional())
                }));
                return tasks.push(Task::Retract(mark));
            }
            (Head::Match, &[matched, ref cases @ ..]) => {
                tasks.push(Task::Visit(matched, context.opaque()));
                return self.open_cases(matched, cases, context.conditional());
            }
            (Head::Let, &[ref bindings @ .., body]) => {
                tasks.push(Task::Visit(body, context));
                return tasks.extend(bindings.iter().map(|&binding| Task::Unbind(binding, context)));
            }
            (Head::Variable(binding), _) => {
                let count = uses.entry(binding).or_default();
                *count += 1;
                return tasks.extend((*count <= MAX_USES).then_some(Task::Visit(binding, context)));
            }
            (Head::Annotated, &[term, ..]) => return tasks.push(Task::Visit(term, context)),
            (Head::Binding(..) | Head::Case(_), _) => context,
            (Head::Builtin(Not, _), _) => context.logical(true),
            (Head::Forall | Head::Exists, _) => context.logical(false),
            (Head::Builtin(operator @ (Add | Sub | Neg | Mul), _), _)
                if arguments.iter().filter(has_call).count() == 1 =>
            {
                Context {
                    keeps_zero: context.keeps_zero && matches!(operator, Neg | Mul),
                    is_invertible: context.is_invertible && operator != Mul,
                    ..context.opaque()
                }
            }
            _ => context.opaque(),
        };
        tasks.extend(arguments.iter().map(|&argument| Task::Visit(argument, inner)));
    }

    fn open_cases(&mut self, matched: TermId, cases: &[TermId], context: Context) {
        let (terms, mark) = (self.terms, self.facts.mark());
        let constructor =
            |case: TermId| if let Head::Case(pattern) = terms[case].head { pattern } else { None };
        for (index, &case) in cases.iter().enumerate() {
            let test = |constructor, truth| Task::Test(matched, constructor, truth);
            match constructor(case) {
                Some(own) => self.tasks.push(test(own, true)),
                None => self
                    .tasks
                    .extend(cases[..index].iter().filter_map(|&to| Some(test(constructor(to)?, false)))),
            }
            self.tasks.extend([Task::Visit(case, context), Task::Retract(mark)]);
            // No case after a variable is ever chosen.
            if constructor(case).is_none() {
                break;
            }
        }
    }
}
